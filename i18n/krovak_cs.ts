<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context>
<name>KrovakToolbox</name>
<message><source>{origin} holds no observations.</source>
<translation>{origin} neobsahuje žádná měření.</translation></message>
<message><source>No point can be determined: {numbers}. The network has too little datum or too few observations. Fix two known points, or give approximate coordinates in a .gkf.</source>
<translation>Žádný bod nelze určit: {numbers}. Síť je nedostatečně připojena nebo má málo měření. Zvolte dva pevné body, nebo zadejte přibližné souřadnice v souboru .gkf.</translation></message>
<message><source>The adjustment does not converge: the points {numbers} keep moving. Check their numbers and approximate coordinates, and the observations that fit worst: {observations}.</source>
<translation>Vyrovnání nekonverguje: body {numbers} se stále posouvají. Zkontrolujte jejich čísla a přibližné souřadnice a měření, která nejvíce nesouhlasí: {observations}.</translation></message>
<message><source>Points whose height has changed since the earlier epoch: {moves}</source>
<translation>Body, jejichž výška se od dřívější etapy změnila: {moves}</translation></message>
<message><source>Points that have moved since the earlier epoch: {moves}</source>
<translation>Body, které se od dřívější etapy posunuly: {moves}</translation></message>
<message><source>No point has moved since the earlier epoch by more than its accuracy explains.</source>
<translation>Žádný bod se od dřívější etapy neposunul více, než odpovídá jeho přesnosti.</translation></message>
<message><source>{part}: there is no redundancy, so no test applies and no blunder can show.</source>
<translation>{part}: nejsou nadbytečná měření, takže nelze provést žádný test a hrubá chyba se neprojeví.</translation></message>
<message><source>The deviations of 0 mean nothing.</source>
<translation>Nulové směrodatné odchylky nic neznamenají.</translation></message>
<message><source>{part}: m0 is {ratio} times the a-priori one, and the test allows {low} to {high}.</source>
<translation>{part}: poměr aposteriorní a apriorní m0 je {ratio}; test připouští {low} až {high}.</translation></message>
<message><source>There is a blunder, a wrong known point, or less accuracy than was stated.</source>
<translation>V síti je hrubá chyba nebo chybný daný bod, anebo je přesnost horší než zadaná.</translation></message>
<message><source>The observations agree better than was stated.</source>
<translation>Měření souhlasí lépe, než odpovídá zadané přesnosti.</translation></message>
<message><source>The search stops at {count} suspects. Mend these first.</source>
<translation>Hledání končí u {count} podezřelých měření. Nejprve opravte tato.</translation></message>
<message><source>Point {number}: mean coordinate error</source>
<translation>Bod {number}: střední souřadnicová chyba</translation></message>
<message><source>Suspect: {observation}, with an estimated error of {size}.</source>
<translation>Podezřelé měření: {observation}, odhad chyby {size}.</translation></message>
<message><source>It is over the file's tol-abs, and was left out.</source>
<translation>Překračuje tol-abs ze souboru a bylo vyloučeno.</translation></message>
<message><source>It is still in the adjustment.</source>
<translation>Ve vyrovnání zůstává.</translation></message>
<message><source>An error in these would look the same: {others}.</source>
<translation>Stejně by se projevila chyba v těchto měřeních: {others}.</translation></message>
<message><source>The free network does not fit these known points: {moves}. A wrong one shifts all results. Check the first, or list the sound ones in FIXED.</source>
<translation>Volná síť nesouhlasí s těmito danými body: {moves}. Chybný bod posune všechny výsledky. Zkontrolujte první z nich, nebo spolehlivé body uveďte ve FIXED.</translation></message>
<message><source>These points ended far from the coordinates that the input gives them: {moves}. Check those coordinates, the point numbers and the sense of the angles.</source>
<translation>Tyto body vyšly daleko od souřadnic, které jim dává vstup: {moves}. Zkontrolujte tyto souřadnice, čísla bodů a smysl měření úhlů.</translation></message>
<message><source>Undetermined points, left out ({cause}): {numbers}</source>
<translation>Neurčené body, vyloučené z vyrovnání ({cause}): {numbers}</translation></message>
<message><source>Observations left out ({cause}): {count}. They are: {observations}</source>
<translation>Vyloučená měření ({cause}): {count}. Jsou to: {observations}</translation></message>
<message><source>The heights were not adjusted.</source>
<translation>Výšky nebyly vyrovnány.</translation></message>
<message><source>No height difference ties these points to a known height, so they have none: {numbers}</source>
<translation>Tyto body nespojuje s danou výškou žádné převýšení, proto výšku nemají: {numbers}</translation></message>
<message><source>{part}: observations that no other checks, so that a blunder would not show: {count}. They are: {observations}</source>
<translation>{part}: měření bez kontroly, u nichž by se hrubá chyba neprojevila: {count}. Jsou to: {observations}</translation></message>
<message><source>The coordinates in {origin} fit the mirror image of its angles, so the results are probably mirrored. Check “axes-xy” and “angles”, and that x and y are not swapped.</source>
<translation>Souřadnice v {origin} odpovídají zrcadlovému obrazu jeho úhlů, takže výsledky jsou nejspíš zrcadlově převrácené. Zkontrolujte „axes-xy“ a „angles“ a zda nejsou zaměněna x a y.</translation></message>
<message><source>direction</source>
<translation>směr</translation></message>
<message><source>angle</source>
<translation>úhel</translation></message>
<message><source>azimuth</source>
<translation>azimut</translation></message>
<message><source>horizontal distance</source>
<translation>vodorovná délka</translation></message>
<message><source>slope distance</source>
<translation>šikmá délka</translation></message>
<message><source>zenith angle</source>
<translation>zenitový úhel</translation></message>
<message><source>height difference</source>
<translation>převýšení</translation></message>
<message><source>vector, dx</source>
<translation>vektor, dx</translation></message>
<message><source>vector, dy</source>
<translation>vektor, dy</translation></message>
<message><source>vector, dz</source>
<translation>vektor, dz</translation></message>
<message><source>observed X</source>
<translation>měřená souřadnice X</translation></message>
<message><source>observed Y</source>
<translation>měřená souřadnice Y</translation></message>
<message><source>observed height</source>
<translation>měřená výška</translation></message>
<message><source>suspect</source>
<translation>podezřelé</translation></message>
<message><source>left out</source>
<translation>vyloučeno</translation></message>
<message><source>over the critical value</source>
<translation>nad kritickou hodnotou</translation></message>
<message><source>residual over 1</source>
<translation>normovaná oprava nad 1</translation></message>
<message><source>residual up to 1</source>
<translation>normovaná oprava do 1</translation></message>
<message><source>not checked</source>
<translation>bez kontroly</translation></message>
<message><source>{kind} {sight} (line {line})</source>
<translation>{kind} {sight} (řádek {line})</translation></message>
<message><source>{origin} is over the limit of {points} points and {observations} observations. Adjust it in parts.</source>
<translation>{origin} překračuje mez {points} bodů a {observations} měření. Vyrovnejte síť po částech.</translation></message>
<message><source>Network</source>
<translation>Síť</translation></message>
<message><source>Position</source>
<translation>Poloha</translation></message>
<message><source>Heights</source>
<translation>Výšky</translation></message>
<message><source>{origin} has slope distances or zenith angles, so its position and heights cannot be adjusted apart. Delete that line from its description.</source>
<translation>{origin} má šikmé délky nebo zenitové úhly, takže polohu a výšky nelze vyrovnat odděleně. Smažte příslušný řádek z popisu sítě.</translation></message>
<message><source>no usable observation reaches it</source>
<translation>nevede na ně žádné použitelné měření</translation></message>
<message><source>a coordinate that it needs is neither fixed nor adjusted</source>
<translation>potřebná souřadnice není pevná ani určovaná</translation></message>
<message><source>the observations fix no single place or height for it</source>
<translation>měření neurčují jednoznačnou polohu nebo výšku</translation></message>
<message><source>too few observations, or a deviation over 10 m</source>
<translation>málo měření nebo směrodatná odchylka přes 10 m</translation></message>
<message><source>its station has no place or no orientation</source>
<translation>stanovisko nemá polohu nebo orientaci</translation></message>
<message><source>one of its points was left out</source>
<translation>jeden z bodů byl vyloučen</translation></message>
<message><source>its set has no other target</source>
<translation>osnova nemá jiný cíl</translation></message>
<message><source>it misses by more than the tolerance</source>
<translation>odchylka přesahuje toleranci</translation></message>
<message><source>The network is in pieces: no observation ties the points {numbers} to the rest or to a fixed point. Check their numbers, measure a tie, or adjust each piece by itself.</source>
<translation>Síť není souvislá: žádné měření nespojuje body {numbers} se zbytkem sítě ani s pevným bodem. Zkontrolujte jejich čísla, doměřte spojení, nebo vyrovnejte každou část zvlášť.</translation></message>
<message><source>The network has too little datum, so nothing holds the points {numbers} in place. A position needs two known points, or one and an azimuth, and heights need one.</source>
<translation>Síť je nedostatečně připojena, takže body {numbers} nic nedrží na místě. Poloha potřebuje dva dané body, nebo jeden a azimut, a výšky jeden bod.</translation></message>
<message><source>Add further points to the datum.</source>
<translation>Připojte síť na další body.</translation></message>
<message><source>Fix them, or set DATUM to “free”.</source>
<translation>Zvolte je jako pevné, nebo nastavte DATUM na „volné“.</translation></message>
<message><source>These observations join points that lie at one place: {observations}. Check the numbers and the coordinates.</source>
<translation>Tato měření spojují body, které leží na jednom místě: {observations}. Zkontrolujte čísla a souřadnice.</translation></message>
<message><source>The network is too densely tied to be solved in memory: the limit is {count} unknowns that all depend on one another. Adjust it in parts.</source>
<translation>Síť je příliš hustě provázaná a nevejde se do paměti: mez je {count} navzájem závislých neznámých. Vyrovnejte ji po částech.</translation></message>
<message><source>No point has coordinates, so the network is in a system of its own. Its first station lies near Y {y:g} m, X {x:g} m and H {h:g} m.</source>
<translation>Žádný bod nemá souřadnice, proto je síť v místním systému. Její první stanovisko leží poblíž Y {y:g} m, X {x:g} m a H {h:g} m.</translation></message>
<message><source>{name} must be positive.</source>
<translation>Hodnota {name} musí být kladná.</translation></message>
<message><source>The tangents at {vertex} are parallel or in one line, so no curve joins them. Check their points.</source>
<translation>Tečny u vrcholu {vertex} jsou rovnoběžné nebo leží v jedné přímce, nelze je tedy spojit obloukem. Zkontrolujte jejich body.</translation></message>
<message><source>A transition's length cannot be negative. 0 leaves it out.</source>
<translation>Délka přechodnice nemůže být záporná. Hodnota 0 ji vynechá.</translation></message>
<message><source>The tangents meet behind A or beyond D. Give the points in the direction of travel.</source>
<translation>Tečny se protínají před bodem A nebo za bodem D. Zadejte body ve směru staničení.</translation></message>
<message><source>The transitions at {vertex} are too long for its angle of {angle:.4f} gon.</source>
<translation>Přechodnice u vrcholu {vertex} jsou pro středový úhel {angle:.4f} gon příliš dlouhé.</translation></message>
<message><source>The longest that fit are {each:.2f} m each, or {both:.2f} m together.</source>
<translation>Nejdelší vyhovující měří každá {each:.2f} m, neboli {both:.2f} m dohromady.</translation></message>
<message><source>The points {names} lie in one line, so no circle passes through them.</source>
<translation>Body {names} leží na jedné přímce, neprochází jimi tedy žádná kružnice.</translation></message>
<message><source>That takes {count:.0f} detail points, and the limit is {limit}. Widen INTERVAL.</source>
<translation>Počet podrobných bodů by byl {count:.0f}, limit je {limit}. Zvětšete INTERVAL.</translation></message>
<message><source>straight</source>
<translation>přímá</translation></message>
<message><source>arc</source>
<translation>oblouk</translation></message>
<message><source>clothoid</source>
<translation>klotoida</translation></message>
<message><source>A gap of {metres:.3f} m.</source>
<translation>Mezera {metres:.3f} m.</translation></message>
<message><source>A kink of {angle:+.4f} gon.</source>
<translation>Lom {angle:+.4f} gon.</translation></message>
<message><source>A jump of radius from {first} to {second} m.</source>
<translation>Skok poloměru z {first} na {second} m.</translation></message>
<message><source>not a single point</source>
<translation>není to jediný bod</translation></message>
<message><source>before the start of the axis</source>
<translation>před začátkem osy</translation></message>
<message><source>beyond the end of the axis</source>
<translation>za koncem osy</translation></message>
<message><source>opposite a gap in the axis</source>
<translation>proti mezeře v ose</translation></message>
<message><source>equally near to two places of the axis</source>
<translation>stejně blízko dvěma místům osy</translation></message>
<message><source>Points without a chainage, {reason}: {count} ({numbers})</source>
<translation>Body bez staničení, {reason}: {count} ({numbers})</translation></message>
<message><source>These lie outside a corner of the axis, on no normal. They have the corner's chainage and their distance from it: {numbers}</source>
<translation>Tyto body leží vně lomu osy, mimo všechny normály. Mají staničení lomu a vzdálenost od něj: {numbers}</translation></message>
<message><source>{name} is a full circle, which has no direction. Split it.</source>
<translation>{name} je celá kružnice, a nemá tedy směr. Rozdělte ji.</translation></message>
<message><source>That takes over {limit} points. Set out the axis in parts.</source>
<translation>Vzniklo by více než {limit} bodů. Vytyčte osu po částech.</translation></message>
<message><source>The axis has no chainage {chainages}. It has {ranges}.</source>
<translation>Osa nemá staničení {chainages}. Její rozsah je {ranges}.</translation></message>
<message><source>A break repeats the chainage {chainages}, so each of its places got points.</source>
<translation>Staničení {chainages} se kvůli skoku opakuje, body proto vznikly v každém z jeho míst.</translation></message>
<message><source>No point lies between {first} and {last}. The axis has {ranges}.</source>
<translation>Mezi {first} a {last} neleží žádný bod. Rozsah osy je {ranges}.</translation></message>
<message><source>These points lie past the centre of their curve: {numbers}. Check OFFSETS.</source>
<translation>Tyto body leží až za středem svého oblouku: {numbers}. Zkontrolujte OFFSETS.</translation></message>
<message><source>That is without transitions.</source>
<translation>To platí bez přechodnic.</translation></message>
<message><source>The longest transition that fits all vertices is {length:.2f} m.</source>
<translation>Nejdelší přechodnice, která vyhoví u všech vrcholů, měří {length:.2f} m.</translation></message>
<message><source>The curve at {vertex} overlaps its neighbour or runs past the end of the line.</source>
<translation>Oblouk u vrcholu {vertex} se překrývá se sousedním nebo přesahuje konec linie.</translation></message>
<message><source>The largest radius that fits all vertices is {radius:.2f} m.</source>
<translation>Největší poloměr, který vyhoví u všech vrcholů, je {radius:.2f} m.</translation></message>
<message><source>The largest radius that fits there is {radius:.2f} m.</source>
<translation>Největší poloměr, který zde vyhoví, je {radius:.2f} m.</translation></message>
<message><source>No radius fits there until its neighbour's is smaller.</source>
<translation>Dokud se nezmenší sousední poloměr, nevyhoví zde žádný.</translation></message>
<message><source>{name}: “{word}” is not a number. Write metres, parted by spaces.</source>
<translation>{name}: „{word}“ není číslo. Zapište metry oddělené mezerami.</translation></message>
<message><source>{path} holds over {count} files to read. Unpack it first.</source>
<translation>{path} obsahuje přes {count} souborů k načtení. Nejprve jej rozbalte.</translation></message>
<message><source>{path} holds another archive: {names}. Unpack it, and choose that one.</source>
<translation>{path} obsahuje další archiv: {names}. Rozbalte jej a vyberte ten vnitřní.</translation></message>
<message><source>{path} cannot be unpacked: it is cut short, damaged or locked by a password. Download it again, or unpack it yourself.</source>
<translation>{path} nelze rozbalit: je neúplný, poškozený nebo chráněný heslem. Stáhněte jej znovu, nebo jej rozbalte sami.</translation></message>
<message><source>{path} unpacks to more than the limit of {limit}. Unpack it yourself, and take a part at a time.</source>
<translation>{path} po rozbalení překračuje limit {limit}. Rozbalte jej sami a načítejte po částech.</translation></message>
<message><source>{path} does not exist or is not a file. Check the path.</source>
<translation>{path} neexistuje nebo není soubor. Zkontrolujte cestu.</translation></message>
<message><source>{path} is over the limit of 1 GB. Split it.</source>
<translation>Soubor {path} překračuje limit 1 GB. Rozdělte jej.</translation></message>
<message><source>Point {number}: {fault}</source>
<translation>Bod {number}: {fault}</translation></message>
<message><source>The set passes the test of {rules}.</source>
<translation>Soubor v testu vyhovuje ({rules}).</translation></message>
<message><source>The set fails the test of {rules}.</source>
<translation>Soubor v testu nevyhovuje ({rules}).</translation></message>
<message><source>Values over the limit: {count} ({names}).</source>
<translation>Počet hodnot nad mezní odchylkou: {count} ({names}).</translation></message>
<message><source>Parcels over the limit: {count} ({names}).</source>
<translation>Počet parcel nad mezní odchylkou: {count} ({names}).</translation></message>
<message><source>All parcels that could be judged are within their limit.</source>
<translation>Všechny parcely, které bylo možné posoudit, mezní odchylce vyhovují.</translation></message>
<message><source>Parcels with a fault, see the field “reason”: {count}. The first is {name}: {reason}</source>
<translation>Počet parcel s chybou (viz pole „Důvod“): {count}. První je {name}: {reason}</translation></message>
<message><source>The registered area “{value}” is not a number of m².</source>
<translation>Dosavadní výměra „{value}“ není číslo v m².</translation></message>
<message><source>The registered area is missing.</source>
<translation>Chybí dosavadní výměra.</translation></message>
<message><source>Balancing would change {name} by {share} m², over its own limit of {limit:.2f} m², so the misclosure may not be shared.</source>
<translation>Vyrovnání by změnilo {name} o {share} m², tedy nad vlastní mezní odchylku {limit:.2f} m², a odchylka se proto nesmí rozdělit.</translation></message>
<message><source>The parts add up to {sum} m² against {total} m². The misclosure of {misclosure} m² is over the limit of {limit:.2f} m², so it may not be shared. Check the parts and the registered area.</source>
<translation>Součet dílů je {sum} m² oproti {total} m². Odchylka {misclosure} m² překračuje mezní odchylku {limit:.2f} m², a nesmí se proto rozdělit. Zkontrolujte díly a dosavadní výměru.</translation></message>
<message><source>No part may take the misclosure of {misclosure} m²: each has the area code 2 or would fall below 1 m². The parcel's area changes instead.</source>
<translation>Odchylku {misclosure} m² nelze přidělit žádnému dílu: každý má kód způsobu určení výměry 2, nebo by klesl pod 1 m². Místo toho se změní výměra parcely.</translation></message>
<message><source>A change file needs the number of its survey record. Set RECORD, as in 154-25/2018.</source>
<translation>Návrh změny potřebuje číslo ZPMZ. Vyplňte RECORD, například 154-25/2018.</translation></message>
<message><source>The export has no record of these parcels, only their outlines: {names}. Keep the change out of them, or order an export that has them.</source>
<translation>Export obsahuje jen obrysy těchto parcel, ne jejich údaje: {names}. Veďte změnu mimo ně, nebo si vyžádejte export, který je obsahuje.</translation></message>
<message><source>The owners of {names} are in the simplified register, and no change file can be made for such parcels here.</source>
<translation>Vlastníci parcel {names} jsou vedeni ve zjednodušené evidenci. Pro takové parcely zde návrh změny vyhotovit nelze.</translation></message>
<message><source>The parcel {name} at {place} is too thin to hold its number. Move the new line, or join the piece to its neighbour.</source>
<translation>Parcela {name} v místě {place} je tak úzká, že se do ní nevejde definiční bod. Posuňte novou hranici, nebo díl připojte k sousední parcele.</translation></message>
<message><source>The row has no ID.</source>
<translation>Řádek nemá ID.</translation></message>
<message><source>The state is {state} and the context {context}. A cancelled line or record has 0 and 1 in all its rows, and a new one has 1 and 3.</source>
<translation>Stav je {state} a příznak kontextu {context}. Rušená linie nebo záznam má ve všech řádcích 0 a 1, nová 1 a 3.</translation></message>
<message><source>Another row of the block has the same ID or key. Each row needs its own.</source>
<translation>Jiný řádek bloku má stejné ID nebo klíč. Každý řádek musí mít vlastní.</translation></message>
<message><source>Point {number}</source>
<translation>Bod {number}</translation></message>
<message><source>Parcel {number}</source>
<translation>Parcela {number}</translation></message>
<message><source>The point {old} is replaced by {new}, but is still used by {lines}. Cancel each such line, and write it again with the new point.</source>
<translation>Bod {old} je nahrazen bodem {new}, ale stále jej používá {lines}. Každou takovou linii zrušte a zapište znovu s novým bodem.</translation></message>
<message><source>The point {old} is replaced by {new}, but its mark stays on it.</source>
<translation>Bod {old} je nahrazen bodem {new}, ale značka na něm zůstává.</translation></message>
<message><source>The new point lies on the point {other}, which it does not replace.</source>
<translation>Nový bod leží na bodě {other}, který nenahrazuje.</translation></message>
<message><source>A boundary ends at the point {point}, and no other goes on from there.</source>
<translation>Hranice končí v bodě {point} a žádná jiná z něj nepokračuje.</translation></message>
<message><source>The boundary {line} runs along {other}, so it is doubled. Cancel the old line, or leave the new one out.</source>
<translation>Hranice {line} vede po {other}, a je tedy zdvojená. Zrušte dosavadní linii, nebo vynechte novou.</translation></message>
<message><source>The boundaries {line} and {other} meet without a common point. Split both there.</source>
<translation>Hranice {line} a {other} se stýkají bez společného bodu. Obě v tom místě rozdělte.</translation></message>
<message><source>The file is an export of the cadastre, and not a change file.</source>
<translation>Soubor je export z katastru, nikoli návrh změny.</translation></message>
<message><source>The file's name “{name}” has a space. Rename it.</source>
<translation>V názvu souboru „{name}“ je mezera. Přejmenujte jej.</translation></message>
<message><source>The folder “{name}” has a space in its name. The office cannot import from such a path, so do not hand the file in inside that folder.</source>
<translation>V názvu složky „{name}“ je mezera. Z takové cesty úřad importovat nemůže, proto soubor neodevzdávejte v této složce.</translation></message>
<message><source>The file has the header of an export, with &amp;HZMENY or &amp;HPLATNOST.</source>
<translation>Soubor má hlavičku exportu, s &amp;HZMENY nebo &amp;HPLATNOST.</translation></message>
<message><source>These blocks do not belong in a change file: {blocks}.</source>
<translation>Tyto bloky do návrhu změny nepatří: {blocks}.</translation></message>
<message><source>The file has no points and changes nothing.</source>
<translation>Soubor nemá žádné body a nic nemění.</translation></message>
<message><source>The header does not declare UTF-8. ČÚZK announced that its import takes no other encoding from April 2022; ask the office whether it takes this file.</source>
<translation>Hlavička neuvádí UTF-8. ČÚZK oznámil, že od dubna 2022 import jiné kódování nepřijímá; zeptejte se na úřadě, zda tento soubor přijme.</translation></message>
<message><source>The file was not compared with the plan's papers.</source>
<translation>Soubor nebyl porovnán s geometrickým plánem a ZPMZ.</translation></message>
<message><source>What the cadastre has changed since {day} is not known.</source>
<translation>Není známo, co se v katastru změnilo od {day}.</translation></message>
<message><source>What the cadastre has changed since the export is not known.</source>
<translation>Není známo, co se v katastru změnilo od exportu.</translation></message>
<message><source>The export has no block PARG, so it shows no confirmed plans.</source>
<translation>Export nemá blok PARG, takže neukazuje potvrzené plány.</translation></message>
<message><source>The new row has the ID of an old parcel, whose row is not cancelled.</source>
<translation>Nový řádek má ID dosavadní parcely, jejíž řádek není zrušen.</translation></message>
<message><source>The row gives the parcel {number} another number. Cancel that parcel, and write the new one with its own ID.</source>
<translation>Řádek dává parcele {number} jiné číslo. Tuto parcelu zrušte a novou zapište s vlastním ID.</translation></message>
<message><source>Two parcels get this number.</source>
<translation>Toto číslo dostávají dvě parcely.</translation></message>
<message><source>The row has no valid number in a cadastral area of the export.</source>
<translation>Řádek nemá platné číslo v katastrálním území exportu.</translation></message>
<message><source>The number is in use or was used before, so it cannot make a new parcel.</source>
<translation>Číslo se používá nebo už bylo použito, nelze je tedy dát nové parcele.</translation></message>
<message><source>The number is reserved for another record, {records}.</source>
<translation>Číslo je rezervováno pro jiný ZPMZ, {records}.</translation></message>
<message><source>The number is not reserved. The record has these: {numbers}.</source>
<translation>Číslo není rezervováno. ZPMZ má tato: {numbers}.</translation></message>
<message><source>The export reserves no numbers for this record. Have the office reserve this one before the import.</source>
<translation>Export pro tento ZPMZ žádná čísla nerezervuje. Před importem si toto číslo nechte na úřadě rezervovat.</translation></message>
<message><source>The export has no block RECI, so it does not show which numbers are reserved.</source>
<translation>Export nemá blok RECI, takže neukazuje, která čísla jsou rezervována.</translation></message>
<message><source>The row belongs to no parcel that exists after the change.</source>
<translation>Řádek nepatří žádné parcele, která po změně existuje.</translation></message>
<message><source>The parcel {number} is cancelled, but {count} of its labels stay in the map.</source>
<translation>Parcela {number} se ruší, ale v mapě zůstávají její popisy ({count}).</translation></message>
<message><source>The text is “{text}”, but its parcel has the number {number}.</source>
<translation>Text je „{text}“, ale jeho parcela má číslo {number}.</translation></message>
<message><source>The type does not suit the number {number}. A building plot's has 28, and others 18.</source>
<translation>Typ prvku neodpovídá číslu {number}. Stavební parcela má 28, ostatní 18.</translation></message>
<message><source>A land mark of the parcel {number} lies outside it after the change.</source>
<translation>Značka druhu pozemku parcely {number} leží po změně mimo ni.</translation></message>
<message><source>A boundary has the same parcel on both sides. Cancel or finish it.</source>
<translation>Hranice má po obou stranách tutéž parcelu. Zrušte ji, nebo ji dokončete.</translation></message>
<message><source>An outline of {area:.0f} m² has no parcel number in it.</source>
<translation>V obvodu o výměře {area:.0f} m² není žádné parcelní číslo.</translation></message>
<message><source>One outline holds the numbers {numbers}. It must have exactly one.</source>
<translation>V jednom obvodu jsou čísla {numbers}. Musí v něm být právě jedno.</translation></message>
<message><source>The number {number} stands in more than one outline.</source>
<translation>Číslo {number} stojí ve více než jednom obvodu.</translation></message>
<message><source>The file has no row in ZPMZ, so it names no survey record.</source>
<translation>Soubor nemá řádek v bloku ZPMZ, takže neuvádí číslo záznamu.</translation></message>
<message><source>The record {record} of the area {area} is not of this export.</source>
<translation>ZPMZ {record} v katastrálním území {area} k tomuto exportu nepatří.</translation></message>
<message><source>The file names more than one record in the area {area}.</source>
<translation>Soubor uvádí v katastrálním území {area} více než jeden ZPMZ.</translation></message>
<message><source>The record {record} is not the one that the office opened for this job: {opened}.</source>
<translation>ZPMZ {record} není ten, který úřad pro tuto zakázku přidělil: {opened}.</translation></message>
<message><source>The export has no open row of the record {record} in ZPMZ, so it does not show that the record belongs to this proceeding.</source>
<translation>Export nemá v bloku ZPMZ otevřený řádek záznamu {record}, takže neukazuje, že záznam patří k tomuto řízení.</translation></message>
<message><source>The state is {state}. An old point has 0, and a new one has 2.</source>
<translation>Stav je {state}. Dosavadní bod má 0, nový 2.</translation></message>
<message><source>The point has no coordinates.</source>
<translation>Bod nemá souřadnice.</translation></message>
<message><source>The row of SPOL has no row of SOBR with the same ID and number.</source>
<translation>K řádku SPOL chybí řádek SOBR se stejným ID a číslem.</translation></message>
<message><source>The file has two points with this number.</source>
<translation>Soubor má dva body s tímto číslem.</translation></message>
<message><source>The new point is not numbered or not surveyed in the file's record, {records}.</source>
<translation>Nový bod není číslován nebo není zaměřen v ZPMZ tohoto souboru, {records}.</translation></message>
<message><source>A new point needs a number from 1 to 3999. Auxiliary points stay out.</source>
<translation>Nový bod musí mít číslo od 1 do 3999. Pomocné body se neuvádějí.</translation></message>
<message><source>The number is not among those that the export reserves for this record.</source>
<translation>Číslo není mezi těmi, která export rezervuje pro tento ZPMZ.</translation></message>
<message><source>The export already has a point with this number. Give the new one a free number.</source>
<translation>Bod s tímto číslem už v exportu je. Dejte novému bodu volné číslo.</translation></message>
<message><source>A confirmed plan already has this point.</source>
<translation>Tento bod už je v potvrzeném plánu.</translation></message>
<message><source>UPLNE_CISLO does not agree with the record and the number.</source>
<translation>UPLNE_CISLO nesouhlasí s číslem ZPMZ a bodu.</translation></message>
<message><source>Exactly one of its rows in SOBR and SPOL must have the quality code.</source>
<translation>Kód kvality musí mít právě jeden z jeho řádků v SOBR a SPOL.</translation></message>
<message><source>The quality code {code} is in the wrong row, or is not known. The code 3 belongs in SPOL, and 4 to 8 in SOBR.</source>
<translation>Kód kvality {code} je v nesprávném řádku, nebo není znám. Kód 3 patří do SPOL, kódy 4 až 8 do SOBR.</translation></message>
<message><source>The point lies far from the map. Check the order and the signs of Y and X.</source>
<translation>Bod leží daleko od mapy. Zkontrolujte pořadí a znaménka Y a X.</translation></message>
<message><source>The point has the code 3, but its places in SOBR and SPOL are {distance:.2f} m apart.</source>
<translation>Bod má kód kvality 3, ale jeho souřadnice obrazu a polohy se liší o {distance:.2f} m.</translation></message>
<message><source>The old point lies {distance:.2f} m from its place in the export. A point that moves must be replaced by a new one.</source>
<translation>Dosavadní bod leží {distance:.2f} m od své polohy v exportu. Bod, který se posouvá, musí být nahrazen novým.</translation></message>
<message><source>The old point has the quality code {code}, but {exported} in the export.</source>
<translation>Dosavadní bod má kód kvality {code}, ale v exportu {exported}.</translation></message>
<message><source>The old point's surveyed place is not that of the export. The office decides which to keep.</source>
<translation>Souřadnice polohy dosavadního bodu jsou jiné než v exportu. Které platí, rozhodne úřad.</translation></message>
<message><source>The point is of a confirmed plan that is not yet in the map.</source>
<translation>Bod je z potvrzeného plánu, který dosud není v mapě.</translation></message>
<message><source>The point is marked as old, but the export has none of this number. A new point has the state 2.</source>
<translation>Bod je označen jako dosavadní, ale v exportu bod s tímto číslem není. Nový bod má stav 2.</translation></message>
<message><source>The old point is not in the export, so it could not be compared.</source>
<translation>Dosavadní bod v exportu není, nebylo jej tedy s čím porovnat.</translation></message>
<message><source>A confirmed plan that is not yet registered also touches the parcel {number}.</source>
<translation>Parcely {number} se týká i potvrzený plán, který dosud není zapsán.</translation></message>
<message><source>The parcel's old share of this code is not cancelled.</source>
<translation>Dosavadní bonitní díl parcely s tímto kódem není zrušen.</translation></message>
<message><source>The share has no code or no area.</source>
<translation>Bonitní díl nemá kód nebo výměru.</translation></message>
<message><source>The parcel is cancelled, but its BPEJ shares are not.</source>
<translation>Parcela se ruší, ale její bonitní díly ne.</translation></message>
<message><source>The parcel is cancelled, but its rows of protection in RZO are not.</source>
<translation>Parcela se ruší, ale její způsoby ochrany v RZO ne.</translation></message>
<message><source>The parcel is cancelled, and its land is left in no closed outline.</source>
<translation>Parcela se ruší a její plocha nezůstává v žádném uzavřeném obvodu.</translation></message>
<message><source>The row lacks its area, the area's code or the kind of land.</source>
<translation>V řádku chybí výměra, způsob jejího určení nebo druh pozemku.</translation></message>
<message><source>The parcel {number} is not cancelled, but no closed outline has its number after the change.</source>
<translation>Parcela {number} se neruší, ale po změně není její číslo v žádném uzavřeném obvodu.</translation></message>
<message><source>No closed outline has the number of this new parcel in it.</source>
<translation>Číslo této nové parcely není v žádném uzavřeném obvodu.</translation></message>
<message><source>The export does not hold the whole outline of the parcel {number}, so its shape and area were not checked.</source>
<translation>Export neobsahuje celý obvod parcely {number}, její tvar a výměra proto nebyly zkontrolovány.</translation></message>
<message><source>The outline of the parcel {number} moves by {distance:.2f} m, but the file does not update its record.</source>
<translation>Obvod parcely {number} se posouvá o {distance:.2f} m, ale soubor její záznam neaktualizuje.</translation></message>
<message><source>A corner of the parcel {number} is replaced, but the file does not update its record.</source>
<translation>Lomový bod parcely {number} se nahrazuje, ale soubor její záznam neaktualizuje.</translation></message>
<message><source>The area is {registered} m², but the outline has {computed:.2f} m². The limit of the difference is {limit:.0f} m².</source>
<translation>Výměra je {registered} m², ale obvod má {computed:.2f} m². Mezní odchylka je {limit:.0f} m².</translation></message>
<message><source>The area code 2 says that the area is from coordinates, which give {computed:.2f} m² and not {registered} m².</source>
<translation>Způsob určení 2 znamená výměru ze souřadnic, a ty dávají {computed:.2f} m², nikoli {registered} m².</translation></message>
<message><source>The area code 2 needs corners of the quality 3 or 4, but one has {code}.</source>
<translation>Způsob určení výměry 2 vyžaduje lomové body s kódem kvality 3 nebo 4, ale jeden má {code}.</translation></message>
<message><source>The parcel {number} has BPEJ shares, but is not farmland.</source>
<translation>Parcela {number} má bonitní díly, ale není zemědělským pozemkem.</translation></message>
<message><source>The BPEJ shares of the parcel {number} add up to {total} m², but its area is {area} m².</source>
<translation>Bonitní díly parcely {number} dávají dohromady {total} m², ale její výměra je {area} m².</translation></message>
<message><source>The export has no block BDP, so it does not show which land has BPEJ shares.</source>
<translation>Export nemá blok BDP, takže neukazuje, které pozemky mají bonitní díly.</translation></message>
<message><source>The parcel {number} is farmland, but has no BPEJ shares.</source>
<translation>Parcela {number} je zemědělský pozemek, ale nemá bonitní díly.</translation></message>
<message><source>The land of the parcels {numbers} merges, but they are on different title sheets.</source>
<translation>Pozemky parcel {numbers} se slučují, ale jsou na různých listech vlastnictví.</translation></message>
<message><source>The export does not give the title sheets of all the parcels {numbers}.</source>
<translation>Export neuvádí listy vlastnictví všech parcel {numbers}.</translation></message>
<message><source>The outline of a building does not close at the point {point}.</source>
<translation>Obvod budovy není v bodě {point} uzavřen.</translation></message>
<message><source>The mark of a building lies outside its outline after the change.</source>
<translation>Značka budovy leží po změně mimo její obvod.</translation></message>
<message><source>The building's outline {line} has no boundary or inner line on the same points after the change.</source>
<translation>Obvod budovy {line} nemá po změně na stejných bodech hranici ani vnitřní kresbu.</translation></message>
<message><source>Two lines of easements cross. Easements must not overlap.</source>
<translation>Dvě linie věcných břemen se kříží. Věcná břemena se nesmějí překrývat.</translation></message>
<message><source>An easement does not close at the point {point}.</source>
<translation>Věcné břemeno není v bodě {point} uzavřeno.</translation></message>
<message><source>The lines of an easement change their direction at the point {point}. The burdened land must be on the right of each.</source>
<translation>Linie věcného břemene mění v bodě {point} směr. Zatížená plocha musí být vpravo od každé z nich.</translation></message>
<message><source>The ring of an easement runs the wrong way. The burdened land must be on the right of each line, so an outer ring runs clockwise.</source>
<translation>Obvod věcného břemene má opačný směr. Zatížená plocha musí být vpravo od každé linie, vnější obvod tedy vede po směru hodinových ručiček.</translation></message>
<message><source>Two easements of the file cover the same land. They must not overlap.</source>
<translation>Dvě věcná břemena v souboru pokrývají tutéž plochu. Nesmějí se překrývat.</translation></message>
<message><source>The point {point} of an easement splits a boundary. An easement leaves the boundary as it is.</source>
<translation>Bod {point} věcného břemene dělí hranici. Věcné břemeno hranici nemění.</translation></message>
<message><source>An easement crosses a boundary, and has no point at the crossing.</source>
<translation>Věcné břemeno kříží hranici a nemá v průsečíku bod.</translation></message>
<message><source>The row must belong to exactly one line that the file cancels or adds.</source>
<translation>Řádek musí patřit právě jedné linii, kterou soubor ruší nebo přidává.</translation></message>
<message><source>The file has no point with the ID {id} and coordinates. SOBR must hold every point that a row names.</source>
<translation>Soubor nemá bod s ID {id} a se souřadnicemi. V SOBR musí být každý bod, na který se některý řádek odkazuje.</translation></message>
<message><source>The export has no such row to cancel. A cancelled row keeps its original ID; check also that this is the export from which the file was made.</source>
<translation>Takový řádek ke zrušení v exportu není. Rušený řádek si ponechává původní ID; ověřte také, že jde o export, z něhož soubor vznikl.</translation></message>
<message><source>The export has no block {block}, so the cancelled rows of it were not compared.</source>
<translation>Export nemá blok {block}, jeho rušené řádky proto nebyly porovnány.</translation></message>
<message><source>The cancelled row differs from the export's in {columns}. It must be a copy of it.</source>
<translation>Rušený řádek se liší od exportu v {columns}. Musí být jeho kopií.</translation></message>
<message><source>The line is cancelled with only {count} of its {total} rows of SBP or SBM.</source>
<translation>Linie se ruší jen s {count} z {total} svých řádků SBP nebo SBM.</translation></message>
<message><source>The cancelled row does not have the ID that it has in the export.</source>
<translation>Rušený řádek nemá ID, které má v exportu.</translation></message>
<message><source>The cancelled line has other points or another shape than in the export.</source>
<translation>Rušená linie má jiné body nebo jiný tvar než v exportu.</translation></message>
<message><source>The export has no code list TYPPPD, so the types of new elements are not known.</source>
<translation>Export nemá číselník TYPPPD, typy nových prvků proto nelze ověřit.</translation></message>
<message><source>The export is of a version that had no easements, so it lacks their type.</source>
<translation>Export je ve verzi, která neznala věcná břemena, a jejich typ v něm proto chybí.</translation></message>
<message><source>The type {code} is not in the export's code list TYPPPD.</source>
<translation>Typ prvku {code} není v číselníku TYPPPD v exportu.</translation></message>
<message><source>The type {code} ended on {day}. Use a type that is valid.</source>
<translation>Platnost typu prvku {code} skončila {day}. Použijte platný typ.</translation></message>
<message><source>The type {code} is meant for another kind of element.</source>
<translation>Typ {code} je určen pro jiný druh prvku.</translation></message>
<message><source>An arc or a circle needs three points that are all joined alike. This has {count}.</source>
<translation>Oblouk nebo kružnice musí mít tři body se stejným typem spojení. Zde je jich {count}.</translation></message>
<message><source>A line needs at least two points. This has {count}.</source>
<translation>Linie musí mít alespoň dva body. Tato jich má {count}.</translation></message>
<message><source>The points of the line are not numbered 1, 2, 3 and so on.</source>
<translation>Body linie nemají pořadová čísla 1, 2, 3 a tak dále.</translation></message>
<message><source>A point of the line has no coordinates.</source>
<translation>Bod linie nemá souřadnice.</translation></message>
<message><source>The text or mark has no valid value in {columns}.</source>
<translation>Text nebo značka nemá platnou hodnotu v {columns}.</translation></message>
<message><source>The line {line} passes through the point {point} twice.</source>
<translation>Linie {line} prochází bodem {point} dvakrát.</translation></message>
<message><source>The line {line} uses the control point {point}. Make a detail point at its place.</source>
<translation>Linie {line} používá bod bodového pole {point}. Založte na jeho místě podrobný bod.</translation></message>
<message><source>The line {line} joins two points that lie at one place.</source>
<translation>Linie {line} spojuje dva body, které leží na jednom místě.</translation></message>
<message><source>A segment of the line {line} is only {length:.2f} m long. The map shows details from 0.10 m.</source>
<translation>Úsek linie {line} je dlouhý jen {length:.2f} m. V mapě se rozlišují podrobnosti od 0,10 m.</translation></message>
<message><source>The export marks {rows} as changed after its day, so their IDs may have ended. Ask the office for a new export.</source>
<translation>Export označuje {rows} jako změněné po dni jeho platnosti, jejich ID tedy mohla zaniknout. Požádejte úřad o nový export.</translation></message>
<message><source>Reserved parcel numbers</source>
<translation>Rezervovaná parcelní čísla</translation></message>
<message><source>Survey record</source>
<translation>Číslo ZPMZ</translation></message>
<message><source>Control points in lines</source>
<translation>Body bodového pole v liniích</translation></message>
<message><source>States, contexts and IDs</source>
<translation>Stavy, příznaky kontextu a ID</translation></message>
<message><source>Points of lines</source>
<translation>Body linií</translation></message>
<message><source>Texts and marks</source>
<translation>Texty a značky</translation></message>
<message><source>Types of map elements</source>
<translation>Typy prvků mapy</translation></message>
<message><source>Name and kind of the file</source>
<translation>Název a druh souboru</translation></message>
<message><source>Boundaries after the change</source>
<translation>Hranice po změně</translation></message>
<message><source>Parcel numbers in the map</source>
<translation>Parcelní čísla v mapě</translation></message>
<message><source>BPEJ shares</source>
<translation>Bonitní díly</translation></message>
<message><source>Numbers and quality codes of points</source>
<translation>Čísla a kódy kvality bodů</translation></message>
<message><source>Lines through one point twice</source>
<translation>Linie vedené dvakrát jedním bodem</translation></message>
<message><source>Agreement of areas, codes and coordinates</source>
<translation>Soulad výměr, kódů a souřadnic</translation></message>
<message><source>Title sheets of merged parcels</source>
<translation>Listy vlastnictví slučovaných parcel</translation></message>
<message><source>Other plans and later changes</source>
<translation>Jiné plány a pozdější změny</translation></message>
<message><source>Short segments and coinciding points</source>
<translation>Krátké úseky a totožné body</translation></message>
<message><source>Cancelled rows against the export</source>
<translation>Rušené řádky proti exportu</translation></message>
<message><source>Points against the export</source>
<translation>Body proti exportu</translation></message>
<message><source>Records of the changed parcels</source>
<translation>Záznamy měněných parcel</translation></message>
<message><source>Registered areas against the outlines</source>
<translation>Evidované výměry proti obvodům</translation></message>
<message><source>Replaced points</source>
<translation>Nahrazené body</translation></message>
<message><source>Outlines of buildings</source>
<translation>Obvody budov</translation></message>
<message><source>Easements</source>
<translation>Věcná břemena</translation></message>
<message><source>The area to cut off must be over 0 and under the parcel's {total:.2f} m².</source>
<translation>Oddělovaná výměra musí být větší než 0 a menší než výměra parcely {total:.2f} m².</translation></message>
<message><source>A line through this point cuts off {least:.0f} to {most:.0f} m². Choose another point or area.</source>
<translation>Přímka tímto bodem oddělí {least:.0f} až {most:.0f} m². Zvolte jiný bod nebo výměru.</translation></message>
<message><source>No such line cuts off this area in one piece that is wider than the rounding to centimetres. Choose another line, point or area.</source>
<translation>Žádná taková přímka neoddělí tuto výměru v jednom kuse širším, než je zaokrouhlení na centimetry. Zvolte jinou přímku, bod nebo výměru.</translation></message>
<message><source>The area lies in {count} pieces. For one, set ONE_PIECE.</source>
<translation>Počet kusů, v nichž výměra leží: {count}. Pro jediný zapněte ONE_PIECE.</translation></message>
<message><source>It has {registered} m² in the register and {computed} m² in the map, so balancing may change these areas.</source>
<translation>Má dosavadní výměru {registered} m² a v mapě {computed} m², vyrovnání proto může tyto výměry změnit.</translation></message>
<message><source>Parcel {name}</source>
<translation>Parcela {name}</translation></message>
<message><source>The drawing names these kinds of land in words, because the shapes of their map symbols are not known to the plugin: {kinds}.</source>
<translation>Tyto druhy pozemků jsou v kresbě uvedeny slovy, protože zásuvný modul nezná tvar jejich mapových značek: {kinds}.</translation></message>
<message><source>Check {check}: {message}</source>
<translation>Kontrola {check}: {message}</translation></message>
<message><source>Too many lines meet within centimetres near {place}. Simplify them there.</source>
<translation>U místa {place} se v rozmezí centimetrů stýká příliš mnoho linií. Zjednodušte je tam.</translation></message>
<message><source>{length:.2f} m lie outside the parcels and are left out.</source>
<translation>{length:.2f} m leží mimo parcely a vynechává se.</translation></message>
<message><source>The line crosses itself at {place}. Redraw it there.</source>
<translation>Linie kříží sama sebe v místě {place}. Překreslete ji tam.</translation></message>
<message><source>The line runs {length:.2f} m past a boundary, to {place}, and is cut there.</source>
<translation>Linie přesahuje hranici o {length:.2f} m, do místa {place}, a na hranici se ořízne.</translation></message>
<message><source>The line ends at {place}, {gap:.2f} m from the nearest boundary. Snap its end to a boundary or to another new line.</source>
<translation>Linie končí v místě {place}, {gap:.2f} m od nejbližší hranice. Přichyťte její konec k hranici nebo k jiné nové linii.</translation></message>
<message><source>The line has one parcel on both its sides at {place}, so it cuts nothing off. Add the line that closes the new parcel.</source>
<translation>Linie má v místě {place} po obou stranách tutéž parcelu, a nic tedy neodděluje. Doplňte linii, která novou parcelu uzavře.</translation></message>
<message><source>The point {measured} was measured {apart:.2f} m from {old}. That is a coordinate error of {error:.2f} m, and the quality code {code} allows {limit:.2f} m.</source>
<translation>Bod {measured} byl zaměřen {apart:.2f} m od bodu {old}. To je souřadnicová chyba {error:.2f} m a kód kvality {code} dovoluje {limit:.2f} m.</translation></message>
<message><source>Only {found:.0f} % of the points are within half their limit, and the decree asks for {required:.0f} %. Look for an error that they have in common.</source>
<translation>Jen {found:.0f} % bodů je do poloviny mezní chyby, vyhláška žádá {required:.0f} %. Hledejte chybu, kterou mají společnou.</translation></message>
<message><source>Write the point of the map, = and the measured point, as in 675-442 = 4001.</source>
<translation>Napište bod mapy, = a zaměřený bod, např. 675-442 = 4001.</translation></message>
<message><source>{old} must be a point of the map, and {new} one that you have measured.</source>
<translation>{old} musí být bod mapy a {new} bod, který jste zaměřili.</translation></message>
<message><source>These points stand in more than one pair of identical points: {numbers}. Keep one pair for each.</source>
<translation>Tyto body jsou ve více dvojicích identických bodů: {numbers}. Ponechte každému jednu dvojici.</translation></message>
<message><source>A survey is tied to the map by at least two identical points at different places, and better by three or more round it. Add a pair.</source>
<translation>Měření se připojuje nejméně na dva identické body na různých místech, lépe na tři a více kolem něj. Přidejte dvojici.</translation></message>
<message><source>The identical points {start} and {end} are {computed:.2f} m apart in the map, and {measured:.2f} m as measured. The limit of the difference is {limit:.2f} m.</source>
<translation>Identické body {start} a {end} jsou od sebe v mapě {computed:.2f} m a podle měření {measured:.2f} m. Mezní rozdíl je {limit:.2f} m.</translation></message>
<message><source>These points lie outside the circle of the identical points (§ 75(4)), by the metres in brackets: {numbers}. Add an identical point on that side.</source>
<translation>Tyto body leží vně kružnice identických bodů (§ 75 odst. 4), o metry v závorce: {numbers}. Přidejte na té straně identický bod.</translation></message>
<message><source>The survey is tied to the map. Identical points: {count}.</source>
<translation>Připojení měření na mapu vyhovuje. Identických bodů: {count}.</translation></message>
<message><source>There are only two identical points, so neither is checked by its distances from two others (§ 81(4)). Add a third.</source>
<translation>Identické body jsou jen dva, takže žádný není ověřen vzdálenostmi od dvou dalších (§ 81 odst. 4). Přidejte třetí.</translation></message>
<message><source>There is no surveyed detail point to test against the circle of § 75(4).</source>
<translation>Není žádný zaměřený podrobný bod, který by se posoudil vůči kružnici podle § 75 odst. 4.</translation></message>
<message><source>These points of the map have no quality code, and were tested by the code 3: {numbers}</source>
<translation>Tyto body mapy nemají kód kvality a byly posouzeny podle kódu 3: {numbers}</translation></message>
<message><source>Firm</source>
<translation>Vyhotovitel (firma)</translation></message>
<message><source>Address of the firm</source>
<translation>Adresa vyhotovitele</translation></message>
<message><source>Qualified person</source>
<translation>Odborně způsobilá osoba</translation></message>
<message><source>Verifier</source>
<translation>Ověřovatel</translation></message>
<message><source>Verifier's number</source>
<translation>Číslo ověřovatele</translation></message>
<message><source>Verifier's title</source>
<translation>Označení ověřovatele</translation></message>
<message><source>Caption of that number</source>
<translation>Popisek jeho čísla</translation></message>
<message><source>Verifier's formula</source>
<translation>Ověřovací doložka</translation></message>
<message><source>Date of verification</source>
<translation>Datum ověření</translation></message>
<message><source>Number of verification</source>
<translation>Číslo ověření</translation></message>
<message><source>Cadastral office for</source>
<translation>Katastrální úřad pro</translation></message>
<message><source>Its workplace</source>
<translation>Katastrální pracoviště</translation></message>
<message><source>District</source>
<translation>Okres</translation></message>
<message><source>Municipality</source>
<translation>Obec</translation></message>
<message><source>Cadastral area</source>
<translation>Katastrální území</translation></message>
<message><source>Map sheet</source>
<translation>Mapový list</translation></message>
<message><source>Title sheets</source>
<translation>Listy vlastnictví</translation></message>
<message><source>Purpose of the plan</source>
<translation>Účel plánu</translation></message>
<message><source>Kind of boundary marks</source>
<translation>Způsob označení hranic</translation></message>
<message><source>Date of marking</source>
<translation>Datum označení</translation></message>
<message><source>Shown the boundary</source>
<translation>S hranicí seznámen</translation></message>
<message><source>Further attachments</source>
<translation>Další přílohy</translation></message>
<message><source>Request for a correction</source>
<translation>Podnět k opravě</translation></message>
<message><source>Letter of the plan</source>
<translation>Písmeno plánu</translation></message>
<message><source>{origin}, line {line}</source>
<translation>{origin}, řádek {line}</translation></message>
<message><source>This looks like a birth number, and those are never stored. Leave it out.</source>
<translation>Vypadá to jako rodné číslo, a ta se nikdy neukládají. Vynechte je.</translation></message>
<message><source>The letter of a plan must be one letter from a to z.</source>
<translation>Písmeno plánu musí být jedno písmeno od a do z.</translation></message>
<message><source>Write parcels, a colon and their title sheet, as in 12/3, 12/4: 1097.</source>
<translation>Napište parcely, dvojtečku a číslo jejich listu vlastnictví, například 12/3, 12/4: 1097.</translation></message>
<message><source>“{text}” is not a known detail. Write a key, = and the value. The keys are: {keys}.</source>
<translation>„{text}“ není známý údaj. Napište klíč, = a hodnotu. Klíče jsou: {keys}.</translation></message>
<message><source>The detail “{key}” is given twice. Keep one of the lines.</source>
<translation>Údaj „{key}“ je uveden dvakrát. Ponechte jen jeden z řádků.</translation></message>
<message><source>Its parts must be in one group. Check OWNER_FIELD.</source>
<translation>Její díly musí být v jedné skupině. Zkontrolujte OWNER_FIELD.</translation></message>
<message><source>The new parcel {name} has {area} m², which is {difference:+} m² against its parts. Note that in the plan.</source>
<translation>Nová parcela {name} má {area} m², což je {difference:+} m² oproti součtu jejích dílů. Poznamenejte to v plánu.</translation></message>
<message><source>The registered area must be a whole number of m², and the same for all parts.</source>
<translation>Dosavadní výměra musí být v celých m² a u všech dílů stejná.</translation></message>
<message><source>Write a new parcel, = and its building, as in st. 127 = č.p., rod.dům.</source>
<translation>Napište novou parcelu, = a její stavbu, např. st. 127 = č.p., rod.dům.</translation></message>
<message><source>No parcel or part is called “{name}”. Proposed are: {names}.</source>
<translation>Žádná parcela ani díl nemá označení „{name}“. Navrženo je: {names}.</translation></message>
<message><source>No type of building is given for {names}. Set BUILDINGS.</source>
<translation>Pro {names} není zadán typ stavby. Nastavte BUILDINGS.</translation></message>
<message><source>“{name}” is no type or use of a building here. Choose from: {names}</source>
<translation>„{name}“ zde není typ ani způsob využití stavby. Vyberte z: {names}</translation></message>
<message><source>divide</source>
<translation>dělení</translation></message>
<message><source>move</source>
<translation>změna hranice</translation></message>
<message><source>merge</source>
<translation>sloučení</translation></message>
<message><source>None of the parcels has an outline. Draw their boundaries first, or import a map.</source>
<translation>Žádná z parcel nemá obvod. Nejprve nakreslete jejich hranice, nebo importujte mapu.</translation></message>
<message><source>A refined corner belongs to parcels that are not selected, and those would merge too. Name the parcels to merge in MERGED instead.</source>
<translation>Zpřesňovaný bod patří i parcelám, které nejsou vybrány, a ty by se sloučily také. Slučované parcely proto uveďte v MERGED.</translation></message>
<message><source>New points on an old boundary of a worse code got the code {code}: {places}. By annex point 16.26 they take the boundary's code, unless they are marked for good. Give such points, with their codes, among the known points.</source>
<translation>Nové body na dosavadní hranici s horším kódem kvality dostaly kód {code}: {places}. Podle bodu 16.26 přílohy přebírají kód hranice, nejsou-li označeny trvalým způsobem. Takové body zadejte i s kódy mezi dané body.</translation></message>
<message><source>Measured points that take the worse quality code of the old boundary on which they lie (annex point 16.26): {names}. One that is marked for good by § 81(3) keeps the code 3, if you name it in MARKED.</source>
<translation>Tyto měřené body přebírají horší kód kvality dosavadní hranice, na které leží (bod 16.26 přílohy): {names}. Bod trvale označený podle § 81 odst. 3 si ponechá kód 3, pokud jej uvedete v MARKED.</translation></message>
<message><source>The points of a survey record end at 3999. Number them in another record.</source>
<translation>Čísla podrobných bodů ZPMZ končí na 3999. Očíslujte je v jiném ZPMZ.</translation></message>
<message><source>Point {number} has the quality code {code}. The codes end at 8.</source>
<translation>Bod {number} má kód kvality {code}. Nejvyšší kód je 8.</translation></message>
<message><source>A new line has a point {gap:.2f} m from the old corner at {place}, so it goes to that corner instead.</source>
<translation>Nová linie má bod {gap:.2f} m od dosavadního lomového bodu v místě {place}, a proto vede do tohoto lomového bodu.</translation></message>
<message><source>Point {number} was moved by {shift:.2f} m into the old boundary, to {place}. The limit is {limit:.2f} m.</source>
<translation>Bod {number} byl vyrovnán do dosavadní hranice o {shift:.2f} m, na {place}. Mezní hodnota je {limit:.2f} m.</translation></message>
<message><source>Point {number} lies {gap:.2f} m from the old corner at {place}, so the line goes to that corner instead. To replace the corner by this point, refine it.</source>
<translation>Bod {number} leží {gap:.2f} m od dosavadního lomového bodu {place}, a čára proto vede do tohoto lomového bodu. Chcete-li jej novým bodem nahradit, zpřesněte jej.</translation></message>
<message><source>Point {number} at {place} lies near no old boundary.</source>
<translation>Bod {number} v místě {place} neleží u žádné dosavadní hranice.</translation></message>
<message><source>Point {number} at {place} would have to move by {shift:.2f} m into the old boundary, and the limit is {limit:.2f} m. Check the measurement.</source>
<translation>Bod {number} v místě {place} by se musel do dosavadní hranice posunout o {shift:.2f} m, ale mezní hodnota je {limit:.2f} m. Zkontrolujte měření.</translation></message>
<message><source>Write a proposed number or letter, = and the new one, as in 12/3 = st. 127.</source>
<translation>Napište navržené číslo nebo písmeno, = a nové označení, například 12/3 = st. 127.</translation></message>
<message><source>It lies in none of the parcels.</source>
<translation>Neleží v žádné z parcel.</translation></message>
<message><source>The part at {place} gets two numbers, {first} and {second}. Keep one.</source>
<translation>Díl v místě {place} dostává dvě čísla, {first} a {second}. Ponechte jedno.</translation></message>
<message><source>Two parts have the letter {letter}. Change one.</source>
<translation>Dva díly mají písmeno {letter}. Jedno změňte.</translation></message>
<message><source>“{name}” is no parcel number, such as 12/3 or st. 127.</source>
<translation>„{name}“ není parcelní číslo, jako je 12/3 nebo st. 127.</translation></message>
<message><source>Only a part that merges has a letter: a small one, such as a or a1.</source>
<translation>Písmeno má jen slučovaný díl, a to malé, například a nebo a1.</translation></message>
<message><source>The code {code} of the land's kind or use is not one of: {codes}.</source>
<translation>Kód {code} druhu nebo způsobu využití pozemku není žádný z těchto: {codes}.</translation></message>
<message><source>Soil units overlap in it. Mend {layer}.</source>
<translation>Plochy BPEJ se v ní překrývají. Opravte {layer}.</translation></message>
<message><source>{area:.0f} m² lie in no soil unit.</source>
<translation>{area:.0f} m² neleží v žádné ploše BPEJ.</translation></message>
<message><source>The parcel {name} would lie in pieces that do not adjoin, at {places}. Give them different numbers.</source>
<translation>Parcela {name} by se skládala z částí, které spolu nesousedí, v místech {places}. Dejte jim různá čísla.</translation></message>
<message><source>the new points</source>
<translation>nové body</translation></message>
<message><source>The point {number} is neither in the map nor among the new points. Write an old point with its survey record, as in 675-442.</source>
<translation>Bod {number} není v mapě ani mezi novými body. Dosavadní bod pište s číslem ZPMZ, například 675-442.</translation></message>
<message><source>Point {number} lies on the old point {old}, so the plan uses the old one. To replace it, refine that corner.</source>
<translation>Bod {number} leží na dosavadním bodě {old}, a plán proto použije dosavadní bod. Chcete-li jej nahradit, zpřesněte jej.</translation></message>
<message><source>The new point {number} has the number of the map's point at {place}. Renumber it, or check the number of the survey record.</source>
<translation>Nový bod {number} má stejné číslo jako bod mapy v místě {place}. Přečíslujte jej, nebo zkontrolujte číslo ZPMZ.</translation></message>
<message><source>The geometry encloses no area.</source>
<translation>Geometrie neohraničuje žádnou plochu.</translation></message>
<message><source>Easements overlap at {place}: {names}. Annex point 17.13 forbids that. Part them, or make them one easement.</source>
<translation>Věcná břemena se v místě {place} překrývají: {names}. Bod 17.13 přílohy to nedovoluje. Oddělte je, nebo z nich udělejte jedno břemeno.</translation></message>
<message><source>The easement takes only {area:.2f} m² of the parcel {name}, at {place}. Check that this parcel is meant to bear it.</source>
<translation>Věcné břemeno zasahuje do parcely {name} jen {area:.2f} m², v místě {place}. Ověřte, že má být tato parcela zatížena.</translation></message>
<message><source>The easement reaches outside the given parcels at {place}. Shorten it, or use an export that has all the parcels under it.</source>
<translation>Věcné břemeno v místě {place} přesahuje zadané parcely. Zkraťte je, nebo použijte export se všemi parcelami, přes které vede.</translation></message>
<message><source>Parcel {name} has {registered} m² in the register and {computed} m² after the refining. That is over the limit, so it gets the computed area.</source>
<translation>Parcela {name} má evidovanou výměru {registered} m² a po zpřesnění {computed} m². Mezní odchylka je překročena, a parcela proto dostává vypočtenou výměru.</translation></message>
<message><source>An easement lies near the refined point {number}. If it was fixed by distances from this boundary, it must be refined with it (§ 84(9)).</source>
<translation>Poblíž zpřesněného bodu {number} leží věcné břemeno. Pokud bylo vymezeno mírami od této hranice, musí se zpřesnit spolu s ní (§ 84 odst. 9).</translation></message>
<message><source>The point {number} at {place} stands in two pairs. Keep one.</source>
<translation>Bod {number} v místě {place} je uveden ve dvou dvojicích. Ponechte jednu.</translation></message>
<message><source>The point {number} at {place} is no corner of a parcel, so it cannot be refined.</source>
<translation>Bod {number} v místě {place} není lomovým bodem parcely, a nelze jej proto zpřesnit.</translation></message>
<message><source>The point {number} has the quality code {code}. A refined corner must be surveyed with the code 3.</source>
<translation>Bod {number} má kód kvality {code}. Zpřesněný lomový bod musí být zaměřen s kódem 3.</translation></message>
<message><source>The corner {old} at {place} would move by {shift:.2f} m, and its quality code {code} allows {limit:.2f} m. That is a change of the boundary or a correction, and no refining. Check the pair.</source>
<translation>Lomový bod {old} v místě {place} by se posunul o {shift:.2f} m, ale jeho kód kvality {code} dovoluje {limit:.2f} m. To už není zpřesnění, ale změna nebo oprava hranice. Zkontrolujte dvojici bodů.</translation></message>
<message><source>The parcels {names} also meet in the corner {number} at {place}. Select them too.</source>
<translation>V lomovém bodě {number} v místě {place} se stýkají také parcely {names}. Vyberte i je.</translation></message>
<message><source>The corner {number} at {place} lies on the border of the cadastral area. A change of that border cannot be made here.</source>
<translation>Lomový bod {number} v místě {place} leží na hranici katastrálního území. Změnu této hranice zde provést nelze.</translation></message>
<message><source>The export lacks the record or the outline of a parcel that meets in the corner {number} at {place}. Order an export that has all those parcels.</source>
<translation>V exportu chybí údaje nebo obrys některé parcely, která se stýká v lomovém bodě {number} v místě {place}. Vyžádejte si export se všemi těmito parcelami.</translation></message>
<message><source>With the refined corners, two boundaries would cross or meet at {place}. Check the pairs, or refine the corners beside them too.</source>
<translation>Po zpřesnění by se dvě hranice v místě {place} křížily nebo dotýkaly. Zkontrolujte dvojice bodů, nebo zpřesněte i sousední lomové body.</translation></message>
<message><source>The side from {first} to {second} changes from {before:.2f} m to {after:.2f} m, by more than the {limit:.2f} m that annex point 16.4 allows between clear points.</source>
<translation>Délka z bodu {first} na bod {second} se mění z {before:.2f} m na {after:.2f} m, tedy o více než {limit:.2f} m, které bod 16.4 přílohy dovoluje mezi jednoznačně identifikovatelnými body.</translation></message>
<message><source>The line runs along an old boundary, and takes these points out of it: {names}</source>
<translation>Čára vede po dosavadní hranici a vypouští z ní tyto body: {names}</translation></message>
<message><source>A new boundary crosses the outline of a registered building at {place}, so the building would stand on two parcels. Check the line.</source>
<translation>Nová hranice v místě {place} protíná obvod evidované budovy, takže by budova stála na dvou parcelách. Zkontrolujte průběh hranice.</translation></message>
<message><source>An inner line crosses another line at {place} without a point. Put a point there into the new line, or remove the old inner line.</source>
<translation>Vnitřní kresba v místě {place} kříží jinou čáru bez společného bodu. Vložte tam bod do nové čáry, nebo dosavadní vnitřní kresbu zrušte.</translation></message>
<message><source>The wall at {place} belongs to no registered building. Begin and end it on the building's outline, or close it round the whole building.</source>
<translation>Zeď v místě {place} nepatří k žádné evidované budově. Začněte a ukončete ji na obvodu budovy, nebo ji uzavřete kolem celé budovy.</translation></message>
<message><source>The map has no inner line to remove from {start} to {end}. Name each of its points. The side of a registered building goes only by a new wall.</source>
<translation>Mezi místy {start} a {end} není v mapě vnitřní kresba, kterou lze zrušit. Uveďte všechny její body. Stranu evidované budovy zruší jen nová zeď.</translation></message>
<message><source>Only the last {length:g} m of the line divide the parcel {name}, at {place}. If that parcel is to stay whole, shorten the line.</source>
<translation>Parcelu {name} dělí jen poslední {length:g} m linie, v místě {place}. Má-li zůstat celá, linii zkraťte.</translation></message>
<message><source>A piece of {name} at {place} has only {area:.2f} m². Check that the new line was not meant to run through an old corner.</source>
<translation>Část parcely {name} v místě {place} má jen {area:.2f} m². Ověřte, zda nová linie neměla procházet dosavadním lomovým bodem.</translation></message>
<message><source>The piece of {name} that goes to {new} is only {width:.2f} m wide at {place}. Check that the new line was not meant to follow or meet a boundary there.</source>
<translation>Část parcely {name}, která přechází do {new}, je v místě {place} široká jen {width:.2f} m. Ověřte, zda tam nová linie neměla vést po hranici nebo se jí dotknout.</translation></message>
<message><source>The new point at {place} is only {gap:.2f} m from the point at {other}. If they are meant to be one, snap the line to it.</source>
<translation>Nový bod v místě {place} je jen {gap:.2f} m od bodu v místě {other}. Mají-li být totožné, přichyťte k němu linii.</translation></message>
<message><source>{area:.0f} m² lie in none of its soil units, and were shared among them. Check the BPEJ table.</source>
<translation>{area:.0f} m² neleží v žádné z jejích BPEJ a bylo mezi ně rozděleno. Zkontrolujte výkaz BPEJ.</translation></message>
<message><source>The old parcel has several soil units, and their lines are not in the export. Order an export with the group BPEJ, or set SOILS.</source>
<translation>Dosavadní parcela má více BPEJ a jejich hranice v exportu nejsou. Vyžádejte si export se skupinou BPEJ, nebo vyplňte SOILS.</translation></message>
<message><source>The old parcel has no BPEJ and the soil units do not cover it, so it gets none.</source>
<translation>Dosavadní parcela nemá BPEJ a mapa BPEJ ji nepokrývá, a proto žádnou nedostává.</translation></message>
<message><source>New numbers that are not reserved for the survey record {record}: {names}. It has {reserved}. Type a reserved one into NUMBERS, or ask the office for more.</source>
<translation>Nová čísla, která nejsou rezervována pro ZPMZ {record}: {names}. Rezervováno má {reserved}. Zapište rezervované číslo do NUMBERS, nebo požádejte katastrální úřad o další.</translation></message>
<message><source>The number {name} belongs to a parcel outside this plan.</source>
<translation>Číslo {name} patří parcele mimo tento plán.</translation></message>
<message><source>The number {name} is taken by a confirmed plan.</source>
<translation>Číslo {name} je použito v potvrzeném geometrickém plánu.</translation></message>
<message><source>The number {name} is reserved for the survey record {record}.</source>
<translation>Číslo {name} je rezervováno pro ZPMZ {record}.</translation></message>
<message><source>Give the new parcel another number.</source>
<translation>Dejte nové parcele jiné číslo.</translation></message>
<message><source>The number {name} is reserved for the survey record {record}. Set RECORD if that is yours, and else choose another number.</source>
<translation>Číslo {name} je rezervováno pro ZPMZ {record}. Je-li váš, nastavte RECORD, jinak zvolte jiné číslo.</translation></message>
<message><source>The number {name} would stand beside {others}, but a stem is either whole or subdivided. Check the number.</source>
<translation>Číslo {name} by existovalo vedle {others}, ale kmenové číslo je buď bez poddělení, nebo s ním. Zkontrolujte číslo.</translation></message>
<message><source>The number {name} has probably been used before, since higher ones are known. A number is never given twice, so check it with the office.</source>
<translation>Číslo {name} už bylo patrně použito, protože jsou známa vyšší. Číslo se nikdy nepřiděluje dvakrát, proto je ověřte na katastrálním úřadě.</translation></message>
<message><source>Nothing changes: no new line cuts a parcel, and no parcels merge. Check that the lines lie in the chosen parcels, and that parcels to merge adjoin.</source>
<translation>Nic se nemění: žádná nová linie nedělí parcelu a žádné parcely se neslučují. Zkontrolujte, zda linie leží ve zvolených parcelách a zda slučované parcely sousedí.</translation></message>
<message><source>The parcels {names} overlap at {place}. Mend them, or leave one out.</source>
<translation>Parcely {names} se překrývají v místě {place}. Opravte je, nebo jednu vynechte.</translation></message>
<message><source>Several parcels have the number {name}. Give each its own in the field “parcel”, with “st.” before that of a building plot.</source>
<translation>Číslo {name} má více parcel. Dejte každé v poli „parcel“ její vlastní, u stavební parcely se „st.“ na začátku.</translation></message>
<message><source>The change reaches into the cadastral areas {areas}. Each needs a plan of its own, so select the parcels of one.</source>
<translation>Změna zasahuje do katastrálních území {areas}. Každé potřebuje samostatný plán, vyberte proto parcely jednoho z nich.</translation></message>
<message><source>“{name}” is no kind of line. Before the colon, write one of: {kinds}.</source>
<translation>„{name}“ není druh čáry. Před dvojtečku napište jedno z těchto slov: {kinds}.</translation></message>
<message><source>Only an easement has a width, from 0.01 to 1000 m, as in easement 1.5: 1 2 3.</source>
<translation>Šířku má jen věcné břemeno, a to od 0,01 do 1000 m, například břemeno 1,5: 1 2 3.</translation></message>
<message><source>Name at least two different points, as in 1 2 3.</source>
<translation>Uveďte alespoň dva různé body, například 1 2 3.</translation></message>
<message><source>Write the old corner, = and the new point, as in 675-442 = 1.</source>
<translation>Napište dosavadní lomový bod, = a nový bod, například 675-442 = 1.</translation></message>
<message><source>{old} must be a corner of the map, and {new} a new point of this survey record, with a number from 1 to 3999.</source>
<translation>{old} musí být lomový bod mapy a {new} nový bod tohoto ZPMZ s číslem od 1 do 3999.</translation></message>
<message><source>Write two points, = and the measured length, as in 1 2 = 12.34.</source>
<translation>Napište dva body, = a měřenou délku, například 1 2 = 12,34.</translation></message>
<message><source>The map has no outline of {names}.</source>
<translation>V mapě není obrys parcel {names}.</translation></message>
<message><source>Name at least two parcels that merge, as in 12/1 12/2.</source>
<translation>Uveďte alespoň dvě slučované parcely, například 12/1 12/2.</translation></message>
<message><source>The new total differs from the old by {difference:+} m². The papers say why.</source>
<translation>Součet nového stavu se liší od dosavadního o {difference:+} m². Příčinu uvádějí výkazy.</translation></message>
<message><source>The old and the new total agree.</source>
<translation>Součty dosavadního a nového stavu souhlasí.</translation></message>
<message><source>From {start} to {end}, {measured:.2f} m were measured, and the coordinates give {computed:.2f} m. The limit of the difference is {limit:.2f} m.</source>
<translation>Mezi body {start} a {end} bylo naměřeno {measured:.2f} m, ze souřadnic vychází {computed:.2f} m. Mezní rozdíl je {limit:.2f} m.</translation></message>
<message><source>Parcel {name} has {registered} m² in the register and {computed} m² in the map, which is over the limit. Check its area.</source>
<translation>Parcela {name} má dosavadní výměru {registered} m² a v mapě {computed} m², což překračuje mezní odchylku. Zkontrolujte její výměru.</translation></message>
<message><source>Parcels without a registered area: {names}. Their area from the map stands in, so nothing checks the result. Fill the field “registered”.</source>
<translation>Parcely bez dosavadní výměry: {names}. Nahrazuje ji výměra z mapy, takže výsledek nic nekontroluje. Vyplňte pole „registered“.</translation></message>
<message><source>Each detached part of these parcels becomes a parcel: {names}</source>
<translation>Z každé oddělené části těchto parcel vznikne parcela: {names}</translation></message>
<message><source>Parcel {name} has no quality code, so its old corners are taken as of the code {code}. Fill the field “quality”.</source>
<translation>Parcela {name} nemá kód kvality, a její dosavadní lomové body se proto berou s kódem {code}. Vyplňte pole „quality“.</translation></message>
<message><source>Old corners that are not among the known points, and take the worst code of their parcel: {count}. Give the points of the VFK file as the known points.</source>
<translation>Dosavadní lomové body, které nejsou mezi danými body a přebírají nejhorší kód své parcely: {count}. Zadejte jako dané body ty ze souboru VFK.</translation></message>
<message><source>There are no new lines, so the parcels merge: {count}.</source>
<translation>Nejsou zadány nové linie, a proto se parcely slučují: {count}.</translation></message>
<message><source>Parcels that adjoin no other, and stay as they are: {names}</source>
<translation>Parcely, které s žádnou jinou nesousedí a zůstávají beze změny: {names}</translation></message>
<message><source>Parcel {name} joins land of the title sheets {sheets}, so land changes its owner.</source>
<translation>Parcela {name} spojuje pozemky z listů vlastnictví {sheets}, takže část mění vlastníka.</translation></message>
<message><source>Parcels without a title sheet, whose owners are in the simplified register: {names}. The plan has no parts of that register's parcels, so its comparison cannot meet annex points 17.18 and 17.21. Complete it by hand.</source>
<translation>Parcely bez listu vlastnictví, jejichž vlastníci jsou vedeni ve zjednodušené evidenci: {names}. Plán neobsahuje díly parcel této evidence, takže jeho porovnání nemůže splnit body 17.18 a 17.21 přílohy. Doplňte je ručně.</translation></message>
<message><source>The part {letter} of {old} borders only {new}, so it is proposed to join it. To make it a parcel of its own, choose dividing as the kind of change.</source>
<translation>Díl {letter} parcely {old} sousedí jen s parcelou {new}, a proto se navrhuje sloučit do ní. Má-li být samostatnou parcelou, zvolte jako druh změny dělení.</translation></message>
<message><source>Old points without a number in the list of coordinates: {count}. Give the points of the VFK file as the known points.</source>
<translation>Dosavadní body bez čísla v seznamu souřadnic: {count}. Zadejte jako dané body ty ze souboru VFK.</translation></message>
<message><source>Farmland needs a BPEJ table: {names}. Set SOILS.</source>
<translation>Zemědělské pozemky potřebují výkaz BPEJ: {names}. Zadejte SOILS.</translation></message>
<message><source>{column} cannot be “{value}”.</source>
<translation>{column} nemůže být „{value}“.</translation></message>
<message><source>Mend that field, or empty it.</source>
<translation>Opravte toto pole, nebo je vyprázdněte.</translation></message>
<message><source>Every corner is checked, and within its limit.</source>
<translation>Všechny lomové body jsou ověřeny a vyhovují.</translation></message>
<message><source>These points are not among the corners to set out: {numbers}</source>
<translation>Tyto body nejsou mezi vytyčovanými: {numbers}</translation></message>
<message><source>the check measurement</source>
<translation>kontrolní měření</translation></message>
<message><source>These measured points lie near two points of the map, so they were not judged. Pair them in PAIRS: {numbers}</source>
<translation>Tyto zaměřené body leží blízko dvou bodů mapy, a proto nebyly posouzeny. Přiřaďte je v PAIRS: {numbers}</translation></message>
<message><source>Write the station, its orientation, = and the corners, as in 4001 4002 = 675-442 675-456.</source>
<translation>Napište stanovisko, jeho orientaci, = a lomové body, např. 4001 4002 = 675-442 675-456.</translation></message>
<message><source>The station {number} has no height, so its distances assume {height:g} m. Each 100 m changes a distance by 1.6 mm in 100 m.</source>
<translation>Stanovisko {number} nemá výšku, délky proto předpokládají {height:g} m. Každých 100 m změní délku o 1,6 mm na 100 m.</translation></message>
<message><source>The change file gives these old points their measured places: {numbers}. The office's import may warn that they exist, and the office decides which to keep.</source>
<translation>Návrh změny dává těmto dosavadním bodům zaměřené souřadnice polohy: {numbers}. Import na úřadě může upozornit, že body existují, a úřad rozhodne, které souřadnice ponechá.</translation></message>
<message><source>No old point gets a measured place. That takes a quality code worse than 3, and a check measurement within its limit.</source>
<translation>Žádný dosavadní bod nedostane souřadnice polohy. K tomu je třeba kód kvality horší než 3 a vyhovující kontrolní měření.</translation></message>
<message><source>The export has only a part of the outline of {names}, so corners are missing.</source>
<translation>Export má jen část obvodu parcel {names}, takže některé lomové body chybějí.</translation></message>
<message><source>The export does not name every parcel that meets in these corners: {numbers}. Look the neighbours up, since their owners must be invited too.</source>
<translation>Export neuvádí všechny parcely, které se stýkají v těchto bodech: {numbers}. Sousední parcely dohledejte, protože i jejich vlastníci musí být pozváni.</translation></message>
<message><source>These corners are set out from the map's coordinates, though their surveyed ones differ: {numbers}</source>
<translation>Tyto body se vytyčují ze souřadnic obrazu, ačkoli jejich souřadnice polohy se liší: {numbers}</translation></message>
<message><source>These corners are set out from their surveyed coordinates, which differ from the map's: {numbers}</source>
<translation>Tyto body se vytyčují ze souřadnic polohy, které se liší od souřadnic obrazu: {numbers}</translation></message>
<message><source>The corners {start} and {end} are {length:.2f} m apart. Marks may be at most 200 m apart (§ 91(3)), so mark the boundary between them too.</source>
<translation>Body {start} a {end} jsou od sebe {length:.2f} m. Hraniční znaky smějí být nejvýše 200 m od sebe (§ 91 odst. 3), označte proto hranici i mezi nimi.</translation></message>
<message><source>These corners have no check measurement or measured length yet (§ 88(2)): {numbers}</source>
<translation>Tyto body zatím nemají kontrolní zaměření ani oměrnou míru (§ 88 odst. 2): {numbers}</translation></message>
<message><source>These marks are within the limit of their corners' quality codes, but further off than a survey with the code 3 may be. Check them: {numbers}</source>
<translation>Tyto znaky vyhovují kódu kvality svých bodů, ale jsou dál, než dovoluje měření s kódem 3. Zkontrolujte je: {numbers}</translation></message>
<message><source>These lengths are within the limit of their corners' quality codes, but differ by more than a survey with the code 3 may. Check them: {numbers}</source>
<translation>Tyto délky vyhovují kódu kvality svých bodů, ale liší se víc, než dovoluje měření s kódem 3. Zkontrolujte je: {numbers}</translation></message>
<message><source>These points have exactly the coordinates of the design. Check that they were measured: {numbers}</source>
<translation>Tyto body mají přesně souřadnice z projektu. Ověřte, že byly zaměřeny: {numbers}</translation></message>
<message><source>Name the corners to set out in NUMBERS, as in 675-442 or parcel: 743/1.</source>
<translation>Uveďte vytyčované body v NUMBERS, např. 675-442 nebo parcela: 743/1.</translation></message>
<message><source>Before a colon, write parcel or between, as in between: 743/1 839.</source>
<translation>Před dvojtečku napište parcela nebo mezi, např. mezi: 743/1 839.</translation></message>
<message><source>The export has no single point {number}. Write a corner with its survey record, as in 675-442, or a whole parcel as in parcel: 839.</source>
<translation>V exportu není jednoznačný bod {number}. Pište lomový bod s číslem ZPMZ, např. 675-442, nebo celou parcelu, např. parcela: 839.</translation></message>
<message><source>Name two parcels, as in between: 743/1 839.</source>
<translation>Uveďte dvě parcely, např. mezi: 743/1 839.</translation></message>
<message><source>The parcel {name} has no common boundary with {names}.</source>
<translation>Parcela {name} nemá společnou hranici s {names}.</translation></message>
<message><source>The point {number} is on no parcel's boundary in the export.</source>
<translation>Bod {number} neleží v exportu na hranici žádné parcely.</translation></message>
<message><source>The table stops at {count} rows; the output has all.</source>
<translation>Tabulka je zkrácena (počet řádků: {count}); výstup obsahuje všechny.</translation></message>
<message><source>Point</source>
<translation>Bod</translation></message>
<message><source>Quality code</source>
<translation>Kód kvality</translation></message>
<message><source>Note</source>
<translation>Poznámka</translation></message>
<message><source>Checks</source>
<translation>Kontroly</translation></message>
<message><source>Check</source>
<translation>Kontrola</translation></message>
<message><source>Value</source>
<translation>Hodnota</translation></message>
<message><source>Limit</source>
<translation>Mez</translation></message>
<message><source>Unit</source>
<translation>Jednotka</translation></message>
<message><source>Verdict</source>
<translation>Hodnocení</translation></message>
<message><source>The scale 1:{scale} cannot be drawn. Choose one from 1:{largest} to 1:{smallest}, or leave it empty.</source>
<translation>V měřítku 1:{scale} kreslit nelze. Zvolte měřítko od 1:{largest} do 1:{smallest}, nebo je nevyplňujte.</translation></message>
<message><source>The paper “{paper}” is not known. Choose one of {papers}.</source>
<translation>Formát papíru „{paper}“ není znám. Zvolte jeden z těchto: {papers}.</translation></message>
<message><source>The moved labels were saved by a newer version of the plugin. Update the plugin, or clear them.</source>
<translation>Přesunuté popisy uložila novější verze zásuvného modulu. Aktualizujte modul, nebo je vymažte.</translation></message>
<message><source>Line {line} of the moved labels cannot be read: “{text}”. Delete it, or write it like “{example}”.</source>
<translation>Řádek {line} přesunutých popisů nelze přečíst: „{text}“. Smažte jej, nebo jej zapište jako „{example}“.</translation></message>
<message><source>These labels found no room in the drawing: {labels}. Choose a larger scale or a larger paper.</source>
<translation>Pro tyto popisy není v kresbě místo: {labels}. Zvolte větší měřítko nebo větší papír.</translation></message>
<message><source>These labels were moved, but are no longer in the drawing: {labels}. Their moves are not used.</source>
<translation>Tyto popisy byly přesunuty, ale v kresbě už nejsou: {labels}. Jejich přesuny se nepoužijí.</translation></message>
<message><source>These labels were moved off the map or onto another moved label, so their moves are not used: {labels}. Move them again.</source>
<translation>Tyto popisy byly přesunuty mimo mapu nebo na jiný přesunutý popis, proto se jejich přesuny nepoužijí: {labels}. Přesuňte je znovu.</translation></message>
<message><source>At 1:{scale} the drawing would take more than {most} pages. Choose a smaller scale or a larger paper, and check that no point lies far from the others.</source>
<translation>V měřítku 1:{scale} by kresba zabrala více než {most} stran. Zvolte menší měřítko nebo větší papír a ověřte, že žádný bod neleží daleko od ostatních.</translation></message>
<message><source>“{code}” is not a type of this layer in version {version}. Choose one in the field code.</source>
<translation>„{code}“ není ve verzi {version} typem této vrstvy. Zvolte typ v poli code.</translation></message>
<message><source>It has no type. Choose one in the field code.</source>
<translation>Nemá typ. Vyberte jej v poli code (Typ objektu).</translation></message>
<message><source>Objects without {name}, which got the value {value}: {count}.</source>
<translation>Objekty bez atributu {name}, které dostaly hodnotu {value}: {count}.</translation></message>
<message><source>The decree bars this value from new data, so fill it in.</source>
<translation>Vyhláška tuto hodnotu u nových údajů nepřipouští, proto atribut vyplňte.</translation></message>
<message><source>These values do not belong to the type of their object, and are left out: {names}</source>
<translation>Tyto hodnoty nepatří k typu svého objektu a jsou vynechány: {names}</translation></message>
<message><source>The field {name} is empty. Fill it in.</source>
<translation>Pole {name} je prázdné. Vyplňte je.</translation></message>
<message><source>{name} cannot be {value}. Choose from {values}.</source>
<translation>{name} nemůže být {value}. Vyberte z hodnot {values}.</translation></message>
<message><source>{name} cannot be negative. Correct it.</source>
<translation>Hodnota {name} nemůže být záporná. Opravte ji.</translation></message>
<message><source>{name} may have {count} characters. Shorten it.</source>
<translation>Údaj {name} smí mít nejvýše {count} znaků. Zkraťte jej.</translation></message>
<message><source>An object without an ID was changed or deleted. Import the map again.</source>
<translation>Byl změněn nebo smazán objekt bez ID. Importujte mapu znovu.</translation></message>
<message><source>Draw it as OblastZmeny or OblastiKompletniZPS, or delete it.</source>
<translation>Nakreslete jej jako OblastZmeny nebo OblastiKompletniZPS, nebo jej smažte.</translation></message>
<message><source>A downloaded outline was edited, which is not written. Draw a new one, with the operation i to add it or d to take it away.</source>
<translation>Stažená oblast byla upravena, což se nezapisuje. Nakreslete novou, s operací i pro přidání nebo d pro odebrání.</translation></message>
<message><source>The change reaches beyond the download, as at {place}. What the map has there is not known. Download a larger area.</source>
<translation>Změna přesahuje stažené území, například v místě {place}. Co tam mapa obsahuje, není známo. Stáhněte větší území.</translation></message>
<message><source>The area of the change in the layer outlines is not one polygon around all that changes, so a new one was drawn.</source>
<translation>Oblast změny ve vrstvě outlines není jeden polygon kolem všeho, co se mění, proto byla nakreslena nová.</translation></message>
<message><source>The layers are empty. Draw the change, and save the edits.</source>
<translation>Vrstvy jsou prázdné. Nakreslete změnu a uložte úpravy.</translation></message>
<message><source>The file is compared with a catalogue of types, and is not validated by a schema.</source>
<translation>Soubor se porovnává s katalogem typů, podle schématu se nevaliduje.</translation></message>
<message><source>The file is of version {version}. A portal takes only the version in force, and regions already issue {present}.</source>
<translation>Soubor je ve verzi {version}. Portál přijímá jen platnou verzi a kraje už vydávají {present}.</translation></message>
<message><source>Records of roads and utilities (DI, TI) and derived polygons are not checked. The file has {count}.</source>
<translation>Záznamy dopravní a technické infrastruktury (DI, TI) a odvozené plochy se nekontrolují. Počet v souboru: {count}.</translation></message>
<message><source>A text that is left out is not told from an empty one.</source>
<translation>Vynechaný textový atribut se nerozlišuje od prázdného.</translation></message>
<message><source>The region's own extent and edits across its border are not checked.</source>
<translation>Území kraje a přeshraniční editace se nekontrolují.</translation></message>
<message><source>Which boundary may bound which face is not checked.</source>
<translation>Nekontroluje se, která hranice smí ohraničovat kterou plochu.</translation></message>
<message><source>Missing verticals are not looked for.</source>
<translation>Chybějící svislice se nehledají.</translation></message>
<message><source>The file holds no change, so all of it was checked as a state of the map.</source>
<translation>Soubor neobsahuje změny, proto byl celý zkontrolován jako stav mapy.</translation></message>
<message><source>Faces are checked only in areas of complete ZPS and within the download, and not those of bridges, tunnels, subways and underground objects.</source>
<translation>Plochy se kontrolují jen v oblastech kompletní ZPS a v rozsahu výdeje, a to bez mostů, tunelů, podchodů a podzemních objektů.</translation></message>
<message><source>Vertices outside the download are not checked, as it has no points there.</source>
<translation>Vrcholy mimo rozsah výdeje se nekontrolují, protože tam výdej nemá body.</translation></message>
<message><source>The state does not say its extent, so its own vertices are not checked.</source>
<translation>Stav neuvádí svůj rozsah, proto se jeho vlastní vrcholy nekontrolují.</translation></message>
<message><source>Without the state, the IDs and the former places are not checked, and the file's objects are compared only with each other. Give the download as STATE.</source>
<translation>Bez stavu se nekontrolují ID ani původní polohy a objekty souboru se porovnávají jen mezi sebou. Zadejte výdej jako STATE.</translation></message>
<message><source>It needs the state.</source>
<translation>Vyžaduje stažený stav.</translation></message>
<message><source>No closed boundary surrounds the definition point. Close the boundary.</source>
<translation>Definiční bod neleží v uzavřené hranici. Uzavřete ji.</translation></message>
<message><source>The boundary ends freely in an area of complete ZPS. Join it to another.</source>
<translation>Hranice má v oblasti kompletní ZPS volný konec. Napojte ji na jinou.</translation></message>
<message><source>The outline of the area of complete ZPS does not follow a boundary here. Draw it through the same vertices.</source>
<translation>Obvod oblasti kompletní ZPS zde nevede po hranici. Veďte jej stejnými vrcholy.</translation></message>
<message><source>A face has only {area} m², and must have over {least} m².</source>
<translation>Plocha má jen {area} m², musí mít více než {least} m².</translation></message>
<message><source>The face has no definition point. Add one.</source>
<translation>Plocha nemá definiční bod. Doplňte jej.</translation></message>
<message><source>The face has {count} definition points. Keep one.</source>
<translation>Plocha má více definičních bodů ({count}). Ponechte jeden.</translation></message>
<message><source>Two vertices in a row are the same. Delete one of them.</source>
<translation>Dva vrcholy po sobě jsou totožné. Jeden smažte.</translation></message>
<message><source>A vertical must be a line of its own with two points. Split the line here.</source>
<translation>Svislice musí být samostatná linie o dvou bodech. Linii zde rozdělte.</translation></message>
<message><source>A segment is only {length} m long.</source>
<translation>Úsek je dlouhý jen {length} m.</translation></message>
<message><source>The two lines are the same, in their heights too. Delete one of them.</source>
<translation>Obě linie jsou totožné i ve výškách. Jednu smažte.</translation></message>
<message><source>The two lines are the same in plan, and at most {step} m apart in height.</source>
<translation>Obě linie jsou v půdorysu totožné a výškově se liší nejvýše o {step} m.</translation></message>
<message><source>The line runs along itself. Draw that stretch once.</source>
<translation>Linie překrývá sama sebe. Nakreslete tento úsek jen jednou.</translation></message>
<message><source>The lines overlap in plan. Keep one line on the stretch that they share.</source>
<translation>Linie se v půdorysu překrývají. Na společném úseku ponechte jen jednu.</translation></message>
<message><source>The line crosses or touches itself. Split it here, or correct it.</source>
<translation>Linie kříží sama sebe nebo se sama sebe dotýká. Rozdělte ji zde, nebo ji opravte.</translation></message>
<message><source>Lines of one level may meet only at their ends. Split them here.</source>
<translation>Linie jedné úrovně se smějí stýkat jen svými konci. Rozdělte je zde.</translation></message>
<message><source>The detail point must be at level {level}, which is the nearest to the surface of those that use it.</source>
<translation>Podrobný bod musí být v úrovni {level}, která je z úrovní jeho objektů nejblíže povrchu.</translation></message>
<message><source>There is no detail point at this vertex. Add one.</source>
<translation>V tomto vrcholu není podrobný bod. Doplňte jej.</translation></message>
<message><source>The detail point at this vertex has another height, {height} m. Take that height, or add a point.</source>
<translation>Podrobný bod v tomto vrcholu má jinou výšku, {height} m. Převezměte ji, nebo doplňte bod.</translation></message>
<message><source>The detail point at this vertex is neither deleted nor used again. Delete it, unless another object of the map uses it.</source>
<translation>Podrobný bod v tomto vrcholu se neruší ani znovu nepoužívá. Zrušte jej, pokud jej nepoužívá jiný objekt mapy.</translation></message>
<message><source>No line or point object uses the detail point. Delete it.</source>
<translation>Podrobný bod není použit žádnou linií ani bodovým objektem. Zrušte jej.</translation></message>
<message><source>The two points are at the same place. Delete one of them.</source>
<translation>Oba body leží na stejném místě. Jeden smažte.</translation></message>
<message><source>The points are only {gap} m apart.</source>
<translation>Body jsou od sebe jen {gap} m.</translation></message>
<message><source>The detail point is {gap} m from the line in plan, but is no vertex of it.</source>
<translation>Podrobný bod leží v půdorysu {gap} m od linie, ale není jejím vrcholem.</translation></message>
<message><source>Version {version} has no type {code}. Choose another type.</source>
<translation>Verze {version} nemá typ {code}. Zvolte jiný typ.</translation></message>
<message><source>The record is no insert, update or deletion. Leave it out.</source>
<translation>Záznam není vložením, změnou ani zrušením. Vynechte jej.</translation></message>
<message><source>The region derives polygons. Hand in boundaries and a definition point.</source>
<translation>Plochy odvozuje kraj. Předejte hranice a definiční bod.</translation></message>
<message><source>The file has no area of the change. Draw one around all that changes.</source>
<translation>Soubor nemá oblast změny. Nakreslete ji kolem všeho, co se mění.</translation></message>
<message><source>These details of the submission are empty: {names}.</source>
<translation>Tyto údaje o podání jsou prázdné: {names}.</translation></message>
<message><source>It is not within the area of the change. Enlarge the area.</source>
<translation>Objekt neleží celý v oblasti změny. Zvětšete ji.</translation></message>
<message><source>Its former place is not within the area of the change. Enlarge the area.</source>
<translation>Původní poloha objektu neleží v oblasti změny. Zvětšete oblast.</translation></message>
<message><source>The change reaches beyond the download, where it cannot be checked. Download a larger area.</source>
<translation>Změna zasahuje mimo výdej, kde ji nelze zkontrolovat. Stáhněte větší území.</translation></message>
<message><source>These attributes are missing: {names}. Fill them in.</source>
<translation>Chybějí tyto atributy: {names}. Vyplňte je.</translation></message>
<message><source>This type has no attribute {name}. Leave it out.</source>
<translation>Tento typ nemá atribut {name}. Vynechte jej.</translation></message>
<message><source>{name} cannot be “{value}”. Choose an allowed value.</source>
<translation>{name} nemůže být „{value}“. Zvolte povolenou hodnotu.</translation></message>
<message><source>A new detail point must be of accuracy class 3 or better.</source>
<translation>Nový podrobný bod musí mít třídu přesnosti 3 nebo lepší.</translation></message>
<message><source>{names} is “nezjištěno”, which the decree allows only for data taken over from the map. Choose a value if you know it.</source>
<translation>{names} je „nezjištěno“, což vyhláška dovoluje jen u údajů převzatých z mapy. Znáte-li hodnotu, zvolte ji.</translation></message>
<message><source>It has no geometry. Draw it.</source>
<translation>Objekt nemá geometrii. Nakreslete ji.</translation></message>
<message><source>It must be a single point or a single line, as its type says. Draw it again.</source>
<translation>Objekt musí být podle svého typu jediný bod, nebo jediná linie. Nakreslete jej znovu.</translation></message>
<message><source>A coordinate has more than two decimals. Round it to centimetres.</source>
<translation>Souřadnice má více než dvě desetinná místa. Zaokrouhlete ji na centimetry.</translation></message>
<message><source>It lies outside Czechia. Coordinates must be negative, with east first.</source>
<translation>Objekt leží mimo Česko. Souřadnice musí být záporné, v pořadí −Y, −X.</translation></message>
<message><source>A height is missing, or is not from {lowest} to {highest} m. Give it in Bpv.</source>
<translation>Výška chybí, nebo není od {lowest} do {highest} m. Zadejte ji v Bpv.</translation></message>
<message><source>It has an arc. Replace that with straight segments.</source>
<translation>Objekt obsahuje oblouk. Nahraďte jej úsečkami.</translation></message>
<message><source>An update or a deletion needs the ID of its object.</source>
<translation>Změna nebo zrušení musí uvádět ID objektu.</translation></message>
<message><source>The file changes this object more than once. Keep one of the records.</source>
<translation>Soubor mění tento objekt vícekrát. Ponechte jeden záznam.</translation></message>
<message><source>The state has no object with this ID. Download the present state.</source>
<translation>Stav nemá objekt s tímto ID. Stáhněte aktuální stav.</translation></message>
<message><source>In the state, this ID is a “{name}”. To change a type, delete the object and insert a new one.</source>
<translation>Ve stavu má toto ID typ „{name}“. Typ změníte tak, že objekt zrušíte a vložíte nový.</translation></message>
<message><source>The state has the deleted object elsewhere. Download the present state.</source>
<translation>Rušený objekt leží ve stavu jinde. Stáhněte aktuální stav.</translation></message>
<message><source>Types and structure of the file</source>
<translation>Typy a struktura souboru</translation></message>
<message><source>The area of the change exists</source>
<translation>Existence oblasti změny</translation></message>
<message><source>Kinds of geometry</source>
<translation>Druhy geometrie</translation></message>
<message><source>Range of coordinates and heights</source>
<translation>Rozsah souřadnic a výšek</translation></message>
<message><source>Coordinates in whole centimetres</source>
<translation>Souřadnice na celé centimetry</translation></message>
<message><source>Objects within the area of the change</source>
<translation>Umístění objektů v oblasti změny</translation></message>
<message><source>Attributes and IDs</source>
<translation>Atributy a ID</translation></message>
<message><source>Vertices on detail points</source>
<translation>Vrcholy na podrobných bodech</translation></message>
<message><source>Overlapping lines</source>
<translation>Překryv linií</translation></message>
<message><source>Crossing lines</source>
<translation>Křížení linií</translation></message>
<message><source>Lines that cross themselves</source>
<translation>Samokřížení linií</translation></message>
<message><source>Segments without length</source>
<translation>Úseky nulové délky</translation></message>
<message><source>Duplicate lines</source>
<translation>Duplicitní linie</translation></message>
<message><source>Free ends of boundaries</source>
<translation>Volné konce hranic</translation></message>
<message><source>Duplicate points</source>
<translation>Duplicitní body</translation></message>
<message><source>Points close together</source>
<translation>Blízkost bodů</translation></message>
<message><source>Short segments</source>
<translation>Krátké úseky</translation></message>
<message><source>Unused detail points</source>
<translation>Volné podrobné body</translation></message>
<message><source>Outlines of areas of complete ZPS</source>
<translation>Obvody oblastí kompletní ZPS</translation></message>
<message><source>Detail points close to a line</source>
<translation>Podrobné body blízko linie</translation></message>
<message><source>Very small faces</source>
<translation>Příliš malé plochy</translation></message>
<message><source>Faces with several definition points</source>
<translation>Plochy s více definičními body</translation></message>
<message><source>Faces without a definition point</source>
<translation>Plochy bez definičního bodu</translation></message>
<message><source>Kinds of boundaries around a face</source>
<translation>Druhy hranic kolem plochy</translation></message>
<message><source>Definition points without a face</source>
<translation>Definiční body bez plochy</translation></message>
<message><source>Vertical lines</source>
<translation>Svislice</translation></message>
<message><source>The change against the download</source>
<translation>Soulad změny s výdejem</translation></message>
<message><source>{name} (new)</source>
<translation>{name} (nový objekt)</translation></message>
<message><source>New detail points must be of class 3, and were given it although their line is worse. Check that they deserve it:</source>
<translation>Nové podrobné body musí mít třídu přesnosti 3 a dostaly ji, ačkoli jejich linie je horší. Ověřte, že jí vyhovují:</translation></message>
<message><source>The detail points at these places may be left unused, but are not in the download, and so cannot be deleted. Download a larger area:</source>
<translation>Podrobné body v těchto místech mohou zůstat volné, ale nejsou ve stažených datech, a proto je nelze smazat. Stáhněte větší území:</translation></message>
<message><source>VyskaNaTerenu of these spot heights differs from their Z, and is replaced by it. To change a height, type the Z in the vertex editor:</source>
<translation>VyskaNaTerenu těchto výškových bodů se liší od jejich Z a je jím nahrazena. Výšku změníte zadáním Z v editoru vrcholů:</translation></message>
<message><source>A second detail point at each of these places is left out:</source>
<translation>Druhý podrobný bod v každém z těchto míst je vynechán:</translation></message>
<message><source>These detail points are still used, and so are not deleted:</source>
<translation>Tyto podrobné body se stále používají, a proto se nemažou:</translation></message>
<message><source>A detail point does not take its lines along. To move it or to change its height, edit the vertices of its lines too.</source>
<translation>Podrobný bod s sebou své linie neposouvá. Chcete-li jej posunout nebo změnit jeho výšku, upravte i vrcholy jeho linií.</translation></message>
<message><source>The ID {id} is not in the download. If the object is new, clear its dtm_id.</source>
<translation>ID {id} ve stažených datech není. Je-li objekt nový, vymažte jeho dtm_id.</translation></message>
<message><source>Changes of these types are not written, since the region derives the areas, and roads and utilities come from their owners: {names}.</source>
<translation>Změny těchto typů se nezapisují, protože plochy odvozuje kraj a dopravní a technickou infrastrukturu předávají její vlastníci: {names}.</translation></message>
<message><source>STATE has none of the objects that were imported into the layers, so it is of another place. Choose the download of this one, or leave it empty.</source>
<translation>STATE neobsahuje žádný z objektů importovaných do vrstev, je tedy z jiného místa. Vyberte výdej tohoto místa, nebo jej nechte prázdný.</translation></message>
<message><source>These changed objects are missing from STATE, or are different there: {ids}. Choose the download that was imported, or import the new one and repeat these changes.</source>
<translation>Tyto změněné objekty v STATE chybějí nebo se tam liší: {ids}. Zvolte data, která byla importována, nebo importujte nová a tyto změny zopakujte.</translation></message>
<message><source>Features of the drawing that become inserts: {count}. Already in the map: {repeated}.</source>
<translation>Prvky kresby, které se vkládají: {count}. Již v mapě: {repeated}.</translation></message>
<message><source>These codes of the drawing have no type in the column dtm of the code table, and are not written: {codes}</source>
<translation>Tyto kódy kresby nemají typ ve sloupci dtm tabulky kódů a nezapisují se: {codes}</translation></message>
<message><source>The code table has “{cell}” in the column dtm of “{code}”. Write the number of a type with that geometry, and then its attributes, as in 162 DruhPlotu=2.</source>
<translation>Tabulka kódů má u kódu „{code}“ ve sloupci dtm „{cell}“. Zapište číslo typu s touto geometrií a za ně jeho atributy, například 162 DruhPlotu=2.</translation></message>
<message><source>The vertex at {place} has no height, or several points lie there. Snap it to a point of the job, or type its Z in the vertex editor.</source>
<translation>Vrchol v místě {place} nemá výšku, nebo tam leží více bodů. Přichyťte jej k bodu zakázky, nebo zadejte jeho Z v editoru vrcholů.</translation></message>
<message><source>It has no geometry, or no length. Draw it again, or delete it.</source>
<translation>Nemá geometrii nebo má nulovou délku. Nakreslete jej znovu, nebo jej smažte.</translation></message>
<message><source>These vertices have another height than the surveyed point at their place, and keep their own: {places}</source>
<translation>Tyto vrcholy mají jinou výšku než zaměřený bod v jejich místě a ponechávají si svou: {places}</translation></message>
<message><source>These vertices were moved or copied, and still have the height of their former place: {places}. Snap them to points of the job, or type their Z in the vertex editor.</source>
<translation>Tyto vrcholy byly posunuty nebo zkopírovány a mají stále výšku z původního místa: {places}. Přichyťte je k bodům zakázky, nebo jejich Z zadejte v editoru vrcholů.</translation></message>
<message><source>These identical points have the very coordinates and height of the map's own points, so they test nothing: {places}. Put them where you surveyed them.</source>
<translation>Tyto identické body mají přesně souřadnice i výšku bodů mapy, takže nic neověřují: {places}. Umístěte je tam, kde jste je zaměřili.</translation></message>
<message><source>The downloaded map has no detail point within {reach} m of these identical points, so they are not tested: {numbers}. Check them, and the download.</source>
<translation>Stažená mapa nemá do {reach} m od těchto identických bodů žádný podrobný bod, proto se netestují: {numbers}. Zkontrolujte je i výdej.</translation></message>
<message><source>These identical points differ from the map by more than the limit: {numbers}.</source>
<translation>Tyto identické body se od mapy liší o více než mezní odchylku: {numbers}.</translation></message>
<message><source>Identical points: {count}. Sxy is {s_xy} m (limit {most_xy} m), and Sh is {s_h} m (limit {most_h} m).</source>
<translation>Identické body: {count}. Sxy je {s_xy} m (mez {most_xy} m) a Sh je {s_h} m (mez {most_h} m).</translation></message>
<message><source>The change has no identical points, so the technical report cannot assess how the survey fits the map, as the decree demands. Add points of the type “identický bod” where you surveyed the map's points again.</source>
<translation>Změna nemá identické body, takže technická zpráva nemůže posoudit návaznost zaměření na mapu, jak žádá vyhláška. Přidejte body typu „identický bod“ tam, kde jste body mapy znovu zaměřili.</translation></message>
<message><source>The coordinate list has each of these numbers at several places: {numbers}. Give the points numbers of their own in CisloBodu.</source>
<translation>Seznam souřadnic má každé z těchto čísel na více místech: {numbers}. Dejte bodům vlastní čísla v CisloBodu.</translation></message>
<message><source>{layer}, feature {id}</source>
<translation>{layer}, prvek {id}</translation></message>
<message><source>Further faults: {count}.</source>
<translation>Počet dalších chyb: {count}.</translation></message>
<message><source>Slope (°)</source>
<translation>Sklon (°)</translation></message>
<message><source>Aspect (°)</source>
<translation>Orientace svahu (°)</translation></message>
<message><source>Index contour</source>
<translation>Zdůrazněná vrstevnice</translation></message>
<message><source>Origin</source>
<translation>Původ</translation></message>
<message><source>Source of the height</source>
<translation>Původ výšky</translation></message>
<message><source>Number as last stored</source>
<translation>Číslo při posledním uložení</translation></message>
<message><source>Method</source>
<translation>Metoda</translation></message>
<message><source>Source</source>
<translation>Zdroj</translation></message>
<message><source>Step</source>
<translation>Krok</translation></message>
<message><source>Full number</source>
<translation>Úplné číslo</translation></message>
<message><source>Own number</source>
<translation>Vlastní číslo</translation></message>
<message><source>Kind of point</source>
<translation>Druh bodu</translation></message>
<message><source>Triangulation sheet</source>
<translation>Triangulační list</translation></message>
<message><source>Line</source>
<translation>Řádek</translation></message>
<message><source>Text of the line</source>
<translation>Text řádku</translation></message>
<message><source>Reason</source>
<translation>Důvod</translation></message>
<message><source>Field book</source>
<translation>Zápisník</translation></message>
<message><source>Set-up</source>
<translation>Postavení</translation></message>
<message><source>Use</source>
<translation>Použít</translation></message>
<message><source>Station</source>
<translation>Stanovisko</translation></message>
<message><source>Instrument height (m)</source>
<translation>Výška přístroje (m)</translation></message>
<message><source>Target</source>
<translation>Cíl</translation></message>
<message><source>Role</source>
<translation>Úloha</translation></message>
<message><source>Zenith (gon)</source>
<translation>Zenitový úhel (gon)</translation></message>
<message><source>Slope distance (m)</source>
<translation>Šikmá délka (m)</translation></message>
<message><source>Horizontal distance (m)</source>
<translation>Vodorovná délka (m)</translation></message>
<message><source>Height difference (m)</source>
<translation>Převýšení (m)</translation></message>
<message><source>Target height (m)</source>
<translation>Výška cíle (m)</translation></message>
<message><source>Chainage or extension (m)</source>
<translation>Staničení či doměrek (m)</translation></message>
<message><source>Across (m)</source>
<translation>Kolmice (m)</translation></message>
<message><source>Code</source>
<translation>Kód</translation></message>
<message><source>Points</source>
<translation>Body</translation></message>
<message><source>Kind of feature</source>
<translation>Druh prvku</translation></message>
<message><source>Symbol</source>
<translation>Značka</translation></message>
<message><source>Colour</source>
<translation>Barva</translation></message>
<message><source>In the terrain model</source>
<translation>V modelu terénu</translation></message>
<message><source>Label</source>
<translation>Popis</translation></message>
<message><source>Rotation (°)</source>
<translation>Natočení (°)</translation></message>
<message><source>ID in the technical map</source>
<translation>ID v technické mapě</translation></message>
<message><source>Keyed bearing (gon)</source>
<translation>Zadaný směrník (gon)</translation></message>
<message><source>As read</source>
<translation>Původně</translation></message>
<message><source>Orientation</source>
<translation>Orientace</translation></message>
<message><source>Start</source>
<translation>Začátek</translation></message>
<message><source>End</source>
<translation>Konec</translation></message>
<message><source>Bearing (gon)</source>
<translation>Směrník (gon)</translation></message>
<message><source>Direction (gon)</source>
<translation>Směr (gon)</translation></message>
<message><source>Distance (m)</source>
<translation>Délka (m)</translation></message>
<message><source>On the ground (m)</source>
<translation>V terénu (m)</translation></message>
<message><source>Chainage (m)</source>
<translation>Staničení (m)</translation></message>
<message><source>Name</source>
<translation>Název</translation></message>
<message><source>Standard error (m)</source>
<translation>Střední chyba (m)</translation></message>
<message><source>Length (m)</source>
<translation>Délka (m)</translation></message>
<message><source>Radius (m)</source>
<translation>Poloměr (m)</translation></message>
<message><source>Central angle (gon)</source>
<translation>Středový úhel (gon)</translation></message>
<message><source>Tangent length (m)</source>
<translation>Délka tečny (m)</translation></message>
<message><source>External distance (m)</source>
<translation>Vzdálenost vrcholu od oblouku (m)</translation></message>
<message><source>Angle from the start (gon)</source>
<translation>Úhel ze začátku (gon)</translation></message>
<message><source>Distance from the start (m)</source>
<translation>Délka ze začátku (m)</translation></message>
<message><source>Angle, instrument moved (gon)</source>
<translation>Úhel při přenášení (gon)</translation></message>
<message><source>Distance, instrument moved (m)</source>
<translation>Délka při přenášení (m)</translation></message>
<message><source>Along the tangent (m)</source>
<translation>Po tečně (m)</translation></message>
<message><source>From the tangent (m)</source>
<translation>Kolmice od tečny (m)</translation></message>
<message><source>Along the chord (m)</source>
<translation>Po tětivě (m)</translation></message>
<message><source>From the chord (m)</source>
<translation>Kolmice od tětivy (m)</translation></message>
<message><source>Parcel</source>
<translation>Parcela</translation></message>
<message><source>Area from coordinates (m²)</source>
<translation>Výměra ze souřadnic (m²)</translation></message>
<message><source>Rounded area (m²)</source>
<translation>Zaokrouhlená výměra (m²)</translation></message>
<message><source>Correction (m²)</source>
<translation>Oprava (m²)</translation></message>
<message><source>Final area (m²)</source>
<translation>Konečná výměra (m²)</translation></message>
<message><source>Standard error (m²)</source>
<translation>Střední chyba (m²)</translation></message>
<message><source>Difference (m²)</source>
<translation>Rozdíl (m²)</translation></message>
<message><source>Limit (m²)</source>
<translation>Mezní odchylka (m²)</translation></message>
<message><source>Within the limit</source>
<translation>V mezní odchylce</translation></message>
<message><source>Area on the ground (m²)</source>
<translation>Plocha v terénu (m²)</translation></message>
<message><source>Reduced (m)</source>
<translation>Redukováno (m)</translation></message>
<message><source>From coordinates (m)</source>
<translation>Ze souřadnic (m)</translation></message>
<message><source>Difference (m)</source>
<translation>Rozdíl (m)</translation></message>
<message><source>Perimeter (m)</source>
<translation>Obvod (m)</translation></message>
<message><source>Within the tolerances</source>
<translation>V tolerancích</translation></message>
<message><source>Measured point</source>
<translation>Zaměřený bod</translation></message>
<message><source>Position difference (m)</source>
<translation>Polohová odchylka (m)</translation></message>
<message><source>Error (m)</source>
<translation>Chyba (m)</translation></message>
<message><source>Limit (m)</source>
<translation>Mezní odchylka (m)</translation></message>
<message><source>Series</source>
<translation>Klad</translation></message>
<message><source>Scale</source>
<translation>Měřítko</translation></message>
<message><source>Parent sheet</source>
<translation>Nadřazený list</translation></message>
<message><source>Number</source>
<translation>Číslo</translation></message>
<message><source>File</source>
<translation>Soubor</translation></message>
<message><source>To the north</source>
<translation>Na severu</translation></message>
<message><source>To the east</source>
<translation>Na východě</translation></message>
<message><source>To the south</source>
<translation>Na jihu</translation></message>
<message><source>To the west</source>
<translation>Na západě</translation></message>
<message><source>Latitude (°)</source>
<translation>Zeměpisná šířka (°)</translation></message>
<message><source>Longitude (°)</source>
<translation>Zeměpisná délka (°)</translation></message>
<message><source>Latitude (° ′ ″)</source>
<translation>Zeměpisná šířka (° ′ ″)</translation></message>
<message><source>Longitude (° ′ ″)</source>
<translation>Zeměpisná délka (° ′ ″)</translation></message>
<message><source>Latitude on Bessel's ellipsoid (°)</source>
<translation>Šířka na Besselově elipsoidu (°)</translation></message>
<message><source>Longitude on Bessel's ellipsoid (°)</source>
<translation>Délka na Besselově elipsoidu (°)</translation></message>
<message><source>UTM zone</source>
<translation>Zóna UTM</translation></message>
<message><source>Scale factor</source>
<translation>Měřítkový koeficient</translation></message>
<message><source>Meridian convergence (°)</source>
<translation>Meridiánová konvergence (°)</translation></message>
<message><source>Correction of distances (cm/km)</source>
<translation>Oprava délek (cm/km)</translation></message>
<message><source>Layer</source>
<translation>Vrstva</translation></message>
<message><source>Outcome</source>
<translation>Výsledek</translation></message>
<message><source>Source CRS</source>
<translation>Zdrojový SRS</translation></message>
<message><source>Count</source>
<translation>Počet</translation></message>
<message><source>In the mean</source>
<translation>V průměru</translation></message>
<message><source>Gap (min)</source>
<translation>Odstup (min)</translation></message>
<message><source>Solution</source>
<translation>Řešení</translation></message>
<message><source>Duration (s)</source>
<translation>Doba (s)</translation></message>
<message><source>Records</source>
<translation>Záznamy</translation></message>
<message><source>Satellites</source>
<translation>Družice</translation></message>
<message><source>Precision in plan (m)</source>
<translation>Polohová přesnost (m)</translation></message>
<message><source>Antenna height (m)</source>
<translation>Výška antény (m)</translation></message>
<message><source>Mount point</source>
<translation>Přístupový bod</translation></message>
<message><source>Check dY (m)</source>
<translation>Kontrola dY (m)</translation></message>
<message><source>Check dX (m)</source>
<translation>Kontrola dX (m)</translation></message>
<message><source>Check dH (m)</source>
<translation>Kontrola dH (m)</translation></message>
<message><source>Registered area (m²)</source>
<translation>Dosavadní výměra (m²)</translation></message>
<message><source>Area code</source>
<translation>Kód způsobu určení výměry</translation></message>
<message><source>Kind of land</source>
<translation>Druh pozemku</translation></message>
<message><source>Use of land</source>
<translation>Způsob využití pozemku</translation></message>
<message><source>Title sheet</source>
<translation>List vlastnictví</translation></message>
<message><source>Building</source>
<translation>Stavba</translation></message>
<message><source>Name of the cadastral area</source>
<translation>Název katastrálního území</translation></message>
<message><source>Highest known subdivision</source>
<translation>Nejvyšší známé poddělení</translation></message>
<message><source>Reserved numbers</source>
<translation>Rezervovaná čísla</translation></message>
<message><source>Register of ownership</source>
<translation>Evidence vlastnictví</translation></message>
<message><source>House number</source>
<translation>Číslo domovní</translation></message>
<message><source>Use of the building</source>
<translation>Způsob využití stavby</translation></message>
<message><source>Kind of line</source>
<translation>Druh linie</translation></message>
<message><source>Meaning</source>
<translation>Význam</translation></message>
<message><source>Surveyed Y (m)</source>
<translation>Y polohy (m)</translation></message>
<message><source>Surveyed X (m)</source>
<translation>X polohy (m)</translation></message>
<message><source>Boundary mark</source>
<translation>Hraniční znak</translation></message>
<message><source>Area cut off (m²)</source>
<translation>Oddělená výměra (m²)</translation></message>
<message><source>Area left (m²)</source>
<translation>Zbývající výměra (m²)</translation></message>
<message><source>Letter of the part</source>
<translation>Označení dílu</translation></message>
<message><source>Parcels that meet here</source>
<translation>Stýkající se parcely</translation></message>
<message><source>A neighbour is not in the export</source>
<translation>Sousední parcela není v exportu</translation></message>
<message><source>Old parcel</source>
<translation>Dosavadní parcela</translation></message>
<message><source>Whole parcel</source>
<translation>Celá parcela</translation></message>
<message><source>State</source>
<translation>Stav</translation></message>
<message><source>Severity</source>
<translation>Závažnost</translation></message>
<message><source>Message</source>
<translation>Zpráva</translation></message>
<message><source>Mean coordinate error (m)</source>
<translation>Střední souřadnicová chyba (m)</translation></message>
<message><source>Major half-axis (m)</source>
<translation>Hlavní poloosa (m)</translation></message>
<message><source>Minor half-axis (m)</source>
<translation>Vedlejší poloosa (m)</translation></message>
<message><source>Direction of the major axis (gon)</source>
<translation>Směrník hlavní poloosy (gon)</translation></message>
<message><source>Enlargement</source>
<translation>Zvětšení</translation></message>
<message><source>Kind of observation</source>
<translation>Druh měření</translation></message>
<message><source>Back-sight</source>
<translation>Levý cíl</translation></message>
<message><source>Value (m, gon)</source>
<translation>Hodnota (m, gon)</translation></message>
<message><source>Stated deviation (mm, cc)</source>
<translation>Zadaná směrodatná odchylka (mm, cc)</translation></message>
<message><source>Residual (mm, cc)</source>
<translation>Oprava (mm, cc)</translation></message>
<message><source>Redundancy number</source>
<translation>Redundance</translation></message>
<message><source>Standardised residual</source>
<translation>Normovaná oprava</translation></message>
<message><source>Estimated error (mm, cc)</source>
<translation>Odhad chyby (mm, cc)</translation></message>
<message><source>Grade</source>
<translation>Hodnocení</translation></message>
<message><source>Earthwork</source>
<translation>Zemní práce</translation></message>
<message><source>Volume (m³)</source>
<translation>Objem (m³)</translation></message>
<message><source>Area in plan (m²)</source>
<translation>Půdorysná plocha (m²)</translation></message>
<message><source>Greatest depth (m)</source>
<translation>Největší mocnost (m)</translation></message>
<message><source>Cross-section</source>
<translation>Příčný řez</translation></message>
<message><source>Stretch</source>
<translation>Úsek</translation></message>
<message><source>Why the point is there</source>
<translation>Důvod vložení bodu</translation></message>
<message><source>Alignment</source>
<translation>Trasa</translation></message>
<message><source>Offset (m)</source>
<translation>Kolmice (m)</translation></message>
<message><source>Element no.</source>
<translation>Pořadí prvku</translation></message>
<message><source>Kind</source>
<translation>Druh</translation></message>
<message><source>Parameter A (m)</source>
<translation>Parametr A (m)</translation></message>
<message><source>Radius at the start (m)</source>
<translation>Poloměr na začátku (m)</translation></message>
<message><source>Radius at the end (m)</source>
<translation>Poloměr na konci (m)</translation></message>
<message><source>Format version</source>
<translation>Verze formátu</translation></message>
<message><source>Angle from the end (gon)</source>
<translation>Úhel z konce (gon)</translation></message>
<message><source>Distance from the end (m)</source>
<translation>Délka z konce (m)</translation></message>
<message><source>Along the end tangent (m)</source>
<translation>Po koncové tečně (m)</translation></message>
<message><source>From the end tangent (m)</source>
<translation>Kolmice od koncové tečny (m)</translation></message>
<message><source>Sight</source>
<translation>Záměra</translation></message>
<message><source>Measured height (m)</source>
<translation>Měřená výška (m)</translation></message>
<message><source>Known height (m)</source>
<translation>Daná výška (m)</translation></message>
<message><source>Instrument's height (m)</source>
<translation>Výška z přístroje (m)</translation></message>
<message><source>given</source>
<translation>daný</translation></message>
<message><source>computed</source>
<translation>vypočtený</translation></message>
<message><source>orientation</source>
<translation>orientace</translation></message>
<message><source>detail</source>
<translation>podrobný</translation></message>
<message><source>rejected</source>
<translation>vyřazeno</translation></message>
<message><source>trigonometric</source>
<translation>trigonometrický</translation></message>
<message><source>densification</source>
<translation>zhušťovací</translation></message>
<message><source>associated</source>
<translation>přidružený</translation></message>
<message><source>control</source>
<translation>bod PPBP</translation></message>
<message><source>auxiliary</source>
<translation>pomocný</translation></message>
<message><source>passed</source>
<translation>vyhovuje</translation></message>
<message><source>not known</source>
<translation>není známo</translation></message>
<message><source>needs another check</source>
<translation>vyžaduje další kontrolu</translation></message>
<message><source>failed</source>
<translation>nevyhovuje</translation></message>
<message><source>fixed</source>
<translation>fixní</translation></message>
<message><source>float</source>
<translation>plovoucí</translation></message>
<message><source>single</source>
<translation>autonomní</translation></message>
<message><source>other</source>
<translation>jiné</translation></message>
<message><source>inner</source>
<translation>vnitřní kresba</translation></message>
<message><source>easement</source>
<translation>věcné břemeno</translation></message>
<message><source>new</source>
<translation>nový</translation></message>
<message><source>old</source>
<translation>dosavadní</translation></message>
<message><source>cancelled</source>
<translation>rušený</translation></message>
<message><source>changed</source>
<translation>změněný</translation></message>
<message><source>neighbour</source>
<translation>sousední</translation></message>
<message><source>error</source>
<translation>chyba</translation></message>
<message><source>warning</source>
<translation>upozornění</translation></message>
<message><source>cut</source>
<translation>výkop</translation></message>
<message><source>fill</source>
<translation>násyp</translation></message>
<message><source>curve</source>
<translation>oblouk</translation></message>
<message><source>edge</source>
<translation>hrana</translation></message>
<message><source>stake</source>
<translation>staniční bod</translation></message>
<message><source>start</source>
<translation>začátek</translation></message>
<message><source>foresight</source>
<translation>záměra vpřed</translation></message>
<message><source>intermediate</source>
<translation>boční záměra</translation></message>
<message><source>{origin}, line {line}: {cause}</source>
<translation>{origin}, řádek {line}: {cause}</translation></message>
<message><source>An ordinate dimension still shows the old coordinate.</source>
<translation>Staniční kóta stále ukazuje starou souřadnici.</translation></message>
<message><source>{name} would be mirrored with all its texts, since one of the two CRSs has X before Y. For S-JTSK, use EPSG:5514.</source>
<translation>Výkres {name} by se zrcadlil i se všemi texty, protože jeden z obou souřadnicových systémů má X před Y. Pro S-JTSK použijte EPSG:5514.</translation></message>
<message><source>One of the two CRSs does not keep angles. Circles, arcs and blocks keep their shape, and so are off by up to {share:.2f} % of their size.</source>
<translation>Jeden z obou souřadnicových systémů nezachovává úhly. Kružnice, oblouky a bloky si ponechají tvar, a mají proto chybu až {share:.2f} % své velikosti.</translation></message>
<message><source>A layout's viewport still looks at the old place.</source>
<translation>Výřez v rozvržení stále míří na staré místo.</translation></message>
<message><source>The geographic location still names the old CRS.</source>
<translation>Zeměpisná poloha výkresu stále uvádí starý souřadnicový systém.</translation></message>
<message><source>Annotative objects keep old positions for their scales.</source>
<translation>Objekty poznámek mají pro svá měřítka staré polohy.</translation></message>
<message><source>Entities of the type {kind} cannot be moved, and are still at their old coordinates. Explode them in your CAD program, and run again.</source>
<translation>Prvky typu {kind} nelze přesunout a zůstaly na starých souřadnicích. Rozložte je v programu CAD a spusťte převod znovu.</translation></message>
<message><source>Entities near the origin, such as a legend, are not on the map and were not moved.</source>
<translation>Prvky u počátku, například legenda, neleží v mapě a nebyly přesunuty.</translation></message>
<message><source>A large block moved as a whole, and its far parts are more than 5 mm off. Explode it in your CAD program, and run again.</source>
<translation>Velký blok byl přesunut vcelku a jeho vzdálené části mají chybu přes 5 mm. Rozložte jej v programu CAD a spusťte převod znovu.</translation></message>
<message><source>{name} is a binary DXF or a DWG. Save it from your CAD program as an ASCII DXF.</source>
<translation>{name} je binární DXF nebo DWG. Uložte jej z programu CAD jako ASCII DXF.</translation></message>
<message><source>“{text}” is not a number. Save the drawing again from your CAD program.</source>
<translation>„{text}“ není číslo. Uložte výkres z programu CAD znovu.</translation></message>
<message><source>{name} is cut short, or is no DXF. Save the drawing again from your CAD program.</source>
<translation>Soubor {name} je neúplný, nebo to není DXF. Uložte výkres z programu CAD znovu.</translation></message>
<message><source>“{text}” is not a group code of DXF. Save the drawing again from your CAD program.</source>
<translation>„{text}“ není skupinový kód DXF. Uložte výkres z programu CAD znovu.</translation></message>
<message><source>A point lacks its second coordinate. Mend the drawing in your CAD program.</source>
<translation>Bodu chybí druhá souřadnice. Opravte výkres v programu CAD.</translation></message>
<message><source>Points without height</source>
<translation>Body bez výšky</translation></message>
<message><source>Numbers</source>
<translation>Čísla</translation></message>
<message><source>Notes</source>
<translation>Poznámky</translation></message>
<message><source>Some features of these layers have no height, and lie at Z = 0: {layers}</source>
<translation>Některé prvky těchto vrstev nemají výšku a leží v Z = 0: {layers}</translation></message>
<message><source>Some vertices of these layers have no height, and got one from their neighbours: {layers}</source>
<translation>Některé lomové body těchto vrstev nemají výšku a dostaly ji podle sousedních: {layers}</translation></message>
<message><source>Heights that have no room at 1:{scale}: {count}. They are on the layer {layer}, which is switched off.</source>
<translation>Výšky, které se v měřítku 1:{scale} nevejdou: {count}. Jsou ve vypnuté vrstvě {layer}.</translation></message>
<message><source>A drawing cannot hold a coordinate that is not a number.</source>
<translation>Výkres nemůže obsahovat souřadnici, která není číslem.</translation></message>
<message><source>VFK and RÚIAN cannot be joined. Import them one after the other.</source>
<translation>VFK a RÚIAN nelze spojit. Načtěte je postupně.</translation></message>
<message><source>{path} holds neither VFK nor RÚIAN data. Choose a .vfk file, a RÚIAN .xml file, or the ZIP in which it came.</source>
<translation>{path} neobsahuje data VFK ani RÚIAN. Zvolte soubor .vfk, soubor .xml z RÚIAN nebo ZIP, ve kterém přišel.</translation></message>
<message><source>Neither VFK nor RÚIAN, and not read: {names}</source>
<translation>Není VFK ani RÚIAN, a nebylo načteno: {names}</translation></message>
<message><source>{name} is a file of changes, which holds no whole map. Order or download the state of the cadastral area.</source>
<translation>{name} je změnový soubor a neobsahuje celou mapu. Objednejte nebo stáhněte stavová data katastrálního území.</translation></message>
<message><source>{name} holds no outlines of parcels. Download the municipality's complete set with original boundaries, whose name ends in UKSH.</source>
<translation>{name} neobsahuje hranice parcel. Stáhněte kompletní datovou sadu obce s originálními hranicemi, jejíž název končí na UKSH.</translation></message>
<message><source>The file is damaged. Download or copy it again.</source>
<translation>Soubor je poškozený. Stáhněte nebo zkopírujte jej znovu.</translation></message>
<message><source>The file has no outline for it.</source>
<translation>Soubor pro ni nemá obvod.</translation></message>
<message><source>Its outline in the file is open or damaged.</source>
<translation>Její obvod v souboru je neuzavřený nebo poškozený.</translation></message>
<message><source>{name} is in the system “{system}”, not in EPSG:5514. Download a current file.</source>
<translation>{name} je v systému „{system}“, nikoli v EPSG:5514. Stáhněte aktuální soubor.</translation></message>
<message><source>The row is over 1 MB long.</source>
<translation>Řádek je delší než 1 MB.</translation></message>
<message><source>The block {name} has no heading.</source>
<translation>Blok {name} nemá hlavičku.</translation></message>
<message><source>The row does not start with &amp;H, &amp;B, &amp;D or &amp;K.</source>
<translation>Řádek nezačíná na &amp;H, &amp;B, &amp;D ani &amp;K.</translation></message>
<message><source>{name} holds all that was valid in the period {period}, so old and new boundaries are mixed in it. Order an export of the state on one day.</source>
<translation>{name} obsahuje vše, co platilo v období {period}, takže se v něm mísí staré a nové hranice. Objednejte export stavu k jednomu dni.</translation></message>
<message><source>{name} is the proposed change of a geometric plan, which holds no whole map. Import the export from which it was made.</source>
<translation>{name} je návrh změny ke geometrickému plánu a neobsahuje celou mapu. Importujte export, ze kterého vznikl.</translation></message>
<message><source>The block {name} has no column {column}.</source>
<translation>Blok {name} nemá sloupec {column}.</translation></message>
<message><source>The row has {count} values, and its block {name} has {columns} columns.</source>
<translation>Počet hodnot v řádku je {count}, ale počet sloupců jeho bloku {name} je {columns}.</translation></message>
<message><source>{name} is cut short: its last line, &amp;K, is missing. Download or copy it again.</source>
<translation>{name} je neúplný: chybí jeho poslední řádek &amp;K. Stáhněte nebo zkopírujte jej znovu.</translation></message>
<message><source>{name} has the version “{version}”. Only 2.8 to 6 are known, so check the result.</source>
<translation>{name} má verzi „{version}“. Známé jsou jen verze 2.8 až 6, výsledek proto zkontrolujte.</translation></message>
<message><source>Parcels of the simplified register are not in the map, and are left out: {names}</source>
<translation>Parcely zjednodušené evidence nejsou v mapě a jsou vynechány: {names}</translation></message>
<message><source>{name} is the register without its map. Give the map file of the same cadastral area as the second file.</source>
<translation>{name} obsahuje popisné informace bez mapy. Jako druhý soubor zadejte mapu téhož katastrálního území.</translation></message>
<message><source>{name} holds no parcel boundaries. Download the cadastral map, or order an export with the group PKMP.</source>
<translation>{name} neobsahuje hranice parcel. Stáhněte katastrální mapu, nebo objednejte export se skupinou PKMP.</translation></message>
<message><source>{name} has no boundaries of parcels, so a parcel has no outline. Its points are read. The map of such an area may exist only on paper.</source>
<translation>{name} neobsahuje hranice parcel, takže parcely nemají obvod. Body jsou načteny. Mapa takového území může být jen analogová.</translation></message>
<message><source>No parcel of the register {name} is in the map. Give the two files of one cadastral area.</source>
<translation>Žádná parcela z popisných informací {name} není v mapě. Zadejte oba soubory téhož katastrálního území.</translation></message>
<message><source>The files give the state of different days: {days}. A parcel that changed in between may get a wrong outline or area. Use files of one day.</source>
<translation>Soubory obsahují stav k různým dnům: {days}. Parcela, která se mezitím změnila, může dostat chybný obvod nebo výměru. Použijte soubory z téhož dne.</translation></message>
<message><source>Points that are given in two places, of which the last is used: {names}. Download the map again.</source>
<translation>Body uvedené na dvou místech, z nichž se použije poslední: {names}. Stáhněte mapu znovu.</translation></message>
<message><source>The outline is open at {place}. That is usual outside the exported area.</source>
<translation>Obvod není uzavřen v místě {place}. Mimo exportované území je to obvyklé.</translation></message>
<message><source>The file lacks points of the line {id}.</source>
<translation>V souboru chybějí body linie {id}.</translation></message>
<message><source>A smooth curve is drawn straight from point to point.</source>
<translation>Hladká křivka je nakreslena přímo od bodu k bodu.</translation></message>
<message><source>A line of the unknown kind {kind} is drawn straight.</source>
<translation>Linie neznámého typu spojení {kind} je nakreslena přímo.</translation></message>
<message><source>The map of {name} is not in S-JTSK, and no plan can be made on it here.</source>
<translation>Mapa v souboru {name} není v S-JTSK, a plán v ní proto zde vyhotovit nelze.</translation></message>
<message><source>{name} has no records of parcels (the block PAR), as RÚIAN and the free map have none. Use the export that the cadastral office gave for this job. If it came as two files, give both.</source>
<translation>{name} neobsahuje záznamy o parcelách (blok PAR); nemá je RÚIAN ani volně stažená mapa. Použijte export, který vám k této zakázce vydal katastrální úřad. Pokud přišel ve dvou souborech, zadejte oba.</translation></message>
<message><source>{name} does not hold exactly one VFK file. Unpack it, and choose the change file.</source>
<translation>{name} neobsahuje právě jeden soubor VFK. Rozbalte jej a vyberte návrh změny.</translation></message>
<message><source>{path} is over 2 MB, so it is no code table.</source>
<translation>{path} má přes 2 MB, takže to není tabulka kódů.</translation></message>
<message><source>{path} has no code of a point or a line.</source>
<translation>{path} neobsahuje žádný kód bodu ani linie.</translation></message>
<message><source>The code table {path} is from a newer release. Update the plugin.</source>
<translation>Tabulka kódů {path} je z novější verze. Aktualizujte zásuvný modul.</translation></message>
<message><source>{path} is no code table. It needs a header with the columns {columns}.</source>
<translation>{path} není tabulka kódů. Musí mít záhlaví se sloupci {columns}.</translation></message>
<message><source>The row has more cells than the header. Mend it.</source>
<translation>Řádek má více buněk než záhlaví. Opravte jej.</translation></message>
<message><source>The row has no code. Write one, or delete the row.</source>
<translation>Řádek nemá kód. Doplňte jej, nebo řádek smažte.</translation></message>
<message><source>In the column “{column}”, write one of these: {choices}.</source>
<translation>Do sloupce „{column}“ napište jednu z hodnot: {choices}.</translation></message>
<message><source>{path}: the symbols of these codes are not known, so they are drawn as dots or plain lines: {codes}</source>
<translation>{path}: značky těchto kódů nejsou známy, proto se kreslí jako tečky nebo prosté čáry: {codes}</translation></message>
<message><source>{origin} is not a field book in a known format: MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5, or a table with the columns station, target and hz.</source>
<translation>{origin} není zápisník ve známém formátu: MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS a GTS-7, M5 nebo tabulka se sloupci station, target a hz.</translation></message>
<message><source>It should be label=value, as in 5=4001.</source>
<translation>Očekává se návěští=hodnota, například 5=4001.</translation></message>
<message><source>These units are not known.</source>
<translation>Tyto jednotky nejsou známy.</translation></message>
<message><source>The label {label} is not supported.</source>
<translation>Návěští {label} není podporováno.</translation></message>
<message><source>It belongs to no point.</source>
<translation>Nepatří k žádnému bodu.</translation></message>
<message><source>The point has this value already. A line with its number (5=) may be missing.</source>
<translation>Bod už tuto hodnotu má. Možná chybí řádek s číslem bodu (5=).</translation></message>
<message><source>The point has neither a measurement nor both coordinates.</source>
<translation>Bod nemá ani měření, ani obě souřadnice.</translation></message>
<message><source>This code sets a station or a target height elsewhere in the book, but has no value here. It was taken as a feature code.</source>
<translation>Tento kód jinde v zápisníku zadává stanovisko nebo výšku cíle, ale zde nemá hodnotu. Byl použit jako kód bodu.</translation></message>
<message><source>Only the code of this block was read, as a feature code. If the block sets a station or a height, the points after it are wrong.</source>
<translation>Z tohoto bloku byl načten jen kód, a to jako kód bodu. Pokud blok zadává stanovisko nebo výšku, jsou body za ním chybné.</translation></message>
<message><source>The code of this block was given to the points after it.</source>
<translation>Kód tohoto bloku dostaly body, které za ním následují.</translation></message>
<message><source>This code block was taken to set the target height.</source>
<translation>Tento kódový blok byl vzat jako nastavení výšky cíle.</translation></message>
<message><source>The lines {lines} were taken as the resection of the station after them, {name}.</source>
<translation>Řádky {lines} byly vzaty jako určení volného stanoviska, které následuje: {name}.</translation></message>
<message><source>From line {line} on, the stored coordinates show a new station, which has no record. It is called {name}.</source>
<translation>Od řádku {line} ukazují uložené souřadnice na nové stanovisko, které nemá záznam. Dostalo označení {name}.</translation></message>
<message><source>It stands after the end of the book (-2).</source>
<translation>Nachází se až za koncem zápisníku (-2).</translation></message>
<message><source>Only the polar task (type 1) is read; this is of type {task}.</source>
<translation>Čte se jen polární úloha (typ 1); tato je typu {task}.</translation></message>
<message><source>A task should start here, as in “1 4001 1.55”.</source>
<translation>Zde má začínat úloha, například „1 4001 1.55“.</translation></message>
<message><source>It stands before the first task.</source>
<translation>Nachází se před první úlohou.</translation></message>
<message><source>A station is “1 number [distance type 0 or 2] instrument height”.</source>
<translation>Stanovisko má tvar „1 číslo [typ délek 0 nebo 2] výška přístroje“.</translation></message>
<message><source>The distance type must be 0 (horizontal) or 2 (slope).</source>
<translation>Typ délek musí být 0 (vodorovné) nebo 2 (šikmé).</translation></message>
<message><source>A sight is “number distance target-height direction zenith”. If this is a station, “/” is missing above it.</source>
<translation>Záměra má tvar „číslo délka výška-cíle směr zenitový-úhel“. Jde-li o stanovisko, chybí nad ním „/“.</translation></message>
<message><source>The last task has no closing “/”. The file may be cut short.</source>
<translation>Poslední úloha není ukončena znakem „/“. Soubor může být neúplný.</translation></message>
<message><source>Decimal numbers after the zenith angle were read as offsets along and across, on the lines {lines}. If they are codes, put * before them.</source>
<translation>Desetinná čísla za zenitovým úhlem byla načtena jako doměrky a kolmice, a to na řádcích {lines}. Jde-li o kódy, napište před ně *.</translation></message>
<message><source>Distances of type 0 were taken as horizontal, though they have zenith angles. If they are slope distances, results are up to {metres:.3f} m off: set DISTANCES.</source>
<translation>Délky typu 0 byly považovány za vodorovné, přestože mají zenitové úhly. Jsou-li šikmé, mají výsledky chybu až {metres:.3f} m: nastavte DISTANCES.</translation></message>
<message><source>It is not a Nikon RAW record.</source>
<translation>Není to záznam formátu Nikon RAW.</translation></message>
<message><source>The station on line {line} has a *, but was used.</source>
<translation>Stanovisko na řádku {line} má *, ale bylo použito.</translation></message>
<message><source>The record type {type} is not supported.</source>
<translation>Typ záznamu {type} není podporován.</translation></message>
<message><source>Of a resection that was begun anew, and not used.</source>
<translation>Patří k volnému stanovisku, které bylo začato znovu; nepoužito.</translation></message>
<message><source>A remark on an offset or a change in the field. Records are as read.</source>
<translation>Poznámka o odsazení nebo o změně v terénu. Záznamy platí tak, jak jsou.</translation></message>
<message><source>Azimuths that do not start at north orient no station.</source>
<translation>Směrníky, které nezačínají na severu, stanovisko neorientují.</translation></message>
<message><source>The order of its coordinates is unknown. Add the line “CO,Coord Order: NEZ”.</source>
<translation>Pořadí jeho souřadnic není známo. Přidejte řádek „CO,Coord Order: NEZ“.</translation></message>
<message><source>Marked with *, as if replaced in the field, and not used.</source>
<translation>Označeno *, zřejmě jako v terénu nahrazené; nepoužito.</translation></message>
<message><source>A pointing to a back-sight without a number gives no point.</source>
<translation>Záměra na orientaci bez čísla nedává žádný bod.</translation></message>
<message><source>The direction was turned to the circle of the station record.</source>
<translation>Směr byl převeden na nulu kruhu ze záznamu stanoviska.</translation></message>
<message><source>Not used. The station and its back-sight were recorded with different zeros of the circle, and the book does not say which one holds here.</source>
<translation>Nepoužito. Stanovisko a jeho orientace jsou zapsány s různou nulou kruhu a zápisník neuvádí, která platí zde.</translation></message>
<message><source>It is not an RW5 record.</source>
<translation>Není to záznam formátu RW5.</translation></message>
<message><source>A rover measured it. Run “Import GNSS measurements” (krovak:importgnss).</source>
<translation>Jde o měření roverem. Spusťte „Importovat měření GNSS“ (krovak:importgnss).</translation></message>
<message><source>Its EDM offset, reflector offset or prism constant is not applied. Check a known distance.</source>
<translation>Jeho odsazení dálkoměru, odsazení odrazky ani konstanta hranolu se nezavádějí. Ověřte známou délku.</translation></message>
<message><source>Its slope distance cannot be reduced by this change of elevation.</source>
<translation>Šikmou délku nelze tímto převýšením převést na vodorovnou.</translation></message>
<message><source>The point gets no height. The book does not say whether its change of elevation includes the heights of the instrument and the target.</source>
<translation>Bod nedostane výšku. Zápisník neuvádí, zda převýšení zahrnuje výšku přístroje a cíle.</translation></message>
<message><source>In face II, only an angle right or left is read.</source>
<translation>Ve II. poloze se načítá jen úhel měřený vpravo nebo vlevo.</translation></message>
<message><source>Its direction ({label}) cannot be tied to a back-sight.</source>
<translation>Směr ({label}) nelze připojit na orientaci.</translation></message>
<message><source>A bearing is read only in the form N45.3000E.</source>
<translation>Kvadrantový směrník se načítá jen ve tvaru N45.3000E.</translation></message>
<message><source>Deleted in the instrument, and not used.</source>
<translation>Smazáno v přístroji; nepoužito.</translation></message>
<message><source>It is not an SDR record.</source>
<translation>Nejde o záznam SDR.</translation></message>
<message><source>The job corrects for the atmosphere. Distances are used as they are recorded.</source>
<translation>Zakázka má zapnutou atmosférickou korekci. Délky se berou tak, jak jsou zapsány.</translation></message>
<message><source>This collimation was applied to the readings that follow.</source>
<translation>Tato kolimační a indexová oprava byla zavedena do následujících čtení.</translation></message>
<message><source>A point without coordinates was passed over.</source>
<translation>Bod bez souřadnic byl přeskočen.</translation></message>
<message><source>A back-sight without a point or an azimuth cannot orient a station.</source>
<translation>Orientace bez bodu a bez směrníku nemůže orientovat stanovisko.</translation></message>
<message><source>Of a set that was rejected in the field, and not used.</source>
<translation>Patří ke skupině vyřazené v terénu; nepoužito.</translation></message>
<message><source>The instrument's mean of pointings that are averaged anew.</source>
<translation>Průměr z přístroje; záměry se průměrují znovu.</translation></message>
<message><source>A corrected observation, read as an azimuth and a line from mark to mark.</source>
<translation>Opravené měření, čtené jako směrník a spojnice měřických značek.</translation></message>
<message><source>The record has {count} fields and needs {least}. The file may be cut short.</source>
<translation>Počet polí záznamu je {count}, potřeba je {least}. Soubor může být useknutý.</translation></message>
<message><source>{value:g} has more than 60 minutes or seconds. Check ANGLE_UNIT.</source>
<translation>Hodnota {value:g} má více než 60 minut nebo vteřin. Zkontrolujte ANGLE_UNIT.</translation></message>
<message><source>The angle {value:g} is over a full circle in {unit}.</source>
<translation>Úhel {value:g} je v jednotkách {unit} větší než plný úhel.</translation></message>
<message><source>The station was oriented anew, which starts a new set-up.</source>
<translation>Stanovisko bylo znovu orientováno, čímž začíná nová osnova.</translation></message>
<message><source>The point number is missing.</source>
<translation>Chybí číslo bodu.</translation></message>
<message><source>The book starts without a station, so it is called {name}. STATION can name it.</source>
<translation>Zápisník začíná bez stanoviska, to proto dostalo označení {name}. Pojmenovat je lze parametrem STATION.</translation></message>
<message><source>The circle seems to have been set here without a station record. If it was, or if the instrument was moved, the points from here on are wrong.</source>
<translation>Zde byl zřejmě nastaven vodorovný kruh bez záznamu stanoviska. Pokud ano, nebo pokud byl přístroj přemístěn, jsou další body chybné.</translation></message>
<message><source>A new set-up seems to start on line {line}, but the book does not name its station. It is called {name}. Give it its number in the table of the book.</source>
<translation>Na řádku {line} zřejmě začíná nové postavení přístroje, ale zápisník neuvádí jeho stanovisko. Dostalo název {name}. Doplňte jeho číslo v tabulce zápisníku.</translation></message>
<message><source>The book says that its angles are in {unit}, so ANGLE_UNIT was not used.</source>
<translation>Zápisník uvádí úhly v jednotkách {unit}, parametr ANGLE_UNIT se proto nepoužil.</translation></message>
<message><source>Slope distances without a zenith angle were taken as horizontal, on the lines {lines}.</source>
<translation>Šikmé délky bez zenitového úhlu byly považovány za vodorovné, a to na řádcích {lines}.</translation></message>
<message><source>The lines {lines} have no target height, so the one before them was taken.</source>
<translation>Řádky {lines} nemají výšku cíle, proto byla použita předchozí.</translation></message>
<message><source>Lines {lines}: {what}</source>
<translation>Řádky {lines}: {what}</translation></message>
<message><source>The book names no unit, so its angles were read as gon, but they look like degrees. If so, every result is wrong: set ANGLE_UNIT.</source>
<translation>Zápisník neuvádí jednotku, úhly proto byly načteny v gonech, vypadají však jako stupně. Pokud tomu tak je, jsou všechny výsledky chybné: nastavte ANGLE_UNIT.</translation></message>
<message><source>The instrument height changes within a set-up on line {line}.</source>
<translation>Na řádku {line} se výška přístroje mění v rámci jednoho postavení.</translation></message>
<message><source>If the instrument was moved, the points from there on are wrong.</source>
<translation>Pokud byl přístroj přemístěn, jsou body od tohoto řádku chybné.</translation></message>
<message><source>Most sights point nearly straight up or down. If the vertical angles are not what the book says of them, every result is wrong.</source>
<translation>Většina záměr míří téměř svisle. Pokud svislé úhly nejsou tím, co o nich zápisník uvádí, jsou všechny výsledky chybné.</translation></message>
<message><source>The vertical angles lie near 0, so they were read as elevation angles from the horizon, not as zenith angles.</source>
<translation>Svislé úhly leží blízko 0, proto byly čteny jako výškové úhly od horizontu, ne jako zenitové.</translation></message>
<message><source>On the lines {lines}, a station's first target has another direction than before. The circle was taken as set anew there.</source>
<translation>Na řádcích {lines} má první cíl stanoviska jiný směr než dříve. Kruh je tam považován za nově nastavený.</translation></message>
<message><source>The sights show that the stored coordinates are swapped, so they were turned back.</source>
<translation>Podle záměr jsou uložené souřadnice prohozené, proto byly vráceny do správného pořadí.</translation></message>
<message><source>Nothing in the book confirms which of its two local coordinates is Y. Check a stored point before you rely on them.</source>
<translation>Nic v zápisníku nepotvrzuje, která ze dvou místních souřadnic je Y. Než se na ně spolehnete, zkontrolujte některý uložený bod.</translation></message>
<message><source>The station has the stored coordinates of another one, so they are not used.</source>
<translation>Stanovisko má uloženy souřadnice jiného stanoviska, proto se nepoužijí.</translation></message>
<message><source>The book is in feet, which were taken as 0.3048 m. A US survey foot is longer by 2 mm in a kilometre.</source>
<translation>Zápisník je ve stopách, které byly převedeny hodnotou 0,3048 m. Americká geodetická stopa je delší o 2 mm na kilometr.</translation></message>
<message><source>table</source>
<translation>tabulka</translation></message>
<message><source>The role must be orientation, detail, rejected or empty.</source>
<translation>Role musí být orientation, detail, rejected, nebo prázdná.</translation></message>
<message><source>Marked as rejected, and not used.</source>
<translation>Označeno jako vyřazené; nepoužito.</translation></message>
<message><source>The frames of the transfer have no checksums to verify.</source>
<translation>Bloky přenosu nemají kontrolní součty, které by šlo ověřit.</translation></message>
<message><source>The frame was sent again.</source>
<translation>Blok byl odeslán znovu.</translation></message>
<message><source>Its checksum does not fit, so it was damaged or edited. Transfer the book again, and make corrections after loading it.</source>
<translation>Nesouhlasí kontrolní součet, řádek je tedy poškozený nebo upravený. Přeneste zápisník znovu a opravy proveďte až po načtení.</translation></message>
<message><source>A frame before it is missing. Transfer the book again.</source>
<translation>Před ním chybí blok přenosu. Přeneste zápisník znovu.</translation></message>
<message><source>It stands before or after the records, and is not used.</source>
<translation>Stojí před záznamy nebo za nimi a nepoužije se.</translation></message>
<message><source>In this format, each station and each point is counted as one line.</source>
<translation>V tomto formátu se každé stanovisko a každý bod počítá jako jeden řádek.</translation></message>
<message><source>Its two lengths do not fit its vertical angle, so it is not used.</source>
<translation>Obě délky záměry neodpovídají svislému úhlu, proto se nepoužije.</translation></message>
<message><source>This Topcon record is damaged or cut short. Transfer the book again.</source>
<translation>Tento záznam Topcon je poškozený nebo neúplný. Přeneste zápisník znovu.</translation></message>
<message><source>Its checksum does not fit, so it is damaged or edited, and not used.</source>
<translation>Nesouhlasí kontrolní součet, záměra je tedy poškozená nebo upravená a nepoužije se.</translation></message>
<message><source>It is not a GTS-7 record.</source>
<translation>Není to záznam GTS-7.</translation></message>
<message><source>No station follows this sight of a resection, so it is not used.</source>
<translation>Po této záměře volného stanoviska nenásleduje stanovisko, proto se nepoužije.</translation></message>
<message><source>No point is named before this record, so it is not used.</source>
<translation>Před tímto záznamem není uveden žádný bod, proto se nepoužije.</translation></message>
<message><source>The offsets were taken as away from the instrument, to the right and upwards. Check the point.</source>
<translation>Odsazení byla vzata směrem od přístroje, doprava a nahoru. Zkontrolujte bod.</translation></message>
<message><source>It has an offset that cannot be applied, so it is not used.</source>
<translation>Záměra má odsazení, které nelze zavést, proto se nepoužije.</translation></message>
<message><source>A value to set out or a residual, which is no measurement.</source>
<translation>Vytyčovací hodnota nebo oprava, která není měřením.</translation></message>
<message><source>Coordinates that count from the station are not used.</source>
<translation>Souřadnice vztažené ke stanovisku se nepoužijí.</translation></message>
<message><source>The instrument had a scale other than 1, which its distances may hold. Check a known distance, and SCALE.</source>
<translation>Přístroj měl měřítko jiné než 1 a délky je mohou obsahovat. Zkontrolujte známou délku a SCALE.</translation></message>
<message><source>The instrument marked it as faulty, so it is not used.</source>
<translation>Přístroj záměru označil jako chybnou, proto se nepoužije.</translation></message>
<message><source>The vertical angle is not a zenith angle, and was read from the horizon.</source>
<translation>Svislý úhel není zenitový a byl čten od horizontu.</translation></message>
<message><source>The book does not say what this height counts from, so it is not used.</source>
<translation>Zápisník neuvádí, odkud se tato výška počítá, proto se nepoužije.</translation></message>
<message><source>It may be a back-sight of the next station, so it is not used.</source>
<translation>Může jít o orientaci dalšího stanoviska, proto se nepoužije.</translation></message>
<message><source>This height of the station does not precede its sights, and is not used.</source>
<translation>Tato výška stanoviska nepředchází jeho záměrám a nepoužije se.</translation></message>
<message><source>This is no M5 record, or it is cut short. Export the file again.</source>
<translation>Toto není záznam M5, nebo je neúplný. Exportujte soubor znovu.</translation></message>
<message><source>The book does not say where a point's number stands, so the last word was taken. Check the numbers.</source>
<translation>Zápisník neuvádí, kde stojí číslo bodu, proto bylo vzato poslední slovo. Zkontrolujte čísla.</translation></message>
<message><source>The sights after this stationing were taken as oriented by its Om, which nothing in the book confirms. Check a known point.</source>
<translation>Záměry po tomto určení stanoviska byly vzaty jako orientované o jeho Om, což nic v zápisníku nepotvrzuje. Zkontrolujte známý bod.</translation></message>
<message><source>This stationing has no Om, so the circle was taken as not turned. Check a known point.</source>
<translation>Toto určení stanoviska nemá Om, proto byl kruh vzat jako nepootočený. Zkontrolujte známý bod.</translation></message>
<message><source>it has no features</source>
<translation>neobsahuje žádné prvky</translation></message>
<message><source>{name} cannot be read as GeoJSON: {cause}. Get a whole copy of it.</source>
<translation>{name} nelze přečíst jako GeoJSON: {cause}. Opatřete si úplnou kopii.</translation></message>
<message><source>{origin} is XML, but not one network for gama-local. Give a .gkf or a field book.</source>
<translation>{origin} je XML, ale ne jedna síť pro gama-local. Zadejte soubor .gkf nebo zápisník.</translation></message>
<message><source>“{name}” is unknown and not used.</source>
<translation>Atribut „{name}“ není znám a nepoužije se.</translation></message>
<message><source>A newer release wrote this file. Update the plugin.</source>
<translation>Tento soubor zapsala novější verze. Aktualizujte zásuvný modul.</translation></message>
<message><source>“latitude” and “ellipsoid” are not used: the verticals are parallel here.</source>
<translation>„latitude“ a „ellipsoid“ se nepoužijí: tížnice jsou zde rovnoběžné.</translation></message>
<message><source>Point {number} is given again. These coordinates hold.</source>
<translation>Bod {number} je zadán znovu. Platí tyto souřadnice.</translation></message>
<message><source>Point {number} was fixed, and is adjusted from here on.</source>
<translation>Bod {number} byl pevný a od tohoto místa je vyrovnáván.</translation></message>
<message><source>A covariance matrix must be the last of its group. Move it.</source>
<translation>Kovarianční matice musí být ve své skupině poslední. Přesuňte ji.</translation></message>
<message><source>Point {number} sights itself. Check it.</source>
<translation>Bod {number} cílí sám na sebe. Zkontrolujte jej.</translation></message>
<message><source>The {observation} has no standard deviation. Add one of: {names}.</source>
<translation>Měření „{observation}“ nemá směrodatnou odchylku. Doplňte jedno z: {names}.</translation></message>
<message><source>“{name}” cannot stand in “{parent}”. Correct it or delete it.</source>
<translation>Prvek „{name}“ nemůže být v „{parent}“. Opravte jej, nebo smažte.</translation></message>
<message><source>“{element}” lacks “{name}”. Add it.</source>
<translation>Prvku „{element}“ chybí „{name}“. Doplňte jej.</translation></message>
<message><source>a number</source>
<translation>číslo</translation></message>
<message><source>a number over 0</source>
<translation>číslo větší než 0</translation></message>
<message><source>“{name}” cannot be “{value}”. Expected: {wanted}.</source>
<translation>„{name}“ nemůže být „{value}“. Očekává se: {wanted}.</translation></message>
<message><source>This covariance matrix needs {wanted} numbers, and has {count}. Give its upper band, row by row.</source>
<translation>Počet čísel v této kovarianční matici má být {wanted}, a je {count}. Zadejte její horní pás po řádcích.</translation></message>
<message><source>This covariance matrix ties over {count} observations together, which is the limit. Split it.</source>
<translation>Tato kovarianční matice váže přes {count} měření, což je mez. Rozdělte ji.</translation></message>
<message><source>The covariance matrix of the observations at {numbers} is not positive definite. Check its numbers: the upper band, row by row, in mm² and cc².</source>
<translation>Kovarianční matice měření na bodech {numbers} není pozitivně definitní. Zkontrolujte její čísla: horní pás po řádcích, v mm² a cc².</translation></message>
<message><source>“{word}” is not a GSI word, or stands twice.</source>
<translation>„{word}“ není slovo GSI, nebo je uvedeno dvakrát.</translation></message>
<message><source>The word {index} holds no height.</source>
<translation>Slovo {index} neobsahuje výšku.</translation></message>
<message><source>“{cell}” is not a number.</source>
<translation>„{cell}“ není číslo.</translation></message>
<message><source>a coordinate list</source>
<translation>seznam souřadnic</translation></message>
<message><source>the field book of a total station</source>
<translation>zápisník totální stanice</translation></message>
<message><source>a rover's file</source>
<translation>soubor z roveru</translation></message>
<message><source>a level's file</source>
<translation>soubor z nivelačního přístroje</translation></message>
<message><source>a VFK file of the cadastre</source>
<translation>soubor výměnného formátu katastru (VFK)</translation></message>
<message><source>the proposed change of a geometric plan, which holds no whole map</source>
<translation>návrh změny ke geometrickému plánu, který neobsahuje celou mapu</translation></message>
<message><source>a file of RÚIAN</source>
<translation>soubor RÚIAN</translation></message>
<message><source>a network for GNU Gama</source>
<translation>síť pro GNU Gama</translation></message>
<message><source>a LandXML file</source>
<translation>soubor LandXML</translation></message>
<message><source>a JVF file of the technical map</source>
<translation>soubor JVF technické mapy</translation></message>
<message><source>a local key</source>
<translation>místní klíč</translation></message>
<message><source>a job</source>
<translation>zakázka</translation></message>
<message><source>a GeoPackage</source>
<translation>soubor GeoPackage</translation></message>
<message><source>Use “Import cadastral map (VFK, RÚIAN)” (krovak:importvfk).</source>
<translation>Použijte nástroj „Načíst katastrální mapu (VFK, RÚIAN)“ (krovak:importvfk).</translation></message>
<message><source>Use “Import coordinate list” (krovak:importpoints).</source>
<translation>Použijte nástroj „Importovat seznam souřadnic“ (krovak:importpoints).</translation></message>
<message><source>Use “Compute a field book” (krovak:fieldbook).</source>
<translation>Použijte nástroj „Vypočítat zápisník“ (krovak:fieldbook).</translation></message>
<message><source>Use “Import GNSS measurements” (krovak:importgnss).</source>
<translation>Použijte nástroj „Importovat měření GNSS“ (krovak:importgnss).</translation></message>
<message><source>Use “Compute a levelling” (krovak:levelling).</source>
<translation>Použijte nástroj „Vypočítat nivelaci“ (krovak:levelling).</translation></message>
<message><source>Use “Check a change file (VFK)” (krovak:checkchange).</source>
<translation>Použijte „Kontrola návrhu změny (VFK)“ (krovak:checkchange).</translation></message>
<message><source>Use “Adjust a network” (krovak:adjustnetwork).</source>
<translation>Použijte nástroj „Vyrovnat síť“ (krovak:adjustnetwork).</translation></message>
<message><source>Use “Import a designer's axis (LandXML)” (krovak:importalignment).</source>
<translation>Použijte nástroj „Importovat osu z projektu (LandXML)“ (krovak:importalignment).</translation></message>
<message><source>Use “Import technical map (JVF DTM)” (krovak:importdtm).</source>
<translation>Použijte „Import technické mapy (JVF DTM)“ (krovak:importdtm).</translation></message>
<message><source>Use “Apply a local key” (krovak:applykey).</source>
<translation>Použijte nástroj „Použít místní klíč“ (krovak:applykey).</translation></message>
<message><source>Drop it on the QGIS window to open it.</source>
<translation>Otevřete ji přetažením do okna QGIS.</translation></message>
<message><source>Add it to the project as a layer.</source>
<translation>Přidejte jej do projektu jako vrstvu.</translation></message>
<message><source>{origin} is an archive that holds {kind}.</source>
<translation>{origin} je archiv, v němž je {kind}.</translation></message>
<message><source>{origin} is {kind}.</source>
<translation>{origin} je {kind}.</translation></message>
<message><source>Unpack {name} first.</source>
<translation>Nejprve rozbalte {name}.</translation></message>
<message><source>GML's {name} is not read.</source>
<translation>Prvek GML {name} se nečte.</translation></message>
<message><source>“{text}” is not a list of points with {count} coordinates each.</source>
<translation>„{text}“ není seznam bodů po {count} souřadnicích.</translation></message>
<message><source>The coordinates are in {name}, not in EPSG:5514.</source>
<translation>Souřadnice jsou v {name}, nikoli v EPSG:5514.</translation></message>
<message><source>{origin} is of version {version}, which is not known. It is read as version {known}, so check the result.</source>
<translation>{origin} má verzi {version}, která není známa. Čte se jako verze {known}, proto výsledek zkontrolujte.</translation></message>
<message><source>The record has no type, or does not say whether it is i, u, d or r.</source>
<translation>Záznam nemá typ nebo neuvádí, zda je i, u, d, nebo r.</translation></message>
<message><source>An arc is drawn as straight lines through its points.</source>
<translation>Oblouk je nakreslen jako úsečky mezi jeho body.</translation></message>
<message><source>The level is not a whole number, and is left empty.</source>
<translation>Úroveň umístění není celé číslo a zůstává prázdná.</translation></message>
<message><source>Download or export the file again.</source>
<translation>Stáhněte nebo exportujte soubor znovu.</translation></message>
<message><source>{path} holds several files of the technical map: {names}. Unpack it, and choose one of them.</source>
<translation>{path} obsahuje více souborů technické mapy: {names}. Rozbalte jej a zvolte jeden z nich.</translation></message>
<message><source>{path} holds no data of the technical map. Choose a JVF DTM file, whose name usually ends in .jvf.xml, or its ZIP.</source>
<translation>{path} neobsahuje data technické mapy. Zvolte soubor JVF DTM, jehož název obvykle končí na .jvf.xml, nebo jeho ZIP.</translation></message>
<message><source>{path} holds no schemas of JVF DTM. Choose the ZIP of XSD files as ČÚZK publishes it.</source>
<translation>{path} neobsahuje schémata JVF DTM. Zvolte ZIP se soubory XSD tak, jak jej vydává ČÚZK.</translation></message>
<message><source>The type {code} ({name}) is no point or line of the base map in version {version}, and cannot be written.</source>
<translation>Typ {code} ({name}) není ve verzi {version} bodem ani linií ZPS a nelze jej zapsat.</translation></message>
<message><source>{path} is not a local key, is damaged, or comes from a newer plugin ({cause}). Update the plugin, or fit the key again.</source>
<translation>Soubor {path} není místní klíč, je poškozen nebo pochází z novější verze zásuvného modulu ({cause}). Aktualizujte modul, nebo klíč vypočtěte znovu.</translation></message>
<message><source>The alignment {name} has no elements.</source>
<translation>Trasa {name} nemá žádné prvky.</translation></message>
<message><source>The file's lengths were converted to metres.</source>
<translation>Délky v souboru byly převedeny na metry.</translation></message>
<message><source>The file's profile is not read, so the points have no heights.</source>
<translation>Niveleta se ze souboru nenačítá, body proto nemají výšky.</translation></message>
<message><source>{origin} has no alignment. Export it again with the alignments.</source>
<translation>{origin} neobsahuje žádnou trasu. Exportujte soubor znovu i s trasami.</translation></message>
<message><source>The curves turn against the file's own “rot”, so its points were read as easting then northing. Check the axis on the map.</source>
<translation>Oblouky se stáčejí opačně, než udává „rot“ v souboru, body proto byly načteny v pořadí východ, sever. Zkontrolujte osu v mapě.</translation></message>
<message><source>By its length and radii, the element ends {miss:.3f} m from its End.</source>
<translation>Podle délky a poloměrů končí prvek {miss:.3f} m od svého bodu End.</translation></message>
<message><source>Ask the designer for a sound file.</source>
<translation>Vyžádejte si od projektanta bezchybný soubor.</translation></message>
<message><source>The file gives this element the chainage {stated:.3f}.</source>
<translation>Soubor uvádí u tohoto prvku staničení {stated:.3f}.</translation></message>
<message><source>The elements are {length:.3f} m long, and the file states {stated:.3f} m.</source>
<translation>Prvky měří celkem {length:.3f} m, soubor však uvádí {stated:.3f} m.</translation></message>
<message><source>The chainage break needs a staAhead, and a staInternal on the alignment.</source>
<translation>Skok staničení musí mít staAhead a také staInternal, které leží na trase.</translation></message>
<message><source>A chainage that decreases is not supported. Export the axis reversed.</source>
<translation>Klesající staničení není podporováno. Exportujte osu v opačném směru.</translation></message>
<message><source>{origin} is not LandXML. Export the alignment as LandXML.</source>
<translation>{origin} není LandXML. Exportujte trasu do LandXML.</translation></message>
<message><source>{origin} has no alignment “{name}”. Set ALIGNMENT to one of: {names}.</source>
<translation>{origin} nemá trasu „{name}“. Nastavte ALIGNMENT na jednu z těchto: {names}.</translation></message>
<message><source>By their ranges, the coordinates are S-JTSK in the order {order}.</source>
<translation>Podle rozsahu jde o souřadnice S-JTSK v pořadí {order}.</translation></message>
<message><source>The {element} has no valid {name}. Export it again.</source>
<translation>Prvek {element} nemá platný údaj {name}. Exportujte soubor znovu.</translation></message>
<message><source>The file has several points “{name}” at different places. Ask the designer which one is meant.</source>
<translation>Soubor má více bodů „{name}“ na různých místech. Zeptejte se projektanta, který platí.</translation></message>
<message><source>The file has no coordinates for the point “{name}”. Export it again with its points.</source>
<translation>Soubor nemá souřadnice bodu „{name}“. Exportujte jej znovu i s body.</translation></message>
<message><source>The alignment {name} has an element of the type “{kind}”. Only straights, arcs and clothoids are read. Ask the designer for those, or set ALIGNMENT to another.</source>
<translation>Trasa {name} má prvek typu „{kind}“. Načítají se jen přímé, kružnicové oblouky a klotoidy. Vyžádejte si je od projektanta, nebo nastavte ALIGNMENT na jinou trasu.</translation></message>
<message><source>The Chain is marked as curved, but gives no radius. Export it with arcs.</source>
<translation>Prvek Chain je označen jako křivka, ale neuvádí poloměr. Exportujte osu s oblouky.</translation></message>
<message><source>A point of a surface needs an id and three numbers. Export it again.</source>
<translation>Bod povrchu musí mít id a tři čísla. Exportujte jej znovu.</translation></message>
<message><source>The surface has two points with the id {id}. Export it again.</source>
<translation>Povrch má dva body s id {id}. Exportujte jej znovu.</translation></message>
<message><source>The face “{face}” does not name three points of its surface. Export it again.</source>
<translation>Ploška „{face}“ neuvádí tři body svého povrchu. Exportujte jej znovu.</translation></message>
<message><source>This face has a corner far outside S-JTSK. Ask the designer for a sound file.</source>
<translation>Tato ploška má vrchol daleko mimo S-JTSK. Požádejte projektanta o správný soubor.</translation></message>
<message><source>Hidden faces that were left out: {count}.</source>
<translation>Vynechané skryté plošky: {count}.</translation></message>
<message><source>{origin} is not LandXML. Export the surface as LandXML.</source>
<translation>{origin} není LandXML. Exportujte povrch jako LandXML.</translation></message>
<message><source>{origin} has no surface “{name}”. Set SURFACE to one of: {names}.</source>
<translation>{origin} nemá povrch „{name}“. Nastavte SURFACE na jeden z těchto: {names}.</translation></message>
<message><source>{origin} has no triangles of a surface. Export it again with points and faces.</source>
<translation>{origin} neobsahuje trojúhelníky povrchu. Exportujte jej znovu s body a ploškami.</translation></message>
<message><source>{origin} has several surfaces. Set SURFACE to one of: {names}.</source>
<translation>{origin} má více povrchů. Nastavte SURFACE na jeden z těchto: {names}.</translation></message>
<message><source>{path} is cut short: it holds {found} of its {count} points. Copy or download it again.</source>
<translation>Soubor {path} není celý: obsahuje {found} z {count} bodů. Zkopírujte nebo stáhněte jej znovu.</translation></message>
<message><source>{path} is damaged: its header does not agree with its content. Export or download it again.</source>
<translation>Soubor {path} je poškozený: jeho hlavička neodpovídá obsahu. Exportujte nebo stáhněte jej znovu.</translation></message>
<message><source>{path} is not a LAS or LAZ point cloud. Unpack an archive first, and for points in a text file run krovak:convertpoints.</source>
<translation>Soubor {path} není mračno bodů LAS ani LAZ. Archiv nejprve rozbalte; na body v textovém souboru spusťte krovak:convertpoints.</translation></message>
<message><source>{path} is LAS {version}, and only versions 1.0 to 1.4 are read. Export it as LAS 1.4.</source>
<translation>Soubor {path} je LAS {version}, ale číst lze jen verze 1.0 až 1.4. Exportujte jej jako LAS 1.4.</translation></message>
<message><source>{path} has waveforms (point format {format}), whose directions would be wrong in another CRS. Export it without waveforms.</source>
<translation>Soubor {path} obsahuje průběhy odrazů (formát bodů {format}), jejichž směry by v jiném SRS neplatily. Exportujte jej bez nich.</translation></message>
<message><source>{path} has {size} bytes after the {count} points that its header counts. They were left out. If points are missing, export the cloud again.</source>
<translation>Soubor {path} má za body, které uvádí jeho hlavička ({count}), ještě další bajty ({size}). Byly vynechány. Pokud body chybějí, exportujte mračno znovu.</translation></message>
<message><source>{path}, point {number}: it lies too far from the others for a LAS file to hold it. Remove stray points, or divide the cloud.</source>
<translation>{path}, bod {number}: leží tak daleko od ostatních, že jej soubor LAS nepojme. Odstraňte odlehlé body, nebo mračno rozdělte.</translation></message>
<message><source>{origin} is not a level's file in a known format: Leica GSI, DiNi M5 or REC 500, or a table with the headings point, back and fore.</source>
<translation>{origin} není nivelační zápisník ve známém formátu: Leica GSI, DiNi M5 či REC 500, nebo tabulka se sloupci bod, vzad a vpřed.</translation></message>
<message><source>This record is no part of a run, and is not used.</source>
<translation>Tento záznam nepatří k žádnému pořadu a nebyl použit.</translation></message>
<message><source>The level marks this record as faulty, so it is not used.</source>
<translation>Přístroj označil tento záznam jako chybný, proto není použit.</translation></message>
<message><source>This is no DiNi record, or its columns have moved. Export the file again.</source>
<translation>Toto není záznam DiNi, nebo má posunuté sloupce. Exportujte soubor znovu.</translation></message>
<message><source>This check of the line of sight is no run, and is not used.</source>
<translation>Tato zkouška záměrné přímky není pořad a nebyla použita.</translation></message>
<message><source>These sights go on from no run and end in no height, so they are not used.</source>
<translation>Tyto záměry nenavazují na žádný pořad a nekončí výškou, proto nejsou použity.</translation></message>
<message><source>This method of levelling is not known.</source>
<translation>Tato metoda nivelace není známa.</translation></message>
<message><source>This height belongs to no sight before it, and is not used.</source>
<translation>Tato výška nepatří k žádné předchozí záměře a nebyla použita.</translation></message>
<message><source>{origin} has over {limit} lines. Split it.</source>
<translation>{origin} má více než {limit} řádků. Rozdělte soubor.</translation></message>
<message><source>No staff reads {reading:g} m. Check the value and its unit.</source>
<translation>Na lati nelze přečíst {reading:g} m. Zkontrolujte hodnotu a její jednotku.</translation></message>
<message><source>{origin} has no set-up with a backsight and another sight.</source>
<translation>{origin} nemá žádnou sestavu se záměrou vzad a další záměrou.</translation></message>
<message><source>The set-up before this backsight has no foresight.</source>
<translation>Sestava před touto záměrou vzad nemá záměru vpřed.</translation></message>
<message><source>This reading was repeated, and is not used.</source>
<translation>Toto čtení bylo opakováno a nebylo použito.</translation></message>
<message><source>No backsight comes before this sight. Add it, or delete the line.</source>
<translation>Této záměře nepředchází záměra vzad. Doplňte ji, nebo řádek smažte.</translation></message>
<message><source>This set-up was not finished, and is not used.</source>
<translation>Tato sestava nebyla dokončena a nebyla použita.</translation></message>
<message><source>This set-up lacks one of its four readings.</source>
<translation>V této sestavě chybí jedno ze čtyř čtení.</translation></message>
<message><source>One distance cannot serve two sights. Use back_distance and fore_distance.</source>
<translation>Jedna délka nemůže platit pro dvě záměry. Použijte sloupce délka_vzad a délka_vpřed.</translation></message>
<message><source>It is not a point number with a height.</source>
<translation>Není to číslo bodu s výškou.</translation></message>
<message><source>No point has such a height.</source>
<translation>Takovou výšku žádný bod nemá.</translation></message>
<message><source>SOURCE_HEIGHT is {asked}, but the header of {origin} says that its heights are not. Its columns of heights: {columns}. Change SOURCE_HEIGHT, or the header if that is wrong.</source>
<translation>SOURCE_HEIGHT je {asked}, ale podle záhlaví souboru {origin} takové jeho výšky nejsou. Jeho sloupce výšek: {columns}. Změňte SOURCE_HEIGHT, nebo záhlaví, je-li chybné.</translation></message>
<message><source>Points read: {count}</source>
<translation>Počet načtených bodů: {count}</translation></message>
<message><source>Lines taken as a title or a header: {lines}</source>
<translation>Řádky považované za nadpis nebo záhlaví: {lines}</translation></message>
<message><source>Lines without coordinates, passed over: {lines}</source>
<translation>Přeskočené řádky bez souřadnic: {lines}</translation></message>
<message><source>Tables of observations were passed over. They start on the lines {lines}.</source>
<translation>Tabulky měření byly vynechány. Začínají na řádcích {lines}.</translation></message>
<message><source>Lines read as points that may be titles: {lines}</source>
<translation>Řádky načtené jako body, které mohou být nadpisy: {lines}</translation></message>
<message><source>Heights without decimals, which may be codes. Check these lines: {lines}</source>
<translation>Výšky bez desetinných míst, které mohou být kódy. Zkontrolujte řádky: {lines}</translation></message>
<message><source>Heights without decimals, beside others with them, were taken as codes and put into the note. Check these lines: {lines}</source>
<translation>Výšky bez desetinných míst vedle výšek s nimi byly vzaty jako kódy a dány do poznámky. Zkontrolujte řádky: {lines}</translation></message>
<message><source>Numbers of map symbols, such as 6.20, were taken as heights. If they are codes, set COLUMNS. Check these lines: {lines}</source>
<translation>Čísla mapových značek, například 6.20, byla přečtena jako výšky. Jsou-li to kódy, nastavte COLUMNS. Zkontrolujte řádky: {lines}</translation></message>
<message><source>Digits that may be the codes of features were taken as quality codes. If they are, set COLUMNS. Check these lines: {lines}</source>
<translation>Číslice, které mohou být kódy prvků, byly přečteny jako kódy kvality. Jsou-li to kódy prvků, nastavte COLUMNS. Zkontrolujte řádky: {lines}</translation></message>
<message><source>Numbers that may be heights or coordinates went into the note. Set COLUMNS, or check these lines: {lines}</source>
<translation>Do poznámky přešla čísla, která mohou být výškami nebo souřadnicemi. Nastavte COLUMNS, nebo zkontrolujte řádky: {lines}</translation></message>
<message><source>Rejected rows: {count}</source>
<translation>Počet odmítnutých řádků: {count}</translation></message>
<message><source>Duplicate numbers, all kept: {numbers}</source>
<translation>Duplicitní čísla, všechna ponechána: {numbers}</translation></message>
<message><source>Points far from the rest, kept as they are. Check these lines: {lines}</source>
<translation>Body daleko od ostatních byly ponechány beze změny. Zkontrolujte tyto řádky: {lines}</translation></message>
<message><source>Points with the height 0, which often stands for none: {count}.</source>
<translation>Počet bodů s výškou 0, což často znamená chybějící výšku: {count}.</translation></message>
<message><source>point</source>
<translation>bod</translation></message>
<message><source>quality</source>
<translation>kód kvality</translation></message>
<message><source>Separator: {separator}. Columns: {columns}.</source>
<translation>Oddělovač: {separator}. Sloupce: {columns}.</translation></message>
<message><source>The list has no point numbers, so the points are numbered from 1. COLUMNS can change that.</source>
<translation>Seznam nemá čísla bodů, body jsou proto číslovány od 1. Změnit to lze parametrem COLUMNS.</translation></message>
<message><source>Several columns hold heights, and column {column} was taken. COLUMNS can change that.</source>
<translation>Výšky jsou ve více sloupcích; použit byl sloupec {column}. Změnit to lze pomocí COLUMNS.</translation></message>
<message><source>The axes were taken as the header names them, but the other order would suit the place better. If the header is wrong, set AXES.</source>
<translation>Osy byly vzaty podle záhlaví, ale poloze by lépe odpovídalo opačné pořadí. Je-li záhlaví chybné, nastavte AXES.</translation></message>
<message><source>The coordinates are taken as local Y and X, without a CRS. Set CRS or AXES if they are not.</source>
<translation>Souřadnice se považují za místní Y a X, bez SRS. Není-li tomu tak, nastavte „SRS seznamu“ nebo AXES.</translation></message>
<message><source>The coordinates do not lie where {crs} is used. Check CRS and AXES.</source>
<translation>Souřadnice neleží v oblasti, kde se používá {crs}. Zkontrolujte „SRS seznamu“ a AXES.</translation></message>
<message><source>CRS: {crs}</source>
<translation>SRS: {crs}</translation></message>
<message><source>From column {column} on: a height, a quality code and a note, where a row has them.</source>
<translation>Od sloupce {column}: výška, kód kvality a poznámka, pokud je řádek má.</translation></message>
<message><source>note</source>
<translation>poznámka</translation></message>
<message><source>By their headings: {columns}</source>
<translation>Podle záhlaví: {columns}</translation></message>
<message><source>The header says that the heights are {system}.</source>
<translation>Podle záhlaví jsou výšky v systému {system}.</translation></message>
<message><source>{origin} has no line with two coordinates. Check the file, SEPARATOR and COLUMNS.</source>
<translation>{origin} nemá žádný řádek se dvěma souřadnicemi. Zkontrolujte soubor, SEPARATOR a COLUMNS.</translation></message>
<message><source>CRS is S-JTSK, but the header of {origin} says JTSK03. Its columns: {columns}. Clear CRS, or set it to EPSG:8353.</source>
<translation>„SRS seznamu“ je S-JTSK, ale záhlaví souboru {origin} uvádí JTSK03. Jeho sloupce: {columns}. Vymažte „SRS seznamu“, nebo nastavte EPSG:8353.</translation></message>
<message><source>The numbers in {origin} are S-JTSK in the other order than AXES says. Clear AXES.</source>
<translation>Čísla v {origin} jsou S-JTSK v opačném pořadí, než uvádí AXES. Zrušte AXES.</translation></message>
<message><source>The rows of {origin} look like directions, zenith angles and distances. If they are coordinates, set LOCAL or COLUMNS. If not, head the columns with station, target, hz, zenith and slope, and use “Compute a field book” (krovak:fieldbook).</source>
<translation>Řádky v {origin} vypadají jako směry, zenitové úhly a délky. Jsou-li to souřadnice, nastavte LOCAL nebo COLUMNS. Pokud ne, nadepište sloupce station, target, hz, zenith a slope a použijte „Vypočítat zápisník“ (krovak:fieldbook).</translation></message>
<message><source>{origin} holds an instrument's records or observations, and no coordinate list. Export the points as a list, or the observations in a format that “Compute a field book” (krovak:fieldbook) reads.</source>
<translation>{origin} obsahuje záznamy přístroje nebo měření, nikoli seznam souřadnic. Exportujte body jako seznam, nebo měření ve formátu, který čte „Vypočítat zápisník“ (krovak:fieldbook).</translation></message>
<message><source>It should be a parcel, a colon and its points, as in 123/4: 1 2 5 4.</source>
<translation>Očekává se parcela, dvojtečka a její body, například 123/4: 1 2 5 4.</translation></message>
<message><source>A parcel and each of its holes need at least three points.</source>
<translation>Parcela i každý její otvor musí mít alespoň tři body.</translation></message>
<message><source>The middle of an arc, in brackets, must stand between two corners.</source>
<translation>Mezilehlý bod oblouku v závorce musí být mezi dvěma lomovými body.</translation></message>
<message><source>{value:.12g} cannot be a height. Mend the row, or set COLUMNS.</source>
<translation>{value:.12g} nemůže být výška. Opravte řádek, nebo nastavte COLUMNS.</translation></message>
<message><source>This header names another system of coordinates or heights than the list starts in. Split the file there.</source>
<translation>Toto záhlaví uvádí jiný souřadnicový nebo výškový systém, než ve kterém seznam začíná. Rozdělte soubor v tomto místě.</translation></message>
<message><source>{origin} has its angles packed as DD.MMSS, which is not read. Export them as decimal degrees, or with spaces or marks.</source>
<translation>{origin} má úhly ve tvaru DD.MMSS, který nelze načíst. Exportujte je v desetinných stupních, nebo s mezerami či značkami.</translation></message>
<message><source>{origin} could hold degrees or local coordinates. Set CRS to EPSG:4258 for degrees, or set LOCAL.</source>
<translation>{origin} může obsahovat stupně i místní souřadnice. Pro stupně nastavte „SRS seznamu“ na EPSG:4258, jinak zapněte LOCAL.</translation></message>
<message><source>In {origin} a comma could part columns or mark decimals. Set SEPARATOR if it only parts columns, or else save the list with semicolons.</source>
<translation>V {origin} může čárka oddělovat sloupce i desetinná místa. Odděluje-li jen sloupce, nastavte SEPARATOR, jinak seznam uložte se středníky.</translation></message>
<message><source>In {origin} the coordinates could start in column {first} or {second}. Set COLUMNS.</source>
<translation>V {origin} mohou souřadnice začínat ve sloupci {first} nebo {second}. Nastavte COLUMNS.</translation></message>
<message><source>It has too few values for a number and two coordinates.</source>
<translation>Obsahuje příliš málo hodnot na číslo a dvě souřadnice.</translation></message>
<message><source>“{cell}” is not an angle.</source>
<translation>„{cell}“ není úhel.</translation></message>
<message><source>A latitude is at most 90° and a longitude at most 180°.</source>
<translation>Zeměpisná šířka je nejvýše 90° a délka nejvýše 180°.</translation></message>
<message><source>“{value}” is not a quality code.</source>
<translation>„{value}“ není kód kvality.</translation></message>
<message><source>A coordinate is missing.</source>
<translation>Chybí souřadnice.</translation></message>
<message><source>Its axes are swapped, the other way round than in the other rows. Swap them back.</source>
<translation>Osy jsou oproti ostatním řádkům prohozené. Prohoďte je zpět.</translation></message>
<message><source>Its signs differ from those of the other rows. Make them the same.</source>
<translation>Znaménka se liší od ostatních řádků. Sjednoťte je.</translation></message>
<message><source>S-JTSK and S-JTSK/05 are mixed up: they differ by 5 000 000 m. Check CRS and the row.</source>
<translation>Jsou smíchány S-JTSK a S-JTSK/05: liší se o 5 000 000 m. Zkontrolujte „SRS seznamu“ a tento řádek.</translation></message>
<message><source>{axis} = {value:.12g} is far outside the range of S-JTSK, {low:.0f} to {high:.0f}. A digit may be lost.</source>
<translation>{axis} = {value:.12g} je daleko mimo rozsah S-JTSK, tedy {low:.0f} až {high:.0f}. Možná chybí číslice.</translation></message>
<message><source>Point {number}: {encoding} has no character “{letter}”. Choose UTF-8.</source>
<translation>Bod {number}: kódování {encoding} nemá znak „{letter}“. Zvolte UTF-8.</translation></message>
<message><source>The point number “{number}” cannot stand in a text list. Change it, or choose a CSV.</source>
<translation>Číslo bodu „{number}“ nelze zapsat do textového seznamu. Změňte je, nebo zvolte CSV.</translation></message>
<message><source>“{text}” is not a position. Write it as 748446,86 1040369,15 or 50°6'14.7"N 14°20'17.3"E or 33UVR5266650392.</source>
<translation>„{text}“ není poloha. Zapište ji jako 748446,86 1040369,15 nebo 50°6'14.7"N 14°20'17.3"E nebo 33UVR5266650392.</translation></message>
<message><source>{origin} has no GNSS measurement that can be read.</source>
<translation>{origin} neobsahuje žádné čitelné měření GNSS.</translation></message>
<message><source>{origin} holds several rover files: {names}. Unpack it, and choose one.</source>
<translation>{origin} obsahuje několik souborů z roveru: {names}. Rozbalte jej a jeden vyberte.</translation></message>
<message><source>{origin} is not a rover's file in a known format: {formats}. For a plain list of points, run “Import coordinate list” (krovak:importpoints).</source>
<translation>{origin} není soubor z roveru ve známém formátu: {formats}. Pro prostý seznam bodů spusťte „Importovat seznam souřadnic“ (krovak:importpoints).</translation></message>
<message><source>{origin} is over the limit of 200 MB. Split it.</source>
<translation>Soubor {origin} překračuje limit 200 MB. Rozdělte jej.</translation></message>
<message><source>It has no position.</source>
<translation>Záznam nemá polohu.</translation></message>
<message><source>Its base has no ETRS89 position, so neither has the point.</source>
<translation>Jeho základna nemá polohu v ETRS89, a proto ji nemá ani bod.</translation></message>
<message><source>The value {cell} is out of range.</source>
<translation>Hodnota {cell} je mimo rozsah.</translation></message>
<message><source>It is not an NMEA sentence.</source>
<translation>Není to věta NMEA.</translation></message>
<message><source>The checksum is wrong.</source>
<translation>Kontrolní součet nesouhlasí.</translation></message>
<message><source>No RMC or ZDA sentence gives the date, so only the time of day is known.</source>
<translation>Žádná věta RMC ani ZDA neudává datum, takže je znám jen denní čas.</translation></message>
<message><source>The receiver had no position.</source>
<translation>Přijímač neměl polohu.</translation></message>
<message><source>It repeats the epoch before it, and was passed over.</source>
<translation>Opakuje předchozí epochu, a byl proto přeskočen.</translation></message>
<message><source>The height or the geoid separation is missing, so no height is known.</source>
<translation>Chybí výška nebo převýšení geoidu, takže výška není známa.</translation></message>
<message><source>“{cell}” is not a time.</source>
<translation>„{cell}“ není čas.</translation></message>
<message><source>“{cell}” is not a latitude or longitude.</source>
<translation>„{cell}“ není zeměpisná šířka ani délka.</translation></message>
<message><source>Only latitude and longitude in decimal degrees are read, with GPST or UTC. Choose that solution format in RTKLIB.</source>
<translation>Čte se jen zeměpisná šířka a délka v desetinných stupních, s časem GPST nebo UTC. Zvolte v RTKLIB tento formát řešení.</translation></message>
<message><source>Only the datum WGS84 is read. Choose it in RTKLIB.</source>
<translation>Čte se jen systém WGS84. Zvolte jej v RTKLIB.</translation></message>
<message><source>It stands before the header.</source>
<translation>Stojí před záhlavím.</translation></message>
<message><source>It has more cells than the header.</source>
<translation>Má více buněk než záhlaví.</translation></message>
<message><source>The heights are above RTKLIB's own geoid, and were not used.</source>
<translation>Výšky jsou nad vlastním geoidem RTKLIB a nebyly použity.</translation></message>
<message><source>The latitude and longitude were read as decimal degrees, but could be DD.MMSS, and no grid coordinates confirm them. Check one point.</source>
<translation>Zeměpisná šířka a délka byly přečteny jako desetinné stupně, mohou však být ve tvaru DD.MMSS a žádné rovinné souřadnice je nepotvrzují. Zkontrolujte jeden bod.</translation></message>
<message><source>No BL or GS record names this position, so it is not used.</source>
<translation>Žádný záznam BL ani GS nedává této poloze číslo bodu, proto není použita.</translation></message>
<message><source>It follows no GPS record of its point.</source>
<translation>Nepředchází mu záznam GPS jeho bodu.</translation></message>
<message><source>It is a total station's record. Run “Compute a field book” (krovak:fieldbook) on this file too.</source>
<translation>Je to záznam totální stanice. Spusťte pro tento soubor také „Vypočítat zápisník“ (krovak:fieldbook).</translation></message>
<message><source>In a job in feet, the ellipsoidal height may be in metres. Check one.</source>
<translation>V zakázce ve stopách může být elipsoidická výška v metrech. Jednu zkontrolujte.</translation></message>
<message><source>“{cell}” is not an angle in the form DD.MMSS.</source>
<translation>„{cell}“ není úhel ve tvaru DD.MMSS.</translation></message>
<message><source>A value cannot be read, and is taken as not known.</source>
<translation>Některou hodnotu nelze přečíst, bere se jako neznámá.</translation></message>
<message><source>The lengths are in feet, and were converted to metres.</source>
<translation>Délky jsou ve stopách a byly převedeny na metry.</translation></message>
<message><source>The time names no zone, and was taken as Central European civil time.</source>
<translation>Čas neuvádí pásmo a byl vzat jako středoevropský občanský čas.</translation></message>
<message><source>It is a base station, not a measured point.</source>
<translation>Je to referenční stanice, nikoli měřený bod.</translation></message>
<message><source>It is no GNSS measurement, and was passed over.</source>
<translation>Není to měření GNSS, záznam byl přeskočen.</translation></message>
<message><source>It was deleted in the controller, and was passed over.</source>
<translation>Záznam byl v kontroleru smazán, a proto přeskočen.</translation></message>
<message><source>The antenna height is missing or 0. Check the point's height.</source>
<translation>Výška antény chybí nebo je 0. Zkontrolujte výšku bodu.</translation></message>
<message><source>The heights are the antenna's. For the ground's, set ANTENNA_HEIGHT.</source>
<translation>Výšky se vztahují k anténě. Pro výšky terénu nastavte ANTENNA_HEIGHT.</translation></message>
<message><source>The antenna height is missing, so the ellipsoidal height of the mark is not known. Set ANTENNA_HEIGHT.</source>
<translation>Chybí výška antény, takže elipsoidická výška značky není známa. Nastavte ANTENNA_HEIGHT.</translation></message>
<message><source>The kind of solution “{word}” is not one that is known.</source>
<translation>Druh řešení „{word}“ není znám.</translation></message>
<message><source>GDOP is under PDOP, which cannot be, and was not used.</source>
<translation>GDOP je menší než PDOP, což není možné, a nebyl použit.</translation></message>
<message><source>The start and the end do not fit, so the time is not known.</source>
<translation>Začátek a konec si odporují, takže čas není znám.</translation></message>
<message><source>A letter of the number or the code is damaged.</source>
<translation>Některý znak čísla nebo kódu je poškozen.</translation></message>
<message><source>{origin} is over the limit of a million measurements. Split it.</source>
<translation>{origin} překračuje limit milionu měření. Rozdělte jej.</translation></message>
<message><source>Its header is that of another app. Split the file there.</source>
<translation>Jeho záhlaví pochází z jiné aplikace. Rozdělte soubor v tomto místě.</translation></message>
<message><source>The time cannot be read. Write it as 2026-05-20 10:27:09 UTC+02:00.</source>
<translation>Čas nelze přečíst. Zapište jej jako 2026-05-20 10:27:09 UTC+02:00.</translation></message>
<message><source>phase centre</source>
<translation>fázové centrum</translation></message>
<message><source>bottom of the antenna mount</source>
<translation>spodek závitu antény</translation></message>
<message><source>centre of the bumper</source>
<translation>střed nárazníku</translation></message>
<message><source>bottom of the quick release</source>
<translation>spodek rychloupínáku</translation></message>
<message><source>The controller marks its RMS as over the tolerance.</source>
<translation>Kontroler označuje jeho RMS jako překračující toleranci.</translation></message>
<message><source>Its date, or the year in the heading, cannot be read.</source>
<translation>Jeho datum nebo rok v záhlaví nelze přečíst.</translation></message>
<message><source>{name} or its .shx is damaged or cut short. Get a whole copy of it.</source>
<translation>Soubor {name} nebo jeho .shx je poškozený či neúplný. Opatřete si úplnou kopii.</translation></message>
<message><source>{name}: files of the kind {ending} are not written. For an instrument, end the name in .gsi (Leica GSI-16), .sdr (Sokkia SDR33) or .xml (LandXML). For a plain list, end it in .txt or .csv.</source>
<translation>{name}: soubory typu {ending} se nezapisují. Pro přístroj zakončete název .gsi (Leica GSI-16), .sdr (Sokkia SDR33) nebo .xml (LandXML). Pro prostý seznam jej zakončete .txt nebo .csv.</translation></message>
<message><source>These points have no height, and the file gives them none. An instrument may show 0 for it: {numbers}</source>
<translation>Tyto body nemají výšku a soubor jim žádnou nedává. Přístroj místo ní může ukázat 0: {numbers}</translation></message>
<message><source>{format} holds a note of up to 16 plain letters, so the notes of these points were changed: {numbers}</source>
<translation>{format} pojme poznámku nejvýše o 16 znacích bez diakritiky, proto byly poznámky těchto bodů změněny: {numbers}</translation></message>
<message><source>Sokkia's instruments keep only 14 characters of a number. Check these in the instrument, or export short numbers: {numbers}</source>
<translation>Přístroje Sokkia uchovají jen 14 znaků čísla. Zkontrolujte tato čísla v přístroji, nebo exportujte zkrácená čísla: {numbers}</translation></message>
<message><source>GSI fills a number with zeros, so these will lose their leading zeros: {numbers}</source>
<translation>GSI doplňuje číslo nulami, proto tato čísla přijdou o úvodní nuly: {numbers}</translation></message>
<message><source>These numbers stand more than once, and an instrument may keep only one point of each: {numbers}</source>
<translation>Tato čísla se opakují a přístroj může od každého ponechat jen jeden bod: {numbers}</translation></message>
<message><source>Point {number}: its coordinates are too large for {format}. Check them.</source>
<translation>Bod {number}: jeho souřadnice jsou pro {format} příliš velké. Zkontrolujte je.</translation></message>
<message><source>The point number “{number}” is empty or cannot be printed. Change it.</source>
<translation>Číslo bodu „{number}“ je prázdné nebo je nelze vytisknout. Změňte je.</translation></message>
<message><source>The point number “{number}” cannot stand in {format}, which takes 1 to 16 characters without accents or spaces. Renumber the point, or write LandXML (.xml).</source>
<translation>Číslo bodu „{number}“ nelze zapsat do formátu {format}, který přijímá 1 až 16 znaků bez diakritiky a mezer. Přečíslujte bod, nebo zapište LandXML (.xml).</translation></message>
<message><source>The points {first} and {second} would have the same number in {format}, which drops leading zeros. Renumber one.</source>
<translation>Body {first} a {second} by měly stejné číslo ve formátu {format}, který vynechává úvodní nuly. Jeden přečíslujte.</translation></message>
<message><source>The row was read, and its first sign is taken as a part of the point number. If it is a comment, put a space after that sign.</source>
<translation>Řádek byl načten a jeho první znak se bere jako součást čísla bodu. Jde-li o komentář, vložte za tento znak mezeru.</translation></message>
<message><source>It was passed over as a comment or a title, but may be a row. Check it.</source>
<translation>Byl vynechán jako komentář nebo nadpis, ale může jít o řádek s údaji. Zkontrolujte ho.</translation></message>
<message><source>It is over 64 kB long, so this is no list or field book. Check the file.</source>
<translation>Řádek je delší než 64 kB, nejde tedy o seznam ani zápisník. Zkontrolujte soubor.</translation></message>
<message><source>It is not valid {encoding}. Set ENCODING.</source>
<translation>Text neodpovídá kódování {encoding}. Nastavte ENCODING.</translation></message>
<message><source>{origin}, line {line} “{text}”: {cause}</source>
<translation>{origin}, řádek {line} „{text}“: {cause}</translation></message>
<message><source>{path} is a binary file, not text. Export it as text and try again.</source>
<translation>{path} je binární, nikoli textový soubor. Exportujte jej jako text a zkuste to znovu.</translation></message>
<message><source>{path} was read as {chosen}, but could be {other}. If accented letters look wrong, set ENCODING.</source>
<translation>Soubor {path} byl načten jako {chosen}, ale může být v kódování {other}. Pokud je diakritika chybná, nastavte ENCODING.</translation></message>
<message><source>A column names no unit, though one like it does. It was read in metres. Check that.</source>
<translation>Sloupec neuvádí jednotku, ačkoli obdobný sloupec ano. Byl načten v metrech. Zkontrolujte to.</translation></message>
<message><source>The mark in a value in millimetres was read as a decimal mark. If it groups thousands, delete it.</source>
<translation>Oddělovač v hodnotě v milimetrech byl načten jako desetinný. Odděluje-li tisíce, smažte ho.</translation></message>
<message><source>This header names no unit where the one before it did, so the default unit holds. Check that.</source>
<translation>Toto záhlaví na rozdíl od předchozího neuvádí jednotku, takže platí výchozí. Zkontrolujte to.</translation></message>
<message><source>This comment was taken as the header of the rows under it. If it is not, delete it.</source>
<translation>Tento komentář byl vzat jako záhlaví řádků pod ním. Pokud jím není, smažte ho.</translation></message>
<message><source>The column “{name}” cannot be read in “{unit}”. Lengths may be in m, mm, cm, km, ft or ftUS, and angles in gon, deg or DMS. Latitude and longitude must be in degrees.</source>
<translation>Sloupec „{name}“ nelze číst v jednotce „{unit}“. Délky mohou být v m, mm, cm, km, ft nebo ftUS a úhly v gon, deg nebo DMS. Zeměpisná šířka a délka musí být ve stupních.</translation></message>
<message><source>It is not clear which units the columns have. Write each unit behind the name of its column, as in “H (mm)”.</source>
<translation>Není jasné, jaké jednotky sloupce mají. Napište každou jednotku za název jejího sloupce, například „H (mm)“.</translation></message>
<message><source>A distance must be between 0 and 100 km.</source>
<translation>Délka musí být mezi 0 a 100 km.</translation></message>
<message><source>The record is cut short.</source>
<translation>Záznam je neúplný.</translation></message>
<message><source>It has {count} values under {columns} headings.</source>
<translation>Počet hodnot je {count}, ale počet sloupců v záhlaví {columns}.</translation></message>
<message><source>Write a dash for each empty cell.</source>
<translation>Do každé prázdné buňky napište pomlčku.</translation></message>
<message><source>{value} is the error value of a spreadsheet's formula. Mend that cell.</source>
<translation>{value} je chybová hodnota vzorce v tabulce. Opravte tuto buňku.</translation></message>
<message><source>It was taken as a title above a header.</source>
<translation>Byl vzat jako nadpis nad záhlavím.</translation></message>
<message><source>A quotation mark is not closed. Mend the file.</source>
<translation>Uvozovky nejsou uzavřeny. Opravte soubor.</translation></message>
<message><source>This header lacks a column that the table needs.</source>
<translation>V tomto záhlaví chybí sloupec, který tabulka potřebuje.</translation></message>
<message><source>The column “{name}” is not known.</source>
<translation>Sloupec „{name}“ není znám.</translation></message>
<message><source>Two columns stand for “{name}”. Delete one.</source>
<translation>Dva sloupce znamenají „{name}“. Jeden smažte.</translation></message>
<message><source>It should be: {shape}.</source>
<translation>Očekávaný tvar: {shape}.</translation></message>
<message><source>Its value number {position} is missing.</source>
<translation>Chybí {position}. hodnota.</translation></message>
<message><source>These lines are read only in metres and gon. Convert their values.</source>
<translation>Tyto řádky se čtou jen v metrech a gonech. Převeďte jejich hodnoty.</translation></message>
<message><source>The XML is damaged or cut short here. Export it again.</source>
<translation>XML je zde poškozené nebo useknuté. Exportujte je znovu.</translation></message>
<message><source>The elements are nested too deep. Check the file.</source>
<translation>Prvky jsou vnořeny příliš hluboko. Zkontrolujte soubor.</translation></message>
<message><source>XML entities are not read. Save the file without them.</source>
<translation>Entity XML se nečtou. Uložte soubor bez nich.</translation></message>
<message><source>{origin} is not in a known encoding. Save it as UTF-8.</source>
<translation>Soubor {origin} není ve známém kódování. Uložte jej v UTF-8.</translation></message>
<message><source>It has no Z, or one outside {lowest:g} to {highest:g} m. Mend the height, or transform without heights.</source>
<translation>Z chybí, nebo je mimo rozsah {lowest:g} až {highest:g} m. Opravte výšku, nebo transformujte bez výšek.</translation></message>
<message><source>It is not in Slovakia, and EVRF2007 is available only there. Use Bpv.</source>
<translation>Neleží na Slovensku a EVRF2007 je k dispozici jen tam. Použijte Bpv.</translation></message>
<message><source>It is beyond the quasigeoid. Transform it without heights.</source>
<translation>Leží mimo rozsah kvazigeoidu. Transformujte bez výšek.</translation></message>
<message><source>It is beyond the shift grid, and near the Czech-Slovak border. Set COUNTRY.</source>
<translation>Leží mimo mřížku posunů a blízko česko-slovenské hranice. Nastavte COUNTRY.</translation></message>
<message><source>It is beyond the shift grid. APPROXIMATE reaches further, less accurately.</source>
<translation>Leží mimo mřížku posunů. APPROXIMATE dosáhne dál, ale s nižší přesností.</translation></message>
<message><source>It is beyond the area of the route for {country}. Check the CRS and COUNTRY.</source>
<translation>Leží mimo oblast platnosti transformace pro {country}. Zkontrolujte SRS a COUNTRY.</translation></message>
<message><source>It is beyond the area of the Czech and Slovak routes. Check the CRS; APPROXIMATE reaches about 100 km past the borders.</source>
<translation>Leží mimo oblast platnosti české i slovenské transformace. Zkontrolujte SRS; APPROXIMATE dosáhne asi 100 km za hranice.</translation></message>
<message><source>It looks like latitude and longitude swapped. Swap them, so that X is the longitude.</source>
<translation>Zeměpisná šířka a délka jsou zřejmě prohozené. Prohoďte je tak, aby X byla délka.</translation></message>
<message><source>It looks like S-JTSK metres under another CRS. Assign EPSG:5514 to the layer.</source>
<translation>Zřejmě jde o metry S-JTSK pod jiným SRS. Přiřaďte vrstvě EPSG:5514.</translation></message>
<message><source>It looks like S-JTSK/05. Assign EPSG:5516 to the layer.</source>
<translation>Zřejmě jde o S-JTSK/05. Přiřaďte vrstvě EPSG:5516.</translation></message>
<message><source>It looks like S-JTSK metres of another realisation. Assign EPSG:5514.</source>
<translation>Zřejmě jde o metry jiné realizace S-JTSK. Přiřaďte EPSG:5514.</translation></message>
<message><source>It looks like degrees, not S-JTSK metres. Assign EPSG:4258 to the layer.</source>
<translation>Zřejmě jde o stupně, nikoli o metry S-JTSK. Přiřaďte vrstvě EPSG:4258.</translation></message>
<message><source>It looks like S-JTSK with positive or swapped numbers, as CAD drawings have them, while this CRS needs (-Y, -X). Run “Repair S-JTSK axes” (krovak:repairaxes).</source>
<translation>Zřejmě jde o S-JTSK s kladnými nebo prohozenými souřadnicemi, jak bývají ve výkresech CAD, tento SRS však vyžaduje (-Y, -X). Spusťte „Opravit osy S-JTSK“ (krovak:repairaxes).</translation></message>
<message><source>{frame} cannot be shifted by an epoch. These can: {frames}, WGS 84.</source>
<translation>{frame} nelze převést podle epochy. Převést lze: {frames}, WGS 84.</translation></message>
<message><source>The epoch {epoch:g} is not a year from {first:g} to {last:g}. The middle of 2026 is 2026.5.</source>
<translation>Epocha {epoch:g} není rok od {first:g} do {last:g}. Polovina roku 2026 je 2026,5.</translation></message>
<message><source>Reading the grid {path} needs GDAL's Python bindings (osgeo). Install them, or use the Python that comes with QGIS.</source>
<translation>Ke čtení mřížky {path} je potřeba rozhraní GDAL pro Python (osgeo). Nainstalujte je, nebo použijte Python dodávaný s QGIS.</translation></message>
<message><source>{origin} is truncated, damaged or another file: its checksum is not that of the official grid. Get it again. Nothing was installed.</source>
<translation>{origin}: soubor je neúplný, poškozený nebo jiný, jeho kontrolní součet neodpovídá oficiální mřížce. Získejte jej znovu. Nic nebylo nainstalováno.</translation></message>
<message><source>{path} does not exist. Choose a folder or a ZIP.</source>
<translation>{path} neexistuje. Zvolte složku nebo ZIP.</translation></message>
<message><source>{path} holds none of the official grids. Their names are: {names}.</source>
<translation>{path} neobsahuje žádnou z oficiálních mřížek. Jejich názvy jsou: {names}.</translation></message>
<message><source>The grid file {path} is damaged or is another file: its checksum is not that of the official grid {title}.</source>
<translation>Soubor mřížky {path} je poškozený nebo jiný: jeho kontrolní součet neodpovídá oficiální mřížce {title}.</translation></message>
<message><source>The grid file {name} is missing (looked in {folders}).</source>
<translation>Chybí soubor mřížky {name} (prohledáno: {folders}).</translation></message>
<message><source>Run “Install official grids” (krovak:installgrids).</source>
<translation>Spusťte „Nainstalovat oficiální mřížky“ (krovak:installgrids).</translation></message>
<message><source>Where an error of up to 0.4 m in Czechia and 1.7 m in Slovakia will do, krovak:reproject can run without it: set APPROXIMATE.</source>
<translation>Nevadí-li chyba do 0,4 m v Česku a 1,7 m na Slovensku, lze krovak:reproject spustit i bez mřížky: zapněte APPROXIMATE.</translation></message>
<message><source>PARAMETERS must be 4 numbers (similarity), 6 (affine) or 7 (spatial), parted by spaces or semicolons, with no spaces inside a number.</source>
<translation>PARAMETERS musí být 4 čísla (podobnostní), 6 (afinní) nebo 7 (prostorový klíč), oddělená mezerami nebo středníky, bez mezer uvnitř čísla.</translation></message>
<message><source>This key would flatten the layer. Check its scale.</source>
<translation>Tento klíč by vrstvu zploštil. Zkontrolujte jeho měřítko.</translation></message>
<message><source>Convention</source>
<translation>Konvence</translation></message>
<message><source>coordinate frame, exact</source>
<translation>rotace soustavy, přesná</translation></message>
<message><source>Rotation (gon)</source>
<translation>Rotace (gon)</translation></message>
<message><source>The grid has no point in this extent. Widen EXTENT, or check its CRS and SPACING.</source>
<translation>Mřížka nemá v tomto rozsahu žádný bod. Zvětšete EXTENT, nebo zkontrolujte jeho SRS a SPACING.</translation></message>
<message><source>That takes {count} points, and the limit is {limit}. Widen SPACING or narrow EXTENT.</source>
<translation>Počet bodů by byl {count}, limit je {limit}. Zvětšete SPACING, nebo zmenšete EXTENT.</translation></message>
<message><source>Jung's correction needs identical points, and this key has none. Clear JUNG.</source>
<translation>Jungova dotransformace vyžaduje identické body a tento klíč žádné nemá. Vypněte JUNG.</translation></message>
<message><source>A key of the kind “{kind}” needs at least {least} identical points, and there are {count}. Check the point numbers.</source>
<translation>Nejmenší počet identických bodů pro klíč typu „{kind}“ je {least}, nalezeno: {count}. Zkontrolujte čísla bodů.</translation></message>
<message><source>The identical points coincide. Check their coordinates.</source>
<translation>Identické body splývají. Zkontrolujte jejich souřadnice.</translation></message>
<message><source>The identical points are collinear, which leaves this key undetermined. Add a point off their line.</source>
<translation>Identické body leží na jedné přímce, takže tento klíč nelze určit. Přidejte bod mimo tuto přímku.</translation></message>
<message><source>The UTM zone is {zone}, but must be 1 to 60.</source>
<translation>Zóna UTM je {zone}, ale musí být 1 až 60.</translation></message>
<message><source>MGRS has no square {square} in {zone}. Check the letters.</source>
<translation>MGRS nemá v zóně {zone} čtverec {square}. Zkontrolujte písmena.</translation></message>
<message><source>Route: {name}</source>
<translation>Transformace: {name}</translation></message>
<message><source>Grid: {name}</source>
<translation>Mřížka: {name}</translation></message>
<message><source>Accuracy: {metres:g} m</source>
<translation>Přesnost: {metres:g} m</translation></message>
<message><source>Helmert key between ETRS89 and JTSK03 (full rotation matrix, height 0)</source>
<translation>Helmertův klíč mezi ETRS89 a JTSK03 (úplná matice rotace, výška 0)</translation></message>
<message><source>shift grid between JTSK03 and JTSK (bilinear)</source>
<translation>mřížka posunů mezi JTSK03 a JTSK (bilineárně)</translation></message>
<message><source>Křovák projection</source>
<translation>Křovákovo zobrazení</translation></message>
<message><source>Helmert key between ETRS89 and S-JTSK/05 (small-angle matrix, real height)</source>
<translation>Helmertův klíč mezi ETRS89 a S-JTSK/05 (matice pro malé úhly, skutečná výška)</translation></message>
<message><source>modified Křovák projection</source>
<translation>modifikované Křovákovo zobrazení</translation></message>
<message><source>correction table between S-JTSK/05 and S-JTSK (bicubic)</source>
<translation>tabulka korekcí mezi S-JTSK/05 a S-JTSK (bikubicky)</translation></message>
<message><source>S-JTSK/05 taken as S-JTSK, without the correction table</source>
<translation>S-JTSK/05 ztotožněn s S-JTSK, bez tabulky korekcí</translation></message>
<message><source>JTSK03 taken as JTSK, without the shift grid</source>
<translation>JTSK03 ztotožněn s JTSK, bez mřížky posunů</translation></message>
<message><source>Czechia</source>
<translation>Česko</translation></message>
<message><source>Slovakia</source>
<translation>Slovensko</translation></message>
<message><source>Heights in {system} were asked for, but the system of the given heights is not known. Set SOURCE_HEIGHT too.</source>
<translation>Jsou požadovány výšky v systému {system}, ale systém zadaných výšek není znám. Nastavte také SOURCE_HEIGHT.</translation></message>
<message><source>The assumed height must be between {lowest:g} and {highest:g} m.</source>
<translation>Předpokládaná výška musí být mezi {lowest:g} a {highest:g} m.</translation></message>
<message><source>Heights: {source} → {target}, {country}, by the quasigeoid {models}</source>
<translation>Výšky: {source} → {target}, {country}, podle kvazigeoidu {models}</translation></message>
<message><source>The coordinate arrays must be equally long.</source>
<translation>Pole souřadnic musí být stejně dlouhá.</translation></message>
<message><source>Heights were asked for, but the points have no Z.</source>
<translation>Jsou požadovány výšky, ale body nemají Z.</translation></message>
<message><source>{system} is available for {country} only, but COUNTRY names the other country. Change COUNTRY, or use S-JTSK and Bpv, which serve both.</source>
<translation>{system} je k dispozici jen pro {country}, ale COUNTRY udává druhý stát. Změňte COUNTRY, nebo použijte S-JTSK a Bpv, které platí v obou.</translation></message>
<message><source>{system} is available for {country} only, and {other} for the other country only. Use S-JTSK and Bpv, which serve both.</source>
<translation>{system} je k dispozici jen pro {country} a {other} jen pro druhý stát. Použijte S-JTSK a Bpv, které platí v obou.</translation></message>
<message><source>Points that failed: {count} ({numbers}).</source>
<translation>Nevyhovující body: {count} ({numbers}).</translation></message>
<message><source>Points that passed: {count} ({numbers}).</source>
<translation>Vyhovující body: {count} ({numbers}).</translation></message>
<message><source>Points of which too little is known for a verdict: {count} ({numbers}).</source>
<translation>Body, k jejichž hodnocení chybějí údaje: {count} ({numbers}).</translation></message>
<message><source>Points measured once, which need another check: {count} ({numbers}).</source>
<translation>Body měřené jednou, které vyžadují další kontrolu: {count} ({numbers}).</translation></message>
<message><source>The points lie in {country}, but were judged by {rules}. Check RULES.</source>
<translation>Body byly hodnoceny podle {rules}, ale leží v jiném státě ({country}). Zkontrolujte RULES.</translation></message>
<message><source>To count the records by the duration, set RECORD_INTERVAL.</source>
<translation>Chcete-li počet záznamů určit z doby měření, nastavte RECORD_INTERVAL.</translation></message>
<message><source>To test the gap between the repeats, set MIN_GAP.</source>
<translation>Chcete-li testovat odstup opakovaných měření, nastavte MIN_GAP.</translation></message>
<message><source>Of the points measured twice, {share:.0f} % have an error under m_xy; at least {least:.0f} % must.</source>
<translation>Z bodů měřených dvakrát má {share:.0f} % výběrovou střední souřadnicovou chybu menší než m_xy; musí jich být nejméně {least:.0f} %.</translation></message>
<message><source>The solution is not fixed.</source>
<translation>Řešení není fixní.</translation></message>
<message><source>The positions were shifted by EPOCH. That is a metre wrong if they were fixed on {networks} or a base in ETRS89.</source>
<translation>Polohy byly převedeny podle parametru EPOCH. To je o metr chybně, pokud byly fixovány na {networks} nebo na základnu v ETRS89.</translation></message>
<message><source>PPP gives ITRF, nearly a metre from ETRS89, and it was not shifted. Set EPOCH.</source>
<translation>PPP dává ITRF, téměř metr od ETRS89, a převod nebyl proveden. Nastavte EPOCH.</translation></message>
<message><source>The rover's S-JTSK is up to {metres:.3f} m from the official transformation. It is kept, but check the rover's coordinate system: it may use a rough or a local key.</source>
<translation>S-JTSK z roveru se od oficiální transformace liší až o {metres:.3f} m. Souřadnice zůstávají, ale zkontrolujte souřadnicový systém roveru: může používat přibližný nebo místní klíč.</translation></message>
<message><source>The rover's height is up to {metres:.3f} m from Bpv by the official quasigeoid. It is kept, but check the rover's geoid model and antenna.</source>
<translation>Výška z roveru se od Bpv podle oficiálního kvazigeoidu liší až o {metres:.3f} m. Výška zůstává, ale zkontrolujte model geoidu a anténu v roveru.</translation></message>
<message><source>The rover's height is ellipsoidal, so Bpv was computed here. Set a geoid model in it.</source>
<translation>Výška z roveru je elipsoidická, proto byla výška Bpv vypočtena zde. Nastavte v roveru model geoidu.</translation></message>
<message><source>There is no ellipsoidal height, so the rover's height is taken as Bpv unchecked. It is over 30 m wrong if the rover has no geoid model.</source>
<translation>Chybí elipsoidická výška, proto se výška z přijímače bere jako Bpv bez kontroly. Nemá-li přijímač model geoidu, je chybná o více než 30 m.</translation></message>
<message><source>The rover's coordinates are {system}, so this program has converted them. To keep them, set TARGET_CRS to {code}.</source>
<translation>Souřadnice z roveru jsou v {system}, proto je tento program převedl. Chcete-li je zachovat, nastavte TARGET_CRS na {code}.</translation></message>
<message><source>Without latitudes and longitudes, JTSK03 cannot be told from S-JTSK. The rover's coordinates are taken as JTSK03 only if TARGET_CRS is EPSG:8353.</source>
<translation>Bez zeměpisných šířek a délek nelze JTSK03 odlišit od S-JTSK. Souřadnice z roveru se berou jako JTSK03, jen je-li TARGET_CRS EPSG:8353.</translation></message>
<message><source>The file has no S-JTSK of the rover's own, so this program computed it. For the Czech cadastre, only a program approved by ČÚZK may do that.</source>
<translation>Soubor neobsahuje S-JTSK z roveru, proto souřadnice vypočetl tento program. Pro český katastr to smí jen program schválený ČÚZK.</translation></message>
<message><source>Points whose repeats lie over {metres:g} m apart, which is within the limit but much for a fixed solution: {numbers}</source>
<translation>Body, jejichž opakovaná měření se liší o více než {metres:g} m, což je v mezích, ale na fixované řešení mnoho: {numbers}</translation></message>
<message><source>Points that get no height, since their heights differ by over {metres:g} m: {numbers}</source>
<translation>Body, které zůstávají bez výšky, protože se jejich výšky liší o více než {metres:g} m: {numbers}</translation></message>
<message><source>Points whose heights differ by over {metres:g} m: {numbers}. No decree limits that, but check their antenna heights.</source>
<translation>Body, jejichž výšky se liší o více než {metres:g} m: {numbers}. Žádná vyhláška to neomezuje, ale zkontrolujte jejich výšky antény.</translation></message>
<message><source>DGPS</source>
<translation>DGPS</translation></message>
<message><source>PPP</source>
<translation>PPP</translation></message>
<message><source>Job in the controller</source>
<translation>Zakázka v kontroleru</translation></message>
<message><source>Contractor</source>
<translation>Zhotovitel</translation></message>
<message><source>Measured by</source>
<translation>Měřil</translation></message>
<message><source>Receiver</source>
<translation>Přijímač</translation></message>
<message><source>Antenna</source>
<translation>Anténa</translation></message>
<message><source>Antenna height measured to</source>
<translation>Výška antény vztažena k</translation></message>
<message><source>Station or network</source>
<translation>Stanice nebo síť</translation></message>
<message><source>Elevation mask (°)</source>
<translation>Elevační maska (°)</translation></message>
<message><source>Program and version</source>
<translation>Program a verze</translation></message>
<message><source>Rover's coordinate system</source>
<translation>Souřadnicový systém roveru</translation></message>
<message><source>Rover's geoid model</source>
<translation>Model geoidu v roveru</translation></message>
<message><source>Rover's local key</source>
<translation>Místní klíč v roveru</translation></message>
<message><source>name</source>
<translation>název</translation></message>
<message><source>suffix</source>
<translation>přípona</translation></message>
<message><source>distance</source>
<translation>vzdálenost</translation></message>
<message><source>none</source>
<translation>žádné</translation></message>
<message><source>Points of different numbers within {reach:g} m: {numbers}. If they are repeats, set PAIRING to “distance”.</source>
<translation>Body různých čísel do vzdálenosti {reach:g} m: {numbers}. Jde-li o opakovaná měření, nastavte PAIRING na „vzdálenost“.</translation></message>
<message><source>The point {number} has {count} measurements, over the limit of {limit}. Set PAIRING to “none”.</source>
<translation>Počet měření bodu {number} je {count}, což překračuje limit {limit}. Nastavte PAIRING na „žádné“.</translation></message>
<message><source>Numbers with a suffix that lie over {reach:g} m apart, and so stay separate points: {numbers}. To test them as repeats, set PAIRING to “suffix”.</source>
<translation>Čísla s příponou, která leží dál než {reach:g} m od sebe, a zůstávají proto samostatnými body: {numbers}. Chcete-li je testovat jako opakovaná měření, nastavte PAIRING na „přípona“.</translation></message>
<message><source>A track has no points to pair. Clear SECOND.</source>
<translation>Trasa nemá body, které by šlo párovat. Vymažte SECOND.</translation></message>
<message><source>The first file has it already.</source>
<translation>Toto měření je již v prvním souboru.</translation></message>
<message><source>A point keeps its first code, and these were measured again with another. To draw it, add it to the note: {names}</source>
<translation>Bod si ponechává první kód a tyto body byly znovu zaměřeny s jiným. Má-li se nakreslit, doplňte jej do poznámky: {names}</translation></message>
<message><source>It cannot be placed in {crs}. For a place beyond Czechia and Slovakia, choose another TARGET_CRS. A file without latitudes and longitudes must be in S-JTSK.</source>
<translation>Nelze je umístit do {crs}. Pro místo mimo Česko a Slovensko zvolte jiný TARGET_CRS. Soubor bez zeměpisných šířek a délek musí být v S-JTSK.</translation></message>
<message><source>Left out: {record}</source>
<translation>Vynecháno: {record}</translation></message>
<message><source>The file has this measurement already, so it counts once.</source>
<translation>Toto měření už v souboru je, proto se počítá jen jednou.</translation></message>
<message><source>It was measured once.</source>
<translation>Bod byl měřen jednou.</translation></message>
<message><source>The solution is not recorded.</source>
<translation>Typ řešení není zaznamenán.</translation></message>
<message><source>Line {line}: the solution is not fixed but {solution}.</source>
<translation>Řádek {line}: řešení není fixní, ale {solution}.</translation></message>
<message><source>The number of records is not recorded.</source>
<translation>Počet záznamů není uveden.</translation></message>
<message><source>Line {line}: too few records, {count} of {least}.</source>
<translation>Řádek {line}: málo záznamů, {count} z {least}.</translation></message>
<message><source>DOP is not recorded.</source>
<translation>DOP není zaznamenán.</translation></message>
<message><source>Line {line}: DOP {dop:.2f} is over {limit:g}.</source>
<translation>Řádek {line}: DOP {dop:.2f} překračuje {limit:g}.</translation></message>
<message><source>The time is not recorded.</source>
<translation>Čas není zaznamenán.</translation></message>
<message><source>The gap {gap} is under {least}.</source>
<translation>Časový odstup {gap} je kratší než {least}.</translation></message>
<message><source>No least gap is set.</source>
<translation>Nejkratší časový odstup není nastaven.</translation></message>
<message><source>The gap {gap} is not over an hour (9.5).</source>
<translation>Časový odstup {gap} není delší než hodina (9.5).</translation></message>
<message><source>After {gap}, the satellites of {systems} stand as before (9.5).</source>
<translation>Po {gap} se opakuje postavení družic {systems} (9.5).</translation></message>
<message><source>Both have DOP over 7, for which the gap {gap} does not do (9.6).</source>
<translation>Obě měření mají DOP nad 7, pro který časový odstup {gap} nevyhovuje (9.6).</translation></message>
<message><source>The times are too rough for a gap so near its limit.</source>
<translation>Časy jsou pro odstup tak blízký mezi příliš hrubé.</translation></message>
<message><source>DOP is not recorded, but cannot change this verdict.</source>
<translation>DOP není zaznamenán, toto hodnocení však změnit nemůže.</translation></message>
<message><source>The positions differ by {metres:.3f} m, over {limit:.2f} m.</source>
<translation>Polohy se liší o {metres:.3f} m, více než {limit:.2f} m.</translation></message>
<message><source>The positions differ by {metres:.3f} m, so these may be two points.</source>
<translation>Polohy se liší o {metres:.3f} m, může tedy jít o dva body.</translation></message>
<message><source>The heights are not known.</source>
<translation>Výšky nejsou známy.</translation></message>
<message><source>The heights differ by {metres:.3f} m, over {limit:.2f} m.</source>
<translation>Výšky se liší o {metres:.3f} m, více než {limit:.2f} m.</translation></message>
<message><source>The heights differ by {metres:.3f} m.</source>
<translation>Výšky se liší o {metres:.3f} m.</translation></message>
<message><source>The point gets no height.</source>
<translation>Bod zůstává bez výšky.</translation></message>
<message><source>The result is that of line {line} alone.</source>
<translation>Výsledkem je jen měření z řádku {line}.</translation></message>
<message><source>“{label}”</source>
<translation>„{label}“</translation></message>
<message><source>Given points</source>
<translation>Dané body</translation></message>
<message><source>New points</source>
<translation>Nové body</translation></message>
<message><source>Give up to {count} points.</source>
<translation>Zadejte nejvýše {count} bodů.</translation></message>
<message><source>An angle must be from 0 to 400 gon.</source>
<translation>Úhel musí být od 0 do 400 gon.</translation></message>
<message><source>A distance must be positive.</source>
<translation>Délka musí být kladná.</translation></message>
<message><source>A place is its positive Y and then its X.</source>
<translation>Poloha se zadává jako kladné Y a pak X.</translation></message>
<message><source>kept</source>
<translation>ponechán</translation></message>
<message><source>replaced</source>
<translation>nahrazen</translation></message>
<message><source>averaged</source>
<translation>zprůměrován</translation></message>
<message><source>Limit exceeded. These points differ from those in the job: {numbers}</source>
<translation>Překročena mezní odchylka. Tyto body se liší od bodů v zakázce: {numbers}</translation></message>
<message><source>These points lie over {metres:g} m from the stored ones, and were not averaged: {numbers}</source>
<translation>Tyto body leží dál než {metres:g} m od uložených, a proto se neprůměrovaly: {numbers}</translation></message>
<message><source>The heights of these points differ by over {heights:g} m, so they were not averaged. The first height stays: {numbers}</source>
<translation>Výšky těchto bodů se liší o více než {heights:g} m, a proto se neprůměrovaly. Zůstává první výška: {numbers}</translation></message>
<message><source>These points came again with other coordinates, and stay as they were. To take the new ones, set ON_DUPLICATE to “replace”: {numbers}</source>
<translation>Tyto body přišly znovu s jinými souřadnicemi a zůstávají beze změny. Chcete-li nové, nastavte ON_DUPLICATE na „nahradit“: {numbers}</translation></message>
<message><source>The heights of these points were averaged, though they differ much: {numbers}</source>
<translation>Výšky těchto bodů se zprůměrovaly, ačkoli se značně liší: {numbers}</translation></message>
<message><source>These points now have the measured height in place of the rover's: {numbers}</source>
<translation>Tyto body mají nyní měřenou výšku místo výšky z roveru: {numbers}</translation></message>
<message><source>These points keep their levelled height: {numbers}</source>
<translation>Těmto bodům zůstává nivelovaná výška: {numbers}</translation></message>
<message><source>Numbers that came again</source>
<translation>Znovu určené body</translation></message>
<message><source>Former Y (m)</source>
<translation>Původní Y (m)</translation></message>
<message><source>Former X (m)</source>
<translation>Původní X (m)</translation></message>
<message><source>Former H (m)</source>
<translation>Původní H (m)</translation></message>
<message><source>Result</source>
<translation>Výsledek</translation></message>
<message><source>{metres} m in position</source>
<translation>{metres} m v poloze</translation></message>
<message><source>{metres} m in height</source>
<translation>{metres} m ve výšce</translation></message>
<message><source>Heights stored in the job</source>
<translation>Výšky uložené do zakázky</translation></message>
<message><source>Its source</source>
<translation>Její původ</translation></message>
<message><source>These levelled heights differ from those that the job had, and replace them: {numbers}</source>
<translation>Tyto nivelované výšky se liší od dosavadních výšek v zakázce a nahrazují je: {numbers}</translation></message>
<message><source>The job has no place for these points yet. Their heights are kept for them: {numbers}</source>
<translation>Zakázka zatím nemá polohu těchto bodů. Jejich výšky jsou pro ně uschovány: {numbers}</translation></message>
<message><source>These points came with a height far from the levelled or entered one, which they keep. Check which is right: {numbers}</source>
<translation>Tyto body přišly s výškou velmi odlišnou od nivelované či zadané, která jim zůstává. Ověřte, která je správná: {numbers}</translation></message>
<message><source>These points have been renumbered: {numbers}</source>
<translation>Tyto body byly přečíslovány: {numbers}</translation></message>
<message><source>Corrections to {origin}</source>
<translation>Opravy v zápisníku {origin}</translation></message>
<message><source>As corrected</source>
<translation>Po opravě</translation></message>
<message><source>yes</source>
<translation>ano</translation></message>
<message><source>no</source>
<translation>ne</translation></message>
<message><source>local</source>
<translation>místní</translation></message>
<message><source>keep</source>
<translation>ponechat původní</translation></message>
<message><source>replace</source>
<translation>nahradit novým</translation></message>
<message><source>average</source>
<translation>průměr</translation></message>
<message><source>rover</source>
<translation>z roveru</translation></message>
<message><source>listed</source>
<translation>ze seznamu</translation></message>
<message><source>levelled</source>
<translation>nivelovaná</translation></message>
<message><source>entered</source>
<translation>zadaná</translation></message>
<message><source>given height</source>
<translation>daná</translation></message>
<message><source>trigonometric height</source>
<translation>trigonometrická</translation></message>
<message><source>has a height now</source>
<translation>má nyní výšku</translation></message>
<message><source>has no height now</source>
<translation>nyní nemá výšku</translation></message>
<message><source>gone</source>
<translation>zanikl</translation></message>
<message><source>No point has moved.</source>
<translation>Žádný bod se neposunul.</translation></message>
<message><source>Points that have changed</source>
<translation>Změněné body</translation></message>
<message><source>Points that have changed: {count}. The largest move is {position} m in position and {height} m in height.</source>
<translation>Změněných bodů: {count}. Největší posun je {position} m v poloze a {height} m ve výšce.</translation></message>
<message><source>“{cell}” is too large. Check its decimal mark.</source>
<translation>Hodnota „{cell}“ je příliš velká. Zkontrolujte desetinnou čárku.</translation></message>
<message><source>details of the job</source>
<translation>údaje o zakázce</translation></message>
<message><source>steps</source>
<translation>kroky</translation></message>
<message><source>measured values</source>
<translation>měřené hodnoty</translation></message>
<message><source>sketches</source>
<translation>náčrty</translation></message>
<message><source>list of coordinates</source>
<translation>seznam souřadnic</translation></message>
<message><source>signatures</source>
<translation>podpisy</translation></message>
<message><source>STEPS has “{text}”, but the protocol's steps are 1 to {count}. Write them as in “1, 3-5”.</source>
<translation>V poli STEPS je „{text}“, ale protokol má kroky 1 až {count}. Zapište je například „1, 3-5“.</translation></message>
<message><source>A station and a target need their numbers.</source>
<translation>Stanovisko i cíl musí mít číslo.</translation></message>
<message><source>A distance cannot be negative.</source>
<translation>Délka nemůže být záporná.</translation></message>
<message><source>It belongs to no set-up.</source>
<translation>Nepatří k žádnému postavení přístroje.</translation></message>
<message><source>The job has no point {number}.</source>
<translation>Bod {number} v zakázce není.</translation></message>
<message><source>Write the old number and then the new one, as in 3 = 33 or 1..20 = 101.</source>
<translation>Napište staré číslo a za ním nové, například 3 = 33 nebo 1..20 = 101.</translation></message>
<message><source>A range goes from one whole number to another, over {count} at most.</source>
<translation>Rozsah vede od jednoho celého čísla k druhému a má nejvýše {count} čísel.</translation></message>
<message><source>The two ranges differ in length. Give only the first new number.</source>
<translation>Oba rozsahy jsou různě dlouhé. Zadejte jen první nové číslo.</translation></message>
<message><source>The first new number of a range must end in digits.</source>
<translation>První nové číslo rozsahu musí končit číslicemi.</translation></message>
<message><source>Benchmarks that no run has: {numbers}</source>
<translation>Nivelační body, které nejsou v žádném pořadu: {numbers}</translation></message>
<message><source>These have the numbers of known points, but were taken as turning points: {numbers}. Name in BENCHMARKS those that are the known ones.</source>
<translation>Tyto body mají čísla daných bodů, ale byly považovány za přestavové: {numbers}. Ty, které jsou danými body, uveďte v poli BENCHMARKS.</translation></message>
<message><source>No point of the runs has a height in {layer}.</source>
<translation>Žádný bod pořadů nemá výšku v {layer}.</translation></message>
<message><source>Line {line}: the file gives {point} the height {own:.4f}. The known {given:.4f} was used.</source>
<translation>Řádek {line}: soubor uvádí u bodu {point} výšku {own:.4f}. Použita byla daná výška {given:.4f}.</translation></message>
<message><source>The stored height of {point} differs by {size:+.2f} mm from what the readings give.</source>
<translation>Uložená výška bodu {point} se liší o {size:+.2f} mm od výšky vypočtené ze čtení.</translation></message>
<message><source>The run goes on from there: a set-up before line {line} may be missing, or a reading edited.</source>
<translation>Pořad z ní pokračuje: před řádkem {line} možná chybí sestava, nebo bylo upraveno čtení.</translation></message>
<message><source>The file may have been edited.</source>
<translation>Soubor byl možná upraven.</translation></message>
<message><source>The readings were used.</source>
<translation>Použita byla čtení.</translation></message>
<message><source>The backsight is on {point}, but the run had reached {last}. They were taken as one point.</source>
<translation>Záměra vzad je na bod {point}, pořad však došel na bod {last}. Byly považovány za jeden bod.</translation></message>
<message><source>These heights were not stored in the job, because their run fails its check or they disagree: {numbers}</source>
<translation>Tyto výšky se do zakázky neuložily, protože jejich pořad nevyhověl kontrole nebo spolu nesouhlasí: {numbers}</translation></message>
<message><source>These heights were not stored in the job, because their run is not tied to a benchmark: {numbers}. A rover's or a trigonometric height does not serve as one.</source>
<translation>Tyto výšky se do zakázky neuložily, protože jejich pořad není připojen na výškový bod: {numbers}. Výška z roveru ani trigonometrická výška k připojení neslouží.</translation></message>
<message><source>Run {run} has no length to weigh it by. Give its distances, or share by set-ups.</source>
<translation>Pořad {run} nemá délku, ze které by se určila váha. Doplňte délky záměr, nebo rozdělujte podle sestav.</translation></message>
<message><source>The adjustment cannot determine {numbers}. Check DEVIATION and the distances.</source>
<translation>Vyrovnáním nelze určit {numbers}. Zkontrolujte DEVIATION a délky záměr.</translation></message>
<message><source>The part of the network with run {run} has no known point. These heights were held: {heights}.</source>
<translation>Část sítě s pořadem {run} nemá žádný daný bod. Jako pevné byly ponechány tyto výšky: {heights}.</translation></message>
<message><source>These stand inside several runs, but were taken as turning points: {numbers}. Name in BENCHMARKS those that join the runs.</source>
<translation>Tyto body leží uvnitř několika pořadů, ale byly považovány za přestavové: {numbers}. Ty, které pořady spojují, uveďte v poli BENCHMARKS.</translation></message>
<message><source>Runs with heights that no closure checks: {runs}.</source>
<translation>Pořady s výškami, které nekontroluje žádný uzávěr: {runs}.</translation></message>
<message><source>Closures checked: {count}. All are within the limit.</source>
<translation>Posouzených uzávěrů: {count}. Všechny vyhovují mezní odchylce.</translation></message>
<message><source>LENGTH must be positive, and serves a file with one run without distances.</source>
<translation>Hodnota LENGTH musí být kladná a slouží pro soubor s jediným pořadem bez délek záměr.</translation></message>
<message><source>Runs in which a sight has no distance: {runs}. Their set-ups share a misclosure equally, and a limit needs the distances. For a run without them, set LENGTH.</source>
<translation>Pořady, v nichž některá záměra nemá délku: {runs}. Odchylka se v nich rozdělí na sestavy stejným dílem a mezní odchylka vyžaduje délky záměr. Pro pořad bez nich nastavte LENGTH.</translation></message>
<message><source>Run {run}: every point has a height, so all were held and none was balanced. Give only the known ones.</source>
<translation>Pořad {run}: výšku má každý bod, takže všechny byly ponechány a žádná nebyla vyrovnána. Uveďte jen dané výšky.</translation></message>
<message><source>Run {run}, line {line}: the intermediate point {point} comes out {size:+.2f} mm from its known height.</source>
<translation>Pořad {run}, řádek {line}: bočně zaměřený bod {point} se od své dané výšky liší o {size:+.2f} mm.</translation></message>
<message><source>Run {run}: the height of {point} was found from {known}.</source>
<translation>Pořad {run}: výška bodu {point} byla odvozena z bodu {known}.</translation></message>
<message><source>Run {run} has no known height, so its heights count from 0 at {point}.</source>
<translation>Pořad {run} nemá žádnou danou výšku, jeho výšky se proto počítají od 0 na bodě {point}.</translation></message>
<message><source>Run {run}: the file's height of the start was not used, so neither was that of the end. Give {point} among the known points.</source>
<translation>Pořad {run}: výška počátečního bodu ze souboru nebyla použita, a proto ani výška koncového. Uveďte bod {point} mezi danými body.</translation></message>
<message><source>Run {run}, line {line}: {what}</source>
<translation>Pořad {run}, řádek {line}: {what}</translation></message>
<message><source>The set-up's two height differences are {size:.2f} mm apart, over the limit of {limit:g} mm.</source>
<translation>Obě převýšení sestavy se liší o {size:.2f} mm, což překračuje mezní odchylku {limit:g} mm.</translation></message>
<message><source>Every foresight is negative and no backsight is, or the other way round. A minus means an inverted staff, so the heights are probably wrong. Write the readings without signs.</source>
<translation>Všechna čtení vpřed jsou záporná a žádné čtení vzad, nebo naopak. Minus znamená obrácenou lať, takže výšky jsou nejspíš chybné. Zapište čtení bez znamének.</translation></message>
<message><source>A negative reading was taken as one of an inverted staff.</source>
<translation>Záporné čtení bylo vzato jako čtení na obrácené lati.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit. For stabilised points levelled there and back, the Czech decree 31/1995 Sb., annex 4.9, allows only {limit:.2f} mm. To apply that, tick STABILISED.</source>
<translation>Pořad {run}, {section}: uzávěr {size:+.2f} mm vaší mezní odchylce vyhovuje. Pro stabilizované body nivelované tam a zpět však vyhláška 31/1995 Sb., bod 4.9 přílohy, připouští jen {limit:.2f} mm. Chcete-li ji použít, zaškrtněte STABILISED.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit, but beyond this program's own guard of {limit:.2f} mm for lasting marks. That is no legal limit, but check the readings.</source>
<translation>Pořad {run}, {section}: uzávěr {size:+.2f} mm vyhovuje vaší mezní odchylce, ale překračuje vlastní kontrolní mez programu pro stabilizované body, {limit:.2f} mm. Nejde o mez danou předpisem, ale čtení zkontrolujte.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit for any length of its sights. Check the readings and the known heights.</source>
<translation>Pořad {run}, {section}: uzávěr {size:+.2f} mm překračuje mezní odchylku při jakékoli délce záměr. Zkontrolujte čtení a dané výšky.</translation></message>
<message><source>Run {run}, {section}: it differs from run {other} by {size:+.2f} mm, over the limit of {limit:.2f} mm.</source>
<translation>Pořad {run}, {section}: od pořadu {other} se liší o {size:+.2f} mm, což překračuje mezní odchylku {limit:.2f} mm.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit of {limit:.2f} mm. It was shared out all the same; check the known heights.</source>
<translation>Pořad {run}, {section}: uzávěr {size:+.2f} mm překračuje mezní odchylku {limit:.2f} mm. Přesto byl rozdělen; zkontrolujte dané výšky.</translation></message>
<message><source>Points that are not in {layer}: {numbers}</source>
<translation>Body, které nejsou ve vrstvě {layer}: {numbers}</translation></message>
<message><source>The code “{code}” has two meanings, in the rows of “{first}” and “{second}”. Delete it from one of them.</source>
<translation>Kód „{code}“ má dva významy, v řádcích „{first}“ a „{second}“. Z jednoho jej smažte.</translation></message>
<message><source>The line “{line}” is not drawn. {cause}</source>
<translation>Linie „{line}“ není nakreslena. {cause}</translation></message>
<message><source>The code “{code}” is not in the code table, so its typed lines are plain.</source>
<translation>Kód „{code}“ není v tabulce kódů, proto jsou jeho zadané linie nakresleny prostou čarou.</translation></message>
<message><source>Squaring the outline {points} moved a corner by {shift:.3f} m at most. The points themselves have not moved.</source>
<translation>Vyrovnání obvodu {points} na pravoúhlost posunulo roh nejvýše o {shift:.3f} m. Body samy se neposunuly.</translation></message>
<message><source>Control point</source>
<translation>Bod bodového pole</translation></message>
<message><source>Garden</source>
<translation>Zahrada</translation></message>
<message><source>Grass</source>
<translation>Travní porost</translation></message>
<message><source>Forest</source>
<translation>Lesní pozemek</translation></message>
<message><source>Tree</source>
<translation>Strom</translation></message>
<message><source>Pole</source>
<translation>Sloup</translation></message>
<message><source>Lattice mast</source>
<translation>Příhradový stožár</translation></message>
<message><source>Hydrant above ground</source>
<translation>Nadzemní hydrant</translation></message>
<message><source>Hydrant below ground</source>
<translation>Podzemní hydrant</translation></message>
<message><source>Valve</source>
<translation>Šoupě</translation></message>
<message><source>Manhole</source>
<translation>Šachta</translation></message>
<message><source>Drain</source>
<translation>Vpusť</translation></message>
<message><source>Street lamp</source>
<translation>Lampa veřejného osvětlení</translation></message>
<message><source>Well</source>
<translation>Studna</translation></message>
<message><source>Spot height</source>
<translation>Výšková kóta</translation></message>
<message><source>Plain line</source>
<translation>Čára</translation></message>
<message><source>Wooden fence</source>
<translation>Dřevěný plot</translation></message>
<message><source>Wire fence</source>
<translation>Drátěný plot</translation></message>
<message><source>Hedge</source>
<translation>Živý plot</translation></message>
<message><source>Boundary wall</source>
<translation>Ohradní zeď</translation></message>
<message><source>Visible boundary</source>
<translation>Viditelná hranice</translation></message>
<message><source>Hidden boundary</source>
<translation>Shora neviditelná hranice</translation></message>
<message><source>Edge of a road</source>
<translation>Okraj vozovky</translation></message>
<message><source>Kerb or pavement</source>
<translation>Obrubník nebo chodník</translation></message>
<message><source>Outline of a building</source>
<translation>Budova</translation></message>
<message><source>Stairs</source>
<translation>Schody</translation></message>
<message><source>Top of a slope</source>
<translation>Hrana svahu</translation></message>
<message><source>Foot of a slope</source>
<translation>Pata svahu</translation></message>
<message><source>Slope</source>
<translation>Svah</translation></message>
<message><source>Retaining wall</source>
<translation>Opěrná zeď</translation></message>
<message><source>Gate</source>
<translation>Vrata</translation></message>
<message><source>Railing</source>
<translation>Zábradlí</translation></message>
<message><source>Overhead line</source>
<translation>Nadzemní vedení</translation></message>
<message><source>The code is not in the code table, so nothing is drawn</source>
<translation>Kód není v tabulce kódů, proto se nic nekreslí</translation></message>
<message><source>The point has no code, but its quality code is in the code table. If it is meant as a code, import the list again with its columns set</source>
<translation>Bod nemá kód, ale jeho kód kvality je v tabulce kódů. Má-li to být kód prvku, importujte seznam znovu se zadanými sloupci</translation></message>
<message><source>The point has no code, but its height is in the code table. If it is meant as a code, import the list again with its columns set</source>
<translation>Bod nemá kód, ale jeho výška je v tabulce kódů. Má-li to být kód prvku, importujte seznam znovu se zadanými sloupci</translation></message>
<message><source>The mark ends a line, but none is open</source>
<translation>Příznak ukončuje linii, ale žádná není otevřena</translation></message>
<message><source>A line begins while the last one of its code is still open</source>
<translation>Linie začíná, ačkoli předchozí linie téhož kódu není ukončena</translation></message>
<message><source>A line starts without a begin mark</source>
<translation>Linie začíná bez příznaku začátku</translation></message>
<message><source>The line has only this point, so it is not drawn</source>
<translation>Linie má jen tento bod, proto se nekreslí</translation></message>
<message><source>The point to be joined is missing or stands twice</source>
<translation>Bod, na který se má napojit, chybí nebo je uveden dvakrát</translation></message>
<message><source>The points of the arc lie on a straight, so it is drawn straight</source>
<translation>Body oblouku leží v přímce, proto se kreslí úsečky</translation></message>
<message><source>The arc or curve lacks its start or its end, so it is drawn straight</source>
<translation>Oblouku nebo křivce chybí začátek nebo konec, proto se kreslí úsečky</translation></message>
<message><source>A circle needs a radius, or three points that are not on a straight</source>
<translation>Kružnice potřebuje poloměr, nebo tři body, které neleží v přímce</translation></message>
<message><source>A closed line needs at least three points</source>
<translation>Uzavřená linie potřebuje alespoň tři body</translation></message>
<message><source>The rectangle is over 0.1 m out of square</source>
<translation>Obdélník se od pravého úhlu odchyluje o více než 0,1 m</translation></message>
<message><source>The parallel has no offset, or the line is too tight for it</source>
<translation>Rovnoběžka nemá odsazení, nebo je pro ni linie příliš sevřená</translation></message>
<message><source>The top of the slope has no foot below it, so it gets no hachures</source>
<translation>Hrana svahu nemá pod sebou patu, proto se nešrafuje</translation></message>
<message><source>The mark of a line stands with the code of a symbol</source>
<translation>Příznak linie stojí u kódu bodové značky</translation></message>
<message><source>These measures make no figure. Check them and their number.</source>
<translation>Tyto míry netvoří obrazec. Zkontrolujte je i jejich počet.</translation></message>
<message><source>The circles of {a:.3f} m round {first} and {b:.3f} m round {second} do not meet: the points are {base:.3f} m apart. Check the numbers and the distances.</source>
<translation>Kružnice o poloměru {a:.3f} m kolem bodu {first} a {b:.3f} m kolem bodu {second} se neprotínají: body jsou od sebe {base:.3f} m. Zkontrolujte čísla a délky.</translation></message>
<message><source>The lines through {first} and {second} are parallel and do not cross. Check their points.</source>
<translation>Přímky {first} a {second} jsou rovnoběžné a neprotínají se. Zkontrolujte jejich body.</translation></message>
<message><source>The directions meet behind {station}, not before it. Check the angles.</source>
<translation>Směry se protínají za stanoviskem {station}, nikoli před ním. Zkontrolujte úhly.</translation></message>
<message><source>The measures put the given points at one place. Check them.</source>
<translation>Podle měr leží dané body na jednom místě. Zkontrolujte míry.</translation></message>
<message><source>The points {first} and {second} coincide, so they give no direction. Check their numbers and coordinates.</source>
<translation>Body {first} a {second} splývají, neurčují tedy směr. Zkontrolujte jejich čísla a souřadnice.</translation></message>
<message><source>No scale can be computed: the place or the height of {points} is not one in S-JTSK. For a local system, set SCALE to 1.</source>
<translation>Měřítkový koeficient nelze vypočítat: poloha nebo výška ({points}) neodpovídá S-JTSK. Pro místní systém nastavte SCALE na 1.</translation></message>
<message><source>No height is known, so the scale assumes {height:g} m. Each 100 m changes a distance by 1.6 mm in 100 m; set SCALE if that matters.</source>
<translation>Výška není známa, pro měřítkový koeficient se proto předpokládá {height:g} m. Každých 100 m změní délku o 1,6 mm na 100 m; pokud na tom záleží, nastavte SCALE.</translation></message>
<message><source>No number of {digits} digits can be made from the point {own} with this group. 15 digits take an area of 6 and a record of 5, and 12 digits of 3 and 4.</source>
<translation>Z bodu {own} nelze s tímto předčíslím sestavit {digits}místné číslo. V 15místném má území 6 číslic a ZPMZ 5, ve 12místném 3 a 4.</translation></message>
<message><source>Full point numbers need the cadastral area's code of 6 digits and the number of the survey record. Give both.</source>
<translation>Úplná čísla bodů vyžadují šestimístný kód katastrálního území a číslo ZPMZ. Zadejte obojí.</translation></message>
<message><source>{word} was read as one point. For a range, write {first}..{last}.</source>
<translation>Zápis {word} byl přečten jako jeden bod. Rozsah zapište jako {first}..{last}.</translation></message>
<message><source>{word} was read as a range. For the one point, write {number}.</source>
<translation>Zápis {word} byl přečten jako rozsah. Jediný bod zapište jako {number}.</translation></message>
<message><source>Numbers of {range} that no point has: {count}.</source>
<translation>Čísel z rozsahu {range}, která nemá žádný bod: {count}.</translation></message>
<message><source>There is no point {number} in {origin}. Check the number.</source>
<translation>{origin} neobsahuje bod {number}. Zkontrolujte číslo.</translation></message>
<message><source>{origin} has two different points with the number {number}, {apart:.3f} m apart. Delete or renumber one.</source>
<translation>{origin} má dva různé body s číslem {number}, vzdálené {apart:.3f} m. Jeden smažte nebo přečíslujte.</translation></message>
<message><source>The middle of an arc stands between its two ends, as in 1 (7) 2.</source>
<translation>Bod na oblouku se píše mezi jeho koncové body, například 1 (7) 2.</translation></message>
<message><source>New points will get the quality code {code}, of {error:g} m. By {rules}, § 59, a newly surveyed point of the cadastre must be within {most:g} m, which the codes {codes} state. For such work, choose one of them in the job's details.</source>
<translation>Nové body dostanou kód kvality {code}, tedy {error:g} m. Podle {rules}, § 59, musí mít nově zaměřený bod katastru přesnost {most:g} m, které odpovídají kódy {codes}. Pro takovou práci zvolte jeden z nich v údajích zakázky.</translation></message>
<message><source>Points that stand more than once in {layer} were tested by {rules} and averaged: {numbers}</source>
<translation>Body uvedené ve vrstvě {layer} vícekrát byly posouzeny podle {rules} a zprůměrovány: {numbers}</translation></message>
<message><source>decree 31/1995 Sb., annex 10.2</source>
<translation>vyhláška č. 31/1995 Sb., bod 10.2 přílohy</translation></message>
<message><source>The limits of orientations and distances must be positive.</source>
<translation>Mezní odchylky orientací a délek musí být kladné.</translation></message>
<message><source>Point {number}: intersection angle</source>
<translation>Bod {number}: úhel protnutí</translation></message>
<message><source>Point {number}: polar ray, by the furthest orientation</source>
<translation>Bod {number}: délka rajónu vůči nejvzdálenější orientaci</translation></message>
<message><source>Point {number}: polar ray</source>
<translation>Bod {number}: rajón</translation></message>
<message><source>Point {number}: extension of the line</source>
<translation>Bod {number}: prodloužení měřické přímky</translation></message>
<message><source>Point {number}: offset</source>
<translation>Bod {number}: kolmice</translation></message>
<message><source>within</source>
<translation>vyhovuje</translation></message>
<message><source>OVER</source>
<translation>PŘEKROČENO</translation></message>
<message><source>{subject}: {value} {unit}, against this program's own guard of {limit} {unit}. That is no legal limit, but check the measures.</source>
<translation>{subject}: {value} {unit}, vlastní kontrolní mez programu je {limit} {unit}. Nejde o mez danou předpisem, ale měření zkontrolujte.</translation></message>
<message><source>Limit exceeded. {subject}: {value} {unit}, limit {limit} {unit}.</source>
<translation>Překročena mezní odchylka. {subject}: {value} {unit}, mez {limit} {unit}.</translation></message>
<message><source>orientations {angle:g} gon, distances {a:g} √s + {b:g} m</source>
<translation>orientace {angle:g} gon, délky {a:g} √s + {b:g} m</translation></message>
<message><source>Limits of lengths of rays and offsets and of intersection angles: {decree}. The others are settings, not legal limits: {limits}.</source>
<translation>Meze délek rajónů a kolmic a úhlů protnutí: {decree}. Ostatní mezní odchylky jsou nastavením, nikoli předpisem: {limits}.</translation></message>
<message><source>The limits of the lengths of rays, offsets, extensions and traverses and of intersection angles are this program's own guards. A repeated determination is tested by {rules}. The others are settings, not legal limits: {limits}.</source>
<translation>U délek rajónů, kolmic, prodloužení a pořadů a u úhlů protnutí jde o vlastní kontrolní meze programu. Opakované určení bodu se posuzuje podle {rules}. Ostatní meze jsou nastavení, předpis je nestanoví: {limits}.</translation></message>
<message><source>The quality code {code} is not one of {rules}: {codes}.</source>
<translation>Kód kvality {code} není mezi kódy předpisu ({rules}): {codes}.</translation></message>
<message><source>{rules} has no area limit for a {kind} map of 1:{scale}. Set MAP_SCALE to one of: {scales}.</source>
<translation>Předpis ({rules}) nestanoví mezní odchylku výměry pro mapu typu {kind} v měřítku 1:{scale}. Nastavte MAP_SCALE na jednu z hodnot: {scales}.</translation></message>
<message><source>decree 357/2013 Sb., annex points 13 to 15</source>
<translation>vyhláška č. 357/2013 Sb., body 13 až 15 přílohy</translation></message>
<message><source>decree 461/2009 Z. z., as worded in 2018</source>
<translation>vyhláška č. 461/2009 Z. z., ve znění z roku 2018</translation></message>
<message><source>Ratiborský, Geodezie 20 (2002), section 2.8 and table 7.1; for old records only</source>
<translation>Ratiborský, Geodezie 20 (2002), oddíl 2.8 a tabulka 7.1; jen pro starší operáty</translation></message>
<message><source>There is no series “{name}”. Choose one of: {names}.</source>
<translation>Klad „{name}“ neexistuje. Zvolte jeden z těchto: {names}.</translation></message>
<message><source>“{name}” names several sheets: {names}. Rename the file.</source>
<translation>„{name}“ označuje několik listů: {names}. Přejmenujte soubor.</translation></message>
<message><source>Names look like Praha 7-1, 12-24-16, 0510-D-11, 740-1080, M-33-65-D-b or V.S.XII-13-13.</source>
<translation>Označení mají tvar Praha 7-1, 12-24-16, 0510-D-11, 740-1080, M-33-65-D-b nebo V.S.XII-13-13.</translation></message>
<message><source>It is not a name of the family {family}.</source>
<translation>Nejde o označení ze soustavy {family}.</translation></message>
<message><source>“{name}” names no sheet. {why}</source>
<translation>„{name}“ neoznačuje žádný list. {why}</translation></message>
<message><source>“{name}” fits several series: {names}. Set SERIES.</source>
<translation>„{name}“ odpovídá více kladům: {names}. Nastavte SERIES.</translation></message>
<message><source>“{name}” is a sheet of {found}, not of {series}. Change or clear SERIES.</source>
<translation>„{name}“ je list kladu {found}, nikoli {series}. Změňte nebo vymažte SERIES.</translation></message>
<message><source>The corner {number} of the polygon has no valid coordinates. Mend it, or leave it out.</source>
<translation>Vrchol {number} polygonu nemá platné souřadnice. Opravte jej, nebo vynechte.</translation></message>
<message><source>That takes {count} sheets of {series}, and the limit is {limit}. Narrow the area (EXTENT or COVER), or choose a smaller scale.</source>
<translation>Počet listů kladu {series} by byl {count}, limit je {limit}. Zmenšete území (EXTENT nebo COVER), nebo zvolte menší měřítko.</translation></message>
<message><source>“{part}” is not a Roman numeral.</source>
<translation>„{part}“ není římské číslo.</translation></message>
<message><source>Its {what} is {part}, but must be {low} to {high}.</source>
<translation>Údaj „{what}“ je {part}, ale musí být {low} až {high}.</translation></message>
<message><source>sheet number at 1:{scale}</source>
<translation>číslo listu v měřítku 1:{scale}</translation></message>
<message><source>It has too many quarters: “{part}” goes past 1:{scale}.</source>
<translation>Příliš mnoho dělení na čtvrtiny: „{part}“ jde za měřítko 1:{scale}.</translation></message>
<message><source>Its quarter at 1:{scale} is {part}, but must be {low} to {high}.</source>
<translation>Čtvrtina v měřítku 1:{scale} je {part}, ale musí být {low} až {high}.</translation></message>
<message><source>Its band is {part}, but must be L, M or N.</source>
<translation>Vrstva je {part}, ale musí být L, M nebo N.</translation></message>
<message><source>zone</source>
<translation>pás</translation></message>
<message><source>“{part}” is not a division of {sheet}.</source>
<translation>„{part}“ není částí listu {sheet}.</translation></message>
<message><source>{series} does not divide the sheet {sheet}.</source>
<translation>Klad {series} nedělí list {sheet}.</translation></message>
<message><source>column</source>
<translation>sloupec</translation></message>
<message><source>row</source>
<translation>vrstva</translation></message>
<message><source>block row</source>
<translation>vrstva bloku</translation></message>
<message><source>block column</source>
<translation>sloupec bloku</translation></message>
<message><source>Several blocks are called {block}. Write one of their numbers instead: {numbers}.</source>
<translation>Název {block} má více bloků. Napište místo něj jedno z jejich čísel: {numbers}.</translation></message>
<message><source>The block {block} is not known. The nearest known names are: {names}. Write the block's number instead, or download all names with “Import SM sheet names” (krovak:importsheetnames).</source>
<translation>Blok {block} není znám. Nejbližší známé názvy jsou: {names}. Napište místo něj číslo bloku, nebo stáhněte všechny názvy nástrojem „Importovat názvy listů SM“ (krovak:importsheetnames).</translation></message>
<message><source>Block {number} was {old} and is now {new}. Both names are still read.</source>
<translation>Blok {number} se jmenoval {old} a nyní se jmenuje {new}. Nadále se rozpoznávají oba názvy.</translation></message>
<message><source>Names that now belong to several blocks: {names}. If that is a mistake, import the right names.</source>
<translation>Názvy, které nyní patří více blokům: {names}. Jde-li o omyl, importujte správné názvy.</translation></message>
<message><source>The sheet names in {path} are damaged, or come from a newer plugin ({cause}). Update the plugin, or move the file away and import the index again.</source>
<translation>Názvy listů v souboru {path} jsou poškozené nebo pocházejí z novější verze zásuvného modulu ({cause}). Aktualizujte modul, nebo soubor přesuňte jinam a klad importujte znovu.</translation></message>
<message><source>Block {number} has several names: {names}.</source>
<translation>Blok {number} má více názvů: {names}.</translation></message>
<message><source>This is not a sound SM index, so nothing was stored.</source>
<translation>Toto není platný klad listů SM, nic se proto neuložilo.</translation></message>
<message><source>Its outline is not that of an SM 1:5000 or 1:50000 sheet.</source>
<translation>Obrys neodpovídá listu SM 1:5000 ani 1:50000.</translation></message>
<message><source>“{name}” does not fit the sheet at its place, {sheet}.</source>
<translation>„{name}“ neodpovídá listu na tomto místě, kterým je {sheet}.</translation></message>
<message><source>Its pages repeat, or do not end.</source>
<translation>Její stránky se opakují, nebo nekončí.</translation></message>
<message><source>It answered with a web page and no data, as it does under load.</source>
<translation>Odpověděla webovou stránkou bez dat, jak to dělá při přetížení.</translation></message>
<message><source>It reported the error “{cause}”.</source>
<translation>Ohlásila chybu „{cause}“.</translation></message>
<message><source>Its reply is cut short or damaged.</source>
<translation>Její odpověď je useknutá nebo poškozená.</translation></message>
<message><source>Its reply has no sheets with the field {field}.</source>
<translation>Její odpověď neobsahuje listy s polem {field}.</translation></message>
<message><source>Its section is {part}, but must be a to d, then e to i.</source>
<translation>Sekce je {part}, ale musí být a až d a poté e až i.</translation></message>
<message><source>row within the section</source>
<translation>vrstva v sekci</translation></message>
<message><source>column within the section</source>
<translation>sloupec v sekci</translation></message>
<message><source>Its {axis} is {km:.10g} km, but corners at 1:{scale} are multiples of {step:g} km from {low:.10g} to {high:g}.</source>
<translation>{axis} je {km:.10g} km, ale rohy listů v měřítku 1:{scale} jsou násobky {step:g} km od {low:.10g} do {high:g}.</translation></message>
<message><source>Not used: {record}</source>
<translation>Nepoužito: {record}</translation></message>
<message><source>A target height of 0 is suspect: {sights}.</source>
<translation>Výška cíle 0 je podezřelá: {sights}.</translation></message>
<message><source>No height comes from these sights.</source>
<translation>Z těchto záměr se výška nepočítá.</translation></message>
<message><source>A target height over {metres:g} m is suspect. A value may be missing on the lines {lines}.</source>
<translation>Výška cíle přes {metres:g} m je podezřelá. Na řádcích {lines} možná chybí hodnota.</translation></message>
<message><source>No height comes from the lines {lines}, which have no target height.</source>
<translation>Z řádků {lines} se výška neurčí, protože nemají výšku cíle.</translation></message>
<message><source>Short numbers in the book were taken for full ones of the known points: {pairs}</source>
<translation>Zkrácená čísla v zápisníku byla ztotožněna s úplnými čísly daných bodů: {pairs}</translation></message>
<message><source>The book gives the station on line {line} no number, so it is called {name}. A known point has that name too, and was taken for it. If that is another point, give the station its own number.</source>
<translation>Stanovisko na řádku {line} nemá v zápisníku číslo, a proto se jmenuje {name}. Stejně se jmenuje i známý bod, který se za ně považuje. Jde-li o jiný bod, dejte stanovisku vlastní číslo.</translation></message>
<message><source>ORIENTATIONS names points that {origin} does not sight: {numbers}. Check them.</source>
<translation>ORIENTATIONS uvádí body, na které {origin} nemá záměru: {numbers}. Zkontrolujte je.</translation></message>
<message><source>An area needs three points or more, each once.</source>
<translation>Výměra vyžaduje alespoň tři body, každý jen jednou.</translation></message>
<message><source>The sides {first} and {second} cross. Give the points in their order.</source>
<translation>Strany {first} a {second} se kříží. Zadejte body v pořadí po obvodu.</translation></message>
<message><source>The coordinates are rounded to centimetres, as in the cadastre.</source>
<translation>Souřadnice jsou zaokrouhleny na centimetry, jako v katastru.</translation></message>
<message><source>Start of the line</source>
<translation>Počáteční bod přímky</translation></message>
<message><source>End of the line</source>
<translation>Koncový bod přímky</translation></message>
<message><source>Angle (gon)</source>
<translation>Úhel (gon)</translation></message>
<message><source>Bearing and distance</source>
<translation>Směrník a délka</translation></message>
<message><source>From the point</source>
<translation>Z bodu</translation></message>
<message><source>To the point</source>
<translation>Na bod</translation></message>
<message><source>Polar point</source>
<translation>Rajón (polární bod)</translation></message>
<message><source>Direction to it (gon)</source>
<translation>Směr na orientaci (gon)</translation></message>
<message><source>Orthogonal method</source>
<translation>Ortogonální metoda</translation></message>
<message><source>Taped length (m)</source>
<translation>Měřená délka přímky (m)</translation></message>
<message><source>Offset, + to the right (m)</source>
<translation>Kolmice, vpravo + (m)</translation></message>
<message><source>Intersection from distances</source>
<translation>Protínání z délek</translation></message>
<message><source>First point</source>
<translation>První bod</translation></message>
<message><source>Second point</source>
<translation>Druhý bod</translation></message>
<message><source>Side of the new point</source>
<translation>Strana nového bodu</translation></message>
<message><source>Intersection from directions</source>
<translation>Protínání ze směrů</translation></message>
<message><source>First station</source>
<translation>První stanovisko</translation></message>
<message><source>Second station</source>
<translation>Druhé stanovisko</translation></message>
<message><source>Intersection of two lines</source>
<translation>Průsečík dvou přímek</translation></message>
<message><source>First line from</source>
<translation>První přímka z bodu</translation></message>
<message><source>First line to</source>
<translation>První přímka na bod</translation></message>
<message><source>Second line from</source>
<translation>Druhá přímka z bodu</translation></message>
<message><source>Second line to</source>
<translation>Druhá přímka na bod</translation></message>
<message><source>Foot of a perpendicular</source>
<translation>Pata kolmice</translation></message>
<message><source>Area from coordinates</source>
<translation>Výměra ze souřadnic</translation></message>
<message><source>Points in order</source>
<translation>Body po obvodu</translation></message>
<message><source>Stake-out elements</source>
<translation>Vytyčovací prvky</translation></message>
<message><source>Point by its coordinates</source>
<translation>Bod zadaný souřadnicemi</translation></message>
<message><source>The key has no spare point, so nothing checks it. Add an identical point to {names}.</source>
<translation>Klíč nemá nadbytečný bod, takže jej nic nekontroluje. K bodům {names} přidejte další identický bod.</translation></message>
<message><source>Key</source>
<translation>Klíč</translation></message>
<message><source>the residuals of its identical points</source>
<translation>odchylky na identických bodech</translation></message>
<message><source>The points fit far better mirrored. Y and X are probably swapped in one layer.</source>
<translation>Body si mnohem lépe odpovídají zrcadlově. V jedné vrstvě jsou zřejmě prohozeny Y a X.</translation></message>
<message><source>The key's standard error, {error:.3f} m, is over the {allowed:g} m that the rules allow. Check the points, or set QUALITY to their code.</source>
<translation>Střední chyba klíče {error:.3f} m překračuje {allowed:g} m, které předpis dovoluje. Zkontrolujte body, nebo nastavte QUALITY na jejich kód.</translation></message>
<message><source>The others hardly check point {number}: without it, the key moves {metres:.3f} m there. Add an identical point near it.</source>
<translation>Bod {number} ostatní téměř nekontrolují: bez něj se tam klíč posune o {metres:.3f} m. Přidejte poblíž identický bod.</translation></message>
<message><source>The numbers of points {first} and {second} are probably swapped in one layer: exchanged, they give a standard error of {error:.3f} m. Mend them, or set EXCLUDE.</source>
<translation>Čísla bodů {first} a {second} jsou v jedné vrstvě zřejmě zaměněna: po jejich výměně je střední chyba {error:.3f} m. Opravte je, nebo nastavte EXCLUDE.</translation></message>
<message><source>Point {number} is a likely blunder: a key from the others misses it by {miss:.3f} m. Check it, or set EXCLUDE.</source>
<translation>Bod {number} má pravděpodobně hrubou chybu: klíč z ostatních bodů na něm dává odchylku {miss:.3f} m. Zkontrolujte jej, nebo nastavte EXCLUDE.</translation></message>
<message><source>The line {names} was not taped to its end, so nothing checks it.</source>
<translation>Přímka {names} nebyla doměřena do konce, takže ji nic nekontroluje.</translation></message>
<message><source>A line needs two known points, and these lines name {count}.</source>
<translation>Přímka vyžaduje dva dané body; jejich počet v těchto řádcích je {count}.</translation></message>
<message><source>the measures to {points}</source>
<translation>míry k bodům {points}</translation></message>
<message><source>Line {first} – {second}: length</source>
<translation>Přímka {first} – {second}: délka</translation></message>
<message><source>Point {number}: residual</source>
<translation>Bod {number}: odchylka</translation></message>
<message><source>Points taped once ({count})</source>
<translation>Body oměřené jednou ({count})</translation></message>
<message><source>Construction measures need a new corner, no measure of 0, and a positive first one.</source>
<translation>Konstrukční oměrné vyžadují nový roh, žádná míra nesmí být 0 a první musí být kladná.</translation></message>
<message><source>No known point orients these stations, so the instrument's own orientation was taken, which nothing checks: {numbers}</source>
<translation>Tato stanoviska neorientuje žádný daný bod, proto byla převzata orientace z přístroje, kterou nic nekontroluje: {numbers}</translation></message>
<message><source>Lines of {origin} that sight their own station, or have neither a direction nor a horizontal distance, are not used: {lines}</source>
<translation>Řádky v {origin}, které cílí na vlastní stanovisko nebo nemají směr ani vodorovnou délku, nejsou použity: {lines}</translation></message>
<message><source>One station has the same number for places over {metres:g} m apart. The later ones are points of their own: {numbers}</source>
<translation>Jedno stanovisko má stejné číslo pro místa vzdálená přes {metres:g} m. Pozdější z nich jsou samostatné body: {numbers}</translation></message>
<message><source>{name} lists points that are not known, or not in the network: {numbers}. Check them.</source>
<translation>{name} uvádí body, které nejsou dané nebo nejsou v síti: {numbers}. Zkontrolujte je.</translation></message>
<message><source>These are spellings of one number, but were adjusted as different points: {numbers}. Write each number in one way.</source>
<translation>Toto jsou různé zápisy téhož čísla, byly však vyrovnány jako různé body: {numbers}. Pište každé číslo jedním způsobem.</translation></message>
<message><source>These numbers may mean one point, but were adjusted as different ones: {numbers}. If they do, write them alike, or use a job with the cadastral area and the survey record.</source>
<translation>Tato čísla mohou označovat tentýž bod, byla však vyrovnána jako různé body: {numbers}. Je-li to tak, pište je stejně, nebo použijte zakázku s katastrálním územím a číslem ZPMZ.</translation></message>
<message><source>Closures, shared out: {angle} gon and {metres:.3f} m.</source>
<translation>Rozdělené uzávěry: {angle} gon a {metres:.3f} m.</translation></message>
<message><source>The traverse never comes back across the prolonged line. Carry it further, or check its angles.</source>
<translation>Pořad prodlouženou přímku znovu neprotíná. Veďte jej dál, nebo zkontrolujte jeho úhly.</translation></message>
<message><source>Points without a spare measure, which nothing checks: {names}</source>
<translation>Body bez nadbytečné míry, které nic nekontroluje: {names}</translation></message>
<message><source>Free stations without a spare observation, which nothing checks: {names}</source>
<translation>Volná stanoviska bez nadbytečného měření, tedy bez kontroly: {names}</translation></message>
<message><source>Stations with one orientation, where the decree asks for two: {names}. Nothing checks their direction.</source>
<translation>Stanoviska s jedinou orientací, kde vyhláška žádá dvě: {names}. Jejich směr nic nekontroluje.</translation></message>
<message><source>Stations with one orientation: {names}. Nothing checks their direction.</source>
<translation>Stanoviska s jedinou orientací: {names}. Jejich směr nic nekontroluje.</translation></message>
<message><source>Stations oriented by the azimuth that was keyed into the instrument, which nothing checks: {names}</source>
<translation>Stanoviska orientovaná směrníkem zadaným do přístroje, který nic nekontroluje: {names}</translation></message>
<message><source>nothing, as it is constructed and not measured</source>
<translation>žádná, bod je sestrojen, ne změřen</translation></message>
<message><source>the distance to {point} alone</source>
<translation>jen délka na bod {point}</translation></message>
<message><source>its sights to {points}</source>
<translation>záměry na body {points}</translation></message>
<message><source>the distance between {points} alone, which would not show their numbers swapped</source>
<translation>jen vzdálenost bodů {points}, která by záměnu jejich čísel neodhalila</translation></message>
<message><source>Numbers with .1, .2 and so on were taken as repeated pointings to: {numbers}</source>
<translation>Čísla s .1, .2 a tak dále byla vzata jako opakované záměry na body: {numbers}</translation></message>
<message><source>Line {line}: {number} does not agree with the other pointings to {base}, so it is a point of its own.</source>
<translation>Řádek {line}: {number} nesouhlasí s ostatními záměrami na {base}, je to tedy samostatný bod.</translation></message>
<message><source>Line {line}: {number} is no pointing to {base}, but agrees with {other}. It was not used; check its number.</source>
<translation>Řádek {line}: {number} není záměra na {base}, ale souhlasí s {other}. Nebyla použita; zkontrolujte její číslo.</translation></message>
<message><source>Some points are over 1000 m from the station. Check the station and its CRS.</source>
<translation>Některé body jsou od stanoviska dále než 1000 m. Zkontrolujte stanovisko a jeho SRS.</translation></message>
<message><source>Station {station}, repeated sights to {target}: direction</source>
<translation>Stanovisko {station}, opakované záměry na {target}: směr</translation></message>
<message><source>Station {station}, repeated sights to {target}: height</source>
<translation>Stanovisko {station}, opakované záměry na {target}: výška</translation></message>
<message><source>A tolerance must be positive. It is in metres, such as 0.02.</source>
<translation>Tolerance musí být kladná. Zadává se v metrech, například 0,02.</translation></message>
<message><source>Further points over a tolerance: {numbers}</source>
<translation>Další body mimo toleranci: {numbers}</translation></message>
<message><source>A tolerance of {limit:g} m is large. Check that it was not meant in millimetres.</source>
<translation>Tolerance {limit:g} m je velká. Ověřte, že nebyla míněna v milimetrech.</translation></message>
<message><source>All compared points are within the tolerance in position: {count}.</source>
<translation>Všechny porovnané body vyhovují polohové toleranci: {count}.</translation></message>
<message><source>All compared points are within the tolerances in position and in height: {count}.</source>
<translation>Všechny porovnané body vyhovují polohové i výškové toleranci: {count}.</translation></message>
<message><source>Point {number} is {value} m from its designed position. The tolerance is {limit} m.</source>
<translation>Bod {number} leží {value} m od projektované polohy. Tolerance je {limit} m.</translation></message>
<message><source>Point {number} is {value} m too high. The tolerance is {limit} m.</source>
<translation>Bod {number} je o {value} m výš, než má být. Tolerance je {limit} m.</translation></message>
<message><source>Point {number} is {value} m too low. The tolerance is {limit} m.</source>
<translation>Bod {number} je o {value} m níž, než má být. Tolerance je {limit} m.</translation></message>
<message><source>These points have no measured height, so they cannot pass: {numbers}</source>
<translation>Tyto body nemají zaměřenou výšku, a proto nemohou vyhovět: {numbers}</translation></message>
<message><source>These points have no height in the design, so they cannot pass. To judge only positions, clear HEIGHT_TOLERANCE: {numbers}</source>
<translation>Tyto body nemají výšku v projektu, a proto nemohou vyhovět. Chcete-li posoudit jen polohu, vymažte HEIGHT_TOLERANCE: {numbers}</translation></message>
<message><source>Heights were not judged, as HEIGHT_TOLERANCE is not set. They differ most at the point {number}, by {value} m.</source>
<translation>Výšky nebyly posouzeny, protože není zadána HEIGHT_TOLERANCE. Nejvíce se liší u bodu {number}, o {value} m.</translation></message>
<message><source>Design points without a measured point, not judged: {numbers}</source>
<translation>Projektované body bez zaměřeného bodu, neposouzeny: {numbers}</translation></message>
<message><source>Measured points without a design point, not judged: {numbers}</source>
<translation>Zaměřené body bez projektovaného bodu, neposouzeny: {numbers}</translation></message>
<message><source>These points were measured more than once, and each measurement is judged: {numbers}</source>
<translation>Tyto body byly zaměřeny vícekrát a posuzuje se každé zaměření: {numbers}</translation></message>
<message><source>The design has two different points for each of these numbers, so they were not judged: {numbers}</source>
<translation>Projekt má pod každým z těchto čísel dva různé body, proto nebyla posouzena: {numbers}</translation></message>
<message><source>These measured points lie near two design points, so they were not judged. Match them by number: {numbers}</source>
<translation>Tyto zaměřené body leží blízko dvou projektovaných, proto nebyly posouzeny. Přiřaďte je podle čísla: {numbers}</translation></message>
<message><source>Both design points and measured points are left over. Some may have been staked more than {radius:g} m off. Raise RADIUS, or select only the points to compare.</source>
<translation>Zbyly projektované i zaměřené body. Některé mohly být vytyčeny dále než {radius:g} m od projektu. Zvětšete RADIUS, nebo vyberte jen body k porovnání.</translation></message>
<message><source>Side {first} – {second}: height there and back</source>
<translation>Strana {first} – {second}: převýšení tam a zpět</translation></message>
<message><source>further sights to it</source>
<translation>další záměry na tento bod</translation></message>
<message><source>None of its orientations has coordinates. Add one, or compute a traverse.</source>
<translation>Žádná z orientací nemá souřadnice. Doplňte je, nebo vypočtěte polygonový pořad.</translation></message>
<message><source>Station {station} (line {line}) cannot be solved. {reason} Its targets: {targets}</source>
<translation>Stanovisko {station} (řádek {line}) nelze vypočítat. {reason} Jeho cíle: {targets}</translation></message>
<message><source>Neither it nor its orientations have coordinates. Check their numbers.</source>
<translation>Stanovisko ani jeho orientace nemají souřadnice. Zkontrolujte jejich čísla.</translation></message>
<message><source>Station {name} cannot be solved.</source>
<translation>Stanovisko {name} nelze vypočítat.</translation></message>
<message><source>Points not computed, for want of a direction, a horizontal distance or a second sight that crosses the first: {numbers}</source>
<translation>Nevypočtené body, kterým chybí směr, vodorovná délka nebo druhá záměra protínající první: {numbers}</translation></message>
<message><source>Point {number}: direction from {station}</source>
<translation>Bod {number}: směr ze stanoviska {station}</translation></message>
<message><source>Station {name}: the other orientations agree, but not with {points}.</source>
<translation>Stanovisko {name}: ostatní orientace souhlasí mezi sebou, ale ne s body {points}.</translation></message>
<message><source>It was computed without these. Check them.</source>
<translation>Bylo vypočteno bez nich. Zkontrolujte je.</translation></message>
<message><source>To orient without these, set ORIENTATIONS.</source>
<translation>Chcete-li orientovat bez nich, nastavte ORIENTATIONS.</translation></message>
<message><source>All known points seen from these stations served as orientations: {names}. If some were measured only as checks, name the others in ORIENTATIONS.</source>
<translation>Na těchto stanoviscích sloužily jako orientace všechny zaměřené známé body: {names}. Byly-li některé měřeny jen pro kontrolu, uveďte ostatní v ORIENTATIONS.</translation></message>
<message><source>Free stations whose standard error is over the {allowed:g} m that the rules allow: {names}. Check their sights and known points.</source>
<translation>Volná stanoviska, jejichž střední chyba překračuje {allowed:g} m, které předpis dovoluje: {names}. Zkontrolujte jejich záměry a známé body.</translation></message>
<message><source>Free stations that move this far if one observation is left out: {names}. The others hardly check it; measure to another known point.</source>
<translation>Volná stanoviska, která se o tolik posunou po vynechání jediného měření: {names}. Ostatní je téměř nekontrolují; zaměřte další známý bod.</translation></message>
<message><source>Free stations of poor geometry, such as near the danger circle: {names}</source>
<translation>Volná stanoviska s nevhodnou konfigurací, například blízko nebezpečné kružnice: {names}</translation></message>
<message><source>An instrument height of 0 is suspect: {names}.</source>
<translation>Nulová výška přístroje je podezřelá: {names}.</translation></message>
<message><source>Station {name}: the heights of its orientations disagree with it (see dH). Check the instrument and target heights.</source>
<translation>Stanovisko {name}: výšky jeho orientací s ním nesouhlasí (viz dH). Zkontrolujte výšku přístroje a výšky cílů.</translation></message>
<message><source>Orientations without coordinates were computed as new points. Check their numbers: {numbers}</source>
<translation>Orientace bez souřadnic byly vypočteny jako nové body. Zkontrolujte jejich čísla: {numbers}</translation></message>
<message><source>Its sights to {points} fit no place. Check their numbers.</source>
<translation>Záměrám na body {points} nevyhovuje žádná poloha. Zkontrolujte jejich čísla.</translation></message>
<message><source>It lies on or near the danger circle through {points}, where directions fix no place. Measure a distance or another point.</source>
<translation>Leží na nebezpečné kružnici procházející body {points} nebo blízko ní, kde směry polohu neurčují. Změřte délku nebo další bod.</translation></message>
<message><source>It needs two known points with distances, or three with directions, and has {count}.</source>
<translation>Jsou potřeba dva dané body s délkami nebo tři se směry; k dispozici: {count}.</translation></message>
<message><source>One distance leaves two places for it, or none. Measure the other distance.</source>
<translation>S jednou délkou vycházejí dvě polohy, nebo žádná. Změřte i druhou délku.</translation></message>
<message><source>Point {number} from {station}: against the given one</source>
<translation>Bod {number} ze stanoviska {station}: vůči danému</translation></message>
<message><source>Point {number}: repeated determination</source>
<translation>Bod {number}: opakované určení</translation></message>
<message><source>Polar points measured once ({count})</source>
<translation>Polární body měřené jednou ({count})</translation></message>
<message><source>Polar points measured more than once ({count})</source>
<translation>Polární body měřené vícekrát ({count})</translation></message>
<message><source>repeated determinations</source>
<translation>opakovaná určení</translation></message>
<message><source>Point {number}: its heights differ by {metres:.3f} m.</source>
<translation>Bod {number}: výšky se liší o {metres:.3f} m.</translation></message>
<message><source>Numbers whose determinations lie over {metres:g} m apart. They are not averaged, and each is in the output: {numbers}</source>
<translation>Čísla, jejichž určení se liší o více než {metres:g} m. Neprůměrují se a ve výstupu je každé určení zvlášť: {numbers}</translation></message>
<message><source>The determinations of this number lie over {metres:g} m apart.</source>
<translation>Určení tohoto čísla jsou od sebe více než {metres:g} m.</translation></message>
<message><source>Station {station}, orientation {target}: direction</source>
<translation>Stanovisko {station}, orientace {target}: směr</translation></message>
<message><source>Station {station}, orientation {target}: distance</source>
<translation>Stanovisko {station}, orientace {target}: délka</translation></message>
<message><source>Points that the book stores twice; the latest coordinates were used: {numbers}</source>
<translation>Body uložené v zápisníku dvakrát; použity byly poslední souřadnice: {numbers}</translation></message>
<message><source>No known points were given, so the stations and points stored in the instrument are taken as known.</source>
<translation>Nebyly zadány dané body, proto se za dané považují stanoviska a body uložené v přístroji.</translation></message>
<message><source>Point {number}: repeated angle</source>
<translation>Bod {number}: opakovaně měřený úhel</translation></message>
<message><source>The book has no distance between {first} and {second}. Check ROUTE.</source>
<translation>V zápisníku není délka mezi body {first} a {second}. Zkontrolujte ROUTE.</translation></message>
<message><source>Side {first} – {second}: there and back</source>
<translation>Strana {first} – {second}: tam a zpět</translation></message>
<message><source>The station {station} has no orientation, which this traverse needs. Add one to the known points.</source>
<translation>Stanovisko {station} nemá orientaci, kterou tento pořad vyžaduje. Doplňte ji mezi dané body.</translation></message>
<message><source>connected, with no orientation</source>
<translation>vetknutý (oboustranně připojený, neorientovaný)</translation></message>
<message><source>connected, with one orientation</source>
<translation>oboustranně připojený, jednostranně orientovaný</translation></message>
<message><source>connected, with two orientations</source>
<translation>oboustranně připojený a orientovaný</translation></message>
<message><source>closed</source>
<translation>uzavřený</translation></message>
<message><source>open</source>
<translation>volný</translation></message>
<message><source>ROUTE must name two points or more, each once; a closed one ends as it starts.</source>
<translation>ROUTE musí uvádět alespoň dva body, každý jednou; uzavřený pořad končí počátečním bodem.</translation></message>
<message><source>The traverse starts on {number}, which is not in {origin}. Set ROUTE to start on a known point.</source>
<translation>Pořad začíná na bodě {number}, který není v {origin}. Nastavte ROUTE tak, aby začínal na daném bodě.</translation></message>
<message><source>The point {number} within the traverse is a known one. End the traverse there and start another.</source>
<translation>Bod {number} uvnitř pořadu je daný. Ukončete na něm pořad a začněte další.</translation></message>
<message><source>No set-up on {station} has directions to both {back} and {fore}. Check ROUTE.</source>
<translation>Žádné postavení na stanovisku {station} nemá směry na oba body {back} a {fore}. Zkontrolujte ROUTE.</translation></message>
<message><source>Nothing checks an open traverse. Measure on to a known point: {names}</source>
<translation>Volný pořad nic nekontroluje. Doměřte jej na známý bod: {names}</translation></message>
<message><source>Nothing checks the one orientation of the closed traverse {names}: an error in it turns the whole traverse. Measure to a second known point.</source>
<translation>Jedinou orientaci uzavřeného pořadu {names} nic nekontroluje: chyba v ní stočí celý pořad. Zaměřte druhý známý bod.</translation></message>
<message><source>Traverse: angular closure</source>
<translation>Polygonový pořad: úhlový uzávěr</translation></message>
<message><source>Traverse: position closure</source>
<translation>Polygonový pořad: polohový uzávěr</translation></message>
<message><source>Traverse: height closure</source>
<translation>Polygonový pořad: výškový uzávěr</translation></message>
<message><source>Traverse: length</source>
<translation>Polygonový pořad: délka</translation></message>
<message><source>Without an orientation, the closure does not check {parts}: a blunder there would not show. Measure them twice, or orient an end.</source>
<translation>Bez orientace uzávěr nekontroluje {parts}: hrubá chyba by se tam neprojevila. Změřte je dvakrát, nebo orientujte jeden konec.</translation></message>
<message><source>An open traverse may have two bends at most ({decree}).</source>
<translation>Volný pořad smí být nejvýše dvakrát lomený ({decree}).</translation></message>
<message><source>The open traverse has more than two bends. That is this program's own guard and no legal limit, but an error grows with each bend.</source>
<translation>Volný polygonový pořad má více než dva lomy. Jde o vlastní kontrolní mez programu, ne o mez danou předpisem, ale chyba s každým lomem roste.</translation></message>
<message><source>repeated measures alone</source>
<translation>jen opakovaná měření</translation></message>
<message><source>the closures of angles and position</source>
<translation>úhlový a polohový uzávěr</translation></message>
<message><source>position closure</source>
<translation>polohový uzávěr</translation></message>
<message><source>the side {first} – {second}</source>
<translation>stranu {first} – {second}</translation></message>
<message><source>the angle at {number}</source>
<translation>úhel na bodě {number}</translation></message>
<message><source>CELL_SIZE must be at least 0.001 m.</source>
<translation>CELL_SIZE musí být alespoň 0,001 m.</translation></message>
<message><source>The raster would have over 400 million cells. Make CELL_SIZE larger.</source>
<translation>Rastr by měl přes 400 milionů buněk. Zvětšete CELL_SIZE.</translation></message>
<message><source>INTERVAL must be at least 0.001 m.</source>
<translation>INTERVAL musí být alespoň 0,001 m.</translation></message>
<message><source>The heights run from {low} to {high} m, which gives too many contours. Make INTERVAL larger, or mend a wrong height.</source>
<translation>Výšky sahají od {low} do {high} m, což dává příliš mnoho vrstevnic. Zvětšete INTERVAL, nebo opravte chybnou výšku.</translation></message>
<message><source>That takes {count} cross-sections, and the limit is {limit}. Widen INTERVAL.</source>
<translation>Počet příčných řezů by byl {count} a mez je {limit}. Zvětšete INTERVAL.</translation></message>
<message><source>That takes over {limit} points. Widen INTERVAL, or take a part of the axis.</source>
<translation>Bodů by bylo více než {limit}. Zvětšete INTERVAL, nebo zpracujte jen část osy.</translation></message>
<message><source>Axis {name}: there is no model at these chainages, so the profile has gaps: {ranges}</source>
<translation>Osa {name}: v těchto staničeních chybí model, takže je profil přerušen: {ranges}</translation></message>
<message><source>Axis {name}: the model covers only a part of the cross-sections at these chainages: {chainages}</source>
<translation>Osa {name}: příčné řezy v těchto staničeních pokrývá model jen zčásti: {chainages}</translation></message>
<message><source>Axis {name}: the cross-sections at these chainages lie outside the model, and are not drawn: {chainages}</source>
<translation>Osa {name}: příčné řezy v těchto staničeních leží mimo model a nekreslí se: {chainages}</translation></message>
<message><source>The drawing would have over {limit} sheets. Choose a smaller scale or a larger PAPER_SIZE, or widen INTERVAL.</source>
<translation>Výkres by měl více než {limit} listů. Zvolte menší měřítko nebo větší PAPER_SIZE, případně zvětšete INTERVAL.</translation></message>
<message><source>Sheet</source>
<translation>List</translation></message>
<message><source>Long profile of the axis {name}</source>
<translation>Podélný profil osy {name}</translation></message>
<message><source>Datum (m)</source>
<translation>Srovn. rovina</translation></message>
<message><source>Chainage (km)</source>
<translation>Staničení (km)</translation></message>
<message><source>Hectometres</source>
<translation>Hektometry</translation></message>
<message><source>Cross-sections</source>
<translation>Příčné řezy</translation></message>
<message><source>Straights and curves</source>
<translation>Směrové poměry</translation></message>
<message><source>Ground heights (m)</source>
<translation>Kóty terénu (m)</translation></message>
<message><source>datum {height}</source>
<translation>srovn. rovina {height}</translation></message>
<message><source>straight {length}</source>
<translation>přímá {length}</translation></message>
<message><source>Cross-sections of the axis {name}</source>
<translation>Příčné řezy osy {name}</translation></message>
<message><source>Distance from the axis (m)</source>
<translation>Vzdálenost od osy (m)</translation></message>
<message><source>Section {number}, km {chainage}</source>
<translation>PŘ {number}, km {chainage}</translation></message>
<message><source>Lines lie almost on each other near {place}, and cannot be parted. Keep only one of them there.</source>
<translation>Poblíž místa {place} leží linie téměř na sobě a nelze je oddělit. Ponechte tam jen jednu z nich.</translation></message>
<message><source>These breaklines reach outside the model: {names}</source>
<translation>Tyto terénní hrany zasahují mimo model: {names}</translation></message>
<message><source>Points outside the model ({count}): {names}</source>
<translation>Body mimo model ({count}): {names}</translation></message>
<message><source>A model needs at least three points with heights at different places, and there are {count}. Heights are read from Z or from the field h.</source>
<translation>Model potřebuje alespoň tři body s výškou na různých místech; jejich počet je {count}. Výšky se čtou ze Z nebo z pole h.</translation></message>
<message><source>The input is over 1000 km across, and reaches to {place}. Check the coordinates there, and the CRS of each layer.</source>
<translation>Vstup má rozsah přes 1000 km a sahá až k místu {place}. Zkontrolujte tamní souřadnice a souřadnicový systém každé vrstvy.</translation></message>
<message><source>All the points lie on one line, so they make no triangle. Add points beside it.</source>
<translation>Všechny body leží na jedné přímce, takže netvoří žádný trojúhelník. Přidejte body mimo ni.</translation></message>
<message><source>The boundary has no measured ground in it. Check it and its CRS.</source>
<translation>Uvnitř hranice není žádný zaměřený terén. Zkontrolujte ji i její souřadnicový systém.</translation></message>
<message><source>{area} m² within the boundary lie beyond the outermost points, and have no triangles. To cover them, give the boundary's corners heights.</source>
<translation>{area} m² uvnitř hranice leží za krajními body a nemá trojúhelníky. Chcete-li je pokrýt, dejte vrcholům hranice výšky.</translation></message>
<message><source>MAX_SIDE is so short that no triangle is left. Make it longer.</source>
<translation>Hodnota MAX_SIDE je tak malá, že nezbyl žádný trojúhelník. Zvětšete ji.</translation></message>
<message><source>The rim has sides up to {longest} m long, across ground that was not measured, and contours there may be false. Set MAX_SIDE to about {advised} m, or give a BOUNDARY.</source>
<translation>Okraj modelu má strany dlouhé až {longest} m, které vedou přes nezaměřený terén, a vrstevnice tam mohou být chybné. Nastavte MAX_SIDE asi na {advised} m, nebo zadejte BOUNDARY.</translation></message>
<message><source>{point} lies on the breakline {line} at {place}. Its height {kept} m is used, where the line has {other} m. Check both.</source>
<translation>{point} leží na terénní hraně {line} v místě {place}. Použije se jeho výška {kept} m, zatímco hrana tam má {other} m. Zkontrolujte obojí.</translation></message>
<message><source>{first} and {second} are under a millimetre apart at {place}, with the heights {low} m and {high} m. Both are used. Check them.</source>
<translation>{first} a {second} jsou v místě {place} od sebe méně než milimetr a mají výšky {low} m a {high} m. Použijí se oba. Zkontrolujte je.</translation></message>
<message><source>a crossing of lines</source>
<translation>průsečík linií</translation></message>
<message><source>Further such places: {count}.</source>
<translation>Další taková místa: {count}.</translation></message>
<message><source>The height 0 is taken as no height in these lines: {names}</source>
<translation>U těchto linií se výška 0 považuje za chybějící: {names}</translation></message>
<message><source>Two heights at one place ({place}): {first} has {kept} m and {second} has {other} m. The first is used. For a vertical step, move one of them a centimetre aside.</source>
<translation>Dvě výšky na jednom místě ({place}): {first} má {kept} m a {second} má {other} m. Použije se první. Jde-li o svislý stupeň, posuňte jeden z nich o centimetr stranou.</translation></message>
<message><source>These breaklines have vertices with no height and no point under them. They take heights from along the line, or else from the ground around: {names}</source>
<translation>Tyto terénní hrany mají vrcholy bez výšky, pod kterými není žádný bod. Výšky se jim určí podél hrany, případně z okolního terénu: {names}</translation></message>
<message><source>The breaklines {first} and {second} cross at {place}, with the heights {low} m and {high} m. The mean is used. Check both lines.</source>
<translation>Terénní hrany {first} a {second} se kříží v místě {place} s výškami {low} m a {high} m. Použije se průměr. Zkontrolujte obě hrany.</translation></message>
<message><source>{point} stands out from its neighbours by {rise} m, with its height of {h} m. Check the height of the target, and whether it is a point of the ground.</source>
<translation>{point} se svou výškou {h} m vybočuje z okolních bodů o {rise} m. Zkontrolujte výšku cíle a zda jde o bod terénu.</translation></message>
<message><source>Both states cover the whole area.</source>
<translation>Oba stavy pokrývají celou plochu.</translation></message>
<message><source>{area} m² of {whole} m² are not covered by both states, and have no volume.</source>
<translation>Plocha {area} m² z celkových {whole} m² není pokryta oběma stavy a do kubatury se nepočítá.</translation></message>
<message><source>The new state is missing on {area} m².</source>
<translation>Nový stav chybí na {area} m².</translation></message>
<message><source>The old state is missing on {area} m².</source>
<translation>Původní stav chybí na {area} m².</translation></message>
<message><source>This concerns the areas {names}.</source>
<translation>Týká se to ploch {names}.</translation></message>
<message><source>east {east}, north {north}</source>
<translation>východ {east}, sever {north}</translation></message>
<message><source>{found:.1f} %, of which at least {required:.0f} % is required</source>
<translation>{found:.1f} %, požadováno nejméně {required:.0f} %</translation></message>
<message><source>Rules</source>
<translation>Předpis</translation></message>
<message><source>Values tested</source>
<translation>Počet testovaných hodnot</translation></message>
<message><source>Within half the limit</source>
<translation>Do poloviny mezní odchylky</translation></message>
<message><source>Sample error s_xy, and its limit (m)</source>
<translation>Výběrová střední chyba s_xy a její mez (m)</translation></message>
<message><source>Area limit</source>
<translation>Mezní odchylka výměry</translation></message>
<message><source>From coordinates in the plane; whole m², a half rounds up.</source>
<translation>Ze souřadnic v rovině zobrazení; celé m², polovina se zaokrouhluje nahoru.</translation></message>
<message><source>Parcels</source>
<translation>Parcely</translation></message>
<message><source>Sum of the areas</source>
<translation>Součet výměr</translation></message>
<message><source>Exact (m²)</source>
<translation>Výměra ze souřadnic (m²)</translation></message>
<message><source>Area (m²)</source>
<translation>Výměra (m²)</translation></message>
<message><source>Std. error (m²)</source>
<translation>Stř. chyba (m²)</translation></message>
<message><source>Registered (m²)</source>
<translation>Dosavadní výměra (m²)</translation></message>
<message><source>Balance the parts of a divided parcel</source>
<translation>Vyrovnat výměry dílů dělené parcely</translation></message>
<message><source>Gives the parts of a divided parcel whole square metres that add up to its registered area. The misclosure is shared in proportion to the areas, but not to parts with the area code 2.
A misclosure over the legal limit is refused.</source>
<translation>Určí dílům dělené parcely výměry v celých čtverečních metrech tak, aby jejich součet dal dosavadní výměru. Odchylka se rozdělí úměrně výměrám, nikoli však na díly s kódem způsobu určení výměry 2.
Odchylku větší než mezní podle předpisu výpočet odmítne.</translation></message>
<message><source>Parts</source>
<translation>Díly</translation></message>
<message><source>Polygons in any CRS.</source>
<translation>Polygony v libovolném SRS.</translation></message>
<message><source>Registered area of the parcel (m²)</source>
<translation>Dosavadní výměra parcely (m²)</translation></message>
<message><source>When all parts belong to one parcel.</source>
<translation>Patří-li všechny díly k jedné parcele.</translation></message>
<message><source>Original parcel field</source>
<translation>Pole původní parcely</translation></message>
<message><source>Tells the parts of several parcels apart.</source>
<translation>Rozlišuje díly více parcel.</translation></message>
<message><source>Registered area field</source>
<translation>Pole dosavadní výměry</translation></message>
<message><source>The area of the original parcel, on each part.</source>
<translation>Výměra původní parcely, uvedená u každého dílu.</translation></message>
<message><source>Area code field</source>
<translation>Pole kódu způsobu určení výměry</translation></message>
<message><source>A part with the code 2 keeps its area.</source>
<translation>Dílu s kódem 2 se výměra nemění.</translation></message>
<message><source>Group field</source>
<translation>Pole výpočetní skupiny</translation></message>
<message><source>Adjoining original parcels of one owner share a value, and a misclosure.</source>
<translation>Sousedící původní parcely jednoho vlastníka mají stejnou hodnotu a společnou odchylku.</translation></message>
<message><source>New parcel field</source>
<translation>Pole nové parcely</translation></message>
<message><source>The parts of a new parcel with the area code 2 are first balanced to it.</source>
<translation>Díly nové parcely s kódem způsobu určení výměry 2 se nejprve vyrovnají na její výměru.</translation></message>
<message><source>Original area code field</source>
<translation>Pole původního kódu způsobu určení výměry</translation></message>
<message><source>The area code of the original parcel. Without it, 0.</source>
<translation>Kód způsobu určení výměry původní parcely. Není-li zadáno, 0.</translation></message>
<message><source>The report joins its protocol.</source>
<translation>Výpočet se připojí k jejímu protokolu.</translation></message>
<message><source>Balanced parts</source>
<translation>Vyrovnané díly</translation></message>
<message><source>The same features in the same order.</source>
<translation>Tytéž prvky ve stejném pořadí.</translation></message>
<message><source>Protocol of balanced areas</source>
<translation>Protokol o vyrovnání výměr</translation></message>
<message><source>Misclosure (m²)</source>
<translation>Odchylka (m²)</translation></message>
<message><source>Part</source>
<translation>Díl</translation></message>
<message><source>Share (m²)</source>
<translation>Oprava (m²)</translation></message>
<message><source>Balanced (m²)</source>
<translation>Vyrovnáno (m²)</translation></message>
<message><source>Accuracy test of check distances</source>
<translation>Test přesnosti kontrolních oměrných</translation></message>
<message><source>Compares taped distances with those from the coordinates, and judges each difference and the whole set by the cadastre's rules. Write one distance a line: two point numbers and the horizontal distance in metres.
The taped distance is reduced into the plane before it is compared.</source>
<translation>Porovná měřené délky s délkami ze souřadnic a posoudí každý rozdíl i celý soubor podle katastrálních předpisů. Na každý řádek napište jednu oměrnou: dvě čísla bodů a vodorovnou délku v metrech.
Měřená délka se před porovnáním redukuje do roviny zobrazení.</translation></message>
<message><source>Its field “quality” gives the codes.</source>
<translation>Kódy kvality se berou z pole „quality“.</translation></message>
<message><source>Check distances</source>
<translation>Kontrolní oměrné</translation></message>
<message><source>One a line: 1 2 12.34</source>
<translation>Jedna na řádek: 1 2 12,34</translation></message>
<message><source>Residuals</source>
<translation>Odchylky</translation></message>
<message><source>A line for each distance, with computed minus measured.</source>
<translation>Linie pro každou délku, s rozdílem vypočtená minus měřená.</translation></message>
<message><source>Taped (m)</source>
<translation>Měřeno (m)</translation></message>
<message><source>The distances were read from column {column}.</source>
<translation>Délky byly načteny ze sloupce {column}.</translation></message>
<message><source>point, point, distance</source>
<translation>bod, bod, délka</translation></message>
<message><source>It joins a point to itself. Check the numbers.</source>
<translation>Řádek spojuje bod se sebou samým. Zkontrolujte čísla.</translation></message>
<message><source>Not tested: {fault}</source>
<translation>Netestováno: {fault}</translation></message>
<message><source>Accuracy test of coordinates</source>
<translation>Test přesnosti souřadnic</translation></message>
<message><source>Matches two determinations of the same points by number, and judges each difference and the whole set by the cadastre's rules. Use it to check a survey by an independent one, or against the points on record.
Numbers that have no match, or stand for two places, are listed.</source>
<translation>Spáruje podle čísel dvojí určení týchž bodů a posoudí každý rozdíl i celý soubor podle katastrálních předpisů. Slouží k ověření měření nezávislým měřením nebo k porovnání s evidovanými body.
Čísla, která nemají protějšek nebo označují dvě místa, se vypíší.</translation></message>
<message><source>First determination</source>
<translation>První určení</translation></message>
<message><source>Second determination</source>
<translation>Druhé určení</translation></message>
<message><source>Numbered points in any CRS.</source>
<translation>Očíslované body v libovolném SRS.</translation></message>
<message><source>The first are existing points</source>
<translation>První určení jsou dosavadní body</translation></message>
<message><source>Tests against the record (identical points), not two equal determinations.</source>
<translation>Testuje se vůči evidenci (identické body), nikoli dvě rovnocenná určení.</translation></message>
<message><source>The first points, with second minus first.</source>
<translation>Body prvního určení, s rozdílem druhé minus první.</translation></message>
<message><source>The two layers have no point number in common. Check the number fields.</source>
<translation>Vrstvy nemají žádné společné číslo bodu. Zkontrolujte pole s čísly.</translation></message>
<message><source>against existing points</source>
<translation>vůči dosavadním bodům</translation></message>
<message><source>two equal determinations</source>
<translation>dvě rovnocenná určení</translation></message>
<message><source>Layers</source>
<translation>Vrstvy</translation></message>
<message><source>Tested error (m)</source>
<translation>Testovaná chyba (m)</translation></message>
<message><source>Legal parcel areas</source>
<translation>Výměry parcel podle vyhlášky</translation></message>
<message><source>Computes each parcel's area in the Křovák plane, with exact arcs, and rounds it as the decree does. Use it in place of $area, which is ellipsoidal and 4 m² too large on a hectare in Prague.
With a registered area, the difference is judged against the legal limit. A self-crossing or empty polygon gets no area, and a reason.</source>
<translation>Vypočte výměru každé parcely v rovině Křovákova zobrazení, s přesnými oblouky, a zaokrouhlí ji podle vyhlášky. Použijte místo funkce $area, která počítá na elipsoidu a v Praze dává na hektar o 4 m² více.
Je-li zadána dosavadní výměra, porovná se rozdíl s mezní odchylkou. Polygon, který protíná sám sebe nebo je prázdný, dostane místo výměry zdůvodnění.</translation></message>
<message><source>For parcels digitised from a shrunk paper map that was not fitted to its frame.</source>
<translation>Pro parcely digitalizované z papírové mapy se srážkou, která nebyla transformována na rám.</translation></message>
<message><source>The area in the register, in m², as a number or as text. Without it, a field “registered” serves.</source>
<translation>Dosavadní výměra v m², jako číslo nebo text. Není-li zadáno, použije se pole „registered“.</translation></message>
<message><source>Add the area on the ground</source>
<translation>Přidat plochu v terénu</translation></message>
<message><source>The horizontal area at the assumed height, without the projection's scale.</source>
<translation>Vodorovná plocha v předpokládané výšce, bez zkreslení ze zobrazení.</translation></message>
<message><source>Assumed height (m, Bpv)</source>
<translation>Předpokládaná výška (m, Bpv)</translation></message>
<message><source>Of the area on the ground: 100 m change a hectare by 0.3 m².</source>
<translation>Pro plochu v terénu: 100 m změní hektar o 0,3 m².</translation></message>
<message><source>Add hectares and the old units</source>
<translation>Přidat hektary a staré jednotky</translation></message>
<message><source>Hectares, jitro, korec, měřice and square fathoms.</source>
<translation>Hektary, jitra, korce, měřice a čtvereční sáhy.</translation></message>
<message><source>Paper shrinkage, west-east (%)</source>
<translation>Srážka papíru, západ–východ (%)</translation></message>
<message><source>Paper shrinkage, north-south (%)</source>
<translation>Srážka papíru, sever–jih (%)</translation></message>
<message><source>Areas</source>
<translation>Výměry</translation></message>
<message><source>Parcels over the limit</source>
<translation>Parcely nad mezní odchylkou</translation></message>
<message><source>Protocol of parcel areas</source>
<translation>Protokol o výpočtu výměr parcel</translation></message>
<message><source>Paper shrinkage</source>
<translation>Srážka papíru</translation></message>
<message><source>Registered areas: the field “{name}”</source>
<translation>Evidované výměry: pole „{name}“</translation></message>
<message><source>Parcel number field</source>
<translation>Pole parcelního čísla</translation></message>
<message><source>Names the parcels in the report. Without it, a field “parcel” or the feature's id.</source>
<translation>Označuje parcely v protokolu. Není-li zadáno, použije se pole „parcel“ nebo ID prvku.</translation></message>
<message><source>feature {id}</source>
<translation>prvek {id}</translation></message>
<message><source>Paper shrinkage is in per cent, and at most {limit}.</source>
<translation>Srážka papíru se zadává v procentech a smí být nejvýše {limit}.</translation></message>
<message><source>Parcels from point numbers</source>
<translation>Parcely z čísel bodů</translation></message>
<message><source>Joins numbered points into parcels and computes their legal areas, with a protocol. Write one parcel a line, such as “123/4: 1 2 5 4”.
“10..14” counts from 10 to 14, “2 (7) 5” is an arc from 2 through 7 to 5, and a bar starts a hole. A parcel with an unknown point is kept, with a reason.</source>
<translation>Spojí očíslované body do parcel a vypočte jejich výměry podle vyhlášky, včetně protokolu. Na každý řádek napište jednu parcelu, například „123/4: 1 2 5 4“.
„10..14“ znamená body 10 až 14, „2 (7) 5“ je oblouk z bodu 2 přes 7 do 5 a svislá čára zahajuje otvor. Parcela s neznámým bodem zůstane ve výstupu se zdůvodněním.</translation></message>
<message><source>One a line: 123/4: 1 2 5 4</source>
<translation>Jedna na řádek: 123/4: 1 2 5 4</translation></message>
<message><source>One polygon for each line, with its area.</source>
<translation>Jeden polygon pro každý řádek, s výměrou.</translation></message>
<message><source>Coordinate system</source>
<translation>Souřadnicový systém</translation></message>
<message><source>Parcels that stand more than once: {names}</source>
<translation>Parcely uvedené vícekrát: {names}</translation></message>
<message><source>To the next (m)</source>
<translation>K dalšímu (m)</translation></message>
<message><source>The parcels.</source>
<translation>Parcely.</translation></message>
<message><source>Check a change file (VFK)</source>
<translation>Kontrola návrhu změny (VFK)</translation></message>
<message><source>Applies the change file of a geometric plan, from any program, to the export from which it was made. Shows on the map what the cadastral office is known or likely to refuse, and gives the parcels as they will be.
Passing is no promise of acceptance. The office's full list of checks is not published, and nobody has tried this check against a cadastral office.</source>
<translation>Promítne návrh změny ke geometrickému plánu z libovolného programu do exportu, z něhož vznikl. Ukáže v mapě, co katastrální úřad jistě nebo pravděpodobně odmítne, a vrátí parcely v novém stavu.
Úspěšná kontrola nezaručuje přijetí. Úplný seznam kontrol úřadu není zveřejněn a tuto kontrolu zatím nikdo neporovnal s importem na katastrálním úřadě.</translation></message>
<message><source>Change file</source>
<translation>Návrh změny</translation></message>
<message><source>A .vfk, or a ZIP with one.</source>
<translation>Soubor .vfk, nebo ZIP, který jej obsahuje.</translation></message>
<message><source>The office's export</source>
<translation>Export z katastru</translation></message>
<message><source>The .vfk or ZIP from which the change file was made.</source>
<translation>Soubor .vfk nebo ZIP, z něhož návrh změny vznikl.</translation></message>
<message><source>Second file</source>
<translation>Druhý soubor</translation></message>
<message><source>The other file, where the map and the register came apart.</source>
<translation>Druhý ze souborů, pokud mapa a popisné informace přišly zvlášť.</translation></message>
<message><source>Findings</source>
<translation>Zjištění</translation></message>
<message><source>A point for each error and warning.</source>
<translation>Bod pro každou chybu a varování.</translation></message>
<message><source>Parcels after the change</source>
<translation>Parcely po změně</translation></message>
<message><source>Those that the change touches.</source>
<translation>Ty, kterých se změna dotýká.</translation></message>
<message><source>Errors</source>
<translation>Chyby</translation></message>
<message><source>Warnings</source>
<translation>Varování</translation></message>
<message><source>Check of a change file</source>
<translation>Kontrola návrhu změny</translation></message>
<message><source>Passing is no promise of acceptance. The office's full list of checks is not published, and nobody has tried this check against a cadastral office.</source>
<translation>Úspěšná kontrola nezaručuje přijetí. Úplný seznam kontrol úřadu není zveřejněn a tuto kontrolu zatím nikdo neporovnal s importem na katastrálním úřadě.</translation></message>
<message><source>Total</source>
<translation>Celkem</translation></message>
<message><source>Area before (m²)</source>
<translation>Dosavadní výměra (m²)</translation></message>
<message><source>Area after (m²)</source>
<translation>Nová výměra (m²)</translation></message>
<message><source>Neighbours</source>
<translation>Sousední parcely</translation></message>
<message><source>New and changed parcels</source>
<translation>Nové a změněné parcely</translation></message>
<message><source>Cut off a given area</source>
<translation>Oddělení dané výměry</translation></message>
<message><source>Finds the straight line that cuts a given area off a parcel, parallel to a line or through a point. The parcel may be concave, and have holes and arcs.
The line's ends are rounded to centimetres, and the areas are those that remain after that. Give the line to “Geometric plan”.</source>
<translation>Najde přímku, která od parcely oddělí danou výměru, rovnoběžně s linií nebo daným bodem. Parcela může být nekonvexní a mít otvory i oblouky.
Koncové body se zaokrouhlí na centimetry a výměry platí po tomto zaokrouhlení. Linii pak zadejte do nástroje „Geometrický plán“.</translation></message>
<message><source>Select one, or each is divided.</source>
<translation>Vyberte jednu, jinak se rozdělí každá.</translation></message>
<message><source>Area to cut off (m²)</source>
<translation>Oddělovaná výměra (m²)</translation></message>
<message><source>From coordinates, in the plane.</source>
<translation>Ze souřadnic, v rovině zobrazení.</translation></message>
<message><source>Parallel to a line</source>
<translation>Rovnoběžně s linií</translation></message>
<message><source>One straight line. The area is cut off at the end that is nearer to it.</source>
<translation>Jedna přímá linie. Výměra se oddělí na tom konci parcely, který je k ní blíže.</translation></message>
<message><source>Through a point</source>
<translation>Daným bodem</translation></message>
<message><source>On, in or outside the parcel.</source>
<translation>Na hranici parcely, uvnitř nebo vně.</translation></message>
<message><source>There are usually two. 2 cuts the area off on the other side.</source>
<translation>Obvykle jsou dvě. Řešení 2 oddělí výměru na druhé straně.</translation></message>
<message><source>Cut off one piece</source>
<translation>Oddělit v jednom kuse</translation></message>
<message><source>The line does not go on through the other arms of a concave parcel.</source>
<translation>Přímka nepokračuje dalšími rameny nekonvexní parcely.</translation></message>
<message><source>Dividing line</source>
<translation>Dělicí linie</translation></message>
<message><source>A feature for each stretch inside the parcel.</source>
<translation>Jeden prvek pro každý úsek uvnitř parcely.</translation></message>
<message><source>Protocol of a cut-off area</source>
<translation>Protokol o oddělení výměry</translation></message>
<message><source>{layer} must hold one straight line. Select one, or draw it with two points.</source>
<translation>{layer} musí obsahovat jednu přímou linii. Jednu vyberte, nebo ji nakreslete dvěma body.</translation></message>
<message><source>It has several parts. Run “Multipart to singleparts”.</source>
<translation>Má více částí. Spusťte „Vícedílný na jednodílný“.</translation></message>
<message><source>SOLUTION can be at most {count} here.</source>
<translation>SOLUTION zde může být nejvýše {count}.</translation></message>
<message><source>Solution {number} of {count}. With the ends in centimetres, {cut:.2f} m² are cut off ({difference:+.2f} m² against the given area), and {left:.2f} m² remain.</source>
<translation>Řešení {number} z {count}. S koncovými body v centimetrech se oddělí {cut:.2f} m² ({difference:+.2f} m² oproti dané výměře) a zbývá {left:.2f} m².</translation></message>
<message><source>Geometric plan</source>
<translation>Geometrický plán</translation></message>
<message><source>Makes a Czech geometric plan from the office's export: a division, a merger, a moved or refined boundary, a building or an easement. It gives the new parcels with their numbers and areas, the change file and the papers.
Numbers and letters are a proposal: change them and run it again.</source>
<translation>Vyhotoví český geometrický plán z exportu katastrálního úřadu: rozdělení, sloučení, změnu nebo zpřesnění hranice, budovu či věcné břemeno. Výsledkem jsou nové parcely s čísly a výměrami, návrh změny a tiskopisy.
Čísla a písmena jsou jen návrh: změňte je a spusťte nástroj znovu.</translation></message>
<message><source>Automatic: a closed outline is one parcel, a bay in a common boundary passes to the neighbour, any other piece is a new parcel, and without lines the parcels merge.</source>
<translation>Automaticky: uzavřený obvod je jedna parcela, výběžek na společné hranici přejde k sousedovi, každá jiná část je nová parcela a bez linií se parcely sloučí.</translation></message>
<message><source>A line for each: 12/3 = st. 127 renumbers, 12/3 = 15 joins to the parcel 15, a = 12/4 makes a part a parcel, and 12/3 = 12/3, 14, 17 sets the land's kind and use.</source>
<translation>Každá změna na řádek: 12/3 = st. 127 přečísluje, 12/3 = 15 sloučí do parcely 15, a = 12/4 udělá z dílu parcelu a 12/3 = 12/3, 14, 17 nastaví druh a způsob využití pozemku.</translation></message>
<message><source>A line for each new parcel with a building: its type and use, as in st. 127 = č.p., rod.dům, or their codes, as in st. 127 = 1, 7.</source>
<translation>Řádek pro každou novou parcelu se stavbou: její typ a způsob využití, např. st. 127 = č.p., rod.dům, nebo jejich kódy, např. st. 127 = 1, 7.</translation></message>
<message><source>Of the new points. 3 stands for 0.14 m.</source>
<translation>Nových bodů. 3 odpovídá 0,14 m.</translation></message>
<message><source>The numbered points of this survey record. Without them, those of the job.</source>
<translation>Číslované body tohoto ZPMZ. Nezadáte-li je, použijí se body zakázky.</translation></message>
<message><source>Lines by point numbers</source>
<translation>Čáry podle čísel bodů</translation></message>
<message><source>A line for each, such as 156-1272 1 2. Write the middle of an arc in brackets. Before a colon may stand building, wall, outbuilding, inner, removed or easement.</source>
<translation>Každou čáru na jeden řádek, například 156-1272 1 2. Bod na oblouku pište do závorky. Před dvojtečkou může stát budova, zeď, vedlejší, vnitřní, zrušit nebo břemeno.</translation></message>
<message><source>Number of the plan</source>
<translation>Číslo plánu</translation></message>
<message><source>Such as 154-25/2018. Its survey record numbers the points and names the files.</source>
<translation>Například 154-25/2018. Podle čísla ZPMZ se číslují body a pojmenují soubory.</translation></message>
<message><source>New boundaries</source>
<translation>Nové hranice</translation></message>
<message><source>Lines that end on a boundary, or closed outlines. None for a merger.</source>
<translation>Linie končící na hranici, nebo uzavřené obvody. Při sloučení žádné.</translation></message>
<message><source>Soil units</source>
<translation>Plochy BPEJ</translation></message>
<message><source>With their BPEJ codes.</source>
<translation>S kódy bonitovaných půdně ekologických jednotek.</translation></message>
<message><source>The VFK or ZIP that the office gave for this job. The change file needs it.</source>
<translation>VFK nebo ZIP, který úřad vydal k této zakázce. Bez něj nelze vyhotovit návrh změny.</translation></message>
<message><source>Old parcels</source>
<translation>Dosavadní parcely</translation></message>
<message><source>As imported from VFK: the whole layer, or a selection. An export needs none.</source>
<translation>Jak byly načteny z VFK: celá vrstva, nebo výběr. S exportem nejsou potřeba.</translation></message>
<message><source>Kind of change</source>
<translation>Druh změny</translation></message>
<message><source>Changed numbers and letters</source>
<translation>Změněná čísla a písmena</translation></message>
<message><source>The other file, where the export came as two.</source>
<translation>Druhý soubor, pokud export přišel ve dvou.</translation></message>
<message><source>Types of buildings</source>
<translation>Typy staveb</translation></message>
<message><source>Edited parts</source>
<translation>Upravené díly</translation></message>
<message><source>The parts of an earlier run with your numbers and letters, or points in them.</source>
<translation>Díly z dřívějšího výpočtu s vašimi čísly a písmeny, nebo body uvnitř nich.</translation></message>
<message><source>First number of a new point</source>
<translation>První číslo nového bodu</translation></message>
<message><source>Numbers that the record has already are passed over.</source>
<translation>Čísla, která už ZPMZ obsahuje, se přeskočí.</translation></message>
<message><source>For the heading, such as DKM.</source>
<translation>Do záhlaví, například DKM.</translation></message>
<message><source>Parcels that merge</source>
<translation>Slučované parcely</translation></message>
<message><source>A line for each group of parcels, such as 12/1 12/2.</source>
<translation>Každou skupinu parcel na jeden řádek, například 12/1 12/2.</translation></message>
<message><source>Refined corners</source>
<translation>Zpřesněné lomové body</translation></message>
<message><source>A line for each: the old corner, = and the new point, as in 675-442 = 1.</source>
<translation>Každý na jeden řádek: dosavadní lomový bod, = a nový bod, například 675-442 = 1.</translation></message>
<message><source>Their outlines, or lines or points with a width.</source>
<translation>Jejich obvody, nebo linie či body se šířkou.</translation></message>
<message><source>Width of the easement to each side (m)</source>
<translation>Šířka břemene na každou stranu (m)</translation></message>
<message><source>The distance from its line or its point.</source>
<translation>Vzdálenost od jeho linie nebo bodu.</translation></message>
<message><source>Measured lengths</source>
<translation>Oměrné míry</translation></message>
<message><source>A line for each: two points, = and the metres, as in 1 2 = 12.34.</source>
<translation>Každou na jeden řádek: dva body, = a délka v metrech, například 1 2 = 12,34.</translation></message>
<message><source>Identical points</source>
<translation>Identické body</translation></message>
<message><source>A line for each: the point of the map, = and the measured one, as in 675-442 = 4001.</source>
<translation>Každý na svůj řádek: bod mapy, = a zaměřený bod, např. 675-442 = 4001.</translation></message>
<message><source>Points on an old boundary</source>
<translation>Body na dosavadní hranici</translation></message>
<message><source>Further measured points to put into an old boundary. A number with a minus stays where it was measured.</source>
<translation>Další měřené body, které se mají vyrovnat do dosavadní hranice. Bod s minusem před číslem zůstane tam, kde byl zaměřen.</translation></message>
<message><source>Points marked for good</source>
<translation>Trvale označené body</translation></message>
<message><source>They get a boundary stone in the map, and keep the quality code 3.</source>
<translation>V mapě dostanou značku hraničního znaku a ponechají si kód kvality 3.</translation></message>
<message><source>The sketch and all tables as HTML or PDF, or the tables as XLSX.</source>
<translation>Grafické znázornění a všechny výkazy jako HTML nebo PDF, nebo výkazy jako XLSX.</translation></message>
<message><source>Folder for the papers</source>
<translation>Složka pro tiskové výstupy</translation></message>
<message><source>New parcels</source>
<translation>Nové parcely</translation></message>
<message><source>Those that change, in S-JTSK.</source>
<translation>Ty, které se mění, v S-JTSK.</translation></message>
<message><source>Each overlap of an old and a new parcel.</source>
<translation>Každý průnik dosavadní a nové parcely.</translation></message>
<message><source>Points of the plan</source>
<translation>Body plánu</translation></message>
<message><source>New, adjoining and cancelled corners.</source>
<translation>Nové, navazující a rušené lomové body.</translation></message>
<message><source>Burdened parts</source>
<translation>Zatížené části</translation></message>
<message><source>What each easement takes of each parcel.</source>
<translation>Část každé parcely, kterou věcné břemeno zasahuje.</translation></message>
<message><source>The proposed change for the office's import. It needs the export.</source>
<translation>Návrh změny pro import na katastrálním úřadě. Vyžaduje export.</translation></message>
<message><source>The plan, its survey record and a workbook, named by the decree.</source>
<translation>Plán, jeho ZPMZ a sešit, pojmenované podle vyhlášky.</translation></message>
<message><source>All areas are within their limits</source>
<translation>Všechny výměry vyhovují mezním odchylkám</translation></message>
<message><source>New total less the old (m²)</source>
<translation>Rozdíl nového a dosavadního stavu (m²)</translation></message>
<message><source>Set EXPORT to the file from the cadastral office, or set PARCELS.</source>
<translation>Do EXPORT zadejte soubor od katastrálního úřadu, nebo vyplňte PARCELS.</translation></message>
<message><source>The export is in S-JTSK, and the job is in {system}. Use a job in S-JTSK.</source>
<translation>Export je v S-JTSK, ale zakázka v systému {system}. Použijte zakázku v S-JTSK.</translation></message>
<message><source>The geometry is empty or missing.</source>
<translation>Geometrie je prázdná nebo chybí.</translation></message>
<message><source>{layer} has no easement, or none is selected.</source>
<translation>Vrstva {layer} neobsahuje žádné věcné břemeno, nebo žádné není vybráno.</translation></message>
<message><source>{layer} has no field “{field}”. Add it.</source>
<translation>{layer} nemá pole „{field}“. Přidejte je.</translation></message>
<message><source>These files were in the folder already. They stay as they are and join the ZIP, so check that they still fit the plan: {names}</source>
<translation>Tyto soubory už ve složce byly. Zůstávají beze změny a přidají se do ZIP, proto zkontrolujte, zda plánu stále odpovídají: {names}</translation></message>
<message><source>The folder has another plan of this record. Its change files join the ZIP, but the record's PDF files now describe only the plan {letter}.</source>
<translation>Ve složce je další plán téhož ZPMZ. Jeho návrh změny se přidá do ZIP, ale soubory PDF záznamu nyní popisují jen plán {letter}.</translation></message>
<message><source>These files of this record are from before, and are no part of what was written now. Remove those that no longer hold: {names}</source>
<translation>Tyto soubory tohoto ZPMZ jsou z dřívějška a nepatří k tomu, co se zapsalo nyní. Odstraňte ty, které už neplatí: {names}</translation></message>
<message><source>These files are over 2 MB, which ČÚZK's web service may refuse: {names}</source>
<translation>Tyto soubory mají přes 2 MB a webová služba ČÚZK je může odmítnout: {names}</translation></message>
<message><source>DETAILS give title sheets to parcels that the plan does not touch: {numbers}</source>
<translation>DETAILS uvádí listy vlastnictví u parcel, kterých se plán netýká: {numbers}</translation></message>
<message><source>These details are empty on the papers: {keys}. Give them in DETAILS.</source>
<translation>Tyto údaje zůstaly v dokumentaci prázdné: {keys}. Uveďte je v DETAILS.</translation></message>
<message><source>The title sheets of these parcels are not known: {numbers}. Give them in DETAILS, as in title_sheets = {number}: 1097.</source>
<translation>U těchto parcel není znám list vlastnictví: {numbers}. Uveďte ho v DETAILS, například title_sheets = {number}: 1097.</translation></message>
<message><source>The survey record shows steps of the job whose points or books have changed since: {steps}. Use “Recompute all”, and write the papers again.</source>
<translation>ZPMZ uvádí kroky zakázky, jejichž body nebo zápisníky se mezitím změnily: {steps}. Použijte „Přepočítat vše“ a dokumentaci zapište znovu.</translation></message>
<message><source>Some words of the job's steps {steps} could not be put into Czech for the survey record, such as “{text}”. If they are not your own, switch QGIS to Czech and compute those steps again.</source>
<translation>Některá slova kroků zakázky {steps} se pro ZPMZ nepodařilo převést do češtiny, například „{text}“. Nejsou-li vaše vlastní, přepněte QGIS do češtiny a tyto kroky spočítejte znovu.</translation></message>
<message><source>The file names have zeros for the cadastral area or the survey record. Fill the field “cadastre”, and set RECORD.</source>
<translation>Názvy souborů mají místo katastrálního území nebo čísla ZPMZ nuly. Vyplňte pole „cadastre“ a zadejte RECORD.</translation></message>
<message><source>The survey record has no field book, since no job with a book or a rover's file was given. Put yours into the folder as {name}, and write the papers again.</source>
<translation>ZPMZ nemá zápisník, protože nebyla zadána zakázka se zápisníkem ani se souborem roveru. Vložte svůj do složky jako {name} a dokumentaci zapište znovu.</translation></message>
<message><source>This tool has no Slovak form of a geometric plan, and the job's rules are {rules}. For the new parcels and their areas, use krovak:divideparcel, krovak:parcelsfrompoints and krovak:balanceareas.</source>
<translation>Tento nástroj nemá slovenskou podobu geometrického plánu a zakázka se řídí předpisem {rules}. Pro nové parcely a jejich výměry použijte krovak:divideparcel, krovak:parcelsfrompoints a krovak:balanceareas.</translation></message>
<message><source>A change file is made from the office's own file. Set EXPORT.</source>
<translation>Návrh změny se vyhotovuje ze souboru od katastrálního úřadu. Vyplňte EXPORT.</translation></message>
<message><source>The new point {number} lies where the point {moved} was before it was changed. If they are meant to be one, snap the line to {moved} and make the plan again.</source>
<translation>Nový bod {number} leží tam, kde byl bod {moved} před změnou. Má-li jít o týž bod, přichyťte linii k bodu {moved} a vyhotovte plán znovu.</translation></message>
<message><source>Test of identical points</source>
<translation>Ověření identických bodů</translation></message>
<message><source>Tests the points by which a survey is tied to the cadastral map: each by its quality code, and their distances from each other.
It names every surveyed point outside the circle of § 75(4) of the Czech decree. No point is moved.</source>
<translation>Ověří body, kterými se měření připojuje na katastrální mapu: každý podle jeho kódu kvality a také jejich vzájemné vzdálenosti.
Uvede každý zaměřený bod vně kružnice podle § 75 odst. 4 katastrální vyhlášky. Žádný bod neposouvá.</translation></message>
<message><source>Points of the map</source>
<translation>Body mapy</translation></message>
<message><source>In place of the export. Their field “quality” gives the codes.</source>
<translation>Místo exportu. Kódy kvality udává jejich pole „quality“.</translation></message>
<message><source>Measured points</source>
<translation>Zaměřené body</translation></message>
<message><source>Numbered points in any CRS. Without them, those of the job.</source>
<translation>Očíslované body v libovolném SRS. Nejsou-li zadány, použijí se body zakázky.</translation></message>
<message><source>Those that must lie in the circle, as in 1..12. Without it, all measured points apart from auxiliary and control points.</source>
<translation>Ty, které musí ležet v kružnici, např. 1..12. Jinak všechny zaměřené body kromě pomocných a bodů bodového pole.</translation></message>
<message><source>The number of the survey record (ZPMZ).</source>
<translation>Číslo záznamu podrobného měření změn (ZPMZ).</translation></message>
<message><source>The VFK or ZIP that the office gave. Without it, the one that the job keeps.</source>
<translation>VFK nebo ZIP od katastrálního úřadu. Bez něj se použije export uložený v zakázce.</translation></message>
<message><source>Surveyed detail points</source>
<translation>Zaměřené podrobné body</translation></message>
<message><source>The points of the map, with measured less map.</source>
<translation>Body mapy s rozdíly měření minus mapa.</translation></message>
<message><source>Circle of the identical points</source>
<translation>Kružnice identických bodů</translation></message>
<message><source>The surveyed points must lie within it.</source>
<translation>Zaměřené body musí ležet uvnitř.</translation></message>
<message><source>Points outside the circle</source>
<translation>Body vně kružnice</translation></message>
<message><source>Set {name}, or a JOB that holds the points.</source>
<translation>Nastavte {name}, nebo JOB s těmito body.</translation></message>
<message><source>Furthest identical points</source>
<translation>Nejvzdálenější identické body</translation></message>
<message><source>Centre of the circle</source>
<translation>Střed kružnice</translation></message>
<message><source>From the centre (m)</source>
<translation>Od středu (m)</translation></message>
<message><source>Import cadastral map (VFK, RÚIAN)</source>
<translation>Načíst katastrální mapu (VFK, RÚIAN)</translation></message>
<message><source>Reads the Czech cadastre's exchange format: parcels with true arcs, their numbers, registered areas and quality codes; buildings, numbered points, lines and soil units. The free map alone serves too, and so do the parcels of RÚIAN.
Owners are never read, and nothing is written beside the file.</source>
<translation>Načte výměnný formát českého katastru: parcely se skutečnými oblouky, jejich čísla, dosavadní výměry a kódy kvality; budovy, očíslované body, linie a plochy BPEJ. Stačí i samotná volně dostupná mapa nebo parcely z RÚIAN.
Údaje o vlastnících se nikdy nečtou a vedle souboru se nic nezapisuje.</translation></message>
<message><source>VFK or RÚIAN file</source>
<translation>Soubor VFK nebo RÚIAN</translation></message>
<message><source>A .vfk, an .xml or .gz, or their ZIP.</source>
<translation>Soubor .vfk, .xml či .gz, nebo jejich ZIP.</translation></message>
<message><source>One without an outline has a reason.</source>
<translation>U parcely bez obvodu je uveden důvod.</translation></message>
<message><source>Buildings</source>
<translation>Budovy</translation></message>
<message><source>Those that the register knows.</source>
<translation>Ty, které jsou evidovány v popisných informacích.</translation></message>
<message><source>With full numbers and quality codes.</source>
<translation>S úplnými čísly a kódy kvality.</translation></message>
<message><source>Map lines</source>
<translation>Linie mapy</translation></message>
<message><source>Inner lines, easements and others.</source>
<translation>Vnitřní kresba, věcná břemena a další.</translation></message>
<message><source>Parcels with an outline</source>
<translation>Parcely s obvodem</translation></message>
<message><source>Cadastral map</source>
<translation>Katastrální mapa</translation></message>
<message><source>RÚIAN gives parcels alone, without quality codes and area codes.</source>
<translation>RÚIAN poskytuje jen parcely, bez kódů kvality a kódů způsobu určení výměry.</translation></message>
<message><source>Parcels with an outline: {count}.</source>
<translation>Parcely s obvodem: {count}.</translation></message>
<message><source>The export is too large for the job to keep. Order a smaller one, or make the plan with krovak:geometricplan.</source>
<translation>Export je příliš velký, zakázka ho neuchová. Objednejte menší, nebo plán vyhotovte nástrojem krovak:geometricplan.</translation></message>
<message><source>Neighbours without a number and an outline: {count}.</source>
<translation>Sousední parcely bez čísla a obvodu: {count}.</translation></message>
<message><source>The map lies at {place}, which is not in S-JTSK. It may be in the system of the old cadastre, and is then drawn in the wrong place.</source>
<translation>Mapa leží v místě {place}, které není v S-JTSK. Může být v systému stabilního katastru, a pak se zobrazí na nesprávném místě.</translation></message>
<message><source>This is the map alone, without registered areas and title sheets.</source>
<translation>Jde o samotnou mapu, bez evidovaných výměr a listů vlastnictví.</translation></message>
<message><source>Buildings and lines with a remark in the field “reason”: {count}. The first: {reason}</source>
<translation>Budovy a linie s poznámkou v poli „Důvod“: {count}. První: {reason}</translation></message>
<message><source>The soil unit at {place} has the codes {codes}, and so gets none. A line between them is open.</source>
<translation>Plocha BPEJ v místě {place} má kódy {codes}, a nedostane proto žádný. Linie mezi nimi není uzavřena.</translation></message>
<message><source>This tool has no Slovak limits or forms, and the job's rules are {rules}. Use krovak:stakeout and krovak:comparepoints.</source>
<translation>Tento nástroj nemá slovenské mezní odchylky ani tiskopisy a zakázka má předpis {rules}. Použijte krovak:stakeout a krovak:comparepoints.</translation></message>
<message><source>Measured points against those of the map</source>
<translation>Porovnání zaměřených bodů s body mapy</translation></message>
<message><source>Measured (m)</source>
<translation>Měřená (m)</translation></message>
<message><source>Arable land</source>
<translation>Orná půda</translation></message>
<message><source>Gardens and grassland</source>
<translation>Zahrady a travní porosty</translation></message>
<message><source>Water</source>
<translation>Vodní plocha</translation></message>
<message><source>Built-up area</source>
<translation>Zastavěná plocha</translation></message>
<message><source>Other land</source>
<translation>Ostatní pozemky</translation></message>
<message><source>Inner line</source>
<translation>Vnitřní kresba</translation></message>
<message><source>Easement</source>
<translation>Věcné břemeno</translation></message>
<message><source>Other line</source>
<translation>Jiná linie</translation></message>
<message><source>Quality code 3</source>
<translation>Kód kvality 3</translation></message>
<message><source>Other points</source>
<translation>Ostatní body</translation></message>
<message><source>Old points</source>
<translation>Dosavadní body</translation></message>
<message><source>Cancelled points</source>
<translation>Rušené body</translation></message>
<message><source>{name} has arcs, which its format may cut into chords, and that changes areas. A GeoPackage keeps them.</source>
<translation>{name} obsahuje oblouky, které zvolený formát může nahradit tětivami, a tím změnit výměry. GeoPackage je zachová.</translation></message>
<message><source>A vertex has a coordinate that is no number. Mend its boundary.</source>
<translation>Některý vrchol má souřadnici, která není číslem. Opravte hranici.</translation></message>
<message><source>{layer} has no parcel, or none is selected.</source>
<translation>{layer} neobsahuje žádnou parcelu, nebo žádná není vybrána.</translation></message>
<message><source>Set out a boundary</source>
<translation>Vytyčení hranice pozemku</translation></message>
<message><source>Takes corners from the office's export, with all parcels that meet in each, and writes them for the instrument. Run it again with the check measurement, which it tests by the decree's limits.
The papers are the protocol and the sketch of the setting out, and its survey record.</source>
<translation>Převezme lomové body z exportu katastrálního úřadu, se všemi parcelami, které se v nich stýkají, a zapíše je pro přístroj. Spusťte jej znovu s kontrolním měřením, které posoudí podle mezních odchylek vyhlášky.
Dokumentaci tvoří protokol o vytyčení, vytyčovací náčrt a záznam podrobného měření změn.</translation></message>
<message><source>Old corners, as in 675-442 675-456. A line “parcel: 743/1” gives all corners of a parcel, and “between: 743/1 839” those of a common boundary.</source>
<translation>Dosavadní lomové body, např. 675-442 675-456. Řádek „parcela: 743/1“ dá všechny body parcely a „mezi: 743/1 839“ body společné hranice.</translation></message>
<message><source>Number of the job</source>
<translation>Číslo zakázky</translation></message>
<message><source>Check measurement</source>
<translation>Kontrolní měření</translation></message>
<message><source>The marks as you measured them afterwards. Without it, the points of the job.</source>
<translation>Znaky, jak jste je po vytyčení zaměřili. Jinak body zakázky.</translation></message>
<message><source>Corners to set out</source>
<translation>Vytyčované body</translation></message>
<message><source>A line for each: two corners, = and the metres, as in 675-442 675-457 = 16.15.</source>
<translation>Každá na svůj řádek: dva lomové body, = a metry, např. 675-442 675-457 = 16.15.</translation></message>
<message><source>In Czech, such as mezník. A line “675-473 675-469 = kolík” is for some corners.</source>
<translation>Česky, např. mezník. Řádek „675-473 675-469 = kolík“ platí pro vybrané body.</translation></message>
<message><source>Client</source>
<translation>Objednatel</translation></message>
<message><source>The name and address of whoever ordered the work.</source>
<translation>Jméno a adresa toho, kdo vytyčení objednal.</translation></message>
<message><source>Description of the work</source>
<translation>Popis vytyčovacích prací</translation></message>
<message><source>In Czech: the method and the instrument, and why a fence differs from the result.</source>
<translation>Česky: metoda a přístroj, případně proč se rozhrada liší od výsledku.</translation></message>
<message><source>Search radius (m)</source>
<translation>Poloměr hledání (m)</translation></message>
<message><source>A measured point with a number of its own belongs to the corner this near. With 0, points are paired only by their numbers.</source>
<translation>Zaměřený bod s vlastním číslem patří k lomovému bodu do této vzdálenosti. Při 0 se body přiřazují jen podle čísel.</translation></message>
<message><source>Pairs by hand</source>
<translation>Ručně přiřazené body</translation></message>
<message><source>Stations of the polar method</source>
<translation>Stanoviska polární metody</translation></message>
<message><source>A line for each: the station, its orientation, = and the corners, as in 4001 4002 = 675-442 675-456.</source>
<translation>Každé na svůj řádek: stanovisko, jeho orientace, = a lomové body, např. 4001 4002 = 675-442 675-456.</translation></message>
<message><source>Set out from the map's coordinates</source>
<translation>Vytyčovat ze souřadnic obrazu</translation></message>
<message><source>Otherwise a corner that has other, surveyed coordinates is set out from those.</source>
<translation>Jinak se bod, který má odlišné souřadnice polohy, vytyčuje z nich.</translation></message>
<message><source>Hand in the measured places</source>
<translation>Předat zaměřené souřadnice polohy</translation></message>
<message><source>A checked corner whose quality code is worse than 3 gets its measured place in the change file. The map stays as it is.</source>
<translation>Ověřený bod s kódem kvality horším než 3 dostane v návrhu změny zaměřené souřadnice polohy. Mapa se nemění.</translation></message>
<message><source>File for the instrument</source>
<translation>Soubor pro přístroj</translation></message>
<message><source>At their places in the map, with their parcels and their checks.</source>
<translation>V souřadnicích obrazu, se svými parcelami a kontrolami.</translation></message>
<message><source>The corners with short numbers, in the format of its ending.</source>
<translation>Lomové body s krátkými čísly, ve formátu podle přípony.</translation></message>
<message><source>The protocol, the sketch and the survey record, named by the decree.</source>
<translation>Protokol, náčrt a ZPMZ, pojmenované podle vyhlášky.</translation></message>
<message><source>The papers need the number of their survey record. Set RECORD, as in 154-25/2018.</source>
<translation>Dokumentace potřebuje číslo ZPMZ. Zadejte RECORD, např. 154-25/2018.</translation></message>
<message><source>{name} in this folder was changed or signed, so it is not replaced. Move it away, or choose another folder.</source>
<translation>Soubor {name} v této složce byl změněn nebo podepsán, a proto se nenahradí. Přesuňte jej, nebo zvolte jinou složku.</translation></message>
<message><source>The folder has a geometric plan of this record, so only {name} was written. Write the plan's papers again, and it joins their ZIP.</source>
<translation>Ve složce je geometrický plán téhož ZPMZ, a proto se zapsal jen soubor {name}. Zapište dokumentaci plánu znovu a přidá se do jejího ZIPu.</translation></message>
<message><source>No job with a book or a rover's file was given, so the field book has only the check measurement. To hand in your own, put it into the folder as {name}, and write the papers again.</source>
<translation>Nebyla zadána zakázka se zápisníkem nebo souborem z GNSS, takže zápisník obsahuje jen kontrolní měření. Chcete-li předat vlastní, uložte jej do složky jako {name} a zapište dokumentaci znovu.</translation></message>
<message><source>The protocol must also state the following, so give it or fill it in by hand: {names}</source>
<translation>Protokol musí uvádět i tyto údaje, zadejte je proto, nebo je doplňte rukou: {names}</translation></message>
<message><source>Set EXPORT to the file from the cadastral office, or a JOB that keeps one.</source>
<translation>Do EXPORT zadejte soubor od katastrálního úřadu, nebo do JOB zakázku, ve které je uložen.</translation></message>
<message><source>Draw from codes</source>
<translation>Nakreslit z kódů</translation></message>
<message><source>Draws lines, arcs, circles and symbols from the codes in the notes of points, such as “plot Z” and “plot K” for the start and the end of a fence. Further lines can be typed by their points, as in “plot: 1 2 (7) 5 10..14”.
A bad code never stops the run: it is listed with its point. In a job, the drawing follows the points, and what you edit by hand is kept.
The symbols are not claimed to conform with ČSN 01 3411.</source>
<translation>Kreslí linie, oblouky, kružnice a značky podle kódů v poznámkách bodů, například „plot Z“ a „plot K“ pro začátek a konec plotu. Další linie lze zadat čísly bodů, například „plot: 1 2 (7) 5 10..14“.
Chybný kód běh nezastaví: vypíše se se svým bodem. V zakázce kresba sleduje body a vaše ruční úpravy zůstávají.
Shoda značek s ČSN 01 3411 není zaručena.</translation></message>
<message><source>Lines of the drawing</source>
<translation>Linie kresby</translation></message>
<message><source>Lines with true arcs.</source>
<translation>Linie se skutečnými oblouky.</translation></message>
<message><source>Symbols of the drawing</source>
<translation>Značky kresby</translation></message>
<message><source>Symbols and lettered heights.</source>
<translation>Značky a výškové kóty.</translation></message>
<message><source>Hachures of slopes</source>
<translation>Šrafy svahů</translation></message>
<message><source>The strokes between the top and the foot of each slope.</source>
<translation>Šrafy mezi hranou a patou každého svahu.</translation></message>
<message><source>Numbered points with their codes in the field note. Without them, the job's.</source>
<translation>Číslované body s kódy v poli note. Bez nich se použijí body zakázky.</translation></message>
<message><source>Its points are drawn, and it gets the layers and the report.</source>
<translation>Nakreslí se její body a uloží se do ní vrstvy i protokol.</translation></message>
<message><source>Code table</source>
<translation>Tabulka kódů</translation></message>
<message><source>A CSV file or Groma's .cod. Without it, the job's last table or the default.</source>
<translation>Soubor CSV nebo .cod z Gromy. Bez něj platí poslední tabulka zakázky, nebo výchozí.</translation></message>
<message><source>Typed lines</source>
<translation>Zadané linie</translation></message>
<message><source>One a line, as in plot: 1 2 (7) 5 10..14. A job adds them to those it has.</source>
<translation>Každá na řádek, například plot: 1 2 (7) 5 10..14. Zakázka je přidá k dosavadním.</translation></message>
<message><source>Scale of the plan, 1 :</source>
<translation>Měřítko plánu, 1 :</translation></message>
<message><source>Symbols and hachures are sized for it. Without it, the job's last or 500.</source>
<translation>Určuje velikost značek a šraf. Bez něj platí poslední měřítko zakázky, nebo 500.</translation></message>
<message><source>Slips in the codes</source>
<translation>Chyby v kódech</translation></message>
<message><source>Join points by their codes</source>
<translation>Spojovat body podle kódů</translation></message>
<message><source>Untick it if the notes only describe the points, and you type the lines.</source>
<translation>Vypněte, pokud poznámky body jen popisují a linie zadáváte sami.</translation></message>
<message><source>Marks may be glued to codes</source>
<translation>Příznaky mohou být připojeny ke kódům</translation></message>
<message><source>Reads PLZ as the code PL with the mark Z, as Groma writes it.</source>
<translation>Čte PLZ jako kód PL s příznakem Z, jak to zapisuje Groma.</translation></message>
<message><source>Only the first code of a note counts</source>
<translation>Platí jen první kód poznámky</translation></message>
<message><source>The other words are marks or a remark.</source>
<translation>Ostatní slova jsou příznaky nebo popis.</translation></message>
<message><source>Heights of soft ground in decimetres</source>
<translation>Výšky nezpevněného terénu na decimetry</translation></message>
<message><source>Heights of roads, walls and manholes stay in centimetres.</source>
<translation>Výšky komunikací, zdí a šachet zůstanou na centimetry.</translation></message>
<message><source>Heights without the hundreds</source>
<translation>Výšky bez stovek metrů</translation></message>
<message><source>Letters 256.15 as 56.15.</source>
<translation>Kótu 256.15 zapíše jako 56.15.</translation></message>
<message><source>Replace the job's typed lines</source>
<translation>Nahradit zadané linie zakázky</translation></message>
<message><source>The lines typed here take the place of all that were typed before.</source>
<translation>Zde zadané linie nahradí všechny dříve zadané.</translation></message>
<message><source>Discard edits of the job's drawing</source>
<translation>Zahodit ruční úpravy kresby zakázky</translation></message>
<message><source>What you changed or deleted is drawn anew. Features that you added stay.</source>
<translation>Co jste změnili nebo smazali, se nakreslí znovu. Prvky, které jste přidali, zůstanou.</translation></message>
<message><source>Nothing is drawn, since no point has a code in its note and no line is typed.</source>
<translation>Nic není nakresleno, protože žádný bod nemá v poznámce kód a není zadána žádná linie.</translation></message>
<message><source>A point is drawn by its note alone, and the field books have further codes for these. Add them to the note, or draw their lines by numbers: {names}</source>
<translation>Bod se kreslí jen podle své poznámky a tyto body mají v zápisnících ještě další kódy. Doplňte je do poznámky, nebo jejich linie nakreslete podle čísel: {names}</translation></message>
<message><source>Drawing from codes</source>
<translation>Kresba z kódů</translation></message>
<message><source>Lines drawn: {lines}. Symbols and heights: {symbols}.</source>
<translation>Nakreslené linie: {lines}. Značky a kóty: {symbols}.</translation></message>
<message><source>the default one</source>
<translation>výchozí</translation></message>
<message><source>Export a drawing to DXF</source>
<translation>Export výkresu do DXF</translation></message>
<message><source>Writes a job's drawing or any layers as a DXF for a designer: a layer for each kind of feature, symbols as named blocks, true arcs, line types and Czech letters.
Points, numbers, heights and codes have layers of their own. Contours keep their heights, and the triangles of a terrain model become 3D faces.</source>
<translation>Zapíše kresbu zakázky nebo libovolné vrstvy jako DXF pro projektanta: vrstvu pro každý druh prvku, značky jako pojmenované bloky, skutečné oblouky, typy čar a diakritiku.
Body, čísla, výšky a kódy mají vlastní vrstvy. Vrstevnice si ponechají výšky a z trojúhelníků modelu terénu budou 3D plochy.</translation></message>
<message><source>A drawing from codes, contours, the cadastral map, or any of your own.</source>
<translation>Kresba z kódů, vrstevnice, katastrální mapa nebo jakékoli vaše vrstvy.</translation></message>
<message><source>Scale of the drawing</source>
<translation>Měřítko kresby</translation></message>
<message><source>Such as 500 for 1:500. It gives symbols, dashes and texts their sizes.</source>
<translation>Například 500 pro 1:500. Určuje velikost značek, čárek a textů.</translation></message>
<message><source>In 3D</source>
<translation>Ve 3D</translation></message>
<message><source>Otherwise the plan lies at Z = 0. In 3D, an arc that climbs becomes chords.</source>
<translation>Jinak leží výkres v Z = 0. Ve 3D se stoupající oblouk nahradí tětivami.</translation></message>
<message><source>Positive coordinates</source>
<translation>Kladné souřadnice</translation></message>
<message><source>Otherwise they are -Y and -X, with which CAD has north up.</source>
<translation>Jinak jsou -Y a -X, s nimiž má CAD sever nahoře.</translation></message>
<message><source>X as the first coordinate</source>
<translation>X jako první souřadnice</translation></message>
<message><source>CAD then shows the drawing mirrored.</source>
<translation>CAD pak výkres zobrazí zrcadlově.</translation></message>
<message><source>Drawing</source>
<translation>Výkres</translation></message>
<message><source>A DXF of release 12.</source>
<translation>DXF verze 12.</translation></message>
<message><source>The drawing is in {system}, with the axes {axes}. Its layers: {layers}</source>
<translation>Výkres je v systému {system}, s osami {axes}. Jeho vrstvy: {layers}</translation></message>
<message><source>Czech</source>
<translation>čeština</translation></message>
<message><source>Slovak</source>
<translation>slovenština</translation></message>
<message><source>Its drawing and its points are taken. It is only read.</source>
<translation>Použije se její kresba a její body. Zakázka se jen čte.</translation></message>
<message><source>Unless you choose, it goes by the job's rules, or by the country of the drawing.</source>
<translation>Nezvolíte-li jej, řídí se předpisem zakázky, nebo zemí, ve které výkres leží.</translation></message>
<message><source>Language of the drawing</source>
<translation>Jazyk výkresu</translation></message>
<message><source>There is nothing to draw. Set JOB or LAYERS.</source>
<translation>Není co kreslit. Zadejte JOB nebo LAYERS.</translation></message>
<message><source>The job and the layers have nothing to draw. Add points, or choose other LAYERS.</source>
<translation>V zakázce ani ve vrstvách není co kreslit. Přidejte body, nebo zvolte jiné LAYERS.</translation></message>
<message><source>{layer}: these features have no geometry that can be drawn, and are left out: {features}</source>
<translation>{layer}: tyto prvky nemají geometrii, kterou lze nakreslit, a jsou vynechány: {features}</translation></message>
<message><source>Triangles</source>
<translation>Trojúhelníky</translation></message>
<message><source>plan</source>
<translation>plán</translation></message>
<message><source>sketch</source>
<translation>náčrt</translation></message>
<message><source>Site plan or measuring sketch</source>
<translation>Situační plán nebo měřický náčrt</translation></message>
<message><source>Prints a job's drawing or any layers to a PDF, with a frame, grid crosses, north, a legend of what is used and a title block, on as many sheets as the scale needs.
The measuring sketch shows the job's stations, sights and point numbers in place of the heights.
The layout stays under Project &gt; Layouts, where you can finish it by hand.</source>
<translation>Vytiskne kresbu zakázky nebo libovolné vrstvy do PDF, s rámem, křížky sítě, severkou, legendou použitých značek a rozpiskou, na tolik listů, kolik měřítko vyžaduje.
Měřický náčrt má místo výšek stanoviska, záměry a čísla bodů zakázky.
Rozvržení zůstane v nabídce Projekt &gt; Rozvržení, kde je můžete ručně dokončit.</translation></message>
<message><source>They print in their own styles, with the first on top and all under a job's drawing.</source>
<translation>Tisknou se ve svých stylech, první nahoře a všechny pod kresbou zakázky.</translation></message>
<message><source>Such as 500 for 1:500. Without it, one from 1:200 to 1:1000 is chosen.</source>
<translation>Například 500 pro 1:500. Bez zadání se zvolí od 1:200 do 1:1000.</translation></message>
<message><source>A line for each, as in firm = Geo s.r.o. or verified_on = 3. 5. 2026. The manual lists the keys. The firm and the verifier default to those that QGIS remembers.</source>
<translation>Každý na svém řádku, například firm = Geo s.r.o. nebo verified_on = 3. 5. 2026. Klíče uvádí příručka. Neuvedený vyhotovitel a ověřovatel se doplní podle toho, co si QGIS pamatuje.</translation></message>
<message><source>Kind of sheet</source>
<translation>Druh výkresu</translation></message>
<message><source>The plan is for the designer, and the sketch shows how it was measured.</source>
<translation>Plán je pro projektanta a náčrt ukazuje, jak se měřilo.</translation></message>
<message><source>Paper of the drawing</source>
<translation>Formát papíru kresby</translation></message>
<message><source>A drawing that does not fit goes on several pages.</source>
<translation>Kresba, která se nevejde, se rozdělí na více stran.</translation></message>
<message><source>Name in the title block</source>
<translation>Název v rozpisce</translation></message>
<message><source>Without it, the name of the job.</source>
<translation>Bez zadání název zakázky.</translation></message>
<message><source>Job number</source>
<translation>Číslo zakázky</translation></message>
<message><source>It goes into the title block.</source>
<translation>Uvede se v rozpisce.</translation></message>
<message><source>Details for the papers</source>
<translation>Údaje do popisových polí</translation></message>
<message><source>Extent</source>
<translation>Rozsah</translation></message>
<message><source>What the sheets must cover. Without it, the whole drawing.</source>
<translation>Co mají listy pokrýt. Bez zadání celou kresbu.</translation></message>
<message><source>Sheets</source>
<translation>Listy</translation></message>
<message><source>Print it at its true size.</source>
<translation>Tiskněte ve skutečné velikosti.</translation></message>
<message><source>Name of the layout</source>
<translation>Název rozvržení</translation></message>
<message><source>Pages</source>
<translation>Počet stran</translation></message>
<message><source>The job has no drawing yet, so the plan shows just its points. Draw it in the job's panel first.</source>
<translation>Zakázka ještě nemá kresbu, a tak plán ukazuje jen její body. Nejprve ji nakreslete v panelu zakázky.</translation></message>
<message><source>The layout “{name}” is under Project &gt; Layouts. Pages: {count}, at 1:{scale:.0f}.</source>
<translation>Rozvržení „{name}“ je v nabídce Projekt &gt; Rozvržení. Počet stran: {count}, měřítko 1:{scale:.0f}.</translation></message>
<message><source>{layer} is a temporary layer. Make it permanent, or the saved layout will lack it.</source>
<translation>{layer} je dočasná vrstva. Uložte ji natrvalo, jinak bude v uloženém rozvržení chybět.</translation></message>
<message><source>{layer} is in {crs}, and QGIS prints it by its own route, which may be a metre off. Convert it with krovak:reproject first.</source>
<translation>{layer} je v {crs} a QGIS ji tiskne vlastní transformací, která se může lišit o metr. Nejprve ji převeďte nástrojem krovak:reproject.</translation></message>
<message><source>The legend is larger than its place, and is cut. Choose fewer LAYERS or a larger PAPER_SIZE, or shorten it in the layout.</source>
<translation>Legenda se na své místo nevejde a je oříznutá. Zvolte méně LAYERS nebo větší PAPER_SIZE, případně ji zkraťte v rozvržení.</translation></message>
<message><source>The sketch has no room for these numbers: {numbers}. Choose a larger scale.</source>
<translation>V náčrtu není místo pro tato čísla: {numbers}. Zvolte větší měřítko.</translation></message>
<message><source>Heights and remarks that have no room at 1:{scale}, and are not printed: {count}. The DXF has them all.</source>
<translation>Výšky a poznámky, které se v měřítku 1:{scale} nevejdou a netisknou se: {count}. V DXF jsou všechny.</translation></message>
<message><source>QGIS could not print the layout. Check that the disk has room, and try again.</source>
<translation>QGIS nedokázal rozvržení vytisknout. Zkontrolujte, zda je na disku místo, a zkuste to znovu.</translation></message>
<message><source>A sketch can have {most} points, and this one would have {count}. Give a part of them as LAYERS in place of the job.</source>
<translation>Náčrt může mít {most} bodů a tento by jich měl {count}. Zadejte místo zakázky jejich část jako LAYERS.</translation></message>
<message><source>There is no computed field book, so the sketch has no stations and no sights.</source>
<translation>Není vypočten žádný zápisník, a tak náčrt nemá stanoviska ani záměry.</translation></message>
<message><source>Import GNSS measurements</source>
<translation>Importovat měření GNSS</translation></message>
<message><source>Reads a rover's own file, pairs the repeated measurements of each point, tests and averages them, and writes the protocol. A track of epochs loads as it is.
Where the file has the rover's own S-JTSK, that is the result, and the official transformation checks it. What the file does not record is reported as not known.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Načte vlastní soubor roveru, spáruje opakovaná měření každého bodu, otestuje je, zprůměruje a sestaví protokol. Trasa složená z epoch se načte tak, jak je.
Obsahuje-li soubor S-JTSK z roveru, je to výsledek a oficiální transformace jej kontroluje. Co soubor nezaznamenává, je uvedeno jako neznámé.
Tento program není schválen ČÚZK pro práce v katastru.</translation></message>
<message><source>Rover's file</source>
<translation>Soubor z roveru</translation></message>
<message><source>Emlid Flow, ReachView or Nivel Point CSV, RW5, Trimble JobXML, the Czech Trimble protocol, NMEA or RTKLIB .pos, also in a ZIP. The content tells which.</source>
<translation>CSV z Emlid Flow, ReachView nebo Nivel Point, RW5, Trimble JobXML, český protokol Trimble, NMEA nebo RTKLIB .pos, i v archivu ZIP. Formát se pozná podle obsahu.</translation></message>
<message><source>The repeats, if they are in another file.</source>
<translation>Opakovaná měření, jsou-li v jiném souboru.</translation></message>
<message><source>From the mark to the phase centre, for a file that has none.</source>
<translation>Od značky k fázovému centru, pro soubor, který ji neuvádí.</translation></message>
<message><source>Of the file's degrees. Without it ETRS89, or with an epoch WGS 84.</source>
<translation>Systém zeměpisných souřadnic v souboru. Bez něj ETRS89, s epochou WGS 84.</translation></message>
<message><source>Each with its mean and its verdict.</source>
<translation>Každý se svým průměrem a hodnocením.</translation></message>
<message><source>Measurements</source>
<translation>Měření</translation></message>
<message><source>Each with its time, solution, DOP, satellites and precision.</source>
<translation>Každé s časem, řešením, DOP, družicemi a přesností.</translation></message>
<message><source>Antenna (m)</source>
<translation>Anténa (m)</translation></message>
<message><source>Repeated measurements</source>
<translation>Opakovaná měření</translation></message>
<message><source>Gap</source>
<translation>Odstup</translation></message>
<message><source>Each measurement less the result:</source>
<translation>Odchylky jednotlivých měření od výsledku:</translation></message>
<message><source>not used</source>
<translation>nepoužito</translation></message>
<message><source>Check of the rover's transformation</source>
<translation>Kontrola transformace v roveru</translation></message>
<message><source>The official transformation less the rover's result:</source>
<translation>Oficiální transformace minus výsledek roveru:</translation></message>
<message><source>Final coordinates</source>
<translation>Výsledné souřadnice</translation></message>
<message><source>The measured points.</source>
<translation>Měřené body.</translation></message>
<message><source>{name} cannot be geocentric.</source>
<translation>{name} nemůže být geocentrický.</translation></message>
<message><source>SOURCE_CRS is that of the file's latitudes and longitudes, which {crs} has not. Clear it.</source>
<translation>SOURCE_CRS je systém zeměpisných šířek a délek v souboru, a ty {crs} nemá. Vymažte jej.</translation></message>
<message><source>This is a track of epochs. They are not paired or judged.</source>
<translation>Jde o trasu složenou z epoch. Ty se nepárují ani nehodnotí.</translation></message>
<message><source>see the job's details</source>
<translation>viz údaje zakázky</translation></message>
<message><source>Locality</source>
<translation>Lokalita</translation></message>
<message><source>Author</source>
<translation>Vyhotovitel</translation></message>
<message><source>Date</source>
<translation>Datum</translation></message>
<message><source>Instruments</source>
<translation>Použité přístroje</translation></message>
<message><source>Survey</source>
<translation>Zaměření</translation></message>
<message><source>Date of the survey</source>
<translation>Datum zaměření</translation></message>
<message><source>Record interval (s)</source>
<translation>Interval záznamu (s)</translation></message>
<message><source>Shortest observation (s)</source>
<translation>Nejkratší observace (s)</translation></message>
<message><source>Largest PDOP or GDOP</source>
<translation>Největší PDOP nebo GDOP</translation></message>
<message><source>Fewest measurements of a point</source>
<translation>Nejmenší počet zaměření bodu</translation></message>
<message><source>Solutions</source>
<translation>Typy řešení</translation></message>
<message><source>Geocentric coordinates</source>
<translation>Geocentrické souřadnice</translation></message>
<message><source>Frame</source>
<translation>Referenční rámec</translation></message>
<message><source>Check of the join to ETRS89</source>
<translation>Kontrola připojení do ETRS89</translation></message>
<message><source>Vector processing</source>
<translation>Zpracování vektorů</translation></message>
<message><source>by the program that wrote the file</source>
<translation>programem, který soubor vytvořil</translation></message>
<message><source>Transformation</source>
<translation>Transformace</translation></message>
<message><source>The rover's own {system} was converted to {plane} by this program, so the result is not the rover's own.</source>
<translation>Souřadnice roveru v {system} převedl do {plane} tento program, výsledek tedy není vlastním výsledkem roveru.</translation></message>
<message><source>The result is the rover's own {system}. The transformation of this program is only a check.</source>
<translation>Výsledkem jsou souřadnice {system} z roveru. Transformace tohoto programu slouží jen ke kontrole.</translation></message>
<message><source>The result is the rover's own {system}, since only an approved program may transform for the cadastre (decree 31/1995 Sb., annex point 9.11). The transformation of this program is only a check.</source>
<translation>Výsledkem jsou souřadnice {system} z roveru, protože pro katastr smí transformovat jen schválený program (vyhláška č. 31/1995 Sb., bod 9.11 přílohy). Transformace tohoto programu je pouze kontrolou.</translation></message>
<message><source>Checked by</source>
<translation>Kontrola</translation></message>
<message><source>Transformed by</source>
<translation>Transformoval program</translation></message>
<message><source>Target CRS</source>
<translation>Cílový SRS</translation></message>
<message><source>Identical points and check points</source>
<translation>Identické a kontrolní body</translation></message>
<message><source>attach those of the local key</source>
<translation>přiložte body místního klíče</translation></message>
<message><source>none in the file</source>
<translation>v souboru nejsou</translation></message>
<message><source>The file has no ETRS89, so its transformation cannot be checked. Latitudes and longitudes are computed from S-JTSK.</source>
<translation>Soubor neobsahuje ETRS89, takže jeho transformaci nelze zkontrolovat. Zeměpisné šířky a délky jsou vypočteny z S-JTSK.</translation></message>
<message><source>decree 357/2013 Sb., annex points 12.9 to 12.11</source>
<translation>vyhláška č. 357/2013 Sb., body 12.9 až 12.11 přílohy</translation></message>
<message><source>Accuracy</source>
<translation>Přesnost</translation></message>
<message><source>Largest position difference (m)</source>
<translation>Mezní polohový rozdíl (m)</translation></message>
<message><source>Largest height difference (m)</source>
<translation>Mezní výškový rozdíl (m)</translation></message>
<message><source>Fewest records</source>
<translation>Nejmenší počet záznamů</translation></message>
<message><source>Least gap between repeats (min)</source>
<translation>Nejkratší odstup opakovaných měření (min)</translation></message>
<message><source>the plain mean of the measurements that are used</source>
<translation>aritmetický průměr použitých měření</translation></message>
<message><source>No Slovak limit of the gap, DOP or records is known. Yours apply.</source>
<translation>Slovenská mez časového odstupu, DOP ani počtu záznamů není známa. Platí vaše.</translation></message>
<message><source>Independence is tested by decree 31/1995 Sb., annex points 9.5 and 9.6, in the strict reading: no time from any instant of one measurement to any instant of the other may be within 1 h of a whole number of periods, or within 3 h if both have DOP over 7. Every system that was used counts; where the file does not say, {assumed}. Periods: {periods}.</source>
<translation>Nezávislost se testuje podle vyhlášky č. 31/1995 Sb., bodů 9.5 a 9.6 přílohy, v přísném výkladu: žádná doba od kteréhokoli okamžiku jednoho měření do kteréhokoli okamžiku druhého nesmí ležet do 1 h od celého počtu period, nebo do 3 h, mají-li obě DOP nad 7. Počítá se každý použitý systém; kde jej soubor neuvádí, {assumed}. Periody: {periods}.</translation></message>
<message><source>Protocol of points determined by GNSS</source>
<translation>Protokol určení bodů technologií GNSS</translation></message>
<message><source>ANTENNA_HEIGHT must be from -10 to 100 m.</source>
<translation>ANTENNA_HEIGHT musí být od -10 do 100 m.</translation></message>
<message><source>{origin}: {format}, measurements: {count}</source>
<translation>{origin}: {format}, počet měření: {count}</translation></message>
<message><source>Solutions: {counts}</source>
<translation>Řešení: {counts}</translation></message>
<message><source>The epochs of a track are not stored in the job.</source>
<translation>Epochy trasy se do zakázky neukládají.</translation></message>
<message><source>The job's heights are local, so the points join it without heights.</source>
<translation>Výšky zakázky jsou místní, proto se do ní body ukládají bez výšek.</translation></message>
<message><source>Points that are not fixed, or whose repeats disagree, were not stored in the job: {numbers}</source>
<translation>Body bez fixního řešení nebo s nesouhlasnými opakovanými měřeními nebyly do zakázky uloženy: {numbers}</translation></message>
<message><source>Pair repeats by</source>
<translation>Párování opakovaných měření</translation></message>
<message><source>“auto” pairs equal numbers, and numbers such as 4001.1 and 4001.2 that lie within 1 m. “distance” also pairs different numbers at one place.</source>
<translation>Automaticky se párují stejná čísla a čísla jako 4001.1 a 4001.2, leží-li do 1 m. „vzdálenost“ páruje i různá čísla na jednom místě.</translation></message>
<message><source>“auto” takes the job's, or else those of the country where the points lie.</source>
<translation>Automaticky se použije předpis zakázky, jinak předpis státu, v němž body leží.</translation></message>
<message><source>In Czechia, m_xy is 0.14 m for a detail point and 0.06 m for a PPBP.</source>
<translation>V Česku je m_xy 0,14 m pro podrobný bod a 0,06 m pro bod PPBP.</translation></message>
<message><source>Your own limit. It tightens the Czech rules, and stands in for the Slovak ones.</source>
<translation>Vaše vlastní mez. Český předpis zpřísňuje, slovenský zastupuje.</translation></message>
<message><source>Distance of repeats (m)</source>
<translation>Vzdálenost opakovaných měření (m)</translation></message>
<message><source>For pairing by distance.</source>
<translation>Pro párování podle vzdálenosti.</translation></message>
<message><source>Satellite systems</source>
<translation>Družicové systémy</translation></message>
<message><source>Those that the rover used, where its file does not say. Each bars other times.</source>
<translation>Systémy, které rover použil, neuvádí-li je soubor. Každý vylučuje jiné časy.</translation></message>
<message><source>Gives the number of records where a file has only the length of a measurement.</source>
<translation>Určí počet záznamů tam, kde soubor uvádí jen dobu měření.</translation></message>
<message><source>For the protocol.</source>
<translation>Pro protokol.</translation></message>
<message><source>{name} must be from {least:g} to a million.</source>
<translation>{name} musí být od {least:g} do milionu.</translation></message>
<message><source>Protocol of a job</source>
<translation>Protokol zakázky</translation></message>
<message><source>Writes a job's protocol to hand in: its details, each step with its measures and checks, the list of coordinates with full numbers and quality codes, and a place to sign.</source>
<translation>Zapíše protokol zakázky k odevzdání: její údaje, každý krok s měřenými hodnotami a kontrolami, seznam souřadnic s úplnými čísly a kódy kvality a místo pro podpis.</translation></message>
<message><source>It is only read.</source>
<translation>Pouze se čte.</translation></message>
<message><source>Sections to leave out</source>
<translation>Vynechané části</translation></message>
<message><source>Open findings stay at the top of the protocol, whatever is left out.</source>
<translation>Nevyřešená zjištění zůstanou na začátku protokolu, ať vynecháte cokoli.</translation></message>
<message><source>Steps to list</source>
<translation>Uvedené kroky</translation></message>
<message><source>Their numbers in the protocol, as in “1, 3-5”. Without it, all.</source>
<translation>Jejich čísla v protokolu, například „1, 3-5“. Bez zadání všechny.</translation></message>
<message><source>Only the new points</source>
<translation>Jen nové body</translation></message>
<message><source>Otherwise the list and the drawing also have the given points that were used.</source>
<translation>Jinak jsou v seznamu a ve výkresu také použité dané body.</translation></message>
<message><source>Full point numbers in the list</source>
<translation>V seznamu úplná čísla bodů</translation></message>
<message><source>They need the cadastral area's code and the survey record in the job.</source>
<translation>Vyžadují, aby zakázka měla kód katastrálního území a číslo ZPMZ.</translation></message>
<message><source>Protocol</source>
<translation>Protokol</translation></message>
<message><source>A PDF of numbered A4 pages, or one page of HTML.</source>
<translation>PDF s číslovanými stranami A4, nebo jedna stránka HTML.</translation></message>
<message><source>HTML files (*.html)</source>
<translation>Soubory HTML (*.html)</translation></message>
<message><source>Coordinate list</source>
<translation>Seznam souřadnic</translation></message>
<message><source>The job's points as text or CSV.</source>
<translation>Body zakázky v textovém souboru nebo v CSV.</translation></message>
<message><source>The same points as a DXF.</source>
<translation>Tytéž body ve formátu DXF.</translation></message>
<message><source>There is nothing to write. Set OUTPUT, LIST or DRAWING.</source>
<translation>Není co zapsat. Zadejte OUTPUT, LIST nebo DRAWING.</translation></message>
<message><source>New job</source>
<translation>Nová zakázka</translation></message>
<message><source>Makes a job: one GeoPackage that holds your numbered points, field books and protocol. Tools that are given the job take its points as known and add their results to it.
The details can be changed later, in the job's panel.</source>
<translation>Založí zakázku: jeden GeoPackage, v němž jsou vaše očíslované body, zápisníky a protokol. Nástroje, kterým zakázku zadáte, berou její body jako dané a přidávají do ní své výsledky.
Údaje lze později změnit v panelu zakázky.</translation></message>
<message><source>It heads each page of the protocol.</source>
<translation>Stojí v záhlaví každé strany protokolu.</translation></message>
<message><source>Its name and code, such as “Pastviny 610372”.</source>
<translation>Jeho název a kód, například „Pastviny 610372“.</translation></message>
<message><source>Who computes, and signs the protocol.</source>
<translation>Kdo počítá a podepisuje protokol.</translation></message>
<message><source>Instrument</source>
<translation>Přístroj</translation></message>
<message><source>Its type and number.</source>
<translation>Jeho typ a výrobní číslo.</translation></message>
<message><source>That of the given heights. It is stated, and nothing is converted.</source>
<translation>Systém daných výšek. Jen se uvádí, nic se nepřevádí.</translation></message>
<message><source>It stays.</source>
<translation>Později jej nelze změnit.</translation></message>
<message><source>Height system</source>
<translation>Výškový systém</translation></message>
<message><source>Job</source>
<translation>Zakázka</translation></message>
<message><source>A new GeoPackage.</source>
<translation>Nový GeoPackage.</translation></message>
<message><source>Job (*.gpkg)</source>
<translation>Zakázka (*.gpkg)</translation></message>
<message><source>{path}: end the name of a job in .gpkg.</source>
<translation>{path}: název zakázky musí končit na .gpkg.</translation></message>
<message><source>This job is temporary, and is lost when QGIS closes. To keep one, set OUTPUT.</source>
<translation>Tato zakázka je dočasná a po zavření QGIS se ztratí. Chcete-li ji zachovat, nastavte výstup OUTPUT.</translation></message>
<message><source>Recompute all</source>
<translation>Přepočítat vše</translation></message>
<message><source>Computes again, in order, every step of a job that stands on a changed point or on a corrected field book: books, calculations, networks, levellings and plans. The report says which points moved and by how much.
The whole recomputation is one step to undo. A step that cannot run again is named, and stays as it was.</source>
<translation>Spočítá znovu a po pořadě každý krok zakázky, který vychází ze změněného bodu nebo z opraveného zápisníku: zápisníky, výpočty, sítě, nivelace i plány. Protokol uvede, které body se posunuly a o kolik.
Celý přepočet lze vrátit jako jeden krok. Krok, který nelze spustit znovu, je jmenován a zůstane beze změny.</translation></message>
<message><source>Its steps are computed again where that is needed.</source>
<translation>Její kroky se spočítají znovu, kde je to třeba.</translation></message>
<message><source>Steps computed again</source>
<translation>Přepočtené kroky</translation></message>
<message><source>Steps that could not run again</source>
<translation>Kroky, které nešlo spustit znovu</translation></message>
<message><source>The job does not hold its inputs, because an older release computed it or they were too large. Run its tool again.</source>
<translation>Zakázka nemá jeho vstupy, protože jej spočítalo starší vydání nebo byly příliš velké. Spusťte jeho nástroj znovu.</translation></message>
<message><source>A newer release has computed this step. Update the plugin.</source>
<translation>Tento krok spočítalo novější vydání. Aktualizujte zásuvný modul.</translation></message>
<message><source>Recomputation of the job</source>
<translation>Přepočet zakázky</translation></message>
<message><source>{step} could not be computed again. {cause}</source>
<translation>{step} nelze spočítat znovu. {cause}</translation></message>
<message><source>Computed again: {step}</source>
<translation>Přepočteno: {step}</translation></message>
<message><source>Nothing has changed, so no step needs to be computed again.</source>
<translation>Nic se nezměnilo, a proto není třeba žádný krok přepočítat.</translation></message>
<message><source>Renumber points of a job</source>
<translation>Přečíslovat body zakázky</translation></message>
<message><source>Gives points of a job other numbers. Their field books and calculations follow, so the old numbers do not come back when the job is computed again.
All lines act at once, so two points may swap their numbers. A range keeps its gaps.</source>
<translation>Dá bodům zakázky jiná čísla. Změna se promítne do jejich zápisníků a výpočtů, takže se stará čísla při přepočtu zakázky nevrátí.
Všechny řádky platí naráz, takže si dva body mohou čísla vyměnit. Mezery v rozsahu zůstanou zachovány.</translation></message>
<message><source>A line for each point or range: 3 = 33, or 1..20 = 101.</source>
<translation>Jeden řádek na bod nebo rozsah: 3 = 33 nebo 1..20 = 101.</translation></message>
<message><source>Its points are renumbered.</source>
<translation>Její body se přečíslují.</translation></message>
<message><source>Old and new numbers</source>
<translation>Stará a nová čísla</translation></message>
<message><source>Renumbered points</source>
<translation>Přečíslované body</translation></message>
<message><source>Adjust a network</source>
<translation>Vyrovnat síť</translation></message>
<message><source>Adjusts a field book, all books of a job, or a .gkf of GNU Gama by least squares, and gives each point its standard deviations and its error ellipse.
Suspected blunders stand at the top of the protocol, with their size and line. They stay in the adjustment until you correct or untick them.</source>
<translation>Vyrovná zápisník, všechny zápisníky zakázky nebo soubor .gkf programu GNU Gama metodou nejmenších čtverců a každému bodu určí směrodatné odchylky a elipsu chyb.
Měření podezřelá z hrubé chyby jsou na začátku protokolu, s velikostí chyby a řádkem. Ve vyrovnání zůstávají, dokud je neopravíte nebo nevypnete.</translation></message>
<message><source>Field book or .gkf</source>
<translation>Zápisník nebo .gkf</translation></message>
<message><source>Or a .gkf of GNU Gama.</source>
<translation>Nebo soubor .gkf programu GNU Gama.</translation></message>
<message><source>Of the ellipses on the map. Without it, one that suits the network.</source>
<translation>Zvětšení elips v mapě. Bez něj se zvolí podle sítě.</translation></message>
<message><source>Each point's mean coordinate error is checked against it.</source>
<translation>Porovná se s ní střední souřadnicová chyba každého bodu.</translation></message>
<message><source>Limit of mXY (m)</source>
<translation>Mezní hodnota mXY (m)</translation></message>
<message><source>Those that hold the network.</source>
<translation>Body, na které je síť připojena.</translation></message>
<message><source>A line for each observation, suspects first.</source>
<translation>Linie pro každé měření, podezřelá jako první.</translation></message>
<message><source>Error ellipses</source>
<translation>Elipsy chyb</translation></message>
<message><source>The standard ones, enlarged.</source>
<translation>Střední elipsy chyb, zvětšené.</translation></message>
<message><source>Network for GNU Gama</source>
<translation>Síť pro GNU Gama</translation></message>
<message><source>Adjusted points</source>
<translation>Vyrovnané body</translation></message>
<message><source>With their standard deviations.</source>
<translation>Se směrodatnými odchylkami.</translation></message>
<message><source>The reduced observations with their deviations, as a .gkf.</source>
<translation>Redukovaná měření se směrodatnými odchylkami, jako soubor .gkf.</translation></message>
<message><source>m0 a posteriori</source>
<translation>m0 aposteriorní</translation></message>
<message><source>Degrees of freedom</source>
<translation>Počet stupňů volnosti</translation></message>
<message><source>Suspects</source>
<translation>Podezřelá měření</translation></message>
<message><source>Undetermined points</source>
<translation>Neurčené body</translation></message>
<message><source>ENLARGEMENT must be 1 or more.</source>
<translation>ENLARGEMENT musí být alespoň 1.</translation></message>
<message><source>By its coordinates, the network lies in {crs}.</source>
<translation>Podle souřadnic leží síť v {crs}.</translation></message>
<message><source>The network is in a local system, so its layers have no CRS.</source>
<translation>Síť je v místním systému, proto její vrstvy nemají souřadnicový systém.</translation></message>
<message><source>These fixed points have other coordinates in the job than in the file. The job's were used: {numbers}</source>
<translation>Tyto pevné body mají v zakázce jiné souřadnice než v souboru. Byly použity souřadnice ze zakázky: {numbers}</translation></message>
<message><source>These fixed points lie far from the job's points of the same numbers. The file's coordinates were used. Check which are right: {numbers}</source>
<translation>Tyto pevné body leží daleko od bodů zakázky se stejnými čísly. Byly použity souřadnice ze souboru. Ověřte, které jsou správné: {numbers}</translation></message>
<message><source>A .gkf is complete and reduced. Not used: {names}.</source>
<translation>Soubor .gkf je úplný a redukovaný. Nepoužito: {names}.</translation></message>
<message><source>The network has no datum: none of its points is in {origin}. Check their numbers.</source>
<translation>Síť není připojena: žádný z jejích bodů není v {origin}. Zkontrolujte jejich čísla.</translation></message>
<message><source>The job is in {system} and has no points, so nothing places the network in it. Import the known points first. For a network in a system of its own, make a new job with the coordinate system “local”.</source>
<translation>Zakázka je v systému {system} a nemá žádné body, takže do něj síť nelze umístit. Nejprve importujte dané body. Pro síť ve vlastní soustavě založte novou zakázku se souřadnicovým systémem „místní“.</translation></message>
<message><source>These points hold the network, though the job computed them from a field book: {numbers}. To adjust them anew, list the given points in FIXED and set ON_DUPLICATE to “replace”.</source>
<translation>Síť je připojena na tyto body, ačkoli byly v zakázce vypočteny ze zápisníku: {numbers}. Chcete-li je vyrovnat znovu, uveďte dané body ve FIXED a nastavte ON_DUPLICATE na „nahradit novým“.</translation></message>
<message><source>OBSERVE_GNSS needs a JOB with GNSS points. For other points, set OBSERVED.</source>
<translation>Volba OBSERVE_GNSS vyžaduje JOB s body GNSS. Pro jiné body vyplňte OBSERVED.</translation></message>
<message><source>{name} must be from {least:g} to {most:g}.</source>
<translation>{name} musí být od {least:g} do {most:g}.</translation></message>
<message><source>Enlarged {times:.0f} times</source>
<translation>Zvětšeno {times:.0f}krát</translation></message>
<message><source>free</source>
<translation>volné</translation></message>
<message><source>a posteriori</source>
<translation>aposteriorní</translation></message>
<message><source>a priori</source>
<translation>apriorní</translation></message>
<message><source>Deviation of a direction (cc)</source>
<translation>Směrodatná odchylka směru (cc)</translation></message>
<message><source>Deviation of a distance (mm)</source>
<translation>Směrodatná odchylka délky (mm)</translation></message>
<message><source>Added to it per kilometre (mm)</source>
<translation>Její přírůstek na kilometr (mm)</translation></message>
<message><source>Deviation of a zenith angle (cc)</source>
<translation>Směrodatná odchylka zenitového úhlu (cc)</translation></message>
<message><source>Deviation of centring (mm)</source>
<translation>Směrodatná odchylka centrace (mm)</translation></message>
<message><source>Deviation of taped heights (mm)</source>
<translation>Směrodatná odchylka výšek přístroje a cíle (mm)</translation></message>
<message><source>Deviation of an observed Y or X (mm)</source>
<translation>Směrodatná odchylka měřené souřadnice Y, X (mm)</translation></message>
<message><source>Deviation of an observed height (mm)</source>
<translation>Směrodatná odchylka měřené výšky (mm)</translation></message>
<message><source>Fixed points keep their coordinates. A free network keeps the shape that was measured, and is fitted on to them. With “fixed”, a .gkf is adjusted as it is written.</source>
<translation>Ve vázané síti si pevné body ponechají souřadnice. Volná síť si ponechá změřený tvar a na tyto body se umístí. Při volbě „fixní“ se soubor .gkf vyrovná tak, jak je zapsán.</translation></message>
<message><source>The numbers of the known points that hold the network. The others are adjusted and compared. Without it, all hold it.</source>
<translation>Čísla daných bodů, na které je síť připojena. Ostatní se vyrovnají a porovnají. Bez zadání se připojí na všechny.</translation></message>
<message><source>They become observed coordinates, which the other measures may move.</source>
<translation>Stanou se měřenými souřadnicemi, které mohou ostatní měření posunout.</translation></message>
<message><source>The points whose heights hold the network, if they are others.</source>
<translation>Body, na jejichž výšky je síť připojena, jsou-li jiné.</translation></message>
<message><source>The numbers of further known points whose coordinates are observations.</source>
<translation>Čísla dalších daných bodů, jejichž souřadnice se berou jako měření.</translation></message>
<message><source>Whether results take their deviations from m0 or from the stated accuracy. “auto” is what a .gkf says, and else m0.</source>
<translation>Zda se směrodatné odchylky výsledků počítají z m0, nebo ze zadané přesnosti. Automaticky platí údaj ze souboru .gkf, jinak m0.</translation></message>
<message><source>Datum</source>
<translation>Připojení sítě</translation></message>
<message><source>Fixed points</source>
<translation>Pevné body</translation></message>
<message><source>Adjust the job's GNSS points too</source>
<translation>Vyrovnat i body GNSS ze zakázky</translation></message>
<message><source>Fixed heights</source>
<translation>Pevné výšky</translation></message>
<message><source>Observed points</source>
<translation>Body s měřenými souřadnicemi</translation></message>
<message><source>Standard deviations</source>
<translation>Směrodatné odchylky</translation></message>
<message><source>A standard deviation, which weighs the measures of a field book. A .gkf has its own.</source>
<translation>Směrodatná odchylka, která určuje váhy měření ze zápisníku. Soubor .gkf má vlastní.</translation></message>
<message><source>Detail points</source>
<translation>Podrobné body</translation></message>
<message><source>Observation</source>
<translation>Měření</translation></message>
<message><source>Estimated error</source>
<translation>Odhad chyby</translation></message>
<message><source>Test statistic</source>
<translation>Testovací kritérium</translation></message>
<message><source>Each was tested as if those above it were gone. Correct or untick the first, and adjust again. Several that meet at a fixed point suggest that it has moved.</source>
<translation>Každé bylo testováno, jako by měření nad ním byla vyloučena. Opravte nebo vypněte první a vyrovnejte znovu. Sbíhá-li se jich více na pevném bodě, mohl se tento bod posunout.</translation></message>
<message><source>Input</source>
<translation>Vstup</translation></message>
<message><source>Description</source>
<translation>Popis</translation></message>
<message><source>Axes of x and y</source>
<translation>Osy x a y</translation></message>
<message><source>Distances are multiplied by {scale:.8f}.</source>
<translation>Délky jsou násobeny měřítkovým koeficientem {scale:.8f}.</translation></message>
<message><source>Each distance is reduced to sea level and to the Křovák plane, and each direction from the arc to the chord.</source>
<translation>Každá délka je redukována do nulového horizontu a do roviny Křovákova zobrazení a každý směr je opraven o směrovou korekci.</translation></message>
<message><source>Position and heights are adjusted apart. Detail points, seen once, are computed afterwards, and nothing checks them.</source>
<translation>Poloha a výšky jsou vyrovnány odděleně. Jednou zaměřené podrobné body jsou vypočteny dodatečně a nic je nekontroluje.</translation></message>
<message><source>A sight has the colour of its worst standardised residual: light blue up to 1, dark blue above, orange over the critical value, red for a suspect, violet if left out, and grey if nothing checks it. Triangles hold the network.</source>
<translation>Záměra má barvu své největší normované opravy: světle modrou do 1, tmavě modrou nad 1, oranžovou nad kritickou hodnotou, červenou u podezřelého měření, fialovou u vyloučeného a šedou u měření bez kontroly. Trojúhelníky jsou připojovací body.</translation></message>
<message><source>Standard ellipses are enlarged {times:.0f} times.</source>
<translation>Střední elipsy chyb jsou zvětšeny {times:.0f}krát.</translation></message>
<message><source>The layers have the sights and ellipses that would crowd the drawing.</source>
<translation>Záměry a elipsy, které by kresbu přeplnily, jsou ve vrstvách.</translation></message>
<message><source>Observations</source>
<translation>Měření</translation></message>
<message><source>Unknowns</source>
<translation>Neznámé</translation></message>
<message><source>Datum defect</source>
<translation>Defekt sítě</translation></message>
<message><source>Limits of their ratio</source>
<translation>Meze jejich poměru</translation></message>
<message><source>Probability</source>
<translation>Pravděpodobnost</translation></message>
<message><source>Factor of a confidence interval</source>
<translation>Koeficient intervalu spolehlivosti</translation></message>
<message><source>Largest standardised residual</source>
<translation>Největší normovaná oprava</translation></message>
<message><source>Its critical value</source>
<translation>Její kritická hodnota</translation></message>
<message><source>fixed point</source>
<translation>pevný bod</translation></message>
<message><source>datum</source>
<translation>opěrný bod</translation></message>
<message><source>adjusted</source>
<translation>určovaný bod</translation></message>
<message><source>Height</source>
<translation>Výška</translation></message>
<message><source>Moves since the earlier epoch</source>
<translation>Posuny od dřívější etapy</translation></message>
<message><source>Move (mm)</source>
<translation>Posun (mm)</translation></message>
<message><source>Limit (mm)</source>
<translation>Mezní odchylka (mm)</translation></message>
<message><source>moved</source>
<translation>posun prokázán</translation></message>
<message><source>no move is proven</source>
<translation>posun neprokázán</translation></message>
<message><source>The limit follows from the point's accuracy, with the earlier epoch taken to be as accurate as this one. The points that hold the network are marked in the table above.</source>
<translation>Mezní hodnota plyne z přesnosti bodu, přičemž se dřívější etapa považuje za stejně přesnou jako tato. Body, které síť drží, jsou označeny v předchozí tabulce.</translation></message>
<message><source>Orientations</source>
<translation>Orientace</translation></message>
<message><source>Orientation shift (gon)</source>
<translation>Orientační posun (gon)</translation></message>
<message><source>{part}: observations</source>
<translation>{part}: měření</translation></message>
<message><source>σ is the stated deviation, v the residual, m the deviation after the adjustment and r the redundancy. “!” marks a standardised residual over the critical value, as some will be by chance.</source>
<translation>σ je zadaná směrodatná odchylka, v oprava, m směrodatná odchylka po vyrovnání a r redundance. „!“ značí normovanou opravu nad kritickou hodnotou, což se u některých stane náhodou.</translation></message>
<message><source>Left out</source>
<translation>Vyloučeno</translation></message>
<message><source>Protocol of a network adjustment</source>
<translation>Protokol o vyrovnání sítě</translation></message>
<message><source>Points computed: {points}. Degrees of freedom: {freedom}. Suspects: {suspects}.</source>
<translation>Vypočtené body: {points}. Stupně volnosti: {freedom}. Podezřelá měření: {suspects}.</translation></message>
<message><source>Compute a levelling</source>
<translation>Vypočítat nivelaci</translation></message>
<message><source>Computes the runs of a level's file or of a typed table of readings, checks their closures and balances the heights. The report is a levelling book.
Heights come from the readings. Where the file's own heights contradict them, you are told. Several runs can be adjusted as one network.</source>
<translation>Vypočte pořady ze souboru nivelačního přístroje nebo ze zapsané tabulky čtení, posoudí jejich uzávěry a vyrovná výšky. Protokolem je nivelační zápisník.
Výšky se počítají ze čtení. Pokud jim výšky uložené v souboru odporují, nástroj to ohlásí. Více pořadů lze vyrovnat jako jednu síť.</translation></message>
<message><source>Leica GSI, DiNi M5 or REC 500, or a table; the content tells which.</source>
<translation>Leica GSI, DiNi M5 či REC 500, nebo tabulka; formát se pozná podle obsahu.</translation></message>
<message><source>In place of the file, under a header such as: point back side fore height.</source>
<translation>Místo souboru, se záhlavím jako: bod vzad bočně vpřed výška.</translation></message>
<message><source>Points, or a table, with heights in Z or a field h. Without them, the job's.</source>
<translation>Body nebo tabulka s výškami v Z či v poli h. Bez nich se použijí body zakázky.</translation></message>
<message><source>The field that holds the point numbers.</source>
<translation>Pole, které obsahuje čísla bodů.</translation></message>
<message><source>Points inside the runs that are lasting marks, not turning points.</source>
<translation>Body uvnitř pořadů, které jsou trvale stabilizované, a nejsou tedy přestavové.</translation></message>
<message><source>Level's file</source>
<translation>Soubor z nivelačního přístroje</translation></message>
<message><source>Typed readings</source>
<translation>Zapsaná čtení</translation></message>
<message><source>Known points</source>
<translation>Dané body</translation></message>
<message><source>Point number field</source>
<translation>Pole čísla bodu</translation></message>
<message><source>Benchmarks</source>
<translation>Nivelační body</translation></message>
<message><source>Adjust the runs as a network</source>
<translation>Vyrovnat pořady jako síť</translation></message>
<message><source>By least squares, with a standard deviation for each benchmark.</source>
<translation>Metodou nejmenších čtverců, se směrodatnou odchylkou každého nivelačního bodu.</translation></message>
<message><source>A row for each, in the file's order.</source>
<translation>Každá na jednom řádku, v pořadí podle souboru.</translation></message>
<message><source>Closures over their limit</source>
<translation>Uzávěry nad mezní odchylkou</translation></message>
<message><source>Limit of a closure: a of a √R + b mm</source>
<translation>Mezní odchylka uzávěru: a ve vzorci a √R + b mm</translation></message>
<message><source>R is the length in km. 40 is the custom of technical levelling. The Czech decree 31/1995 Sb. has stricter limits in annex 4.8 and 4.9, which the next settings add.</source>
<translation>R je délka v km. U technické nivelace je zvykem 40. Vyhláška 31/1995 Sb. má v bodech 4.8 a 4.9 přílohy přísnější mezní odchylky, které přidají další volby.</translation></message>
<message><source>Limit of a closure: b (mm)</source>
<translation>Mezní odchylka uzávěru: b (mm)</translation></message>
<message><source>Usually 0.</source>
<translation>Obvykle 0.</translation></message>
<message><source>Share a misclosure</source>
<translation>Rozdělení uzávěru</translation></message>
<message><source>The same gives the weights of a network.</source>
<translation>Stejně se určí i váhy v síti.</translation></message>
<message><source>Order of the checked benchmarks</source>
<translation>Řád ověřovaných nivelačních bodů</translation></message>
<message><source>By 31/1995 Sb., annex 4.8, a closure between two benchmarks of the orders I to IV may be 2 mm plus 1.50, 2.25, 3.00 or 5.00 √R mm.</source>
<translation>Podle bodu 4.8 přílohy vyhlášky 31/1995 Sb. smí být odchylka mezi dvěma nivelačními body I. až IV. řádu 2 mm plus 1,50, 2,25, 3,00 nebo 5,00 √R mm.</translation></message>
<message><source>Stabilised points, there and back</source>
<translation>Stabilizované body, tam a zpět</translation></message>
<message><source>By 31/1995 Sb., annex 4.9, the two ways may differ by 20 √R mm, with R the length of one way. A loop counts as there and back.</source>
<translation>Podle bodu 4.9 přílohy vyhlášky 31/1995 Sb. se měření tam a zpět smějí lišit o 20 √R mm, kde R je délka jednoho směru. Uzavřený pořad se bere jako měření tam a zpět.</translation></message>
<message><source>Deviation of a kilometre (mm)</source>
<translation>Kilometrová směrodatná odchylka (mm)</translation></message>
<message><source>A priori, for a network. With sharing by set-ups, that of one set-up.</source>
<translation>Apriorní, pro síť. Při rozdělení podle sestav platí pro jednu sestavu.</translation></message>
<message><source>Limit of double readings (mm)</source>
<translation>Mezní rozdíl dvojího čtení (mm)</translation></message>
<message><source>For the two height differences of one set-up.</source>
<translation>Pro obě převýšení jedné sestavy.</translation></message>
<message><source>Length of the run (m)</source>
<translation>Délka pořadu (m)</translation></message>
<message><source>For one without distances.</source>
<translation>Pro pořad bez délek záměr.</translation></message>
<message><source>“auto” takes the job's, or else the Czech ones. Under the Slovak rules, the limits of benchmarks and of stabilised points only give warnings.</source>
<translation>Automaticky se použije předpis zakázky, jinak český. Podle slovenského předpisu vedou meze pro nivelační a stabilizované body jen k upozornění.</translation></message>
<message><source>{layer} has no numbered height. Give it Z or a field h.</source>
<translation>{layer} nemá žádný bod s číslem a výškou. Doplňte Z nebo pole h.</translation></message>
<message><source>The heights of {layer} are taken as they are. If they are ellipsoidal, convert them first.</source>
<translation>Výšky z {layer} se přebírají beze změny. Jsou-li elipsoidické, nejprve je převeďte.</translation></message>
<message><source>by length</source>
<translation>podle délky</translation></message>
<message><source>by set-ups</source>
<translation>podle sestav</translation></message>
<message><source>Format: {format}. Runs: {runs}. Set-ups: {setups}.</source>
<translation>Formát: {format}. Pořadů: {runs}. Sestav: {setups}.</translation></message>
<message><source>Format</source>
<translation>Formát</translation></message>
<message><source>Limit of a closure</source>
<translation>Mezní odchylka uzávěru</translation></message>
<message><source>Closures: levelled less known</source>
<translation>Uzávěry: měřené minus dané převýšení</translation></message>
<message><source>Sections levelled again: later less first</source>
<translation>Opakovaně měřené oddíly: pozdější minus první měření</translation></message>
<message><source>Deviation of a kilometre levelled twice (mm)</source>
<translation>Kilometrová směrodatná odchylka obousměrné nivelace (mm)</translation></message>
<message><source>{a:g} √R + {b:g} mm, with R in km</source>
<translation>{a:g} √R + {b:g} mm, kde R je v km</translation></message>
<message><source>Benchmarks of order {order} (31/1995 Sb., annex 4.8)</source>
<translation>Nivelační body {order}. řádu (31/1995 Sb., bod 4.8 přílohy)</translation></message>
<message><source>There and back (31/1995 Sb., annex 4.9)</source>
<translation>Tam a zpět (31/1995 Sb., bod 4.9 přílohy)</translation></message>
<message><source>Benchmarks of order {order} (this program's own guard)</source>
<translation>Nivelační body řádu {order} (vlastní kontrolní mez programu)</translation></message>
<message><source>There and back (this program's own guard)</source>
<translation>Tam a zpět (vlastní kontrolní mez programu)</translation></message>
<message><source>Run no.</source>
<translation>Pořad</translation></message>
<message><source>Levelled section</source>
<translation>Oddíl</translation></message>
<message><source>First in run</source>
<translation>Poprvé v pořadu</translation></message>
<message><source>Misclosure (mm)</source>
<translation>Odchylka (mm)</translation></message>
<message><source>Adjusted benchmarks</source>
<translation>Vyrovnané nivelační body</translation></message>
<message><source>m0 a priori (mm)</source>
<translation>m0 apriorní (mm)</translation></message>
<message><source>m0 a posteriori (mm)</source>
<translation>m0 aposteriorní (mm)</translation></message>
<message><source>Standard deviation (mm)</source>
<translation>Směrodatná odchylka (mm)</translation></message>
<message><source>Residual (mm)</source>
<translation>Oprava (mm)</translation></message>
<message><source>Redundancy</source>
<translation>Redundance</translation></message>
<message><source>Run {number}: {ends}</source>
<translation>Pořad {number}: {ends}</translation></message>
<message><source>Set-ups</source>
<translation>Počet sestav</translation></message>
<message><source>Back less fore distances (m)</source>
<translation>Délky záměr vzad minus vpřed (m)</translation></message>
<message><source>Sums of back and fore readings (m)</source>
<translation>Součty čtení vzad a vpřed (m)</translation></message>
<message><source>Backsight</source>
<translation>Vzad</translation></message>
<message><source>Foresight</source>
<translation>Vpřed</translation></message>
<message><source>Intermediate</source>
<translation>Bočně</translation></message>
<message><source>Difference (mm)</source>
<translation>Rozdíl (mm)</translation></message>
<message><source>Distance back</source>
<translation>Délka vzad</translation></message>
<message><source>Distance fore</source>
<translation>Délka vpřed</translation></message>
<message><source>Measured height</source>
<translation>Měřená výška</translation></message>
<message><source>Correction (mm)</source>
<translation>Oprava (mm)</translation></message>
<message><source>Known height</source>
<translation>Daná výška</translation></message>
<message><source>Levelling book</source>
<translation>Nivelační zápisník</translation></message>
<message><source>Every benchmark has a known height, so nothing was adjusted.</source>
<translation>Všechny nivelační body mají danou výšku, nebylo tedy co vyrovnat.</translation></message>
<message><source>{name} cannot be negative.</source>
<translation>Hodnota {name} nemůže být záporná.</translation></message>
<message><source>Add coordinates in other systems</source>
<translation>Přidat souřadnice v dalších systémech</translation></message>
<message><source>Adds fields with each point's coordinates in the systems that you choose, by the official routes: S-JTSK, ETRS89, UTM, MGRS, S-42, heights and more.
The convergence is in degrees, positive where true north lies clockwise of grid north. The distance correction is in cm/km. What does not exist for a point is NULL, and the log counts those.</source>
<translation>Přidá pole se souřadnicemi každého bodu ve zvolených systémech, vypočtenými zpřesněnou transformací: S-JTSK, ETRS89, UTM, MGRS, S-42, výšky a další.
Meridiánová konvergence je ve stupních, kladná tam, kde je zeměpisný sever od severu sítě ve směru hodinových ručiček. Oprava délek je v cm/km. Údaj, který pro bod neexistuje, je NULL a záznam uvede počet takových případů.</translation></message>
<message><source>Points in any CRS. A height is Z, or else the field h.</source>
<translation>Body v libovolném SRS. Výškou je Z, jinak pole h.</translation></message>
<message><source>What to add</source>
<translation>Co přidat</translation></message>
<message><source>Each choice adds one to three fields.</source>
<translation>Každá volba přidá jedno až tři pole.</translation></message>
<message><source>With coordinates</source>
<translation>Se souřadnicemi</translation></message>
<message><source>These coordinates need heights. Give the layer Z or a field h, and set SOURCE_HEIGHT.</source>
<translation>Tyto souřadnice vyžadují výšky. Doplňte vrstvě Z nebo pole h a nastavte SOURCE_HEIGHT.</translation></message>
<message><source>This QGIS has no EGM96 grid. Put us_nga_egm96_15.tif among PROJ's files, or leave EGM96 out.</source>
<translation>Tato instalace QGIS nemá mřížku EGM96. Vložte us_nga_egm96_15.tif mezi soubory PROJ, nebo EGM96 vynechte.</translation></message>
<message><source>NULL values, for points beyond a route, without a height or not single: {counts}.</source>
<translation>Hodnoty NULL u bodů mimo oblast transformace, bez výšky nebo vícedílných: {counts}.</translation></message>
<message><source>Apply a local key</source>
<translation>Použít místní klíč</translation></message>
<message><source>Transforms any vector layer by a key from “Fit a local key”, or by a published one that you type. Jung's correction spreads the residuals, so that the identical points land exactly.
Features outside the hull of the identical points get a warning.</source>
<translation>Transformuje libovolnou vektorovou vrstvu klíčem z nástroje „Vypočítat místní klíč“ nebo publikovaným klíčem, který zadáte. Jungova dotransformace rozdělí odchylky tak, aby se identické body přesně ztotožnily.
Na prvky mimo konvexní obal identických bodů upozorní varování.</translation></message>
<message><source>Input layer</source>
<translation>Vstupní vrstva</translation></message>
<message><source>A vector layer of any geometry type.</source>
<translation>Vektorová vrstva s libovolným typem geometrie.</translation></message>
<message><source>A file from “Fit a local key”.</source>
<translation>Soubor z nástroje „Vypočítat místní klíč“.</translation></message>
<message><source>Jung's correction</source>
<translation>Jungova dotransformace</translation></message>
<message><source>Spreads the residuals of the identical points with weights 1/s².</source>
<translation>Rozdělí odchylky na identických bodech s vahami 1/s².</translation></message>
<message><source>Typed key</source>
<translation>Ručně zadaný klíč</translation></message>
<message><source>In place of a file. Similarity: ty tx scale rotation (gon). Affine: ty tx a b c d, for Y' = ty + aY + bX and X' = tx + cY + dX. Spatial: tx ty tz rx ry rz (″) ppm.</source>
<translation>Místo souboru. Podobnostní: ty tx měřítko rotace (gon). Afinní: ty tx a b c d, kde Y' = ty + aY + bX a X' = tx + cY + dX. Prostorový: tx ty tz rx ry rz (″) ppm.</translation></message>
<message><source>Of the rotations of a typed spatial key.</source>
<translation>Pro rotace ručně zadaného prostorového klíče.</translation></message>
<message><source>Without it, that of the key's file, or EPSG:5514 for a typed key.</source>
<translation>Není-li zadán, použije se SRS ze souboru klíče, u ručně zadaného klíče EPSG:5514.</translation></message>
<message><source>Transformed</source>
<translation>Transformováno</translation></message>
<message><source>The key leads to {fitted}, not to {crs}. Clear TARGET_CRS, and reproject the result.</source>
<translation>Klíč vede do {fitted}, ne do {crs}. Zrušte TARGET_CRS a výsledek transformujte.</translation></message>
<message><source>A spatial key needs Z. Give the layer Z values (“Set Z value”).</source>
<translation>Prostorový klíč vyžaduje Z. Doplňte vrstvě hodnoty Z („Nastavit hodnotu Z“).</translation></message>
<message><source>It has no height, or lands beyond the target CRS. Check it and the key.</source>
<translation>Nemá výšku, nebo vychází mimo rozsah cílového SRS. Zkontrolujte prvek i klíč.</translation></message>
<message><source>Features outside the hull of the identical points, where the key is extrapolated: {count} ({ids}).</source>
<translation>Počet prvků mimo konvexní obal identických bodů, kde se klíč extrapoluje: {count} ({ids}).</translation></message>
<message><source>The key was fitted from {fitted}, but the layer is in {crs}. Reproject the layer first, or correct its CRS.</source>
<translation>Klíč byl vypočten pro zdrojový systém {fitted}, ale vrstva je v {crs}. Vrstvu nejprve transformujte, nebo opravte její SRS.</translation></message>
<message><source>Only one of the key and the layer has a source CRS. The layer's numbers are taken as they are.</source>
<translation>Zdrojový SRS má jen klíč, nebo jen vrstva. Souřadnice vrstvy se použijí tak, jak jsou.</translation></message>
<message><source>Fit a local key</source>
<translation>Vypočítat místní klíč</translation></message>
<message><source>Fits a transformation key on identical points by least squares, matched by number, and saves it for “Apply a local key”. Use it to bring a local system or the stable cadastre into S-JTSK.
The report has the parameters, the residuals and the standard error, and names likely blunders and swapped numbers.</source>
<translation>Určí metodou nejmenších čtverců transformační klíč z identických bodů spárovaných podle čísla a uloží jej pro nástroj „Použít místní klíč“. Slouží k převodu místního systému nebo stabilního katastru do S-JTSK.
Protokol uvádí parametry, odchylky a střední chybu a označí pravděpodobné hrubé chyby a zaměněná čísla.</translation></message>
<message><source>Points in the source system</source>
<translation>Body ve zdrojovém systému</translation></message>
<message><source>Numbered points, with or without a CRS.</source>
<translation>Očíslované body, se SRS i bez něj.</translation></message>
<message><source>Points in the target system</source>
<translation>Body v cílovém systému</translation></message>
<message><source>The same numbers, as they should come out.</source>
<translation>Body se stejnými čísly v poloze, v jaké mají vyjít.</translation></message>
<message><source>Kind of key</source>
<translation>Typ klíče</translation></message>
<message><source>“congruent” keeps lengths, “similarity” shapes, “affine” parallels. “spatial” has 7 parameters and needs heights.</source>
<translation>Shodnostní klíč zachovává délky, podobnostní tvary, afinní rovnoběžnost. Prostorový má 7 parametrů a vyžaduje výšky.</translation></message>
<message><source>Points to leave out</source>
<translation>Body k vyloučení</translation></message>
<message><source>Their numbers, parted by spaces.</source>
<translation>Jejich čísla oddělená mezerami.</translation></message>
<message><source>The key with its identical points.</source>
<translation>Klíč s identickými body.</translation></message>
<message><source>The target points, with target minus transformed.</source>
<translation>Cílové body, s rozdílem cílové minus transformované.</translation></message>
<message><source>Protocol of a local key</source>
<translation>Protokol o výpočtu místního klíče</translation></message>
<message><source>EXCLUDE names no identical point: {numbers}</source>
<translation>EXCLUDE uvádí čísla, která nepatří identickým bodům: {numbers}</translation></message>
<message><source>Points without a height, or beyond their CRS: {numbers}. Mend them or set EXCLUDE.</source>
<translation>Body bez výšky nebo mimo rozsah svého SRS: {numbers}. Opravte je, nebo nastavte EXCLUDE.</translation></message>
<message><source>A key in the plane needs metres, and {crs} is in degrees. Reproject first, or use a spatial key.</source>
<translation>Rovinný klíč vyžaduje metry a {crs} je ve stupních. Data nejprve transformujte, nebo použijte prostorový klíč.</translation></message>
<message><source>Convert coordinate list</source>
<translation>Převést seznam souřadnic</translation></message>
<message><source>Takes a coordinate list to another system and height system in one step, with a protocol, as the state web services do. Use it for GNSS results: ETRS89 with ellipsoidal heights to S-JTSK and Bpv.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Převede seznam souřadnic v jednom kroku do jiného souřadnicového a výškového systému, včetně protokolu, podobně jako státní webové služby. Hodí se pro výsledky GNSS: z ETRS89 s elipsoidickými výškami do S-JTSK a Bpv.
Tento program není schválen ČÚZK pro práce v katastru.</translation></message>
<message><source>The numbers in {origin} do not tell their system. Set CRS.</source>
<translation>Z čísel v {origin} nelze poznat souřadnicový systém. Nastavte „SRS seznamu“.</translation></message>
<message><source>Protocol of a transformation</source>
<translation>Protokol o transformaci</translation></message>
<message><source>Rejected rows</source>
<translation>Odmítnuté řádky</translation></message>
<message><source>The job is in {system}. Set TARGET_CRS to it, or clear JOB.</source>
<translation>Zakázka je v systému {system}. Nastavte na něj TARGET_CRS, nebo vymažte JOB.</translation></message>
<message><source>The job's heights are {system}. Set SOURCE_HEIGHT and TARGET_HEIGHT so that these become so, or clear JOB.</source>
<translation>Výškový systém zakázky je {system}. Nastavte SOURCE_HEIGHT a TARGET_HEIGHT tak, aby se do něj výšky převedly, nebo vymažte JOB.</translation></message>
<message><source>The heights are ellipsoidal by their header, and stay so. For Bpv, set SOURCE_HEIGHT and TARGET_HEIGHT.</source>
<translation>Výšky jsou podle záhlaví elipsoidické a takové zůstávají. Pro Bpv nastavte SOURCE_HEIGHT a TARGET_HEIGHT.</translation></message>
<message><source>The heights were converted as ellipsoidal, though those beside S-JTSK or headed “Elevation” are mostly above sea level already. Check one.</source>
<translation>Výšky byly převedeny jako elipsoidické, ačkoli výšky vedle S-JTSK nebo se záhlavím „Elevation“ bývají už nadmořské. Jednu ověřte.</translation></message>
<message><source>heights {system}</source>
<translation>výšky {system}</translation></message>
<message><source>heights carried over</source>
<translation>výšky převzaty beze změny</translation></message>
<message><source>Export coordinate list</source>
<translation>Exportovat seznam souřadnic</translation></message>
<message><source>Writes a point layer as “number Y X H code note” with positive coordinates and legal rounding, for Groma, GEUS, Kokeš or a spreadsheet.
Coordinates come from the geometry. The height is Z, or else the field h.
A DXF has the points in 3D, and their numbers, heights and notes on layers of their own.</source>
<translation>Zapíše bodovou vrstvu ve tvaru „číslo Y X H kód poznámka“ s kladnými souřadnicemi a předepsaným zaokrouhlením, pro programy Groma, GEUS, Kokeš nebo tabulkový procesor.
Souřadnice se berou z geometrie. Výškou je Z, jinak pole h.
DXF má body ve 3D a jejich čísla, výšky a poznámky v samostatných hladinách.</translation></message>
<message><source>Without a number field, the feature's id serves.</source>
<translation>Bez pole s číslem se použije ID prvku.</translation></message>
<message><source>CRS of the list</source>
<translation>SRS seznamu</translation></message>
<message><source>Without it, the layer's own.</source>
<translation>Není-li zadán, použije se SRS vrstvy.</translation></message>
<message><source>Its code. With the survey record, it makes short numbers full.</source>
<translation>Jeho kód. Spolu s číslem ZPMZ doplní zkrácená čísla na úplná.</translation></message>
<message><source>For points that have none, apart from auxiliary ones and a job's given and design points.</source>
<translation>Pro body, které jej nemají, kromě pomocných a kromě daných a projektovaných bodů zakázky.</translation></message>
<message><source>Allow a number more than once</source>
<translation>Povolit opakování čísla</translation></message>
<message><source>For a list of measurements. A list of points has each number once.</source>
<translation>Pro seznam měření. V seznamu bodů je každé číslo jen jednou.</translation></message>
<message><source>The layer has no field “point”, so the features' ids serve as numbers.</source>
<translation>Vrstva nemá pole „point“, jako čísla se proto použijí ID prvků.</translation></message>
<message><source>Heights are not converted. For that, run “Reproject layer (official routes)” first.</source>
<translation>Výšky se nepřevádějí. K tomu nejprve spusťte „Transformovat vrstvu (zpřesněná transformace)“.</translation></message>
<message><source>{layer} has two different points that would both get the number {number}. Delete or renumber one. To list both, set ALLOW_REPEATS.</source>
<translation>Vrstva {layer} má dva různé body, které by oba dostaly číslo {number}. Jeden smažte nebo přečíslujte. Chcete-li vypsat oba, zapněte ALLOW_REPEATS.</translation></message>
<message><source>There is no point to write, so the file is empty.</source>
<translation>Není žádný bod k zápisu, takže soubor je prázdný.</translation></message>
<message><source>These points stand more than once with the same values, and were written once: {numbers}</source>
<translation>Tyto body jsou ve vrstvě vícekrát se stejnými hodnotami a byly zapsány jednou: {numbers}</translation></message>
<message><source>Numbers that stay as they are, being of given points or of another form: {numbers}</source>
<translation>Čísla, která zůstávají beze změny, protože patří daným bodům nebo mají jiný tvar: {numbers}</translation></message>
<message><source>{origin} starts as a list of point numbers and heights. Only a job takes such a list, and only if no row has coordinates. If the rows are Y and X, set LOCAL.</source>
<translation>{origin} začíná jako seznam čísel bodů a výšek. Takový seznam přijme jen zakázka, a to jen tehdy, když žádný řádek nemá souřadnice. Jsou-li v řádcích Y a X, nastavte LOCAL.</translation></message>
<message><source>It has no height, and was passed over.</source>
<translation>Řádek nemá výšku a byl přeskočen.</translation></message>
<message><source>Entered heights</source>
<translation>Zadané výšky</translation></message>
<message><source>{origin} has numbers and heights alone. No point has changed its place.</source>
<translation>{origin} obsahuje jen čísla a výšky. Poloha žádného bodu se nezměnila.</translation></message>
<message><source>The header of {origin} says that its heights are {system}, but the job's are {own}. Convert them first.</source>
<translation>Podle záhlaví má {origin} výšky {system}, ale zakázka má {own}. Nejprve je převeďte.</translation></message>
<message><source>The rows of {origin} could be numbers and heights, or Y and X without numbers. Write the header “point H” above heights, or give each point its number.</source>
<translation>Řádky v {origin} mohou být čísla a výšky, nebo Y a X bez čísel. Nad výšky napište záhlaví „bod H“, nebo dejte každému bodu číslo.</translation></message>
<message><source>line {line}</source>
<translation>řádek {line}</translation></message>
<message><source>{origin} gives these points a second, different height. Delete the wrong rows: {numbers}</source>
<translation>{origin} uvádí u těchto bodů druhou, odlišnou výšku. Smažte chybné řádky: {numbers}</translation></message>
<message><source>Import coordinate list</source>
<translation>Importovat seznam souřadnic</translation></message>
<message><source>Reads a list of “number Y X H” as surveyors save it, with no settings, and puts the points in the right quadrant with their numbers as text. It also reads latitude and longitude, local coordinates and spreadsheets.
The log says what was found. A bad row stops the import with its line number, unless you ask for the rejected rows.</source>
<translation>Načte bez nastavování seznam „číslo Y X H“, jak jej ukládají geodeti, a umístí body do správného kvadrantu, s čísly uloženými jako text. Čte také zeměpisné souřadnice, místní souřadnice a tabulkové sešity.
Záznam uvede, co bylo rozpoznáno. Chybný řádek import zastaví a vypíše se jeho číslo, pokud nezadáte výstup odmítnutých řádků.</translation></message>
<message><source>In the job, each point is</source>
<translation>V zakázce je každý bod</translation></message>
<message><source>New points get the job's full numbers and quality code in its papers.</source>
<translation>Nové body dostanou ve výstupech zakázky její úplná čísla a kód kvality.</translation></message>
<message><source>In the CRS of the list, with Z if it has heights.</source>
<translation>V SRS seznamu; má-li seznam výšky, tak se Z.</translation></message>
<message><source>Imported points</source>
<translation>Importované body</translation></message>
<message><source>{origin} must be transformed for a job. Run “Convert coordinate list” (krovak:convertpoints) with the job, or clear JOB.</source>
<translation>Seznam {origin} je nutné pro zakázku transformovat. Spusťte „Převést seznam souřadnic“ (krovak:convertpoints) se zakázkou, nebo vymažte JOB.</translation></message>
<message><source>Mend the file, or set the output REJECTED to go on without such rows.</source>
<translation>Opravte soubor, nebo nastavte výstup REJECTED a pokračujte bez těchto řádků.</translation></message>
<message><source>{origin} is read as S-JTSK, although its name says JTSK03. If that is wrong, read it again with CRS set to EPSG:8353.</source>
<translation>Soubor {origin} se čte jako S-JTSK, ačkoli má v názvu JTSK03. Je-li to špatně, načtěte jej znovu a zadejte souřadnicový systém EPSG:8353.</translation></message>
<message><source>The points lie far from Czechia and Slovakia. Their degrees were taken as ETRS89. Set CRS if they are in another system.</source>
<translation>Body leží daleko od Česka a Slovenska. Jejich stupně byly vzaty jako ETRS89. Jsou-li v jiném systému, nastavte CRS.</translation></message>
<message><source>{origin} has no row that can be read. Check the file and the settings.</source>
<translation>{origin} nemá žádný čitelný řádek. Zkontrolujte soubor a nastavení.</translation></message>
<message><source>Encoding: {encoding}</source>
<translation>Kódování: {encoding}</translation></message>
<message><source>“text” suits Groma, GEUS and Kokeš. “auto” goes by the file name: .csv is for a Czech Excel.</source>
<translation>„prostý text“ je vhodný pro programy Groma, GEUS a Kokeš. „automaticky“ se řídí názvem souboru: .csv je pro český Excel.</translation></message>
<message><source>Decimals of a metre</source>
<translation>Počet desetinných míst (metry)</translation></message>
<message><source>Without it 2, as the cadastre uses, and 3 for a job's design points. A half rounds up. A file for an instrument always has 3.</source>
<translation>Bez zadání 2 jako v katastru, a 3 pro projektované body zakázky. Polovina se zaokrouhluje nahoru. Soubor pro přístroj má vždy 3.</translation></message>
<message><source>Encoding of the output</source>
<translation>Kódování výstupu</translation></message>
<message><source>Older surveying programs need CP1250.</source>
<translation>Starší geodetické programy vyžadují CP1250.</translation></message>
<message><source>Degrees, minutes and seconds</source>
<translation>Stupně, minuty a vteřiny</translation></message>
<message><source>For latitude and longitude, in place of decimal degrees.</source>
<translation>Pro zeměpisnou šířku a délku, místo desetinných stupňů.</translation></message>
<message><source>Text, CSV, a spreadsheet, which keeps leading zeros best, a DXF drawing, or GSI, SDR or LandXML for an instrument.</source>
<translation>Text, CSV, sešit, který nejlépe zachová úvodní nuly, výkres DXF, nebo GSI, SDR či LandXML pro přístroj.</translation></message>
<message><source>Points with a quality code but no height: {count}. Another program may take the code for the height.</source>
<translation>Počet bodů s kódem kvality, ale bez výšky: {count}. Jiný program může kód považovat za výšku.</translation></message>
<message><source>Points written: {count}</source>
<translation>Počet zapsaných bodů: {count}</translation></message>
<message><source>{format} takes plane coordinates in metres. Set TARGET_CRS to such a system, as S-JTSK is.</source>
<translation>{format} přijímá jen rovinné souřadnice v metrech. Nastavte TARGET_CRS na takový systém, například S-JTSK.</translation></message>
<message><source>The file's ending makes it {format}, to the millimetre. FORMAT and DECIMALS do not apply to it.</source>
<translation>Podle přípony je soubor ve formátu {format} a na milimetry. FORMAT a DECIMALS pro něj neplatí.</translation></message>
<message><source>Written as {format}, with {east} as the easting and {north} as the northing.</source>
<translation>Zapsáno jako {format}, s {east} jako východní a {north} jako severní souřadnicí.</translation></message>
<message><source>A DXF cannot be in degrees. Set TARGET_CRS to a plane.</source>
<translation>DXF nemůže být ve stupních. Nastavte TARGET_CRS na rovinný systém.</translation></message>
<message><source>The first point is not where S-JTSK lies.</source>
<translation>První bod neleží v území S-JTSK.</translation></message>
<message><source>Text, CSV, XLSX or ODS: number, Y, X, and height, code and note if any.</source>
<translation>Text, CSV, XLSX nebo ODS: číslo, Y, X, případně výška, kód a poznámka.</translation></message>
<message><source>Without it, the values tell: S-JTSK, S-JTSK/05, ETRS89 degrees or local.</source>
<translation>Není-li zadán, určí se z hodnot: S-JTSK, S-JTSK/05, stupně ETRS89 nebo místní systém.</translation></message>
<message><source>Local coordinates</source>
<translation>Místní souřadnice</translation></message>
<message><source>Y and X of a local system, whatever they look like.</source>
<translation>Y a X místního systému, bez ohledu na to, jak vypadají.</translation></message>
<message><source>Separator</source>
<translation>Oddělovač</translation></message>
<message><source>What parts the columns.</source>
<translation>Čím jsou odděleny sloupce.</translation></message>
<message><source>Decimal mark</source>
<translation>Desetinný oddělovač</translation></message>
<message><source>If you set one, the other groups thousands.</source>
<translation>Zvolíte-li jeden znak, druhý odděluje tisíce.</translation></message>
<message><source>Order of the axes</source>
<translation>Pořadí os</translation></message>
<message><source>“Y X” is also east, north, and longitude, latitude.</source>
<translation>„Y X“ znamená také východ, sever, resp. zeměpisná délka, šířka.</translation></message>
<message><source>Columns</source>
<translation>Sloupce</translation></message>
<message><source>Such as “point x y - h note”. The names are point, y, x, lat, lon, h, quality, note and -.</source>
<translation>Například „point x y - h note“. Možné názvy jsou point, y, x, lat, lon, h, quality, note a -.</translation></message>
<message><source>Lines to skip</source>
<translation>Počet přeskočených řádků</translation></message>
<message><source>For a title that looks like a point.</source>
<translation>Pro nadpis, který vypadá jako bod.</translation></message>
<message><source>Of a spreadsheet. Without it, the first filled one.</source>
<translation>List sešitu. Není-li zadán, použije se první neprázdný.</translation></message>
<message><source>Takes the bad rows with their line and cause, so that they do not stop the run.</source>
<translation>Převezme chybné řádky s číslem a příčinou, takže výpočet nezastaví.</translation></message>
<message><source>COLUMNS must name both coordinates once, and only use: {names}.</source>
<translation>COLUMNS musí uvádět obě souřadnice právě jednou a smí obsahovat jen: {names}.</translation></message>
<message><source>Split or compose point numbers</source>
<translation>Rozložit nebo sestavit čísla bodů</translation></message>
<message><source>Splits point numbers of 12 or 15 digits into the cadastral area, the survey record or triangulation sheet, and the own number, and tells each point's kind.
With a cadastral area, short numbers such as 4001, 001230045 or 123-45 are completed first.</source>
<translation>Rozloží čísla bodů o 12 nebo 15 číslicích na katastrální území, ZPMZ nebo triangulační list a vlastní číslo a určí druh každého bodu.
Je-li zadáno katastrální území, nejprve doplní zkrácená čísla jako 4001, 001230045 nebo 123-45.</translation></message>
<message><source>Its code, to complete short numbers.</source>
<translation>Jeho kód, k doplnění zkrácených čísel.</translation></message>
<message><source>Digits</source>
<translation>Počet číslic</translation></message>
<message><source>15 today, 12 in old records.</source>
<translation>Dnes 15, ve starších operátech 12.</translation></message>
<message><source>With numbers</source>
<translation>S čísly</translation></message>
<message><source>Numbers of another form, left with NULL: {count} ({numbers})</source>
<translation>Počet čísel jiného tvaru, u nichž zůstalo NULL: {count} ({numbers})</translation></message>
<message><source>Repair S-JTSK axes</source>
<translation>Opravit osy S-JTSK</translation></message>
<message><source>Turns a layer with positive or swapped S-JTSK numbers, as CAD drawings and text imports come, into proper EPSG:5514. Use it when a layer lands mirrored or far from home. The layer's own CRS is ignored, and no value changes in size.</source>
<translation>Převede vrstvu s kladnými nebo prohozenými souřadnicemi S-JTSK, jak bývají ve výkresech CAD a textových importech, na správný EPSG:5514. Použijte, když se vrstva zobrazí zrcadlově nebo daleko od svého místa. SRS vrstvy se ignoruje a absolutní hodnoty souřadnic se nemění.</translation></message>
<message><source>Repaired</source>
<translation>Opraveno</translation></message>
<message><source>{feature}: ({first:.12g}, {second:.12g}) is not S-JTSK in any order, or is in another order than the rest of the feature. Mend or delete it.</source>
<translation>{feature}: ({first:.12g}, {second:.12g}) není S-JTSK v žádném pořadí os, nebo má jiné pořadí než zbytek prvku. Prvek opravte nebo smažte.</translation></message>
<message><source>Vertices found as {form}: {count}</source>
<translation>Počet lomových bodů ve tvaru {form}: {count}</translation></message>
<message><source>Assign map sheets</source>
<translation>Přiřadit mapové listy</translation></message>
<message><source>Adds the field “sheet” with the map sheet of each point, or with all the sheets that a line or polygon enters. It needs no index layer.
A feature outside the series gets NULL, and the log counts those.</source>
<translation>Přidá pole „Mapový list“ s mapovým listem každého bodu nebo se všemi listy, do nichž zasahuje linie či polygon. Nepotřebuje vrstvu kladu listů.
Prvek mimo klad dostane NULL a záznam uvede počet takových prvků.</translation></message>
<message><source>With sheets</source>
<translation>S listy</translation></message>
<message><source>SM is the state and cadastral map, ZM the base map, ZTM its Czech successor, TL the triangulation sheets, S-42 the military series, and the last two the stable cadastre.</source>
<translation>SM je státní a katastrální mapa, ZM základní mapa, ZTM její český nástupce, TL triangulační listy, S-42 vojenské mapy a poslední dvě položky stabilní katastr.</translation></message>
<message><source>Sheets that go by their block's number, since its name is not known: {count}. “Import SM sheet names” (krovak:importsheetnames) downloads the names.</source>
<translation>Listy označené číslem bloku, protože jeho název není znám: {count}. Názvy stáhne nástroj „Importovat názvy listů SM“ (krovak:importsheetnames).</translation></message>
<message><source>{family} sheets are exact in their own Cassini plane, but only roughly placed in S-JTSK and any other CRS: hundreds of metres off. A local key does better.</source>
<translation>Listy soustavy {family} jsou přesné ve vlastní rovině Cassiniho zobrazení, ale v S-JTSK a každém jiném SRS jsou umístěny jen zhruba, s chybou stovek metrů. Lepší výsledek dá místní klíč.</translation></message>
<message><source>Import SM sheet names</source>
<translation>Importovat názvy listů SM</translation></message>
<message><source>No rule gives the names of the SM blocks, and those that the plugin lacks go by number. This downloads them from the free index services of ČÚZK and GKÚ, or reads them from an index layer, and keeps them in your profile for every tool.
Each sheet's outline and digits are checked against the rule first. If any disagrees, nothing is stored.</source>
<translation>Názvy bloků SM nelze odvodit pravidlem a ty, které zásuvný modul nezná, se označují číslem. Tento nástroj je stáhne z bezplatných služeb ČÚZK a GKÚ, nebo načte z vrstvy kladu, a uloží do vašeho profilu pro všechny nástroje.
Obrys a číslice každého listu se nejprve ověří podle pravidla. Pokud některý nesouhlasí, nic se neuloží.</translation></message>
<message><source>Country</source>
<translation>Stát</translation></message>
<message><source>Whose names to download.</source>
<translation>Pro který stát se názvy stáhnou.</translation></message>
<message><source>Official index</source>
<translation>Oficiální klad listů</translation></message>
<message><source>In place of the download: a layer with the sheets of SM 1:5000 or 1:50000.</source>
<translation>Místo stažení: vrstva s listy SM 1:5000 nebo 1:50000.</translation></message>
<message><source>Name field</source>
<translation>Pole názvu</translation></message>
<message><source>Holds names such as “Praha 7-1”. Without it, MAPNAME or NAZOV_ML.</source>
<translation>Obsahuje názvy jako „Praha 7-1“. Není-li zadáno, použije se MAPNAME nebo NAZOV_ML.</translation></message>
<message><source>Code field</source>
<translation>Pole kódu</translation></message>
<message><source>Holds codes such as “PRAH71”. Without it, MAPNOM if there is one.</source>
<translation>Obsahuje kódy jako „PRAH71“. Není-li zadáno, použije se MAPNOM, pokud existuje.</translation></message>
<message><source>Blocks named by this index</source>
<translation>Bloky pojmenované tímto kladem</translation></message>
<message><source>Sheets without a name, passed over: {count}.</source>
<translation>Počet přeskočených listů bez názvu: {count}.</translation></message>
<message><source>Blocks in this index: {count}. Blocks with a name now: {total}. Stored in {path}.</source>
<translation>Počet bloků v tomto kladu: {count}. Počet nyní pojmenovaných bloků: {total}. Uloženo do {path}.</translation></message>
<message><source>The other country's names were stored.</source>
<translation>Názvy druhého státu byly uloženy.</translation></message>
<message><source>Downloading {url}</source>
<translation>Stahuje se {url}</translation></message>
<message><source>The stored names stay as they were.</source>
<translation>Uložené názvy zůstávají beze změny.</translation></message>
<message><source>The download failed: {cause}.</source>
<translation>Stahování selhalo: {cause}.</translation></message>
<message><source>The service of {authority} ({url}) gave no names for {country}. {cause} Try again later, check QGIS's proxy settings, or give its index as INPUT.</source>
<translation>Služba {authority} ({url}) nedodala názvy pro {country}. {cause} Zkuste to později, zkontrolujte nastavení proxy v QGIS, nebo zadejte její klad jako INPUT.</translation></message>
<message><source>{layer} has no field MAPNAME or NAZOV_ML. Set NAME_FIELD.</source>
<translation>Vrstva {layer} nemá pole MAPNAME ani NAZOV_ML. Nastavte NAME_FIELD.</translation></message>
<message><source>CRS of the index</source>
<translation>SRS kladu listů</translation></message>
<message><source>Without it, the series' own: EPSG:5514, EPSG:4178 or a Cassini plane.</source>
<translation>Není-li zadán, použije se vlastní SRS kladu: EPSG:5514, EPSG:4178 nebo rovina Cassiniho zobrazení.</translation></message>
<message><source>Map sheets</source>
<translation>Mapové listy</translation></message>
<message><source>One polygon for each sheet, with its name, parent and four neighbours.</source>
<translation>Jeden polygon pro každý list, s označením, nadřazeným listem a čtyřmi sousedními.</translation></message>
<message><source>Sheets: {count}</source>
<translation>Počet listů: {count}</translation></message>
<message><source>The index is in EPSG:4178, which QGIS may draw 130 m off for want of a datum shift. To lay it over other data, set TARGET_CRS.</source>
<translation>Klad je v EPSG:4178, který může QGIS kvůli chybějící transformaci geodetického data vykreslit o 130 m vedle. Chcete-li jej překrýt s jinými daty, nastavte TARGET_CRS.</translation></message>
<message><source>Atlas of map sheets</source>
<translation>Atlas mapových listů</translation></message>
<message><source>Adds a print layout with one page for each sheet of an index: the visible layers, the sheet's name, its neighbours in the margin, a scale, and an S-JTSK grid with positive Y and X. Beside the map are an overview of the sheets, a north arrow, a legend and the page's number.
Open it under Project &gt; Layouts, and print it with Atlas &gt; Export Atlas as PDF.</source>
<translation>Přidá tiskové rozvržení s jednou stranou pro každý list kladu: viditelné vrstvy, název listu, jeho sousedy na okraji, měřítko a síť S-JTSK s kladnými Y a X. Vedle mapy je přehled listů, severka, legenda a číslo strany.
Otevřete je v nabídce Projekt &gt; Rozvržení a vytiskněte příkazem Atlas &gt; Exportovat atlas jako PDF.</translation></message>
<message><source>Index</source>
<translation>Klad</translation></message>
<message><source>From “Map-sheet index”, in S-JTSK.</source>
<translation>Z nástroje „Klad mapových listů“, v S-JTSK.</translation></message>
<message><source>Paper</source>
<translation>Papír</translation></message>
<message><source>It is turned to suit the sheets.</source>
<translation>Otočí se podle tvaru listů.</translation></message>
<message><source>Map scale, 1 to</source>
<translation>Měřítko mapy 1 :</translation></message>
<message><source>Without it, the largest round scale at which a sheet fits.</source>
<translation>Bez zadání největší okrouhlé měřítko, v němž se list vejde.</translation></message>
<message><source>A layout of the same name is kept, and the new one gets a number.</source>
<translation>Rozvržení téhož názvu zůstane a nové dostane číslo.</translation></message>
<message><source>An atlas needs a project. Run this in QGIS with one open.</source>
<translation>Atlas potřebuje projekt. Spusťte nástroj v QGIS s otevřeným projektem.</translation></message>
<message><source>{layer} is in {crs}, and an S-JTSK grid needs EPSG:5514. Make the index with that TARGET_CRS.</source>
<translation>{layer} je v {crs}, ale síť S-JTSK potřebuje EPSG:5514. Vytvořte klad s tímto TARGET_CRS.</translation></message>
<message><source>The legend of all visible layers is larger than its place, and may be cut on some pages. Hide layers, shorten their names, or choose a larger PAPER.</source>
<translation>Legenda všech viditelných vrstev je větší než její místo a na některých stranách může být oříznuta. Skryjte vrstvy, zkraťte jejich názvy, nebo zvolte větší PAPER.</translation></message>
<message><source>{layer} is no index of sheets with the fields {fields}. Make one with “Map-sheet index” (krovak:sheetindex).</source>
<translation>{layer} není klad listů s poli {fields}. Vytvořte jej nástrojem „Klad mapových listů“ (krovak:sheetindex).</translation></message>
<message><source>At 1:{scale:.10g} a sheet does not suit {paper}, which takes it at 1:{fitting:.0f}. Change SCALE or PAPER.</source>
<translation>V měřítku 1:{scale:.10g} se list na {paper} nehodí; vejde se v měřítku 1:{fitting:.0f}. Změňte SCALE nebo PAPER.</translation></message>
<message><source>The index was added to the project.</source>
<translation>Klad byl přidán do projektu.</translation></message>
<message><source>{layer} is a temporary layer. Make it permanent, or the saved atlas will have no pages.</source>
<translation>{layer} je dočasná vrstva. Uložte ji natrvalo, jinak uložený atlas nebude mít žádné strany.</translation></message>
<message><source>Page {page} of {count}</source>
<translation>Strana {page} z {count}</translation></message>
<message><source>Grid north</source>
<translation>Sever sítě</translation></message>
<message><source>Legend</source>
<translation>Legenda</translation></message>
<message><source>Map-sheet index</source>
<translation>Klad mapových listů</translation></message>
<message><source>Makes the sheets of a Czech or Slovak map series as polygons: for an extent, for the features of a layer, or else for a whole country. Use it to find which orthophotos or terrain models to order, or as the coverage layer of an atlas.
A sheet that only shares an edge with the area is left out. A country comes with a few sheets beyond its border, since its outline is approximate.</source>
<translation>Vytvoří listy českého nebo slovenského mapového díla jako polygony: pro zadaný rozsah, pro prvky vrstvy, jinak pro celý stát. Hodí se ke zjištění, která ortofota nebo modely terénu objednat, nebo jako vrstva pokrytí atlasu.
List, který má s územím společnou jen hranu, se vynechá. U celého státu přibude několik listů za hranicí, protože jeho obrys je přibližný.</translation></message>
<message><source>The sheets over this rectangle, in any CRS.</source>
<translation>Listy pokrývající tento obdélník, zadaný v libovolném SRS.</translation></message>
<message><source>Layer to cover</source>
<translation>Vrstva k pokrytí</translation></message>
<message><source>The sheets that its features touch. Give this or an extent, not both.</source>
<translation>Listy, do nichž zasahují její prvky. Zadejte buď vrstvu, nebo rozsah.</translation></message>
<message><source>Serves when there is neither an extent nor a layer.</source>
<translation>Použije se, není-li zadán rozsah ani vrstva.</translation></message>
<message><source>{series} covers Czechia only.</source>
<translation>Klad {series} pokrývá jen Česko.</translation></message>
<message><source>Change COUNTRY, or give an EXTENT.</source>
<translation>Změňte COUNTRY, nebo zadejte EXTENT.</translation></message>
<message><source>No sheet of {series} lies there. Check the area and its CRS.</source>
<translation>Neleží tam žádný list kladu {series}. Zkontrolujte území a jeho SRS.</translation></message>
<message><source>Map sheets by name</source>
<translation>Mapové listy podle označení</translation></message>
<message><source>Draws the sheets that you name, or that downloaded files are named after. Case, accents, spaces and leading zeros do not matter: PRAH71, praha 7-1, PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.
Choose a series when a name fits several. The name of a coarser sheet then stands for all its sheets in that series.</source>
<translation>Vykreslí listy, které zadáte názvem, nebo podle nichž jsou pojmenovány stažené soubory. Na velikosti písmen, diakritice, mezerách a úvodních nulách nezáleží: PRAH71, praha 7-1, PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.
Hodí-li se název do více řad, zvolte řadu. Název hrubšího listu pak zastupuje všechny jeho listy v této řadě.</translation></message>
<message><source>Sheet names</source>
<translation>Označení listů</translation></message>
<message><source>One a line, or joined by “;”.</source>
<translation>Jedno na řádek, nebo oddělená znakem „;“.</translation></message>
<message><source>Folder of downloads</source>
<translation>Složka se staženými soubory</translation></message>
<message><source>Its files, such as HLIN04_5g.xyz, give their sheets, with the field “path”.</source>
<translation>Její soubory, např. HLIN04_5g.xyz, dají své listy s polem „Soubor“.</translation></message>
<message><source>Needed when a name fits several.</source>
<translation>Nutné, odpovídá-li označení více kladům.</translation></message>
<message><source>NAMES is empty. Type one sheet name a line, or set FOLDER.</source>
<translation>NAMES je prázdné. Napište na každý řádek jeden název listu, nebo nastavte FOLDER.</translation></message>
<message><source>Line {line}: {fault}</source>
<translation>Řádek {line}: {fault}</translation></message>
<message><source>Named more than once, and drawn once: {names}</source>
<translation>Uvedeno vícekrát, vykresleno jednou: {names}</translation></message>
<message><source>Drawn as the finer sheets that make them up: {names}</source>
<translation>Vykresleno jako listy většího měřítka, z nichž se skládají: {names}</translation></message>
<message><source>No file in {folder} is named after a sheet.</source>
<translation>Žádný soubor ve složce {folder} není pojmenován podle listu.</translation></message>
<message><source>Files that name no sheet: {count} ({names}).</source>
<translation>Soubory, které neoznačují žádný list: {count} ({names}).</translation></message>
<message><source>{folder} holds over {limit} files. Choose a smaller folder.</source>
<translation>Složka {folder} obsahuje přes {limit} souborů. Zvolte menší složku.</translation></message>
<message><source>Detail points lie at its multiples of the chainage.</source>
<translation>Podrobné body leží ve staničeních, která jsou jeho násobky.</translation></message>
<message><source>Interval (m)</source>
<translation>Interval (m)</translation></message>
<message><source>Stands before each new number, to keep it apart from the job's: with O1-, O1-TK.</source>
<translation>Stojí před každým novým číslem, aby se odlišilo od čísel zakázky: s O1- vznikne O1-TK.</translation></message>
<message><source>Prefix of the numbers</source>
<translation>Předčíslí bodů</translation></message>
<message><source>Chainage and offset of points</source>
<translation>Staničení a kolmice bodů</translation></message>
<message><source>Gives each point its chainage on the nearest axis, and its offset, positive to the right. An imported or computed axis serves with its exact elements, and any other line as it is drawn.
A point beyond the ends, or as near to two places of the axis, gets NULL and a reason.</source>
<translation>Určí každému bodu staničení na nejbližší ose a kolmici, kladnou vpravo. Importovaná nebo vypočtená osa se použije se svými přesnými prvky, jiná linie tak, jak je nakreslena.
Bod za konci osy nebo stejně blízko dvěma jejím místům dostane NULL a důvod.</translation></message>
<message><source>Points in any CRS.</source>
<translation>Body v libovolném SRS.</translation></message>
<message><source>With chainage</source>
<translation>Se staničením</translation></message>
<message><source>Points whose field alignment names an axis were measured from that one.</source>
<translation>Body, jejichž pole alignment uvádí název osy, byly vztaženy k této ose.</translation></message>
<message><source>by number</source>
<translation>podle čísla</translation></message>
<message><source>by nearness</source>
<translation>podle polohy</translation></message>
<message><source>Compare with the design</source>
<translation>Porovnání s projektem</translation></message>
<message><source>Compares staked or built points with their design, in position and in height, by your tolerances. The protocol has a sketch of the deviations.
Points are matched by number, to which the instrument may have added a prefix, a suffix or a constant, or by nearness. Those without a match are named.</source>
<translation>Porovná vytyčené nebo provedené body s projektem, polohově i výškově, podle vašich tolerancí. Protokol obsahuje náčrt odchylek.
Body se přiřazují podle čísla, k němuž mohl přístroj přidat předponu, příponu nebo konstantu, anebo podle polohy. Nepřiřazené body se vypíší.</translation></message>
<message><source>Design points</source>
<translation>Projektované body</translation></message>
<message><source>Its points serve for a layer that is left out, and it gets the report.</source>
<translation>Její body nahradí nezadanou vrstvu a protokol se do ní uloží.</translation></message>
<message><source>Tolerance in position (m)</source>
<translation>Polohová tolerance (m)</translation></message>
<message><source>The largest allowed horizontal distance from the design, such as 0.02.</source>
<translation>Největší dovolená vodorovná vzdálenost od projektu, například 0,02.</translation></message>
<message><source>Tolerance in height (m)</source>
<translation>Výšková tolerance (m)</translation></message>
<message><source>Up or down. Without it, heights are listed but not judged.</source>
<translation>Nahoru i dolů. Bez ní se výšky vypíší, ale neposuzují.</translation></message>
<message><source>Matching of points</source>
<translation>Přiřazení bodů</translation></message>
<message><source>Nearness serves where the measured points have numbers of their own.</source>
<translation>Přiřazení podle polohy se hodí, mají-li zaměřené body vlastní čísla.</translation></message>
<message><source>Prefix of staked points</source>
<translation>Předpona vytyčených bodů</translation></message>
<message><source>With “V”, the point V101 is compared with 101.</source>
<translation>Při „V“ se bod V101 porovná s bodem 101.</translation></message>
<message><source>Suffix of staked points</source>
<translation>Přípona vytyčených bodů</translation></message>
<message><source>With “_stk”, the point 101_stk is compared with 101.</source>
<translation>Při „_stk“ se bod 101_stk porovná s bodem 101.</translation></message>
<message><source>Constant added to their numbers</source>
<translation>Konstanta přičtená k jejich číslům</translation></message>
<message><source>With 1000, the point 1101 is compared with 101.</source>
<translation>Při 1000 se bod 1101 porovná s bodem 101.</translation></message>
<message><source>For matching by nearness: how far from its design a point may lie.</source>
<translation>Pro přiřazení podle polohy: jak daleko od projektu smí bod ležet.</translation></message>
<message><source>Deviations from the design</source>
<translation>Odchylky od projektu</translation></message>
<message><source>The design points, with measured less design.</source>
<translation>Projektované body s rozdíly zaměření minus projekt.</translation></message>
<message><source>Design points not measured</source>
<translation>Nezaměřené projektované body</translation></message>
<message><source>PREFIX, SUFFIX and ADDED serve only for matching by number. Clear them.</source>
<translation>PREFIX, SUFFIX a ADDED slouží jen pro přiřazení podle čísla. Vymažte je.</translation></message>
<message><source>The job holds means for these points. If the design was averaged with a measurement, their deviations are too small: {numbers}</source>
<translation>Zakázka má u těchto bodů průměry. Pokud byl projekt zprůměrován s měřením, jsou jejich odchylky příliš malé: {numbers}</translation></message>
<message><source>No measured point could be matched with a design point within {radius:g} m. Check both sets of points, or raise RADIUS.</source>
<translation>Žádný zaměřený bod se nepodařilo přiřadit k projektovanému do {radius:g} m. Zkontrolujte obě sady bodů, nebo zvětšete RADIUS.</translation></message>
<message><source>No measured point has the number of a design point. The design has {design}, and the measured points are {measured}. Set PREFIX, SUFFIX or ADDED, or match by nearness.</source>
<translation>Žádný zaměřený bod nemá číslo projektovaného bodu. Projekt má {design} a zaměřené body jsou {measured}. Zadejte PREFIX, SUFFIX nebo ADDED, anebo přiřaďte body podle polohy.</translation></message>
<message><source>Each point would be compared with itself.</source>
<translation>Každý bod by se porovnával sám se sebou.</translation></message>
<message><source>A job holds one point under each number, so give the other set as a layer in DESIGN or MEASURED.</source>
<translation>Zakázka má pod každým číslem jeden bod, proto druhou sadu zadejte jako vrstvu v DESIGN nebo MEASURED.</translation></message>
<message><source>Points compared</source>
<translation>Porovnané body</translation></message>
<message><source>Points over a tolerance</source>
<translation>Body mimo toleranci</translation></message>
<message><source>Largest deviation in position (m)</source>
<translation>Největší polohová odchylka (m)</translation></message>
<message><source>Largest deviation in height (m)</source>
<translation>Největší výšková odchylka (m)</translation></message>
<message><source>Deviations, measured less design</source>
<translation>Odchylky, zaměření minus projekt</translation></message>
<message><source>Coordinates of the design and as measured</source>
<translation>Projektované a zaměřené souřadnice</translation></message>
<message><source>Design {axis} (m)</source>
<translation>Projekt {axis} (m)</translation></message>
<message><source>Measured {axis} (m)</source>
<translation>Zaměřeno {axis} (m)</translation></message>
<message><source>Computed by</source>
<translation>Vyhotovil</translation></message>
<message><source>Verified by</source>
<translation>Ověřil</translation></message>
<message><source>height missing</source>
<translation>chybí výška</translation></message>
<message><source>position</source>
<translation>poloha</translation></message>
<message><source>height</source>
<translation>výška</translation></message>
<message><source>Arrows lead from the design towards the measured points, {times:g} times enlarged. Points over a tolerance are red.</source>
<translation>Šipky vedou od projektu k zaměřeným bodům a jsou {times:g}krát zvětšeny. Body mimo toleranci jsou červené.</translation></message>
<message><source>The deviation in height stands in brackets, in millimetres.</source>
<translation>Výšková odchylka je v závorce, v milimetrech.</translation></message>
<message><source>RADIUS must be larger than TOLERANCE, or no point could fail.</source>
<translation>RADIUS musí být větší než TOLERANCE, jinak by vyhověl každý bod.</translation></message>
<message><source>Curves along a tangent polygon</source>
<translation>Oblouky v tečnovém polygonu</translation></message>
<message><source>Rounds every inner vertex of a line with an arc, and sets out the whole axis with a running chainage, from ZU to KU. Each line of the layer is one axis.
An arc may have clothoids at its ends. Curves that would overlap are refused, with the largest radius or the longest transition that fits.</source>
<translation>Zaoblí každý vnitřní vrchol linie obloukem a vytyčí celou trasu s průběžným staničením od ZU po KU. Každá linie vrstvy je jedna trasa.
Oblouk může mít na koncích klotoidy. Oblouky, které by se překrývaly, odmítne a uvede největší vyhovující poloměr nebo nejdelší vyhovující přechodnici.</translation></message>
<message><source>Tangent polygon</source>
<translation>Tečnový polygon</translation></message>
<message><source>Lines of straight sides, in any CRS.</source>
<translation>Linie s přímými stranami, v libovolném SRS.</translation></message>
<message><source>A radius for each vertex</source>
<translation>Poloměr pro každý vrchol</translation></message>
<message><source>In place of the one radius, parted by spaces: 300 250 500.</source>
<translation>Místo jediného poloměru, oddělené mezerami: 300 250 500.</translation></message>
<message><source>Transitions for each vertex</source>
<translation>Přechodnice pro každý vrchol</translation></message>
<message><source>In place of the one length, parted by spaces; two unequal ones as 40/60.</source>
<translation>Místo jediné délky, oddělené mezerami; dvě nestejné jako 40/60.</translation></message>
<message><source>{layer} has no line.</source>
<translation>Vrstva {layer} neobsahuje žádnou linii.</translation></message>
<message><source>A tangent polygon is one line of straight sides with three vertices or more.</source>
<translation>Tečnový polygon je jedna linie s přímými stranami a alespoň třemi vrcholy.</translation></message>
<message><source>RADII must be {count} positive numbers, one for each inner vertex.</source>
<translation>RADII musí obsahovat jedno kladné číslo pro každý vnitřní vrchol, celkem {count}.</translation></message>
<message><source>TRANSITIONS must be {count} lengths, one for each inner vertex.</source>
<translation>Pole TRANSITIONS musí mít jednu délku pro každý vnitřní vrchol, celkem {count}.</translation></message>
<message><source>Circular curve</source>
<translation>Kružnicový oblouk</translation></message>
<message><source>Fits an arc of a given radius between two tangents. It gives the main elements, the main points TK, KK and KT, detail points with their chainage, and the arc as a true curve.
Each point has its elements for four methods: polar from TK, polar with the instrument moved along, offsets from the tangent, and offsets from the chord.
With transitions, a clothoid leads from each tangent to the arc, and the main points are TP, PK, KK, KP and PT. The railway's cubic parabola is not offered.</source>
<translation>Vloží mezi dvě tečny oblouk daného poloměru. Určí hlavní prvky, hlavní body TK, KK a KT, podrobné body se staničením a oblouk jako skutečnou křivku.
Každý bod má vytyčovací prvky pro čtyři metody: polárně z TK, polárně s přenášením přístroje, kolmicemi od tečny a kolmicemi od tětivy.
S přechodnicemi vede od každé tečny k oblouku klotoida a hlavními body jsou TP, PK, KK, KP a PT. Železniční kubická parabola k dispozici není.</translation></message>
<message><source>Point on the first tangent</source>
<translation>Bod na první tečně</translation></message>
<message><source>Anywhere before the vertex.</source>
<translation>Kdekoli před vrcholem.</translation></message>
<message><source>Vertex (VB)</source>
<translation>Vrchol (VB)</translation></message>
<message><source>Where the two tangents meet.</source>
<translation>Průsečík obou tečen.</translation></message>
<message><source>Point on the second tangent</source>
<translation>Bod na druhé tečně</translation></message>
<message><source>Anywhere after the vertex.</source>
<translation>Kdekoli za vrcholem.</translation></message>
<message><source>Circular curve from a given TK</source>
<translation>Kružnicový oblouk z daného TK</translation></message>
<message><source>Finds the radius of the arc that starts at a given point of the first tangent and touches the second, and sets it out like “Circular curve”. Rounding the radius moves TK a little along its tangent.</source>
<translation>Určí poloměr oblouku, který začíná v daném bodě první tečny a dotýká se druhé, a vytyčí jej stejně jako nástroj „Kružnicový oblouk“. Zaokrouhlením poloměru se TK mírně posune po tečně.</translation></message>
<message><source>Start of the arc (TK)</source>
<translation>Začátek oblouku (TK)</translation></message>
<message><source>On the first tangent.</source>
<translation>Na první tečně.</translation></message>
<message><source>Round the radius to (m)</source>
<translation>Zaokrouhlit poloměr na (m)</translation></message>
<message><source>0 keeps TK where it is.</source>
<translation>0 ponechá TK na místě.</translation></message>
<message><source>Circular curve with an inaccessible vertex</source>
<translation>Kružnicový oblouk s nepřístupným vrcholem</translation></message>
<message><source>Fits an arc between two tangents whose intersection cannot be reached. Give two points on each, in the direction of travel. The report says how far TK and KT lie from the two inner points.</source>
<translation>Vloží oblouk mezi dvě tečny, jejichž průsečík je nepřístupný. Na každé zadejte dva body ve směru staničení. Protokol uvede, jak daleko leží TK a KT od obou vnitřních bodů.</translation></message>
<message><source>First tangent: first point</source>
<translation>První tečna: první bod</translation></message>
<message><source>In the direction of travel.</source>
<translation>Ve směru staničení.</translation></message>
<message><source>First tangent: second point</source>
<translation>První tečna: druhý bod</translation></message>
<message><source>Second tangent: first point</source>
<translation>Druhá tečna: první bod</translation></message>
<message><source>Second tangent: second point</source>
<translation>Druhá tečna: druhý bod</translation></message>
<message><source>In the direction of travel, TK lies {first:+.3f} m from B, and KT {second:+.3f} m from C.</source>
<translation>Ve směru staničení leží TK {first:+.3f} m od bodu B a KT {second:+.3f} m od bodu C.</translation></message>
<message><source>Circular curve through three points</source>
<translation>Kružnicový oblouk daný třemi body</translation></message>
<message><source>Finds the arc from the first point through the second to the third, and sets it out like “Circular curve”. An arc of 200 gon or more has no tangent length.</source>
<translation>Určí oblouk z prvního bodu přes druhý do třetího a vytyčí jej stejně jako nástroj „Kružnicový oblouk“. Oblouk o úhlu 200 gon a větším nemá délku tečny.</translation></message>
<message><source>The first of the three points.</source>
<translation>První ze tří bodů.</translation></message>
<message><source>Point on the arc</source>
<translation>Bod na oblouku</translation></message>
<message><source>Anywhere between its ends.</source>
<translation>Kdekoli mezi jeho konci.</translation></message>
<message><source>End of the arc (KT)</source>
<translation>Konec oblouku (KT)</translation></message>
<message><source>The last of the three points.</source>
<translation>Poslední ze tří bodů.</translation></message>
<message><source>Turn</source>
<translation>Směr oblouku</translation></message>
<message><source>right</source>
<translation>vpravo</translation></message>
<message><source>left</source>
<translation>vlevo</translation></message>
<message><source>Arc length (m)</source>
<translation>Délka oblouku (m)</translation></message>
<message><source>Length of the circular part (m)</source>
<translation>Délka kružnicové části (m)</translation></message>
<message><source>Chord and sagitta (m)</source>
<translation>Tětiva a vzepětí (m)</translation></message>
<message><source>Scale taken out of the distances</source>
<translation>Měřítkový koeficient odstraněný z délek</translation></message>
<message><source>none: lengths are in the plane</source>
<translation>žádné: délky jsou v rovině zobrazení</translation></message>
<message><source>Length L (m)</source>
<translation>Délka L (m)</translation></message>
<message><source>Tangent angle τ (gon)</source>
<translation>Úhel tečny τ (gon)</translation></message>
<message><source>Shift of the circle ΔR (m)</source>
<translation>Odsun kružnice ΔR (m)</translation></message>
<message><source>Abscissa of the centre xs (m)</source>
<translation>Úsečka středu xs (m)</translation></message>
<message><source>End: x (m)</source>
<translation>Koncový bod: x (m)</translation></message>
<message><source>End: y (m)</source>
<translation>Koncový bod: y (m)</translation></message>
<message><source>Long tangent (m)</source>
<translation>Dlouhá tečna (m)</translation></message>
<message><source>Short tangent (m)</source>
<translation>Krátká tečna (m)</translation></message>
<message><source>Transition</source>
<translation>Přechodnice</translation></message>
<message><source>Into the arc</source>
<translation>Vstupní</translation></message>
<message><source>Out of the arc</source>
<translation>Výstupní</translation></message>
<message><source>Angles are clockwise: at {start} from the tangent ahead, and with the instrument moved, at the point before from the one before that. Offsets are positive to the right, from {start} along the tangent and from the middle of the chord.</source>
<translation>Úhly se měří ve směru hodinových ručiček: na {start} od tečny vpřed, při přenášení přístroje na předchozím bodě od bodu před ním. Kolmice jsou kladné vpravo; staničí se od {start} po tečně a od středu tětivy.</translation></message>
<message><source>From {point}</source>
<translation>Z {point}</translation></message>
<message><source>Moved</source>
<translation>S přenášením</translation></message>
<message><source>Tangent</source>
<translation>Tečna</translation></message>
<message><source>Chord</source>
<translation>Tětiva</translation></message>
<message><source>The same from {end}, looking towards the vertex.</source>
<translation>Totéž z {end}, směrem k vrcholu.</translation></message>
<message><source>In the plane of the coordinates.</source>
<translation>V rovině souřadnic.</translation></message>
<message><source>Length of the transitions (m)</source>
<translation>Délka přechodnic (m)</translation></message>
<message><source>A clothoid at each end of the arc. 0 leaves them out.</source>
<translation>Klotoida na každém konci oblouku. Hodnota 0 je vynechá.</translation></message>
<message><source>Length of the second transition (m)</source>
<translation>Délka druhé přechodnice (m)</translation></message>
<message><source>Only where it differs from the first.</source>
<translation>Jen pokud se liší od první.</translation></message>
<message><source>Length of the second tangent (m)</source>
<translation>Délka druhé tečny (m)</translation></message>
<message><source>Chainage of the start (m)</source>
<translation>Staničení začátku (m)</translation></message>
<message><source>Of the curve's start, or of the first point of a tangent polygon.</source>
<translation>Staničení začátku oblouku nebo prvního bodu tečnového polygonu.</translation></message>
<message><source>Elements on the ground</source>
<translation>Vytyčovací prvky v terénu</translation></message>
<message><source>Takes the scale out of the elements' lengths: up to 3 cm in 100 m.</source>
<translation>Odstraní z délek vytyčovacích prvků vliv měřítkového koeficientu: až 3 cm na 100 m.</translation></message>
<message><source>Curve points</source>
<translation>Body oblouku</translation></message>
<message><source>Main and detail points, with the elements of four methods.</source>
<translation>Hlavní a podrobné body s vytyčovacími prvky pro čtyři metody.</translation></message>
<message><source>Arc</source>
<translation>Oblouk</translation></message>
<message><source>As a true curve.</source>
<translation>Jako skutečná křivka.</translation></message>
<message><source>Straight of {length:.3f} m</source>
<translation>Přímá délky {length:.3f} m</translation></message>
<message><source>Curve {name}</source>
<translation>Oblouk {name}</translation></message>
<message><source>The job has these numbers, so they were passed over: {numbers}</source>
<translation>Tato čísla už v zakázce jsou, a proto byla přeskočena: {numbers}</translation></message>
<message><source>Only names the system in the drawing; no height is converted.</source>
<translation>Jen uvede systém ve výkresu; výšky se nepřevádějí.</translation></message>
<message><source>Stake-out drawing.</source>
<translation>Vytyčovací výkres.</translation></message>
<message><source>Those of known points, in order, in place of the layer: 101 102 110-125.</source>
<translation>Čísla daných bodů v požadovaném pořadí, místo vrstvy: 101 102 110-125.</translation></message>
<message><source>Point numbers</source>
<translation>Čísla bodů</translation></message>
<message><source>Known points, in place of clicks on the map: a number for each that is left empty.</source>
<translation>Dané body místo klikání do mapy: jedno číslo za každý bod, který zůstal nevyplněn.</translation></message>
<message><source>The points below by their numbers</source>
<translation>Následující body zadané čísly</translation></message>
<message><source>BY_NUMBER needs one number for each point that is not clicked, and has {count}. Not clicked: {names}.</source>
<translation>Pole BY_NUMBER musí mít jedno číslo za každý bod nezadaný v mapě, má jich však {count}. V mapě nezadány: {names}.</translation></message>
<message><source>{name} names points that {origin} does not have: {numbers}. Check them.</source>
<translation>Pole {name} uvádí body, které {origin} nemá: {numbers}. Zkontrolujte je.</translation></message>
<message><source>Import a designer's axis (LandXML)</source>
<translation>Importovat osu z projektu (LandXML)</translation></message>
<message><source>Reads the alignments of a LandXML file, with their straights, arcs, clothoids and chainage breaks. It gives the axis, which keeps its exact elements, and its main and detail points.
Gaps, kinks and jumps of radius are reported. A spiral of another type is refused.</source>
<translation>Načte trasy ze souboru LandXML s přímými, kružnicovými oblouky, klotoidami a skoky staničení. Vrátí osu, která si uchová přesné prvky, a její hlavní a podrobné body.
Ohlásí mezery, lomy a skoky poloměru. Přechodnici jiného typu odmítne.</translation></message>
<message><source>LandXML file</source>
<translation>Soubor LandXML</translation></message>
<message><source>With one alignment or several.</source>
<translation>S jednou trasou nebo s několika.</translation></message>
<message><source>Points of the axis</source>
<translation>Body osy</translation></message>
<message><source>Main and detail points.</source>
<translation>Hlavní a podrobné body.</translation></message>
<message><source>Axis</source>
<translation>Osa</translation></message>
<message><source>A feature for each element, in true arcs.</source>
<translation>Každý směrový prvek zvlášť, se skutečnými oblouky.</translation></message>
<message><source>Faults of the axis</source>
<translation>Závady osy</translation></message>
<message><source>As in S-JTSK, Y is -east, X is -north, and bearings start at +X.</source>
<translation>Stejně jako v S-JTSK míří Y na západ, X na jih a směrníky se měří od +X.</translation></message>
<message><source>The elements meet without a gap, a kink or a jump of radius.</source>
<translation>Prvky na sebe navazují bez mezery, lomu i skoku poloměru.</translation></message>
<message><source>Chainage break: {back:.3f} = {ahead:.3f}</source>
<translation>Skok staničení: {back:.3f} = {ahead:.3f}</translation></message>
<message><source>Alignment {name}</source>
<translation>Trasa {name}</translation></message>
<message><source>The axis with its main points.</source>
<translation>Osa s hlavními body.</translation></message>
<message><source>Finding</source>
<translation>Zjištění</translation></message>
<message><source>Element</source>
<translation>Prvek</translation></message>
<message><source>A radius is negative where the axis turns left.</source>
<translation>Poloměr je záporný tam, kde se osa stáčí vlevo.</translation></message>
<message><source>Line through an obstacle</source>
<translation>Přímka přes překážku</translation></message>
<message><source>From a traverse round an obstacle, gives the angles and the length that set out the straight line between its ends, or that prolong a line past the obstacle.
Write one point a line: its number, the angle in gon clockwise from the back sight to the fore sight, and the distance to the next point. A dash stands for no value. To prolong a line, the first angle is measured from that line behind you. If the last point has a distance, the traverse closes on the first.</source>
<translation>Z polygonového pořadu vedeného kolem překážky určí úhly a délku pro vytyčení přímky mezi jeho konci nebo pro prodloužení přímky za překážku.
Na každý řádek napište jeden bod: číslo, úhel v gonech ve směru hodinových ručiček od záměry vzad k záměře vpřed a délku k dalšímu bodu. Chybějící hodnotu nahraďte znakem „-“. Při prodlužování se první úhel měří od přímky za vámi. Má-li poslední bod délku, pořad se uzavírá na prvním bodě.</translation></message>
<message><source>The report joins its protocol. The points are local, and stay out of it.</source>
<translation>Protokol se připojí k protokolu zakázky. Body jsou v místní soustavě a do zakázky se neukládají.</translation></message>
<message><source>Traverse</source>
<translation>Polygonový pořad</translation></message>
<message><source>One point a line: 2 187.4321 45.67</source>
<translation>Jeden bod na řádek: 2 187,4321 45,67</translation></message>
<message><source>Prolong a line</source>
<translation>Prodloužit přímku</translation></message>
<message><source>In place of joining two points of the traverse.</source>
<translation>Místo spojení dvou bodů pořadu.</translation></message>
<message><source>Its number. Without it, the last point; a closed traverse needs it.</source>
<translation>Jeho číslo. Není-li zadáno, použije se poslední bod; u uzavřeného pořadu je nutné.</translation></message>
<message><source>Traverse points</source>
<translation>Polygonové body</translation></message>
<message><source>In a local system whose +X runs along the line.</source>
<translation>V místním systému, jehož osa +X leží v přímce.</translation></message>
<message><source>Angle at the start (gon)</source>
<translation>Úhel na začátku (gon)</translation></message>
<message><source>Angle at the end (gon)</source>
<translation>Úhel na konci (gon)</translation></message>
<message><source>on the line</source>
<translation>na přímce</translation></message>
<message><source>The traverse, and the line dashed, in a local system.</source>
<translation>Pořad a čárkovaně přímka, v místním systému.</translation></message>
<message><source>point, angle, distance to the next</source>
<translation>bod, úhel, délka k dalšímu bodu</translation></message>
<message><source>The traverse needs three points or more, and cannot be closed when it prolongs a line.</source>
<translation>Pořad musí mít alespoň tři body a při prodlužování přímky nesmí být uzavřený.</translation></message>
<message><source>END must be the number of a point of the traverse other than the first.</source>
<translation>END musí být číslo jiného než prvního bodu pořadu.</translation></message>
<message><source>At {point}, clockwise from {target} to the line (gon)</source>
<translation>Na bodě {point}, po směru hodinových ručiček od bodu {target} k přímce (gon)</translation></message>
<message><source>On the side</source>
<translation>Na straně</translation></message>
<message><source>From its start (m)</source>
<translation>Od jejího začátku (m)</translation></message>
<message><source>Along the line (m)</source>
<translation>Po přímce (m)</translation></message>
<message><source>From the back sight to the line ahead (gon)</source>
<translation>Od záměry vzad k přímce vpřed (gon)</translation></message>
<message><source>Points from chainage and offset</source>
<translation>Body ze staničení a kolmice</translation></message>
<message><source>Gives numbered points on an axis and on its normals, ready for stake-out: at the chainages that you type, or else at an interval and at the main points.
An offset is positive to the right.</source>
<translation>Vytvoří číslované body na ose a na jejích normálách, připravené k vytyčení: v zadaných staničeních, nebo v pravidelném kroku a v hlavních bodech.
Kolmice je kladná vpravo.</translation></message>
<message><source>Chainages (m)</source>
<translation>Seznam staničení (m)</translation></message>
<message><source>Such as 120 135.5 1+250. Without them, the interval serves.</source>
<translation>Například 120 135,5 1+250. Bez nich se použije krok.</translation></message>
<message><source>Offsets (m)</source>
<translation>Seznam kolmic (m)</translation></message>
<message><source>Such as -5 0 5. Without them, 0.</source>
<translation>Například -5 0 5. Bez nich 0.</translation></message>
<message><source>From the chainage (m)</source>
<translation>Od staničení (m)</translation></message>
<message><source>Limits the interval.</source>
<translation>Omezuje úsek s pravidelným krokem.</translation></message>
<message><source>To the chainage (m)</source>
<translation>Do staničení (m)</translation></message>
<message><source>Main points too</source>
<translation>Také hlavní body</translation></message>
<message><source>With the interval: the two ends, and where elements meet.</source>
<translation>Při pravidelném kroku: oba konce a styky prvků.</translation></message>
<message><source>First number</source>
<translation>První číslo</translation></message>
<message><source>The points count on from it.</source>
<translation>Body se číslují od něj dále.</translation></message>
<message><source>With their chainage and offset.</source>
<translation>Se staničením a kolmicí.</translation></message>
<message><source>There are several axes. Set ALIGNMENT to one of: {names}.</source>
<translation>Os je několik. Nastavte ALIGNMENT na jednu z těchto: {names}.</translation></message>
<message><source>Gives the elements that set out points, or the vertices of lines and polygons: polar from a station and an orientation, or orthogonal from the line between them. Distances are as you will measure them on the ground.
Each point gets its expected accuracy. The report is a sheet with a drawing to take into the field.</source>
<translation>Určí prvky pro vytyčení bodů nebo lomových bodů linií a polygonů: polární ze stanoviska a orientace, nebo ortogonální od jejich spojnice. Délky jsou takové, jaké naměříte v terénu.
U každého bodu je uvedena očekávaná přesnost. Protokolem je list s výkresem, který si vezmete do terénu.</translation></message>
<message><source>What to set out</source>
<translation>Co vytyčit</translation></message>
<message><source>Points, or lines or polygons whose vertices are set out.</source>
<translation>Body, případně linie či polygony, jejichž lomové body se vytyčují.</translation></message>
<message><source>Without it, a field “point” or the feature's id.</source>
<translation>Není-li zadáno, použije se pole „point“ nebo ID prvku.</translation></message>
<message><source>Or the start of the measuring line.</source>
<translation>Nebo začátek měřické přímky.</translation></message>
<message><source>The point with the direction 0, or the end of the measuring line.</source>
<translation>Bod s nulovým směrem, nebo konec měřické přímky.</translation></message>
<message><source>An offset to the right is positive.</source>
<translation>Kolmice vpravo je kladná.</translation></message>
<message><source>Error of a distance (mm)</source>
<translation>Chyba délky (mm)</translation></message>
<message><source>The instrument's standard error.</source>
<translation>Střední chyba přístroje.</translation></message>
<message><source>Error of a distance (ppm)</source>
<translation>Chyba délky (ppm)</translation></message>
<message><source>Error of an angle (mgon)</source>
<translation>Chyba úhlu (mgon)</translation></message>
<message><source>The points with their elements, in metres and gon.</source>
<translation>Body s vytyčovacími prvky v metrech a gonech.</translation></message>
<message><source>Stake-out sheet</source>
<translation>Vytyčovací list</translation></message>
<message><source>Bearing of the orientation (gon)</source>
<translation>Směrník na orientaci (gon)</translation></message>
<message><source>Its distance on the ground (m)</source>
<translation>Délka na orientaci v terénu (m)</translation></message>
<message><source>Along (m)</source>
<translation>Staničení (m)</translation></message>
<message><source>Accuracy (mm)</source>
<translation>Přesnost (mm)</translation></message>
<message><source>The instrument's errors cannot be negative.</source>
<translation>Chyby přístroje nemohou být záporné.</translation></message>
<message><source>Features without a geometry, not set out: {ids}</source>
<translation>Prvky bez geometrie, které se nevytyčují: {ids}</translation></message>
<message><source>{layer} must have 1 to {limit} points to set out.</source>
<translation>Počet vytyčovaných bodů ve vrstvě {layer} musí být 1 až {limit}.</translation></message>
<message><source>Known points that served as checks, not as orientations: {numbers}</source>
<translation>Známé body, které sloužily jako kontrolní, ne jako orientace: {numbers}</translation></message>
<message><source>The instrument stored coordinates for {count} points. Ours differ from them by at most {metres:.3f} m.</source>
<translation>Počet bodů se souřadnicemi uloženými v přístroji: {count}. Vypočtené souřadnice se od nich liší nejvýše o {metres:.3f} m.</translation></message>
<message><source>Repeated determinations</source>
<translation>Opakovaná určení</translation></message>
<message><source>The one furthest from the mean of the others is shown. Limit: {rules}.</source>
<translation>Uvedeno je určení nejvzdálenější od průměru ostatních. Mezní odchylka: {rules}.</translation></message>
<message><source>Stations</source>
<translation>Stanoviska</translation></message>
<message><source>Mean Y (m)</source>
<translation>Průměr Y (m)</translation></message>
<message><source>Mean X (m)</source>
<translation>Průměr X (m)</translation></message>
<message><source>Compute a field book</source>
<translation>Vypočítat zápisník</translation></message>
<message><source>Computes a whole total-station book by the polar method: orientations, free stations, points and heights, with distances reduced to the Křovák plane. A station may stand on a point computed anywhere in the book.
Repeated determinations are compared and averaged. Exceeded limits and stations that cannot be solved stand at the top of the protocol.</source>
<translation>Vypočte polární metodou celý zápisník z totální stanice: orientace, volná stanoviska, body a výšky, s délkami redukovanými do roviny Křovákova zobrazení. Stanovisko může být na bodě vypočteném kdekoli v zápisníku.
Opakovaná určení se porovnají a zprůměrují. Překročené meze a stanoviska, která nelze vypočítat, jsou uvedeny na začátku protokolu.</translation></message>
<message><source>Without them, the job's points serve, or else those stored in the book.</source>
<translation>Nejsou-li zadány, použijí se body zakázky, jinak body uložené v zápisníku.</translation></message>
<message><source>Stations or points not computed</source>
<translation>Nevypočtená stanoviska nebo body</translation></message>
<message><source>Protocol of a field book</source>
<translation>Protokol o výpočtu zápisníku</translation></message>
<message><source>No station of {origin} can be solved.</source>
<translation>{origin}: žádné stanovisko nelze vypočítat.</translation></message>
<message><source>Stations solved: {solved} of {count}. New points: {points}.</source>
<translation>Vypočtená stanoviska: {solved} z {count}. Počet nových bodů: {points}.</translation></message>
<message><source>The job has no known points for {origin}. Add their list.</source>
<translation>Zakázka nemá pro zápisník {origin} žádné dané body. Přidejte jejich seznam.</translation></message>
<message><source>{origin} holds no coordinates. Set CONTROL to the known points.</source>
<translation>{origin} neobsahuje souřadnice. Zadejte dané body v parametru CONTROL.</translation></message>
<message><source>The book also stores points that it does not sight. “Load field book as a table” gives them: {numbers}</source>
<translation>Zápisník obsahuje i body, na které nemá záměru. Získáte je nástrojem „Načíst zápisník jako tabulku“: {numbers}</translation></message>
<message><source>{origin} holds neither observations nor coordinates.</source>
<translation>{origin} neobsahuje měření ani souřadnice.</translation></message>
<message><source>The book holds no observations. These are its stored coordinates, neither computed nor checked.</source>
<translation>Zápisník neobsahuje měření. Toto jsou v něm uložené souřadnice, bez výpočtu a bez kontroly.</translation></message>
<message><source>Load field book as a table</source>
<translation>Načíst zápisník jako tabulku</translation></message>
<message><source>Reads a field book into a table with one observation a row, in metres and gon. Correct a number or a target height there, and give the table to “Compute a field book”.
It also gives the coordinates stored in the file, as in a Geodimeter ARE.</source>
<translation>Načte zápisník do tabulky s jedním měřením na řádek, v metrech a gonech. V ní můžete opravit číslo nebo výšku cíle a předat ji nástroji „Vypočítat zápisník“.
Vrací také souřadnice uložené v souboru, například v souboru Geodimeter ARE.</translation></message>
<message><source>It gets the book, to be corrected and computed in its panel.</source>
<translation>Zápisník se do ní uloží; v jejím panelu jej lze opravit a vypočítat.</translation></message>
<message><source>One row for each pointing.</source>
<translation>Jeden řádek pro každé zacílení.</translation></message>
<message><source>Stored points</source>
<translation>Uložené body</translation></message>
<message><source>The coordinates that the file holds.</source>
<translation>Souřadnice obsažené v souboru.</translation></message>
<message><source>Stored in the job, to be computed.</source>
<translation>Uložen do zakázky k výpočtu.</translation></message>
<message><source>The file holds coordinates of {count} points. Set the output POINTS to get them.</source>
<translation>Soubor obsahuje souřadnice bodů (počet: {count}). Získáte je nastavením výstupu POINTS.</translation></message>
<message><source>The computed points.</source>
<translation>Vypočtené body.</translation></message>
<message><source>Sight lines</source>
<translation>Záměry</translation></message>
<message><source>A line for each sight or measure.</source>
<translation>Linie pro každou záměru nebo míru.</translation></message>
<message><source>Values over the limit</source>
<translation>Hodnoty nad mezní odchylkou</translation></message>
<message><source>The network. Triangles are given points, and dashed lines orientations.</source>
<translation>Měřická síť. Trojúhelníky jsou dané body, čárkované čáry orientace.</translation></message>
<message><source>Free station {name}</source>
<translation>Volné stanovisko {name}</translation></message>
<message><source>Station {name}</source>
<translation>Stanovisko {name}</translation></message>
<message><source>Error of a direction, and of the shift (gon)</source>
<translation>Střední chyba směru a orientačního posunu (gon)</translation></message>
<message><source>Residual (gon)</source>
<translation>Odchylka (gon)</translation></message>
<message><source>Residual (m)</source>
<translation>Odchylka (m)</translation></message>
<message><source>Extension (m)</source>
<translation>Doměrek (m)</translation></message>
<message><source>{number} (left out)</source>
<translation>{number} (vynechán)</translation></message>
<message><source>Computes a traverse from a field book, with heights, and tests and shares out its closures. Whether it is open, closed, or connected with two, one or no orientations follows from the known points.
The limits of the closures are customary values that you can change, not legal ones.</source>
<translation>Vypočte ze zápisníku polygonový pořad včetně výšek, posoudí jeho uzávěry a rozdělí je. Zda je pořad volný, uzavřený, nebo oboustranně připojený se dvěma, jednou či žádnou orientací, vyplyne z daných bodů.
Mezní odchylky uzávěrů jsou obvyklé hodnoty, které můžete změnit; nejsou dány předpisem.</translation></message>
<message><source>Points of the traverse</source>
<translation>Body pořadu</translation></message>
<message><source>Their numbers in order, from a known point. Without them, the stations of the book.</source>
<translation>Jejich čísla po pořadí, od daného bodu. Nejsou-li zadána, použijí se stanoviska zápisníku.</translation></message>
<message><source>Compute the detail points too</source>
<translation>Vypočítat i podrobné body</translation></message>
<message><source>From the adjusted stations, by the polar method.</source>
<translation>Z vyrovnaných stanovisek, polární metodou.</translation></message>
<message><source>Angular limit: k of k √(n + 3) gon</source>
<translation>Mezní úhlová odchylka: k ve vzorci k √(n + 3) gon</translation></message>
<message><source>n is the number of angles.</source>
<translation>n je počet úhlů.</translation></message>
<message><source>Position limit: a of a √Σs + b m</source>
<translation>Mezní polohová odchylka: a ve vzorci a √Σs + b m</translation></message>
<message><source>Σs is the length of the traverse.</source>
<translation>Σs je délka pořadu.</translation></message>
<message><source>Position limit: b (m)</source>
<translation>Mezní polohová odchylka: b (m)</translation></message>
<message><source>The same limit serves the heights.</source>
<translation>Stejná mezní odchylka platí pro výšky.</translation></message>
<message><source>Angular closure (gon)</source>
<translation>Úhlový uzávěr (gon)</translation></message>
<message><source>Position closure (m)</source>
<translation>Polohový uzávěr (m)</translation></message>
<message><source>Protocol of a traverse</source>
<translation>Protokol o výpočtu polygonového pořadu</translation></message>
<message><source>Traverse {course}: {kind}.</source>
<translation>Polygonový pořad {course}: {kind}.</translation></message>
<message><source>Closure in Y and X (m)</source>
<translation>Uzávěr v Y a X (m)</translation></message>
<message><source>Height closure (m)</source>
<translation>Výškový uzávěr (m)</translation></message>
<message><source>The limits of the closures are the user's settings, not legal limits.</source>
<translation>Mezní odchylky uzávěrů jsou nastaveny uživatelem, nejsou dány předpisem.</translation></message>
<message><source>Gives the bearing in gon, the distance in the plane and on the ground, and the height difference between points. Write the numbers of two points or more on a line; each is joined to the next.</source>
<translation>Určí směrník v gonech, délku v rovině zobrazení i v terénu a převýšení mezi body. Na řádek napište čísla dvou nebo více bodů; každý se spojí s následujícím.</translation></message>
<message><source>Points to join</source>
<translation>Body ke spojení</translation></message>
<message><source>One chain a line: A B C</source>
<translation>Jedna posloupnost na řádek: A B C</translation></message>
<message><source>Lines</source>
<translation>Spojnice</translation></message>
<message><source>A line for each pair of points.</source>
<translation>Linie pro každou dvojici bodů.</translation></message>
<message><source>two point numbers or more</source>
<translation>dvě nebo více čísel bodů</translation></message>
<message><source>Construction measures</source>
<translation>Konstrukční oměrné</translation></message>
<message><source>Computes the corners of a right-angled building from the measures along its walls. The first line is a known corner alone. Each next one is a corner and its distance from the one before, negative where the wall turns left. The last corner is known too.</source>
<translation>Vypočte rohy pravoúhlé budovy z měr podél jejích stěn. Na prvním řádku je jen daný roh. Na každém dalším je roh a jeho vzdálenost od předchozího, záporná tam, kde se stěna lomí vlevo. Poslední roh je také daný.</translation></message>
<message><source>corner, measure</source>
<translation>roh, míra</translation></message>
<message><source>The walls must end on a second known corner, to turn them by.</source>
<translation>Stěny musí končit na druhém daném rohu, podle kterého se natočí.</translation></message>
<message><source>Fixes a point that cannot be reached by angles at two stations, such as “101 A B 52.1234 B A 341.5678”. Each angle is in gon, clockwise from the orientation to the new point.</source>
<translation>Určí nepřístupný bod z úhlů na dvou stanoviscích, například „101 A B 52,1234 B A 341,5678“. Každý úhel je v gonech, ve směru hodinových ručiček od orientace k novému bodu.</translation></message>
<message><source>new point, station, orientation, angle, station, orientation, angle</source>
<translation>nový bod, stanovisko, orientace, úhel, stanovisko, orientace, úhel</translation></message>
<message><source>Fixes a point by its horizontal distances from two known points, such as “101 A 15.20 B 12.85”. Of the two solutions, it takes the one on the chosen side of the line from the first known point to the second.</source>
<translation>Určí bod z vodorovných délek od dvou daných bodů, například „101 A 15,20 B 12,85“. Ze dvou řešení vezme to, které leží na zvolené straně spojnice od prvního daného bodu k druhému.</translation></message>
<message><source>new point, first point, distance, second point, distance</source>
<translation>nový bod, první bod, délka, druhý bod, délka</translation></message>
<message><source>As seen from the first known point towards the second.</source>
<translation>Při pohledu z prvního daného bodu na druhý.</translation></message>
<message><source>Finds where the line through two points crosses the line through two others, such as “101 A B C D”. The lines run on past their points.</source>
<translation>Určí průsečík přímky dané dvěma body s přímkou danou dvěma jinými, například „101 A B C D“. Přímky pokračují i za své body.</translation></message>
<message><source>new point, two points of the first line, two points of the second</source>
<translation>nový bod, dva body první přímky, dva body druhé přímky</translation></message>
<message><source>Computes points taped along a measuring line and square to it. Write a point a line, such as “62 4.72 -8.25”; an offset to the right is positive. Lines with the number of a known point fix the line, which may be free: it need not start on one.
Two known points that both have “0 0” stand for a line that was not taped to its end.</source>
<translation>Vypočte body zaměřené staničením a kolmicí k měřické přímce. Na každý řádek napište jeden bod, například „62 4,72 -8,25“; kolmice vpravo je kladná. Řádky s číslem daného bodu určují přímku, která může být volná: nemusí na daném bodě začínat.
Dva dané body, které mají oba „0 0“, znamenají přímku, která nebyla doměřena do konce.</translation></message>
<message><source>point, chainage, offset</source>
<translation>bod, staničení, kolmice</translation></message>
<message><source>This known point stands twice. Compute one line a run.</source>
<translation>Tento daný bod je uveden dvakrát. Každou měřickou přímku počítejte zvlášť.</translation></message>
<message><source>Drops a perpendicular from a point to the line through two others, such as “101 A B P”. Use it to bring a point into a boundary line. The log gives the chainage of the foot and the offset, positive to the right.</source>
<translation>Spustí kolmici z bodu na přímku danou dvěma jinými body, například „101 A B P“. Slouží k vyrovnání bodu do přímé hranice. Záznam uvede staničení paty a délku kolmice, kladnou vpravo.</translation></message>
<message><source>new point, two points of the line, the point off the line</source>
<translation>nový bod, dva body přímky, bod mimo přímku</translation></message>
<message><source>Point {number}: chainage {along:.3f} m, offset {across:.3f} m.</source>
<translation>Bod {number}: staničení {along:.3f} m, kolmice {across:.3f} m.</translation></message>
<message><source>Resection</source>
<translation>Protínání zpět</translation></message>
<message><source>Fixes a station by its directions to three known points or more, in gon, such as “4001 A 0.0000 B 87.1234 C 201.5678”. More than three are adjusted by least squares. A station on the danger circle through the known points is refused.</source>
<translation>Určí stanovisko ze směrů v gonech na tři nebo více daných bodů, například „4001 A 0,0000 B 87,1234 C 201,5678“. Více než tři směry se vyrovnají metodou nejmenších čtverců. Stanovisko na nebezpečné kružnici procházející danými body výpočet odmítne.</translation></message>
<message><source>new point, then a known point and its direction, three times or more</source>
<translation>nový bod, poté alespoň třikrát daný bod a směr na něj</translation></message>
<message><source>The number “{number}” is taken or empty. Give the new point another.</source>
<translation>Číslo „{number}“ je obsazené nebo prázdné. Dejte novému bodu jiné.</translation></message>
<message><source>Measures</source>
<translation>Měřené hodnoty</translation></message>
<message><source>Each line: {shape}.</source>
<translation>Každý řádek: {shape}.</translation></message>
<message><source>Row</source>
<translation>Řádek</translation></message>
<message><source>Check a change of the technical map (JVF DTM)</source>
<translation>Zkontrolovat změnu technické mapy (JVF DTM)</translation></message>
<message><source>Runs the regions' checks of attributes and topology on a change file from any program. Shows each finding on the map, and lists what it could not check.</source>
<translation>Provede krajské kontroly atributů a topologie na změnovém souboru z libovolného programu. Každé zjištění ukáže v mapě a vypíše, co zkontrolovat nešlo.</translation></message>
<message><source>The download from which the change was made. Without it, the file's objects are compared only with each other.</source>
<translation>Výdej, ze kterého změna vychází. Bez něj se objekty souboru porovnávají jen mezi sebou.</translation></message>
<message><source>A .jvf.xml, or a ZIP with one.</source>
<translation>Soubor .jvf.xml nebo ZIP, který jej obsahuje.</translation></message>
<message><source>Downloaded state</source>
<translation>Stažený stav</translation></message>
<message><source>{path} holds no changes. Give INPUT the change file, or leave STATE empty to check this one as a state.</source>
<translation>{path} neobsahuje změny. Zadejte do INPUT změnový soubor, nebo nechte STATE prázdné a tento soubor se zkontroluje jako stav.</translation></message>
<message><source>Check of a change of the technical map</source>
<translation>Kontrola změny technické mapy</translation></message>
<message><source>Inserted records</source>
<translation>Vložené záznamy</translation></message>
<message><source>Updated records</source>
<translation>Změněné záznamy</translation></message>
<message><source>Deleted records</source>
<translation>Smazané záznamy</translation></message>
<message><source>Export changes of the technical map (JVF DTM)</source>
<translation>Export změn technické mapy (JVF DTM)</translation></message>
<message><source>Compares the edited layers of the technical map with the download, and writes the change file in the version that was read. It makes and removes the detail points, splits lines where they meet, and draws the area of the change.</source>
<translation>Porovná upravené vrstvy technické mapy se staženými daty a zapíše změnový soubor ve verzi, která byla načtena. Vytvoří a odstraní podrobné body, rozdělí linie v místech styku a nakreslí oblast změny.</translation></message>
<message><source>Such as 2026-05-20 or 20. 5. 2026.</source>
<translation>Například 20. 5. 2026 nebo 2026-05-20.</translation></message>
<message><source>Without it, the one that QGIS remembers from a geometric plan.</source>
<translation>Bez zadání se použije údaj, který si QGIS pamatuje z geometrického plánu.</translation></message>
<message><source>Name of the job</source>
<translation>Název zakázky</translation></message>
<message><source>The same as you enter in the portal.</source>
<translation>Stejný, jaký zadáte na portálu.</translation></message>
<message><source>Surveyor who made it</source>
<translation>Zpracovatel</translation></message>
<message><source>Surveyor's organisation</source>
<translation>Organizace zpracovatele</translation></message>
<message><source>Verifier's number (AZI)</source>
<translation>Číslo ověřovatele (AZI)</translation></message>
<message><source>Number of the verification</source>
<translation>Číslo ověření</translation></message>
<message><source>From the AZI's record.</source>
<translation>Z evidence ověřovatele (AZI).</translation></message>
<message><source>Date of the verification</source>
<translation>Datum ověření</translation></message>
<message><source>The download, as .jvf.xml or ZIP. Without it, the copy that the GeoPackage keeps.</source>
<translation>Stažená data jako .jvf.xml nebo ZIP. Bez nich se použije kopie, kterou uchovává GeoPackage.</translation></message>
<message><source>They give heights and numbers to new vertices. Without them, the job's.</source>
<translation>Dávají novým vrcholům výšky a čísla. Bez nich se použijí body zakázky.</translation></message>
<message><source>The change file with its coordinate list, sketch, title block and technical report.</source>
<translation>Změnový soubor se seznamem souřadnic, náčrtem, popisovým polem a technickou zprávou.</translation></message>
<message><source>Edited technical map</source>
<translation>Upravená technická mapa</translation></message>
<message><source>The GeoPackage that the import made, with your edits saved.</source>
<translation>GeoPackage, který vytvořil import, s uloženými úpravami.</translation></message>
<message><source>Its drawing is inserted, and its points give heights and numbers.</source>
<translation>Její kresba se vloží a její body dávají výšky a čísla.</translation></message>
<message><source>Surveyed points</source>
<translation>Zaměřené body</translation></message>
<message><source>The portal takes a name that ends in .jvf.xml.</source>
<translation>Portál přijímá název, který končí na .jvf.xml.</translation></message>
<message><source>A layer from “Draw from codes” to insert, in place of the job's drawing.</source>
<translation>Vrstva kresby z kódů, která se vloží místo kresby zakázky.</translation></message>
<message><source>Insert the job's drawing</source>
<translation>Vložit kresbu zakázky</translation></message>
<message><source>Its features whose codes have a type in the column dtm of the code table.</source>
<translation>Ty její prvky, jejichž kódy mají typ ve sloupci dtm tabulky kódů.</translation></message>
<message><source>Such as SUBJ-00000000_CZ053_00003. Without it, that of the change file.</source>
<translation>Například SUBJ-00000000_CZ053_00003. Bez něj název změnového souboru.</translation></message>
<message><source>Your own words for the technical report.</source>
<translation>Váš vlastní text do technické zprávy.</translation></message>
<message><source>A line for each, as in municipality = Lhota. The keys are district, municipality, cadastral_area, purpose, address and verifier.</source>
<translation>Každý údaj na řádek, například municipality = Lhota. Klíče jsou district, municipality, cadastral_area, purpose, address a verifier.</translation></message>
<message><source>Name of the papers' files</source>
<translation>Název souborů dokumentace</translation></message>
<message><source>Instruments and methods</source>
<translation>Přístroje a metody</translation></message>
<message><source>The layer {layer} has no field “feature”. Choose a layer from krovak:drawfromcodes.</source>
<translation>Vrstva {layer} nemá pole „feature“. Zvolte vrstvu z nástroje krovak:drawfromcodes.</translation></message>
<message><source>What could not be checked</source>
<translation>Co nebylo možné zkontrolovat</translation></message>
<message><source>“{name}” cannot start the names of files. Give FILE_NAME up to 100 letters, digits, dashes and underscores.</source>
<translation>„{name}“ nemůže být začátkem názvů souborů. Zadejte do FILE_NAME nejvýše 100 písmen, číslic, pomlček a podtržítek.</translation></message>
<message><source>The papers are named “{name}”. The model submission joins the firm's number in the portal, the region and the job, as in SUBJ-00000000_CZ053_00003. To follow it, set FILE_NAME.</source>
<translation>Dokumenty se jmenují „{name}“. Vzorová dokumentace spojuje číslo subjektu v portálu, kraj a zakázku, například SUBJ-00000000_CZ053_00003. Chcete-li se jí držet, vyplňte FILE_NAME.</translation></message>
<message><source>These keys of DETAILS are not used, since the papers of the technical map lack them or take them from the change file: {keys}.</source>
<translation>Tyto klíče z DETAILS se nepoužijí, protože je dokumenty technické mapy nemají, nebo je přebírají ze změnového souboru: {keys}.</translation></message>
<message><source>A submission holds exactly one change file. Move these out of its folder: {names}</source>
<translation>Dokumentace obsahuje právě jeden změnový soubor. Tyto z její složky přesuňte: {names}</translation></message>
<message><source>The layer {layer} has unsaved edits. Save them, and run again.</source>
<translation>Vrstva {layer} má neuložené úpravy. Uložte je a spusťte nástroj znovu.</translation></message>
<message><source>{path} keeps no download to compare with. Choose the GeoPackage that krovak:importdtm made, or set STATE.</source>
<translation>{path} neuchovává stažená data k porovnání. Zvolte GeoPackage, který vytvořil nástroj krovak:importdtm, nebo zadejte STATE.</translation></message>
<message><source>{name} is not set. The change file needs it.</source>
<translation>Údaj {name} není zadán. Změnový soubor jej vyžaduje.</translation></message>
<message><source>{name}: “{text}” is no date. Write it as 2026-05-20.</source>
<translation>{name}: „{text}“ není datum. Zapište je jako 20. 5. 2026 nebo 2026-05-20.</translation></message>
<message><source>A submission needs these details too: {names}.</source>
<translation>Podání vyžaduje také tyto údaje: {names}.</translation></message>
<message><source>The survey is dated after today or after its verification.</source>
<translation>Datum měření je pozdější než dnešek nebo než datum ověření.</translation></message>
<message><source>The download is of version {version}, whose schemas the plugin does not have. Give SCHEMA the ZIP of them from ČÚZK.</source>
<translation>Stažená data mají verzi {version}, jejíž schémata zásuvný modul nemá. Do SCHEMA zadejte jejich ZIP od ČÚZK.</translation></message>
<message><source>The download is of version {read}. The change is written as {version}, by the schemas of {known}.</source>
<translation>Stažená data mají verzi {read}. Změna se zapisuje jako {version} podle schémat verze {known}.</translation></message>
<message><source>A portal takes only the version in force, and regions already issue 1.5. If yours refuses 1.4.3, download the map again.</source>
<translation>Portál přijímá jen platnou verzi a kraje již vydávají verzi 1.5. Pokud ten váš verzi 1.4.3 odmítne, stáhněte mapu znovu.</translation></message>
<message><source>The job is not in S-JTSK and Bpv, so its points are not used.</source>
<translation>Zakázka není v S-JTSK a Bpv, proto se její body nepoužijí.</translation></message>
<message><source>These steps of the job are stale, so its points or its drawing may be outdated: {steps}. Recompute the job, and export again.</source>
<translation>Tyto kroky zakázky nejsou aktuální, takže její body nebo kresba mohou být zastaralé: {steps}. Přepočítejte zakázku a exportujte znovu.</translation></message>
<message><source>This tool has no Slovak technical map, and the job's rules are {rules}. Choose another job, or clear JOB.</source>
<translation>Tento nástroj nemá slovenskou technickou mapu a zakázka se řídí předpisem {rules}. Vyberte jinou zakázku, nebo vymažte JOB.</translation></message>
<message><source>The layers do not differ from the download, so the change file has no records.</source>
<translation>Vrstvy se od stažených dat neliší, proto změnový soubor nemá žádné záznamy.</translation></message>
<message><source>Version {version}. Inserted: {inserted}. Updated: {updated}. Deleted: {deleted}.</source>
<translation>Verze {version}. Vloženo: {inserted}. Změněno: {updated}. Smazáno: {deleted}.</translation></message>
<message><source>Import technical map (JVF DTM)</source>
<translation>Import technické mapy (JVF DTM)</translation></message>
<message><source>Reads a download of the Digital Technical Map, or a change file, in version 1.4.3 or 1.5. Gives a GeoPackage of styled layers, whose forms offer the official lists of values. Names of people are never read into it.
Edit its layers, and then export the changes.</source>
<translation>Načte výdej dat digitální technické mapy nebo změnový soubor ve verzi 1.4.3 nebo 1.5. Vytvoří GeoPackage se stylovanými vrstvami, jejichž formuláře nabízejí oficiální číselníky. Jména osob se do něj nikdy nenačítají.
Upravte jeho vrstvy a poté exportujte změny.</translation></message>
<message><source>JVF DTM file</source>
<translation>Soubor JVF DTM</translation></message>
<message><source>Technical map</source>
<translation>Technická mapa</translation></message>
<message><source>Version of JVF DTM</source>
<translation>Verze JVF DTM</translation></message>
<message><source>{path}: end the name in .gpkg.</source>
<translation>{path}: zakončete název příponou .gpkg.</translation></message>
<message><source>{name} is not a whole number, and is left empty.</source>
<translation>{name} není celé číslo a zůstává prázdné.</translation></message>
<message><source>This map is temporary, and is lost when QGIS closes. To keep it, set OUTPUT.</source>
<translation>Tato mapa je dočasná a po zavření programu QGIS se ztratí. Chcete-li ji zachovat, zadejte OUTPUT.</translation></message>
<message><source>Records of version {version}: {count}.</source>
<translation>Záznamy verze {version}: {count}.</translation></message>
<message><source>This file holds changes. To find its faults, use “Check a change of the technical map (JVF DTM)” (krovak:checkdtm).</source>
<translation>Tento soubor obsahuje změny. Jeho chyby najde „Zkontrolovat změnu technické mapy (JVF DTM)“ (krovak:checkdtm).</translation></message>
<message><source>Outlines</source>
<translation>Oblasti</translation></message>
<message><source>Lines of the map</source>
<translation>Linie</translation></message>
<message><source>Definition points</source>
<translation>Definiční body</translation></message>
<message><source>The schema of version 1.5.0.2 was not available, so that version follows an amended draft. No portal has yet accepted a file from this plugin. Put yours through the trial check of the region's portal before you hand it in.</source>
<translation>Schéma verze 1.5.0.2 nebylo k dispozici, proto se tato verze řídí upraveným návrhem. Soubor z tohoto zásuvného modulu dosud žádný portál nepřijal. Před odevzdáním nechte svůj soubor projít zkušební kontrolou na portálu kraje.</translation></message>
<message><source>This is a pre-check, and passing is no promise of acceptance.</source>
<translation>Jde o předběžnou kontrolu a její splnění nezaručuje přijetí.</translation></message>
<message><source>ČÚZK's ZIP of XSD files. Its types and lists of values replace those that come with the plugin. Nothing is ever downloaded.</source>
<translation>ZIP se soubory XSD od ČÚZK. Jeho typy a číselníky nahradí ty, které jsou součástí zásuvného modulu. Nic se nikdy nestahuje.</translation></message>
<message><source>Newer schemas of JVF DTM</source>
<translation>Novější schémata JVF DTM</translation></message>
<message><source>{path} holds changes, not a state. Give STATE the download.</source>
<translation>{path} obsahuje změny, nikoli stav. Do STATE zadejte stažená data.</translation></message>
<message><source>{path} is from a newer release of the plugin. Update it.</source>
<translation>{path} pochází z novějšího vydání zásuvného modulu. Aktualizujte jej.</translation></message>
<message><source>{path} has no “{name}”. Choose a GeoPackage from krovak:importdtm, whose tables and fields have their first names.</source>
<translation>V {path} chybí „{name}“. Zvolte GeoPackage z nástroje krovak:importdtm, jehož tabulky a pole mají původní názvy.</translation></message>
<message><source>The table {table} of {path} is not in EPSG:5514. Import the map again.</source>
<translation>Tabulka {table} v {path} není v EPSG:5514. Importujte mapu znovu.</translation></message>
<message><source>{path} is no GeoPackage from krovak:importdtm, or it is damaged or locked. Choose the one in which you have edited the map.</source>
<translation>{path} není GeoPackage z nástroje krovak:importdtm, nebo je poškozený či zamčený. Zvolte ten, ve kterém jste mapu upravovali.</translation></message>
<message><source>{name} must be a whole number. Correct it.</source>
<translation>{name} musí být celé číslo. Opravte je.</translation></message>
<message><source>Its geometry is damaged, has arcs or is of another kind. Draw it again.</source>
<translation>Jeho geometrie je poškozená, obsahuje oblouky nebo je jiného druhu. Nakreslete jej znovu.</translation></message>
<message><source>New</source>
<translation>Nově</translation></message>
<message><source>Updated</source>
<translation>Změněno</translation></message>
<message><source>Deleted</source>
<translation>Smazáno</translation></message>
<message><source>Roads and utilities</source>
<translation>Dopravní a technická infrastruktura</translation></message>
<message><source>Others</source>
<translation>Ostatní</translation></message>
<message><source>Area of a change</source>
<translation>Oblast změny</translation></message>
<message><source>Extent of the download</source>
<translation>Obvod datové sady</translation></message>
<message><source>Area of complete base map</source>
<translation>Oblast kompletní ZPS</translation></message>
<message><source>Area of critical infrastructure</source>
<translation>Oblast kritické infrastruktury</translation></message>
<message><source>Type of object</source>
<translation>Typ objektu</translation></message>
<message><source>Name of the type</source>
<translation>Název typu</translation></message>
<message><source>Operation</source>
<translation>Operace</translation></message>
<message><source>Level of placement</source>
<translation>Úroveň umístění</translation></message>
<message><source>Downloaded</source>
<translation>Staženo</translation></message>
<message><source>it is shorter than what was written</source>
<translation>je kratší, než co bylo zapsáno</translation></message>
<message><source>The attribute “{name}” cannot become a field: its name is taken or odd, or the layer has {count} fields already. Check that the file is JVF DTM.</source>
<translation>Z atributu „{name}“ nelze vytvořit pole: jeho název je obsazený nebo neobvyklý, nebo už vrstva má {count} polí. Ověřte, že jde o soubor JVF DTM.</translation></message>
<message><source>Terrain model</source>
<translation>Model terénu</translation></message>
<message><source>Joins points into triangles that follow every breakline, within a boundary and around its holes. It names the points that stand out from their neighbours, and the places with two heights.
The result is a layer in which you can delete a wrong triangle. Contours, volumes and profiles read that layer.</source>
<translation>Spojí body do trojúhelníků, které dodrží každou terénní hranu, uvnitř hranice a kolem jejích otvorů. Uvede body, které vybočují z okolí, a místa se dvěma výškami.
Výsledkem je vrstva, ve které můžete chybný trojúhelník smazat. Z ní se počítají vrstevnice, kubatury a profily.</translation></message>
<message><source>Its codes say what is ground and what is an edge, and it gets the model.</source>
<translation>Její kódy určují, co je terén a co hrana, a model se do ní uloží.</translation></message>
<message><source>With heights in Z or in the field h. Without them, the job's.</source>
<translation>S výškami v Z nebo v poli h. Nejsou-li zadány, použijí se body zakázky.</translation></message>
<message><source>Breaklines</source>
<translation>Terénní hrany</translation></message>
<message><source>Edges of the ground, which no triangle crosses. A line without Z takes the heights of the points that it is drawn through.</source>
<translation>Povinné spojnice, které žádný trojúhelník nepřetne. Linie bez Z převezme výšky bodů, kterými prochází.</translation></message>
<message><source>Boundary of the model</source>
<translation>Hranice modelu</translation></message>
<message><source>Polygons, with holes for buildings or water. They need no heights.</source>
<translation>Polygony s otvory pro budovy nebo vodu. Výšky mít nemusí.</translation></message>
<message><source>Longest outer side (m)</source>
<translation>Nejdelší obvodová strana (m)</translation></message>
<message><source>Without a boundary, triangles with a longer outer side are taken off the rim.</source>
<translation>Není-li zadána hranice, odeberou se z okraje trojúhelníky s delší vnější stranou.</translation></message>
<message><source>Discard edits of the job's triangles</source>
<translation>Zahodit úpravy trojúhelníků zakázky</translation></message>
<message><source>Without it, the triangles that you deleted stay away.</source>
<translation>Bez této volby zůstanou smazané trojúhelníky smazané.</translation></message>
<message><source>Advised longest outer side (m)</source>
<translation>Doporučená nejdelší obvodová strana (m)</translation></message>
<message><source>You have added or reshaped these triangles, and a new model cannot keep them: {ids}. Draw the edges that you want as breaklines, and make the model with DISCARD_EDITS.</source>
<translation>Tyto trojúhelníky jste přidali nebo změnili a nový model je nemůže zachovat: {ids}. Požadované spojnice nakreslete jako terénní hrany a vytvořte model s volbou DISCARD_EDITS.</translation></message>
<message><source>You had deleted all the triangles of this ground. Set DISCARD_EDITS.</source>
<translation>Všechny trojúhelníky tohoto terénu jste dříve smazali. Zapněte DISCARD_EDITS.</translation></message>
<message><source>Triangles left out where you had deleted some: {count}.</source>
<translation>Trojúhelníky vynechané tam, kde jste je dříve smazali: {count}.</translation></message>
<message><source>MAX_SIDE cannot be negative.</source>
<translation>Hodnota MAX_SIDE nesmí být záporná.</translation></message>
<message><source>The model has a boundary, so MAX_SIDE was not used.</source>
<translation>Model má hranici, takže se hodnota MAX_SIDE nepoužila.</translation></message>
<message><source>Points that stand furthest from their neighbours</source>
<translation>Body, které nejvíce vybočují z okolí</translation></message>
<message><source>Height (m)</source>
<translation>Výška (m)</translation></message>
<message><source>Above its neighbours (m)</source>
<translation>Nad okolními body (m)</translation></message>
<message><source>A point is compared with the plane of its neighbours, and a vertex of a breakline with its two neighbours on that line. A wrong height of the target shows here.</source>
<translation>Bod se porovnává s rovinou okolních bodů, vrchol terénní hrany se svými dvěma sousedy na této hraně. Projeví se zde chybná výška cíle.</translation></message>
<message><source>Contours</source>
<translation>Vrstevnice</translation></message>
<message><source>Draws the contours of a terrain model as whole lines. Every fifth is an index contour, whose labels have their tops uphill.
The lines are exactly those of the triangles, and are not smoothed.</source>
<translation>Vykreslí vrstevnice modelu terénu jako souvislé linie. Každá pátá je zdůrazněná a její kóty směřují hlavou do kopce.
Linie přesně odpovídají trojúhelníkům a nevyhlazují se.</translation></message>
<message><source>It gets the contours, which join its site plan.</source>
<translation>Vrstevnice se do ní uloží a stanou se součástí jejího plánu.</translation></message>
<message><source>A layer of triangles with Z. Without it, the job's model.</source>
<translation>Vrstva trojúhelníků se Z. Není-li zadána, použije se model zakázky.</translation></message>
<message><source>Contour interval (m)</source>
<translation>Interval vrstevnic (m)</translation></message>
<message><source>The height between two lines.</source>
<translation>Výškový rozdíl sousedních vrstevnic.</translation></message>
<message><source>Intervals between index contours</source>
<translation>Počet intervalů mezi zdůrazněnými vrstevnicemi</translation></message>
<message><source>They are counted from the height 0.</source>
<translation>Počítají se od výšky 0.</translation></message>
<message><source>Lines with the higher ground on their left.</source>
<translation>Linie, které mají vyšší terén po levé straně.</translation></message>
<message><source>The ground lies between {low} and {high} m, where there is no contour. Make INTERVAL smaller.</source>
<translation>Terén leží mezi {low} a {high} m, kde není žádná vrstevnice. Zmenšete INTERVAL.</translation></message>
<message><source>Export a terrain model (LandXML, raster)</source>
<translation>Exportovat model terénu (LandXML, rastr)</translation></message>
<message><source>Writes the triangles as a LandXML surface for a designer or a machine, and their heights as a GeoTIFF.</source>
<translation>Zapíše trojúhelníky jako povrch LandXML pro projektanta nebo stavební stroj a jejich výšky jako GeoTIFF.</translation></message>
<message><source>Its terrain model is written.</source>
<translation>Zapíše se její model terénu.</translation></message>
<message><source>Cell size (m)</source>
<translation>Velikost buňky (m)</translation></message>
<message><source>For the raster. Without it, a round size is chosen.</source>
<translation>Pro rastr. Není-li zadána, zvolí se okrouhlá velikost.</translation></message>
<message><source>One surface, named after the file.</source>
<translation>Jeden povrch, pojmenovaný podle souboru.</translation></message>
<message><source>Raster of heights</source>
<translation>Rastr výšek</translation></message>
<message><source>Set OUTPUT, RASTER or both.</source>
<translation>Zadejte OUTPUT, RASTER, nebo obojí.</translation></message>
<message><source>No cell has its centre on the model. Make CELL_SIZE smaller.</source>
<translation>Žádná buňka nemá střed na modelu. Zmenšete CELL_SIZE.</translation></message>
<message><source>Points without a height, which were left out ({count}): {names}</source>
<translation>Body bez výšky, které byly vynechány ({count}): {names}</translation></message>
<message><source>Points with a height of exactly 0, which often means none, were used ({count}). Check them: {names}</source>
<translation>Byly použity body s výškou přesně 0, která často znamená, že výška chybí ({count}). Zkontrolujte je: {names}</translation></message>
<message><source>Points far from the rest were used ({count}). Check them: {names}</source>
<translation>Byly použity body ležící daleko od ostatních ({count}). Zkontrolujte je: {names}</translation></message>
<message><source>These lines have “no” in the field terrain, so they are no breaklines: {names}</source>
<translation>Tyto linie mají v poli terrain hodnotu „no“, proto nejsou terénními hranami: {names}</translation></message>
<message><source>{layer} has no polygon. Draw the boundary, or clear BOUNDARY.</source>
<translation>{layer} nemá žádný polygon. Nakreslete hranici, nebo vymažte BOUNDARY.</translation></message>
<message><source>{feature} is not a valid polygon. Mend it, as with “Fix geometries”.</source>
<translation>{feature} není platný polygon. Opravte jej, například nástrojem „Opravit geometrie“.</translation></message>
<message><source>A coordinate is not valid.</source>
<translation>Některá souřadnice není platná.</translation></message>
<message><source>Import a designer's surface (LandXML)</source>
<translation>Importovat povrch od projektanta (LandXML)</translation></message>
<message><source>Reads a surface of a LandXML file as a terrain model. The designer's triangles are kept as they are, and hidden ones are left out.</source>
<translation>Načte povrch ze souboru LandXML jako model terénu. Trojúhelníky projektanta zůstanou beze změny a skryté se vynechají.</translation></message>
<message><source>With one surface or several.</source>
<translation>S jedním povrchem nebo s několika.</translation></message>
<message><source>Surface</source>
<translation>Povrch</translation></message>
<message><source>Its name, to take only one of several.</source>
<translation>Její název, má-li se z několika použít jen jedna.</translation></message>
<message><source>By their codes, these points are not on the ground: {names}</source>
<translation>Podle svých kódů tyto body neleží na terénu: {names}</translation></message>
<message><source>Design points, and stations and control points without a code of the ground, were left out: {names}</source>
<translation>Byly vynechány projektované body a také stanoviska a dané body bez kódu terénu: {names}</translation></message>
<message><source>These points have a note that is no code, and were taken as ground: {names}</source>
<translation>Tyto body mají poznámku, která není kódem, a byly použity jako body terénu: {names}</translation></message>
<message><source>The job's drawing is older than its points, so its edges are in the wrong places. Run “Recompute all” (krovak:recomputejob) first.</source>
<translation>Kresba zakázky je starší než její body, takže hrany nejsou na správných místech. Nejprve spusťte „Přepočítat vše“ (krovak:recomputejob).</translation></message>
<message><source>Your edits of the contours were replaced. Undoing this step brings them back.</source>
<translation>Vaše úpravy vrstevnic byly nahrazeny. Vrácením tohoto kroku je obnovíte.</translation></message>
<message><source>Long profile and cross-sections</source>
<translation>Podélný profil a příčné řezy</translation></message>
<message><source>Cuts a terrain model along an imported axis or any line, and square to it at an interval. There is a point at every edge of the model, and a gap where it ends. An offset is positive to the right.
The drawing has the long profile above its datum, and then the sheets of cross-sections, as a PDF or a DXF.</source>
<translation>Vede řez modelem terénu po importované ose nebo libovolné linii a v daném intervalu kolmo k ní. Na každé hraně modelu je bod a tam, kde model končí, mezera. Kolmice je kladná vpravo.
Výkres v PDF nebo DXF obsahuje podélný profil nad srovnávací rovinou a za ním listy příčných řezů.</translation></message>
<message><source>The sheets as a PDF, or as a DXF in millimetres of paper.</source>
<translation>Listy jako PDF, nebo jako DXF v milimetrech papíru.</translation></message>
<message><source>If the ground does not fit the paper, a smaller one is taken.</source>
<translation>Nevejde-li se terén na papír, použije se menší.</translation></message>
<message><source>The triangles of a terrain model. Without them, the job's model.</source>
<translation>Trojúhelníky modelu terénu. Bez nich se použije model zakázky.</translation></message>
<message><source>Its terrain model is cut, and its name stands in the title block.</source>
<translation>Řezy se vedou jejím modelem terénu a její název se uvede v popisovém poli.</translation></message>
<message><source>Cross-sections lie at its multiples of the chainage, and at both ends.</source>
<translation>Příčné řezy leží ve staničeních, která jsou jeho násobky, a na obou koncích.</translation></message>
<message><source>Width to each side (m)</source>
<translation>Šířka na každou stranu (m)</translation></message>
<message><source>How far a cross-section reaches to the left and to the right.</source>
<translation>Jak daleko sahá příčný řez vlevo a vpravo.</translation></message>
<message><source>Cross-sections at the main points too</source>
<translation>Příčné řezy také v hlavních bodech</translation></message>
<message><source>Those of a plain line are its vertices.</source>
<translation>U obyčejné linie jsou to její lomové body.</translation></message>
<message><source>Scale of the profile's lengths, 1 to</source>
<translation>Měřítko délek profilu, 1 ku</translation></message>
<message><source>A long profile goes on over several sheets.</source>
<translation>Dlouhý profil pokračuje na dalších listech.</translation></message>
<message><source>Scale of the profile's heights, 1 to</source>
<translation>Měřítko výšek profilu, 1 ku</translation></message>
<message><source>Scale of the cross-sections, 1 to</source>
<translation>Měřítko příčných řezů, 1 ku</translation></message>
<message><source>The largest sheet that you can print.</source>
<translation>Největší list, který můžete vytisknout.</translation></message>
<message><source>Long profile</source>
<translation>Podélný profil</translation></message>
<message><source>The points of the ground on the axis.</source>
<translation>Body terénu v ose.</translation></message>
<message><source>The points of the ground in each section, from left to right.</source>
<translation>Body terénu v každém řezu, zleva doprava.</translation></message>
<message><source>WIDTH must be from 0.01 m to {limit} m.</source>
<translation>WIDTH musí být od 0,01 m do {limit} m.</translation></message>
<message><source>The axis lies wholly outside the model. Check where both lie, and their CRSs.</source>
<translation>Osa leží celá mimo model. Zkontrolujte polohu obou a jejich souřadnicové systémy.</translation></message>
<message><source>Profiles</source>
<translation>Profily</translation></message>
<message><source>From the offset (m)</source>
<translation>Od kolmice (m)</translation></message>
<message><source>To the offset (m)</source>
<translation>Po kolmici (m)</translation></message>
<message><source>as in the model</source>
<translation>podle modelu</translation></message>
<message><source>Axis {name}: the ground does not fit the paper at 1:{wanted}, so 1:{scale} was taken ({parameter}).</source>
<translation>Osa {name}: terén se v měřítku 1:{wanted} nevejde na papír, proto bylo použito 1:{scale} ({parameter}).</translation></message>
<message><source>A polygon with Z for each, with its mean height, its slope and its aspect.</source>
<translation>Pro každý jeden polygon se Z, s jeho střední výškou, sklonem a orientací svahu.</translation></message>
<message><source>Area on the slope (m²)</source>
<translation>Plocha po svahu (m²)</translation></message>
<message><source>Vertices</source>
<translation>Vrcholy</translation></message>
<message><source>Lowest height (m)</source>
<translation>Nejmenší výška (m)</translation></message>
<message><source>Greatest height (m)</source>
<translation>Největší výška (m)</translation></message>
<message><source>Volume of cut and fill</source>
<translation>Kubatura výkopů a násypů</translation></message>
<message><source>Computes the exact cut and fill between the new state of the ground and an older model or a level, as a whole or by areas. Fill is where the new state is higher. The protocol has a map, and states what the models do not cover.
For a heap or a pit that was measured once, give neither a model nor a level as the old state. Its base is then spanned over its outline.</source>
<translation>Vypočte přesný výkop a násyp mezi novým stavem terénu a starším modelem nebo vodorovnou rovinou, vcelku nebo po plochách. Násyp je tam, kde je nový stav výše. Protokol obsahuje mapu a uvádí, co modely nepokrývají.
U hromady nebo jámy zaměřené jen jednou nezadávejte jako původní stav model ani rovinu. Základna se pak proloží jejím obvodem.</translation></message>
<message><source>New state</source>
<translation>Nový stav</translation></message>
<message><source>Its terrain model is the new state, and it gets the report.</source>
<translation>Její model terénu je novým stavem a uloží se do ní protokol.</translation></message>
<message><source>Old state as a model</source>
<translation>Původní stav jako model</translation></message>
<message><source>The triangles of the ground as it was before.</source>
<translation>Trojúhelníky terénu, jaký byl předtím.</translation></message>
<message><source>Old state as a level (m)</source>
<translation>Původní stav jako rovina (m)</translation></message>
<message><source>The height of a horizontal plane. Ground above it counts as fill.</source>
<translation>Výška vodorovné roviny. Terén nad ní se počítá jako násyp.</translation></message>
<message><source>Areas to compute</source>
<translation>Plochy k výpočtu</translation></message>
<message><source>Polygons that each get their own result. For heaps, their outlines.</source>
<translation>Polygony, z nichž každý dostane vlastní výsledek. U hromad jejich obvody.</translation></message>
<message><source>Field with the names of the areas</source>
<translation>Pole s názvy ploch</translation></message>
<message><source>Without it, the field name or parcel, or else the feature's id.</source>
<translation>Bez něj pole name nebo parcel, jinak id prvku.</translation></message>
<message><source>Cut and fill</source>
<translation>Výkopy a násypy</translation></message>
<message><source>A feature for the cut and one for the fill of each area.</source>
<translation>Pro každou plochu jeden prvek výkopu a jeden prvek násypu.</translation></message>
<message><source>Not covered</source>
<translation>Nepokryto</translation></message>
<message><source>What lacks the new state or the old, and so has no volume.</source>
<translation>Místa, kde chybí nový nebo původní stav, a která proto nemají kubaturu.</translation></message>
<message><source>Cut (m³)</source>
<translation>Výkop (m³)</translation></message>
<message><source>Fill (m³)</source>
<translation>Násyp (m³)</translation></message>
<message><source>Not covered (m²)</source>
<translation>Nepokryto (m²)</translation></message>
<message><source>Cut</source>
<translation>Výkop</translation></message>
<message><source>Fill</source>
<translation>Násyp</translation></message>
<message><source>Fill less cut</source>
<translation>Násyp minus výkop</translation></message>
<message><source>Unchanged</source>
<translation>Beze změny</translation></message>
<message><source>Whole area</source>
<translation>Celá plocha</translation></message>
<message><source>Fill is where the new state is higher. The volumes are exact, and come from no grid.</source>
<translation>Násyp je tam, kde je nový stav výše. Objemy jsou určeny přesně z trojúhelníků, bez rastru.</translation></message>
<message><source>By areas</source>
<translation>Po plochách</translation></message>
<message><source>Fill less cut (m³)</source>
<translation>Rozdíl (m³)</translation></message>
<message><source>Cut (m²)</source>
<translation>Výkop (m²)</translation></message>
<message><source>Fill (m²)</source>
<translation>Násyp (m²)</translation></message>
<message><source>Whole area (m²)</source>
<translation>Celkem (m²)</translation></message>
<message><source>The dots mark the deepest cut and the highest fill.</source>
<translation>Tečky označují nejhlubší výkop a nejvyšší násyp.</translation></message>
<message><source>The new state, the old state and the areas have no ground in common, so there is no volume. Check where each of them lies, and its CRS.</source>
<translation>Nový stav, původní stav a plochy nemají žádné společné území, takže kubaturu nelze určit. Zkontrolujte jejich polohu a souřadnicové systémy.</translation></message>
<message><source>The cut is {cut} m³ and the fill is {fill} m³.</source>
<translation>Výkop je {cut} m³ a násyp {fill} m³.</translation></message>
<message><source>Old state</source>
<translation>Původní stav</translation></message>
<message><source>the job's model</source>
<translation>model zakázky</translation></message>
<message><source>Neither BASE nor LEVEL is set, so the base is spanned over the outline.</source>
<translation>Není zadáno BASE ani LEVEL, proto se základna proloží obvodem.</translation></message>
<message><source>a base spanned over the outline</source>
<translation>základna proložená obvodem</translation></message>
<message><source>LEVEL is a height in metres, and cannot be {level:g}.</source>
<translation>LEVEL je výška v metrech a nemůže být {level:g}.</translation></message>
<message><source>the level {height} m</source>
<translation>vodorovná rovina ve výšce {height} m</translation></message>
<message><source>These outlines of heaps overlap: {names}. Draw them apart, or as one.</source>
<translation>Tyto obvody hromad se překrývají: {names}. Nakreslete je odděleně, nebo jako jeden.</translation></message>
<message><source>These areas overlap: {names}. Each has its full volume, but the total counts their common ground once.</source>
<translation>Tyto plochy se překrývají: {names}. Každá má svou celou kubaturu, ale v součtu je společná část jen jednou.</translation></message>
<message><source>{layer} has no polygon. Draw one, or clear AREAS.</source>
<translation>{layer} nemá žádný polygon. Nakreslete jej, nebo vymažte AREAS.</translation></message>
<message><source>{feature} is a line that is not closed. Close it, or select only the closed lines and take the selected features.</source>
<translation>{feature} je neuzavřená linie. Uzavřete ji, nebo vyberte jen uzavřené linie a použijte vybrané prvky.</translation></message>
<message><source>Use the official routes in this project</source>
<translation>Použít v tomto projektu zpřesněnou transformaci</translation></message>
<message><source>Makes QGIS itself transform S-JTSK by the official routes, within 5 mm: on the canvas, for GPS positions and rasters, and in every other algorithm. Run it once for a project, and again after adding a layer in an unusual CRS.
It can also set the default for new projects, and undo either. The log says how far QGIS was from the official result, and how far it is now.</source>
<translation>Zajistí, že sám QGIS převádí S-JTSK zpřesněnou transformací, s odchylkou do 5 mm: v mapovém okně, u poloh z GPS a rastrů i ve všech ostatních algoritmech. Spusťte jednou pro každý projekt a znovu po přidání vrstvy v neobvyklém SRS.
Umí také změnit výchozí nastavení pro nové projekty a obojí vrátit zpět. Záznam uvede, o kolik se QGIS lišil od oficiálního výsledku a o kolik se liší nyní.</translation></message>
<message><source>Also for new projects</source>
<translation>Také pro nové projekty</translation></message>
<message><source>Changes the defaults of your QGIS profile too.</source>
<translation>Změní i výchozí nastavení vašeho profilu QGIS.</translation></message>
<message><source>Undo</source>
<translation>Vrátit zpět</translation></message>
<message><source>Takes the routes out again and restores the transformations that you had.</source>
<translation>Zpřesněnou transformaci opět odebere a obnoví vaše dřívější transformace.</translation></message>
<message><source>Whose route serves within 5 km of the Czech-Slovak border. Both countries are covered.</source>
<translation>Stát, jehož transformace se použije do 5 km od česko-slovenské hranice. Pokryty jsou oba státy.</translation></message>
<message><source>Largest error before (m)</source>
<translation>Největší chyba před změnou (m)</translation></message>
<message><source>Largest error after (m)</source>
<translation>Největší chyba po změně (m)</translation></message>
<message><source>There is no project to act on. Open one, or set NEW_PROJECTS.</source>
<translation>Není otevřen žádný projekt. Otevřete jej, nebo zapněte NEW_PROJECTS.</translation></message>
<message><source>Operations taken out: {count}. Your former ones are back.</source>
<translation>Počet odebraných operací: {count}. Vaše dřívější operace byly obnoveny.</translation></message>
<message><source>Layers with Y and X in the other order than their CRS, which QGIS draws hundreds of kilometres off: {names}. Reproject them with krovak:reproject.</source>
<translation>Vrstvy s opačným pořadím Y a X, než má jejich SRS; QGIS je kreslí o stovky kilometrů jinde: {names}. Transformujte je pomocí krovak:reproject.</translation></message>
<message><source>This QGIS does not run the derived grid {path} as it should. Nothing was changed.</source>
<translation>Tato instalace QGIS nepracuje s odvozenou mřížkou {path} správně. Nic nebylo změněno.</translation></message>
<message><source>Operations registered: {count}, with the grid {path}.</source>
<translation>Počet zaregistrovaných operací: {count}, s mřížkou {path}.</translation></message>
<message><source>WGS 84 is taken as ETRS89, and heights as 400 m. Save the project to keep this.</source>
<translation>WGS 84 se považuje za ETRS89 a předpokládá se výška 400 m. Nastavení zachováte uložením projektu.</translation></message>
<message><source>From WGS 84 to S-JTSK in the project's area, QGIS was {mean:.3f} m from the official result on average and {worst:.3f} m at worst. Now it is {new_mean:.4f} m and {new_worst:.4f} m.</source>
<translation>Při převodu z WGS 84 do S-JTSK na území projektu se QGIS lišil od oficiálního výsledku průměrně o {mean:.3f} m a nejvýše o {worst:.3f} m. Nyní je to {new_mean:.4f} m a {new_worst:.4f} m.</translation></message>
<message><source>Grid</source>
<translation>Mřížka</translation></message>
<message><source>The Slovak and the Czech shift grid, the Czech quasigeoid, and the Slovak ones for Bpv and EVRF2007.</source>
<translation>Slovenská a česká mřížka posunů, český kvazigeoid a slovenské kvazigeoidy pro Bpv a EVRF2007.</translation></message>
<message><source>Without it, the whole grid.</source>
<translation>Není-li zadán, použije se celá mřížka.</translation></message>
<message><source>Official grid as points</source>
<translation>Oficiální mřížka jako body</translation></message>
<message><source>Shows an official grid as a styled point layer. Shifts are arrows, with dY and dX of the newer realisation less S-JTSK, in metres. Quasigeoids are coloured by their height, which is in the field h.
“JTSK03 - JTSK” with a spacing of 1000 m gives a table like the Slovak conversion table.</source>
<translation>Zobrazí oficiální mřížku jako bodovou vrstvu se stylem. Posuny jsou znázorněny šipkami, dY a dX jsou rozdíly novější realizace minus S-JTSK v metrech. Kvazigeoidy jsou obarveny podle výšky, která je v poli h.
„JTSK03 - JTSK“ s krokem 1000 m dá tabulku podobnou slovenské převodní tabulce.</translation></message>
<message><source>Spacing (m)</source>
<translation>Krok (m)</translation></message>
<message><source>Without it, the grid's own nodes.</source>
<translation>Není-li zadán, použijí se vlastní uzly mřížky.</translation></message>
<message><source>Grid points</source>
<translation>Body mřížky</translation></message>
<message><source>Points in EPSG:5514.</source>
<translation>Body v EPSG:5514.</translation></message>
<message><source>dY and dX leave out the 5 000 000 m of S-JTSK/05.</source>
<translation>dY a dX nezahrnují konstantu 5 000 000 m systému S-JTSK/05.</translation></message>
<message><source>Official grid or length distortion as a raster</source>
<translation>Oficiální mřížka nebo délkové zkreslení jako rastr</translation></message>
<message><source>Makes a raster in S-JTSK of an official grid, or of the Křovák projection's length distortion in cm/km. A shift grid has three bands: length, dY and dX, in metres. A quasigeoid has its height.</source>
<translation>Vytvoří v S-JTSK rastr oficiální mřížky nebo délkového zkreslení Křovákova zobrazení v cm/km. Mřížka posunů má tři pásma: velikost posunu, dY a dX v metrech. U kvazigeoidu je to jeho výška.</translation></message>
<message><source>The size of a pixel.</source>
<translation>Velikost pixelu.</translation></message>
<message><source>Grid raster</source>
<translation>Rastr mřížky</translation></message>
<message><source>Install official grids</source>
<translation>Nainstalovat oficiální mřížky</translation></message>
<message><source>Puts the five official Czech and Slovak grids (1.6 MB) into your QGIS profile. Run it once, when another algorithm says that a grid is missing.
They are downloaded from cdn.proj.org, or taken from a folder or ZIP. Each is checked against its published checksum before anything is replaced.</source>
<translation>Uloží pět oficiálních českých a slovenských mřížek (1,6 MB) do vašeho profilu QGIS. Spusťte jednou, když jiný algoritmus ohlásí chybějící mřížku.
Mřížky se stáhnou z cdn.proj.org, nebo se převezmou ze složky či ZIPu. Než se cokoli nahradí, každá se ověří podle zveřejněného kontrolního součtu.</translation></message>
<message><source>Folder or ZIP with the grids</source>
<translation>Složka nebo ZIP s mřížkami</translation></message>
<message><source>Leave it empty to download. To choose a folder, pick any grid in it.</source>
<translation>Chcete-li mřížky stáhnout, ponechte prázdné. Složku zvolíte výběrem kterékoli mřížky v ní.</translation></message>
<message><source>Folder of the installed grids</source>
<translation>Složka nainstalovaných mřížek</translation></message>
<message><source>Installed: {path}</source>
<translation>Nainstalováno: {path}</translation></message>
<message><source>KROVAK_GRIDS is set, so grids are read from {folder} alone. Unset it to use those in the profile.</source>
<translation>Je nastavena proměnná KROVAK_GRIDS, mřížky se proto čtou jen ze složky {folder}. Chcete-li použít mřížky z profilu, zrušte ji.</translation></message>
<message><source>Still missing: {names}</source>
<translation>Stále chybí: {names}</translation></message>
<message><source>All five grids are ready.</source>
<translation>Všech pět mřížek je připraveno.</translation></message>
<message><source>{url} could not be downloaded: {cause}. Check the connection and QGIS's proxy settings, or download the grids elsewhere and set SOURCE. Nothing was installed.</source>
<translation>Nepodařilo se stáhnout {url}: {cause}. Zkontrolujte připojení a nastavení proxy v QGIS, nebo mřížky stáhněte jinde a nastavte SOURCE. Nic nebylo nainstalováno.</translation></message>
<message><source>Reproject layer (official routes)</source>
<translation>Transformovat vrstvu (zpřesněná transformace)</translation></message>
<message><source>Reprojects a vector layer between ETRS89 and S-JTSK as the Czech and Slovak state services do, and converts its heights. Use it in place of QGIS's own reprojection, which is metres off. Any other CRS is reached through ETRS89.
A feature that cannot be transformed stops the run, unless you ask for the rejected features. The log names the route and its accuracy.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Transformuje vektorovou vrstvu mezi ETRS89 a S-JTSK stejně jako české a slovenské státní služby a převede její výšky. Použijte místo vlastní transformace QGIS, která má chybu v řádu metrů. Ostatní SRS se převádějí přes ETRS89.
Prvek, který nelze transformovat, výpočet zastaví, pokud nezadáte výstup odmítnutých prvků. Záznam uvede použitou transformaci a její přesnost.
Tento program není schválen ČÚZK pro práce v katastru.</translation></message>
<message><source>Reprojected</source>
<translation>Transformováno</translation></message>
<message><source>Rejected features</source>
<translation>Odmítnuté prvky</translation></message>
<message><source>Takes the features that cannot be transformed, unchanged and with a reason.</source>
<translation>Převezme prvky, které nelze transformovat, beze změny a se zdůvodněním.</translation></message>
<message><source>Transformed features</source>
<translation>Transformované prvky</translation></message>
<message><source>The first is feature {id}.</source>
<translation>První je prvek {id}.</translation></message>
<message><source>Vertices with Z = 0, which often stands for no height, were converted like the rest: {count}.</source>
<translation>Vrcholy se Z = 0, což často znamená chybějící výšku, byly převedeny jako ostatní: {count}.</translation></message>
<message><source>Features of {layer} that cannot be transformed: {count} of {total}.</source>
<translation>Počet prvků vrstvy {layer}, které nelze transformovat: {count} z {total}.</translation></message>
<message><source>To go on without them, set the output REJECTED.</source>
<translation>Chcete-li pokračovat bez nich, nastavte výstup REJECTED.</translation></message>
<message><source>Only the layer {layer} was taken. Its file also holds {others}. To reproject all of them, run krovak:reprojectdataset.</source>
<translation>Použita byla jen vrstva {layer}. Její soubor obsahuje také {others}. Chcete-li transformovat všechny, spusťte krovak:reprojectdataset.</translation></message>
<message><source>{layer} is a drawing, and loses its look here: texts become points, colours are lost, and arcs and blocks become plain lines. To keep a DXF whole, run krovak:reprojectdataset.</source>
<translation>{layer} je výkres a zde přijde o svůj vzhled: z textů budou body, barvy se ztratí a z oblouků a bloků budou prosté čáry. Chcete-li zachovat celý DXF, spusťte krovak:reprojectdataset.</translation></message>
<message><source>{layer} is a table without geometry. For coordinates in columns, run “Convert coordinate list” (krovak:convertpoints).</source>
<translation>{layer} je tabulka bez geometrie. Pro souřadnice ve sloupcích spusťte „Převést seznam souřadnic“ (krovak:convertpoints).</translation></message>
<message><source>{layer} is a table without geometry, so it was copied as it is.</source>
<translation>{layer} je tabulka bez geometrie, a byla proto zkopírována beze změny.</translation></message>
<message><source>Heights are needed, but the layer {layer} is 2D: it has no Z. Give it Z values (“Set Z value”), or leave both height systems at “none”.</source>
<translation>Jsou potřeba výšky, ale vrstva {layer} je 2D: nemá Z. Doplňte jí hodnoty Z („Nastavit hodnotu Z“), nebo u obou výškových systémů ponechte „žádné“.</translation></message>
<message><source>Reproject point cloud (official routes)</source>
<translation>Transformovat mračno bodů (zpřesněná transformace)</translation></message>
<message><source>Reprojects a laser scan or a drone's point cloud by the official routes, and converts its heights, such as ellipsoidal ones to Bpv. Classes, colours, times and all other values of the points stay as they are.
LAS works everywhere. LAZ needs a QGIS with the PDAL tools, 3.32 or later.
ČÚZK's tiles name no CRS. For them, set the source CRS to EPSG:5514.</source>
<translation>Převede laserový sken nebo mračno bodů z dronu zpřesněnou transformací a přepočte jeho výšky, například elipsoidické na Bpv. Třídy, barvy, časy a všechny ostatní hodnoty bodů zůstanou beze změny.
LAS funguje všude. LAZ vyžaduje QGIS s nástroji PDAL, verze 3.32 nebo novější.
Dlaždice ČÚZK žádný SRS neuvádějí. Nastavte pro ně zdrojový SRS EPSG:5514.</translation></message>
<message><source>Point cloud</source>
<translation>Mračno bodů</translation></message>
<message><source>A LAS file of version 1.0 to 1.4, or a LAZ.</source>
<translation>Soubor LAS verze 1.0 až 1.4, nebo LAZ.</translation></message>
<message><source>Whose route to use. “auto” takes that of the first point for the whole cloud.</source>
<translation>Stát, jehož transformace se použije. „automaticky“ zvolí pro celé mračno stát prvního bodu.</translation></message>
<message><source>The same points in the same order, as LAS or LAZ.</source>
<translation>Tytéž body ve stejném pořadí, jako LAS nebo LAZ.</translation></message>
<message><source>Transformed points</source>
<translation>Transformované body</translation></message>
<message><source>{path} is of a LAS format that names its CRS by an EPSG code, and {crs} has none. Choose a TARGET_CRS that has one, such as EPSG:5514.</source>
<translation>Soubor {path} je ve formátu LAS, který uvádí SRS kódem EPSG, a {crs} žádný nemá. Zvolte TARGET_CRS, který jej má, například EPSG:5514.</translation></message>
<message><source>{path} is a packed cloud (LAZ), and this QGIS has no PDAL tools to unpack or pack one. They come with most builds of QGIS 3.32 and later.</source>
<translation>{path} je komprimované mračno (LAZ) a tento QGIS nemá nástroje PDAL, které je umějí rozbalit či zabalit. Obsahuje je většina sestavení QGIS 3.32 a novějších.</translation></message>
<message><source>Convert it to LAS first, with LASzip or PDAL.</source>
<translation>Nejprve je převeďte na LAS programem LASzip nebo PDAL.</translation></message>
<message><source>End the name of the output in .las.</source>
<translation>Název výstupu zakončete příponou .las.</translation></message>
<message><source>PDAL could not unpack or pack {path}. Check the free space and that the file is whole, or work with LAS files. {cause}</source>
<translation>PDAL nedokázal rozbalit nebo zabalit {path}. Zkontrolujte volné místo a zda je soubor celý, nebo pracujte se soubory LAS. {cause}</translation></message>
<message><source>The PDAL tools of this QGIS have dropped the extra values of the points of {path}: {count} bytes of each. To keep them, work with LAS files.</source>
<translation>Nástroje PDAL v tomto QGIS vypustily doplňkové hodnoty bodů souboru {path}; bajtů u každého bodu: {count}. Chcete-li je zachovat, pracujte se soubory LAS.</translation></message>
<message><source>{path}: a cloud is written as plain LAS or LAZ. End the name in .las or .laz, without .copc.</source>
<translation>{path}: mračno se zapisuje jako běžný LAS nebo LAZ. Název zakončete příponou .las nebo .laz, bez .copc.</translation></message>
<message><source>Set SOURCE_CRS to the one that its numbers are in.</source>
<translation>Nastavte SOURCE_CRS na systém, ve kterém jsou jeho souřadnice.</translation></message>
<message><source>{path} names no CRS.</source>
<translation>Soubor {path} neuvádí žádný SRS.</translation></message>
<message><source>{path}, point {number}:</source>
<translation>{path}, bod {number}:</translation></message>
<message><source>It looks like S-JTSK with swapped axes or wrong signs. Export the cloud again as (-Y, -X).</source>
<translation>Vypadá to na S-JTSK s prohozenými osami nebo chybnými znaménky. Exportujte mračno znovu jako (-Y, -X).</translation></message>
<message><source>{path} says that its heights are {system}.</source>
<translation>Soubor {path} uvádí, že jeho výšky jsou v systému {system}.</translation></message>
<message><source>To convert them, set SOURCE_HEIGHT too.</source>
<translation>Chcete-li je převést, nastavte také SOURCE_HEIGHT.</translation></message>
<message><source>They were taken as {system}. Check SOURCE_HEIGHT.</source>
<translation>Byly brány jako {system}. Zkontrolujte SOURCE_HEIGHT.</translation></message>
<message><source>{path} starts within 5 km of the Czech-Slovak border, where the two routes differ by 3 to 12 cm. All of it took the route of {country}. If that is the wrong one, set COUNTRY.</source>
<translation>Mračno {path} začíná do 5 km od česko-slovenské hranice, kde se obě transformace liší o 3 až 12 cm. Celé bylo převedeno transformací státu {country}. Není-li to správně, nastavte COUNTRY.</translation></message>
<message><source>{path} is older than the new cloud, but QGIS and other programs take it for its index and would show the old points. Delete or rename it.</source>
<translation>Soubor {path} je starší než nové mračno, ale QGIS a jiné programy jej považují za jeho index a zobrazily by staré body. Smažte jej nebo přejmenujte.</translation></message>
<message><source>Reproject GeoPackage, DXF or folder</source>
<translation>Transformovat GeoPackage, DXF nebo složku</translation></message>
<message><source>Makes the same dataset in another CRS, by the official routes. A GeoPackage keeps all its tables, keys, relations and styles. A DXF keeps its layers, texts, blocks and arcs. In a folder, vectors, rasters and point clouds are converted, and other files are copied.
The input is never changed. A table says what became of each file and layer.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Vytvoří tatáž data v jiném souřadnicovém systému oficiální transformací. GeoPackage si ponechá všechny tabulky, klíče, relace a styly. DXF si ponechá hladiny, texty, bloky a oblouky. Ve složce se převedou vektory, rastry a mračna bodů a ostatní soubory se zkopírují.
Vstup se nikdy nemění. Tabulka uvádí, co se stalo s každým souborem a vrstvou.
Tento program není schválen ČÚZK pro práce v katastru.</translation></message>
<message><source>The CRS of data that name none, such as a DXF. If all data name one, it replaces theirs.</source>
<translation>Souřadnicový systém dat, která žádný neuvádějí, například DXF. Uvádějí-li jej všechna data, nahradí ten jejich.</translation></message>
<message><source>GeoPackage or DXF</source>
<translation>GeoPackage nebo DXF</translation></message>
<message><source>The path of a folder may stand here too.</source>
<translation>Lze zadat i cestu ke složce.</translation></message>
<message><source>Or a whole folder</source>
<translation>Nebo celá složka</translation></message>
<message><source>With all its subfolders.</source>
<translation>Se všemi podsložkami.</translation></message>
<message><source>Reprojected file or folder</source>
<translation>Transformovaný soubor nebo složka</translation></message>
<message><source>Of the same kind as the input. For a folder, type its name.</source>
<translation>Stejného druhu jako vstup. Název složky napište.</translation></message>
<message><source>All files (*)</source>
<translation>Všechny soubory (*)</translation></message>
<message><source>Converted files</source>
<translation>Převedené soubory</translation></message>
<message><source>A table of what became of each file and layer.</source>
<translation>Tabulka toho, co se stalo s každým souborem a vrstvou.</translation></message>
<message><source>Converted layers</source>
<translation>Převedené vrstvy</translation></message>
<message><source>Files that failed</source>
<translation>Soubory s chybou</translation></message>
<message><source>converted</source>
<translation>převedeno</translation></message>
<message><source>copied</source>
<translation>zkopírováno</translation></message>
<message><source>copied, not converted</source>
<translation>zkopírováno bez převodu</translation></message>
<message><source>omitted</source>
<translation>vynecháno</translation></message>
<message><source>not written</source>
<translation>chyba, nezapsáno</translation></message>
<message><source>A whole dataset cannot be made geocentric. Reproject its layers one by one with krovak:reproject.</source>
<translation>Celou datovou sadu nelze převést do geocentrických souřadnic. Transformujte její vrstvy po jedné nástrojem krovak:reproject.</translation></message>
<message><source>{name} says that it is in {crs}, but was taken as {given}, as SOURCE_CRS asks.</source>
<translation>{name} uvádí souřadnicový systém {crs}, ale použit byl {given}, jak určuje SOURCE_CRS.</translation></message>
<message><source>{name} was taken in its own CRS, {crs}. SOURCE_CRS served only the data that name none.</source>
<translation>Pro {name} byl použit vlastní souřadnicový systém {crs}. SOURCE_CRS platí jen pro data, která žádný neuvádějí.</translation></message>
<message><source>It has no Z, so only positions were converted.</source>
<translation>Nemá Z, proto byla převedena jen poloha.</translation></message>
<message><source>The format of {name} cannot hold {crs}. Choose another target CRS, or save the data as a GeoPackage first.</source>
<translation>Formát souboru {name} neumí uložit {crs}. Zvolte jiný cílový souřadnicový systém, nebo data nejprve uložte jako GeoPackage.</translation></message>
<message><source>{name}, feature {id}</source>
<translation>{name}, prvek {id}</translation></message>
<message><source>It was in the target CRS already.</source>
<translation>Data už v cílovém souřadnicovém systému byla.</translation></message>
<message><source>{name} is a raster, which cannot be warped with an epoch. Convert it apart, without EPOCH.</source>
<translation>{name} je rastr a ten nelze transformovat s epochou. Převeďte jej zvlášť a EPOCH nezadávejte.</translation></message>
<message><source>It is now the GeoTIFF {name}.</source>
<translation>Nyní je to GeoTIFF {name}.</translation></message>
<message><source>Its values were converted as heights.</source>
<translation>Jeho hodnoty byly převedeny jako výšky.</translation></message>
<message><source>GDAL cannot read or place this raster, so it is still in its old CRS.</source>
<translation>GDAL tento rastr neumí přečíst nebo umístit, proto zůstal ve starém souřadnicovém systému.</translation></message>
<message><source>It is now the plain LAZ {name}.</source>
<translation>Nyní je to obyčejný LAZ {name}.</translation></message>
<message><source>One of the folders {input} and {output} lies in the other. Choose an output folder beside the input.</source>
<translation>Jedna ze složek {input} a {output} leží v druhé. Zvolte výstupní složku vedle vstupní.</translation></message>
<message><source>It is a link that leads nowhere or in a circle, or it is no file.</source>
<translation>Je to odkaz, který nikam nevede nebo vede do kruhu, anebo to není soubor.</translation></message>
<message><source>It belongs to {name}.</source>
<translation>Patří k souboru {name}.</translation></message>
<message><source>It fits only the old data, and is not needed.</source>
<translation>Odpovídá jen starým datům a není potřeba.</translation></message>
<message><source>A converted file has taken its name.</source>
<translation>Jeho název dostal převedený soubor.</translation></message>
<message><source>Any coordinates in it are still the old ones.</source>
<translation>Případné souřadnice v něm zůstaly staré.</translation></message>
<message><source>A job stays in its own CRS. Reproject its layer of points with krovak:reproject.</source>
<translation>Zakázka zůstává ve svém souřadnicovém systému. Její vrstvu bodů transformujte nástrojem krovak:reproject.</translation></message>
<message><source>{name} cannot be read as a GeoPackage: {cause}. Get a whole copy of it.</source>
<translation>{name} nelze přečíst jako GeoPackage: {cause}. Opatřete si úplnou kopii.</translation></message>
<message><source>This view does not simply show a converted table. Check its SQL and its CRS.</source>
<translation>Tento pohled nezobrazuje přímo převedenou tabulku. Zkontrolujte jeho SQL a souřadnicový systém.</translation></message>
<message><source>Its SQL works with lengths or areas, and the unit of the coordinates has changed. Check its results.</source>
<translation>Jeho SQL pracuje s délkami nebo plochami a jednotka souřadnic se změnila. Zkontrolujte jeho výsledky.</translation></message>
<message><source>The file does not register its geometry column {name}.</source>
<translation>Sloupec geometrie {name} není v souboru zaregistrován.</translation></message>
<message><source>Tiles stay in their own CRS. Warp a raster with krovak:reprojectraster.</source>
<translation>Dlaždice zůstávají ve svém souřadnicovém systému. Rastr transformujte nástrojem krovak:reprojectraster.</translation></message>
<message><source>it cannot be opened again</source>
<translation>nelze jej znovu otevřít</translation></message>
<message><source>{path} cannot be read just now: {cause}. Close it in other programs. After a crash, open it once in QGIS.</source>
<translation>{path} teď nelze přečíst: {cause}. Zavřete jej v ostatních programech. Po pádu programu jej jednou otevřete v QGIS.</translation></message>
<message><source>{feature}: its geometry is damaged, or of a kind that GeoPackage does not have. Mend or delete it.</source>
<translation>{feature}: geometrie je poškozená, nebo je druhu, který GeoPackage nezná. Prvek opravte nebo smažte.</translation></message>
<message><source>This format is always in WGS 84.</source>
<translation>Tento formát je vždy ve WGS 84.</translation></message>
<message><source>An archive is not opened. Unpack it first if it holds map data.</source>
<translation>Archiv se neotevírá. Obsahuje-li mapová data, nejprve jej rozbalte.</translation></message>
<message><source>This format is not converted, so its coordinates are still the old ones.</source>
<translation>Tento formát se nepřevádí, jeho souřadnice proto zůstaly staré.</translation></message>
<message><source>A QGIS project or layer definition keeps the old CRS and path of each layer, and would draw the new data in the wrong place. Add the layers anew, or set their CRS in it.</source>
<translation>Projekt QGIS nebo definice vrstvy si u každé vrstvy pamatuje starý souřadnicový systém a cestu, a nová data by kreslil na špatné místo. Přidejte vrstvy znovu, nebo jim v něm souřadnicový systém nastavte.</translation></message>
<message><source>A style has sizes in map units, and the unit has changed. Set them anew.</source>
<translation>Styl má velikosti v mapových jednotkách a jednotka se změnila. Nastavte je znovu.</translation></message>
<message><source>A style or its metadata hold the old CRS, an extent or the positions of labels. Those were not changed.</source>
<translation>Styl nebo jeho metadata obsahují starý souřadnicový systém, rozsah nebo polohy popisků. Ty se nezměnily.</translation></message>
<message><source>it has several geometry columns</source>
<translation>má více sloupců geometrie</translation></message>
<message><source>GDAL wrote it anew, so only its fields, values and geometries are sure to stay.</source>
<translation>GDAL soubor zapsal znovu, jistě proto zůstala jen pole, hodnoty a geometrie.</translation></message>
<message><source>it does not read back as it was written</source>
<translation>po přečtení se liší od toho, co bylo zapsáno</translation></message>
<message><source>{name} cannot be written again in its format: {cause}. Save it as a GeoPackage first.</source>
<translation>{name} nelze znovu zapsat v jeho formátu: {cause}. Nejprve jej uložte jako GeoPackage.</translation></message>
<message><source>OUTPUT is not set. Type the name of the result.</source>
<translation>Chybí OUTPUT. Napište název výsledku.</translation></message>
<message><source>Nothing in {name} could be converted.</source>
<translation>V {name} se nepodařilo nic převést.</translation></message>
<message><source>{path} is a table, but the result is a whole file. Give OUTPUT a file's name, or write one table with krovak:reproject.</source>
<translation>{path} je tabulka, ale výsledkem je celý soubor. Zadejte do OUTPUT název souboru, nebo zapište jednu tabulku nástrojem krovak:reproject.</translation></message>
<message><source>{name} is no GeoPackage, DXF or folder. Choose the folder that it is in, or reproject it with krovak:reproject.</source>
<translation>{name} není GeoPackage, DXF ani složka. Zvolte složku, ve které leží, nebo jej transformujte nástrojem krovak:reproject.</translation></message>
<message><source>The layer {layer} has unsaved edits, which are not in the result. Save them and run again.</source>
<translation>Vrstva {layer} má neuložené změny, které ve výsledku nejsou. Uložte je a spusťte převod znovu.</translation></message>
<message><source>Converted layers: {count}.</source>
<translation>Převedené vrstvy: {count}.</translation></message>
<message><source>Files that failed and were not written ({count}): {names}.</source>
<translation>Soubory, které se nepodařilo převést a nebyly zapsány ({count}): {names}.</translation></message>
<message><source>{name} is a drawing, whose circles, texts and blocks cannot be in degrees. In place of {crs}, choose a CRS in metres, such as EPSG:5514 or EPSG:25833.</source>
<translation>{name} je výkres, jehož kružnice, texty a bloky nemohou být ve stupních. Místo {crs} zvolte systém v metrech, například EPSG:5514 nebo EPSG:25833.</translation></message>
<message><source>It lies near the origin, so it is in a local system. Place it on the map first.</source>
<translation>Leží u počátku, je tedy v místní soustavě. Nejprve výkres umístěte do mapy.</translation></message>
<message><source>The drawing has S-JTSK as {form}, while {crs} needs (-Y, -X). Turn or mirror it in your CAD program first.</source>
<translation>Výkres má S-JTSK ve tvaru {form}, ale {crs} vyžaduje (-Y, -X). Nejprve jej v programu CAD otočte nebo ozrcadlete.</translation></message>
<message><source>{name} lacks its .shx file. Get a whole copy of it.</source>
<translation>K souboru {name} chybí soubor .shx. Opatřete si úplnou kopii.</translation></message>
<message><source>Reproject raster (official routes)</source>
<translation>Transformovat rastr (zpřesněná transformace)</translation></message>
<message><source>Warps an orthophoto, a scan or a terrain model by the official routes, within 5 mm of the vector result. For a terrain model it also converts the heights, such as a drone's ellipsoidal ones to Bpv.</source>
<translation>Převede ortofoto, sken nebo model terénu zpřesněnou transformací, s odchylkou do 5 mm od vektorového výsledku. U modelu terénu převede také výšky, například elipsoidické výšky z dronu do Bpv.</translation></message>
<message><source>Input raster</source>
<translation>Vstupní rastr</translation></message>
<message><source>A raster file that GDAL reads.</source>
<translation>Rastrový soubor, který umí číst GDAL.</translation></message>
<message><source>Resampling</source>
<translation>Převzorkování</translation></message>
<message><source>“nearest” keeps the values; “bilinear” suits terrain and “cubic” photographs.</source>
<translation>„nejbližší soused“ zachová hodnoty; „bilineární“ se hodí pro terén a „kubické“ pro snímky.</translation></message>
<message><source>Pixel size</source>
<translation>Velikost pixelu</translation></message>
<message><source>In the target CRS's units. Without it, about that of the input.</source>
<translation>V jednotkách cílového SRS. Není-li zadána, je přibližně stejná jako na vstupu.</translation></message>
<message><source>Compression</source>
<translation>Komprese</translation></message>
<message><source>“auto” follows the input. JPEG is the smallest for photographs, and the only one that changes the values.</source>
<translation>„automaticky“ se řídí vstupem. JPEG je pro snímky nejúspornější a jako jediný mění hodnoty.</translation></message>
<message><source>Build overviews</source>
<translation>Vytvořit náhledy (pyramidy)</translation></message>
<message><source>A large raster then draws quickly at any scale, and grows by a third.</source>
<translation>Velký rastr se pak rychle vykreslí v každém měřítku a zvětší se o třetinu.</translation></message>
<message><source>INPUT must be a raster file. Export a web layer to a file first.</source>
<translation>INPUT musí být rastrový soubor. Webovou vrstvu nejprve exportujte do souboru.</translation></message>
<message><source>Compression: {name}</source>
<translation>Komprese: {name}</translation></message>
<message><source>Rasters cannot be warped from or to {crs}. Use EPSG:5514.</source>
<translation>Rastry nelze transformovat ze systému {crs} ani do něj. Použijte EPSG:5514.</translation></message>
<message><source>About {share:.0f} % of the raster lies beyond the official routes, and is metres off there.</source>
<translation>Asi {share:.0f} % rastru leží mimo oblast zpřesněné transformace; chyba je tam v řádu metrů.</translation></message>
<message><source>RESOLUTION must be positive, and give 1 to {limit:.0f} pixels. It is in the target CRS's units.</source>
<translation>RESOLUTION musí být kladné a dávat 1 až {limit:.0f} pixelů. Zadává se v jednotkách cílového SRS.</translation></message>
<message><source>{layer} has a palette, so its values are no heights. Set both height systems to “none”.</source>
<translation>{layer} má paletu, takže hodnoty nejsou výšky. Nastavte oba výškové systémy na „žádné“.</translation></message>
<message><source>{layer} has a palette, in which “{chosen}” would invent colours, so “{kept}” was used. To blend them, run “PCT to RGB” first.</source>
<translation>{layer} má paletu, v níž by metoda „{chosen}“ vytvořila cizí barvy, proto byla použita „{kept}“. Chcete-li barvy mísit, spusťte nejprve „PCT na RGB“.</translation></message>
<message><source>A raster can be warped with one no-data value only. Merge them into one first.</source>
<translation>Rastr lze transformovat jen s jednou hodnotou „bez dat“. Nejprve je slučte do jedné.</translation></message>
<message><source>The value {value:g} is taken as no data.</source>
<translation>Hodnota {value:g} se považuje za „bez dat“.</translation></message>
<message><source>Heights can be converted only in a raster of one band. Extract it first.</source>
<translation>Výšky lze převést jen v jednopásmovém rastru. Nejprve pásmo extrahujte.</translation></message>
<message><source>Pixels beyond the quasigeoid or without a plausible height, now without data: {count}.</source>
<translation>Počet pixelů mimo kvazigeoid nebo bez věrohodné výšky, nyní bez dat: {count}.</translation></message>
<message><source>EVRF2007 is available in Slovakia only.</source>
<translation>EVRF2007 je k dispozici jen na Slovensku.</translation></message>
<message><source>JPEG changes the values, and suits only grey or colour pictures of 8 bits without a palette. Set COMPRESSION to DEFLATE.</source>
<translation>JPEG mění hodnoty a hodí se jen pro osmibitové šedé nebo barevné snímky bez palety. Nastavte COMPRESSION na DEFLATE.</translation></message>
<message><source>This QGIS cannot write {name}. Set COMPRESSION to DEFLATE.</source>
<translation>Tento QGIS neumí zapsat {name}. Nastavte COMPRESSION na DEFLATE.</translation></message>
<message><source>QGIS's world map {path} is missing. Give EXTENT or COVER instead.</source>
<translation>Chybí mapa světa QGIS {path}. Zadejte místo toho EXTENT nebo COVER.</translation></message>
<message><source>{crs} is taken as {frame} at the epoch {epoch:.2f}, about {metres:.2f} m from ETRS89 (ETRF2000), and is shifted by EUREF Technical Note 1.</source>
<translation>{crs} se bere jako {frame} v epoše {epoch:.2f}, asi {metres:.2f} m od ETRS89 (ETRF2000), a převádí se podle EUREF Technical Note 1.</translation></message>
<message><source>{crs} has no epoch, so it is taken as ETRS89. Positions measured today are then {metres:.2f} m off, and older ones 26 mm less for each year. Set EPOCH, or the coordinate epoch of the layer's CRS.</source>
<translation>{crs} nemá epochu, proto se bere jako ETRS89. Dnes měřené polohy pak mají chybu {metres:.2f} m a starší o 26 mm menší za každý rok. Nastavte EPOCH, nebo epochu souřadnic v SRS vrstvy.</translation></message>
<message><source>a custom CRS</source>
<translation>vlastní SRS</translation></message>
<message><source>No datum shift is known for {crs}, and PROJ's guess can be hundreds of metres off.</source>
<translation>Pro {crs} není známa transformace geodetického data a odhad knihovny PROJ může mít chybu stovek metrů.</translation></message>
<message><source>S-42 is shifted by (26, -121, -78) m (EPSG:15998), good to a few metres.</source>
<translation>S-42 se převádí posunem (26, -121, -78) m (EPSG:15998), s přesností několika metrů.</translation></message>
<message><source>WGS 84 is taken as ETRS89. The two have drifted apart by nearly a metre, and the official routes are defined for ETRS89 (ETRF2000) only.</source>
<translation>WGS 84 se považuje za ETRS89. Oba systémy se od sebe vzdálily téměř o metr a zpřesněná transformace je definována jen pro ETRS89 (ETRF2000).</translation></message>
<message><source>The datum of {crs} is taken as ETRS89.</source>
<translation>{crs}: geodetické datum se považuje za ETRS89.</translation></message>
<message><source>{crs} is a Křovák projection, but its origin, scale, ellipsoid or unit is not that of S-JTSK. If the numbers are plain S-JTSK, assign EPSG:5514 to the layer.</source>
<translation>{crs} je Křovákovo zobrazení, ale jeho počátek, měřítko, elipsoid nebo jednotka neodpovídá S-JTSK. Jde-li o běžné souřadnice S-JTSK, přiřaďte vrstvě EPSG:5514.</translation></message>
<message><source>{crs} reaches ETRS89 by the project's own operation.</source>
<translation>{crs} se do ETRS89 převádí operací nastavenou v projektu.</translation></message>
<message><source>{crs} reaches ETRS89 through PROJ: {operation}, accuracy {accuracy}.</source>
<translation>{crs} se do ETRS89 převádí knihovnou PROJ: {operation}, přesnost {accuracy}.</translation></message>
<message><source>unknown</source>
<translation>neznámá</translation></message>
<message><source>PROJ cannot take {crs} to ETRS89. For a local system, fit a local key on identical points instead.</source>
<translation>PROJ neumí převést {crs} do ETRS89. Pro místní systém vypočtěte místní klíč z identických bodů.</translation></message>
<message><source>PROJ cannot use a grid whose path has a comma, a semicolon or a #: {path}. Use a QGIS profile without them.</source>
<translation>PROJ neumí použít mřížku, jejíž cesta obsahuje čárku, středník nebo #: {path}. Použijte profil QGIS bez těchto znaků.</translation></message>
<message><source>The record of your former transformations is damaged or comes from a newer plugin. Update the plugin.</source>
<translation>Záznam o vašich dřívějších transformacích je poškozen nebo pochází z novější verze zásuvného modulu. Aktualizujte modul.</translation></message>
<message><source>No official route can be registered for {crs}, so QGIS places it as before. Reproject such layers with krovak:reproject or a local key.</source>
<translation>Pro {crs} nelze zaregistrovat zpřesněnou transformaci, QGIS jej proto umísťuje jako dosud. Takové vrstvy transformujte nástrojem krovak:reproject nebo místním klíčem.</translation></message>
<message><source>This project uses the official routes, but their grid cannot be restored, so QGIS may draw S-JTSK metres off. {cause}</source>
<translation>Tento projekt používá zpřesněnou transformaci, ale její mřížku nelze obnovit, takže QGIS může S-JTSK vykreslovat s chybou v řádu metrů. {cause}</translation></message>
<message><source>Fit a local key on identical points, or set APPROXIMATE to accept that.</source>
<translation>Vypočtěte místní klíč z identických bodů, nebo tuto chybu přijměte zapnutím APPROXIMATE.</translation></message>
<message><source>The position {place} cannot be transformed. {why}</source>
<translation>Polohu {place} nelze transformovat. {why}</translation></message>
<message><source>It looks like negative S-JTSK numbers in a CRS that needs positive ones. Assign an east-north CRS, such as EPSG:5514.</source>
<translation>Zřejmě jde o záporné souřadnice S-JTSK v SRS, který vyžaduje kladné. Přiřaďte SRS s osami východ–sever, například EPSG:5514.</translation></message>
<message><source>{crs} is geocentric and cannot hold {system} heights. Choose ETRS89 heights.</source>
<translation>{crs} je geocentrický a nemůže nést výšky {system}. Zvolte výšky ETRS89.</translation></message>
<message><source>Vertices within 5 km of the Czech-Slovak border: {count}. The border line used is up to 4 km off, and the two routes differ by 3 to 12 cm there. Set COUNTRY if the data belong to one country.</source>
<translation>Počet lomových bodů do 5 km od česko-slovenské hranice: {count}. Použitá hraniční čára má chybu až 4 km a obě transformace se tam liší o 3 až 12 cm. Patří-li data do jednoho státu, nastavte COUNTRY.</translation></message>
<message><source>Vertices that took the route of {country} but lie more than 5 km into the other country's side: {count}. The route can be metres off there.</source>
<translation>Počet lomových bodů převedených transformací pro {country}, které však leží více než 5 km za hranicí na straně druhého státu: {count}. Transformace tam může mít chybu v řádu metrů.</translation></message>
<message><source>Vertices beyond the official routes, outside both countries, were placed to some metres only: {count}.</source>
<translation>Počet lomových bodů mimo oblast zpřesněné transformace a mimo oba státy, umístěných jen s přesností několika metrů: {count}.</translation></message>
<message><source>Arcs keep their three points, but a circle in degrees is no circle on the ground. Segmentize first if their course between those points matters.</source>
<translation>Oblouky si zachovají své tři body, ale kružnice ve stupních není kružnicí v terénu. Záleží-li na průběhu mezi těmito body, nejprve je segmentujte.</translation></message>
<message><source>Vertices: {count}</source>
<translation>Počet lomových bodů: {count}</translation></message>
<message><source>APPROXIMATE: the shift grid was left out, so positions in {country} are up to {metres:g} m off, and more beyond its borders.</source>
<translation>APPROXIMATE: mřížka posunů byla vynechána, polohy proto mají chybu až {metres:g} m ({country}) a za hranicemi větší.</translation></message>
<message><source>The height is assumed to be {height:g} m Bpv; 1000 m of height move a position by 16 mm.</source>
<translation>Předpokládá se výška {height:g} m Bpv; 1000 m výšky posune polohu o 16 mm.</translation></message>
<message><source>Z is carried over unchanged.</source>
<translation>Z se přebírá beze změny.</translation></message>
<message><source>a text</source>
<translation>text</translation></message>
<message><source>a decimal number</source>
<translation>desetinné číslo</translation></message>
<message><source>a whole number</source>
<translation>celé číslo</translation></message>
<message><source>a boolean</source>
<translation>logickou hodnotu</translation></message>
<message><source>The job {path} now has the format of this release, which older releases cannot open. A copy in its former format is kept as {backup}.</source>
<translation>Zakázka {path} má nyní formát této verze zásuvného modulu a starší verze ji neotevřou. Kopie v původním formátu je uložena jako {backup}.</translation></message>
<message><source>The job {path} or its folder is read-only. Allow writing, or work in a copy. Nothing was changed.</source>
<translation>Zakázka {path} nebo její složka je jen pro čtení. Povolte zápis, nebo pracujte v kopii. Nic nebylo změněno.</translation></message>
<message><source>The job {path} is open in another QGIS, on {machine}. Close it there; if that QGIS is gone, delete {lock}. Nothing was changed.</source>
<translation>Zakázka {path} je otevřena v jiném QGIS, na počítači {machine}. Zavřete ji tam; pokud tento QGIS už neběží, smažte soubor {lock}. Nic nebylo změněno.</translation></message>
<message><source>{path} is not a job. Make one with “New job” (krovak:newjob).</source>
<translation>{path} není zakázka. Založte ji nástrojem „Nová zakázka“ (krovak:newjob).</translation></message>
<message><source>The job {path} is from a newer release of the plugin (format {version}). Update the plugin. Nothing was changed.</source>
<translation>Zakázka {path} pochází z novější verze modulu (formát {version}). Aktualizujte modul. Nic nebylo změněno.</translation></message>
<message><source>The job {path} has no table “{table}”. If it was renamed, give it that name again in the Browser panel. If it was deleted, go back to a copy of the job.</source>
<translation>Zakázka {path} nemá tabulku „{table}“. Pokud byla přejmenována, vraťte jí tento název v panelu Prohlížeč. Pokud byla smazána, vraťte se k záložní kopii zakázky.</translation></message>
<message><source>The job {path} has no column “{column}” in its table “{table}”. If it was renamed, give it that name again under Layer Properties &gt; Fields. If it was deleted, go back to a copy of the job, or add it there as {kind}.</source>
<translation>Zakázka {path} nemá v tabulce „{table}“ sloupec „{column}“. Pokud byl přejmenován, vraťte mu tento název ve Vlastnostech vrstvy &gt; Pole. Pokud byl smazán, vraťte se k záložní kopii zakázky, nebo ho tam přidejte jako {kind}.</translation></message>
<message><source>{path} is damaged, and cannot be opened as a job. It may have been cut short, or copied while it was being written. Go back to a copy, and keep this file.</source>
<translation>Soubor {path} je poškozený a nelze ho otevřít jako zakázku. Možná není celý, nebo byl zkopírován během zápisu. Vraťte se k záložní kopii a tento soubor si ponechte.</translation></message>
<message><source>Another QGIS or program is using the job {path}. Close it there, and try again. Nothing was changed.</source>
<translation>Zakázku {path} používá jiný QGIS nebo jiný program. Zavřete ji tam a zkuste to znovu. Nic nebylo změněno.</translation></message>
<message><source>The job {path} cannot be used: {cause}. Check the free space and the file. Nothing was changed.</source>
<translation>Zakázku {path} nelze použít: {cause}. Zkontrolujte volné místo a soubor. Nic nebylo změněno.</translation></message>
<message><source>The job {path} is damaged: one of its own tables was changed by hand. Go back to a copy. Its points can still be opened as a layer.</source>
<translation>Zakázka {path} je poškozená: některá z jejích vnitřních tabulek byla změněna ručně. Vraťte se ke kopii. Její body lze stále otevřít jako vrstvu.</translation></message>
<message><source>A point's number cannot have a space.</source>
<translation>Číslo bodu nesmí obsahovat mezeru.</translation></message>
<message><source>Your edits are kept. Features changed by hand: {edited}; deleted: {deleted}.</source>
<translation>Vaše úpravy zůstávají. Ručně změněné prvky: {edited}; smazané: {deleted}.</translation></message>
<message><source>You reshaped these features by hand, and their points have changed since. What you moved or added has not followed, so check them: {names}</source>
<translation>Tvar těchto prvků jste upravili ručně a jejich body se od té doby změnily. Co jste posunuli nebo přidali, zůstalo na místě, proto je zkontrolujte: {names}</translation></message>
<message><source>These features are no longer drawn, but stay because you edited them. They do not follow their points: {names}</source>
<translation>Tyto prvky se už nekreslí, ale zůstávají, protože jste je upravili. Své body nesledují: {names}</translation></message>
<message><source>Edited point</source>
<translation>Upravený bod</translation></message>
<message><source>A point needs its Y and its X. To remove it, delete it.</source>
<translation>Bod musí mít Y i X. Chcete-li jej odstranit, smažte jej.</translation></message>
<message><source>A quality code is a whole number up to 8.</source>
<translation>Kód kvality je celé číslo nejvýše 8.</translation></message>
<message><source>Former</source>
<translation>Dosud</translation></message>
<message><source>Points marked as given</source>
<translation>Body označené jako dané</translation></message>
<message><source>Points marked as new</source>
<translation>Body označené jako nové</translation></message>
<message><source>Deleted points</source>
<translation>Smazané body</translation></message>
<message><source>“{number}” cannot be a point's number. Use one word.</source>
<translation>„{number}“ nemůže být číslem bodu. Použijte jedno slovo.</translation></message>
<message><source>Former number</source>
<translation>Dosavadní číslo</translation></message>
<message><source>New number</source>
<translation>Nové číslo</translation></message>
<message><source>The job's layer {layer} is being edited. Save or discard the edits and stop editing. Nothing was changed.</source>
<translation>Vrstva zakázky {layer} se právě edituje. Uložte nebo zahoďte změny a ukončete editaci. Nic nebylo změněno.</translation></message>
<message><source>Mean of determinations</source>
<translation>Průměr z více určení</translation></message>
<message><source>Edited by hand</source>
<translation>Upraveno ručně</translation></message>
<message><source>With these details, {first} and {second} would be one number. Delete or renumber one of them first. Nothing was changed.</source>
<translation>S těmito údaji by {first} a {second} byly jedním číslem. Nejprve jeden z bodů smažte nebo přečíslujte. Nic se nezměnilo.</translation></message>
<message><source>The job {path} has two points with the number {number}. Delete or renumber one.</source>
<translation>Zakázka {path} má dva body s číslem {number}. Jeden smažte nebo přečíslujte.</translation></message>
<message><source>Protocol of computations</source>
<translation>Protokol o výpočtech</translation></message>
<message><source>Limits</source>
<translation>Mezní odchylky</translation></message>
<message><source>Program</source>
<translation>Program</translation></message>
<message><source>Open findings</source>
<translation>Nevyřešená zjištění</translation></message>
<message><source>steps {numbers}</source>
<translation>kroky {numbers}</translation></message>
<message><source>Left out of this protocol: {parts}.</source>
<translation>V tomto protokolu je vynecháno: {parts}.</translation></message>
<message><source>Sketch of the survey</source>
<translation>Náčrt ZPMZ</translation></message>
<message><source>List of coordinates</source>
<translation>Seznam souřadnic</translation></message>
<message><source>Source of H</source>
<translation>Původ výšky</translation></message>
<message><source>The list is empty, as the job has no new point and has used no given one.</source>
<translation>Seznam je prázdný, protože zakázka nemá žádný nový bod a žádný daný nepoužila.</translation></message>
<message><source>This preview stops at {count} points. The saved protocol lists all {total}.</source>
<translation>Náhled končí u {count}. bodu. Uložený protokol uvádí všechny body, celkem {total}.</translation></message>
<message><source>Given points that no step has used are not listed: {count}.</source>
<translation>Dané body, které žádný krok nepoužil, nejsou vypsány. Jejich počet: {count}.</translation></message>
<message><source>Points that it used have changed since: {numbers}</source>
<translation>Body, které použil, se mezitím změnily: {numbers}</translation></message>
<message><source>Edits of points</source>
<translation>Úpravy bodů</translation></message>
<message><source>Edit</source>
<translation>Úprava</translation></message>
<message><source>What has changed</source>
<translation>Co se změnilo</translation></message>
<message><source>{path} is a job, which no output replaces. Choose another file name.</source>
<translation>{path} je zakázka a tu žádný výstup nepřepisuje. Zvolte jiný název souboru.</translation></message>
<message><source>{path} is a damaged job. No output replaces it, since its data may still be rescued. Choose another file name.</source>
<translation>{path} je poškozená zakázka. Žádný výstup ji nepřepíše, protože data z ní lze možná ještě zachránit. Zvolte jiný název souboru.</translation></message>
<message><source>{path} is locked by another program, and it may be a job. It was not replaced. Close it there, or choose another file name.</source>
<translation>Soubor {path} zamkl jiný program a může to být zakázka. Nebyl přepsán. Zavřete ho tam, nebo zvolte jiný název souboru.</translation></message>
<message><source>{path} cannot be opened, and it may be a job. It was not replaced. Choose another file name, or delete the file if you do not need it.</source>
<translation>Soubor {path} nelze otevřít a může to být zakázka. Nebyl přepsán. Zvolte jiný název, nebo soubor smažte, pokud ho nepotřebujete.</translation></message>
<message><source>These points are to be renumbered twice: {numbers}. Name each once.</source>
<translation>Tyto body by se přečíslovaly dvakrát: {numbers}. Uveďte každý jen jednou.</translation></message>
<message><source>These numbers would belong to two points: {numbers}. Choose others, or renumber or delete the points that have them. Nothing was changed.</source>
<translation>Tato čísla by patřila dvěma bodům: {numbers}. Zvolte jiná, nebo body, které je mají, přečíslujte či smažte. Nic se nezměnilo.</translation></message>
<message><source>Settled: {finding}</source>
<translation>Vyřešeno: {finding}</translation></message>
<message><source>These pairs of points have the same number. Delete or renumber one of each: {numbers}</source>
<translation>Tyto dvojice bodů mají stejné číslo. V každé dvojici jeden bod smažte nebo přečíslujte: {numbers}</translation></message>
<message><source>These field books are not computed as they now stand: {names}</source>
<translation>Tyto zápisníky nejsou ve své nynější podobě vypočteny: {names}</translation></message>
<message><source>These points were computed from points that have changed since. Run “Recompute all” (krovak:recomputejob) to replace them: {numbers}</source>
<translation>Tyto body byly spočteny z bodů, které se mezitím změnily. Nahradí je nástroj „Přepočítat vše“ (krovak:recomputejob): {numbers}</translation></message>
<message><source>These steps rest on points that have changed since: {steps}</source>
<translation>Tyto kroky vycházejí z bodů, které se mezitím změnily: {steps}</translation></message>
<message><source>These steps were checked by other rules or limits than the job has now: {steps}</source>
<translation>Tyto kroky byly kontrolovány podle jiných pravidel či mezí, než má zakázka nyní: {steps}</translation></message>
<message><source>The codes of the points have changed since they were drawn.</source>
<translation>Kódy bodů se od nakreslení změnily.</translation></message>
<message><source>The ground or its model has changed since these steps: {steps}</source>
<translation>Od těchto kroků se změnil terén nebo jeho model: {steps}</translation></message>
<message><source>Step {number}: {finding}</source>
<translation>Krok {number}: {finding}</translation></message>
<message><source>Steps {numbers}: {finding}</source>
<translation>Kroky {numbers}: {finding}</translation></message>
<message><source>Points have changed that earlier steps rest on. Compute those again with “Recompute all” (krovak:recomputejob). Their numbers in the protocol: {steps}</source>
<translation>Změnily se body, z nichž vycházejí dřívější kroky. Spočítejte je znovu nástrojem „Přepočítat vše“ (krovak:recomputejob). Jejich čísla v protokolu: {steps}</translation></message>
<message><source>Points of the job without a number or a place: {count}.</source>
<translation>Počet bodů zakázky bez čísla nebo bez polohy: {count}.</translation></message>
<message><source>This replaces the job's step {steps}.</source>
<translation>Tím se nahrazuje krok zakázky {steps}.</translation></message>
<message><source>The job has this book already, as {name}, so its numbers come again. To replace its results, set BOOK to that name.</source>
<translation>Tento zápisník už v zakázce je jako {name}, takže se jeho čísla opakují. Chcete-li jeho výsledky nahradit, zadejte tento název do BOOK.</translation></message>
<message><source>Numbers that the job had already: {count}.</source>
<translation>Počet čísel, která už v zakázce byla: {count}.</translation></message>
<message><source>Stored as step {number} of the job {name}. New points: {count}.</source>
<translation>Uloženo jako krok {number} zakázky {name}. Počet nových bodů: {count}.</translation></message>
<message><source>The job has changed while this ran. Run it again. Nothing was changed.</source>
<translation>Zakázka se během výpočtu změnila. Spusťte jej znovu. Nic nebylo změněno.</translation></message>
<message><source>The job is in {system}, and takes only numbered points that lie in it. Check these, or make a job in a local system: {numbers}</source>
<translation>Zakázka má souřadnicový systém {system} a přijímá jen očíslované body, které v něm leží. Zkontrolujte tyto body, nebo založte zakázku v místním systému: {numbers}</translation></message>
<message><source>The job has no field book “{name}”. It has: {names}.</source>
<translation>Zakázka nemá zápisník „{name}“. Obsahuje: {names}.</translation></message>
<message><source>It replaces the field book {name}.</source>
<translation>Nahrazuje zápisník {name}.</translation></message>
<message><source>Your corrections to the former {name} do not apply to the new one. They were on the lines {lines}.</source>
<translation>Vaše opravy dřívějšího zápisníku {name} pro nový neplatí. Byly na řádcích {lines}.</translation></message>
<message><source>Points that are no longer computed, and so left the job: {numbers}</source>
<translation>Body, které se už nepočítají, a proto byly ze zakázky odebrány: {numbers}</translation></message>
<message><source>These points were deleted in the attribute table, and are back because they were computed again. To keep them out, delete them in the job's list of points: {numbers}</source>
<translation>Tyto body byly smazány v atributové tabulce a vrátily se, protože byly znovu spočteny. Nemají-li se vracet, smažte je v seznamu bodů zakázky: {numbers}</translation></message>
<message><source>The job's table “{table}” lacks the column “{column}”, which the drawing needs. Add the column again, or give the table another name. Nothing was changed.</source>
<translation>Tabulce zakázky „{table}“ chybí sloupec „{column}“, který kresba potřebuje. Přidejte jej znovu, nebo tabulku přejmenujte. Nic se nezměnilo.</translation></message>
<message><source>The job has no step to undo.</source>
<translation>Zakázka nemá žádný krok, který by šlo vrátit.</translation></message>
<message><source>The job has no undone step to do again.</source>
<translation>Zakázka nemá žádný vrácený krok, který by šlo provést znovu.</translation></message>
<message><source>The input's field “{field}” is kept as “{name}”.</source>
<translation>Vstupní pole „{field}“ je zachováno jako „{name}“.</translation></message>
<message><source>GDAL failed on {path}: {cause}. Check the file and the free space.</source>
<translation>GDAL selhal u souboru {path}: {cause}. Zkontrolujte soubor a volné místo.</translation></message>
<message><source>{layer}: the field “{field}” has values that are not of its type, and they are taken as NULL. Mend them in these features: {features}</source>
<translation>{layer}: pole „{field}“ má hodnoty, které neodpovídají jeho typu, a berou se jako NULL. Opravte je u těchto prvků: {features}</translation></message>
<message><source>{layer} mixes geometry types: {types}. A file may drop Z or make it 0, and QGIS may not draw them all. Split the layer by type to be safe.</source>
<translation>{layer} obsahuje různé typy geometrie: {types}. Soubor může Z vynechat nebo nastavit na 0 a QGIS nemusí vykreslit všechny. Pro jistotu vrstvu rozdělte podle typu.</translation></message>
<message><source>Other</source>
<translation>Ostatní</translation></message>
<message><source>Map symbols</source>
<translation>Mapové značky</translation></message>
<message><source>Residual</source>
<translation>Odchylka</translation></message>
<message><source>Over the limit</source>
<translation>Nad mezní odchylkou</translation></message>
<message><source>Not judged</source>
<translation>Neposouzeno</translation></message>
<message><source>Contour</source>
<translation>Vrstevnice</translation></message>
<message><source>{path} is a file. Choose a folder as the output.</source>
<translation>{path} je soubor. Jako výstup zvolte složku.</translation></message>
<message><source>{path}: this output is not written in that format. End the name in {endings}.</source>
<translation>{path}: tento výstup se v takovém formátu nezapisuje. Ukončete název příponou {endings}.</translation></message>
<message><source>{path}: a shapefile cannot hold a table. Choose GeoPackage or CSV.</source>
<translation>{path}: shapefile nemůže obsahovat samotnou tabulku. Zvolte GeoPackage nebo CSV.</translation></message>
<message><source>{path}: this format holds only WGS 84, and QGIS could get there metres off. Set TARGET_CRS to EPSG:4326, or write a GeoPackage and reproject it with krovak:reproject.</source>
<translation>{path}: tento formát ukládá jen WGS 84 a QGIS by do něj mohl převádět s chybou několika metrů. Nastavte TARGET_CRS na EPSG:4326, nebo zapište GeoPackage a transformujte jej pomocí krovak:reproject.</translation></message>
<message><source>{path}: GeoJSON cannot record {crs}, and will open as EPSG:4326 in the wrong place. Choose GeoPackage.</source>
<translation>{path}: GeoJSON neumí zaznamenat {crs} a otevře se jako EPSG:4326 na nesprávném místě. Zvolte GeoPackage.</translation></message>
<message><source>{path} gets the attributes, but no geometry. For coordinates in a table, run “Export coordinate list” (krovak:exportpoints).</source>
<translation>Do {path} se zapíší atributy, ale ne geometrie. Pro souřadnice v tabulce spusťte „Exportovat seznam souřadnic“ (krovak:exportpoints).</translation></message>
<message><source>The field “{field}” holds texts over its width of {width}, so it is written without that limit.</source>
<translation>Pole „{field}“ obsahuje texty delší než jeho šířka {width}, a proto se zapíše bez tohoto omezení.</translation></message>
<message><source>The field “{field}” holds numbers too large for its type, so it is written as a 64-bit integer.</source>
<translation>Pole „{field}“ obsahuje čísla příliš velká pro svůj typ, a proto se zapíše jako 64bitové celé číslo.</translation></message>
<message><source>The JSON field “{field}” is written as text.</source>
<translation>Pole JSON „{field}“ se zapíše jako text.</translation></message>
<message><source>{path}: this format would drop features without a geometry. Choose GeoPackage.</source>
<translation>{path}: tento formát by vynechal prvky bez geometrie. Zvolte GeoPackage.</translation></message>
<message><source>{path}: a spreadsheet has too few rows. Choose GeoPackage or CSV.</source>
<translation>{path}: sešit nemá dost řádků. Zvolte GeoPackage nebo CSV.</translation></message>
<message><source>{path}: this format would cut a text to 254 bytes. Choose GeoPackage.</source>
<translation>{path}: tento formát by zkrátil text na 254 bajtů. Zvolte GeoPackage.</translation></message>
<message><source>{path} is open as the layer {layer}, with unsaved edits. Save or discard them, or choose another file name.</source>
<translation>{path} je otevřen jako vrstva {layer} s neuloženými změnami. Uložte je nebo zahoďte, nebo zvolte jiný název souboru.</translation></message>
<message><source>Writing {path} would overwrite an input or another output of this run. Choose another file name.</source>
<translation>Zápis do {path} by přepsal vstup nebo jiný výstup tohoto výpočtu. Zvolte jiný název souboru.</translation></message>
<message><source>The table's checks, and constraints over several fields, are kept only in a GeoPackage of its own, and were left out.</source>
<translation>Kontrolní podmínky tabulky a omezení přes více polí se zachovají jen v samostatném souboru GeoPackage, a byly proto vynechány.</translation></message>
<message><source>The table's links to other tables were left out. To keep them, run krovak:reprojectdataset.</source>
<translation>Vazby tabulky na jiné tabulky byly vynechány. Chcete-li je zachovat, spusťte krovak:reprojectdataset.</translation></message>
<message><source>The table's constraints and defaults were left out, as the result does not meet them: {cause}.</source>
<translation>Omezení a výchozí hodnoty tabulky byly vynechány, protože jim výsledek nevyhovuje: {cause}.</translation></message>
<message><source>it holds {found} of {count} features</source>
<translation>obsahuje {found} z {count} prvků</translation></message>
<message><source>{path}: rasters are written as GeoTIFF. End the name in .tif.</source>
<translation>{path}: rastry se zapisují jako GeoTIFF. Použijte příponu .tif.</translation></message>
<message><source>Mixed geometry types need a GeoPackage file as the output.</source>
<translation>Smíšené typy geometrie vyžadují jako výstup soubor GeoPackage.</translation></message>
<message><source>Check the name and the format; GeoPackage holds the most.</source>
<translation>Zkontrolujte název a formát; nejvíc pojme GeoPackage.</translation></message>
<message><source>The result is in {crs}, and QGIS could append it to a layer in {other} metres off. Reproject it with krovak:reproject first.</source>
<translation>Výsledek je v {crs} a QGIS by jej do vrstvy v {other} mohl připojit s chybou několika metrů. Nejprve jej transformujte pomocí krovak:reproject.</translation></message>
<message><source>{destination} does not take a feature: {cause}. Check that the format suits these geometries and values; GeoPackage holds the most.</source>
<translation>{destination} nepřijímá prvek: {cause}. Ověřte, že formát vyhovuje těmto geometriím a hodnotám; nejvíc pojme GeoPackage.</translation></message>
<message><source>Some features may be there already. Delete them before you run it again.</source>
<translation>Některé prvky tam už mohou být. Před dalším spuštěním je smažte.</translation></message>
<message><source>{path} could not be written: {cause}. Check the free space, your right to write there, and that no layer or other program holds it. Nothing was replaced.</source>
<translation>{path} se nepodařilo zapsat: {cause}. Zkontrolujte volné místo, své právo zápisu a to, zda jej nedrží otevřený vrstva nebo jiný program. Nic nebylo nahrazeno.</translation></message>
<message><source>Writing {path} would damage {other}. Choose another file name.</source>
<translation>Zápis do {path} by poškodil {other}. Zvolte jiný název souboru.</translation></message>
<message><source>{path} is not a file. Choose another file name.</source>
<translation>{path} není soubor. Zvolte jiný název souboru.</translation></message>
<message><source>{path} is read-only. Allow writing, or choose another file name.</source>
<translation>{path} je jen pro čtení. Povolte zápis, nebo zvolte jiný název souboru.</translation></message>
<message><source>{path} is no GeoPackage or SQLite file, so it cannot take a table. Choose such a file, or write a file of its own.</source>
<translation>{path} není GeoPackage ani soubor SQLite, takže nemůže přijmout tabulku. Zvolte takový soubor, nebo zapište samostatný soubor.</translation></message>
<message><source>Nobody has tried this program's change file or papers at a cadastral office. Ask the office for a trial import of your first change file.</source>
<translation>Návrh změny ani tiskopisy z tohoto programu zatím nikdo nevyzkoušel na katastrálním úřadě. Požádejte úřad o zkušební import svého prvního návrhu změny.</translation></message>
<message><source>The change file does not pass its check, so nothing was written.</source>
<translation>Návrh změny neprošel kontrolou, a proto se nic nezapsalo.</translation></message>
<message><source>The export does not have these parcels of PARCELS: {names}. Clear PARCELS, or use the export from which that layer was imported.</source>
<translation>Tyto parcely z PARCELS v exportu nejsou: {names}. Vymažte PARCELS, nebo použijte export, ze kterého byla vrstva načtena.</translation></message>
<message><source>Nothing says what is to change. Give new boundaries, refined corners or an easement, or name the parcels that merge in MERGED.</source>
<translation>Není zadáno, co se má změnit. Zadejte nové hranice, zpřesněné body nebo věcné břemeno, případně uveďte slučované parcely v MERGED.</translation></message>
<message><source>A new line grazes another boundary of {name} near {place}, so that no sound parcel is left between them. End the line where they touch, or move it away.</source>
<translation>Nová linie se u místa {place} těsně dotýká jiné hranice parcely {name}, takže mezi nimi nezbývá platná parcela. Ukončete linii v bodě dotyku, nebo ji odsuňte.</translation></message>
<message><source>Export: {name}</source>
<translation>Export: {name}</translation></message>
<message><source>RECORD cannot be “{value}”. It starts with a number from 1 to 89999, as in 154-25/2018.</source>
<translation>RECORD nemůže být „{value}“. Začíná číslem od 1 do 89999, například 154-25/2018.</translation></message>
<message><source>The polygon crosses itself or is otherwise invalid ({cause}). Mend its boundary.</source>
<translation>Polygon protíná sám sebe nebo je jinak neplatný ({cause}). Opravte jeho hranici.</translation></message>
<message><source>RADIUS must be 0, or at least 0.01 m.</source>
<translation>RADIUS musí být 0, nebo alespoň 0,01 m.</translation></message>
<message><source>These points have exactly the numbers and the coordinates of the map, so they are taken for copies. If you measured them, give them numbers of their own: {numbers}</source>
<translation>Tyto body mají přesně čísla i souřadnice z mapy, a proto se považují za kopie. Pokud jste je zaměřili, dejte jim vlastní čísla: {numbers}</translation></message>
<message><source>An easement along a line or round a point needs EASEMENT_WIDTH, the distance to each side, from 0.01 to 1000 m.</source>
<translation>Věcné břemeno podél linie nebo kolem bodu potřebuje EASEMENT_WIDTH, tedy vzdálenost na každou stranu od 0,01 do 1000 m.</translation></message>
<message><source>Copy large layers to GeoPackage the fast way</source>
<translation>Kopírovat velké vrstvy do GeoPackage rychlým způsobem</translation></message>
<message><source>Page {number} of {count}</source>
<translation>Strana {number} z {count}</translation></message>
<message><source>half the limit</source>
<translation>polovina meze</translation></message>
<message><source>limit</source>
<translation>mez</translation></message>
<message><source>Number of errors by their share of the limit.</source>
<translation>Počet chyb podle jejich poměru k mezní odchylce.</translation></message>
<message><source>Křovák Toolbox {version}, {date}. This program is not approved by {authority} for cadastral work.</source>
<translation>Křovák Toolbox {version}, {date}. Tento program není schválen {authority} pro práce v katastru.</translation></message>
<message><source>Measured values</source>
<translation>Měřené hodnoty</translation></message>
<message><source>{path} is signed, and the signature would be lost. Move it away, or choose another folder.</source>
<translation>Soubor {path} je podepsaný a podpis by se ztratil. Přesuňte ho, nebo zvolte jinou složku.</translation></message>
<message><source>{path} cannot be read ({cause}). Close it in other programs, or move it away.</source>
<translation>Soubor {path} nelze přečíst ({cause}). Zavřete ho v jiných programech, nebo ho přesuňte.</translation></message>
<message><source>nothing</source>
<translation>žádná</translation></message>
<message><source>{name}: checked by {what}. Spare observations: {spare}.</source>
<translation>{name}: kontrola: {what}. Nadbytečná měření: {spare}.</translation></message>
<message><source>What checks the results</source>
<translation>Co výsledky kontroluje</translation></message>
<message><source>Spare observations</source>
<translation>Nadbytečná měření</translation></message>
<message><source>Residuals are drawn {times:g} times enlarged.</source>
<translation>Odchylky jsou zakresleny {times:g}× zvětšené.</translation></message>
<message><source>Scale 1:{scale:.0f} when printed at 100 %.</source>
<translation>Měřítko 1:{scale:.0f} při tisku na 100 %.</translation></message>
<message><source>Points and numbers that would crowd the sketch are left out.</source>
<translation>Body a čísla, které by náčrt přeplnily, jsou vynechány.</translation></message>
<message><source>N</source>
<translation>S</translation></message>
<message><source>Survey computation</source>
<translation>Geodetické výpočty</translation></message>
<message><source>Points and local keys</source>
<translation>Body a místní klíče</translation></message>
<message><source>Adjustment and levelling</source>
<translation>Vyrovnání a nivelace</translation></message>
<message><source>Setting out</source>
<translation>Vytyčování</translation></message>
<message><source>Terrain</source>
<translation>Terén</translation></message>
<message><source>Cadastre</source>
<translation>Katastr</translation></message>
<message><source>Technical map (DTM)</source>
<translation>Technická mapa (DTM)</translation></message>
<message><source>Areas and accuracy</source>
<translation>Výměry a přesnost</translation></message>
<message><source>The layer has rows that need the slower way. Starting again.</source>
<translation>Vrstva má řádky, které vyžadují pomalejší postup. Výpočet začíná znovu.</translation></message>
<message><source>Cancelled. Nothing was written.</source>
<translation>Zrušeno. Nic nebylo zapsáno.</translation></message>
<message><source>The file {path} cannot be used: {cause}. Check that it is there, that you may use it and that no other program holds it.</source>
<translation>Soubor {path} nelze použít: {cause}. Zkontrolujte, zda existuje, zda k němu máte oprávnění a zda není otevřen v jiném programu.</translation></message>
<message><source>The computer has run out of memory, and nothing was written. Close other programs, or take a part of the data at a time.</source>
<translation>Počítači došla paměť a nic se nezapsalo. Zavřete ostatní programy, nebo zpracujte data po částech.</translation></message>
<message><source>{name} is not set. Choose a layer.</source>
<translation>Parametr {name} není zadán. Zvolte vrstvu.</translation></message>
<message><source>{name}: the layer {value} cannot be loaded. Check it, or choose another.</source>
<translation>{name}: vrstvu {value} nelze načíst. Zkontrolujte ji, nebo zvolte jinou.</translation></message>
<message><source>{name}: QGIS does not know the CRS “{value}”. S-JTSK is EPSG:5514, and ETRS89 is EPSG:4258.</source>
<translation>{name}: QGIS nezná SRS „{value}“. S-JTSK je EPSG:5514 a ETRS89 je EPSG:4258.</translation></message>
<message><source>{name} is not a point. Write it as -745000,-1045000 [EPSG:5514].</source>
<translation>{name} není bod. Zapište jej jako -745000,-1045000 [EPSG:5514].</translation></message>
<message><source>the reply is far too long</source>
<translation>odpověď je příliš dlouhá</translation></message>
<message><source>A GeoTIFF.</source>
<translation>Soubor GeoTIFF.</translation></message>
<message><source>Report</source>
<translation>Protokol</translation></message>
<message><source>A protocol on A4, as self-contained HTML or as a paged PDF.</source>
<translation>Protokol na A4, jako samostatné HTML nebo stránkované PDF.</translation></message>
<message><source>The set passes</source>
<translation>Soubor vyhovuje</translation></message>
<message><source>auto</source>
<translation>automaticky</translation></message>
<message><source>nearest</source>
<translation>nejbližší soused</translation></message>
<message><source>bilinear</source>
<translation>bilineární</translation></message>
<message><source>cubic</source>
<translation>kubické</translation></message>
<message><source>lanczos</source>
<translation>Lanczosovo</translation></message>
<message><source>mode</source>
<translation>modus</translation></message>
<message><source>numeric</source>
<translation>číselná</translation></message>
<message><source>graphic</source>
<translation>grafická</translation></message>
<message><source>space</source>
<translation>mezera</translation></message>
<message><source>tab</source>
<translation>tabulátor</translation></message>
<message><source>semicolon</source>
<translation>středník</translation></message>
<message><source>comma</source>
<translation>čárka</translation></message>
<message><source>bar</source>
<translation>svislá čára</translation></message>
<message><source>text</source>
<translation>prostý text</translation></message>
<message><source>CSV (Czech Excel)</source>
<translation>CSV (český Excel)</translation></message>
<message><source>geocentric</source>
<translation>geocentrické</translation></message>
<message><source>heights</source>
<translation>výšky</translation></message>
<message><source>scale factor</source>
<translation>měřítkový koeficient</translation></message>
<message><source>convergence</source>
<translation>konvergence</translation></message>
<message><source>distance correction</source>
<translation>oprava délek</translation></message>
<message><source>congruent</source>
<translation>shodnostní</translation></message>
<message><source>similarity</source>
<translation>podobnostní</translation></message>
<message><source>affine</source>
<translation>afinní</translation></message>
<message><source>spatial</source>
<translation>prostorový</translation></message>
<message><source>coordinate frame</source>
<translation>rotace soustavy</translation></message>
<message><source>position vector</source>
<translation>rotace polohového vektoru</translation></message>
<message><source>degrees</source>
<translation>stupně</translation></message>
<message><source>mil</source>
<translation>dílce</translation></message>
<message><source>slope</source>
<translation>šikmé</translation></message>
<message><source>horizontal</source>
<translation>vodorovné</translation></message>
<message><source>polar</source>
<translation>polární</translation></message>
<message><source>orthogonal</source>
<translation>ortogonální</translation></message>
<message><source>S-JTSK is EPSG:5514, ETRS89 is EPSG:4258.</source>
<translation>S-JTSK je EPSG:5514, ETRS89 je EPSG:4258.</translation></message>
<message><source>Replaces the input's own CRS.</source>
<translation>Nahradí vlastní SRS vstupu.</translation></message>
<message><source>Whose route to use. “auto” decides for each vertex; near the border, choose one.</source>
<translation>Stát, jehož transformace se použije. „automaticky“ rozhoduje pro každý lomový bod zvlášť; u hranice stát zvolte.</translation></message>
<message><source>Approximate: leave out the shift grid</source>
<translation>Přibližně: vynechat mřížku posunů</translation></message>
<message><source>Works without the grids and beyond them, but is up to 0.4 m off in Czechia and 1.7 m in Slovakia. Heights are never approximated.</source>
<translation>Funguje bez mřížek i mimo ně, ale s chybou až 0,4 m v Česku a 1,7 m na Slovensku. Výšky se přibližně nikdy nepočítají.</translation></message>
<message><source>Source heights</source>
<translation>Zdrojové výšky</translation></message>
<message><source>What the given heights are. “ETRS89” is the ellipsoidal height that GNSS gives.</source>
<translation>Systém zadaných výšek. „ETRS89“ je elipsoidická výška, kterou dává GNSS.</translation></message>
<message><source>Target heights</source>
<translation>Cílové výšky</translation></message>
<message><source>What the heights become. “none” leaves them. EVRF2007 is for Slovakia only.</source>
<translation>Systém, do kterého se výšky převedou. „žádné“ je ponechá. EVRF2007 je jen pro Slovensko.</translation></message>
<message><source>Serves the Czech route where no height is known. 1000 m move a position by 16 mm.</source>
<translation>Použije se v české transformaci, není-li výška známa. 1000 m posune polohu o 16 mm.</translation></message>
<message><source>Epoch of WGS 84 or ITRF (year)</source>
<translation>Epocha WGS 84 nebo ITRF (rok)</translation></message>
<message><source>When the positions were measured, such as 2026.5. Set it for PPP, or a drone without a state network: those are nearly a metre from ETRS89. Leave it empty for CZEPOS and SKPOS, whose positions are ETRS89 already, even where the receiver says WGS 84. It replaces a layer's own coordinate epoch.</source>
<translation>Kdy byly polohy měřeny, například 2026,5. Nastavte ji pro PPP nebo pro dron bez státní sítě: ty leží téměř metr od ETRS89. Nechte ji prázdnou pro CZEPOS a SKPOS, jejichž polohy už v ETRS89 jsou, i když přijímač uvádí WGS 84. Nahrazuje vlastní epochu souřadnic vrstvy.</translation></message>
<message><source>EPOCH was not used, as it serves only WGS 84 and ITRF. If the positions are in one of those, name it in place of {crs}.</source>
<translation>Parametr EPOCH nebyl použit, protože slouží jen pro WGS 84 a ITRF. Jsou-li polohy v některém z nich, uveďte jej místo {crs}.</translation></message>
<message><source>The target CRS stands for {system} heights, but Z is not converted to them. Check SOURCE_HEIGHT and TARGET_HEIGHT.</source>
<translation>Cílový SRS předpokládá výšky {system}, ale Z se na ně nepřevádí. Zkontrolujte SOURCE_HEIGHT a TARGET_HEIGHT.</translation></message>
<message><source>The layer {layer} has no CRS.</source>
<translation>Vrstva {layer} nemá SRS.</translation></message>
<message><source>The layer {layer} has no CRS. Assign the one that its numbers are in, such as EPSG:5514, in the layer's properties or with SOURCE_CRS where there is one.</source>
<translation>Vrstva {layer} nemá SRS. Přiřaďte jí ten, v němž jsou její souřadnice, například EPSG:5514, ve vlastnostech vrstvy nebo parametrem SOURCE_CRS, je-li k dispozici.</translation></message>
<message><source>Its numbers can only be S-JTSK, so set SOURCE_CRS to {code}.</source>
<translation>Souřadnice mohou být jedině v S-JTSK, nastavte proto SOURCE_CRS na {code}.</translation></message>
<message><source>{name} has no CRS and is taken as EPSG:5514.</source>
<translation>{name} nemá SRS, předpokládá se EPSG:5514.</translation></message>
<message><source>Encoding</source>
<translation>Kódování</translation></message>
<message><source>Set it if accented letters come out wrong.</source>
<translation>Nastavte, pokud se diakritika načte chybně.</translation></message>
<message><source>The same from a text file</source>
<translation>Totéž z textového souboru</translation></message>
<message><source>In place of the typed lines.</source>
<translation>Místo ručně zadaných řádků.</translation></message>
<message><source>{name} is empty. Type its lines, or choose a file.</source>
<translation>Parametr {name} je prázdný. Napište jeho řádky, nebo zvolte soubor.</translation></message>
<message><source>Both {first} and {second} are set. Clear one of them.</source>
<translation>Je nastaveno {first} i {second}. Jedno z toho vymažte.</translation></message>
<message><source>Set one of {first} and {second}.</source>
<translation>Nastavte právě jeden z parametrů {first} a {second}.</translation></message>
<message><source>{name} must be a finite number.</source>
<translation>{name} musí být konečné číslo.</translation></message>
<message><source>The layer {layer} has no field “{field}”. Set {name} to one of: {fields}.</source>
<translation>Vrstva {layer} nemá pole „{field}“. Nastavte {name} na jedno z těchto: {fields}.</translation></message>
<message><source>{name} cannot be “{value}”. Choose one of: {options}.</source>
<translation>{name} nemůže být „{value}“. Zvolte jednu z možností: {options}.</translation></message>
<message><source>An imported alignment, the arcs of a computed curve, or any lines.</source>
<translation>Importovaná trasa, oblouky z výpočtu, nebo libovolné linie.</translation></message>
<message><source>For a plain line. An imported or computed axis has its own.</source>
<translation>Pro obyčejnou linii. Importovaná nebo vypočtená osa má vlastní.</translation></message>
<message><source>The axis has its own chainage, so CHAINAGE was not used.</source>
<translation>Osa má vlastní staničení, hodnota CHAINAGE proto nebyla použita.</translation></message>
<message><source>The lines do not all follow each other head to tail, so they are several axes, each counted from its own start: {names}</source>
<translation>Linie na sebe nenavazují všechny koncem na začátek, tvoří proto několik os, z nichž každá se staničí od svého začátku: {names}</translation></message>
<message><source>Features of the axis without a line, not used: {ids}</source>
<translation>Prvky osy bez linie, nebyly použity: {ids}</translation></message>
<message><source>{layer} has two axes named {name}. Rename one in the field alignment.</source>
<translation>{layer} má dvě osy s názvem {name}. Jednu přejmenujte v poli alignment.</translation></message>
<message><source>{layer} comes from a newer release. Update the plugin.</source>
<translation>{layer} pochází z novější verze. Aktualizujte zásuvný modul.</translation></message>
<message><source>{feature}: its line does not agree with its length and radii, so it was edited. Import the axis again, or delete the field r_start to take the lines as drawn.</source>
<translation>{feature}: linie neodpovídá své délce a poloměrům, byla tedy upravena. Importujte osu znovu, nebo smažte pole r_start, aby se linie použily tak, jak jsou nakresleny.</translation></message>
<message><source>Straight</source>
<translation>Přímá</translation></message>
<message><source>MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5 or a table; the content tells which.</source>
<translation>MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS a GTS-7, M5 nebo tabulka; formát se pozná podle obsahu.</translation></message>
<message><source>Table of observations</source>
<translation>Tabulka měření</translation></message>
<message><source>In place of the file: the output of “Load field book as a table”, after your corrections.</source>
<translation>Místo souboru: výstup nástroje „Načíst zápisník jako tabulku“ po vašich opravách.</translation></message>
<message><source>Field book of the job</source>
<translation>Zápisník ze zakázky</translation></message>
<message><source>Its name. Its earlier results are replaced. With a file, the file takes its place in the job.</source>
<translation>Jeho název. Jeho dřívější výsledky se nahradí. Je-li zadán i soubor, zaujme v zakázce jeho místo.</translation></message>
<message><source>Angle unit</source>
<translation>Úhlová jednotka</translation></message>
<message><source>Serves where the book names none; “auto” is then gon.</source>
<translation>Použije se, neuvádí-li ji zápisník; „automaticky“ pak znamená gony.</translation></message>
<message><source>Distances</source>
<translation>Délky</translation></message>
<message><source>Overrules what the book says of them.</source>
<translation>Má přednost před tím, co o nich uvádí zápisník.</translation></message>
<message><source>Its number, for a book that starts without one.</source>
<translation>Jeho číslo, pro zápisník, který začíná bez stanoviska.</translation></message>
<message><source>The numbers of the points to orient by. Other known points seen from the same stations are then only checks. Without them, the book's marks and the best known points serve.</source>
<translation>Čísla bodů, na které se orientuje. Ostatní známé body zaměřené z týchž stanovisek jsou pak jen kontrolní. Bez zadání rozhodují značky v zápisníku a nejlepší známé body.</translation></message>
<message><source>The job has several field books. Set BOOK to one of: {names}.</source>
<translation>Zakázka má více zápisníků. Nastavte BOOK na jeden z nich: {names}.</translation></message>
<message><source>BOOK names a field book of a job. Set JOB, or clear BOOK.</source>
<translation>BOOK určuje zápisník v zakázce. Zadejte JOB, nebo vymažte BOOK.</translation></message>
<message><source>Not used, since no file was read: {names}. To read the book anew, set FIELD_BOOK beside BOOK.</source>
<translation>Nepoužito, protože se nečetl žádný soubor: {names}. Chcete-li zápisník načíst znovu, zadejte FIELD_BOOK spolu s BOOK.</translation></message>
<message><source>Format: {format}. Stations: {stations}. Observations: {observations}. Stored points: {points}.</source>
<translation>Formát: {format}. Počet stanovisek: {stations}. Počet měření: {observations}. Počet uložených bodů: {points}.</translation></message>
<message><source>The decree whose limits apply.</source>
<translation>Vyhláška, jejíž mezní odchylky se použijí.</translation></message>
<message><source>The code of the points, where the layer gives none. 3 stands for 0.14 m.</source>
<translation>Kód bodů, u nichž jej vrstva neuvádí. 3 odpovídá 0,14 m.</translation></message>
<message><source>Limit of an orientation (gon)</source>
<translation>Mezní odchylka orientace (gon)</translation></message>
<message><source>The largest residual of a direction to a known point.</source>
<translation>Největší oprava směru na daný bod.</translation></message>
<message><source>Limit of a distance: a of a √s + b m</source>
<translation>Mezní odchylka délky a √s + b: a</translation></message>
<message><source>s is the distance in metres.</source>
<translation>s je délka v metrech.</translation></message>
<message><source>Limit of a distance: b (m)</source>
<translation>Mezní odchylka délky: b (m)</translation></message>
<message><source>The same limit serves repeated height differences.</source>
<translation>Stejná mezní odchylka platí pro opakovaná převýšení.</translation></message>
<message><source>Quality code field</source>
<translation>Pole kódu kvality</translation></message>
<message><source>The code of each parcel, or the codes of its points, such as “3, 6”. The worst counts. Without it, a field “quality” serves.</source>
<translation>Kód každé parcely, nebo kódy jejích bodů, např. „3, 6“. Rozhoduje nejhorší. Bez zadání slouží pole „quality“.</translation></message>
<message><source>Quality codes: the field “{name}”</source>
<translation>Kódy kvality: pole „{name}“</translation></message>
<message><source>Sets the area limit under the Slovak and the 2002 rules.</source>
<translation>Určuje mezní odchylku výměry podle slovenského předpisu a pravidel z roku 2002.</translation></message>
<message><source>Map type</source>
<translation>Druh mapy</translation></message>
<message><source>Slovak rules: a numeric map, or any other. 2002 rules: a numeric area against a graphic one, or two graphic ones.</source>
<translation>Slovenský předpis: číselná mapa, nebo kterákoli jiná. Pravidla z roku 2002: číselně určená výměra proti grafické, nebo dvě grafické.</translation></message>
<message><source>Rules: {rules}</source>
<translation>Předpis: {rules}</translation></message>
<message><source>Verdicts that rest on the assumed quality code {code}, as the layer gives none: {count}. Fill a field “quality”, or set QUALITY.</source>
<translation>Posouzení založená na předpokládaném kódu kvality {code}, protože vrstva žádný neuvádí: {count}. Vyplňte pole „quality“, nebo nastavte QUALITY.</translation></message>
<message><source>The quality code is missing.</source>
<translation>Chybí kód kvality.</translation></message>
<message><source>code {code}: {limit}</source>
<translation>kód {code}: {limit}</translation></message>
<message><source>S-JTSK is told by its ranges, with any signs and in either order.</source>
<translation>S-JTSK se pozná podle rozsahu, s libovolnými znaménky a v obojím pořadí.</translation></message>
<message><source>CRS of the file</source>
<translation>SRS souboru</translation></message>
<message><source>The file names {crs}, but its numbers say otherwise.</source>
<translation>Soubor uvádí {crs}, jeho souřadnice tomu však neodpovídají.</translation></message>
<message><source>Set {name} if it is right.</source>
<translation>Je-li to správně, nastavte {name}.</translation></message>
<message><source>The coordinates are not S-JTSK, so the result has no CRS.</source>
<translation>Souřadnice nejsou v S-JTSK, takže výsledek nemá souřadnicový systém.</translation></message>
<message><source>Set {name} if it has one.</source>
<translation>Pokud nějaký má, nastavte {name}.</translation></message>
<message><source>The coordinates lie outside {crs}. Check the CRS.</source>
<translation>Souřadnice leží mimo {crs}. Zkontrolujte SRS.</translation></message>
<message><source>A design needs a projected CRS in metres, and {crs} is none.</source>
<translation>Projekt potřebuje rovinný souřadnicový systém v metrech a {crs} jím není.</translation></message>
<message><source>No error was found. Warnings: {count}.</source>
<translation>Nebyla nalezena žádná chyba. Varování: {count}.</translation></message>
<message><source>Do not hand the file in as it is. Errors: {errors}, warnings: {warnings}.</source>
<translation>Soubor takto neodevzdávejte. Chyby: {errors}, varování: {warnings}.</translation></message>
<message><source>not checked in full</source>
<translation>nezkontrolováno úplně</translation></message>
<message><source>Subject</source>
<translation>Předmět</translation></message>
<message><source>All files (*.*)</source>
<translation>Všechny soubory (*.*)</translation></message>
<message><source>Its points are known, and the report joins its protocol.</source>
<translation>Její body jsou dané a výpočet se připojí k jejímu protokolu.</translation></message>
<message><source>What becomes of a point of the job whose number comes again. It is always compared, and the former value stays on record.</source>
<translation>Co se stane s bodem zakázky, jehož číslo přijde znovu. Vždy se porovná a původní hodnota zůstane zaznamenána.</translation></message>
<message><source>Its points are known, and it gets the new points and the report.</source>
<translation>Její body jsou dané a uloží se do ní nové body i protokol.</translation></message>
<message><source>A repeated number</source>
<translation>Opakované číslo bodu</translation></message>
<message><source>The job is in {system}, and these points are not. Use a job in their system, or clear JOB.</source>
<translation>Zakázka má souřadnicový systém {system}, tyto body však ne. Použijte zakázku v jejich systému, nebo vymažte JOB.</translation></message>
<message><source>Points whose height came from the field h: {count}</source>
<translation>Body, jejichž výška pochází z pole h: {count}</translation></message>
<message><source>These fields follow the new geometry: {names}</source>
<translation>Tato pole odpovídají nové geometrii: {names}</translation></message>
<message><source>Points whose field h was left as it is, as it differs from Z or takes no decimals: {count}.</source>
<translation>Body, jejichž pole h zůstalo beze změny, protože se liší od Z nebo nemá desetinná místa: {count}.</translation></message>
<message><source>A line for each, as in plan: point 5 = by 4.0 -2.5, in millimetres on the paper.</source>
<translation>Každý na svém řádku, například plan: point 5 = by 4.0 -2.5, v milimetrech na papíře.</translation></message>
<message><source>Such as 500 for 1:500. Without it, one is chosen in which the change is legible.</source>
<translation>Například 500 pro 1:500. Bez něj se zvolí takové, v němž je změna čitelná.</translation></message>
<message><source>Moved labels</source>
<translation>Přesunuté popisy</translation></message>
<message><source>It has several points. Run “Multipart to singleparts”.</source>
<translation>Obsahuje více bodů. Spusťte „Vícedílný na jednodílný“.</translation></message>
<message><source>Points of {layer} without a geometry or a coordinate, not used: {numbers}</source>
<translation>Nepoužité body vrstvy {layer} bez geometrie nebo bez některé souřadnice: {numbers}</translation></message>
<message><source>Points of {layer} whose Z differs from the field h: {count}. Z was used.</source>
<translation>Počet bodů vrstvy {layer}, jejichž Z se liší od pole h: {count}. Použilo se Z.</translation></message>
<message><source>Points of {layer} without a number, not used: {count}.</source>
<translation>Počet nepoužitých bodů vrstvy {layer} bez čísla: {count}.</translation></message>
<message><source>Numbers that stand more than once in {layer}: {numbers}</source>
<translation>Čísla, která jsou ve vrstvě {layer} vícekrát: {numbers}</translation></message>
<message><source>Numbers that stand for two places, not used: {numbers}</source>
<translation>Nepoužitá čísla, která označují dvě místa: {numbers}</translation></message>
<message><source>Numbers that only {layer} has: {numbers}</source>
<translation>Čísla, která jsou jen ve vrstvě {layer}: {numbers}</translation></message>
<message><source>The first parcel is not where S-JTSK lies.</source>
<translation>První parcela neleží na území S-JTSK.</translation></message>
<message><source>The remembered details of the firm cannot be read. Type them again for the papers.</source>
<translation>Zapamatované údaje o vyhotoviteli nelze přečíst. Zadejte je pro dokumentaci znovu.</translation></message>
<message><source>Sheets cannot be found in a geocentric CRS. Reproject first.</source>
<translation>V geocentrickém systému nelze mapové listy určit. Data nejprve transformujte.</translation></message>
<message><source>Features without a geometry or outside the series: {count}.</source>
<translation>Počet prvků bez geometrie nebo mimo klad: {count}.</translation></message>
<message><source>{path} has no filled sheet “{sheet}”. Set SHEET to one of: {names}.</source>
<translation>Soubor {path} nemá neprázdný list „{sheet}“. Nastavte SHEET na jeden z těchto: {names}.</translation></message>
<message><source>Only the sheet “{sheet}” was read. SHEET chooses among: {names}.</source>
<translation>Byl načten jen list „{sheet}“. Parametrem SHEET lze vybrat z těchto: {names}.</translation></message>
<message><source>A spreadsheet holds at most {limit} points. Write a text list.</source>
<translation>Nejvyšší počet bodů v sešitu je {limit}. Zapište textový seznam.</translation></message>
<message><source>Set TERRAIN, or a JOB that has a terrain model.</source>
<translation>Zadejte TERRAIN, nebo JOB s modelem terénu.</translation></message>
<message><source>The job has no terrain model. Make one with krovak:terrain.</source>
<translation>Zakázka nemá model terénu. Vytvořte jej nástrojem krovak:terrain.</translation></message>
<message><source>The job's terrain model is older than its points or its drawing. Run “Recompute all” (krovak:recomputejob).</source>
<translation>Model terénu zakázky je starší než její body nebo kresba. Spusťte „Přepočítat vše“ (krovak:recomputejob).</translation></message>
<message><source>{layer}: these features have no shape and were left out: {ids}</source>
<translation>{layer}: tyto prvky nemají geometrii a byly vynechány: {ids}</translation></message>
<message><source>{layer} has no triangles. Make a model with krovak:terrain.</source>
<translation>{layer} nemá žádné trojúhelníky. Vytvořte model nástrojem krovak:terrain.</translation></message>
<message><source>{layer}: these triangles have no area in plan and were left out: {ids}</source>
<translation>{layer}: tyto trojúhelníky nemají v půdorysu žádnou plochu a byly vynechány: {ids}</translation></message>
<message><source>{layer}: the triangles {first} and {second} overlap, so the ground has two heights there. Delete or mend one of them.</source>
<translation>{layer}: trojúhelníky {first} a {second} se překrývají, takže tam má terén dvě výšky. Jeden z nich smažte nebo opravte.</translation></message>
<message><source>{layer}: triangles meet with different heights in {count} of their corners, first at {place}. The model has a vertical step there.</source>
<translation>{layer}: trojúhelníky se v některých vrcholech stýkají s různými výškami (počet: {count}), poprvé v místě {place}. Model tam má svislý stupeň.</translation></message>
<message><source>{layer}: all heights are 0. Check the layer.</source>
<translation>{layer}: všechny výšky jsou 0. Zkontrolujte vrstvu.</translation></message>
<message><source>{feature} has a corner without a height or a valid position. Mend or delete it.</source>
<translation>{feature} má vrchol bez výšky nebo bez platné polohy. Opravte jej nebo smažte.</translation></message>
<message><source>{feature} is not a triangle with one height at each corner. Split it into triangles, or delete it.</source>
<translation>{feature} není trojúhelník s jednou výškou v každém vrcholu. Rozdělte jej na trojúhelníky, nebo jej smažte.</translation></message>
<message><source>Turns a horizontal distance on the ground into one in the plane. Without it, the Křovák scale factor times the reduction to sea level is computed.</source>
<translation>Převádí vodorovnou délku v terénu na délku v rovině zobrazení. Není-li zadáno, vypočte se jako součin měřítka Křovákova zobrazení a redukce z nadmořské výšky.</translation></message>
<message><source>The input has no CRS and is taken as a local system, with Y = -east, X = -north.</source>
<translation>Vstup nemá SRS a považuje se za místní systém, kde Y = -východ, X = -sever.</translation></message>
<message><source>One input has a CRS and another has none. Give both the same kind.</source>
<translation>Jeden vstup má SRS a jiný ne. Zadejte oba stejným způsobem.</translation></message>
<message><source>An input without a CRS is taken as {system}.</source>
<translation>Pro vstup bez SRS se předpokládá {system}.</translation></message>
<message><source>SCALE is a factor near 1, such as 0.9999, and cannot be {scale:g}.</source>
<translation>Hodnota SCALE je blízká 1, například 0,9999, a nemůže být {scale:g}.</translation></message>
<message><source>The official grids are missing, and S-JTSK cannot be transformed exactly without them.</source>
<translation>Chybějí oficiální mřížky a bez nich nelze S-JTSK transformovat přesně.</translation></message>
<message><source>Download the grids</source>
<translation>Stáhnout mřížky</translation></message>
<message><source>QGIS transforms S-JTSK in this project by a rough route, which can be metres off.</source>
<translation>QGIS v tomto projektu převádí S-JTSK přibližnou transformací, která může mít chybu v řádu metrů.</translation></message>
<message><source>Use the official routes</source>
<translation>Použít zpřesněnou transformaci</translation></message>
<message><source>Do not show again</source>
<translation>Příště nezobrazovat</translation></message>
<message><source>The layer {layer} has no CRS, and its numbers can only be S-JTSK. Take it as {code}? Slovak data may also be in JTSK03, about a metre away, which the numbers do not show.</source>
<translation>Vrstva {layer} nemá SRS a její souřadnice mohou být jedině v S-JTSK. Brát ji jako {code}? Slovenská data mohou být také v JTSK03, asi o metr jinde, což se ze souřadnic nepozná.</translation></message>
<message><source>Take it as {code}</source>
<translation>Brát jako {code}</translation></message>
<message><source>{name} is reprojected.</source>
<translation>{name}: transformace je hotova.</translation></message>
<message><source>Add to the project</source>
<translation>Přidat do projektu</translation></message>
<message><source>This QGIS finds no layer to show in {names}.</source>
<translation>Tento QGIS nenašel žádnou vrstvu k zobrazení v {names}.</translation></message>
<message><source>S-JTSK coordinates</source>
<translation>Souřadnice S-JTSK</translation></message>
<message><source>Job and calculator</source>
<translation>Zakázka a kalkulačka</translation></message>
<message><source>Advise on grids and rough transformations</source>
<translation>Upozorňovat na mřížky a přibližné transformace</translation></message>
<message><source>Manual</source>
<translation>Příručka</translation></message>
<message><source>The CRS “{crs}” is not known. Give one as the last argument, such as 'EPSG:5514'.</source>
<translation>SRS „{crs}“ není znám. Zadejte jej jako poslední argument, například 'EPSG:5514'.</translation></message>
<message><source>Positive S-JTSK Y, by the official route.</source>
<translation>Kladná souřadnice Y v S-JTSK, zpřesněnou transformací.</translation></message>
<message><source>Positive S-JTSK X, by the official route.</source>
<translation>Kladná souřadnice X v S-JTSK, zpřesněnou transformací.</translation></message>
<message><source>The geometry in another CRS, by the official route. Z stays as it is.</source>
<translation>Geometrie v jiném SRS, zpřesněnou transformací. Z se nemění.</translation></message>
<message><source>The Bpv height for an ellipsoidal (ETRS89) height at this place.</source>
<translation>Výška Bpv pro elipsoidickou výšku (ETRS89) v tomto místě.</translation></message>
<message><source>The names of the map sheets that the geometry enters.</source>
<translation>Označení mapových listů, do nichž geometrie zasahuje.</translation></message>
<message><source>The legal area in whole m². An invalid polygon has none.</source>
<translation>Výměra podle vyhlášky v celých m². Neplatný polygon výměru nemá.</translation></message>
<message><source>The scale factor of the Křovák projection.</source>
<translation>Měřítkový koeficient Křovákova zobrazení.</translation></message>
<message><source>The meridian convergence in degrees, positive in both countries.</source>
<translation>Meridiánová konvergence ve stupních, v obou státech kladná.</translation></message>
<message><source>The MGRS reference to 1 m.</source>
<translation>Souřadnice MGRS s rozlišením 1 m.</translation></message>
<message><source>Without crs, the geometry is in the layer's CRS. Where one position is needed, a line or a polygon stands for its centroid. Beyond the route's area the result is NULL.</source>
<translation>Bez argumentu crs je geometrie v SRS vrstvy. Kde je potřeba jediná poloha, použije se u linie nebo polygonu těžiště. Mimo oblast platnosti transformace je výsledek NULL.</translation></message>
<message><source>The first argument must be a geometry.</source>
<translation>První argument musí být geometrie.</translation></message>
<message><source>Ln</source>
<translation>Ř.</translation></message>
<message><source>Stn</source>
<translation>Stan.</translation></message>
<message><source>Slope
dist.</source>
<translation>Šikmá
délka</translation></message>
<message><source>Horiz.
dist.</source>
<translation>Vodor.
délka</translation></message>
<message><source>Target
height</source>
<translation>Výška
cíle</translation></message>
<message><source>Instr.
height</source>
<translation>Výška
přístr.</translation></message>
<message><source>As read: {value}</source>
<translation>Původně: {value}</translation></message>
<message><source>The job has a field book named {name}. Does this one replace it?</source>
<translation>V zakázce už je zápisník s názvem {name}. Má jej tento nahradit?</translation></message>
<message><source>Replace it</source>
<translation>Nahradit</translation></message>
<message><source>Keep both</source>
<translation>Ponechat oba</translation></message>
<message><source>Recompute</source>
<translation>Přepočítat</translation></message>
<message><source>Restore the original readings</source>
<translation>Obnovit původní hodnoty</translation></message>
<message><source>Show the empty columns</source>
<translation>Zobrazit prázdné sloupce</translation></message>
<message><source>Drop a field book on the window.</source>
<translation>Přetáhněte do okna zápisník.</translation></message>
<message><source>Not computed yet. Add the known points, and press Recompute.</source>
<translation>Dosud nevypočteno. Přidejte dané body a stiskněte Přepočítat.</translation></message>
<message><source>Changed since it was computed. Press Recompute.</source>
<translation>Od výpočtu změněno. Stiskněte Přepočítat.</translation></message>
<message><source>Its known points have changed: {numbers}. Press Recompute.</source>
<translation>Jeho dané body se změnily: {numbers}. Stiskněte Přepočítat.</translation></message>
<message><source>Computed, with no row over a limit.</source>
<translation>Vypočteno, žádný řádek nepřekračuje mezní odchylku.</translation></message>
<message><source>Line {line}</source>
<translation>Řádek {line}</translation></message>
<message><source>It is a new point, not a given one</source>
<translation>Je to nový bod, nikoli daný</translation></message>
<message><source>Pick points on the map</source>
<translation>Vybírat body v mapě</translation></message>
<message><source>optional</source>
<translation>nepovinné</translation></message>
<message><source>a number, or a click on the map</source>
<translation>číslo, nebo kliknutí v mapě</translation></message>
<message><source>New point</source>
<translation>Nový bod</translation></message>
<message><source>Store the point</source>
<translation>Uložit bod</translation></message>
<message><source>Write to the protocol</source>
<translation>Zapsat do protokolu</translation></message>
<message><source>Store the height</source>
<translation>Uložit výšku</translation></message>
<message><source>This is stored already.</source>
<translation>Toto už je uloženo.</translation></message>
<message><source>Point {number} is stored.</source>
<translation>Bod {number} je uložen.</translation></message>
<message><source>The height of point {number} is stored.</source>
<translation>Výška bodu {number} je uložena.</translation></message>
<message><source>Written to the protocol.</source>
<translation>Zapsáno do protokolu.</translation></message>
<message><source>{subject}: {value} {unit}, limit {limit} {unit}</source>
<translation>{subject}: {value} {unit}, mez {limit} {unit}</translation></message>
<message><source>The job has this number already, {metres:.3f} m away.</source>
<translation>Toto číslo už v zakázce je, ve vzdálenosti {metres:.3f} m.</translation></message>
<message><source>its name and code of 6 digits</source>
<translation>název a šestimístný kód</translation></message>
<message><source>Quality code of new points</source>
<translation>Kód kvality nových bodů</translation></message>
<message><source>The heights that the job has already are not converted.</source>
<translation>Výšky, které už v zakázce jsou, se nepřevádějí.</translation></message>
<message><source>New job…</source>
<translation>Nová zakázka…</translation></message>
<message><source>Open a job…</source>
<translation>Otevřít zakázku…</translation></message>
<message><source>Close the job</source>
<translation>Zavřít zakázku</translation></message>
<message><source>Undo the last step</source>
<translation>Vrátit poslední krok</translation></message>
<message><source>Redo the undone step</source>
<translation>Znovu provést vrácený krok</translation></message>
<message><source>Papers…</source>
<translation>Výstupy…</translation></message>
<message><source>Help</source>
<translation>Nápověda</translation></message>
<message><source>Drop a coordinate list and a field book on the window, or make or open a job.</source>
<translation>Přetáhněte do okna seznam souřadnic a zápisník, nebo zakázku založte či otevřete.</translation></message>
<message><source>Saved in {folder}: {names}</source>
<translation>Uloženo do složky {folder}: {names}</translation></message>
<message><source>Protocol (outdated; click it to renew it)</source>
<translation>Protokol (neaktuální; obnovíte jej kliknutím)</translation></message>
<message><source>Open line</source>
<translation>Otevřená linie</translation></message>
<message><source>Closed line</source>
<translation>Uzavřená linie</translation></message>
<message><source>Squared building</source>
<translation>Pravoúhlá budova</translation></message>
<message><source>Smooth curve</source>
<translation>Hladká křivka</translation></message>
<message><source>Closed smooth curve</source>
<translation>Uzavřená hladká křivka</translation></message>
<message><source>Circle through three points</source>
<translation>Kružnice třemi body</translation></message>
<message><source>Draw</source>
<translation>Nakreslit</translation></message>
<message><source>A number in brackets is the middle of an arc. Enter draws the line.</source>
<translation>Číslo v závorce je mezilehlý bod oblouku. Enter linii nakreslí.</translation></message>
<message><source>Length: {length:.2f} m</source>
<translation>Délka: {length:.2f} m</translation></message>
<message><source>There is no numbered point there. Click nearer to one.</source>
<translation>Není tam žádný číslovaný bod. Klikněte blíž k některému.</translation></message>
<message><source>Pick points on the map. With Shift, a click is the middle of an arc.</source>
<translation>Vybírat body v mapě. Kliknutí se Shiftem je mezilehlý bod oblouku.</translation></message>
<message><source>Shape</source>
<translation>Tvar</translation></message>
<message><source>Remove the line</source>
<translation>Odebrat linii</translation></message>
<message><source>{path} cannot be written: {cause}.</source>
<translation>{path} nelze zapsat: {cause}.</translation></message>
<message><source>Edit {path} in a spreadsheet, and then choose “Use a table…”.</source>
<translation>Upravte {path} v tabulkovém procesoru a pak zvolte „Použít tabulku…“.</translation></message>
<message><source>Every {interval} m</source>
<translation>Po {interval} m</translation></message>
<message><source>Use a table…</source>
<translation>Použít tabulku…</translation></message>
<message><source>Save a copy to edit…</source>
<translation>Uložit kopii k úpravě…</translation></message>
<message><source>The typed lines of the job. Double-click one to change it.</source>
<translation>Zadané linie zakázky. Dvojklikem linii změníte.</translation></message>
<message><source>Drawing by numbers</source>
<translation>Kresba podle čísel bodů</translation></message>
<message><source>End the name of a code table in .csv.</source>
<translation>Název tabulky kódů musí končit na .csv.</translation></message>
<message><source>Cancel</source>
<translation>Zrušit</translation></message>
<message><source>The points lie in or close to Slovakia, and the files do not settle whether they are in S-JTSK or in JTSK03. The two differ by up to 1.3 m.</source>
<translation>Body leží na Slovensku nebo blízko něj a ze souborů není jasné, zda jsou v S-JTSK, nebo v JTSK03. Oba systémy se liší až o 1,3 m.</translation></message>
<message><source>The files have observations, but no coordinates that would tell the system.</source>
<translation>Soubory obsahují měření, ale žádné souřadnice, z nichž by se systém poznal.</translation></message>
<message><source>Local</source>
<translation>Místní</translation></message>
<message><source>Local, as a free network</source>
<translation>Místní, jako volná síť</translation></message>
<message><source>The coordinates are not S-JTSK, so the job can only be a local one.</source>
<translation>Souřadnice nejsou v S-JTSK, takže zakázka může být jen v místním systému.</translation></message>
<message><source>Which coordinate system is the new job of {names} in? It cannot be changed later.</source>
<translation>V jakém souřadnicovém systému má být nová zakázka pro {names}? Později ho nelze změnit.</translation></message>
<message><source>{name} has coordinates, but does not look like a surveyor's list of points. Take its rows as points, with the other columns as their notes? It starts so:</source>
<translation>{name} obsahuje souřadnice, ale nevypadá jako seznam souřadnic bodů. Mají se řádky převzít jako body a ostatní sloupce jako jejich poznámky? Začíná takto:</translation></message>
<message><source>Open as a plain table</source>
<translation>Otevřít jako tabulku</translation></message>
<message><source>Take as points</source>
<translation>Převzít jako body</translation></message>
<message><source>Are the points of {name} new points of this job, or given ones? New points get full numbers and a quality code in the papers. The points: {numbers}</source>
<translation>Jsou body z {name} novými body této zakázky, nebo danými? Nové body dostanou ve výstupech úplná čísla a kód kvality. Body: {numbers}</translation></message>
<message><source>{name} looks like point numbers and heights, but the job has none of these points. Keep the heights for them? The numbers: {numbers}</source>
<translation>{name} vypadá jako čísla bodů a výšky, ale zakázka žádný z těchto bodů nemá. Mají se pro ně výšky uložit? Čísla: {numbers}</translation></message>
<message><source>Keep the heights</source>
<translation>Uložit výšky</translation></message>
<message><source>Points of {name} that the job has at another place or height: {count}. Replace them?</source>
<translation>Počet bodů z {name}, které mají v zakázce jinou polohu nebo výšku: {count}. Mají se nahradit?</translation></message>
<message><source>The file has new points, not given ones</source>
<translation>Soubor obsahuje nové body, ne dané</translation></message>
<message><source>Replace</source>
<translation>Nahradit</translation></message>
<message><source>Keep the job's</source>
<translation>Ponechat původní</translation></message>
<message><source>Later</source>
<translation>Později</translation></message>
<message><source>only the file has a height</source>
<translation>výška je jen v souboru</translation></message>
<message><source>only the job has a height</source>
<translation>výška je jen v zakázce</translation></message>
<message><source>For more choices, open “{tool}” from the plugin's menu.</source>
<translation>Další možnosti nabízí nástroj „{tool}“ v nabídce zásuvného modulu.</translation></message>
<message><source>{name} is in S-JTSK and the job is not, so its points stay out of the job.</source>
<translation>{name} je v S-JTSK a zakázka ne, proto se body do zakázky neuloží.</translation></message>
<message><source>To call the map's points by numbers such as 46-358, type the code of the cadastral area into the job's details.</source>
<translation>Chcete-li body mapy zadávat čísly jako 46-358, doplňte do údajů zakázky kód katastrálního území.</translation></message>
<message><source>The job's cadastral area is now {area}.</source>
<translation>Katastrální území zakázky je nyní {area}.</translation></message>
<message><source>The job's survey record is now {record}.</source>
<translation>Číslo ZPMZ zakázky je nyní {record}.</translation></message>
<message><source>QGIS cannot open {name} as a table.</source>
<translation>QGIS nedokáže otevřít {name} jako tabulku.</translation></message>
<message><source>{name} has heights without coordinates. Open the job of these points, and drop it again.</source>
<translation>{name} obsahuje výšky bez souřadnic. Otevřete zakázku s těmito body a přetáhněte soubor znovu.</translation></message>
<message><source>These files were not taken: {names}</source>
<translation>Tyto soubory nebyly převzaty: {names}</translation></message>
<message><source>The new job is {path}. Its system is {system}, its rules {rules}.</source>
<translation>Nová zakázka je {path}. Má systém {system} a předpis {rules}.</translation></message>
<message><source>Papers of the job</source>
<translation>Výstupy zakázky</translation></message>
<message><source>Measuring sketch</source>
<translation>Měřický náčrt</translation></message>
<message><source>Site plan</source>
<translation>Situační plán</translation></message>
<message><source>Parts of the protocol</source>
<translation>Části protokolu</translation></message>
<message><source>For full numbers, give the cadastral area's code and the survey record in the job's details.</source>
<translation>Pro úplná čísla zadejte v údajích zakázky kód katastrálního území a číslo ZPMZ.</translation></message>
<message><source>Folder</source>
<translation>Složka</translation></message>
<message><source>Replace these files? {names}</source>
<translation>Nahradit tyto soubory? {names}</translation></message>
<message><source>Points in the list: {count}. Given points left out: {others}.</source>
<translation>Body v seznamu: {count}. Vynechané dané body: {others}.</translation></message>
<message><source>The list and the drawing would be empty, as the job has no new point.</source>
<translation>Seznam i výkres by byly prázdné, protože zakázka nemá žádný nový bod.</translation></message>
<message><source>Points in the list and the drawing: {count}. Given points left out: {others}.</source>
<translation>Bodů v seznamu a ve výkresu: {count}. Vynechaných daných bodů: {others}.</translation></message>
<message><source>There is no point or vertex there. Click nearer to one.</source>
<translation>Tam žádný bod ani lomový bod není. Klikněte blíže k některému.</translation></message>
<message><source>No layer</source>
<translation>Žádná vrstva</translation></message>
<message><source>{name}, as kept in the job</source>
<translation>{name}, jak je uložena v zakázce</translation></message>
<message><source>such as {example}</source>
<translation>např. {example}</translation></message>
<message><source>1..4 stands for 1 2 3 4. In 1 (7) 2, the point 7 is the middle of an arc.</source>
<translation>1..4 znamená 1 2 3 4. V zápisu 1 (7) 2 je bod 7 prostředním bodem oblouku.</translation></message>
<message><source>Boundary</source>
<translation>Hranice</translation></message>
<message><source>Wall of a house</source>
<translation>Zeď budovy</translation></message>
<message><source>Outbuilding</source>
<translation>Vedlejší stavba</translation></message>
<message><source>Removed line</source>
<translation>Rušená čára</translation></message>
<message><source>Tick the pairs that the owners agree on. A double click shows one on the map.</source>
<translation>Zaškrtněte dvojice, na kterých se vlastníci shodli. Dvojklik ukáže dvojici v mapě.</translation></message>
<message><source>Tick the points that you measured on the map's own, such as stones or walls.</source>
<translation>Zaškrtněte body, které jste zaměřili na bodech mapy, např. mezníky nebo rohy budov.</translation></message>
<message><source>From layers</source>
<translation>Z vrstev</translation></message>
<message><source>Further settings</source>
<translation>Další nastavení</translation></message>
<message><source>Old = new point</source>
<translation>Dosavadní = nový bod</translation></message>
<message><source>Move (m)</source>
<translation>Posun (m)</translation></message>
<message><source>Confirm all</source>
<translation>Potvrdit vše</translation></message>
<message><source>Another pair, such as 675-442 = 1</source>
<translation>Jiná dvojice, např. 675-442 = 1</translation></message>
<message><source>No new point lies near enough to a corner of the map.</source>
<translation>Žádný nový bod neleží dost blízko lomového bodu mapy.</translation></message>
<message><source>Whole page</source>
<translation>Celá strana</translation></message>
<message><source>Reset label</source>
<translation>Vrátit popis</translation></message>
<message><source>Reset all labels</source>
<translation>Vrátit všechny popisy</translation></message>
<message><source>Drawing of the plan</source>
<translation>Grafické znázornění</translation></message>
<message><source>Automatic scale</source>
<translation>Měřítko automaticky</translation></message>
<message><source>Automatic paper</source>
<translation>Papír automaticky</translation></message>
<message><source>There is no plan to draw yet.</source>
<translation>Zatím není žádný plán k vykreslení.</translation></message>
<message><source>Drag a label to move it. Drag the paper to pan, and turn the wheel to zoom.</source>
<translation>Popis přesunete tažením. Tažením papíru posunete pohled a kolečkem jej přiblížíte.</translation></message>
<message><source>A label cannot stand off the map, or on another label that you have moved.</source>
<translation>Popis nemůže stát mimo mapu ani na jiném popisu, který jste přesunuli.</translation></message>
<message><source>Write the hand-in</source>
<translation>Zapsat dokumentaci</translation></message>
<message><source>Open the folder</source>
<translation>Otevřít složku</translation></message>
<message><source>The written papers are outdated. Write the hand-in again.</source>
<translation>Zapsaná dokumentace je zastaralá. Zapište ji znovu.</translation></message>
<message><source>The hand-in is in the folder {name}.</source>
<translation>Dokumentace je ve složce {name}.</translation></message>
<message><source>The hand-in was written, but is not in {folder}.</source>
<translation>Dokumentace byla zapsána, ale ve složce {folder} není.</translation></message>
<message><source>Use “Recompute all” first, so that the kept lines follow the changed points.</source>
<translation>Nejprve použijte „Přepočítat vše“, aby se uložené čáry přizpůsobily změněným bodům.</translation></message>
<message><source>The export has no parcel of this cadastral area there.</source>
<translation>V tomto místě nemá export žádnou parcelu tohoto katastrálního území.</translation></message>
<message><source>Pick parcels on the map</source>
<translation>Vybrat parcely v mapě</translation></message>
<message><source>Show on the map</source>
<translation>Ukázat v mapě</translation></message>
<message><source>This plan</source>
<translation>Tento plán</translation></message>
<message><source>Firm and verifier, remembered for every plan</source>
<translation>Vyhotovitel a ověřovatel, společní všem plánům</translation></message>
<message><source>as in the export</source>
<translation>podle exportu</translation></message>
<message><source>as in the export, or such as 12/3, 12/4: 1097</source>
<translation>podle exportu, nebo například 12/3, 12/4: 1097</translation></message>
<message><source>by what the plan changes</source>
<translation>podle toho, co plán mění</translation></message>
<message><source>name, place and date; a line for each person</source>
<translation>jméno, místo a datum; každá osoba na svém řádku</translation></message>
<message><source>only for several plans on one record</source>
<translation>jen u více plánů k jednomu ZPMZ</translation></message>
<message><source>Land use</source>
<translation>Způsob využití</translation></message>
<message><source>From parcel</source>
<translation>Z parcely</translation></message>
<message><source>To parcel</source>
<translation>Do parcely</translation></message>
<message><source>Burdened parcel</source>
<translation>Zatížená parcela</translation></message>
<message><source>Back to the proposal</source>
<translation>Zpět k návrhu</translation></message>
<message><source>Click a number, a letter, a kind, a use or a building to change it.</source>
<translation>Číslo, písmeno, druh, využití nebo stavbu změníte kliknutím.</translation></message>
<message><source>A parcel that is only refined stays as it is.</source>
<translation>Parcela, které se jen zpřesňuje hranice, zůstává, jak je.</translation></message>
<message><source>This part follows from your own numbers.</source>
<translation>Tento díl vyplývá z čísel, která jste zadali.</translation></message>
<message><source>Another letter…</source>
<translation>Jiné písmeno…</translation></message>
<message><source>{number} (reserved)</source>
<translation>{number} (rezervováno)</translation></message>
<message><source>Another number…</source>
<translation>Jiné číslo…</translation></message>
<message><source>Plan</source>
<translation>Plán</translation></message>
<message><source>For the instrument…</source>
<translation>Do přístroje…</translation></message>
<message><source>Write the papers</source>
<translation>Zapsat dokumentaci</translation></message>
<message><source>Corners</source>
<translation>Lomové body</translation></message>
<message><source>Whole parcels</source>
<translation>Celé parcely</translation></message>
<message><source>Between parcels</source>
<translation>Mezi parcelami</translation></message>
<message><source>This setting out</source>
<translation>Toto vytyčení</translation></message>
<message><source>Type the corners to set out, or pick them on the map. After the field work, drop the check measurement on the window.</source>
<translation>Napište vytyčované body, nebo je vyberte v mapě. Po práci v terénu přetáhněte do okna kontrolní měření.</translation></message>
<message><source>The written papers are outdated. Write them again.</source>
<translation>Zapsaná dokumentace je zastaralá. Zapište ji znovu.</translation></message>
<message><source>Saved: {path}</source>
<translation>Uloženo: {path}</translation></message>
<message><source>What you have typed for the setting out cannot be kept in the job.</source>
<translation>Údaje zadané pro vytyčení nelze uložit do zakázky.</translation></message>
<message><source>Show its map</source>
<translation>Zobrazit mapu</translation></message>
<message><source>Change</source>
<translation>Změna</translation></message>
<message><source>Papers</source>
<translation>Dokumentace</translation></message>
<message><source>The job has a plan that was made in the dialog from other layers, and cannot be shown here. Writing a plan of the same record replaces it.</source>
<translation>Zakázka má plán vyhotovený v dialogu z jiných vrstev, který zde nelze zobrazit. Nový plán se stejným číslem ZPMZ ho nahradí.</translation></message>
<message><source>Measure or type the new points. Then join them here, or choose parcels to merge or corners to refine.</source>
<translation>Zaměřte nebo zadejte nové body. Pak je zde spojte, nebo vyberte parcely ke sloučení či body ke zpřesnění.</translation></message>
<message><source>A geometric plan needs a job in S-JTSK.</source>
<translation>Geometrický plán vyžaduje zakázku v S-JTSK.</translation></message>
<message><source>Drop the cadastral office's export (VFK or ZIP) on the window.</source>
<translation>Přetáhněte do okna export z katastrálního pracoviště (VFK nebo ZIP).</translation></message>
<message><source>The layer {name} is no longer there. Choose another, or none.</source>
<translation>Vrstva {name} už není k dispozici. Zvolte jinou, nebo žádnou.</translation></message>
<message><source>What you have typed for the plan cannot be kept in the job.</source>
<translation>To, co jste pro plán zadali, nelze uložit do zakázky.</translation></message>
<message><source>Quality</source>
<translation>Kvalita</translation></message>
<message><source>H from</source>
<translation>Původ H</translation></message>
<message><source>the selected ({count}), or a range such as 1..20</source>
<translation>vybrané ({count}), nebo rozsah, např. 1..20</translation></message>
<message><source>a number, or a range such as 1..20</source>
<translation>číslo, nebo rozsah, např. 1..20</translation></message>
<message><source>First new number</source>
<translation>První nové číslo</translation></message>
<message><source>Zoom to the points</source>
<translation>Přiblížit na body</translation></message>
<message><source>Copy the rows</source>
<translation>Kopírovat řádky</translation></message>
<message><source>Renumber…</source>
<translation>Přečíslovat…</translation></message>
<message><source>Mark as given</source>
<translation>Označit jako dané</translation></message>
<message><source>Mark as new</source>
<translation>Označit jako nové</translation></message>
<message><source>Delete the points</source>
<translation>Smazat body</translation></message>
<message><source>a number, 1..20 or a word</source>
<translation>číslo, 1..20 nebo slovo</translation></message>
<message><source>Points shown: {shown} of {count}. Selected: {selected}.</source>
<translation>Zobrazeno bodů: {shown} z {count}. Vybráno: {selected}.</translation></message>
<message><source>Points deleted: {count}. Undo brings them back.</source>
<translation>Smazané body: {count}. Vrácením kroku je obnovíte.</translation></message>
<message><source>The recomputation had ended already. Undo takes it back.</source>
<translation>Přepočet už byl dokončen. Můžete jej vrátit zpět.</translation></message>
<message><source>These layers show the former results, and were switched off. Run their tools again for new ones: {names}</source>
<translation>Tyto vrstvy ukazují dřívější výsledky, a proto byly vypnuty. Nové získáte opětovným spuštěním jejich nástrojů: {names}</translation></message>
<message><source>The geometric plan was recomputed in the job, so its written papers are outdated. Write the hand-in again in the tab “Plan”.</source>
<translation>Geometrický plán byl v zakázce přepočítán, takže zapsaná dokumentace je zastaralá. Zapište ji znovu na kartě „Plán“.</translation></message>
<message><source>The geometric plan was recomputed only in the job. Its PDF and XLSX files and your layer of new boundaries are as they were. Snap the lines to the moved points before you run the plan for new files, or it returns to the former places.</source>
<translation>Geometrický plán byl přepočten jen v zakázce. Jeho soubory PDF a XLSX i vaše vrstva nových hranic zůstaly beze změny. Než plán spustíte pro nové soubory, přichyťte linie k posunutým bodům, jinak se vrátí k původním polohám.</translation></message>
<message><source>To be computed again: {steps}</source>
<translation>Je třeba přepočítat: {steps}</translation></message>
<message><source>outdated</source>
<translation>neaktuální</translation></message>
<message><source>The smallest that fits</source>
<translation>Nejmenší, který stačí</translation></message>
<message><source>DXF in 3D</source>
<translation>DXF ve 3D</translation></message>
<message><source>Title block…</source>
<translation>Rozpiska…</translation></message>
<message><source>This job</source>
<translation>Tato zakázka</translation></message>
<message><source>Map scale</source>
<translation>Měřítko mapy</translation></message>
<message><source>Title block</source>
<translation>Rozpiska</translation></message>
<message><source>Calculator</source>
<translation>Kalkulačka</translation></message>
<message><source>Details</source>
<translation>Údaje</translation></message>
<message><source>Only the dialogs of the plugin's menu get the open job, none remembers its values, and no protocol opens by itself. Check the job and its settings in each dialog.</source>
<translation>Otevřenou zakázku dostanou jen dialogy z nabídky modulu, žádný si nepamatuje své hodnoty a protokol se sám neotevře. V každém dialogu zkontrolujte zakázku a její nastavení.</translation></message>
<message><source>Dialogs do not get the open job or their last values. Choose the job and its settings in each dialog.</source>
<translation>Dialogy nedostanou otevřenou zakázku ani své poslední hodnoty. V každém dialogu zvolte zakázku a její nastavení.</translation></message>
<message><source>Dialogs do not remember their values, and do not offer to replace a field book of the job. To replace one, drop its file on the window.</source>
<translation>Dialogy si nepamatují své hodnoty a nenabídnou nahrazení zápisníku v zakázce. Chcete-li zápisník nahradit, přetáhněte jeho soubor do okna.</translation></message>
<message><source>Dialogs do not remember their values, and neither a protocol nor a new job opens by itself. Open them from the job's panel, or save the report to a file.</source>
<translation>Dialogy si nepamatují své hodnoty a protokol ani nová zakázka se samy neotevřou. Otevřete je z panelu zakázky, nebo protokol uložte do souboru.</translation></message>
<message><source>Help does not open the manual. Open it from the plugin's menu.</source>
<translation>Tlačítko Nápověda neotevře příručku. Otevřete ji z nabídky modulu.</translation></message>
<message><source>Dialogs do not remember their advanced parameters. Set them each time.</source>
<translation>Dialogy si nepamatují pokročilé parametry. Nastavte je pokaždé znovu.</translation></message>
<message><source>The batch dialog and the model designer may show choices in English.</source>
<translation>Dávkové zpracování a návrhář modelů mohou zobrazovat volby anglicky.</translation></message>
<message><source>The plugin's setting is missing from the options of Processing.</source>
<translation>V možnostech Zpracování chybí nastavení modulu.</translation></message>
<message><source>The plugin's menu cannot open a tool. Open it from the Processing Toolbox.</source>
<translation>Z nabídky modulu nelze nástroj otevřít. Otevřete jej z panelu Nástroje zpracování.</translation></message>
<message><source>The plugin does not fully support this version of QGIS. {consequence}</source>
<translation>Zásuvný modul tuto verzi QGIS plně nepodporuje. {consequence}</translation></message>
<message><source>Map sheets and S-JTSK coordinates</source>
<translation>Mapové listy a souřadnice S-JTSK</translation></message>
<message><source>(rough)</source>
<translation>(přibližně)</translation></message>
<message><source>The name of this SM block is not known yet.</source>
<translation>Název tohoto bloku SM zatím není znám.</translation></message>
<message><source>The sheet {sheet} cannot be drawn in the map's CRS.</source>
<translation>List {sheet} nelze vykreslit v SRS mapy.</translation></message>
<message><source>The project has no CRS. Set one to see places on the map.</source>
<translation>Projekt nemá SRS. Nastavte jej, aby se místa zobrazila v mapě.</translation></message>
<message><source>Type a position: 748446,86 1040369,15</source>
<translation>Zadejte polohu: 748446,86 1040369,15</translation></message>
<message><source>Pick a position on the map</source>
<translation>Vybrat polohu v mapě</translation></message>
<message><source>Copy the value</source>
<translation>Kopírovat hodnotu</translation></message>
<message><source>Double-click a value to copy it.</source>
<translation>Hodnotu zkopírujete dvojklikem.</translation></message>
<message><source>Click the map, or type a position and press Enter.</source>
<translation>Klikněte do mapy, nebo zadejte polohu a stiskněte Enter.</translation></message>
<message><source>Quasigeoid</source>
<translation>Kvazigeoid</translation></message>
<message><source>Length distortion</source>
<translation>Délkové zkreslení</translation></message>
<message><source>Convergence</source>
<translation>Konvergence</translation></message>
<message><source>Route</source>
<translation>Transformace</translation></message>
<message><source>The name of this SM block is not known, so it goes by number.</source>
<translation>Název tohoto bloku SM není znám, proto je označen číslem.</translation></message>
<message><source>This place is beyond the official routes.</source>
<translation>Toto místo leží mimo oblast zpřesněné transformace.</translation></message>
<message><source>Near the Czech-Slovak border, whose two routes differ by 3 to 12 cm.</source>
<translation>Blízko česko-slovenské hranice, kde se obě transformace liší o 3 až 12 cm.</translation></message>
<message><source>Save as PDF…</source>
<translation>Uložit jako PDF…</translation></message>
<message><source>{path} exists. Choose another file name.</source>
<translation>Soubor {path} už existuje. Zvolte jiný název.</translation></message>
<message><source>{path} could not be written: {cause}.</source>
<translation>Soubor {path} nelze zapsat: {cause}.</translation></message>
<message><source>The table goes on in the PDF.</source>
<translation>Tabulka pokračuje v PDF.</translation></message>
<message><source>Download the SM sheet names</source>
<translation>Stáhnout názvy listů SM</translation></message>
<message><source>Some SM sheet names are not known. Download them, and run the tool again.</source>
<translation>Některé názvy listů SM nejsou známy. Stáhněte je a spusťte nástroj znovu.</translation></message>
</context>
</TS>
