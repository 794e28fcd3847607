<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Engine</name>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>There are only %1 points; a profile needs at least %2.</source>
        <translation>Es gibt nur %1 Punkte; ein Profil braucht mindestens %2.</translation>
    </message>
    <message>
        <source>There are more than %1 points, which is the limit.</source>
        <translation>Es gibt mehr als %1 Punkte; das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>Point %1 is not a finite position.</source>
        <translation>Punkt %1 hat keine endliche Lage.</translation>
    </message>
    <message>
        <source>Points %1 and %2 coincide.</source>
        <translation>Die Punkte %1 und %2 fallen zusammen.</translation>
    </message>
    <message>
        <source>There is no point %1: the profile has %2.</source>
        <translation>Punkt %1 gibt es nicht: Das Profil hat %2.</translation>
    </message>
    <message>
        <source>There are %1 working points for %2 measured ones.</source>
        <translation>Es gibt %1 Arbeitspunkte für %2 gemessene.</translation>
    </message>
    <message>
        <source>This needs a whole airfoil, from the trailing edge round the nose and back.</source>
        <translation>Dafür ist ein ganzes Flügelprofil nötig, von der Hinterkante um die Nase und zurück.</translation>
    </message>
    <message>
        <source>Mirroring needs one side of a section, which stays on one side of its axis.</source>
        <translation>Zum Spiegeln ist eine Profilseite nötig, die auf einer Seite ihrer Achse bleibt.</translation>
    </message>
    <message>
        <source>The profile is given in chords, so %1 means nothing on it. Use percent of chord, or give it a unit or a chord first.</source>
        <translation>Das Profil ist auf die Tiefe normiert, daher hat %1 keine Bedeutung. Verwenden Sie Prozent der Tiefe, oder geben Sie zuerst Einheit oder Tiefe an.</translation>
    </message>
    <message>
        <source>The profile has no unit; it was taken to be in %1.</source>
        <translation>Das Profil hat keine Einheit; angenommen wurde %1.</translation>
    </message>
    <message>
        <source>%1 is not a usable value here: it must be a positive number.</source>
        <translation>%1 ist hier nicht verwendbar: Nötig ist eine positive Zahl.</translation>
    </message>
    <message>
        <source>The number of points must be from %1 to %2.</source>
        <translation>Die Punktzahl muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>“%1” is not a NACA 4-digit section such as 2412 or a 5-digit one such as 23012.</source>
        <translation>„%1“ ist kein vierstelliges NACA-Profil wie 2412 und kein fünfstelliges wie 23012.</translation>
    </message>
    <message>
        <source>The curvature changes sign between points %1 and %2.</source>
        <translation>Die Krümmung wechselt zwischen den Punkten %1 und %2 das Vorzeichen.</translation>
    </message>
    <message>
        <source>Points %1 to %2 are concave.</source>
        <translation>Die Punkte %1 bis %2 sind konkav.</translation>
    </message>
    <message>
        <source>The curvature has a spike at point %1.</source>
        <translation>Die Krümmung hat bei Punkt %1 eine Spitze.</translation>
    </message>
    <message>
        <source>The curvature oscillates from point %1 to %2, turning %3 times.</source>
        <translation>Die Krümmung schwingt von Punkt %1 bis %2 und kehrt %3-mal um.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are only %3 apart.</source>
        <translation>Die Punkte %1 und %2 liegen nur %3 auseinander.</translation>
    </message>
    <message>
        <source>The trailing edge hooks at point %1.</source>
        <translation>Die Hinterkante hat bei Punkt %1 einen Haken.</translation>
    </message>
    <message>
        <source>The outline crosses itself after points %1 and %2.</source>
        <translation>Der Umriss kreuzt sich nach den Punkten %1 und %2.</translation>
    </message>
    <message>
        <source>There are %1 panels; the panel method takes at most %2. Repanel the section first.</source>
        <translation>Es gibt %1 Panels; das Panelverfahren nimmt höchstens %2. Verteilen Sie die Punkte zuerst neu.</translation>
    </message>
    <message>
        <source>The flow cannot be solved for: the two sides touch or overlap.</source>
        <translation>Die Strömung ist nicht lösbar: Die Seiten berühren oder überlappen sich.</translation>
    </message>
    <message>
        <source>These anchors were placed outside the tolerance, and stay there: %1.</source>
        <translation>Diese Festpunkte wurden außerhalb der Toleranz gesetzt und bleiben dort: %1.</translation>
    </message>
    <message>
        <source>Only the optimal method can meet the shape or symmetry asked for.</source>
        <translation>Nur das optimale Verfahren kann die verlangte Form oder Symmetrie erreichen.</translation>
    </message>
    <message>
        <source>The stepwise method needs each side to run one way, but it turns back at point %1. Use the optimal method.</source>
        <translation>Beim schrittweisen Verfahren muss jede Seite in eine Richtung laufen, doch sie kehrt bei Punkt %1 um. Verwenden Sie das optimale Verfahren.</translation>
    </message>
    <message>
        <source>The forward point needs a neighbour on each side.</source>
        <translation>Der vordere Punkt braucht auf jeder Seite einen Nachbarn.</translation>
    </message>
    <message>
        <source>point %1 raised %2: %3 failed at point %4</source>
        <translation>Punkt %1 um %2 gehoben: %3 bei Punkt %4 verletzt</translation>
    </message>
    <message>
        <source>point %1 lowered %2: %3 failed at point %4</source>
        <translation>Punkt %1 um %2 gesenkt: %3 bei Punkt %4 verletzt</translation>
    </message>
    <message>
        <source>point %1 cannot move on within the tolerance; from now on the point before it moves instead</source>
        <translation>Punkt %1 kommt in der Toleranz nicht weiter; ab jetzt bewegt sich der Punkt davor</translation>
    </message>
    <message>
        <source>The profile is already as fair as the tolerance allows, so nothing was moved.</source>
        <translation>Das Profil ist schon so strak, wie die Toleranz erlaubt; nichts wurde bewegt.</translation>
    </message>
    <message>
        <source>point %1 moved %2 onto the straight line</source>
        <translation>Punkt %1 um %2 auf die Gerade bewegt</translation>
    </message>
    <message>
        <source>every free point moved by its error; point %1 most, by %2</source>
        <translation>jeder freie Punkt um seinen Fehler bewegt; Punkt %1 am meisten, um %2</translation>
    </message>
    <message>
        <source>Point %1 would have to leave the tolerance: %2 still fails at point %3.</source>
        <translation>Punkt %1 müsste die Toleranz verlassen: %2 ist bei Punkt %3 noch verletzt.</translation>
    </message>
    <message>
        <source>Point %1 is an anchor, but would have to move: %2 still fails at point %3.</source>
        <translation>Punkt %1 ist fest, müsste sich aber bewegen: %2 ist bei Punkt %3 noch verletzt.</translation>
    </message>
    <message>
        <source>Point %1 cannot reach the straight line: it is an anchor, or the tolerance is too small.</source>
        <translation>Punkt %1 erreicht die Gerade nicht: Er ist fest, oder die Toleranz ist zu klein.</translation>
    </message>
    <message>
        <source>The method had not settled after %1 corrections, the last at point %2. Try a larger step, or the optimal method.</source>
        <translation>Das Verfahren kam nach %1 Korrekturen nicht zur Ruhe, zuletzt bei Punkt %2. Versuchen Sie einen größeren Schritt oder das optimale Verfahren.</translation>
    </message>
    <message>
        <source>The errors were still above the threshold after %1 rounds.</source>
        <translation>Die Fehler lagen nach %1 Runden noch über der Schwelle.</translation>
    </message>
    <message>
        <source>the least change that meets the demanded shape</source>
        <translation>die kleinste Änderung, die die verlangte Form erfüllt</translation>
    </message>
    <message>
        <source>smoothing the curvature graph</source>
        <translation>Glätten des Krümmungsverlaufs</translation>
    </message>
    <message>
        <source>squeezing out waves and inflections</source>
        <translation>Entfernen von Wellen und Wendepunkten</translation>
    </message>
    <message>
        <source>polishing, with the remaining waves fixed</source>
        <translation>Feinschliff bei festgehaltenen Restwellen</translation>
    </message>
    <message>
        <source>giving back the change that the shape does not need</source>
        <translation>Zurücknehmen der Änderung, die die Form nicht braucht</translation>
    </message>
    <message>
        <source>The demanded shape is impossible within the tolerance, at points %1 to %2.</source>
        <translation>Die verlangte Form ist in der Toleranz unmöglich, bei den Punkten %1 bis %2.</translation>
    </message>
    <message>
        <source>The demanded shape was not found within the tolerance, at points %1 to %2.</source>
        <translation>Die verlangte Form wurde in der Toleranz nicht gefunden, bei den Punkten %1 bis %2.</translation>
    </message>
    <message>
        <source>The points are dense, so a curve through %1 nodes was faired and the points were placed on it.</source>
        <translation>Die Punkte liegen dicht; daher wurde eine Kurve durch %1 Knoten gestrakt und die Punkte darauf gesetzt.</translation>
    </message>
    <message>
        <source>The demanded shape has more inflections than the profile had.</source>
        <translation>Die verlangte Form hat mehr Wendepunkte als das Profil zuvor.</translation>
    </message>
    <message>
        <source>No fairer shape was found that keeps every promise, so the points were left as they were.</source>
        <translation>Keine strakere Form hält alle Zusagen ein; die Punkte blieben unverändert.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are anchors but not mirror images. Free them to make the section symmetric.</source>
        <translation>Die Punkte %1 und %2 sind fest, aber keine Spiegelbilder. Geben Sie sie frei, um das Profil symmetrisch zu machen.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are too far from being mirror images for the tolerance. If the sides have different stations, repanel first.</source>
        <translation>Die Punkte %1 und %2 sind für die Toleranz zu unsymmetrisch. Haben die Seiten verschiedene Stationen, verteilen Sie die Punkte zuerst neu.</translation>
    </message>
    <message>
        <source>There are %1 points; a contour takes at most %2. A polyline takes any number.</source>
        <translation>Es gibt %1 Punkte; eine Kontur nimmt höchstens %2. Eine Polylinie nimmt beliebig viele.</translation>
    </message>
    <message>
        <source>The accuracy must be at least %1.</source>
        <translation>Die Genauigkeit muss mindestens %1 betragen.</translation>
    </message>
    <message>
        <source>Two straight runs meet at point %1, so it was taken as a corner.</source>
        <translation>Bei Punkt %1 treffen sich zwei Geraden; er gilt als Ecke.</translation>
    </message>
    <message>
        <source>No smooth curve was found on span %1: the points turn too sharply there. Fair them, or mark a corner.</source>
        <translation>Im Abschnitt %1 wurde keine glatte Kurve gefunden: Die Punkte knicken zu scharf. Straken Sie sie, oder markieren Sie eine Ecke.</translation>
    </message>
    <message>
        <source>No conic contour exists: the curvature changes sign at span %1, and a conic cannot inflect.</source>
        <translation>Keine Kegelschnittkontur: Die Krümmung wechselt im Abschnitt %1 das Vorzeichen, was ein Kegelschnitt nicht kann.</translation>
    </message>
    <message>
        <source>No conic contour exists: span %1 is straight, and a conic cannot join it with continuous curvature.</source>
        <translation>Keine Kegelschnittkontur: Abschnitt %1 ist gerade, und ein Kegelschnitt schließt nicht krümmungsstetig daran an.</translation>
    </message>
    <message>
        <source>No usable conic contour exists: by span %1 the arcs have degenerated, since each must take its curvature from the one before.</source>
        <translation>Keine brauchbare Kegelschnittkontur: Bis Abschnitt %1 entarten die Bögen, da jeder die Krümmung des vorigen übernimmt.</translation>
    </message>
    <message>
        <source>Span %1 is no ellipse: its weight is %2.</source>
        <translation>Abschnitt %1 ist keine Ellipse: Sein Gewicht ist %2.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: it does not bend one way throughout.</source>
        <translation>Abschnitt %1 hat keine Basis-Integralkurve: Er krümmt sich nicht durchweg in eine Richtung.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: %2 fails.</source>
        <translation>Abschnitt %1 hat keine Basis-Integralkurve: %2 ist verletzt.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: its ellipses exist but do not meet.</source>
        <translation>Abschnitt %1 hat keine Basis-Integralkurve: Die Ellipsen existieren, schneiden sich aber nicht.</translation>
    </message>
    <message>
        <source>The fair contour stands in on the spans without one: %1 in all.</source>
        <translation>In den Abschnitten ohne sie steht die strake Kontur: insgesamt %1.</translation>
    </message>
    <message>
        <source>That error bound would take more than %1 points.</source>
        <translation>Diese Fehlerschranke bräuchte mehr als %1 Punkte.</translation>
    </message>
    <message>
        <source>The ends must be given by finite numbers.</source>
        <translation>Die Enden müssen durch endliche Zahlen gegeben sein.</translation>
    </message>
    <message>
        <source>The two ends coincide, so there is nothing to connect.</source>
        <translation>Die beiden Enden fallen zusammen; es gibt nichts zu verbinden.</translation>
    </message>
    <message>
        <source>No loop-free curve was found between these ends. Listing all solutions may give one with a loop.</source>
        <translation>Zwischen diesen Enden wurde keine schleifenfreie Kurve gefunden. Unter allen Lösungen kann es eine mit Schleife geben.</translation>
    </message>
    <message>
        <source>No curve up to %1 times as long as the distance between the ends was found.</source>
        <translation>Es wurde keine Kurve bis zum %1-Fachen des Endabstands gefunden.</translation>
    </message>
    <message>
        <source>A stretch to rebuild needs at least two points.</source>
        <translation>Ein zu ersetzendes Stück braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>A transition needs two sound points beyond point %1, without a corner, to take its tangent and curvature from.</source>
        <translation>Ein Übergang braucht jenseits von Punkt %1 zwei intakte Punkte ohne Ecke für Tangente und Krümmung.</translation>
    </message>
    <message>
        <source>The result was faired by at most %1, to take out waves that the change put in.</source>
        <translation>Das Ergebnis wurde um höchstens %1 gestrakt, um neu entstandene Wellen zu entfernen.</translation>
    </message>
    <message>
        <source>The new shape has more waves than light fairing can take out: inflections %1, extrema %2.</source>
        <translation>Die neue Form hat mehr Wellen, als leichtes Straken entfernt: Wendepunkte %1, Extrema %2.</translation>
    </message>
    <message>
        <source>The gap must be from 0 to half the chord, and the blend length above 0 and at most the chord.</source>
        <translation>Der Spalt muss zwischen 0 und der halben Tiefe liegen, die Übergangslänge über 0 und höchstens bei der Tiefe.</translation>
    </message>
    <message>
        <source>The blend was lengthened to %1% of chord, so as not to add a wave.</source>
        <translation>Der Übergang wurde auf %1% der Tiefe verlängert, damit keine Welle entsteht.</translation>
    </message>
    <message>
        <source>With that gap the sides would cross.</source>
        <translation>Mit diesem Spalt würden sich die Seiten kreuzen.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>It cannot be written: %1. Any old file is unchanged.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1. Eine alte Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB, which is the limit.</source>
        <translation>Die Datei ist größer als die Obergrenze von %1 MB.</translation>
    </message>
    <message>
        <source>The extension names no format that can be written.</source>
        <translation>Die Endung nennt kein Format, das geschrieben werden kann.</translation>
    </message>
    <message>
        <source>It was left out, since its result would overwrite %1.</source>
        <translation>Ausgelassen, da das Ergebnis %1 überschreiben würde.</translation>
    </message>
    <message>
        <source>This project has format version %1, and needs a newer Batten; this one reads up to version %2.</source>
        <translation>Dieses Projekt hat Formatversion %1 und braucht ein neueres Batten; dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>This project is damaged: “%1” is missing or wrong.</source>
        <translation>Dieses Projekt ist beschädigt: „%1“ fehlt oder ist falsch.</translation>
    </message>
    <message>
        <source>This project is damaged: it is cut short, or is not valid JSON.</source>
        <translation>Dieses Projekt ist beschädigt: Es bricht ab oder ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>A project holds its points as they are; it cannot be scaled or resampled on saving.</source>
        <translation>Ein Projekt hält seine Punkte unverändert; es kann beim Speichern nicht skaliert oder neu abgetastet werden.</translation>
    </message>
    <message>
        <source>DXF R12 has no splines, so a polyline was written.</source>
        <translation>DXF R12 kennt keine Splines; geschrieben wurde eine Polylinie.</translation>
    </message>
    <message>
        <source>The profile has no physical unit, so one unit was drawn as %1 mm.</source>
        <translation>Das Profil hat keine physikalische Einheit; eine Einheit wurde als %1 mm gezeichnet.</translation>
    </message>
    <message>
        <source>A curve in three dimensions can be written only as a table or a DXF spline, and is not scaled.</source>
        <translation>Eine Raumkurve kann nur als Tabelle oder DXF-Spline geschrieben werden und wird nicht skaliert.</translation>
    </message>
    <message>
        <source>Resampled points have no measured ones, so they have no deviation.</source>
        <translation>Neu abgetastete Punkte haben keine Messpunkte und daher keine Abweichung.</translation>
    </message>
    <message>
        <source>It is neither a text table, a DXF drawing nor a project.</source>
        <translation>Das ist weder eine Texttabelle noch eine DXF-Zeichnung noch ein Projekt.</translation>
    </message>
    <message>
        <source>It has more than %1 rows or %2 cells, which is the limit.</source>
        <translation>Die Datei überschreitet die Obergrenze von %1 Zeilen oder %2 Zellen.</translation>
    </message>
    <message>
        <source>It holds no table of points.</source>
        <translation>Die Datei enthält keine Punkttabelle.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>Spalte %1 enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>“%1” is not a row of the table.</source>
        <translation>„%1“ ist keine Zeile der Tabelle.</translation>
    </message>
    <message>
        <source>The point (%1, %2) lies far outside the others.</source>
        <translation>Der Punkt (%1, %2) liegt weit außerhalb der übrigen.</translation>
    </message>
    <message>
        <source>There are %1 more such rows.</source>
        <translation>Es gibt %1 weitere solche Zeilen.</translation>
    </message>
    <message>
        <source>Rows left out: %1.</source>
        <translation>Ausgelassene Zeilen: %1.</translation>
    </message>
    <message>
        <source>“%1” was taken as a remark.</source>
        <translation>„%1“ wurde als Bemerkung gelesen.</translation>
    </message>
    <message>
        <source>This row was taken as a name or as the sides&apos; point counts.</source>
        <translation>Diese Zeile wurde als Name oder als Punktzahlen der Seiten gelesen.</translation>
    </message>
    <message>
        <source>Columns %1 were read as the coordinates.</source>
        <translation>Die Spalten %1 wurden als Koordinaten gelesen.</translation>
    </message>
    <message>
        <source>The columns have different units; all were converted to %1.</source>
        <translation>Die Spalten haben verschiedene Einheiten; alle wurden in %1 umgerechnet.</translation>
    </message>
    <message>
        <source>The outline doubles back here; the row may be mistyped.</source>
        <translation>Der Umriss läuft hier zurück; die Zeile enthält vielleicht einen Tippfehler.</translation>
    </message>
    <message>
        <source>The points lie in a tilted plane, and were laid flat.</source>
        <translation>Die Punkte liegen in einer geneigten Ebene und wurden flach gelegt.</translation>
    </message>
    <message>
        <source>The two sides were joined into one outline.</source>
        <translation>Die beiden Seiten wurden zu einem Umriss verbunden.</translation>
    </message>
    <message>
        <source>Repeated points were taken as corners: %1.</source>
        <translation>Doppelte Punkte als Ecken gelesen: %1.</translation>
    </message>
    <message>
        <source>The order was reversed, so that the upper side comes first.</source>
        <translation>Die Reihenfolge wurde umgekehrt, damit die Oberseite zuerst kommt.</translation>
    </message>
    <message>
        <source>The outline was made to start at its trailing edge.</source>
        <translation>Der Umriss beginnt nun an seiner Hinterkante.</translation>
    </message>
    <message>
        <source>Points on the trailing edge&apos;s base were left out: %1.</source>
        <translation>Ausgelassene Punkte auf der stumpfen Hinterkante: %1.</translation>
    </message>
    <message>
        <source>The chord is 100, which may mean percent; the numbers were kept as they are.</source>
        <translation>Die Tiefe ist 100, was Prozent bedeuten kann; die Zahlen blieben unverändert.</translation>
    </message>
    <message>
        <source>Outline %1: %2 points, chord %3. %4</source>
        <translation>Umriss %1: %2 Punkte, Tiefe %3. %4</translation>
    </message>
    <message>
        <source>There is no outline %1: there are %2.</source>
        <translation>Umriss %1 gibt es nicht: Es sind %2.</translation>
    </message>
    <message>
        <source>The drawing is cut short.</source>
        <translation>Die Zeichnung bricht ab.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>This %1 is malformed.</source>
        <translation>Dieses Objekt %1 ist fehlerhaft.</translation>
    </message>
    <message>
        <source>The block “%1” is inserted but not defined.</source>
        <translation>Der Block „%1“ wird eingefügt, ist aber nicht definiert.</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep, or contain themselves.</source>
        <translation>Blöcke sind tiefer als %1 verschachtelt oder enthalten sich selbst.</translation>
    </message>
    <message>
        <source>The drawing holds no plane outline of three or more points.</source>
        <translation>Die Zeichnung enthält keinen ebenen Umriss aus mindestens drei Punkten.</translation>
    </message>
    <message>
        <source>Skipped %1 × %2.</source>
        <translation>Übersprungen: %1 × %2.</translation>
    </message>
    <message>
        <source>Outlines that do not lie in a plane were skipped: %1.</source>
        <translation>Übersprungene nicht ebene Umrisse: %1.</translation>
    </message>
    <message>
        <source>The drawing&apos;s unit code %1 is not supported, so the profile has no unit.</source>
        <translation>Der Einheitencode %1 der Zeichnung wird nicht unterstützt; das Profil hat keine Einheit.</translation>
    </message>
    <message>
        <source>A spline has only fit points; those were read.</source>
        <translation>Ein Spline hat nur Anpassungspunkte; diese wurden gelesen.</translation>
    </message>
    <message>
        <source>There are more than %1 loose points in no order, which is the limit.</source>
        <translation>Es gibt mehr als %1 lose, ungeordnete Punkte; das ist die Obergrenze.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Festpunkt</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Inflection, concave</source>
        <translation>Wendepunkt, konkav</translation>
    </message>
    <message>
        <source>true scale</source>
        <translation>maßstabsgetreu</translation>
    </message>
    <message>
        <source>y stretched ×%1</source>
        <translation>y gestreckt ×%1</translation>
    </message>
    <message>
        <source>deviations and heights ×%1</source>
        <translation>Abweichungen und Höhen ×%1</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>x / chord</source>
        <translation>x / Tiefe</translation>
    </message>
    <message>
        <source>Cp, inviscid</source>
        <translation>Cp, reibungsfrei</translation>
    </message>
    <message>
        <source>Inflections</source>
        <translation>Wendepunkte</translation>
    </message>
    <message>
        <source>Extrema</source>
        <translation>Extrema</translation>
    </message>
    <message>
        <source>Tolerance (click to choose)</source>
        <translation>Toleranz (Klick wählt)</translation>
    </message>
    <message>
        <source>No result at these tolerances.</source>
        <translation>Kein Ergebnis bei diesen Toleranzen.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
    <message>
        <source>Fair a folder</source>
        <translation>Ordner straken</translation>
    </message>
    <message>
        <source>Read from</source>
        <translation>Lesen aus</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Schreiben nach</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Largest move</source>
        <translation>Größte Verschiebung</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Choose a folder that holds profiles, a folder to write to, and a tolerance such as 0.05%c.</source>
        <translation>Wählen Sie einen Ordner mit Profilen, einen Zielordner und eine Toleranz wie 0.05%c.</translation>
    </message>
    <message>
        <source>Faired %1 of %2 files.</source>
        <translation>%1 von %2 Dateien gestrakt.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Verfahren vergleichen</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>RMS move</source>
        <translation>Effektive Verschiebung</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>Dieses Verfahren verwenden</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Einstellungen ändern</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Spline of the contour</source>
        <translation>Spline der Kontur</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Polylinie</translation>
    </message>
    <message>
        <source>Circular arcs</source>
        <translation>Kreisbögen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>as it is; or such as 250mm</source>
        <translation>unverändert; oder etwa 250mm</translation>
    </message>
    <message>
        <source>Scale to a chord</source>
        <translation>Auf Tiefe skalieren</translation>
    </message>
    <message>
        <source>Resample to points (0: no)</source>
        <translation>Neu abtasten, Punkte (0: nein)</translation>
    </message>
    <message>
        <source>Decimal commas and semicolons</source>
        <translation>Dezimalkommas und Semikolons</translation>
    </message>
    <message>
        <source>Curvature column</source>
        <translation>Spalte für Krümmung</translation>
    </message>
    <message>
        <source>Deviation column</source>
        <translation>Spalte für Abweichung</translation>
    </message>
    <message>
        <source>Layer of points</source>
        <translation>Layer der Punkte</translation>
    </message>
    <message>
        <source>Layer of the measured profile</source>
        <translation>Layer des gemessenen Profils</translation>
    </message>
    <message>
        <source>Layer of triangles</source>
        <translation>Layer der Dreiecke</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open, drop or paste a table of points or a DXF. Findings lists where the curvature goes wrong; a click zooms there.</source>
        <translation>Öffnen Sie eine Punkttabelle oder eine DXF-Datei, ziehen Sie sie herein oder fügen Sie sie ein. „Befunde“ zeigt, wo die Krümmung stört; ein Klick zoomt dorthin.</translation>
    </message>
    <message>
        <source>No point moves farther from its measured place than this. The small graph shows what a wider or narrower one would reach.</source>
        <translation>Kein Punkt entfernt sich weiter von seiner gemessenen Lage. Das kleine Diagramm zeigt, was eine weitere oder engere Toleranz erreicht.</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Festpunkte</translation>
    </message>
    <message>
        <source>Anchors do not move. Double-click a point to set one. Selected points can have their own tolerance and shape.</source>
        <translation>Festpunkte bewegen sich nicht. Ein Doppelklick setzt einen. Ausgewählte Punkte können eigene Toleranz und Form haben.</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Straken</translation>
    </message>
    <message>
        <source>F5 fairs the profile and plays the solver&apos;s steps. F6 pauses, F7 and F8 step back and forward.</source>
        <translation>F5 strakt das Profil und spielt die Schritte ab. F6 hält an, F7 und F8 gehen zurück und vor.</translation>
    </message>
    <message>
        <source>DXF holds a spline that is as fair as the points. A project keeps the measured points and all settings.</source>
        <translation>DXF enthält einen Spline, der so strak ist wie die Punkte. Ein Projekt bewahrt Messpunkte und alle Einstellungen.</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>The wheel zooms, and with Shift stretches. The right button pans. Drag a point to move it, or empty space to select.</source>
        <translation>Das Rad zoomt, mit Umschalt streckt es. Die rechte Taste verschiebt die Ansicht. Ziehen bewegt einen Punkt oder wählt im Leeren aus.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>On the profile, Page Up and Page Down select points, and with Shift add to the selection. Arrows nudge: Shift more, Ctrl less.</source>
        <translation>Im Profil wählen Bild auf und Bild ab Punkte, mit Umschalt zusätzlich. Pfeile verschieben: mit Umschalt mehr, mit Strg weniger.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Column numbers: x, y; or x, upper, lower; or x and y of each side.</source>
        <translation>Spaltennummern: x, y; oder x, oben, unten; oder x und y jeder Seite.</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Keine Einheit</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>Fehlerzeilen</translation>
    </message>
    <message>
        <source>Nothing can be read with these choices.</source>
        <translation>Mit dieser Auswahl lässt sich nichts lesen.</translation>
    </message>
    <message>
        <source>%1 points, chord %2</source>
        <translation>%1 Punkte, Tiefe %2</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Flügelprofil</translation>
    </message>
    <message>
        <source>Open curve</source>
        <translation>Offene Kurve</translation>
    </message>
    <message>
        <source>Refuse the file</source>
        <translation>Datei ablehnen</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Keep far points</source>
        <translation>Ferne Punkte behalten</translation>
    </message>
    <message>
        <source>A repeated point is a corner</source>
        <translation>Ein doppelter Punkt ist eine Ecke</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>The result becomes the new measured baseline.</source>
        <translation>Das Ergebnis wird zur neuen Messbasis.</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Counter-clockwise about the nose</source>
        <translation>Gegen den Uhrzeigersinn um die Nase</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normieren</translation>
    </message>
    <message>
        <source>Repanel</source>
        <translation>Punkte neu verteilen</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Trailing-edge gap</source>
        <translation>Hinterkantenspalt</translation>
    </message>
    <message>
        <source>Edge gap</source>
        <translation>Kantenspalt</translation>
    </message>
    <message>
        <source>Blend length (% of chord)</source>
        <translation>Übergangslänge (% der Tiefe)</translation>
    </message>
    <message>
        <source>Scale thickness and camber</source>
        <translation>Dicke und Wölbung skalieren</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Wölbung</translation>
    </message>
    <message>
        <source>New NACA section</source>
        <translation>Neues NACA-Profil</translation>
    </message>
    <message>
        <source>4 or 5 digits</source>
        <translation>4 oder 5 Ziffern</translation>
    </message>
    <message>
        <source>Points on each side</source>
        <translation>Punkte je Seite</translation>
    </message>
    <message>
        <source>Closed trailing edge</source>
        <translation>Geschlossene Hinterkante</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>nicht konvergiert</translation>
    </message>
    <message>
        <source>Viscous polars need XFOIL. On Debian, install it with: sudo apt install xfoil xvfb xauth xfonts-base</source>
        <translation>Polaren mit Reibung brauchen XFOIL. Installation unter Debian: sudo apt install xfoil xvfb xauth xfonts-base</translation>
    </message>
    <message>
        <source>Viscous polars by XFOIL</source>
        <translation>Polaren mit Reibung (XFOIL)</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Reynolds-Zahl</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Erster Winkel</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>Letzter Winkel</translation>
    </message>
    <message>
        <source>Time limit for each section (s)</source>
        <translation>Zeitlimit je Profil (s)</translation>
    </message>
    <message>
        <source>Press Start to run XFOIL on both sections.</source>
        <translation>„Starten“ führt XFOIL für beide Profile aus.</translation>
    </message>
    <message>
        <source>Rebuild the stretch</source>
        <translation>Stück neu aufbauen</translation>
    </message>
    <message>
        <source>Take the rebuilt points as the baseline</source>
        <translation>Neue Punkte als Messbasis übernehmen</translation>
    </message>
    <message>
        <source>New transition curve</source>
        <translation>Neue Übergangskurve</translation>
    </message>
    <message>
        <source>Open as a profile</source>
        <translation>Als Profil öffnen</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Find other solutions</source>
        <translation>Weitere Lösungen suchen</translation>
    </message>
    <message>
        <source>Drag a square to move an end, a circle to turn it, and a diamond to bend it.</source>
        <translation>Ziehen am Quadrat verschiebt ein Ende, am Kreis dreht es, an der Raute krümmt es.</translation>
    </message>
    <message>
        <source>Length %1, loop-free</source>
        <translation>Länge %1, schleifenfrei</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Länge %1</translation>
    </message>
    <message>
        <source>Arc length</source>
        <translation>Bogenlänge</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Type point numbers, such as 4, 9-12.</source>
        <translation>Geben Sie Punktnummern ein, etwa 4, 9-12.</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>Alle Punkte</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>A click sets an anchor</source>
        <translation>Ein Klick setzt einen Festpunkt</translation>
    </message>
    <message>
        <source>Anchor the ends</source>
        <translation>Enden festhalten</translation>
    </message>
    <message>
        <source>Anchor the nose</source>
        <translation>Nase festhalten</translation>
    </message>
    <message>
        <source>Hold the end tangents</source>
        <translation>Endtangenten halten</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Own tolerance</source>
        <translation>Eigene Toleranz</translation>
    </message>
    <message>
        <source>Type 0.05%c for percent of chord, 0.2mm for a length, 3%y for percent of each ordinate, or none.</source>
        <translation>Geben Sie 0.05%c für Prozent der Tiefe ein, 0.2mm für eine Länge, 3%y für Prozent jeder Ordinate, oder none.</translation>
    </message>
    <message>
        <source>Fair the selection</source>
        <translation>Auswahl straken</translation>
    </message>
    <message>
        <source>Select points to set their shape</source>
        <translation>Punkte auswählen, um ihre Form festzulegen</translation>
    </message>
    <message>
        <source>Selected points: %1</source>
        <translation>Ausgewählte Punkte: %1</translation>
    </message>
    <message>
        <source>Table of spans</source>
        <translation>Tabelle der Abschnitte</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>h: chord. δ: width of the monotone area. H, Hᵗ: heights of the chord and tangent triangles. Δ, Δᵗ: error bounds in them. f: the contour&apos;s deflection.</source>
        <translation>h: Sehne. δ: Breite des monotonen Bereichs. H, Hᵗ: Höhen des Sehnen- und Tangentendreiecks. Δ, Δᵗ: Fehlerschranken darin. f: Ablage der Kontur.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>Insert points</source>
        <translation>Punkte einfügen</translation>
    </message>
    <message>
        <source>Largest error bound</source>
        <translation>Größte Fehlerschranke</translation>
    </message>
    <message>
        <source>%1: inflections %2, extrema %3</source>
        <translation>%1: Wendepunkte %2, Extrema %3</translation>
    </message>
    <message>
        <source>Solutions on a span: up to %1</source>
        <translation>Lösungen je Abschnitt: bis zu %1</translation>
    </message>
    <message>
        <source>Show the contour</source>
        <translation>Kontur zeigen</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Use the assigned tangents</source>
        <translation>Zugewiesene Tangenten</translation>
    </message>
    <message>
        <source>Half-chord handles</source>
        <translation>Griffe von halber Sehne</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>How far arcs or an exported spline may stray: a length such as 0.01mm.</source>
        <translation>Wie weit Bögen oder ein exportierter Spline abweichen dürfen: eine Länge wie 0.01mm.</translation>
    </message>
    <message>
        <source>Preview: inflections %1, extrema %2, largest move %3</source>
        <translation>Vorschau: Wendepunkte %1, Extrema %2, größte Verschiebung %3</translation>
    </message>
    <message>
        <source>Forward point</source>
        <translation>Vorderer Punkt</translation>
    </message>
    <message>
        <source>The number of a firmly convex point ahead of the fault.</source>
        <translation>Die Nummer eines deutlich konvexen Punkts vor der Störung.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The size of one correction, in the profile&apos;s unit.</source>
        <translation>Die Größe einer Korrektur, in der Einheit des Profils.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>Möglichst strak</translation>
    </message>
    <message>
        <source>Least change</source>
        <translation>Kleinste Änderung</translation>
    </message>
    <message>
        <source>Least curvature</source>
        <translation>Mindestkrümmung</translation>
    </message>
    <message>
        <source>The least bend of a convex or concave point, in 1 / the profile&apos;s unit.</source>
        <translation>Die kleinste Krümmung eines konvexen oder konkaven Punkts, in 1 / Einheit des Profils.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>The error at which to stop, in the profile&apos;s unit.</source>
        <translation>Der Fehler, bei dem angehalten wird, in der Einheit des Profils.</translation>
    </message>
    <message>
        <source>Make symmetric</source>
        <translation>Symmetrisch machen</translation>
    </message>
    <message>
        <source>Fair with %1</source>
        <translation>Mit %1 straken</translation>
    </message>
    <message>
        <source>Nothing to report.</source>
        <translation>Keine Befunde.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Measured points</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Tolerance band</source>
        <translation>Toleranzband</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Krümmungskamm</translation>
    </message>
    <message>
        <source>Inflection marks</source>
        <translation>Wendepunktmarken</translation>
    </message>
    <message>
        <source>Chord triangles</source>
        <translation>Sehnendreiecke</translation>
    </message>
    <message>
        <source>Tangent triangles</source>
        <translation>Tangentendreiecke</translation>
    </message>
    <message>
        <source>Monotone areas</source>
        <translation>Monotone Bereiche</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translation>Live-Vorschau</translation>
    </message>
    <message>
        <source>Logarithmic curvature axis</source>
        <translation>Logarithmische Krümmungsachse</translation>
    </message>
    <message>
        <source>Magnifies deviations, the band and the heights of triangles.</source>
        <translation>Vergrößert Abweichungen, das Band und die Höhen der Dreiecke.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>By correction</source>
        <translation>Je Korrektur</translation>
    </message>
    <message>
        <source>By sweep</source>
        <translation>Je Durchlauf</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>Press Fair to see the steps.</source>
        <translation>„Straken“ zeigt die Schritte.</translation>
    </message>
    <message>
        <source>Before the first step</source>
        <translation>Vor dem ersten Schritt</translation>
    </message>
    <message>
        <source>%1/%2 · sweep %3, %4</source>
        <translation>%1/%2 · Durchlauf %3, %4</translation>
    </message>
    <message>
        <source>%1/%2 · round %3, %4</source>
        <translation>%1/%2 · Runde %3, %4</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Bewegt</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>… at % of chord</source>
        <translation>… bei % der Tiefe</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>Nasenradius</translation>
    </message>
    <message>
        <source>Edge angle</source>
        <translation>Kantenwinkel</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>cl, inviscid</source>
        <translation>cl, reibungsfrei</translation>
    </message>
    <message>
        <source>cm, inviscid</source>
        <translation>cm, reibungsfrei</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Anstellwinkel</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 bis %2</translation>
    </message>
    <message>
        <source>Change, inviscid: cl %1, cm %2</source>
        <translation>Änderung, reibungsfrei: cl %1, cm %2</translation>
    </message>
    <message>
        <source>Move points</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>The measured points stay as they were, and the tolerance is still taken from them. To keep this edit through fairing, anchor it or accept it as the baseline.</source>
        <translation>Die Messpunkte bleiben unverändert, und die Toleranz gilt weiter von ihnen aus. Damit die Änderung das Straken übersteht, setzen Sie einen Festpunkt oder übernehmen Sie sie als Messbasis.</translation>
    </message>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Automatisches Speichern fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Upper ← arc from the nose → lower</source>
        <translation>Oben ← Bogen ab Nase → unten</translation>
    </message>
    <message>
        <source>within tolerance</source>
        <translation>in der Toleranz</translation>
    </message>
    <message>
        <source>points outside the tolerance: %1</source>
        <translation>Punkte außerhalb der Toleranz: %1</translation>
    </message>
    <message>
        <source>inflections %1 → %2 · extrema %3 → %4 · largest move %5</source>
        <translation>Wendepunkte %1 → %2 · Extrema %3 → %4 · größte Verschiebung %5</translation>
    </message>
    <message>
        <source>The running job was stopped, because the profile changed.</source>
        <translation>Die laufende Berechnung wurde angehalten, weil sich das Profil geändert hat.</translation>
    </message>
    <message>
        <source>Every point already meets this method&apos;s criteria.</source>
        <translation>Alle Punkte erfüllen bereits die Kriterien dieses Verfahrens.</translation>
    </message>
    <message>
        <source>Write a PDF report and exit.</source>
        <translation>Einen PDF-Bericht schreiben und beenden.</translation>
    </message>
    <message>
        <source>Profiles and projects</source>
        <translation>Profile und Projekte</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Fair contour</source>
        <translation>Strake Kontur</translation>
    </message>
    <message>
        <source>B-spline</source>
        <translation>B-Spline</translation>
    </message>
    <message>
        <source>Conics</source>
        <translation>Kegelschnitte</translation>
    </message>
    <message>
        <source>Bézier</source>
        <translation>Bézier</translation>
    </message>
    <message>
        <source>Integral curve</source>
        <translation>Integralkurve</translation>
    </message>
    <message>
        <source>Convex</source>
        <translation>Konvex</translation>
    </message>
    <message>
        <source>Concave</source>
        <translation>Konkav</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Monotone curvature</source>
        <translation>Monotone Krümmung</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>The reference was laid onto this profile&apos;s chord.</source>
        <translation>Die Referenz wurde auf die Sehne dieses Profils gelegt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Änderungen an diesem Projekt speichern?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Batten did not end properly. Recover the unsaved work?</source>
        <translation>Batten wurde nicht ordentlich beendet. Ungespeicherte Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>PDF-Bericht</translation>
    </message>
    <message>
        <source>Export a view</source>
        <translation>Ansicht exportieren</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Wie geöffnet</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Fairing</source>
        <translation>Straken</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Kontur</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>F&amp;airing</source>
        <translation>&amp;Straken</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>&amp;Profil</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Batten</source>
        <translation>Über Batten</translation>
    </message>
    <message>
        <source>Batten fairs wing and tail profiles within a tolerance. It is free software under the GNU GPL, version 3. Its German, Russian and Ukrainian texts are machine-translated.</source>
        <translation>Batten strakt Flügel- und Leitwerksprofile innerhalb einer Toleranz. Es ist freie Software unter der GNU GPL, Version 3. Die deutschen, russischen und ukrainischen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Paste a profile</source>
        <translation>Profil einfügen</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Delete points</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Accept as the baseline</source>
        <translation>Als Messbasis übernehmen</translation>
    </message>
    <message>
        <source>Return to the measured points</source>
        <translation>Zu den Messpunkten zurück</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Umklappen</translation>
    </message>
    <message>
        <source>Mirror into a symmetric section</source>
        <translation>Zu symmetrischem Profil spiegeln</translation>
    </message>
    <message>
        <source>Stretches the view vertically; ×1 is true scale.</source>
        <translation>Streckt die Ansicht senkrecht; ×1 ist maßstabsgetreu.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Streckung</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Heranzoomen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Wegzoomen</translation>
    </message>
    <message>
        <source>Overlay a reference</source>
        <translation>Referenz überlagern</translation>
    </message>
    <message>
        <source>Remove the reference</source>
        <translation>Referenz entfernen</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Points (one in %1)</source>
        <translation>Punkte (jeder %1.)</translation>
    </message>
    <message>
        <source>Vertical tail, measured</source>
        <translation>Seitenleitwerk, gemessen</translation>
    </message>
    <message>
        <source>NACA 4412, rounded to 0.1 mm</source>
        <translation>NACA 4412, auf 0,1 mm gerundet</translation>
    </message>
    <message>
        <source>Spiral of %1 points</source>
        <translation>Spirale aus %1 Punkten</translation>
    </message>
    <message>
        <source>De Laval nozzle wall</source>
        <translation>Wand einer Lavaldüse</translation>
    </message>
    <message>
        <source>Export as</source>
        <translation>Exportieren als</translation>
    </message>
    <message>
        <source>An export is still being written.</source>
        <translation>Ein Export wird noch geschrieben.</translation>
    </message>
    <message>
        <source>Quit anyway?</source>
        <translation>Trotzdem beenden?</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>chord</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>%1 (%2% of chord)</source>
        <translation>%1 (%2 % der Tiefe)</translation>
    </message>
    <message>
        <source>See “%1” in the import preview.</source>
        <translation>Siehe „%1“ in der Importvorschau.</translation>
    </message>
    <message>
        <source>It cannot be read as %1.</source>
        <translation>Die Datei ist nicht als %1 lesbar.</translation>
    </message>
    <message>
        <source>Its letters were read as %1.</source>
        <translation>Die Buchstaben wurden als %1 gelesen.</translation>
    </message>
    <message>
        <source>The comma in “%1” may mark decimals or thousands.</source>
        <translation>Das Komma in „%1“ kann Dezimalen oder Tausender trennen.</translation>
    </message>
    <message>
        <source>It is not clear which of the %1 columns of numbers are x and y.</source>
        <translation>Unklar, welche der %1 Zahlenspalten x und y sind.</translation>
    </message>
    <message>
        <source>Mend those rows, or leave them out.</source>
        <translation>Korrigieren Sie diese Zeilen, oder lassen Sie sie aus.</translation>
    </message>
    <message>
        <source>Repeated points were merged: %1, the first at point %2.</source>
        <translation>Doppelte Punkte zusammengelegt: %1, zuerst bei Punkt %2.</translation>
    </message>
    <message>
        <source>Outline %1 of %2 was read.</source>
        <translation>Umriss %1 von %2 wurde gelesen.</translation>
    </message>
    <message>
        <source>There are %1 outlines, and none stands out.</source>
        <translation>Es gibt %1 Umrisse, und keiner sticht heraus.</translation>
    </message>
</context>
</TS>
