<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="sk" sourcelanguage="en">
<context>
<name>KrovakToolbox</name>
<message><source>{origin} holds no observations.</source>
<translation>{origin} neobsahuje žiadne merania.</translation></message>
<message><source>No point can be determined: {numbers}. The network has too little datum or too few observations. Fix two known points, or give approximate coordinates in a .gkf.</source>
<translation>Žiadny bod nemožno určiť: {numbers}. Sieť je nedostatočne pripojená alebo má málo meraní. Zvoľte dva pevné body alebo zadajte približné súradnice v súbore .gkf.</translation></message>
<message><source>The adjustment does not converge: the points {numbers} keep moving. Check their numbers and approximate coordinates, and the observations that fit worst: {observations}.</source>
<translation>Vyrovnanie nekonverguje: body {numbers} sa stále posúvajú. Skontrolujte ich čísla a približné súradnice a merania, ktoré najviac nesúhlasia: {observations}.</translation></message>
<message><source>Points whose height has changed since the earlier epoch: {moves}</source>
<translation>Body, ktorých výška sa od skoršej etapy zmenila: {moves}</translation></message>
<message><source>Points that have moved since the earlier epoch: {moves}</source>
<translation>Body, ktoré sa od skoršej etapy posunuli: {moves}</translation></message>
<message><source>No point has moved since the earlier epoch by more than its accuracy explains.</source>
<translation>Žiadny bod sa od skoršej etapy neposunul viac, než zodpovedá jeho presnosti.</translation></message>
<message><source>{part}: there is no redundancy, so no test applies and no blunder can show.</source>
<translation>{part}: nie sú nadbytočné merania, takže nemožno vykonať žiadny test a hrubá chyba sa neprejaví.</translation></message>
<message><source>The deviations of 0 mean nothing.</source>
<translation>Nulové smerodajné odchýlky nič neznamenajú.</translation></message>
<message><source>{part}: m0 is {ratio} times the a-priori one, and the test allows {low} to {high}.</source>
<translation>{part}: pomer aposteriórnej a apriórnej m0 je {ratio}; test pripúšťa {low} až {high}.</translation></message>
<message><source>There is a blunder, a wrong known point, or less accuracy than was stated.</source>
<translation>V sieti je hrubá chyba alebo chybný daný bod, prípadne je presnosť horšia ako zadaná.</translation></message>
<message><source>The observations agree better than was stated.</source>
<translation>Merania súhlasia lepšie, než zodpovedá zadanej presnosti.</translation></message>
<message><source>The search stops at {count} suspects. Mend these first.</source>
<translation>Hľadanie končí pri {count} podozrivých meraniach. Najprv opravte tieto.</translation></message>
<message><source>Point {number}: mean coordinate error</source>
<translation>Bod {number}: stredná súradnicová chyba</translation></message>
<message><source>Suspect: {observation}, with an estimated error of {size}.</source>
<translation>Podozrivé meranie: {observation}, odhad chyby {size}.</translation></message>
<message><source>It is over the file's tol-abs, and was left out.</source>
<translation>Prekračuje tol-abs zo súboru a bolo vylúčené.</translation></message>
<message><source>It is still in the adjustment.</source>
<translation>Vo vyrovnaní zostáva.</translation></message>
<message><source>An error in these would look the same: {others}.</source>
<translation>Rovnako by sa prejavila chyba v týchto meraniach: {others}.</translation></message>
<message><source>The free network does not fit these known points: {moves}. A wrong one shifts all results. Check the first, or list the sound ones in FIXED.</source>
<translation>Voľná sieť nesúhlasí s týmito danými bodmi: {moves}. Chybný bod posunie všetky výsledky. Skontrolujte prvý z nich alebo spoľahlivé body uveďte vo FIXED.</translation></message>
<message><source>These points ended far from the coordinates that the input gives them: {moves}. Check those coordinates, the point numbers and the sense of the angles.</source>
<translation>Tieto body vyšli ďaleko od súradníc, ktoré im dáva vstup: {moves}. Skontrolujte tieto súradnice, čísla bodov a zmysel merania uhlov.</translation></message>
<message><source>Undetermined points, left out ({cause}): {numbers}</source>
<translation>Neurčené body, vylúčené z vyrovnania ({cause}): {numbers}</translation></message>
<message><source>Observations left out ({cause}): {count}. They are: {observations}</source>
<translation>Vylúčené merania ({cause}): {count}. Sú to: {observations}</translation></message>
<message><source>The heights were not adjusted.</source>
<translation>Výšky neboli vyrovnané.</translation></message>
<message><source>No height difference ties these points to a known height, so they have none: {numbers}</source>
<translation>Tieto body nespája s danou výškou žiadne prevýšenie, preto výšku nemajú: {numbers}</translation></message>
<message><source>{part}: observations that no other checks, so that a blunder would not show: {count}. They are: {observations}</source>
<translation>{part}: merania bez kontroly, pri ktorých by sa hrubá chyba neprejavila: {count}. Sú to: {observations}</translation></message>
<message><source>The coordinates in {origin} fit the mirror image of its angles, so the results are probably mirrored. Check “axes-xy” and “angles”, and that x and y are not swapped.</source>
<translation>Súradnice v {origin} zodpovedajú zrkadlovému obrazu jeho uhlov, takže výsledky sú pravdepodobne zrkadlovo prevrátené. Skontrolujte „axes-xy“ a „angles“ a či nie sú zamenené x a y.</translation></message>
<message><source>direction</source>
<translation>smer</translation></message>
<message><source>angle</source>
<translation>uhol</translation></message>
<message><source>azimuth</source>
<translation>azimut</translation></message>
<message><source>horizontal distance</source>
<translation>vodorovná dĺžka</translation></message>
<message><source>slope distance</source>
<translation>šikmá dĺžka</translation></message>
<message><source>zenith angle</source>
<translation>zenitový uhol</translation></message>
<message><source>height difference</source>
<translation>prevýšenie</translation></message>
<message><source>vector, dx</source>
<translation>vektor, dx</translation></message>
<message><source>vector, dy</source>
<translation>vektor, dy</translation></message>
<message><source>vector, dz</source>
<translation>vektor, dz</translation></message>
<message><source>observed X</source>
<translation>meraná súradnica X</translation></message>
<message><source>observed Y</source>
<translation>meraná súradnica Y</translation></message>
<message><source>observed height</source>
<translation>meraná výška</translation></message>
<message><source>suspect</source>
<translation>podozrivé</translation></message>
<message><source>left out</source>
<translation>vylúčené</translation></message>
<message><source>over the critical value</source>
<translation>nad kritickou hodnotou</translation></message>
<message><source>residual over 1</source>
<translation>normovaná oprava nad 1</translation></message>
<message><source>residual up to 1</source>
<translation>normovaná oprava do 1</translation></message>
<message><source>not checked</source>
<translation>bez kontroly</translation></message>
<message><source>{kind} {sight} (line {line})</source>
<translation>{kind} {sight} (riadok {line})</translation></message>
<message><source>{origin} is over the limit of {points} points and {observations} observations. Adjust it in parts.</source>
<translation>{origin} prekračuje limit {points} bodov a {observations} meraní. Vyrovnajte sieť po častiach.</translation></message>
<message><source>Network</source>
<translation>Sieť</translation></message>
<message><source>Position</source>
<translation>Poloha</translation></message>
<message><source>Heights</source>
<translation>Výšky</translation></message>
<message><source>{origin} has slope distances or zenith angles, so its position and heights cannot be adjusted apart. Delete that line from its description.</source>
<translation>{origin} má šikmé dĺžky alebo zenitové uhly, takže polohu a výšky nemožno vyrovnať oddelene. Zmažte príslušný riadok z opisu siete.</translation></message>
<message><source>no usable observation reaches it</source>
<translation>nevedie na ne žiadne použiteľné meranie</translation></message>
<message><source>a coordinate that it needs is neither fixed nor adjusted</source>
<translation>potrebná súradnica nie je pevná ani určovaná</translation></message>
<message><source>the observations fix no single place or height for it</source>
<translation>merania neurčujú jednoznačnú polohu alebo výšku</translation></message>
<message><source>too few observations, or a deviation over 10 m</source>
<translation>málo meraní alebo smerodajná odchýlka nad 10 m</translation></message>
<message><source>its station has no place or no orientation</source>
<translation>stanovisko nemá polohu alebo orientáciu</translation></message>
<message><source>one of its points was left out</source>
<translation>jeden z bodov bol vylúčený</translation></message>
<message><source>its set has no other target</source>
<translation>osnova nemá iný cieľ</translation></message>
<message><source>it misses by more than the tolerance</source>
<translation>odchýlka presahuje toleranciu</translation></message>
<message><source>The network is in pieces: no observation ties the points {numbers} to the rest or to a fixed point. Check their numbers, measure a tie, or adjust each piece by itself.</source>
<translation>Sieť nie je súvislá: žiadne meranie nespája body {numbers} so zvyškom siete ani s pevným bodom. Skontrolujte ich čísla, domerajte spojenie alebo vyrovnajte každú časť zvlášť.</translation></message>
<message><source>The network has too little datum, so nothing holds the points {numbers} in place. A position needs two known points, or one and an azimuth, and heights need one.</source>
<translation>Sieť je nedostatočne pripojená, takže body {numbers} nič nedrží na mieste. Poloha potrebuje dva dané body, alebo jeden a azimut, a výšky jeden bod.</translation></message>
<message><source>Add further points to the datum.</source>
<translation>Pripojte sieť na ďalšie body.</translation></message>
<message><source>Fix them, or set DATUM to “free”.</source>
<translation>Zvoľte ich ako pevné alebo nastavte DATUM na „voľné“.</translation></message>
<message><source>These observations join points that lie at one place: {observations}. Check the numbers and the coordinates.</source>
<translation>Tieto merania spájajú body, ktoré ležia na jednom mieste: {observations}. Skontrolujte čísla a súradnice.</translation></message>
<message><source>The network is too densely tied to be solved in memory: the limit is {count} unknowns that all depend on one another. Adjust it in parts.</source>
<translation>Sieť je príliš husto previazaná a nezmestí sa do pamäte: limit je {count} navzájom závislých neznámych. Vyrovnajte ju po častiach.</translation></message>
<message><source>No point has coordinates, so the network is in a system of its own. Its first station lies near Y {y:g} m, X {x:g} m and H {h:g} m.</source>
<translation>Žiadny bod nemá súradnice, preto je sieť v miestnom systéme. Jej prvé stanovisko leží blízko Y {y:g} m, X {x:g} m a H {h:g} m.</translation></message>
<message><source>{name} must be positive.</source>
<translation>Hodnota {name} musí byť kladná.</translation></message>
<message><source>The tangents at {vertex} are parallel or in one line, so no curve joins them. Check their points.</source>
<translation>Dotyčnice vo vrchole {vertex} sú rovnobežné alebo ležia na jednej priamke, takže ich nespojí žiadny oblúk. Skontrolujte ich body.</translation></message>
<message><source>A transition's length cannot be negative. 0 leaves it out.</source>
<translation>Dĺžka prechodnice nemôže byť záporná. Hodnota 0 ju vynechá.</translation></message>
<message><source>The tangents meet behind A or beyond D. Give the points in the direction of travel.</source>
<translation>Dotyčnice sa pretínajú pred bodom A alebo za bodom D. Zadajte body v smere staničenia.</translation></message>
<message><source>The transitions at {vertex} are too long for its angle of {angle:.4f} gon.</source>
<translation>Prechodnice pri vrchole {vertex} sú pre stredový uhol {angle:.4f} gon príliš dlhé.</translation></message>
<message><source>The longest that fit are {each:.2f} m each, or {both:.2f} m together.</source>
<translation>Najdlhšie vyhovujúce merajú každá {each:.2f} m, čiže {both:.2f} m spolu.</translation></message>
<message><source>The points {names} lie in one line, so no circle passes through them.</source>
<translation>Body {names} ležia na jednej priamke, takže nimi neprechádza žiadna kružnica.</translation></message>
<message><source>That takes {count:.0f} detail points, and the limit is {limit}. Widen INTERVAL.</source>
<translation>Počet podrobných bodov by bol {count:.0f}, pričom limit je {limit}. Zväčšite INTERVAL.</translation></message>
<message><source>straight</source>
<translation>priama</translation></message>
<message><source>arc</source>
<translation>oblúk</translation></message>
<message><source>clothoid</source>
<translation>klotoida</translation></message>
<message><source>A gap of {metres:.3f} m.</source>
<translation>Medzera {metres:.3f} m.</translation></message>
<message><source>A kink of {angle:+.4f} gon.</source>
<translation>Lom {angle:+.4f} gon.</translation></message>
<message><source>A jump of radius from {first} to {second} m.</source>
<translation>Skok polomeru z {first} na {second} m.</translation></message>
<message><source>not a single point</source>
<translation>nie je to jediný bod</translation></message>
<message><source>before the start of the axis</source>
<translation>pred začiatkom osi</translation></message>
<message><source>beyond the end of the axis</source>
<translation>za koncom osi</translation></message>
<message><source>opposite a gap in the axis</source>
<translation>oproti medzere v osi</translation></message>
<message><source>equally near to two places of the axis</source>
<translation>rovnako blízko k dvom miestam osi</translation></message>
<message><source>Points without a chainage, {reason}: {count} ({numbers})</source>
<translation>Body bez staničenia, {reason}: {count} ({numbers})</translation></message>
<message><source>These lie outside a corner of the axis, on no normal. They have the corner's chainage and their distance from it: {numbers}</source>
<translation>Tieto body ležia zvonka lomu osi, mimo všetkých normál. Majú staničenie lomu a vzdialenosť od neho: {numbers}</translation></message>
<message><source>{name} is a full circle, which has no direction. Split it.</source>
<translation>{name} je celá kružnica, a nemá teda smer. Rozdeľte ju.</translation></message>
<message><source>That takes over {limit} points. Set out the axis in parts.</source>
<translation>Vzniklo by viac ako {limit} bodov. Vytýčte os po častiach.</translation></message>
<message><source>The axis has no chainage {chainages}. It has {ranges}.</source>
<translation>Os nemá staničenie {chainages}. Jej rozsah je {ranges}.</translation></message>
<message><source>A break repeats the chainage {chainages}, so each of its places got points.</source>
<translation>Staničenie {chainages} sa pre skok opakuje, body preto vznikli v každom z jeho miest.</translation></message>
<message><source>No point lies between {first} and {last}. The axis has {ranges}.</source>
<translation>Medzi {first} a {last} neleží žiadny bod. Rozsah osi je {ranges}.</translation></message>
<message><source>These points lie past the centre of their curve: {numbers}. Check OFFSETS.</source>
<translation>Tieto body ležia až za stredom svojho oblúka: {numbers}. Skontrolujte OFFSETS.</translation></message>
<message><source>That is without transitions.</source>
<translation>To platí bez prechodníc.</translation></message>
<message><source>The longest transition that fits all vertices is {length:.2f} m.</source>
<translation>Najdlhšia prechodnica, ktorá vyhovie pri všetkých vrcholoch, meria {length:.2f} m.</translation></message>
<message><source>The curve at {vertex} overlaps its neighbour or runs past the end of the line.</source>
<translation>Oblúk pri vrchole {vertex} sa prekrýva so susedným alebo presahuje koniec línie.</translation></message>
<message><source>The largest radius that fits all vertices is {radius:.2f} m.</source>
<translation>Najväčší polomer vyhovujúci všetkým vrcholom je {radius:.2f} m.</translation></message>
<message><source>The largest radius that fits there is {radius:.2f} m.</source>
<translation>Najväčší polomer, ktorý sa tam zmestí, je {radius:.2f} m.</translation></message>
<message><source>No radius fits there until its neighbour's is smaller.</source>
<translation>Kým sa nezmenší susedný polomer, nezmestí sa tam žiadny.</translation></message>
<message><source>{name}: “{word}” is not a number. Write metres, parted by spaces.</source>
<translation>{name}: „{word}“ nie je číslo. Zapíšte metre oddelené medzerami.</translation></message>
<message><source>{path} holds over {count} files to read. Unpack it first.</source>
<translation>{path} obsahuje vyše {count} súborov na načítanie. Najprv ho rozbaľte.</translation></message>
<message><source>{path} holds another archive: {names}. Unpack it, and choose that one.</source>
<translation>{path} obsahuje ďalší archív: {names}. Rozbaľte ho a vyberte ten vnútorný.</translation></message>
<message><source>{path} cannot be unpacked: it is cut short, damaged or locked by a password. Download it again, or unpack it yourself.</source>
<translation>{path} nemožno rozbaliť: je neúplný, poškodený alebo chránený heslom. Stiahnite ho znova alebo ho rozbaľte sami.</translation></message>
<message><source>{path} unpacks to more than the limit of {limit}. Unpack it yourself, and take a part at a time.</source>
<translation>{path} po rozbalení prekračuje limit {limit}. Rozbaľte ho sami a načítavajte po častiach.</translation></message>
<message><source>{path} does not exist or is not a file. Check the path.</source>
<translation>{path} neexistuje alebo nie je súbor. Skontrolujte cestu.</translation></message>
<message><source>{path} is over the limit of 1 GB. Split it.</source>
<translation>{path} presahuje limit 1 GB. Rozdeľte súbor.</translation></message>
<message><source>Point {number}: {fault}</source>
<translation>Bod {number}: {fault}</translation></message>
<message><source>The set passes the test of {rules}.</source>
<translation>Súbor vyhovuje testu ({rules}).</translation></message>
<message><source>The set fails the test of {rules}.</source>
<translation>Súbor nevyhovuje testu ({rules}).</translation></message>
<message><source>Values over the limit: {count} ({names}).</source>
<translation>Počet hodnôt nad krajnou odchýlkou: {count} ({names}).</translation></message>
<message><source>Parcels over the limit: {count} ({names}).</source>
<translation>Počet parciel nad krajnou odchýlkou: {count} ({names}).</translation></message>
<message><source>All parcels that could be judged are within their limit.</source>
<translation>Všetky parcely, ktoré bolo možné posúdiť, vyhovujú krajnej odchýlke.</translation></message>
<message><source>Parcels with a fault, see the field “reason”: {count}. The first is {name}: {reason}</source>
<translation>Počet chybných parciel (pozri pole „Dôvod“): {count}. Prvá je {name}: {reason}</translation></message>
<message><source>The registered area “{value}” is not a number of m².</source>
<translation>Doterajšia výmera „{value}“ nie je číslo v m².</translation></message>
<message><source>The registered area is missing.</source>
<translation>Chýba doterajšia výmera.</translation></message>
<message><source>Balancing would change {name} by {share} m², over its own limit of {limit:.2f} m², so the misclosure may not be shared.</source>
<translation>Vyrovnanie by zmenilo {name} o {share} m², teda nad vlastnú krajnú odchýlku {limit:.2f} m², a odchýlka sa preto nesmie rozdeliť.</translation></message>
<message><source>The parts add up to {sum} m² against {total} m². The misclosure of {misclosure} m² is over the limit of {limit:.2f} m², so it may not be shared. Check the parts and the registered area.</source>
<translation>Súčet dielov je {sum} m² oproti {total} m². Odchýlka {misclosure} m² prekračuje krajnú odchýlku {limit:.2f} m², preto sa nesmie rozdeliť. Skontrolujte diely a doterajšiu výmeru.</translation></message>
<message><source>No part may take the misclosure of {misclosure} m²: each has the area code 2 or would fall below 1 m². The parcel's area changes instead.</source>
<translation>Odchýlku {misclosure} m² nemožno priradiť žiadnemu dielu: každý má kód určenia výmery 2 alebo by klesol pod 1 m². Namiesto toho sa mení výmera parcely.</translation></message>
<message><source>A change file needs the number of its survey record. Set RECORD, as in 154-25/2018.</source>
<translation>Návrh zmeny potrebuje číslo ZPMZ. Vyplňte RECORD, napríklad 154-25/2018.</translation></message>
<message><source>The export has no record of these parcels, only their outlines: {names}. Keep the change out of them, or order an export that has them.</source>
<translation>Export obsahuje len obrysy týchto parciel, nie ich údaje: {names}. Veďte zmenu mimo nich, alebo si vyžiadajte export, ktorý ich obsahuje.</translation></message>
<message><source>The owners of {names} are in the simplified register, and no change file can be made for such parcels here.</source>
<translation>Vlastníci parciel {names} sú vedení v zjednodušenej evidencii. Pre také parcely sa tu návrh zmeny nedá vyhotoviť.</translation></message>
<message><source>The parcel {name} at {place} is too thin to hold its number. Move the new line, or join the piece to its neighbour.</source>
<translation>Parcela {name} v mieste {place} je taká úzka, že sa do nej nezmestí definičný bod. Posuňte novú hranicu, alebo diel pripojte k susednej parcele.</translation></message>
<message><source>The row has no ID.</source>
<translation>Riadok nemá ID.</translation></message>
<message><source>The state is {state} and the context {context}. A cancelled line or record has 0 and 1 in all its rows, and a new one has 1 and 3.</source>
<translation>Stav je {state} a príznak kontextu {context}. Rušená línia alebo záznam má vo všetkých riadkoch 0 a 1, nová 1 a 3.</translation></message>
<message><source>Another row of the block has the same ID or key. Each row needs its own.</source>
<translation>Iný riadok bloku má rovnaké ID alebo kľúč. Každý riadok musí mať vlastné.</translation></message>
<message><source>Point {number}</source>
<translation>Bod {number}</translation></message>
<message><source>Parcel {number}</source>
<translation>Parcela {number}</translation></message>
<message><source>The point {old} is replaced by {new}, but is still used by {lines}. Cancel each such line, and write it again with the new point.</source>
<translation>Bod {old} je nahradený bodom {new}, ale stále ho používa {lines}. Každú takú líniu zrušte a zapíšte znova s novým bodom.</translation></message>
<message><source>The point {old} is replaced by {new}, but its mark stays on it.</source>
<translation>Bod {old} je nahradený bodom {new}, ale značka na ňom zostáva.</translation></message>
<message><source>The new point lies on the point {other}, which it does not replace.</source>
<translation>Nový bod leží na bode {other}, ktorý nenahrádza.</translation></message>
<message><source>A boundary ends at the point {point}, and no other goes on from there.</source>
<translation>Hranica končí v bode {point} a žiadna iná z neho nepokračuje.</translation></message>
<message><source>The boundary {line} runs along {other}, so it is doubled. Cancel the old line, or leave the new one out.</source>
<translation>Hranica {line} vedie po {other}, a je teda zdvojená. Zrušte doterajšiu líniu alebo vynechajte novú.</translation></message>
<message><source>The boundaries {line} and {other} meet without a common point. Split both there.</source>
<translation>Hranice {line} a {other} sa stýkajú bez spoločného bodu. Obe v tom mieste rozdeľte.</translation></message>
<message><source>The file is an export of the cadastre, and not a change file.</source>
<translation>Súbor je export z katastra, nie návrh zmeny.</translation></message>
<message><source>The file's name “{name}” has a space. Rename it.</source>
<translation>V názve súboru „{name}“ je medzera. Premenujte ho.</translation></message>
<message><source>The folder “{name}” has a space in its name. The office cannot import from such a path, so do not hand the file in inside that folder.</source>
<translation>V názve priečinka „{name}“ je medzera. Z takej cesty úrad importovať nemôže, preto súbor neodovzdávajte v tomto priečinku.</translation></message>
<message><source>The file has the header of an export, with &amp;HZMENY or &amp;HPLATNOST.</source>
<translation>Súbor má hlavičku exportu, s &amp;HZMENY alebo &amp;HPLATNOST.</translation></message>
<message><source>These blocks do not belong in a change file: {blocks}.</source>
<translation>Tieto bloky do návrhu zmeny nepatria: {blocks}.</translation></message>
<message><source>The file has no points and changes nothing.</source>
<translation>Súbor nemá žiadne body a nič nemení.</translation></message>
<message><source>The header does not declare UTF-8. ČÚZK announced that its import takes no other encoding from April 2022; ask the office whether it takes this file.</source>
<translation>Hlavička neuvádza UTF-8. ČÚZK oznámil, že od apríla 2022 import iné kódovanie neprijíma; opýtajte sa na úrade, či tento súbor prijme.</translation></message>
<message><source>The file was not compared with the plan's papers.</source>
<translation>Súbor nebol porovnaný s geometrickým plánom a ZPMZ.</translation></message>
<message><source>What the cadastre has changed since {day} is not known.</source>
<translation>Nie je známe, čo sa v katastri zmenilo od {day}.</translation></message>
<message><source>What the cadastre has changed since the export is not known.</source>
<translation>Nie je známe, čo sa v katastri zmenilo od exportu.</translation></message>
<message><source>The export has no block PARG, so it shows no confirmed plans.</source>
<translation>Export nemá blok PARG, takže neukazuje potvrdené plány.</translation></message>
<message><source>The new row has the ID of an old parcel, whose row is not cancelled.</source>
<translation>Nový riadok má ID doterajšej parcely, ktorej riadok nie je zrušený.</translation></message>
<message><source>The row gives the parcel {number} another number. Cancel that parcel, and write the new one with its own ID.</source>
<translation>Riadok dáva parcele {number} iné číslo. Túto parcelu zrušte a novú zapíšte s vlastným ID.</translation></message>
<message><source>Two parcels get this number.</source>
<translation>Toto číslo dostávajú dve parcely.</translation></message>
<message><source>The row has no valid number in a cadastral area of the export.</source>
<translation>Riadok nemá platné číslo v katastrálnom území exportu.</translation></message>
<message><source>The number is in use or was used before, so it cannot make a new parcel.</source>
<translation>Číslo sa používa alebo už bolo použité, nemožno ho teda dať novej parcele.</translation></message>
<message><source>The number is reserved for another record, {records}.</source>
<translation>Číslo je rezervované pre iný ZPMZ, {records}.</translation></message>
<message><source>The number is not reserved. The record has these: {numbers}.</source>
<translation>Číslo nie je rezervované. ZPMZ má tieto: {numbers}.</translation></message>
<message><source>The export reserves no numbers for this record. Have the office reserve this one before the import.</source>
<translation>Export pre tento ZPMZ žiadne čísla nerezervuje. Pred importom si toto číslo dajte na úrade rezervovať.</translation></message>
<message><source>The export has no block RECI, so it does not show which numbers are reserved.</source>
<translation>Export nemá blok RECI, takže neukazuje, ktoré čísla sú rezervované.</translation></message>
<message><source>The row belongs to no parcel that exists after the change.</source>
<translation>Riadok nepatrí žiadnej parcele, ktorá po zmene existuje.</translation></message>
<message><source>The parcel {number} is cancelled, but {count} of its labels stay in the map.</source>
<translation>Parcela {number} sa ruší, ale v mape zostávajú jej popisy ({count}).</translation></message>
<message><source>The text is “{text}”, but its parcel has the number {number}.</source>
<translation>Text je „{text}“, ale jeho parcela má číslo {number}.</translation></message>
<message><source>The type does not suit the number {number}. A building plot's has 28, and others 18.</source>
<translation>Typ prvku nezodpovedá číslu {number}. Stavebná parcela má 28, ostatné 18.</translation></message>
<message><source>A land mark of the parcel {number} lies outside it after the change.</source>
<translation>Značka druhu pozemku parcely {number} leží po zmene mimo nej.</translation></message>
<message><source>A boundary has the same parcel on both sides. Cancel or finish it.</source>
<translation>Hranica má po oboch stranách tú istú parcelu. Zrušte ju alebo ju dokončite.</translation></message>
<message><source>An outline of {area:.0f} m² has no parcel number in it.</source>
<translation>V obvode s výmerou {area:.0f} m² nie je žiadne parcelné číslo.</translation></message>
<message><source>One outline holds the numbers {numbers}. It must have exactly one.</source>
<translation>V jednom obvode sú čísla {numbers}. Musí v ňom byť práve jedno.</translation></message>
<message><source>The number {number} stands in more than one outline.</source>
<translation>Číslo {number} stojí vo viac ako jednom obvode.</translation></message>
<message><source>The file has no row in ZPMZ, so it names no survey record.</source>
<translation>Súbor nemá riadok v bloku ZPMZ, takže neuvádza číslo záznamu.</translation></message>
<message><source>The record {record} of the area {area} is not of this export.</source>
<translation>ZPMZ {record} v katastrálnom území {area} k tomuto exportu nepatrí.</translation></message>
<message><source>The file names more than one record in the area {area}.</source>
<translation>Súbor uvádza v katastrálnom území {area} viac ako jeden ZPMZ.</translation></message>
<message><source>The record {record} is not the one that the office opened for this job: {opened}.</source>
<translation>ZPMZ {record} nie je ten, ktorý úrad pre túto zákazku pridelil: {opened}.</translation></message>
<message><source>The export has no open row of the record {record} in ZPMZ, so it does not show that the record belongs to this proceeding.</source>
<translation>Export nemá v bloku ZPMZ otvorený riadok záznamu {record}, takže neukazuje, že záznam patrí k tomuto konaniu.</translation></message>
<message><source>The state is {state}. An old point has 0, and a new one has 2.</source>
<translation>Stav je {state}. Doterajší bod má 0, nový 2.</translation></message>
<message><source>The point has no coordinates.</source>
<translation>Bod nemá súradnice.</translation></message>
<message><source>The row of SPOL has no row of SOBR with the same ID and number.</source>
<translation>K riadku SPOL chýba riadok SOBR s rovnakým ID a číslom.</translation></message>
<message><source>The file has two points with this number.</source>
<translation>Súbor má dva body s týmto číslom.</translation></message>
<message><source>The new point is not numbered or not surveyed in the file's record, {records}.</source>
<translation>Nový bod nie je číslovaný alebo nie je zameraný v ZPMZ tohto súboru, {records}.</translation></message>
<message><source>A new point needs a number from 1 to 3999. Auxiliary points stay out.</source>
<translation>Nový bod musí mať číslo od 1 do 3999. Pomocné body sa neuvádzajú.</translation></message>
<message><source>The number is not among those that the export reserves for this record.</source>
<translation>Číslo nie je medzi tými, ktoré export rezervuje pre tento ZPMZ.</translation></message>
<message><source>The export already has a point with this number. Give the new one a free number.</source>
<translation>Bod s týmto číslom už v exporte je. Dajte novému bodu voľné číslo.</translation></message>
<message><source>A confirmed plan already has this point.</source>
<translation>Tento bod už je v potvrdenom pláne.</translation></message>
<message><source>UPLNE_CISLO does not agree with the record and the number.</source>
<translation>UPLNE_CISLO nesúhlasí s číslom ZPMZ a bodu.</translation></message>
<message><source>Exactly one of its rows in SOBR and SPOL must have the quality code.</source>
<translation>Kód kvality musí mať práve jeden z jeho riadkov v SOBR a SPOL.</translation></message>
<message><source>The quality code {code} is in the wrong row, or is not known. The code 3 belongs in SPOL, and 4 to 8 in SOBR.</source>
<translation>Kód kvality {code} je v nesprávnom riadku alebo nie je známy. Kód 3 patrí do SPOL, kódy 4 až 8 do SOBR.</translation></message>
<message><source>The point lies far from the map. Check the order and the signs of Y and X.</source>
<translation>Bod leží ďaleko od mapy. Skontrolujte poradie a znamienka Y a X.</translation></message>
<message><source>The point has the code 3, but its places in SOBR and SPOL are {distance:.2f} m apart.</source>
<translation>Bod má kód kvality 3, ale jeho súradnice obrazu a polohy sa líšia o {distance:.2f} m.</translation></message>
<message><source>The old point lies {distance:.2f} m from its place in the export. A point that moves must be replaced by a new one.</source>
<translation>Doterajší bod leží {distance:.2f} m od svojej polohy v exporte. Bod, ktorý sa posúva, musí byť nahradený novým.</translation></message>
<message><source>The old point has the quality code {code}, but {exported} in the export.</source>
<translation>Doterajší bod má kód kvality {code}, ale v exporte {exported}.</translation></message>
<message><source>The old point's surveyed place is not that of the export. The office decides which to keep.</source>
<translation>Súradnice polohy doterajšieho bodu sú iné ako v exporte. Ktoré platia, rozhodne úrad.</translation></message>
<message><source>The point is of a confirmed plan that is not yet in the map.</source>
<translation>Bod je z potvrdeného plánu, ktorý ešte nie je v mape.</translation></message>
<message><source>The point is marked as old, but the export has none of this number. A new point has the state 2.</source>
<translation>Bod je označený ako doterajší, ale v exporte bod s týmto číslom nie je. Nový bod má stav 2.</translation></message>
<message><source>The old point is not in the export, so it could not be compared.</source>
<translation>Doterajší bod v exporte nie je, nebolo ho teda s čím porovnať.</translation></message>
<message><source>A confirmed plan that is not yet registered also touches the parcel {number}.</source>
<translation>Parcely {number} sa týka aj potvrdený plán, ktorý ešte nie je zapísaný.</translation></message>
<message><source>The parcel's old share of this code is not cancelled.</source>
<translation>Doterajší bonitný diel parcely s týmto kódom nie je zrušený.</translation></message>
<message><source>The share has no code or no area.</source>
<translation>Bonitný diel nemá kód alebo výmeru.</translation></message>
<message><source>The parcel is cancelled, but its BPEJ shares are not.</source>
<translation>Parcela sa ruší, ale jej bonitné diely nie.</translation></message>
<message><source>The parcel is cancelled, but its rows of protection in RZO are not.</source>
<translation>Parcela sa ruší, ale jej spôsoby ochrany v RZO nie.</translation></message>
<message><source>The parcel is cancelled, and its land is left in no closed outline.</source>
<translation>Parcela sa ruší a jej plocha nezostáva v žiadnom uzavretom obvode.</translation></message>
<message><source>The row lacks its area, the area's code or the kind of land.</source>
<translation>V riadku chýba výmera, spôsob jej určenia alebo druh pozemku.</translation></message>
<message><source>The parcel {number} is not cancelled, but no closed outline has its number after the change.</source>
<translation>Parcela {number} sa neruší, ale po zmene nie je jej číslo v žiadnom uzavretom obvode.</translation></message>
<message><source>No closed outline has the number of this new parcel in it.</source>
<translation>Číslo tejto novej parcely nie je v žiadnom uzavretom obvode.</translation></message>
<message><source>The export does not hold the whole outline of the parcel {number}, so its shape and area were not checked.</source>
<translation>Export neobsahuje celý obvod parcely {number}, jej tvar a výmera preto neboli skontrolované.</translation></message>
<message><source>The outline of the parcel {number} moves by {distance:.2f} m, but the file does not update its record.</source>
<translation>Obvod parcely {number} sa posúva o {distance:.2f} m, ale súbor jej záznam neaktualizuje.</translation></message>
<message><source>A corner of the parcel {number} is replaced, but the file does not update its record.</source>
<translation>Lomový bod parcely {number} sa nahrádza, ale súbor jej záznam neaktualizuje.</translation></message>
<message><source>The area is {registered} m², but the outline has {computed:.2f} m². The limit of the difference is {limit:.0f} m².</source>
<translation>Výmera je {registered} m², ale obvod má {computed:.2f} m². Krajná odchýlka je {limit:.0f} m².</translation></message>
<message><source>The area code 2 says that the area is from coordinates, which give {computed:.2f} m² and not {registered} m².</source>
<translation>Spôsob určenia 2 znamená výmeru zo súradníc, a tie dávajú {computed:.2f} m², nie {registered} m².</translation></message>
<message><source>The area code 2 needs corners of the quality 3 or 4, but one has {code}.</source>
<translation>Spôsob určenia výmery 2 vyžaduje lomové body s kódom kvality 3 alebo 4, ale jeden má {code}.</translation></message>
<message><source>The parcel {number} has BPEJ shares, but is not farmland.</source>
<translation>Parcela {number} má bonitné diely, ale nie je poľnohospodárskym pozemkom.</translation></message>
<message><source>The BPEJ shares of the parcel {number} add up to {total} m², but its area is {area} m².</source>
<translation>Bonitné diely parcely {number} dávajú spolu {total} m², ale jej výmera je {area} m².</translation></message>
<message><source>The export has no block BDP, so it does not show which land has BPEJ shares.</source>
<translation>Export nemá blok BDP, takže neukazuje, ktoré pozemky majú bonitné diely.</translation></message>
<message><source>The parcel {number} is farmland, but has no BPEJ shares.</source>
<translation>Parcela {number} je poľnohospodársky pozemok, ale nemá bonitné diely.</translation></message>
<message><source>The land of the parcels {numbers} merges, but they are on different title sheets.</source>
<translation>Pozemky parciel {numbers} sa zlučujú, ale sú na rôznych listoch vlastníctva.</translation></message>
<message><source>The export does not give the title sheets of all the parcels {numbers}.</source>
<translation>Export neuvádza listy vlastníctva všetkých parciel {numbers}.</translation></message>
<message><source>The outline of a building does not close at the point {point}.</source>
<translation>Obvod budovy nie je v bode {point} uzavretý.</translation></message>
<message><source>The mark of a building lies outside its outline after the change.</source>
<translation>Značka budovy leží po zmene mimo jej obvodu.</translation></message>
<message><source>The building's outline {line} has no boundary or inner line on the same points after the change.</source>
<translation>Obvod budovy {line} nemá po zmene na rovnakých bodoch hranicu ani vnútornú kresbu.</translation></message>
<message><source>Two lines of easements cross. Easements must not overlap.</source>
<translation>Dve línie vecných bremien sa križujú. Vecné bremená sa nesmú prekrývať.</translation></message>
<message><source>An easement does not close at the point {point}.</source>
<translation>Vecné bremeno nie je v bode {point} uzavreté.</translation></message>
<message><source>The lines of an easement change their direction at the point {point}. The burdened land must be on the right of each.</source>
<translation>Línie vecného bremena menia v bode {point} smer. Zaťažená plocha musí byť vpravo od každej z nich.</translation></message>
<message><source>The ring of an easement runs the wrong way. The burdened land must be on the right of each line, so an outer ring runs clockwise.</source>
<translation>Obvod vecného bremena má opačný smer. Zaťažená plocha musí byť vpravo od každej línie, vonkajší obvod teda vedie v smere hodinových ručičiek.</translation></message>
<message><source>Two easements of the file cover the same land. They must not overlap.</source>
<translation>Dve vecné bremená v súbore pokrývajú tú istú plochu. Nesmú sa prekrývať.</translation></message>
<message><source>The point {point} of an easement splits a boundary. An easement leaves the boundary as it is.</source>
<translation>Bod {point} vecného bremena delí hranicu. Vecné bremeno hranicu nemení.</translation></message>
<message><source>An easement crosses a boundary, and has no point at the crossing.</source>
<translation>Vecné bremeno križuje hranicu a nemá v priesečníku bod.</translation></message>
<message><source>The row must belong to exactly one line that the file cancels or adds.</source>
<translation>Riadok musí patriť práve jednej línii, ktorú súbor ruší alebo pridáva.</translation></message>
<message><source>The file has no point with the ID {id} and coordinates. SOBR must hold every point that a row names.</source>
<translation>Súbor nemá bod s ID {id} a so súradnicami. V SOBR musí byť každý bod, na ktorý sa niektorý riadok odkazuje.</translation></message>
<message><source>The export has no such row to cancel. A cancelled row keeps its original ID; check also that this is the export from which the file was made.</source>
<translation>Taký riadok na zrušenie v exporte nie je. Rušený riadok si ponecháva pôvodné ID; overte tiež, že ide o export, z ktorého súbor vznikol.</translation></message>
<message><source>The export has no block {block}, so the cancelled rows of it were not compared.</source>
<translation>Export nemá blok {block}, jeho rušené riadky preto neboli porovnané.</translation></message>
<message><source>The cancelled row differs from the export's in {columns}. It must be a copy of it.</source>
<translation>Rušený riadok sa líši od exportu v {columns}. Musí byť jeho kópiou.</translation></message>
<message><source>The line is cancelled with only {count} of its {total} rows of SBP or SBM.</source>
<translation>Línia sa ruší len s {count} z {total} svojich riadkov SBP alebo SBM.</translation></message>
<message><source>The cancelled row does not have the ID that it has in the export.</source>
<translation>Rušený riadok nemá ID, ktoré má v exporte.</translation></message>
<message><source>The cancelled line has other points or another shape than in the export.</source>
<translation>Rušená línia má iné body alebo iný tvar ako v exporte.</translation></message>
<message><source>The export has no code list TYPPPD, so the types of new elements are not known.</source>
<translation>Export nemá číselník TYPPPD, typy nových prvkov preto nemožno overiť.</translation></message>
<message><source>The export is of a version that had no easements, so it lacks their type.</source>
<translation>Export je vo verzii, ktorá nepoznala vecné bremená, a ich typ v ňom preto chýba.</translation></message>
<message><source>The type {code} is not in the export's code list TYPPPD.</source>
<translation>Typ prvku {code} nie je v číselníku TYPPPD v exporte.</translation></message>
<message><source>The type {code} ended on {day}. Use a type that is valid.</source>
<translation>Platnosť typu prvku {code} skončila {day}. Použite platný typ.</translation></message>
<message><source>The type {code} is meant for another kind of element.</source>
<translation>Typ {code} je určený pre iný druh prvku.</translation></message>
<message><source>An arc or a circle needs three points that are all joined alike. This has {count}.</source>
<translation>Oblúk alebo kružnica musí mať tri body s rovnakým typom spojenia. Tu ich je {count}.</translation></message>
<message><source>A line needs at least two points. This has {count}.</source>
<translation>Línia musí mať aspoň dva body. Táto ich má {count}.</translation></message>
<message><source>The points of the line are not numbered 1, 2, 3 and so on.</source>
<translation>Body línie nemajú poradové čísla 1, 2, 3 a tak ďalej.</translation></message>
<message><source>A point of the line has no coordinates.</source>
<translation>Bod línie nemá súradnice.</translation></message>
<message><source>The text or mark has no valid value in {columns}.</source>
<translation>Text alebo značka nemá platnú hodnotu v {columns}.</translation></message>
<message><source>The line {line} passes through the point {point} twice.</source>
<translation>Línia {line} prechádza bodom {point} dvakrát.</translation></message>
<message><source>The line {line} uses the control point {point}. Make a detail point at its place.</source>
<translation>Línia {line} používa bod bodového poľa {point}. Založte na jeho mieste podrobný bod.</translation></message>
<message><source>The line {line} joins two points that lie at one place.</source>
<translation>Línia {line} spája dva body, ktoré ležia na jednom mieste.</translation></message>
<message><source>A segment of the line {line} is only {length:.2f} m long. The map shows details from 0.10 m.</source>
<translation>Úsek línie {line} je dlhý len {length:.2f} m. V mape sa rozlišujú podrobnosti od 0,10 m.</translation></message>
<message><source>The export marks {rows} as changed after its day, so their IDs may have ended. Ask the office for a new export.</source>
<translation>Export označuje {rows} ako zmenené po dni jeho platnosti, ich ID teda mohli zaniknúť. Požiadajte úrad o nový export.</translation></message>
<message><source>Reserved parcel numbers</source>
<translation>Rezervované parcelné čísla</translation></message>
<message><source>Survey record</source>
<translation>Číslo ZPMZ</translation></message>
<message><source>Control points in lines</source>
<translation>Body bodového poľa v líniách</translation></message>
<message><source>States, contexts and IDs</source>
<translation>Stavy, príznaky kontextu a ID</translation></message>
<message><source>Points of lines</source>
<translation>Body línií</translation></message>
<message><source>Texts and marks</source>
<translation>Texty a značky</translation></message>
<message><source>Types of map elements</source>
<translation>Typy prvkov mapy</translation></message>
<message><source>Name and kind of the file</source>
<translation>Názov a druh súboru</translation></message>
<message><source>Boundaries after the change</source>
<translation>Hranice po zmene</translation></message>
<message><source>Parcel numbers in the map</source>
<translation>Parcelné čísla v mape</translation></message>
<message><source>BPEJ shares</source>
<translation>Bonitné diely</translation></message>
<message><source>Numbers and quality codes of points</source>
<translation>Čísla a kódy kvality bodov</translation></message>
<message><source>Lines through one point twice</source>
<translation>Línie vedené dvakrát jedným bodom</translation></message>
<message><source>Agreement of areas, codes and coordinates</source>
<translation>Súlad výmer, kódov a súradníc</translation></message>
<message><source>Title sheets of merged parcels</source>
<translation>Listy vlastníctva zlučovaných parciel</translation></message>
<message><source>Other plans and later changes</source>
<translation>Iné plány a neskoršie zmeny</translation></message>
<message><source>Short segments and coinciding points</source>
<translation>Krátke úseky a totožné body</translation></message>
<message><source>Cancelled rows against the export</source>
<translation>Rušené riadky oproti exportu</translation></message>
<message><source>Points against the export</source>
<translation>Body oproti exportu</translation></message>
<message><source>Records of the changed parcels</source>
<translation>Záznamy menených parciel</translation></message>
<message><source>Registered areas against the outlines</source>
<translation>Evidované výmery oproti obvodom</translation></message>
<message><source>Replaced points</source>
<translation>Nahradené body</translation></message>
<message><source>Outlines of buildings</source>
<translation>Obvody budov</translation></message>
<message><source>Easements</source>
<translation>Vecné bremená</translation></message>
<message><source>The area to cut off must be over 0 and under the parcel's {total:.2f} m².</source>
<translation>Oddeľovaná výmera musí byť väčšia ako 0 a menšia ako výmera parcely {total:.2f} m².</translation></message>
<message><source>A line through this point cuts off {least:.0f} to {most:.0f} m². Choose another point or area.</source>
<translation>Priamka týmto bodom oddelí {least:.0f} až {most:.0f} m². Zvoľte iný bod alebo výmeru.</translation></message>
<message><source>No such line cuts off this area in one piece that is wider than the rounding to centimetres. Choose another line, point or area.</source>
<translation>Žiadna taká priamka neoddelí túto výmeru v jednom kuse širšom, ako je zaokrúhlenie na centimetre. Zvoľte inú priamku, bod alebo výmeru.</translation></message>
<message><source>The area lies in {count} pieces. For one, set ONE_PIECE.</source>
<translation>Počet kusov, v ktorých výmera leží: {count}. Pre jediný zapnite ONE_PIECE.</translation></message>
<message><source>It has {registered} m² in the register and {computed} m² in the map, so balancing may change these areas.</source>
<translation>Má doterajšiu výmeru {registered} m² a v mape {computed} m², vyrovnanie preto môže tieto výmery zmeniť.</translation></message>
<message><source>Parcel {name}</source>
<translation>Parcela {name}</translation></message>
<message><source>The drawing names these kinds of land in words, because the shapes of their map symbols are not known to the plugin: {kinds}.</source>
<translation>Tieto druhy pozemkov sú v kresbe uvedené slovami, pretože zásuvný modul nepozná tvar ich mapových značiek: {kinds}.</translation></message>
<message><source>Check {check}: {message}</source>
<translation>Kontrola {check}: {message}</translation></message>
<message><source>Too many lines meet within centimetres near {place}. Simplify them there.</source>
<translation>Pri mieste {place} sa v rozmedzí centimetrov stretáva priveľa línií. Zjednodušte ich tam.</translation></message>
<message><source>{length:.2f} m lie outside the parcels and are left out.</source>
<translation>{length:.2f} m leží mimo parciel a vynecháva sa.</translation></message>
<message><source>The line crosses itself at {place}. Redraw it there.</source>
<translation>Línia križuje samu seba v mieste {place}. Prekreslite ju tam.</translation></message>
<message><source>The line runs {length:.2f} m past a boundary, to {place}, and is cut there.</source>
<translation>Línia presahuje hranicu o {length:.2f} m, do miesta {place}, a na hranici sa oreže.</translation></message>
<message><source>The line ends at {place}, {gap:.2f} m from the nearest boundary. Snap its end to a boundary or to another new line.</source>
<translation>Línia končí v mieste {place}, {gap:.2f} m od najbližšej hranice. Prichyťte jej koniec k hranici alebo k inej novej línii.</translation></message>
<message><source>The line has one parcel on both its sides at {place}, so it cuts nothing off. Add the line that closes the new parcel.</source>
<translation>Línia má v mieste {place} po oboch stranách tú istú parcelu, a teda nič neoddeľuje. Doplňte líniu, ktorá novú parcelu uzavrie.</translation></message>
<message><source>The point {measured} was measured {apart:.2f} m from {old}. That is a coordinate error of {error:.2f} m, and the quality code {code} allows {limit:.2f} m.</source>
<translation>Bod {measured} bol zameraný {apart:.2f} m od bodu {old}. To je súradnicová chyba {error:.2f} m a kód kvality {code} dovoľuje {limit:.2f} m.</translation></message>
<message><source>Only {found:.0f} % of the points are within half their limit, and the decree asks for {required:.0f} %. Look for an error that they have in common.</source>
<translation>Len {found:.0f} % bodov je do polovice krajnej chyby, vyhláška žiada {required:.0f} %. Hľadajte chybu, ktorú majú spoločnú.</translation></message>
<message><source>Write the point of the map, = and the measured point, as in 675-442 = 4001.</source>
<translation>Napíšte bod mapy, = a zameraný bod, napr. 675-442 = 4001.</translation></message>
<message><source>{old} must be a point of the map, and {new} one that you have measured.</source>
<translation>{old} musí byť bod mapy a {new} bod, ktorý ste zamerali.</translation></message>
<message><source>These points stand in more than one pair of identical points: {numbers}. Keep one pair for each.</source>
<translation>Tieto body sú vo viacerých dvojiciach identických bodov: {numbers}. Ponechajte každému jednu dvojicu.</translation></message>
<message><source>A survey is tied to the map by at least two identical points at different places, and better by three or more round it. Add a pair.</source>
<translation>Meranie sa pripája najmenej na dva identické body na rôznych miestach, lepšie na tri a viac okolo neho. Pridajte dvojicu.</translation></message>
<message><source>The identical points {start} and {end} are {computed:.2f} m apart in the map, and {measured:.2f} m as measured. The limit of the difference is {limit:.2f} m.</source>
<translation>Identické body {start} a {end} sú od seba v mape {computed:.2f} m a podľa merania {measured:.2f} m. Krajný rozdiel je {limit:.2f} m.</translation></message>
<message><source>These points lie outside the circle of the identical points (§ 75(4)), by the metres in brackets: {numbers}. Add an identical point on that side.</source>
<translation>Tieto body ležia mimo kružnice identických bodov (§ 75 ods. 4), o metre v zátvorke: {numbers}. Pridajte na tej strane identický bod.</translation></message>
<message><source>The survey is tied to the map. Identical points: {count}.</source>
<translation>Pripojenie merania na mapu vyhovuje. Identických bodov: {count}.</translation></message>
<message><source>There are only two identical points, so neither is checked by its distances from two others (§ 81(4)). Add a third.</source>
<translation>Identické body sú len dva, takže žiadny nie je overený vzdialenosťami od dvoch ďalších (§ 81 ods. 4). Pridajte tretí.</translation></message>
<message><source>There is no surveyed detail point to test against the circle of § 75(4).</source>
<translation>Nie je žiadny zameraný podrobný bod, ktorý by sa posúdil voči kružnici podľa § 75 ods. 4.</translation></message>
<message><source>These points of the map have no quality code, and were tested by the code 3: {numbers}</source>
<translation>Tieto body mapy nemajú kód kvality a boli posúdené podľa kódu 3: {numbers}</translation></message>
<message><source>Firm</source>
<translation>Vyhotoviteľ (firma)</translation></message>
<message><source>Address of the firm</source>
<translation>Adresa vyhotoviteľa</translation></message>
<message><source>Qualified person</source>
<translation>Odborne spôsobilá osoba</translation></message>
<message><source>Verifier</source>
<translation>Overovateľ</translation></message>
<message><source>Verifier's number</source>
<translation>Číslo overovateľa</translation></message>
<message><source>Verifier's title</source>
<translation>Označenie overovateľa</translation></message>
<message><source>Caption of that number</source>
<translation>Popis jeho čísla</translation></message>
<message><source>Verifier's formula</source>
<translation>Overovacia doložka</translation></message>
<message><source>Date of verification</source>
<translation>Dátum overenia</translation></message>
<message><source>Number of verification</source>
<translation>Číslo overenia</translation></message>
<message><source>Cadastral office for</source>
<translation>Katastrálny úrad pre</translation></message>
<message><source>Its workplace</source>
<translation>Katastrálne pracovisko</translation></message>
<message><source>District</source>
<translation>Okres</translation></message>
<message><source>Municipality</source>
<translation>Obec</translation></message>
<message><source>Cadastral area</source>
<translation>Katastrálne územie</translation></message>
<message><source>Map sheet</source>
<translation>Mapový list</translation></message>
<message><source>Title sheets</source>
<translation>Listy vlastníctva</translation></message>
<message><source>Purpose of the plan</source>
<translation>Účel plánu</translation></message>
<message><source>Kind of boundary marks</source>
<translation>Spôsob označenia hraníc</translation></message>
<message><source>Date of marking</source>
<translation>Dátum označenia</translation></message>
<message><source>Shown the boundary</source>
<translation>S hranicou oboznámený</translation></message>
<message><source>Further attachments</source>
<translation>Ďalšie prílohy</translation></message>
<message><source>Request for a correction</source>
<translation>Podnet na opravu</translation></message>
<message><source>Letter of the plan</source>
<translation>Písmeno plánu</translation></message>
<message><source>{origin}, line {line}</source>
<translation>{origin}, riadok {line}</translation></message>
<message><source>This looks like a birth number, and those are never stored. Leave it out.</source>
<translation>Vyzerá to ako rodné číslo, a tie sa nikdy neukladajú. Vynechajte ho.</translation></message>
<message><source>The letter of a plan must be one letter from a to z.</source>
<translation>Písmeno plánu musí byť jedno písmeno od a po z.</translation></message>
<message><source>Write parcels, a colon and their title sheet, as in 12/3, 12/4: 1097.</source>
<translation>Napíšte parcely, dvojbodku a číslo ich listu vlastníctva, napríklad 12/3, 12/4: 1097.</translation></message>
<message><source>“{text}” is not a known detail. Write a key, = and the value. The keys are: {keys}.</source>
<translation>„{text}“ nie je známy údaj. Napíšte kľúč, = a hodnotu. Kľúče sú: {keys}.</translation></message>
<message><source>The detail “{key}” is given twice. Keep one of the lines.</source>
<translation>Údaj „{key}“ je uvedený dvakrát. Ponechajte len jeden z riadkov.</translation></message>
<message><source>Its parts must be in one group. Check OWNER_FIELD.</source>
<translation>Jej diely musia byť v jednej skupine. Skontrolujte OWNER_FIELD.</translation></message>
<message><source>The new parcel {name} has {area} m², which is {difference:+} m² against its parts. Note that in the plan.</source>
<translation>Nová parcela {name} má {area} m², čo je {difference:+} m² oproti súčtu jej dielov. Poznamenajte to v pláne.</translation></message>
<message><source>The registered area must be a whole number of m², and the same for all parts.</source>
<translation>Doterajšia výmera musí byť v celých m² a pri všetkých dieloch rovnaká.</translation></message>
<message><source>Write a new parcel, = and its building, as in st. 127 = č.p., rod.dům.</source>
<translation>Napíšte novú parcelu, = a jej stavbu, napr. st. 127 = č.p., rod.dům.</translation></message>
<message><source>No parcel or part is called “{name}”. Proposed are: {names}.</source>
<translation>Žiadna parcela ani diel nemá označenie „{name}“. Navrhnuté sú: {names}.</translation></message>
<message><source>No type of building is given for {names}. Set BUILDINGS.</source>
<translation>Pre {names} nie je zadaný typ stavby. Nastavte BUILDINGS.</translation></message>
<message><source>“{name}” is no type or use of a building here. Choose from: {names}</source>
<translation>„{name}“ tu nie je typ ani spôsob využitia stavby. Vyberte z: {names}</translation></message>
<message><source>divide</source>
<translation>delenie</translation></message>
<message><source>move</source>
<translation>zmena hranice</translation></message>
<message><source>merge</source>
<translation>zlúčenie</translation></message>
<message><source>None of the parcels has an outline. Draw their boundaries first, or import a map.</source>
<translation>Žiadna z parciel nemá obvod. Najprv nakreslite ich hranice, alebo importujte mapu.</translation></message>
<message><source>A refined corner belongs to parcels that are not selected, and those would merge too. Name the parcels to merge in MERGED instead.</source>
<translation>Spresňovaný bod patrí aj parcelám, ktoré nie sú vybrané, a tie by sa zlúčili tiež. Zlučované parcely preto uveďte v MERGED.</translation></message>
<message><source>New points on an old boundary of a worse code got the code {code}: {places}. By annex point 16.26 they take the boundary's code, unless they are marked for good. Give such points, with their codes, among the known points.</source>
<translation>Nové body na doterajšej hranici s horším kódom kvality dostali kód {code}: {places}. Podľa bodu 16.26 prílohy preberajú kód hranice, ak nie sú trvalo označené. Také body zadajte aj s kódmi medzi dané body.</translation></message>
<message><source>Measured points that take the worse quality code of the old boundary on which they lie (annex point 16.26): {names}. One that is marked for good by § 81(3) keeps the code 3, if you name it in MARKED.</source>
<translation>Tieto merané body preberajú horší kód kvality doterajšej hranice, na ktorej ležia (bod 16.26 prílohy): {names}. Bod trvalo označený podľa § 81 ods. 3 si ponechá kód 3, ak ho uvediete v MARKED.</translation></message>
<message><source>The points of a survey record end at 3999. Number them in another record.</source>
<translation>Čísla podrobných bodov záznamu merania končia na 3999. Očíslujte ich v inom zázname.</translation></message>
<message><source>Point {number} has the quality code {code}. The codes end at 8.</source>
<translation>Bod {number} má kód kvality {code}. Najvyšší kód je 8.</translation></message>
<message><source>A new line has a point {gap:.2f} m from the old corner at {place}, so it goes to that corner instead.</source>
<translation>Nová línia má bod {gap:.2f} m od doterajšieho lomového bodu v mieste {place}, a preto vedie do tohto lomového bodu.</translation></message>
<message><source>Point {number} was moved by {shift:.2f} m into the old boundary, to {place}. The limit is {limit:.2f} m.</source>
<translation>Bod {number} bol vyrovnaný do doterajšej hranice o {shift:.2f} m, na {place}. Krajná hodnota je {limit:.2f} m.</translation></message>
<message><source>Point {number} lies {gap:.2f} m from the old corner at {place}, so the line goes to that corner instead. To replace the corner by this point, refine it.</source>
<translation>Bod {number} leží {gap:.2f} m od doterajšieho lomového bodu {place}, a čiara preto vedie do tohto lomového bodu. Ak ho chcete novým bodom nahradiť, spresnite ho.</translation></message>
<message><source>Point {number} at {place} lies near no old boundary.</source>
<translation>Bod {number} v mieste {place} neleží pri žiadnej doterajšej hranici.</translation></message>
<message><source>Point {number} at {place} would have to move by {shift:.2f} m into the old boundary, and the limit is {limit:.2f} m. Check the measurement.</source>
<translation>Bod {number} v mieste {place} by sa musel do doterajšej hranice posunúť o {shift:.2f} m, ale krajná hodnota je {limit:.2f} m. Skontrolujte meranie.</translation></message>
<message><source>Write a proposed number or letter, = and the new one, as in 12/3 = st. 127.</source>
<translation>Napíšte navrhnuté číslo alebo písmeno, = a nové označenie, napríklad 12/3 = st. 127.</translation></message>
<message><source>It lies in none of the parcels.</source>
<translation>Neleží v žiadnej z parciel.</translation></message>
<message><source>The part at {place} gets two numbers, {first} and {second}. Keep one.</source>
<translation>Diel v mieste {place} dostáva dve čísla, {first} a {second}. Ponechajte jedno.</translation></message>
<message><source>Two parts have the letter {letter}. Change one.</source>
<translation>Dva diely majú písmeno {letter}. Jedno zmeňte.</translation></message>
<message><source>“{name}” is no parcel number, such as 12/3 or st. 127.</source>
<translation>„{name}“ nie je parcelné číslo, ako je 12/3 alebo st. 127.</translation></message>
<message><source>Only a part that merges has a letter: a small one, such as a or a1.</source>
<translation>Písmeno má len zlučovaný diel, a to malé, napríklad a alebo a1.</translation></message>
<message><source>The code {code} of the land's kind or use is not one of: {codes}.</source>
<translation>Kód {code} druhu alebo spôsobu využívania pozemku nie je žiadny z týchto: {codes}.</translation></message>
<message><source>Soil units overlap in it. Mend {layer}.</source>
<translation>Plochy BPEJ sa v nej prekrývajú. Opravte {layer}.</translation></message>
<message><source>{area:.0f} m² lie in no soil unit.</source>
<translation>{area:.0f} m² neleží v žiadnej ploche BPEJ.</translation></message>
<message><source>The parcel {name} would lie in pieces that do not adjoin, at {places}. Give them different numbers.</source>
<translation>Parcela {name} by sa skladala z častí, ktoré spolu nesusedia, v miestach {places}. Dajte im rôzne čísla.</translation></message>
<message><source>the new points</source>
<translation>nové body</translation></message>
<message><source>The point {number} is neither in the map nor among the new points. Write an old point with its survey record, as in 675-442.</source>
<translation>Bod {number} nie je v mape ani medzi novými bodmi. Doterajší bod píšte s číslom ZPMZ, napríklad 675-442.</translation></message>
<message><source>Point {number} lies on the old point {old}, so the plan uses the old one. To replace it, refine that corner.</source>
<translation>Bod {number} leží na doterajšom bode {old}, a plán preto použije doterajší bod. Ak ho chcete nahradiť, spresnite ho.</translation></message>
<message><source>The new point {number} has the number of the map's point at {place}. Renumber it, or check the number of the survey record.</source>
<translation>Nový bod {number} má rovnaké číslo ako bod mapy v mieste {place}. Prečíslujte ho, alebo skontrolujte číslo ZPMZ.</translation></message>
<message><source>The geometry encloses no area.</source>
<translation>Geometria neohraničuje žiadnu plochu.</translation></message>
<message><source>Easements overlap at {place}: {names}. Annex point 17.13 forbids that. Part them, or make them one easement.</source>
<translation>Vecné bremená sa v mieste {place} prekrývajú: {names}. Bod 17.13 prílohy to nedovoľuje. Oddeľte ich, alebo z nich urobte jedno bremeno.</translation></message>
<message><source>The easement takes only {area:.2f} m² of the parcel {name}, at {place}. Check that this parcel is meant to bear it.</source>
<translation>Vecné bremeno zasahuje do parcely {name} len {area:.2f} m², v mieste {place}. Overte, že má byť táto parcela zaťažená.</translation></message>
<message><source>The easement reaches outside the given parcels at {place}. Shorten it, or use an export that has all the parcels under it.</source>
<translation>Vecné bremeno v mieste {place} presahuje zadané parcely. Skráťte ho, alebo použite export so všetkými parcelami, cez ktoré vedie.</translation></message>
<message><source>Parcel {name} has {registered} m² in the register and {computed} m² after the refining. That is over the limit, so it gets the computed area.</source>
<translation>Parcela {name} má evidovanú výmeru {registered} m² a po spresnení {computed} m². Krajná odchýlka je prekročená, a parcela preto dostáva vypočítanú výmeru.</translation></message>
<message><source>An easement lies near the refined point {number}. If it was fixed by distances from this boundary, it must be refined with it (§ 84(9)).</source>
<translation>Blízko spresneného bodu {number} leží vecné bremeno. Ak bolo vymedzené mierami od tejto hranice, musí sa spresniť spolu s ňou (§ 84 ods. 9).</translation></message>
<message><source>The point {number} at {place} stands in two pairs. Keep one.</source>
<translation>Bod {number} v mieste {place} je uvedený v dvoch dvojiciach. Ponechajte jednu.</translation></message>
<message><source>The point {number} at {place} is no corner of a parcel, so it cannot be refined.</source>
<translation>Bod {number} v mieste {place} nie je lomovým bodom parcely, a preto ho nemožno spresniť.</translation></message>
<message><source>The point {number} has the quality code {code}. A refined corner must be surveyed with the code 3.</source>
<translation>Bod {number} má kód kvality {code}. Spresnený lomový bod musí byť zameraný s kódom 3.</translation></message>
<message><source>The corner {old} at {place} would move by {shift:.2f} m, and its quality code {code} allows {limit:.2f} m. That is a change of the boundary or a correction, and no refining. Check the pair.</source>
<translation>Lomový bod {old} v mieste {place} by sa posunul o {shift:.2f} m, ale jeho kód kvality {code} dovoľuje {limit:.2f} m. To už nie je spresnenie, ale zmena alebo oprava hranice. Skontrolujte dvojicu bodov.</translation></message>
<message><source>The parcels {names} also meet in the corner {number} at {place}. Select them too.</source>
<translation>V lomovom bode {number} v mieste {place} sa stýkajú aj parcely {names}. Vyberte aj tie.</translation></message>
<message><source>The corner {number} at {place} lies on the border of the cadastral area. A change of that border cannot be made here.</source>
<translation>Lomový bod {number} v mieste {place} leží na hranici katastrálneho územia. Zmenu tejto hranice tu nemožno vykonať.</translation></message>
<message><source>The export lacks the record or the outline of a parcel that meets in the corner {number} at {place}. Order an export that has all those parcels.</source>
<translation>V exporte chýbajú údaje alebo obrys niektorej parcely, ktorá sa stýka v lomovom bode {number} v mieste {place}. Vyžiadajte si export so všetkými týmito parcelami.</translation></message>
<message><source>With the refined corners, two boundaries would cross or meet at {place}. Check the pairs, or refine the corners beside them too.</source>
<translation>Po spresnení by sa dve hranice v mieste {place} križovali alebo dotýkali. Skontrolujte dvojice bodov, alebo spresnite aj susedné lomové body.</translation></message>
<message><source>The side from {first} to {second} changes from {before:.2f} m to {after:.2f} m, by more than the {limit:.2f} m that annex point 16.4 allows between clear points.</source>
<translation>Dĺžka z bodu {first} na bod {second} sa mení z {before:.2f} m na {after:.2f} m, teda o viac než {limit:.2f} m, ktoré bod 16.4 prílohy dovoľuje medzi jednoznačne identifikovateľnými bodmi.</translation></message>
<message><source>The line runs along an old boundary, and takes these points out of it: {names}</source>
<translation>Čiara vedie po doterajšej hranici a vypúšťa z nej tieto body: {names}</translation></message>
<message><source>A new boundary crosses the outline of a registered building at {place}, so the building would stand on two parcels. Check the line.</source>
<translation>Nová hranica v mieste {place} pretína obvod evidovanej budovy, takže by budova stála na dvoch parcelách. Skontrolujte priebeh hranice.</translation></message>
<message><source>An inner line crosses another line at {place} without a point. Put a point there into the new line, or remove the old inner line.</source>
<translation>Vnútorná kresba v mieste {place} križuje inú čiaru bez spoločného bodu. Vložte tam bod do novej čiary, alebo doterajšiu vnútornú kresbu zrušte.</translation></message>
<message><source>The wall at {place} belongs to no registered building. Begin and end it on the building's outline, or close it round the whole building.</source>
<translation>Stena v mieste {place} nepatrí k žiadnej evidovanej budove. Začnite a ukončite ju na obvode budovy, alebo ju uzavrite okolo celej budovy.</translation></message>
<message><source>The map has no inner line to remove from {start} to {end}. Name each of its points. The side of a registered building goes only by a new wall.</source>
<translation>Medzi miestami {start} a {end} nie je v mape vnútorná kresba, ktorú možno zrušiť. Uveďte všetky jej body. Stranu evidovanej budovy zruší len nová stena.</translation></message>
<message><source>Only the last {length:g} m of the line divide the parcel {name}, at {place}. If that parcel is to stay whole, shorten the line.</source>
<translation>Parcelu {name} delia len posledné {length:g} m línie, v mieste {place}. Ak má zostať celá, líniu skráťte.</translation></message>
<message><source>A piece of {name} at {place} has only {area:.2f} m². Check that the new line was not meant to run through an old corner.</source>
<translation>Časť parcely {name} v mieste {place} má len {area:.2f} m². Overte, či nová línia nemala prechádzať doterajším lomovým bodom.</translation></message>
<message><source>The piece of {name} that goes to {new} is only {width:.2f} m wide at {place}. Check that the new line was not meant to follow or meet a boundary there.</source>
<translation>Časť parcely {name}, ktorá prechádza do {new}, je v mieste {place} široká len {width:.2f} m. Overte, či tam nová línia nemala viesť po hranici alebo sa jej dotknúť.</translation></message>
<message><source>The new point at {place} is only {gap:.2f} m from the point at {other}. If they are meant to be one, snap the line to it.</source>
<translation>Nový bod v mieste {place} je len {gap:.2f} m od bodu v mieste {other}. Ak majú byť totožné, prichyťte k nemu líniu.</translation></message>
<message><source>{area:.0f} m² lie in none of its soil units, and were shared among them. Check the BPEJ table.</source>
<translation>{area:.0f} m² neleží v žiadnej z jej BPEJ a bolo medzi ne rozdelených. Skontrolujte výkaz BPEJ.</translation></message>
<message><source>The old parcel has several soil units, and their lines are not in the export. Order an export with the group BPEJ, or set SOILS.</source>
<translation>Doterajšia parcela má viac BPEJ a ich hranice v exporte nie sú. Vyžiadajte si export so skupinou BPEJ, alebo vyplňte SOILS.</translation></message>
<message><source>The old parcel has no BPEJ and the soil units do not cover it, so it gets none.</source>
<translation>Doterajšia parcela nemá BPEJ a mapa BPEJ ju nepokrýva, a preto žiadnu nedostáva.</translation></message>
<message><source>New numbers that are not reserved for the survey record {record}: {names}. It has {reserved}. Type a reserved one into NUMBERS, or ask the office for more.</source>
<translation>Nové čísla, ktoré nie sú rezervované pre ZPMZ {record}: {names}. Rezervované má {reserved}. Zapíšte rezervované číslo do NUMBERS, alebo požiadajte katastrálny úrad o ďalšie.</translation></message>
<message><source>The number {name} belongs to a parcel outside this plan.</source>
<translation>Číslo {name} patrí parcele mimo tohto plánu.</translation></message>
<message><source>The number {name} is taken by a confirmed plan.</source>
<translation>Číslo {name} je použité v potvrdenom geometrickom pláne.</translation></message>
<message><source>The number {name} is reserved for the survey record {record}.</source>
<translation>Číslo {name} je rezervované pre ZPMZ {record}.</translation></message>
<message><source>Give the new parcel another number.</source>
<translation>Dajte novej parcele iné číslo.</translation></message>
<message><source>The number {name} is reserved for the survey record {record}. Set RECORD if that is yours, and else choose another number.</source>
<translation>Číslo {name} je rezervované pre ZPMZ {record}. Ak je váš, nastavte RECORD, inak zvoľte iné číslo.</translation></message>
<message><source>The number {name} would stand beside {others}, but a stem is either whole or subdivided. Check the number.</source>
<translation>Číslo {name} by existovalo popri {others}, ale kmeňové číslo je buď bez podlomenia, alebo s ním. Skontrolujte číslo.</translation></message>
<message><source>The number {name} has probably been used before, since higher ones are known. A number is never given twice, so check it with the office.</source>
<translation>Číslo {name} už bolo zrejme použité, pretože sú známe vyššie. Číslo sa nikdy neprideľuje dvakrát, preto ho overte na katastrálnom úrade.</translation></message>
<message><source>Nothing changes: no new line cuts a parcel, and no parcels merge. Check that the lines lie in the chosen parcels, and that parcels to merge adjoin.</source>
<translation>Nič sa nemení: žiadna nová línia nedelí parcelu a žiadne parcely sa nezlučujú. Skontrolujte, či línie ležia vo zvolených parcelách a či zlučované parcely susedia.</translation></message>
<message><source>The parcels {names} overlap at {place}. Mend them, or leave one out.</source>
<translation>Parcely {names} sa prekrývajú v mieste {place}. Opravte ich alebo jednu vynechajte.</translation></message>
<message><source>Several parcels have the number {name}. Give each its own in the field “parcel”, with “st.” before that of a building plot.</source>
<translation>Číslo {name} má viac parciel. Dajte každej v poli „parcel“ jej vlastné, pri stavebnej parcele so „st.“ na začiatku.</translation></message>
<message><source>The change reaches into the cadastral areas {areas}. Each needs a plan of its own, so select the parcels of one.</source>
<translation>Zmena zasahuje do katastrálnych území {areas}. Každé potrebuje samostatný plán, vyberte preto parcely jedného z nich.</translation></message>
<message><source>“{name}” is no kind of line. Before the colon, write one of: {kinds}.</source>
<translation>„{name}“ nie je druh čiary. Pred dvojbodku napíšte jedno z týchto slov: {kinds}.</translation></message>
<message><source>Only an easement has a width, from 0.01 to 1000 m, as in easement 1.5: 1 2 3.</source>
<translation>Šírku má len vecné bremeno, a to od 0,01 do 1000 m, napríklad bremeno 1,5: 1 2 3.</translation></message>
<message><source>Name at least two different points, as in 1 2 3.</source>
<translation>Uveďte aspoň dva rôzne body, napríklad 1 2 3.</translation></message>
<message><source>Write the old corner, = and the new point, as in 675-442 = 1.</source>
<translation>Napíšte doterajší lomový bod, = a nový bod, napríklad 675-442 = 1.</translation></message>
<message><source>{old} must be a corner of the map, and {new} a new point of this survey record, with a number from 1 to 3999.</source>
<translation>{old} musí byť lomový bod mapy a {new} nový bod tohto ZPMZ s číslom od 1 do 3999.</translation></message>
<message><source>Write two points, = and the measured length, as in 1 2 = 12.34.</source>
<translation>Napíšte dva body, = a meranú dĺžku, napríklad 1 2 = 12,34.</translation></message>
<message><source>The map has no outline of {names}.</source>
<translation>V mape nie je obrys parciel {names}.</translation></message>
<message><source>Name at least two parcels that merge, as in 12/1 12/2.</source>
<translation>Uveďte aspoň dve zlučované parcely, napríklad 12/1 12/2.</translation></message>
<message><source>The new total differs from the old by {difference:+} m². The papers say why.</source>
<translation>Súčet nového stavu sa líši od doterajšieho o {difference:+} m². Príčinu uvádzajú výkazy.</translation></message>
<message><source>The old and the new total agree.</source>
<translation>Súčty doterajšieho a nového stavu súhlasia.</translation></message>
<message><source>From {start} to {end}, {measured:.2f} m were measured, and the coordinates give {computed:.2f} m. The limit of the difference is {limit:.2f} m.</source>
<translation>Medzi bodmi {start} a {end} bolo nameraných {measured:.2f} m, zo súradníc vychádza {computed:.2f} m. Krajný rozdiel je {limit:.2f} m.</translation></message>
<message><source>Parcel {name} has {registered} m² in the register and {computed} m² in the map, which is over the limit. Check its area.</source>
<translation>Parcela {name} má doterajšiu výmeru {registered} m² a v mape {computed} m², čo prekračuje krajnú odchýlku. Skontrolujte jej výmeru.</translation></message>
<message><source>Parcels without a registered area: {names}. Their area from the map stands in, so nothing checks the result. Fill the field “registered”.</source>
<translation>Parcely bez evidovanej výmery: {names}. Nahrádza ju výmera z mapy, takže výsledok nič nekontroluje. Vyplňte pole „registered“.</translation></message>
<message><source>Each detached part of these parcels becomes a parcel: {names}</source>
<translation>Z každej oddelenej časti týchto parciel vznikne parcela: {names}</translation></message>
<message><source>Parcel {name} has no quality code, so its old corners are taken as of the code {code}. Fill the field “quality”.</source>
<translation>Parcela {name} nemá kód kvality, a jej doterajšie lomové body sa preto berú s kódom {code}. Vyplňte pole „quality“.</translation></message>
<message><source>Old corners that are not among the known points, and take the worst code of their parcel: {count}. Give the points of the VFK file as the known points.</source>
<translation>Doterajšie lomové body, ktoré nie sú medzi danými bodmi a preberajú najhorší kód svojej parcely: {count}. Zadajte ako dané body tie zo súboru VFK.</translation></message>
<message><source>There are no new lines, so the parcels merge: {count}.</source>
<translation>Nie sú zadané nové línie, a preto sa parcely zlučujú: {count}.</translation></message>
<message><source>Parcels that adjoin no other, and stay as they are: {names}</source>
<translation>Parcely, ktoré so žiadnou inou nesusedia a zostávajú bez zmeny: {names}</translation></message>
<message><source>Parcel {name} joins land of the title sheets {sheets}, so land changes its owner.</source>
<translation>Parcela {name} spája pozemky z listov vlastníctva {sheets}, takže časť mení vlastníka.</translation></message>
<message><source>Parcels without a title sheet, whose owners are in the simplified register: {names}. The plan has no parts of that register's parcels, so its comparison cannot meet annex points 17.18 and 17.21. Complete it by hand.</source>
<translation>Parcely bez listu vlastníctva, ktorých vlastníci sú vedení v zjednodušenej evidencii: {names}. Plán neobsahuje diely parciel tejto evidencie, takže jeho porovnanie nemôže splniť body 17.18 a 17.21 prílohy. Doplňte ho ručne.</translation></message>
<message><source>The part {letter} of {old} borders only {new}, so it is proposed to join it. To make it a parcel of its own, choose dividing as the kind of change.</source>
<translation>Diel {letter} parcely {old} susedí len s parcelou {new}, a preto sa navrhuje zlúčiť do nej. Ak má byť samostatnou parcelou, zvoľte ako druh zmeny delenie.</translation></message>
<message><source>Old points without a number in the list of coordinates: {count}. Give the points of the VFK file as the known points.</source>
<translation>Doterajšie body bez čísla v zozname súradníc: {count}. Zadajte ako dané body tie zo súboru VFK.</translation></message>
<message><source>Farmland needs a BPEJ table: {names}. Set SOILS.</source>
<translation>Poľnohospodárske pozemky potrebujú výkaz BPEJ: {names}. Zadajte SOILS.</translation></message>
<message><source>{column} cannot be “{value}”.</source>
<translation>{column} nemôže byť „{value}“.</translation></message>
<message><source>Mend that field, or empty it.</source>
<translation>Opravte toto pole alebo ho vyprázdnite.</translation></message>
<message><source>Every corner is checked, and within its limit.</source>
<translation>Všetky lomové body sú overené a vyhovujú.</translation></message>
<message><source>These points are not among the corners to set out: {numbers}</source>
<translation>Tieto body nie sú medzi vytyčovanými: {numbers}</translation></message>
<message><source>the check measurement</source>
<translation>kontrolné meranie</translation></message>
<message><source>These measured points lie near two points of the map, so they were not judged. Pair them in PAIRS: {numbers}</source>
<translation>Tieto zamerané body ležia blízko dvoch bodov mapy, a preto neboli posúdené. Priraďte ich v PAIRS: {numbers}</translation></message>
<message><source>Write the station, its orientation, = and the corners, as in 4001 4002 = 675-442 675-456.</source>
<translation>Napíšte stanovisko, jeho orientáciu, = a lomové body, napr. 4001 4002 = 675-442 675-456.</translation></message>
<message><source>The station {number} has no height, so its distances assume {height:g} m. Each 100 m changes a distance by 1.6 mm in 100 m.</source>
<translation>Stanovisko {number} nemá výšku, dĺžky preto predpokladajú {height:g} m. Každých 100 m zmení dĺžku o 1,6 mm na 100 m.</translation></message>
<message><source>The change file gives these old points their measured places: {numbers}. The office's import may warn that they exist, and the office decides which to keep.</source>
<translation>Návrh zmeny dáva týmto doterajším bodom zamerané súradnice polohy: {numbers}. Import na úrade môže upozorniť, že body existujú, a úrad rozhodne, ktoré súradnice ponechá.</translation></message>
<message><source>No old point gets a measured place. That takes a quality code worse than 3, and a check measurement within its limit.</source>
<translation>Žiadny doterajší bod nedostane súradnice polohy. Na to treba kód kvality horší ako 3 a vyhovujúce kontrolné meranie.</translation></message>
<message><source>The export has only a part of the outline of {names}, so corners are missing.</source>
<translation>Export má len časť obvodu parciel {names}, takže niektoré lomové body chýbajú.</translation></message>
<message><source>The export does not name every parcel that meets in these corners: {numbers}. Look the neighbours up, since their owners must be invited too.</source>
<translation>Export neuvádza všetky parcely, ktoré sa stýkajú v týchto bodoch: {numbers}. Susedné parcely dohľadajte, pretože aj ich vlastníci musia byť pozvaní.</translation></message>
<message><source>These corners are set out from the map's coordinates, though their surveyed ones differ: {numbers}</source>
<translation>Tieto body sa vytyčujú zo súradníc obrazu, hoci ich súradnice polohy sa líšia: {numbers}</translation></message>
<message><source>These corners are set out from their surveyed coordinates, which differ from the map's: {numbers}</source>
<translation>Tieto body sa vytyčujú zo súradníc polohy, ktoré sa líšia od súradníc obrazu: {numbers}</translation></message>
<message><source>The corners {start} and {end} are {length:.2f} m apart. Marks may be at most 200 m apart (§ 91(3)), so mark the boundary between them too.</source>
<translation>Body {start} a {end} sú od seba {length:.2f} m. Hraničné znaky smú byť najviac 200 m od seba (§ 91 ods. 3), označte preto hranicu aj medzi nimi.</translation></message>
<message><source>These corners have no check measurement or measured length yet (§ 88(2)): {numbers}</source>
<translation>Tieto body zatiaľ nemajú kontrolné zameranie ani omernú mieru (§ 88 ods. 2): {numbers}</translation></message>
<message><source>These marks are within the limit of their corners' quality codes, but further off than a survey with the code 3 may be. Check them: {numbers}</source>
<translation>Tieto znaky vyhovujú kódu kvality svojich bodov, ale sú ďalej, než dovoľuje meranie s kódom 3. Skontrolujte ich: {numbers}</translation></message>
<message><source>These lengths are within the limit of their corners' quality codes, but differ by more than a survey with the code 3 may. Check them: {numbers}</source>
<translation>Tieto dĺžky vyhovujú kódu kvality svojich bodov, ale líšia sa viac, než dovoľuje meranie s kódom 3. Skontrolujte ich: {numbers}</translation></message>
<message><source>These points have exactly the coordinates of the design. Check that they were measured: {numbers}</source>
<translation>Tieto body majú presne súradnice z projektu. Overte, či boli zamerané: {numbers}</translation></message>
<message><source>Name the corners to set out in NUMBERS, as in 675-442 or parcel: 743/1.</source>
<translation>Uveďte vytyčované body v NUMBERS, napr. 675-442 alebo parcela: 743/1.</translation></message>
<message><source>Before a colon, write parcel or between, as in between: 743/1 839.</source>
<translation>Pred dvojbodku napíšte parcela alebo medzi, napr. medzi: 743/1 839.</translation></message>
<message><source>The export has no single point {number}. Write a corner with its survey record, as in 675-442, or a whole parcel as in parcel: 839.</source>
<translation>V exporte nie je jednoznačný bod {number}. Píšte lomový bod s číslom ZPMZ, napr. 675-442, alebo celú parcelu, napr. parcela: 839.</translation></message>
<message><source>Name two parcels, as in between: 743/1 839.</source>
<translation>Uveďte dve parcely, napr. medzi: 743/1 839.</translation></message>
<message><source>The parcel {name} has no common boundary with {names}.</source>
<translation>Parcela {name} nemá spoločnú hranicu s {names}.</translation></message>
<message><source>The point {number} is on no parcel's boundary in the export.</source>
<translation>Bod {number} neleží v exporte na hranici žiadnej parcely.</translation></message>
<message><source>The table stops at {count} rows; the output has all.</source>
<translation>Počet riadkov tabuľky je obmedzený na {count}; výstup obsahuje všetky.</translation></message>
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
<translation>Krajná hodnota</translation></message>
<message><source>Unit</source>
<translation>Jednotka</translation></message>
<message><source>Verdict</source>
<translation>Posúdenie</translation></message>
<message><source>The scale 1:{scale} cannot be drawn. Choose one from 1:{largest} to 1:{smallest}, or leave it empty.</source>
<translation>V mierke 1:{scale} sa kresliť nedá. Zvoľte mierku od 1:{largest} do 1:{smallest}, alebo ju nevypĺňajte.</translation></message>
<message><source>The paper “{paper}” is not known. Choose one of {papers}.</source>
<translation>Formát papiera „{paper}“ nie je známy. Zvoľte jeden z týchto: {papers}.</translation></message>
<message><source>The moved labels were saved by a newer version of the plugin. Update the plugin, or clear them.</source>
<translation>Presunuté popisy uložila novšia verzia zásuvného modulu. Aktualizujte modul, alebo ich vymažte.</translation></message>
<message><source>Line {line} of the moved labels cannot be read: “{text}”. Delete it, or write it like “{example}”.</source>
<translation>Riadok {line} presunutých popisov sa nedá prečítať: „{text}“. Zmažte ho, alebo ho zapíšte ako „{example}“.</translation></message>
<message><source>These labels found no room in the drawing: {labels}. Choose a larger scale or a larger paper.</source>
<translation>Pre tieto popisy nie je v kresbe miesto: {labels}. Zvoľte väčšiu mierku alebo väčší papier.</translation></message>
<message><source>These labels were moved, but are no longer in the drawing: {labels}. Their moves are not used.</source>
<translation>Tieto popisy boli presunuté, ale v kresbe už nie sú: {labels}. Ich presuny sa nepoužijú.</translation></message>
<message><source>These labels were moved off the map or onto another moved label, so their moves are not used: {labels}. Move them again.</source>
<translation>Tieto popisy boli presunuté mimo mapy alebo na iný presunutý popis, preto sa ich presuny nepoužijú: {labels}. Presuňte ich znova.</translation></message>
<message><source>At 1:{scale} the drawing would take more than {most} pages. Choose a smaller scale or a larger paper, and check that no point lies far from the others.</source>
<translation>V mierke 1:{scale} by kresba zabrala viac ako {most} strán. Zvoľte menšiu mierku alebo väčší papier a overte, že žiadny bod neleží ďaleko od ostatných.</translation></message>
<message><source>“{code}” is not a type of this layer in version {version}. Choose one in the field code.</source>
<translation>„{code}“ nie je vo verzii {version} typom tejto vrstvy. Zvoľte typ v poli code.</translation></message>
<message><source>It has no type. Choose one in the field code.</source>
<translation>Nemá typ. Vyberte ho v poli code (Typ objektu).</translation></message>
<message><source>Objects without {name}, which got the value {value}: {count}.</source>
<translation>Objekty bez atribútu {name}, ktoré dostali hodnotu {value}: {count}.</translation></message>
<message><source>The decree bars this value from new data, so fill it in.</source>
<translation>Vyhláška túto hodnotu pri nových údajoch nepripúšťa, preto atribút vyplňte.</translation></message>
<message><source>These values do not belong to the type of their object, and are left out: {names}</source>
<translation>Tieto hodnoty nepatria k typu svojho objektu a sú vynechané: {names}</translation></message>
<message><source>The field {name} is empty. Fill it in.</source>
<translation>Pole {name} je prázdne. Vyplňte ho.</translation></message>
<message><source>{name} cannot be {value}. Choose from {values}.</source>
<translation>{name} nemôže byť {value}. Vyberte z hodnôt {values}.</translation></message>
<message><source>{name} cannot be negative. Correct it.</source>
<translation>Hodnota {name} nemôže byť záporná. Opravte ju.</translation></message>
<message><source>{name} may have {count} characters. Shorten it.</source>
<translation>Údaj {name} smie mať najviac {count} znakov. Skráťte ho.</translation></message>
<message><source>An object without an ID was changed or deleted. Import the map again.</source>
<translation>Bol zmenený alebo zmazaný objekt bez ID. Importujte mapu znova.</translation></message>
<message><source>Draw it as OblastZmeny or OblastiKompletniZPS, or delete it.</source>
<translation>Nakreslite ho ako OblastZmeny alebo OblastiKompletniZPS, alebo ho zmažte.</translation></message>
<message><source>A downloaded outline was edited, which is not written. Draw a new one, with the operation i to add it or d to take it away.</source>
<translation>Stiahnutá oblasť bola upravená, čo sa nezapisuje. Nakreslite novú, s operáciou i na pridanie alebo d na odobratie.</translation></message>
<message><source>The change reaches beyond the download, as at {place}. What the map has there is not known. Download a larger area.</source>
<translation>Zmena presahuje stiahnuté územie, napríklad v mieste {place}. Čo tam mapa obsahuje, nie je známe. Stiahnite väčšie územie.</translation></message>
<message><source>The area of the change in the layer outlines is not one polygon around all that changes, so a new one was drawn.</source>
<translation>Oblasť zmeny vo vrstve outlines nie je jeden polygón okolo všetkého, čo sa mení, preto bola nakreslená nová.</translation></message>
<message><source>The layers are empty. Draw the change, and save the edits.</source>
<translation>Vrstvy sú prázdne. Nakreslite zmenu a uložte úpravy.</translation></message>
<message><source>The file is compared with a catalogue of types, and is not validated by a schema.</source>
<translation>Súbor sa porovnáva s katalógom typov, podľa schémy sa nevaliduje.</translation></message>
<message><source>The file is of version {version}. A portal takes only the version in force, and regions already issue {present}.</source>
<translation>Súbor je vo verzii {version}. Portál prijíma len platnú verziu a kraje už vydávajú {present}.</translation></message>
<message><source>Records of roads and utilities (DI, TI) and derived polygons are not checked. The file has {count}.</source>
<translation>Záznamy dopravnej a technickej infraštruktúry (DI, TI) a odvodené plochy sa nekontrolujú. Počet v súbore: {count}.</translation></message>
<message><source>A text that is left out is not told from an empty one.</source>
<translation>Vynechaný textový atribút sa nerozlišuje od prázdneho.</translation></message>
<message><source>The region's own extent and edits across its border are not checked.</source>
<translation>Územie kraja a cezhraničná editácia sa nekontrolujú.</translation></message>
<message><source>Which boundary may bound which face is not checked.</source>
<translation>Nekontroluje sa, ktorá hranica smie ohraničovať ktorú plochu.</translation></message>
<message><source>Missing verticals are not looked for.</source>
<translation>Chýbajúce zvislice sa nehľadajú.</translation></message>
<message><source>The file holds no change, so all of it was checked as a state of the map.</source>
<translation>Súbor neobsahuje zmeny, preto bol celý skontrolovaný ako stav mapy.</translation></message>
<message><source>Faces are checked only in areas of complete ZPS and within the download, and not those of bridges, tunnels, subways and underground objects.</source>
<translation>Plochy sa kontrolujú len v oblastiach kompletnej ZPS a v rozsahu výdaja, a to bez mostov, tunelov, podchodov a podzemných objektov.</translation></message>
<message><source>Vertices outside the download are not checked, as it has no points there.</source>
<translation>Vrcholy mimo rozsahu výdaja sa nekontrolujú, pretože tam výdaj nemá body.</translation></message>
<message><source>The state does not say its extent, so its own vertices are not checked.</source>
<translation>Stav neuvádza svoj rozsah, preto sa jeho vlastné vrcholy nekontrolujú.</translation></message>
<message><source>Without the state, the IDs and the former places are not checked, and the file's objects are compared only with each other. Give the download as STATE.</source>
<translation>Bez stavu sa nekontrolujú ID ani pôvodné polohy a objekty súboru sa porovnávajú len medzi sebou. Zadajte výdaj ako STATE.</translation></message>
<message><source>It needs the state.</source>
<translation>Vyžaduje stiahnutý stav.</translation></message>
<message><source>No closed boundary surrounds the definition point. Close the boundary.</source>
<translation>Definičný bod neleží v uzavretej hranici. Uzavrite ju.</translation></message>
<message><source>The boundary ends freely in an area of complete ZPS. Join it to another.</source>
<translation>Hranica má v oblasti kompletnej ZPS voľný koniec. Napojte ju na inú.</translation></message>
<message><source>The outline of the area of complete ZPS does not follow a boundary here. Draw it through the same vertices.</source>
<translation>Obvod oblasti kompletnej ZPS tu nevedie po hranici. Veďte ho rovnakými vrcholmi.</translation></message>
<message><source>A face has only {area} m², and must have over {least} m².</source>
<translation>Plocha má len {area} m², musí mať viac ako {least} m².</translation></message>
<message><source>The face has no definition point. Add one.</source>
<translation>Plocha nemá definičný bod. Doplňte ho.</translation></message>
<message><source>The face has {count} definition points. Keep one.</source>
<translation>Plocha má viac definičných bodov ({count}). Ponechajte jeden.</translation></message>
<message><source>Two vertices in a row are the same. Delete one of them.</source>
<translation>Dva vrcholy po sebe sú totožné. Jeden zmažte.</translation></message>
<message><source>A vertical must be a line of its own with two points. Split the line here.</source>
<translation>Zvislica musí byť samostatná línia s dvoma bodmi. Líniu tu rozdeľte.</translation></message>
<message><source>A segment is only {length} m long.</source>
<translation>Úsek je dlhý len {length} m.</translation></message>
<message><source>The two lines are the same, in their heights too. Delete one of them.</source>
<translation>Obe línie sú totožné aj vo výškach. Jednu zmažte.</translation></message>
<message><source>The two lines are the same in plan, and at most {step} m apart in height.</source>
<translation>Obe línie sú v pôdoryse totožné a výškovo sa líšia najviac o {step} m.</translation></message>
<message><source>The line runs along itself. Draw that stretch once.</source>
<translation>Línia prekrýva samu seba. Nakreslite tento úsek len raz.</translation></message>
<message><source>The lines overlap in plan. Keep one line on the stretch that they share.</source>
<translation>Línie sa v pôdoryse prekrývajú. Na spoločnom úseku ponechajte len jednu.</translation></message>
<message><source>The line crosses or touches itself. Split it here, or correct it.</source>
<translation>Línia križuje samu seba alebo sa samej seba dotýka. Rozdeľte ju tu, alebo ju opravte.</translation></message>
<message><source>Lines of one level may meet only at their ends. Split them here.</source>
<translation>Línie jednej úrovne sa smú stýkať len svojimi koncami. Rozdeľte ich tu.</translation></message>
<message><source>The detail point must be at level {level}, which is the nearest to the surface of those that use it.</source>
<translation>Podrobný bod musí byť v úrovni {level}, ktorá je z úrovní jeho objektov najbližšie k povrchu.</translation></message>
<message><source>There is no detail point at this vertex. Add one.</source>
<translation>V tomto vrchole nie je podrobný bod. Doplňte ho.</translation></message>
<message><source>The detail point at this vertex has another height, {height} m. Take that height, or add a point.</source>
<translation>Podrobný bod v tomto vrchole má inú výšku, {height} m. Prevezmite ju, alebo doplňte bod.</translation></message>
<message><source>The detail point at this vertex is neither deleted nor used again. Delete it, unless another object of the map uses it.</source>
<translation>Podrobný bod v tomto vrchole sa neruší ani znova nepoužíva. Zrušte ho, ak ho nepoužíva iný objekt mapy.</translation></message>
<message><source>No line or point object uses the detail point. Delete it.</source>
<translation>Podrobný bod nie je použitý žiadnou líniou ani bodovým objektom. Zrušte ho.</translation></message>
<message><source>The two points are at the same place. Delete one of them.</source>
<translation>Oba body ležia na rovnakom mieste. Jeden zmažte.</translation></message>
<message><source>The points are only {gap} m apart.</source>
<translation>Body sú od seba len {gap} m.</translation></message>
<message><source>The detail point is {gap} m from the line in plan, but is no vertex of it.</source>
<translation>Podrobný bod leží v pôdoryse {gap} m od línie, ale nie je jej vrcholom.</translation></message>
<message><source>Version {version} has no type {code}. Choose another type.</source>
<translation>Verzia {version} nemá typ {code}. Zvoľte iný typ.</translation></message>
<message><source>The record is no insert, update or deletion. Leave it out.</source>
<translation>Záznam nie je vložením, zmenou ani zrušením. Vynechajte ho.</translation></message>
<message><source>The region derives polygons. Hand in boundaries and a definition point.</source>
<translation>Plochy odvodzuje kraj. Odovzdajte hranice a definičný bod.</translation></message>
<message><source>The file has no area of the change. Draw one around all that changes.</source>
<translation>Súbor nemá oblasť zmeny. Nakreslite ju okolo všetkého, čo sa mení.</translation></message>
<message><source>These details of the submission are empty: {names}.</source>
<translation>Tieto údaje o podaní sú prázdne: {names}.</translation></message>
<message><source>It is not within the area of the change. Enlarge the area.</source>
<translation>Objekt neleží celý v oblasti zmeny. Zväčšite ju.</translation></message>
<message><source>Its former place is not within the area of the change. Enlarge the area.</source>
<translation>Pôvodná poloha objektu neleží v oblasti zmeny. Zväčšite oblasť.</translation></message>
<message><source>The change reaches beyond the download, where it cannot be checked. Download a larger area.</source>
<translation>Zmena zasahuje mimo výdaja, kde ju nemožno skontrolovať. Stiahnite väčšie územie.</translation></message>
<message><source>These attributes are missing: {names}. Fill them in.</source>
<translation>Chýbajú tieto atribúty: {names}. Vyplňte ich.</translation></message>
<message><source>This type has no attribute {name}. Leave it out.</source>
<translation>Tento typ nemá atribút {name}. Vynechajte ho.</translation></message>
<message><source>{name} cannot be “{value}”. Choose an allowed value.</source>
<translation>{name} nemôže byť „{value}“. Zvoľte povolenú hodnotu.</translation></message>
<message><source>A new detail point must be of accuracy class 3 or better.</source>
<translation>Nový podrobný bod musí mať triedu presnosti 3 alebo lepšiu.</translation></message>
<message><source>{names} is “nezjištěno”, which the decree allows only for data taken over from the map. Choose a value if you know it.</source>
<translation>{names} je „nezjištěno“, čo vyhláška dovoľuje len pri údajoch prevzatých z mapy. Ak hodnotu poznáte, zvoľte ju.</translation></message>
<message><source>It has no geometry. Draw it.</source>
<translation>Objekt nemá geometriu. Nakreslite ju.</translation></message>
<message><source>It must be a single point or a single line, as its type says. Draw it again.</source>
<translation>Objekt musí byť podľa svojho typu jediný bod, alebo jediná línia. Nakreslite ho znova.</translation></message>
<message><source>A coordinate has more than two decimals. Round it to centimetres.</source>
<translation>Súradnica má viac ako dve desatinné miesta. Zaokrúhlite ju na centimetre.</translation></message>
<message><source>It lies outside Czechia. Coordinates must be negative, with east first.</source>
<translation>Objekt leží mimo Česka. Súradnice musia byť záporné, v poradí −Y, −X.</translation></message>
<message><source>A height is missing, or is not from {lowest} to {highest} m. Give it in Bpv.</source>
<translation>Výška chýba, alebo nie je od {lowest} do {highest} m. Zadajte ju v Bpv.</translation></message>
<message><source>It has an arc. Replace that with straight segments.</source>
<translation>Objekt obsahuje oblúk. Nahraďte ho úsečkami.</translation></message>
<message><source>An update or a deletion needs the ID of its object.</source>
<translation>Zmena alebo zrušenie musí uvádzať ID objektu.</translation></message>
<message><source>The file changes this object more than once. Keep one of the records.</source>
<translation>Súbor mení tento objekt viackrát. Ponechajte jeden záznam.</translation></message>
<message><source>The state has no object with this ID. Download the present state.</source>
<translation>Stav nemá objekt s týmto ID. Stiahnite aktuálny stav.</translation></message>
<message><source>In the state, this ID is a “{name}”. To change a type, delete the object and insert a new one.</source>
<translation>V stave má toto ID typ „{name}“. Typ zmeníte tak, že objekt zrušíte a vložíte nový.</translation></message>
<message><source>The state has the deleted object elsewhere. Download the present state.</source>
<translation>Rušený objekt leží v stave inde. Stiahnite aktuálny stav.</translation></message>
<message><source>Types and structure of the file</source>
<translation>Typy a štruktúra súboru</translation></message>
<message><source>The area of the change exists</source>
<translation>Existencia oblasti zmeny</translation></message>
<message><source>Kinds of geometry</source>
<translation>Druhy geometrie</translation></message>
<message><source>Range of coordinates and heights</source>
<translation>Rozsah súradníc a výšok</translation></message>
<message><source>Coordinates in whole centimetres</source>
<translation>Súradnice na celé centimetre</translation></message>
<message><source>Objects within the area of the change</source>
<translation>Umiestnenie objektov v oblasti zmeny</translation></message>
<message><source>Attributes and IDs</source>
<translation>Atribúty a ID</translation></message>
<message><source>Vertices on detail points</source>
<translation>Vrcholy na podrobných bodoch</translation></message>
<message><source>Overlapping lines</source>
<translation>Prekryv línií</translation></message>
<message><source>Crossing lines</source>
<translation>Kríženie línií</translation></message>
<message><source>Lines that cross themselves</source>
<translation>Samokríženie línií</translation></message>
<message><source>Segments without length</source>
<translation>Úseky nulovej dĺžky</translation></message>
<message><source>Duplicate lines</source>
<translation>Duplicitné línie</translation></message>
<message><source>Free ends of boundaries</source>
<translation>Voľné konce hraníc</translation></message>
<message><source>Duplicate points</source>
<translation>Duplicitné body</translation></message>
<message><source>Points close together</source>
<translation>Blízkosť bodov</translation></message>
<message><source>Short segments</source>
<translation>Krátke úseky</translation></message>
<message><source>Unused detail points</source>
<translation>Voľné podrobné body</translation></message>
<message><source>Outlines of areas of complete ZPS</source>
<translation>Obvody oblastí kompletnej ZPS</translation></message>
<message><source>Detail points close to a line</source>
<translation>Podrobné body blízko línie</translation></message>
<message><source>Very small faces</source>
<translation>Príliš malé plochy</translation></message>
<message><source>Faces with several definition points</source>
<translation>Plochy s viacerými definičnými bodmi</translation></message>
<message><source>Faces without a definition point</source>
<translation>Plochy bez definičného bodu</translation></message>
<message><source>Kinds of boundaries around a face</source>
<translation>Druhy hraníc okolo plochy</translation></message>
<message><source>Definition points without a face</source>
<translation>Definičné body bez plochy</translation></message>
<message><source>Vertical lines</source>
<translation>Zvislice</translation></message>
<message><source>The change against the download</source>
<translation>Súlad zmeny s výdajom</translation></message>
<message><source>{name} (new)</source>
<translation>{name} (nový objekt)</translation></message>
<message><source>New detail points must be of class 3, and were given it although their line is worse. Check that they deserve it:</source>
<translation>Nové podrobné body musia mať triedu presnosti 3 a dostali ju, hoci ich línia je horšia. Overte, že jej vyhovujú:</translation></message>
<message><source>The detail points at these places may be left unused, but are not in the download, and so cannot be deleted. Download a larger area:</source>
<translation>Podrobné body v týchto miestach môžu zostať voľné, ale nie sú v stiahnutých údajoch, a preto ich nemožno zmazať. Stiahnite väčšie územie:</translation></message>
<message><source>VyskaNaTerenu of these spot heights differs from their Z, and is replaced by it. To change a height, type the Z in the vertex editor:</source>
<translation>VyskaNaTerenu týchto výškových bodov sa líši od ich Z a je ním nahradená. Výšku zmeníte zadaním Z v editore vrcholov:</translation></message>
<message><source>A second detail point at each of these places is left out:</source>
<translation>Druhý podrobný bod v každom z týchto miest je vynechaný:</translation></message>
<message><source>These detail points are still used, and so are not deleted:</source>
<translation>Tieto podrobné body sa stále používajú, a preto sa nemažú:</translation></message>
<message><source>A detail point does not take its lines along. To move it or to change its height, edit the vertices of its lines too.</source>
<translation>Podrobný bod so sebou svoje línie neposúva. Ak ho chcete posunúť alebo zmeniť jeho výšku, upravte aj vrcholy jeho línií.</translation></message>
<message><source>The ID {id} is not in the download. If the object is new, clear its dtm_id.</source>
<translation>ID {id} v stiahnutých údajoch nie je. Ak je objekt nový, vymažte jeho dtm_id.</translation></message>
<message><source>Changes of these types are not written, since the region derives the areas, and roads and utilities come from their owners: {names}.</source>
<translation>Zmeny týchto typov sa nezapisujú, pretože plochy odvodzuje kraj a dopravnú a technickú infraštruktúru odovzdávajú jej vlastníci: {names}.</translation></message>
<message><source>STATE has none of the objects that were imported into the layers, so it is of another place. Choose the download of this one, or leave it empty.</source>
<translation>STATE neobsahuje žiadny z objektov importovaných do vrstiev, je teda z iného miesta. Vyberte výdaj tohto miesta alebo ho nechajte prázdny.</translation></message>
<message><source>These changed objects are missing from STATE, or are different there: {ids}. Choose the download that was imported, or import the new one and repeat these changes.</source>
<translation>Tieto zmenené objekty v STATE chýbajú alebo sa tam líšia: {ids}. Zvoľte údaje, ktoré boli importované, alebo importujte nové a tieto zmeny zopakujte.</translation></message>
<message><source>Features of the drawing that become inserts: {count}. Already in the map: {repeated}.</source>
<translation>Prvky kresby, ktoré sa vkladajú: {count}. Už v mape: {repeated}.</translation></message>
<message><source>These codes of the drawing have no type in the column dtm of the code table, and are not written: {codes}</source>
<translation>Tieto kódy kresby nemajú typ v stĺpci dtm tabuľky kódov a nezapisujú sa: {codes}</translation></message>
<message><source>The code table has “{cell}” in the column dtm of “{code}”. Write the number of a type with that geometry, and then its attributes, as in 162 DruhPlotu=2.</source>
<translation>Tabuľka kódov má pri kóde „{code}“ v stĺpci dtm „{cell}“. Zapíšte číslo typu s touto geometriou a zaň jeho atribúty, napríklad 162 DruhPlotu=2.</translation></message>
<message><source>The vertex at {place} has no height, or several points lie there. Snap it to a point of the job, or type its Z in the vertex editor.</source>
<translation>Vrchol v mieste {place} nemá výšku, alebo tam leží viac bodov. Prichyťte ho k bodu zákazky, alebo zadajte jeho Z v editore vrcholov.</translation></message>
<message><source>It has no geometry, or no length. Draw it again, or delete it.</source>
<translation>Nemá geometriu alebo má nulovú dĺžku. Nakreslite ho znova, alebo ho zmažte.</translation></message>
<message><source>These vertices have another height than the surveyed point at their place, and keep their own: {places}</source>
<translation>Tieto vrcholy majú inú výšku ako zameraný bod v ich mieste a ponechávajú si svoju: {places}</translation></message>
<message><source>These vertices were moved or copied, and still have the height of their former place: {places}. Snap them to points of the job, or type their Z in the vertex editor.</source>
<translation>Tieto vrcholy boli posunuté alebo skopírované a majú stále výšku z pôvodného miesta: {places}. Prichyťte ich k bodom zákazky alebo ich Z zadajte v editore vrcholov.</translation></message>
<message><source>These identical points have the very coordinates and height of the map's own points, so they test nothing: {places}. Put them where you surveyed them.</source>
<translation>Tieto identické body majú presne súradnice aj výšku bodov mapy, takže nič neoverujú: {places}. Umiestnite ich tam, kde ste ich zamerali.</translation></message>
<message><source>The downloaded map has no detail point within {reach} m of these identical points, so they are not tested: {numbers}. Check them, and the download.</source>
<translation>Stiahnutá mapa nemá do {reach} m od týchto identických bodov žiadny podrobný bod, preto sa netestujú: {numbers}. Skontrolujte ich aj výdaj.</translation></message>
<message><source>These identical points differ from the map by more than the limit: {numbers}.</source>
<translation>Tieto identické body sa od mapy líšia o viac ako krajnú odchýlku: {numbers}.</translation></message>
<message><source>Identical points: {count}. Sxy is {s_xy} m (limit {most_xy} m), and Sh is {s_h} m (limit {most_h} m).</source>
<translation>Identické body: {count}. Sxy je {s_xy} m (medza {most_xy} m) a Sh je {s_h} m (medza {most_h} m).</translation></message>
<message><source>The change has no identical points, so the technical report cannot assess how the survey fits the map, as the decree demands. Add points of the type “identický bod” where you surveyed the map's points again.</source>
<translation>Zmena nemá identické body, takže technická správa nemôže posúdiť nadväznosť zamerania na mapu, ako žiada vyhláška. Pridajte body typu „identický bod“ tam, kde ste body mapy znova zamerali.</translation></message>
<message><source>The coordinate list has each of these numbers at several places: {numbers}. Give the points numbers of their own in CisloBodu.</source>
<translation>Zoznam súradníc má každé z týchto čísel na viacerých miestach: {numbers}. Dajte bodom vlastné čísla v CisloBodu.</translation></message>
<message><source>{layer}, feature {id}</source>
<translation>{layer}, prvok {id}</translation></message>
<message><source>Further faults: {count}.</source>
<translation>Počet ďalších chýb: {count}.</translation></message>
<message><source>Slope (°)</source>
<translation>Sklon (°)</translation></message>
<message><source>Aspect (°)</source>
<translation>Orientácia svahu (°)</translation></message>
<message><source>Index contour</source>
<translation>Zdôraznená vrstevnica</translation></message>
<message><source>Origin</source>
<translation>Pôvod</translation></message>
<message><source>Source of the height</source>
<translation>Pôvod výšky</translation></message>
<message><source>Number as last stored</source>
<translation>Číslo pri poslednom uložení</translation></message>
<message><source>Method</source>
<translation>Metóda</translation></message>
<message><source>Source</source>
<translation>Zdroj</translation></message>
<message><source>Step</source>
<translation>Krok</translation></message>
<message><source>Full number</source>
<translation>Úplné číslo</translation></message>
<message><source>Own number</source>
<translation>Vlastné číslo</translation></message>
<message><source>Kind of point</source>
<translation>Druh bodu</translation></message>
<message><source>Triangulation sheet</source>
<translation>Triangulačný list</translation></message>
<message><source>Line</source>
<translation>Riadok</translation></message>
<message><source>Text of the line</source>
<translation>Text riadka</translation></message>
<message><source>Reason</source>
<translation>Dôvod</translation></message>
<message><source>Field book</source>
<translation>Zápisník</translation></message>
<message><source>Set-up</source>
<translation>Postavenie</translation></message>
<message><source>Use</source>
<translation>Použiť</translation></message>
<message><source>Station</source>
<translation>Stanovisko</translation></message>
<message><source>Instrument height (m)</source>
<translation>Výška prístroja (m)</translation></message>
<message><source>Target</source>
<translation>Cieľ</translation></message>
<message><source>Role</source>
<translation>Úloha</translation></message>
<message><source>Zenith (gon)</source>
<translation>Zenitový uhol (gon)</translation></message>
<message><source>Slope distance (m)</source>
<translation>Šikmá dĺžka (m)</translation></message>
<message><source>Horizontal distance (m)</source>
<translation>Vodorovná dĺžka (m)</translation></message>
<message><source>Height difference (m)</source>
<translation>Prevýšenie (m)</translation></message>
<message><source>Target height (m)</source>
<translation>Výška cieľa (m)</translation></message>
<message><source>Chainage or extension (m)</source>
<translation>Staničenie či domerok (m)</translation></message>
<message><source>Across (m)</source>
<translation>Kolmica (m)</translation></message>
<message><source>Code</source>
<translation>Kód</translation></message>
<message><source>Points</source>
<translation>Body</translation></message>
<message><source>Kind of feature</source>
<translation>Druh prvku</translation></message>
<message><source>Symbol</source>
<translation>Značka</translation></message>
<message><source>Colour</source>
<translation>Farba</translation></message>
<message><source>In the terrain model</source>
<translation>V modeli terénu</translation></message>
<message><source>Label</source>
<translation>Popis</translation></message>
<message><source>Rotation (°)</source>
<translation>Natočenie (°)</translation></message>
<message><source>ID in the technical map</source>
<translation>ID v technickej mape</translation></message>
<message><source>Keyed bearing (gon)</source>
<translation>Zadaný smerník (gon)</translation></message>
<message><source>As read</source>
<translation>Pôvodne</translation></message>
<message><source>Orientation</source>
<translation>Orientácia</translation></message>
<message><source>Start</source>
<translation>Začiatok</translation></message>
<message><source>End</source>
<translation>Koniec</translation></message>
<message><source>Bearing (gon)</source>
<translation>Smerník (gon)</translation></message>
<message><source>Direction (gon)</source>
<translation>Smer (gon)</translation></message>
<message><source>Distance (m)</source>
<translation>Dĺžka (m)</translation></message>
<message><source>On the ground (m)</source>
<translation>V teréne (m)</translation></message>
<message><source>Chainage (m)</source>
<translation>Staničenie (m)</translation></message>
<message><source>Name</source>
<translation>Názov</translation></message>
<message><source>Standard error (m)</source>
<translation>Stredná chyba (m)</translation></message>
<message><source>Length (m)</source>
<translation>Dĺžka (m)</translation></message>
<message><source>Radius (m)</source>
<translation>Polomer (m)</translation></message>
<message><source>Central angle (gon)</source>
<translation>Stredový uhol (gon)</translation></message>
<message><source>Tangent length (m)</source>
<translation>Dĺžka dotyčnice (m)</translation></message>
<message><source>External distance (m)</source>
<translation>Vzdialenosť vrcholu od oblúka (m)</translation></message>
<message><source>Angle from the start (gon)</source>
<translation>Uhol zo začiatku (gon)</translation></message>
<message><source>Distance from the start (m)</source>
<translation>Dĺžka zo začiatku (m)</translation></message>
<message><source>Angle, instrument moved (gon)</source>
<translation>Uhol pri prenášaní (gon)</translation></message>
<message><source>Distance, instrument moved (m)</source>
<translation>Dĺžka pri prenášaní (m)</translation></message>
<message><source>Along the tangent (m)</source>
<translation>Po dotyčnici (m)</translation></message>
<message><source>From the tangent (m)</source>
<translation>Kolmica od dotyčnice (m)</translation></message>
<message><source>Along the chord (m)</source>
<translation>Po tetive (m)</translation></message>
<message><source>From the chord (m)</source>
<translation>Kolmica od tetivy (m)</translation></message>
<message><source>Parcel</source>
<translation>Parcela</translation></message>
<message><source>Area from coordinates (m²)</source>
<translation>Výmera zo súradníc (m²)</translation></message>
<message><source>Rounded area (m²)</source>
<translation>Zaokrúhlená výmera (m²)</translation></message>
<message><source>Correction (m²)</source>
<translation>Oprava (m²)</translation></message>
<message><source>Final area (m²)</source>
<translation>Konečná výmera (m²)</translation></message>
<message><source>Standard error (m²)</source>
<translation>Stredná chyba (m²)</translation></message>
<message><source>Difference (m²)</source>
<translation>Rozdiel (m²)</translation></message>
<message><source>Limit (m²)</source>
<translation>Krajná odchýlka (m²)</translation></message>
<message><source>Within the limit</source>
<translation>V rámci krajnej odchýlky</translation></message>
<message><source>Area on the ground (m²)</source>
<translation>Výmera v teréne (m²)</translation></message>
<message><source>Reduced (m)</source>
<translation>Redukovaná (m)</translation></message>
<message><source>From coordinates (m)</source>
<translation>Zo súradníc (m)</translation></message>
<message><source>Difference (m)</source>
<translation>Rozdiel (m)</translation></message>
<message><source>Perimeter (m)</source>
<translation>Obvod (m)</translation></message>
<message><source>Within the tolerances</source>
<translation>V toleranciách</translation></message>
<message><source>Measured point</source>
<translation>Zameraný bod</translation></message>
<message><source>Position difference (m)</source>
<translation>Polohová odchýlka (m)</translation></message>
<message><source>Error (m)</source>
<translation>Chyba (m)</translation></message>
<message><source>Limit (m)</source>
<translation>Krajná odchýlka (m)</translation></message>
<message><source>Series</source>
<translation>Klad</translation></message>
<message><source>Scale</source>
<translation>Mierka</translation></message>
<message><source>Parent sheet</source>
<translation>Nadradený list</translation></message>
<message><source>Number</source>
<translation>Číslo</translation></message>
<message><source>File</source>
<translation>Súbor</translation></message>
<message><source>To the north</source>
<translation>Na severe</translation></message>
<message><source>To the east</source>
<translation>Na východe</translation></message>
<message><source>To the south</source>
<translation>Na juhu</translation></message>
<message><source>To the west</source>
<translation>Na západe</translation></message>
<message><source>Latitude (°)</source>
<translation>Zemepisná šírka (°)</translation></message>
<message><source>Longitude (°)</source>
<translation>Zemepisná dĺžka (°)</translation></message>
<message><source>Latitude (° ′ ″)</source>
<translation>Zemepisná šírka (° ′ ″)</translation></message>
<message><source>Longitude (° ′ ″)</source>
<translation>Zemepisná dĺžka (° ′ ″)</translation></message>
<message><source>Latitude on Bessel's ellipsoid (°)</source>
<translation>Šírka na Besselovom elipsoide (°)</translation></message>
<message><source>Longitude on Bessel's ellipsoid (°)</source>
<translation>Dĺžka na Besselovom elipsoide (°)</translation></message>
<message><source>UTM zone</source>
<translation>Zóna UTM</translation></message>
<message><source>Scale factor</source>
<translation>Mierkový koeficient</translation></message>
<message><source>Meridian convergence (°)</source>
<translation>Meridiánová konvergencia (°)</translation></message>
<message><source>Correction of distances (cm/km)</source>
<translation>Korekcia dĺžok (cm/km)</translation></message>
<message><source>Layer</source>
<translation>Vrstva</translation></message>
<message><source>Outcome</source>
<translation>Výsledok</translation></message>
<message><source>Source CRS</source>
<translation>Zdrojový CRS</translation></message>
<message><source>Count</source>
<translation>Počet</translation></message>
<message><source>In the mean</source>
<translation>V priemere</translation></message>
<message><source>Gap (min)</source>
<translation>Odstup (min)</translation></message>
<message><source>Solution</source>
<translation>Riešenie</translation></message>
<message><source>Duration (s)</source>
<translation>Trvanie (s)</translation></message>
<message><source>Records</source>
<translation>Záznamy</translation></message>
<message><source>Satellites</source>
<translation>Družice</translation></message>
<message><source>Precision in plan (m)</source>
<translation>Polohová presnosť (m)</translation></message>
<message><source>Antenna height (m)</source>
<translation>Výška antény (m)</translation></message>
<message><source>Mount point</source>
<translation>Prístupový bod</translation></message>
<message><source>Check dY (m)</source>
<translation>Kontrola dY (m)</translation></message>
<message><source>Check dX (m)</source>
<translation>Kontrola dX (m)</translation></message>
<message><source>Check dH (m)</source>
<translation>Kontrola dH (m)</translation></message>
<message><source>Registered area (m²)</source>
<translation>Doterajšia výmera (m²)</translation></message>
<message><source>Area code</source>
<translation>Kód určenia výmery</translation></message>
<message><source>Kind of land</source>
<translation>Druh pozemku</translation></message>
<message><source>Use of land</source>
<translation>Spôsob využívania pozemku</translation></message>
<message><source>Title sheet</source>
<translation>List vlastníctva</translation></message>
<message><source>Building</source>
<translation>Stavba</translation></message>
<message><source>Name of the cadastral area</source>
<translation>Názov katastrálneho územia</translation></message>
<message><source>Highest known subdivision</source>
<translation>Najvyššie známe podlomenie</translation></message>
<message><source>Reserved numbers</source>
<translation>Rezervované čísla</translation></message>
<message><source>Register of ownership</source>
<translation>Evidencia vlastníctva</translation></message>
<message><source>House number</source>
<translation>Súpisné číslo</translation></message>
<message><source>Use of the building</source>
<translation>Spôsob využitia stavby</translation></message>
<message><source>Kind of line</source>
<translation>Druh línie</translation></message>
<message><source>Meaning</source>
<translation>Význam</translation></message>
<message><source>Surveyed Y (m)</source>
<translation>Merané Y (m)</translation></message>
<message><source>Surveyed X (m)</source>
<translation>Merané X (m)</translation></message>
<message><source>Boundary mark</source>
<translation>Hraničný znak</translation></message>
<message><source>Area cut off (m²)</source>
<translation>Oddelená výmera (m²)</translation></message>
<message><source>Area left (m²)</source>
<translation>Zostávajúca výmera (m²)</translation></message>
<message><source>Letter of the part</source>
<translation>Označenie dielu</translation></message>
<message><source>Parcels that meet here</source>
<translation>Stýkajúce sa parcely</translation></message>
<message><source>A neighbour is not in the export</source>
<translation>Susedná parcela nie je v exporte</translation></message>
<message><source>Old parcel</source>
<translation>Doterajšia parcela</translation></message>
<message><source>Whole parcel</source>
<translation>Celá parcela</translation></message>
<message><source>State</source>
<translation>Stav</translation></message>
<message><source>Severity</source>
<translation>Závažnosť</translation></message>
<message><source>Message</source>
<translation>Správa</translation></message>
<message><source>Mean coordinate error (m)</source>
<translation>Stredná súradnicová chyba (m)</translation></message>
<message><source>Major half-axis (m)</source>
<translation>Hlavná polos (m)</translation></message>
<message><source>Minor half-axis (m)</source>
<translation>Vedľajšia polos (m)</translation></message>
<message><source>Direction of the major axis (gon)</source>
<translation>Smerník hlavnej polosi (gon)</translation></message>
<message><source>Enlargement</source>
<translation>Zväčšenie</translation></message>
<message><source>Kind of observation</source>
<translation>Druh merania</translation></message>
<message><source>Back-sight</source>
<translation>Ľavý cieľ</translation></message>
<message><source>Value (m, gon)</source>
<translation>Hodnota (m, gon)</translation></message>
<message><source>Stated deviation (mm, cc)</source>
<translation>Zadaná smerodajná odchýlka (mm, cc)</translation></message>
<message><source>Residual (mm, cc)</source>
<translation>Oprava (mm, cc)</translation></message>
<message><source>Redundancy number</source>
<translation>Redundancia</translation></message>
<message><source>Standardised residual</source>
<translation>Normovaná oprava</translation></message>
<message><source>Estimated error (mm, cc)</source>
<translation>Odhad chyby (mm, cc)</translation></message>
<message><source>Grade</source>
<translation>Hodnotenie</translation></message>
<message><source>Earthwork</source>
<translation>Zemné práce</translation></message>
<message><source>Volume (m³)</source>
<translation>Objem (m³)</translation></message>
<message><source>Area in plan (m²)</source>
<translation>Pôdorysná plocha (m²)</translation></message>
<message><source>Greatest depth (m)</source>
<translation>Najväčšia hrúbka (m)</translation></message>
<message><source>Cross-section</source>
<translation>Priečny rez</translation></message>
<message><source>Stretch</source>
<translation>Úsek</translation></message>
<message><source>Why the point is there</source>
<translation>Dôvod vloženia bodu</translation></message>
<message><source>Alignment</source>
<translation>Trasa</translation></message>
<message><source>Offset (m)</source>
<translation>Kolmica (m)</translation></message>
<message><source>Element no.</source>
<translation>Poradie prvku</translation></message>
<message><source>Kind</source>
<translation>Druh</translation></message>
<message><source>Parameter A (m)</source>
<translation>Parameter A (m)</translation></message>
<message><source>Radius at the start (m)</source>
<translation>Polomer na začiatku (m)</translation></message>
<message><source>Radius at the end (m)</source>
<translation>Polomer na konci (m)</translation></message>
<message><source>Format version</source>
<translation>Verzia formátu</translation></message>
<message><source>Angle from the end (gon)</source>
<translation>Uhol z konca (gon)</translation></message>
<message><source>Distance from the end (m)</source>
<translation>Dĺžka z konca (m)</translation></message>
<message><source>Along the end tangent (m)</source>
<translation>Po koncovej dotyčnici (m)</translation></message>
<message><source>From the end tangent (m)</source>
<translation>Kolmica od koncovej dotyčnice (m)</translation></message>
<message><source>Sight</source>
<translation>Zámera</translation></message>
<message><source>Measured height (m)</source>
<translation>Meraná výška (m)</translation></message>
<message><source>Known height (m)</source>
<translation>Daná výška (m)</translation></message>
<message><source>Instrument's height (m)</source>
<translation>Výška z prístroja (m)</translation></message>
<message><source>given</source>
<translation>daný</translation></message>
<message><source>computed</source>
<translation>vypočítaný</translation></message>
<message><source>orientation</source>
<translation>orientácia</translation></message>
<message><source>detail</source>
<translation>podrobný</translation></message>
<message><source>rejected</source>
<translation>vyradené</translation></message>
<message><source>trigonometric</source>
<translation>trigonometrický</translation></message>
<message><source>densification</source>
<translation>zhusťovací</translation></message>
<message><source>associated</source>
<translation>pridružený</translation></message>
<message><source>control</source>
<translation>bod PPBP</translation></message>
<message><source>auxiliary</source>
<translation>pomocný</translation></message>
<message><source>passed</source>
<translation>vyhovuje</translation></message>
<message><source>not known</source>
<translation>nie je známe</translation></message>
<message><source>needs another check</source>
<translation>vyžaduje ďalšiu kontrolu</translation></message>
<message><source>failed</source>
<translation>nevyhovuje</translation></message>
<message><source>fixed</source>
<translation>fixné</translation></message>
<message><source>float</source>
<translation>plávajúce</translation></message>
<message><source>single</source>
<translation>autonómne</translation></message>
<message><source>other</source>
<translation>iné</translation></message>
<message><source>inner</source>
<translation>vnútorná kresba</translation></message>
<message><source>easement</source>
<translation>vecné bremeno</translation></message>
<message><source>new</source>
<translation>nový</translation></message>
<message><source>old</source>
<translation>doterajší</translation></message>
<message><source>cancelled</source>
<translation>rušený</translation></message>
<message><source>changed</source>
<translation>zmenený</translation></message>
<message><source>neighbour</source>
<translation>susedný</translation></message>
<message><source>error</source>
<translation>chyba</translation></message>
<message><source>warning</source>
<translation>upozornenie</translation></message>
<message><source>cut</source>
<translation>výkop</translation></message>
<message><source>fill</source>
<translation>násyp</translation></message>
<message><source>curve</source>
<translation>oblúk</translation></message>
<message><source>edge</source>
<translation>hrana</translation></message>
<message><source>stake</source>
<translation>staničný bod</translation></message>
<message><source>start</source>
<translation>začiatok</translation></message>
<message><source>foresight</source>
<translation>zámera vpred</translation></message>
<message><source>intermediate</source>
<translation>bočná zámera</translation></message>
<message><source>{origin}, line {line}: {cause}</source>
<translation>{origin}, riadok {line}: {cause}</translation></message>
<message><source>An ordinate dimension still shows the old coordinate.</source>
<translation>Súradnicová kóta stále ukazuje starú súradnicu.</translation></message>
<message><source>{name} would be mirrored with all its texts, since one of the two CRSs has X before Y. For S-JTSK, use EPSG:5514.</source>
<translation>Výkres {name} by sa zrkadlil aj so všetkými textami, lebo jeden z oboch súradnicových systémov má X pred Y. Pre S-JTSK použite EPSG:5514.</translation></message>
<message><source>One of the two CRSs does not keep angles. Circles, arcs and blocks keep their shape, and so are off by up to {share:.2f} % of their size.</source>
<translation>Jeden z oboch súradnicových systémov nezachováva uhly. Kružnice, oblúky a bloky si ponechajú tvar, a majú preto chybu až {share:.2f} % svojej veľkosti.</translation></message>
<message><source>A layout's viewport still looks at the old place.</source>
<translation>Výrez v rozvrhnutí stále mieri na staré miesto.</translation></message>
<message><source>The geographic location still names the old CRS.</source>
<translation>Zemepisná poloha výkresu stále uvádza starý súradnicový systém.</translation></message>
<message><source>Annotative objects keep old positions for their scales.</source>
<translation>Objekty poznámok majú pre svoje mierky staré polohy.</translation></message>
<message><source>Entities of the type {kind} cannot be moved, and are still at their old coordinates. Explode them in your CAD program, and run again.</source>
<translation>Prvky typu {kind} nemožno presunúť a zostali na starých súradniciach. Rozložte ich v programe CAD a spustite prevod znova.</translation></message>
<message><source>Entities near the origin, such as a legend, are not on the map and were not moved.</source>
<translation>Prvky pri začiatku sústavy, napríklad legenda, neležia v mape a neboli presunuté.</translation></message>
<message><source>A large block moved as a whole, and its far parts are more than 5 mm off. Explode it in your CAD program, and run again.</source>
<translation>Veľký blok bol presunutý vcelku a jeho vzdialené časti majú chybu vyše 5 mm. Rozložte ho v programe CAD a spustite prevod znova.</translation></message>
<message><source>{name} is a binary DXF or a DWG. Save it from your CAD program as an ASCII DXF.</source>
<translation>{name} je binárny DXF alebo DWG. Uložte ho z programu CAD ako ASCII DXF.</translation></message>
<message><source>“{text}” is not a number. Save the drawing again from your CAD program.</source>
<translation>„{text}“ nie je číslo. Uložte výkres z programu CAD znova.</translation></message>
<message><source>{name} is cut short, or is no DXF. Save the drawing again from your CAD program.</source>
<translation>Súbor {name} je neúplný alebo to nie je DXF. Uložte výkres z programu CAD znova.</translation></message>
<message><source>“{text}” is not a group code of DXF. Save the drawing again from your CAD program.</source>
<translation>„{text}“ nie je skupinový kód DXF. Uložte výkres z programu CAD znova.</translation></message>
<message><source>A point lacks its second coordinate. Mend the drawing in your CAD program.</source>
<translation>Bodu chýba druhá súradnica. Opravte výkres v programe CAD.</translation></message>
<message><source>Points without height</source>
<translation>Body bez výšky</translation></message>
<message><source>Numbers</source>
<translation>Čísla</translation></message>
<message><source>Notes</source>
<translation>Poznámky</translation></message>
<message><source>Some features of these layers have no height, and lie at Z = 0: {layers}</source>
<translation>Niektoré prvky týchto vrstiev nemajú výšku a ležia v Z = 0: {layers}</translation></message>
<message><source>Some vertices of these layers have no height, and got one from their neighbours: {layers}</source>
<translation>Niektoré lomové body týchto vrstiev nemajú výšku a dostali ju podľa susedných: {layers}</translation></message>
<message><source>Heights that have no room at 1:{scale}: {count}. They are on the layer {layer}, which is switched off.</source>
<translation>Výšky, ktoré sa v mierke 1:{scale} nezmestia: {count}. Sú vo vypnutej vrstve {layer}.</translation></message>
<message><source>A drawing cannot hold a coordinate that is not a number.</source>
<translation>Výkres nemôže obsahovať súradnicu, ktorá nie je číslom.</translation></message>
<message><source>VFK and RÚIAN cannot be joined. Import them one after the other.</source>
<translation>VFK a RÚIAN nemožno spojiť. Načítajte ich postupne.</translation></message>
<message><source>{path} holds neither VFK nor RÚIAN data. Choose a .vfk file, a RÚIAN .xml file, or the ZIP in which it came.</source>
<translation>{path} neobsahuje údaje VFK ani RÚIAN. Zvoľte súbor .vfk, súbor .xml z RÚIAN alebo ZIP, v ktorom prišiel.</translation></message>
<message><source>Neither VFK nor RÚIAN, and not read: {names}</source>
<translation>Nie je VFK ani RÚIAN, a nebolo načítané: {names}</translation></message>
<message><source>{name} is a file of changes, which holds no whole map. Order or download the state of the cadastral area.</source>
<translation>{name} je zmenový súbor a neobsahuje celú mapu. Objednajte alebo stiahnite stavové údaje katastrálneho územia.</translation></message>
<message><source>{name} holds no outlines of parcels. Download the municipality's complete set with original boundaries, whose name ends in UKSH.</source>
<translation>{name} neobsahuje hranice parciel. Stiahnite kompletnú sadu údajov obce s originálnymi hranicami, ktorej názov končí na UKSH.</translation></message>
<message><source>The file is damaged. Download or copy it again.</source>
<translation>Súbor je poškodený. Stiahnite alebo skopírujte ho znova.</translation></message>
<message><source>The file has no outline for it.</source>
<translation>Súbor pre ňu nemá obvod.</translation></message>
<message><source>Its outline in the file is open or damaged.</source>
<translation>Jej obvod v súbore je neuzavretý alebo poškodený.</translation></message>
<message><source>{name} is in the system “{system}”, not in EPSG:5514. Download a current file.</source>
<translation>{name} je v systéme „{system}“, nie v EPSG:5514. Stiahnite aktuálny súbor.</translation></message>
<message><source>The row is over 1 MB long.</source>
<translation>Riadok je dlhší ako 1 MB.</translation></message>
<message><source>The block {name} has no heading.</source>
<translation>Blok {name} nemá hlavičku.</translation></message>
<message><source>The row does not start with &amp;H, &amp;B, &amp;D or &amp;K.</source>
<translation>Riadok sa nezačína na &amp;H, &amp;B, &amp;D ani &amp;K.</translation></message>
<message><source>{name} holds all that was valid in the period {period}, so old and new boundaries are mixed in it. Order an export of the state on one day.</source>
<translation>{name} obsahuje všetko, čo platilo v období {period}, takže sa v ňom miešajú staré a nové hranice. Objednajte export stavu k jednému dňu.</translation></message>
<message><source>{name} is the proposed change of a geometric plan, which holds no whole map. Import the export from which it was made.</source>
<translation>{name} je návrh zmeny ku geometrickému plánu a neobsahuje celú mapu. Importujte export, z ktorého vznikol.</translation></message>
<message><source>The block {name} has no column {column}.</source>
<translation>Blok {name} nemá stĺpec {column}.</translation></message>
<message><source>The row has {count} values, and its block {name} has {columns} columns.</source>
<translation>Počet hodnôt v riadku je {count}, ale počet stĺpcov jeho bloku {name} je {columns}.</translation></message>
<message><source>{name} is cut short: its last line, &amp;K, is missing. Download or copy it again.</source>
<translation>{name} je neúplný: chýba jeho posledný riadok &amp;K. Stiahnite alebo skopírujte ho znova.</translation></message>
<message><source>{name} has the version “{version}”. Only 2.8 to 6 are known, so check the result.</source>
<translation>{name} má verziu „{version}“. Známe sú len verzie 2.8 až 6, výsledok preto skontrolujte.</translation></message>
<message><source>Parcels of the simplified register are not in the map, and are left out: {names}</source>
<translation>Parcely zjednodušenej evidencie nie sú v mape a sú vynechané: {names}</translation></message>
<message><source>{name} is the register without its map. Give the map file of the same cadastral area as the second file.</source>
<translation>{name} obsahuje popisné informácie bez mapy. Ako druhý súbor zadajte mapu toho istého katastrálneho územia.</translation></message>
<message><source>{name} holds no parcel boundaries. Download the cadastral map, or order an export with the group PKMP.</source>
<translation>{name} neobsahuje hranice parciel. Stiahnite katastrálnu mapu alebo objednajte export so skupinou PKMP.</translation></message>
<message><source>{name} has no boundaries of parcels, so a parcel has no outline. Its points are read. The map of such an area may exist only on paper.</source>
<translation>{name} neobsahuje hranice parciel, takže parcely nemajú obvod. Body sú načítané. Mapa takého územia môže byť len analógová.</translation></message>
<message><source>No parcel of the register {name} is in the map. Give the two files of one cadastral area.</source>
<translation>Žiadna parcela z popisných informácií {name} nie je v mape. Zadajte oba súbory toho istého katastrálneho územia.</translation></message>
<message><source>The files give the state of different days: {days}. A parcel that changed in between may get a wrong outline or area. Use files of one day.</source>
<translation>Súbory obsahujú stav k rôznym dňom: {days}. Parcela, ktorá sa medzitým zmenila, môže dostať chybný obvod alebo výmeru. Použite súbory z toho istého dňa.</translation></message>
<message><source>Points that are given in two places, of which the last is used: {names}. Download the map again.</source>
<translation>Body uvedené na dvoch miestach, z ktorých sa použije posledné: {names}. Stiahnite mapu znova.</translation></message>
<message><source>The outline is open at {place}. That is usual outside the exported area.</source>
<translation>Obvod nie je uzavretý v mieste {place}. Mimo exportovaného územia je to obvyklé.</translation></message>
<message><source>The file lacks points of the line {id}.</source>
<translation>V súbore chýbajú body línie {id}.</translation></message>
<message><source>A smooth curve is drawn straight from point to point.</source>
<translation>Hladká krivka je nakreslená priamo od bodu k bodu.</translation></message>
<message><source>A line of the unknown kind {kind} is drawn straight.</source>
<translation>Línia neznámeho typu spojenia {kind} je nakreslená priamo.</translation></message>
<message><source>The map of {name} is not in S-JTSK, and no plan can be made on it here.</source>
<translation>Mapa v súbore {name} nie je v S-JTSK, a plán sa v nej preto tu nedá vyhotoviť.</translation></message>
<message><source>{name} has no records of parcels (the block PAR), as RÚIAN and the free map have none. Use the export that the cadastral office gave for this job. If it came as two files, give both.</source>
<translation>{name} neobsahuje záznamy o parcelách (blok PAR); nemá ich RÚIAN ani voľne stiahnutá mapa. Použite export, ktorý vám k tejto zákazke vydal katastrálny úrad. Ak prišiel v dvoch súboroch, zadajte oba.</translation></message>
<message><source>{name} does not hold exactly one VFK file. Unpack it, and choose the change file.</source>
<translation>{name} neobsahuje práve jeden súbor VFK. Rozbaľte ho a vyberte návrh zmeny.</translation></message>
<message><source>{path} is over 2 MB, so it is no code table.</source>
<translation>{path} má vyše 2 MB, takže to nie je tabuľka kódov.</translation></message>
<message><source>{path} has no code of a point or a line.</source>
<translation>{path} neobsahuje žiadny kód bodu ani línie.</translation></message>
<message><source>The code table {path} is from a newer release. Update the plugin.</source>
<translation>Tabuľka kódov {path} je z novšej verzie. Aktualizujte zásuvný modul.</translation></message>
<message><source>{path} is no code table. It needs a header with the columns {columns}.</source>
<translation>{path} nie je tabuľka kódov. Musí mať záhlavie so stĺpcami {columns}.</translation></message>
<message><source>The row has more cells than the header. Mend it.</source>
<translation>Riadok má viac buniek ako záhlavie. Opravte ho.</translation></message>
<message><source>The row has no code. Write one, or delete the row.</source>
<translation>Riadok nemá kód. Doplňte ho alebo riadok zmažte.</translation></message>
<message><source>In the column “{column}”, write one of these: {choices}.</source>
<translation>Do stĺpca „{column}“ napíšte jednu z hodnôt: {choices}.</translation></message>
<message><source>{path}: the symbols of these codes are not known, so they are drawn as dots or plain lines: {codes}</source>
<translation>{path}: značky týchto kódov nie sú známe, preto sa kreslia ako bodky alebo jednoduché čiary: {codes}</translation></message>
<message><source>{origin} is not a field book in a known format: MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5, or a table with the columns station, target and hz.</source>
<translation>{origin} nie je zápisník v známom formáte: MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS a GTS-7, M5 alebo tabuľka so stĺpcami station, target a hz.</translation></message>
<message><source>It should be label=value, as in 5=4001.</source>
<translation>Očakáva sa návestie=hodnota, napríklad 5=4001.</translation></message>
<message><source>These units are not known.</source>
<translation>Tieto jednotky nie sú známe.</translation></message>
<message><source>The label {label} is not supported.</source>
<translation>Návestie {label} nie je podporované.</translation></message>
<message><source>It belongs to no point.</source>
<translation>Nepatrí k žiadnemu bodu.</translation></message>
<message><source>The point has this value already. A line with its number (5=) may be missing.</source>
<translation>Bod už túto hodnotu má. Možno chýba riadok s jeho číslom (5=).</translation></message>
<message><source>The point has neither a measurement nor both coordinates.</source>
<translation>Bod nemá meranie ani obe súradnice.</translation></message>
<message><source>This code sets a station or a target height elsewhere in the book, but has no value here. It was taken as a feature code.</source>
<translation>Tento kód inde v zápisníku zadáva stanovisko alebo výšku cieľa, ale tu nemá hodnotu. Bol použitý ako kód bodu.</translation></message>
<message><source>Only the code of this block was read, as a feature code. If the block sets a station or a height, the points after it are wrong.</source>
<translation>Z tohto bloku bol načítaný len kód, a to ako kód bodu. Ak blok zadáva stanovisko alebo výšku, sú body za ním chybné.</translation></message>
<message><source>The code of this block was given to the points after it.</source>
<translation>Kód tohto bloku dostali body, ktoré za ním nasledujú.</translation></message>
<message><source>This code block was taken to set the target height.</source>
<translation>Tento kódový blok bol vzatý ako nastavenie výšky cieľa.</translation></message>
<message><source>The lines {lines} were taken as the resection of the station after them, {name}.</source>
<translation>Riadky {lines} sa použili ako určenie voľného stanoviska, ktoré nasleduje: {name}.</translation></message>
<message><source>From line {line} on, the stored coordinates show a new station, which has no record. It is called {name}.</source>
<translation>Od riadka {line} uložené súradnice svedčia o novom stanovisku, ktoré nemá záznam. Dostalo názov {name}.</translation></message>
<message><source>It stands after the end of the book (-2).</source>
<translation>Nachádza sa za koncom zápisníka (-2).</translation></message>
<message><source>Only the polar task (type 1) is read; this is of type {task}.</source>
<translation>Číta sa len polárna úloha (typ 1); táto je typu {task}.</translation></message>
<message><source>A task should start here, as in “1 4001 1.55”.</source>
<translation>Tu sa má začínať úloha, napríklad „1 4001 1.55“.</translation></message>
<message><source>It stands before the first task.</source>
<translation>Nachádza sa pred prvou úlohou.</translation></message>
<message><source>A station is “1 number [distance type 0 or 2] instrument height”.</source>
<translation>Stanovisko má tvar „1 číslo [typ dĺžky 0 alebo 2] výška prístroja“.</translation></message>
<message><source>The distance type must be 0 (horizontal) or 2 (slope).</source>
<translation>Typ dĺžky musí byť 0 (vodorovná) alebo 2 (šikmá).</translation></message>
<message><source>A sight is “number distance target-height direction zenith”. If this is a station, “/” is missing above it.</source>
<translation>Zámera má tvar „číslo dĺžka výška-cieľa smer zenitový-uhol“. Ak ide o stanovisko, chýba nad ním „/“.</translation></message>
<message><source>The last task has no closing “/”. The file may be cut short.</source>
<translation>Posledná úloha nie je ukončená znakom „/“. Súbor môže byť neúplný.</translation></message>
<message><source>Decimal numbers after the zenith angle were read as offsets along and across, on the lines {lines}. If they are codes, put * before them.</source>
<translation>Desatinné čísla za zenitovým uhlom sa načítali ako domerky a kolmice, v riadkoch {lines}. Ak sú to kódy, napíšte pred ne *.</translation></message>
<message><source>Distances of type 0 were taken as horizontal, though they have zenith angles. If they are slope distances, results are up to {metres:.3f} m off: set DISTANCES.</source>
<translation>Dĺžky typu 0 sa považovali za vodorovné, hoci majú zenitové uhly. Ak sú šikmé, chyba výsledkov dosahuje až {metres:.3f} m: nastavte DISTANCES.</translation></message>
<message><source>It is not a Nikon RAW record.</source>
<translation>Nie je to záznam formátu Nikon RAW.</translation></message>
<message><source>The station on line {line} has a *, but was used.</source>
<translation>Stanovisko na riadku {line} má *, ale bolo použité.</translation></message>
<message><source>The record type {type} is not supported.</source>
<translation>Typ záznamu {type} nie je podporovaný.</translation></message>
<message><source>Of a resection that was begun anew, and not used.</source>
<translation>Patrí k voľnému stanovisku, ktoré bolo začaté znova; nepoužité.</translation></message>
<message><source>A remark on an offset or a change in the field. Records are as read.</source>
<translation>Poznámka o odsadení alebo o zmene v teréne. Záznamy platia tak, ako sú.</translation></message>
<message><source>Azimuths that do not start at north orient no station.</source>
<translation>Smerníky, ktoré nezačínajú na severe, stanovisko neorientujú.</translation></message>
<message><source>The order of its coordinates is unknown. Add the line “CO,Coord Order: NEZ”.</source>
<translation>Poradie jeho súradníc nie je známe. Pridajte riadok „CO,Coord Order: NEZ“.</translation></message>
<message><source>Marked with *, as if replaced in the field, and not used.</source>
<translation>Označené *, zrejme ako v teréne nahradené; nepoužité.</translation></message>
<message><source>A pointing to a back-sight without a number gives no point.</source>
<translation>Zámera na orientáciu bez čísla nedáva žiadny bod.</translation></message>
<message><source>The direction was turned to the circle of the station record.</source>
<translation>Smer bol prevedený na nulu kruhu zo záznamu stanoviska.</translation></message>
<message><source>Not used. The station and its back-sight were recorded with different zeros of the circle, and the book does not say which one holds here.</source>
<translation>Nepoužité. Stanovisko a jeho orientácia sú zapísané s rôznou nulou kruhu a zápisník neuvádza, ktorá platí tu.</translation></message>
<message><source>It is not an RW5 record.</source>
<translation>Nie je to záznam formátu RW5.</translation></message>
<message><source>A rover measured it. Run “Import GNSS measurements” (krovak:importgnss).</source>
<translation>Ide o meranie roverom. Spustite „Importovať merania GNSS“ (krovak:importgnss).</translation></message>
<message><source>Its EDM offset, reflector offset or prism constant is not applied. Check a known distance.</source>
<translation>Jeho odsadenie diaľkomera, odsadenie odrazky ani konštanta hranola sa nezavádzajú. Overte známu dĺžku.</translation></message>
<message><source>Its slope distance cannot be reduced by this change of elevation.</source>
<translation>Šikmú dĺžku nemožno týmto prevýšením previesť na vodorovnú.</translation></message>
<message><source>The point gets no height. The book does not say whether its change of elevation includes the heights of the instrument and the target.</source>
<translation>Bod nedostane výšku. Zápisník neuvádza, či prevýšenie zahŕňa výšku prístroja a cieľa.</translation></message>
<message><source>In face II, only an angle right or left is read.</source>
<translation>V II. polohe sa načíta len uhol meraný vpravo alebo vľavo.</translation></message>
<message><source>Its direction ({label}) cannot be tied to a back-sight.</source>
<translation>Smer ({label}) nemožno pripojiť na orientáciu.</translation></message>
<message><source>A bearing is read only in the form N45.3000E.</source>
<translation>Kvadrantový smerník sa načíta len v tvare N45.3000E.</translation></message>
<message><source>Deleted in the instrument, and not used.</source>
<translation>Vymazané v prístroji; nepoužité.</translation></message>
<message><source>It is not an SDR record.</source>
<translation>Nejde o záznam SDR.</translation></message>
<message><source>The job corrects for the atmosphere. Distances are used as they are recorded.</source>
<translation>Zákazka má zapnutú atmosférickú korekciu. Dĺžky sa berú tak, ako sú zapísané.</translation></message>
<message><source>This collimation was applied to the readings that follow.</source>
<translation>Táto kolimačná a indexová oprava bola zavedená do nasledujúcich čítaní.</translation></message>
<message><source>A point without coordinates was passed over.</source>
<translation>Bod bez súradníc bol preskočený.</translation></message>
<message><source>A back-sight without a point or an azimuth cannot orient a station.</source>
<translation>Orientácia bez bodu a bez smerníka nemôže orientovať stanovisko.</translation></message>
<message><source>Of a set that was rejected in the field, and not used.</source>
<translation>Patrí k skupine vyradenej v teréne; nepoužité.</translation></message>
<message><source>The instrument's mean of pointings that are averaged anew.</source>
<translation>Priemer z prístroja; zámery sa priemerujú znova.</translation></message>
<message><source>A corrected observation, read as an azimuth and a line from mark to mark.</source>
<translation>Opravené meranie, čítané ako smerník a spojnica meračských značiek.</translation></message>
<message><source>The record has {count} fields and needs {least}. The file may be cut short.</source>
<translation>Počet polí záznamu je {count}, potrebných je {least}. Súbor môže byť useknutý.</translation></message>
<message><source>{value:g} has more than 60 minutes or seconds. Check ANGLE_UNIT.</source>
<translation>{value:g} má viac ako 60 minút alebo sekúnd. Skontrolujte ANGLE_UNIT.</translation></message>
<message><source>The angle {value:g} is over a full circle in {unit}.</source>
<translation>Uhol {value:g} presahuje plný kruh v jednotkách {unit}.</translation></message>
<message><source>The station was oriented anew, which starts a new set-up.</source>
<translation>Stanovisko bolo znova orientované, čím začína nová osnova.</translation></message>
<message><source>The point number is missing.</source>
<translation>Chýba číslo bodu.</translation></message>
<message><source>The book starts without a station, so it is called {name}. STATION can name it.</source>
<translation>Zápisník sa začína bez stanoviska, preto stanovisko dostalo názov {name}. Pomenovať ho možno v STATION.</translation></message>
<message><source>The circle seems to have been set here without a station record. If it was, or if the instrument was moved, the points from here on are wrong.</source>
<translation>Tu bol zrejme nastavený vodorovný kruh bez záznamu stanoviska. Ak áno, alebo ak bol prístroj premiestnený, sú ďalšie body chybné.</translation></message>
<message><source>A new set-up seems to start on line {line}, but the book does not name its station. It is called {name}. Give it its number in the table of the book.</source>
<translation>Na riadku {line} sa zrejme začína nové postavenie prístroja, ale zápisník neuvádza jeho stanovisko. Dostalo názov {name}. Doplňte jeho číslo v tabuľke zápisníka.</translation></message>
<message><source>The book says that its angles are in {unit}, so ANGLE_UNIT was not used.</source>
<translation>Zápisník uvádza uhly v jednotkách {unit}, preto sa parameter ANGLE_UNIT nepoužil.</translation></message>
<message><source>Slope distances without a zenith angle were taken as horizontal, on the lines {lines}.</source>
<translation>Šikmé dĺžky bez zenitového uhla sa považovali za vodorovné, v riadkoch {lines}.</translation></message>
<message><source>The lines {lines} have no target height, so the one before them was taken.</source>
<translation>Riadky {lines} nemajú výšku cieľa, preto sa použila predchádzajúca.</translation></message>
<message><source>Lines {lines}: {what}</source>
<translation>Riadky {lines}: {what}</translation></message>
<message><source>The book names no unit, so its angles were read as gon, but they look like degrees. If so, every result is wrong: set ANGLE_UNIT.</source>
<translation>Zápisník neuvádza jednotku, preto sa uhly načítali v gonoch, ale vyzerajú ako stupne. Ak je to tak, všetky výsledky sú chybné: nastavte ANGLE_UNIT.</translation></message>
<message><source>The instrument height changes within a set-up on line {line}.</source>
<translation>Na riadku {line} sa výška prístroja mení v rámci jedného postavenia.</translation></message>
<message><source>If the instrument was moved, the points from there on are wrong.</source>
<translation>Ak bol prístroj premiestnený, sú body od tohto riadka chybné.</translation></message>
<message><source>Most sights point nearly straight up or down. If the vertical angles are not what the book says of them, every result is wrong.</source>
<translation>Väčšina zámer mieri takmer zvislo. Ak zvislé uhly nie sú tým, čo o nich zápisník uvádza, sú všetky výsledky chybné.</translation></message>
<message><source>The vertical angles lie near 0, so they were read as elevation angles from the horizon, not as zenith angles.</source>
<translation>Zvislé uhly ležia blízko 0, preto boli čítané ako výškové uhly od horizontu, nie ako zenitové.</translation></message>
<message><source>On the lines {lines}, a station's first target has another direction than before. The circle was taken as set anew there.</source>
<translation>Na riadkoch {lines} má prvý cieľ stanoviska iný smer než predtým. Kruh sa tam považuje za novo nastavený.</translation></message>
<message><source>The sights show that the stored coordinates are swapped, so they were turned back.</source>
<translation>Podľa zámer sú uložené súradnice prehodené, preto boli vrátené do správneho poradia.</translation></message>
<message><source>Nothing in the book confirms which of its two local coordinates is Y. Check a stored point before you rely on them.</source>
<translation>Nič v zápisníku nepotvrdzuje, ktorá z dvoch miestnych súradníc je Y. Skôr než sa na ne spoľahnete, skontrolujte niektorý uložený bod.</translation></message>
<message><source>The station has the stored coordinates of another one, so they are not used.</source>
<translation>Stanovisko má uložené súradnice iného stanoviska, preto sa nepoužijú.</translation></message>
<message><source>The book is in feet, which were taken as 0.3048 m. A US survey foot is longer by 2 mm in a kilometre.</source>
<translation>Zápisník je v stopách, ktoré boli prevedené hodnotou 0,3048 m. Americká geodetická stopa je dlhšia o 2 mm na kilometer.</translation></message>
<message><source>table</source>
<translation>tabuľka</translation></message>
<message><source>The role must be orientation, detail, rejected or empty.</source>
<translation>Rola musí byť orientation, detail, rejected, alebo prázdna.</translation></message>
<message><source>Marked as rejected, and not used.</source>
<translation>Označené ako vyradené; nepoužité.</translation></message>
<message><source>The frames of the transfer have no checksums to verify.</source>
<translation>Bloky prenosu nemajú kontrolné súčty, ktoré by sa dali overiť.</translation></message>
<message><source>The frame was sent again.</source>
<translation>Blok bol odoslaný znova.</translation></message>
<message><source>Its checksum does not fit, so it was damaged or edited. Transfer the book again, and make corrections after loading it.</source>
<translation>Nesúhlasí kontrolný súčet, riadok je teda poškodený alebo upravený. Preneste zápisník znova a opravy urobte až po načítaní.</translation></message>
<message><source>A frame before it is missing. Transfer the book again.</source>
<translation>Pred ním chýba blok prenosu. Preneste zápisník znova.</translation></message>
<message><source>It stands before or after the records, and is not used.</source>
<translation>Stojí pred záznamami alebo za nimi a nepoužije sa.</translation></message>
<message><source>In this format, each station and each point is counted as one line.</source>
<translation>V tomto formáte sa každé stanovisko a každý bod počíta ako jeden riadok.</translation></message>
<message><source>Its two lengths do not fit its vertical angle, so it is not used.</source>
<translation>Obe dĺžky zámery nezodpovedajú zvislému uhlu, preto sa nepoužije.</translation></message>
<message><source>This Topcon record is damaged or cut short. Transfer the book again.</source>
<translation>Tento záznam Topcon je poškodený alebo neúplný. Preneste zápisník znova.</translation></message>
<message><source>Its checksum does not fit, so it is damaged or edited, and not used.</source>
<translation>Nesúhlasí kontrolný súčet, zámera je teda poškodená alebo upravená a nepoužije sa.</translation></message>
<message><source>It is not a GTS-7 record.</source>
<translation>Nie je to záznam GTS-7.</translation></message>
<message><source>No station follows this sight of a resection, so it is not used.</source>
<translation>Po tejto zámere voľného stanoviska nenasleduje stanovisko, preto sa nepoužije.</translation></message>
<message><source>No point is named before this record, so it is not used.</source>
<translation>Pred týmto záznamom nie je uvedený žiadny bod, preto sa nepoužije.</translation></message>
<message><source>The offsets were taken as away from the instrument, to the right and upwards. Check the point.</source>
<translation>Odsadenia boli vzaté smerom od prístroja, doprava a nahor. Skontrolujte bod.</translation></message>
<message><source>It has an offset that cannot be applied, so it is not used.</source>
<translation>Zámera má odsadenie, ktoré nemožno zaviesť, preto sa nepoužije.</translation></message>
<message><source>A value to set out or a residual, which is no measurement.</source>
<translation>Vytyčovacia hodnota alebo oprava, ktorá nie je meraním.</translation></message>
<message><source>Coordinates that count from the station are not used.</source>
<translation>Súradnice vztiahnuté k stanovisku sa nepoužijú.</translation></message>
<message><source>The instrument had a scale other than 1, which its distances may hold. Check a known distance, and SCALE.</source>
<translation>Prístroj mal mierku inú ako 1 a dĺžky ju môžu obsahovať. Skontrolujte známu dĺžku a SCALE.</translation></message>
<message><source>The instrument marked it as faulty, so it is not used.</source>
<translation>Prístroj zámeru označil ako chybnú, preto sa nepoužije.</translation></message>
<message><source>The vertical angle is not a zenith angle, and was read from the horizon.</source>
<translation>Zvislý uhol nie je zenitový a bol čítaný od horizontu.</translation></message>
<message><source>The book does not say what this height counts from, so it is not used.</source>
<translation>Zápisník neuvádza, odkiaľ sa táto výška počíta, preto sa nepoužije.</translation></message>
<message><source>It may be a back-sight of the next station, so it is not used.</source>
<translation>Môže ísť o orientáciu ďalšieho stanoviska, preto sa nepoužije.</translation></message>
<message><source>This height of the station does not precede its sights, and is not used.</source>
<translation>Táto výška stanoviska nepredchádza jeho zámerám a nepoužije sa.</translation></message>
<message><source>This is no M5 record, or it is cut short. Export the file again.</source>
<translation>Toto nie je záznam M5, alebo je neúplný. Exportujte súbor znova.</translation></message>
<message><source>The book does not say where a point's number stands, so the last word was taken. Check the numbers.</source>
<translation>Zápisník neuvádza, kde stojí číslo bodu, preto bolo vzaté posledné slovo. Skontrolujte čísla.</translation></message>
<message><source>The sights after this stationing were taken as oriented by its Om, which nothing in the book confirms. Check a known point.</source>
<translation>Zámery po tomto určení stanoviska boli vzaté ako orientované o jeho Om, čo nič v zápisníku nepotvrdzuje. Skontrolujte známy bod.</translation></message>
<message><source>This stationing has no Om, so the circle was taken as not turned. Check a known point.</source>
<translation>Toto určenie stanoviska nemá Om, preto bol kruh vzatý ako nepootočený. Skontrolujte známy bod.</translation></message>
<message><source>it has no features</source>
<translation>neobsahuje žiadne prvky</translation></message>
<message><source>{name} cannot be read as GeoJSON: {cause}. Get a whole copy of it.</source>
<translation>{name} nemožno prečítať ako GeoJSON: {cause}. Zaobstarajte si úplnú kópiu.</translation></message>
<message><source>{origin} is XML, but not one network for gama-local. Give a .gkf or a field book.</source>
<translation>{origin} je XML, ale nie jedna sieť pre gama-local. Zadajte súbor .gkf alebo zápisník.</translation></message>
<message><source>“{name}” is unknown and not used.</source>
<translation>Atribút „{name}“ nie je známy a nepoužije sa.</translation></message>
<message><source>A newer release wrote this file. Update the plugin.</source>
<translation>Tento súbor zapísala novšia verzia. Aktualizujte zásuvný modul.</translation></message>
<message><source>“latitude” and “ellipsoid” are not used: the verticals are parallel here.</source>
<translation>„latitude“ a „ellipsoid“ sa nepoužijú: tiažnice sú tu rovnobežné.</translation></message>
<message><source>Point {number} is given again. These coordinates hold.</source>
<translation>Bod {number} je zadaný znova. Platia tieto súradnice.</translation></message>
<message><source>Point {number} was fixed, and is adjusted from here on.</source>
<translation>Bod {number} bol pevný a od tohto miesta sa vyrovnáva.</translation></message>
<message><source>A covariance matrix must be the last of its group. Move it.</source>
<translation>Kovariančná matica musí byť vo svojej skupine posledná. Presuňte ju.</translation></message>
<message><source>Point {number} sights itself. Check it.</source>
<translation>Bod {number} cieli sám na seba. Skontrolujte ho.</translation></message>
<message><source>The {observation} has no standard deviation. Add one of: {names}.</source>
<translation>Meranie „{observation}“ nemá smerodajnú odchýlku. Doplňte jedno z: {names}.</translation></message>
<message><source>“{name}” cannot stand in “{parent}”. Correct it or delete it.</source>
<translation>Prvok „{name}“ nemôže byť v „{parent}“. Opravte ho alebo zmažte.</translation></message>
<message><source>“{element}” lacks “{name}”. Add it.</source>
<translation>Prvku „{element}“ chýba „{name}“. Doplňte ho.</translation></message>
<message><source>a number</source>
<translation>číslo</translation></message>
<message><source>a number over 0</source>
<translation>číslo väčšie ako 0</translation></message>
<message><source>“{name}” cannot be “{value}”. Expected: {wanted}.</source>
<translation>„{name}“ nemôže byť „{value}“. Očakáva sa: {wanted}.</translation></message>
<message><source>This covariance matrix needs {wanted} numbers, and has {count}. Give its upper band, row by row.</source>
<translation>Počet čísel v tejto kovariančnej matici má byť {wanted}, a je {count}. Zadajte jej horný pás po riadkoch.</translation></message>
<message><source>This covariance matrix ties over {count} observations together, which is the limit. Split it.</source>
<translation>Táto kovariančná matica viaže vyše {count} meraní, čo je limit. Rozdeľte ju.</translation></message>
<message><source>The covariance matrix of the observations at {numbers} is not positive definite. Check its numbers: the upper band, row by row, in mm² and cc².</source>
<translation>Kovariančná matica meraní na bodoch {numbers} nie je kladne definitná. Skontrolujte jej čísla: horný pás po riadkoch, v mm² a cc².</translation></message>
<message><source>“{word}” is not a GSI word, or stands twice.</source>
<translation>„{word}“ nie je slovo GSI alebo sa vyskytuje dvakrát.</translation></message>
<message><source>The word {index} holds no height.</source>
<translation>Slovo {index} neobsahuje výšku.</translation></message>
<message><source>“{cell}” is not a number.</source>
<translation>„{cell}“ nie je číslo.</translation></message>
<message><source>a coordinate list</source>
<translation>zoznam súradníc</translation></message>
<message><source>the field book of a total station</source>
<translation>zápisník totálnej stanice</translation></message>
<message><source>a rover's file</source>
<translation>súbor z rovera</translation></message>
<message><source>a level's file</source>
<translation>súbor z nivelačného prístroja</translation></message>
<message><source>a VFK file of the cadastre</source>
<translation>súbor výmenného formátu katastra (VFK)</translation></message>
<message><source>the proposed change of a geometric plan, which holds no whole map</source>
<translation>návrh zmeny ku geometrickému plánu, ktorý neobsahuje celú mapu</translation></message>
<message><source>a file of RÚIAN</source>
<translation>súbor RÚIAN</translation></message>
<message><source>a network for GNU Gama</source>
<translation>sieť pre GNU Gama</translation></message>
<message><source>a LandXML file</source>
<translation>súbor LandXML</translation></message>
<message><source>a JVF file of the technical map</source>
<translation>súbor JVF technickej mapy</translation></message>
<message><source>a local key</source>
<translation>lokálny kľúč</translation></message>
<message><source>a job</source>
<translation>zákazka</translation></message>
<message><source>a GeoPackage</source>
<translation>súbor GeoPackage</translation></message>
<message><source>Use “Import cadastral map (VFK, RÚIAN)” (krovak:importvfk).</source>
<translation>Použite nástroj „Načítať katastrálnu mapu (VFK, RÚIAN)“ (krovak:importvfk).</translation></message>
<message><source>Use “Import coordinate list” (krovak:importpoints).</source>
<translation>Použite nástroj „Importovať zoznam súradníc“ (krovak:importpoints).</translation></message>
<message><source>Use “Compute a field book” (krovak:fieldbook).</source>
<translation>Použite nástroj „Vypočítať zápisník“ (krovak:fieldbook).</translation></message>
<message><source>Use “Import GNSS measurements” (krovak:importgnss).</source>
<translation>Použite nástroj „Importovať merania GNSS“ (krovak:importgnss).</translation></message>
<message><source>Use “Compute a levelling” (krovak:levelling).</source>
<translation>Použite nástroj „Vypočítať niveláciu“ (krovak:levelling).</translation></message>
<message><source>Use “Check a change file (VFK)” (krovak:checkchange).</source>
<translation>Použite „Kontrola návrhu zmeny (VFK)“ (krovak:checkchange).</translation></message>
<message><source>Use “Adjust a network” (krovak:adjustnetwork).</source>
<translation>Použite nástroj „Vyrovnať sieť“ (krovak:adjustnetwork).</translation></message>
<message><source>Use “Import a designer's axis (LandXML)” (krovak:importalignment).</source>
<translation>Použite nástroj „Importovať os z projektu (LandXML)“ (krovak:importalignment).</translation></message>
<message><source>Use “Import technical map (JVF DTM)” (krovak:importdtm).</source>
<translation>Použite „Import technickej mapy (JVF DTM)“ (krovak:importdtm).</translation></message>
<message><source>Use “Apply a local key” (krovak:applykey).</source>
<translation>Použite nástroj „Použiť lokálny kľúč“ (krovak:applykey).</translation></message>
<message><source>Drop it on the QGIS window to open it.</source>
<translation>Otvorte ju pretiahnutím do okna QGIS.</translation></message>
<message><source>Add it to the project as a layer.</source>
<translation>Pridajte ho do projektu ako vrstvu.</translation></message>
<message><source>{origin} is an archive that holds {kind}.</source>
<translation>{origin} je archív, v ktorom je {kind}.</translation></message>
<message><source>{origin} is {kind}.</source>
<translation>{origin} je {kind}.</translation></message>
<message><source>Unpack {name} first.</source>
<translation>Najprv rozbaľte {name}.</translation></message>
<message><source>GML's {name} is not read.</source>
<translation>Prvok GML {name} sa nečíta.</translation></message>
<message><source>“{text}” is not a list of points with {count} coordinates each.</source>
<translation>„{text}“ nie je zoznam bodov po {count} súradniciach.</translation></message>
<message><source>The coordinates are in {name}, not in EPSG:5514.</source>
<translation>Súradnice sú v {name}, nie v EPSG:5514.</translation></message>
<message><source>{origin} is of version {version}, which is not known. It is read as version {known}, so check the result.</source>
<translation>{origin} má verziu {version}, ktorá nie je známa. Číta sa ako verzia {known}, preto výsledok skontrolujte.</translation></message>
<message><source>The record has no type, or does not say whether it is i, u, d or r.</source>
<translation>Záznam nemá typ alebo neuvádza, či je i, u, d, alebo r.</translation></message>
<message><source>An arc is drawn as straight lines through its points.</source>
<translation>Oblúk je nakreslený ako úsečky medzi jeho bodmi.</translation></message>
<message><source>The level is not a whole number, and is left empty.</source>
<translation>Úroveň umiestnenia nie je celé číslo a zostáva prázdna.</translation></message>
<message><source>Download or export the file again.</source>
<translation>Stiahnite alebo exportujte súbor znova.</translation></message>
<message><source>{path} holds several files of the technical map: {names}. Unpack it, and choose one of them.</source>
<translation>{path} obsahuje viac súborov technickej mapy: {names}. Rozbaľte ho a zvoľte jeden z nich.</translation></message>
<message><source>{path} holds no data of the technical map. Choose a JVF DTM file, whose name usually ends in .jvf.xml, or its ZIP.</source>
<translation>{path} neobsahuje údaje technickej mapy. Zvoľte súbor JVF DTM, ktorého názov sa zvyčajne končí na .jvf.xml, alebo jeho ZIP.</translation></message>
<message><source>{path} holds no schemas of JVF DTM. Choose the ZIP of XSD files as ČÚZK publishes it.</source>
<translation>{path} neobsahuje schémy JVF DTM. Zvoľte ZIP so súbormi XSD tak, ako ho vydáva ČÚZK.</translation></message>
<message><source>The type {code} ({name}) is no point or line of the base map in version {version}, and cannot be written.</source>
<translation>Typ {code} ({name}) nie je vo verzii {version} bodom ani líniou ZPS a nemožno ho zapísať.</translation></message>
<message><source>{path} is not a local key, is damaged, or comes from a newer plugin ({cause}). Update the plugin, or fit the key again.</source>
<translation>{path} nie je lokálny kľúč, je poškodený alebo pochádza z novšej verzie zásuvného modulu ({cause}). Aktualizujte modul alebo vypočítajte kľúč znova.</translation></message>
<message><source>The alignment {name} has no elements.</source>
<translation>Trasa {name} nemá žiadne prvky.</translation></message>
<message><source>The file's lengths were converted to metres.</source>
<translation>Dĺžky v súbore boli prevedené na metre.</translation></message>
<message><source>The file's profile is not read, so the points have no heights.</source>
<translation>Niveleta sa zo súboru nenačítava, body preto nemajú výšky.</translation></message>
<message><source>{origin} has no alignment. Export it again with the alignments.</source>
<translation>{origin} neobsahuje žiadnu trasu. Exportujte súbor znova aj s trasami.</translation></message>
<message><source>The curves turn against the file's own “rot”, so its points were read as easting then northing. Check the axis on the map.</source>
<translation>Oblúky sa stáčajú opačne, než udáva „rot“ v súbore, body preto boli načítané v poradí východ, sever. Skontrolujte os v mape.</translation></message>
<message><source>By its length and radii, the element ends {miss:.3f} m from its End.</source>
<translation>Podľa dĺžky a polomerov sa prvok končí {miss:.3f} m od svojho bodu End.</translation></message>
<message><source>Ask the designer for a sound file.</source>
<translation>Vyžiadajte si od projektanta bezchybný súbor.</translation></message>
<message><source>The file gives this element the chainage {stated:.3f}.</source>
<translation>Súbor uvádza pri tomto prvku staničenie {stated:.3f}.</translation></message>
<message><source>The elements are {length:.3f} m long, and the file states {stated:.3f} m.</source>
<translation>Prvky merajú spolu {length:.3f} m, súbor však uvádza {stated:.3f} m.</translation></message>
<message><source>The chainage break needs a staAhead, and a staInternal on the alignment.</source>
<translation>Skok staničenia musí mať staAhead a tiež staInternal, ktoré leží na trase.</translation></message>
<message><source>A chainage that decreases is not supported. Export the axis reversed.</source>
<translation>Klesajúce staničenie nie je podporované. Exportujte os v opačnom smere.</translation></message>
<message><source>{origin} is not LandXML. Export the alignment as LandXML.</source>
<translation>{origin} nie je LandXML. Exportujte trasu do LandXML.</translation></message>
<message><source>{origin} has no alignment “{name}”. Set ALIGNMENT to one of: {names}.</source>
<translation>{origin} nemá trasu „{name}“. Nastavte ALIGNMENT na jednu z týchto: {names}.</translation></message>
<message><source>By their ranges, the coordinates are S-JTSK in the order {order}.</source>
<translation>Podľa rozsahu ide o súradnice S-JTSK v poradí {order}.</translation></message>
<message><source>The {element} has no valid {name}. Export it again.</source>
<translation>Prvok {element} nemá platný údaj {name}. Exportujte súbor znova.</translation></message>
<message><source>The file has several points “{name}” at different places. Ask the designer which one is meant.</source>
<translation>Súbor má viac bodov „{name}“ na rôznych miestach. Opýtajte sa projektanta, ktorý platí.</translation></message>
<message><source>The file has no coordinates for the point “{name}”. Export it again with its points.</source>
<translation>Súbor nemá súradnice bodu „{name}“. Exportujte ho znova aj s bodmi.</translation></message>
<message><source>The alignment {name} has an element of the type “{kind}”. Only straights, arcs and clothoids are read. Ask the designer for those, or set ALIGNMENT to another.</source>
<translation>Trasa {name} má prvok typu „{kind}“. Načítavajú sa len priame, kružnicové oblúky a klotoidy. Vyžiadajte si ich od projektanta alebo nastavte ALIGNMENT na inú trasu.</translation></message>
<message><source>The Chain is marked as curved, but gives no radius. Export it with arcs.</source>
<translation>Prvok Chain je označený ako krivka, ale neuvádza polomer. Exportujte os s oblúkmi.</translation></message>
<message><source>A point of a surface needs an id and three numbers. Export it again.</source>
<translation>Bod povrchu musí mať id a tri čísla. Exportujte ho znova.</translation></message>
<message><source>The surface has two points with the id {id}. Export it again.</source>
<translation>Povrch má dva body s id {id}. Exportujte ho znova.</translation></message>
<message><source>The face “{face}” does not name three points of its surface. Export it again.</source>
<translation>Plôška „{face}“ neuvádza tri body svojho povrchu. Exportujte ho znova.</translation></message>
<message><source>This face has a corner far outside S-JTSK. Ask the designer for a sound file.</source>
<translation>Táto plôška má vrchol ďaleko mimo S-JTSK. Požiadajte projektanta o správny súbor.</translation></message>
<message><source>Hidden faces that were left out: {count}.</source>
<translation>Vynechané skryté plôšky: {count}.</translation></message>
<message><source>{origin} is not LandXML. Export the surface as LandXML.</source>
<translation>{origin} nie je LandXML. Exportujte povrch ako LandXML.</translation></message>
<message><source>{origin} has no surface “{name}”. Set SURFACE to one of: {names}.</source>
<translation>{origin} nemá povrch „{name}“. Nastavte SURFACE na jeden z týchto: {names}.</translation></message>
<message><source>{origin} has no triangles of a surface. Export it again with points and faces.</source>
<translation>{origin} neobsahuje trojuholníky povrchu. Exportujte ho znova s bodmi a plôškami.</translation></message>
<message><source>{origin} has several surfaces. Set SURFACE to one of: {names}.</source>
<translation>{origin} má viac povrchov. Nastavte SURFACE na jeden z týchto: {names}.</translation></message>
<message><source>{path} is cut short: it holds {found} of its {count} points. Copy or download it again.</source>
<translation>Súbor {path} nie je celý: obsahuje {found} z {count} bodov. Skopírujte alebo stiahnite ho znova.</translation></message>
<message><source>{path} is damaged: its header does not agree with its content. Export or download it again.</source>
<translation>Súbor {path} je poškodený: jeho hlavička nezodpovedá obsahu. Exportujte alebo stiahnite ho znova.</translation></message>
<message><source>{path} is not a LAS or LAZ point cloud. Unpack an archive first, and for points in a text file run krovak:convertpoints.</source>
<translation>Súbor {path} nie je mračno bodov LAS ani LAZ. Archív najprv rozbaľte; na body v textovom súbore spustite krovak:convertpoints.</translation></message>
<message><source>{path} is LAS {version}, and only versions 1.0 to 1.4 are read. Export it as LAS 1.4.</source>
<translation>Súbor {path} je LAS {version}, ale čítať možno len verzie 1.0 až 1.4. Exportujte ho ako LAS 1.4.</translation></message>
<message><source>{path} has waveforms (point format {format}), whose directions would be wrong in another CRS. Export it without waveforms.</source>
<translation>Súbor {path} obsahuje priebehy odrazov (formát bodov {format}), ktorých smery by v inom CRS neplatili. Exportujte ho bez nich.</translation></message>
<message><source>{path} has {size} bytes after the {count} points that its header counts. They were left out. If points are missing, export the cloud again.</source>
<translation>Súbor {path} má za bodmi, ktoré uvádza jeho hlavička ({count}), ešte ďalšie bajty ({size}). Boli vynechané. Ak body chýbajú, exportujte mračno znova.</translation></message>
<message><source>{path}, point {number}: it lies too far from the others for a LAS file to hold it. Remove stray points, or divide the cloud.</source>
<translation>{path}, bod {number}: leží tak ďaleko od ostatných, že sa do súboru LAS nezmestí. Odstráňte odľahlé body alebo mračno rozdeľte.</translation></message>
<message><source>{origin} is not a level's file in a known format: Leica GSI, DiNi M5 or REC 500, or a table with the headings point, back and fore.</source>
<translation>{origin} nie je nivelačný zápisník v známom formáte: Leica GSI, DiNi M5 či REC 500, alebo tabuľka so stĺpcami bod, vzad a vpred.</translation></message>
<message><source>This record is no part of a run, and is not used.</source>
<translation>Tento záznam nepatrí k žiadnemu ťahu a nebol použitý.</translation></message>
<message><source>The level marks this record as faulty, so it is not used.</source>
<translation>Prístroj označil tento záznam ako chybný, preto nie je použitý.</translation></message>
<message><source>This is no DiNi record, or its columns have moved. Export the file again.</source>
<translation>Toto nie je záznam DiNi alebo má posunuté stĺpce. Exportujte súbor znova.</translation></message>
<message><source>This check of the line of sight is no run, and is not used.</source>
<translation>Táto skúška zámernej priamky nie je ťah a nebola použitá.</translation></message>
<message><source>These sights go on from no run and end in no height, so they are not used.</source>
<translation>Tieto zámery nenadväzujú na žiadny ťah a nekončia výškou, preto nie sú použité.</translation></message>
<message><source>This method of levelling is not known.</source>
<translation>Táto metóda nivelácie nie je známa.</translation></message>
<message><source>This height belongs to no sight before it, and is not used.</source>
<translation>Táto výška nepatrí k žiadnej predchádzajúcej zámere a nebola použitá.</translation></message>
<message><source>{origin} has over {limit} lines. Split it.</source>
<translation>{origin} má viac ako {limit} riadkov. Rozdeľte súbor.</translation></message>
<message><source>No staff reads {reading:g} m. Check the value and its unit.</source>
<translation>Na late nemožno odčítať {reading:g} m. Skontrolujte hodnotu a jej jednotku.</translation></message>
<message><source>{origin} has no set-up with a backsight and another sight.</source>
<translation>{origin} nemá žiadnu zostavu so zámerou vzad a ďalšou zámerou.</translation></message>
<message><source>The set-up before this backsight has no foresight.</source>
<translation>Zostava pred touto zámerou vzad nemá zámeru vpred.</translation></message>
<message><source>This reading was repeated, and is not used.</source>
<translation>Toto čítanie bolo opakované a nebolo použité.</translation></message>
<message><source>No backsight comes before this sight. Add it, or delete the line.</source>
<translation>Tejto zámere nepredchádza zámera vzad. Doplňte ju alebo riadok vymažte.</translation></message>
<message><source>This set-up was not finished, and is not used.</source>
<translation>Táto zostava nebola dokončená a nebola použitá.</translation></message>
<message><source>This set-up lacks one of its four readings.</source>
<translation>V tejto zostave chýba jedno zo štyroch čítaní.</translation></message>
<message><source>One distance cannot serve two sights. Use back_distance and fore_distance.</source>
<translation>Jedna dĺžka nemôže platiť pre dve zámery. Použite stĺpce dĺžka_vzad a dĺžka_vpred.</translation></message>
<message><source>It is not a point number with a height.</source>
<translation>Nie je to číslo bodu s výškou.</translation></message>
<message><source>No point has such a height.</source>
<translation>Takú výšku žiadny bod nemá.</translation></message>
<message><source>SOURCE_HEIGHT is {asked}, but the header of {origin} says that its heights are not. Its columns of heights: {columns}. Change SOURCE_HEIGHT, or the header if that is wrong.</source>
<translation>SOURCE_HEIGHT je {asked}, ale podľa hlavičky súboru {origin} také jeho výšky nie sú. Jeho stĺpce výšok: {columns}. Zmeňte SOURCE_HEIGHT, alebo hlavičku, ak je chybná.</translation></message>
<message><source>Points read: {count}</source>
<translation>Počet načítaných bodov: {count}</translation></message>
<message><source>Lines taken as a title or a header: {lines}</source>
<translation>Riadky považované za nadpis alebo hlavičku: {lines}</translation></message>
<message><source>Lines without coordinates, passed over: {lines}</source>
<translation>Preskočené riadky bez súradníc: {lines}</translation></message>
<message><source>Tables of observations were passed over. They start on the lines {lines}.</source>
<translation>Tabuľky meraní boli vynechané. Začínajú na riadkoch {lines}.</translation></message>
<message><source>Lines read as points that may be titles: {lines}</source>
<translation>Riadky načítané ako body, ktoré môžu byť nadpismi: {lines}</translation></message>
<message><source>Heights without decimals, which may be codes. Check these lines: {lines}</source>
<translation>Výšky bez desatinných miest, ktoré môžu byť kódmi. Skontrolujte riadky: {lines}</translation></message>
<message><source>Heights without decimals, beside others with them, were taken as codes and put into the note. Check these lines: {lines}</source>
<translation>Výšky bez desatinných miest vedľa výšok s nimi boli vzaté ako kódy a dané do poznámky. Skontrolujte riadky: {lines}</translation></message>
<message><source>Numbers of map symbols, such as 6.20, were taken as heights. If they are codes, set COLUMNS. Check these lines: {lines}</source>
<translation>Čísla mapových značiek, napríklad 6.20, sa prečítali ako výšky. Ak sú to kódy, nastavte COLUMNS. Skontrolujte riadky: {lines}</translation></message>
<message><source>Digits that may be the codes of features were taken as quality codes. If they are, set COLUMNS. Check these lines: {lines}</source>
<translation>Číslice, ktoré môžu byť kódmi prvkov, sa prečítali ako kódy kvality. Ak sú to kódy prvkov, nastavte COLUMNS. Skontrolujte riadky: {lines}</translation></message>
<message><source>Numbers that may be heights or coordinates went into the note. Set COLUMNS, or check these lines: {lines}</source>
<translation>Do poznámky prešli čísla, ktoré môžu byť výškami alebo súradnicami. Nastavte COLUMNS alebo skontrolujte riadky: {lines}</translation></message>
<message><source>Rejected rows: {count}</source>
<translation>Počet odmietnutých riadkov: {count}</translation></message>
<message><source>Duplicate numbers, all kept: {numbers}</source>
<translation>Duplicitné čísla, všetky ponechané: {numbers}</translation></message>
<message><source>Points far from the rest, kept as they are. Check these lines: {lines}</source>
<translation>Body vzdialené od ostatných zostali bez zmeny. Skontrolujte tieto riadky: {lines}</translation></message>
<message><source>Points with the height 0, which often stands for none: {count}.</source>
<translation>Počet bodov s výškou 0, ktorá často znamená chýbajúcu výšku: {count}.</translation></message>
<message><source>point</source>
<translation>bod</translation></message>
<message><source>quality</source>
<translation>kód kvality</translation></message>
<message><source>Separator: {separator}. Columns: {columns}.</source>
<translation>Oddeľovač: {separator}. Stĺpce: {columns}.</translation></message>
<message><source>The list has no point numbers, so the points are numbered from 1. COLUMNS can change that.</source>
<translation>Zoznam nemá čísla bodov, preto sa body číslujú od 1. Zmeniť to možno v COLUMNS.</translation></message>
<message><source>Several columns hold heights, and column {column} was taken. COLUMNS can change that.</source>
<translation>Výšky sú vo viacerých stĺpcoch; použil sa stĺpec {column}. Zmeniť to možno pomocou COLUMNS.</translation></message>
<message><source>The axes were taken as the header names them, but the other order would suit the place better. If the header is wrong, set AXES.</source>
<translation>Osi boli vzaté podľa hlavičky, ale polohe by lepšie zodpovedalo opačné poradie. Ak je hlavička chybná, nastavte AXES.</translation></message>
<message><source>The coordinates are taken as local Y and X, without a CRS. Set CRS or AXES if they are not.</source>
<translation>Súradnice sa považujú za miestne Y a X bez CRS. Ak to tak nie je, nastavte „CRS zoznamu“ alebo AXES.</translation></message>
<message><source>The coordinates do not lie where {crs} is used. Check CRS and AXES.</source>
<translation>Súradnice neležia v oblasti, kde sa používa {crs}. Skontrolujte „CRS zoznamu“ a AXES.</translation></message>
<message><source>CRS: {crs}</source>
<translation>CRS: {crs}</translation></message>
<message><source>From column {column} on: a height, a quality code and a note, where a row has them.</source>
<translation>Od stĺpca {column}: výška, kód kvality a poznámka, ak ich riadok má.</translation></message>
<message><source>note</source>
<translation>poznámka</translation></message>
<message><source>By their headings: {columns}</source>
<translation>Podľa hlavičky: {columns}</translation></message>
<message><source>The header says that the heights are {system}.</source>
<translation>Podľa hlavičky sú výšky v systéme {system}.</translation></message>
<message><source>{origin} has no line with two coordinates. Check the file, SEPARATOR and COLUMNS.</source>
<translation>{origin} nemá žiadny riadok s dvoma súradnicami. Skontrolujte súbor, SEPARATOR a COLUMNS.</translation></message>
<message><source>CRS is S-JTSK, but the header of {origin} says JTSK03. Its columns: {columns}. Clear CRS, or set it to EPSG:8353.</source>
<translation>„CRS zoznamu“ je S-JTSK, ale hlavička súboru {origin} uvádza JTSK03. Jeho stĺpce: {columns}. Vymažte „CRS zoznamu“, alebo nastavte EPSG:8353.</translation></message>
<message><source>The numbers in {origin} are S-JTSK in the other order than AXES says. Clear AXES.</source>
<translation>Čísla v {origin} sú S-JTSK v opačnom poradí, než uvádza AXES. Zrušte AXES.</translation></message>
<message><source>The rows of {origin} look like directions, zenith angles and distances. If they are coordinates, set LOCAL or COLUMNS. If not, head the columns with station, target, hz, zenith and slope, and use “Compute a field book” (krovak:fieldbook).</source>
<translation>Riadky v {origin} vyzerajú ako smery, zenitové uhly a dĺžky. Ak sú to súradnice, nastavte LOCAL alebo COLUMNS. Ak nie, nadpíšte stĺpce station, target, hz, zenith a slope a použite „Vypočítať zápisník“ (krovak:fieldbook).</translation></message>
<message><source>{origin} holds an instrument's records or observations, and no coordinate list. Export the points as a list, or the observations in a format that “Compute a field book” (krovak:fieldbook) reads.</source>
<translation>{origin} obsahuje záznamy prístroja alebo merania, nie zoznam súradníc. Exportujte body ako zoznam, alebo merania vo formáte, ktorý číta „Vypočítať zápisník“ (krovak:fieldbook).</translation></message>
<message><source>It should be a parcel, a colon and its points, as in 123/4: 1 2 5 4.</source>
<translation>Očakáva sa parcela, dvojbodka a jej body, napríklad 123/4: 1 2 5 4.</translation></message>
<message><source>A parcel and each of its holes need at least three points.</source>
<translation>Parcela aj každý jej otvor musia mať aspoň tri body.</translation></message>
<message><source>The middle of an arc, in brackets, must stand between two corners.</source>
<translation>Medziľahlý bod oblúka v zátvorkách musí byť medzi dvoma lomovými bodmi.</translation></message>
<message><source>{value:.12g} cannot be a height. Mend the row, or set COLUMNS.</source>
<translation>{value:.12g} nemôže byť výška. Opravte riadok alebo nastavte COLUMNS.</translation></message>
<message><source>This header names another system of coordinates or heights than the list starts in. Split the file there.</source>
<translation>Táto hlavička uvádza iný súradnicový alebo výškový systém, než v ktorom sa zoznam začína. Rozdeľte súbor na tomto mieste.</translation></message>
<message><source>{origin} has its angles packed as DD.MMSS, which is not read. Export them as decimal degrees, or with spaces or marks.</source>
<translation>{origin} má uhly v tvare DD.MMSS, ktorý sa nedá načítať. Exportujte ich v desatinných stupňoch alebo s medzerami či značkami.</translation></message>
<message><source>{origin} could hold degrees or local coordinates. Set CRS to EPSG:4258 for degrees, or set LOCAL.</source>
<translation>{origin} môže obsahovať stupne aj miestne súradnice. Pre stupne nastavte „CRS zoznamu“ na EPSG:4258, inak zapnite LOCAL.</translation></message>
<message><source>In {origin} a comma could part columns or mark decimals. Set SEPARATOR if it only parts columns, or else save the list with semicolons.</source>
<translation>V {origin} môže čiarka oddeľovať stĺpce aj desatinné miesta. Ak oddeľuje len stĺpce, nastavte SEPARATOR, inak zoznam uložte s bodkočiarkami.</translation></message>
<message><source>In {origin} the coordinates could start in column {first} or {second}. Set COLUMNS.</source>
<translation>V {origin} sa môžu súradnice začínať v stĺpci {first} alebo {second}. Nastavte COLUMNS.</translation></message>
<message><source>It has too few values for a number and two coordinates.</source>
<translation>Na číslo a dve súradnice je tu primálo hodnôt.</translation></message>
<message><source>“{cell}” is not an angle.</source>
<translation>„{cell}“ nie je uhol.</translation></message>
<message><source>A latitude is at most 90° and a longitude at most 180°.</source>
<translation>Zemepisná šírka je najviac 90° a dĺžka najviac 180°.</translation></message>
<message><source>“{value}” is not a quality code.</source>
<translation>„{value}“ nie je kód kvality.</translation></message>
<message><source>A coordinate is missing.</source>
<translation>Chýba súradnica.</translation></message>
<message><source>Its axes are swapped, the other way round than in the other rows. Swap them back.</source>
<translation>Osi sú v opačnom poradí ako v ostatných riadkoch. Vymeňte ich.</translation></message>
<message><source>Its signs differ from those of the other rows. Make them the same.</source>
<translation>Znamienka sú iné ako v ostatných riadkoch. Zjednoťte ich.</translation></message>
<message><source>S-JTSK and S-JTSK/05 are mixed up: they differ by 5 000 000 m. Check CRS and the row.</source>
<translation>S-JTSK a S-JTSK/05 sú pomiešané: líšia sa o 5 000 000 m. Skontrolujte „CRS zoznamu“ a riadok.</translation></message>
<message><source>{axis} = {value:.12g} is far outside the range of S-JTSK, {low:.0f} to {high:.0f}. A digit may be lost.</source>
<translation>{axis} = {value:.12g} je ďaleko mimo rozsahu S-JTSK, {low:.0f} až {high:.0f}. Možno vypadla číslica.</translation></message>
<message><source>Point {number}: {encoding} has no character “{letter}”. Choose UTF-8.</source>
<translation>Bod {number}: kódovanie {encoding} nemá znak „{letter}“. Zvoľte UTF-8.</translation></message>
<message><source>The point number “{number}” cannot stand in a text list. Change it, or choose a CSV.</source>
<translation>Číslo bodu „{number}“ nemožno zapísať do textového zoznamu. Zmeňte ho alebo zvoľte CSV.</translation></message>
<message><source>“{text}” is not a position. Write it as 748446,86 1040369,15 or 50°6'14.7"N 14°20'17.3"E or 33UVR5266650392.</source>
<translation>„{text}“ nie je poloha. Zapíšte ju ako 748446,86 1040369,15 alebo 50°6'14.7"N 14°20'17.3"E alebo 33UVR5266650392.</translation></message>
<message><source>{origin} has no GNSS measurement that can be read.</source>
<translation>{origin} neobsahuje žiadne čitateľné meranie GNSS.</translation></message>
<message><source>{origin} holds several rover files: {names}. Unpack it, and choose one.</source>
<translation>{origin} obsahuje niekoľko súborov z rovera: {names}. Rozbaľte ho a jeden vyberte.</translation></message>
<message><source>{origin} is not a rover's file in a known format: {formats}. For a plain list of points, run “Import coordinate list” (krovak:importpoints).</source>
<translation>{origin} nie je súbor z rovera v známom formáte: {formats}. Pre jednoduchý zoznam bodov spustite „Importovať zoznam súradníc“ (krovak:importpoints).</translation></message>
<message><source>{origin} is over the limit of 200 MB. Split it.</source>
<translation>Súbor {origin} presahuje limit 200 MB. Rozdeľte ho.</translation></message>
<message><source>It has no position.</source>
<translation>Záznam nemá polohu.</translation></message>
<message><source>Its base has no ETRS89 position, so neither has the point.</source>
<translation>Jeho základňa nemá polohu v ETRS89, a preto ju nemá ani bod.</translation></message>
<message><source>The value {cell} is out of range.</source>
<translation>Hodnota {cell} je mimo rozsahu.</translation></message>
<message><source>It is not an NMEA sentence.</source>
<translation>Nie je to veta NMEA.</translation></message>
<message><source>The checksum is wrong.</source>
<translation>Kontrolný súčet nesúhlasí.</translation></message>
<message><source>No RMC or ZDA sentence gives the date, so only the time of day is known.</source>
<translation>Žiadna veta RMC ani ZDA neudáva dátum, takže je známy len denný čas.</translation></message>
<message><source>The receiver had no position.</source>
<translation>Prijímač nemal polohu.</translation></message>
<message><source>It repeats the epoch before it, and was passed over.</source>
<translation>Opakuje predchádzajúcu epochu, a bol preto preskočený.</translation></message>
<message><source>The height or the geoid separation is missing, so no height is known.</source>
<translation>Chýba výška alebo prevýšenie geoidu, takže výška nie je známa.</translation></message>
<message><source>“{cell}” is not a time.</source>
<translation>„{cell}“ nie je čas.</translation></message>
<message><source>“{cell}” is not a latitude or longitude.</source>
<translation>„{cell}“ nie je zemepisná šírka ani dĺžka.</translation></message>
<message><source>Only latitude and longitude in decimal degrees are read, with GPST or UTC. Choose that solution format in RTKLIB.</source>
<translation>Číta sa len zemepisná šírka a dĺžka v desatinných stupňoch, s časom GPST alebo UTC. Zvoľte v RTKLIB tento formát riešenia.</translation></message>
<message><source>Only the datum WGS84 is read. Choose it in RTKLIB.</source>
<translation>Číta sa len systém WGS84. Zvoľte ho v RTKLIB.</translation></message>
<message><source>It stands before the header.</source>
<translation>Stojí pred hlavičkou.</translation></message>
<message><source>It has more cells than the header.</source>
<translation>Má viac buniek než hlavička.</translation></message>
<message><source>The heights are above RTKLIB's own geoid, and were not used.</source>
<translation>Výšky sú nad vlastným geoidom RTKLIB a neboli použité.</translation></message>
<message><source>The latitude and longitude were read as decimal degrees, but could be DD.MMSS, and no grid coordinates confirm them. Check one point.</source>
<translation>Zemepisná šírka a dĺžka boli prečítané ako desatinné stupne, môžu však byť v tvare DD.MMSS a žiadne rovinné súradnice ich nepotvrdzujú. Skontrolujte jeden bod.</translation></message>
<message><source>No BL or GS record names this position, so it is not used.</source>
<translation>Žiadny záznam BL ani GS nedáva tejto polohe číslo bodu, preto nie je použitá.</translation></message>
<message><source>It follows no GPS record of its point.</source>
<translation>Nepredchádza mu záznam GPS jeho bodu.</translation></message>
<message><source>It is a total station's record. Run “Compute a field book” (krovak:fieldbook) on this file too.</source>
<translation>Je to záznam totálnej stanice. Spustite pre tento súbor aj „Vypočítať zápisník“ (krovak:fieldbook).</translation></message>
<message><source>In a job in feet, the ellipsoidal height may be in metres. Check one.</source>
<translation>V zákazke v stopách môže byť elipsoidická výška v metroch. Jednu skontrolujte.</translation></message>
<message><source>“{cell}” is not an angle in the form DD.MMSS.</source>
<translation>„{cell}“ nie je uhol v tvare DD.MMSS.</translation></message>
<message><source>A value cannot be read, and is taken as not known.</source>
<translation>Niektorú hodnotu nemožno prečítať, berie sa ako neznáma.</translation></message>
<message><source>The lengths are in feet, and were converted to metres.</source>
<translation>Dĺžky sú v stopách a boli prevedené na metre.</translation></message>
<message><source>The time names no zone, and was taken as Central European civil time.</source>
<translation>Čas neuvádza pásmo a berie sa ako stredoeurópsky občiansky čas.</translation></message>
<message><source>It is a base station, not a measured point.</source>
<translation>Je to referenčná stanica, nie meraný bod.</translation></message>
<message><source>It is no GNSS measurement, and was passed over.</source>
<translation>Nie je to meranie GNSS, záznam bol preskočený.</translation></message>
<message><source>It was deleted in the controller, and was passed over.</source>
<translation>Záznam bol v kontroléri vymazaný, a preto preskočený.</translation></message>
<message><source>The antenna height is missing or 0. Check the point's height.</source>
<translation>Výška antény chýba alebo je 0. Skontrolujte výšku bodu.</translation></message>
<message><source>The heights are the antenna's. For the ground's, set ANTENNA_HEIGHT.</source>
<translation>Výšky sa vzťahujú na anténu. Pre výšky terénu nastavte ANTENNA_HEIGHT.</translation></message>
<message><source>The antenna height is missing, so the ellipsoidal height of the mark is not known. Set ANTENNA_HEIGHT.</source>
<translation>Chýba výška antény, takže elipsoidická výška značky nie je známa. Nastavte ANTENNA_HEIGHT.</translation></message>
<message><source>The kind of solution “{word}” is not one that is known.</source>
<translation>Druh riešenia „{word}“ nie je známy.</translation></message>
<message><source>GDOP is under PDOP, which cannot be, and was not used.</source>
<translation>GDOP je menší než PDOP, čo nie je možné, a nebol použitý.</translation></message>
<message><source>The start and the end do not fit, so the time is not known.</source>
<translation>Začiatok a koniec si odporujú, takže čas nie je známy.</translation></message>
<message><source>A letter of the number or the code is damaged.</source>
<translation>Niektorý znak čísla alebo kódu je poškodený.</translation></message>
<message><source>{origin} is over the limit of a million measurements. Split it.</source>
<translation>{origin} prekračuje limit milióna meraní. Rozdeľte ho.</translation></message>
<message><source>Its header is that of another app. Split the file there.</source>
<translation>Jeho hlavička pochádza z inej aplikácie. Rozdeľte súbor na tomto mieste.</translation></message>
<message><source>The time cannot be read. Write it as 2026-05-20 10:27:09 UTC+02:00.</source>
<translation>Čas nemožno prečítať. Zapíšte ho ako 2026-05-20 10:27:09 UTC+02:00.</translation></message>
<message><source>phase centre</source>
<translation>fázové centrum</translation></message>
<message><source>bottom of the antenna mount</source>
<translation>spodok závitu antény</translation></message>
<message><source>centre of the bumper</source>
<translation>stred nárazníka</translation></message>
<message><source>bottom of the quick release</source>
<translation>spodok rýchloupínača</translation></message>
<message><source>The controller marks its RMS as over the tolerance.</source>
<translation>Kontrolér označuje jeho RMS ako prekračujúce toleranciu.</translation></message>
<message><source>Its date, or the year in the heading, cannot be read.</source>
<translation>Jeho dátum alebo rok v hlavičke nemožno prečítať.</translation></message>
<message><source>{name} or its .shx is damaged or cut short. Get a whole copy of it.</source>
<translation>Súbor {name} alebo jeho .shx je poškodený či neúplný. Zaobstarajte si úplnú kópiu.</translation></message>
<message><source>{name}: files of the kind {ending} are not written. For an instrument, end the name in .gsi (Leica GSI-16), .sdr (Sokkia SDR33) or .xml (LandXML). For a plain list, end it in .txt or .csv.</source>
<translation>{name}: súbory typu {ending} sa nezapisujú. Pre prístroj ukončite názov .gsi (Leica GSI-16), .sdr (Sokkia SDR33) alebo .xml (LandXML). Pre obyčajný zoznam ho ukončite .txt alebo .csv.</translation></message>
<message><source>These points have no height, and the file gives them none. An instrument may show 0 for it: {numbers}</source>
<translation>Tieto body nemajú výšku a súbor im žiadnu nedáva. Prístroj namiesto nej môže ukázať 0: {numbers}</translation></message>
<message><source>{format} holds a note of up to 16 plain letters, so the notes of these points were changed: {numbers}</source>
<translation>{format} pojme poznámku najviac so 16 znakmi bez diakritiky, preto boli poznámky týchto bodov zmenené: {numbers}</translation></message>
<message><source>Sokkia's instruments keep only 14 characters of a number. Check these in the instrument, or export short numbers: {numbers}</source>
<translation>Prístroje Sokkia uchovajú len 14 znakov čísla. Skontrolujte tieto čísla v prístroji, alebo exportujte skrátené čísla: {numbers}</translation></message>
<message><source>GSI fills a number with zeros, so these will lose their leading zeros: {numbers}</source>
<translation>GSI dopĺňa číslo nulami, preto tieto čísla prídu o úvodné nuly: {numbers}</translation></message>
<message><source>These numbers stand more than once, and an instrument may keep only one point of each: {numbers}</source>
<translation>Tieto čísla sa opakujú a prístroj môže z každého ponechať len jeden bod: {numbers}</translation></message>
<message><source>Point {number}: its coordinates are too large for {format}. Check them.</source>
<translation>Bod {number}: jeho súradnice sú pre {format} priveľké. Skontrolujte ich.</translation></message>
<message><source>The point number “{number}” is empty or cannot be printed. Change it.</source>
<translation>Číslo bodu „{number}“ je prázdne alebo sa nedá vytlačiť. Zmeňte ho.</translation></message>
<message><source>The point number “{number}” cannot stand in {format}, which takes 1 to 16 characters without accents or spaces. Renumber the point, or write LandXML (.xml).</source>
<translation>Číslo bodu „{number}“ nemožno zapísať do formátu {format}, ktorý prijíma 1 až 16 znakov bez diakritiky a medzier. Prečíslujte bod, alebo zapíšte LandXML (.xml).</translation></message>
<message><source>The points {first} and {second} would have the same number in {format}, which drops leading zeros. Renumber one.</source>
<translation>Body {first} a {second} by mali rovnaké číslo vo formáte {format}, ktorý vynecháva úvodné nuly. Jeden prečíslujte.</translation></message>
<message><source>The row was read, and its first sign is taken as a part of the point number. If it is a comment, put a space after that sign.</source>
<translation>Riadok bol načítaný a jeho prvý znak sa berie ako súčasť čísla bodu. Ak ide o komentár, vložte za tento znak medzeru.</translation></message>
<message><source>It was passed over as a comment or a title, but may be a row. Check it.</source>
<translation>Bol vynechaný ako komentár alebo nadpis, ale môže ísť o riadok s údajmi. Skontrolujte ho.</translation></message>
<message><source>It is over 64 kB long, so this is no list or field book. Check the file.</source>
<translation>Dĺžka presahuje 64 kB, nejde teda o zoznam ani zápisník. Skontrolujte súbor.</translation></message>
<message><source>It is not valid {encoding}. Set ENCODING.</source>
<translation>Text nie je platný v kódovaní {encoding}. Nastavte ENCODING.</translation></message>
<message><source>{origin}, line {line} “{text}”: {cause}</source>
<translation>{origin}, riadok {line} „{text}“: {cause}</translation></message>
<message><source>{path} is a binary file, not text. Export it as text and try again.</source>
<translation>{path} je binárny súbor, nie text. Exportujte ho ako text a skúste to znova.</translation></message>
<message><source>{path} was read as {chosen}, but could be {other}. If accented letters look wrong, set ENCODING.</source>
<translation>Súbor {path} sa načítal ako {chosen}, ale môže byť aj v kódovaní {other}. Ak je diakritika nesprávna, nastavte ENCODING.</translation></message>
<message><source>A column names no unit, though one like it does. It was read in metres. Check that.</source>
<translation>Stĺpec neuvádza jednotku, hoci obdobný stĺpec áno. Bol načítaný v metroch. Skontrolujte to.</translation></message>
<message><source>The mark in a value in millimetres was read as a decimal mark. If it groups thousands, delete it.</source>
<translation>Oddeľovač v hodnote v milimetroch bol načítaný ako desatinný. Ak oddeľuje tisíce, zmažte ho.</translation></message>
<message><source>This header names no unit where the one before it did, so the default unit holds. Check that.</source>
<translation>Táto hlavička na rozdiel od predchádzajúcej neuvádza jednotku, takže platí predvolená. Skontrolujte to.</translation></message>
<message><source>This comment was taken as the header of the rows under it. If it is not, delete it.</source>
<translation>Tento komentár sa berie ako hlavička riadkov pod ním. Ak ňou nie je, zmažte ho.</translation></message>
<message><source>The column “{name}” cannot be read in “{unit}”. Lengths may be in m, mm, cm, km, ft or ftUS, and angles in gon, deg or DMS. Latitude and longitude must be in degrees.</source>
<translation>Stĺpec „{name}“ nemožno čítať v jednotke „{unit}“. Dĺžky môžu byť v m, mm, cm, km, ft alebo ftUS a uhly v gon, deg alebo DMS. Zemepisná šírka a dĺžka musia byť v stupňoch.</translation></message>
<message><source>It is not clear which units the columns have. Write each unit behind the name of its column, as in “H (mm)”.</source>
<translation>Nie je jasné, aké jednotky majú stĺpce. Napíšte každú jednotku za názov jej stĺpca, napríklad „H (mm)“.</translation></message>
<message><source>A distance must be between 0 and 100 km.</source>
<translation>Dĺžka musí byť od 0 do 100 km.</translation></message>
<message><source>The record is cut short.</source>
<translation>Záznam je neúplný.</translation></message>
<message><source>It has {count} values under {columns} headings.</source>
<translation>Počet hodnôt je {count}, ale počet stĺpcov v hlavičke {columns}.</translation></message>
<message><source>Write a dash for each empty cell.</source>
<translation>Do každej prázdnej bunky napíšte pomlčku.</translation></message>
<message><source>{value} is the error value of a spreadsheet's formula. Mend that cell.</source>
<translation>{value} je chybová hodnota vzorca v tabuľke. Opravte túto bunku.</translation></message>
<message><source>It was taken as a title above a header.</source>
<translation>Berie sa ako nadpis nad hlavičkou.</translation></message>
<message><source>A quotation mark is not closed. Mend the file.</source>
<translation>Úvodzovky nie sú uzavreté. Opravte súbor.</translation></message>
<message><source>This header lacks a column that the table needs.</source>
<translation>V tejto hlavičke chýba stĺpec, ktorý tabuľka potrebuje.</translation></message>
<message><source>The column “{name}” is not known.</source>
<translation>Stĺpec „{name}“ nie je známy.</translation></message>
<message><source>Two columns stand for “{name}”. Delete one.</source>
<translation>Dva stĺpce znamenajú „{name}“. Jeden vymažte.</translation></message>
<message><source>It should be: {shape}.</source>
<translation>Očakáva sa: {shape}.</translation></message>
<message><source>Its value number {position} is missing.</source>
<translation>Chýba hodnota č. {position}.</translation></message>
<message><source>These lines are read only in metres and gon. Convert their values.</source>
<translation>Tieto riadky sa čítajú len v metroch a gonoch. Preveďte ich hodnoty.</translation></message>
<message><source>The XML is damaged or cut short here. Export it again.</source>
<translation>XML je tu poškodené alebo useknuté. Exportujte ho znova.</translation></message>
<message><source>The elements are nested too deep. Check the file.</source>
<translation>Prvky sú vnorené príliš hlboko. Skontrolujte súbor.</translation></message>
<message><source>XML entities are not read. Save the file without them.</source>
<translation>Entity XML sa nečítajú. Uložte súbor bez nich.</translation></message>
<message><source>{origin} is not in a known encoding. Save it as UTF-8.</source>
<translation>Súbor {origin} nie je v známom kódovaní. Uložte ho v UTF-8.</translation></message>
<message><source>It has no Z, or one outside {lowest:g} to {highest:g} m. Mend the height, or transform without heights.</source>
<translation>Súradnica Z chýba alebo je mimo rozsahu {lowest:g} až {highest:g} m. Opravte výšku alebo transformujte bez výšok.</translation></message>
<message><source>It is not in Slovakia, and EVRF2007 is available only there. Use Bpv.</source>
<translation>Neleží na Slovensku a EVRF2007 je k dispozícii len tam. Použite Bpv.</translation></message>
<message><source>It is beyond the quasigeoid. Transform it without heights.</source>
<translation>Leží mimo kvázigeoidu. Transformujte bez výšok.</translation></message>
<message><source>It is beyond the shift grid, and near the Czech-Slovak border. Set COUNTRY.</source>
<translation>Leží mimo mriežky posunov a blízko česko-slovenskej hranice. Nastavte COUNTRY.</translation></message>
<message><source>It is beyond the shift grid. APPROXIMATE reaches further, less accurately.</source>
<translation>Leží mimo mriežky posunov. APPROXIMATE siaha ďalej, ale s nižšou presnosťou.</translation></message>
<message><source>It is beyond the area of the route for {country}. Check the CRS and COUNTRY.</source>
<translation>Leží mimo oblasti transformačného postupu pre {country}. Skontrolujte CRS a COUNTRY.</translation></message>
<message><source>It is beyond the area of the Czech and Slovak routes. Check the CRS; APPROXIMATE reaches about 100 km past the borders.</source>
<translation>Leží mimo oblasti českého aj slovenského transformačného postupu. Skontrolujte CRS; APPROXIMATE siaha asi 100 km za hranice.</translation></message>
<message><source>It looks like latitude and longitude swapped. Swap them, so that X is the longitude.</source>
<translation>Zemepisná šírka a dĺžka sú zrejme zamenené. Vymeňte ich tak, aby X bola dĺžka.</translation></message>
<message><source>It looks like S-JTSK metres under another CRS. Assign EPSG:5514 to the layer.</source>
<translation>Vyzerá to na metre S-JTSK pod iným CRS. Priraďte vrstve EPSG:5514.</translation></message>
<message><source>It looks like S-JTSK/05. Assign EPSG:5516 to the layer.</source>
<translation>Vyzerá to na S-JTSK/05. Priraďte vrstve EPSG:5516.</translation></message>
<message><source>It looks like S-JTSK metres of another realisation. Assign EPSG:5514.</source>
<translation>Vyzerá to na metre S-JTSK v inej realizácii. Priraďte EPSG:5514.</translation></message>
<message><source>It looks like degrees, not S-JTSK metres. Assign EPSG:4258 to the layer.</source>
<translation>Vyzerá to na stupne, nie na metre S-JTSK. Priraďte vrstve EPSG:4258.</translation></message>
<message><source>It looks like S-JTSK with positive or swapped numbers, as CAD drawings have them, while this CRS needs (-Y, -X). Run “Repair S-JTSK axes” (krovak:repairaxes).</source>
<translation>Vyzerá to na S-JTSK s kladnými alebo zamenenými súradnicami, ako bývajú vo výkresoch CAD, kým tento CRS vyžaduje (-Y, -X). Spustite „Opraviť osi S-JTSK“ (krovak:repairaxes).</translation></message>
<message><source>{frame} cannot be shifted by an epoch. These can: {frames}, WGS 84.</source>
<translation>{frame} nemožno previesť podľa epochy. Previesť možno: {frames}, WGS 84.</translation></message>
<message><source>The epoch {epoch:g} is not a year from {first:g} to {last:g}. The middle of 2026 is 2026.5.</source>
<translation>Epocha {epoch:g} nie je rok od {first:g} do {last:g}. Polovica roka 2026 je 2026,5.</translation></message>
<message><source>Reading the grid {path} needs GDAL's Python bindings (osgeo). Install them, or use the Python that comes with QGIS.</source>
<translation>Na čítanie mriežky {path} je potrebné rozhranie GDAL pre Python (osgeo). Nainštalujte ho alebo použite Python dodávaný s QGIS.</translation></message>
<message><source>{origin} is truncated, damaged or another file: its checksum is not that of the official grid. Get it again. Nothing was installed.</source>
<translation>{origin} je neúplný, poškodený alebo iný súbor: kontrolný súčet nezodpovedá oficiálnej mriežke. Získajte ho znova. Nič sa nenainštalovalo.</translation></message>
<message><source>{path} does not exist. Choose a folder or a ZIP.</source>
<translation>{path} neexistuje. Vyberte priečinok alebo ZIP.</translation></message>
<message><source>{path} holds none of the official grids. Their names are: {names}.</source>
<translation>{path} neobsahuje žiadnu z oficiálnych mriežok. Ich názvy sú: {names}.</translation></message>
<message><source>The grid file {path} is damaged or is another file: its checksum is not that of the official grid {title}.</source>
<translation>Súbor mriežky {path} je poškodený alebo ide o iný súbor: kontrolný súčet nezodpovedá oficiálnej mriežke {title}.</translation></message>
<message><source>The grid file {name} is missing (looked in {folders}).</source>
<translation>Chýba súbor mriežky {name} (prehľadané: {folders}).</translation></message>
<message><source>Run “Install official grids” (krovak:installgrids).</source>
<translation>Spustite „Nainštalovať oficiálne mriežky“ (krovak:installgrids).</translation></message>
<message><source>Where an error of up to 0.4 m in Czechia and 1.7 m in Slovakia will do, krovak:reproject can run without it: set APPROXIMATE.</source>
<translation>Ak je prijateľná chyba do 0,4 m v Česku a 1,7 m na Slovensku, krovak:reproject sa zaobíde aj bez mriežky: zapnite APPROXIMATE.</translation></message>
<message><source>PARAMETERS must be 4 numbers (similarity), 6 (affine) or 7 (spatial), parted by spaces or semicolons, with no spaces inside a number.</source>
<translation>PARAMETERS musia byť 4 čísla (podobnostný), 6 (afinný) alebo 7 (priestorový kľúč), oddelené medzerami alebo bodkočiarkami, bez medzier vnútri čísla.</translation></message>
<message><source>This key would flatten the layer. Check its scale.</source>
<translation>Tento kľúč by vrstvu sploštil. Skontrolujte jeho mierku.</translation></message>
<message><source>Convention</source>
<translation>Konvencia</translation></message>
<message><source>coordinate frame, exact</source>
<translation>rotácia sústavy, presná</translation></message>
<message><source>Rotation (gon)</source>
<translation>Pootočenie (gon)</translation></message>
<message><source>The grid has no point in this extent. Widen EXTENT, or check its CRS and SPACING.</source>
<translation>Mriežka nemá v tomto rozsahu žiadny bod. Zväčšite EXTENT alebo skontrolujte jeho CRS a SPACING.</translation></message>
<message><source>That takes {count} points, and the limit is {limit}. Widen SPACING or narrow EXTENT.</source>
<translation>Počet bodov by bol {count}, pričom limit je {limit}. Zväčšite SPACING alebo zmenšite EXTENT.</translation></message>
<message><source>Jung's correction needs identical points, and this key has none. Clear JUNG.</source>
<translation>Jungova dotransformácia vyžaduje identické body a tento kľúč žiadne nemá. Vypnite JUNG.</translation></message>
<message><source>A key of the kind “{kind}” needs at least {least} identical points, and there are {count}. Check the point numbers.</source>
<translation>Najmenší počet identických bodov pre kľúč druhu „{kind}“ je {least}, k dispozícii: {count}. Skontrolujte čísla bodov.</translation></message>
<message><source>The identical points coincide. Check their coordinates.</source>
<translation>Identické body splývajú. Skontrolujte ich súradnice.</translation></message>
<message><source>The identical points are collinear, which leaves this key undetermined. Add a point off their line.</source>
<translation>Identické body ležia na jednej priamke, takže tento kľúč nemožno určiť. Pridajte bod mimo nej.</translation></message>
<message><source>The UTM zone is {zone}, but must be 1 to 60.</source>
<translation>Zóna UTM je {zone}, ale musí byť 1 až 60.</translation></message>
<message><source>MGRS has no square {square} in {zone}. Check the letters.</source>
<translation>MGRS nemá v zóne {zone} štvorec {square}. Skontrolujte písmená.</translation></message>
<message><source>Route: {name}</source>
<translation>Transformačný postup: {name}</translation></message>
<message><source>Grid: {name}</source>
<translation>Mriežka: {name}</translation></message>
<message><source>Accuracy: {metres:g} m</source>
<translation>Presnosť: {metres:g} m</translation></message>
<message><source>Helmert key between ETRS89 and JTSK03 (full rotation matrix, height 0)</source>
<translation>Helmertov kľúč medzi ETRS89 a JTSK03 (úplná rotačná matica, výška 0)</translation></message>
<message><source>shift grid between JTSK03 and JTSK (bilinear)</source>
<translation>mriežka posunov medzi JTSK03 a JTSK (bilineárne)</translation></message>
<message><source>Křovák projection</source>
<translation>Křovákovo zobrazenie</translation></message>
<message><source>Helmert key between ETRS89 and S-JTSK/05 (small-angle matrix, real height)</source>
<translation>Helmertov kľúč medzi ETRS89 a S-JTSK/05 (matica pre malé uhly, skutočná výška)</translation></message>
<message><source>modified Křovák projection</source>
<translation>modifikované Křovákovo zobrazenie</translation></message>
<message><source>correction table between S-JTSK/05 and S-JTSK (bicubic)</source>
<translation>tabuľka korekcií medzi S-JTSK/05 a S-JTSK (bikubicky)</translation></message>
<message><source>S-JTSK/05 taken as S-JTSK, without the correction table</source>
<translation>S-JTSK/05 sa považuje za S-JTSK, bez tabuľky korekcií</translation></message>
<message><source>JTSK03 taken as JTSK, without the shift grid</source>
<translation>JTSK03 sa považuje za JTSK, bez mriežky posunov</translation></message>
<message><source>Czechia</source>
<translation>Česko</translation></message>
<message><source>Slovakia</source>
<translation>Slovensko</translation></message>
<message><source>Heights in {system} were asked for, but the system of the given heights is not known. Set SOURCE_HEIGHT too.</source>
<translation>Požadujú sa výšky v systéme {system}, ale systém zadaných výšok nie je známy. Nastavte aj SOURCE_HEIGHT.</translation></message>
<message><source>The assumed height must be between {lowest:g} and {highest:g} m.</source>
<translation>Predpokladaná výška musí byť od {lowest:g} do {highest:g} m.</translation></message>
<message><source>Heights: {source} → {target}, {country}, by the quasigeoid {models}</source>
<translation>Výšky: {source} → {target}, {country}, pomocou kvázigeoidu {models}</translation></message>
<message><source>The coordinate arrays must be equally long.</source>
<translation>Polia súradníc musia byť rovnako dlhé.</translation></message>
<message><source>Heights were asked for, but the points have no Z.</source>
<translation>Požadujú sa výšky, ale body nemajú Z.</translation></message>
<message><source>{system} is available for {country} only, but COUNTRY names the other country. Change COUNTRY, or use S-JTSK and Bpv, which serve both.</source>
<translation>{system} je k dispozícii len pre {country}, ale COUNTRY uvádza druhú krajinu. Zmeňte COUNTRY alebo použite S-JTSK a Bpv, ktoré platia v oboch.</translation></message>
<message><source>{system} is available for {country} only, and {other} for the other country only. Use S-JTSK and Bpv, which serve both.</source>
<translation>{system} je k dispozícii len pre {country} a {other} len pre druhú krajinu. Použite S-JTSK a Bpv, ktoré platia v oboch.</translation></message>
<message><source>Points that failed: {count} ({numbers}).</source>
<translation>Nevyhovujúce body: {count} ({numbers}).</translation></message>
<message><source>Points that passed: {count} ({numbers}).</source>
<translation>Vyhovujúce body: {count} ({numbers}).</translation></message>
<message><source>Points of which too little is known for a verdict: {count} ({numbers}).</source>
<translation>Body, na ktorých hodnotenie chýbajú údaje: {count} ({numbers}).</translation></message>
<message><source>Points measured once, which need another check: {count} ({numbers}).</source>
<translation>Body merané raz, ktoré vyžadujú ďalšiu kontrolu: {count} ({numbers}).</translation></message>
<message><source>The points lie in {country}, but were judged by {rules}. Check RULES.</source>
<translation>Body boli hodnotené podľa {rules}, ale ležia v inom štáte ({country}). Skontrolujte RULES.</translation></message>
<message><source>To count the records by the duration, set RECORD_INTERVAL.</source>
<translation>Ak chcete počet záznamov určiť z trvania merania, nastavte RECORD_INTERVAL.</translation></message>
<message><source>To test the gap between the repeats, set MIN_GAP.</source>
<translation>Ak chcete testovať odstup opakovaných meraní, nastavte MIN_GAP.</translation></message>
<message><source>Of the points measured twice, {share:.0f} % have an error under m_xy; at least {least:.0f} % must.</source>
<translation>Z bodov meraných dvakrát má {share:.0f} % výberovú strednú súradnicovú chybu menšiu než m_xy; musí ich byť najmenej {least:.0f} %.</translation></message>
<message><source>The solution is not fixed.</source>
<translation>Riešenie nie je fixné.</translation></message>
<message><source>The positions were shifted by EPOCH. That is a metre wrong if they were fixed on {networks} or a base in ETRS89.</source>
<translation>Polohy boli prevedené podľa parametra EPOCH. To je o meter chybne, ak boli fixované na {networks} alebo na základňu v ETRS89.</translation></message>
<message><source>PPP gives ITRF, nearly a metre from ETRS89, and it was not shifted. Set EPOCH.</source>
<translation>PPP dáva ITRF, takmer meter od ETRS89, a prevod sa nevykonal. Nastavte EPOCH.</translation></message>
<message><source>The rover's S-JTSK is up to {metres:.3f} m from the official transformation. It is kept, but check the rover's coordinate system: it may use a rough or a local key.</source>
<translation>S-JTSK z rovera sa od oficiálnej transformácie líši až o {metres:.3f} m. Súradnice zostávajú, ale skontrolujte súradnicový systém rovera: môže používať približný alebo lokálny kľúč.</translation></message>
<message><source>The rover's height is up to {metres:.3f} m from Bpv by the official quasigeoid. It is kept, but check the rover's geoid model and antenna.</source>
<translation>Výška z rovera sa od Bpv podľa oficiálneho kvázigeoidu líši až o {metres:.3f} m. Výška zostáva, ale skontrolujte model geoidu a anténu v roveri.</translation></message>
<message><source>The rover's height is ellipsoidal, so Bpv was computed here. Set a geoid model in it.</source>
<translation>Výška z rovera je elipsoidická, preto bola výška Bpv vypočítaná tu. Nastavte v roveri model geoidu.</translation></message>
<message><source>There is no ellipsoidal height, so the rover's height is taken as Bpv unchecked. It is over 30 m wrong if the rover has no geoid model.</source>
<translation>Chýba elipsoidická výška, preto sa výška z prijímača berie ako Bpv bez kontroly. Ak prijímač nemá model geoidu, je chybná o viac ako 30 m.</translation></message>
<message><source>The rover's coordinates are {system}, so this program has converted them. To keep them, set TARGET_CRS to {code}.</source>
<translation>Súradnice z rovera sú v {system}, preto ich tento program previedol. Ak ich chcete zachovať, nastavte TARGET_CRS na {code}.</translation></message>
<message><source>Without latitudes and longitudes, JTSK03 cannot be told from S-JTSK. The rover's coordinates are taken as JTSK03 only if TARGET_CRS is EPSG:8353.</source>
<translation>Bez zemepisných šírok a dĺžok nemožno JTSK03 odlíšiť od S-JTSK. Súradnice z rovera sa berú ako JTSK03, len ak je TARGET_CRS EPSG:8353.</translation></message>
<message><source>The file has no S-JTSK of the rover's own, so this program computed it. For the Czech cadastre, only a program approved by ČÚZK may do that.</source>
<translation>Súbor neobsahuje S-JTSK z rovera, preto súradnice vypočítal tento program. Pre český kataster to smie len program schválený ČÚZK.</translation></message>
<message><source>Points whose repeats lie over {metres:g} m apart, which is within the limit but much for a fixed solution: {numbers}</source>
<translation>Body, ktorých opakované merania sa líšia o viac ako {metres:g} m, čo je v medziach, ale na fixované riešenie veľa: {numbers}</translation></message>
<message><source>Points that get no height, since their heights differ by over {metres:g} m: {numbers}</source>
<translation>Body, ktoré zostávajú bez výšky, pretože sa ich výšky líšia o viac ako {metres:g} m: {numbers}</translation></message>
<message><source>Points whose heights differ by over {metres:g} m: {numbers}. No decree limits that, but check their antenna heights.</source>
<translation>Body, ktorých výšky sa líšia o viac než {metres:g} m: {numbers}. Žiadna vyhláška to neobmedzuje, ale skontrolujte ich výšky antény.</translation></message>
<message><source>DGPS</source>
<translation>DGPS</translation></message>
<message><source>PPP</source>
<translation>PPP</translation></message>
<message><source>Job in the controller</source>
<translation>Zákazka v kontroléri</translation></message>
<message><source>Contractor</source>
<translation>Zhotoviteľ</translation></message>
<message><source>Measured by</source>
<translation>Meral</translation></message>
<message><source>Receiver</source>
<translation>Prijímač</translation></message>
<message><source>Antenna</source>
<translation>Anténa</translation></message>
<message><source>Antenna height measured to</source>
<translation>Výška antény vztiahnutá k</translation></message>
<message><source>Station or network</source>
<translation>Stanica alebo sieť</translation></message>
<message><source>Elevation mask (°)</source>
<translation>Elevačná maska (°)</translation></message>
<message><source>Program and version</source>
<translation>Program a verzia</translation></message>
<message><source>Rover's coordinate system</source>
<translation>Súradnicový systém rovera</translation></message>
<message><source>Rover's geoid model</source>
<translation>Model geoidu v roveri</translation></message>
<message><source>Rover's local key</source>
<translation>Lokálny kľúč v roveri</translation></message>
<message><source>name</source>
<translation>názov</translation></message>
<message><source>suffix</source>
<translation>prípona</translation></message>
<message><source>distance</source>
<translation>vzdialenosť</translation></message>
<message><source>none</source>
<translation>žiadne</translation></message>
<message><source>Points of different numbers within {reach:g} m: {numbers}. If they are repeats, set PAIRING to “distance”.</source>
<translation>Body rôznych čísel do vzdialenosti {reach:g} m: {numbers}. Ak ide o opakované merania, nastavte PAIRING na „vzdialenosť“.</translation></message>
<message><source>The point {number} has {count} measurements, over the limit of {limit}. Set PAIRING to “none”.</source>
<translation>Počet meraní bodu {number} je {count}, čo prekračuje limit {limit}. Nastavte PAIRING na „žiadne“.</translation></message>
<message><source>Numbers with a suffix that lie over {reach:g} m apart, and so stay separate points: {numbers}. To test them as repeats, set PAIRING to “suffix”.</source>
<translation>Čísla s príponou, ktoré ležia ďalej než {reach:g} m od seba, a zostávajú preto samostatnými bodmi: {numbers}. Ak ich chcete testovať ako opakované merania, nastavte PAIRING na „prípona“.</translation></message>
<message><source>A track has no points to pair. Clear SECOND.</source>
<translation>Trasa nemá body, ktoré by sa dali párovať. Vymažte SECOND.</translation></message>
<message><source>The first file has it already.</source>
<translation>Toto meranie je už v prvom súbore.</translation></message>
<message><source>A point keeps its first code, and these were measured again with another. To draw it, add it to the note: {names}</source>
<translation>Bod si ponecháva prvý kód a tieto body boli znova zamerané s iným. Ak sa má nakresliť, doplňte ho do poznámky: {names}</translation></message>
<message><source>It cannot be placed in {crs}. For a place beyond Czechia and Slovakia, choose another TARGET_CRS. A file without latitudes and longitudes must be in S-JTSK.</source>
<translation>Nemožno ho umiestniť do {crs}. Pre miesto mimo Česka a Slovenska zvoľte iný TARGET_CRS. Súbor bez zemepisných šírok a dĺžok musí byť v S-JTSK.</translation></message>
<message><source>Left out: {record}</source>
<translation>Vynechané: {record}</translation></message>
<message><source>The file has this measurement already, so it counts once.</source>
<translation>Toto meranie už v súbore je, preto sa počíta len raz.</translation></message>
<message><source>It was measured once.</source>
<translation>Bod bol meraný raz.</translation></message>
<message><source>The solution is not recorded.</source>
<translation>Typ riešenia nie je zaznamenaný.</translation></message>
<message><source>Line {line}: the solution is not fixed but {solution}.</source>
<translation>Riadok {line}: riešenie nie je fixné, ale {solution}.</translation></message>
<message><source>The number of records is not recorded.</source>
<translation>Počet záznamov nie je uvedený.</translation></message>
<message><source>Line {line}: too few records, {count} of {least}.</source>
<translation>Riadok {line}: málo záznamov, {count} z {least}.</translation></message>
<message><source>DOP is not recorded.</source>
<translation>DOP nie je zaznamenaný.</translation></message>
<message><source>Line {line}: DOP {dop:.2f} is over {limit:g}.</source>
<translation>Riadok {line}: DOP {dop:.2f} prekračuje {limit:g}.</translation></message>
<message><source>The time is not recorded.</source>
<translation>Čas nie je zaznamenaný.</translation></message>
<message><source>The gap {gap} is under {least}.</source>
<translation>Časový odstup {gap} je kratší než {least}.</translation></message>
<message><source>No least gap is set.</source>
<translation>Najkratší časový odstup nie je nastavený.</translation></message>
<message><source>The gap {gap} is not over an hour (9.5).</source>
<translation>Časový odstup {gap} nie je dlhší než hodina (9.5).</translation></message>
<message><source>After {gap}, the satellites of {systems} stand as before (9.5).</source>
<translation>Po {gap} sa opakuje postavenie družíc {systems} (9.5).</translation></message>
<message><source>Both have DOP over 7, for which the gap {gap} does not do (9.6).</source>
<translation>Obe merania majú DOP nad 7, pre ktorý časový odstup {gap} nevyhovuje (9.6).</translation></message>
<message><source>The times are too rough for a gap so near its limit.</source>
<translation>Časy sú pre odstup taký blízky limitu príliš hrubé.</translation></message>
<message><source>DOP is not recorded, but cannot change this verdict.</source>
<translation>DOP nie je zaznamenaný, toto hodnotenie však zmeniť nemôže.</translation></message>
<message><source>The positions differ by {metres:.3f} m, over {limit:.2f} m.</source>
<translation>Polohy sa líšia o {metres:.3f} m, viac než {limit:.2f} m.</translation></message>
<message><source>The positions differ by {metres:.3f} m, so these may be two points.</source>
<translation>Polohy sa líšia o {metres:.3f} m, môže teda ísť o dva body.</translation></message>
<message><source>The heights are not known.</source>
<translation>Výšky nie sú známe.</translation></message>
<message><source>The heights differ by {metres:.3f} m, over {limit:.2f} m.</source>
<translation>Výšky sa líšia o {metres:.3f} m, viac než {limit:.2f} m.</translation></message>
<message><source>The heights differ by {metres:.3f} m.</source>
<translation>Výšky sa líšia o {metres:.3f} m.</translation></message>
<message><source>The point gets no height.</source>
<translation>Bod zostáva bez výšky.</translation></message>
<message><source>The result is that of line {line} alone.</source>
<translation>Výsledkom je len meranie z riadka {line}.</translation></message>
<message><source>“{label}”</source>
<translation>„{label}“</translation></message>
<message><source>Given points</source>
<translation>Dané body</translation></message>
<message><source>New points</source>
<translation>Nové body</translation></message>
<message><source>Give up to {count} points.</source>
<translation>Zadajte najviac {count} bodov.</translation></message>
<message><source>An angle must be from 0 to 400 gon.</source>
<translation>Uhol musí byť od 0 do 400 gon.</translation></message>
<message><source>A distance must be positive.</source>
<translation>Dĺžka musí byť kladná.</translation></message>
<message><source>A place is its positive Y and then its X.</source>
<translation>Poloha sa zadáva ako kladné Y a potom X.</translation></message>
<message><source>kept</source>
<translation>ponechaný</translation></message>
<message><source>replaced</source>
<translation>nahradený</translation></message>
<message><source>averaged</source>
<translation>spriemerovaný</translation></message>
<message><source>Limit exceeded. These points differ from those in the job: {numbers}</source>
<translation>Prekročená krajná odchýlka. Tieto body sa líšia od bodov v zákazke: {numbers}</translation></message>
<message><source>These points lie over {metres:g} m from the stored ones, and were not averaged: {numbers}</source>
<translation>Tieto body ležia ďalej ako {metres:g} m od uložených, a preto sa nepriemerovali: {numbers}</translation></message>
<message><source>The heights of these points differ by over {heights:g} m, so they were not averaged. The first height stays: {numbers}</source>
<translation>Výšky týchto bodov sa líšia o viac ako {heights:g} m, a preto sa nepriemerovali. Zostáva prvá výška: {numbers}</translation></message>
<message><source>These points came again with other coordinates, and stay as they were. To take the new ones, set ON_DUPLICATE to “replace”: {numbers}</source>
<translation>Tieto body prišli znova s inými súradnicami a zostávajú bez zmeny. Ak chcete nové, nastavte ON_DUPLICATE na „nahradiť“: {numbers}</translation></message>
<message><source>The heights of these points were averaged, though they differ much: {numbers}</source>
<translation>Výšky týchto bodov sa spriemerovali, hoci sa značne líšia: {numbers}</translation></message>
<message><source>These points now have the measured height in place of the rover's: {numbers}</source>
<translation>Tieto body majú teraz meranú výšku namiesto výšky z rovera: {numbers}</translation></message>
<message><source>These points keep their levelled height: {numbers}</source>
<translation>Týmto bodom zostáva nivelovaná výška: {numbers}</translation></message>
<message><source>Numbers that came again</source>
<translation>Znova určené body</translation></message>
<message><source>Former Y (m)</source>
<translation>Pôvodné Y (m)</translation></message>
<message><source>Former X (m)</source>
<translation>Pôvodné X (m)</translation></message>
<message><source>Former H (m)</source>
<translation>Pôvodné H (m)</translation></message>
<message><source>Result</source>
<translation>Výsledok</translation></message>
<message><source>{metres} m in position</source>
<translation>{metres} m v polohe</translation></message>
<message><source>{metres} m in height</source>
<translation>{metres} m vo výške</translation></message>
<message><source>Heights stored in the job</source>
<translation>Výšky uložené do zákazky</translation></message>
<message><source>Its source</source>
<translation>Jej pôvod</translation></message>
<message><source>These levelled heights differ from those that the job had, and replace them: {numbers}</source>
<translation>Tieto nivelované výšky sa líšia od doterajších výšok v zákazke a nahrádzajú ich: {numbers}</translation></message>
<message><source>The job has no place for these points yet. Their heights are kept for them: {numbers}</source>
<translation>Zákazka zatiaľ nemá polohu týchto bodov. Ich výšky sú pre ne uschované: {numbers}</translation></message>
<message><source>These points came with a height far from the levelled or entered one, which they keep. Check which is right: {numbers}</source>
<translation>Tieto body prišli s výškou veľmi odlišnou od nivelovanej či zadanej, ktorá im zostáva. Overte, ktorá je správna: {numbers}</translation></message>
<message><source>These points have been renumbered: {numbers}</source>
<translation>Tieto body boli prečíslované: {numbers}</translation></message>
<message><source>Corrections to {origin}</source>
<translation>Opravy v zápisníku {origin}</translation></message>
<message><source>As corrected</source>
<translation>Po oprave</translation></message>
<message><source>yes</source>
<translation>áno</translation></message>
<message><source>no</source>
<translation>nie</translation></message>
<message><source>local</source>
<translation>miestny</translation></message>
<message><source>keep</source>
<translation>ponechať pôvodný</translation></message>
<message><source>replace</source>
<translation>nahradiť novým</translation></message>
<message><source>average</source>
<translation>priemer</translation></message>
<message><source>rover</source>
<translation>z rovera</translation></message>
<message><source>listed</source>
<translation>zo zoznamu</translation></message>
<message><source>levelled</source>
<translation>nivelovaná</translation></message>
<message><source>entered</source>
<translation>zadaná</translation></message>
<message><source>given height</source>
<translation>daná</translation></message>
<message><source>trigonometric height</source>
<translation>trigonometrická</translation></message>
<message><source>has a height now</source>
<translation>má teraz výšku</translation></message>
<message><source>has no height now</source>
<translation>teraz nemá výšku</translation></message>
<message><source>gone</source>
<translation>zanikol</translation></message>
<message><source>No point has moved.</source>
<translation>Žiadny bod sa neposunul.</translation></message>
<message><source>Points that have changed</source>
<translation>Zmenené body</translation></message>
<message><source>Points that have changed: {count}. The largest move is {position} m in position and {height} m in height.</source>
<translation>Zmenených bodov: {count}. Najväčší posun je {position} m v polohe a {height} m vo výške.</translation></message>
<message><source>“{cell}” is too large. Check its decimal mark.</source>
<translation>Hodnota „{cell}“ je príliš veľká. Skontrolujte desatinnú čiarku.</translation></message>
<message><source>details of the job</source>
<translation>údaje o zákazke</translation></message>
<message><source>steps</source>
<translation>kroky</translation></message>
<message><source>measured values</source>
<translation>merané údaje</translation></message>
<message><source>sketches</source>
<translation>náčrty</translation></message>
<message><source>list of coordinates</source>
<translation>zoznam súradníc</translation></message>
<message><source>signatures</source>
<translation>podpisy</translation></message>
<message><source>STEPS has “{text}”, but the protocol's steps are 1 to {count}. Write them as in “1, 3-5”.</source>
<translation>V poli STEPS je „{text}“, ale protokol má kroky 1 až {count}. Zapíšte ich napríklad „1, 3-5“.</translation></message>
<message><source>A station and a target need their numbers.</source>
<translation>Stanovisko aj cieľ musia mať číslo.</translation></message>
<message><source>A distance cannot be negative.</source>
<translation>Dĺžka nemôže byť záporná.</translation></message>
<message><source>It belongs to no set-up.</source>
<translation>Nepatrí k žiadnemu postaveniu prístroja.</translation></message>
<message><source>The job has no point {number}.</source>
<translation>Bod {number} v zákazke nie je.</translation></message>
<message><source>Write the old number and then the new one, as in 3 = 33 or 1..20 = 101.</source>
<translation>Napíšte staré číslo a za ním nové, napríklad 3 = 33 alebo 1..20 = 101.</translation></message>
<message><source>A range goes from one whole number to another, over {count} at most.</source>
<translation>Rozsah vedie od jedného celého čísla k druhému a má najviac {count} čísel.</translation></message>
<message><source>The two ranges differ in length. Give only the first new number.</source>
<translation>Oba rozsahy sú rôzne dlhé. Zadajte len prvé nové číslo.</translation></message>
<message><source>The first new number of a range must end in digits.</source>
<translation>Prvé nové číslo rozsahu sa musí končiť číslicami.</translation></message>
<message><source>Benchmarks that no run has: {numbers}</source>
<translation>Nivelačné body, ktoré nie sú v žiadnom ťahu: {numbers}</translation></message>
<message><source>These have the numbers of known points, but were taken as turning points: {numbers}. Name in BENCHMARKS those that are the known ones.</source>
<translation>Tieto body majú čísla daných bodov, ale považovali sa za prestavové: {numbers}. Tie, ktoré sú danými bodmi, uveďte v poli BENCHMARKS.</translation></message>
<message><source>No point of the runs has a height in {layer}.</source>
<translation>Žiadny bod ťahov nemá výšku v {layer}.</translation></message>
<message><source>Line {line}: the file gives {point} the height {own:.4f}. The known {given:.4f} was used.</source>
<translation>Riadok {line}: súbor uvádza pri bode {point} výšku {own:.4f}. Použila sa daná výška {given:.4f}.</translation></message>
<message><source>The stored height of {point} differs by {size:+.2f} mm from what the readings give.</source>
<translation>Uložená výška bodu {point} sa líši o {size:+.2f} mm od výšky vypočítanej z čítaní.</translation></message>
<message><source>The run goes on from there: a set-up before line {line} may be missing, or a reading edited.</source>
<translation>Ťah z nej pokračuje: pred riadkom {line} možno chýba zostava alebo bolo upravené čítanie.</translation></message>
<message><source>The file may have been edited.</source>
<translation>Súbor bol možno upravený.</translation></message>
<message><source>The readings were used.</source>
<translation>Použili sa čítania.</translation></message>
<message><source>The backsight is on {point}, but the run had reached {last}. They were taken as one point.</source>
<translation>Zámera vzad je na bod {point}, ťah však došiel na bod {last}. Považovali sa za jeden bod.</translation></message>
<message><source>These heights were not stored in the job, because their run fails its check or they disagree: {numbers}</source>
<translation>Tieto výšky sa do zákazky neuložili, pretože ich ťah nevyhovel kontrole alebo spolu nesúhlasia: {numbers}</translation></message>
<message><source>These heights were not stored in the job, because their run is not tied to a benchmark: {numbers}. A rover's or a trigonometric height does not serve as one.</source>
<translation>Tieto výšky sa do zákazky neuložili, pretože ich ťah nie je pripojený na výškový bod: {numbers}. Výška z rovera ani trigonometrická výška na pripojenie neslúži.</translation></message>
<message><source>Run {run} has no length to weigh it by. Give its distances, or share by set-ups.</source>
<translation>Ťah {run} nemá dĺžku, z ktorej by sa určila váha. Doplňte dĺžky zámer alebo rozdeľujte podľa zostáv.</translation></message>
<message><source>The adjustment cannot determine {numbers}. Check DEVIATION and the distances.</source>
<translation>Vyrovnaním nemožno určiť {numbers}. Skontrolujte DEVIATION a dĺžky zámer.</translation></message>
<message><source>The part of the network with run {run} has no known point. These heights were held: {heights}.</source>
<translation>Časť siete s ťahom {run} nemá žiadny daný bod. Ako pevné sa ponechali tieto výšky: {heights}.</translation></message>
<message><source>These stand inside several runs, but were taken as turning points: {numbers}. Name in BENCHMARKS those that join the runs.</source>
<translation>Tieto body ležia vnútri viacerých ťahov, ale považovali sa za prestavové: {numbers}. Tie, ktoré ťahy spájajú, uveďte v poli BENCHMARKS.</translation></message>
<message><source>Runs with heights that no closure checks: {runs}.</source>
<translation>Ťahy s výškami, ktoré nekontroluje žiadny uzáver: {runs}.</translation></message>
<message><source>Closures checked: {count}. All are within the limit.</source>
<translation>Posúdených uzáverov: {count}. Všetky vyhovujú krajnej odchýlke.</translation></message>
<message><source>LENGTH must be positive, and serves a file with one run without distances.</source>
<translation>Hodnota LENGTH musí byť kladná a slúži pre súbor s jediným ťahom bez dĺžok zámer.</translation></message>
<message><source>Runs in which a sight has no distance: {runs}. Their set-ups share a misclosure equally, and a limit needs the distances. For a run without them, set LENGTH.</source>
<translation>Ťahy, v ktorých niektorá zámera nemá dĺžku: {runs}. Odchýlka sa v nich rozdelí na zostavy rovnakým dielom a krajná odchýlka vyžaduje dĺžky zámer. Pre ťah bez nich nastavte LENGTH.</translation></message>
<message><source>Run {run}: every point has a height, so all were held and none was balanced. Give only the known ones.</source>
<translation>Ťah {run}: výšku má každý bod, takže všetky boli ponechané a žiadna nebola vyrovnaná. Uveďte len dané výšky.</translation></message>
<message><source>Run {run}, line {line}: the intermediate point {point} comes out {size:+.2f} mm from its known height.</source>
<translation>Ťah {run}, riadok {line}: bočne zameraný bod {point} sa od svojej danej výšky líši o {size:+.2f} mm.</translation></message>
<message><source>Run {run}: the height of {point} was found from {known}.</source>
<translation>Ťah {run}: výška bodu {point} bola odvodená z bodu {known}.</translation></message>
<message><source>Run {run} has no known height, so its heights count from 0 at {point}.</source>
<translation>Ťah {run} nemá žiadnu danú výšku, jeho výšky sa preto počítajú od 0 na bode {point}.</translation></message>
<message><source>Run {run}: the file's height of the start was not used, so neither was that of the end. Give {point} among the known points.</source>
<translation>Ťah {run}: výška začiatočného bodu zo súboru sa nepoužila, a preto ani výška koncového. Uveďte bod {point} medzi danými bodmi.</translation></message>
<message><source>Run {run}, line {line}: {what}</source>
<translation>Ťah {run}, riadok {line}: {what}</translation></message>
<message><source>The set-up's two height differences are {size:.2f} mm apart, over the limit of {limit:g} mm.</source>
<translation>Obe prevýšenia zostavy sa líšia o {size:.2f} mm, čo prekračuje krajnú odchýlku {limit:g} mm.</translation></message>
<message><source>Every foresight is negative and no backsight is, or the other way round. A minus means an inverted staff, so the heights are probably wrong. Write the readings without signs.</source>
<translation>Všetky čítania napred sú záporné a žiadne čítanie nazad, alebo naopak. Mínus znamená obrátenú latu, takže výšky sú pravdepodobne chybné. Zapíšte čítania bez znamienok.</translation></message>
<message><source>A negative reading was taken as one of an inverted staff.</source>
<translation>Záporné čítanie bolo vzaté ako čítanie na obrátenej late.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit. For stabilised points levelled there and back, the Czech decree 31/1995 Sb., annex 4.9, allows only {limit:.2f} mm. To apply that, tick STABILISED.</source>
<translation>Ťah {run}, {section}: uzáver {size:+.2f} mm vašej krajnej odchýlke vyhovuje. Pre stabilizované body nivelované tam a späť však česká vyhláška 31/1995 Sb., bod 4.9 prílohy, pripúšťa len {limit:.2f} mm. Ak ju chcete použiť, začiarknite STABILISED.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit, but beyond this program's own guard of {limit:.2f} mm for lasting marks. That is no legal limit, but check the readings.</source>
<translation>Ťah {run}, {section}: uzáver {size:+.2f} mm vyhovuje vašej krajnej odchýlke, ale prekračuje vlastnú kontrolnú hranicu programu pre stabilizované body, {limit:.2f} mm. Nejde o hranicu danú predpisom, ale čítania skontrolujte.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit for any length of its sights. Check the readings and the known heights.</source>
<translation>Ťah {run}, {section}: uzáver {size:+.2f} mm prekračuje krajnú odchýlku pri akejkoľvek dĺžke zámer. Skontrolujte čítania a dané výšky.</translation></message>
<message><source>Run {run}, {section}: it differs from run {other} by {size:+.2f} mm, over the limit of {limit:.2f} mm.</source>
<translation>Ťah {run}, {section}: od ťahu {other} sa líši o {size:+.2f} mm, čo prekračuje krajnú odchýlku {limit:.2f} mm.</translation></message>
<message><source>Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit of {limit:.2f} mm. It was shared out all the same; check the known heights.</source>
<translation>Ťah {run}, {section}: uzáver {size:+.2f} mm prekračuje krajnú odchýlku {limit:.2f} mm. Napriek tomu bol rozdelený; skontrolujte dané výšky.</translation></message>
<message><source>Points that are not in {layer}: {numbers}</source>
<translation>Body, ktoré nie sú vo vrstve {layer}: {numbers}</translation></message>
<message><source>The code “{code}” has two meanings, in the rows of “{first}” and “{second}”. Delete it from one of them.</source>
<translation>Kód „{code}“ má dva významy, v riadkoch „{first}“ a „{second}“. Z jedného ho zmažte.</translation></message>
<message><source>The line “{line}” is not drawn. {cause}</source>
<translation>Línia „{line}“ nie je nakreslená. {cause}</translation></message>
<message><source>The code “{code}” is not in the code table, so its typed lines are plain.</source>
<translation>Kód „{code}“ nie je v tabuľke kódov, preto sú jeho zadané línie nakreslené jednoduchou čiarou.</translation></message>
<message><source>Squaring the outline {points} moved a corner by {shift:.3f} m at most. The points themselves have not moved.</source>
<translation>Vyrovnanie obvodu {points} na pravouhlosť posunulo roh najviac o {shift:.3f} m. Samotné body sa neposunuli.</translation></message>
<message><source>Control point</source>
<translation>Bod bodového poľa</translation></message>
<message><source>Garden</source>
<translation>Záhrada</translation></message>
<message><source>Grass</source>
<translation>Trávny porast</translation></message>
<message><source>Forest</source>
<translation>Lesný pozemok</translation></message>
<message><source>Tree</source>
<translation>Strom</translation></message>
<message><source>Pole</source>
<translation>Stĺp</translation></message>
<message><source>Lattice mast</source>
<translation>Priehradový stožiar</translation></message>
<message><source>Hydrant above ground</source>
<translation>Nadzemný hydrant</translation></message>
<message><source>Hydrant below ground</source>
<translation>Podzemný hydrant</translation></message>
<message><source>Valve</source>
<translation>Uzáver (posúvač)</translation></message>
<message><source>Manhole</source>
<translation>Šachta</translation></message>
<message><source>Drain</source>
<translation>Vpust</translation></message>
<message><source>Street lamp</source>
<translation>Pouličné svietidlo</translation></message>
<message><source>Well</source>
<translation>Studňa</translation></message>
<message><source>Spot height</source>
<translation>Výšková kóta</translation></message>
<message><source>Plain line</source>
<translation>Čiara</translation></message>
<message><source>Wooden fence</source>
<translation>Drevený plot</translation></message>
<message><source>Wire fence</source>
<translation>Drôtený plot</translation></message>
<message><source>Hedge</source>
<translation>Živý plot</translation></message>
<message><source>Boundary wall</source>
<translation>Ohradný múr</translation></message>
<message><source>Visible boundary</source>
<translation>Viditeľná hranica</translation></message>
<message><source>Hidden boundary</source>
<translation>Zhora neviditeľná hranica</translation></message>
<message><source>Edge of a road</source>
<translation>Okraj vozovky</translation></message>
<message><source>Kerb or pavement</source>
<translation>Obrubník alebo chodník</translation></message>
<message><source>Outline of a building</source>
<translation>Budova</translation></message>
<message><source>Stairs</source>
<translation>Schody</translation></message>
<message><source>Top of a slope</source>
<translation>Hrana svahu</translation></message>
<message><source>Foot of a slope</source>
<translation>Päta svahu</translation></message>
<message><source>Slope</source>
<translation>Svah</translation></message>
<message><source>Retaining wall</source>
<translation>Oporný múr</translation></message>
<message><source>Gate</source>
<translation>Brána</translation></message>
<message><source>Railing</source>
<translation>Zábradlie</translation></message>
<message><source>Overhead line</source>
<translation>Nadzemné vedenie</translation></message>
<message><source>The code is not in the code table, so nothing is drawn</source>
<translation>Kód nie je v tabuľke kódov, preto sa nič nekreslí</translation></message>
<message><source>The point has no code, but its quality code is in the code table. If it is meant as a code, import the list again with its columns set</source>
<translation>Bod nemá kód, ale jeho kód kvality je v tabuľke kódov. Ak to má byť kód prvku, importujte zoznam znova so zadanými stĺpcami</translation></message>
<message><source>The point has no code, but its height is in the code table. If it is meant as a code, import the list again with its columns set</source>
<translation>Bod nemá kód, ale jeho výška je v tabuľke kódov. Ak to má byť kód prvku, importujte zoznam znova so zadanými stĺpcami</translation></message>
<message><source>The mark ends a line, but none is open</source>
<translation>Príznak ukončuje líniu, ale žiadna nie je otvorená</translation></message>
<message><source>A line begins while the last one of its code is still open</source>
<translation>Línia sa začína, hoci predchádzajúca línia toho istého kódu nie je ukončená</translation></message>
<message><source>A line starts without a begin mark</source>
<translation>Línia sa začína bez príznaku začiatku</translation></message>
<message><source>The line has only this point, so it is not drawn</source>
<translation>Línia má len tento bod, preto sa nekreslí</translation></message>
<message><source>The point to be joined is missing or stands twice</source>
<translation>Bod, na ktorý sa má napojiť, chýba alebo je uvedený dvakrát</translation></message>
<message><source>The points of the arc lie on a straight, so it is drawn straight</source>
<translation>Body oblúka ležia na priamke, preto sa kreslia úsečky</translation></message>
<message><source>The arc or curve lacks its start or its end, so it is drawn straight</source>
<translation>Oblúku alebo krivke chýba začiatok alebo koniec, preto sa kreslia úsečky</translation></message>
<message><source>A circle needs a radius, or three points that are not on a straight</source>
<translation>Kružnica potrebuje polomer alebo tri body, ktoré neležia na priamke</translation></message>
<message><source>A closed line needs at least three points</source>
<translation>Uzavretá línia potrebuje aspoň tri body</translation></message>
<message><source>The rectangle is over 0.1 m out of square</source>
<translation>Obdĺžnik sa od pravého uhla odchyľuje o viac ako 0,1 m</translation></message>
<message><source>The parallel has no offset, or the line is too tight for it</source>
<translation>Rovnobežka nemá odsadenie alebo je pre ňu línia príliš zovretá</translation></message>
<message><source>The top of the slope has no foot below it, so it gets no hachures</source>
<translation>Hrana svahu nemá pod sebou pätu, preto sa nešrafuje</translation></message>
<message><source>The mark of a line stands with the code of a symbol</source>
<translation>Príznak línie stojí pri kóde bodovej značky</translation></message>
<message><source>These measures make no figure. Check them and their number.</source>
<translation>Tieto miery netvoria obrazec. Skontrolujte ich hodnoty a počet.</translation></message>
<message><source>The circles of {a:.3f} m round {first} and {b:.3f} m round {second} do not meet: the points are {base:.3f} m apart. Check the numbers and the distances.</source>
<translation>Kružnice s polomerom {a:.3f} m okolo bodu {first} a {b:.3f} m okolo bodu {second} sa nepretínajú: body sú od seba {base:.3f} m. Skontrolujte čísla a dĺžky.</translation></message>
<message><source>The lines through {first} and {second} are parallel and do not cross. Check their points.</source>
<translation>Priamky cez {first} a {second} sú rovnobežné a nepretínajú sa. Skontrolujte ich body.</translation></message>
<message><source>The directions meet behind {station}, not before it. Check the angles.</source>
<translation>Smery sa pretínajú za stanoviskom {station}, nie pred ním. Skontrolujte uhly.</translation></message>
<message><source>The measures put the given points at one place. Check them.</source>
<translation>Podľa mier ležia dané body na jednom mieste. Skontrolujte miery.</translation></message>
<message><source>The points {first} and {second} coincide, so they give no direction. Check their numbers and coordinates.</source>
<translation>Body {first} a {second} splývajú, takže neurčujú smer. Skontrolujte ich čísla a súradnice.</translation></message>
<message><source>No scale can be computed: the place or the height of {points} is not one in S-JTSK. For a local system, set SCALE to 1.</source>
<translation>Mierkový koeficient nemožno vypočítať: poloha alebo výška ({points}) nezodpovedá S-JTSK. Pre miestny systém nastavte SCALE na 1.</translation></message>
<message><source>No height is known, so the scale assumes {height:g} m. Each 100 m changes a distance by 1.6 mm in 100 m; set SCALE if that matters.</source>
<translation>Nie je známa žiadna výška, preto sa pre mierkový koeficient predpokladá {height:g} m. Každých 100 m zmení dĺžku o 1,6 mm na 100 m; ak na tom záleží, nastavte SCALE.</translation></message>
<message><source>No number of {digits} digits can be made from the point {own} with this group. 15 digits take an area of 6 and a record of 5, and 12 digits of 3 and 4.</source>
<translation>Z bodu {own} nemožno s touto skupinou zostaviť {digits}-miestne číslo. V 15-miestnom čísle má územie 6 číslic a záznam 5, v 12-miestnom 3 a 4.</translation></message>
<message><source>Full point numbers need the cadastral area's code of 6 digits and the number of the survey record. Give both.</source>
<translation>Úplné čísla bodov vyžadujú šesťmiestny kód katastrálneho územia a číslo ZPMZ. Zadajte oboje.</translation></message>
<message><source>{word} was read as one point. For a range, write {first}..{last}.</source>
<translation>Zápis {word} bol prečítaný ako jeden bod. Rozsah zapíšte ako {first}..{last}.</translation></message>
<message><source>{word} was read as a range. For the one point, write {number}.</source>
<translation>Zápis {word} bol prečítaný ako rozsah. Jediný bod zapíšte ako {number}.</translation></message>
<message><source>Numbers of {range} that no point has: {count}.</source>
<translation>Čísel z rozsahu {range}, ktoré nemá žiadny bod: {count}.</translation></message>
<message><source>There is no point {number} in {origin}. Check the number.</source>
<translation>{origin} neobsahuje bod {number}. Skontrolujte číslo.</translation></message>
<message><source>{origin} has two different points with the number {number}, {apart:.3f} m apart. Delete or renumber one.</source>
<translation>{origin} má dva rôzne body s číslom {number}, vzdialené {apart:.3f} m. Jeden vymažte alebo prečíslujte.</translation></message>
<message><source>The middle of an arc stands between its two ends, as in 1 (7) 2.</source>
<translation>Bod na oblúku sa píše medzi jeho koncové body, napríklad 1 (7) 2.</translation></message>
<message><source>New points will get the quality code {code}, of {error:g} m. By {rules}, § 59, a newly surveyed point of the cadastre must be within {most:g} m, which the codes {codes} state. For such work, choose one of them in the job's details.</source>
<translation>Nové body dostanú kód kvality {code}, teda {error:g} m. Podľa {rules}, § 59, musí mať novo zameraný bod katastra presnosť {most:g} m, ktorej zodpovedajú kódy {codes}. Na takú prácu zvoľte jeden z nich v údajoch zákazky.</translation></message>
<message><source>Points that stand more than once in {layer} were tested by {rules} and averaged: {numbers}</source>
<translation>Body uvedené vo vrstve {layer} viackrát boli posúdené podľa {rules} a spriemerované: {numbers}</translation></message>
<message><source>decree 31/1995 Sb., annex 10.2</source>
<translation>vyhláška č. 31/1995 Sb., bod 10.2 prílohy</translation></message>
<message><source>The limits of orientations and distances must be positive.</source>
<translation>Krajné odchýlky orientácií a dĺžok musia byť kladné.</translation></message>
<message><source>Point {number}: intersection angle</source>
<translation>Bod {number}: uhol pretínania</translation></message>
<message><source>Point {number}: polar ray, by the furthest orientation</source>
<translation>Bod {number}: dĺžka rajóna voči najvzdialenejšej orientácii</translation></message>
<message><source>Point {number}: polar ray</source>
<translation>Bod {number}: rajón</translation></message>
<message><source>Point {number}: extension of the line</source>
<translation>Bod {number}: predĺženie meračskej priamky</translation></message>
<message><source>Point {number}: offset</source>
<translation>Bod {number}: kolmica</translation></message>
<message><source>within</source>
<translation>vyhovuje</translation></message>
<message><source>OVER</source>
<translation>PREKROČENÉ</translation></message>
<message><source>{subject}: {value} {unit}, against this program's own guard of {limit} {unit}. That is no legal limit, but check the measures.</source>
<translation>{subject}: {value} {unit}, vlastná kontrolná hranica programu je {limit} {unit}. Nejde o hranicu danú predpisom, ale meranie skontrolujte.</translation></message>
<message><source>Limit exceeded. {subject}: {value} {unit}, limit {limit} {unit}.</source>
<translation>Prekročená krajná odchýlka. {subject}: {value} {unit}, krajná hodnota {limit} {unit}.</translation></message>
<message><source>orientations {angle:g} gon, distances {a:g} √s + {b:g} m</source>
<translation>orientácie {angle:g} gon, dĺžky {a:g} √s + {b:g} m</translation></message>
<message><source>Limits of lengths of rays and offsets and of intersection angles: {decree}. The others are settings, not legal limits: {limits}.</source>
<translation>Krajné hodnoty dĺžok rajónov a kolmíc a uhlov pretínania: {decree}. Ostatné krajné odchýlky sú nastavením, nie predpisom: {limits}.</translation></message>
<message><source>The limits of the lengths of rays, offsets, extensions and traverses and of intersection angles are this program's own guards. A repeated determination is tested by {rules}. The others are settings, not legal limits: {limits}.</source>
<translation>Pri dĺžkach rajónov, kolmíc, predĺžení a ťahov a pri uhloch pretnutia ide o vlastné kontrolné hranice programu. Opakované určenie bodu sa posudzuje podľa {rules}. Ostatné hranice sú nastavenia, predpis ich neurčuje: {limits}.</translation></message>
<message><source>The quality code {code} is not one of {rules}: {codes}.</source>
<translation>Kód kvality {code} nepatrí medzi kódy predpisu ({rules}): {codes}.</translation></message>
<message><source>{rules} has no area limit for a {kind} map of 1:{scale}. Set MAP_SCALE to one of: {scales}.</source>
<translation>Predpis ({rules}) neurčuje krajnú odchýlku výmery pre mapu typu „{kind}“ v mierke 1:{scale}. Nastavte MAP_SCALE na jednu z hodnôt: {scales}.</translation></message>
<message><source>decree 357/2013 Sb., annex points 13 to 15</source>
<translation>vyhláška č. 357/2013 Sb., body 13 až 15 prílohy</translation></message>
<message><source>decree 461/2009 Z. z., as worded in 2018</source>
<translation>vyhláška č. 461/2009 Z. z. v znení z roku 2018</translation></message>
<message><source>Ratiborský, Geodezie 20 (2002), section 2.8 and table 7.1; for old records only</source>
<translation>Ratiborský, Geodezie 20 (2002), časť 2.8 a tabuľka 7.1; len pre staré operáty</translation></message>
<message><source>There is no series “{name}”. Choose one of: {names}.</source>
<translation>Klad listov „{name}“ neexistuje. Vyberte jeden z týchto: {names}.</translation></message>
<message><source>“{name}” names several sheets: {names}. Rename the file.</source>
<translation>„{name}“ označuje niekoľko listov: {names}. Premenujte súbor.</translation></message>
<message><source>Names look like Praha 7-1, 12-24-16, 0510-D-11, 740-1080, M-33-65-D-b or V.S.XII-13-13.</source>
<translation>Označenia majú tvar Praha 7-1, 12-24-16, 0510-D-11, 740-1080, M-33-65-D-b alebo V.S.XII-13-13.</translation></message>
<message><source>It is not a name of the family {family}.</source>
<translation>Nejde o označenie zo skupiny kladov {family}.</translation></message>
<message><source>“{name}” names no sheet. {why}</source>
<translation>„{name}“ neoznačuje žiadny list. {why}</translation></message>
<message><source>“{name}” fits several series: {names}. Set SERIES.</source>
<translation>„{name}“ vyhovuje viacerým kladom: {names}. Nastavte SERIES.</translation></message>
<message><source>“{name}” is a sheet of {found}, not of {series}. Change or clear SERIES.</source>
<translation>„{name}“ je list kladu {found}, nie {series}. Zmeňte alebo vymažte SERIES.</translation></message>
<message><source>The corner {number} of the polygon has no valid coordinates. Mend it, or leave it out.</source>
<translation>Vrchol {number} polygónu nemá platné súradnice. Opravte ho alebo vynechajte.</translation></message>
<message><source>That takes {count} sheets of {series}, and the limit is {limit}. Narrow the area (EXTENT or COVER), or choose a smaller scale.</source>
<translation>Počet listov kladu {series} by bol {count}, pričom limit je {limit}. Zmenšite územie (EXTENT alebo COVER) alebo zvoľte menšiu mierku.</translation></message>
<message><source>“{part}” is not a Roman numeral.</source>
<translation>„{part}“ nie je rímske číslo.</translation></message>
<message><source>Its {what} is {part}, but must be {low} to {high}.</source>
<translation>Údaj „{what}“ je {part}, ale musí byť {low} až {high}.</translation></message>
<message><source>sheet number at 1:{scale}</source>
<translation>číslo listu v mierke 1:{scale}</translation></message>
<message><source>It has too many quarters: “{part}” goes past 1:{scale}.</source>
<translation>Priveľa delení na štvrtiny: „{part}“ ide za mierku 1:{scale}.</translation></message>
<message><source>Its quarter at 1:{scale} is {part}, but must be {low} to {high}.</source>
<translation>Štvrtina v mierke 1:{scale} je {part}, ale musí byť {low} až {high}.</translation></message>
<message><source>Its band is {part}, but must be L, M or N.</source>
<translation>Pás je {part}, ale musí byť L, M alebo N.</translation></message>
<message><source>zone</source>
<translation>zóna</translation></message>
<message><source>“{part}” is not a division of {sheet}.</source>
<translation>„{part}“ nie je časť listu {sheet}.</translation></message>
<message><source>{series} does not divide the sheet {sheet}.</source>
<translation>Klad {series} nedelí list {sheet}.</translation></message>
<message><source>column</source>
<translation>stĺpec</translation></message>
<message><source>row</source>
<translation>vrstva</translation></message>
<message><source>block row</source>
<translation>vrstva bloku</translation></message>
<message><source>block column</source>
<translation>stĺpec bloku</translation></message>
<message><source>Several blocks are called {block}. Write one of their numbers instead: {numbers}.</source>
<translation>Názov {block} má viacero blokov. Napíšte namiesto neho jedno z ich čísel: {numbers}.</translation></message>
<message><source>The block {block} is not known. The nearest known names are: {names}. Write the block's number instead, or download all names with “Import SM sheet names” (krovak:importsheetnames).</source>
<translation>Blok {block} nie je známy. Najbližšie známe názvy sú: {names}. Napíšte namiesto neho číslo bloku, alebo stiahnite všetky názvy nástrojom „Importovať názvy listov SM“ (krovak:importsheetnames).</translation></message>
<message><source>Block {number} was {old} and is now {new}. Both names are still read.</source>
<translation>Blok {number} mal názov {old} a teraz má názov {new}. Naďalej sa rozpoznajú oba.</translation></message>
<message><source>Names that now belong to several blocks: {names}. If that is a mistake, import the right names.</source>
<translation>Názvy, ktoré teraz patria viacerým blokom: {names}. Ak ide o omyl, importujte správne názvy.</translation></message>
<message><source>The sheet names in {path} are damaged, or come from a newer plugin ({cause}). Update the plugin, or move the file away and import the index again.</source>
<translation>Názvy listov v súbore {path} sú poškodené alebo pochádzajú z novšej verzie zásuvného modulu ({cause}). Aktualizujte modul alebo súbor presuňte inam a importujte klad znova.</translation></message>
<message><source>Block {number} has several names: {names}.</source>
<translation>Blok {number} má viacero názvov: {names}.</translation></message>
<message><source>This is not a sound SM index, so nothing was stored.</source>
<translation>Toto nie je správny klad listov SM, preto sa nič neuložilo.</translation></message>
<message><source>Its outline is not that of an SM 1:5000 or 1:50000 sheet.</source>
<translation>Obrys nezodpovedá listu SM 1:5000 ani 1:50000.</translation></message>
<message><source>“{name}” does not fit the sheet at its place, {sheet}.</source>
<translation>„{name}“ nezodpovedá listu na tomto mieste, ktorým je {sheet}.</translation></message>
<message><source>Its pages repeat, or do not end.</source>
<translation>Jej stránky sa opakujú, alebo nekončia.</translation></message>
<message><source>It answered with a web page and no data, as it does under load.</source>
<translation>Odpovedala webovou stránkou bez údajov, ako to robí pri preťažení.</translation></message>
<message><source>It reported the error “{cause}”.</source>
<translation>Ohlásila chybu „{cause}“.</translation></message>
<message><source>Its reply is cut short or damaged.</source>
<translation>Jej odpoveď je useknutá alebo poškodená.</translation></message>
<message><source>Its reply has no sheets with the field {field}.</source>
<translation>Jej odpoveď neobsahuje listy s poľom {field}.</translation></message>
<message><source>Its section is {part}, but must be a to d, then e to i.</source>
<translation>Sekcia je {part}, ale musí byť a až d a potom e až i.</translation></message>
<message><source>row within the section</source>
<translation>vrstva v rámci sekcie</translation></message>
<message><source>column within the section</source>
<translation>stĺpec v rámci sekcie</translation></message>
<message><source>Its {axis} is {km:.10g} km, but corners at 1:{scale} are multiples of {step:g} km from {low:.10g} to {high:g}.</source>
<translation>Súradnica {axis} je {km:.10g} km, ale rohy v mierke 1:{scale} sú násobkami {step:g} km od {low:.10g} do {high:g}.</translation></message>
<message><source>Not used: {record}</source>
<translation>Nepoužité: {record}</translation></message>
<message><source>A target height of 0 is suspect: {sights}.</source>
<translation>Výška cieľa 0 je podozrivá: {sights}.</translation></message>
<message><source>No height comes from these sights.</source>
<translation>Z týchto zámer sa výšky neurčujú.</translation></message>
<message><source>A target height over {metres:g} m is suspect. A value may be missing on the lines {lines}.</source>
<translation>Výška cieľa nad {metres:g} m je podozrivá. Na riadkoch {lines} možno chýba hodnota.</translation></message>
<message><source>No height comes from the lines {lines}, which have no target height.</source>
<translation>Z riadkov {lines} sa výška neurčí, pretože nemajú výšku cieľa.</translation></message>
<message><source>Short numbers in the book were taken for full ones of the known points: {pairs}</source>
<translation>Skrátené čísla v zápisníku sa priradili k úplným číslam daných bodov: {pairs}</translation></message>
<message><source>The book gives the station on line {line} no number, so it is called {name}. A known point has that name too, and was taken for it. If that is another point, give the station its own number.</source>
<translation>Stanovisko na riadku {line} nemá v zápisníku číslo, a preto sa volá {name}. Rovnako sa volá aj známy bod, ktorý sa zaň považuje. Ak ide o iný bod, dajte stanovisku vlastné číslo.</translation></message>
<message><source>ORIENTATIONS names points that {origin} does not sight: {numbers}. Check them.</source>
<translation>ORIENTATIONS uvádza body, na ktoré {origin} nemá zámeru: {numbers}. Skontrolujte ich.</translation></message>
<message><source>An area needs three points or more, each once.</source>
<translation>Výmera vyžaduje aspoň tri body, každý len raz.</translation></message>
<message><source>The sides {first} and {second} cross. Give the points in their order.</source>
<translation>Strany {first} a {second} sa križujú. Zadajte body v poradí po obvode.</translation></message>
<message><source>The coordinates are rounded to centimetres, as in the cadastre.</source>
<translation>Súradnice sú zaokrúhlené na centimetre ako v katastri.</translation></message>
<message><source>Start of the line</source>
<translation>Začiatočný bod priamky</translation></message>
<message><source>End of the line</source>
<translation>Koncový bod priamky</translation></message>
<message><source>Angle (gon)</source>
<translation>Uhol (gon)</translation></message>
<message><source>Bearing and distance</source>
<translation>Smerník a dĺžka</translation></message>
<message><source>From the point</source>
<translation>Z bodu</translation></message>
<message><source>To the point</source>
<translation>Na bod</translation></message>
<message><source>Polar point</source>
<translation>Rajón (polárny bod)</translation></message>
<message><source>Direction to it (gon)</source>
<translation>Smer na orientáciu (gon)</translation></message>
<message><source>Orthogonal method</source>
<translation>Ortogonálna metóda</translation></message>
<message><source>Taped length (m)</source>
<translation>Meraná dĺžka priamky (m)</translation></message>
<message><source>Offset, + to the right (m)</source>
<translation>Kolmica, vpravo + (m)</translation></message>
<message><source>Intersection from distances</source>
<translation>Pretínanie z dĺžok</translation></message>
<message><source>First point</source>
<translation>Prvý bod</translation></message>
<message><source>Second point</source>
<translation>Druhý bod</translation></message>
<message><source>Side of the new point</source>
<translation>Strana nového bodu</translation></message>
<message><source>Intersection from directions</source>
<translation>Pretínanie zo smerov</translation></message>
<message><source>First station</source>
<translation>Prvé stanovisko</translation></message>
<message><source>Second station</source>
<translation>Druhé stanovisko</translation></message>
<message><source>Intersection of two lines</source>
<translation>Priesečník dvoch priamok</translation></message>
<message><source>First line from</source>
<translation>Prvá priamka z bodu</translation></message>
<message><source>First line to</source>
<translation>Prvá priamka na bod</translation></message>
<message><source>Second line from</source>
<translation>Druhá priamka z bodu</translation></message>
<message><source>Second line to</source>
<translation>Druhá priamka na bod</translation></message>
<message><source>Foot of a perpendicular</source>
<translation>Päta kolmice</translation></message>
<message><source>Area from coordinates</source>
<translation>Výmera zo súradníc</translation></message>
<message><source>Points in order</source>
<translation>Body po obvode</translation></message>
<message><source>Stake-out elements</source>
<translation>Vytyčovacie prvky</translation></message>
<message><source>Point by its coordinates</source>
<translation>Bod zadaný súradnicami</translation></message>
<message><source>The key has no spare point, so nothing checks it. Add an identical point to {names}.</source>
<translation>Kľúč nemá nadbytočný bod, takže ho nič nekontroluje. K bodom {names} pridajte ďalší identický bod.</translation></message>
<message><source>Key</source>
<translation>Kľúč</translation></message>
<message><source>the residuals of its identical points</source>
<translation>odchýlky na identických bodoch</translation></message>
<message><source>The points fit far better mirrored. Y and X are probably swapped in one layer.</source>
<translation>Body si oveľa lepšie zodpovedajú zrkadlovo. V jednej vrstve sú pravdepodobne zamenené Y a X.</translation></message>
<message><source>The key's standard error, {error:.3f} m, is over the {allowed:g} m that the rules allow. Check the points, or set QUALITY to their code.</source>
<translation>Stredná chyba kľúča {error:.3f} m prekračuje {allowed:g} m, ktoré predpis dovoľuje. Skontrolujte body, alebo nastavte QUALITY na ich kód.</translation></message>
<message><source>The others hardly check point {number}: without it, the key moves {metres:.3f} m there. Add an identical point near it.</source>
<translation>Bod {number} ostatné takmer nekontrolujú: bez neho sa tam kľúč posunie o {metres:.3f} m. Pridajte v blízkosti identický bod.</translation></message>
<message><source>The numbers of points {first} and {second} are probably swapped in one layer: exchanged, they give a standard error of {error:.3f} m. Mend them, or set EXCLUDE.</source>
<translation>Čísla bodov {first} a {second} sú v jednej vrstve zrejme zamenené: po ich výmene je stredná chyba {error:.3f} m. Opravte ich, alebo nastavte EXCLUDE.</translation></message>
<message><source>Point {number} is a likely blunder: a key from the others misses it by {miss:.3f} m. Check it, or set EXCLUDE.</source>
<translation>Bod {number} má pravdepodobne hrubú chybu: kľúč z ostatných bodov na ňom dáva odchýlku {miss:.3f} m. Skontrolujte ho alebo nastavte EXCLUDE.</translation></message>
<message><source>The line {names} was not taped to its end, so nothing checks it.</source>
<translation>Priamka {names} nebola domeraná do konca, takže ju nič nekontroluje.</translation></message>
<message><source>A line needs two known points, and these lines name {count}.</source>
<translation>Priamka vyžaduje dva dané body; ich počet v týchto riadkoch: {count}.</translation></message>
<message><source>the measures to {points}</source>
<translation>miery k bodom {points}</translation></message>
<message><source>Line {first} – {second}: length</source>
<translation>Priamka {first} – {second}: dĺžka</translation></message>
<message><source>Point {number}: residual</source>
<translation>Bod {number}: odchýlka</translation></message>
<message><source>Points taped once ({count})</source>
<translation>Body odmerané raz ({count})</translation></message>
<message><source>Construction measures need a new corner, no measure of 0, and a positive first one.</source>
<translation>Konštrukčné miery vyžadujú nový roh, žiadna miera nesmie byť 0 a prvá musí byť kladná.</translation></message>
<message><source>No known point orients these stations, so the instrument's own orientation was taken, which nothing checks: {numbers}</source>
<translation>Tieto stanoviská neorientuje žiadny daný bod, preto bola prevzatá orientácia z prístroja, ktorú nič nekontroluje: {numbers}</translation></message>
<message><source>Lines of {origin} that sight their own station, or have neither a direction nor a horizontal distance, are not used: {lines}</source>
<translation>Riadky v {origin}, ktoré cielia na vlastné stanovisko alebo nemajú smer ani vodorovnú dĺžku, nie sú použité: {lines}</translation></message>
<message><source>One station has the same number for places over {metres:g} m apart. The later ones are points of their own: {numbers}</source>
<translation>Jedno stanovisko má rovnaké číslo pre miesta vzdialené vyše {metres:g} m. Neskoršie z nich sú samostatné body: {numbers}</translation></message>
<message><source>{name} lists points that are not known, or not in the network: {numbers}. Check them.</source>
<translation>{name} uvádza body, ktoré nie sú dané alebo nie sú v sieti: {numbers}. Skontrolujte ich.</translation></message>
<message><source>These are spellings of one number, but were adjusted as different points: {numbers}. Write each number in one way.</source>
<translation>Toto sú rôzne zápisy toho istého čísla, boli však vyrovnané ako rôzne body: {numbers}. Píšte každé číslo jedným spôsobom.</translation></message>
<message><source>These numbers may mean one point, but were adjusted as different ones: {numbers}. If they do, write them alike, or use a job with the cadastral area and the survey record.</source>
<translation>Tieto čísla môžu označovať ten istý bod, boli však vyrovnané ako rôzne body: {numbers}. Ak je to tak, píšte ich rovnako, alebo použite zákazku s katastrálnym územím a číslom ZPMZ.</translation></message>
<message><source>Closures, shared out: {angle} gon and {metres:.3f} m.</source>
<translation>Rozdelené uzávery: {angle} gon a {metres:.3f} m.</translation></message>
<message><source>The traverse never comes back across the prolonged line. Carry it further, or check its angles.</source>
<translation>Ťah predĺženú priamku už nikde nepretína. Predĺžte ho alebo skontrolujte jeho uhly.</translation></message>
<message><source>Points without a spare measure, which nothing checks: {names}</source>
<translation>Body bez nadbytočnej miery, ktoré nič nekontroluje: {names}</translation></message>
<message><source>Free stations without a spare observation, which nothing checks: {names}</source>
<translation>Voľné stanoviská bez nadbytočného merania, teda bez kontroly: {names}</translation></message>
<message><source>Stations with one orientation, where the decree asks for two: {names}. Nothing checks their direction.</source>
<translation>Stanoviská s jedinou orientáciou, kde vyhláška žiada dve: {names}. Ich smer nič nekontroluje.</translation></message>
<message><source>Stations with one orientation: {names}. Nothing checks their direction.</source>
<translation>Stanoviská s jedinou orientáciou: {names}. Ich smer nič nekontroluje.</translation></message>
<message><source>Stations oriented by the azimuth that was keyed into the instrument, which nothing checks: {names}</source>
<translation>Stanoviská orientované smerníkom zadaným do prístroja, ktorý nič nekontroluje: {names}</translation></message>
<message><source>nothing, as it is constructed and not measured</source>
<translation>žiadna, bod je zostrojený, nie odmeraný</translation></message>
<message><source>the distance to {point} alone</source>
<translation>len dĺžka na bod {point}</translation></message>
<message><source>its sights to {points}</source>
<translation>zámery na body {points}</translation></message>
<message><source>the distance between {points} alone, which would not show their numbers swapped</source>
<translation>len vzdialenosť bodov {points}, ktorá by zámenu ich čísel neodhalila</translation></message>
<message><source>Numbers with .1, .2 and so on were taken as repeated pointings to: {numbers}</source>
<translation>Čísla s .1, .2 a tak ďalej boli vzaté ako opakované zámery na body: {numbers}</translation></message>
<message><source>Line {line}: {number} does not agree with the other pointings to {base}, so it is a point of its own.</source>
<translation>Riadok {line}: {number} nesúhlasí s ostatnými zámerami na {base}, je to teda samostatný bod.</translation></message>
<message><source>Line {line}: {number} is no pointing to {base}, but agrees with {other}. It was not used; check its number.</source>
<translation>Riadok {line}: {number} nie je zámera na {base}, ale súhlasí s {other}. Nebola použitá; skontrolujte jej číslo.</translation></message>
<message><source>Some points are over 1000 m from the station. Check the station and its CRS.</source>
<translation>Niektoré body sú viac ako 1000 m od stanoviska. Skontrolujte stanovisko a jeho CRS.</translation></message>
<message><source>Station {station}, repeated sights to {target}: direction</source>
<translation>Stanovisko {station}, opakované zámery na {target}: smer</translation></message>
<message><source>Station {station}, repeated sights to {target}: height</source>
<translation>Stanovisko {station}, opakované zámery na {target}: výška</translation></message>
<message><source>A tolerance must be positive. It is in metres, such as 0.02.</source>
<translation>Tolerancia musí byť kladná. Zadáva sa v metroch, napríklad 0,02.</translation></message>
<message><source>Further points over a tolerance: {numbers}</source>
<translation>Ďalšie body mimo tolerancie: {numbers}</translation></message>
<message><source>A tolerance of {limit:g} m is large. Check that it was not meant in millimetres.</source>
<translation>Tolerancia {limit:g} m je veľká. Overte, či nebola myslená v milimetroch.</translation></message>
<message><source>All compared points are within the tolerance in position: {count}.</source>
<translation>Všetky porovnané body vyhovujú polohovej tolerancii: {count}.</translation></message>
<message><source>All compared points are within the tolerances in position and in height: {count}.</source>
<translation>Všetky porovnané body vyhovujú polohovej aj výškovej tolerancii: {count}.</translation></message>
<message><source>Point {number} is {value} m from its designed position. The tolerance is {limit} m.</source>
<translation>Bod {number} leží {value} m od projektovanej polohy. Tolerancia je {limit} m.</translation></message>
<message><source>Point {number} is {value} m too high. The tolerance is {limit} m.</source>
<translation>Bod {number} je o {value} m vyššie, ako má byť. Tolerancia je {limit} m.</translation></message>
<message><source>Point {number} is {value} m too low. The tolerance is {limit} m.</source>
<translation>Bod {number} je o {value} m nižšie, ako má byť. Tolerancia je {limit} m.</translation></message>
<message><source>These points have no measured height, so they cannot pass: {numbers}</source>
<translation>Tieto body nemajú zameranú výšku, a preto nemôžu vyhovieť: {numbers}</translation></message>
<message><source>These points have no height in the design, so they cannot pass. To judge only positions, clear HEIGHT_TOLERANCE: {numbers}</source>
<translation>Tieto body nemajú výšku v projekte, a preto nemôžu vyhovieť. Ak chcete posúdiť len polohu, vymažte HEIGHT_TOLERANCE: {numbers}</translation></message>
<message><source>Heights were not judged, as HEIGHT_TOLERANCE is not set. They differ most at the point {number}, by {value} m.</source>
<translation>Výšky neboli posúdené, pretože nie je zadaná HEIGHT_TOLERANCE. Najviac sa líšia pri bode {number}, o {value} m.</translation></message>
<message><source>Design points without a measured point, not judged: {numbers}</source>
<translation>Projektované body bez zameraného bodu, neposúdené: {numbers}</translation></message>
<message><source>Measured points without a design point, not judged: {numbers}</source>
<translation>Zamerané body bez projektovaného bodu, neposúdené: {numbers}</translation></message>
<message><source>These points were measured more than once, and each measurement is judged: {numbers}</source>
<translation>Tieto body boli zamerané viackrát a posudzuje sa každé zameranie: {numbers}</translation></message>
<message><source>The design has two different points for each of these numbers, so they were not judged: {numbers}</source>
<translation>Projekt má pod každým z týchto čísel dva rôzne body, preto neboli posúdené: {numbers}</translation></message>
<message><source>These measured points lie near two design points, so they were not judged. Match them by number: {numbers}</source>
<translation>Tieto zamerané body ležia blízko dvoch projektovaných, preto neboli posúdené. Priraďte ich podľa čísla: {numbers}</translation></message>
<message><source>Both design points and measured points are left over. Some may have been staked more than {radius:g} m off. Raise RADIUS, or select only the points to compare.</source>
<translation>Zostali projektované aj zamerané body. Niektoré mohli byť vytýčené ďalej ako {radius:g} m od projektu. Zväčšite RADIUS, alebo vyberte len body na porovnanie.</translation></message>
<message><source>Side {first} – {second}: height there and back</source>
<translation>Strana {first} – {second}: prevýšenie tam a späť</translation></message>
<message><source>further sights to it</source>
<translation>ďalšie zámery na tento bod</translation></message>
<message><source>None of its orientations has coordinates. Add one, or compute a traverse.</source>
<translation>Žiadna z orientácií nemá súradnice. Doplňte niektorú alebo vypočítajte polygónový ťah.</translation></message>
<message><source>Station {station} (line {line}) cannot be solved. {reason} Its targets: {targets}</source>
<translation>Stanovisko {station} (riadok {line}) nemožno vypočítať. {reason} Jeho ciele: {targets}</translation></message>
<message><source>Neither it nor its orientations have coordinates. Check their numbers.</source>
<translation>Stanovisko ani jeho orientácie nemajú súradnice. Skontrolujte ich čísla.</translation></message>
<message><source>Station {name} cannot be solved.</source>
<translation>Stanovisko {name} nemožno vypočítať.</translation></message>
<message><source>Points not computed, for want of a direction, a horizontal distance or a second sight that crosses the first: {numbers}</source>
<translation>Nevypočítané body, ktorým chýba smer, vodorovná dĺžka alebo druhá zámera pretínajúca prvú: {numbers}</translation></message>
<message><source>Point {number}: direction from {station}</source>
<translation>Bod {number}: smer zo stanoviska {station}</translation></message>
<message><source>Station {name}: the other orientations agree, but not with {points}.</source>
<translation>Stanovisko {name}: ostatné orientácie súhlasia medzi sebou, ale nie s bodmi {points}.</translation></message>
<message><source>It was computed without these. Check them.</source>
<translation>Bolo vypočítané bez nich. Skontrolujte ich.</translation></message>
<message><source>To orient without these, set ORIENTATIONS.</source>
<translation>Ak chcete orientovať bez nich, nastavte ORIENTATIONS.</translation></message>
<message><source>All known points seen from these stations served as orientations: {names}. If some were measured only as checks, name the others in ORIENTATIONS.</source>
<translation>Na týchto stanoviskách slúžili ako orientácie všetky zamerané známe body: {names}. Ak boli niektoré merané len na kontrolu, uveďte ostatné v ORIENTATIONS.</translation></message>
<message><source>Free stations whose standard error is over the {allowed:g} m that the rules allow: {names}. Check their sights and known points.</source>
<translation>Voľné stanoviská, ktorých stredná chyba prekračuje {allowed:g} m, ktoré predpis dovoľuje: {names}. Skontrolujte ich zámery a známe body.</translation></message>
<message><source>Free stations that move this far if one observation is left out: {names}. The others hardly check it; measure to another known point.</source>
<translation>Voľné stanoviská, ktoré sa o toľko posunú po vynechaní jediného merania: {names}. Ostatné ho takmer nekontrolujú; zamerajte ďalší známy bod.</translation></message>
<message><source>Free stations of poor geometry, such as near the danger circle: {names}</source>
<translation>Voľné stanoviská s nevhodnou konfiguráciou, napríklad blízko nebezpečnej kružnice: {names}</translation></message>
<message><source>An instrument height of 0 is suspect: {names}.</source>
<translation>Nulová výška prístroja je podozrivá: {names}.</translation></message>
<message><source>Station {name}: the heights of its orientations disagree with it (see dH). Check the instrument and target heights.</source>
<translation>Stanovisko {name}: výšky orientácií s ním nesúhlasia (pozri dH). Skontrolujte výšky prístroja a cieľov.</translation></message>
<message><source>Orientations without coordinates were computed as new points. Check their numbers: {numbers}</source>
<translation>Orientácie bez súradníc sa vypočítali ako nové body. Skontrolujte ich čísla: {numbers}</translation></message>
<message><source>Its sights to {points} fit no place. Check their numbers.</source>
<translation>Zámerám na body {points} nevyhovuje žiadna poloha. Skontrolujte čísla bodov.</translation></message>
<message><source>It lies on or near the danger circle through {points}, where directions fix no place. Measure a distance or another point.</source>
<translation>Leží na nebezpečnej kružnici cez body {points} alebo blízko nej, kde smery polohu neurčujú. Odmerajte dĺžku alebo ďalší bod.</translation></message>
<message><source>It needs two known points with distances, or three with directions, and has {count}.</source>
<translation>Potrebné sú dva dané body s dĺžkami alebo tri so smermi; k dispozícii: {count}.</translation></message>
<message><source>One distance leaves two places for it, or none. Measure the other distance.</source>
<translation>Jedna dĺžka dáva dve riešenia alebo žiadne. Odmerajte aj druhú dĺžku.</translation></message>
<message><source>Point {number} from {station}: against the given one</source>
<translation>Bod {number} zo stanoviska {station}: voči danému bodu</translation></message>
<message><source>Point {number}: repeated determination</source>
<translation>Bod {number}: opakované určenie</translation></message>
<message><source>Polar points measured once ({count})</source>
<translation>Polárne body merané raz ({count})</translation></message>
<message><source>Polar points measured more than once ({count})</source>
<translation>Polárne body merané viackrát ({count})</translation></message>
<message><source>repeated determinations</source>
<translation>opakované určenia</translation></message>
<message><source>Point {number}: its heights differ by {metres:.3f} m.</source>
<translation>Bod {number}: výšky sa líšia o {metres:.3f} m.</translation></message>
<message><source>Numbers whose determinations lie over {metres:g} m apart. They are not averaged, and each is in the output: {numbers}</source>
<translation>Čísla, ktorých určenia sú od seba viac ako {metres:g} m. Nepriemerujú sa a vo výstupe je každé určenie: {numbers}</translation></message>
<message><source>The determinations of this number lie over {metres:g} m apart.</source>
<translation>Určenia tohto čísla sú od seba viac ako {metres:g} m.</translation></message>
<message><source>Station {station}, orientation {target}: direction</source>
<translation>Stanovisko {station}, orientácia {target}: smer</translation></message>
<message><source>Station {station}, orientation {target}: distance</source>
<translation>Stanovisko {station}, orientácia {target}: dĺžka</translation></message>
<message><source>Points that the book stores twice; the latest coordinates were used: {numbers}</source>
<translation>Body uložené v zápisníku dvakrát; použité boli posledné súradnice: {numbers}</translation></message>
<message><source>No known points were given, so the stations and points stored in the instrument are taken as known.</source>
<translation>Neboli zadané dané body, preto sa za dané považujú stanoviská a body uložené v prístroji.</translation></message>
<message><source>Point {number}: repeated angle</source>
<translation>Bod {number}: opakovane meraný uhol</translation></message>
<message><source>The book has no distance between {first} and {second}. Check ROUTE.</source>
<translation>V zápisníku nie je dĺžka medzi bodmi {first} a {second}. Skontrolujte ROUTE.</translation></message>
<message><source>Side {first} – {second}: there and back</source>
<translation>Strana {first} – {second}: tam a späť</translation></message>
<message><source>The station {station} has no orientation, which this traverse needs. Add one to the known points.</source>
<translation>Stanovisko {station} nemá orientáciu, ktorú tento ťah vyžaduje. Doplňte ju medzi dané body.</translation></message>
<message><source>connected, with no orientation</source>
<translation>pripojený, bez orientácie</translation></message>
<message><source>connected, with one orientation</source>
<translation>pripojený, jednostranne orientovaný</translation></message>
<message><source>connected, with two orientations</source>
<translation>pripojený, obojstranne orientovaný</translation></message>
<message><source>closed</source>
<translation>uzavretý</translation></message>
<message><source>open</source>
<translation>voľný</translation></message>
<message><source>ROUTE must name two points or more, each once; a closed one ends as it starts.</source>
<translation>ROUTE musí obsahovať aspoň dva body, každý raz; uzavretý ťah sa končí začiatočným bodom.</translation></message>
<message><source>The traverse starts on {number}, which is not in {origin}. Set ROUTE to start on a known point.</source>
<translation>Ťah sa začína na bode {number}, ktorý nie je v {origin}. Nastavte ROUTE tak, aby sa začínal na danom bode.</translation></message>
<message><source>The point {number} within the traverse is a known one. End the traverse there and start another.</source>
<translation>Bod {number} vnútri ťahu je daný. Ukončite na ňom ťah a začnite ďalší.</translation></message>
<message><source>No set-up on {station} has directions to both {back} and {fore}. Check ROUTE.</source>
<translation>Žiadne postavenie prístroja na bode {station} nemá smery na oba body {back} a {fore}. Skontrolujte ROUTE.</translation></message>
<message><source>Nothing checks an open traverse. Measure on to a known point: {names}</source>
<translation>Voľný ťah nič nekontroluje. Domerajte ho na známy bod: {names}</translation></message>
<message><source>Nothing checks the one orientation of the closed traverse {names}: an error in it turns the whole traverse. Measure to a second known point.</source>
<translation>Jedinú orientáciu uzavretého ťahu {names} nič nekontroluje: chyba v nej stočí celý ťah. Zamerajte druhý známy bod.</translation></message>
<message><source>Traverse: angular closure</source>
<translation>Polygónový ťah: uhlový uzáver</translation></message>
<message><source>Traverse: position closure</source>
<translation>Polygónový ťah: polohový uzáver</translation></message>
<message><source>Traverse: height closure</source>
<translation>Polygónový ťah: výškový uzáver</translation></message>
<message><source>Traverse: length</source>
<translation>Polygónový ťah: dĺžka</translation></message>
<message><source>Without an orientation, the closure does not check {parts}: a blunder there would not show. Measure them twice, or orient an end.</source>
<translation>Bez orientácie uzáver nekontroluje {parts}: hrubá chyba by sa tam neprejavila. Odmerajte ich dvakrát, alebo orientujte jeden koniec.</translation></message>
<message><source>An open traverse may have two bends at most ({decree}).</source>
<translation>Voľný polygónový ťah môže byť najviac dvakrát lomený ({decree}).</translation></message>
<message><source>The open traverse has more than two bends. That is this program's own guard and no legal limit, but an error grows with each bend.</source>
<translation>Voľný polygónový ťah má viac ako dva lomy. Ide o vlastnú kontrolnú hranicu programu, nie o hranicu danú predpisom, ale chyba s každým lomom rastie.</translation></message>
<message><source>repeated measures alone</source>
<translation>len opakované merania</translation></message>
<message><source>the closures of angles and position</source>
<translation>uhlový a polohový uzáver</translation></message>
<message><source>position closure</source>
<translation>polohový uzáver</translation></message>
<message><source>the side {first} – {second}</source>
<translation>stranu {first} – {second}</translation></message>
<message><source>the angle at {number}</source>
<translation>uhol na bode {number}</translation></message>
<message><source>CELL_SIZE must be at least 0.001 m.</source>
<translation>CELL_SIZE musí byť aspoň 0,001 m.</translation></message>
<message><source>The raster would have over 400 million cells. Make CELL_SIZE larger.</source>
<translation>Raster by mal vyše 400 miliónov buniek. Zväčšite CELL_SIZE.</translation></message>
<message><source>INTERVAL must be at least 0.001 m.</source>
<translation>INTERVAL musí byť aspoň 0,001 m.</translation></message>
<message><source>The heights run from {low} to {high} m, which gives too many contours. Make INTERVAL larger, or mend a wrong height.</source>
<translation>Výšky siahajú od {low} do {high} m, čo dáva priveľa vrstevníc. Zväčšite INTERVAL, alebo opravte chybnú výšku.</translation></message>
<message><source>That takes {count} cross-sections, and the limit is {limit}. Widen INTERVAL.</source>
<translation>Počet priečnych rezov by bol {count} a limit je {limit}. Zväčšite INTERVAL.</translation></message>
<message><source>That takes over {limit} points. Widen INTERVAL, or take a part of the axis.</source>
<translation>Bodov by bolo viac než {limit}. Zväčšite INTERVAL alebo spracujte len časť osi.</translation></message>
<message><source>Axis {name}: there is no model at these chainages, so the profile has gaps: {ranges}</source>
<translation>Os {name}: v týchto staničeniach chýba model, takže je profil prerušený: {ranges}</translation></message>
<message><source>Axis {name}: the model covers only a part of the cross-sections at these chainages: {chainages}</source>
<translation>Os {name}: priečne rezy v týchto staničeniach pokrýva model len sčasti: {chainages}</translation></message>
<message><source>Axis {name}: the cross-sections at these chainages lie outside the model, and are not drawn: {chainages}</source>
<translation>Os {name}: priečne rezy v týchto staničeniach ležia mimo modelu a nekreslia sa: {chainages}</translation></message>
<message><source>The drawing would have over {limit} sheets. Choose a smaller scale or a larger PAPER_SIZE, or widen INTERVAL.</source>
<translation>Výkres by mal viac než {limit} listov. Zvoľte menšiu mierku alebo väčší PAPER_SIZE, prípadne zväčšite INTERVAL.</translation></message>
<message><source>Sheet</source>
<translation>Hárok</translation></message>
<message><source>Long profile of the axis {name}</source>
<translation>Pozdĺžny profil osi {name}</translation></message>
<message><source>Datum (m)</source>
<translation>Porovn. rovina</translation></message>
<message><source>Chainage (km)</source>
<translation>Staničenie (km)</translation></message>
<message><source>Hectometres</source>
<translation>Hektometre</translation></message>
<message><source>Cross-sections</source>
<translation>Priečne rezy</translation></message>
<message><source>Straights and curves</source>
<translation>Smerové pomery</translation></message>
<message><source>Ground heights (m)</source>
<translation>Kóty terénu (m)</translation></message>
<message><source>datum {height}</source>
<translation>porovn. rovina {height}</translation></message>
<message><source>straight {length}</source>
<translation>priama {length}</translation></message>
<message><source>Cross-sections of the axis {name}</source>
<translation>Priečne rezy osi {name}</translation></message>
<message><source>Distance from the axis (m)</source>
<translation>Vzdialenosť od osi (m)</translation></message>
<message><source>Section {number}, km {chainage}</source>
<translation>PR {number}, km {chainage}</translation></message>
<message><source>Lines lie almost on each other near {place}, and cannot be parted. Keep only one of them there.</source>
<translation>Blízko miesta {place} ležia línie takmer na sebe a nedajú sa oddeliť. Ponechajte tam len jednu z nich.</translation></message>
<message><source>These breaklines reach outside the model: {names}</source>
<translation>Tieto terénne hrany zasahujú mimo modelu: {names}</translation></message>
<message><source>Points outside the model ({count}): {names}</source>
<translation>Body mimo modelu ({count}): {names}</translation></message>
<message><source>A model needs at least three points with heights at different places, and there are {count}. Heights are read from Z or from the field h.</source>
<translation>Model potrebuje aspoň tri body s výškou na rôznych miestach; ich počet je {count}. Výšky sa čítajú zo Z alebo z poľa h.</translation></message>
<message><source>The input is over 1000 km across, and reaches to {place}. Check the coordinates there, and the CRS of each layer.</source>
<translation>Vstup má rozsah vyše 1000 km a siaha až k miestu {place}. Skontrolujte tamojšie súradnice a súradnicový systém každej vrstvy.</translation></message>
<message><source>All the points lie on one line, so they make no triangle. Add points beside it.</source>
<translation>Všetky body ležia na jednej priamke, takže netvoria žiadny trojuholník. Pridajte body mimo nej.</translation></message>
<message><source>The boundary has no measured ground in it. Check it and its CRS.</source>
<translation>Vnútri hranice nie je žiadny zameraný terén. Skontrolujte ju aj jej súradnicový systém.</translation></message>
<message><source>{area} m² within the boundary lie beyond the outermost points, and have no triangles. To cover them, give the boundary's corners heights.</source>
<translation>{area} m² vnútri hranice leží za krajnými bodmi a nemá trojuholníky. Ak ich chcete pokryť, dajte vrcholom hranice výšky.</translation></message>
<message><source>MAX_SIDE is so short that no triangle is left. Make it longer.</source>
<translation>Hodnota MAX_SIDE je taká malá, že nezostal žiadny trojuholník. Zväčšite ju.</translation></message>
<message><source>The rim has sides up to {longest} m long, across ground that was not measured, and contours there may be false. Set MAX_SIDE to about {advised} m, or give a BOUNDARY.</source>
<translation>Okraj modelu má strany dlhé až {longest} m, ktoré vedú cez nezameraný terén, a vrstevnice tam môžu byť chybné. Nastavte MAX_SIDE asi na {advised} m, alebo zadajte BOUNDARY.</translation></message>
<message><source>{point} lies on the breakline {line} at {place}. Its height {kept} m is used, where the line has {other} m. Check both.</source>
<translation>{point} leží na terénnej hrane {line} v mieste {place}. Použije sa jeho výška {kept} m, kým hrana tam má {other} m. Skontrolujte oboje.</translation></message>
<message><source>{first} and {second} are under a millimetre apart at {place}, with the heights {low} m and {high} m. Both are used. Check them.</source>
<translation>{first} a {second} sú v mieste {place} od seba menej ako milimeter a majú výšky {low} m a {high} m. Použijú sa oba. Skontrolujte ich.</translation></message>
<message><source>a crossing of lines</source>
<translation>priesečník línií</translation></message>
<message><source>Further such places: {count}.</source>
<translation>Ďalšie také miesta: {count}.</translation></message>
<message><source>The height 0 is taken as no height in these lines: {names}</source>
<translation>Pri týchto líniách sa výška 0 považuje za chýbajúcu: {names}</translation></message>
<message><source>Two heights at one place ({place}): {first} has {kept} m and {second} has {other} m. The first is used. For a vertical step, move one of them a centimetre aside.</source>
<translation>Dve výšky na jednom mieste ({place}): {first} má {kept} m a {second} má {other} m. Použije sa prvá. Ak ide o zvislý stupeň, posuňte jeden z nich o centimeter nabok.</translation></message>
<message><source>These breaklines have vertices with no height and no point under them. They take heights from along the line, or else from the ground around: {names}</source>
<translation>Tieto terénne hrany majú vrcholy bez výšky, pod ktorými nie je žiadny bod. Výšky sa im určia pozdĺž hrany, prípadne z okolitého terénu: {names}</translation></message>
<message><source>The breaklines {first} and {second} cross at {place}, with the heights {low} m and {high} m. The mean is used. Check both lines.</source>
<translation>Terénne hrany {first} a {second} sa križujú v mieste {place} s výškami {low} m a {high} m. Použije sa priemer. Skontrolujte obe hrany.</translation></message>
<message><source>{point} stands out from its neighbours by {rise} m, with its height of {h} m. Check the height of the target, and whether it is a point of the ground.</source>
<translation>{point} svojou výškou {h} m vybočuje z okolitých bodov o {rise} m. Skontrolujte výšku cieľa a či ide o bod terénu.</translation></message>
<message><source>Both states cover the whole area.</source>
<translation>Oba stavy pokrývajú celú plochu.</translation></message>
<message><source>{area} m² of {whole} m² are not covered by both states, and have no volume.</source>
<translation>Plocha {area} m² z celkových {whole} m² nie je pokrytá oboma stavmi a do kubatúry sa nepočíta.</translation></message>
<message><source>The new state is missing on {area} m².</source>
<translation>Nový stav chýba na {area} m².</translation></message>
<message><source>The old state is missing on {area} m².</source>
<translation>Pôvodný stav chýba na {area} m².</translation></message>
<message><source>This concerns the areas {names}.</source>
<translation>Týka sa to plôch {names}.</translation></message>
<message><source>east {east}, north {north}</source>
<translation>východ {east}, sever {north}</translation></message>
<message><source>{found:.1f} %, of which at least {required:.0f} % is required</source>
<translation>{found:.1f} %, požaduje sa aspoň {required:.0f} %</translation></message>
<message><source>Rules</source>
<translation>Predpis</translation></message>
<message><source>Values tested</source>
<translation>Testované hodnoty</translation></message>
<message><source>Within half the limit</source>
<translation>Do polovice krajnej odchýlky</translation></message>
<message><source>Sample error s_xy, and its limit (m)</source>
<translation>Výberová stredná chyba s_xy a jej krajná hodnota (m)</translation></message>
<message><source>Area limit</source>
<translation>Krajná odchýlka výmery</translation></message>
<message><source>From coordinates in the plane; whole m², a half rounds up.</source>
<translation>Zo súradníc v rovine zobrazenia; na celé m², polovica sa zaokrúhľuje nahor.</translation></message>
<message><source>Parcels</source>
<translation>Parcely</translation></message>
<message><source>Sum of the areas</source>
<translation>Súčet výmer</translation></message>
<message><source>Exact (m²)</source>
<translation>Výmera zo súradníc (m²)</translation></message>
<message><source>Area (m²)</source>
<translation>Výmera (m²)</translation></message>
<message><source>Std. error (m²)</source>
<translation>Str. chyba (m²)</translation></message>
<message><source>Registered (m²)</source>
<translation>Doterajšia výmera (m²)</translation></message>
<message><source>Balance the parts of a divided parcel</source>
<translation>Vyrovnať diely rozdelenej parcely</translation></message>
<message><source>Gives the parts of a divided parcel whole square metres that add up to its registered area. The misclosure is shared in proportion to the areas, but not to parts with the area code 2.
A misclosure over the legal limit is refused.</source>
<translation>Určí dielom rozdelenej parcely výmery v celých štvorcových metroch tak, aby ich súčet dal doterajšiu výmeru. Odchýlka sa rozdelí úmerne výmerám, nie však na diely s kódom určenia výmery 2.
Odchýlku väčšiu ako predpísaná krajná odchýlka nástroj odmietne.</translation></message>
<message><source>Parts</source>
<translation>Diely</translation></message>
<message><source>Polygons in any CRS.</source>
<translation>Polygóny v ľubovoľnom CRS.</translation></message>
<message><source>Registered area of the parcel (m²)</source>
<translation>Doterajšia výmera parcely (m²)</translation></message>
<message><source>When all parts belong to one parcel.</source>
<translation>Ak všetky diely patria k jednej parcele.</translation></message>
<message><source>Original parcel field</source>
<translation>Pole s pôvodnou parcelou</translation></message>
<message><source>Tells the parts of several parcels apart.</source>
<translation>Rozlišuje diely viacerých parciel.</translation></message>
<message><source>Registered area field</source>
<translation>Pole s doterajšou výmerou</translation></message>
<message><source>The area of the original parcel, on each part.</source>
<translation>Výmera pôvodnej parcely, uvedená pri každom diele.</translation></message>
<message><source>Area code field</source>
<translation>Pole s kódom určenia výmery</translation></message>
<message><source>A part with the code 2 keeps its area.</source>
<translation>Diel s kódom 2 si výmeru ponechá.</translation></message>
<message><source>Group field</source>
<translation>Pole výpočtovej skupiny</translation></message>
<message><source>Adjoining original parcels of one owner share a value, and a misclosure.</source>
<translation>Susediace pôvodné parcely jedného vlastníka majú rovnakú hodnotu a spoločnú odchýlku.</translation></message>
<message><source>New parcel field</source>
<translation>Pole novej parcely</translation></message>
<message><source>The parts of a new parcel with the area code 2 are first balanced to it.</source>
<translation>Diely novej parcely s kódom určenia výmery 2 sa najprv vyrovnajú na jej výmeru.</translation></message>
<message><source>Original area code field</source>
<translation>Pole s pôvodným kódom určenia výmery</translation></message>
<message><source>The area code of the original parcel. Without it, 0.</source>
<translation>Kód určenia výmery pôvodnej parcely. Ak nie je zadané, 0.</translation></message>
<message><source>The report joins its protocol.</source>
<translation>Výpočet sa pripojí k jej protokolu.</translation></message>
<message><source>Balanced parts</source>
<translation>Vyrovnané diely</translation></message>
<message><source>The same features in the same order.</source>
<translation>Tie isté prvky v rovnakom poradí.</translation></message>
<message><source>Protocol of balanced areas</source>
<translation>Protokol o vyrovnaní výmer</translation></message>
<message><source>Misclosure (m²)</source>
<translation>Odchýlka (m²)</translation></message>
<message><source>Part</source>
<translation>Diel</translation></message>
<message><source>Share (m²)</source>
<translation>Oprava (m²)</translation></message>
<message><source>Balanced (m²)</source>
<translation>Vyrovnaná (m²)</translation></message>
<message><source>Accuracy test of check distances</source>
<translation>Test presnosti kontrolných mier</translation></message>
<message><source>Compares taped distances with those from the coordinates, and judges each difference and the whole set by the cadastre's rules. Write one distance a line: two point numbers and the horizontal distance in metres.
The taped distance is reduced into the plane before it is compared.</source>
<translation>Porovná dĺžky merané pásmom s dĺžkami zo súradníc a posúdi každý rozdiel aj celý súbor podľa katastrálnych predpisov. Do každého riadka napíšte jednu mieru: dve čísla bodov a vodorovnú dĺžku v metroch.
Meraná dĺžka sa pred porovnaním redukuje do roviny zobrazenia.</translation></message>
<message><source>Its field “quality” gives the codes.</source>
<translation>Kódy sa berú z poľa „quality“.</translation></message>
<message><source>Check distances</source>
<translation>Kontrolné miery</translation></message>
<message><source>One a line: 1 2 12.34</source>
<translation>Jedna na riadok: 1 2 12,34</translation></message>
<message><source>Residuals</source>
<translation>Odchýlky</translation></message>
<message><source>A line for each distance, with computed minus measured.</source>
<translation>Línia pre každú dĺžku s rozdielom vypočítaná mínus meraná.</translation></message>
<message><source>Taped (m)</source>
<translation>Meraná (m)</translation></message>
<message><source>The distances were read from column {column}.</source>
<translation>Dĺžky boli načítané zo stĺpca {column}.</translation></message>
<message><source>point, point, distance</source>
<translation>bod, bod, dĺžka</translation></message>
<message><source>It joins a point to itself. Check the numbers.</source>
<translation>Riadok spája bod so sebou samým. Skontrolujte čísla.</translation></message>
<message><source>Not tested: {fault}</source>
<translation>Netestované: {fault}</translation></message>
<message><source>Accuracy test of coordinates</source>
<translation>Test presnosti súradníc</translation></message>
<message><source>Matches two determinations of the same points by number, and judges each difference and the whole set by the cadastre's rules. Use it to check a survey by an independent one, or against the points on record.
Numbers that have no match, or stand for two places, are listed.</source>
<translation>Spáruje podľa čísel dve určenia tých istých bodov a posúdi každý rozdiel aj celý súbor podľa katastrálnych predpisov. Slúži na kontrolu merania nezávislým meraním alebo porovnaním s evidovanými bodmi.
Čísla, ktoré nemajú dvojicu alebo označujú dve miesta, sa vypíšu.</translation></message>
<message><source>First determination</source>
<translation>Prvé určenie</translation></message>
<message><source>Second determination</source>
<translation>Druhé určenie</translation></message>
<message><source>Numbered points in any CRS.</source>
<translation>Očíslované body v ľubovoľnom CRS.</translation></message>
<message><source>The first are existing points</source>
<translation>Prvé určenie sú doterajšie body</translation></message>
<message><source>Tests against the record (identical points), not two equal determinations.</source>
<translation>Testuje sa voči evidovanému stavu (identické body), nie dve rovnocenné určenia.</translation></message>
<message><source>The first points, with second minus first.</source>
<translation>Body prvého určenia s rozdielom druhé mínus prvé.</translation></message>
<message><source>The two layers have no point number in common. Check the number fields.</source>
<translation>Vrstvy nemajú žiadne spoločné číslo bodu. Skontrolujte polia s číslami.</translation></message>
<message><source>against existing points</source>
<translation>voči doterajším bodom</translation></message>
<message><source>two equal determinations</source>
<translation>dve rovnocenné určenia</translation></message>
<message><source>Layers</source>
<translation>Vrstvy</translation></message>
<message><source>Tested error (m)</source>
<translation>Testovaná chyba (m)</translation></message>
<message><source>Legal parcel areas</source>
<translation>Výmery parciel podľa vyhlášky</translation></message>
<message><source>Computes each parcel's area in the Křovák plane, with exact arcs, and rounds it as the decree does. Use it in place of $area, which is ellipsoidal and 4 m² too large on a hectare in Prague.
With a registered area, the difference is judged against the legal limit. A self-crossing or empty polygon gets no area, and a reason.</source>
<translation>Vypočíta výmeru každej parcely v rovine Křovákovho zobrazenia, s presnými oblúkmi, a zaokrúhli ju podľa vyhlášky. Použite ho namiesto funkcie $area, ktorá počíta na elipsoide a v Prahe dáva o 4 m² na hektár viac.
Ak je zadaná doterajšia výmera, rozdiel sa porovná s predpísanou krajnou odchýlkou. Pri polygóne, ktorý pretína sám seba alebo je prázdny, sa namiesto výmery uvedie dôvod.</translation></message>
<message><source>For parcels digitised from a shrunk paper map that was not fitted to its frame.</source>
<translation>Pre parcely digitalizované z papierovej mapy so zrážkou, ktorá nebola transformovaná na rám listu.</translation></message>
<message><source>The area in the register, in m², as a number or as text. Without it, a field “registered” serves.</source>
<translation>Doterajšia výmera v m², ako číslo alebo text. Ak nie je zadané, použije sa pole „registered“.</translation></message>
<message><source>Add the area on the ground</source>
<translation>Pridať výmeru v teréne</translation></message>
<message><source>The horizontal area at the assumed height, without the projection's scale.</source>
<translation>Vodorovná plocha v predpokladanej výške, bez skreslenia zobrazenia.</translation></message>
<message><source>Assumed height (m, Bpv)</source>
<translation>Predpokladaná výška (m, Bpv)</translation></message>
<message><source>Of the area on the ground: 100 m change a hectare by 0.3 m².</source>
<translation>Pre výmeru v teréne: 100 m zmení hektár o 0,3 m².</translation></message>
<message><source>Add hectares and the old units</source>
<translation>Pridať hektáre a staré jednotky</translation></message>
<message><source>Hectares, jitro, korec, měřice and square fathoms.</source>
<translation>Hektáre, jutrá, korce, merice a štvorcové siahy.</translation></message>
<message><source>Paper shrinkage, west-east (%)</source>
<translation>Zrážka papiera, západ – východ (%)</translation></message>
<message><source>Paper shrinkage, north-south (%)</source>
<translation>Zrážka papiera, sever – juh (%)</translation></message>
<message><source>Areas</source>
<translation>Výmery</translation></message>
<message><source>Parcels over the limit</source>
<translation>Parcely nad krajnou odchýlkou</translation></message>
<message><source>Protocol of parcel areas</source>
<translation>Protokol o výpočte výmer parciel</translation></message>
<message><source>Paper shrinkage</source>
<translation>Zrážka papiera</translation></message>
<message><source>Registered areas: the field “{name}”</source>
<translation>Evidované výmery: pole „{name}“</translation></message>
<message><source>Parcel number field</source>
<translation>Pole s parcelným číslom</translation></message>
<message><source>Names the parcels in the report. Without it, a field “parcel” or the feature's id.</source>
<translation>Označuje parcely v protokole. Ak nie je zadané, použije sa pole „parcel“ alebo id prvku.</translation></message>
<message><source>feature {id}</source>
<translation>prvok {id}</translation></message>
<message><source>Paper shrinkage is in per cent, and at most {limit}.</source>
<translation>Zrážka papiera sa zadáva v percentách a môže byť najviac {limit}.</translation></message>
<message><source>Parcels from point numbers</source>
<translation>Parcely z čísel bodov</translation></message>
<message><source>Joins numbered points into parcels and computes their legal areas, with a protocol. Write one parcel a line, such as “123/4: 1 2 5 4”.
“10..14” counts from 10 to 14, “2 (7) 5” is an arc from 2 through 7 to 5, and a bar starts a hole. A parcel with an unknown point is kept, with a reason.</source>
<translation>Pospája očíslované body do parciel a vypočíta ich výmery podľa vyhlášky, s protokolom. Do každého riadka napíšte jednu parcelu, napríklad „123/4: 1 2 5 4“.
„10..14“ znamená body 10 až 14, „2 (7) 5“ je oblúk z bodu 2 cez 7 do 5 a zvislou čiarou sa začína otvor. Parcela s neznámym bodom sa ponechá s uvedením dôvodu.</translation></message>
<message><source>One a line: 123/4: 1 2 5 4</source>
<translation>Jedna na riadok: 123/4: 1 2 5 4</translation></message>
<message><source>One polygon for each line, with its area.</source>
<translation>Pre každý riadok jeden polygón s výmerou.</translation></message>
<message><source>Coordinate system</source>
<translation>Súradnicový systém</translation></message>
<message><source>Parcels that stand more than once: {names}</source>
<translation>Parcely uvedené viackrát: {names}</translation></message>
<message><source>To the next (m)</source>
<translation>K ďalšiemu (m)</translation></message>
<message><source>The parcels.</source>
<translation>Parcely.</translation></message>
<message><source>Check a change file (VFK)</source>
<translation>Kontrola návrhu zmeny (VFK)</translation></message>
<message><source>Applies the change file of a geometric plan, from any program, to the export from which it was made. Shows on the map what the cadastral office is known or likely to refuse, and gives the parcels as they will be.
Passing is no promise of acceptance. The office's full list of checks is not published, and nobody has tried this check against a cadastral office.</source>
<translation>Premietne návrh zmeny ku geometrickému plánu z ľubovoľného programu do exportu, z ktorého vznikol. Ukáže v mape, čo český katastrálny úrad určite alebo pravdepodobne odmietne, a vráti parcely v novom stave.
Úspešná kontrola nezaručuje prijatie. Úplný zoznam kontrol úradu nie je zverejnený a túto kontrolu zatiaľ nikto neporovnal s importom na katastrálnom úrade.</translation></message>
<message><source>Change file</source>
<translation>Návrh zmeny</translation></message>
<message><source>A .vfk, or a ZIP with one.</source>
<translation>Súbor .vfk alebo ZIP, ktorý ho obsahuje.</translation></message>
<message><source>The office's export</source>
<translation>Export z katastra</translation></message>
<message><source>The .vfk or ZIP from which the change file was made.</source>
<translation>Súbor .vfk alebo ZIP, z ktorého návrh zmeny vznikol.</translation></message>
<message><source>Second file</source>
<translation>Druhý súbor</translation></message>
<message><source>The other file, where the map and the register came apart.</source>
<translation>Druhý zo súborov, ak mapa a popisné informácie prišli zvlášť.</translation></message>
<message><source>Findings</source>
<translation>Zistenia</translation></message>
<message><source>A point for each error and warning.</source>
<translation>Bod pre každú chybu a varovanie.</translation></message>
<message><source>Parcels after the change</source>
<translation>Parcely po zmene</translation></message>
<message><source>Those that the change touches.</source>
<translation>Tie, ktorých sa zmena dotýka.</translation></message>
<message><source>Errors</source>
<translation>Chyby</translation></message>
<message><source>Warnings</source>
<translation>Varovania</translation></message>
<message><source>Check of a change file</source>
<translation>Kontrola návrhu zmeny</translation></message>
<message><source>Passing is no promise of acceptance. The office's full list of checks is not published, and nobody has tried this check against a cadastral office.</source>
<translation>Úspešná kontrola nezaručuje prijatie. Úplný zoznam kontrol úradu nie je zverejnený a túto kontrolu zatiaľ nikto neporovnal s importom na katastrálnom úrade.</translation></message>
<message><source>Total</source>
<translation>Spolu</translation></message>
<message><source>Area before (m²)</source>
<translation>Doterajšia výmera (m²)</translation></message>
<message><source>Area after (m²)</source>
<translation>Nová výmera (m²)</translation></message>
<message><source>Neighbours</source>
<translation>Susedné parcely</translation></message>
<message><source>New and changed parcels</source>
<translation>Nové a zmenené parcely</translation></message>
<message><source>Cut off a given area</source>
<translation>Oddelenie danej výmery</translation></message>
<message><source>Finds the straight line that cuts a given area off a parcel, parallel to a line or through a point. The parcel may be concave, and have holes and arcs.
The line's ends are rounded to centimetres, and the areas are those that remain after that. Give the line to “Geometric plan”.</source>
<translation>Nájde priamku, ktorá od parcely oddelí danú výmeru, rovnobežne s líniou alebo daným bodom. Parcela môže byť nekonvexná a mať otvory aj oblúky.
Koncové body sa zaokrúhlia na centimetre a výmery platia po tomto zaokrúhlení. Líniu potom zadajte do nástroja „Geometrický plán“.</translation></message>
<message><source>Select one, or each is divided.</source>
<translation>Vyberte jednu, inak sa rozdelí každá.</translation></message>
<message><source>Area to cut off (m²)</source>
<translation>Oddeľovaná výmera (m²)</translation></message>
<message><source>From coordinates, in the plane.</source>
<translation>Zo súradníc, v rovine zobrazenia.</translation></message>
<message><source>Parallel to a line</source>
<translation>Rovnobežne s líniou</translation></message>
<message><source>One straight line. The area is cut off at the end that is nearer to it.</source>
<translation>Jedna priama línia. Výmera sa oddelí na tom konci parcely, ktorý je k nej bližšie.</translation></message>
<message><source>Through a point</source>
<translation>Daným bodom</translation></message>
<message><source>On, in or outside the parcel.</source>
<translation>Na hranici parcely, vnútri alebo mimo nej.</translation></message>
<message><source>There are usually two. 2 cuts the area off on the other side.</source>
<translation>Zvyčajne sú dve. Riešenie 2 oddelí výmeru na druhej strane.</translation></message>
<message><source>Cut off one piece</source>
<translation>Oddeliť v jednom kuse</translation></message>
<message><source>The line does not go on through the other arms of a concave parcel.</source>
<translation>Priamka nepokračuje ďalšími ramenami nekonvexnej parcely.</translation></message>
<message><source>Dividing line</source>
<translation>Deliaca línia</translation></message>
<message><source>A feature for each stretch inside the parcel.</source>
<translation>Jeden prvok pre každý úsek vnútri parcely.</translation></message>
<message><source>Protocol of a cut-off area</source>
<translation>Protokol o oddelení výmery</translation></message>
<message><source>{layer} must hold one straight line. Select one, or draw it with two points.</source>
<translation>{layer} musí obsahovať jednu priamu líniu. Jednu vyberte alebo ju nakreslite dvoma bodmi.</translation></message>
<message><source>It has several parts. Run “Multipart to singleparts”.</source>
<translation>Má viacero častí. Spustite „Multipart to singleparts“.</translation></message>
<message><source>SOLUTION can be at most {count} here.</source>
<translation>SOLUTION tu môže byť najviac {count}.</translation></message>
<message><source>Solution {number} of {count}. With the ends in centimetres, {cut:.2f} m² are cut off ({difference:+.2f} m² against the given area), and {left:.2f} m² remain.</source>
<translation>Riešenie {number} z {count}. S koncovými bodmi v centimetroch sa oddelí {cut:.2f} m² ({difference:+.2f} m² oproti danej výmere) a zostáva {left:.2f} m².</translation></message>
<message><source>Geometric plan</source>
<translation>Geometrický plán</translation></message>
<message><source>Makes a Czech geometric plan from the office's export: a division, a merger, a moved or refined boundary, a building or an easement. It gives the new parcels with their numbers and areas, the change file and the papers.
Numbers and letters are a proposal: change them and run it again.</source>
<translation>Vyhotoví český geometrický plán z exportu katastrálneho úradu: rozdelenie, zlúčenie, zmenu alebo spresnenie hranice, budovu či vecné bremeno. Výsledkom sú nové parcely s číslami a výmerami, návrh zmeny a tlačivá.
Čísla a písmená sú len návrh: zmeňte ich a spustite nástroj znova.</translation></message>
<message><source>Automatic: a closed outline is one parcel, a bay in a common boundary passes to the neighbour, any other piece is a new parcel, and without lines the parcels merge.</source>
<translation>Automaticky: uzavretý obvod je jedna parcela, výbežok na spoločnej hranici prejde k susedovi, každá iná časť je nová parcela a bez línií sa parcely zlúčia.</translation></message>
<message><source>A line for each: 12/3 = st. 127 renumbers, 12/3 = 15 joins to the parcel 15, a = 12/4 makes a part a parcel, and 12/3 = 12/3, 14, 17 sets the land's kind and use.</source>
<translation>Každá zmena na riadok: 12/3 = st. 127 prečísluje, 12/3 = 15 zlúči do parcely 15, a = 12/4 urobí z dielu parcelu a 12/3 = 12/3, 14, 17 nastaví druh a spôsob využívania pozemku.</translation></message>
<message><source>A line for each new parcel with a building: its type and use, as in st. 127 = č.p., rod.dům, or their codes, as in st. 127 = 1, 7.</source>
<translation>Riadok pre každú novú parcelu so stavbou: jej typ a spôsob využitia, napr. st. 127 = č.p., rod.dům, alebo ich kódy, napr. st. 127 = 1, 7.</translation></message>
<message><source>Of the new points. 3 stands for 0.14 m.</source>
<translation>Nových bodov. 3 zodpovedá 0,14 m.</translation></message>
<message><source>The numbered points of this survey record. Without them, those of the job.</source>
<translation>Číslované body tohto ZPMZ. Ak ich nezadáte, použijú sa body zákazky.</translation></message>
<message><source>Lines by point numbers</source>
<translation>Čiary podľa čísel bodov</translation></message>
<message><source>A line for each, such as 156-1272 1 2. Write the middle of an arc in brackets. Before a colon may stand building, wall, outbuilding, inner, removed or easement.</source>
<translation>Každú čiaru na jeden riadok, napríklad 156-1272 1 2. Bod na oblúku píšte do zátvorky. Pred dvojbodkou môže stáť budova, zeď, vedlejší, vnitřní, zrušit alebo bremeno.</translation></message>
<message><source>Number of the plan</source>
<translation>Číslo plánu</translation></message>
<message><source>Such as 154-25/2018. Its survey record numbers the points and names the files.</source>
<translation>Napríklad 154-25/2018. Podľa čísla záznamu merania sa číslujú body a pomenujú súbory.</translation></message>
<message><source>New boundaries</source>
<translation>Nové hranice</translation></message>
<message><source>Lines that end on a boundary, or closed outlines. None for a merger.</source>
<translation>Línie končiace na hranici alebo uzavreté obvody. Pri zlúčení žiadne.</translation></message>
<message><source>Soil units</source>
<translation>Plochy BPEJ</translation></message>
<message><source>With their BPEJ codes.</source>
<translation>S kódmi bonitovaných pôdno-ekologických jednotiek.</translation></message>
<message><source>The VFK or ZIP that the office gave for this job. The change file needs it.</source>
<translation>VFK alebo ZIP, ktorý úrad vydal k tejto zákazke. Bez neho sa nedá vyhotoviť návrh zmeny.</translation></message>
<message><source>Old parcels</source>
<translation>Doterajšie parcely</translation></message>
<message><source>As imported from VFK: the whole layer, or a selection. An export needs none.</source>
<translation>Ako boli načítané z VFK: celá vrstva, alebo výber. S exportom nie sú potrebné.</translation></message>
<message><source>Kind of change</source>
<translation>Druh zmeny</translation></message>
<message><source>Changed numbers and letters</source>
<translation>Zmenené čísla a písmená</translation></message>
<message><source>The other file, where the export came as two.</source>
<translation>Druhý súbor, ak export prišiel v dvoch.</translation></message>
<message><source>Types of buildings</source>
<translation>Typy stavieb</translation></message>
<message><source>Edited parts</source>
<translation>Upravené diely</translation></message>
<message><source>The parts of an earlier run with your numbers and letters, or points in them.</source>
<translation>Diely zo skoršieho výpočtu s vašimi číslami a písmenami alebo body vnútri nich.</translation></message>
<message><source>First number of a new point</source>
<translation>Prvé číslo nového bodu</translation></message>
<message><source>Numbers that the record has already are passed over.</source>
<translation>Čísla, ktoré už záznam merania obsahuje, sa preskočia.</translation></message>
<message><source>For the heading, such as DKM.</source>
<translation>Do záhlavia, napríklad DKM.</translation></message>
<message><source>Parcels that merge</source>
<translation>Zlučované parcely</translation></message>
<message><source>A line for each group of parcels, such as 12/1 12/2.</source>
<translation>Každú skupinu parciel na jeden riadok, napríklad 12/1 12/2.</translation></message>
<message><source>Refined corners</source>
<translation>Spresnené lomové body</translation></message>
<message><source>A line for each: the old corner, = and the new point, as in 675-442 = 1.</source>
<translation>Každý na jeden riadok: doterajší lomový bod, = a nový bod, napríklad 675-442 = 1.</translation></message>
<message><source>Their outlines, or lines or points with a width.</source>
<translation>Ich obvody, alebo línie či body so šírkou.</translation></message>
<message><source>Width of the easement to each side (m)</source>
<translation>Šírka bremena na každú stranu (m)</translation></message>
<message><source>The distance from its line or its point.</source>
<translation>Vzdialenosť od jeho línie alebo bodu.</translation></message>
<message><source>Measured lengths</source>
<translation>Omerné miery</translation></message>
<message><source>A line for each: two points, = and the metres, as in 1 2 = 12.34.</source>
<translation>Každú na jeden riadok: dva body, = a dĺžka v metroch, napríklad 1 2 = 12,34.</translation></message>
<message><source>Identical points</source>
<translation>Identické body</translation></message>
<message><source>A line for each: the point of the map, = and the measured one, as in 675-442 = 4001.</source>
<translation>Každý na svoj riadok: bod mapy, = a zameraný bod, napr. 675-442 = 4001.</translation></message>
<message><source>Points on an old boundary</source>
<translation>Body na doterajšej hranici</translation></message>
<message><source>Further measured points to put into an old boundary. A number with a minus stays where it was measured.</source>
<translation>Ďalšie merané body, ktoré sa majú vyrovnať do doterajšej hranice. Bod s mínusom pred číslom zostane tam, kde bol zameraný.</translation></message>
<message><source>Points marked for good</source>
<translation>Trvalo označené body</translation></message>
<message><source>They get a boundary stone in the map, and keep the quality code 3.</source>
<translation>V mape dostanú značku hraničného znaku a ponechajú si kód kvality 3.</translation></message>
<message><source>The sketch and all tables as HTML or PDF, or the tables as XLSX.</source>
<translation>Grafické znázornenie a všetky výkazy ako HTML alebo PDF, alebo výkazy ako XLSX.</translation></message>
<message><source>Folder for the papers</source>
<translation>Priečinok pre tlačové výstupy</translation></message>
<message><source>New parcels</source>
<translation>Nové parcely</translation></message>
<message><source>Those that change, in S-JTSK.</source>
<translation>Tie, ktoré sa menia, v S-JTSK.</translation></message>
<message><source>Each overlap of an old and a new parcel.</source>
<translation>Každý prienik doterajšej a novej parcely.</translation></message>
<message><source>Points of the plan</source>
<translation>Body plánu</translation></message>
<message><source>New, adjoining and cancelled corners.</source>
<translation>Nové, nadväzujúce a rušené lomové body.</translation></message>
<message><source>Burdened parts</source>
<translation>Zaťažené časti</translation></message>
<message><source>What each easement takes of each parcel.</source>
<translation>Časť každej parcely, ktorú vecné bremeno zasahuje.</translation></message>
<message><source>The proposed change for the office's import. It needs the export.</source>
<translation>Návrh zmeny na import na katastrálnom úrade. Vyžaduje export.</translation></message>
<message><source>The plan, its survey record and a workbook, named by the decree.</source>
<translation>Plán, jeho ZPMZ a zošit, pomenované podľa vyhlášky.</translation></message>
<message><source>All areas are within their limits</source>
<translation>Všetky výmery vyhovujú krajným odchýlkam</translation></message>
<message><source>New total less the old (m²)</source>
<translation>Rozdiel nového a doterajšieho stavu (m²)</translation></message>
<message><source>Set EXPORT to the file from the cadastral office, or set PARCELS.</source>
<translation>Do EXPORT zadajte súbor od katastrálneho úradu, alebo vyplňte PARCELS.</translation></message>
<message><source>The export is in S-JTSK, and the job is in {system}. Use a job in S-JTSK.</source>
<translation>Export je v S-JTSK, ale zákazka v systéme {system}. Použite zákazku v S-JTSK.</translation></message>
<message><source>The geometry is empty or missing.</source>
<translation>Geometria je prázdna alebo chýba.</translation></message>
<message><source>{layer} has no easement, or none is selected.</source>
<translation>Vrstva {layer} neobsahuje žiadne vecné bremeno, alebo žiadne nie je vybrané.</translation></message>
<message><source>{layer} has no field “{field}”. Add it.</source>
<translation>{layer} nemá pole „{field}“. Pridajte ho.</translation></message>
<message><source>These files were in the folder already. They stay as they are and join the ZIP, so check that they still fit the plan: {names}</source>
<translation>Tieto súbory už v priečinku boli. Zostávajú bez zmeny a pridajú sa do ZIP, preto skontrolujte, či plánu stále zodpovedajú: {names}</translation></message>
<message><source>The folder has another plan of this record. Its change files join the ZIP, but the record's PDF files now describe only the plan {letter}.</source>
<translation>V priečinku je ďalší plán toho istého ZPMZ. Jeho návrh zmeny sa pridá do ZIP, ale súbory PDF záznamu teraz opisujú len plán {letter}.</translation></message>
<message><source>These files of this record are from before, and are no part of what was written now. Remove those that no longer hold: {names}</source>
<translation>Tieto súbory tohto ZPMZ sú staršie a nepatria k tomu, čo sa zapísalo teraz. Odstráňte tie, ktoré už neplatia: {names}</translation></message>
<message><source>These files are over 2 MB, which ČÚZK's web service may refuse: {names}</source>
<translation>Tieto súbory majú vyše 2 MB a webová služba ČÚZK ich môže odmietnuť: {names}</translation></message>
<message><source>DETAILS give title sheets to parcels that the plan does not touch: {numbers}</source>
<translation>DETAILS uvádza listy vlastníctva pri parcelách, ktorých sa plán netýka: {numbers}</translation></message>
<message><source>These details are empty on the papers: {keys}. Give them in DETAILS.</source>
<translation>Tieto údaje zostali v dokumentácii prázdne: {keys}. Uveďte ich v DETAILS.</translation></message>
<message><source>The title sheets of these parcels are not known: {numbers}. Give them in DETAILS, as in title_sheets = {number}: 1097.</source>
<translation>Pri týchto parcelách nie je známy list vlastníctva: {numbers}. Uveďte ho v DETAILS, napríklad title_sheets = {number}: 1097.</translation></message>
<message><source>The survey record shows steps of the job whose points or books have changed since: {steps}. Use “Recompute all”, and write the papers again.</source>
<translation>ZPMZ uvádza kroky zákazky, ktorých body alebo zápisníky sa medzitým zmenili: {steps}. Použite „Prepočítať všetko“ a dokumentáciu zapíšte znova.</translation></message>
<message><source>Some words of the job's steps {steps} could not be put into Czech for the survey record, such as “{text}”. If they are not your own, switch QGIS to Czech and compute those steps again.</source>
<translation>Niektoré slová krokov zákazky {steps} sa pre ZPMZ nepodarilo previesť do češtiny, napríklad „{text}“. Ak nie sú vaše vlastné, prepnite QGIS do češtiny a tieto kroky vypočítajte znova.</translation></message>
<message><source>The file names have zeros for the cadastral area or the survey record. Fill the field “cadastre”, and set RECORD.</source>
<translation>Názvy súborov majú namiesto katastrálneho územia alebo záznamu merania nuly. Vyplňte pole „cadastre“ a zadajte RECORD.</translation></message>
<message><source>The survey record has no field book, since no job with a book or a rover's file was given. Put yours into the folder as {name}, and write the papers again.</source>
<translation>ZPMZ nemá zápisník, pretože nebola zadaná zákazka so zápisníkom ani so súborom roveru. Vložte svoj do priečinka ako {name} a dokumentáciu zapíšte znova.</translation></message>
<message><source>This tool has no Slovak form of a geometric plan, and the job's rules are {rules}. For the new parcels and their areas, use krovak:divideparcel, krovak:parcelsfrompoints and krovak:balanceareas.</source>
<translation>Tento nástroj nemá slovenskú podobu geometrického plánu a zákazka sa riadi predpisom {rules}. Na nové parcely a ich výmery použite krovak:divideparcel, krovak:parcelsfrompoints a krovak:balanceareas.</translation></message>
<message><source>A change file is made from the office's own file. Set EXPORT.</source>
<translation>Návrh zmeny sa vyhotovuje zo súboru od katastrálneho úradu. Vyplňte EXPORT.</translation></message>
<message><source>The new point {number} lies where the point {moved} was before it was changed. If they are meant to be one, snap the line to {moved} and make the plan again.</source>
<translation>Nový bod {number} leží tam, kde bol bod {moved} pred zmenou. Ak má ísť o ten istý bod, prichyťte líniu k bodu {moved} a vyhotovte plán znova.</translation></message>
<message><source>Test of identical points</source>
<translation>Overenie identických bodov</translation></message>
<message><source>Tests the points by which a survey is tied to the cadastral map: each by its quality code, and their distances from each other.
It names every surveyed point outside the circle of § 75(4) of the Czech decree. No point is moved.</source>
<translation>Overí body, ktorými sa meranie pripája na katastrálnu mapu: každý podľa jeho kódu kvality a tiež ich vzájomné vzdialenosti.
Uvedie každý zameraný bod mimo kružnice podľa § 75 ods. 4 českej katastrálnej vyhlášky. Žiadny bod neposúva.</translation></message>
<message><source>Points of the map</source>
<translation>Body mapy</translation></message>
<message><source>In place of the export. Their field “quality” gives the codes.</source>
<translation>Namiesto exportu. Kódy kvality udáva ich pole „quality“.</translation></message>
<message><source>Measured points</source>
<translation>Zamerané body</translation></message>
<message><source>Numbered points in any CRS. Without them, those of the job.</source>
<translation>Očíslované body v ľubovoľnom CRS. Ak nie sú zadané, použijú sa body zákazky.</translation></message>
<message><source>Those that must lie in the circle, as in 1..12. Without it, all measured points apart from auxiliary and control points.</source>
<translation>Tie, ktoré musia ležať v kružnici, napr. 1..12. Inak všetky zamerané body okrem pomocných a bodov bodového poľa.</translation></message>
<message><source>The number of the survey record (ZPMZ).</source>
<translation>Číslo záznamu podrobného merania zmien (ZPMZ).</translation></message>
<message><source>The VFK or ZIP that the office gave. Without it, the one that the job keeps.</source>
<translation>VFK alebo ZIP od katastrálneho úradu. Bez neho sa použije export uložený v zákazke.</translation></message>
<message><source>Surveyed detail points</source>
<translation>Zamerané podrobné body</translation></message>
<message><source>The points of the map, with measured less map.</source>
<translation>Body mapy s rozdielmi meranie mínus mapa.</translation></message>
<message><source>Circle of the identical points</source>
<translation>Kružnica identických bodov</translation></message>
<message><source>The surveyed points must lie within it.</source>
<translation>Zamerané body musia ležať vnútri.</translation></message>
<message><source>Points outside the circle</source>
<translation>Body mimo kružnice</translation></message>
<message><source>Set {name}, or a JOB that holds the points.</source>
<translation>Nastavte {name} alebo JOB s týmito bodmi.</translation></message>
<message><source>Furthest identical points</source>
<translation>Najvzdialenejšie identické body</translation></message>
<message><source>Centre of the circle</source>
<translation>Stred kružnice</translation></message>
<message><source>From the centre (m)</source>
<translation>Od stredu (m)</translation></message>
<message><source>Import cadastral map (VFK, RÚIAN)</source>
<translation>Načítať katastrálnu mapu (VFK, RÚIAN)</translation></message>
<message><source>Reads the Czech cadastre's exchange format: parcels with true arcs, their numbers, registered areas and quality codes; buildings, numbered points, lines and soil units. The free map alone serves too, and so do the parcels of RÚIAN.
Owners are never read, and nothing is written beside the file.</source>
<translation>Načíta výmenný formát českého katastra: parcely so skutočnými oblúkmi, ich čísla, evidované výmery a kódy kvality; budovy, očíslované body, línie a plochy BPEJ. Stačí aj samotná voľne dostupná mapa alebo parcely z RÚIAN.
Údaje o vlastníkoch sa nikdy nečítajú a vedľa súboru sa nič nezapisuje.</translation></message>
<message><source>VFK or RÚIAN file</source>
<translation>Súbor VFK alebo RÚIAN</translation></message>
<message><source>A .vfk, an .xml or .gz, or their ZIP.</source>
<translation>Súbor .vfk, .xml či .gz alebo ich ZIP.</translation></message>
<message><source>One without an outline has a reason.</source>
<translation>Pri parcele bez obvodu je uvedený dôvod.</translation></message>
<message><source>Buildings</source>
<translation>Budovy</translation></message>
<message><source>Those that the register knows.</source>
<translation>Tie, ktoré sú evidované v popisných informáciách.</translation></message>
<message><source>With full numbers and quality codes.</source>
<translation>S úplnými číslami a kódmi kvality.</translation></message>
<message><source>Map lines</source>
<translation>Línie mapy</translation></message>
<message><source>Inner lines, easements and others.</source>
<translation>Vnútorná kresba, vecné bremená a ďalšie.</translation></message>
<message><source>Parcels with an outline</source>
<translation>Parcely s obvodom</translation></message>
<message><source>Cadastral map</source>
<translation>Katastrálna mapa</translation></message>
<message><source>RÚIAN gives parcels alone, without quality codes and area codes.</source>
<translation>RÚIAN poskytuje len parcely, bez kódov kvality a kódov určenia výmery.</translation></message>
<message><source>Parcels with an outline: {count}.</source>
<translation>Parcely s obvodom: {count}.</translation></message>
<message><source>The export is too large for the job to keep. Order a smaller one, or make the plan with krovak:geometricplan.</source>
<translation>Export je príliš veľký, zákazka ho neuchová. Objednajte menší alebo plán vyhotovte nástrojom krovak:geometricplan.</translation></message>
<message><source>Neighbours without a number and an outline: {count}.</source>
<translation>Susedné parcely bez čísla a obvodu: {count}.</translation></message>
<message><source>The map lies at {place}, which is not in S-JTSK. It may be in the system of the old cadastre, and is then drawn in the wrong place.</source>
<translation>Mapa leží v mieste {place}, ktoré nie je v S-JTSK. Môže byť v systéme stabilného katastra, a potom sa zobrazí na nesprávnom mieste.</translation></message>
<message><source>This is the map alone, without registered areas and title sheets.</source>
<translation>Ide o samotnú mapu, bez evidovaných výmer a listov vlastníctva.</translation></message>
<message><source>Buildings and lines with a remark in the field “reason”: {count}. The first: {reason}</source>
<translation>Budovy a línie s poznámkou v poli „Dôvod“: {count}. Prvá: {reason}</translation></message>
<message><source>The soil unit at {place} has the codes {codes}, and so gets none. A line between them is open.</source>
<translation>Plocha BPEJ v mieste {place} má kódy {codes}, a preto nedostane žiadny. Línia medzi nimi nie je uzavretá.</translation></message>
<message><source>This tool has no Slovak limits or forms, and the job's rules are {rules}. Use krovak:stakeout and krovak:comparepoints.</source>
<translation>Tento nástroj nemá slovenské krajné odchýlky ani tlačivá a zákazka má predpis {rules}. Použite krovak:stakeout a krovak:comparepoints.</translation></message>
<message><source>Measured points against those of the map</source>
<translation>Porovnanie zameraných bodov s bodmi mapy</translation></message>
<message><source>Measured (m)</source>
<translation>Meraná (m)</translation></message>
<message><source>Arable land</source>
<translation>Orná pôda</translation></message>
<message><source>Gardens and grassland</source>
<translation>Záhrady a trávne porasty</translation></message>
<message><source>Water</source>
<translation>Vodná plocha</translation></message>
<message><source>Built-up area</source>
<translation>Zastavaná plocha</translation></message>
<message><source>Other land</source>
<translation>Ostatné pozemky</translation></message>
<message><source>Inner line</source>
<translation>Vnútorná kresba</translation></message>
<message><source>Easement</source>
<translation>Vecné bremeno</translation></message>
<message><source>Other line</source>
<translation>Iná línia</translation></message>
<message><source>Quality code 3</source>
<translation>Kód kvality 3</translation></message>
<message><source>Other points</source>
<translation>Ostatné body</translation></message>
<message><source>Old points</source>
<translation>Doterajšie body</translation></message>
<message><source>Cancelled points</source>
<translation>Rušené body</translation></message>
<message><source>{name} has arcs, which its format may cut into chords, and that changes areas. A GeoPackage keeps them.</source>
<translation>{name} obsahuje oblúky, ktoré zvolený formát môže nahradiť tetivami, a tým zmeniť výmery. GeoPackage ich zachová.</translation></message>
<message><source>A vertex has a coordinate that is no number. Mend its boundary.</source>
<translation>Niektorý vrchol má súradnicu, ktorá nie je číslom. Opravte hranicu.</translation></message>
<message><source>{layer} has no parcel, or none is selected.</source>
<translation>{layer} neobsahuje žiadnu parcelu alebo žiadna nie je vybraná.</translation></message>
<message><source>Set out a boundary</source>
<translation>Vytýčenie hranice pozemku</translation></message>
<message><source>Takes corners from the office's export, with all parcels that meet in each, and writes them for the instrument. Run it again with the check measurement, which it tests by the decree's limits.
The papers are the protocol and the sketch of the setting out, and its survey record.</source>
<translation>Prevezme lomové body z exportu katastrálneho úradu, so všetkými parcelami, ktoré sa v nich stýkajú, a zapíše ich pre prístroj. Spustite ho znova s kontrolným meraním, ktoré posúdi podľa krajných odchýlok vyhlášky.
Dokumentáciu tvorí protokol o vytýčení, vytyčovací náčrt a záznam podrobného merania zmien.</translation></message>
<message><source>Old corners, as in 675-442 675-456. A line “parcel: 743/1” gives all corners of a parcel, and “between: 743/1 839” those of a common boundary.</source>
<translation>Doterajšie lomové body, napr. 675-442 675-456. Riadok „parcela: 743/1“ dá všetky body parcely a „medzi: 743/1 839“ body spoločnej hranice.</translation></message>
<message><source>Number of the job</source>
<translation>Číslo zákazky</translation></message>
<message><source>Check measurement</source>
<translation>Kontrolné meranie</translation></message>
<message><source>The marks as you measured them afterwards. Without it, the points of the job.</source>
<translation>Znaky, ako ste ich po vytýčení zamerali. Inak body zákazky.</translation></message>
<message><source>Corners to set out</source>
<translation>Vytyčované body</translation></message>
<message><source>A line for each: two corners, = and the metres, as in 675-442 675-457 = 16.15.</source>
<translation>Každá na svoj riadok: dva lomové body, = a metre, napr. 675-442 675-457 = 16.15.</translation></message>
<message><source>In Czech, such as mezník. A line “675-473 675-469 = kolík” is for some corners.</source>
<translation>Po česky, napr. mezník. Riadok „675-473 675-469 = kolík“ platí pre vybrané body.</translation></message>
<message><source>Client</source>
<translation>Objednávateľ</translation></message>
<message><source>The name and address of whoever ordered the work.</source>
<translation>Meno a adresa toho, kto vytýčenie objednal.</translation></message>
<message><source>Description of the work</source>
<translation>Opis vytyčovacích prác</translation></message>
<message><source>In Czech: the method and the instrument, and why a fence differs from the result.</source>
<translation>Po česky: metóda a prístroj, prípadne prečo sa plot líši od výsledku.</translation></message>
<message><source>Search radius (m)</source>
<translation>Polomer hľadania (m)</translation></message>
<message><source>A measured point with a number of its own belongs to the corner this near. With 0, points are paired only by their numbers.</source>
<translation>Zameraný bod s vlastným číslom patrí k lomovému bodu do tejto vzdialenosti. Pri 0 sa body priraďujú len podľa čísel.</translation></message>
<message><source>Pairs by hand</source>
<translation>Ručne priradené body</translation></message>
<message><source>Stations of the polar method</source>
<translation>Stanoviská polárnej metódy</translation></message>
<message><source>A line for each: the station, its orientation, = and the corners, as in 4001 4002 = 675-442 675-456.</source>
<translation>Každé na svoj riadok: stanovisko, jeho orientácia, = a lomové body, napr. 4001 4002 = 675-442 675-456.</translation></message>
<message><source>Set out from the map's coordinates</source>
<translation>Vytyčovať zo súradníc obrazu</translation></message>
<message><source>Otherwise a corner that has other, surveyed coordinates is set out from those.</source>
<translation>Inak sa bod, ktorý má odlišné súradnice polohy, vytyčuje z nich.</translation></message>
<message><source>Hand in the measured places</source>
<translation>Odovzdať zamerané súradnice polohy</translation></message>
<message><source>A checked corner whose quality code is worse than 3 gets its measured place in the change file. The map stays as it is.</source>
<translation>Overený bod s kódom kvality horším ako 3 dostane v návrhu zmeny zamerané súradnice polohy. Mapa sa nemení.</translation></message>
<message><source>File for the instrument</source>
<translation>Súbor pre prístroj</translation></message>
<message><source>At their places in the map, with their parcels and their checks.</source>
<translation>V súradniciach obrazu, so svojimi parcelami a kontrolami.</translation></message>
<message><source>The corners with short numbers, in the format of its ending.</source>
<translation>Lomové body s krátkymi číslami, vo formáte podľa prípony.</translation></message>
<message><source>The protocol, the sketch and the survey record, named by the decree.</source>
<translation>Protokol, náčrt a ZPMZ, pomenované podľa vyhlášky.</translation></message>
<message><source>The papers need the number of their survey record. Set RECORD, as in 154-25/2018.</source>
<translation>Dokumentácia potrebuje číslo ZPMZ. Zadajte RECORD, napr. 154-25/2018.</translation></message>
<message><source>{name} in this folder was changed or signed, so it is not replaced. Move it away, or choose another folder.</source>
<translation>Súbor {name} v tomto priečinku bol zmenený alebo podpísaný, a preto sa nenahradí. Presuňte ho, alebo zvoľte iný priečinok.</translation></message>
<message><source>The folder has a geometric plan of this record, so only {name} was written. Write the plan's papers again, and it joins their ZIP.</source>
<translation>V priečinku je geometrický plán toho istého ZPMZ, a preto sa zapísal len súbor {name}. Zapíšte dokumentáciu plánu znova a pridá sa do jej ZIPu.</translation></message>
<message><source>No job with a book or a rover's file was given, so the field book has only the check measurement. To hand in your own, put it into the folder as {name}, and write the papers again.</source>
<translation>Nebola zadaná zákazka so zápisníkom alebo súborom z GNSS, takže zápisník obsahuje len kontrolné meranie. Ak chcete odovzdať vlastný, uložte ho do priečinka ako {name} a zapíšte dokumentáciu znova.</translation></message>
<message><source>The protocol must also state the following, so give it or fill it in by hand: {names}</source>
<translation>Protokol musí uvádzať aj tieto údaje, preto ich zadajte, alebo ich doplňte rukou: {names}</translation></message>
<message><source>Set EXPORT to the file from the cadastral office, or a JOB that keeps one.</source>
<translation>Do EXPORT zadajte súbor od katastrálneho úradu, alebo do JOB zákazku, v ktorej je uložený.</translation></message>
<message><source>Draw from codes</source>
<translation>Nakresliť z kódov</translation></message>
<message><source>Draws lines, arcs, circles and symbols from the codes in the notes of points, such as “plot Z” and “plot K” for the start and the end of a fence. Further lines can be typed by their points, as in “plot: 1 2 (7) 5 10..14”.
A bad code never stops the run: it is listed with its point. In a job, the drawing follows the points, and what you edit by hand is kept.
The symbols are not claimed to conform with ČSN 01 3411.</source>
<translation>Kreslí línie, oblúky, kružnice a značky podľa kódov v poznámkach bodov, napríklad „plot Z“ a „plot K“ pre začiatok a koniec plota. Ďalšie línie možno zadať číslami bodov, napríklad „plot: 1 2 (7) 5 10..14“.
Chybný kód beh nezastaví: vypíše sa so svojím bodom. V zákazke kresba sleduje body a vaše ručné úpravy zostávajú.
Zhoda značiek s ČSN 01 3411 nie je zaručená.</translation></message>
<message><source>Lines of the drawing</source>
<translation>Línie kresby</translation></message>
<message><source>Lines with true arcs.</source>
<translation>Línie so skutočnými oblúkmi.</translation></message>
<message><source>Symbols of the drawing</source>
<translation>Značky kresby</translation></message>
<message><source>Symbols and lettered heights.</source>
<translation>Značky a výškové kóty.</translation></message>
<message><source>Hachures of slopes</source>
<translation>Šrafy svahov</translation></message>
<message><source>The strokes between the top and the foot of each slope.</source>
<translation>Šrafy medzi hranou a pätou každého svahu.</translation></message>
<message><source>Numbered points with their codes in the field note. Without them, the job's.</source>
<translation>Číslované body s kódmi v poli note. Bez nich sa použijú body zákazky.</translation></message>
<message><source>Its points are drawn, and it gets the layers and the report.</source>
<translation>Nakreslia sa jej body a uložia sa do nej vrstvy aj protokol.</translation></message>
<message><source>Code table</source>
<translation>Tabuľka kódov</translation></message>
<message><source>A CSV file or Groma's .cod. Without it, the job's last table or the default.</source>
<translation>Súbor CSV alebo .cod z Gromy. Bez neho platí posledná tabuľka zákazky alebo predvolená.</translation></message>
<message><source>Typed lines</source>
<translation>Zadané línie</translation></message>
<message><source>One a line, as in plot: 1 2 (7) 5 10..14. A job adds them to those it has.</source>
<translation>Každá na riadok, napríklad plot: 1 2 (7) 5 10..14. Zákazka ich pridá k doterajším.</translation></message>
<message><source>Scale of the plan, 1 :</source>
<translation>Mierka plánu, 1 :</translation></message>
<message><source>Symbols and hachures are sized for it. Without it, the job's last or 500.</source>
<translation>Určuje veľkosť značiek a šráf. Bez nej platí posledná mierka zákazky alebo 500.</translation></message>
<message><source>Slips in the codes</source>
<translation>Chyby v kódoch</translation></message>
<message><source>Join points by their codes</source>
<translation>Spájať body podľa kódov</translation></message>
<message><source>Untick it if the notes only describe the points, and you type the lines.</source>
<translation>Vypnite, ak poznámky body len opisujú a línie zadávate sami.</translation></message>
<message><source>Marks may be glued to codes</source>
<translation>Príznaky môžu byť pripojené ku kódom</translation></message>
<message><source>Reads PLZ as the code PL with the mark Z, as Groma writes it.</source>
<translation>Číta PLZ ako kód PL s príznakom Z, ako to zapisuje Groma.</translation></message>
<message><source>Only the first code of a note counts</source>
<translation>Platí len prvý kód poznámky</translation></message>
<message><source>The other words are marks or a remark.</source>
<translation>Ostatné slová sú príznaky alebo popis.</translation></message>
<message><source>Heights of soft ground in decimetres</source>
<translation>Výšky nespevneného terénu na decimetre</translation></message>
<message><source>Heights of roads, walls and manholes stay in centimetres.</source>
<translation>Výšky komunikácií, múrov a šácht zostanú na centimetre.</translation></message>
<message><source>Heights without the hundreds</source>
<translation>Výšky bez stoviek metrov</translation></message>
<message><source>Letters 256.15 as 56.15.</source>
<translation>Kótu 256.15 zapíše ako 56.15.</translation></message>
<message><source>Replace the job's typed lines</source>
<translation>Nahradiť zadané línie zákazky</translation></message>
<message><source>The lines typed here take the place of all that were typed before.</source>
<translation>Tu zadané línie nahradia všetky skôr zadané.</translation></message>
<message><source>Discard edits of the job's drawing</source>
<translation>Zahodiť ručné úpravy kresby zákazky</translation></message>
<message><source>What you changed or deleted is drawn anew. Features that you added stay.</source>
<translation>Čo ste zmenili alebo zmazali, sa nakreslí znova. Prvky, ktoré ste pridali, zostanú.</translation></message>
<message><source>Nothing is drawn, since no point has a code in its note and no line is typed.</source>
<translation>Nič nie je nakreslené, pretože žiadny bod nemá v poznámke kód a nie je zadaná žiadna línia.</translation></message>
<message><source>A point is drawn by its note alone, and the field books have further codes for these. Add them to the note, or draw their lines by numbers: {names}</source>
<translation>Bod sa kreslí len podľa svojej poznámky a tieto body majú v zápisníkoch ešte ďalšie kódy. Doplňte ich do poznámky alebo ich línie nakreslite podľa čísel: {names}</translation></message>
<message><source>Drawing from codes</source>
<translation>Kresba z kódov</translation></message>
<message><source>Lines drawn: {lines}. Symbols and heights: {symbols}.</source>
<translation>Nakreslené línie: {lines}. Značky a kóty: {symbols}.</translation></message>
<message><source>the default one</source>
<translation>predvolená</translation></message>
<message><source>Export a drawing to DXF</source>
<translation>Export výkresu do DXF</translation></message>
<message><source>Writes a job's drawing or any layers as a DXF for a designer: a layer for each kind of feature, symbols as named blocks, true arcs, line types and Czech letters.
Points, numbers, heights and codes have layers of their own. Contours keep their heights, and the triangles of a terrain model become 3D faces.</source>
<translation>Zapíše kresbu zákazky alebo ľubovoľné vrstvy ako DXF pre projektanta: vrstvu pre každý druh prvku, značky ako pomenované bloky, skutočné oblúky, typy čiar a diakritiku.
Body, čísla, výšky a kódy majú vlastné vrstvy. Vrstevnice si ponechajú výšky a z trojuholníkov modelu terénu budú 3D plochy.</translation></message>
<message><source>A drawing from codes, contours, the cadastral map, or any of your own.</source>
<translation>Kresba z kódov, vrstevnice, katastrálna mapa alebo akékoľvek vaše vrstvy.</translation></message>
<message><source>Scale of the drawing</source>
<translation>Mierka kresby</translation></message>
<message><source>Such as 500 for 1:500. It gives symbols, dashes and texts their sizes.</source>
<translation>Napríklad 500 pre 1:500. Určuje veľkosť značiek, čiarok a textov.</translation></message>
<message><source>In 3D</source>
<translation>V 3D</translation></message>
<message><source>Otherwise the plan lies at Z = 0. In 3D, an arc that climbs becomes chords.</source>
<translation>Inak leží výkres v Z = 0. V 3D sa stúpajúci oblúk nahradí tetivami.</translation></message>
<message><source>Positive coordinates</source>
<translation>Kladné súradnice</translation></message>
<message><source>Otherwise they are -Y and -X, with which CAD has north up.</source>
<translation>Inak sú -Y a -X, s ktorými má CAD sever hore.</translation></message>
<message><source>X as the first coordinate</source>
<translation>X ako prvá súradnica</translation></message>
<message><source>CAD then shows the drawing mirrored.</source>
<translation>CAD potom výkres zobrazí zrkadlovo.</translation></message>
<message><source>Drawing</source>
<translation>Výkres</translation></message>
<message><source>A DXF of release 12.</source>
<translation>DXF verzie 12.</translation></message>
<message><source>The drawing is in {system}, with the axes {axes}. Its layers: {layers}</source>
<translation>Výkres je v systéme {system}, s osami {axes}. Jeho vrstvy: {layers}</translation></message>
<message><source>Czech</source>
<translation>čeština</translation></message>
<message><source>Slovak</source>
<translation>slovenčina</translation></message>
<message><source>Its drawing and its points are taken. It is only read.</source>
<translation>Použije sa jej kresba a jej body. Zákazka sa len číta.</translation></message>
<message><source>Unless you choose, it goes by the job's rules, or by the country of the drawing.</source>
<translation>Ak ho nezvolíte, riadi sa predpisom zákazky, alebo krajinou, v ktorej výkres leží.</translation></message>
<message><source>Language of the drawing</source>
<translation>Jazyk výkresu</translation></message>
<message><source>There is nothing to draw. Set JOB or LAYERS.</source>
<translation>Nie je čo kresliť. Zadajte JOB alebo LAYERS.</translation></message>
<message><source>The job and the layers have nothing to draw. Add points, or choose other LAYERS.</source>
<translation>V zákazke ani vo vrstvách nie je čo kresliť. Pridajte body alebo zvoľte iné LAYERS.</translation></message>
<message><source>{layer}: these features have no geometry that can be drawn, and are left out: {features}</source>
<translation>{layer}: tieto prvky nemajú geometriu, ktorú možno nakresliť, a sú vynechané: {features}</translation></message>
<message><source>Triangles</source>
<translation>Trojuholníky</translation></message>
<message><source>plan</source>
<translation>plán</translation></message>
<message><source>sketch</source>
<translation>náčrt</translation></message>
<message><source>Site plan or measuring sketch</source>
<translation>Situačný plán alebo meračský náčrt</translation></message>
<message><source>Prints a job's drawing or any layers to a PDF, with a frame, grid crosses, north, a legend of what is used and a title block, on as many sheets as the scale needs.
The measuring sketch shows the job's stations, sights and point numbers in place of the heights.
The layout stays under Project &gt; Layouts, where you can finish it by hand.</source>
<translation>Vytlačí kresbu zákazky alebo ľubovoľné vrstvy do PDF, s rámom, krížikmi siete, severkou, legendou použitých značiek a rozpiskou, na toľko listov, koľko mierka vyžaduje.
Meračský náčrt má namiesto výšok stanoviská, zámery a čísla bodov zákazky.
Rozloženie zostane v ponuke Projekt &gt; Rozloženia, kde ho môžete ručne dokončiť.</translation></message>
<message><source>They print in their own styles, with the first on top and all under a job's drawing.</source>
<translation>Tlačia sa vo svojich štýloch, prvá hore a všetky pod kresbou zákazky.</translation></message>
<message><source>Such as 500 for 1:500. Without it, one from 1:200 to 1:1000 is chosen.</source>
<translation>Napríklad 500 pre 1:500. Bez zadania sa zvolí od 1:200 do 1:1000.</translation></message>
<message><source>A line for each, as in firm = Geo s.r.o. or verified_on = 3. 5. 2026. The manual lists the keys. The firm and the verifier default to those that QGIS remembers.</source>
<translation>Každý na svojom riadku, napríklad firm = Geo s.r.o. alebo verified_on = 3. 5. 2026. Kľúče uvádza príručka. Neuvedený vyhotoviteľ a overovateľ sa doplnia podľa toho, čo si QGIS pamätá.</translation></message>
<message><source>Kind of sheet</source>
<translation>Druh výkresu</translation></message>
<message><source>The plan is for the designer, and the sketch shows how it was measured.</source>
<translation>Plán je pre projektanta a náčrt ukazuje, ako sa meralo.</translation></message>
<message><source>Paper of the drawing</source>
<translation>Formát papiera kresby</translation></message>
<message><source>A drawing that does not fit goes on several pages.</source>
<translation>Kresba, ktorá sa nezmestí, sa rozdelí na viac strán.</translation></message>
<message><source>Name in the title block</source>
<translation>Názov v rozpiske</translation></message>
<message><source>Without it, the name of the job.</source>
<translation>Bez zadania názov zákazky.</translation></message>
<message><source>Job number</source>
<translation>Číslo zákazky</translation></message>
<message><source>It goes into the title block.</source>
<translation>Uvedie sa v rozpiske.</translation></message>
<message><source>Details for the papers</source>
<translation>Údaje do popisových polí</translation></message>
<message><source>Extent</source>
<translation>Rozsah</translation></message>
<message><source>What the sheets must cover. Without it, the whole drawing.</source>
<translation>Čo majú listy pokryť. Bez zadania celú kresbu.</translation></message>
<message><source>Sheets</source>
<translation>Listy</translation></message>
<message><source>Print it at its true size.</source>
<translation>Tlačte v skutočnej veľkosti.</translation></message>
<message><source>Name of the layout</source>
<translation>Názov rozloženia</translation></message>
<message><source>Pages</source>
<translation>Počet strán</translation></message>
<message><source>The job has no drawing yet, so the plan shows just its points. Draw it in the job's panel first.</source>
<translation>Zákazka ešte nemá kresbu, a tak plán ukazuje len jej body. Najprv ju nakreslite v paneli zákazky.</translation></message>
<message><source>The layout “{name}” is under Project &gt; Layouts. Pages: {count}, at 1:{scale:.0f}.</source>
<translation>Rozloženie „{name}“ je v ponuke Projekt &gt; Rozloženia. Počet strán: {count}, mierka 1:{scale:.0f}.</translation></message>
<message><source>{layer} is a temporary layer. Make it permanent, or the saved layout will lack it.</source>
<translation>{layer} je dočasná vrstva. Uložte ju natrvalo, inak bude v uloženom rozložení chýbať.</translation></message>
<message><source>{layer} is in {crs}, and QGIS prints it by its own route, which may be a metre off. Convert it with krovak:reproject first.</source>
<translation>{layer} je v {crs} a QGIS ju tlačí vlastnou transformáciou, ktorá sa môže líšiť o meter. Najprv ju preveďte nástrojom krovak:reproject.</translation></message>
<message><source>The legend is larger than its place, and is cut. Choose fewer LAYERS or a larger PAPER_SIZE, or shorten it in the layout.</source>
<translation>Legenda sa na svoje miesto nezmestí a je orezaná. Zvoľte menej LAYERS alebo väčší PAPER_SIZE, prípadne ju skráťte v rozložení.</translation></message>
<message><source>The sketch has no room for these numbers: {numbers}. Choose a larger scale.</source>
<translation>V náčrte nie je miesto pre tieto čísla: {numbers}. Zvoľte väčšiu mierku.</translation></message>
<message><source>Heights and remarks that have no room at 1:{scale}, and are not printed: {count}. The DXF has them all.</source>
<translation>Výšky a poznámky, ktoré sa v mierke 1:{scale} nezmestia a netlačia sa: {count}. V DXF sú všetky.</translation></message>
<message><source>QGIS could not print the layout. Check that the disk has room, and try again.</source>
<translation>QGIS nedokázal rozloženie vytlačiť. Skontrolujte, či je na disku miesto, a skúste to znova.</translation></message>
<message><source>A sketch can have {most} points, and this one would have {count}. Give a part of them as LAYERS in place of the job.</source>
<translation>Náčrt môže mať {most} bodov a tento by ich mal {count}. Zadajte namiesto zákazky ich časť ako LAYERS.</translation></message>
<message><source>There is no computed field book, so the sketch has no stations and no sights.</source>
<translation>Nie je vypočítaný žiadny zápisník, a tak náčrt nemá stanoviská ani zámery.</translation></message>
<message><source>Import GNSS measurements</source>
<translation>Importovať merania GNSS</translation></message>
<message><source>Reads a rover's own file, pairs the repeated measurements of each point, tests and averages them, and writes the protocol. A track of epochs loads as it is.
Where the file has the rover's own S-JTSK, that is the result, and the official transformation checks it. What the file does not record is reported as not known.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Načíta vlastný súbor rovera, spáruje opakované merania každého bodu, otestuje ich, spriemeruje a zostaví protokol. Trasa zložená z epoch sa načíta tak, ako je.
Ak súbor obsahuje S-JTSK z rovera, je to výsledok a oficiálna transformácia ho kontroluje. Čo súbor nezaznamenáva, je uvedené ako neznáme.
Tento program nie je schválený ČÚZK na práce v katastri.</translation></message>
<message><source>Rover's file</source>
<translation>Súbor z rovera</translation></message>
<message><source>Emlid Flow, ReachView or Nivel Point CSV, RW5, Trimble JobXML, the Czech Trimble protocol, NMEA or RTKLIB .pos, also in a ZIP. The content tells which.</source>
<translation>CSV z Emlid Flow, ReachView alebo Nivel Point, RW5, Trimble JobXML, český protokol Trimble, NMEA alebo RTKLIB .pos, aj v archíve ZIP. Formát sa rozpozná podľa obsahu.</translation></message>
<message><source>The repeats, if they are in another file.</source>
<translation>Opakované merania, ak sú v inom súbore.</translation></message>
<message><source>From the mark to the phase centre, for a file that has none.</source>
<translation>Od značky po fázové centrum, pre súbor, ktorý ju neuvádza.</translation></message>
<message><source>Of the file's degrees. Without it ETRS89, or with an epoch WGS 84.</source>
<translation>Systém zemepisných súradníc v súbore. Bez neho ETRS89, s epochou WGS 84.</translation></message>
<message><source>Each with its mean and its verdict.</source>
<translation>Každý so svojím priemerom a hodnotením.</translation></message>
<message><source>Measurements</source>
<translation>Merania</translation></message>
<message><source>Each with its time, solution, DOP, satellites and precision.</source>
<translation>Každé s časom, riešením, DOP, družicami a presnosťou.</translation></message>
<message><source>Antenna (m)</source>
<translation>Anténa (m)</translation></message>
<message><source>Repeated measurements</source>
<translation>Opakované merania</translation></message>
<message><source>Gap</source>
<translation>Odstup</translation></message>
<message><source>Each measurement less the result:</source>
<translation>Odchýlky jednotlivých meraní od výsledku:</translation></message>
<message><source>not used</source>
<translation>nepoužité</translation></message>
<message><source>Check of the rover's transformation</source>
<translation>Kontrola transformácie v roveri</translation></message>
<message><source>The official transformation less the rover's result:</source>
<translation>Oficiálna transformácia mínus výsledok rovera:</translation></message>
<message><source>Final coordinates</source>
<translation>Výsledné súradnice</translation></message>
<message><source>The measured points.</source>
<translation>Merané body.</translation></message>
<message><source>{name} cannot be geocentric.</source>
<translation>{name} nemôže byť geocentrický.</translation></message>
<message><source>SOURCE_CRS is that of the file's latitudes and longitudes, which {crs} has not. Clear it.</source>
<translation>SOURCE_CRS je systém zemepisných šírok a dĺžok v súbore, a tie {crs} nemá. Vymažte ho.</translation></message>
<message><source>This is a track of epochs. They are not paired or judged.</source>
<translation>Ide o trasu zloženú z epoch. Tie sa nepárujú ani nehodnotia.</translation></message>
<message><source>see the job's details</source>
<translation>pozri údaje zákazky</translation></message>
<message><source>Locality</source>
<translation>Lokalita</translation></message>
<message><source>Author</source>
<translation>Vyhotoviteľ</translation></message>
<message><source>Date</source>
<translation>Dátum</translation></message>
<message><source>Instruments</source>
<translation>Použité prístroje</translation></message>
<message><source>Survey</source>
<translation>Zameranie</translation></message>
<message><source>Date of the survey</source>
<translation>Dátum zamerania</translation></message>
<message><source>Record interval (s)</source>
<translation>Interval záznamu (s)</translation></message>
<message><source>Shortest observation (s)</source>
<translation>Najkratšia observácia (s)</translation></message>
<message><source>Largest PDOP or GDOP</source>
<translation>Najväčší PDOP alebo GDOP</translation></message>
<message><source>Fewest measurements of a point</source>
<translation>Najmenší počet zameraní bodu</translation></message>
<message><source>Solutions</source>
<translation>Typy riešení</translation></message>
<message><source>Geocentric coordinates</source>
<translation>Geocentrické súradnice</translation></message>
<message><source>Frame</source>
<translation>Referenčný rámec</translation></message>
<message><source>Check of the join to ETRS89</source>
<translation>Kontrola pripojenia do ETRS89</translation></message>
<message><source>Vector processing</source>
<translation>Spracovanie vektorov</translation></message>
<message><source>by the program that wrote the file</source>
<translation>programom, ktorý súbor vytvoril</translation></message>
<message><source>Transformation</source>
<translation>Transformácia</translation></message>
<message><source>The rover's own {system} was converted to {plane} by this program, so the result is not the rover's own.</source>
<translation>Súradnice rovera v {system} previedol do {plane} tento program, výsledok teda nie je vlastným výsledkom rovera.</translation></message>
<message><source>The result is the rover's own {system}. The transformation of this program is only a check.</source>
<translation>Výsledkom sú súradnice {system} z rovera. Transformácia tohto programu slúži len na kontrolu.</translation></message>
<message><source>The result is the rover's own {system}, since only an approved program may transform for the cadastre (decree 31/1995 Sb., annex point 9.11). The transformation of this program is only a check.</source>
<translation>Výsledkom sú súradnice {system} z rovera, pretože pre kataster smie transformovať len schválený program (vyhláška č. 31/1995 Sb., bod 9.11 prílohy). Transformácia tohto programu je iba kontrolou.</translation></message>
<message><source>Checked by</source>
<translation>Kontrola</translation></message>
<message><source>Transformed by</source>
<translation>Transformoval program</translation></message>
<message><source>Target CRS</source>
<translation>Cieľový CRS</translation></message>
<message><source>Identical points and check points</source>
<translation>Identické a kontrolné body</translation></message>
<message><source>attach those of the local key</source>
<translation>priložte body lokálneho kľúča</translation></message>
<message><source>none in the file</source>
<translation>v súbore nie sú</translation></message>
<message><source>The file has no ETRS89, so its transformation cannot be checked. Latitudes and longitudes are computed from S-JTSK.</source>
<translation>Súbor neobsahuje ETRS89, takže jeho transformáciu nemožno skontrolovať. Zemepisné šírky a dĺžky sú vypočítané z S-JTSK.</translation></message>
<message><source>decree 357/2013 Sb., annex points 12.9 to 12.11</source>
<translation>vyhláška č. 357/2013 Sb., body 12.9 až 12.11 prílohy</translation></message>
<message><source>Accuracy</source>
<translation>Presnosť</translation></message>
<message><source>Largest position difference (m)</source>
<translation>Krajný polohový rozdiel (m)</translation></message>
<message><source>Largest height difference (m)</source>
<translation>Krajný výškový rozdiel (m)</translation></message>
<message><source>Fewest records</source>
<translation>Najmenší počet záznamov</translation></message>
<message><source>Least gap between repeats (min)</source>
<translation>Najkratší odstup opakovaných meraní (min)</translation></message>
<message><source>the plain mean of the measurements that are used</source>
<translation>aritmetický priemer použitých meraní</translation></message>
<message><source>No Slovak limit of the gap, DOP or records is known. Yours apply.</source>
<translation>Slovenský limit časového odstupu, DOP ani počtu záznamov nie je známy. Platia vaše.</translation></message>
<message><source>Independence is tested by decree 31/1995 Sb., annex points 9.5 and 9.6, in the strict reading: no time from any instant of one measurement to any instant of the other may be within 1 h of a whole number of periods, or within 3 h if both have DOP over 7. Every system that was used counts; where the file does not say, {assumed}. Periods: {periods}.</source>
<translation>Nezávislosť sa testuje podľa vyhlášky č. 31/1995 Sb., bodov 9.5 a 9.6 prílohy, v prísnom výklade: žiadny čas od ktoréhokoľvek okamihu jedného merania po ktorýkoľvek okamih druhého nesmie ležať do 1 h od celého počtu periód, alebo do 3 h, ak majú obe DOP nad 7. Počíta sa každý použitý systém; kde ho súbor neuvádza, {assumed}. Periódy: {periods}.</translation></message>
<message><source>Protocol of points determined by GNSS</source>
<translation>Protokol určenia bodov technológiou GNSS</translation></message>
<message><source>ANTENNA_HEIGHT must be from -10 to 100 m.</source>
<translation>ANTENNA_HEIGHT musí byť od -10 do 100 m.</translation></message>
<message><source>{origin}: {format}, measurements: {count}</source>
<translation>{origin}: {format}, počet meraní: {count}</translation></message>
<message><source>Solutions: {counts}</source>
<translation>Riešenia: {counts}</translation></message>
<message><source>The epochs of a track are not stored in the job.</source>
<translation>Epochy trasy sa do zákazky neukladajú.</translation></message>
<message><source>The job's heights are local, so the points join it without heights.</source>
<translation>Výšky zákazky sú miestne, preto sa do nej body ukladajú bez výšok.</translation></message>
<message><source>Points that are not fixed, or whose repeats disagree, were not stored in the job: {numbers}</source>
<translation>Body bez fixného riešenia alebo s nesúhlasnými opakovanými meraniami neboli do zákazky uložené: {numbers}</translation></message>
<message><source>Pair repeats by</source>
<translation>Párovanie opakovaných meraní</translation></message>
<message><source>“auto” pairs equal numbers, and numbers such as 4001.1 and 4001.2 that lie within 1 m. “distance” also pairs different numbers at one place.</source>
<translation>Automaticky sa párujú rovnaké čísla a čísla ako 4001.1 a 4001.2, ak ležia do 1 m. „vzdialenosť“ páruje aj rôzne čísla na jednom mieste.</translation></message>
<message><source>“auto” takes the job's, or else those of the country where the points lie.</source>
<translation>Automaticky sa použije predpis zákazky, inak predpis štátu, v ktorom body ležia.</translation></message>
<message><source>In Czechia, m_xy is 0.14 m for a detail point and 0.06 m for a PPBP.</source>
<translation>V Česku je m_xy 0,14 m pre podrobný bod a 0,06 m pre bod PPBP.</translation></message>
<message><source>Your own limit. It tightens the Czech rules, and stands in for the Slovak ones.</source>
<translation>Váš vlastný limit. Český predpis sprísňuje, slovenský zastupuje.</translation></message>
<message><source>Distance of repeats (m)</source>
<translation>Vzdialenosť opakovaných meraní (m)</translation></message>
<message><source>For pairing by distance.</source>
<translation>Na párovanie podľa vzdialenosti.</translation></message>
<message><source>Satellite systems</source>
<translation>Družicové systémy</translation></message>
<message><source>Those that the rover used, where its file does not say. Each bars other times.</source>
<translation>Systémy, ktoré rover použil, ak ich súbor neuvádza. Každý vylučuje iné časy.</translation></message>
<message><source>Gives the number of records where a file has only the length of a measurement.</source>
<translation>Určí počet záznamov tam, kde súbor uvádza len trvanie merania.</translation></message>
<message><source>For the protocol.</source>
<translation>Pre protokol.</translation></message>
<message><source>{name} must be from {least:g} to a million.</source>
<translation>{name} musí byť od {least:g} do milióna.</translation></message>
<message><source>Protocol of a job</source>
<translation>Protokol zákazky</translation></message>
<message><source>Writes a job's protocol to hand in: its details, each step with its measures and checks, the list of coordinates with full numbers and quality codes, and a place to sign.</source>
<translation>Zapíše protokol zákazky na odovzdanie: jej údaje, každý krok s meranými údajmi a kontrolami, zoznam súradníc s úplnými číslami a kódmi kvality a miesto na podpis.</translation></message>
<message><source>It is only read.</source>
<translation>Iba sa číta.</translation></message>
<message><source>Sections to leave out</source>
<translation>Vynechané časti</translation></message>
<message><source>Open findings stay at the top of the protocol, whatever is left out.</source>
<translation>Nevyriešené zistenia zostanú na začiatku protokolu, nech vynecháte čokoľvek.</translation></message>
<message><source>Steps to list</source>
<translation>Uvedené kroky</translation></message>
<message><source>Their numbers in the protocol, as in “1, 3-5”. Without it, all.</source>
<translation>Ich čísla v protokole, napríklad „1, 3-5“. Bez zadania všetky.</translation></message>
<message><source>Only the new points</source>
<translation>Len nové body</translation></message>
<message><source>Otherwise the list and the drawing also have the given points that were used.</source>
<translation>Inak sú v zozname a vo výkrese aj použité dané body.</translation></message>
<message><source>Full point numbers in the list</source>
<translation>V zozname úplné čísla bodov</translation></message>
<message><source>They need the cadastral area's code and the survey record in the job.</source>
<translation>Vyžadujú, aby zákazka mala kód katastrálneho územia a číslo ZPMZ.</translation></message>
<message><source>Protocol</source>
<translation>Protokol</translation></message>
<message><source>A PDF of numbered A4 pages, or one page of HTML.</source>
<translation>PDF s číslovanými stranami A4 alebo jedna stránka HTML.</translation></message>
<message><source>HTML files (*.html)</source>
<translation>Súbory HTML (*.html)</translation></message>
<message><source>Coordinate list</source>
<translation>Zoznam súradníc</translation></message>
<message><source>The job's points as text or CSV.</source>
<translation>Body zákazky v textovom súbore alebo v CSV.</translation></message>
<message><source>The same points as a DXF.</source>
<translation>Tie isté body vo formáte DXF.</translation></message>
<message><source>There is nothing to write. Set OUTPUT, LIST or DRAWING.</source>
<translation>Nie je čo zapísať. Zadajte OUTPUT, LIST alebo DRAWING.</translation></message>
<message><source>New job</source>
<translation>Nová zákazka</translation></message>
<message><source>Makes a job: one GeoPackage that holds your numbered points, field books and protocol. Tools that are given the job take its points as known and add their results to it.
The details can be changed later, in the job's panel.</source>
<translation>Založí zákazku: jeden GeoPackage, v ktorom sú vaše očíslované body, zápisníky a protokol. Nástroje, ktorým zákazku zadáte, berú jej body ako dané a pridávajú do nej svoje výsledky.
Údaje možno neskôr zmeniť v paneli zákazky.</translation></message>
<message><source>It heads each page of the protocol.</source>
<translation>Stojí v záhlaví každej strany protokolu.</translation></message>
<message><source>Its name and code, such as “Pastviny 610372”.</source>
<translation>Jeho názov a kód, napríklad „Pastviny 610372“.</translation></message>
<message><source>Who computes, and signs the protocol.</source>
<translation>Kto počíta a podpisuje protokol.</translation></message>
<message><source>Instrument</source>
<translation>Prístroj</translation></message>
<message><source>Its type and number.</source>
<translation>Jeho typ a výrobné číslo.</translation></message>
<message><source>That of the given heights. It is stated, and nothing is converted.</source>
<translation>Systém daných výšok. Len sa uvádza, nič sa neprevádza.</translation></message>
<message><source>It stays.</source>
<translation>Neskôr ho nemožno zmeniť.</translation></message>
<message><source>Height system</source>
<translation>Výškový systém</translation></message>
<message><source>Job</source>
<translation>Zákazka</translation></message>
<message><source>A new GeoPackage.</source>
<translation>Nový GeoPackage.</translation></message>
<message><source>Job (*.gpkg)</source>
<translation>Zákazka (*.gpkg)</translation></message>
<message><source>{path}: end the name of a job in .gpkg.</source>
<translation>{path}: názov zákazky sa musí končiť na .gpkg.</translation></message>
<message><source>This job is temporary, and is lost when QGIS closes. To keep one, set OUTPUT.</source>
<translation>Táto zákazka je dočasná a po zatvorení QGIS sa stratí. Ak ju chcete zachovať, nastavte výstup OUTPUT.</translation></message>
<message><source>Recompute all</source>
<translation>Prepočítať všetko</translation></message>
<message><source>Computes again, in order, every step of a job that stands on a changed point or on a corrected field book: books, calculations, networks, levellings and plans. The report says which points moved and by how much.
The whole recomputation is one step to undo. A step that cannot run again is named, and stays as it was.</source>
<translation>Vypočíta znova a po poradí každý krok zákazky, ktorý vychádza zo zmeneného bodu alebo z opraveného zápisníka: zápisníky, výpočty, siete, nivelácie aj plány. Protokol uvedie, ktoré body sa posunuli a o koľko.
Celý prepočet možno vrátiť ako jeden krok. Krok, ktorý nemožno spustiť znova, je menovaný a zostane bez zmeny.</translation></message>
<message><source>Its steps are computed again where that is needed.</source>
<translation>Jej kroky sa vypočítajú znova, kde je to potrebné.</translation></message>
<message><source>Steps computed again</source>
<translation>Prepočítané kroky</translation></message>
<message><source>Steps that could not run again</source>
<translation>Kroky, ktoré sa nedali spustiť znova</translation></message>
<message><source>The job does not hold its inputs, because an older release computed it or they were too large. Run its tool again.</source>
<translation>Zákazka nemá jeho vstupy, pretože ho vypočítalo staršie vydanie alebo boli príliš veľké. Spustite jeho nástroj znova.</translation></message>
<message><source>A newer release has computed this step. Update the plugin.</source>
<translation>Tento krok vypočítalo novšie vydanie. Aktualizujte zásuvný modul.</translation></message>
<message><source>Recomputation of the job</source>
<translation>Prepočet zákazky</translation></message>
<message><source>{step} could not be computed again. {cause}</source>
<translation>{step} nemožno vypočítať znova. {cause}</translation></message>
<message><source>Computed again: {step}</source>
<translation>Prepočítané: {step}</translation></message>
<message><source>Nothing has changed, so no step needs to be computed again.</source>
<translation>Nič sa nezmenilo, a preto netreba žiadny krok prepočítať.</translation></message>
<message><source>Renumber points of a job</source>
<translation>Prečíslovať body zákazky</translation></message>
<message><source>Gives points of a job other numbers. Their field books and calculations follow, so the old numbers do not come back when the job is computed again.
All lines act at once, so two points may swap their numbers. A range keeps its gaps.</source>
<translation>Dá bodom zákazky iné čísla. Zmena sa premietne do ich zápisníkov a výpočtov, takže sa staré čísla pri prepočte zákazky nevrátia.
Všetky riadky platia naraz, takže si dva body môžu čísla vymeniť. Medzery v rozsahu zostanú zachované.</translation></message>
<message><source>A line for each point or range: 3 = 33, or 1..20 = 101.</source>
<translation>Jeden riadok na bod alebo rozsah: 3 = 33 alebo 1..20 = 101.</translation></message>
<message><source>Its points are renumbered.</source>
<translation>Jej body sa prečíslujú.</translation></message>
<message><source>Old and new numbers</source>
<translation>Staré a nové čísla</translation></message>
<message><source>Renumbered points</source>
<translation>Prečíslované body</translation></message>
<message><source>Adjust a network</source>
<translation>Vyrovnať sieť</translation></message>
<message><source>Adjusts a field book, all books of a job, or a .gkf of GNU Gama by least squares, and gives each point its standard deviations and its error ellipse.
Suspected blunders stand at the top of the protocol, with their size and line. They stay in the adjustment until you correct or untick them.</source>
<translation>Vyrovná zápisník, všetky zápisníky zákazky alebo súbor .gkf programu GNU Gama metódou najmenších štvorcov a každému bodu určí smerodajné odchýlky a elipsu chýb.
Merania podozrivé z hrubej chyby sú na začiatku protokolu, s veľkosťou chyby a riadkom. Vo vyrovnaní zostávajú, kým ich neopravíte alebo nevypnete.</translation></message>
<message><source>Field book or .gkf</source>
<translation>Zápisník alebo .gkf</translation></message>
<message><source>Or a .gkf of GNU Gama.</source>
<translation>Alebo súbor .gkf programu GNU Gama.</translation></message>
<message><source>Of the ellipses on the map. Without it, one that suits the network.</source>
<translation>Zväčšenie elíps v mape. Bez neho sa zvolí podľa siete.</translation></message>
<message><source>Each point's mean coordinate error is checked against it.</source>
<translation>Porovná sa s ňou stredná súradnicová chyba každého bodu.</translation></message>
<message><source>Limit of mXY (m)</source>
<translation>Krajná hodnota mXY (m)</translation></message>
<message><source>Those that hold the network.</source>
<translation>Body, na ktoré je sieť pripojená.</translation></message>
<message><source>A line for each observation, suspects first.</source>
<translation>Línia pre každé meranie, podozrivé ako prvé.</translation></message>
<message><source>Error ellipses</source>
<translation>Elipsy chýb</translation></message>
<message><source>The standard ones, enlarged.</source>
<translation>Stredné elipsy chýb, zväčšené.</translation></message>
<message><source>Network for GNU Gama</source>
<translation>Sieť pre GNU Gama</translation></message>
<message><source>Adjusted points</source>
<translation>Vyrovnané body</translation></message>
<message><source>With their standard deviations.</source>
<translation>So smerodajnými odchýlkami.</translation></message>
<message><source>The reduced observations with their deviations, as a .gkf.</source>
<translation>Redukované merania so smerodajnými odchýlkami, ako súbor .gkf.</translation></message>
<message><source>m0 a posteriori</source>
<translation>m0 aposteriórna</translation></message>
<message><source>Degrees of freedom</source>
<translation>Počet stupňov voľnosti</translation></message>
<message><source>Suspects</source>
<translation>Podozrivé merania</translation></message>
<message><source>Undetermined points</source>
<translation>Neurčené body</translation></message>
<message><source>ENLARGEMENT must be 1 or more.</source>
<translation>ENLARGEMENT musí byť aspoň 1.</translation></message>
<message><source>By its coordinates, the network lies in {crs}.</source>
<translation>Podľa súradníc leží sieť v {crs}.</translation></message>
<message><source>The network is in a local system, so its layers have no CRS.</source>
<translation>Sieť je v miestnom systéme, preto jej vrstvy nemajú súradnicový systém.</translation></message>
<message><source>These fixed points have other coordinates in the job than in the file. The job's were used: {numbers}</source>
<translation>Tieto pevné body majú v zákazke iné súradnice než v súbore. Použili sa súradnice zo zákazky: {numbers}</translation></message>
<message><source>These fixed points lie far from the job's points of the same numbers. The file's coordinates were used. Check which are right: {numbers}</source>
<translation>Tieto pevné body ležia ďaleko od bodov zákazky s rovnakými číslami. Použili sa súradnice zo súboru. Overte, ktoré sú správne: {numbers}</translation></message>
<message><source>A .gkf is complete and reduced. Not used: {names}.</source>
<translation>Súbor .gkf je úplný a redukovaný. Nepoužité: {names}.</translation></message>
<message><source>The network has no datum: none of its points is in {origin}. Check their numbers.</source>
<translation>Sieť nie je pripojená: žiadny z jej bodov nie je v {origin}. Skontrolujte ich čísla.</translation></message>
<message><source>The job is in {system} and has no points, so nothing places the network in it. Import the known points first. For a network in a system of its own, make a new job with the coordinate system “local”.</source>
<translation>Zákazka je v systéme {system} a nemá žiadne body, takže doň sieť nemožno umiestniť. Najprv importujte dané body. Pre sieť vo vlastnej sústave založte novú zákazku so súradnicovým systémom „miestny“.</translation></message>
<message><source>These points hold the network, though the job computed them from a field book: {numbers}. To adjust them anew, list the given points in FIXED and set ON_DUPLICATE to “replace”.</source>
<translation>Sieť je pripojená na tieto body, hoci boli v zákazke vypočítané zo zápisníka: {numbers}. Ak ich chcete vyrovnať znova, uveďte dané body vo FIXED a nastavte ON_DUPLICATE na „nahradiť novým“.</translation></message>
<message><source>OBSERVE_GNSS needs a JOB with GNSS points. For other points, set OBSERVED.</source>
<translation>Voľba OBSERVE_GNSS vyžaduje JOB s bodmi GNSS. Pre iné body vyplňte OBSERVED.</translation></message>
<message><source>{name} must be from {least:g} to {most:g}.</source>
<translation>{name} musí byť od {least:g} do {most:g}.</translation></message>
<message><source>Enlarged {times:.0f} times</source>
<translation>Zväčšené {times:.0f}-krát</translation></message>
<message><source>free</source>
<translation>voľné</translation></message>
<message><source>a posteriori</source>
<translation>aposteriórne</translation></message>
<message><source>a priori</source>
<translation>apriórne</translation></message>
<message><source>Deviation of a direction (cc)</source>
<translation>Smerodajná odchýlka smeru (cc)</translation></message>
<message><source>Deviation of a distance (mm)</source>
<translation>Smerodajná odchýlka dĺžky (mm)</translation></message>
<message><source>Added to it per kilometre (mm)</source>
<translation>Jej prírastok na kilometer (mm)</translation></message>
<message><source>Deviation of a zenith angle (cc)</source>
<translation>Smerodajná odchýlka zenitového uhla (cc)</translation></message>
<message><source>Deviation of centring (mm)</source>
<translation>Smerodajná odchýlka centrácie (mm)</translation></message>
<message><source>Deviation of taped heights (mm)</source>
<translation>Smerodajná odchýlka výšok prístroja a cieľa (mm)</translation></message>
<message><source>Deviation of an observed Y or X (mm)</source>
<translation>Smerodajná odchýlka meranej súradnice Y, X (mm)</translation></message>
<message><source>Deviation of an observed height (mm)</source>
<translation>Smerodajná odchýlka meranej výšky (mm)</translation></message>
<message><source>Fixed points keep their coordinates. A free network keeps the shape that was measured, and is fitted on to them. With “fixed”, a .gkf is adjusted as it is written.</source>
<translation>Vo väzbovej sieti si pevné body ponechajú súradnice. Voľná sieť si ponechá odmeraný tvar a na tieto body sa umiestni. Pri voľbe „fixné“ sa súbor .gkf vyrovná tak, ako je zapísaný.</translation></message>
<message><source>The numbers of the known points that hold the network. The others are adjusted and compared. Without it, all hold it.</source>
<translation>Čísla daných bodov, na ktoré je sieť pripojená. Ostatné sa vyrovnajú a porovnajú. Bez zadania sa pripojí na všetky.</translation></message>
<message><source>They become observed coordinates, which the other measures may move.</source>
<translation>Stanú sa meranými súradnicami, ktoré môžu ostatné merania posunúť.</translation></message>
<message><source>The points whose heights hold the network, if they are others.</source>
<translation>Body, na ktorých výšky je sieť pripojená, ak sú iné.</translation></message>
<message><source>The numbers of further known points whose coordinates are observations.</source>
<translation>Čísla ďalších daných bodov, ktorých súradnice sa berú ako merania.</translation></message>
<message><source>Whether results take their deviations from m0 or from the stated accuracy. “auto” is what a .gkf says, and else m0.</source>
<translation>Či sa smerodajné odchýlky výsledkov počítajú z m0, alebo zo zadanej presnosti. Automaticky platí údaj zo súboru .gkf, inak m0.</translation></message>
<message><source>Datum</source>
<translation>Pripojenie siete</translation></message>
<message><source>Fixed points</source>
<translation>Pevné body</translation></message>
<message><source>Adjust the job's GNSS points too</source>
<translation>Vyrovnať aj body GNSS zo zákazky</translation></message>
<message><source>Fixed heights</source>
<translation>Pevné výšky</translation></message>
<message><source>Observed points</source>
<translation>Body s meranými súradnicami</translation></message>
<message><source>Standard deviations</source>
<translation>Smerodajné odchýlky</translation></message>
<message><source>A standard deviation, which weighs the measures of a field book. A .gkf has its own.</source>
<translation>Smerodajná odchýlka, ktorá určuje váhy meraní zo zápisníka. Súbor .gkf má vlastné.</translation></message>
<message><source>Detail points</source>
<translation>Podrobné body</translation></message>
<message><source>Observation</source>
<translation>Meranie</translation></message>
<message><source>Estimated error</source>
<translation>Odhad chyby</translation></message>
<message><source>Test statistic</source>
<translation>Testovacia štatistika</translation></message>
<message><source>Each was tested as if those above it were gone. Correct or untick the first, and adjust again. Several that meet at a fixed point suggest that it has moved.</source>
<translation>Každé bolo testované, akoby merania nad ním boli vylúčené. Opravte alebo vypnite prvé a vyrovnajte znova. Ak sa ich viac zbieha na pevnom bode, mohol sa tento bod posunúť.</translation></message>
<message><source>Input</source>
<translation>Vstup</translation></message>
<message><source>Description</source>
<translation>Opis</translation></message>
<message><source>Axes of x and y</source>
<translation>Osi x a y</translation></message>
<message><source>Distances are multiplied by {scale:.8f}.</source>
<translation>Dĺžky sú násobené mierkovým koeficientom {scale:.8f}.</translation></message>
<message><source>Each distance is reduced to sea level and to the Křovák plane, and each direction from the arc to the chord.</source>
<translation>Každá dĺžka je redukovaná do nulového horizontu a do roviny Křovákovho zobrazenia a každý smer je opravený o smerovú korekciu.</translation></message>
<message><source>Position and heights are adjusted apart. Detail points, seen once, are computed afterwards, and nothing checks them.</source>
<translation>Poloha a výšky sú vyrovnané oddelene. Raz zamerané podrobné body sú vypočítané dodatočne a nič ich nekontroluje.</translation></message>
<message><source>A sight has the colour of its worst standardised residual: light blue up to 1, dark blue above, orange over the critical value, red for a suspect, violet if left out, and grey if nothing checks it. Triangles hold the network.</source>
<translation>Zámera má farbu svojej najväčšej normovanej opravy: svetlomodrú do 1, tmavomodrú nad 1, oranžovú nad kritickou hodnotou, červenú pri podozrivom meraní, fialovú pri vylúčenom a sivú pri meraní bez kontroly. Trojuholníky sú pripojovacie body.</translation></message>
<message><source>Standard ellipses are enlarged {times:.0f} times.</source>
<translation>Stredné elipsy chýb sú zväčšené {times:.0f}-krát.</translation></message>
<message><source>The layers have the sights and ellipses that would crowd the drawing.</source>
<translation>Zámery a elipsy, ktoré by kresbu preplnili, sú vo vrstvách.</translation></message>
<message><source>Observations</source>
<translation>Merania</translation></message>
<message><source>Unknowns</source>
<translation>Neznáme</translation></message>
<message><source>Datum defect</source>
<translation>Defekt siete</translation></message>
<message><source>Limits of their ratio</source>
<translation>Hranice ich pomeru</translation></message>
<message><source>Probability</source>
<translation>Pravdepodobnosť</translation></message>
<message><source>Factor of a confidence interval</source>
<translation>Koeficient intervalu spoľahlivosti</translation></message>
<message><source>Largest standardised residual</source>
<translation>Najväčšia normovaná oprava</translation></message>
<message><source>Its critical value</source>
<translation>Jej kritická hodnota</translation></message>
<message><source>fixed point</source>
<translation>pevný bod</translation></message>
<message><source>datum</source>
<translation>oporný bod</translation></message>
<message><source>adjusted</source>
<translation>určovaný bod</translation></message>
<message><source>Height</source>
<translation>Výška</translation></message>
<message><source>Moves since the earlier epoch</source>
<translation>Posuny od skoršej etapy</translation></message>
<message><source>Move (mm)</source>
<translation>Posun (mm)</translation></message>
<message><source>Limit (mm)</source>
<translation>Krajná odchýlka (mm)</translation></message>
<message><source>moved</source>
<translation>posun preukázaný</translation></message>
<message><source>no move is proven</source>
<translation>posun nepreukázaný</translation></message>
<message><source>The limit follows from the point's accuracy, with the earlier epoch taken to be as accurate as this one. The points that hold the network are marked in the table above.</source>
<translation>Krajná hodnota vyplýva z presnosti bodu, pričom sa skoršia etapa považuje za rovnako presnú ako táto. Body, ktoré sieť držia, sú označené v predchádzajúcej tabuľke.</translation></message>
<message><source>Orientations</source>
<translation>Orientácie</translation></message>
<message><source>Orientation shift (gon)</source>
<translation>Orientačný posun (gon)</translation></message>
<message><source>{part}: observations</source>
<translation>{part}: merania</translation></message>
<message><source>σ is the stated deviation, v the residual, m the deviation after the adjustment and r the redundancy. “!” marks a standardised residual over the critical value, as some will be by chance.</source>
<translation>σ je zadaná smerodajná odchýlka, v oprava, m smerodajná odchýlka po vyrovnaní a r redundancia. „!“ označuje normovanú opravu nad kritickou hodnotou, čo sa pri niektorých stane náhodou.</translation></message>
<message><source>Left out</source>
<translation>Vynechané</translation></message>
<message><source>Protocol of a network adjustment</source>
<translation>Protokol o vyrovnaní siete</translation></message>
<message><source>Points computed: {points}. Degrees of freedom: {freedom}. Suspects: {suspects}.</source>
<translation>Vypočítané body: {points}. Stupne voľnosti: {freedom}. Podozrivé merania: {suspects}.</translation></message>
<message><source>Compute a levelling</source>
<translation>Vypočítať niveláciu</translation></message>
<message><source>Computes the runs of a level's file or of a typed table of readings, checks their closures and balances the heights. The report is a levelling book.
Heights come from the readings. Where the file's own heights contradict them, you are told. Several runs can be adjusted as one network.</source>
<translation>Vypočíta ťahy zo súboru nivelačného prístroja alebo zo zapísanej tabuľky čítaní, posúdi ich uzávery a vyrovná výšky. Protokolom je nivelačný zápisník.
Výšky sa počítajú z čítaní. Ak im výšky uložené v súbore odporujú, nástroj to oznámi. Viac ťahov možno vyrovnať ako jednu sieť.</translation></message>
<message><source>Leica GSI, DiNi M5 or REC 500, or a table; the content tells which.</source>
<translation>Leica GSI, DiNi M5 či REC 500, alebo tabuľka; formát sa rozpozná podľa obsahu.</translation></message>
<message><source>In place of the file, under a header such as: point back side fore height.</source>
<translation>Namiesto súboru, s hlavičkou ako: bod vzad bočne vpred výška.</translation></message>
<message><source>Points, or a table, with heights in Z or a field h. Without them, the job's.</source>
<translation>Body alebo tabuľka s výškami v Z či v poli h. Bez nich sa použijú body zákazky.</translation></message>
<message><source>The field that holds the point numbers.</source>
<translation>Pole, ktoré obsahuje čísla bodov.</translation></message>
<message><source>Points inside the runs that are lasting marks, not turning points.</source>
<translation>Body vnútri ťahov, ktoré sú trvalo stabilizované, a nie sú teda prestavové.</translation></message>
<message><source>Level's file</source>
<translation>Súbor z nivelačného prístroja</translation></message>
<message><source>Typed readings</source>
<translation>Zapísané čítania</translation></message>
<message><source>Known points</source>
<translation>Dané body</translation></message>
<message><source>Point number field</source>
<translation>Pole s číslom bodu</translation></message>
<message><source>Benchmarks</source>
<translation>Nivelačné body</translation></message>
<message><source>Adjust the runs as a network</source>
<translation>Vyrovnať ťahy ako sieť</translation></message>
<message><source>By least squares, with a standard deviation for each benchmark.</source>
<translation>Metódou najmenších štvorcov, so smerodajnou odchýlkou každého nivelačného bodu.</translation></message>
<message><source>A row for each, in the file's order.</source>
<translation>Každá v jednom riadku, v poradí podľa súboru.</translation></message>
<message><source>Closures over their limit</source>
<translation>Uzávery nad krajnou odchýlkou</translation></message>
<message><source>Limit of a closure: a of a √R + b mm</source>
<translation>Krajná odchýlka uzáveru: a vo vzorci a √R + b mm</translation></message>
<message><source>R is the length in km. 40 is the custom of technical levelling. The Czech decree 31/1995 Sb. has stricter limits in annex 4.8 and 4.9, which the next settings add.</source>
<translation>R je dĺžka v km. Pri technickej nivelácii je zvykom 40. Česká vyhláška 31/1995 Sb. má v bodoch 4.8 a 4.9 prílohy prísnejšie krajné odchýlky, ktoré pridajú ďalšie voľby.</translation></message>
<message><source>Limit of a closure: b (mm)</source>
<translation>Krajná odchýlka uzáveru: b (mm)</translation></message>
<message><source>Usually 0.</source>
<translation>Zvyčajne 0.</translation></message>
<message><source>Share a misclosure</source>
<translation>Rozdelenie uzáveru</translation></message>
<message><source>The same gives the weights of a network.</source>
<translation>Rovnako sa určia aj váhy v sieti.</translation></message>
<message><source>Order of the checked benchmarks</source>
<translation>Rád overovaných nivelačných bodov</translation></message>
<message><source>By 31/1995 Sb., annex 4.8, a closure between two benchmarks of the orders I to IV may be 2 mm plus 1.50, 2.25, 3.00 or 5.00 √R mm.</source>
<translation>Podľa bodu 4.8 prílohy českej vyhlášky 31/1995 Sb. smie byť odchýlka medzi dvoma nivelačnými bodmi I. až IV. rádu 2 mm plus 1,50, 2,25, 3,00 alebo 5,00 √R mm.</translation></message>
<message><source>Stabilised points, there and back</source>
<translation>Stabilizované body, tam a späť</translation></message>
<message><source>By 31/1995 Sb., annex 4.9, the two ways may differ by 20 √R mm, with R the length of one way. A loop counts as there and back.</source>
<translation>Podľa bodu 4.9 prílohy českej vyhlášky 31/1995 Sb. sa merania tam a späť smú líšiť o 20 √R mm, kde R je dĺžka jedného smeru. Uzavretý ťah sa berie ako meranie tam a späť.</translation></message>
<message><source>Deviation of a kilometre (mm)</source>
<translation>Kilometrová smerodajná odchýlka (mm)</translation></message>
<message><source>A priori, for a network. With sharing by set-ups, that of one set-up.</source>
<translation>Apriórna, pre sieť. Pri rozdelení podľa zostáv platí pre jednu zostavu.</translation></message>
<message><source>Limit of double readings (mm)</source>
<translation>Krajný rozdiel dvojitého čítania (mm)</translation></message>
<message><source>For the two height differences of one set-up.</source>
<translation>Pre obe prevýšenia jednej zostavy.</translation></message>
<message><source>Length of the run (m)</source>
<translation>Dĺžka ťahu (m)</translation></message>
<message><source>For one without distances.</source>
<translation>Pre ťah bez dĺžok zámer.</translation></message>
<message><source>“auto” takes the job's, or else the Czech ones. Under the Slovak rules, the limits of benchmarks and of stabilised points only give warnings.</source>
<translation>Automaticky sa použije predpis zákazky, inak český. Podľa slovenského predpisu vedú hranice pre nivelačné a stabilizované body len k upozorneniu.</translation></message>
<message><source>{layer} has no numbered height. Give it Z or a field h.</source>
<translation>{layer} nemá žiadny bod s číslom a výškou. Doplňte Z alebo pole h.</translation></message>
<message><source>The heights of {layer} are taken as they are. If they are ellipsoidal, convert them first.</source>
<translation>Výšky z {layer} sa preberajú bez zmeny. Ak sú elipsoidické, najprv ich preveďte.</translation></message>
<message><source>by length</source>
<translation>podľa dĺžky</translation></message>
<message><source>by set-ups</source>
<translation>podľa zostáv</translation></message>
<message><source>Format: {format}. Runs: {runs}. Set-ups: {setups}.</source>
<translation>Formát: {format}. Ťahov: {runs}. Zostáv: {setups}.</translation></message>
<message><source>Format</source>
<translation>Formát</translation></message>
<message><source>Limit of a closure</source>
<translation>Krajná odchýlka uzáveru</translation></message>
<message><source>Closures: levelled less known</source>
<translation>Uzávery: merané mínus dané prevýšenie</translation></message>
<message><source>Sections levelled again: later less first</source>
<translation>Opakovane merané oddiely: neskoršie mínus prvé meranie</translation></message>
<message><source>Deviation of a kilometre levelled twice (mm)</source>
<translation>Kilometrová smerodajná odchýlka obojsmernej nivelácie (mm)</translation></message>
<message><source>{a:g} √R + {b:g} mm, with R in km</source>
<translation>{a:g} √R + {b:g} mm, kde R je v km</translation></message>
<message><source>Benchmarks of order {order} (31/1995 Sb., annex 4.8)</source>
<translation>Nivelačné body {order}. rádu (31/1995 Sb., bod 4.8 prílohy)</translation></message>
<message><source>There and back (31/1995 Sb., annex 4.9)</source>
<translation>Tam a späť (31/1995 Sb., bod 4.9 prílohy)</translation></message>
<message><source>Benchmarks of order {order} (this program's own guard)</source>
<translation>Nivelačné body rádu {order} (vlastná kontrolná hranica programu)</translation></message>
<message><source>There and back (this program's own guard)</source>
<translation>Tam a späť (vlastná kontrolná hranica programu)</translation></message>
<message><source>Run no.</source>
<translation>Ťah</translation></message>
<message><source>Levelled section</source>
<translation>Oddiel</translation></message>
<message><source>First in run</source>
<translation>Prvýkrát v ťahu</translation></message>
<message><source>Misclosure (mm)</source>
<translation>Odchýlka (mm)</translation></message>
<message><source>Adjusted benchmarks</source>
<translation>Vyrovnané nivelačné body</translation></message>
<message><source>m0 a priori (mm)</source>
<translation>m0 apriórna (mm)</translation></message>
<message><source>m0 a posteriori (mm)</source>
<translation>m0 aposteriórna (mm)</translation></message>
<message><source>Standard deviation (mm)</source>
<translation>Smerodajná odchýlka (mm)</translation></message>
<message><source>Residual (mm)</source>
<translation>Oprava (mm)</translation></message>
<message><source>Redundancy</source>
<translation>Redundancia</translation></message>
<message><source>Run {number}: {ends}</source>
<translation>Ťah {number}: {ends}</translation></message>
<message><source>Set-ups</source>
<translation>Počet zostáv</translation></message>
<message><source>Back less fore distances (m)</source>
<translation>Dĺžky zámer vzad mínus vpred (m)</translation></message>
<message><source>Sums of back and fore readings (m)</source>
<translation>Súčty čítaní vzad a vpred (m)</translation></message>
<message><source>Backsight</source>
<translation>Vzad</translation></message>
<message><source>Foresight</source>
<translation>Vpred</translation></message>
<message><source>Intermediate</source>
<translation>Bočne</translation></message>
<message><source>Difference (mm)</source>
<translation>Rozdiel (mm)</translation></message>
<message><source>Distance back</source>
<translation>Dĺžka vzad</translation></message>
<message><source>Distance fore</source>
<translation>Dĺžka vpred</translation></message>
<message><source>Measured height</source>
<translation>Meraná výška</translation></message>
<message><source>Correction (mm)</source>
<translation>Oprava (mm)</translation></message>
<message><source>Known height</source>
<translation>Daná výška</translation></message>
<message><source>Levelling book</source>
<translation>Nivelačný zápisník</translation></message>
<message><source>Every benchmark has a known height, so nothing was adjusted.</source>
<translation>Všetky nivelačné body majú danú výšku, nebolo teda čo vyrovnať.</translation></message>
<message><source>{name} cannot be negative.</source>
<translation>Hodnota {name} nemôže byť záporná.</translation></message>
<message><source>Add coordinates in other systems</source>
<translation>Pridať súradnice v iných systémoch</translation></message>
<message><source>Adds fields with each point's coordinates in the systems that you choose, by the official routes: S-JTSK, ETRS89, UTM, MGRS, S-42, heights and more.
The convergence is in degrees, positive where true north lies clockwise of grid north. The distance correction is in cm/km. What does not exist for a point is NULL, and the log counts those.</source>
<translation>Pridá polia so súradnicami každého bodu vo zvolených systémoch, určenými oficiálnymi postupmi: S-JTSK, ETRS89, UTM, MGRS, S-42, výšky a ďalšie.
Konvergencia je v stupňoch a je kladná tam, kde zemepisný sever leží od severu súradnicovej siete v smere hodinových ručičiek. Korekcia dĺžok je v cm/km. Údaj, ktorý pre bod neexistuje, je NULL a denník uvedie počet takých hodnôt.</translation></message>
<message><source>Points in any CRS. A height is Z, or else the field h.</source>
<translation>Body v ľubovoľnom CRS. Výškou je Z, inak pole h.</translation></message>
<message><source>What to add</source>
<translation>Čo pridať</translation></message>
<message><source>Each choice adds one to three fields.</source>
<translation>Každá voľba pridá jedno až tri polia.</translation></message>
<message><source>With coordinates</source>
<translation>So súradnicami</translation></message>
<message><source>These coordinates need heights. Give the layer Z or a field h, and set SOURCE_HEIGHT.</source>
<translation>Tieto súradnice vyžadujú výšky. Doplňte vrstve Z alebo pole h a nastavte SOURCE_HEIGHT.</translation></message>
<message><source>This QGIS has no EGM96 grid. Put us_nga_egm96_15.tif among PROJ's files, or leave EGM96 out.</source>
<translation>Táto inštalácia QGIS nemá mriežku EGM96. Vložte us_nga_egm96_15.tif medzi súbory PROJ alebo EGM96 vynechajte.</translation></message>
<message><source>NULL values, for points beyond a route, without a height or not single: {counts}.</source>
<translation>Hodnoty NULL pri bodoch mimo oblasti postupu, bez výšky alebo s viacerými časťami: {counts}.</translation></message>
<message><source>Apply a local key</source>
<translation>Použiť lokálny kľúč</translation></message>
<message><source>Transforms any vector layer by a key from “Fit a local key”, or by a published one that you type. Jung's correction spreads the residuals, so that the identical points land exactly.
Features outside the hull of the identical points get a warning.</source>
<translation>Transformuje ľubovoľnú vektorovú vrstvu kľúčom z nástroja „Vypočítať lokálny kľúč“ alebo zverejneným kľúčom, ktorý zadáte. Jungova dotransformácia rozdelí odchýlky tak, aby sa identické body presne stotožnili.
Na prvky mimo konvexného obalu identických bodov nástroj upozorní.</translation></message>
<message><source>Input layer</source>
<translation>Vstupná vrstva</translation></message>
<message><source>A vector layer of any geometry type.</source>
<translation>Vektorová vrstva s ľubovoľným typom geometrie.</translation></message>
<message><source>A file from “Fit a local key”.</source>
<translation>Súbor z nástroja „Vypočítať lokálny kľúč“.</translation></message>
<message><source>Jung's correction</source>
<translation>Jungova dotransformácia</translation></message>
<message><source>Spreads the residuals of the identical points with weights 1/s².</source>
<translation>Rozdelí odchýlky na identických bodoch s váhami 1/s².</translation></message>
<message><source>Typed key</source>
<translation>Ručne zadaný kľúč</translation></message>
<message><source>In place of a file. Similarity: ty tx scale rotation (gon). Affine: ty tx a b c d, for Y' = ty + aY + bX and X' = tx + cY + dX. Spatial: tx ty tz rx ry rz (″) ppm.</source>
<translation>Namiesto súboru. Podobnostný: ty tx mierka pootočenie (gon). Afinný: ty tx a b c d, kde Y' = ty + aY + bX a X' = tx + cY + dX. Priestorový: tx ty tz rx ry rz (″) ppm.</translation></message>
<message><source>Of the rotations of a typed spatial key.</source>
<translation>Pre rotácie ručne zadaného priestorového kľúča.</translation></message>
<message><source>Without it, that of the key's file, or EPSG:5514 for a typed key.</source>
<translation>Ak nie je zadaný, použije sa CRS zo súboru kľúča, pri ručne zadanom kľúči EPSG:5514.</translation></message>
<message><source>Transformed</source>
<translation>Transformované</translation></message>
<message><source>The key leads to {fitted}, not to {crs}. Clear TARGET_CRS, and reproject the result.</source>
<translation>Kľúč vedie do {fitted}, nie do {crs}. Zrušte TARGET_CRS a výsledok transformujte.</translation></message>
<message><source>A spatial key needs Z. Give the layer Z values (“Set Z value”).</source>
<translation>Priestorový kľúč vyžaduje Z. Doplňte vrstve hodnoty Z („Nastaviť hodnotu Z“).</translation></message>
<message><source>It has no height, or lands beyond the target CRS. Check it and the key.</source>
<translation>Nemá výšku alebo vychádza mimo oblasti cieľového CRS. Skontrolujte prvok aj kľúč.</translation></message>
<message><source>Features outside the hull of the identical points, where the key is extrapolated: {count} ({ids}).</source>
<translation>Počet prvkov mimo konvexného obalu identických bodov, kde sa kľúč extrapoluje: {count} ({ids}).</translation></message>
<message><source>The key was fitted from {fitted}, but the layer is in {crs}. Reproject the layer first, or correct its CRS.</source>
<translation>Kľúč bol vypočítaný zo systému {fitted}, ale vrstva je v systéme {crs}. Najprv vrstvu transformujte alebo opravte jej CRS.</translation></message>
<message><source>Only one of the key and the layer has a source CRS. The layer's numbers are taken as they are.</source>
<translation>Zdrojový CRS má buď len kľúč, alebo len vrstva. Súradnice vrstvy sa použijú tak, ako sú.</translation></message>
<message><source>Fit a local key</source>
<translation>Vypočítať lokálny kľúč</translation></message>
<message><source>Fits a transformation key on identical points by least squares, matched by number, and saves it for “Apply a local key”. Use it to bring a local system or the stable cadastre into S-JTSK.
The report has the parameters, the residuals and the standard error, and names likely blunders and swapped numbers.</source>
<translation>Určí metódou najmenších štvorcov transformačný kľúč z identických bodov spárovaných podľa čísla a uloží ho pre nástroj „Použiť lokálny kľúč“. Slúži na prevod lokálneho systému alebo stabilného katastra do S-JTSK.
Protokol uvádza parametre, odchýlky a strednú chybu a označí pravdepodobné hrubé chyby a zamenené čísla.</translation></message>
<message><source>Points in the source system</source>
<translation>Body v zdrojovom systéme</translation></message>
<message><source>Numbered points, with or without a CRS.</source>
<translation>Očíslované body, s CRS alebo bez neho.</translation></message>
<message><source>Points in the target system</source>
<translation>Body v cieľovom systéme</translation></message>
<message><source>The same numbers, as they should come out.</source>
<translation>Tie isté čísla so súradnicami, ktoré majú vyjsť.</translation></message>
<message><source>Kind of key</source>
<translation>Druh kľúča</translation></message>
<message><source>“congruent” keeps lengths, “similarity” shapes, “affine” parallels. “spatial” has 7 parameters and needs heights.</source>
<translation>Zhodnostný kľúč zachováva dĺžky, podobnostný tvary, afinný rovnobežnosť. Priestorový má 7 parametrov a vyžaduje výšky.</translation></message>
<message><source>Points to leave out</source>
<translation>Body na vynechanie</translation></message>
<message><source>Their numbers, parted by spaces.</source>
<translation>Ich čísla oddelené medzerami.</translation></message>
<message><source>The key with its identical points.</source>
<translation>Kľúč s identickými bodmi.</translation></message>
<message><source>The target points, with target minus transformed.</source>
<translation>Cieľové body s rozdielom cieľový mínus transformovaný.</translation></message>
<message><source>Protocol of a local key</source>
<translation>Protokol o lokálnom kľúči</translation></message>
<message><source>EXCLUDE names no identical point: {numbers}</source>
<translation>EXCLUDE uvádza čísla, ktoré nepatria identickým bodom: {numbers}</translation></message>
<message><source>Points without a height, or beyond their CRS: {numbers}. Mend them or set EXCLUDE.</source>
<translation>Body bez výšky alebo mimo oblasti svojho CRS: {numbers}. Opravte ich alebo nastavte EXCLUDE.</translation></message>
<message><source>A key in the plane needs metres, and {crs} is in degrees. Reproject first, or use a spatial key.</source>
<translation>Rovinný kľúč vyžaduje metre, ale {crs} je v stupňoch. Najprv vrstvu transformujte alebo použite priestorový kľúč.</translation></message>
<message><source>Convert coordinate list</source>
<translation>Transformovať zoznam súradníc</translation></message>
<message><source>Takes a coordinate list to another system and height system in one step, with a protocol, as the state web services do. Use it for GNSS results: ETRS89 with ellipsoidal heights to S-JTSK and Bpv.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>V jednom kroku prevedie zoznam súradníc do iného súradnicového a výškového systému, s protokolom, podobne ako štátne webové služby. Hodí sa na výsledky GNSS: z ETRS89 s elipsoidickými výškami do S-JTSK a Bpv.
Tento program nie je schválený ČÚZK na práce v katastri.</translation></message>
<message><source>The numbers in {origin} do not tell their system. Set CRS.</source>
<translation>Z čísel v {origin} sa nedá určiť súradnicový systém. Nastavte „CRS zoznamu“.</translation></message>
<message><source>Protocol of a transformation</source>
<translation>Protokol o transformácii</translation></message>
<message><source>Rejected rows</source>
<translation>Odmietnuté riadky</translation></message>
<message><source>The job is in {system}. Set TARGET_CRS to it, or clear JOB.</source>
<translation>Zákazka je v systéme {system}. Nastavte naň TARGET_CRS, alebo vymažte JOB.</translation></message>
<message><source>The job's heights are {system}. Set SOURCE_HEIGHT and TARGET_HEIGHT so that these become so, or clear JOB.</source>
<translation>Výškový systém zákazky je {system}. Nastavte SOURCE_HEIGHT a TARGET_HEIGHT tak, aby sa doň výšky previedli, alebo vymažte JOB.</translation></message>
<message><source>The heights are ellipsoidal by their header, and stay so. For Bpv, set SOURCE_HEIGHT and TARGET_HEIGHT.</source>
<translation>Výšky sú podľa hlavičky elipsoidické a také zostávajú. Pre Bpv nastavte SOURCE_HEIGHT a TARGET_HEIGHT.</translation></message>
<message><source>The heights were converted as ellipsoidal, though those beside S-JTSK or headed “Elevation” are mostly above sea level already. Check one.</source>
<translation>Výšky boli prevedené ako elipsoidické, hoci výšky vedľa S-JTSK alebo s hlavičkou „Elevation“ bývajú už nadmorské. Jednu overte.</translation></message>
<message><source>heights {system}</source>
<translation>výšky {system}</translation></message>
<message><source>heights carried over</source>
<translation>výšky prevzaté bez zmeny</translation></message>
<message><source>Export coordinate list</source>
<translation>Exportovať zoznam súradníc</translation></message>
<message><source>Writes a point layer as “number Y X H code note” with positive coordinates and legal rounding, for Groma, GEUS, Kokeš or a spreadsheet.
Coordinates come from the geometry. The height is Z, or else the field h.
A DXF has the points in 3D, and their numbers, heights and notes on layers of their own.</source>
<translation>Zapíše bodovú vrstvu v tvare „číslo Y X H kód poznámka“ s kladnými súradnicami a predpísaným zaokrúhlením, pre programy Groma, GEUS, Kokeš alebo tabuľkový procesor.
Súradnice sa berú z geometrie. Výškou je Z, inak pole h.
DXF má body v 3D a ich čísla, výšky a poznámky v samostatných hladinách.</translation></message>
<message><source>Without a number field, the feature's id serves.</source>
<translation>Bez poľa s číslom sa použije id prvku.</translation></message>
<message><source>CRS of the list</source>
<translation>CRS zoznamu</translation></message>
<message><source>Without it, the layer's own.</source>
<translation>Ak nie je zadaný, použije sa CRS vrstvy.</translation></message>
<message><source>Its code. With the survey record, it makes short numbers full.</source>
<translation>Jeho kód. Spolu s číslom ZPMZ doplní skrátené čísla na úplné.</translation></message>
<message><source>For points that have none, apart from auxiliary ones and a job's given and design points.</source>
<translation>Pre body, ktoré ho nemajú, okrem pomocných a okrem daných a projektovaných bodov zákazky.</translation></message>
<message><source>Allow a number more than once</source>
<translation>Povoliť opakovanie čísla</translation></message>
<message><source>For a list of measurements. A list of points has each number once.</source>
<translation>Pre zoznam meraní. V zozname bodov je každé číslo len raz.</translation></message>
<message><source>The layer has no field “point”, so the features' ids serve as numbers.</source>
<translation>Vrstva nemá pole „point“, preto sa ako čísla použijú id prvkov.</translation></message>
<message><source>Heights are not converted. For that, run “Reproject layer (official routes)” first.</source>
<translation>Výšky sa neprevádzajú. Na to najprv spustite „Transformovať vrstvu (oficiálne postupy)“.</translation></message>
<message><source>{layer} has two different points that would both get the number {number}. Delete or renumber one. To list both, set ALLOW_REPEATS.</source>
<translation>Vrstva {layer} má dva rôzne body, ktoré by oba dostali číslo {number}. Jeden zmažte alebo prečíslujte. Ak chcete vypísať oba, zapnite ALLOW_REPEATS.</translation></message>
<message><source>There is no point to write, so the file is empty.</source>
<translation>Nie je žiadny bod na zápis, takže súbor je prázdny.</translation></message>
<message><source>These points stand more than once with the same values, and were written once: {numbers}</source>
<translation>Tieto body sú vo vrstve viackrát s rovnakými hodnotami a boli zapísané raz: {numbers}</translation></message>
<message><source>Numbers that stay as they are, being of given points or of another form: {numbers}</source>
<translation>Čísla, ktoré zostávajú bez zmeny, pretože patria daným bodom alebo majú iný tvar: {numbers}</translation></message>
<message><source>{origin} starts as a list of point numbers and heights. Only a job takes such a list, and only if no row has coordinates. If the rows are Y and X, set LOCAL.</source>
<translation>{origin} sa začína ako zoznam čísel bodov a výšok. Taký zoznam prijme len zákazka, a to len vtedy, keď žiadny riadok nemá súradnice. Ak sú v riadkoch Y a X, nastavte LOCAL.</translation></message>
<message><source>It has no height, and was passed over.</source>
<translation>Riadok nemá výšku a bol preskočený.</translation></message>
<message><source>Entered heights</source>
<translation>Zadané výšky</translation></message>
<message><source>{origin} has numbers and heights alone. No point has changed its place.</source>
<translation>{origin} obsahuje len čísla a výšky. Poloha žiadneho bodu sa nezmenila.</translation></message>
<message><source>The header of {origin} says that its heights are {system}, but the job's are {own}. Convert them first.</source>
<translation>Podľa hlavičky má {origin} výšky {system}, ale zákazka má {own}. Najprv ich preveďte.</translation></message>
<message><source>The rows of {origin} could be numbers and heights, or Y and X without numbers. Write the header “point H” above heights, or give each point its number.</source>
<translation>Riadky v {origin} môžu byť čísla a výšky, alebo Y a X bez čísel. Nad výšky napíšte hlavičku „bod H“, alebo dajte každému bodu číslo.</translation></message>
<message><source>line {line}</source>
<translation>riadok {line}</translation></message>
<message><source>{origin} gives these points a second, different height. Delete the wrong rows: {numbers}</source>
<translation>{origin} uvádza pri týchto bodoch druhú, odlišnú výšku. Zmažte chybné riadky: {numbers}</translation></message>
<message><source>Import coordinate list</source>
<translation>Importovať zoznam súradníc</translation></message>
<message><source>Reads a list of “number Y X H” as surveyors save it, with no settings, and puts the points in the right quadrant with their numbers as text. It also reads latitude and longitude, local coordinates and spreadsheets.
The log says what was found. A bad row stops the import with its line number, unless you ask for the rejected rows.</source>
<translation>Bez nastavovania načíta zoznam „číslo Y X H“, ako ho ukladajú geodeti, a umiestni body do správneho kvadrantu, s číslami vo forme textu. Číta aj zemepisnú šírku a dĺžku, miestne súradnice a tabuľkové zošity.
Denník uvedie, čo sa zistilo. Chybný riadok zastaví import a vypíše sa jeho číslo, ak si nevyžiadate výstup odmietnutých riadkov.</translation></message>
<message><source>In the job, each point is</source>
<translation>V zákazke je každý bod</translation></message>
<message><source>New points get the job's full numbers and quality code in its papers.</source>
<translation>Nové body dostanú vo výstupoch zákazky jej úplné čísla a kód kvality.</translation></message>
<message><source>In the CRS of the list, with Z if it has heights.</source>
<translation>V CRS zoznamu, so súradnicou Z, ak zoznam obsahuje výšky.</translation></message>
<message><source>Imported points</source>
<translation>Importované body</translation></message>
<message><source>{origin} must be transformed for a job. Run “Convert coordinate list” (krovak:convertpoints) with the job, or clear JOB.</source>
<translation>Zoznam {origin} treba pre zákazku transformovať. Spustite „Transformovať zoznam súradníc“ (krovak:convertpoints) so zákazkou alebo vymažte JOB.</translation></message>
<message><source>Mend the file, or set the output REJECTED to go on without such rows.</source>
<translation>Opravte súbor alebo nastavte výstup REJECTED, ak chcete pokračovať bez takýchto riadkov.</translation></message>
<message><source>{origin} is read as S-JTSK, although its name says JTSK03. If that is wrong, read it again with CRS set to EPSG:8353.</source>
<translation>Súbor {origin} sa číta ako S-JTSK, hoci má v názve JTSK03. Ak je to zle, načítajte ho znova a zadajte súradnicový systém EPSG:8353.</translation></message>
<message><source>The points lie far from Czechia and Slovakia. Their degrees were taken as ETRS89. Set CRS if they are in another system.</source>
<translation>Body ležia ďaleko od Česka a Slovenska. Ich stupne boli vzaté ako ETRS89. Ak sú v inom systéme, nastavte CRS.</translation></message>
<message><source>{origin} has no row that can be read. Check the file and the settings.</source>
<translation>{origin} nemá žiadny čitateľný riadok. Skontrolujte súbor a nastavenia.</translation></message>
<message><source>Encoding: {encoding}</source>
<translation>Kódovanie: {encoding}</translation></message>
<message><source>“text” suits Groma, GEUS and Kokeš. “auto” goes by the file name: .csv is for a Czech Excel.</source>
<translation>„obyčajný text“ je vhodný pre programy Groma, GEUS a Kokeš. „automaticky“ sa riadi názvom súboru: .csv je pre český Excel.</translation></message>
<message><source>Decimals of a metre</source>
<translation>Počet desatinných miest (metre)</translation></message>
<message><source>Without it 2, as the cadastre uses, and 3 for a job's design points. A half rounds up. A file for an instrument always has 3.</source>
<translation>Bez zadania 2 ako v katastri, a 3 pre projektované body zákazky. Polovica sa zaokrúhľuje nahor. Súbor pre prístroj má vždy 3.</translation></message>
<message><source>Encoding of the output</source>
<translation>Kódovanie výstupu</translation></message>
<message><source>Older surveying programs need CP1250.</source>
<translation>Staršie geodetické programy vyžadujú CP1250.</translation></message>
<message><source>Degrees, minutes and seconds</source>
<translation>Stupne, minúty a sekundy</translation></message>
<message><source>For latitude and longitude, in place of decimal degrees.</source>
<translation>Pre zemepisnú šírku a dĺžku, namiesto desatinných stupňov.</translation></message>
<message><source>Text, CSV, a spreadsheet, which keeps leading zeros best, a DXF drawing, or GSI, SDR or LandXML for an instrument.</source>
<translation>Text, CSV, zošit, ktorý najlepšie zachová úvodné nuly, výkres DXF, alebo GSI, SDR či LandXML pre prístroj.</translation></message>
<message><source>Points with a quality code but no height: {count}. Another program may take the code for the height.</source>
<translation>Počet bodov s kódom kvality, ale bez výšky: {count}. Iný program môže kód považovať za výšku.</translation></message>
<message><source>Points written: {count}</source>
<translation>Počet zapísaných bodov: {count}</translation></message>
<message><source>{format} takes plane coordinates in metres. Set TARGET_CRS to such a system, as S-JTSK is.</source>
<translation>{format} prijíma len rovinné súradnice v metroch. Nastavte TARGET_CRS na taký systém, napríklad S-JTSK.</translation></message>
<message><source>The file's ending makes it {format}, to the millimetre. FORMAT and DECIMALS do not apply to it.</source>
<translation>Podľa prípony je súbor vo formáte {format} a na milimetre. FORMAT a DECIMALS preň neplatia.</translation></message>
<message><source>Written as {format}, with {east} as the easting and {north} as the northing.</source>
<translation>Zapísané ako {format}, s {east} ako východnou a {north} ako severnou súradnicou.</translation></message>
<message><source>A DXF cannot be in degrees. Set TARGET_CRS to a plane.</source>
<translation>DXF nemôže byť v stupňoch. Nastavte TARGET_CRS na rovinný systém.</translation></message>
<message><source>The first point is not where S-JTSK lies.</source>
<translation>Prvý bod neleží na území S-JTSK.</translation></message>
<message><source>Text, CSV, XLSX or ODS: number, Y, X, and height, code and note if any.</source>
<translation>Text, CSV, XLSX alebo ODS: číslo, Y, X a prípadne výška, kód a poznámka.</translation></message>
<message><source>Without it, the values tell: S-JTSK, S-JTSK/05, ETRS89 degrees or local.</source>
<translation>Ak nie je zadaný, určí sa z hodnôt: S-JTSK, S-JTSK/05, stupne ETRS89 alebo miestny systém.</translation></message>
<message><source>Local coordinates</source>
<translation>Miestne súradnice</translation></message>
<message><source>Y and X of a local system, whatever they look like.</source>
<translation>Y a X v miestnom systéme, nech vyzerajú akokoľvek.</translation></message>
<message><source>Separator</source>
<translation>Oddeľovač</translation></message>
<message><source>What parts the columns.</source>
<translation>Čím sú oddelené stĺpce.</translation></message>
<message><source>Decimal mark</source>
<translation>Desatinný oddeľovač</translation></message>
<message><source>If you set one, the other groups thousands.</source>
<translation>Ak zvolíte jeden znak, druhý oddeľuje tisícky.</translation></message>
<message><source>Order of the axes</source>
<translation>Poradie osí</translation></message>
<message><source>“Y X” is also east, north, and longitude, latitude.</source>
<translation>„Y X“ znamená aj východ, sever alebo zemepisnú dĺžku, šírku.</translation></message>
<message><source>Columns</source>
<translation>Stĺpce</translation></message>
<message><source>Such as “point x y - h note”. The names are point, y, x, lat, lon, h, quality, note and -.</source>
<translation>Napríklad „point x y - h note“. Možné názvy sú point, y, x, lat, lon, h, quality, note a -.</translation></message>
<message><source>Lines to skip</source>
<translation>Počet preskočených riadkov</translation></message>
<message><source>For a title that looks like a point.</source>
<translation>Pre nadpis, ktorý vyzerá ako bod.</translation></message>
<message><source>Of a spreadsheet. Without it, the first filled one.</source>
<translation>V tabuľkovom zošite. Ak nie je zadaný, použije sa prvý vyplnený.</translation></message>
<message><source>Takes the bad rows with their line and cause, so that they do not stop the run.</source>
<translation>Sem sa uložia chybné riadky s číslom a príčinou, aby nezastavili výpočet.</translation></message>
<message><source>COLUMNS must name both coordinates once, and only use: {names}.</source>
<translation>COLUMNS musí obsahovať každú z oboch súradníc raz a používať len názvy: {names}.</translation></message>
<message><source>Split or compose point numbers</source>
<translation>Rozložiť alebo zostaviť čísla bodov</translation></message>
<message><source>Splits point numbers of 12 or 15 digits into the cadastral area, the survey record or triangulation sheet, and the own number, and tells each point's kind.
With a cadastral area, short numbers such as 4001, 001230045 or 123-45 are completed first.</source>
<translation>Rozloží čísla bodov s 12 alebo 15 číslicami na katastrálne územie, ZPMZ alebo triangulačný list a vlastné číslo a určí druh každého bodu.
Ak je zadané katastrálne územie, najprv doplní skrátené čísla ako 4001, 001230045 alebo 123-45.</translation></message>
<message><source>Its code, to complete short numbers.</source>
<translation>Jeho kód na doplnenie skrátených čísel.</translation></message>
<message><source>Digits</source>
<translation>Počet číslic</translation></message>
<message><source>15 today, 12 in old records.</source>
<translation>Dnes 15, v starých operátoch 12.</translation></message>
<message><source>With numbers</source>
<translation>S číslami</translation></message>
<message><source>Numbers of another form, left with NULL: {count} ({numbers})</source>
<translation>Počet čísel v inom tvare, pri ktorých zostalo NULL: {count} ({numbers})</translation></message>
<message><source>Repair S-JTSK axes</source>
<translation>Opraviť osi S-JTSK</translation></message>
<message><source>Turns a layer with positive or swapped S-JTSK numbers, as CAD drawings and text imports come, into proper EPSG:5514. Use it when a layer lands mirrored or far from home. The layer's own CRS is ignored, and no value changes in size.</source>
<translation>Prevedie vrstvu s kladnými alebo zamenenými súradnicami S-JTSK, aké bývajú vo výkresoch CAD a textových importoch, do správneho EPSG:5514. Použite, keď sa vrstva zobrazí zrkadlovo alebo ďaleko od svojho miesta. CRS vrstvy sa ignoruje a absolútne hodnoty súradníc sa nemenia.</translation></message>
<message><source>Repaired</source>
<translation>Opravené</translation></message>
<message><source>{feature}: ({first:.12g}, {second:.12g}) is not S-JTSK in any order, or is in another order than the rest of the feature. Mend or delete it.</source>
<translation>{feature}: ({first:.12g}, {second:.12g}) nie je S-JTSK v žiadnom poradí alebo má iné poradie ako zvyšok prvku. Prvok opravte alebo odstráňte.</translation></message>
<message><source>Vertices found as {form}: {count}</source>
<translation>Počet vrcholov v tvare {form}: {count}</translation></message>
<message><source>Assign map sheets</source>
<translation>Priradiť mapové listy</translation></message>
<message><source>Adds the field “sheet” with the map sheet of each point, or with all the sheets that a line or polygon enters. It needs no index layer.
A feature outside the series gets NULL, and the log counts those.</source>
<translation>Pridá pole „Mapový list“ s mapovým listom každého bodu alebo so všetkými listami, do ktorých zasahuje línia či polygón. Nepotrebuje vrstvu kladu listov.
Prvok mimo kladu dostane NULL a denník uvedie počet takých prvkov.</translation></message>
<message><source>With sheets</source>
<translation>S mapovými listami</translation></message>
<message><source>SM is the state and cadastral map, ZM the base map, ZTM its Czech successor, TL the triangulation sheets, S-42 the military series, and the last two the stable cadastre.</source>
<translation>SM je štátna a katastrálna mapa, ZM základná mapa, ZTM jej česká nástupkyňa, TL triangulačné listy, S-42 vojenské mapy a posledné dva sú stabilný kataster.</translation></message>
<message><source>Sheets that go by their block's number, since its name is not known: {count}. “Import SM sheet names” (krovak:importsheetnames) downloads the names.</source>
<translation>Listy označené číslom bloku, pretože jeho názov nie je známy: {count}. Názvy stiahne nástroj „Importovať názvy listov SM“ (krovak:importsheetnames).</translation></message>
<message><source>{family} sheets are exact in their own Cassini plane, but only roughly placed in S-JTSK and any other CRS: hundreds of metres off. A local key does better.</source>
<translation>Listy {family} sú presné vo vlastnej rovine Cassiniho zobrazenia, ale v S-JTSK a každom inom CRS sú umiestnené len zhruba, s chybou stoviek metrov. Lokálny kľúč je presnejší.</translation></message>
<message><source>Import SM sheet names</source>
<translation>Importovať názvy listov SM</translation></message>
<message><source>No rule gives the names of the SM blocks, and those that the plugin lacks go by number. This downloads them from the free index services of ČÚZK and GKÚ, or reads them from an index layer, and keeps them in your profile for every tool.
Each sheet's outline and digits are checked against the rule first. If any disagrees, nothing is stored.</source>
<translation>Názvy blokov SM sa nedajú odvodiť pravidlom a tie, ktoré zásuvný modul nepozná, sa označujú číslom. Tento nástroj ich stiahne z bezplatných služieb ČÚZK a GKÚ, alebo načíta z vrstvy kladu, a uloží do vášho profilu pre všetky nástroje.
Obrys a číslice každého listu sa najprv overia podľa pravidla. Ak niektorý nesúhlasí, nič sa neuloží.</translation></message>
<message><source>Country</source>
<translation>Krajina</translation></message>
<message><source>Whose names to download.</source>
<translation>Pre ktorý štát sa názvy stiahnu.</translation></message>
<message><source>Official index</source>
<translation>Oficiálny klad listov</translation></message>
<message><source>In place of the download: a layer with the sheets of SM 1:5000 or 1:50000.</source>
<translation>Namiesto stiahnutia: vrstva s listami SM 1:5000 alebo 1:50000.</translation></message>
<message><source>Name field</source>
<translation>Pole s názvom</translation></message>
<message><source>Holds names such as “Praha 7-1”. Without it, MAPNAME or NAZOV_ML.</source>
<translation>Obsahuje názvy ako „Praha 7-1“. Ak nie je zadané, použije sa MAPNAME alebo NAZOV_ML.</translation></message>
<message><source>Code field</source>
<translation>Pole s kódom</translation></message>
<message><source>Holds codes such as “PRAH71”. Without it, MAPNOM if there is one.</source>
<translation>Obsahuje kódy ako „PRAH71“. Ak nie je zadané, použije sa MAPNOM, pokiaľ existuje.</translation></message>
<message><source>Blocks named by this index</source>
<translation>Bloky pomenované týmto kladom</translation></message>
<message><source>Sheets without a name, passed over: {count}.</source>
<translation>Počet preskočených listov bez názvu: {count}.</translation></message>
<message><source>Blocks in this index: {count}. Blocks with a name now: {total}. Stored in {path}.</source>
<translation>Počet blokov v tomto klade: {count}. Počet pomenovaných blokov spolu: {total}. Uložené v {path}.</translation></message>
<message><source>The other country's names were stored.</source>
<translation>Názvy druhého štátu boli uložené.</translation></message>
<message><source>Downloading {url}</source>
<translation>Sťahuje sa {url}</translation></message>
<message><source>The stored names stay as they were.</source>
<translation>Uložené názvy zostávajú bez zmeny.</translation></message>
<message><source>The download failed: {cause}.</source>
<translation>Sťahovanie zlyhalo: {cause}.</translation></message>
<message><source>The service of {authority} ({url}) gave no names for {country}. {cause} Try again later, check QGIS's proxy settings, or give its index as INPUT.</source>
<translation>Služba {authority} ({url}) nedodala názvy pre {country}. {cause} Skúste to neskôr, skontrolujte nastavenie proxy v QGIS, alebo zadajte jej klad ako INPUT.</translation></message>
<message><source>{layer} has no field MAPNAME or NAZOV_ML. Set NAME_FIELD.</source>
<translation>Vrstva {layer} nemá pole MAPNAME ani NAZOV_ML. Nastavte NAME_FIELD.</translation></message>
<message><source>CRS of the index</source>
<translation>CRS kladu listov</translation></message>
<message><source>Without it, the series' own: EPSG:5514, EPSG:4178 or a Cassini plane.</source>
<translation>Ak nie je zadaný, použije sa vlastný systém kladu: EPSG:5514, EPSG:4178 alebo rovina Cassiniho zobrazenia.</translation></message>
<message><source>Map sheets</source>
<translation>Mapové listy</translation></message>
<message><source>One polygon for each sheet, with its name, parent and four neighbours.</source>
<translation>Pre každý list jeden polygón s označením, nadradeným listom a štyrmi susednými listami.</translation></message>
<message><source>Sheets: {count}</source>
<translation>Počet listov: {count}</translation></message>
<message><source>The index is in EPSG:4178, which QGIS may draw 130 m off for want of a datum shift. To lay it over other data, set TARGET_CRS.</source>
<translation>Klad listov je v EPSG:4178, ktorý QGIS môže bez transformácie geodetického dátumu kresliť s chybou 130 m. Ak ho chcete zobraziť nad inými údajmi, nastavte TARGET_CRS.</translation></message>
<message><source>Atlas of map sheets</source>
<translation>Atlas mapových listov</translation></message>
<message><source>Adds a print layout with one page for each sheet of an index: the visible layers, the sheet's name, its neighbours in the margin, a scale, and an S-JTSK grid with positive Y and X. Beside the map are an overview of the sheets, a north arrow, a legend and the page's number.
Open it under Project &gt; Layouts, and print it with Atlas &gt; Export Atlas as PDF.</source>
<translation>Pridá tlačové rozloženie s jednou stranou pre každý list kladu: viditeľné vrstvy, názov listu, jeho susedov na okraji, mierku a sieť S-JTSK s kladnými Y a X. Vedľa mapy je prehľad listov, severka, legenda a číslo strany.
Otvorte ho v ponuke Projekt &gt; Rozloženia a vytlačte príkazom Atlas &gt; Exportovať atlas ako PDF.</translation></message>
<message><source>Index</source>
<translation>Klad</translation></message>
<message><source>From “Map-sheet index”, in S-JTSK.</source>
<translation>Z nástroja „Klad mapových listov“, v S-JTSK.</translation></message>
<message><source>Paper</source>
<translation>Papier</translation></message>
<message><source>It is turned to suit the sheets.</source>
<translation>Otočí sa podľa tvaru listov.</translation></message>
<message><source>Map scale, 1 to</source>
<translation>Mierka mapy 1 :</translation></message>
<message><source>Without it, the largest round scale at which a sheet fits.</source>
<translation>Bez zadania najväčšia okrúhla mierka, v ktorej sa list zmestí.</translation></message>
<message><source>A layout of the same name is kept, and the new one gets a number.</source>
<translation>Rozloženie s rovnakým názvom zostane a nové dostane číslo.</translation></message>
<message><source>An atlas needs a project. Run this in QGIS with one open.</source>
<translation>Atlas potrebuje projekt. Spustite nástroj v QGIS s otvoreným projektom.</translation></message>
<message><source>{layer} is in {crs}, and an S-JTSK grid needs EPSG:5514. Make the index with that TARGET_CRS.</source>
<translation>{layer} je v {crs}, ale sieť S-JTSK potrebuje EPSG:5514. Vytvorte klad s týmto TARGET_CRS.</translation></message>
<message><source>The legend of all visible layers is larger than its place, and may be cut on some pages. Hide layers, shorten their names, or choose a larger PAPER.</source>
<translation>Legenda všetkých viditeľných vrstiev je väčšia ako jej miesto a na niektorých stranách môže byť orezaná. Skryte vrstvy, skráťte ich názvy alebo zvoľte väčší PAPER.</translation></message>
<message><source>{layer} is no index of sheets with the fields {fields}. Make one with “Map-sheet index” (krovak:sheetindex).</source>
<translation>{layer} nie je klad listov s poľami {fields}. Vytvorte ho nástrojom „Klad mapových listov“ (krovak:sheetindex).</translation></message>
<message><source>At 1:{scale:.10g} a sheet does not suit {paper}, which takes it at 1:{fitting:.0f}. Change SCALE or PAPER.</source>
<translation>V mierke 1:{scale:.10g} sa list na {paper} nehodí; zmestí sa v mierke 1:{fitting:.0f}. Zmeňte SCALE alebo PAPER.</translation></message>
<message><source>The index was added to the project.</source>
<translation>Klad bol pridaný do projektu.</translation></message>
<message><source>{layer} is a temporary layer. Make it permanent, or the saved atlas will have no pages.</source>
<translation>{layer} je dočasná vrstva. Uložte ju natrvalo, inak uložený atlas nebude mať žiadne strany.</translation></message>
<message><source>Page {page} of {count}</source>
<translation>Strana {page} z {count}</translation></message>
<message><source>Grid north</source>
<translation>Sever siete</translation></message>
<message><source>Legend</source>
<translation>Legenda</translation></message>
<message><source>Map-sheet index</source>
<translation>Klad mapových listov</translation></message>
<message><source>Makes the sheets of a Czech or Slovak map series as polygons: for an extent, for the features of a layer, or else for a whole country. Use it to find which orthophotos or terrain models to order, or as the coverage layer of an atlas.
A sheet that only shares an edge with the area is left out. A country comes with a few sheets beyond its border, since its outline is approximate.</source>
<translation>Vytvorí listy českého alebo slovenského mapového diela ako polygóny: pre rozsah, pre prvky vrstvy, inak pre celú krajinu. Pomôže zistiť, ktoré ortofotosnímky alebo modely reliéfu objednať, alebo poslúži ako vrstva pokrytia atlasu.
List, ktorý má s územím spoločnú len hranu, sa vynechá. Pri celej krajine pribudne niekoľko listov za hranicou, pretože jej obrys je približný.</translation></message>
<message><source>The sheets over this rectangle, in any CRS.</source>
<translation>Listy pokrývajúce tento obdĺžnik, v ľubovoľnom CRS.</translation></message>
<message><source>Layer to cover</source>
<translation>Vrstva na pokrytie</translation></message>
<message><source>The sheets that its features touch. Give this or an extent, not both.</source>
<translation>Listy, do ktorých zasahujú jej prvky. Zadajte buď vrstvu, alebo rozsah, nie oboje.</translation></message>
<message><source>Serves when there is neither an extent nor a layer.</source>
<translation>Použije sa, ak nie je zadaný rozsah ani vrstva.</translation></message>
<message><source>{series} covers Czechia only.</source>
<translation>Klad {series} pokrýva len Česko.</translation></message>
<message><source>Change COUNTRY, or give an EXTENT.</source>
<translation>Zmeňte COUNTRY alebo zadajte EXTENT.</translation></message>
<message><source>No sheet of {series} lies there. Check the area and its CRS.</source>
<translation>Neleží tam žiadny list kladu {series}. Skontrolujte územie a jeho CRS.</translation></message>
<message><source>Map sheets by name</source>
<translation>Mapové listy podľa označenia</translation></message>
<message><source>Draws the sheets that you name, or that downloaded files are named after. Case, accents, spaces and leading zeros do not matter: PRAH71, praha 7-1, PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.
Choose a series when a name fits several. The name of a coarser sheet then stands for all its sheets in that series.</source>
<translation>Vykreslí listy, ktoré zadáte názvom, alebo podľa ktorých sú pomenované stiahnuté súbory. Na veľkosti písmen, diakritike, medzerách a úvodných nulách nezáleží: PRAH71, praha 7-1, PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.
Ak sa názov hodí do viacerých radov, zvoľte rad. Názov hrubšieho listu potom zastupuje všetky jeho listy v tomto rade.</translation></message>
<message><source>Sheet names</source>
<translation>Označenia listov</translation></message>
<message><source>One a line, or joined by “;”.</source>
<translation>Jedno na riadok alebo oddelené znakom „;“.</translation></message>
<message><source>Folder of downloads</source>
<translation>Priečinok so stiahnutými súbormi</translation></message>
<message><source>Its files, such as HLIN04_5g.xyz, give their sheets, with the field “path”.</source>
<translation>Jeho súbory, napr. HLIN04_5g.xyz, dajú svoje listy s poľom „Súbor“.</translation></message>
<message><source>Needed when a name fits several.</source>
<translation>Treba zadať, ak označenie vyhovuje viacerým kladom.</translation></message>
<message><source>NAMES is empty. Type one sheet name a line, or set FOLDER.</source>
<translation>NAMES je prázdne. Napíšte na každý riadok jeden názov listu, alebo nastavte FOLDER.</translation></message>
<message><source>Line {line}: {fault}</source>
<translation>Riadok {line}: {fault}</translation></message>
<message><source>Named more than once, and drawn once: {names}</source>
<translation>Zadané viackrát, vykreslené raz: {names}</translation></message>
<message><source>Drawn as the finer sheets that make them up: {names}</source>
<translation>Vykreslené ako listy väčšej mierky, z ktorých sa skladajú: {names}</translation></message>
<message><source>No file in {folder} is named after a sheet.</source>
<translation>Žiadny súbor v priečinku {folder} nie je pomenovaný podľa listu.</translation></message>
<message><source>Files that name no sheet: {count} ({names}).</source>
<translation>Súbory, ktoré neoznačujú žiadny list: {count} ({names}).</translation></message>
<message><source>{folder} holds over {limit} files. Choose a smaller folder.</source>
<translation>Priečinok {folder} obsahuje vyše {limit} súborov. Zvoľte menší priečinok.</translation></message>
<message><source>Detail points lie at its multiples of the chainage.</source>
<translation>Podrobné body ležia v staničeniach, ktoré sú jeho násobkami.</translation></message>
<message><source>Interval (m)</source>
<translation>Interval (m)</translation></message>
<message><source>Stands before each new number, to keep it apart from the job's: with O1-, O1-TK.</source>
<translation>Stojí pred každým novým číslom, aby sa odlíšilo od čísel zákazky: s O1- vznikne O1-TK.</translation></message>
<message><source>Prefix of the numbers</source>
<translation>Predčíslie bodov</translation></message>
<message><source>Chainage and offset of points</source>
<translation>Staničenie a kolmica bodov</translation></message>
<message><source>Gives each point its chainage on the nearest axis, and its offset, positive to the right. An imported or computed axis serves with its exact elements, and any other line as it is drawn.
A point beyond the ends, or as near to two places of the axis, gets NULL and a reason.</source>
<translation>Určí každému bodu staničenie na najbližšej osi a kolmicu, kladnú vpravo. Importovaná alebo vypočítaná os sa použije so svojimi presnými prvkami, iná línia tak, ako je nakreslená.
Bod za koncami osi alebo rovnako blízko k dvom jej miestam dostane NULL a dôvod.</translation></message>
<message><source>Points in any CRS.</source>
<translation>Body v ľubovoľnom CRS.</translation></message>
<message><source>With chainage</source>
<translation>So staničením</translation></message>
<message><source>Points whose field alignment names an axis were measured from that one.</source>
<translation>Body, ktorých pole alignment uvádza názov osi, sa vztiahli k tejto osi.</translation></message>
<message><source>by number</source>
<translation>podľa čísla</translation></message>
<message><source>by nearness</source>
<translation>podľa polohy</translation></message>
<message><source>Compare with the design</source>
<translation>Porovnanie s projektom</translation></message>
<message><source>Compares staked or built points with their design, in position and in height, by your tolerances. The protocol has a sketch of the deviations.
Points are matched by number, to which the instrument may have added a prefix, a suffix or a constant, or by nearness. Those without a match are named.</source>
<translation>Porovná vytýčené alebo zrealizované body s projektom, polohovo aj výškovo, podľa vašich tolerancií. Protokol obsahuje náčrt odchýlok.
Body sa priraďujú podľa čísla, ku ktorému mohol prístroj pridať predponu, príponu alebo konštantu, alebo podľa polohy. Nepriradené body sa vypíšu.</translation></message>
<message><source>Design points</source>
<translation>Projektované body</translation></message>
<message><source>Its points serve for a layer that is left out, and it gets the report.</source>
<translation>Jej body nahradia nezadanú vrstvu a protokol sa do nej uloží.</translation></message>
<message><source>Tolerance in position (m)</source>
<translation>Polohová tolerancia (m)</translation></message>
<message><source>The largest allowed horizontal distance from the design, such as 0.02.</source>
<translation>Najväčšia dovolená vodorovná vzdialenosť od projektu, napríklad 0,02.</translation></message>
<message><source>Tolerance in height (m)</source>
<translation>Výšková tolerancia (m)</translation></message>
<message><source>Up or down. Without it, heights are listed but not judged.</source>
<translation>Nahor aj nadol. Bez nej sa výšky vypíšu, ale neposudzujú.</translation></message>
<message><source>Matching of points</source>
<translation>Priradenie bodov</translation></message>
<message><source>Nearness serves where the measured points have numbers of their own.</source>
<translation>Priradenie podľa polohy sa hodí, ak majú zamerané body vlastné čísla.</translation></message>
<message><source>Prefix of staked points</source>
<translation>Predpona vytýčených bodov</translation></message>
<message><source>With “V”, the point V101 is compared with 101.</source>
<translation>Pri „V“ sa bod V101 porovná s bodom 101.</translation></message>
<message><source>Suffix of staked points</source>
<translation>Prípona vytýčených bodov</translation></message>
<message><source>With “_stk”, the point 101_stk is compared with 101.</source>
<translation>Pri „_stk“ sa bod 101_stk porovná s bodom 101.</translation></message>
<message><source>Constant added to their numbers</source>
<translation>Konštanta pripočítaná k ich číslam</translation></message>
<message><source>With 1000, the point 1101 is compared with 101.</source>
<translation>Pri 1000 sa bod 1101 porovná s bodom 101.</translation></message>
<message><source>For matching by nearness: how far from its design a point may lie.</source>
<translation>Pre priradenie podľa polohy: ako ďaleko od projektu smie bod ležať.</translation></message>
<message><source>Deviations from the design</source>
<translation>Odchýlky od projektu</translation></message>
<message><source>The design points, with measured less design.</source>
<translation>Projektované body s rozdielmi zameranie mínus projekt.</translation></message>
<message><source>Design points not measured</source>
<translation>Nezamerané projektované body</translation></message>
<message><source>PREFIX, SUFFIX and ADDED serve only for matching by number. Clear them.</source>
<translation>PREFIX, SUFFIX a ADDED slúžia len na priradenie podľa čísla. Vymažte ich.</translation></message>
<message><source>The job holds means for these points. If the design was averaged with a measurement, their deviations are too small: {numbers}</source>
<translation>Zákazka má pri týchto bodoch priemery. Ak bol projekt spriemerovaný s meraním, sú ich odchýlky primalé: {numbers}</translation></message>
<message><source>No measured point could be matched with a design point within {radius:g} m. Check both sets of points, or raise RADIUS.</source>
<translation>Žiadny zameraný bod sa nepodarilo priradiť k projektovanému do {radius:g} m. Skontrolujte obe sady bodov, alebo zväčšite RADIUS.</translation></message>
<message><source>No measured point has the number of a design point. The design has {design}, and the measured points are {measured}. Set PREFIX, SUFFIX or ADDED, or match by nearness.</source>
<translation>Žiadny zameraný bod nemá číslo projektovaného bodu. Projekt má {design} a zamerané body sú {measured}. Zadajte PREFIX, SUFFIX alebo ADDED, alebo priraďte body podľa polohy.</translation></message>
<message><source>Each point would be compared with itself.</source>
<translation>Každý bod by sa porovnával sám so sebou.</translation></message>
<message><source>A job holds one point under each number, so give the other set as a layer in DESIGN or MEASURED.</source>
<translation>Zákazka má pod každým číslom jeden bod, preto druhú sadu zadajte ako vrstvu v DESIGN alebo MEASURED.</translation></message>
<message><source>Points compared</source>
<translation>Porovnané body</translation></message>
<message><source>Points over a tolerance</source>
<translation>Body mimo tolerancie</translation></message>
<message><source>Largest deviation in position (m)</source>
<translation>Najväčšia polohová odchýlka (m)</translation></message>
<message><source>Largest deviation in height (m)</source>
<translation>Najväčšia výšková odchýlka (m)</translation></message>
<message><source>Deviations, measured less design</source>
<translation>Odchýlky, zameranie mínus projekt</translation></message>
<message><source>Coordinates of the design and as measured</source>
<translation>Projektované a zamerané súradnice</translation></message>
<message><source>Design {axis} (m)</source>
<translation>Projekt {axis} (m)</translation></message>
<message><source>Measured {axis} (m)</source>
<translation>Zamerané {axis} (m)</translation></message>
<message><source>Computed by</source>
<translation>Vyhotovil</translation></message>
<message><source>Verified by</source>
<translation>Overil</translation></message>
<message><source>height missing</source>
<translation>chýba výška</translation></message>
<message><source>position</source>
<translation>poloha</translation></message>
<message><source>height</source>
<translation>výška</translation></message>
<message><source>Arrows lead from the design towards the measured points, {times:g} times enlarged. Points over a tolerance are red.</source>
<translation>Šípky vedú od projektu k zameraným bodom a sú {times:g}-krát zväčšené. Body mimo tolerancie sú červené.</translation></message>
<message><source>The deviation in height stands in brackets, in millimetres.</source>
<translation>Výšková odchýlka je v zátvorke, v milimetroch.</translation></message>
<message><source>RADIUS must be larger than TOLERANCE, or no point could fail.</source>
<translation>RADIUS musí byť väčší ako TOLERANCE, inak by vyhovel každý bod.</translation></message>
<message><source>Curves along a tangent polygon</source>
<translation>Oblúky v dotyčnicovom polygóne</translation></message>
<message><source>Rounds every inner vertex of a line with an arc, and sets out the whole axis with a running chainage, from ZU to KU. Each line of the layer is one axis.
An arc may have clothoids at its ends. Curves that would overlap are refused, with the largest radius or the longest transition that fits.</source>
<translation>Zaoblí každý vnútorný vrchol línie oblúkom a vypočíta vytýčenie celej trasy s priebežným staničením od ZU po KU. Každá línia vrstvy je jedna trasa.
Oblúk môže mať na koncoch klotoidy. Oblúky, ktoré by sa prekrývali, nástroj odmietne a uvedie najväčší vyhovujúci polomer alebo najdlhšiu vyhovujúcu prechodnicu.</translation></message>
<message><source>Tangent polygon</source>
<translation>Dotyčnicový polygón</translation></message>
<message><source>Lines of straight sides, in any CRS.</source>
<translation>Línie s priamymi stranami v ľubovoľnom CRS.</translation></message>
<message><source>A radius for each vertex</source>
<translation>Polomer pre každý vrchol</translation></message>
<message><source>In place of the one radius, parted by spaces: 300 250 500.</source>
<translation>Namiesto jedného polomeru, oddelené medzerami: 300 250 500.</translation></message>
<message><source>Transitions for each vertex</source>
<translation>Prechodnice pre každý vrchol</translation></message>
<message><source>In place of the one length, parted by spaces; two unequal ones as 40/60.</source>
<translation>Namiesto jedinej dĺžky, oddelené medzerami; dve nerovnaké ako 40/60.</translation></message>
<message><source>{layer} has no line.</source>
<translation>Vrstva {layer} neobsahuje žiadnu líniu.</translation></message>
<message><source>A tangent polygon is one line of straight sides with three vertices or more.</source>
<translation>Dotyčnicový polygón je jedna línia s priamymi stranami a aspoň troma vrcholmi.</translation></message>
<message><source>RADII must be {count} positive numbers, one for each inner vertex.</source>
<translation>RADII musí obsahovať jedno kladné číslo pre každý vnútorný vrchol, spolu {count}.</translation></message>
<message><source>TRANSITIONS must be {count} lengths, one for each inner vertex.</source>
<translation>Pole TRANSITIONS musí mať jednu dĺžku pre každý vnútorný vrchol, spolu {count}.</translation></message>
<message><source>Circular curve</source>
<translation>Kružnicový oblúk</translation></message>
<message><source>Fits an arc of a given radius between two tangents. It gives the main elements, the main points TK, KK and KT, detail points with their chainage, and the arc as a true curve.
Each point has its elements for four methods: polar from TK, polar with the instrument moved along, offsets from the tangent, and offsets from the chord.
With transitions, a clothoid leads from each tangent to the arc, and the main points are TP, PK, KK, KP and PT. The railway's cubic parabola is not offered.</source>
<translation>Vloží oblúk s daným polomerom medzi dve dotyčnice. Poskytne hlavné prvky, hlavné body TK, KK a KT, podrobné body so staničením a oblúk ako skutočnú krivku.
Každý bod má vytyčovacie prvky pre štyri metódy: polárnu z TK, polárnu s prenášaním prístroja, kolmicami od dotyčnice a kolmicami od tetivy.
S prechodnicami vedie od každej dotyčnice k oblúku klotoida a hlavnými bodmi sú TP, PK, KK, KP a PT. Železničná kubická parabola k dispozícii nie je.</translation></message>
<message><source>Point on the first tangent</source>
<translation>Bod na prvej dotyčnici</translation></message>
<message><source>Anywhere before the vertex.</source>
<translation>Kdekoľvek pred vrcholom.</translation></message>
<message><source>Vertex (VB)</source>
<translation>Vrchol (VB)</translation></message>
<message><source>Where the two tangents meet.</source>
<translation>Priesečník oboch dotyčníc.</translation></message>
<message><source>Point on the second tangent</source>
<translation>Bod na druhej dotyčnici</translation></message>
<message><source>Anywhere after the vertex.</source>
<translation>Kdekoľvek za vrcholom.</translation></message>
<message><source>Circular curve from a given TK</source>
<translation>Kružnicový oblúk z daného TK</translation></message>
<message><source>Finds the radius of the arc that starts at a given point of the first tangent and touches the second, and sets it out like “Circular curve”. Rounding the radius moves TK a little along its tangent.</source>
<translation>Určí polomer oblúka, ktorý sa začína v danom bode prvej dotyčnice a dotýka sa druhej, a vypočíta jeho vytýčenie ako nástroj „Kružnicový oblúk“. Zaokrúhlením polomeru sa TK mierne posunie po dotyčnici.</translation></message>
<message><source>Start of the arc (TK)</source>
<translation>Začiatok oblúka (TK)</translation></message>
<message><source>On the first tangent.</source>
<translation>Na prvej dotyčnici.</translation></message>
<message><source>Round the radius to (m)</source>
<translation>Zaokrúhliť polomer na (m)</translation></message>
<message><source>0 keeps TK where it is.</source>
<translation>0 ponechá TK na mieste.</translation></message>
<message><source>Circular curve with an inaccessible vertex</source>
<translation>Kružnicový oblúk s neprístupným vrcholom</translation></message>
<message><source>Fits an arc between two tangents whose intersection cannot be reached. Give two points on each, in the direction of travel. The report says how far TK and KT lie from the two inner points.</source>
<translation>Vloží oblúk medzi dve dotyčnice, ktorých priesečník je neprístupný. Na každej zadajte dva body v smere staničenia. Protokol uvedie vzdialenosti TK a KT od oboch vnútorných bodov.</translation></message>
<message><source>First tangent: first point</source>
<translation>Prvá dotyčnica: prvý bod</translation></message>
<message><source>In the direction of travel.</source>
<translation>V smere staničenia.</translation></message>
<message><source>First tangent: second point</source>
<translation>Prvá dotyčnica: druhý bod</translation></message>
<message><source>Second tangent: first point</source>
<translation>Druhá dotyčnica: prvý bod</translation></message>
<message><source>Second tangent: second point</source>
<translation>Druhá dotyčnica: druhý bod</translation></message>
<message><source>In the direction of travel, TK lies {first:+.3f} m from B, and KT {second:+.3f} m from C.</source>
<translation>V smere staničenia leží TK {first:+.3f} m od B a KT {second:+.3f} m od C.</translation></message>
<message><source>Circular curve through three points</source>
<translation>Kružnicový oblúk cez tri body</translation></message>
<message><source>Finds the arc from the first point through the second to the third, and sets it out like “Circular curve”. An arc of 200 gon or more has no tangent length.</source>
<translation>Určí oblúk z prvého bodu cez druhý do tretieho a vypočíta jeho vytýčenie ako nástroj „Kružnicový oblúk“. Oblúk s uhlom 200 gon alebo väčším nemá dĺžku dotyčnice.</translation></message>
<message><source>The first of the three points.</source>
<translation>Prvý z troch bodov.</translation></message>
<message><source>Point on the arc</source>
<translation>Bod na oblúku</translation></message>
<message><source>Anywhere between its ends.</source>
<translation>Kdekoľvek medzi jeho koncami.</translation></message>
<message><source>End of the arc (KT)</source>
<translation>Koniec oblúka (KT)</translation></message>
<message><source>The last of the three points.</source>
<translation>Posledný z troch bodov.</translation></message>
<message><source>Turn</source>
<translation>Smer oblúka</translation></message>
<message><source>right</source>
<translation>vpravo</translation></message>
<message><source>left</source>
<translation>vľavo</translation></message>
<message><source>Arc length (m)</source>
<translation>Dĺžka oblúka (m)</translation></message>
<message><source>Length of the circular part (m)</source>
<translation>Dĺžka kružnicovej časti (m)</translation></message>
<message><source>Chord and sagitta (m)</source>
<translation>Tetiva a vzopätie (m)</translation></message>
<message><source>Scale taken out of the distances</source>
<translation>Mierkový koeficient odstránený z dĺžok</translation></message>
<message><source>none: lengths are in the plane</source>
<translation>žiadna: dĺžky sú v rovine zobrazenia</translation></message>
<message><source>Length L (m)</source>
<translation>Dĺžka L (m)</translation></message>
<message><source>Tangent angle τ (gon)</source>
<translation>Uhol dotyčnice τ (gon)</translation></message>
<message><source>Shift of the circle ΔR (m)</source>
<translation>Odsun kružnice ΔR (m)</translation></message>
<message><source>Abscissa of the centre xs (m)</source>
<translation>Úsečka stredu xs (m)</translation></message>
<message><source>End: x (m)</source>
<translation>Koncový bod: x (m)</translation></message>
<message><source>End: y (m)</source>
<translation>Koncový bod: y (m)</translation></message>
<message><source>Long tangent (m)</source>
<translation>Dlhá dotyčnica (m)</translation></message>
<message><source>Short tangent (m)</source>
<translation>Krátka dotyčnica (m)</translation></message>
<message><source>Transition</source>
<translation>Prechodnica</translation></message>
<message><source>Into the arc</source>
<translation>Vstupná</translation></message>
<message><source>Out of the arc</source>
<translation>Výstupná</translation></message>
<message><source>Angles are clockwise: at {start} from the tangent ahead, and with the instrument moved, at the point before from the one before that. Offsets are positive to the right, from {start} along the tangent and from the middle of the chord.</source>
<translation>Uhly sú v smere hodinových ručičiek: na {start} od dotyčnice vpred, pri prenášaní prístroja na predchádzajúcom bode od bodu pred ním. Kolmice sú kladné vpravo; meria sa od {start} po dotyčnici a od stredu tetivy.</translation></message>
<message><source>From {point}</source>
<translation>Z {point}</translation></message>
<message><source>Moved</source>
<translation>S prenášaním</translation></message>
<message><source>Tangent</source>
<translation>Dotyčnica</translation></message>
<message><source>Chord</source>
<translation>Tetiva</translation></message>
<message><source>The same from {end}, looking towards the vertex.</source>
<translation>To isté z {end}, smerom k vrcholu.</translation></message>
<message><source>In the plane of the coordinates.</source>
<translation>V rovine súradníc.</translation></message>
<message><source>Length of the transitions (m)</source>
<translation>Dĺžka prechodníc (m)</translation></message>
<message><source>A clothoid at each end of the arc. 0 leaves them out.</source>
<translation>Klotoida na každom konci oblúka. Hodnota 0 ich vynechá.</translation></message>
<message><source>Length of the second transition (m)</source>
<translation>Dĺžka druhej prechodnice (m)</translation></message>
<message><source>Only where it differs from the first.</source>
<translation>Len ak sa líši od prvej.</translation></message>
<message><source>Length of the second tangent (m)</source>
<translation>Dĺžka druhej dotyčnice (m)</translation></message>
<message><source>Chainage of the start (m)</source>
<translation>Staničenie začiatku (m)</translation></message>
<message><source>Of the curve's start, or of the first point of a tangent polygon.</source>
<translation>Staničenie začiatku oblúka alebo prvého bodu dotyčnicového polygónu.</translation></message>
<message><source>Elements on the ground</source>
<translation>Vytyčovacie prvky v teréne</translation></message>
<message><source>Takes the scale out of the elements' lengths: up to 3 cm in 100 m.</source>
<translation>Odstráni z dĺžok vytyčovacích prvkov vplyv mierky: až 3 cm na 100 m.</translation></message>
<message><source>Curve points</source>
<translation>Body oblúka</translation></message>
<message><source>Main and detail points, with the elements of four methods.</source>
<translation>Hlavné a podrobné body s vytyčovacími prvkami pre štyri metódy.</translation></message>
<message><source>Arc</source>
<translation>Oblúk</translation></message>
<message><source>As a true curve.</source>
<translation>Ako skutočná krivka.</translation></message>
<message><source>Straight of {length:.3f} m</source>
<translation>Priamy úsek {length:.3f} m</translation></message>
<message><source>Curve {name}</source>
<translation>Oblúk {name}</translation></message>
<message><source>The job has these numbers, so they were passed over: {numbers}</source>
<translation>Tieto čísla už v zákazke sú, a preto boli preskočené: {numbers}</translation></message>
<message><source>Only names the system in the drawing; no height is converted.</source>
<translation>Len uvádza systém vo výkrese; výšky sa neprevádzajú.</translation></message>
<message><source>Stake-out drawing.</source>
<translation>Vytyčovací výkres.</translation></message>
<message><source>Those of known points, in order, in place of the layer: 101 102 110-125.</source>
<translation>Čísla daných bodov v požadovanom poradí, namiesto vrstvy: 101 102 110-125.</translation></message>
<message><source>Point numbers</source>
<translation>Čísla bodov</translation></message>
<message><source>Known points, in place of clicks on the map: a number for each that is left empty.</source>
<translation>Dané body namiesto klikania do mapy: jedno číslo za každý bod, ktorý zostal nevyplnený.</translation></message>
<message><source>The points below by their numbers</source>
<translation>Nasledujúce body zadané číslami</translation></message>
<message><source>BY_NUMBER needs one number for each point that is not clicked, and has {count}. Not clicked: {names}.</source>
<translation>Pole BY_NUMBER musí mať jedno číslo za každý bod nezadaný v mape, má ich však {count}. V mape nezadané: {names}.</translation></message>
<message><source>{name} names points that {origin} does not have: {numbers}. Check them.</source>
<translation>Pole {name} uvádza body, ktoré {origin} nemá: {numbers}. Skontrolujte ich.</translation></message>
<message><source>Import a designer's axis (LandXML)</source>
<translation>Importovať os z projektu (LandXML)</translation></message>
<message><source>Reads the alignments of a LandXML file, with their straights, arcs, clothoids and chainage breaks. It gives the axis, which keeps its exact elements, and its main and detail points.
Gaps, kinks and jumps of radius are reported. A spiral of another type is refused.</source>
<translation>Načíta trasy zo súboru LandXML s priamymi, kružnicovými oblúkmi, klotoidami a skokmi staničenia. Poskytne os, ktorá si uchová presné prvky, a jej hlavné a podrobné body.
Oznámi medzery, lomy a skoky polomeru. Prechodnicu iného typu odmietne.</translation></message>
<message><source>LandXML file</source>
<translation>Súbor LandXML</translation></message>
<message><source>With one alignment or several.</source>
<translation>S jednou trasou alebo s viacerými.</translation></message>
<message><source>Points of the axis</source>
<translation>Body osi</translation></message>
<message><source>Main and detail points.</source>
<translation>Hlavné a podrobné body.</translation></message>
<message><source>Axis</source>
<translation>Os</translation></message>
<message><source>A feature for each element, in true arcs.</source>
<translation>Každý smerový prvok osobitne, so skutočnými oblúkmi.</translation></message>
<message><source>Faults of the axis</source>
<translation>Chyby osi</translation></message>
<message><source>As in S-JTSK, Y is -east, X is -north, and bearings start at +X.</source>
<translation>Rovnako ako v S-JTSK smeruje Y na západ, X na juh a smerníky sa merajú od +X.</translation></message>
<message><source>The elements meet without a gap, a kink or a jump of radius.</source>
<translation>Prvky na seba nadväzujú bez medzery, lomu aj skoku polomeru.</translation></message>
<message><source>Chainage break: {back:.3f} = {ahead:.3f}</source>
<translation>Skok staničenia: {back:.3f} = {ahead:.3f}</translation></message>
<message><source>Alignment {name}</source>
<translation>Trasa {name}</translation></message>
<message><source>The axis with its main points.</source>
<translation>Os s hlavnými bodmi.</translation></message>
<message><source>Finding</source>
<translation>Zistenie</translation></message>
<message><source>Element</source>
<translation>Prvok</translation></message>
<message><source>A radius is negative where the axis turns left.</source>
<translation>Polomer je záporný tam, kde sa os stáča vľavo.</translation></message>
<message><source>Line through an obstacle</source>
<translation>Priamka cez prekážku</translation></message>
<message><source>From a traverse round an obstacle, gives the angles and the length that set out the straight line between its ends, or that prolong a line past the obstacle.
Write one point a line: its number, the angle in gon clockwise from the back sight to the fore sight, and the distance to the next point. A dash stands for no value. To prolong a line, the first angle is measured from that line behind you. If the last point has a distance, the traverse closes on the first.</source>
<translation>Z polygónového ťahu okolo prekážky určí uhly a dĺžku na vytýčenie priamky medzi jeho koncami alebo na predĺženie priamky za prekážku.
Do každého riadka napíšte jeden bod: jeho číslo, uhol v gonoch v smere hodinových ručičiek od zámery vzad po zámeru vpred a dĺžku k ďalšiemu bodu. Pomlčka znamená chýbajúcu hodnotu. Pri predlžovaní priamky sa prvý uhol meria od tejto priamky za vami. Ak má posledný bod dĺžku, ťah sa uzatvára na prvom bode.</translation></message>
<message><source>The report joins its protocol. The points are local, and stay out of it.</source>
<translation>Protokol sa pripojí k protokolu zákazky. Body sú v miestnej sústave a do zákazky sa neukladajú.</translation></message>
<message><source>Traverse</source>
<translation>Polygónový ťah</translation></message>
<message><source>One point a line: 2 187.4321 45.67</source>
<translation>Jeden bod na riadok: 2 187,4321 45,67</translation></message>
<message><source>Prolong a line</source>
<translation>Predĺžiť priamku</translation></message>
<message><source>In place of joining two points of the traverse.</source>
<translation>Namiesto spojenia dvoch bodov ťahu.</translation></message>
<message><source>Its number. Without it, the last point; a closed traverse needs it.</source>
<translation>Jeho číslo. Ak nie je zadané, použije sa posledný bod; pri uzavretom ťahu je povinné.</translation></message>
<message><source>Traverse points</source>
<translation>Polygónové body</translation></message>
<message><source>In a local system whose +X runs along the line.</source>
<translation>V miestnom systéme, ktorého os +X leží v priamke.</translation></message>
<message><source>Angle at the start (gon)</source>
<translation>Uhol na začiatku (gon)</translation></message>
<message><source>Angle at the end (gon)</source>
<translation>Uhol na konci (gon)</translation></message>
<message><source>on the line</source>
<translation>na priamke</translation></message>
<message><source>The traverse, and the line dashed, in a local system.</source>
<translation>Polygónový ťah a čiarkovane priamka, v miestnom systéme.</translation></message>
<message><source>point, angle, distance to the next</source>
<translation>bod, uhol, dĺžka k ďalšiemu</translation></message>
<message><source>The traverse needs three points or more, and cannot be closed when it prolongs a line.</source>
<translation>Ťah musí mať aspoň tri body a pri predlžovaní priamky nemôže byť uzavretý.</translation></message>
<message><source>END must be the number of a point of the traverse other than the first.</source>
<translation>END musí byť číslo niektorého bodu ťahu okrem prvého.</translation></message>
<message><source>At {point}, clockwise from {target} to the line (gon)</source>
<translation>Na bode {point}, v smere hodinových ručičiek od bodu {target} k priamke (gon)</translation></message>
<message><source>On the side</source>
<translation>Na strane</translation></message>
<message><source>From its start (m)</source>
<translation>Od jej začiatku (m)</translation></message>
<message><source>Along the line (m)</source>
<translation>Po priamke (m)</translation></message>
<message><source>From the back sight to the line ahead (gon)</source>
<translation>Od zámery vzad k priamke vpred (gon)</translation></message>
<message><source>Points from chainage and offset</source>
<translation>Body zo staničenia a kolmice</translation></message>
<message><source>Gives numbered points on an axis and on its normals, ready for stake-out: at the chainages that you type, or else at an interval and at the main points.
An offset is positive to the right.</source>
<translation>Vytvorí číslované body na osi a na jej normálach, pripravené na vytýčenie: v zadaných staničeniach, alebo v pravidelnom kroku a v hlavných bodoch.
Kolmica je kladná vpravo.</translation></message>
<message><source>Chainages (m)</source>
<translation>Zoznam staničení (m)</translation></message>
<message><source>Such as 120 135.5 1+250. Without them, the interval serves.</source>
<translation>Napríklad 120 135,5 1+250. Bez nich sa použije krok.</translation></message>
<message><source>Offsets (m)</source>
<translation>Zoznam kolmíc (m)</translation></message>
<message><source>Such as -5 0 5. Without them, 0.</source>
<translation>Napríklad -5 0 5. Bez nich 0.</translation></message>
<message><source>From the chainage (m)</source>
<translation>Od staničenia (m)</translation></message>
<message><source>Limits the interval.</source>
<translation>Obmedzuje úsek s pravidelným krokom.</translation></message>
<message><source>To the chainage (m)</source>
<translation>Po staničenie (m)</translation></message>
<message><source>Main points too</source>
<translation>Aj hlavné body</translation></message>
<message><source>With the interval: the two ends, and where elements meet.</source>
<translation>Pri pravidelnom kroku: oba konce a styky prvkov.</translation></message>
<message><source>First number</source>
<translation>Prvé číslo</translation></message>
<message><source>The points count on from it.</source>
<translation>Body sa číslujú od neho ďalej.</translation></message>
<message><source>With their chainage and offset.</source>
<translation>So staničením a kolmicou.</translation></message>
<message><source>There are several axes. Set ALIGNMENT to one of: {names}.</source>
<translation>Osí je viac. Nastavte ALIGNMENT na jednu z týchto: {names}.</translation></message>
<message><source>Gives the elements that set out points, or the vertices of lines and polygons: polar from a station and an orientation, or orthogonal from the line between them. Distances are as you will measure them on the ground.
Each point gets its expected accuracy. The report is a sheet with a drawing to take into the field.</source>
<translation>Vypočíta vytyčovacie prvky bodov alebo vrcholov línií a polygónov: polárne zo stanoviska a orientácie alebo ortogonálne od ich spojnice. Dĺžky sú také, aké budete merať v teréne.
Pri každom bode sa uvedie očakávaná presnosť. Protokolom je list s výkresom do terénu.</translation></message>
<message><source>What to set out</source>
<translation>Čo vytýčiť</translation></message>
<message><source>Points, or lines or polygons whose vertices are set out.</source>
<translation>Body alebo línie či polygóny, ktorých vrcholy sa vytyčujú.</translation></message>
<message><source>Without it, a field “point” or the feature's id.</source>
<translation>Ak nie je zadané, použije sa pole „point“ alebo id prvku.</translation></message>
<message><source>Or the start of the measuring line.</source>
<translation>Alebo začiatok meračskej priamky.</translation></message>
<message><source>The point with the direction 0, or the end of the measuring line.</source>
<translation>Bod so smerom 0 alebo koniec meračskej priamky.</translation></message>
<message><source>An offset to the right is positive.</source>
<translation>Kolmica vpravo je kladná.</translation></message>
<message><source>Error of a distance (mm)</source>
<translation>Chyba dĺžky (mm)</translation></message>
<message><source>The instrument's standard error.</source>
<translation>Stredná chyba prístroja.</translation></message>
<message><source>Error of a distance (ppm)</source>
<translation>Chyba dĺžky (ppm)</translation></message>
<message><source>Error of an angle (mgon)</source>
<translation>Chyba uhla (mgon)</translation></message>
<message><source>The points with their elements, in metres and gon.</source>
<translation>Body s vytyčovacími prvkami v metroch a gonoch.</translation></message>
<message><source>Stake-out sheet</source>
<translation>Vytyčovací list</translation></message>
<message><source>Bearing of the orientation (gon)</source>
<translation>Smerník orientácie (gon)</translation></message>
<message><source>Its distance on the ground (m)</source>
<translation>Jej vzdialenosť v teréne (m)</translation></message>
<message><source>Along (m)</source>
<translation>Staničenie (m)</translation></message>
<message><source>Accuracy (mm)</source>
<translation>Presnosť (mm)</translation></message>
<message><source>The instrument's errors cannot be negative.</source>
<translation>Chyby prístroja nemôžu byť záporné.</translation></message>
<message><source>Features without a geometry, not set out: {ids}</source>
<translation>Prvky bez geometrie, ktoré sa nevytyčujú: {ids}</translation></message>
<message><source>{layer} must have 1 to {limit} points to set out.</source>
<translation>Počet vytyčovaných bodov vo vrstve {layer} musí byť 1 až {limit}.</translation></message>
<message><source>Known points that served as checks, not as orientations: {numbers}</source>
<translation>Známe body, ktoré slúžili ako kontrolné, nie ako orientácie: {numbers}</translation></message>
<message><source>The instrument stored coordinates for {count} points. Ours differ from them by at most {metres:.3f} m.</source>
<translation>Počet bodov so súradnicami uloženými v prístroji: {count}. Vypočítané súradnice sa od nich líšia najviac o {metres:.3f} m.</translation></message>
<message><source>Repeated determinations</source>
<translation>Opakované určenia</translation></message>
<message><source>The one furthest from the mean of the others is shown. Limit: {rules}.</source>
<translation>Uvádza sa určenie najvzdialenejšie od priemeru ostatných. Krajná odchýlka: {rules}.</translation></message>
<message><source>Stations</source>
<translation>Stanoviská</translation></message>
<message><source>Mean Y (m)</source>
<translation>Priemer Y (m)</translation></message>
<message><source>Mean X (m)</source>
<translation>Priemer X (m)</translation></message>
<message><source>Compute a field book</source>
<translation>Vypočítať zápisník</translation></message>
<message><source>Computes a whole total-station book by the polar method: orientations, free stations, points and heights, with distances reduced to the Křovák plane. A station may stand on a point computed anywhere in the book.
Repeated determinations are compared and averaged. Exceeded limits and stations that cannot be solved stand at the top of the protocol.</source>
<translation>Vypočíta celý zápisník z totálnej stanice polárnou metódou: orientácie, voľné stanoviská, body a výšky, s dĺžkami redukovanými do roviny Křovákovho zobrazenia. Stanovisko môže byť na bode vypočítanom kdekoľvek v zápisníku.
Opakované určenia sa porovnajú a spriemerujú. Prekročené krajné odchýlky a stanoviská, ktoré nemožno vypočítať, sú uvedené na začiatku protokolu.</translation></message>
<message><source>Without them, the job's points serve, or else those stored in the book.</source>
<translation>Ak nie sú zadané, použijú sa body zákazky, inak body uložené v zápisníku.</translation></message>
<message><source>Stations or points not computed</source>
<translation>Nevypočítané stanoviská alebo body</translation></message>
<message><source>Protocol of a field book</source>
<translation>Protokol o výpočte zápisníka</translation></message>
<message><source>No station of {origin} can be solved.</source>
<translation>{origin}: nemožno vypočítať žiadne stanovisko.</translation></message>
<message><source>Stations solved: {solved} of {count}. New points: {points}.</source>
<translation>Vypočítané stanoviská: {solved} z {count}. Nové body: {points}.</translation></message>
<message><source>The job has no known points for {origin}. Add their list.</source>
<translation>Zákazka nemá pre zápisník {origin} žiadne dané body. Pridajte ich zoznam.</translation></message>
<message><source>{origin} holds no coordinates. Set CONTROL to the known points.</source>
<translation>{origin} neobsahuje súradnice. Zadajte dané body v CONTROL.</translation></message>
<message><source>The book also stores points that it does not sight. “Load field book as a table” gives them: {numbers}</source>
<translation>Zápisník obsahuje aj body, na ktoré nemá zámeru. Získate ich nástrojom „Načítať zápisník ako tabuľku“: {numbers}</translation></message>
<message><source>{origin} holds neither observations nor coordinates.</source>
<translation>{origin} neobsahuje merania ani súradnice.</translation></message>
<message><source>The book holds no observations. These are its stored coordinates, neither computed nor checked.</source>
<translation>Zápisník neobsahuje merania. Toto sú súradnice v ňom uložené, bez výpočtu a bez kontroly.</translation></message>
<message><source>Load field book as a table</source>
<translation>Načítať zápisník ako tabuľku</translation></message>
<message><source>Reads a field book into a table with one observation a row, in metres and gon. Correct a number or a target height there, and give the table to “Compute a field book”.
It also gives the coordinates stored in the file, as in a Geodimeter ARE.</source>
<translation>Načíta zápisník do tabuľky s jedným meraním v každom riadku, v metroch a gonoch. Môžete v nej opraviť číslo alebo výšku cieľa a potom ju zadať nástroju „Vypočítať zápisník“.
Poskytne aj súradnice uložené v súbore, napríklad vo formáte Geodimeter ARE.</translation></message>
<message><source>It gets the book, to be corrected and computed in its panel.</source>
<translation>Zápisník sa do nej uloží; v jej paneli ho možno opraviť a vypočítať.</translation></message>
<message><source>One row for each pointing.</source>
<translation>Jeden riadok pre každé zacielenie.</translation></message>
<message><source>Stored points</source>
<translation>Uložené body</translation></message>
<message><source>The coordinates that the file holds.</source>
<translation>Súradnice, ktoré súbor obsahuje.</translation></message>
<message><source>Stored in the job, to be computed.</source>
<translation>Uložený do zákazky na výpočet.</translation></message>
<message><source>The file holds coordinates of {count} points. Set the output POINTS to get them.</source>
<translation>Počet bodov so súradnicami v súbore: {count}. Získate ich nastavením výstupu POINTS.</translation></message>
<message><source>The computed points.</source>
<translation>Vypočítané body.</translation></message>
<message><source>Sight lines</source>
<translation>Zámery</translation></message>
<message><source>A line for each sight or measure.</source>
<translation>Línia pre každú zámeru alebo mieru.</translation></message>
<message><source>Values over the limit</source>
<translation>Hodnoty nad krajnou odchýlkou</translation></message>
<message><source>The network. Triangles are given points, and dashed lines orientations.</source>
<translation>Meračská sieť. Trojuholníky sú dané body, čiarkované čiary orientácie.</translation></message>
<message><source>Free station {name}</source>
<translation>Voľné stanovisko {name}</translation></message>
<message><source>Station {name}</source>
<translation>Stanovisko {name}</translation></message>
<message><source>Error of a direction, and of the shift (gon)</source>
<translation>Stredná chyba smeru a orientačného posunu (gon)</translation></message>
<message><source>Residual (gon)</source>
<translation>Odchýlka (gon)</translation></message>
<message><source>Residual (m)</source>
<translation>Odchýlka (m)</translation></message>
<message><source>Extension (m)</source>
<translation>Domerok (m)</translation></message>
<message><source>{number} (left out)</source>
<translation>{number} (vynechaný)</translation></message>
<message><source>Computes a traverse from a field book, with heights, and tests and shares out its closures. Whether it is open, closed, or connected with two, one or no orientations follows from the known points.
The limits of the closures are customary values that you can change, not legal ones.</source>
<translation>Vypočíta zo zápisníka polygónový ťah vrátane výšok, posúdi jeho uzávery a rozdelí ich. Z daných bodov vyplynie, či je ťah voľný, uzavretý alebo pripojený s dvoma orientáciami, s jednou či bez orientácie.
Krajné odchýlky uzáverov sú zaužívané hodnoty, ktoré môžete zmeniť; nie sú dané predpisom.</translation></message>
<message><source>Points of the traverse</source>
<translation>Body ťahu</translation></message>
<message><source>Their numbers in order, from a known point. Without them, the stations of the book.</source>
<translation>Ich čísla v poradí, od daného bodu. Ak nie sú zadané, použijú sa stanoviská zo zápisníka.</translation></message>
<message><source>Compute the detail points too</source>
<translation>Vypočítať aj podrobné body</translation></message>
<message><source>From the adjusted stations, by the polar method.</source>
<translation>Z vyrovnaných stanovísk polárnou metódou.</translation></message>
<message><source>Angular limit: k of k √(n + 3) gon</source>
<translation>Krajná uhlová odchýlka: k vo vzorci k √(n + 3) gon</translation></message>
<message><source>n is the number of angles.</source>
<translation>n je počet uhlov.</translation></message>
<message><source>Position limit: a of a √Σs + b m</source>
<translation>Krajná polohová odchýlka: a vo vzorci a √Σs + b m</translation></message>
<message><source>Σs is the length of the traverse.</source>
<translation>Σs je dĺžka ťahu.</translation></message>
<message><source>Position limit: b (m)</source>
<translation>Krajná polohová odchýlka: b (m)</translation></message>
<message><source>The same limit serves the heights.</source>
<translation>Rovnaká krajná odchýlka platí aj pre výšky.</translation></message>
<message><source>Angular closure (gon)</source>
<translation>Uhlový uzáver (gon)</translation></message>
<message><source>Position closure (m)</source>
<translation>Polohový uzáver (m)</translation></message>
<message><source>Protocol of a traverse</source>
<translation>Protokol o výpočte polygónového ťahu</translation></message>
<message><source>Traverse {course}: {kind}.</source>
<translation>Polygónový ťah {course}: {kind}.</translation></message>
<message><source>Closure in Y and X (m)</source>
<translation>Uzáver v Y a X (m)</translation></message>
<message><source>Height closure (m)</source>
<translation>Výškový uzáver (m)</translation></message>
<message><source>The limits of the closures are the user's settings, not legal limits.</source>
<translation>Krajné odchýlky uzáverov sú nastavením používateľa, nie sú dané predpisom.</translation></message>
<message><source>Gives the bearing in gon, the distance in the plane and on the ground, and the height difference between points. Write the numbers of two points or more on a line; each is joined to the next.</source>
<translation>Vypočíta smerník v gonoch, dĺžku v rovine zobrazenia aj v teréne a prevýšenie medzi bodmi. Do riadka napíšte čísla dvoch alebo viacerých bodov; každý sa spojí s nasledujúcim.</translation></message>
<message><source>Points to join</source>
<translation>Body na spojenie</translation></message>
<message><source>One chain a line: A B C</source>
<translation>Jedna postupnosť na riadok: A B C</translation></message>
<message><source>Lines</source>
<translation>Spojnice</translation></message>
<message><source>A line for each pair of points.</source>
<translation>Línia pre každú dvojicu bodov.</translation></message>
<message><source>two point numbers or more</source>
<translation>aspoň dve čísla bodov</translation></message>
<message><source>Construction measures</source>
<translation>Konštrukčné miery</translation></message>
<message><source>Computes the corners of a right-angled building from the measures along its walls. The first line is a known corner alone. Each next one is a corner and its distance from the one before, negative where the wall turns left. The last corner is known too.</source>
<translation>Vypočíta rohy pravouhlej budovy z mier po jej obvode. V prvom riadku je len daný roh. V každom ďalšom je roh a jeho vzdialenosť od predchádzajúceho, záporná tam, kde sa stena lomí doľava. Posledný roh je tiež daný.</translation></message>
<message><source>corner, measure</source>
<translation>roh, miera</translation></message>
<message><source>The walls must end on a second known corner, to turn them by.</source>
<translation>Steny sa musia končiť na druhom danom rohu, podľa ktorého sa natočia.</translation></message>
<message><source>Fixes a point that cannot be reached by angles at two stations, such as “101 A B 52.1234 B A 341.5678”. Each angle is in gon, clockwise from the orientation to the new point.</source>
<translation>Určí neprístupný bod z uhlov na dvoch stanoviskách, napríklad „101 A B 52,1234 B A 341,5678“. Každý uhol je v gonoch, v smere hodinových ručičiek od orientácie k novému bodu.</translation></message>
<message><source>new point, station, orientation, angle, station, orientation, angle</source>
<translation>nový bod, stanovisko, orientácia, uhol, stanovisko, orientácia, uhol</translation></message>
<message><source>Fixes a point by its horizontal distances from two known points, such as “101 A 15.20 B 12.85”. Of the two solutions, it takes the one on the chosen side of the line from the first known point to the second.</source>
<translation>Určí bod z vodorovných dĺžok od dvoch daných bodov, napríklad „101 A 15,20 B 12,85“. Z dvoch riešení vyberie to, ktoré leží na zvolenej strane spojnice z prvého daného bodu na druhý.</translation></message>
<message><source>new point, first point, distance, second point, distance</source>
<translation>nový bod, prvý bod, dĺžka, druhý bod, dĺžka</translation></message>
<message><source>As seen from the first known point towards the second.</source>
<translation>Pri pohľade z prvého daného bodu na druhý.</translation></message>
<message><source>Finds where the line through two points crosses the line through two others, such as “101 A B C D”. The lines run on past their points.</source>
<translation>Určí priesečník priamky danej dvoma bodmi s priamkou danou inými dvoma, napríklad „101 A B C D“. Priamky pokračujú aj za svoje body.</translation></message>
<message><source>new point, two points of the first line, two points of the second</source>
<translation>nový bod, dva body prvej priamky, dva body druhej</translation></message>
<message><source>Computes points taped along a measuring line and square to it. Write a point a line, such as “62 4.72 -8.25”; an offset to the right is positive. Lines with the number of a known point fix the line, which may be free: it need not start on one.
Two known points that both have “0 0” stand for a line that was not taped to its end.</source>
<translation>Vypočíta body zamerané staničením a kolmicou od meračskej priamky. Do každého riadka napíšte jeden bod, napríklad „62 4,72 -8,25“; kolmica vpravo je kladná. Riadky s číslom daného bodu určujú priamku, ktorá môže byť aj voľná: nemusí sa začínať na danom bode.
Dva dané body, ktoré majú oba „0 0“, znamenajú priamku, ktorá nebola odmeraná až po koniec.</translation></message>
<message><source>point, chainage, offset</source>
<translation>bod, staničenie, kolmica</translation></message>
<message><source>This known point stands twice. Compute one line a run.</source>
<translation>Tento daný bod je uvedený dvakrát. Každú meračskú priamku počítajte zvlášť.</translation></message>
<message><source>Drops a perpendicular from a point to the line through two others, such as “101 A B P”. Use it to bring a point into a boundary line. The log gives the chainage of the foot and the offset, positive to the right.</source>
<translation>Spustí kolmicu z bodu na priamku danú inými dvoma bodmi, napríklad „101 A B P“. Slúži na zaradenie bodu do hraničnej priamky. Denník uvedie staničenie päty a dĺžku kolmice, kladnú vpravo.</translation></message>
<message><source>new point, two points of the line, the point off the line</source>
<translation>nový bod, dva body priamky, bod mimo priamky</translation></message>
<message><source>Point {number}: chainage {along:.3f} m, offset {across:.3f} m.</source>
<translation>Bod {number}: staničenie {along:.3f} m, kolmica {across:.3f} m.</translation></message>
<message><source>Resection</source>
<translation>Pretínanie nazad</translation></message>
<message><source>Fixes a station by its directions to three known points or more, in gon, such as “4001 A 0.0000 B 87.1234 C 201.5678”. More than three are adjusted by least squares. A station on the danger circle through the known points is refused.</source>
<translation>Určí stanovisko zo smerov v gonoch na tri alebo viac daných bodov, napríklad „4001 A 0,0000 B 87,1234 C 201,5678“. Viac ako tri smery sa vyrovnajú metódou najmenších štvorcov. Stanovisko na nebezpečnej kružnici cez dané body nástroj odmietne.</translation></message>
<message><source>new point, then a known point and its direction, three times or more</source>
<translation>nový bod, potom aspoň trikrát daný bod a smer naň</translation></message>
<message><source>The number “{number}” is taken or empty. Give the new point another.</source>
<translation>Číslo „{number}“ je obsadené alebo prázdne. Dajte novému bodu iné.</translation></message>
<message><source>Measures</source>
<translation>Merané údaje</translation></message>
<message><source>Each line: {shape}.</source>
<translation>Každý riadok: {shape}.</translation></message>
<message><source>Row</source>
<translation>Riadok</translation></message>
<message><source>Check a change of the technical map (JVF DTM)</source>
<translation>Skontrolovať zmenu technickej mapy (JVF DTM)</translation></message>
<message><source>Runs the regions' checks of attributes and topology on a change file from any program. Shows each finding on the map, and lists what it could not check.</source>
<translation>Vykoná krajské kontroly atribútov a topológie na zmenovom súbore z ľubovoľného programu. Každé zistenie ukáže v mape a vypíše, čo sa skontrolovať nedalo.</translation></message>
<message><source>The download from which the change was made. Without it, the file's objects are compared only with each other.</source>
<translation>Výdaj, z ktorého zmena vychádza. Bez neho sa objekty súboru porovnávajú len medzi sebou.</translation></message>
<message><source>A .jvf.xml, or a ZIP with one.</source>
<translation>Súbor .jvf.xml alebo ZIP, ktorý ho obsahuje.</translation></message>
<message><source>Downloaded state</source>
<translation>Stiahnutý stav</translation></message>
<message><source>{path} holds no changes. Give INPUT the change file, or leave STATE empty to check this one as a state.</source>
<translation>{path} neobsahuje zmeny. Zadajte do INPUT zmenový súbor, alebo nechajte STATE prázdne a tento súbor sa skontroluje ako stav.</translation></message>
<message><source>Check of a change of the technical map</source>
<translation>Kontrola zmeny technickej mapy</translation></message>
<message><source>Inserted records</source>
<translation>Vložené záznamy</translation></message>
<message><source>Updated records</source>
<translation>Zmenené záznamy</translation></message>
<message><source>Deleted records</source>
<translation>Zmazané záznamy</translation></message>
<message><source>Export changes of the technical map (JVF DTM)</source>
<translation>Export zmien technickej mapy (JVF DTM)</translation></message>
<message><source>Compares the edited layers of the technical map with the download, and writes the change file in the version that was read. It makes and removes the detail points, splits lines where they meet, and draws the area of the change.</source>
<translation>Porovná upravené vrstvy technickej mapy so stiahnutými údajmi a zapíše zmenový súbor vo verzii, ktorá bola načítaná. Vytvorí a odstráni podrobné body, rozdelí línie v miestach styku a nakreslí oblasť zmeny.</translation></message>
<message><source>Such as 2026-05-20 or 20. 5. 2026.</source>
<translation>Napríklad 20. 5. 2026 alebo 2026-05-20.</translation></message>
<message><source>Without it, the one that QGIS remembers from a geometric plan.</source>
<translation>Bez zadania sa použije údaj, ktorý si QGIS pamätá z geometrického plánu.</translation></message>
<message><source>Name of the job</source>
<translation>Názov zákazky</translation></message>
<message><source>The same as you enter in the portal.</source>
<translation>Rovnaký, aký zadáte na portáli.</translation></message>
<message><source>Surveyor who made it</source>
<translation>Spracovateľ</translation></message>
<message><source>Surveyor's organisation</source>
<translation>Organizácia spracovateľa</translation></message>
<message><source>Verifier's number (AZI)</source>
<translation>Číslo overovateľa (AZI)</translation></message>
<message><source>Number of the verification</source>
<translation>Číslo overenia</translation></message>
<message><source>From the AZI's record.</source>
<translation>Z evidencie overovateľa (AZI).</translation></message>
<message><source>Date of the verification</source>
<translation>Dátum overenia</translation></message>
<message><source>The download, as .jvf.xml or ZIP. Without it, the copy that the GeoPackage keeps.</source>
<translation>Stiahnuté údaje ako .jvf.xml alebo ZIP. Bez nich sa použije kópia, ktorú uchováva GeoPackage.</translation></message>
<message><source>They give heights and numbers to new vertices. Without them, the job's.</source>
<translation>Dávajú novým vrcholom výšky a čísla. Bez nich sa použijú body zákazky.</translation></message>
<message><source>The change file with its coordinate list, sketch, title block and technical report.</source>
<translation>Zmenový súbor so zoznamom súradníc, náčrtom, popisovým poľom a technickou správou.</translation></message>
<message><source>Edited technical map</source>
<translation>Upravená technická mapa</translation></message>
<message><source>The GeoPackage that the import made, with your edits saved.</source>
<translation>GeoPackage, ktorý vytvoril import, s uloženými úpravami.</translation></message>
<message><source>Its drawing is inserted, and its points give heights and numbers.</source>
<translation>Jej kresba sa vloží a jej body dávajú výšky a čísla.</translation></message>
<message><source>Surveyed points</source>
<translation>Zamerané body</translation></message>
<message><source>The portal takes a name that ends in .jvf.xml.</source>
<translation>Portál prijíma názov, ktorý sa končí na .jvf.xml.</translation></message>
<message><source>A layer from “Draw from codes” to insert, in place of the job's drawing.</source>
<translation>Vrstva kresby z kódov, ktorá sa vloží namiesto kresby zákazky.</translation></message>
<message><source>Insert the job's drawing</source>
<translation>Vložiť kresbu zákazky</translation></message>
<message><source>Its features whose codes have a type in the column dtm of the code table.</source>
<translation>Tie jej prvky, ktorých kódy majú typ v stĺpci dtm tabuľky kódov.</translation></message>
<message><source>Such as SUBJ-00000000_CZ053_00003. Without it, that of the change file.</source>
<translation>Napríklad SUBJ-00000000_CZ053_00003. Bez neho názov zmenového súboru.</translation></message>
<message><source>Your own words for the technical report.</source>
<translation>Váš vlastný text do technickej správy.</translation></message>
<message><source>A line for each, as in municipality = Lhota. The keys are district, municipality, cadastral_area, purpose, address and verifier.</source>
<translation>Každý údaj na riadok, napríklad municipality = Lhota. Kľúče sú district, municipality, cadastral_area, purpose, address a verifier.</translation></message>
<message><source>Name of the papers' files</source>
<translation>Názov súborov dokumentácie</translation></message>
<message><source>Instruments and methods</source>
<translation>Prístroje a metódy</translation></message>
<message><source>The layer {layer} has no field “feature”. Choose a layer from krovak:drawfromcodes.</source>
<translation>Vrstva {layer} nemá pole „feature“. Zvoľte vrstvu z nástroja krovak:drawfromcodes.</translation></message>
<message><source>What could not be checked</source>
<translation>Čo nebolo možné skontrolovať</translation></message>
<message><source>“{name}” cannot start the names of files. Give FILE_NAME up to 100 letters, digits, dashes and underscores.</source>
<translation>„{name}“ nemôže byť začiatkom názvov súborov. Zadajte do FILE_NAME najviac 100 písmen, číslic, pomlčiek a podčiarkovníkov.</translation></message>
<message><source>The papers are named “{name}”. The model submission joins the firm's number in the portal, the region and the job, as in SUBJ-00000000_CZ053_00003. To follow it, set FILE_NAME.</source>
<translation>Dokumenty sa volajú „{name}“. Vzorová dokumentácia spája číslo subjektu v portáli, kraj a zákazku, napríklad SUBJ-00000000_CZ053_00003. Ak sa jej chcete držať, vyplňte FILE_NAME.</translation></message>
<message><source>These keys of DETAILS are not used, since the papers of the technical map lack them or take them from the change file: {keys}.</source>
<translation>Tieto kľúče z DETAILS sa nepoužijú, pretože ich dokumenty technickej mapy nemajú, alebo ich preberajú zo zmenového súboru: {keys}.</translation></message>
<message><source>A submission holds exactly one change file. Move these out of its folder: {names}</source>
<translation>Dokumentácia obsahuje práve jeden zmenový súbor. Tieto z jej priečinka presuňte: {names}</translation></message>
<message><source>The layer {layer} has unsaved edits. Save them, and run again.</source>
<translation>Vrstva {layer} má neuložené úpravy. Uložte ich a spustite nástroj znova.</translation></message>
<message><source>{path} keeps no download to compare with. Choose the GeoPackage that krovak:importdtm made, or set STATE.</source>
<translation>{path} neuchováva stiahnuté údaje na porovnanie. Zvoľte GeoPackage, ktorý vytvoril nástroj krovak:importdtm, alebo zadajte STATE.</translation></message>
<message><source>{name} is not set. The change file needs it.</source>
<translation>Údaj {name} nie je zadaný. Zmenový súbor ho vyžaduje.</translation></message>
<message><source>{name}: “{text}” is no date. Write it as 2026-05-20.</source>
<translation>{name}: „{text}“ nie je dátum. Zapíšte ho ako 20. 5. 2026 alebo 2026-05-20.</translation></message>
<message><source>A submission needs these details too: {names}.</source>
<translation>Podanie vyžaduje aj tieto údaje: {names}.</translation></message>
<message><source>The survey is dated after today or after its verification.</source>
<translation>Dátum merania je neskorší ako dnešok alebo ako dátum overenia.</translation></message>
<message><source>The download is of version {version}, whose schemas the plugin does not have. Give SCHEMA the ZIP of them from ČÚZK.</source>
<translation>Stiahnuté údaje majú verziu {version}, ktorej schémy zásuvný modul nemá. Do SCHEMA zadajte ich ZIP od ČÚZK.</translation></message>
<message><source>The download is of version {read}. The change is written as {version}, by the schemas of {known}.</source>
<translation>Stiahnuté údaje majú verziu {read}. Zmena sa zapisuje ako {version} podľa schém verzie {known}.</translation></message>
<message><source>A portal takes only the version in force, and regions already issue 1.5. If yours refuses 1.4.3, download the map again.</source>
<translation>Portál prijíma len platnú verziu a kraje už vydávajú verziu 1.5. Ak ten váš verziu 1.4.3 odmietne, stiahnite mapu znova.</translation></message>
<message><source>The job is not in S-JTSK and Bpv, so its points are not used.</source>
<translation>Zákazka nie je v S-JTSK a Bpv, preto sa jej body nepoužijú.</translation></message>
<message><source>These steps of the job are stale, so its points or its drawing may be outdated: {steps}. Recompute the job, and export again.</source>
<translation>Tieto kroky zákazky nie sú aktuálne, takže jej body alebo kresba môžu byť zastarané: {steps}. Prepočítajte zákazku a exportujte znova.</translation></message>
<message><source>This tool has no Slovak technical map, and the job's rules are {rules}. Choose another job, or clear JOB.</source>
<translation>Tento nástroj nemá slovenskú technickú mapu a zákazka sa riadi predpisom {rules}. Vyberte inú zákazku, alebo vymažte JOB.</translation></message>
<message><source>The layers do not differ from the download, so the change file has no records.</source>
<translation>Vrstvy sa od stiahnutých údajov nelíšia, preto zmenový súbor nemá žiadne záznamy.</translation></message>
<message><source>Version {version}. Inserted: {inserted}. Updated: {updated}. Deleted: {deleted}.</source>
<translation>Verzia {version}. Vložené: {inserted}. Zmenené: {updated}. Zmazané: {deleted}.</translation></message>
<message><source>Import technical map (JVF DTM)</source>
<translation>Import technickej mapy (JVF DTM)</translation></message>
<message><source>Reads a download of the Digital Technical Map, or a change file, in version 1.4.3 or 1.5. Gives a GeoPackage of styled layers, whose forms offer the official lists of values. Names of people are never read into it.
Edit its layers, and then export the changes.</source>
<translation>Načíta výdaj údajov českej digitálnej technickej mapy alebo zmenový súbor vo verzii 1.4.3 alebo 1.5. Vytvorí GeoPackage so štýlovanými vrstvami, ktorých formuláre ponúkajú oficiálne číselníky. Mená osôb sa doň nikdy nenačítavajú.
Upravte jeho vrstvy a potom exportujte zmeny.</translation></message>
<message><source>JVF DTM file</source>
<translation>Súbor JVF DTM</translation></message>
<message><source>Technical map</source>
<translation>Technická mapa</translation></message>
<message><source>Version of JVF DTM</source>
<translation>Verzia JVF DTM</translation></message>
<message><source>{path}: end the name in .gpkg.</source>
<translation>{path}: zakončite názov príponou .gpkg.</translation></message>
<message><source>{name} is not a whole number, and is left empty.</source>
<translation>{name} nie je celé číslo a zostáva prázdne.</translation></message>
<message><source>This map is temporary, and is lost when QGIS closes. To keep it, set OUTPUT.</source>
<translation>Táto mapa je dočasná a po zatvorení programu QGIS sa stratí. Ak ju chcete zachovať, zadajte OUTPUT.</translation></message>
<message><source>Records of version {version}: {count}.</source>
<translation>Záznamy verzie {version}: {count}.</translation></message>
<message><source>This file holds changes. To find its faults, use “Check a change of the technical map (JVF DTM)” (krovak:checkdtm).</source>
<translation>Tento súbor obsahuje zmeny. Jeho chyby nájde „Skontrolovať zmenu technickej mapy (JVF DTM)“ (krovak:checkdtm).</translation></message>
<message><source>Outlines</source>
<translation>Oblasti</translation></message>
<message><source>Lines of the map</source>
<translation>Línie</translation></message>
<message><source>Definition points</source>
<translation>Definičné body</translation></message>
<message><source>The schema of version 1.5.0.2 was not available, so that version follows an amended draft. No portal has yet accepted a file from this plugin. Put yours through the trial check of the region's portal before you hand it in.</source>
<translation>Schéma verzie 1.5.0.2 nebola k dispozícii, preto sa táto verzia riadi upraveným návrhom. Súbor z tohto zásuvného modulu doteraz žiadny portál neprijal. Pred odovzdaním nechajte svoj súbor prejsť skúšobnou kontrolou na portáli kraja.</translation></message>
<message><source>This is a pre-check, and passing is no promise of acceptance.</source>
<translation>Ide o predbežnú kontrolu a jej splnenie nezaručuje prijatie.</translation></message>
<message><source>ČÚZK's ZIP of XSD files. Its types and lists of values replace those that come with the plugin. Nothing is ever downloaded.</source>
<translation>ZIP so súbormi XSD od ČÚZK. Jeho typy a číselníky nahradia tie, ktoré sú súčasťou zásuvného modulu. Nič sa nikdy nesťahuje.</translation></message>
<message><source>Newer schemas of JVF DTM</source>
<translation>Novšie schémy JVF DTM</translation></message>
<message><source>{path} holds changes, not a state. Give STATE the download.</source>
<translation>{path} obsahuje zmeny, nie stav. Do STATE zadajte stiahnuté údaje.</translation></message>
<message><source>{path} is from a newer release of the plugin. Update it.</source>
<translation>{path} pochádza z novšieho vydania zásuvného modulu. Aktualizujte ho.</translation></message>
<message><source>{path} has no “{name}”. Choose a GeoPackage from krovak:importdtm, whose tables and fields have their first names.</source>
<translation>V {path} chýba „{name}“. Zvoľte GeoPackage z nástroja krovak:importdtm, ktorého tabuľky a polia majú pôvodné názvy.</translation></message>
<message><source>The table {table} of {path} is not in EPSG:5514. Import the map again.</source>
<translation>Tabuľka {table} v {path} nie je v EPSG:5514. Importujte mapu znova.</translation></message>
<message><source>{path} is no GeoPackage from krovak:importdtm, or it is damaged or locked. Choose the one in which you have edited the map.</source>
<translation>{path} nie je GeoPackage z nástroja krovak:importdtm, alebo je poškodený či zamknutý. Zvoľte ten, v ktorom ste mapu upravovali.</translation></message>
<message><source>{name} must be a whole number. Correct it.</source>
<translation>{name} musí byť celé číslo. Opravte ho.</translation></message>
<message><source>Its geometry is damaged, has arcs or is of another kind. Draw it again.</source>
<translation>Jeho geometria je poškodená, obsahuje oblúky alebo je iného druhu. Nakreslite ho znova.</translation></message>
<message><source>New</source>
<translation>Po novom</translation></message>
<message><source>Updated</source>
<translation>Zmenené</translation></message>
<message><source>Deleted</source>
<translation>Zmazané</translation></message>
<message><source>Roads and utilities</source>
<translation>Dopravná a technická infraštruktúra</translation></message>
<message><source>Others</source>
<translation>Ostatné</translation></message>
<message><source>Area of a change</source>
<translation>Oblasť zmeny</translation></message>
<message><source>Extent of the download</source>
<translation>Obvod dátovej sady</translation></message>
<message><source>Area of complete base map</source>
<translation>Oblasť kompletnej ZPS</translation></message>
<message><source>Area of critical infrastructure</source>
<translation>Oblasť kritickej infraštruktúry</translation></message>
<message><source>Type of object</source>
<translation>Typ objektu</translation></message>
<message><source>Name of the type</source>
<translation>Názov typu</translation></message>
<message><source>Operation</source>
<translation>Operácia</translation></message>
<message><source>Level of placement</source>
<translation>Úroveň umiestnenia</translation></message>
<message><source>Downloaded</source>
<translation>Stiahnuté</translation></message>
<message><source>it is shorter than what was written</source>
<translation>je kratší než to, čo bolo zapísané</translation></message>
<message><source>The attribute “{name}” cannot become a field: its name is taken or odd, or the layer has {count} fields already. Check that the file is JVF DTM.</source>
<translation>Z atribútu „{name}“ nemožno vytvoriť pole: jeho názov je obsadený alebo nezvyčajný, alebo už vrstva má {count} polí. Overte, že ide o súbor JVF DTM.</translation></message>
<message><source>Terrain model</source>
<translation>Model terénu</translation></message>
<message><source>Joins points into triangles that follow every breakline, within a boundary and around its holes. It names the points that stand out from their neighbours, and the places with two heights.
The result is a layer in which you can delete a wrong triangle. Contours, volumes and profiles read that layer.</source>
<translation>Spojí body do trojuholníkov, ktoré dodržia každú terénnu hranu, vnútri hranice a okolo jej otvorov. Uvedie body, ktoré vybočujú z okolia, a miesta s dvoma výškami.
Výsledkom je vrstva, v ktorej môžete chybný trojuholník zmazať. Z nej sa počítajú vrstevnice, kubatúry a profily.</translation></message>
<message><source>Its codes say what is ground and what is an edge, and it gets the model.</source>
<translation>Jej kódy určujú, čo je terén a čo hrana, a model sa do nej uloží.</translation></message>
<message><source>With heights in Z or in the field h. Without them, the job's.</source>
<translation>S výškami v Z alebo v poli h. Ak nie sú zadané, použijú sa body zákazky.</translation></message>
<message><source>Breaklines</source>
<translation>Terénne hrany</translation></message>
<message><source>Edges of the ground, which no triangle crosses. A line without Z takes the heights of the points that it is drawn through.</source>
<translation>Povinné spojnice, ktoré žiadny trojuholník nepretne. Línia bez Z prevezme výšky bodov, ktorými prechádza.</translation></message>
<message><source>Boundary of the model</source>
<translation>Hranica modelu</translation></message>
<message><source>Polygons, with holes for buildings or water. They need no heights.</source>
<translation>Polygóny s otvormi pre budovy alebo vodu. Výšky mať nemusia.</translation></message>
<message><source>Longest outer side (m)</source>
<translation>Najdlhšia obvodová strana (m)</translation></message>
<message><source>Without a boundary, triangles with a longer outer side are taken off the rim.</source>
<translation>Ak nie je zadaná hranica, odoberú sa z okraja trojuholníky s dlhšou vonkajšou stranou.</translation></message>
<message><source>Discard edits of the job's triangles</source>
<translation>Zahodiť úpravy trojuholníkov zákazky</translation></message>
<message><source>Without it, the triangles that you deleted stay away.</source>
<translation>Bez tejto voľby zostanú zmazané trojuholníky zmazané.</translation></message>
<message><source>Advised longest outer side (m)</source>
<translation>Odporúčaná najdlhšia obvodová strana (m)</translation></message>
<message><source>You have added or reshaped these triangles, and a new model cannot keep them: {ids}. Draw the edges that you want as breaklines, and make the model with DISCARD_EDITS.</source>
<translation>Tieto trojuholníky ste pridali alebo zmenili a nový model ich nemôže zachovať: {ids}. Požadované spojnice nakreslite ako terénne hrany a vytvorte model s voľbou DISCARD_EDITS.</translation></message>
<message><source>You had deleted all the triangles of this ground. Set DISCARD_EDITS.</source>
<translation>Všetky trojuholníky tohto terénu ste predtým zmazali. Zapnite DISCARD_EDITS.</translation></message>
<message><source>Triangles left out where you had deleted some: {count}.</source>
<translation>Trojuholníky vynechané tam, kde ste ich predtým zmazali: {count}.</translation></message>
<message><source>MAX_SIDE cannot be negative.</source>
<translation>Hodnota MAX_SIDE nesmie byť záporná.</translation></message>
<message><source>The model has a boundary, so MAX_SIDE was not used.</source>
<translation>Model má hranicu, takže sa hodnota MAX_SIDE nepoužila.</translation></message>
<message><source>Points that stand furthest from their neighbours</source>
<translation>Body, ktoré najviac vybočujú z okolia</translation></message>
<message><source>Height (m)</source>
<translation>Výška (m)</translation></message>
<message><source>Above its neighbours (m)</source>
<translation>Nad okolitými bodmi (m)</translation></message>
<message><source>A point is compared with the plane of its neighbours, and a vertex of a breakline with its two neighbours on that line. A wrong height of the target shows here.</source>
<translation>Bod sa porovnáva s rovinou okolitých bodov, vrchol terénnej hrany so svojimi dvoma susedmi na tejto hrane. Prejaví sa tu chybná výška cieľa.</translation></message>
<message><source>Contours</source>
<translation>Vrstevnice</translation></message>
<message><source>Draws the contours of a terrain model as whole lines. Every fifth is an index contour, whose labels have their tops uphill.
The lines are exactly those of the triangles, and are not smoothed.</source>
<translation>Vykreslí vrstevnice modelu terénu ako súvislé línie. Každá piata je zdôraznená a jej kóty smerujú hlavou do kopca.
Línie presne zodpovedajú trojuholníkom a nevyhladzujú sa.</translation></message>
<message><source>It gets the contours, which join its site plan.</source>
<translation>Vrstevnice sa do nej uložia a stanú sa súčasťou jej plánu.</translation></message>
<message><source>A layer of triangles with Z. Without it, the job's model.</source>
<translation>Vrstva trojuholníkov so Z. Ak nie je zadaná, použije sa model zákazky.</translation></message>
<message><source>Contour interval (m)</source>
<translation>Interval vrstevníc (m)</translation></message>
<message><source>The height between two lines.</source>
<translation>Výškový rozdiel susedných vrstevníc.</translation></message>
<message><source>Intervals between index contours</source>
<translation>Počet intervalov medzi zdôraznenými vrstevnicami</translation></message>
<message><source>They are counted from the height 0.</source>
<translation>Počítajú sa od výšky 0.</translation></message>
<message><source>Lines with the higher ground on their left.</source>
<translation>Línie, ktoré majú vyšší terén po ľavej strane.</translation></message>
<message><source>The ground lies between {low} and {high} m, where there is no contour. Make INTERVAL smaller.</source>
<translation>Terén leží medzi {low} a {high} m, kde nie je žiadna vrstevnica. Zmenšite INTERVAL.</translation></message>
<message><source>Export a terrain model (LandXML, raster)</source>
<translation>Exportovať model terénu (LandXML, raster)</translation></message>
<message><source>Writes the triangles as a LandXML surface for a designer or a machine, and their heights as a GeoTIFF.</source>
<translation>Zapíše trojuholníky ako povrch LandXML pre projektanta alebo stavebný stroj a ich výšky ako GeoTIFF.</translation></message>
<message><source>Its terrain model is written.</source>
<translation>Zapíše sa jej model terénu.</translation></message>
<message><source>Cell size (m)</source>
<translation>Veľkosť bunky (m)</translation></message>
<message><source>For the raster. Without it, a round size is chosen.</source>
<translation>Pre raster. Ak nie je zadaná, zvolí sa okrúhla veľkosť.</translation></message>
<message><source>One surface, named after the file.</source>
<translation>Jeden povrch, pomenovaný podľa súboru.</translation></message>
<message><source>Raster of heights</source>
<translation>Raster výšok</translation></message>
<message><source>Set OUTPUT, RASTER or both.</source>
<translation>Zadajte OUTPUT, RASTER, alebo oboje.</translation></message>
<message><source>No cell has its centre on the model. Make CELL_SIZE smaller.</source>
<translation>Žiadna bunka nemá stred na modeli. Zmenšite CELL_SIZE.</translation></message>
<message><source>Points without a height, which were left out ({count}): {names}</source>
<translation>Body bez výšky, ktoré boli vynechané ({count}): {names}</translation></message>
<message><source>Points with a height of exactly 0, which often means none, were used ({count}). Check them: {names}</source>
<translation>Boli použité body s výškou presne 0, ktorá často znamená, že výška chýba ({count}). Skontrolujte ich: {names}</translation></message>
<message><source>Points far from the rest were used ({count}). Check them: {names}</source>
<translation>Boli použité body ležiace ďaleko od ostatných ({count}). Skontrolujte ich: {names}</translation></message>
<message><source>These lines have “no” in the field terrain, so they are no breaklines: {names}</source>
<translation>Tieto línie majú v poli terrain hodnotu „no“, preto nie sú terénnymi hranami: {names}</translation></message>
<message><source>{layer} has no polygon. Draw the boundary, or clear BOUNDARY.</source>
<translation>{layer} nemá žiadny polygón. Nakreslite hranicu, alebo vymažte BOUNDARY.</translation></message>
<message><source>{feature} is not a valid polygon. Mend it, as with “Fix geometries”.</source>
<translation>{feature} nie je platný polygón. Opravte ho, napríklad nástrojom „Opraviť geometrie“.</translation></message>
<message><source>A coordinate is not valid.</source>
<translation>Niektorá súradnica nie je platná.</translation></message>
<message><source>Import a designer's surface (LandXML)</source>
<translation>Importovať povrch od projektanta (LandXML)</translation></message>
<message><source>Reads a surface of a LandXML file as a terrain model. The designer's triangles are kept as they are, and hidden ones are left out.</source>
<translation>Načíta povrch zo súboru LandXML ako model terénu. Trojuholníky projektanta zostanú bez zmeny a skryté sa vynechajú.</translation></message>
<message><source>With one surface or several.</source>
<translation>S jedným povrchom alebo s viacerými.</translation></message>
<message><source>Surface</source>
<translation>Povrch</translation></message>
<message><source>Its name, to take only one of several.</source>
<translation>Jej názov, ak sa má z viacerých použiť len jedna.</translation></message>
<message><source>By their codes, these points are not on the ground: {names}</source>
<translation>Podľa svojich kódov tieto body neležia na teréne: {names}</translation></message>
<message><source>Design points, and stations and control points without a code of the ground, were left out: {names}</source>
<translation>Boli vynechané projektované body a tiež stanoviská a dané body bez kódu terénu: {names}</translation></message>
<message><source>These points have a note that is no code, and were taken as ground: {names}</source>
<translation>Tieto body majú poznámku, ktorá nie je kódom, a boli použité ako body terénu: {names}</translation></message>
<message><source>The job's drawing is older than its points, so its edges are in the wrong places. Run “Recompute all” (krovak:recomputejob) first.</source>
<translation>Kresba zákazky je staršia ako jej body, takže hrany nie sú na správnych miestach. Najprv spustite „Prepočítať všetko“ (krovak:recomputejob).</translation></message>
<message><source>Your edits of the contours were replaced. Undoing this step brings them back.</source>
<translation>Vaše úpravy vrstevníc boli nahradené. Vrátením tohto kroku ich obnovíte.</translation></message>
<message><source>Long profile and cross-sections</source>
<translation>Pozdĺžny profil a priečne rezy</translation></message>
<message><source>Cuts a terrain model along an imported axis or any line, and square to it at an interval. There is a point at every edge of the model, and a gap where it ends. An offset is positive to the right.
The drawing has the long profile above its datum, and then the sheets of cross-sections, as a PDF or a DXF.</source>
<translation>Vedie rez modelom terénu po importovanej osi alebo ľubovoľnej línii a v danom intervale kolmo na ňu. Na každej hrane modelu je bod a tam, kde sa model končí, medzera. Kolmica je kladná vpravo.
Výkres v PDF alebo DXF obsahuje pozdĺžny profil nad porovnávacou rovinou a za ním listy priečnych rezov.</translation></message>
<message><source>The sheets as a PDF, or as a DXF in millimetres of paper.</source>
<translation>Listy ako PDF alebo ako DXF v milimetroch papiera.</translation></message>
<message><source>If the ground does not fit the paper, a smaller one is taken.</source>
<translation>Ak sa terén nezmestí na papier, použije sa menšia.</translation></message>
<message><source>The triangles of a terrain model. Without them, the job's model.</source>
<translation>Trojuholníky modelu terénu. Bez nich sa použije model zákazky.</translation></message>
<message><source>Its terrain model is cut, and its name stands in the title block.</source>
<translation>Rezy sa vedú jej modelom terénu a jej názov sa uvedie v popisovom poli.</translation></message>
<message><source>Cross-sections lie at its multiples of the chainage, and at both ends.</source>
<translation>Priečne rezy ležia v staničeniach, ktoré sú jeho násobkami, a na oboch koncoch.</translation></message>
<message><source>Width to each side (m)</source>
<translation>Šírka na každú stranu (m)</translation></message>
<message><source>How far a cross-section reaches to the left and to the right.</source>
<translation>Ako ďaleko siaha priečny rez vľavo a vpravo.</translation></message>
<message><source>Cross-sections at the main points too</source>
<translation>Priečne rezy aj v hlavných bodoch</translation></message>
<message><source>Those of a plain line are its vertices.</source>
<translation>Pri obyčajnej línii sú to jej lomové body.</translation></message>
<message><source>Scale of the profile's lengths, 1 to</source>
<translation>Mierka dĺžok profilu, 1 k</translation></message>
<message><source>A long profile goes on over several sheets.</source>
<translation>Dlhý profil pokračuje na ďalších listoch.</translation></message>
<message><source>Scale of the profile's heights, 1 to</source>
<translation>Mierka výšok profilu, 1 k</translation></message>
<message><source>Scale of the cross-sections, 1 to</source>
<translation>Mierka priečnych rezov, 1 k</translation></message>
<message><source>The largest sheet that you can print.</source>
<translation>Najväčší list, ktorý môžete vytlačiť.</translation></message>
<message><source>Long profile</source>
<translation>Pozdĺžny profil</translation></message>
<message><source>The points of the ground on the axis.</source>
<translation>Body terénu v osi.</translation></message>
<message><source>The points of the ground in each section, from left to right.</source>
<translation>Body terénu v každom reze, zľava doprava.</translation></message>
<message><source>WIDTH must be from 0.01 m to {limit} m.</source>
<translation>WIDTH musí byť od 0,01 m do {limit} m.</translation></message>
<message><source>The axis lies wholly outside the model. Check where both lie, and their CRSs.</source>
<translation>Os leží celá mimo modelu. Skontrolujte polohu oboch a ich súradnicové systémy.</translation></message>
<message><source>Profiles</source>
<translation>Profily</translation></message>
<message><source>From the offset (m)</source>
<translation>Od kolmice (m)</translation></message>
<message><source>To the offset (m)</source>
<translation>Po kolmicu (m)</translation></message>
<message><source>as in the model</source>
<translation>podľa modelu</translation></message>
<message><source>Axis {name}: the ground does not fit the paper at 1:{wanted}, so 1:{scale} was taken ({parameter}).</source>
<translation>Os {name}: terén sa v mierke 1:{wanted} nezmestí na papier, preto bola použitá mierka 1:{scale} ({parameter}).</translation></message>
<message><source>A polygon with Z for each, with its mean height, its slope and its aspect.</source>
<translation>Pre každý jeden polygón so Z, s jeho strednou výškou, sklonom a orientáciou svahu.</translation></message>
<message><source>Area on the slope (m²)</source>
<translation>Plocha po svahu (m²)</translation></message>
<message><source>Vertices</source>
<translation>Vrcholy</translation></message>
<message><source>Lowest height (m)</source>
<translation>Najmenšia výška (m)</translation></message>
<message><source>Greatest height (m)</source>
<translation>Najväčšia výška (m)</translation></message>
<message><source>Volume of cut and fill</source>
<translation>Kubatúra výkopov a násypov</translation></message>
<message><source>Computes the exact cut and fill between the new state of the ground and an older model or a level, as a whole or by areas. Fill is where the new state is higher. The protocol has a map, and states what the models do not cover.
For a heap or a pit that was measured once, give neither a model nor a level as the old state. Its base is then spanned over its outline.</source>
<translation>Vypočíta presný výkop a násyp medzi novým stavom terénu a starším modelom alebo vodorovnou rovinou, vcelku alebo po plochách. Násyp je tam, kde je nový stav vyššie. Protokol obsahuje mapu a uvádza, čo modely nepokrývajú.
Pri kope alebo jame zameranej len raz nezadávajte ako pôvodný stav model ani rovinu. Základňa sa potom preloží jej obvodom.</translation></message>
<message><source>New state</source>
<translation>Nový stav</translation></message>
<message><source>Its terrain model is the new state, and it gets the report.</source>
<translation>Jej model terénu je novým stavom a uloží sa do nej protokol.</translation></message>
<message><source>Old state as a model</source>
<translation>Pôvodný stav ako model</translation></message>
<message><source>The triangles of the ground as it was before.</source>
<translation>Trojuholníky terénu, aký bol predtým.</translation></message>
<message><source>Old state as a level (m)</source>
<translation>Pôvodný stav ako rovina (m)</translation></message>
<message><source>The height of a horizontal plane. Ground above it counts as fill.</source>
<translation>Výška vodorovnej roviny. Terén nad ňou sa počíta ako násyp.</translation></message>
<message><source>Areas to compute</source>
<translation>Plochy na výpočet</translation></message>
<message><source>Polygons that each get their own result. For heaps, their outlines.</source>
<translation>Polygóny, z ktorých každý dostane vlastný výsledok. Pri kopách ich obvody.</translation></message>
<message><source>Field with the names of the areas</source>
<translation>Pole s názvami plôch</translation></message>
<message><source>Without it, the field name or parcel, or else the feature's id.</source>
<translation>Bez neho pole name alebo parcel, inak id prvku.</translation></message>
<message><source>Cut and fill</source>
<translation>Výkopy a násypy</translation></message>
<message><source>A feature for the cut and one for the fill of each area.</source>
<translation>Pre každú plochu jeden prvok výkopu a jeden prvok násypu.</translation></message>
<message><source>Not covered</source>
<translation>Nepokryté</translation></message>
<message><source>What lacks the new state or the old, and so has no volume.</source>
<translation>Miesta, kde chýba nový alebo pôvodný stav, a ktoré preto nemajú kubatúru.</translation></message>
<message><source>Cut (m³)</source>
<translation>Výkop (m³)</translation></message>
<message><source>Fill (m³)</source>
<translation>Násyp (m³)</translation></message>
<message><source>Not covered (m²)</source>
<translation>Nepokryté (m²)</translation></message>
<message><source>Cut</source>
<translation>Výkop</translation></message>
<message><source>Fill</source>
<translation>Násyp</translation></message>
<message><source>Fill less cut</source>
<translation>Násyp mínus výkop</translation></message>
<message><source>Unchanged</source>
<translation>Bez zmeny</translation></message>
<message><source>Whole area</source>
<translation>Celá plocha</translation></message>
<message><source>Fill is where the new state is higher. The volumes are exact, and come from no grid.</source>
<translation>Násyp je tam, kde je nový stav vyššie. Objemy sú určené presne z trojuholníkov, bez rastra.</translation></message>
<message><source>By areas</source>
<translation>Po plochách</translation></message>
<message><source>Fill less cut (m³)</source>
<translation>Rozdiel (m³)</translation></message>
<message><source>Cut (m²)</source>
<translation>Výkop (m²)</translation></message>
<message><source>Fill (m²)</source>
<translation>Násyp (m²)</translation></message>
<message><source>Whole area (m²)</source>
<translation>Spolu (m²)</translation></message>
<message><source>The dots mark the deepest cut and the highest fill.</source>
<translation>Bodky označujú najhlbší výkop a najvyšší násyp.</translation></message>
<message><source>The new state, the old state and the areas have no ground in common, so there is no volume. Check where each of them lies, and its CRS.</source>
<translation>Nový stav, pôvodný stav a plochy nemajú žiadne spoločné územie, takže kubatúru nemožno určiť. Skontrolujte ich polohu a súradnicové systémy.</translation></message>
<message><source>The cut is {cut} m³ and the fill is {fill} m³.</source>
<translation>Výkop je {cut} m³ a násyp {fill} m³.</translation></message>
<message><source>Old state</source>
<translation>Pôvodný stav</translation></message>
<message><source>the job's model</source>
<translation>model zákazky</translation></message>
<message><source>Neither BASE nor LEVEL is set, so the base is spanned over the outline.</source>
<translation>Nie je zadané BASE ani LEVEL, preto sa základňa preloží obvodom.</translation></message>
<message><source>a base spanned over the outline</source>
<translation>základňa preložená obvodom</translation></message>
<message><source>LEVEL is a height in metres, and cannot be {level:g}.</source>
<translation>LEVEL je výška v metroch a nemôže byť {level:g}.</translation></message>
<message><source>the level {height} m</source>
<translation>vodorovná rovina vo výške {height} m</translation></message>
<message><source>These outlines of heaps overlap: {names}. Draw them apart, or as one.</source>
<translation>Tieto obvody kôp sa prekrývajú: {names}. Nakreslite ich oddelene alebo ako jeden.</translation></message>
<message><source>These areas overlap: {names}. Each has its full volume, but the total counts their common ground once.</source>
<translation>Tieto plochy sa prekrývajú: {names}. Každá má svoju celú kubatúru, ale v súčte je spoločná časť len raz.</translation></message>
<message><source>{layer} has no polygon. Draw one, or clear AREAS.</source>
<translation>{layer} nemá žiadny polygón. Nakreslite ho alebo vymažte AREAS.</translation></message>
<message><source>{feature} is a line that is not closed. Close it, or select only the closed lines and take the selected features.</source>
<translation>{feature} je neuzavretá línia. Uzavrite ju alebo vyberte len uzavreté línie a použite vybrané prvky.</translation></message>
<message><source>Use the official routes in this project</source>
<translation>Použiť oficiálne postupy v tomto projekte</translation></message>
<message><source>Makes QGIS itself transform S-JTSK by the official routes, within 5 mm: on the canvas, for GPS positions and rasters, and in every other algorithm. Run it once for a project, and again after adding a layer in an unusual CRS.
It can also set the default for new projects, and undo either. The log says how far QGIS was from the official result, and how far it is now.</source>
<translation>Zabezpečí, aby samotný QGIS transformoval S-JTSK oficiálnymi postupmi s odchýlkou do 5 mm: v mapovom okne, pri polohách GPS a rastroch aj vo všetkých ostatných algoritmoch. Spustite raz pre projekt a znova po pridaní vrstvy v nezvyčajnom CRS.
Dokáže tiež nastaviť predvoľbu pre nové projekty a oboje vrátiť späť. Denník uvedie, o koľko sa QGIS líšil od oficiálneho výsledku a o koľko sa líši teraz.</translation></message>
<message><source>Also for new projects</source>
<translation>Aj pre nové projekty</translation></message>
<message><source>Changes the defaults of your QGIS profile too.</source>
<translation>Zmení aj predvolené nastavenia vášho profilu QGIS.</translation></message>
<message><source>Undo</source>
<translation>Vrátiť späť</translation></message>
<message><source>Takes the routes out again and restores the transformations that you had.</source>
<translation>Odstráni postupy a obnoví vaše pôvodné transformácie.</translation></message>
<message><source>Whose route serves within 5 km of the Czech-Slovak border. Both countries are covered.</source>
<translation>Postup ktorej krajiny platí do 5 km od česko-slovenskej hranice. Pokryté sú obe krajiny.</translation></message>
<message><source>Largest error before (m)</source>
<translation>Najväčšia chyba pred zmenou (m)</translation></message>
<message><source>Largest error after (m)</source>
<translation>Najväčšia chyba po zmene (m)</translation></message>
<message><source>There is no project to act on. Open one, or set NEW_PROJECTS.</source>
<translation>Nie je otvorený žiadny projekt. Otvorte projekt alebo zapnite NEW_PROJECTS.</translation></message>
<message><source>Operations taken out: {count}. Your former ones are back.</source>
<translation>Počet odstránených operácií: {count}. Vaše pôvodné operácie sú obnovené.</translation></message>
<message><source>Layers with Y and X in the other order than their CRS, which QGIS draws hundreds of kilometres off: {names}. Reproject them with krovak:reproject.</source>
<translation>Vrstvy s opačným poradím Y a X, než má ich súradnicový systém; QGIS ich kreslí o stovky kilometrov inde: {names}. Transformujte ich pomocou krovak:reproject.</translation></message>
<message><source>This QGIS does not run the derived grid {path} as it should. Nothing was changed.</source>
<translation>Táto inštalácia QGIS nepracuje s odvodenou mriežkou {path} správne. Nič sa nezmenilo.</translation></message>
<message><source>Operations registered: {count}, with the grid {path}.</source>
<translation>Počet zaregistrovaných operácií: {count}, s mriežkou {path}.</translation></message>
<message><source>WGS 84 is taken as ETRS89, and heights as 400 m. Save the project to keep this.</source>
<translation>WGS 84 sa považuje za ETRS89 a predpokladá sa výška 400 m. Nastavenie zachováte uložením projektu.</translation></message>
<message><source>From WGS 84 to S-JTSK in the project's area, QGIS was {mean:.3f} m from the official result on average and {worst:.3f} m at worst. Now it is {new_mean:.4f} m and {new_worst:.4f} m.</source>
<translation>Pri transformácii z WGS 84 do S-JTSK na území projektu sa QGIS líšil od oficiálneho výsledku v priemere o {mean:.3f} m a najviac o {worst:.3f} m. Teraz je to {new_mean:.4f} m a {new_worst:.4f} m.</translation></message>
<message><source>Grid</source>
<translation>Mriežka</translation></message>
<message><source>The Slovak and the Czech shift grid, the Czech quasigeoid, and the Slovak ones for Bpv and EVRF2007.</source>
<translation>Slovenská a česká mriežka posunov, český kvázigeoid a slovenské kvázigeoidy pre Bpv a EVRF2007.</translation></message>
<message><source>Without it, the whole grid.</source>
<translation>Ak nie je zadaný, použije sa celá mriežka.</translation></message>
<message><source>Official grid as points</source>
<translation>Oficiálna mriežka ako body</translation></message>
<message><source>Shows an official grid as a styled point layer. Shifts are arrows, with dY and dX of the newer realisation less S-JTSK, in metres. Quasigeoids are coloured by their height, which is in the field h.
“JTSK03 - JTSK” with a spacing of 1000 m gives a table like the Slovak conversion table.</source>
<translation>Zobrazí oficiálnu mriežku ako bodovú vrstvu so štýlom. Posuny sú šípky, pričom dY a dX sú rozdiely novšia realizácia mínus S-JTSK v metroch. Kvázigeoidy sú vyfarbené podľa výšky, ktorá je v poli h.
„JTSK03 - JTSK“ s rozstupom 1000 m dá tabuľku podobnú slovenskej prevodovej tabuľke.</translation></message>
<message><source>Spacing (m)</source>
<translation>Rozstup (m)</translation></message>
<message><source>Without it, the grid's own nodes.</source>
<translation>Ak nie je zadaný, použijú sa vlastné uzly mriežky.</translation></message>
<message><source>Grid points</source>
<translation>Body mriežky</translation></message>
<message><source>Points in EPSG:5514.</source>
<translation>Body v EPSG:5514.</translation></message>
<message><source>dY and dX leave out the 5 000 000 m of S-JTSK/05.</source>
<translation>dY a dX nezahŕňajú posun 5 000 000 m systému S-JTSK/05.</translation></message>
<message><source>Official grid or length distortion as a raster</source>
<translation>Oficiálna mriežka alebo dĺžkové skreslenie ako raster</translation></message>
<message><source>Makes a raster in S-JTSK of an official grid, or of the Křovák projection's length distortion in cm/km. A shift grid has three bands: length, dY and dX, in metres. A quasigeoid has its height.</source>
<translation>Vytvorí v S-JTSK raster oficiálnej mriežky alebo dĺžkového skreslenia Křovákovho zobrazenia v cm/km. Mriežka posunov má tri pásma: dĺžku, dY a dX v metroch. Kvázigeoid má pásmo s výškou.</translation></message>
<message><source>The size of a pixel.</source>
<translation>Veľkosť pixela.</translation></message>
<message><source>Grid raster</source>
<translation>Raster mriežky</translation></message>
<message><source>Install official grids</source>
<translation>Nainštalovať oficiálne mriežky</translation></message>
<message><source>Puts the five official Czech and Slovak grids (1.6 MB) into your QGIS profile. Run it once, when another algorithm says that a grid is missing.
They are downloaded from cdn.proj.org, or taken from a folder or ZIP. Each is checked against its published checksum before anything is replaced.</source>
<translation>Uloží päť oficiálnych českých a slovenských mriežok (1,6 MB) do vášho profilu QGIS. Spustite raz, keď iný algoritmus oznámi, že chýba mriežka.
Mriežky sa stiahnu z cdn.proj.org alebo prevezmú z priečinka či súboru ZIP. Skôr než sa čokoľvek nahradí, každá sa overí podľa zverejneného kontrolného súčtu.</translation></message>
<message><source>Folder or ZIP with the grids</source>
<translation>Priečinok alebo ZIP s mriežkami</translation></message>
<message><source>Leave it empty to download. To choose a folder, pick any grid in it.</source>
<translation>Ak ich chcete stiahnuť, nechajte pole prázdne. Priečinok zvolíte výberom ľubovoľnej mriežky v ňom.</translation></message>
<message><source>Folder of the installed grids</source>
<translation>Priečinok nainštalovaných mriežok</translation></message>
<message><source>Installed: {path}</source>
<translation>Nainštalované: {path}</translation></message>
<message><source>KROVAK_GRIDS is set, so grids are read from {folder} alone. Unset it to use those in the profile.</source>
<translation>Je nastavená premenná KROVAK_GRIDS, preto sa mriežky čítajú len z priečinka {folder}. Ak chcete použiť mriežky z profilu, zrušte ju.</translation></message>
<message><source>Still missing: {names}</source>
<translation>Stále chýba: {names}</translation></message>
<message><source>All five grids are ready.</source>
<translation>Všetkých päť mriežok je pripravených.</translation></message>
<message><source>{url} could not be downloaded: {cause}. Check the connection and QGIS's proxy settings, or download the grids elsewhere and set SOURCE. Nothing was installed.</source>
<translation>{url} sa nepodarilo stiahnuť: {cause}. Skontrolujte pripojenie a nastavenia proxy v QGIS alebo stiahnite mriežky inde a nastavte SOURCE. Nič sa nenainštalovalo.</translation></message>
<message><source>Reproject layer (official routes)</source>
<translation>Transformovať vrstvu (oficiálne postupy)</translation></message>
<message><source>Reprojects a vector layer between ETRS89 and S-JTSK as the Czech and Slovak state services do, and converts its heights. Use it in place of QGIS's own reprojection, which is metres off. Any other CRS is reached through ETRS89.
A feature that cannot be transformed stops the run, unless you ask for the rejected features. The log names the route and its accuracy.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Transformuje vektorovú vrstvu medzi ETRS89 a S-JTSK tak ako české a slovenské štátne služby a prevedie jej výšky. Použite namiesto vlastnej transformácie QGIS, ktorá má chybu niekoľkých metrov. Každý iný CRS sa transformuje cez ETRS89.
Prvok, ktorý nemožno transformovať, zastaví výpočet, ak si nevyžiadate výstup odmietnutých prvkov. Denník uvedie použitý postup a jeho presnosť.
Tento program nie je schválený ČÚZK na práce v katastri.</translation></message>
<message><source>Reprojected</source>
<translation>Transformovaná vrstva</translation></message>
<message><source>Rejected features</source>
<translation>Odmietnuté prvky</translation></message>
<message><source>Takes the features that cannot be transformed, unchanged and with a reason.</source>
<translation>Sem sa uložia prvky, ktoré nemožno transformovať, bez zmeny a s uvedením dôvodu.</translation></message>
<message><source>Transformed features</source>
<translation>Transformované prvky</translation></message>
<message><source>The first is feature {id}.</source>
<translation>Prvým je prvok {id}.</translation></message>
<message><source>Vertices with Z = 0, which often stands for no height, were converted like the rest: {count}.</source>
<translation>Vrcholy so Z = 0, čo často znamená chýbajúcu výšku, boli prevedené ako ostatné: {count}.</translation></message>
<message><source>Features of {layer} that cannot be transformed: {count} of {total}.</source>
<translation>Počet prvkov vrstvy {layer}, ktoré nemožno transformovať: {count} z {total}.</translation></message>
<message><source>To go on without them, set the output REJECTED.</source>
<translation>Ak chcete pokračovať bez nich, nastavte výstup REJECTED.</translation></message>
<message><source>Only the layer {layer} was taken. Its file also holds {others}. To reproject all of them, run krovak:reprojectdataset.</source>
<translation>Použitá bola len vrstva {layer}. Jej súbor obsahuje aj {others}. Ak chcete transformovať všetky, spustite krovak:reprojectdataset.</translation></message>
<message><source>{layer} is a drawing, and loses its look here: texts become points, colours are lost, and arcs and blocks become plain lines. To keep a DXF whole, run krovak:reprojectdataset.</source>
<translation>{layer} je výkres a tu príde o svoj vzhľad: z textov budú body, farby sa stratia a z oblúkov a blokov budú obyčajné čiary. Ak chcete zachovať celý DXF, spustite krovak:reprojectdataset.</translation></message>
<message><source>{layer} is a table without geometry. For coordinates in columns, run “Convert coordinate list” (krovak:convertpoints).</source>
<translation>{layer} je tabuľka bez geometrie. Pre súradnice v stĺpcoch spustite „Transformovať zoznam súradníc“ (krovak:convertpoints).</translation></message>
<message><source>{layer} is a table without geometry, so it was copied as it is.</source>
<translation>{layer} je tabuľka bez geometrie, a preto bola skopírovaná bez zmeny.</translation></message>
<message><source>Heights are needed, but the layer {layer} is 2D: it has no Z. Give it Z values (“Set Z value”), or leave both height systems at “none”.</source>
<translation>Sú potrebné výšky, ale vrstva {layer} je 2D: nemá Z. Doplňte jej hodnoty Z („Nastaviť hodnotu Z“) alebo nechajte oba výškové systémy na „žiadne“.</translation></message>
<message><source>Reproject point cloud (official routes)</source>
<translation>Transformovať mračno bodov (oficiálne postupy)</translation></message>
<message><source>Reprojects a laser scan or a drone's point cloud by the official routes, and converts its heights, such as ellipsoidal ones to Bpv. Classes, colours, times and all other values of the points stay as they are.
LAS works everywhere. LAZ needs a QGIS with the PDAL tools, 3.32 or later.
ČÚZK's tiles name no CRS. For them, set the source CRS to EPSG:5514.</source>
<translation>Transformuje laserový sken alebo mračno bodov z dronu oficiálnymi postupmi a prepočíta jeho výšky, napríklad elipsoidické na Bpv. Triedy, farby, časy a všetky ostatné hodnoty bodov zostanú bez zmeny.
LAS funguje všade. LAZ vyžaduje QGIS s nástrojmi PDAL, verzie 3.32 alebo novšej.
Dlaždice ČÚZK žiadny CRS neuvádzajú. Nastavte pre ne zdrojový CRS EPSG:5514.</translation></message>
<message><source>Point cloud</source>
<translation>Mračno bodov</translation></message>
<message><source>A LAS file of version 1.0 to 1.4, or a LAZ.</source>
<translation>Súbor LAS verzie 1.0 až 1.4 alebo LAZ.</translation></message>
<message><source>Whose route to use. “auto” takes that of the first point for the whole cloud.</source>
<translation>Postup ktorej krajiny sa použije. „automaticky“ zvolí pre celé mračno krajinu prvého bodu.</translation></message>
<message><source>The same points in the same order, as LAS or LAZ.</source>
<translation>Tie isté body v rovnakom poradí, ako LAS alebo LAZ.</translation></message>
<message><source>Transformed points</source>
<translation>Transformované body</translation></message>
<message><source>{path} is of a LAS format that names its CRS by an EPSG code, and {crs} has none. Choose a TARGET_CRS that has one, such as EPSG:5514.</source>
<translation>Súbor {path} je vo formáte LAS, ktorý uvádza CRS kódom EPSG, a {crs} žiadny nemá. Zvoľte TARGET_CRS, ktorý ho má, napríklad EPSG:5514.</translation></message>
<message><source>{path} is a packed cloud (LAZ), and this QGIS has no PDAL tools to unpack or pack one. They come with most builds of QGIS 3.32 and later.</source>
<translation>{path} je komprimované mračno (LAZ) a tento QGIS nemá nástroje PDAL, ktoré ho vedia rozbaliť či zbaliť. Obsahuje ich väčšina zostavení QGIS 3.32 a novších.</translation></message>
<message><source>Convert it to LAS first, with LASzip or PDAL.</source>
<translation>Najprv ho preveďte na LAS programom LASzip alebo PDAL.</translation></message>
<message><source>End the name of the output in .las.</source>
<translation>Názov výstupu ukončite príponou .las.</translation></message>
<message><source>PDAL could not unpack or pack {path}. Check the free space and that the file is whole, or work with LAS files. {cause}</source>
<translation>PDAL nedokázal rozbaliť alebo zbaliť {path}. Skontrolujte voľné miesto a či je súbor celý, alebo pracujte so súbormi LAS. {cause}</translation></message>
<message><source>The PDAL tools of this QGIS have dropped the extra values of the points of {path}: {count} bytes of each. To keep them, work with LAS files.</source>
<translation>Nástroje PDAL v tomto QGIS vypustili doplnkové hodnoty bodov súboru {path}; bajtov pri každom bode: {count}. Ak ich chcete zachovať, pracujte so súbormi LAS.</translation></message>
<message><source>{path}: a cloud is written as plain LAS or LAZ. End the name in .las or .laz, without .copc.</source>
<translation>{path}: mračno sa zapisuje ako bežný LAS alebo LAZ. Názov ukončite príponou .las alebo .laz, bez .copc.</translation></message>
<message><source>Set SOURCE_CRS to the one that its numbers are in.</source>
<translation>Nastavte SOURCE_CRS na systém, v ktorom sú jeho súradnice.</translation></message>
<message><source>{path} names no CRS.</source>
<translation>Súbor {path} neuvádza žiadny CRS.</translation></message>
<message><source>{path}, point {number}:</source>
<translation>{path}, bod {number}:</translation></message>
<message><source>It looks like S-JTSK with swapped axes or wrong signs. Export the cloud again as (-Y, -X).</source>
<translation>Vyzerá to na S-JTSK so zamenenými osami alebo chybnými znamienkami. Exportujte mračno znova ako (-Y, -X).</translation></message>
<message><source>{path} says that its heights are {system}.</source>
<translation>Súbor {path} uvádza, že jeho výšky sú v systéme {system}.</translation></message>
<message><source>To convert them, set SOURCE_HEIGHT too.</source>
<translation>Ak ich chcete previesť, nastavte aj SOURCE_HEIGHT.</translation></message>
<message><source>They were taken as {system}. Check SOURCE_HEIGHT.</source>
<translation>Boli brané ako {system}. Skontrolujte SOURCE_HEIGHT.</translation></message>
<message><source>{path} starts within 5 km of the Czech-Slovak border, where the two routes differ by 3 to 12 cm. All of it took the route of {country}. If that is the wrong one, set COUNTRY.</source>
<translation>Mračno {path} začína do 5 km od česko-slovenskej hranice, kde sa oba postupy líšia o 3 až 12 cm. Celé bolo transformované postupom krajiny {country}. Ak to nie je správne, nastavte COUNTRY.</translation></message>
<message><source>{path} is older than the new cloud, but QGIS and other programs take it for its index and would show the old points. Delete or rename it.</source>
<translation>Súbor {path} je starší ako nové mračno, ale QGIS a iné programy ho považujú za jeho index a zobrazili by staré body. Zmažte ho alebo premenujte.</translation></message>
<message><source>Reproject GeoPackage, DXF or folder</source>
<translation>Transformovať GeoPackage, DXF alebo priečinok</translation></message>
<message><source>Makes the same dataset in another CRS, by the official routes. A GeoPackage keeps all its tables, keys, relations and styles. A DXF keeps its layers, texts, blocks and arcs. In a folder, vectors, rasters and point clouds are converted, and other files are copied.
The input is never changed. A table says what became of each file and layer.
This program is not approved by ČÚZK for cadastral work.</source>
<translation>Vytvorí tie isté údaje v inom súradnicovom systéme oficiálnou transformáciou. GeoPackage si ponechá všetky tabuľky, kľúče, relácie a štýly. DXF si ponechá hladiny, texty, bloky a oblúky. V priečinku sa prevedú vektory, rastre a mračná bodov a ostatné súbory sa skopírujú.
Vstup sa nikdy nemení. Tabuľka uvádza, čo sa stalo s každým súborom a vrstvou.
Tento program nie je schválený ČÚZK na práce v katastri.</translation></message>
<message><source>The CRS of data that name none, such as a DXF. If all data name one, it replaces theirs.</source>
<translation>Súradnicový systém údajov, ktoré žiadny neuvádzajú, napríklad DXF. Ak ho uvádzajú všetky údaje, nahradí ten ich.</translation></message>
<message><source>GeoPackage or DXF</source>
<translation>GeoPackage alebo DXF</translation></message>
<message><source>The path of a folder may stand here too.</source>
<translation>Možno zadať aj cestu k priečinku.</translation></message>
<message><source>Or a whole folder</source>
<translation>Alebo celý priečinok</translation></message>
<message><source>With all its subfolders.</source>
<translation>So všetkými podpriečinkami.</translation></message>
<message><source>Reprojected file or folder</source>
<translation>Transformovaný súbor alebo priečinok</translation></message>
<message><source>Of the same kind as the input. For a folder, type its name.</source>
<translation>Rovnakého druhu ako vstup. Názov priečinka napíšte.</translation></message>
<message><source>All files (*)</source>
<translation>Všetky súbory (*)</translation></message>
<message><source>Converted files</source>
<translation>Prevedené súbory</translation></message>
<message><source>A table of what became of each file and layer.</source>
<translation>Tabuľka toho, čo sa stalo s každým súborom a vrstvou.</translation></message>
<message><source>Converted layers</source>
<translation>Prevedené vrstvy</translation></message>
<message><source>Files that failed</source>
<translation>Súbory s chybou</translation></message>
<message><source>converted</source>
<translation>prevedené</translation></message>
<message><source>copied</source>
<translation>skopírované</translation></message>
<message><source>copied, not converted</source>
<translation>skopírované bez prevodu</translation></message>
<message><source>omitted</source>
<translation>vynechané</translation></message>
<message><source>not written</source>
<translation>chyba, nezapísané</translation></message>
<message><source>A whole dataset cannot be made geocentric. Reproject its layers one by one with krovak:reproject.</source>
<translation>Celú sadu údajov nemožno previesť do geocentrických súradníc. Transformujte jej vrstvy po jednej nástrojom krovak:reproject.</translation></message>
<message><source>{name} says that it is in {crs}, but was taken as {given}, as SOURCE_CRS asks.</source>
<translation>{name} uvádza súradnicový systém {crs}, ale použitý bol {given}, ako určuje SOURCE_CRS.</translation></message>
<message><source>{name} was taken in its own CRS, {crs}. SOURCE_CRS served only the data that name none.</source>
<translation>Pre {name} bol použitý vlastný súradnicový systém {crs}. SOURCE_CRS platí len pre údaje, ktoré žiadny neuvádzajú.</translation></message>
<message><source>It has no Z, so only positions were converted.</source>
<translation>Nemá Z, preto bola prevedená len poloha.</translation></message>
<message><source>The format of {name} cannot hold {crs}. Choose another target CRS, or save the data as a GeoPackage first.</source>
<translation>Formát súboru {name} nevie uložiť {crs}. Zvoľte iný cieľový súradnicový systém alebo údaje najprv uložte ako GeoPackage.</translation></message>
<message><source>{name}, feature {id}</source>
<translation>{name}, prvok {id}</translation></message>
<message><source>It was in the target CRS already.</source>
<translation>Údaje už v cieľovom súradnicovom systéme boli.</translation></message>
<message><source>{name} is a raster, which cannot be warped with an epoch. Convert it apart, without EPOCH.</source>
<translation>{name} je raster a ten nemožno transformovať s epochou. Preveďte ho zvlášť a EPOCH nezadávajte.</translation></message>
<message><source>It is now the GeoTIFF {name}.</source>
<translation>Teraz je to GeoTIFF {name}.</translation></message>
<message><source>Its values were converted as heights.</source>
<translation>Jeho hodnoty boli prevedené ako výšky.</translation></message>
<message><source>GDAL cannot read or place this raster, so it is still in its old CRS.</source>
<translation>GDAL tento raster nevie prečítať alebo umiestniť, preto zostal v starom súradnicovom systéme.</translation></message>
<message><source>It is now the plain LAZ {name}.</source>
<translation>Teraz je to obyčajný LAZ {name}.</translation></message>
<message><source>One of the folders {input} and {output} lies in the other. Choose an output folder beside the input.</source>
<translation>Jeden z priečinkov {input} a {output} leží v druhom. Zvoľte výstupný priečinok vedľa vstupného.</translation></message>
<message><source>It is a link that leads nowhere or in a circle, or it is no file.</source>
<translation>Je to odkaz, ktorý nikam nevedie alebo vedie do kruhu, alebo to nie je súbor.</translation></message>
<message><source>It belongs to {name}.</source>
<translation>Patrí k súboru {name}.</translation></message>
<message><source>It fits only the old data, and is not needed.</source>
<translation>Zodpovedá len starým údajom a nie je potrebný.</translation></message>
<message><source>A converted file has taken its name.</source>
<translation>Jeho názov dostal prevedený súbor.</translation></message>
<message><source>Any coordinates in it are still the old ones.</source>
<translation>Prípadné súradnice v ňom zostali staré.</translation></message>
<message><source>A job stays in its own CRS. Reproject its layer of points with krovak:reproject.</source>
<translation>Zákazka zostáva vo svojom súradnicovom systéme. Jej vrstvu bodov transformujte nástrojom krovak:reproject.</translation></message>
<message><source>{name} cannot be read as a GeoPackage: {cause}. Get a whole copy of it.</source>
<translation>{name} nemožno prečítať ako GeoPackage: {cause}. Zaobstarajte si úplnú kópiu.</translation></message>
<message><source>This view does not simply show a converted table. Check its SQL and its CRS.</source>
<translation>Tento pohľad nezobrazuje priamo prevedenú tabuľku. Skontrolujte jeho SQL a súradnicový systém.</translation></message>
<message><source>Its SQL works with lengths or areas, and the unit of the coordinates has changed. Check its results.</source>
<translation>Jeho SQL pracuje s dĺžkami alebo plochami a jednotka súradníc sa zmenila. Skontrolujte jeho výsledky.</translation></message>
<message><source>The file does not register its geometry column {name}.</source>
<translation>Stĺpec geometrie {name} nie je v súbore zaregistrovaný.</translation></message>
<message><source>Tiles stay in their own CRS. Warp a raster with krovak:reprojectraster.</source>
<translation>Dlaždice zostávajú vo svojom súradnicovom systéme. Raster transformujte nástrojom krovak:reprojectraster.</translation></message>
<message><source>it cannot be opened again</source>
<translation>nedá sa znovu otvoriť</translation></message>
<message><source>{path} cannot be read just now: {cause}. Close it in other programs. After a crash, open it once in QGIS.</source>
<translation>{path} teraz nemožno prečítať: {cause}. Zatvorte ho v ostatných programoch. Po páde programu ho raz otvorte v QGIS.</translation></message>
<message><source>{feature}: its geometry is damaged, or of a kind that GeoPackage does not have. Mend or delete it.</source>
<translation>{feature}: geometria je poškodená alebo je druhu, ktorý GeoPackage nepozná. Prvok opravte alebo vymažte.</translation></message>
<message><source>This format is always in WGS 84.</source>
<translation>Tento formát je vždy vo WGS 84.</translation></message>
<message><source>An archive is not opened. Unpack it first if it holds map data.</source>
<translation>Archív sa neotvára. Ak obsahuje mapové údaje, najprv ho rozbaľte.</translation></message>
<message><source>This format is not converted, so its coordinates are still the old ones.</source>
<translation>Tento formát sa neprevádza, jeho súradnice preto zostali staré.</translation></message>
<message><source>A QGIS project or layer definition keeps the old CRS and path of each layer, and would draw the new data in the wrong place. Add the layers anew, or set their CRS in it.</source>
<translation>Projekt QGIS alebo definícia vrstvy si pri každej vrstve pamätá starý súradnicový systém a cestu, a nové údaje by kreslil na nesprávne miesto. Pridajte vrstvy znova alebo im v ňom súradnicový systém nastavte.</translation></message>
<message><source>A style has sizes in map units, and the unit has changed. Set them anew.</source>
<translation>Štýl má veľkosti v mapových jednotkách a jednotka sa zmenila. Nastavte ich znova.</translation></message>
<message><source>A style or its metadata hold the old CRS, an extent or the positions of labels. Those were not changed.</source>
<translation>Štýl alebo jeho metaúdaje obsahujú starý súradnicový systém, rozsah alebo polohy popisov. Tie sa nezmenili.</translation></message>
<message><source>it has several geometry columns</source>
<translation>má viac stĺpcov geometrie</translation></message>
<message><source>GDAL wrote it anew, so only its fields, values and geometries are sure to stay.</source>
<translation>GDAL súbor zapísal znova, s istotou preto zostali len polia, hodnoty a geometrie.</translation></message>
<message><source>it does not read back as it was written</source>
<translation>po prečítaní sa líši od toho, čo bolo zapísané</translation></message>
<message><source>{name} cannot be written again in its format: {cause}. Save it as a GeoPackage first.</source>
<translation>{name} nemožno znova zapísať v jeho formáte: {cause}. Najprv ho uložte ako GeoPackage.</translation></message>
<message><source>OUTPUT is not set. Type the name of the result.</source>
<translation>Chýba OUTPUT. Napíšte názov výsledku.</translation></message>
<message><source>Nothing in {name} could be converted.</source>
<translation>V {name} sa nepodarilo nič previesť.</translation></message>
<message><source>{path} is a table, but the result is a whole file. Give OUTPUT a file's name, or write one table with krovak:reproject.</source>
<translation>{path} je tabuľka, ale výsledkom je celý súbor. Zadajte do OUTPUT názov súboru, alebo zapíšte jednu tabuľku nástrojom krovak:reproject.</translation></message>
<message><source>{name} is no GeoPackage, DXF or folder. Choose the folder that it is in, or reproject it with krovak:reproject.</source>
<translation>{name} nie je GeoPackage, DXF ani priečinok. Zvoľte priečinok, v ktorom leží, alebo ho transformujte nástrojom krovak:reproject.</translation></message>
<message><source>The layer {layer} has unsaved edits, which are not in the result. Save them and run again.</source>
<translation>Vrstva {layer} má neuložené zmeny, ktoré vo výsledku nie sú. Uložte ich a spustite prevod znova.</translation></message>
<message><source>Converted layers: {count}.</source>
<translation>Prevedené vrstvy: {count}.</translation></message>
<message><source>Files that failed and were not written ({count}): {names}.</source>
<translation>Súbory, ktoré sa nepodarilo previesť a neboli zapísané ({count}): {names}.</translation></message>
<message><source>{name} is a drawing, whose circles, texts and blocks cannot be in degrees. In place of {crs}, choose a CRS in metres, such as EPSG:5514 or EPSG:25833.</source>
<translation>{name} je výkres, ktorého kružnice, texty a bloky nemôžu byť v stupňoch. Namiesto {crs} zvoľte systém v metroch, napríklad EPSG:5514 alebo EPSG:25833.</translation></message>
<message><source>It lies near the origin, so it is in a local system. Place it on the map first.</source>
<translation>Leží pri začiatku sústavy, je teda v miestnom systéme. Najprv výkres umiestnite do mapy.</translation></message>
<message><source>The drawing has S-JTSK as {form}, while {crs} needs (-Y, -X). Turn or mirror it in your CAD program first.</source>
<translation>Výkres má S-JTSK v tvare {form}, ale {crs} vyžaduje (-Y, -X). Najprv ho v programe CAD otočte alebo zrkadlite.</translation></message>
<message><source>{name} lacks its .shx file. Get a whole copy of it.</source>
<translation>K súboru {name} chýba súbor .shx. Zaobstarajte si úplnú kópiu.</translation></message>
<message><source>Reproject raster (official routes)</source>
<translation>Transformovať raster (oficiálne postupy)</translation></message>
<message><source>Warps an orthophoto, a scan or a terrain model by the official routes, within 5 mm of the vector result. For a terrain model it also converts the heights, such as a drone's ellipsoidal ones to Bpv.</source>
<translation>Transformuje ortofotosnímku, sken alebo model reliéfu oficiálnymi postupmi, s odchýlkou do 5 mm od vektorového výsledku. Pri modeli reliéfu prevedie aj výšky, napríklad elipsoidické výšky z dronu do Bpv.</translation></message>
<message><source>Input raster</source>
<translation>Vstupný raster</translation></message>
<message><source>A raster file that GDAL reads.</source>
<translation>Rastrový súbor, ktorý dokáže čítať GDAL.</translation></message>
<message><source>Resampling</source>
<translation>Prevzorkovanie</translation></message>
<message><source>“nearest” keeps the values; “bilinear” suits terrain and “cubic” photographs.</source>
<translation>„najbližší sused“ zachová hodnoty; „bilineárne“ sa hodí na reliéf a „kubické“ na snímky.</translation></message>
<message><source>Pixel size</source>
<translation>Veľkosť pixela</translation></message>
<message><source>In the target CRS's units. Without it, about that of the input.</source>
<translation>V jednotkách cieľového CRS. Ak nie je zadaná, bude približne ako vo vstupe.</translation></message>
<message><source>Compression</source>
<translation>Kompresia</translation></message>
<message><source>“auto” follows the input. JPEG is the smallest for photographs, and the only one that changes the values.</source>
<translation>„automaticky“ sa riadi vstupom. JPEG je pre snímky najúspornejší a ako jediný mení hodnoty.</translation></message>
<message><source>Build overviews</source>
<translation>Vytvoriť náhľady (pyramídy)</translation></message>
<message><source>A large raster then draws quickly at any scale, and grows by a third.</source>
<translation>Veľký raster sa potom rýchlo vykreslí v každej mierke a zväčší sa o tretinu.</translation></message>
<message><source>INPUT must be a raster file. Export a web layer to a file first.</source>
<translation>INPUT musí byť rastrový súbor. Webovú vrstvu najprv exportujte do súboru.</translation></message>
<message><source>Compression: {name}</source>
<translation>Kompresia: {name}</translation></message>
<message><source>Rasters cannot be warped from or to {crs}. Use EPSG:5514.</source>
<translation>Rastre nemožno transformovať zo systému {crs} ani doň. Použite EPSG:5514.</translation></message>
<message><source>About {share:.0f} % of the raster lies beyond the official routes, and is metres off there.</source>
<translation>Asi {share:.0f} % rastra leží mimo oblasti oficiálnych postupov a má tam chybu niekoľkých metrov.</translation></message>
<message><source>RESOLUTION must be positive, and give 1 to {limit:.0f} pixels. It is in the target CRS's units.</source>
<translation>RESOLUTION musí byť kladné a dávať 1 až {limit:.0f} pixelov. Zadáva sa v jednotkách cieľového súradnicového systému.</translation></message>
<message><source>{layer} has a palette, so its values are no heights. Set both height systems to “none”.</source>
<translation>{layer} má paletu, takže hodnoty nie sú výšky. Nastavte oba výškové systémy na „žiadne“.</translation></message>
<message><source>{layer} has a palette, in which “{chosen}” would invent colours, so “{kept}” was used. To blend them, run “PCT to RGB” first.</source>
<translation>{layer} má paletu, v ktorej by metóda „{chosen}“ vytvorila cudzie farby, preto bola použitá „{kept}“. Ak chcete farby miešať, spustite najprv „PCT na RGB“.</translation></message>
<message><source>A raster can be warped with one no-data value only. Merge them into one first.</source>
<translation>Raster možno transformovať len s jednou hodnotou „bez údajov“. Najprv ich zlúčte do jednej.</translation></message>
<message><source>The value {value:g} is taken as no data.</source>
<translation>Hodnota {value:g} sa považuje za „bez údajov“.</translation></message>
<message><source>Heights can be converted only in a raster of one band. Extract it first.</source>
<translation>Výšky možno previesť len v rastri s jedným pásmom. Najprv pásmo extrahujte.</translation></message>
<message><source>Pixels beyond the quasigeoid or without a plausible height, now without data: {count}.</source>
<translation>Počet pixelov mimo kvázigeoidu alebo bez vierohodnej výšky, ktoré sú teraz bez údajov: {count}.</translation></message>
<message><source>EVRF2007 is available in Slovakia only.</source>
<translation>EVRF2007 je k dispozícii len na Slovensku.</translation></message>
<message><source>JPEG changes the values, and suits only grey or colour pictures of 8 bits without a palette. Set COMPRESSION to DEFLATE.</source>
<translation>JPEG mení hodnoty a hodí sa len pre osembitové sivé alebo farebné snímky bez palety. Nastavte COMPRESSION na DEFLATE.</translation></message>
<message><source>This QGIS cannot write {name}. Set COMPRESSION to DEFLATE.</source>
<translation>Tento QGIS nevie zapísať {name}. Nastavte COMPRESSION na DEFLATE.</translation></message>
<message><source>QGIS's world map {path} is missing. Give EXTENT or COVER instead.</source>
<translation>Chýba mapa sveta z QGIS {path}. Zadajte namiesto toho EXTENT alebo COVER.</translation></message>
<message><source>{crs} is taken as {frame} at the epoch {epoch:.2f}, about {metres:.2f} m from ETRS89 (ETRF2000), and is shifted by EUREF Technical Note 1.</source>
<translation>{crs} sa berie ako {frame} v epoche {epoch:.2f}, asi {metres:.2f} m od ETRS89 (ETRF2000), a prevádza sa podľa EUREF Technical Note 1.</translation></message>
<message><source>{crs} has no epoch, so it is taken as ETRS89. Positions measured today are then {metres:.2f} m off, and older ones 26 mm less for each year. Set EPOCH, or the coordinate epoch of the layer's CRS.</source>
<translation>{crs} nemá epochu, preto sa berie ako ETRS89. Dnes merané polohy potom majú chybu {metres:.2f} m a staršie o 26 mm menšiu za každý rok. Nastavte EPOCH, alebo epochu súradníc v CRS vrstvy.</translation></message>
<message><source>a custom CRS</source>
<translation>vlastný CRS</translation></message>
<message><source>No datum shift is known for {crs}, and PROJ's guess can be hundreds of metres off.</source>
<translation>Pre {crs} nie je známa transformácia geodetického dátumu a odhad PROJ môže mať chybu stoviek metrov.</translation></message>
<message><source>S-42 is shifted by (26, -121, -78) m (EPSG:15998), good to a few metres.</source>
<translation>S-42 sa posúva o (26, -121, -78) m (EPSG:15998), s presnosťou niekoľkých metrov.</translation></message>
<message><source>WGS 84 is taken as ETRS89. The two have drifted apart by nearly a metre, and the official routes are defined for ETRS89 (ETRF2000) only.</source>
<translation>WGS 84 sa považuje za ETRS89. Tieto systémy sa už od seba vzdialili takmer o meter a oficiálne postupy sú definované len pre ETRS89 (ETRF2000).</translation></message>
<message><source>The datum of {crs} is taken as ETRS89.</source>
<translation>Geodetický dátum systému {crs} sa považuje za ETRS89.</translation></message>
<message><source>{crs} is a Křovák projection, but its origin, scale, ellipsoid or unit is not that of S-JTSK. If the numbers are plain S-JTSK, assign EPSG:5514 to the layer.</source>
<translation>{crs} je Křovákovo zobrazenie, ale jeho začiatok, mierka, elipsoid alebo jednotka nezodpovedá S-JTSK. Ak ide o bežné súradnice S-JTSK, priraďte vrstve EPSG:5514.</translation></message>
<message><source>{crs} reaches ETRS89 by the project's own operation.</source>
<translation>{crs} sa do ETRS89 transformuje operáciou nastavenou v projekte.</translation></message>
<message><source>{crs} reaches ETRS89 through PROJ: {operation}, accuracy {accuracy}.</source>
<translation>{crs} sa do ETRS89 transformuje cez PROJ: {operation}, presnosť {accuracy}.</translation></message>
<message><source>unknown</source>
<translation>neznáma</translation></message>
<message><source>PROJ cannot take {crs} to ETRS89. For a local system, fit a local key on identical points instead.</source>
<translation>PROJ nedokáže transformovať {crs} do ETRS89. Pre miestny systém vypočítajte lokálny kľúč z identických bodov.</translation></message>
<message><source>PROJ cannot use a grid whose path has a comma, a semicolon or a #: {path}. Use a QGIS profile without them.</source>
<translation>PROJ nedokáže použiť mriežku, ktorej cesta obsahuje čiarku, bodkočiarku alebo #: {path}. Použite profil QGIS bez týchto znakov.</translation></message>
<message><source>The record of your former transformations is damaged or comes from a newer plugin. Update the plugin.</source>
<translation>Záznam o vašich pôvodných transformáciách je poškodený alebo pochádza z novšej verzie zásuvného modulu. Aktualizujte modul.</translation></message>
<message><source>No official route can be registered for {crs}, so QGIS places it as before. Reproject such layers with krovak:reproject or a local key.</source>
<translation>Pre {crs} nemožno zaregistrovať oficiálny postup, takže ho QGIS umiestňuje ako doteraz. Takéto vrstvy transformujte pomocou krovak:reproject alebo lokálneho kľúča.</translation></message>
<message><source>This project uses the official routes, but their grid cannot be restored, so QGIS may draw S-JTSK metres off. {cause}</source>
<translation>Tento projekt používa oficiálne postupy, ale ich mriežku nemožno obnoviť, takže QGIS môže kresliť S-JTSK s chybou niekoľkých metrov. {cause}</translation></message>
<message><source>Fit a local key on identical points, or set APPROXIMATE to accept that.</source>
<translation>Vypočítajte lokálny kľúč z identických bodov alebo, ak vám to neprekáža, zapnite APPROXIMATE.</translation></message>
<message><source>The position {place} cannot be transformed. {why}</source>
<translation>Polohu {place} nemožno transformovať. {why}</translation></message>
<message><source>It looks like negative S-JTSK numbers in a CRS that needs positive ones. Assign an east-north CRS, such as EPSG:5514.</source>
<translation>Vyzerá to na záporné súradnice S-JTSK v CRS, ktorý vyžaduje kladné. Priraďte CRS s osami východ – sever, napríklad EPSG:5514.</translation></message>
<message><source>{crs} is geocentric and cannot hold {system} heights. Choose ETRS89 heights.</source>
<translation>{crs} je geocentrický a nemôže obsahovať výšky {system}. Zvoľte výšky ETRS89.</translation></message>
<message><source>Vertices within 5 km of the Czech-Slovak border: {count}. The border line used is up to 4 km off, and the two routes differ by 3 to 12 cm there. Set COUNTRY if the data belong to one country.</source>
<translation>Počet vrcholov do 5 km od česko-slovenskej hranice: {count}. Použitá hraničná čiara má chybu až 4 km a oba postupy sa tam líšia o 3 až 12 cm. Ak údaje patria do jednej krajiny, nastavte COUNTRY.</translation></message>
<message><source>Vertices that took the route of {country} but lie more than 5 km into the other country's side: {count}. The route can be metres off there.</source>
<translation>Počet vrcholov, ktoré sa transformovali postupom pre {country}, ale ležia viac ako 5 km na strane druhej krajiny: {count}. Postup tam môže mať chybu niekoľkých metrov.</translation></message>
<message><source>Vertices beyond the official routes, outside both countries, were placed to some metres only: {count}.</source>
<translation>Počet vrcholov mimo oblasti oficiálnych postupov, mimo oboch krajín, umiestnených len s presnosťou niekoľkých metrov: {count}.</translation></message>
<message><source>Arcs keep their three points, but a circle in degrees is no circle on the ground. Segmentize first if their course between those points matters.</source>
<translation>Oblúky si zachovajú svoje tri body, ale kružnica v stupňoch nie je kružnicou v teréne. Ak záleží na ich priebehu medzi týmito bodmi, najprv ich segmentujte.</translation></message>
<message><source>Vertices: {count}</source>
<translation>Počet vrcholov: {count}</translation></message>
<message><source>APPROXIMATE: the shift grid was left out, so positions in {country} are up to {metres:g} m off, and more beyond its borders.</source>
<translation>APPROXIMATE: mriežka posunov sa vynechala, takže polohy v krajine {country} majú chybu až {metres:g} m a za jej hranicami aj väčšiu.</translation></message>
<message><source>The height is assumed to be {height:g} m Bpv; 1000 m of height move a position by 16 mm.</source>
<translation>Predpokladá sa výška {height:g} m Bpv; 1000 m výšky posunie polohu o 16 mm.</translation></message>
<message><source>Z is carried over unchanged.</source>
<translation>Z sa preberá bez zmeny.</translation></message>
<message><source>a text</source>
<translation>text</translation></message>
<message><source>a decimal number</source>
<translation>desatinné číslo</translation></message>
<message><source>a whole number</source>
<translation>celé číslo</translation></message>
<message><source>a boolean</source>
<translation>logickú hodnotu</translation></message>
<message><source>The job {path} now has the format of this release, which older releases cannot open. A copy in its former format is kept as {backup}.</source>
<translation>Zákazka {path} má teraz formát tejto verzie zásuvného modulu a staršie verzie ju neotvoria. Kópia v pôvodnom formáte je uložená ako {backup}.</translation></message>
<message><source>The job {path} or its folder is read-only. Allow writing, or work in a copy. Nothing was changed.</source>
<translation>Zákazka {path} alebo jej priečinok je len na čítanie. Povoľte zápis alebo pracujte v kópii. Nič sa nezmenilo.</translation></message>
<message><source>The job {path} is open in another QGIS, on {machine}. Close it there; if that QGIS is gone, delete {lock}. Nothing was changed.</source>
<translation>Zákazka {path} je otvorená v inom QGIS, na počítači {machine}. Zatvorte ju tam; ak tento QGIS už nebeží, zmažte súbor {lock}. Nič sa nezmenilo.</translation></message>
<message><source>{path} is not a job. Make one with “New job” (krovak:newjob).</source>
<translation>{path} nie je zákazka. Založte ju nástrojom „Nová zákazka“ (krovak:newjob).</translation></message>
<message><source>The job {path} is from a newer release of the plugin (format {version}). Update the plugin. Nothing was changed.</source>
<translation>Zákazka {path} pochádza z novšej verzie modulu (formát {version}). Aktualizujte modul. Nič sa nezmenilo.</translation></message>
<message><source>The job {path} has no table “{table}”. If it was renamed, give it that name again in the Browser panel. If it was deleted, go back to a copy of the job.</source>
<translation>Zákazka {path} nemá tabuľku „{table}“. Ak bola premenovaná, vráťte jej tento názov v paneli Prehliadač. Ak bola zmazaná, vráťte sa k záložnej kópii zákazky.</translation></message>
<message><source>The job {path} has no column “{column}” in its table “{table}”. If it was renamed, give it that name again under Layer Properties &gt; Fields. If it was deleted, go back to a copy of the job, or add it there as {kind}.</source>
<translation>Zákazka {path} nemá v tabuľke „{table}“ stĺpec „{column}“. Ak bol premenovaný, vráťte mu tento názov vo Vlastnostiach vrstvy &gt; Polia. Ak bol zmazaný, vráťte sa k záložnej kópii zákazky alebo ho tam pridajte ako {kind}.</translation></message>
<message><source>{path} is damaged, and cannot be opened as a job. It may have been cut short, or copied while it was being written. Go back to a copy, and keep this file.</source>
<translation>Súbor {path} je poškodený a nedá sa otvoriť ako zákazka. Možno nie je celý alebo bol skopírovaný počas zápisu. Vráťte sa k záložnej kópii a tento súbor si ponechajte.</translation></message>
<message><source>Another QGIS or program is using the job {path}. Close it there, and try again. Nothing was changed.</source>
<translation>Zákazku {path} používa iný QGIS alebo iný program. Zatvorte ju tam a skúste to znova. Nič sa nezmenilo.</translation></message>
<message><source>The job {path} cannot be used: {cause}. Check the free space and the file. Nothing was changed.</source>
<translation>Zákazku {path} nemožno použiť: {cause}. Skontrolujte voľné miesto a súbor. Nič sa nezmenilo.</translation></message>
<message><source>The job {path} is damaged: one of its own tables was changed by hand. Go back to a copy. Its points can still be opened as a layer.</source>
<translation>Zákazka {path} je poškodená: niektorá z jej vnútorných tabuliek bola zmenená ručne. Vráťte sa ku kópii. Jej body možno stále otvoriť ako vrstvu.</translation></message>
<message><source>A point's number cannot have a space.</source>
<translation>Číslo bodu nesmie obsahovať medzeru.</translation></message>
<message><source>Your edits are kept. Features changed by hand: {edited}; deleted: {deleted}.</source>
<translation>Vaše úpravy zostávajú. Ručne zmenené prvky: {edited}; zmazané: {deleted}.</translation></message>
<message><source>You reshaped these features by hand, and their points have changed since. What you moved or added has not followed, so check them: {names}</source>
<translation>Tvar týchto prvkov ste upravili ručne a ich body sa odvtedy zmenili. Čo ste posunuli alebo pridali, zostalo na mieste, preto ich skontrolujte: {names}</translation></message>
<message><source>These features are no longer drawn, but stay because you edited them. They do not follow their points: {names}</source>
<translation>Tieto prvky sa už nekreslia, ale zostávajú, pretože ste ich upravili. Svoje body nesledujú: {names}</translation></message>
<message><source>Edited point</source>
<translation>Upravený bod</translation></message>
<message><source>A point needs its Y and its X. To remove it, delete it.</source>
<translation>Bod musí mať Y aj X. Ak ho chcete odstrániť, vymažte ho.</translation></message>
<message><source>A quality code is a whole number up to 8.</source>
<translation>Kód kvality je celé číslo najviac 8.</translation></message>
<message><source>Former</source>
<translation>Doteraz</translation></message>
<message><source>Points marked as given</source>
<translation>Body označené ako dané</translation></message>
<message><source>Points marked as new</source>
<translation>Body označené ako nové</translation></message>
<message><source>Deleted points</source>
<translation>Vymazané body</translation></message>
<message><source>“{number}” cannot be a point's number. Use one word.</source>
<translation>„{number}“ nemôže byť číslom bodu. Použite jedno slovo.</translation></message>
<message><source>Former number</source>
<translation>Doterajšie číslo</translation></message>
<message><source>New number</source>
<translation>Nové číslo</translation></message>
<message><source>The job's layer {layer} is being edited. Save or discard the edits and stop editing. Nothing was changed.</source>
<translation>Vrstva zákazky {layer} sa práve upravuje. Uložte alebo zahoďte zmeny a ukončite úpravy. Nič sa nezmenilo.</translation></message>
<message><source>Mean of determinations</source>
<translation>Priemer z viacerých určení</translation></message>
<message><source>Edited by hand</source>
<translation>Upravené ručne</translation></message>
<message><source>With these details, {first} and {second} would be one number. Delete or renumber one of them first. Nothing was changed.</source>
<translation>S týmito údajmi by {first} a {second} boli jedným číslom. Najprv jeden z bodov zmažte alebo prečíslujte. Nič sa nezmenilo.</translation></message>
<message><source>The job {path} has two points with the number {number}. Delete or renumber one.</source>
<translation>Zákazka {path} má dva body s číslom {number}. Jeden zmažte alebo prečíslujte.</translation></message>
<message><source>Protocol of computations</source>
<translation>Protokol o výpočtoch</translation></message>
<message><source>Limits</source>
<translation>Krajné odchýlky</translation></message>
<message><source>Program</source>
<translation>Program</translation></message>
<message><source>Open findings</source>
<translation>Nevyriešené zistenia</translation></message>
<message><source>steps {numbers}</source>
<translation>kroky {numbers}</translation></message>
<message><source>Left out of this protocol: {parts}.</source>
<translation>V tomto protokole je vynechané: {parts}.</translation></message>
<message><source>Sketch of the survey</source>
<translation>Náčrt ZPMZ</translation></message>
<message><source>List of coordinates</source>
<translation>Zoznam súradníc</translation></message>
<message><source>Source of H</source>
<translation>Pôvod výšky</translation></message>
<message><source>The list is empty, as the job has no new point and has used no given one.</source>
<translation>Zoznam je prázdny, pretože zákazka nemá žiadny nový bod a žiadny daný nepoužila.</translation></message>
<message><source>This preview stops at {count} points. The saved protocol lists all {total}.</source>
<translation>Náhľad končí pri {count}. bode. Uložený protokol uvádza všetky body, spolu {total}.</translation></message>
<message><source>Given points that no step has used are not listed: {count}.</source>
<translation>Dané body, ktoré žiadny krok nepoužil, nie sú vypísané. Ich počet: {count}.</translation></message>
<message><source>Points that it used have changed since: {numbers}</source>
<translation>Body, ktoré použil, sa medzitým zmenili: {numbers}</translation></message>
<message><source>Edits of points</source>
<translation>Úpravy bodov</translation></message>
<message><source>Edit</source>
<translation>Úprava</translation></message>
<message><source>What has changed</source>
<translation>Čo sa zmenilo</translation></message>
<message><source>{path} is a job, which no output replaces. Choose another file name.</source>
<translation>{path} je zákazka a tú žiadny výstup neprepisuje. Zvoľte iný názov súboru.</translation></message>
<message><source>{path} is a damaged job. No output replaces it, since its data may still be rescued. Choose another file name.</source>
<translation>{path} je poškodená zákazka. Žiadny výstup ju neprepíše, pretože údaje z nej sa možno ešte dajú zachrániť. Zvoľte iný názov súboru.</translation></message>
<message><source>{path} is locked by another program, and it may be a job. It was not replaced. Close it there, or choose another file name.</source>
<translation>Súbor {path} zamkol iný program a môže to byť zákazka. Nebol prepísaný. Zatvorte ho tam alebo zvoľte iný názov súboru.</translation></message>
<message><source>{path} cannot be opened, and it may be a job. It was not replaced. Choose another file name, or delete the file if you do not need it.</source>
<translation>Súbor {path} sa nedá otvoriť a môže to byť zákazka. Nebol prepísaný. Zvoľte iný názov alebo súbor zmažte, ak ho nepotrebujete.</translation></message>
<message><source>These points are to be renumbered twice: {numbers}. Name each once.</source>
<translation>Tieto body by sa prečíslovali dvakrát: {numbers}. Uveďte každý len raz.</translation></message>
<message><source>These numbers would belong to two points: {numbers}. Choose others, or renumber or delete the points that have them. Nothing was changed.</source>
<translation>Tieto čísla by patrili dvom bodom: {numbers}. Zvoľte iné, alebo body, ktoré ich majú, prečíslujte či vymažte. Nič sa nezmenilo.</translation></message>
<message><source>Settled: {finding}</source>
<translation>Vyriešené: {finding}</translation></message>
<message><source>These pairs of points have the same number. Delete or renumber one of each: {numbers}</source>
<translation>Tieto dvojice bodov majú rovnaké číslo. V každej dvojici jeden bod zmažte alebo prečíslujte: {numbers}</translation></message>
<message><source>These field books are not computed as they now stand: {names}</source>
<translation>Tieto zápisníky nie sú vo svojej terajšej podobe vypočítané: {names}</translation></message>
<message><source>These points were computed from points that have changed since. Run “Recompute all” (krovak:recomputejob) to replace them: {numbers}</source>
<translation>Tieto body boli vypočítané z bodov, ktoré sa medzitým zmenili. Nahradí ich nástroj „Prepočítať všetko“ (krovak:recomputejob): {numbers}</translation></message>
<message><source>These steps rest on points that have changed since: {steps}</source>
<translation>Tieto kroky vychádzajú z bodov, ktoré sa medzitým zmenili: {steps}</translation></message>
<message><source>These steps were checked by other rules or limits than the job has now: {steps}</source>
<translation>Tieto kroky boli kontrolované podľa iných pravidiel či medzí, než má zákazka teraz: {steps}</translation></message>
<message><source>The codes of the points have changed since they were drawn.</source>
<translation>Kódy bodov sa od nakreslenia zmenili.</translation></message>
<message><source>The ground or its model has changed since these steps: {steps}</source>
<translation>Od týchto krokov sa zmenil terén alebo jeho model: {steps}</translation></message>
<message><source>Step {number}: {finding}</source>
<translation>Krok {number}: {finding}</translation></message>
<message><source>Steps {numbers}: {finding}</source>
<translation>Kroky {numbers}: {finding}</translation></message>
<message><source>Points have changed that earlier steps rest on. Compute those again with “Recompute all” (krovak:recomputejob). Their numbers in the protocol: {steps}</source>
<translation>Zmenili sa body, z ktorých vychádzajú skoršie kroky. Vypočítajte ich znova nástrojom „Prepočítať všetko“ (krovak:recomputejob). Ich čísla v protokole: {steps}</translation></message>
<message><source>Points of the job without a number or a place: {count}.</source>
<translation>Počet bodov zákazky bez čísla alebo bez polohy: {count}.</translation></message>
<message><source>This replaces the job's step {steps}.</source>
<translation>Tým sa nahrádza krok zákazky {steps}.</translation></message>
<message><source>The job has this book already, as {name}, so its numbers come again. To replace its results, set BOOK to that name.</source>
<translation>Tento zápisník už v zákazke je ako {name}, takže sa jeho čísla opakujú. Ak chcete jeho výsledky nahradiť, zadajte tento názov do BOOK.</translation></message>
<message><source>Numbers that the job had already: {count}.</source>
<translation>Počet čísel, ktoré už v zákazke boli: {count}.</translation></message>
<message><source>Stored as step {number} of the job {name}. New points: {count}.</source>
<translation>Uložené ako krok {number} zákazky {name}. Počet nových bodov: {count}.</translation></message>
<message><source>The job has changed while this ran. Run it again. Nothing was changed.</source>
<translation>Zákazka sa počas výpočtu zmenila. Spustite ho znova. Nič sa nezmenilo.</translation></message>
<message><source>The job is in {system}, and takes only numbered points that lie in it. Check these, or make a job in a local system: {numbers}</source>
<translation>Zákazka má súradnicový systém {system} a prijíma len očíslované body, ktoré v ňom ležia. Skontrolujte tieto body alebo založte zákazku v miestnom systéme: {numbers}</translation></message>
<message><source>The job has no field book “{name}”. It has: {names}.</source>
<translation>Zákazka nemá zápisník „{name}“. Obsahuje: {names}.</translation></message>
<message><source>It replaces the field book {name}.</source>
<translation>Nahrádza zápisník {name}.</translation></message>
<message><source>Your corrections to the former {name} do not apply to the new one. They were on the lines {lines}.</source>
<translation>Vaše opravy predošlého zápisníka {name} pre nový neplatia. Boli na riadkoch {lines}.</translation></message>
<message><source>Points that are no longer computed, and so left the job: {numbers}</source>
<translation>Body, ktoré sa už nepočítajú, a preto boli zo zákazky odobraté: {numbers}</translation></message>
<message><source>These points were deleted in the attribute table, and are back because they were computed again. To keep them out, delete them in the job's list of points: {numbers}</source>
<translation>Tieto body boli vymazané v atribútovej tabuľke a vrátili sa, pretože boli znova vypočítané. Ak sa nemajú vracať, vymažte ich v zozname bodov zákazky: {numbers}</translation></message>
<message><source>The job's table “{table}” lacks the column “{column}”, which the drawing needs. Add the column again, or give the table another name. Nothing was changed.</source>
<translation>Tabuľke zákazky „{table}“ chýba stĺpec „{column}“, ktorý kresba potrebuje. Pridajte ho znova alebo tabuľku premenujte. Nič sa nezmenilo.</translation></message>
<message><source>The job has no step to undo.</source>
<translation>Zákazka nemá žiadny krok, ktorý by sa dal vrátiť.</translation></message>
<message><source>The job has no undone step to do again.</source>
<translation>Zákazka nemá žiadny vrátený krok, ktorý by sa dal vykonať znova.</translation></message>
<message><source>The input's field “{field}” is kept as “{name}”.</source>
<translation>Vstupné pole „{field}“ sa zachová ako „{name}“.</translation></message>
<message><source>GDAL failed on {path}: {cause}. Check the file and the free space.</source>
<translation>GDAL zlyhal pri súbore {path}: {cause}. Skontrolujte súbor a voľné miesto.</translation></message>
<message><source>{layer}: the field “{field}” has values that are not of its type, and they are taken as NULL. Mend them in these features: {features}</source>
<translation>{layer}: pole „{field}“ má hodnoty, ktoré nezodpovedajú jeho typu, a berú sa ako NULL. Opravte ich v týchto prvkoch: {features}</translation></message>
<message><source>{layer} mixes geometry types: {types}. A file may drop Z or make it 0, and QGIS may not draw them all. Split the layer by type to be safe.</source>
<translation>{layer} obsahuje rôzne typy geometrie: {types}. Súbor môže Z vynechať alebo nastaviť na 0 a QGIS nemusí vykresliť všetky. Pre istotu vrstvu rozdeľte podľa typu.</translation></message>
<message><source>Other</source>
<translation>Ostatné</translation></message>
<message><source>Map symbols</source>
<translation>Mapové značky</translation></message>
<message><source>Residual</source>
<translation>Odchýlka</translation></message>
<message><source>Over the limit</source>
<translation>Nad krajnou odchýlkou</translation></message>
<message><source>Not judged</source>
<translation>Neposúdené</translation></message>
<message><source>Contour</source>
<translation>Vrstevnica</translation></message>
<message><source>{path} is a file. Choose a folder as the output.</source>
<translation>{path} je súbor. Ako výstup zvoľte priečinok.</translation></message>
<message><source>{path}: this output is not written in that format. End the name in {endings}.</source>
<translation>{path}: tento výstup sa v takom formáte nezapisuje. Ukončite názov príponou {endings}.</translation></message>
<message><source>{path}: a shapefile cannot hold a table. Choose GeoPackage or CSV.</source>
<translation>{path}: shapefile nemôže obsahovať samotnú tabuľku. Zvoľte GeoPackage alebo CSV.</translation></message>
<message><source>{path}: this format holds only WGS 84, and QGIS could get there metres off. Set TARGET_CRS to EPSG:4326, or write a GeoPackage and reproject it with krovak:reproject.</source>
<translation>{path}: tento formát ukladá len WGS 84 a QGIS by doň mohol transformovať s chybou niekoľkých metrov. Nastavte TARGET_CRS na EPSG:4326 alebo zapíšte GeoPackage a transformujte ho pomocou krovak:reproject.</translation></message>
<message><source>{path}: GeoJSON cannot record {crs}, and will open as EPSG:4326 in the wrong place. Choose GeoPackage.</source>
<translation>{path}: GeoJSON nevie zaznamenať {crs} a otvorí sa ako EPSG:4326 na nesprávnom mieste. Zvoľte GeoPackage.</translation></message>
<message><source>{path} gets the attributes, but no geometry. For coordinates in a table, run “Export coordinate list” (krovak:exportpoints).</source>
<translation>Do {path} sa zapíšu atribúty, ale nie geometria. Pre súradnice v tabuľke spustite „Exportovať zoznam súradníc“ (krovak:exportpoints).</translation></message>
<message><source>The field “{field}” holds texts over its width of {width}, so it is written without that limit.</source>
<translation>Pole „{field}“ obsahuje texty dlhšie ako jeho šírka {width}, a preto sa zapíše bez tohto obmedzenia.</translation></message>
<message><source>The field “{field}” holds numbers too large for its type, so it is written as a 64-bit integer.</source>
<translation>Pole „{field}“ obsahuje čísla príliš veľké pre svoj typ, a preto sa zapíše ako 64-bitové celé číslo.</translation></message>
<message><source>The JSON field “{field}” is written as text.</source>
<translation>Pole JSON „{field}“ sa zapíše ako text.</translation></message>
<message><source>{path}: this format would drop features without a geometry. Choose GeoPackage.</source>
<translation>{path}: tento formát by vynechal prvky bez geometrie. Zvoľte GeoPackage.</translation></message>
<message><source>{path}: a spreadsheet has too few rows. Choose GeoPackage or CSV.</source>
<translation>{path}: zošit nemá dosť riadkov. Zvoľte GeoPackage alebo CSV.</translation></message>
<message><source>{path}: this format would cut a text to 254 bytes. Choose GeoPackage.</source>
<translation>{path}: tento formát by skrátil text na 254 bajtov. Zvoľte GeoPackage.</translation></message>
<message><source>{path} is open as the layer {layer}, with unsaved edits. Save or discard them, or choose another file name.</source>
<translation>{path} je otvorený ako vrstva {layer} s neuloženými zmenami. Uložte ich alebo zahoďte, alebo zvoľte iný názov súboru.</translation></message>
<message><source>Writing {path} would overwrite an input or another output of this run. Choose another file name.</source>
<translation>Zápis do {path} by prepísal vstup alebo iný výstup tohto výpočtu. Zvoľte iný názov súboru.</translation></message>
<message><source>The table's checks, and constraints over several fields, are kept only in a GeoPackage of its own, and were left out.</source>
<translation>Kontrolné podmienky tabuľky a obmedzenia cez viac polí sa zachovajú len v samostatnom súbore GeoPackage, a preto boli vynechané.</translation></message>
<message><source>The table's links to other tables were left out. To keep them, run krovak:reprojectdataset.</source>
<translation>Väzby tabuľky na iné tabuľky boli vynechané. Ak ich chcete zachovať, spustite krovak:reprojectdataset.</translation></message>
<message><source>The table's constraints and defaults were left out, as the result does not meet them: {cause}.</source>
<translation>Obmedzenia a predvolené hodnoty tabuľky boli vynechané, pretože im výsledok nevyhovuje: {cause}.</translation></message>
<message><source>it holds {found} of {count} features</source>
<translation>obsahuje {found} z {count} prvkov</translation></message>
<message><source>{path}: rasters are written as GeoTIFF. End the name in .tif.</source>
<translation>{path}: rastre sa zapisujú ako GeoTIFF. Použite príponu .tif.</translation></message>
<message><source>Mixed geometry types need a GeoPackage file as the output.</source>
<translation>Zmiešané typy geometrie vyžadujú ako výstup súbor GeoPackage.</translation></message>
<message><source>Check the name and the format; GeoPackage holds the most.</source>
<translation>Skontrolujte názov a formát; najviac pojme GeoPackage.</translation></message>
<message><source>The result is in {crs}, and QGIS could append it to a layer in {other} metres off. Reproject it with krovak:reproject first.</source>
<translation>Výsledok je v {crs} a QGIS by ho do vrstvy v {other} mohol pripojiť s chybou niekoľkých metrov. Najprv ho transformujte pomocou krovak:reproject.</translation></message>
<message><source>{destination} does not take a feature: {cause}. Check that the format suits these geometries and values; GeoPackage holds the most.</source>
<translation>{destination} neprijíma prvok: {cause}. Overte, či formát vyhovuje týmto geometriám a hodnotám; najviac pojme GeoPackage.</translation></message>
<message><source>Some features may be there already. Delete them before you run it again.</source>
<translation>Niektoré prvky tam už môžu byť. Pred ďalším spustením ich zmažte.</translation></message>
<message><source>{path} could not be written: {cause}. Check the free space, your right to write there, and that no layer or other program holds it. Nothing was replaced.</source>
<translation>{path} sa nepodarilo zapísať: {cause}. Skontrolujte voľné miesto, svoje právo zápisu a to, či ho nedrží otvorený vrstva alebo iný program. Nič nebolo nahradené.</translation></message>
<message><source>Writing {path} would damage {other}. Choose another file name.</source>
<translation>Zápis do {path} by poškodil {other}. Zvoľte iný názov súboru.</translation></message>
<message><source>{path} is not a file. Choose another file name.</source>
<translation>{path} nie je súbor. Zvoľte iný názov súboru.</translation></message>
<message><source>{path} is read-only. Allow writing, or choose another file name.</source>
<translation>{path} je len na čítanie. Povoľte zápis alebo zvoľte iný názov súboru.</translation></message>
<message><source>{path} is no GeoPackage or SQLite file, so it cannot take a table. Choose such a file, or write a file of its own.</source>
<translation>{path} nie je GeoPackage ani súbor SQLite, takže nemôže prijať tabuľku. Zvoľte taký súbor alebo zapíšte samostatný súbor.</translation></message>
<message><source>Nobody has tried this program's change file or papers at a cadastral office. Ask the office for a trial import of your first change file.</source>
<translation>Návrh zmeny ani tlačivá z tohto programu zatiaľ nikto nevyskúšal na katastrálnom úrade. Požiadajte úrad o skúšobný import svojho prvého návrhu zmeny.</translation></message>
<message><source>The change file does not pass its check, so nothing was written.</source>
<translation>Návrh zmeny neprešiel kontrolou, a preto sa nič nezapísalo.</translation></message>
<message><source>The export does not have these parcels of PARCELS: {names}. Clear PARCELS, or use the export from which that layer was imported.</source>
<translation>Tieto parcely z PARCELS v exporte nie sú: {names}. Vymažte PARCELS, alebo použite export, z ktorého bola vrstva načítaná.</translation></message>
<message><source>Nothing says what is to change. Give new boundaries, refined corners or an easement, or name the parcels that merge in MERGED.</source>
<translation>Nie je zadané, čo sa má zmeniť. Zadajte nové hranice, spresnené body alebo vecné bremeno, prípadne uveďte zlučované parcely v MERGED.</translation></message>
<message><source>A new line grazes another boundary of {name} near {place}, so that no sound parcel is left between them. End the line where they touch, or move it away.</source>
<translation>Nová línia sa pri mieste {place} tesne dotýka inej hranice parcely {name}, takže medzi nimi nezostáva platná parcela. Ukončite líniu v bode dotyku, alebo ju odsuňte.</translation></message>
<message><source>Export: {name}</source>
<translation>Export: {name}</translation></message>
<message><source>RECORD cannot be “{value}”. It starts with a number from 1 to 89999, as in 154-25/2018.</source>
<translation>RECORD nemôže byť „{value}“. Začína sa číslom od 1 do 89999, napríklad 154-25/2018.</translation></message>
<message><source>The polygon crosses itself or is otherwise invalid ({cause}). Mend its boundary.</source>
<translation>Polygón pretína sám seba alebo je inak neplatný ({cause}). Opravte jeho hranicu.</translation></message>
<message><source>RADIUS must be 0, or at least 0.01 m.</source>
<translation>RADIUS musí byť 0, alebo aspoň 0,01 m.</translation></message>
<message><source>These points have exactly the numbers and the coordinates of the map, so they are taken for copies. If you measured them, give them numbers of their own: {numbers}</source>
<translation>Tieto body majú presne čísla aj súradnice z mapy, a preto sa považujú za kópie. Ak ste ich zamerali, dajte im vlastné čísla: {numbers}</translation></message>
<message><source>An easement along a line or round a point needs EASEMENT_WIDTH, the distance to each side, from 0.01 to 1000 m.</source>
<translation>Vecné bremeno pozdĺž línie alebo okolo bodu potrebuje EASEMENT_WIDTH, teda vzdialenosť na každú stranu od 0,01 do 1000 m.</translation></message>
<message><source>Copy large layers to GeoPackage the fast way</source>
<translation>Kopírovať veľké vrstvy do GeoPackage rýchlym spôsobom</translation></message>
<message><source>Page {number} of {count}</source>
<translation>Strana {number} z {count}</translation></message>
<message><source>half the limit</source>
<translation>polovica krajnej odchýlky</translation></message>
<message><source>limit</source>
<translation>krajná odchýlka</translation></message>
<message><source>Number of errors by their share of the limit.</source>
<translation>Počet chýb podľa ich pomeru ku krajnej odchýlke.</translation></message>
<message><source>Křovák Toolbox {version}, {date}. This program is not approved by {authority} for cadastral work.</source>
<translation>Křovák Toolbox {version}, {date}. Tento program nie je schválený {authority} na práce v katastri.</translation></message>
<message><source>Measured values</source>
<translation>Merané údaje</translation></message>
<message><source>{path} is signed, and the signature would be lost. Move it away, or choose another folder.</source>
<translation>Súbor {path} je podpísaný a podpis by sa stratil. Presuňte ho alebo zvoľte iný priečinok.</translation></message>
<message><source>{path} cannot be read ({cause}). Close it in other programs, or move it away.</source>
<translation>Súbor {path} sa nedá prečítať ({cause}). Zatvorte ho v iných programoch alebo ho presuňte.</translation></message>
<message><source>nothing</source>
<translation>žiadna</translation></message>
<message><source>{name}: checked by {what}. Spare observations: {spare}.</source>
<translation>{name}: kontrola: {what}. Nadbytočné merania: {spare}.</translation></message>
<message><source>What checks the results</source>
<translation>Čo výsledky kontroluje</translation></message>
<message><source>Spare observations</source>
<translation>Nadbytočné merania</translation></message>
<message><source>Residuals are drawn {times:g} times enlarged.</source>
<translation>Odchýlky sú zakreslené {times:g}-krát zväčšené.</translation></message>
<message><source>Scale 1:{scale:.0f} when printed at 100 %.</source>
<translation>Mierka 1:{scale:.0f} pri tlači na 100 %.</translation></message>
<message><source>Points and numbers that would crowd the sketch are left out.</source>
<translation>Body a čísla, ktoré by náčrt zneprehľadnili, sú vynechané.</translation></message>
<message><source>N</source>
<translation>S</translation></message>
<message><source>Survey computation</source>
<translation>Geodetické výpočty</translation></message>
<message><source>Points and local keys</source>
<translation>Body a lokálne kľúče</translation></message>
<message><source>Adjustment and levelling</source>
<translation>Vyrovnanie a nivelácia</translation></message>
<message><source>Setting out</source>
<translation>Vytyčovanie</translation></message>
<message><source>Terrain</source>
<translation>Terén</translation></message>
<message><source>Cadastre</source>
<translation>Kataster</translation></message>
<message><source>Technical map (DTM)</source>
<translation>Technická mapa (DTM)</translation></message>
<message><source>Areas and accuracy</source>
<translation>Výmery a presnosť</translation></message>
<message><source>The layer has rows that need the slower way. Starting again.</source>
<translation>Vrstva má riadky, ktoré vyžadujú pomalší postup. Výpočet začína znova.</translation></message>
<message><source>Cancelled. Nothing was written.</source>
<translation>Zrušené. Nič sa nezapísalo.</translation></message>
<message><source>The file {path} cannot be used: {cause}. Check that it is there, that you may use it and that no other program holds it.</source>
<translation>Súbor {path} nemožno použiť: {cause}. Skontrolujte, či existuje, či k nemu máte prístup a či ho nepoužíva iný program.</translation></message>
<message><source>The computer has run out of memory, and nothing was written. Close other programs, or take a part of the data at a time.</source>
<translation>Počítaču došla pamäť a nič sa nezapísalo. Zatvorte ostatné programy alebo spracujte údaje po častiach.</translation></message>
<message><source>{name} is not set. Choose a layer.</source>
<translation>Parameter {name} nie je zadaný. Zvoľte vrstvu.</translation></message>
<message><source>{name}: the layer {value} cannot be loaded. Check it, or choose another.</source>
<translation>{name}: vrstvu {value} nemožno načítať. Skontrolujte ju alebo zvoľte inú.</translation></message>
<message><source>{name}: QGIS does not know the CRS “{value}”. S-JTSK is EPSG:5514, and ETRS89 is EPSG:4258.</source>
<translation>{name}: QGIS nepozná CRS „{value}“. S-JTSK je EPSG:5514 a ETRS89 je EPSG:4258.</translation></message>
<message><source>{name} is not a point. Write it as -745000,-1045000 [EPSG:5514].</source>
<translation>{name} nie je bod. Zapíšte ho ako -745000,-1045000 [EPSG:5514].</translation></message>
<message><source>the reply is far too long</source>
<translation>odpoveď je príliš dlhá</translation></message>
<message><source>A GeoTIFF.</source>
<translation>Súbor GeoTIFF.</translation></message>
<message><source>Report</source>
<translation>Protokol</translation></message>
<message><source>A protocol on A4, as self-contained HTML or as a paged PDF.</source>
<translation>Protokol na A4, ako samostatné HTML alebo stránkované PDF.</translation></message>
<message><source>The set passes</source>
<translation>Súbor vyhovuje</translation></message>
<message><source>auto</source>
<translation>automaticky</translation></message>
<message><source>nearest</source>
<translation>najbližší sused</translation></message>
<message><source>bilinear</source>
<translation>bilineárne</translation></message>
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
<translation>medzera</translation></message>
<message><source>tab</source>
<translation>tabulátor</translation></message>
<message><source>semicolon</source>
<translation>bodkočiarka</translation></message>
<message><source>comma</source>
<translation>čiarka</translation></message>
<message><source>bar</source>
<translation>zvislá čiara</translation></message>
<message><source>text</source>
<translation>obyčajný text</translation></message>
<message><source>CSV (Czech Excel)</source>
<translation>CSV (český a slovenský Excel)</translation></message>
<message><source>geocentric</source>
<translation>geocentrické</translation></message>
<message><source>heights</source>
<translation>výšky</translation></message>
<message><source>scale factor</source>
<translation>mierkový koeficient</translation></message>
<message><source>convergence</source>
<translation>konvergencia</translation></message>
<message><source>distance correction</source>
<translation>korekcia dĺžok</translation></message>
<message><source>congruent</source>
<translation>zhodnostný</translation></message>
<message><source>similarity</source>
<translation>podobnostný</translation></message>
<message><source>affine</source>
<translation>afinný</translation></message>
<message><source>spatial</source>
<translation>priestorový</translation></message>
<message><source>coordinate frame</source>
<translation>rotácia sústavy</translation></message>
<message><source>position vector</source>
<translation>rotácia polohového vektora</translation></message>
<message><source>degrees</source>
<translation>stupne</translation></message>
<message><source>mil</source>
<translation>dielce</translation></message>
<message><source>slope</source>
<translation>šikmé</translation></message>
<message><source>horizontal</source>
<translation>vodorovné</translation></message>
<message><source>polar</source>
<translation>polárna</translation></message>
<message><source>orthogonal</source>
<translation>ortogonálna</translation></message>
<message><source>S-JTSK is EPSG:5514, ETRS89 is EPSG:4258.</source>
<translation>S-JTSK je EPSG:5514, ETRS89 je EPSG:4258.</translation></message>
<message><source>Replaces the input's own CRS.</source>
<translation>Nahrádza vlastný CRS vstupu.</translation></message>
<message><source>Whose route to use. “auto” decides for each vertex; near the border, choose one.</source>
<translation>Postup ktorej krajiny sa použije. „automaticky“ rozhoduje pri každom vrchole; blízko hranice krajinu zvoľte.</translation></message>
<message><source>Approximate: leave out the shift grid</source>
<translation>Približne: vynechať mriežku posunov</translation></message>
<message><source>Works without the grids and beyond them, but is up to 0.4 m off in Czechia and 1.7 m in Slovakia. Heights are never approximated.</source>
<translation>Funguje bez mriežok aj mimo nich, ale s chybou až 0,4 m v Česku a 1,7 m na Slovensku. Výšky sa nikdy nepočítajú približne.</translation></message>
<message><source>Source heights</source>
<translation>Zdrojové výšky</translation></message>
<message><source>What the given heights are. “ETRS89” is the ellipsoidal height that GNSS gives.</source>
<translation>V akom systéme sú zadané výšky. „ETRS89“ je elipsoidická výška, akú poskytuje GNSS.</translation></message>
<message><source>Target heights</source>
<translation>Cieľové výšky</translation></message>
<message><source>What the heights become. “none” leaves them. EVRF2007 is for Slovakia only.</source>
<translation>Do akého systému sa výšky prevedú. „žiadne“ ich ponechá. EVRF2007 je len pre Slovensko.</translation></message>
<message><source>Serves the Czech route where no height is known. 1000 m move a position by 16 mm.</source>
<translation>Použije sa v českom postupe, keď výška nie je známa. 1000 m posunie polohu o 16 mm.</translation></message>
<message><source>Epoch of WGS 84 or ITRF (year)</source>
<translation>Epocha WGS 84 alebo ITRF (rok)</translation></message>
<message><source>When the positions were measured, such as 2026.5. Set it for PPP, or a drone without a state network: those are nearly a metre from ETRS89. Leave it empty for CZEPOS and SKPOS, whose positions are ETRS89 already, even where the receiver says WGS 84. It replaces a layer's own coordinate epoch.</source>
<translation>Kedy boli polohy merané, napríklad 2026,5. Nastavte ju pre PPP alebo pre dron bez štátnej siete: tie ležia takmer meter od ETRS89. Nechajte ju prázdnu pre CZEPOS a SKPOS, ktorých polohy už v ETRS89 sú, aj keď prijímač uvádza WGS 84. Nahrádza vlastnú epochu súradníc vrstvy.</translation></message>
<message><source>EPOCH was not used, as it serves only WGS 84 and ITRF. If the positions are in one of those, name it in place of {crs}.</source>
<translation>Parameter EPOCH nebol použitý, pretože slúži len pre WGS 84 a ITRF. Ak sú polohy v niektorom z nich, uveďte ho namiesto {crs}.</translation></message>
<message><source>The target CRS stands for {system} heights, but Z is not converted to them. Check SOURCE_HEIGHT and TARGET_HEIGHT.</source>
<translation>Cieľový CRS predpokladá výšky {system}, ale Z sa na ne neprevádza. Skontrolujte SOURCE_HEIGHT a TARGET_HEIGHT.</translation></message>
<message><source>The layer {layer} has no CRS.</source>
<translation>Vrstva {layer} nemá CRS.</translation></message>
<message><source>The layer {layer} has no CRS. Assign the one that its numbers are in, such as EPSG:5514, in the layer's properties or with SOURCE_CRS where there is one.</source>
<translation>Vrstva {layer} nemá CRS. Priraďte jej systém, v ktorom má súradnice, napríklad EPSG:5514, vo vlastnostiach vrstvy alebo parametrom SOURCE_CRS, ak ho nástroj má.</translation></message>
<message><source>Its numbers can only be S-JTSK, so set SOURCE_CRS to {code}.</source>
<translation>Súradnice môžu byť jedine v S-JTSK, nastavte preto SOURCE_CRS na {code}.</translation></message>
<message><source>{name} has no CRS and is taken as EPSG:5514.</source>
<translation>{name} nemá CRS, predpokladá sa EPSG:5514.</translation></message>
<message><source>Encoding</source>
<translation>Kódovanie</translation></message>
<message><source>Set it if accented letters come out wrong.</source>
<translation>Nastavte, ak sa diakritika zobrazuje nesprávne.</translation></message>
<message><source>The same from a text file</source>
<translation>To isté z textového súboru</translation></message>
<message><source>In place of the typed lines.</source>
<translation>Namiesto ručne zadaných riadkov.</translation></message>
<message><source>{name} is empty. Type its lines, or choose a file.</source>
<translation>Parameter {name} je prázdny. Napíšte riadky alebo vyberte súbor.</translation></message>
<message><source>Both {first} and {second} are set. Clear one of them.</source>
<translation>Nastavené je {first} aj {second}. Jedno z nich zrušte.</translation></message>
<message><source>Set one of {first} and {second}.</source>
<translation>Nastavte buď {first}, alebo {second}.</translation></message>
<message><source>{name} must be a finite number.</source>
<translation>{name} musí byť konečné číslo.</translation></message>
<message><source>The layer {layer} has no field “{field}”. Set {name} to one of: {fields}.</source>
<translation>Vrstva {layer} nemá pole „{field}“. Nastavte {name} na jedno z polí: {fields}.</translation></message>
<message><source>{name} cannot be “{value}”. Choose one of: {options}.</source>
<translation>{name} nemôže byť „{value}“. Vyberte jednu z možností: {options}.</translation></message>
<message><source>An imported alignment, the arcs of a computed curve, or any lines.</source>
<translation>Importovaná trasa, oblúky z výpočtu alebo ľubovoľné línie.</translation></message>
<message><source>For a plain line. An imported or computed axis has its own.</source>
<translation>Pre obyčajnú líniu. Importovaná alebo vypočítaná os má vlastné.</translation></message>
<message><source>The axis has its own chainage, so CHAINAGE was not used.</source>
<translation>Os má vlastné staničenie, hodnota CHAINAGE sa preto nepoužila.</translation></message>
<message><source>The lines do not all follow each other head to tail, so they are several axes, each counted from its own start: {names}</source>
<translation>Línie na seba nenadväzujú všetky koncom na začiatok, tvoria preto viac osí, z ktorých každá sa staničí od svojho začiatku: {names}</translation></message>
<message><source>Features of the axis without a line, not used: {ids}</source>
<translation>Prvky osi bez línie, neboli použité: {ids}</translation></message>
<message><source>{layer} has two axes named {name}. Rename one in the field alignment.</source>
<translation>{layer} má dve osi s názvom {name}. Jednu premenujte v poli alignment.</translation></message>
<message><source>{layer} comes from a newer release. Update the plugin.</source>
<translation>{layer} pochádza z novšej verzie. Aktualizujte zásuvný modul.</translation></message>
<message><source>{feature}: its line does not agree with its length and radii, so it was edited. Import the axis again, or delete the field r_start to take the lines as drawn.</source>
<translation>{feature}: línia nezodpovedá svojej dĺžke a polomerom, bola teda upravená. Importujte os znova alebo vymažte pole r_start, aby sa línie použili tak, ako sú nakreslené.</translation></message>
<message><source>Straight</source>
<translation>Priama</translation></message>
<message><source>MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5 or a table; the content tells which.</source>
<translation>MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS a GTS-7, M5 alebo tabuľka; formát sa rozpozná podľa obsahu.</translation></message>
<message><source>Table of observations</source>
<translation>Tabuľka meraní</translation></message>
<message><source>In place of the file: the output of “Load field book as a table”, after your corrections.</source>
<translation>Namiesto súboru: výstup nástroja „Načítať zápisník ako tabuľku“ po vašich opravách.</translation></message>
<message><source>Field book of the job</source>
<translation>Zápisník zo zákazky</translation></message>
<message><source>Its name. Its earlier results are replaced. With a file, the file takes its place in the job.</source>
<translation>Jeho názov. Jeho predošlé výsledky sa nahradia. Ak je zadaný aj súbor, zaujme v zákazke jeho miesto.</translation></message>
<message><source>Angle unit</source>
<translation>Uhlová jednotka</translation></message>
<message><source>Serves where the book names none; “auto” is then gon.</source>
<translation>Použije sa, ak ju zápisník neuvádza; „automaticky“ vtedy znamená gon.</translation></message>
<message><source>Distances</source>
<translation>Dĺžky</translation></message>
<message><source>Overrules what the book says of them.</source>
<translation>Má prednosť pred tým, čo o nich uvádza zápisník.</translation></message>
<message><source>Its number, for a book that starts without one.</source>
<translation>Jeho číslo, ak sa zápisník začína bez stanoviska.</translation></message>
<message><source>The numbers of the points to orient by. Other known points seen from the same stations are then only checks. Without them, the book's marks and the best known points serve.</source>
<translation>Čísla bodov, na ktoré sa orientuje. Ostatné známe body zamerané z tých istých stanovísk sú potom len kontrolné. Bez zadania rozhodujú značky v zápisníku a najlepšie známe body.</translation></message>
<message><source>The job has several field books. Set BOOK to one of: {names}.</source>
<translation>Zákazka má viac zápisníkov. Nastavte BOOK na jeden z nich: {names}.</translation></message>
<message><source>BOOK names a field book of a job. Set JOB, or clear BOOK.</source>
<translation>BOOK určuje zápisník v zákazke. Zadajte JOB, alebo vymažte BOOK.</translation></message>
<message><source>Not used, since no file was read: {names}. To read the book anew, set FIELD_BOOK beside BOOK.</source>
<translation>Nepoužité, pretože sa nečítal žiadny súbor: {names}. Ak chcete zápisník načítať znova, zadajte FIELD_BOOK spolu s BOOK.</translation></message>
<message><source>Format: {format}. Stations: {stations}. Observations: {observations}. Stored points: {points}.</source>
<translation>Formát: {format}. Stanoviská: {stations}. Merania: {observations}. Uložené body: {points}.</translation></message>
<message><source>The decree whose limits apply.</source>
<translation>Vyhláška, ktorej krajné odchýlky sa použijú.</translation></message>
<message><source>The code of the points, where the layer gives none. 3 stands for 0.14 m.</source>
<translation>Kód bodov, ak ho vrstva neuvádza. Kód 3 zodpovedá 0,14 m.</translation></message>
<message><source>Limit of an orientation (gon)</source>
<translation>Krajná odchýlka orientácie (gon)</translation></message>
<message><source>The largest residual of a direction to a known point.</source>
<translation>Najväčšia oprava smeru na daný bod.</translation></message>
<message><source>Limit of a distance: a of a √s + b m</source>
<translation>Krajná odchýlka dĺžky a √s + b: a</translation></message>
<message><source>s is the distance in metres.</source>
<translation>s je dĺžka v metroch.</translation></message>
<message><source>Limit of a distance: b (m)</source>
<translation>Krajná odchýlka dĺžky: b (m)</translation></message>
<message><source>The same limit serves repeated height differences.</source>
<translation>Rovnaká krajná odchýlka platí pre opakované prevýšenia.</translation></message>
<message><source>Quality code field</source>
<translation>Pole s kódom kvality</translation></message>
<message><source>The code of each parcel, or the codes of its points, such as “3, 6”. The worst counts. Without it, a field “quality” serves.</source>
<translation>Kód každej parcely, alebo kódy jej bodov, napr. „3, 6“. Rozhoduje najhorší. Bez zadania slúži pole „quality“.</translation></message>
<message><source>Quality codes: the field “{name}”</source>
<translation>Kódy kvality: pole „{name}“</translation></message>
<message><source>Sets the area limit under the Slovak and the 2002 rules.</source>
<translation>Určuje krajnú odchýlku výmery podľa slovenského predpisu a pravidiel z roku 2002.</translation></message>
<message><source>Map type</source>
<translation>Typ mapy</translation></message>
<message><source>Slovak rules: a numeric map, or any other. 2002 rules: a numeric area against a graphic one, or two graphic ones.</source>
<translation>Slovenský predpis: číselná mapa alebo akákoľvek iná. Pravidlá z roku 2002: číselne určená výmera oproti grafickej alebo dve grafické.</translation></message>
<message><source>Rules: {rules}</source>
<translation>Predpis: {rules}</translation></message>
<message><source>Verdicts that rest on the assumed quality code {code}, as the layer gives none: {count}. Fill a field “quality”, or set QUALITY.</source>
<translation>Posúdenia založené na predpokladanom kóde kvality {code}, pretože vrstva žiadny neuvádza: {count}. Vyplňte pole „quality“, alebo nastavte QUALITY.</translation></message>
<message><source>The quality code is missing.</source>
<translation>Chýba kód kvality.</translation></message>
<message><source>code {code}: {limit}</source>
<translation>kód {code}: {limit}</translation></message>
<message><source>S-JTSK is told by its ranges, with any signs and in either order.</source>
<translation>S-JTSK sa rozpozná podľa rozsahu, s ľubovoľnými znamienkami a v oboch poradiach.</translation></message>
<message><source>CRS of the file</source>
<translation>CRS súboru</translation></message>
<message><source>The file names {crs}, but its numbers say otherwise.</source>
<translation>Súbor uvádza {crs}, jeho súradnice tomu však nezodpovedajú.</translation></message>
<message><source>Set {name} if it is right.</source>
<translation>Ak je to správne, nastavte {name}.</translation></message>
<message><source>The coordinates are not S-JTSK, so the result has no CRS.</source>
<translation>Súradnice nie sú v S-JTSK, takže výsledok nemá súradnicový systém.</translation></message>
<message><source>Set {name} if it has one.</source>
<translation>Ak nejaký má, nastavte {name}.</translation></message>
<message><source>The coordinates lie outside {crs}. Check the CRS.</source>
<translation>Súradnice ležia mimo {crs}. Skontrolujte CRS.</translation></message>
<message><source>A design needs a projected CRS in metres, and {crs} is none.</source>
<translation>Projekt potrebuje rovinný súradnicový systém v metroch a {crs} ním nie je.</translation></message>
<message><source>No error was found. Warnings: {count}.</source>
<translation>Nenašla sa žiadna chyba. Varovania: {count}.</translation></message>
<message><source>Do not hand the file in as it is. Errors: {errors}, warnings: {warnings}.</source>
<translation>Súbor takto neodovzdávajte. Chyby: {errors}, varovania: {warnings}.</translation></message>
<message><source>not checked in full</source>
<translation>neskontrolované úplne</translation></message>
<message><source>Subject</source>
<translation>Predmet</translation></message>
<message><source>All files (*.*)</source>
<translation>Všetky súbory (*.*)</translation></message>
<message><source>Its points are known, and the report joins its protocol.</source>
<translation>Jej body sú dané a výpočet sa pripojí k jej protokolu.</translation></message>
<message><source>What becomes of a point of the job whose number comes again. It is always compared, and the former value stays on record.</source>
<translation>Čo sa stane s bodom zákazky, ktorého číslo príde znova. Vždy sa porovná a pôvodná hodnota zostane zaznamenaná.</translation></message>
<message><source>Its points are known, and it gets the new points and the report.</source>
<translation>Jej body sú dané a uložia sa do nej nové body aj protokol.</translation></message>
<message><source>A repeated number</source>
<translation>Opakované číslo bodu</translation></message>
<message><source>The job is in {system}, and these points are not. Use a job in their system, or clear JOB.</source>
<translation>Zákazka má súradnicový systém {system}, tieto body však nie. Použite zákazku v ich systéme alebo vymažte JOB.</translation></message>
<message><source>Points whose height came from the field h: {count}</source>
<translation>Body, ktorých výška pochádza z poľa h: {count}</translation></message>
<message><source>These fields follow the new geometry: {names}</source>
<translation>Tieto polia zodpovedajú novej geometrii: {names}</translation></message>
<message><source>Points whose field h was left as it is, as it differs from Z or takes no decimals: {count}.</source>
<translation>Body, ktorých pole h zostalo bez zmeny, pretože sa líši od Z alebo nemá desatinné miesta: {count}.</translation></message>
<message><source>A line for each, as in plan: point 5 = by 4.0 -2.5, in millimetres on the paper.</source>
<translation>Každý na svojom riadku, napríklad plan: point 5 = by 4.0 -2.5, v milimetroch na papieri.</translation></message>
<message><source>Such as 500 for 1:500. Without it, one is chosen in which the change is legible.</source>
<translation>Napríklad 500 pre 1:500. Bez nej sa zvolí taká, v ktorej je zmena čitateľná.</translation></message>
<message><source>Moved labels</source>
<translation>Presunuté popisy</translation></message>
<message><source>It has several points. Run “Multipart to singleparts”.</source>
<translation>Obsahuje viacero bodov. Spustite „Multipart to singleparts“.</translation></message>
<message><source>Points of {layer} without a geometry or a coordinate, not used: {numbers}</source>
<translation>Nepoužité body vrstvy {layer} bez geometrie alebo bez niektorej súradnice: {numbers}</translation></message>
<message><source>Points of {layer} whose Z differs from the field h: {count}. Z was used.</source>
<translation>Počet bodov vrstvy {layer}, ktorých Z sa líši od poľa h: {count}. Použila sa súradnica Z.</translation></message>
<message><source>Points of {layer} without a number, not used: {count}.</source>
<translation>Počet nepoužitých bodov vrstvy {layer} bez čísla: {count}.</translation></message>
<message><source>Numbers that stand more than once in {layer}: {numbers}</source>
<translation>Čísla, ktoré sa vo vrstve {layer} opakujú: {numbers}</translation></message>
<message><source>Numbers that stand for two places, not used: {numbers}</source>
<translation>Nepoužité čísla, ktoré označujú dve miesta: {numbers}</translation></message>
<message><source>Numbers that only {layer} has: {numbers}</source>
<translation>Čísla, ktoré sú len vo vrstve {layer}: {numbers}</translation></message>
<message><source>The first parcel is not where S-JTSK lies.</source>
<translation>Prvá parcela neleží na území S-JTSK.</translation></message>
<message><source>The remembered details of the firm cannot be read. Type them again for the papers.</source>
<translation>Zapamätané údaje o vyhotoviteľovi sa nedajú prečítať. Zadajte ich pre dokumentáciu znova.</translation></message>
<message><source>Sheets cannot be found in a geocentric CRS. Reproject first.</source>
<translation>V geocentrickom systéme sa mapové listy nedajú určiť. Údaje najprv transformujte.</translation></message>
<message><source>Features without a geometry or outside the series: {count}.</source>
<translation>Počet prvkov bez geometrie alebo mimo kladu: {count}.</translation></message>
<message><source>{path} has no filled sheet “{sheet}”. Set SHEET to one of: {names}.</source>
<translation>{path} nemá vyplnený hárok „{sheet}“. Nastavte SHEET na jeden z hárkov: {names}.</translation></message>
<message><source>Only the sheet “{sheet}” was read. SHEET chooses among: {names}.</source>
<translation>Načítal sa len hárok „{sheet}“. V SHEET možno vybrať z hárkov: {names}.</translation></message>
<message><source>A spreadsheet holds at most {limit} points. Write a text list.</source>
<translation>Najväčší počet bodov v tabuľkovom zošite je {limit}. Zapíšte textový zoznam.</translation></message>
<message><source>Set TERRAIN, or a JOB that has a terrain model.</source>
<translation>Zadajte TERRAIN, alebo JOB s modelom terénu.</translation></message>
<message><source>The job has no terrain model. Make one with krovak:terrain.</source>
<translation>Zákazka nemá model terénu. Vytvorte ho nástrojom krovak:terrain.</translation></message>
<message><source>The job's terrain model is older than its points or its drawing. Run “Recompute all” (krovak:recomputejob).</source>
<translation>Model terénu zákazky je starší ako jej body alebo kresba. Spustite „Prepočítať všetko“ (krovak:recomputejob).</translation></message>
<message><source>{layer}: these features have no shape and were left out: {ids}</source>
<translation>{layer}: tieto prvky nemajú geometriu a boli vynechané: {ids}</translation></message>
<message><source>{layer} has no triangles. Make a model with krovak:terrain.</source>
<translation>{layer} nemá žiadne trojuholníky. Vytvorte model nástrojom krovak:terrain.</translation></message>
<message><source>{layer}: these triangles have no area in plan and were left out: {ids}</source>
<translation>{layer}: tieto trojuholníky nemajú v pôdoryse žiadnu plochu a boli vynechané: {ids}</translation></message>
<message><source>{layer}: the triangles {first} and {second} overlap, so the ground has two heights there. Delete or mend one of them.</source>
<translation>{layer}: trojuholníky {first} a {second} sa prekrývajú, takže tam má terén dve výšky. Jeden z nich zmažte alebo opravte.</translation></message>
<message><source>{layer}: triangles meet with different heights in {count} of their corners, first at {place}. The model has a vertical step there.</source>
<translation>{layer}: trojuholníky sa v niektorých vrcholoch stýkajú s rôznymi výškami (počet: {count}), prvýkrát v mieste {place}. Model tam má zvislý stupeň.</translation></message>
<message><source>{layer}: all heights are 0. Check the layer.</source>
<translation>{layer}: všetky výšky sú 0. Skontrolujte vrstvu.</translation></message>
<message><source>{feature} has a corner without a height or a valid position. Mend or delete it.</source>
<translation>{feature} má vrchol bez výšky alebo bez platnej polohy. Opravte ho alebo zmažte.</translation></message>
<message><source>{feature} is not a triangle with one height at each corner. Split it into triangles, or delete it.</source>
<translation>{feature} nie je trojuholník s jednou výškou v každom vrchole. Rozdeľte ho na trojuholníky, alebo ho zmažte.</translation></message>
<message><source>Turns a horizontal distance on the ground into one in the plane. Without it, the Křovák scale factor times the reduction to sea level is computed.</source>
<translation>Prevádza vodorovnú dĺžku v teréne na dĺžku v rovine zobrazenia. Ak nie je zadaný, vypočíta sa ako súčin mierky Křovákovho zobrazenia a redukcie na nulovú hladinu.</translation></message>
<message><source>The input has no CRS and is taken as a local system, with Y = -east, X = -north.</source>
<translation>Vstup nemá CRS a považuje sa za miestny systém, kde Y = -východ, X = -sever.</translation></message>
<message><source>One input has a CRS and another has none. Give both the same kind.</source>
<translation>Jeden vstup má CRS a druhý nie. Zadajte oba rovnakého druhu.</translation></message>
<message><source>An input without a CRS is taken as {system}.</source>
<translation>Vstup bez CRS sa považuje za {system}.</translation></message>
<message><source>SCALE is a factor near 1, such as 0.9999, and cannot be {scale:g}.</source>
<translation>Hodnota SCALE je blízka 1, napríklad 0,9999, a nemôže byť {scale:g}.</translation></message>
<message><source>The official grids are missing, and S-JTSK cannot be transformed exactly without them.</source>
<translation>Chýbajú oficiálne mriežky a bez nich nemožno S-JTSK transformovať presne.</translation></message>
<message><source>Download the grids</source>
<translation>Stiahnuť mriežky</translation></message>
<message><source>QGIS transforms S-JTSK in this project by a rough route, which can be metres off.</source>
<translation>QGIS v tomto projekte transformuje S-JTSK približným postupom, ktorý môže mať chybu niekoľkých metrov.</translation></message>
<message><source>Use the official routes</source>
<translation>Použiť oficiálne postupy</translation></message>
<message><source>Do not show again</source>
<translation>Znova nezobrazovať</translation></message>
<message><source>The layer {layer} has no CRS, and its numbers can only be S-JTSK. Take it as {code}? Slovak data may also be in JTSK03, about a metre away, which the numbers do not show.</source>
<translation>Vrstva {layer} nemá CRS a jej súradnice môžu byť jedine v S-JTSK. Brať ju ako {code}? Slovenské údaje môžu byť aj v JTSK03, asi o meter inde, čo sa zo súradníc nedá spoznať.</translation></message>
<message><source>Take it as {code}</source>
<translation>Brať ako {code}</translation></message>
<message><source>{name} is reprojected.</source>
<translation>{name}: transformácia je hotová.</translation></message>
<message><source>Add to the project</source>
<translation>Pridať do projektu</translation></message>
<message><source>This QGIS finds no layer to show in {names}.</source>
<translation>Tento QGIS nenašiel žiadnu vrstvu na zobrazenie v {names}.</translation></message>
<message><source>S-JTSK coordinates</source>
<translation>Súradnice S-JTSK</translation></message>
<message><source>Job and calculator</source>
<translation>Zákazka a kalkulačka</translation></message>
<message><source>Advise on grids and rough transformations</source>
<translation>Upozorňovať na mriežky a približné transformácie</translation></message>
<message><source>Manual</source>
<translation>Príručka</translation></message>
<message><source>The CRS “{crs}” is not known. Give one as the last argument, such as 'EPSG:5514'.</source>
<translation>CRS „{crs}“ nie je známy. Zadajte ho ako posledný argument, napríklad 'EPSG:5514'.</translation></message>
<message><source>Positive S-JTSK Y, by the official route.</source>
<translation>Kladná súradnica Y v S-JTSK, určená oficiálnym postupom.</translation></message>
<message><source>Positive S-JTSK X, by the official route.</source>
<translation>Kladná súradnica X v S-JTSK, určená oficiálnym postupom.</translation></message>
<message><source>The geometry in another CRS, by the official route. Z stays as it is.</source>
<translation>Geometria v inom CRS, transformovaná oficiálnym postupom. Z zostáva bez zmeny.</translation></message>
<message><source>The Bpv height for an ellipsoidal (ETRS89) height at this place.</source>
<translation>Výška Bpv pre elipsoidickú výšku (ETRS89) na tomto mieste.</translation></message>
<message><source>The names of the map sheets that the geometry enters.</source>
<translation>Označenia mapových listov, do ktorých geometria zasahuje.</translation></message>
<message><source>The legal area in whole m². An invalid polygon has none.</source>
<translation>Výmera podľa vyhlášky v celých m². Neplatný polygón výmeru nemá.</translation></message>
<message><source>The scale factor of the Křovák projection.</source>
<translation>Mierkový koeficient Křovákovho zobrazenia.</translation></message>
<message><source>The meridian convergence in degrees, positive in both countries.</source>
<translation>Meridiánová konvergencia v stupňoch, kladná v oboch krajinách.</translation></message>
<message><source>The MGRS reference to 1 m.</source>
<translation>Súradnice MGRS na 1 m.</translation></message>
<message><source>Without crs, the geometry is in the layer's CRS. Where one position is needed, a line or a polygon stands for its centroid. Beyond the route's area the result is NULL.</source>
<translation>Bez argumentu crs je geometria v CRS vrstvy. Kde je potrebná jedna poloha, líniu alebo polygón zastupuje ťažisko. Mimo oblasti postupu je výsledok NULL.</translation></message>
<message><source>The first argument must be a geometry.</source>
<translation>Prvý argument musí byť geometria.</translation></message>
<message><source>Ln</source>
<translation>R.</translation></message>
<message><source>Stn</source>
<translation>Stan.</translation></message>
<message><source>Slope
dist.</source>
<translation>Šikmá
dĺžka</translation></message>
<message><source>Horiz.
dist.</source>
<translation>Vodor.
dĺžka</translation></message>
<message><source>Target
height</source>
<translation>Výška
cieľa</translation></message>
<message><source>Instr.
height</source>
<translation>Výška
prístr.</translation></message>
<message><source>As read: {value}</source>
<translation>Pôvodne: {value}</translation></message>
<message><source>The job has a field book named {name}. Does this one replace it?</source>
<translation>V zákazke už je zápisník s názvom {name}. Má ho tento nahradiť?</translation></message>
<message><source>Replace it</source>
<translation>Nahradiť</translation></message>
<message><source>Keep both</source>
<translation>Ponechať oba</translation></message>
<message><source>Recompute</source>
<translation>Prepočítať</translation></message>
<message><source>Restore the original readings</source>
<translation>Obnoviť pôvodné hodnoty</translation></message>
<message><source>Show the empty columns</source>
<translation>Zobraziť prázdne stĺpce</translation></message>
<message><source>Drop a field book on the window.</source>
<translation>Presuňte do okna zápisník.</translation></message>
<message><source>Not computed yet. Add the known points, and press Recompute.</source>
<translation>Zatiaľ nevypočítané. Pridajte dané body a stlačte Prepočítať.</translation></message>
<message><source>Changed since it was computed. Press Recompute.</source>
<translation>Od výpočtu zmenené. Stlačte Prepočítať.</translation></message>
<message><source>Its known points have changed: {numbers}. Press Recompute.</source>
<translation>Jeho dané body sa zmenili: {numbers}. Stlačte Prepočítať.</translation></message>
<message><source>Computed, with no row over a limit.</source>
<translation>Vypočítané, žiadny riadok neprekračuje krajnú odchýlku.</translation></message>
<message><source>Line {line}</source>
<translation>Riadok {line}</translation></message>
<message><source>It is a new point, not a given one</source>
<translation>Je to nový bod, nie daný</translation></message>
<message><source>Pick points on the map</source>
<translation>Vyberať body na mape</translation></message>
<message><source>optional</source>
<translation>nepovinné</translation></message>
<message><source>a number, or a click on the map</source>
<translation>číslo alebo kliknutie na mape</translation></message>
<message><source>New point</source>
<translation>Nový bod</translation></message>
<message><source>Store the point</source>
<translation>Uložiť bod</translation></message>
<message><source>Write to the protocol</source>
<translation>Zapísať do protokolu</translation></message>
<message><source>Store the height</source>
<translation>Uložiť výšku</translation></message>
<message><source>This is stored already.</source>
<translation>Toto už je uložené.</translation></message>
<message><source>Point {number} is stored.</source>
<translation>Bod {number} je uložený.</translation></message>
<message><source>The height of point {number} is stored.</source>
<translation>Výška bodu {number} je uložená.</translation></message>
<message><source>Written to the protocol.</source>
<translation>Zapísané do protokolu.</translation></message>
<message><source>{subject}: {value} {unit}, limit {limit} {unit}</source>
<translation>{subject}: {value} {unit}, krajná hodnota {limit} {unit}</translation></message>
<message><source>The job has this number already, {metres:.3f} m away.</source>
<translation>Toto číslo už v zákazke je, vo vzdialenosti {metres:.3f} m.</translation></message>
<message><source>its name and code of 6 digits</source>
<translation>názov a šesťmiestny kód</translation></message>
<message><source>Quality code of new points</source>
<translation>Kód kvality nových bodov</translation></message>
<message><source>The heights that the job has already are not converted.</source>
<translation>Výšky, ktoré už v zákazke sú, sa neprevádzajú.</translation></message>
<message><source>New job…</source>
<translation>Nová zákazka…</translation></message>
<message><source>Open a job…</source>
<translation>Otvoriť zákazku…</translation></message>
<message><source>Close the job</source>
<translation>Zatvoriť zákazku</translation></message>
<message><source>Undo the last step</source>
<translation>Vrátiť posledný krok</translation></message>
<message><source>Redo the undone step</source>
<translation>Znova vykonať vrátený krok</translation></message>
<message><source>Papers…</source>
<translation>Výstupy…</translation></message>
<message><source>Help</source>
<translation>Pomocník</translation></message>
<message><source>Drop a coordinate list and a field book on the window, or make or open a job.</source>
<translation>Presuňte do okna zoznam súradníc a zápisník alebo zákazku založte či otvorte.</translation></message>
<message><source>Saved in {folder}: {names}</source>
<translation>Uložené do priečinka {folder}: {names}</translation></message>
<message><source>Protocol (outdated; click it to renew it)</source>
<translation>Protokol (neaktuálny; obnovíte ho kliknutím)</translation></message>
<message><source>Open line</source>
<translation>Otvorená línia</translation></message>
<message><source>Closed line</source>
<translation>Uzavretá línia</translation></message>
<message><source>Squared building</source>
<translation>Pravouhlá budova</translation></message>
<message><source>Smooth curve</source>
<translation>Hladká krivka</translation></message>
<message><source>Closed smooth curve</source>
<translation>Uzavretá hladká krivka</translation></message>
<message><source>Circle through three points</source>
<translation>Kružnica tromi bodmi</translation></message>
<message><source>Draw</source>
<translation>Nakresliť</translation></message>
<message><source>A number in brackets is the middle of an arc. Enter draws the line.</source>
<translation>Číslo v zátvorke je medziľahlý bod oblúka. Enter líniu nakreslí.</translation></message>
<message><source>Length: {length:.2f} m</source>
<translation>Dĺžka: {length:.2f} m</translation></message>
<message><source>There is no numbered point there. Click nearer to one.</source>
<translation>Nie je tam žiadny číslovaný bod. Kliknite bližšie k niektorému.</translation></message>
<message><source>Pick points on the map. With Shift, a click is the middle of an arc.</source>
<translation>Vyberať body v mape. Kliknutie so Shiftom je medziľahlý bod oblúka.</translation></message>
<message><source>Shape</source>
<translation>Tvar</translation></message>
<message><source>Remove the line</source>
<translation>Odobrať líniu</translation></message>
<message><source>{path} cannot be written: {cause}.</source>
<translation>{path} nemožno zapísať: {cause}.</translation></message>
<message><source>Edit {path} in a spreadsheet, and then choose “Use a table…”.</source>
<translation>Upravte {path} v tabuľkovom procesore a potom zvoľte „Použiť tabuľku…“.</translation></message>
<message><source>Every {interval} m</source>
<translation>Po {interval} m</translation></message>
<message><source>Use a table…</source>
<translation>Použiť tabuľku…</translation></message>
<message><source>Save a copy to edit…</source>
<translation>Uložiť kópiu na úpravu…</translation></message>
<message><source>The typed lines of the job. Double-click one to change it.</source>
<translation>Zadané línie zákazky. Dvojklikom líniu zmeníte.</translation></message>
<message><source>Drawing by numbers</source>
<translation>Kresba podľa čísel bodov</translation></message>
<message><source>End the name of a code table in .csv.</source>
<translation>Názov tabuľky kódov sa musí končiť na .csv.</translation></message>
<message><source>Cancel</source>
<translation>Zrušiť</translation></message>
<message><source>The points lie in or close to Slovakia, and the files do not settle whether they are in S-JTSK or in JTSK03. The two differ by up to 1.3 m.</source>
<translation>Body ležia na Slovensku alebo blízko neho a zo súborov nie je jasné, či sú v S-JTSK, alebo v JTSK03. Oba systémy sa líšia až o 1,3 m.</translation></message>
<message><source>The files have observations, but no coordinates that would tell the system.</source>
<translation>Súbory obsahujú merania, ale žiadne súradnice, z ktorých by sa dal systém určiť.</translation></message>
<message><source>Local</source>
<translation>Miestny</translation></message>
<message><source>Local, as a free network</source>
<translation>Miestny, ako voľná sieť</translation></message>
<message><source>The coordinates are not S-JTSK, so the job can only be a local one.</source>
<translation>Súradnice nie sú v S-JTSK, takže zákazka môže byť len v miestnom systéme.</translation></message>
<message><source>Which coordinate system is the new job of {names} in? It cannot be changed later.</source>
<translation>V akom súradnicovom systéme má byť nová zákazka pre {names}? Neskôr sa nedá zmeniť.</translation></message>
<message><source>{name} has coordinates, but does not look like a surveyor's list of points. Take its rows as points, with the other columns as their notes? It starts so:</source>
<translation>{name} obsahuje súradnice, ale nevyzerá ako zoznam súradníc bodov. Majú sa riadky prevziať ako body a ostatné stĺpce ako ich poznámky? Začína sa takto:</translation></message>
<message><source>Open as a plain table</source>
<translation>Otvoriť ako tabuľku</translation></message>
<message><source>Take as points</source>
<translation>Prevziať ako body</translation></message>
<message><source>Are the points of {name} new points of this job, or given ones? New points get full numbers and a quality code in the papers. The points: {numbers}</source>
<translation>Sú body z {name} novými bodmi tejto zákazky, alebo danými? Nové body dostanú vo výstupoch úplné čísla a kód kvality. Body: {numbers}</translation></message>
<message><source>{name} looks like point numbers and heights, but the job has none of these points. Keep the heights for them? The numbers: {numbers}</source>
<translation>{name} vyzerá ako čísla bodov a výšky, ale zákazka žiadny z týchto bodov nemá. Majú sa pre ne výšky uložiť? Čísla: {numbers}</translation></message>
<message><source>Keep the heights</source>
<translation>Uložiť výšky</translation></message>
<message><source>Points of {name} that the job has at another place or height: {count}. Replace them?</source>
<translation>Počet bodov z {name}, ktoré majú v zákazke inú polohu alebo výšku: {count}. Majú sa nahradiť?</translation></message>
<message><source>The file has new points, not given ones</source>
<translation>Súbor obsahuje nové body, nie dané</translation></message>
<message><source>Replace</source>
<translation>Nahradiť</translation></message>
<message><source>Keep the job's</source>
<translation>Ponechať pôvodné</translation></message>
<message><source>Later</source>
<translation>Neskôr</translation></message>
<message><source>only the file has a height</source>
<translation>výška je len v súbore</translation></message>
<message><source>only the job has a height</source>
<translation>výška je len v zákazke</translation></message>
<message><source>For more choices, open “{tool}” from the plugin's menu.</source>
<translation>Ďalšie možnosti ponúka nástroj „{tool}“ v ponuke zásuvného modulu.</translation></message>
<message><source>{name} is in S-JTSK and the job is not, so its points stay out of the job.</source>
<translation>{name} je v S-JTSK a zákazka nie, preto sa body do zákazky neuložia.</translation></message>
<message><source>To call the map's points by numbers such as 46-358, type the code of the cadastral area into the job's details.</source>
<translation>Ak chcete body mapy zadávať číslami ako 46-358, doplňte do údajov zákazky kód katastrálneho územia.</translation></message>
<message><source>The job's cadastral area is now {area}.</source>
<translation>Katastrálne územie zákazky je teraz {area}.</translation></message>
<message><source>The job's survey record is now {record}.</source>
<translation>Číslo ZPMZ zákazky je teraz {record}.</translation></message>
<message><source>QGIS cannot open {name} as a table.</source>
<translation>QGIS nedokáže otvoriť {name} ako tabuľku.</translation></message>
<message><source>{name} has heights without coordinates. Open the job of these points, and drop it again.</source>
<translation>{name} obsahuje výšky bez súradníc. Otvorte zákazku s týmito bodmi a pretiahnite súbor znova.</translation></message>
<message><source>These files were not taken: {names}</source>
<translation>Tieto súbory neboli prevzaté: {names}</translation></message>
<message><source>The new job is {path}. Its system is {system}, its rules {rules}.</source>
<translation>Nová zákazka je {path}. Má systém {system} a predpis {rules}.</translation></message>
<message><source>Papers of the job</source>
<translation>Výstupy zákazky</translation></message>
<message><source>Measuring sketch</source>
<translation>Meračský náčrt</translation></message>
<message><source>Site plan</source>
<translation>Situačný plán</translation></message>
<message><source>Parts of the protocol</source>
<translation>Časti protokolu</translation></message>
<message><source>For full numbers, give the cadastral area's code and the survey record in the job's details.</source>
<translation>Pre úplné čísla zadajte v údajoch zákazky kód katastrálneho územia a číslo ZPMZ.</translation></message>
<message><source>Folder</source>
<translation>Priečinok</translation></message>
<message><source>Replace these files? {names}</source>
<translation>Nahradiť tieto súbory? {names}</translation></message>
<message><source>Points in the list: {count}. Given points left out: {others}.</source>
<translation>Body v zozname: {count}. Vynechané dané body: {others}.</translation></message>
<message><source>The list and the drawing would be empty, as the job has no new point.</source>
<translation>Zoznam aj výkres by boli prázdne, pretože zákazka nemá žiadny nový bod.</translation></message>
<message><source>Points in the list and the drawing: {count}. Given points left out: {others}.</source>
<translation>Bodov v zozname a vo výkrese: {count}. Vynechaných daných bodov: {others}.</translation></message>
<message><source>There is no point or vertex there. Click nearer to one.</source>
<translation>Tam nie je žiadny bod ani vrchol. Kliknite bližšie k niektorému.</translation></message>
<message><source>No layer</source>
<translation>Žiadna vrstva</translation></message>
<message><source>{name}, as kept in the job</source>
<translation>{name}, ako je uložená v zákazke</translation></message>
<message><source>such as {example}</source>
<translation>napr. {example}</translation></message>
<message><source>1..4 stands for 1 2 3 4. In 1 (7) 2, the point 7 is the middle of an arc.</source>
<translation>1..4 znamená 1 2 3 4. V zápise 1 (7) 2 je bod 7 prostredným bodom oblúka.</translation></message>
<message><source>Boundary</source>
<translation>Hranica</translation></message>
<message><source>Wall of a house</source>
<translation>Múr budovy</translation></message>
<message><source>Outbuilding</source>
<translation>Vedľajšia stavba</translation></message>
<message><source>Removed line</source>
<translation>Rušená čiara</translation></message>
<message><source>Tick the pairs that the owners agree on. A double click shows one on the map.</source>
<translation>Začiarknite dvojice, na ktorých sa vlastníci zhodli. Dvojklik ukáže dvojicu v mape.</translation></message>
<message><source>Tick the points that you measured on the map's own, such as stones or walls.</source>
<translation>Začiarknite body, ktoré ste zamerali na bodoch mapy, napr. medzníky alebo rohy budov.</translation></message>
<message><source>From layers</source>
<translation>Z vrstiev</translation></message>
<message><source>Further settings</source>
<translation>Ďalšie nastavenia</translation></message>
<message><source>Old = new point</source>
<translation>Doterajší = nový bod</translation></message>
<message><source>Move (m)</source>
<translation>Posun (m)</translation></message>
<message><source>Confirm all</source>
<translation>Potvrdiť všetko</translation></message>
<message><source>Another pair, such as 675-442 = 1</source>
<translation>Iná dvojica, napr. 675-442 = 1</translation></message>
<message><source>No new point lies near enough to a corner of the map.</source>
<translation>Žiadny nový bod neleží dosť blízko lomového bodu mapy.</translation></message>
<message><source>Whole page</source>
<translation>Celá strana</translation></message>
<message><source>Reset label</source>
<translation>Vrátiť popis</translation></message>
<message><source>Reset all labels</source>
<translation>Vrátiť všetky popisy</translation></message>
<message><source>Drawing of the plan</source>
<translation>Grafické znázornenie</translation></message>
<message><source>Automatic scale</source>
<translation>Mierka automaticky</translation></message>
<message><source>Automatic paper</source>
<translation>Papier automaticky</translation></message>
<message><source>There is no plan to draw yet.</source>
<translation>Zatiaľ nie je žiadny plán na vykreslenie.</translation></message>
<message><source>Drag a label to move it. Drag the paper to pan, and turn the wheel to zoom.</source>
<translation>Popis presuniete ťahaním. Ťahaním papiera posuniete pohľad a kolieskom ho priblížite.</translation></message>
<message><source>A label cannot stand off the map, or on another label that you have moved.</source>
<translation>Popis nemôže stáť mimo mapy ani na inom popise, ktorý ste presunuli.</translation></message>
<message><source>Write the hand-in</source>
<translation>Zapísať dokumentáciu</translation></message>
<message><source>Open the folder</source>
<translation>Otvoriť priečinok</translation></message>
<message><source>The written papers are outdated. Write the hand-in again.</source>
<translation>Zapísaná dokumentácia je zastaraná. Zapíšte ju znova.</translation></message>
<message><source>The hand-in is in the folder {name}.</source>
<translation>Dokumentácia je v priečinku {name}.</translation></message>
<message><source>The hand-in was written, but is not in {folder}.</source>
<translation>Dokumentácia bola zapísaná, ale v priečinku {folder} nie je.</translation></message>
<message><source>Use “Recompute all” first, so that the kept lines follow the changed points.</source>
<translation>Najprv použite „Prepočítať všetko“, aby sa uložené čiary prispôsobili zmeneným bodom.</translation></message>
<message><source>The export has no parcel of this cadastral area there.</source>
<translation>Na tomto mieste nemá export žiadnu parcelu tohto katastrálneho územia.</translation></message>
<message><source>Pick parcels on the map</source>
<translation>Vybrať parcely v mape</translation></message>
<message><source>Show on the map</source>
<translation>Ukázať v mape</translation></message>
<message><source>This plan</source>
<translation>Tento plán</translation></message>
<message><source>Firm and verifier, remembered for every plan</source>
<translation>Vyhotoviteľ a overovateľ, spoloční pre všetky plány</translation></message>
<message><source>as in the export</source>
<translation>podľa exportu</translation></message>
<message><source>as in the export, or such as 12/3, 12/4: 1097</source>
<translation>podľa exportu, alebo napríklad 12/3, 12/4: 1097</translation></message>
<message><source>by what the plan changes</source>
<translation>podľa toho, čo plán mení</translation></message>
<message><source>name, place and date; a line for each person</source>
<translation>meno, miesto a dátum; každá osoba na svojom riadku</translation></message>
<message><source>only for several plans on one record</source>
<translation>len pri viacerých plánoch k jednému ZPMZ</translation></message>
<message><source>Land use</source>
<translation>Spôsob využitia</translation></message>
<message><source>From parcel</source>
<translation>Z parcely</translation></message>
<message><source>To parcel</source>
<translation>Do parcely</translation></message>
<message><source>Burdened parcel</source>
<translation>Zaťažená parcela</translation></message>
<message><source>Back to the proposal</source>
<translation>Späť k návrhu</translation></message>
<message><source>Click a number, a letter, a kind, a use or a building to change it.</source>
<translation>Číslo, písmeno, druh, využitie alebo stavbu zmeníte kliknutím.</translation></message>
<message><source>A parcel that is only refined stays as it is.</source>
<translation>Parcela, ktorej sa len spresňuje hranica, zostáva, ako je.</translation></message>
<message><source>This part follows from your own numbers.</source>
<translation>Tento diel vyplýva z čísel, ktoré ste zadali.</translation></message>
<message><source>Another letter…</source>
<translation>Iné písmeno…</translation></message>
<message><source>{number} (reserved)</source>
<translation>{number} (rezervované)</translation></message>
<message><source>Another number…</source>
<translation>Iné číslo…</translation></message>
<message><source>Plan</source>
<translation>Plán</translation></message>
<message><source>For the instrument…</source>
<translation>Do prístroja…</translation></message>
<message><source>Write the papers</source>
<translation>Zapísať dokumentáciu</translation></message>
<message><source>Corners</source>
<translation>Lomové body</translation></message>
<message><source>Whole parcels</source>
<translation>Celé parcely</translation></message>
<message><source>Between parcels</source>
<translation>Medzi parcelami</translation></message>
<message><source>This setting out</source>
<translation>Toto vytýčenie</translation></message>
<message><source>Type the corners to set out, or pick them on the map. After the field work, drop the check measurement on the window.</source>
<translation>Napíšte vytyčované body, alebo ich vyberte v mape. Po práci v teréne pretiahnite do okna kontrolné meranie.</translation></message>
<message><source>The written papers are outdated. Write them again.</source>
<translation>Zapísaná dokumentácia je zastaraná. Zapíšte ju znova.</translation></message>
<message><source>Saved: {path}</source>
<translation>Uložené: {path}</translation></message>
<message><source>What you have typed for the setting out cannot be kept in the job.</source>
<translation>Údaje zadané pre vytýčenie nemožno uložiť do zákazky.</translation></message>
<message><source>Show its map</source>
<translation>Zobraziť mapu</translation></message>
<message><source>Change</source>
<translation>Zmena</translation></message>
<message><source>Papers</source>
<translation>Dokumentácia</translation></message>
<message><source>The job has a plan that was made in the dialog from other layers, and cannot be shown here. Writing a plan of the same record replaces it.</source>
<translation>Zákazka má plán vyhotovený v dialógu z iných vrstiev, ktorý tu nemožno zobraziť. Nový plán s rovnakým číslom ZPMZ ho nahradí.</translation></message>
<message><source>Measure or type the new points. Then join them here, or choose parcels to merge or corners to refine.</source>
<translation>Zamerajte alebo zadajte nové body. Potom ich tu spojte alebo vyberte parcely na zlúčenie či body na spresnenie.</translation></message>
<message><source>A geometric plan needs a job in S-JTSK.</source>
<translation>Geometrický plán vyžaduje zákazku v S-JTSK.</translation></message>
<message><source>Drop the cadastral office's export (VFK or ZIP) on the window.</source>
<translation>Presuňte do okna export z katastrálneho pracoviska (VFK alebo ZIP).</translation></message>
<message><source>The layer {name} is no longer there. Choose another, or none.</source>
<translation>Vrstva {name} už nie je k dispozícii. Zvoľte inú alebo žiadnu.</translation></message>
<message><source>What you have typed for the plan cannot be kept in the job.</source>
<translation>To, čo ste pre plán zadali, nemožno uložiť do zákazky.</translation></message>
<message><source>Quality</source>
<translation>Kvalita</translation></message>
<message><source>H from</source>
<translation>Pôvod H</translation></message>
<message><source>the selected ({count}), or a range such as 1..20</source>
<translation>vybrané ({count}) alebo rozsah, napr. 1..20</translation></message>
<message><source>a number, or a range such as 1..20</source>
<translation>číslo alebo rozsah, napr. 1..20</translation></message>
<message><source>First new number</source>
<translation>Prvé nové číslo</translation></message>
<message><source>Zoom to the points</source>
<translation>Priblížiť na body</translation></message>
<message><source>Copy the rows</source>
<translation>Kopírovať riadky</translation></message>
<message><source>Renumber…</source>
<translation>Prečíslovať…</translation></message>
<message><source>Mark as given</source>
<translation>Označiť ako dané</translation></message>
<message><source>Mark as new</source>
<translation>Označiť ako nové</translation></message>
<message><source>Delete the points</source>
<translation>Vymazať body</translation></message>
<message><source>a number, 1..20 or a word</source>
<translation>číslo, 1..20 alebo slovo</translation></message>
<message><source>Points shown: {shown} of {count}. Selected: {selected}.</source>
<translation>Zobrazené body: {shown} z {count}. Vybrané: {selected}.</translation></message>
<message><source>Points deleted: {count}. Undo brings them back.</source>
<translation>Vymazané body: {count}. Vrátením kroku ich obnovíte.</translation></message>
<message><source>The recomputation had ended already. Undo takes it back.</source>
<translation>Prepočet už bol dokončený. Môžete ho vrátiť späť.</translation></message>
<message><source>These layers show the former results, and were switched off. Run their tools again for new ones: {names}</source>
<translation>Tieto vrstvy ukazujú predošlé výsledky, a preto boli vypnuté. Nové získate opätovným spustením ich nástrojov: {names}</translation></message>
<message><source>The geometric plan was recomputed in the job, so its written papers are outdated. Write the hand-in again in the tab “Plan”.</source>
<translation>Geometrický plán bol v zákazke prepočítaný, takže zapísaná dokumentácia je zastaraná. Zapíšte ju znova na karte „Plán“.</translation></message>
<message><source>The geometric plan was recomputed only in the job. Its PDF and XLSX files and your layer of new boundaries are as they were. Snap the lines to the moved points before you run the plan for new files, or it returns to the former places.</source>
<translation>Geometrický plán bol prepočítaný len v zákazke. Jeho súbory PDF a XLSX aj vaša vrstva nových hraníc zostali bez zmeny. Skôr než plán spustíte pre nové súbory, prichyťte línie k posunutým bodom, inak sa vráti k pôvodným polohám.</translation></message>
<message><source>To be computed again: {steps}</source>
<translation>Treba prepočítať: {steps}</translation></message>
<message><source>outdated</source>
<translation>neaktuálne</translation></message>
<message><source>The smallest that fits</source>
<translation>Najmenší, ktorý stačí</translation></message>
<message><source>DXF in 3D</source>
<translation>DXF v 3D</translation></message>
<message><source>Title block…</source>
<translation>Rozpiska…</translation></message>
<message><source>This job</source>
<translation>Táto zákazka</translation></message>
<message><source>Map scale</source>
<translation>Mierka mapy</translation></message>
<message><source>Title block</source>
<translation>Rozpiska</translation></message>
<message><source>Calculator</source>
<translation>Kalkulačka</translation></message>
<message><source>Details</source>
<translation>Údaje</translation></message>
<message><source>Only the dialogs of the plugin's menu get the open job, none remembers its values, and no protocol opens by itself. Check the job and its settings in each dialog.</source>
<translation>Otvorenú zákazku dostanú len dialógy z ponuky modulu, žiadny si nepamätá svoje hodnoty a protokol sa sám neotvorí. V každom dialógu skontrolujte zákazku a jej nastavenia.</translation></message>
<message><source>Dialogs do not get the open job or their last values. Choose the job and its settings in each dialog.</source>
<translation>Dialógy nedostanú otvorenú zákazku ani svoje posledné hodnoty. V každom dialógu zvoľte zákazku a jej nastavenia.</translation></message>
<message><source>Dialogs do not remember their values, and do not offer to replace a field book of the job. To replace one, drop its file on the window.</source>
<translation>Dialógy si nepamätajú svoje hodnoty a neponúknu nahradenie zápisníka v zákazke. Ak chcete zápisník nahradiť, pretiahnite jeho súbor do okna.</translation></message>
<message><source>Dialogs do not remember their values, and neither a protocol nor a new job opens by itself. Open them from the job's panel, or save the report to a file.</source>
<translation>Dialógy si nepamätajú svoje hodnoty a protokol ani nová zákazka sa samy neotvoria. Otvorte ich z panela zákazky alebo protokol uložte do súboru.</translation></message>
<message><source>Help does not open the manual. Open it from the plugin's menu.</source>
<translation>Tlačidlo Pomocník neotvorí príručku. Otvorte ju z ponuky modulu.</translation></message>
<message><source>Dialogs do not remember their advanced parameters. Set them each time.</source>
<translation>Dialógy si nepamätajú pokročilé parametre. Nastavte ich zakaždým znova.</translation></message>
<message><source>The batch dialog and the model designer may show choices in English.</source>
<translation>Dávkové spracovanie a návrhár modelov môžu zobrazovať voľby po anglicky.</translation></message>
<message><source>The plugin's setting is missing from the options of Processing.</source>
<translation>V možnostiach Spracovania chýba nastavenie modulu.</translation></message>
<message><source>The plugin's menu cannot open a tool. Open it from the Processing Toolbox.</source>
<translation>Z ponuky modulu sa nástroj nedá otvoriť. Otvorte ho z panela Nástroje spracovania.</translation></message>
<message><source>The plugin does not fully support this version of QGIS. {consequence}</source>
<translation>Zásuvný modul túto verziu QGIS plne nepodporuje. {consequence}</translation></message>
<message><source>Map sheets and S-JTSK coordinates</source>
<translation>Mapové listy a súradnice S-JTSK</translation></message>
<message><source>(rough)</source>
<translation>(približne)</translation></message>
<message><source>The name of this SM block is not known yet.</source>
<translation>Názov tohto bloku SM zatiaľ nie je známy.</translation></message>
<message><source>The sheet {sheet} cannot be drawn in the map's CRS.</source>
<translation>List {sheet} nemožno vykresliť v CRS mapy.</translation></message>
<message><source>The project has no CRS. Set one to see places on the map.</source>
<translation>Projekt nemá CRS. Nastavte ho, aby sa miesta zobrazili na mape.</translation></message>
<message><source>Type a position: 748446,86 1040369,15</source>
<translation>Zadajte polohu: 748446,86 1040369,15</translation></message>
<message><source>Pick a position on the map</source>
<translation>Vybrať polohu na mape</translation></message>
<message><source>Copy the value</source>
<translation>Kopírovať hodnotu</translation></message>
<message><source>Double-click a value to copy it.</source>
<translation>Hodnotu skopírujete dvojitým kliknutím.</translation></message>
<message><source>Click the map, or type a position and press Enter.</source>
<translation>Kliknite do mapy alebo zadajte polohu a stlačte Enter.</translation></message>
<message><source>Quasigeoid</source>
<translation>Kvázigeoid</translation></message>
<message><source>Length distortion</source>
<translation>Dĺžkové skreslenie</translation></message>
<message><source>Convergence</source>
<translation>Konvergencia</translation></message>
<message><source>Route</source>
<translation>Postup</translation></message>
<message><source>The name of this SM block is not known, so it goes by number.</source>
<translation>Názov tohto bloku SM nie je známy, preto je označený číslom.</translation></message>
<message><source>This place is beyond the official routes.</source>
<translation>Toto miesto leží mimo oblasti oficiálnych postupov.</translation></message>
<message><source>Near the Czech-Slovak border, whose two routes differ by 3 to 12 cm.</source>
<translation>Blízko česko-slovenskej hranice, kde sa oba postupy líšia o 3 až 12 cm.</translation></message>
<message><source>Save as PDF…</source>
<translation>Uložiť ako PDF…</translation></message>
<message><source>{path} exists. Choose another file name.</source>
<translation>Súbor {path} už existuje. Zvoľte iný názov.</translation></message>
<message><source>{path} could not be written: {cause}.</source>
<translation>Súbor {path} nemožno zapísať: {cause}.</translation></message>
<message><source>The table goes on in the PDF.</source>
<translation>Tabuľka pokračuje v PDF.</translation></message>
<message><source>Download the SM sheet names</source>
<translation>Stiahnuť názvy listov SM</translation></message>
<message><source>Some SM sheet names are not known. Download them, and run the tool again.</source>
<translation>Niektoré názvy listov SM nie sú známe. Stiahnite ich a spustite nástroj znova.</translation></message>
</context>
</TS>
