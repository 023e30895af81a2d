<?xml version="1.0" encoding="UTF-8"?>
<vf:VymennyFormat xmlns:vf="urn:vf" xmlns:pai="urn:pai" xmlns:kui="urn:kui" xmlns:com="urn:com" xmlns:gml="http://www.opengis.net/gml/3.2">
<vf:Hlavicka><vf:TypDavky>Plna</vf:TypDavky></vf:Hlavicka>
<vf:Data>
<vf:KatastralniUzemi>
<vf:KatastralniUzemi gml:id="KU.999901"><kui:Kod>999901</kui:Kod><kui:Nazev>Žďár</kui:Nazev></vf:KatastralniUzemi>
</vf:KatastralniUzemi>
<vf:Parcely>
<vf:Parcela gml:id="PA.1"><pai:Id>1</pai:Id><pai:KmenoveCislo>7</pai:KmenoveCislo><pai:PododdeleniCisla>2</pai:PododdeleniCisla>
<pai:VymeraParcely>154</pai:VymeraParcely><pai:DruhCislovaniKod>2</pai:DruhCislovaniKod><pai:DruhPozemkuKod>5</pai:DruhPozemkuKod>
<pai:KatastralniUzemi><kui:Kod>999901</kui:Kod></pai:KatastralniUzemi>
<pai:BonitovaneDily><com:BonitovanyDil><com:Vymera>154</com:Vymera><com:BonitovanaJednotkaKod>100</com:BonitovanaJednotkaKod></com:BonitovanyDil></pai:BonitovaneDily>
<pai:Geometrie><pai:OriginalniHranice><gml:Polygon srsName="urn:ogc:def:crs:EPSG::5514">
<gml:exterior><gml:Ring>
<gml:curveMember><gml:LineString><gml:posList>-745000 -1045000 -745000 -1045020</gml:posList></gml:LineString></gml:curveMember>
<gml:curveMember><gml:Curve><gml:segments><gml:ArcString><gml:posList>-745000 -1045020 -745010 -1045010 -745000 -1045000</gml:posList></gml:ArcString></gml:segments></gml:Curve></gml:curveMember>
</gml:Ring></gml:exterior>
<gml:interior><gml:Ring><gml:curveMember><gml:Curve><gml:segments><gml:Circle><gml:posList>-745004 -1045010 -745005 -1045011 -745006 -1045010</gml:posList></gml:Circle></gml:segments></gml:Curve></gml:curveMember></gml:Ring></gml:interior>
</gml:Polygon></pai:OriginalniHranice></pai:Geometrie></vf:Parcela>
<vf:Parcela gml:id="PA.2"><pai:Id>2</pai:Id><pai:KmenoveCislo>3</pai:KmenoveCislo><pai:VymeraParcely>3</pai:VymeraParcely><pai:DruhCislovaniKod>1</pai:DruhCislovaniKod>
<pai:Geometrie><pai:OriginalniHranice><gml:Polygon><gml:exterior><gml:Ring><gml:curveMember><gml:Curve><gml:segments>
<gml:ArcString><gml:posList>-745004 -1045010 -745005 -1045011 -745006 -1045010 -745005 -1045009 -745004 -1045010</gml:posList></gml:ArcString>
</gml:segments></gml:Curve></gml:curveMember></gml:Ring></gml:exterior></gml:Polygon></pai:OriginalniHranice></pai:Geometrie></vf:Parcela>
<vf:Parcela gml:id="PA.3"><pai:Id>3</pai:Id><pai:KmenoveCislo>8</pai:KmenoveCislo><pai:VymeraParcely>50</pai:VymeraParcely></vf:Parcela>
</vf:Parcely>
</vf:Data>
</vf:VymennyFormat>
