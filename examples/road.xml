<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-05-20" time="10:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"/>
  </Units>
  <Alignments>
    <Alignment name="SO 101" staStart="0" length="848.20410">
      <CoordGeom>
        <Line length="81.08537">
          <Start>-1042100.00000 -742700.00000</Start>
          <End>-1042063.73752 -742627.47504</End>
        </Line>
        <Spiral spiType="clothoid" rot="cw" radiusStart="INF" radiusEnd="250" length="60">
          <Start>-1042063.73752 -742627.47504</Start>
          <PI>-1042045.83546 -742591.67092</PI>
          <End>-1042039.08773 -742572.81442</End>
        </Spiral>
        <Curve rot="cw" radius="250" length="151.03850">
          <Start>-1042039.08773 -742572.81442</Start>
          <Center>-1042274.47073 -742488.58351</Center>
          <End>-1042032.90581 -742424.19104</End>
        </Curve>
        <Spiral spiType="clothoid" rot="cw" radiusStart="250" radiusEnd="INF" length="60">
          <Start>-1042032.90581 -742424.19104</Start>
          <PI>-1042038.06428 -742404.83930</PI>
          <End>-1042052.93113 -742367.67218</End>
        </Spiral>
        <Line length="77.01791">
          <Start>-1042052.93113 -742367.67218</Start>
          <End>-1042081.53486 -742296.16285</End>
        </Line>
        <Spiral spiType="clothoid" rot="ccw" radiusStart="INF" radiusEnd="300" length="50">
          <Start>-1042081.53486 -742296.16285</Start>
          <PI>-1042093.91906 -742265.20236</PI>
          <End>-1042098.80259 -742249.25568</End>
        </Spiral>
        <Curve rot="ccw" radius="300" length="188.40791">
          <Start>-1042098.80259 -742249.25568</Start>
          <Center>-1041811.95216 -742161.41017</Center>
          <End>-1042095.68181 -742063.95512</End>
        </Curve>
        <Spiral spiType="clothoid" rot="ccw" radiusStart="300" radiusEnd="INF" length="70">
          <Start>-1042095.68181 -742063.95512</Start>
          <PI>-1042088.09213 -742041.85861</PI>
          <End>-1042067.88360 -741999.75750</End>
        </Spiral>
        <Line length="110.65441">
          <Start>-1042067.88360 -741999.75750</Start>
          <End>-1042020.00000 -741900.00000</End>
        </Line>
      </CoordGeom>
      <StaEquation staInternal="410" staBack="410" staAhead="1000"/>
    </Alignment>
  </Alignments>
</LandXML>
