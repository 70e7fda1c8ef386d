<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Flowsmith</name>
    <message>
        <source>Garbled replies. Two meters may share this address, or the parity or speed is wrong.</source>
        <translation>Gestörte Antworten. Zwei Geräte haben evtl. diese Adresse, oder Parität oder Baudrate ist falsch.</translation>
    </message>
    <message>
        <source>Every address gives noise. Is another master polling, or the line unterminated?</source>
        <translation>Jede Adresse liefert Störungen. Fragt ein anderer Master ab, oder fehlt der Busabschluss?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address or a range of them, such as 1-32.</source>
        <translation>„%1“ ist weder eine Adresse noch ein Adressbereich wie 1-32.</translation>
    </message>
    <message>
        <source>No known meter can have this protocol, speed and address.</source>
        <translation>Kein bekanntes Gerät kann dieses Protokoll, diese Baudrate und diese Adresse haben.</translation>
    </message>
    <message>
        <source>a sheet cannot hold so many rows; use CSV</source>
        <translation>ein Tabellenblatt fasst nicht so viele Zeilen; verwenden Sie CSV</translation>
    </message>
    <message>
        <source>%1 stands twice in the backup.</source>
        <translation>%1 steht zweimal in der Sicherung.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The backup is damaged: %1.</source>
        <translation>Die Sicherung ist beschädigt: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value</source>
        <translation>„%1“ hat keinen Wert</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 in Zeile %2</translation>
    </message>
    <message>
        <source>This JSON file is not a Flowsmith backup.</source>
        <translation>Diese JSON-Datei ist keine Flowsmith-Sicherung.</translation>
    </message>
    <message>
        <source>The backup has format version %1, and needs a newer Flowsmith.</source>
        <translation>Die Sicherung hat Formatversion %1 und erfordert ein neueres Flowsmith.</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>die Formatversion fehlt</translation>
    </message>
    <message>
        <source>it does not say which meter it is of</source>
        <translation>sie nennt nicht das Gerät, von dem sie stammt</translation>
    </message>
    <message>
        <source>it holds no parameters</source>
        <translation>sie enthält keine Parameter</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1 stands twice, with different values.</source>
        <translation>%1 kommt zweimal mit verschiedenen Werten vor.</translation>
    </message>
    <message>
        <source>This is neither a Flowsmith backup nor a CFLST listing with settings in it.</source>
        <translation>Dies ist weder eine Flowsmith-Sicherung noch eine CFLST-Liste mit Einstellungen.</translation>
    </message>
    <message>
        <source>Only Millennium and McCrometer converters have the CFLST format.</source>
        <translation>Nur Messumformer von Millennium und McCrometer haben das CFLST-Format.</translation>
    </message>
    <message>
        <source>The CFLST format cannot hold the value of %1.</source>
        <translation>Das CFLST-Format kann den Wert von %1 nicht aufnehmen.</translation>
    </message>
    <message>
        <source>The listing is cut off before its closing 0:OK. Capture it again, or delete this line and the last setting to use the rest.</source>
        <translation>Die Liste endet vor dem abschließenden 0:OK. Zeichnen Sie sie neu auf, oder löschen Sie diese Zeile und die letzte Einstellung, um den Rest zu nutzen.</translation>
    </message>
    <message>
        <source>The listing breaks off with %1.</source>
        <translation>Die Liste bricht mit %1 ab.</translation>
    </message>
    <message>
        <source>A setting&apos;s name has five letters or digits.</source>
        <translation>Der Name einer Einstellung hat fünf Buchstaben oder Ziffern.</translation>
    </message>
    <message>
        <source>This is not a setting. If the line above is broken in two, join them. Put # before a note.</source>
        <translation>Dies ist keine Einstellung. Ist die Zeile darüber umbrochen, fügen Sie beide zusammen. Setzen Sie # vor eine Notiz.</translation>
    </message>
    <message>
        <source>The header row lacks these columns: %1.</source>
        <translation>In der Kopfzeile fehlen diese Spalten: %1.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header has %2. Put quotes around a cell that holds the separator.</source>
        <translation>Sie hat %1 Zellen, die Kopfzeile %2. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; stands twice.</source>
        <translation>Die Spalte „%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>A quote is opened and never closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>It has more cells than the limit of %1.</source>
        <translation>Sie hat mehr als die zulässigen %1 Zellen.</translation>
    </message>
    <message>
        <source>The file has more entries than the limit of %1.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Einträge.</translation>
    </message>
    <message>
        <source>A text is longer than the limit of %1 characters.</source>
        <translation>Ein Text ist länger als die zulässigen %1 Zeichen.</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of %1 levels.</source>
        <translation>Die Verschachtelung ist tiefer als die zulässigen %1 Ebenen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time like 2025-01-31 14:30:00.</source>
        <translation>„%1“ ist keine Zeitangabe wie 2025-01-31 14:30:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, since the file&apos;s numbers have both points and commas. Save it without thousands separators.</source>
        <translation>„%1“ ist mehrdeutig, da die Zahlen der Datei Punkte und Kommas enthalten. Speichern Sie sie ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>The file holds no recorded values.</source>
        <translation>Die Datei enthält keine aufgezeichneten Werte.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 ist größer als die zulässigen %2 MB.</translation>
    </message>
    <message>
        <source>%1 is a workbook or a ZIP archive. Save it as CSV, or unpack it.</source>
        <translation>%1 ist eine Arbeitsmappe oder ein ZIP-Archiv. Speichern Sie die Datei als CSV, oder entpacken Sie sie.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>it is a folder or a device</source>
        <translation>es ist ein Ordner oder eine Gerätedatei</translation>
    </message>
    <message>
        <source>Not written, because it depends on %1.</source>
        <translation>Nicht geschrieben, da abhängig von %1.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and does not fit a %2.</source>
        <translation>Die Sicherung stammt von einem %1 und passt nicht zu einem %2.</translation>
    </message>
    <message>
        <source>%1 needs a value for &quot;%2&quot;.</source>
        <translation>%1 braucht einen Wert für „%2“.</translation>
    </message>
    <message>
        <source>%1 takes no &quot;%2&quot;.</source>
        <translation>%1 kennt kein „%2“.</translation>
    </message>
    <message>
        <source>It can be written, but not read.</source>
        <translation>Der Wert ist schreibbar, aber nicht lesbar.</translation>
    </message>
    <message>
        <source>Flowsmith is in read-only mode, so nothing was changed.</source>
        <translation>Flowsmith ist im Nur-Lese-Modus, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>It can be read, but not written.</source>
        <translation>Der Wert ist lesbar, aber nicht schreibbar.</translation>
    </message>
    <message>
        <source>Written, but not confirmed</source>
        <translation>Geschrieben, aber nicht bestätigt</translation>
    </message>
    <message>
        <source>The meter took the write, but now holds %1.</source>
        <translation>Das Gerät hat den Wert angenommen, enthält jetzt aber %1.</translation>
    </message>
    <message>
        <source>THE METER MAY STILL BE IN A TEST MODE, and its outputs false. Connect again to end it, or switch the meter off and on</source>
        <translation>DAS GERÄT IST EVTL. NOCH IM TESTMODUS, mit falschen Ausgangswerten. Verbinden Sie sich erneut, um ihn zu beenden, oder schalten Sie das Gerät aus und ein</translation>
    </message>
    <message>
        <source>Nothing was written, since no undo backup could be saved</source>
        <translation>Nichts wurde geschrieben, da keine Sicherung zum Rückgängigmachen gespeichert werden konnte</translation>
    </message>
    <message>
        <source>It followed another setting.</source>
        <translation>Der Wert folgte einer anderen Einstellung.</translation>
    </message>
    <message>
        <source>The meter rounded it to %1.</source>
        <translation>Das Gerät hat auf %1 gerundet.</translation>
    </message>
    <message>
        <source>Not written: this meter does not list the option &quot;%1&quot;.</source>
        <translation>Nicht geschrieben: Dieses Gerät bietet die Option „%1“ nicht an.</translation>
    </message>
    <message>
        <source>Not written: the backup has it in %1, the meter in %2.</source>
        <translation>Nicht geschrieben: in der Sicherung in %1, im Gerät in %2.</translation>
    </message>
    <message>
        <source>Not written, but another write moved it to %1.</source>
        <translation>Nicht geschrieben, aber durch einen anderen Schreibvorgang auf %1 geändert.</translation>
    </message>
    <message>
        <source>Other settings keep moving it; it is now %1.</source>
        <translation>Andere Einstellungen ändern den Wert immer wieder; er ist jetzt %1.</translation>
    </message>
    <message>
        <source>A restore never writes it.</source>
        <translation>Wird beim Wiederherstellen nie geschrieben.</translation>
    </message>
    <message>
        <source>Calibration stays with its meter, unless you include it.</source>
        <translation>Die Kalibrierung bleibt bei ihrem Gerät, sofern Sie sie nicht einbeziehen.</translation>
    </message>
    <message>
        <source>Tags stay with their meter, unless you include them.</source>
        <translation>Kennzeichen bleiben bei ihrem Gerät, sofern Sie sie nicht einbeziehen.</translation>
    </message>
    <message>
        <source>Communication settings are restored only if you include them.</source>
        <translation>Kommunikationseinstellungen werden nur wiederhergestellt, wenn Sie sie einbeziehen.</translation>
    </message>
    <message>
        <source>Secrets are restored only if you include them.</source>
        <translation>Zugangsdaten werden nur wiederhergestellt, wenn Sie sie einbeziehen.</translation>
    </message>
    <message>
        <source>Left out on request.</source>
        <translation>Auf Wunsch ausgelassen.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and this meter is a %2.</source>
        <translation>Die Sicherung stammt von einem %1, dieses Gerät ist ein %2.</translation>
    </message>
    <message>
        <source>The backup names no serial number, so it counts as another meter&apos;s.</source>
        <translation>Die Sicherung nennt keine Seriennummer und gilt daher als die eines anderen Geräts.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so the backup counts as another meter&apos;s.</source>
        <translation>Dieses Gerät nennt keine Seriennummer, daher gilt die Sicherung als die eines anderen Geräts.</translation>
    </message>
    <message>
        <source>The backup is of serial number %1, and this meter is %2.</source>
        <translation>Die Sicherung stammt von Seriennummer %1, dieses Gerät hat %2.</translation>
    </message>
    <message>
        <source>This model has no such parameter.</source>
        <translation>Dieses Modell hat diesen Parameter nicht.</translation>
    </message>
    <message>
        <source>The template changes the pipe diameter. Skip it unless the sensor really has that size.</source>
        <translation>Die Vorlage ändert die Nennweite. Überspringen Sie sie, wenn der Sensor nicht wirklich diese Größe hat.</translation>
    </message>
    <message>
        <source>Nothing was written. Mend or skip %1 in the backup</source>
        <translation>Nichts wurde geschrieben. Korrigieren oder überspringen Sie %1 in der Sicherung</translation>
    </message>
    <message>
        <source>This meter has none that can be read.</source>
        <translation>Dieses Gerät hat keine, die lesbar sind.</translation>
    </message>
    <message>
        <source>No settings to back up</source>
        <translation>Keine Einstellungen zu sichern</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 muss einer der Werte %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>This kind of port carries %1, not %2.</source>
        <translation>Diese Art von Schnittstelle überträgt %1, nicht %2.</translation>
    </message>
    <message>
        <source>A %1 does not speak &quot;%2&quot;. It speaks: %3.</source>
        <translation>Ein %1 unterstützt „%2“ nicht, sondern: %3.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Die Adresse</translation>
    </message>
    <message>
        <source>Address %1 is reserved: no meter can have it.</source>
        <translation>Adresse %1 ist reserviert: Kein Gerät kann sie haben.</translation>
    </message>
    <message>
        <source>A %1 has no option &quot;%2&quot;.</source>
        <translation>Ein %1 hat keine Option „%2“.</translation>
    </message>
    <message>
        <source>Say which meter it is: %1.</source>
        <translation>Geben Sie das Gerät an: %1.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;. Known: %2.</source>
        <translation>Unbekanntes Gerät „%1“. Bekannt: %2.</translation>
    </message>
    <message>
        <source>The speed</source>
        <translation>Die Baudrate</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>The timeout</source>
        <translation>Das Timeout</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>Es ist keine Schnittstelle angegeben.</translation>
    </message>
    <message>
        <source>%1 on %2 (%3)</source>
        <translation>%1 an %2 (%3)</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3 (%4)</source>
        <translation>%1 mit Adresse %2 an %3 (%4)</translation>
    </message>
    <message>
        <source>The meter does not list its options here. Give the option&apos;s number.</source>
        <translation>Das Gerät listet seine Optionen hier nicht auf. Geben Sie die Nummer der Option an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keiner der Werte: %2.</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>Der Wert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a set of flags.</source>
        <translation>%1 ist keine Kombination von Flags.</translation>
    </message>
    <message>
        <source>%1 is outside the range %2.</source>
        <translation>%1 liegt außerhalb des Bereichs %2.</translation>
    </message>
    <message>
        <source>The value must be a text.</source>
        <translation>Der Wert muss ein Text sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2025-01-31.</source>
        <translation>„%1“ ist kein Datum wie 2025-01-31.</translation>
    </message>
    <message>
        <source>The text holds a line break or another control character.</source>
        <translation>Der Text enthält einen Zeilenumbruch oder ein anderes Steuerzeichen.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the meter holds %2.</source>
        <translation>Der Text hat %1 Zeichen, das Gerät fasst %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>Perhaps: %1.</source>
        <translation>Vielleicht: %1.</translation>
    </message>
    <message>
        <source>This meter has no parameter &quot;%1&quot;.</source>
        <translation>Dieses Gerät hat keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>This meter has no action &quot;%1&quot;.</source>
        <translation>Dieses Gerät hat keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>This meter has no archive &quot;%1&quot;.</source>
        <translation>Dieses Gerät hat kein Archiv „%1“.</translation>
    </message>
    <message>
        <source>The date range ends before it begins.</source>
        <translation>Der Zeitraum endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2025-01-31 or 2025-01-31 12:30.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie 2025-01-31 oder 2025-01-31 12:30.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the comma may mark decimals or thousands. Write %2 or %3.</source>
        <translation>„%1“ ist mehrdeutig: Das Komma kann Dezimalstellen oder Tausender trennen. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write digits with one decimal point or comma, without thousands separators or a unit.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie Ziffern mit einem Dezimalpunkt oder -komma, ohne Tausendertrennzeichen und Einheit.</translation>
    </message>
    <message>
        <source>The meter is busy with another calibration.</source>
        <translation>Das Gerät führt gerade eine andere Kalibrierung aus.</translation>
    </message>
    <message>
        <source>The meter calibrates its electronics…</source>
        <translation>Das Gerät kalibriert seine Elektronik…</translation>
    </message>
    <message>
        <source>The stored coefficient is off by %1. The new one changes every flow and total from now on.</source>
        <translation>Der gespeicherte Koeffizient weicht um %1 ab. Der neue ändert ab jetzt alle Durchflusswerte und Summen.</translation>
    </message>
    <message>
        <source>The converter calibrates itself, and uses the result at once.</source>
        <translation>Der Messumformer kalibriert sich selbst und verwendet das Ergebnis sofort.</translation>
    </message>
    <message>
        <source>Watch the converter&apos;s display: it shows the result, and restarts.</source>
        <translation>Beobachten Sie die Anzeige des Messumformers: Er zeigt das Ergebnis und startet neu.</translation>
    </message>
    <message>
        <source>Measuring the electrode resistance…</source>
        <translation>Elektrodenwiderstand wird gemessen…</translation>
    </message>
    <message>
        <source>Drain the pipe, until the electrodes are in air.</source>
        <translation>Entleeren Sie das Rohr, bis die Elektroden freiliegen.</translation>
    </message>
    <message>
        <source>The meter gives no number for %1.</source>
        <translation>Das Gerät liefert keine Zahl für %1.</translation>
    </message>
    <message>
        <source>Between %1 when full and %2 when empty, the safest threshold is %3. Detection will be switched on.</source>
        <translation>Zwischen %1 (voll) und %2 (leer) ist die sicherste Schwelle %3. Die Erkennung wird eingeschaltet.</translation>
    </message>
    <message>
        <source>Fill the pipe again.</source>
        <translation>Füllen Sie das Rohr wieder.</translation>
    </message>
    <message>
        <source>Set the meter&apos;s full scale first.</source>
        <translation>Stellen Sie zuerst den Endwert des Geräts ein.</translation>
    </message>
    <message>
        <source>The meter&apos;s range is %1 to %2. Comparing flows also proves the control room&apos;s scaling.</source>
        <translation>Der Messbereich des Geräts ist %1 bis %2. Der Durchflussvergleich prüft auch die Skalierung der Leitwarte.</translation>
    </message>
    <message>
        <source>Flow at %1 %</source>
        <translation>Durchfluss bei %1 %</translation>
    </message>
    <message>
        <source>The control room should show %1. Wait until it has settled.</source>
        <translation>Die Leitwarte sollte %1 anzeigen. Warten Sie, bis der Wert stabil ist.</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Einstellungen werden gelesen…</translation>
    </message>
    <message>
        <source>Loop at %1 mA</source>
        <translation>Stromschleife bei %1 mA</translation>
    </message>
    <message>
        <source>Wait until the ammeter has settled, and type what it shows.</source>
        <translation>Warten Sie, bis das Amperemeter stabil anzeigt, und geben Sie den Wert ein.</translation>
    </message>
    <message>
        <source>The current loop is switched off in the meter&apos;s settings.</source>
        <translation>Die Stromschleife ist in den Geräteeinstellungen ausgeschaltet.</translation>
    </message>
    <message>
        <source>The current output&apos;s range, &quot;%1&quot; to &quot;%2&quot;, is not understood.</source>
        <translation>Der Bereich des Stromausgangs, „%1“ bis „%2“, ist nicht auswertbar.</translation>
    </message>
    <message>
        <source>Storing…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>The trimmed loop gives %1 and %2. The meter&apos;s own measurement of the current will be calibrated at the same points.</source>
        <translation>Die abgeglichene Stromschleife liefert %1 und %2. Die interne Strommessung des Geräts wird an denselben Punkten kalibriert.</translation>
    </message>
    <message>
        <source>The meter&apos;s keypad is locked. Unlock it in menu M47.</source>
        <translation>Die Tastatur des Geräts ist gesperrt. Entsperren Sie sie in Menü M47.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Hinterlassen</translation>
    </message>
    <message>
        <source>Tolerance: %1 (%2)</source>
        <translation>Toleranz: %1 (%2)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Output at %1 Hz</source>
        <translation>Ausgang bei %1 Hz</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Binäreingang</translation>
    </message>
    <message>
        <source>Apply the signal to the input.</source>
        <translation>Legen Sie das Signal an den Eingang an.</translation>
    </message>
    <message>
        <source>Take the signal off the input.</source>
        <translation>Nehmen Sie das Signal vom Eingang weg.</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Ausgangstest</translation>
    </message>
    <message>
        <source>Leave out what is not wired.</source>
        <translation>Lassen Sie aus, was nicht verdrahtet ist.</translation>
    </message>
    <message>
        <source>Nothing was chosen to be tested.</source>
        <translation>Es wurde nichts zum Testen gewählt.</translation>
    </message>
    <message>
        <source>Reading the meter&apos;s menus…</source>
        <translation>Gerätemenüs werden gelesen…</translation>
    </message>
    <message>
        <source>Pipe and transducers</source>
        <translation>Rohr und Wandler</translation>
    </message>
    <message>
        <source>These are typed into the meter as you go on, and put back unless you store them at the end.</source>
        <translation>Diese Werte werden beim Fortfahren ins Gerät eingegeben und zurückgesetzt, falls Sie sie am Ende nicht speichern.</translation>
    </message>
    <message>
        <source>Wall and liner leave no room inside the pipe.</source>
        <translation>Wand und Auskleidung lassen im Rohr keinen Platz.</translation>
    </message>
    <message>
        <source>Typing, and checking the display…</source>
        <translation>Eingabe und Prüfung der Anzeige…</translation>
    </message>
    <message>
        <source>Mount the transducers</source>
        <translation>Wandler montieren</translation>
    </message>
    <message>
        <source>Check the names that the meter shows for your choices. Then mount the transducers %1 apart, with couplant, and move them for the best signal.</source>
        <translation>Prüfen Sie die Namen, die das Gerät für Ihre Auswahl zeigt. Montieren Sie dann die Wandler mit Koppelmittel im Abstand von %1, und richten Sie sie auf das beste Signal aus.</translation>
    </message>
    <message>
        <source>Store the set-up</source>
        <translation>Einrichtung speichern</translation>
    </message>
    <message>
        <source>The signal is good. The meter may restart as it stores.</source>
        <translation>Das Signal ist gut. Das Gerät startet beim Speichern evtl. neu.</translation>
    </message>
    <message>
        <source>Not every check has passed. The meter may restart as it stores.</source>
        <translation>Nicht alle Prüfungen sind bestanden. Das Gerät startet beim Speichern evtl. neu.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>This meter has no procedure &quot;%1&quot;. It has: %2.</source>
        <translation>Dieses Gerät hat keinen Ablauf „%1“. Es hat: %2.</translation>
    </message>
    <message>
        <source>This procedure has no tolerance.</source>
        <translation>Dieser Ablauf hat keine Toleranz.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>Die Toleranz muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Testmodus</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one, which would falsify this procedure.</source>
        <translation>Das Gerät ist im Testmodus oder wurde darin belassen; das würde diesen Ablauf verfälschen.</translation>
    </message>
    <message>
        <source>The meter is still in a test mode.</source>
        <translation>Das Gerät ist noch im Testmodus.</translation>
    </message>
    <message>
        <source>Putting the meter back to normal…</source>
        <translation>Gerät kehrt in den Normalbetrieb zurück…</translation>
    </message>
    <message>
        <source>AN UNVERIFIED CHANGE MAY STILL BE IN THE METER. Put back the values as found</source>
        <translation>IM GERÄT IST EVTL. NOCH EINE UNGEPRÜFTE ÄNDERUNG. Stellen Sie die vorgefundenen Werte wieder ein</translation>
    </message>
    <message>
        <source>The meter has not finished its calibration in time.</source>
        <translation>Das Gerät hat die Kalibrierung nicht rechtzeitig beendet.</translation>
    </message>
    <message>
        <source>Waiting for the meter to restart…</source>
        <translation>Warten auf den Neustart des Geräts…</translation>
    </message>
    <message>
        <source>Set the reference to zero. The meter&apos;s total is read as you go on: then let the liquid run.</source>
        <translation>Setzen Sie die Referenz auf null. Beim Fortfahren wird die Summe des Geräts gelesen: Lassen Sie dann die Flüssigkeit fließen.</translation>
    </message>
    <message>
        <source>Measuring for %1 s…</source>
        <translation>Messung über %1 s…</translation>
    </message>
    <message>
        <source>Go on once the run has ended and the meter&apos;s total stands still.</source>
        <translation>Fahren Sie fort, sobald der Durchlauf beendet ist und die Summe des Geräts stillsteht.</translation>
    </message>
    <message>
        <source>The meter&apos;s forward total has not risen during the run.</source>
        <translation>Die Vorwärtssumme des Geräts ist im Durchlauf nicht gestiegen.</translation>
    </message>
    <message>
        <source>The meter has counted %1.</source>
        <translation>Das Gerät hat %1 gezählt.</translation>
    </message>
    <message>
        <source>With a time of 0 you end each run yourself.</source>
        <translation>Bei Dauer 0 beenden Sie jeden Durchlauf selbst.</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Durchlauf %1 von %2</translation>
    </message>
    <message>
        <source>The mean error is %1. A factor of %2 in place of %3 removes it. It stays only if a further run passes.</source>
        <translation>Die mittlere Messabweichung ist %1. Der Faktor %2 statt %3 beseitigt sie. Er bleibt nur, wenn ein weiterer Durchlauf besteht.</translation>
    </message>
    <message>
        <source>Run with the new factor</source>
        <translation>Durchlauf mit neuem Faktor</translation>
    </message>
    <message>
        <source>The meter reports: %1.</source>
        <translation>Das Gerät meldet: %1.</translation>
    </message>
    <message>
        <source>Waiting for a stable reading…</source>
        <translation>Warten auf einen stabilen Messwert…</translation>
    </message>
    <message>
        <source>The reading does not settle. Check the valves, and look for air in the pipe.</source>
        <translation>Der Messwert wird nicht stabil. Prüfen Sie die Ventile und ob Luft im Rohr ist.</translation>
    </message>
    <message>
        <source>The liquid is moving: the meter reads %1, and a zero point may be %2 at most.</source>
        <translation>Die Flüssigkeit bewegt sich: Das Gerät misst %1, ein Nullpunkt darf höchstens %2 betragen.</translation>
    </message>
    <message>
        <source>Checking the new zero point…</source>
        <translation>Neuer Nullpunkt wird geprüft…</translation>
    </message>
    <message>
        <source>At rest the meter reads %1. Storing this as the zero point changes every flow and total from now on.</source>
        <translation>Im Stillstand misst das Gerät %1. Als Nullpunkt gespeichert, ändert das ab jetzt alle Durchflusswerte und Summen.</translation>
    </message>
    <message>
        <source>Calibrate the electronics first.</source>
        <translation>Kalibrieren Sie zuerst die Elektronik.</translation>
    </message>
    <message>
        <source>The meter measures its zero point for %1 min. Keep the liquid still.</source>
        <translation>Das Gerät misst %1 min lang seinen Nullpunkt. Halten Sie die Flüssigkeit in Ruhe.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Nullpunkt löschen</translation>
    </message>
    <message>
        <source>This changes every flow and total from now on.</source>
        <translation>Dies ändert ab jetzt alle Durchflusswerte und Summen.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Schleichmenge</translation>
    </message>
    <message>
        <source>The cut-off hides the reading at rest. It will be put back at the end.</source>
        <translation>Die Schleichmengenunterdrückung verdeckt den Messwert im Stillstand. Sie wird am Ende wieder eingestellt.</translation>
    </message>
    <message>
        <source>This converter cannot calibrate its zero point over the line.</source>
        <translation>Dieser Messumformer kann seinen Nullpunkt nicht über die Leitung abgleichen.</translation>
    </message>
    <message>
        <source>The meter measures its zero point. Keep the liquid still.</source>
        <translation>Das Gerät misst seinen Nullpunkt. Halten Sie die Flüssigkeit in Ruhe.</translation>
    </message>
    <message>
        <source>No meter of this site has &quot;%1&quot;.</source>
        <translation>Kein Gerät dieser Anlage hat „%1“.</translation>
    </message>
    <message>
        <source>A template never carries tags, calibration or line settings.</source>
        <translation>Eine Vorlage überträgt nie Kennzeichen, Kalibrierung oder Leitungsparameter.</translation>
    </message>
    <message>
        <source>The template is of a %1, and this site has none.</source>
        <translation>Die Vorlage stammt von einem %1, und diese Anlage hat keines.</translation>
    </message>
    <message>
        <source>There is no folder %1 with the site&apos;s backups.</source>
        <translation>Es gibt keinen Ordner %1 mit den Sicherungen der Anlage.</translation>
    </message>
    <message>
        <source>The backup is of %1 %2, and this meter is %3 %4.</source>
        <translation>Die Sicherung stammt von %1 %2, dieses Gerät ist %3 %4.</translation>
    </message>
    <message>
        <source>The backup is incomplete. Not readable: %1.</source>
        <translation>Die Sicherung ist unvollständig. Nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>Unterschiede: %1.</translation>
    </message>
    <message>
        <source>To write: %1.</source>
        <translation>Zu schreiben: %1.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
    <message>
        <source>No archive was saved.</source>
        <translation>Kein Archiv wurde gespeichert.</translation>
    </message>
    <message>
        <source>The template is for another model.</source>
        <translation>Die Vorlage gilt für ein anderes Modell.</translation>
    </message>
    <message>
        <source>Records in %1: %2.</source>
        <translation>Datensätze in %1: %2.</translation>
    </message>
    <message>
        <source>It has no tag.</source>
        <translation>Das Kennzeichen fehlt.</translation>
    </message>
    <message>
        <source>The tag &quot;%1&quot; gives the same file name as line %2.</source>
        <translation>Das Kennzeichen „%1“ ergibt denselben Dateinamen wie Zeile %2.</translation>
    </message>
    <message>
        <source>It has the same port and address as line %1.</source>
        <translation>Schnittstelle und Adresse sind dieselben wie in Zeile %1.</translation>
    </message>
    <message>
        <source>The site list has no meters.</source>
        <translation>Die Anlagenliste enthält keine Geräte.</translation>
    </message>
    <message>
        <source>The logbook %1 is read-only, so nothing is entered in it.</source>
        <translation>Das Logbuch %1 ist schreibgeschützt, daher wird nichts eingetragen.</translation>
    </message>
    <message>
        <source>it is another program&apos;s database</source>
        <translation>es ist die Datenbank eines anderen Programms</translation>
    </message>
    <message>
        <source>The logbook %1 needs a newer Flowsmith.</source>
        <translation>Das Logbuch %1 erfordert ein neueres Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook %1 is damaged (%2), and is left as it is. Move it away to begin a new one.</source>
        <translation>Das Logbuch %1 ist beschädigt (%2) und bleibt unverändert. Verschieben Sie es, um ein neues zu beginnen.</translation>
    </message>
    <message>
        <source>Cannot use the logbook %1: %2.</source>
        <translation>Das Logbuch %1 ist nicht nutzbar: %2.</translation>
    </message>
    <message>
        <source>The logbook has no backup number %1.</source>
        <translation>Das Logbuch hat keine Sicherung Nummer %1.</translation>
    </message>
    <message>
        <source>The logbook has no archive &quot;%1&quot; of this meter.</source>
        <translation>Das Logbuch hat kein Archiv „%1“ dieses Geräts.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>ein Datensatz ist nicht lesbar</translation>
    </message>
    <message>
        <source>The converter does not offer BCP command %1, or has it switched off.</source>
        <translation>Der Messumformer bietet den BCP-Befehl %1 nicht an, oder er ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>By its length byte the block has %1 bytes, but %2 are given.</source>
        <translation>Laut Längenbyte hat der Block %1 Bytes, angegeben sind aber %2.</translation>
    </message>
    <message>
        <source>The block ends in %1, but its checksum should be %2.</source>
        <translation>Der Block endet auf %1, die Prüfsumme müsste aber %2 sein.</translation>
    </message>
    <message>
        <source>%1 never gives the same answer twice. Check the cable and the speed.</source>
        <translation>%1 antwortet nie zweimal gleich. Prüfen Sie Kabel und Baudrate.</translation>
    </message>
    <message>
        <source>This converter does not have it.</source>
        <translation>Bei diesem Messumformer nicht vorhanden.</translation>
    </message>
    <message>
        <source>The answer of %1 does not fit the request.</source>
        <translation>Die Antwort von %1 passt nicht zur Anfrage.</translation>
    </message>
    <message>
        <source>This function is switched off, or its module is not fitted.</source>
        <translation>Diese Funktion ist ausgeschaltet, oder ihr Modul ist nicht eingebaut.</translation>
    </message>
    <message>
        <source>The converter does not accept this value.</source>
        <translation>Der Messumformer nimmt diesen Wert nicht an.</translation>
    </message>
    <message>
        <source>The converter could not carry it out.</source>
        <translation>Der Messumformer konnte dies nicht ausführen.</translation>
    </message>
    <message>
        <source>Access denied: the access code is wrong, or this needs the maker&apos;s level.</source>
        <translation>Zugriff verweigert: Der Zugangscode ist falsch, oder die Herstellerebene ist nötig.</translation>
    </message>
    <message>
        <source>Access denied: give the converter&apos;s level 2 access code.</source>
        <translation>Zugriff verweigert: Geben Sie den Zugangscode für Ebene 2 des Messumformers an.</translation>
    </message>
    <message>
        <source>The request or its answer is too long for this protocol.</source>
        <translation>Die Anfrage oder ihre Antwort ist zu lang für dieses Protokoll.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ETP command. Write NAME?, NAME=? or NAME=value.</source>
        <translation>„%1“ ist kein ETP-Befehl. Schreiben Sie NAME?, NAME=? oder NAME=Wert.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;.</source>
        <translation>Unbekanntes Gerät „%1“.</translation>
    </message>
    <message>
        <source>The checksum of &quot;%1&quot; is wrong.</source>
        <translation>Die Prüfsumme von „%1“ ist falsch.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI command or reply.</source>
        <translation>„%1“ ist weder FUJI-Befehl noch FUJI-Antwort.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI address. Give 0 to 65535, N0 to N255, or none.</source>
        <translation>„%1“ ist keine FUJI-Adresse. Geben Sie 0 bis 65535, N0 bis N255 oder none an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one FUJI command. Give commands such as DQH or DV&amp;DI+, without an address.</source>
        <translation>„%1“ ist kein einzelner FUJI-Befehl. Geben Sie Befehle wie DQH oder DV&amp;DI+ ohne Adresse an.</translation>
    </message>
    <message>
        <source>A FUJI request holds at most %1 characters.</source>
        <translation>Eine FUJI-Anfrage fasst höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>The meter sent no answer to it.</source>
        <translation>Das Gerät hat darauf nicht geantwortet.</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>overrun</source>
        <translation>Überlauf</translation>
    </message>
    <message>
        <source>framing</source>
        <translation>Rahmenfehler</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>buffer overflow</source>
        <translation>Pufferüberlauf</translation>
    </message>
    <message>
        <source>the request arrived damaged (%1)</source>
        <translation>die Anfrage kam beschädigt an (%1)</translation>
    </message>
    <message>
        <source>dynamic variables were returned for device variables</source>
        <translation>statt Gerätevariablen wurden dynamische Variablen geliefert</translation>
    </message>
    <message>
        <source>the date is invalid</source>
        <translation>das Datum ist ungültig</translation>
    </message>
    <message>
        <source>the configuration has changed again</source>
        <translation>die Konfiguration hat sich erneut geändert</translation>
    </message>
    <message>
        <source>the loop current is switched off (multidrop mode)</source>
        <translation>der Schleifenstrom ist ausgeschaltet (Multidrop-Betrieb)</translation>
    </message>
    <message>
        <source>the lower range value is too high</source>
        <translation>der Messanfang ist zu hoch</translation>
    </message>
    <message>
        <source>the lower range value is too low</source>
        <translation>der Messanfang ist zu niedrig</translation>
    </message>
    <message>
        <source>the upper range value is too high</source>
        <translation>das Messende ist zu hoch</translation>
    </message>
    <message>
        <source>the upper range value is too low</source>
        <translation>das Messende ist zu niedrig</translation>
    </message>
    <message>
        <source>the span is too small</source>
        <translation>die Messspanne ist zu klein</translation>
    </message>
    <message>
        <source>done, with a warning of this command&apos;s own</source>
        <translation>ausgeführt, mit einer befehlsspezifischen Warnung</translation>
    </message>
    <message>
        <source>refused, for a reason of this command&apos;s own</source>
        <translation>abgelehnt, aus einem befehlsspezifischen Grund</translation>
    </message>
    <message>
        <source>done</source>
        <translation>ausgeführt</translation>
    </message>
    <message>
        <source>the meter does not accept this value</source>
        <translation>das Gerät nimmt diesen Wert nicht an</translation>
    </message>
    <message>
        <source>the value is too large</source>
        <translation>der Wert ist zu groß</translation>
    </message>
    <message>
        <source>the value is too small</source>
        <translation>der Wert ist zu klein</translation>
    </message>
    <message>
        <source>the request has too few data bytes</source>
        <translation>die Anfrage hat zu wenige Datenbytes</translation>
    </message>
    <message>
        <source>the meter could not carry it out</source>
        <translation>das Gerät konnte dies nicht ausführen</translation>
    </message>
    <message>
        <source>the meter is write-protected</source>
        <translation>das Gerät ist schreibgeschützt</translation>
    </message>
    <message>
        <source>done, but the value was rounded or not updated</source>
        <translation>ausgeführt, aber der Wert wurde gerundet oder nicht aktualisiert</translation>
    </message>
    <message>
        <source>access is restricted</source>
        <translation>der Zugriff ist beschränkt</translation>
    </message>
    <message>
        <source>the meter has no such variable</source>
        <translation>das Gerät hat diese Variable nicht</translation>
    </message>
    <message>
        <source>the meter has no such unit</source>
        <translation>das Gerät hat diese Einheit nicht</translation>
    </message>
    <message>
        <source>the reply was cut short</source>
        <translation>die Antwort wurde gekürzt</translation>
    </message>
    <message>
        <source>the meter is busy</source>
        <translation>das Gerät ist beschäftigt</translation>
    </message>
    <message>
        <source>the meter is still working on it</source>
        <translation>das Gerät arbeitet noch daran</translation>
    </message>
    <message>
        <source>the meter did not answer the gateway</source>
        <translation>das Gerät hat dem Gateway nicht geantwortet</translation>
    </message>
    <message>
        <source>the meter does not know this command</source>
        <translation>das Gerät kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>HART command %1, response code %2: %3.</source>
        <translation>HART-Befehl %1, Antwortcode %2: %3.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its checksum should be %2.</source>
        <translation>Das Telegramm endet auf %1, die Prüfsumme müsste aber %2 sein.</translation>
    </message>
    <message>
        <source>This is not one whole HART frame: its delimiter or length is wrong.</source>
        <translation>Dies ist kein einzelnes ganzes HART-Telegramm: Startzeichen oder Länge ist falsch.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only A to Z, digits and common punctuation.</source>
        <translation>Das Gerät kann „%1“ hier nicht speichern, nur A bis Z, Ziffern und übliche Satzzeichen.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only Latin-1 characters.</source>
        <translation>Das Gerät kann „%1“ hier nicht speichern, nur Latin-1-Zeichen.</translation>
    </message>
    <message>
        <source>The meter holds dates from 1900 to 2155.</source>
        <translation>Das Gerät speichert Datumswerte von 1900 bis 2155.</translation>
    </message>
    <message>
        <source>The meter cannot hold this number.</source>
        <translation>Das Gerät kann diese Zahl nicht speichern.</translation>
    </message>
    <message>
        <source>No HART-IP gateway answers at %1. Check its address and port.</source>
        <translation>Unter %1 antwortet kein HART-IP-Gateway. Prüfen Sie Adresse und Port.</translation>
    </message>
    <message>
        <source>The gateway at %1 has no free session. Close another program that uses it.</source>
        <translation>Das Gateway unter %1 hat keine freie Sitzung. Schließen Sie ein anderes Programm, das es nutzt.</translation>
    </message>
    <message>
        <source>The gateway at %1 refused the request with status %2.</source>
        <translation>Das Gateway unter %1 hat die Anfrage mit Status %2 abgelehnt.</translation>
    </message>
    <message>
        <source>The device&apos;s identity is not that of HART 5, 6 or 7.</source>
        <translation>Die Gerätekennung entspricht nicht HART 5, 6 oder 7.</translation>
    </message>
    <message>
        <source>This is not one whole Huizhong frame of command 49, 4A, 4B, 4C, 4D or 50.</source>
        <translation>Dies ist kein einzelnes ganzes Huizhong-Telegramm des Befehls 49, 4A, 4B, 4C, 4D oder 50.</translation>
    </message>
    <message>
        <source>The frame&apos;s checksum is %1, but should be %2.</source>
        <translation>Die Prüfsumme des Telegramms ist %1, müsste aber %2 sein.</translation>
    </message>
    <message>
        <source>Give Huizhong command 49, 4A, 4B, 4C or 50 and its data, without the address.</source>
        <translation>Geben Sie den Huizhong-Befehl 49, 4A, 4B, 4C oder 50 und seine Daten ohne Adresse an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not made of pairs of hex digits.</source>
        <translation>„%1“ besteht nicht aus Paaren von Hex-Ziffern.</translation>
    </message>
    <message>
        <source>Give the bytes in hex, such as 01 03 00 00.</source>
        <translation>Geben Sie die Bytes hexadezimal an, etwa 01 03 00 00.</translation>
    </message>
    <message>
        <source>Garbled reply from %1. Check speed and parity, the termination, and that no second meter has this address.</source>
        <translation>Gestörte Antwort von %1. Prüfen Sie Baudrate, Parität und Busabschluss, und dass kein zweites Gerät diese Adresse hat.</translation>
    </message>
    <message>
        <source>No reply from %1. Check the power, the wiring (A and B swapped?), and the address, speed, parity and protocol set in the meter.</source>
        <translation>Keine Antwort von %1. Prüfen Sie Versorgung, Verdrahtung (A und B vertauscht?) sowie Adresse, Baudrate, Parität und Protokoll im Gerät.</translation>
    </message>
    <message>
        <source>The meter may have carried the command out, so it was not sent again.</source>
        <translation>Das Gerät hat den Befehl evtl. ausgeführt, daher wurde er nicht erneut gesendet.</translation>
    </message>
    <message>
        <source>The line to %1 never falls silent. Is another master polling, or a meter printing, on it?</source>
        <translation>Die Leitung zu %1 wird nie still. Fragt dort ein anderer Master ab, oder druckt ein Gerät?</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and check the name in the list of ports.</source>
        <translation>Die Schnittstelle %1 gibt es nicht. Stecken Sie den Adapter ein, und prüfen Sie den Namen in der Schnittstellenliste.</translation>
    </message>
    <message>
        <source>No permission to use %1. Join the group &quot;%2&quot;, then log in again.</source>
        <translation>Keine Berechtigung für %1. Treten Sie der Gruppe „%2“ bei, und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>%1 lässt sich nicht als serielle Schnittstelle öffnen: %2.</translation>
    </message>
    <message>
        <source>Lost the port %1. Was the adapter unplugged?</source>
        <translation>Schnittstelle %1 verloren. Wurde der Adapter abgezogen?</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2. Check the gateway&apos;s address and port, and the cable.</source>
        <translation>Keine Verbindung zu %1: %2. Prüfen Sie Adresse und Port des Gateways sowie das Kabel.</translation>
    </message>
    <message>
        <source>Lost the connection to %1.</source>
        <translation>Verbindung zu %1 verloren.</translation>
    </message>
    <message>
        <source>This is not one whole M-Bus frame: its start, length or stop byte is wrong.</source>
        <translation>Dies ist kein einzelnes ganzes M-Bus-Telegramm: Start-, Längen- oder Stoppbyte ist falsch.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no M-Bus address. Give 0 to 250, 254 for the only meter on the line, or the eight digits of the identification number with F for any digit.</source>
        <translation>„%1“ ist keine M-Bus-Adresse. Geben Sie 0 bis 250 an, 254 für das einzige Gerät an der Leitung oder die acht Ziffern der Identifikationsnummer mit F als Platzhalter.</translation>
    </message>
    <message>
        <source>An M-Bus frame holds at most %1 bytes.</source>
        <translation>Ein M-Bus-Telegramm fasst höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>M-Bus record %1 is cut short.</source>
        <translation>M-Bus-Datensatz %1 ist unvollständig.</translation>
    </message>
    <message>
        <source>M-Bus record %1 has a reserved code, or more than ten extensions.</source>
        <translation>M-Bus-Datensatz %1 hat einen reservierten Code oder mehr als zehn Erweiterungen.</translation>
    </message>
    <message>
        <source>The M-Bus header is cut short.</source>
        <translation>Der M-Bus-Header ist unvollständig.</translation>
    </message>
    <message>
        <source>The meter encrypts its records.</source>
        <translation>Das Gerät verschlüsselt seine Datensätze.</translation>
    </message>
    <message>
        <source>The fixed M-Bus structure has 16 bytes, not %1.</source>
        <translation>Die feste M-Bus-Struktur hat 16 Bytes, nicht %1.</translation>
    </message>
    <message>
        <source>The meter reports application error %1: %2.</source>
        <translation>Das Gerät meldet Anwendungsfehler %1: %2.</translation>
    </message>
    <message>
        <source>CI %1 carries no M-Bus records.</source>
        <translation>CI %1 enthält keine M-Bus-Datensätze.</translation>
    </message>
    <message>
        <source>Give a HART request as the command&apos;s number in decimal, then any data in hex: 204 01.</source>
        <translation>Geben Sie eine HART-Anfrage als dezimale Befehlsnummer an, danach etwaige Daten hexadezimal: 204 01.</translation>
    </message>
    <message>
        <source>HART master</source>
        <translation>HART-Master</translation>
    </message>
    <message>
        <source>Any HART device</source>
        <translation>Beliebiges HART-Gerät</translation>
    </message>
    <message>
        <source>Clip the modem across the device or the load of the powered 4-20 mA loop, which needs at least 230 ohms.</source>
        <translation>Klemmen Sie das Modem parallel zum Gerät oder zur Bürde der gespeisten 4-20-mA-Stromschleife an; sie braucht mindestens 230 Ohm.</translation>
    </message>
    <message>
        <source>The reply to command %1 does not hold this value.</source>
        <translation>Die Antwort auf Befehl %1 enthält diesen Wert nicht.</translation>
    </message>
    <message>
        <source>The meter answered for another output.</source>
        <translation>Das Gerät hat für einen anderen Ausgang geantwortet.</translation>
    </message>
    <message>
        <source>The meter did not name its rights.</source>
        <translation>Das Gerät hat seine Rechte nicht genannt.</translation>
    </message>
    <message>
        <source>An M1000&apos;s access code is a number up to 4294967295, or 0x and up to eight hex digits.</source>
        <translation>Der Zugangscode eines M1000 ist eine Zahl bis 4294967295 oder 0x mit bis zu acht Hex-Ziffern.</translation>
    </message>
    <message>
        <source>The access code did not raise the rights. They are: %1.</source>
        <translation>Der Zugangscode hat die Rechte nicht erhöht. Sie sind: %1.</translation>
    </message>
    <message>
        <source>The meter keeps its %1 rights. Restart it to end them.</source>
        <translation>Das Gerät behält die Rechte „%1“. Starten Sie es neu, um sie aufzuheben.</translation>
    </message>
    <message>
        <source>The access code was not accepted.</source>
        <translation>Der Zugangscode wurde nicht angenommen.</translation>
    </message>
    <message>
        <source>Log in with an access code from Badger Meter.</source>
        <translation>Melden Sie sich mit einem Zugangscode von Badger Meter an.</translation>
    </message>
    <message>
        <source>This needs %1 rights, and the meter grants %2.</source>
        <translation>Dies erfordert die Rechte „%1“, das Gerät gewährt „%2“.</translation>
    </message>
    <message>
        <source>The device that answers is not an M1000 but a %1. Connect to it as meter &quot;hart&quot;.</source>
        <translation>Es antwortet kein M1000, sondern ein %1. Verbinden Sie es als Gerät „hart“.</translation>
    </message>
    <message>
        <source>A pulse lasts 5 to 2000 ms; 0 gives a duty cycle of 50 %.</source>
        <translation>Ein Impuls dauert 5 bis 2000 ms; 0 ergibt ein Tastverhältnis von 50 %.</translation>
    </message>
    <message>
        <source>Log in with the action &quot;login&quot;, which keeps the code out of the logs.</source>
        <translation>Melden Sie sich mit der Aktion „login“ an; so bleibt der Code aus den Protokollen.</translation>
    </message>
    <message>
        <source>Command 244 takes 00 08 or 00 17. All else is reserved for the maker.</source>
        <translation>Befehl 244 nimmt 00 08 oder 00 17 an. Alles andere ist dem Hersteller vorbehalten.</translation>
    </message>
    <message>
        <source>Each selection code needs a DIF that ends in 8, such as 08 14.</source>
        <translation>Jeder Auswahlcode braucht ein DIF, das auf 8 endet, etwa 08 14.</translation>
    </message>
    <message>
        <source>The meter&apos;s M-Bus records do not hold it.</source>
        <translation>In den M-Bus-Datensätzen des Geräts nicht enthalten.</translation>
    </message>
    <message>
        <source>An identification number has eight digits.</source>
        <translation>Eine Identifikationsnummer hat acht Ziffern.</translation>
    </message>
    <message>
        <source>An M-Bus clock runs from 2000 to 2080.</source>
        <translation>Eine M-Bus-Uhr läuft von 2000 bis 2080.</translation>
    </message>
    <message>
        <source>The meter has no alarm.</source>
        <translation>Das Gerät hat keinen Alarm.</translation>
    </message>
    <message>
        <source>The meter reports alarm %1.</source>
        <translation>Das Gerät meldet Alarm %1.</translation>
    </message>
    <message>
        <source>Meters found: %1</source>
        <translation>Gefundene Geräte: %1</translation>
    </message>
    <message>
        <source>Give 5B to read the meter, or a CI and its data without the frame around them.</source>
        <translation>Geben Sie 5B zum Auslesen an oder ein CI mit seinen Daten ohne Telegrammrahmen.</translation>
    </message>
    <message>
        <source>254, or the eight digits of the identification number</source>
        <translation>254 oder die acht Ziffern der Identifikationsnummer</translation>
    </message>
    <message>
        <source>Any M-Bus meter</source>
        <translation>Beliebiges M-Bus-Gerät</translation>
    </message>
    <message>
        <source>Use an M-Bus level converter, not an RS-485 adapter. The two bus wires have no polarity.</source>
        <translation>Verwenden Sie einen M-Bus-Pegelwandler, keinen RS-485-Adapter. Die Polung der zwei Busadern ist beliebig.</translation>
    </message>
    <message>
        <source>A batch quantity has the totalizers&apos; %1 decimals, and can be up to %2.</source>
        <translation>Eine Chargenmenge hat die %1 Nachkommastellen der Summenzähler und darf bis %2 betragen.</translation>
    </message>
    <message>
        <source>A batch name takes only the letters A to Z, digits and spaces.</source>
        <translation>Ein Chargenname darf nur A bis Z, Ziffern und Leerzeichen enthalten.</translation>
    </message>
    <message>
        <source>The converter&apos;s clock runs from 1992 to 2091.</source>
        <translation>Die Uhr des Messumformers läuft von 1992 bis 2091.</translation>
    </message>
    <message>
        <source>The converter&apos;s answer &quot;%1&quot; is not understood.</source>
        <translation>Die Antwort „%1“ des Messumformers ist nicht auswertbar.</translation>
    </message>
    <message>
        <source>The log was erased or switched off while it was being read.</source>
        <translation>Der Logger wurde während des Lesens gelöscht oder ausgeschaltet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no Millennium or McCrometer converter.</source>
        <translation>„%1“ ist kein Messumformer von Millennium oder McCrometer.</translation>
    </message>
    <message>
        <source>Type ETP commands as text.</source>
        <translation>Geben Sie ETP-Befehle als Text ein.</translation>
    </message>
    <message>
        <source>Give one of the BCP commands 00 to 03, 08, 0B, 0C and 0E, then its data. The others are reserved for the maker.</source>
        <translation>Geben Sie einen der BCP-Befehle 00 bis 03, 08, 0B, 0C und 0E an, danach seine Daten. Die übrigen sind dem Hersteller vorbehalten.</translation>
    </message>
    <message>
        <source>A Millennium&apos;s access code is a number.</source>
        <translation>Der Zugangscode eines Millennium ist eine Zahl.</translation>
    </message>
    <message>
        <source>Menu 7, Communication, shows the protocol, address and speed. HTP runs over the IF2 service cable or RS-232. A McCrometer has RS-485 on terminals 11 (data -), 12 (data +) and 13 (ground).</source>
        <translation>Menü 7, Kommunikation, zeigt Protokoll, Adresse und Baudrate. HTP läuft über das IF2-Servicekabel oder RS-232. Ein McCrometer hat RS-485 an den Klemmen 11 (Daten -), 12 (Daten +) und 13 (Masse).</translation>
    </message>
    <message>
        <source>Pass through the converter on RS-232 to its RS-485 bus</source>
        <translation>Über den Messumformer an RS-232 zu seinem RS-485-Bus durchleiten</translation>
    </message>
    <message>
        <source>Speed of typing over HTP</source>
        <translation>Eingabetempo über HTP</translation>
    </message>
    <message>
        <source>Over Modbus, the converter answers only at the addresses 1 to 247.</source>
        <translation>Über Modbus antwortet der Messumformer nur unter den Adressen 1 bis 247.</translation>
    </message>
    <message>
        <source>The converter no longer answers after this change</source>
        <translation>Der Messumformer antwortet nach dieser Änderung nicht mehr</translation>
    </message>
    <message>
        <source>The log changes faster than it can be read. Download it again.</source>
        <translation>Das Archiv ändert sich schneller, als es gelesen werden kann. Laden Sie es erneut.</translation>
    </message>
    <message>
        <source>The converter does not offer this over the present protocol.</source>
        <translation>Der Messumformer bietet dies über das aktuelle Protokoll nicht an.</translation>
    </message>
    <message>
        <source>Batching is switched off, or out of this protocol&apos;s reach.</source>
        <translation>Der Chargenbetrieb ist ausgeschaltet oder über dieses Protokoll nicht erreichbar.</translation>
    </message>
    <message>
        <source>The converter cannot take the character &quot;%1&quot; in a text.</source>
        <translation>Der Messumformer nimmt das Zeichen „%1“ in Texten nicht an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>„%1“ ist keine IP-Adresse.</translation>
    </message>
    <message>
        <source>Run &quot;%1&quot; first, on the same connection.</source>
        <translation>Führen Sie zuerst „%1“ aus, in derselben Verbindung.</translation>
    </message>
    <message>
        <source>This works only while &quot;%1&quot; (%2) is &quot;%3&quot;.</source>
        <translation>Dies geht nur, solange „%1“ (%2) auf „%3“ steht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and the meter saves no more than %3.</source>
        <translation>„%1“ ist %2, das Gerät speichert aber höchstens %3.</translation>
    </message>
    <message>
        <source>The meter has not finished switching. Read the setting again later.</source>
        <translation>Das Gerät schaltet noch um. Lesen Sie die Einstellung später erneut.</translation>
    </message>
    <message>
        <source>The meter answers at address 5, 9600 8E1 until it restarts. Then these stored settings apply:</source>
        <translation>Das Gerät antwortet bis zum Neustart unter Adresse 5, 9600 8E1. Danach gelten diese gespeicherten Einstellungen:</translation>
    </message>
    <message>
        <source>The meter&apos;s echo differs from what was sent.</source>
        <translation>Das Echo des Geräts weicht vom Gesendeten ab.</translation>
    </message>
    <message>
        <source>The meter&apos;s echo is correct.</source>
        <translation>Das Echo des Geräts ist korrekt.</translation>
    </message>
    <message>
        <source>A PIN has exactly four digits.</source>
        <translation>Eine PIN hat genau vier Ziffern.</translation>
    </message>
    <message>
        <source>The meter takes only plain ASCII characters.</source>
        <translation>Das Gerät nimmt nur einfache ASCII-Zeichen an.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of %2.</source>
        <translation>%1 ist kein Vielfaches von %2.</translation>
    </message>
    <message>
        <source>%1 is too close to zero: the meter takes magnitudes from %2.</source>
        <translation>%1 liegt zu nahe bei null: Das Gerät nimmt Beträge ab %2 an.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock holds no valid time.</source>
        <translation>Die Geräteuhr hat keine gültige Zeit.</translation>
    </message>
    <message>
        <source>The device is a %1, not a PEM-1000.</source>
        <translation>Das Gerät ist ein %1, kein PEM-1000.</translation>
    </message>
    <message>
        <source>RS-485: terminal 9 is A (+), 10 is B (-), and 11 is the common wire, which must be connected. Switch Modbus on in the menu Configuration &gt; Modbus.</source>
        <translation>RS-485: Klemme 9 ist A (+), 10 ist B (-) und 11 der Bezugsleiter, der angeschlossen sein muss. Schalten Sie Modbus im Menü Configuration &gt; Modbus ein.</translation>
    </message>
    <message>
        <source>The meter no longer answers. It should now be %1. Set any gateway to match, or look up the settings in the meter&apos;s menu Configuration &gt; Modbus.</source>
        <translation>Das Gerät antwortet nicht mehr. Es sollte jetzt so eingestellt sein: %1. Passen Sie ein etwaiges Gateway an, oder sehen Sie im Gerätemenü Configuration &gt; Modbus nach.</translation>
    </message>
    <message>
        <source>Another device already answers at address %1.</source>
        <translation>Unter Adresse %1 antwortet bereits ein anderes Gerät.</translation>
    </message>
    <message>
        <source>The recovery changes the line&apos;s speed, which a gateway cannot follow. Connect an adapter to the bus.</source>
        <translation>Die Rettung ändert die Baudrate, und ein Gateway kann dem nicht folgen. Schließen Sie einen Adapter an den Bus an.</translation>
    </message>
    <message>
        <source>The recovery needs firmware 3.0.1005 or later, with Modbus switched on.</source>
        <translation>Die Wiederherstellung erfordert Firmware ab 3.0.1005 und eingeschalteten Modbus.</translation>
    </message>
    <message>
        <source>Writing over Modbus is locked in the meter. Log in on its keypad as administrator, and allow writing in the menu Configuration &gt; Modbus.</source>
        <translation>Das Schreiben über Modbus ist im Gerät gesperrt. Melden Sie sich an der Tastatur als Administrator an, und erlauben Sie es im Menü Configuration &gt; Modbus.</translation>
    </message>
    <message>
        <source>A Modbus device answers at address %1, but it is no PEM-1000.</source>
        <translation>Unter Adresse %1 antwortet ein Modbus-Gerät, aber kein PEM-1000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock takes the years %1 to %2.</source>
        <translation>Die Geräteuhr nimmt die Jahre %1 bis %2 an.</translation>
    </message>
    <message>
        <source>That date does not exist. Set the whole clock at once.</source>
        <translation>Dieses Datum gibt es nicht. Stellen Sie die ganze Uhr auf einmal.</translation>
    </message>
    <message>
        <source>This meter&apos;s firmware is too old to have it.</source>
        <translation>Die Firmware dieses Geräts ist dafür zu alt.</translation>
    </message>
    <message>
        <source>That is for the maker&apos;s service only, and is never written.</source>
        <translation>Das ist nur für den Herstellerservice und wird nie geschrieben.</translation>
    </message>
    <message>
        <source>That coil switches Modbus off. Use the action switch_modbus_off.</source>
        <translation>Dieses Coil schaltet Modbus aus. Verwenden Sie die Aktion switch_modbus_off.</translation>
    </message>
    <message>
        <source>The records take their years from the meter&apos;s clock, which holds no valid time. Set it first.</source>
        <translation>Die Datensätze beziehen ihr Jahr von der Geräteuhr, die keine gültige Zeit hat. Stellen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The meter reports %1 records, more than it can hold.</source>
        <translation>Das Gerät meldet %1 Datensätze, mehr als es fassen kann.</translation>
    </message>
    <message>
        <source>The archive was erased during the download. Download it again.</source>
        <translation>Das Archiv wurde während des Auslesens gelöscht. Lesen Sie es erneut aus.</translation>
    </message>
    <message>
        <source>Reading an archive needs a write to its index</source>
        <translation>Zum Lesen eines Archivs muss sein Index geschrieben werden</translation>
    </message>
    <message>
        <source>Another master is reading this archive. Try again when it has finished.</source>
        <translation>Ein anderer Master liest dieses Archiv. Versuchen Sie es danach erneut.</translation>
    </message>
    <message>
        <source>Neither archive layout holds valid dates. Choose one with the option &quot;layout&quot;.</source>
        <translation>Keines der Archivformate enthält gültige Datumswerte. Wählen Sie eines mit der Option „layout“.</translation>
    </message>
    <message>
        <source>The meter offers this only over %1.</source>
        <translation>Das Gerät bietet dies nur über %1 an.</translation>
    </message>
    <message>
        <source>The device that answers is not a TDS-100 or TUF-2000.</source>
        <translation>Das antwortende Gerät ist kein TDS-100 oder TUF-2000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock runs from 2000 to 2099.</source>
        <translation>Die Geräteuhr läuft von 2000 bis 2099.</translation>
    </message>
    <message>
        <source>The last two digits are the hour, from 00 to 23.</source>
        <translation>Die letzten zwei Ziffern sind die Stunde, von 00 bis 23.</translation>
    </message>
    <message>
        <source>N0 to N255, or none</source>
        <translation>N0 bis N255 oder none</translation>
    </message>
    <message>
        <source>Connect A to 485+ and B to 485-. Menu M46 holds the address, M62 the line settings and M63 the protocol.</source>
        <translation>Verbinden Sie A mit 485+ und B mit 485-. Menü M46 enthält die Adresse, M62 die Leitungsparameter und M63 das Protokoll.</translation>
    </message>
    <message>
        <source>Archive layout</source>
        <translation>Archivformat</translation>
    </message>
    <message>
        <source>The meter&apos;s answer &quot;%1&quot; holds no value.</source>
        <translation>Die Antwort „%1“ des Geräts enthält keinen Wert.</translation>
    </message>
    <message>
        <source>This firmware does not answer %1.</source>
        <translation>Diese Firmware antwortet nicht auf %1.</translation>
    </message>
    <message>
        <source>The text may hold only ASCII characters, and neither &amp; nor *.</source>
        <translation>Der Text darf nur ASCII-Zeichen enthalten, und weder &amp; noch *.</translation>
    </message>
    <message>
        <source>The meter does not tell this output&apos;s present state, so a test could not put it back.</source>
        <translation>Das Gerät nennt den jetzigen Zustand dieses Ausgangs nicht, daher könnte ein Test ihn nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>The meter speaks another Huizhong variant. Set it to SCL-61D from 50 mm in M63.</source>
        <translation>Das Gerät spricht eine andere Huizhong-Variante. Stellen Sie in M63 SCL-61D ab 50 mm ein.</translation>
    </message>
    <message>
        <source>The meter holds no valid value for it.</source>
        <translation>Das Gerät hat dafür keinen gültigen Wert.</translation>
    </message>
    <message>
        <source>The time was sent. No meter confirms a broadcast.</source>
        <translation>Die Zeit wurde gesendet. Kein Gerät bestätigt einen Broadcast.</translation>
    </message>
    <message>
        <source>The keypad takes at most %1 characters.</source>
        <translation>Die Tastatur nimmt höchstens %1 Zeichen an.</translation>
    </message>
    <message>
        <source>This is one of the factory&apos;s commands, which can erase the meter. It is never sent.</source>
        <translation>Dies ist ein Werksbefehl, der das Gerät löschen kann. Er wird nie gesendet.</translation>
    </message>
    <message>
        <source>The meter did not open menu %1, so nothing was typed.</source>
        <translation>Das Gerät hat Menü %1 nicht geöffnet, daher wurde nichts eingegeben.</translation>
    </message>
    <message>
        <source>The meter points to record %1 of an archive that holds %2. Try the other archive layout.</source>
        <translation>Das Gerät zeigt auf Datensatz %1 eines Archivs, das %2 fasst. Versuchen Sie das andere Archivformat.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its CRC should be %2.</source>
        <translation>Das Telegramm endet auf %1, die CRC müsste aber %2 sein.</translation>
    </message>
    <message>
        <source>This is not one whole Modbus frame: its length or checksum is wrong.</source>
        <translation>Dies ist kein einzelnes ganzes Modbus-Telegramm: Länge oder Prüfsumme ist falsch.</translation>
    </message>
    <message>
        <source>the meter does not know this function</source>
        <translation>das Gerät kennt diese Funktion nicht</translation>
    </message>
    <message>
        <source>the meter has no such address</source>
        <translation>das Gerät hat diese Adresse nicht</translation>
    </message>
    <message>
        <source>the gateway has no path to this address</source>
        <translation>das Gateway hat keinen Pfad zu dieser Adresse</translation>
    </message>
    <message>
        <source>the meter gave no known reason</source>
        <translation>das Gerät nannte keinen bekannten Grund</translation>
    </message>
    <message>
        <source>Modbus exception %1: %2.</source>
        <translation>Modbus-Ausnahme %1: %2.</translation>
    </message>
    <message>
        <source>Give a Modbus request as function code and data, without address and checksum: 03 00 00 00 02.</source>
        <translation>Geben Sie eine Modbus-Anfrage als Funktionscode und Daten an, ohne Adresse und Prüfsumme: 03 00 00 00 02.</translation>
    </message>
    <message>
        <source>A PEM-1000 cannot be set to %1.</source>
        <translation>Ein PEM-1000 lässt sich nicht auf %1 einstellen.</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal: %1.</source>
        <translation>Pseudoterminal kann nicht angelegt werden: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Use --listen 127.0.0.1:PORT.</source>
        <translation>Dieses System hat keine Pseudoterminals. Verwenden Sie --listen 127.0.0.1:PORT.</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>Der simulierte Adapter ist abgezogen.</translation>
    </message>
    <message>
        <source>This simulator has no option &quot;%1&quot;. It has: %2.</source>
        <translation>Dieser Simulator hat keine Option „%1“. Er hat: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>Auf %1:%2 können keine Verbindungen angenommen werden: %3.</translation>
    </message>
    <message>
        <source>Settings that could not be read: %1</source>
        <translation>Nicht lesbare Einstellungen: %1</translation>
    </message>
    <message>
        <source>Procedures and changes are missing: %1</source>
        <translation>Abläufe und Änderungen fehlen: %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>This computer has no fonts to write a report with.</source>
        <translation>Dieser Computer hat keine Schriften für einen Bericht.</translation>
    </message>
    <message>
        <source>This is a simulated meter.</source>
        <translation>Dies ist ein simuliertes Gerät.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wartungsbedarf</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Außerhalb der Spezifikation</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Funktionskontrolle</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one. Its readings may be false.</source>
        <translation>Das Gerät ist in einem Testmodus oder wurde darin belassen. Seine Messwerte können falsch sein.</translation>
    </message>
    <message>
        <source>Calibrations and tests</source>
        <translation>Kalibrierungen und Prüfungen</translation>
    </message>
    <message>
        <source>Results and changes before %1 are left out.</source>
        <translation>Ergebnisse und Änderungen vor dem %1 sind weggelassen.</translation>
    </message>
    <message>
        <source>Results and changes after %1 are left out.</source>
        <translation>Ergebnisse und Änderungen nach dem %1 sind weggelassen.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so results and changes may be those of another of its model.</source>
        <translation>Dieses Gerät nennt keine Seriennummer, daher können Ergebnisse und Änderungen von einem anderen Gerät dieses Modells stammen.</translation>
    </message>
    <message>
        <source>None is recorded.</source>
        <translation>Nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>Vorgenommene Änderungen</translation>
    </message>
    <message>
        <source>Raw command</source>
        <translation>Direktbefehl</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Alter Wert</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Neuer Wert</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Technician: name, date and signature</source>
        <translation>Techniker: Name, Datum und Unterschrift</translation>
    </message>
    <message>
        <source>Customer: name, date and signature</source>
        <translation>Kunde: Name, Datum und Unterschrift</translation>
    </message>
    <message>
        <source>Number of records</source>
        <translation>Anzahl Datensätze</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Increase</source>
        <translation>Zuwachs</translation>
    </message>
    <message>
        <source>Per day</source>
        <translation>Pro Tag</translation>
    </message>
    <message>
        <source>Per month</source>
        <translation>Pro Monat</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>The latest %1 bars. Narrow the dates to see earlier ones.</source>
        <translation>Die letzten %1 Balken. Grenzen Sie den Zeitraum ein, um frühere zu sehen.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>No records between these dates.</source>
        <translation>Keine Datensätze in diesem Zeitraum.</translation>
    </message>
    <message>
        <source>Records: %1 of %2</source>
        <translation>Datensätze: %1 von %2</translation>
    </message>
    <message>
        <source>Download the archive to see its records.</source>
        <translation>Lesen Sie das Archiv aus, um seine Datensätze zu sehen.</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>Dieses Archiv ist leer.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Auslesen…</translation>
    </message>
    <message>
        <source>Records with a note in the quality column: %1</source>
        <translation>Datensätze mit Hinweis in der Spalte Qualität: %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Datensätze exportieren</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Auslesen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Compare with a backup…</source>
        <translation>Mit Sicherung vergleichen…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Edits change only the file. Restore it to bring them to a meter.</source>
        <translation>Änderungen betreffen nur die Datei. Ins Gerät gelangen sie durch Wiederherstellen.</translation>
    </message>
    <message>
        <source>Choose the backup to compare with</source>
        <translation>Sicherung zum Vergleich wählen</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Sicherung öffnen</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Sicherung speichern</translation>
    </message>
    <message>
        <source>Compare the meter with a backup to see what differs. Nothing is written until you restore.</source>
        <translation>Vergleichen Sie das Gerät mit einer Sicherung, um Unterschiede zu sehen. Geschrieben wird erst beim Wiederherstellen.</translation>
    </message>
    <message>
        <source>In the meter</source>
        <translation>Im Gerät</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>In der Sicherung</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Saves the meter&apos;s settings to a file.</source>
        <translation>Speichert die Geräteeinstellungen in einer Datei.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Shows the differences first.</source>
        <translation>Zeigt zuerst die Unterschiede.</translation>
    </message>
    <message>
        <source>%1 is being restored, and would be left half done.</source>
        <translation>%1 wird gerade wiederhergestellt und bliebe halb fertig.</translation>
    </message>
    <message>
        <source>Reading the meter…</source>
        <translation>Gerät wird gelesen…</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Keine Unterschiede.</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>In %1 schreiben?</translation>
    </message>
    <message>
        <source>Parameters to write: %1. The present settings are saved first, so that you can undo it.</source>
        <translation>Zu schreibende Parameter: %1. Die aktuellen Einstellungen werden zuvor gesichert, damit Sie dies rückgängig machen können.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>%1 of %2 written.</source>
        <translation>%1 von %2 geschrieben.</translation>
    </message>
    <message>
        <source>Restore the same backup again to finish, or undo it.</source>
        <translation>Stellen Sie zum Abschluss dieselbe Sicherung erneut wieder her, oder machen Sie es rückgängig.</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Rückgängig…</translation>
    </message>
    <message>
        <source>Save a backup…</source>
        <translation>Sicherung speichern…</translation>
    </message>
    <message>
        <source>Restore the ticked rows…</source>
        <translation>Auswahl wiederherstellen…</translation>
    </message>
    <message>
        <source>Include access codes, as plain text</source>
        <translation>Mit Zugangscodes, im Klartext</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>Unterschiede: %1</translation>
    </message>
    <message>
        <source>Choose the first backup</source>
        <translation>Erste Sicherung wählen</translation>
    </message>
    <message>
        <source>Will be written</source>
        <translation>Wird geschrieben</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Nur Unterschiede</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes when you next start Flowsmith.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook has no such entries yet.</source>
        <translation>Das Logbuch hat noch keine solchen Einträge.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Select two backups to compare them, or one to compare it with a file.</source>
        <translation>Wählen Sie zwei Sicherungen zum Vergleich oder eine zum Vergleich mit einer Datei.</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archive</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Abläufe</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Audit-Trail</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>Vor Wiederherstellung</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>Search by name, mnemonic, register or command</source>
        <translation>Name, Kürzel, Register oder Befehl suchen</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Type a request below. Address, access code and checksum are added for you.</source>
        <translation>Geben Sie unten eine Anfrage ein. Adresse, Zugangscode und Prüfsumme werden ergänzt.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>This request may change the meter, and is sent unchecked.</source>
        <translation>Diese Anfrage kann das Gerät verändern und wird ungeprüft gesendet.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Not current. Last read at %1.</source>
        <translation>Nicht aktuell. Zuletzt gelesen um %1.</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Kein Kontakt</translation>
    </message>
    <message>
        <source>The meter&apos;s status is not known.</source>
        <translation>Der Gerätestatus ist unbekannt.</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message>
        <source>The meter reports nothing wrong.</source>
        <translation>Das Gerät meldet keine Störung.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Letzte %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Other station</source>
        <translation>Anderer Teilnehmer</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>Anfragen: %1</translation>
    </message>
    <message>
        <source>Replies: %1</source>
        <translation>Antworten: %1</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>Wiederholungen: %1</translation>
    </message>
    <message>
        <source>Timeouts: %1</source>
        <translation>Timeouts: %1</translation>
    </message>
    <message>
        <source>Garbled: %1</source>
        <translation>Gestört: %1</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Datenverkehr speichern</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>What each level may write</source>
        <translation>Was jede Ebene schreiben darf</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Chargenspeicher</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Move the transducers until the quality is over 50 and the transit time ratio is 100 ± 3 %.</source>
        <translation>Verschieben Sie die Wandler, bis die Qualität über 50 und das Laufzeitverhältnis bei 100 ± 3 % liegt.</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Send key presses to the meter</source>
        <translation>Tastendrücke ans Gerät senden</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Dies lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The outputs will not show the real flow until you end the test mode. Tell the control room first.</source>
        <translation>Die Ausgänge zeigen nicht den echten Durchfluss, bis Sie den Testmodus beenden. Informieren Sie zuerst die Leitwarte.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fertig.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Access level: %1</source>
        <translation>Zugriffsebene: %1</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Bereich: %1</translation>
    </message>
    <message>
        <source>Edited, was %1</source>
        <translation>Geändert, war %1</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>%1 has edits that are not applied.</source>
        <translation>%1 hat nicht übernommene Änderungen.</translation>
    </message>
    <message>
        <source>Read-only mode</source>
        <translation>Nur-Lese-Modus</translation>
    </message>
    <message>
        <source>Edits not yet written: %1</source>
        <translation>Ungeschriebene Änderungen: %1</translation>
    </message>
    <message>
        <source>Written and read back: %1</source>
        <translation>Geschrieben und zurückgelesen: %1</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Übernehmen…</translation>
    </message>
    <message>
        <source>Undo last apply…</source>
        <translation>Letzte zurücknehmen…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Before you start</source>
        <translation>Vor dem Start</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Flowsmith ends the test mode as soon as the meter answers again.</source>
        <translation>Flowsmith beendet den Testmodus, sobald das Gerät wieder antwortet.</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Starten…</translation>
    </message>
    <message>
        <source>The meter answers again, and its test mode has been ended.</source>
        <translation>Das Gerät antwortet wieder, und sein Testmodus wurde beendet.</translation>
    </message>
    <message>
        <source>End test mode</source>
        <translation>Testmodus beenden</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>All in the logbook</source>
        <translation>Alle im Logbuch</translation>
    </message>
    <message>
        <source>Of the last 30 days</source>
        <translation>Der letzten 30 Tage</translation>
    </message>
    <message>
        <source>Of today</source>
        <translation>Von heute</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Results and changes</source>
        <translation>Ergebnisse und Änderungen</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Start…</translation>
    </message>
    <message>
        <source>Choose an answer.</source>
        <translation>Wählen Sie eine Antwort.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Connect to a meter</source>
        <translation>Mit Gerät verbinden</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>Keine Parität</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>Gerade Parität</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>Ungerade Parität</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 Stoppbit</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 Stoppbits</translation>
    </message>
    <message>
        <source>Left to the adapter</source>
        <translation>Vom Adapter gesteuert</translation>
    </message>
    <message>
        <source>High while sending</source>
        <translation>High beim Senden</translation>
    </message>
    <message>
        <source>Low while sending</source>
        <translation>Low beim Senden</translation>
    </message>
    <message>
        <source>Only if the meter is locked</source>
        <translation>Nur bei gesperrtem Gerät</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Zugangscode</translation>
    </message>
    <message>
        <source>Timeout in ms</source>
        <translation>Timeout in ms</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Chargen</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Keypad and signal</source>
        <translation>Tastatur und Signal</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosierung</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trends</translation>
    </message>
    <message>
        <source>Connect to a meter…</source>
        <translation>Mit Gerät verbinden…</translation>
    </message>
    <message>
        <source>Over RS-485, a HART modem or the network.</source>
        <translation>Über RS-485, HART-Modem oder Netzwerk.</translation>
    </message>
    <message>
        <source>Find meters…</source>
        <translation>Geräte suchen…</translation>
    </message>
    <message>
        <source>When all you know is the port.</source>
        <translation>Wenn Sie nur die Schnittstelle kennen.</translation>
    </message>
    <message>
        <source>Try the demo site</source>
        <translation>Demo-Anlage testen</translation>
    </message>
    <message>
        <source>Open a site list…</source>
        <translation>Anlagenliste öffnen…</translation>
    </message>
    <message>
        <source>Back up, compare or restore many meters at once.</source>
        <translation>Viele Geräte auf einmal sichern, vergleichen oder wiederherstellen.</translation>
    </message>
    <message>
        <source>Open a backup…</source>
        <translation>Sicherung öffnen…</translation>
    </message>
    <message>
        <source>Read and edit settings without the meter.</source>
        <translation>Einstellungen ohne Gerät lesen und ändern.</translation>
    </message>
    <message>
        <source>Compare two backups…</source>
        <translation>Sicherungen vergleichen…</translation>
    </message>
    <message>
        <source>See what has changed, side by side.</source>
        <translation>Änderungen nebeneinander sehen.</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Look through recorded values as a trend.</source>
        <translation>Aufgezeichnete Werte als Trend ansehen.</translation>
    </message>
    <message>
        <source>Blocks every change to a meter.</source>
        <translation>Sperrt jede Änderung an einem Gerät.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Next meter or page</source>
        <translation>Nächstes Gerät/nächste Seite</translation>
    </message>
    <message>
        <source>Previous meter or page</source>
        <translation>Voriges Gerät/vorige Seite</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Dunkle Farben</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Flowsmith</source>
        <translation>Über Flowsmith</translation>
    </message>
    <message>
        <source>Commission, back up and read out flow meters.</source>
        <translation>Durchflussmessgeräte in Betrieb nehmen, sichern und auslesen.</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty.</source>
        <translation>Freie Software unter der GNU GPL, Version 3 oder neuer, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Über Qt</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Close anyway?</source>
        <translation>Trotzdem schließen?</translation>
    </message>
    <message>
        <source>Disconnecting…</source>
        <translation>Trennen…</translation>
    </message>
    <message>
        <source>Pages of the meter</source>
        <translation>Seiten des Geräts</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Flowsmith keeps trying.</source>
        <translation>Flowsmith versucht es weiter.</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port</source>
        <translation>Adapter einstecken oder Schnittstelle eingeben</translation>
    </message>
    <message>
        <source>Meters and pages</source>
        <translation>Geräte und Seiten</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Simulated meters</source>
        <translation>Simulierte Geräte</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Letzte Verbindungen</translation>
    </message>
    <message>
        <source>Meters that you connect to will be listed here.</source>
        <translation>Hier erscheinen die Geräte, mit denen Sie sich verbinden.</translation>
    </message>
    <message>
        <source>%1 is in a test mode: its outputs do not show the real flow.</source>
        <translation>%1 ist im Testmodus: Die Ausgänge zeigen nicht den echten Durchfluss.</translation>
    </message>
    <message>
        <source>%1 was left in a test mode, and its outputs may still be false.</source>
        <translation>%1 wurde im Testmodus belassen; die Ausgangswerte sind evtl. noch falsch.</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>Unbekanntes Modbus-Gerät</translation>
    </message>
    <message>
        <source>Garbled replies</source>
        <translation>Gestörte Antworten</translation>
    </message>
    <message>
        <source>Find meters</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Any meter</source>
        <translation>Jedes Gerät</translation>
    </message>
    <message>
        <source>Any speed</source>
        <translation>Jede Baudrate</translation>
    </message>
    <message>
        <source>Any address, or 1-32</source>
        <translation>Jede Adresse oder 1-32</translation>
    </message>
    <message>
        <source>Choose the port and search. Only harmless reads are sent.</source>
        <translation>Wählen Sie die Schnittstelle, und suchen Sie. Es werden nur harmlose Leseanfragen gesendet.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>If a meter is missing, name its address or try every combination.</source>
        <translation>Fehlt ein Gerät, geben Sie seine Adresse an, oder versuchen Sie alle Kombinationen.</translation>
    </message>
    <message>
        <source>Save as a site list…</source>
        <translation>Als Anlagenliste speichern…</translation>
    </message>
    <message>
        <source>Try every combination, which can take hours</source>
        <translation>Alle Kombinationen versuchen (kann Stunden dauern)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Each meter&apos;s own backup</source>
        <translation>Eigene Sicherung je Gerät</translation>
    </message>
    <message>
        <source>One backup as a template…</source>
        <translation>Eine Sicherung als Vorlage…</translation>
    </message>
    <message>
        <source>A job is running on the site&apos;s meters.</source>
        <translation>Auf den Geräten der Anlage läuft ein Auftrag.</translation>
    </message>
    <message>
        <source>Backups and archives are kept in %1</source>
        <translation>Sicherungen und Archive liegen in %1</translation>
    </message>
    <message>
        <source>%1 is another meter. Restore to it?</source>
        <translation>%1 ist ein anderes Gerät. Dort wiederherstellen?</translation>
    </message>
    <message>
        <source>Meters to write to: %1. The present settings of each are saved first.</source>
        <translation>Zu beschreibende Geräte: %1. Die aktuellen Einstellungen jedes Geräts werden zuvor gesichert.</translation>
    </message>
    <message>
        <source>Reading the meters…</source>
        <translation>Geräte werden gelesen…</translation>
    </message>
    <message>
        <source>Meters: %1.</source>
        <translation>Geräte: %1.</translation>
    </message>
    <message>
        <source>Left undone: %1.</source>
        <translation>Unerledigt: %1.</translation>
    </message>
    <message>
        <source>With differences: %1.</source>
        <translation>Mit Unterschieden: %1.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Download archives</source>
        <translation>Archive auslesen</translation>
    </message>
    <message>
        <source>Plan a restore</source>
        <translation>Wiederherstellung planen</translation>
    </message>
    <message>
        <source>Repeat for the failed meters</source>
        <translation>Fehlgeschlagene wiederholen</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Weicht ab</translation>
    </message>
    <message>
        <source>Another meter</source>
        <translation>Anderes Gerät</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Values to draw</source>
        <translation>Angezeigte Werte</translation>
    </message>
    <message>
        <source>Read every</source>
        <translation>Lesen alle</translation>
    </message>
    <message>
        <source>A recording is running, and would end.</source>
        <translation>Eine Aufzeichnung läuft und würde beendet.</translation>
    </message>
    <message>
        <source>%1, rows: %2</source>
        <translation>%1, Zeilen: %2</translation>
    </message>
    <message>
        <source>Record to a file</source>
        <translation>In Datei aufzeichnen</translation>
    </message>
    <message>
        <source>The recording has stopped</source>
        <translation>Die Aufzeichnung wurde beendet</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Time in view</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Aufzeichnen…</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufzeichnung stoppen</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>%1, with gaps</source>
        <translation>%1, mit Lücken</translation>
    </message>
    <message>
        <source>Drag the cursors, or move them with Shift or Ctrl and the arrow keys.</source>
        <translation>Ziehen Sie die Cursor, oder bewegen Sie sie mit Umschalt oder Strg und den Pfeiltasten.</translation>
    </message>
    <message>
        <source>Connect to a meter, and tick the values to draw.</source>
        <translation>Verbinden Sie ein Gerät, und wählen Sie die anzuzeigenden Werte.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Between the cursors: %1</source>
        <translation>Zwischen den Cursorn: %1</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>Im Ausschnitt</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Trend exportieren</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Backups and terminal captures</source>
        <translation>Sicherungen und Terminalmitschnitte</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV mit Semikolon und Dezimalkomma</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Seriennummer %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>Kennzeichen %1</translation>
    </message>
    <message>
        <source>%1 of %2, %3 left</source>
        <translation>%1 von %2, noch %3</translation>
    </message>
    <message>
        <source>There is no simulator for &quot;%1&quot;.</source>
        <translation>Für „%1“ gibt es keinen Simulator.</translation>
    </message>
    <message>
        <source>The line is in use: another master, such as a PLC, is sending on it. The scan takes longer, and can spoil some of that master&apos;s requests. Listening shows its meters without sending.</source>
        <translation>Die Leitung ist belegt: Ein anderer Master, etwa eine SPS, sendet darauf. Die Suche dauert länger und kann einzelne seiner Anfragen stören. Mithören zeigt seine Geräte, ohne zu senden.</translation>
    </message>
    <message>
        <source>Listed, but not reached</source>
        <translation>Aufgeführt, aber nicht erreicht</translation>
    </message>
    <message>
        <source>Not all devices here could be listed</source>
        <translation>Nicht alle Geräte hier ließen sich auflisten</translation>
    </message>
    <message>
        <source>No meter was found. Check the speed and parity set in the gateway or serial server, the meter&apos;s power, and the wiring (A and B swapped?).</source>
        <translation>Kein Gerät gefunden. Prüfen Sie Baudrate und Parität im Gateway oder Geräteserver, die Versorgung des Geräts und die Verdrahtung (A und B vertauscht?).</translation>
    </message>
    <message>
        <source>No meter was found. Check the power, the wiring (A and B swapped? common wire?), that the adapter is on this port and suits the meter, and that the meter&apos;s interface is switched on.</source>
        <translation>Kein Gerät gefunden. Prüfen Sie die Versorgung, die Verdrahtung (A und B vertauscht? Bezugsleiter?), ob der Adapter an diesem Anschluss steckt und zum Gerät passt, und ob dessen Schnittstelle eingeschaltet ist.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, Adresse %2</translation>
    </message>
    <message>
        <source>This is not a Flowsmith backup.</source>
        <translation>Dies ist keine Flowsmith-Sicherung.</translation>
    </message>
    <message>
        <source>JSON allows no comments. Delete this one.</source>
        <translation>JSON erlaubt keine Kommentare. Löschen Sie diesen.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes around names and texts.</source>
        <translation>JSON braucht gerade doppelte Anführungszeichen um Namen und Texte.</translation>
    </message>
    <message>
        <source>A comma is missing after this value.</source>
        <translation>Nach diesem Wert fehlt ein Komma.</translation>
    </message>
    <message>
        <source>JSON allows no comma after the last entry. Delete it.</source>
        <translation>JSON erlaubt kein Komma nach dem letzten Eintrag. Löschen Sie es.</translation>
    </message>
    <message>
        <source>A number in JSON needs a decimal point, not a comma.</source>
        <translation>Eine Zahl in JSON braucht einen Dezimalpunkt, kein Komma.</translation>
    </message>
    <message>
        <source>A quote is missing.</source>
        <translation>Ein Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>%1 is the logbook, and would be overwritten. Choose another name.</source>
        <translation>%1 ist das Logbuch und würde überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Writing %1 would overwrite %2, which this job needs. Choose another name.</source>
        <translation>Das Schreiben von %1 würde %2 überschreiben, das dieser Auftrag braucht. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The recording is in %1</source>
        <translation>Die Aufzeichnung steht in %1</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding is unsure. Read as %1, line %2 has &quot;%3&quot;. If that is wrong, save the file as UTF-8.</source>
        <translation>Die Datei ist nicht UTF-8, ihre Kodierung ist daher unsicher. Als %1 gelesen, steht in Zeile %2 „%3“. Ist das falsch, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>there is no room for a scratch file</source>
        <translation>es ist kein Platz für eine temporäre Datei</translation>
    </message>
    <message>
        <source>The capture does not list it.</source>
        <translation>Der Mitschnitt führt ihn nicht auf.</translation>
    </message>
    <message>
        <source>Only one side has read it.</source>
        <translation>Nur eine Seite hat ihn gelesen.</translation>
    </message>
    <message>
        <source>The backup does not say which meter file made it.</source>
        <translation>Die Sicherung nennt nicht, mit welcher Gerätedatei sie erstellt wurde.</translation>
    </message>
    <message>
        <source>Nothing was written: the backup was made with another description of %1. %2 Restore it with the meter file that made it, or skip %1.</source>
        <translation>Nichts wurde geschrieben: Die Sicherung wurde mit einer anderen Beschreibung von %1 erstellt. %2 Stellen Sie sie mit der damaligen Gerätedatei wieder her, oder lassen Sie %1 aus.</translation>
    </message>
    <message>
        <source>The backup was made with another description of the meter: %1 (%2), not %3 (%4).</source>
        <translation>Die Sicherung wurde mit einer anderen Beschreibung des Geräts erstellt: %1 (%2), nicht %3 (%4).</translation>
    </message>
    <message>
        <source>Another meter answers now: %1, in place of %2. Nothing was written to it. Put the cable back, or connect anew.</source>
        <translation>Jetzt antwortet ein anderes Gerät: %1 statt %2. In dieses wurde nichts geschrieben. Klemmen Sie das Kabel zurück, oder verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The line fell silent, and this %1 tells no serial number, so nothing proves that the same meter answers now. Nothing more was written. Check the cable, and try again.</source>
        <translation>Die Leitung war stumm, und dieses %1 nennt keine Seriennummer; nichts beweist also, dass jetzt dasselbe Gerät antwortet. Weiter wurde nichts geschrieben. Prüfen Sie das Kabel, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Another kind of device answers now in place of %1, and nothing was written to it. %2</source>
        <translation>Statt %1 antwortet jetzt ein Gerät anderer Art; in dieses wurde nichts geschrieben. %2</translation>
    </message>
    <message>
        <source>No reply from %1 settled the change in time, so it was given up.</source>
        <translation>Keine Antwort von %1 hat die Änderung rechtzeitig geklärt; sie wurde aufgegeben.</translation>
    </message>
    <message>
        <source>Nothing was sent, since the change could not be journalled</source>
        <translation>Nichts wurde gesendet, da sich die Änderung nicht protokollieren ließ</translation>
    </message>
    <message>
        <source>Nothing proves what the meter made of %1, so the job is not finished.</source>
        <translation>Nichts belegt, was das Gerät aus %1 gemacht hat; der Auftrag ist daher nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>This meter holds a tag of its own, &quot;%1&quot;. Change that setting instead.</source>
        <translation>Dieses Gerät hat ein eigenes Kennzeichen, „%1“. Ändern Sie stattdessen diese Einstellung.</translation>
    </message>
    <message>
        <source>A tag can have %1 characters at most.</source>
        <translation>Ein Kennzeichen kann höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>The logbook did not take the tag.</source>
        <translation>Das Logbuch hat das Kennzeichen nicht übernommen.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so its identity could not be proved.</source>
        <translation>Dieses Gerät nennt keine Seriennummer; seine Identität ließ sich daher nicht nachweisen.</translation>
    </message>
    <message>
        <source>Cancelled before the meter had confirmed the change.</source>
        <translation>Abgebrochen, bevor das Gerät die Änderung bestätigt hatte.</translation>
    </message>
    <message>
        <source>The clock cannot be read back this way. Check it on the meter&apos;s display.</source>
        <translation>Die Uhr lässt sich so nicht zurücklesen. Prüfen Sie sie an der Anzeige des Geräts.</translation>
    </message>
    <message>
        <source>%1 cannot be read back, so only the meter&apos;s answer says that it was written.</source>
        <translation>%1 lässt sich nicht zurücklesen; nur die Antwort des Geräts sagt, dass es geschrieben wurde.</translation>
    </message>
    <message>
        <source>The new settings are NOT STORED, and last only until the meter loses power</source>
        <translation>Die neuen Einstellungen sind NICHT GESPEICHERT und gelten nur bis zum nächsten Stromausfall</translation>
    </message>
    <message>
        <source>It was changed in a meter without a serial number at %1, which may be another.</source>
        <translation>Er wurde in einem Gerät ohne Seriennummer an %1 geändert, das ein anderes sein kann.</translation>
    </message>
    <message>
        <source>It may have been carried out, and cannot be taken back. Check the meter.</source>
        <translation>Er wurde vielleicht ausgeführt und lässt sich nicht zurücknehmen. Prüfen Sie das Gerät.</translation>
    </message>
    <message>
        <source>It may have been written. Its old value is a secret or could not be read.</source>
        <translation>Er wurde vielleicht geschrieben. Sein alter Wert ist geheim oder war nicht lesbar.</translation>
    </message>
    <message>
        <source>Only the meter&apos;s own calibration can set it. Run that again, or keep it as it is.</source>
        <translation>Nur die Kalibrierung des Geräts kann ihn setzen. Wiederholen Sie sie, oder belassen Sie ihn.</translation>
    </message>
    <message>
        <source>It has changed since, but the interrupted job did not write it.</source>
        <translation>Er hat sich seither geändert, aber der unterbrochene Auftrag hat ihn nicht geschrieben.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1, %2), and may have left this changed: %3.</source>
        <translation>Ein Auftrag an diesem Gerät wurde unterbrochen (%1, %2) und hat vielleicht dies verändert hinterlassen: %3.</translation>
    </message>
    <message>
        <source>A job was interrupted (%1, %2) on a meter like this one, without a serial number, at %3.</source>
        <translation>Ein Auftrag wurde unterbrochen (%1, %2), an einem Gerät wie diesem ohne Seriennummer, an %3.</translation>
    </message>
    <message>
        <source>An earlier run left this meter in a test mode, so its outputs may be false.</source>
        <translation>Ein früherer Lauf hat dieses Gerät im Testmodus gelassen; seine Ausgänge können falsch sein.</translation>
    </message>
    <message>
        <source>Kept as it is.</source>
        <translation>Belassen, wie es ist.</translation>
    </message>
    <message>
        <source>The test mode was not ended, so the meter&apos;s outputs may still be false.</source>
        <translation>Der Testmodus wurde nicht beendet; die Ausgänge des Geräts können noch falsch sein.</translation>
    </message>
    <message>
        <source>The backup lacks it</source>
        <translation>Er fehlt in der Sicherung</translation>
    </message>
    <message>
        <source>The backup is incomplete. It lacks: %1.</source>
        <translation>Die Sicherung ist unvollständig. Es fehlt: %1.</translation>
    </message>
    <message>
        <source>The file held the backup of another meter (%1). That is now %2.</source>
        <translation>Die Datei enthielt die Sicherung eines anderen Geräts (%1). Diese heißt jetzt %2.</translation>
    </message>
    <message>
        <source>Without a serial number, the file&apos;s earlier backup may be another meter&apos;s. It is now %1.</source>
        <translation>Ohne Seriennummer kann die frühere Sicherung in der Datei die eines anderen Geräts sein. Sie heißt jetzt %1.</translation>
    </message>
    <message>
        <source>Flowsmith cannot listen to &quot;%1&quot;.</source>
        <translation>Flowsmith kann „%1“ nicht mithören.</translation>
    </message>
    <message>
        <source>Two meter files describe it: one as &quot;%1&quot;, the other as &quot;%2&quot;.</source>
        <translation>Zwei Gerätedateien beschreiben ihn: eine als „%1“, die andere als „%2“.</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
        <source>An instrument needs an ID of up to %1 characters.</source>
        <translation>Ein Prüfmittel braucht eine Kennung von bis zu %1 Zeichen.</translation>
    </message>
    <message>
        <source>The name and the certificate number can have %1 characters at most.</source>
        <translation>Name und Zertifikatsnummer können höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no expiry date. Write it as year-month-day: 2027-03-31.</source>
        <translation>„%1“ ist kein Ablaufdatum. Schreiben Sie Jahr-Monat-Tag: 2027-03-31.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Messunsicherheit</translation>
    </message>
    <message>
        <source>An uncertainty cannot be negative.</source>
        <translation>Eine Messunsicherheit kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>This meter takes one setting at a time.</source>
        <translation>Dieses Gerät nimmt nur eine Einstellung auf einmal an.</translation>
    </message>
    <message>
        <source>There is no role &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keine Rolle „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no live value.</source>
        <translation>Die Rolle %1 nennt „%2“, das kein Messwert ist.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no parameter.</source>
        <translation>Die Rolle %1 nennt „%2“, das kein Parameter ist.</translation>
    </message>
    <message>
        <source>It needs the meter&apos;s totalizer. Give that the key total_forward.</source>
        <translation>Dazu wird der Summenzähler des Geräts gebraucht. Geben Sie ihm den Schlüssel total_forward.</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Nicht eindeutig</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>Zertifikat %1</translation>
    </message>
    <message>
        <source>valid until %1</source>
        <translation>gültig bis %1</translation>
    </message>
    <message>
        <source>expiry not known</source>
        <translation>Ablauf unbekannt</translation>
    </message>
    <message>
        <source>expanded uncertainty %1</source>
        <translation>erweiterte Messunsicherheit %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referenz: %1</translation>
    </message>
    <message>
        <source>Decision rule: guarded (ILAC-G8). Passed within the tolerance less the uncertainty, failed beyond their sum, inconclusive between.</source>
        <translation>Entscheidungsregel: mit Sicherheitsband (ILAC-G8). Bestanden innerhalb der Toleranz abzüglich der Unsicherheit, nicht bestanden jenseits ihrer Summe, dazwischen nicht eindeutig.</translation>
    </message>
    <message>
        <source>Decision rule: simple. Passed within the tolerance; uncertainty is not considered.</source>
        <translation>Entscheidungsregel: einfach. Bestanden innerhalb der Toleranz; die Unsicherheit bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>Drift of the largest deviation since %1: %2</source>
        <translation>Drift der größten Abweichung seit %1: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>The guarded rule needs a reference instrument whose uncertainty is known.</source>
        <translation>Die Regel mit Sicherheitsband braucht ein Referenzgerät mit bekannter Unsicherheit.</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>Nicht verglichen: %1.</translation>
    </message>
    <message>
        <source>Use `recover` on this meter to put that right.</source>
        <translation>Bringen Sie das mit `recover` an diesem Gerät in Ordnung.</translation>
    </message>
    <message>
        <source>The status of the meter is unknown.</source>
        <translation>Der Status des Geräts ist unbekannt.</translation>
    </message>
    <message>
        <source>No checks were made</source>
        <translation>Keine Prüfungen durchgeführt</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>In Ordnung</translation>
    </message>
    <message>
        <source>Not in order</source>
        <translation>Nicht in Ordnung</translation>
    </message>
    <message>
        <source>Does not apply</source>
        <translation>Entfällt</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2025-01-31.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie es als 2025-01-31.</translation>
    </message>
    <message>
        <source>This meter reports no status.</source>
        <translation>Dieses Gerät meldet keinen Status.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted, and may have left it changed.</source>
        <translation>Ein Auftrag an diesem Gerät wurde unterbrochen und hat es vielleicht verändert hinterlassen.</translation>
    </message>
    <message>
        <source>This visit could not be resumed after a crash.</source>
        <translation>Dieser Einsatz ließe sich nach einem Absturz nicht fortsetzen.</translation>
    </message>
    <message>
        <source>This meter keeps no archives.</source>
        <translation>Dieses Gerät führt keine Archive.</translation>
    </message>
    <message>
        <source>No setting had to be changed.</source>
        <translation>Keine Einstellung musste geändert werden.</translation>
    </message>
    <message>
        <source>The writing was interrupted.</source>
        <translation>Das Schreiben wurde unterbrochen.</translation>
    </message>
    <message>
        <source>An archive&apos;s file is no longer in the folder.</source>
        <translation>Die Datei eines Archivs ist nicht mehr im Ordner.</translation>
    </message>
    <message>
        <source>This visit has worked on the meter, so it can no longer be read as found.</source>
        <translation>Dieser Einsatz hat am Gerät gearbeitet; es lässt sich nicht mehr wie vorgefunden lesen.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Not shown by the meter</source>
        <translation>Vom Gerät nicht gezeigt</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Error of the clock</source>
        <translation>Fehler der Uhr</translation>
    </message>
    <message>
        <source>There is no earlier backup to compare the settings with.</source>
        <translation>Es gibt keine frühere Sicherung, mit der sich die Einstellungen vergleichen ließen.</translation>
    </message>
    <message>
        <source>Settings changed since %1: %2.</source>
        <translation>Seit %1 geänderte Einstellungen: %2.</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identifizieren</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Einbau</translation>
    </message>
    <message>
        <source>Quick set-up</source>
        <translation>Schnelleinrichtung</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Nicht erledigt</translation>
    </message>
    <message>
        <source>Points not checked: %1.</source>
        <translation>Nicht geprüfte Punkte: %1.</translation>
    </message>
    <message>
        <source>Begun and not completed: %1.</source>
        <translation>Begonnen und nicht abgeschlossen: %1.</translation>
    </message>
    <message>
        <source>Choose a folder for the files of this visit.</source>
        <translation>Wählen Sie einen Ordner für die Dateien dieses Einsatzes.</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>Der Ordner %1 lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>The converter answered %1 in place of a value.</source>
        <translation>Der Messumformer antwortete %1 statt eines Werts.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a HART address. Give 0 to 63, tag:NAME, long-tag:NAME, the ten hex digits of a long address, or an address that a scan has listed.</source>
        <translation>„%1“ ist keine HART-Adresse. Geben Sie 0 bis 63, tag:NAME, long-tag:NAME, die zehn Hexziffern einer langen Adresse oder eine von der Suche genannte Adresse an.</translation>
    </message>
    <message>
        <source>the device could not update its values, so they may be old</source>
        <translation>das Gerät konnte seine Werte nicht aktualisieren; sie können alt sein</translation>
    </message>
    <message>
        <source>both range values are out of limits</source>
        <translation>beide Bereichswerte liegen außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>the span is invalid</source>
        <translation>die Messspanne ist ungültig</translation>
    </message>
    <message>
        <source>The reply to HART command %1 is cut short.</source>
        <translation>Die Antwort auf HART-Kommando %1 ist zu kurz.</translation>
    </message>
    <message>
        <source>The device has begun the command, so it may still take effect.</source>
        <translation>Das Gerät hat das Kommando begonnen; es kann noch wirksam werden.</translation>
    </message>
    <message>
        <source>The gateway did not reach the device on card %1, channel %2 (response code %3). Scan again to see its devices.</source>
        <translation>Das Gateway hat das Gerät an Karte %1, Kanal %2 nicht erreicht (Antwortcode %3). Suchen Sie erneut, um seine Geräte zu sehen.</translation>
    </message>
    <message>
        <source>The gateway&apos;s reply does not hold the device&apos;s.</source>
        <translation>Die Antwort des Gateways enthält nicht die des Geräts.</translation>
    </message>
    <message>
        <source>Check the address, and that the gateway has this device in its list. A scan shows it.</source>
        <translation>Prüfen Sie die Adresse, und ob das Gateway dieses Gerät in seiner Liste hat. Eine Suche zeigt sie.</translation>
    </message>
    <message>
        <source>Check that the loop is powered and has a load of at least 230 ohms, and that the polling address is right and no second device has it.</source>
        <translation>Prüfen Sie, ob die Schleife versorgt ist und mindestens 230 Ohm Bürde hat, ob die Polling-Adresse stimmt und kein zweites Gerät sie hat.</translation>
    </message>
    <message>
        <source>Another device answers now: device ID %1 in place of %2.</source>
        <translation>Jetzt antwortet ein anderes Gerät: Geräte-ID %1 statt %2.</translation>
    </message>
    <message>
        <source>Garbled reply from %1.</source>
        <translation>Verstümmelte Antwort von %1.</translation>
    </message>
    <message>
        <source>No reply from %1.</source>
        <translation>Keine Antwort von %1.</translation>
    </message>
    <message>
        <source>Check the M-Bus level converter and its power, the address and the speed, and that no second meter has this address.</source>
        <translation>Prüfen Sie den M-Bus-Pegelwandler und seine Versorgung, Adresse und Baudrate, und dass kein zweites Gerät diese Adresse hat.</translation>
    </message>
    <message>
        <source>The line broke in every try to read all telegrams.</source>
        <translation>Bei jedem Versuch, alle Telegramme zu lesen, brach die Verbindung ab.</translation>
    </message>
    <message>
        <source>A readout ends after %1 telegrams.</source>
        <translation>Eine Auslesung endet nach %1 Telegrammen.</translation>
    </message>
    <message>
        <source>Telegram %1 and any after it were not read: %2</source>
        <translation>Telegramm %1 und alle folgenden wurden nicht gelesen: %2</translation>
    </message>
    <message>
        <source>This device is a gateway or multiplexer, not a meter. A scan lists the devices behind it.</source>
        <translation>Dies ist ein Gateway oder Multiplexer, kein Messgerät. Eine Suche listet die Geräte dahinter auf.</translation>
    </message>
    <message>
        <source>The device refused to keep its invalid date %1, so the date is now %2.</source>
        <translation>Das Gerät wollte sein ungültiges Datum %1 nicht behalten; das Datum ist jetzt %2.</translation>
    </message>
    <message>
        <source>The device took the command, but its loop current is not fixed.</source>
        <translation>Das Gerät hat das Kommando angenommen, aber sein Schleifenstrom ist nicht fest.</translation>
    </message>
    <message>
        <source>The device is still working on a test command, which may take effect later.</source>
        <translation>Das Gerät bearbeitet noch ein Testkommando, das später wirksam werden kann.</translation>
    </message>
    <message>
        <source>The device still reports a fixed loop current.</source>
        <translation>Das Gerät meldet weiterhin einen festen Schleifenstrom.</translation>
    </message>
    <message>
        <source>%1: the device holds %2, which is no date. It is shown as %3.</source>
        <translation>%1: Das Gerät enthält %2, was kein Datum ist. Es wird als %3 gezeigt.</translation>
    </message>
    <message>
        <source>The device reports a malfunction, so its values may be wrong.</source>
        <translation>Das Gerät meldet eine Störung; seine Werte können falsch sein.</translation>
    </message>
    <message>
        <source>The device marks this value as bad.</source>
        <translation>Das Gerät kennzeichnet diesen Wert als schlecht.</translation>
    </message>
    <message>
        <source>The device marks this value as inaccurate.</source>
        <translation>Das Gerät kennzeichnet diesen Wert als ungenau.</translation>
    </message>
    <message>
        <source>The device holds or simulates this value.</source>
        <translation>Das Gerät hält oder simuliert diesen Wert.</translation>
    </message>
    <message>
        <source>The device gives no value.</source>
        <translation>Das Gerät liefert keinen Wert.</translation>
    </message>
    <message>
        <source>Its quality is unknown</source>
        <translation>Seine Qualität ist unbekannt</translation>
    </message>
    <message>
        <source>The meter took the command, but does not simulate this flow.</source>
        <translation>Das Gerät hat den Befehl angenommen, simuliert diesen Durchfluss aber nicht.</translation>
    </message>
    <message>
        <source>The meter still simulates a flow.</source>
        <translation>Das Gerät simuliert weiterhin einen Durchfluss.</translation>
    </message>
    <message>
        <source>The meter answers as %1, and does not tell its primary address.</source>
        <translation>Das Gerät antwortet als %1 und nennt seine Primäradresse nicht.</translation>
    </message>
    <message>
        <source>The serial server sets the speed, and does not tell it.</source>
        <translation>Der Geräteserver bestimmt die Baudrate und nennt sie nicht.</translation>
    </message>
    <message>
        <source>The meter still answers at the serial server&apos;s speed, so its new speed is not proved.</source>
        <translation>Das Gerät antwortet noch mit der Baudrate des Geräteservers; seine neue Baudrate ist daher nicht belegt.</translation>
    </message>
    <message>
        <source>The meter marks this value as invalid (%1).</source>
        <translation>Das Gerät kennzeichnet diesen Wert als ungültig (%1).</translation>
    </message>
    <message>
        <source>The meter took the command, but &quot;%1&quot; is %2.</source>
        <translation>Das Gerät hat den Befehl angenommen, aber „%1“ ist %2.</translation>
    </message>
    <message>
        <source>It ignored the command, or a gateway sent it twice.</source>
        <translation>Es hat den Befehl ignoriert, oder ein Gateway hat ihn zweimal gesendet.</translation>
    </message>
    <message>
        <source>Sent, but not confirmed</source>
        <translation>Gesendet, aber nicht bestätigt</translation>
    </message>
    <message>
        <source>The meter gave no valid number.</source>
        <translation>Das Gerät lieferte keine gültige Zahl.</translation>
    </message>
    <message>
        <source>Over Modbus, log records carry no unit. Those that the logbook does not know get the converter&apos;s present units, which is wrong if these were changed.</source>
        <translation>Über Modbus tragen Archivsätze keine Einheit. Die dem Logbuch unbekannten erhalten die jetzigen Einheiten des Messumformers, was falsch ist, wenn diese geändert wurden.</translation>
    </message>
    <message>
        <source>The unit is unknown</source>
        <translation>Die Einheit ist unbekannt</translation>
    </message>
    <message>
        <source>The decimal point is unknown: the converter does not tell VTDPP, and its printed totals do not show it. Give the access code.</source>
        <translation>Die Kommastelle ist unbekannt: Der Messumformer nennt VTDPP nicht, und seine ausgegebenen Summen zeigen sie nicht. Geben Sie den Zugangscode an.</translation>
    </message>
    <message>
        <source>Heat or regulator settings</source>
        <translation>Wärme- oder Reglereinstellungen</translation>
    </message>
    <message>
        <source>Only the converter&apos;s own lists name its heat or regulator settings, and neither came whole. Back up over DPP or HTP, with the access code.</source>
        <translation>Nur die Listen des Messumformers nennen seine Wärme- oder Reglereinstellungen, und keine kam vollständig. Sichern Sie über DPP oder HTP, mit dem Zugangscode.</translation>
    </message>
    <message>
        <source>The converter&apos;s list of commands is not whole.</source>
        <translation>Die Befehlsliste des Messumformers ist unvollständig.</translation>
    </message>
    <message>
        <source>The meter does not report the test current on its loop. Measure it.</source>
        <translation>Das Gerät meldet den Teststrom auf seiner Schleife nicht. Messen Sie ihn.</translation>
    </message>
    <message>
        <source>This firmware should have it, but the meter does not give it</source>
        <translation>Diese Firmware sollte ihn haben, aber das Gerät liefert ihn nicht</translation>
    </message>
    <message>
        <source>The meter took the command to stop, but its readings still show: %1.</source>
        <translation>Das Gerät hat den Stoppbefehl angenommen, aber seine Messwerte zeigen weiterhin: %1.</translation>
    </message>
    <message>
        <source>The meter simulates its flow while its outer diameter (M11) is 0. Set outer_diameter to end that.</source>
        <translation>Das Gerät simuliert seinen Durchfluss, solange sein Außendurchmesser (M11) 0 ist. Setzen Sie outer_diameter, um das zu beenden.</translation>
    </message>
    <message>
        <source>Store the settings in menu M26 at the meter, or the next power failure loses them.</source>
        <translation>Speichern Sie die Einstellungen am Gerät im Menü M26, sonst gehen sie beim nächsten Stromausfall verloren.</translation>
    </message>
    <message>
        <source>This protocol does not reach the meter&apos;s menus.</source>
        <translation>Dieses Protokoll erreicht die Menüs des Geräts nicht.</translation>
    </message>
    <message>
        <source>The command was sent. The meter does not confirm it.</source>
        <translation>Der Befehl wurde gesendet. Das Gerät bestätigt ihn nicht.</translation>
    </message>
    <message>
        <source>The meter did not name the unit.</source>
        <translation>Das Gerät hat die Einheit nicht genannt.</translation>
    </message>
    <message>
        <source>The meter ignored the command: menu M47 has not changed.</source>
        <translation>Das Gerät hat den Befehl ignoriert: Menü M47 ist unverändert.</translation>
    </message>
    <message>
        <source>The meter does not show the output at the test level. Its menu must give the output to the serial port.</source>
        <translation>Das Gerät zeigt den Ausgang nicht auf dem Testwert. Sein Menü muss den Ausgang der seriellen Schnittstelle zuweisen.</translation>
    </message>
    <message>
        <source>The meter still shows an output at its test level.</source>
        <translation>Das Gerät zeigt weiterhin einen Ausgang auf dem Testwert.</translation>
    </message>
    <message>
        <source>The reply does not say its scale. This is right for the SCL-61D from 50 mm.</source>
        <translation>Die Antwort nennt ihren Maßstab nicht. Dies stimmt für das SCL-61D ab 50 mm.</translation>
    </message>
    <message>
        <source>The display still shows &quot;%1&quot;.</source>
        <translation>Die Anzeige zeigt weiterhin „%1“.</translation>
    </message>
    <message>
        <source>The meter took the key in menu %1, but its display shows no result.</source>
        <translation>Das Gerät hat die Taste im Menü %1 angenommen, aber seine Anzeige zeigt kein Ergebnis.</translation>
    </message>
    <message>
        <source>The keys were sent, but the meter&apos;s display reads as blank, so nothing confirms them.</source>
        <translation>Die Tasten wurden gesendet, aber die Anzeige des Geräts liest sich leer; nichts bestätigt sie.</translation>
    </message>
    <message>
        <source>After storing, %1 is %2 and no longer %3. The meter may have lost power before it stored. Write the settings again.</source>
        <translation>Nach dem Speichern ist %1 %2 und nicht mehr %3. Vielleicht fiel vor dem Speichern die Versorgung aus. Schreiben Sie die Einstellungen erneut.</translation>
    </message>
    <message>
        <source>The record is coded as a float, but the manual&apos;s example reads it as a whole number. Compare it with the display.</source>
        <translation>Der Datensatz ist als Gleitkommazahl kodiert, aber das Beispiel im Handbuch liest ihn als ganze Zahl. Vergleichen Sie mit der Anzeige.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 m3, but the manual&apos;s example counts 1 m3. It may be 10 times as much: compare it with the display.</source>
        <translation>Nach der M-Bus-Norm zählt dies 0,1 m3, im Beispiel des Handbuchs aber 1 m3. Es kann das Zehnfache sein: Vergleichen Sie mit der Anzeige.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 MJ, but the manual&apos;s example counts 1 kWh. It may be 36 times as much: compare it with the display.</source>
        <translation>Nach der M-Bus-Norm zählt dies 0,1 MJ, im Beispiel des Handbuchs aber 1 kWh. Es kann das 36-Fache sein: Vergleichen Sie mit der Anzeige.</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>Diese Firmware hat ihn nicht.</translation>
    </message>
    <message>
        <source>Not read: %1</source>
        <translation>Nicht gelesen: %1</translation>
    </message>
    <message>
        <source>It depends on %1, which was not read.</source>
        <translation>Er hängt von %1 ab, das nicht gelesen wurde.</translation>
    </message>
    <message>
        <source>The meter does not use it with this choice of %1.</source>
        <translation>Bei dieser Wahl von %1 verwendet das Gerät ihn nicht.</translation>
    </message>
    <message>
        <source>The display shows &quot;%1&quot;, which is not understood.</source>
        <translation>Die Anzeige zeigt „%1“, was nicht verstanden wird.</translation>
    </message>
    <message>
        <source>The meter&apos;s display reads as blank.</source>
        <translation>Die Anzeige des Geräts liest sich leer.</translation>
    </message>
    <message>
        <source>The meter&apos;s display could not be put back to the menu that it showed.</source>
        <translation>Die Anzeige des Geräts ließ sich nicht auf das vorherige Menü zurückstellen.</translation>
    </message>
    <message>
        <source>The line broke in every try to open menu %1.</source>
        <translation>Bei jedem Versuch, Menü %1 zu öffnen, brach die Verbindung ab.</translation>
    </message>
    <message>
        <source>The display did not show menu %1, but &quot;%2&quot;.</source>
        <translation>Die Anzeige zeigte nicht Menü %1, sondern „%2“.</translation>
    </message>
    <message>
        <source>The meter does not react to its keys, so its keypad is probably locked. Unlock it in menu M47.</source>
        <translation>Das Gerät reagiert nicht auf seine Tasten; die Tastatur ist wohl gesperrt. Entsperren Sie sie im Menü M47.</translation>
    </message>
    <message>
        <source>Menu %1 of this meter has no option &quot;%2&quot;.</source>
        <translation>Menü %1 dieses Geräts hat keine Option „%2“.</translation>
    </message>
    <message>
        <source>%1 was typed into menu %2, but the display shows &quot;%3&quot;.</source>
        <translation>%1 wurde in Menü %2 eingegeben, aber die Anzeige zeigt „%3“.</translation>
    </message>
    <message>
        <source>The keys for %1 did not arrive as they were sent, and menu %2 shows &quot;%3&quot;. A gateway may be repeating requests, or someone is at the keypad.</source>
        <translation>Die Tasten für %1 kamen nicht an wie gesendet, und Menü %2 zeigt „%3“. Vielleicht wiederholt ein Gateway Anfragen, oder jemand bedient die Tastatur.</translation>
    </message>
    <message>
        <source>The meter did not store its settings. Its display shows &quot;%1&quot;.</source>
        <translation>Das Gerät hat seine Einstellungen nicht gespeichert. Seine Anzeige zeigt „%1“.</translation>
    </message>
    <message>
        <source>The display does not react in menu M26.</source>
        <translation>Die Anzeige reagiert im Menü M26 nicht.</translation>
    </message>
    <message>
        <source>End of certificate %1.</source>
        <translation>Ende des Zertifikats %1.</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Zertifikat %1</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Date of the visit</source>
        <translation>Datum des Einsatzes</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Ausgestellt</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Nächster Einsatz</translation>
    </message>
    <message>
        <source>Not agreed</source>
        <translation>Nicht vereinbart</translation>
    </message>
    <message>
        <source>Steps that were skipped: %1.</source>
        <translation>Übersprungene Schritte: %1.</translation>
    </message>
    <message>
        <source>Made from the logbook, without the meter.</source>
        <translation>Aus dem Logbuch erstellt, ohne das Gerät.</translation>
    </message>
    <message>
        <source>The status is that of %1.</source>
        <translation>Der Status ist der vom %1.</translation>
    </message>
    <message>
        <source>Status of the meter</source>
        <translation>Status des Geräts</translation>
    </message>
    <message>
        <source>Flow meter certificate</source>
        <translation>Durchflussmesser-Zertifikat</translation>
    </message>
    <message>
        <source>The results relate only to this meter, at its place of use and on the dates given. This certificate claims no accreditation, and may be reproduced only in full.</source>
        <translation>Die Ergebnisse gelten nur für dieses Gerät, an seinem Einsatzort und zu den genannten Daten. Dieses Zertifikat beansprucht keine Akkreditierung und darf nur vollständig vervielfältigt werden.</translation>
    </message>
    <message>
        <source>What page 1 cuts short</source>
        <translation>Was Seite 1 kürzt</translation>
    </message>
    <message>
        <source>Reasons for the verdict</source>
        <translation>Gründe für das Urteil</translation>
    </message>
    <message>
        <source>The photo %1 is missing.</source>
        <translation>Das Foto %1 fehlt.</translation>
    </message>
    <message>
        <source>The meter reports</source>
        <translation>Das Gerät meldet</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Empfehlung</translation>
    </message>
    <message>
        <source>Steps of the visit</source>
        <translation>Schritte des Einsatzes</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Status and readings</source>
        <translation>Status und Messwerte</translation>
    </message>
    <message>
        <source>As found, the meter reported: %1.</source>
        <translation>Wie vorgefunden meldete das Gerät: %1.</translation>
    </message>
    <message>
        <source>Changes since the last visit</source>
        <translation>Änderungen seit dem letzten Einsatz</translation>
    </message>
    <message>
        <source>Appendix: configuration</source>
        <translation>Anhang: Konfiguration</translation>
    </message>
    <message>
        <source>The meter has been changed since this was read.</source>
        <translation>Das Gerät wurde geändert, seit dies gelesen wurde.</translation>
    </message>
    <message>
        <source>Repeated later</source>
        <translation>Später wiederholt</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Weitere Durchläufe</translation>
    </message>
    <message>
        <source>No reference instrument is recorded.</source>
        <translation>Kein Referenzgerät ist vermerkt.</translation>
    </message>
    <message>
        <source>Method: Flowsmith&apos;s procedure &quot;%1&quot;.</source>
        <translation>Verfahren: Flowsmith-Ablauf „%1“.</translation>
    </message>
    <message>
        <source>Methods, instruments and decision rule</source>
        <translation>Verfahren, Prüfmittel und Entscheidungsregel</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>Overall verdict: %1</source>
        <translation>Gesamturteil: %1</translation>
    </message>
    <message>
        <source>Cannot use the picture %1: %2.</source>
        <translation>Das Bild %1 ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>die Datei gibt es nicht</translation>
    </message>
    <message>
        <source>it is no sound PNG or JPEG file, or too large</source>
        <translation>es ist keine intakte PNG- oder JPEG-Datei, oder zu groß</translation>
    </message>
    <message>
        <source>Overdue: %1.</source>
        <translation>Überfällig: %1.</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Site report</source>
        <translation>Anlagenbericht</translation>
    </message>
    <message>
        <source>Meters, the most urgent first</source>
        <translation>Geräte, die dringendsten zuerst</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Letzter Einsatz</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Each verdict is the worst of the meter&apos;s latest checks and its status. The results are in the meters&apos; certificates. This report claims no accreditation.</source>
        <translation>Jedes Urteil ist das schlechteste aus den letzten Prüfungen des Geräts und seinem Status. Die Ergebnisse stehen in den Zertifikaten der Geräte. Dieser Bericht beansprucht keine Akkreditierung.</translation>
    </message>
    <message>
        <source>Each meter</source>
        <translation>Die einzelnen Geräte</translation>
    </message>
    <message>
        <source>End of report %1.</source>
        <translation>Ende des Berichts %1.</translation>
    </message>
    <message>
        <source>Only records since</source>
        <translation>Nur Sätze seit</translation>
    </message>
    <message>
        <source>First day to download</source>
        <translation>Erster zu ladender Tag</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>Nicht verglichen: %1</translation>
    </message>
    <message>
        <source>Written, was %1</source>
        <translation>Geschrieben, war %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Handbuch: %1</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>This meter is locked. Its settings need the access code.</source>
        <translation>Dieses Gerät ist gesperrt. Seine Einstellungen brauchen den Zugangscode.</translation>
    </message>
    <message>
        <source>The meter has refused a request that needs higher rights.</source>
        <translation>Das Gerät hat eine Anfrage abgelehnt, die höhere Rechte braucht.</translation>
    </message>
    <message>
        <source>Change the tag…</source>
        <translation>Kennzeichen ändern…</translation>
    </message>
    <message>
        <source>Give a tag…</source>
        <translation>Kennzeichen vergeben…</translation>
    </message>
    <message>
        <source>Enter the access code…</source>
        <translation>Zugangscode eingeben…</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Zurückstellen…</translation>
    </message>
    <message>
        <source>Enter the access code</source>
        <translation>Zugangscode eingeben</translation>
    </message>
    <message>
        <source>Flowsmith uses it until you disconnect, and stores it nowhere.</source>
        <translation>Flowsmith verwendet ihn bis zum Trennen und speichert ihn nirgends.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Give this meter a tag</source>
        <translation>Diesem Gerät ein Kennzeichen geben</translation>
    </message>
    <message>
        <source>The logbook keeps it, for the window and the command line. Nothing is written to the meter.</source>
        <translation>Das Logbuch behält es, für Fenster und Kommandozeile. In das Gerät wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Interrupted job</source>
        <translation>Unterbrochener Auftrag</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Status unbekannt</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Ein Auftrag an diesem Gerät wurde unterbrochen (%1) und hat vielleicht dies verändert hinterlassen: %2.</translation>
    </message>
    <message>
        <source>A job on this meter, or on one like it, was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Ein Auftrag an diesem oder einem gleichen Gerät wurde unterbrochen (%1) und hat vielleicht dies verändert hinterlassen: %2.</translation>
    </message>
    <message>
        <source>Recover %1?</source>
        <translation>%1 zurückstellen?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Before the job</source>
        <translation>Vor dem Auftrag</translation>
    </message>
    <message>
        <source>The meter stays as it is.</source>
        <translation>Das Gerät bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>The meter is as the job found it.</source>
        <translation>Das Gerät ist so, wie der Auftrag es vorfand.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Zurückstellung</translation>
    </message>
    <message>
        <source>Not everything could be put back.</source>
        <translation>Nicht alles ließ sich zurückstellen.</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>So belassen</translation>
    </message>
    <message>
        <source>Unknown: %1</source>
        <translation>Unbekannt: %1</translation>
    </message>
    <message>
        <source>In doubt: %1</source>
        <translation>Zweifelhaft: %1</translation>
    </message>
    <message>
        <source>This meter reports no alarms to read.</source>
        <translation>Dieses Gerät meldet keine lesbaren Alarme.</translation>
    </message>
    <message>
        <source>This changes the meter&apos;s calibration: %1. A wrong value falsifies its readings and totals, and its calibration certificate no longer applies.</source>
        <translation>Dies ändert die Kalibrierung des Geräts: %1. Ein falscher Wert verfälscht Messwerte und Summen, und sein Kalibrierschein gilt nicht mehr.</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Zertifikat…</translation>
    </message>
    <message>
        <source>Guided visit</source>
        <translation>Geführter Einsatz</translation>
    </message>
    <message>
        <source>Earlier warnings, in the tool tip: %1</source>
        <translation>Frühere Warnungen, im Tooltip: %1</translation>
    </message>
    <message>
        <source>Tried:</source>
        <translation>Versucht:</translation>
    </message>
    <message>
        <source>Try every combination</source>
        <translation>Jede Kombination versuchen</translation>
    </message>
    <message>
        <source>Records all values of the drawn meters, a file for each.</source>
        <translation>Zeichnet alle Werte der dargestellten Geräte auf, je eine Datei.</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>Ihre Firma</translation>
    </message>
    <message>
        <source>Postal address</source>
        <translation>Anschrift</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>These head every certificate from now on.</source>
        <translation>Sie stehen von nun an über jedem Zertifikat.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht festgelegt</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Logo wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Only where the meter does not tell</source>
        <translation>Nur wenn das Gerät es nicht nennt</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>In 6 months</source>
        <translation>In 6 Monaten</translation>
    </message>
    <message>
        <source>In a year</source>
        <translation>In einem Jahr</translation>
    </message>
    <message>
        <source>Name and logo…</source>
        <translation>Name und Logo…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <translation>S/N %1</translation>
    </message>
    <message>
        <source>End the test mode first.</source>
        <translation>Beenden Sie zuerst den Testmodus.</translation>
    </message>
    <message>
        <source>The meter does not take this code.</source>
        <translation>Das Gerät nimmt diesen Code nicht an.</translation>
    </message>
    <message>
        <source>%1 stands twice in the file.</source>
        <translation>%1 steht zweimal in der Datei.</translation>
    </message>
    <message>
        <source>The meter did not use it before the job.</source>
        <translation>Das Gerät hat ihn vor dem Auftrag nicht verwendet.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and some of its replies may have been taken for ours. Try again, or pause its polling.</source>
        <translation>Auf dieser Leitung ist ein anderer Master aktiv, und einige seiner Antworten wurden vielleicht für unsere gehalten. Versuchen Sie es erneut, oder halten Sie seine Abfragen an.</translation>
    </message>
    <message>
        <source>Another master is active on this line. Flowsmith sends in its pauses and takes no reply that could be meant for it, so jobs take longer.</source>
        <translation>Auf dieser Leitung ist ein anderer Master aktiv. Flowsmith sendet in seinen Pausen und nimmt keine Antwort an, die ihm gelten könnte; Aufträge dauern daher länger.</translation>
    </message>
    <message>
        <source>Replies take %1 ms longer than the wire needs. A USB adapter can hold each one for 16 ms.</source>
        <translation>Antworten brauchen %1 ms länger, als die Leitung erfordert. Ein USB-Adapter kann jede bis zu 16 ms zurückhalten.</translation>
    </message>
    <message>
        <source>Another master is active on the line to %1, and leaves no room for a reply that is surely ours. Pause its polling, or slow it down.</source>
        <translation>Auf der Leitung zu %1 ist ein anderer Master aktiv und lässt keinen Raum für eine Antwort, die sicher unsere ist. Halten Sie seine Abfragen an, oder verlangsamen Sie sie.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and may be in the way.</source>
        <translation>Auf dieser Leitung ist ein anderer Master aktiv, der stören kann.</translation>
    </message>
    <message>
        <source>It came from meter %1, and not from %2.</source>
        <translation>Sie kam von Gerät %1, nicht von %2.</translation>
    </message>
    <message>
        <source>It kept changing between the reads of its two parts.</source>
        <translation>Er änderte sich ständig zwischen dem Lesen seiner beiden Teile.</translation>
    </message>
    <message>
        <source>The meter file has no rule to recognise its meter by.</source>
        <translation>Die Gerätedatei hat keine Regel, an der ihr Gerät zu erkennen wäre.</translation>
    </message>
    <message>
        <source>%1 holds %2, not %3.</source>
        <translation>%1 enthält %2, nicht %3.</translation>
    </message>
    <message>
        <source>The device that answers is not a %1: %2</source>
        <translation>Das antwortende Gerät ist kein %1: %2</translation>
    </message>
    <message>
        <source>A device answers, but refuses every row of %1. Check the table (holding or input), and that addresses count from 0: a vendor&apos;s 40001 is holding register 0. The first refusal: %2</source>
        <translation>Ein Gerät antwortet, lehnt aber jede Zeile von %1 ab. Prüfen Sie die Tabelle (holding oder input), und dass Adressen ab 0 zählen: 40001 beim Hersteller ist Holding-Register 0. Die erste Ablehnung: %2</translation>
    </message>
    <message>
        <source>The meter file does not list code %1.</source>
        <translation>Die Gerätedatei führt Code %1 nicht auf.</translation>
    </message>
    <message>
        <source>Unit unknown</source>
        <translation>Einheit unbekannt</translation>
    </message>
    <message>
        <source>The meter holds no valid number here.</source>
        <translation>Das Gerät enthält hier keine gültige Zahl.</translation>
    </message>
    <message>
        <source>The meter holds no valid date here.</source>
        <translation>Das Gerät enthält hier kein gültiges Datum.</translation>
    </message>
    <message>
        <source>RS-485: A to A, B to B, and the common wire. Makers disagree on which is A, so swap the two if nothing answers.</source>
        <translation>RS-485: A an A, B an B, dazu der Bezugsleiter. Die Hersteller sind uneins, welche Ader A ist; tauschen Sie beide, wenn nichts antwortet.</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s register (%2).</source>
        <translation>%1 passt nicht in das Register des Geräts (%2).</translation>
    </message>
    <message>
        <source>The meter&apos;s texts can hold only Western European letters.</source>
        <translation>Die Texte des Geräts können nur westeuropäische Buchstaben enthalten.</translation>
    </message>
    <message>
        <source>The meter holds it in steps of %1, so %2 is not possible. The nearest is %3.</source>
        <translation>Das Gerät hält ihn in Schritten von %1; %2 ist daher nicht möglich. Am nächsten liegt %3.</translation>
    </message>
    <message>
        <source>It has no address.</source>
        <translation>Die Adresse fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 4112 or 0x1010.</source>
        <translation>„%1“ ist keine Adresse. Schreiben Sie sie als 4112 oder 0x1010.</translation>
    </message>
    <message>
        <source>The address %1 is out of range: 0 to 65535. It is the one on the wire, so a vendor&apos;s 400101 is holding register 100.</source>
        <translation>Die Adresse %1 liegt außerhalb von 0 bis 65535. Gemeint ist die auf der Leitung: 400101 beim Hersteller ist Holding-Register 100.</translation>
    </message>
    <message>
        <source>A text has from 1 to %1 characters.</source>
        <translation>Ein Text hat 1 bis %1 Zeichen.</translation>
    </message>
    <message>
        <source>It has no type. Known: %1.</source>
        <translation>Der Typ fehlt. Bekannt: %1.</translation>
    </message>
    <message>
        <source>Unknown type &quot;%1&quot;. Known: %2.</source>
        <translation>Unbekannter Typ „%1“. Bekannt: %2.</translation>
    </message>
    <message>
        <source>A coil or discrete input has the type bit, and no bit number.</source>
        <translation>Ein Coil oder diskreter Eingang hat den Typ bit und keine Bitnummer.</translation>
    </message>
    <message>
        <source>The type bit needs the table coil or discrete, or the number of a register&apos;s &quot;bit&quot;.</source>
        <translation>Der Typ bit braucht die Tabelle coil oder discrete, oder unter &quot;bit&quot; die Nummer eines Registerbits.</translation>
    </message>
    <message>
        <source>This type has no bit %1. Bits count from 0.</source>
        <translation>Dieser Typ hat kein Bit %1. Bits zählen ab 0.</translation>
    </message>
    <message>
        <source>The address is out of range: the value would end beyond 65535.</source>
        <translation>Die Adresse liegt außerhalb des Bereichs: Der Wert würde hinter 65535 enden.</translation>
    </message>
    <message>
        <source>It takes more registers than one request may ask for.</source>
        <translation>Er belegt mehr Register, als eine Anfrage lesen darf.</translation>
    </message>
    <message>
        <source>The scale must lie between 1e-18 and 1e18, and cannot be 0.</source>
        <translation>Der Faktor muss zwischen 1e-18 und 1e18 liegen und darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>Only a number can have a scale.</source>
        <translation>Nur eine Zahl kann einen Faktor haben.</translation>
    </message>
    <message>
        <source>This is not sound JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>This JSON file is not a meter file: it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Diese JSON-Datei ist keine Gerätedatei: Es fehlt &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The meter file needs a newer Flowsmith.</source>
        <translation>Die Gerätedatei erfordert ein neueres Flowsmith.</translation>
    </message>
    <message>
        <source>Options need an integer without a scale.</source>
        <translation>Optionen brauchen eine ganze Zahl ohne Faktor.</translation>
    </message>
    <message>
        <source>Option %1 does not fit the type, or has the name of another.</source>
        <translation>Option %1 passt nicht zum Typ oder heißt wie eine andere.</translation>
    </message>
    <message>
        <source>No value of this type lies between min and max.</source>
        <translation>Kein Wert dieses Typs liegt zwischen min und max.</translation>
    </message>
    <message>
        <source>&quot;unitFrom&quot; stands in place of &quot;unit&quot;, and must name a choice or a text that depends on nothing.</source>
        <translation>&quot;unitFrom&quot; steht anstelle von &quot;unit&quot; und muss eine Auswahl oder einen Text nennen, der von nichts abhängt.</translation>
    </message>
    <message>
        <source>The rule needs an &quot;equals&quot; other than 0, or it would claim devices of any kind.</source>
        <translation>Die Regel braucht ein &quot;equals&quot; ungleich 0, sonst träfe sie auf Geräte jeder Art zu.</translation>
    </message>
    <message>
        <source>The unlock step needs a holding register or a coil of its own.</source>
        <translation>Der Entsperrschritt braucht ein eigenes Holding-Register oder Coil.</translation>
    </message>
    <message>
        <source>The meter file has no rows.</source>
        <translation>Die Gerätedatei hat keine Zeilen.</translation>
    </message>
    <message>
        <source>A recording has a column &quot;%1&quot; of its own. Choose another key.</source>
        <translation>Eine Aufzeichnung hat selbst eine Spalte „%1“. Wählen Sie einen anderen Schlüssel.</translation>
    </message>
    <message>
        <source>It has no key.</source>
        <translation>Der Schlüssel fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a key. Use up to 64 small letters, digits and _, as in total_1.</source>
        <translation>„%1“ kann kein Schlüssel sein. Verwenden Sie bis zu 64 Kleinbuchstaben, Ziffern und _, wie in total_1.</translation>
    </message>
    <message>
        <source>Duplicate key &quot;%1&quot;: line %2 has it too.</source>
        <translation>Doppelter Schlüssel „%1“: Zeile %2 hat ihn auch.</translation>
    </message>
    <message>
        <source>Only numbers can be added.</source>
        <translation>Nur Zahlen lassen sich addieren.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be written. Make the row r, or its table holding or coil.</source>
        <translation>Die Tabelle „%1“ ist nicht beschreibbar. Setzen Sie die Zeile auf r, oder ihre Tabelle auf holding oder coil.</translation>
    </message>
    <message>
        <source>A value of two parts cannot be written.</source>
        <translation>Ein Wert aus zwei Teilen ist nicht beschreibbar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; of line %3 at address %4, and both are writable.</source>
        <translation>„%1“ überlappt „%2“ aus Zeile %3 an Adresse %4, und beide sind beschreibbar.</translation>
    </message>
    <message>
        <source>No parameter above this one has the key &quot;%1&quot;.</source>
        <translation>Kein Parameter oberhalb hat den Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>Dependencies may be %1 rows deep at most.</source>
        <translation>Abhängigkeiten dürfen höchstens %1 Zeilen tief sein.</translation>
    </message>
    <message>
        <source>A status flag needs a bit or an integer.</source>
        <translation>Eine Statusmeldung braucht ein Bit oder eine ganze Zahl.</translation>
    </message>
    <message>
        <source>&quot;lists&quot; has no list &quot;%1&quot;.</source>
        <translation>&quot;lists&quot; hat keine Liste „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of an option.</source>
        <translation>„%1“ ist nicht die Nummer einer Option.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>ein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a number without quotes</source>
        <translation>eine Zahl ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number without quotes</source>
        <translation>eine ganze Zahl ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>fields in { }</source>
        <translation>Felder in { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>Für „%1“ wird erwartet: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range: it must be from %2 to %3, not %4.</source>
        <translation>„%1“ liegt außerhalb des Bereichs: erlaubt ist %2 bis %3, nicht %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>„%1“ ist leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more entries than the limit of %2.</source>
        <translation>„%1“ hat mehr Einträge als die erlaubten %2.</translation>
    </message>
    <message>
        <source>Unknown field &quot;%1&quot;. Known here: %2.</source>
        <translation>Unbekanntes Feld „%1“. Hier bekannt: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; would be ignored. A value is its register times &quot;scale&quot;.</source>
        <translation>Die Spalte „%1“ bliebe unbeachtet. Ein Wert ist sein Register mal &quot;scale&quot;.</translation>
    </message>
    <message>
        <source>Unknown column &quot;%1&quot;. Is it &quot;%2&quot;?</source>
        <translation>Unbekannte Spalte „%1“. Ist „%2“ gemeint?</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is ambiguous: the point may mark decimals or thousands. Write %3 or %4.</source>
        <translation>%1 „%2“ ist mehrdeutig: Der Punkt kann Dezimalstellen oder Tausender trennen. Schreiben Sie %3 oder %4.</translation>
    </message>
    <message>
        <source>The meter holds the new setting, but answers as before. It may change at its next start.</source>
        <translation>Das Gerät enthält die neue Einstellung, antwortet aber wie zuvor. Das kann sich beim nächsten Start ändern.</translation>
    </message>
    <message>
        <source>The access code does not fit the meter&apos;s register (%1).</source>
        <translation>Der Zugangscode passt nicht in das Register des Geräts (%1).</translation>
    </message>
    <message>
        <source>The meter file gives no way to lock the meter again, so it may stay unlocked.</source>
        <translation>Die Gerätedatei nennt keinen Weg, das Gerät wieder zu sperren; es kann entsperrt bleiben.</translation>
    </message>
    <message>
        <source>The meter may still be unlocked</source>
        <translation>Das Gerät ist vielleicht noch entsperrt</translation>
    </message>
    <message>
        <source>The meter may need its access code.</source>
        <translation>Das Gerät braucht vielleicht seinen Zugangscode.</translation>
    </message>
    <message>
        <source>The meter did not take the access code</source>
        <translation>Das Gerät hat den Zugangscode nicht angenommen</translation>
    </message>
    <message>
        <source>Celsius or Fahrenheit is uncertain: the converter gives only the code %1.</source>
        <translation>Celsius oder Fahrenheit ist unsicher: Der Messumformer nennt nur den Code %1.</translation>
    </message>
    <message>
        <source>The converter shows &quot;%1&quot;, and does not tell the order of day, month and year.</source>
        <translation>Der Messumformer zeigt „%1“ und nennt die Reihenfolge von Tag, Monat und Jahr nicht.</translation>
    </message>
    <message>
        <source>Not written: %1 is in another unit than the meter&apos;s %2.</source>
        <translation>Nicht geschrieben: %1 hat eine andere Einheit als %2 im Gerät.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock shows %1, and the records take their years from it. Check them.</source>
        <translation>Die Uhr des Geräts zeigt %1, und die Sätze erhalten ihre Jahre von ihr. Prüfen Sie diese.</translation>
    </message>
    <message>
        <source>The meter&apos;s display did not give these menus, so note them down at the meter: %1.</source>
        <translation>Die Anzeige des Geräts hat diese Menüs nicht geliefert; notieren Sie sie am Gerät: %1.</translation>
    </message>
    <message>
        <source>The meter does not show it with this set-up.</source>
        <translation>Mit dieser Einrichtung zeigt das Gerät ihn nicht.</translation>
    </message>
    <message>
        <source>The keypad may be locked: see menu M47.</source>
        <translation>Die Tastatur ist vielleicht gesperrt: siehe Menü M47.</translation>
    </message>
    <message>
        <source>It offers: %1.</source>
        <translation>Es bietet: %1.</translation>
    </message>
    <message>
        <source>The display is too slow to search menu %1 for &quot;%2&quot;. Give the option&apos;s number.</source>
        <translation>Die Anzeige ist zu langsam, um Menü %1 nach „%2“ zu durchsuchen. Geben Sie die Nummer der Option an.</translation>
    </message>
    <message>
        <source>Check that the gateway is set to Modbus TCP, that it passes this address on, and that its serial side has the meter&apos;s speed and parity.</source>
        <translation>Prüfen Sie, ob das Gateway auf Modbus TCP steht, diese Adresse weiterleitet und auf der seriellen Seite Baudrate und Parität des Geräts hat.</translation>
    </message>
    <message>
        <source>The gateway at %1 does not hand Modbus transaction ids back. Flowsmith does without them.</source>
        <translation>Das Gateway an %1 gibt Modbus-Transaktionsnummern nicht zurück. Flowsmith kommt ohne sie aus.</translation>
    </message>
    <message>
        <source>The gateway at %1 answers with wrong transaction ids, so its replies may belong to other requests. Restart it, or use its transparent mode with tcp://.</source>
        <translation>Das Gateway an %1 antwortet mit falschen Transaktionsnummern; seine Antworten können zu anderen Anfragen gehören. Starten Sie es neu, oder nutzen Sie seinen transparenten Modus mit tcp://.</translation>
    </message>
    <message>
        <source>Its settings cannot be checked.</source>
        <translation>Seine Einstellungen lassen sich nicht prüfen.</translation>
    </message>
    <message>
        <source>Two meter files have the name &quot;%1&quot;. Remove or rename one of: %2.</source>
        <translation>Zwei Gerätedateien heißen „%1“. Entfernen Sie eine davon, oder benennen Sie sie um: %2.</translation>
    </message>
    <message>
        <source>Loop at %1 mA, falling</source>
        <translation>Schleife bei %1 mA, fallend</translation>
    </message>
    <message>
        <source>%1 mA, falling</source>
        <translation>%1 mA, fallend</translation>
    </message>
    <message>
        <source>%1 mA</source>
        <translation>%1 mA</translation>
    </message>
    <message>
        <source>%1 is far from the expected %2.</source>
        <translation>%1 liegt weit vom erwarteten Wert %2.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>Choose either a tolerance of your own or a preset, not both.</source>
        <translation>Wählen Sie entweder eine eigene Toleranz oder eine Vorgabe, nicht beides.</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or go on to finish.</source>
        <translation>Gehen Sie zurück, um eine Eingabe zu korrigieren, oder weiter zum Abschluss.</translation>
    </message>
    <message>
        <source>The reading has moved to %1 meanwhile. Check the valves.</source>
        <translation>Der Messwert ist inzwischen auf %1 gewandert. Prüfen Sie die Ventile.</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Grenzen nach ISO 4064</translation>
    </message>
    <message>
        <source>The upper zone begins at Q2. That is 1.6 times Q3 divided by the ratio R, which both stand on the meter&apos;s plate.</source>
        <translation>Der obere Bereich beginnt bei Q2. Das ist 1,6 mal Q3 geteilt durch das Verhältnis R; beide stehen auf dem Typenschild.</translation>
    </message>
    <message>
        <source>Flow rate %1 of %2</source>
        <translation>Durchfluss %1 von %2</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, bei %2</translation>
    </message>
    <message>
        <source>Set the flow for the next runs, and type it.</source>
        <translation>Stellen Sie den Durchfluss für die nächsten Läufe ein, und geben Sie ihn ein.</translation>
    </message>
    <message>
        <source>That proves nothing: it counts in steps of %1, so a run needs %2 at least.</source>
        <translation>Das beweist nichts: Es zählt in Schritten von %1; ein Lauf braucht daher mindestens %2.</translation>
    </message>
    <message>
        <source>The logbook has no instrument &quot;%1&quot;.</source>
        <translation>Das Logbuch hat kein Prüfmittel „%1“.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Vorhanden: %1.</translation>
    </message>
    <message>
        <source>New meter file</source>
        <translation>Neue Gerätedatei</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>The meter&apos;s model</source>
        <translation>Das Modell des Geräts</translation>
    </message>
    <message>
        <source>No rows yet.</source>
        <translation>Noch keine Zeilen.</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Dateiname</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>No cell is picked</source>
        <translation>Keine Zelle gewählt</translation>
    </message>
    <message>
        <source>Give the row a key, such as flow or damping.</source>
        <translation>Geben Sie der Zeile einen Schlüssel, etwa flow oder damping.</translation>
    </message>
    <message>
        <source>Give the file a name, such as the meter&apos;s model.</source>
        <translation>Geben Sie der Datei einen Namen, etwa das Modell des Geräts.</translation>
    </message>
    <message>
        <source>Replace the meter file?</source>
        <translation>Gerätedatei ersetzen?</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 gibt es schon.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Discard the meter file?</source>
        <translation>Gerätedatei verwerfen?</translation>
    </message>
    <message>
        <source>Its rows are not saved.</source>
        <translation>Ihre Zeilen sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>A setting that may be written</source>
        <translation>Eine beschreibbare Einstellung</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Zeile entfernen</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>Holding-Register (03)</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>Input-Register (04)</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>Coils (01)</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>Diskrete Eingänge (02)</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Registeradresse</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>The display shows</source>
        <translation>Die Anzeige zeigt</translation>
    </message>
    <message>
        <source>Addresses count from 0, so a vendor&apos;s 40101 is holding register 100.</source>
        <translation>Adressen zählen ab 0: 40101 beim Hersteller ist Holding-Register 100.</translation>
    </message>
    <message>
        <source>The meter refuses these addresses. Try the other table. A vendor&apos;s 40101 is holding register 100.</source>
        <translation>Das Gerät lehnt diese Adressen ab. Versuchen Sie die andere Tabelle. 40101 beim Hersteller ist Holding-Register 100.</translation>
    </message>
    <message>
        <source>Pick the cell that matches the meter&apos;s display, or type what the display shows.</source>
        <translation>Wählen Sie die Zelle, die zur Anzeige des Geräts passt, oder geben Sie ein, was die Anzeige zeigt.</translation>
    </message>
    <message>
        <source>Nothing matches. The register may hold it in another unit than the display.</source>
        <translation>Nichts passt. Das Register kann den Wert in einer anderen Einheit halten als die Anzeige.</translation>
    </message>
    <message>
        <source>One cell matches.</source>
        <translation>Eine Zelle passt.</translation>
    </message>
    <message>
        <source>Several cells match. Pick the type that the vendor&apos;s table names.</source>
        <translation>Mehrere Zellen passen. Wählen Sie den Typ, den die Herstellertabelle nennt.</translation>
    </message>
    <message>
        <source>Ways to read the address</source>
        <translation>Lesarten der Adresse</translation>
    </message>
    <message>
        <source>Type an address from the vendor&apos;s register table.</source>
        <translation>Geben Sie eine Adresse aus der Registertabelle des Herstellers ein.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>%1 (one down)</source>
        <translation>%1 (eins tiefer)</translation>
    </message>
    <message>
        <source>%1 (one up)</source>
        <translation>%1 (eins höher)</translation>
    </message>
    <message>
        <source>Matches the display</source>
        <translation>Passt zur Anzeige</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Referenzgerät</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Give the expanded uncertainty, in the unit of the procedure&apos;s tolerance: for a loop test, in percent of 16 mA.</source>
        <translation>Geben Sie die erweiterte Messunsicherheit in der Einheit der Toleranz des Ablaufs an: beim Schleifentest in Prozent von 16 mA.</translation>
    </message>
    <message>
        <source>There is an instrument %1 already.</source>
        <translation>Ein Prüfmittel %1 gibt es schon.</translation>
    </message>
    <message>
        <source>Reference instruments</source>
        <translation>Referenzgeräte</translation>
    </message>
    <message>
        <source>Enter your ammeter, prover or master meter, and each result will name it.</source>
        <translation>Tragen Sie Ihr Amperemeter, Prüfgefäß oder Referenzzähler ein, und jedes Ergebnis nennt es.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Earlier results keep its data.</source>
        <translation>Frühere Ergebnisse behalten seine Daten.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Entscheidungsregel</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Guarded by the uncertainty (ILAC-G8)</source>
        <translation>Mit Sicherheitsband (ILAC-G8)</translation>
    </message>
    <message>
        <source>Instruments…</source>
        <translation>Prüfmittel…</translation>
    </message>
    <message>
        <source>The calibration of %1 expired on %2, so the result will be inconclusive.</source>
        <translation>Die Kalibrierung von %1 ist am %2 abgelaufen; das Ergebnis wird nicht eindeutig sein.</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Vorbereitung</translation>
    </message>
    <message>
        <source>Abort the procedure?</source>
        <translation>Ablauf abbrechen?</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Ablauf abbrechen</translation>
    </message>
    <message>
        <source>What was measured so far gives no verdict. Test modes are ended, and changes on trial are put back.</source>
        <translation>Das bisher Gemessene ergibt kein Urteil. Testmodi werden beendet und probeweise Änderungen zurückgenommen.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>Every result goes into the logbook, and from there into the certificate.</source>
        <translation>Jedes Ergebnis kommt ins Logbuch und von dort ins Zertifikat.</translation>
    </message>
    <message>
        <source>It changes the meter, which read-only mode forbids.</source>
        <translation>Er verändert das Gerät, was der Nur-Lese-Modus verbietet.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>%1 behalten</translation>
    </message>
    <message>
        <source>Find its values…</source>
        <translation>Werte finden…</translation>
    </message>
    <message>
        <source>Open a meter file…</source>
        <translation>Gerätedatei öffnen…</translation>
    </message>
    <message>
        <source>Open a meter file</source>
        <translation>Gerätedatei öffnen</translation>
    </message>
    <message>
        <source>Meter files</source>
        <translation>Gerätedateien</translation>
    </message>
    <message>
        <source>This meter is connected already. Disconnect it to use a changed meter file, or other options.</source>
        <translation>Dieses Gerät ist schon verbunden. Trennen Sie es, um eine geänderte Gerätedatei oder andere Optionen zu verwenden.</translation>
    </message>
    <message>
        <source>Another Modbus meter</source>
        <translation>Anderes Modbus-Gerät</translation>
    </message>
    <message>
        <source>Enter the meter&apos;s address and line settings. Next you look for its values, with the vendor&apos;s register table at hand.</source>
        <translation>Geben Sie Adresse und Leitungseinstellungen des Geräts ein. Danach suchen Sie seine Werte, mit der Registertabelle des Herstellers zur Hand.</translation>
    </message>
    <message>
        <source>Only if the meter does not tell</source>
        <translation>Nur wenn das Gerät sie nicht nennt</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as Excel. Close it there, or choose another name.</source>
        <translation>%1 ist in einem anderen Programm geöffnet, etwa Excel. Schließen Sie die Datei dort, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The settings were found as they were on %1.</source>
        <translation>Die Einstellungen wurden so vorgefunden wie am %1.</translation>
    </message>
    <message>
        <source>The display shows no unit of length. Set the meter to metric units in menu M30.</source>
        <translation>Die Anzeige zeigt keine Längeneinheit. Stellen Sie das Gerät im Menü M30 auf metrische Einheiten.</translation>
    </message>
    <message>
        <source>Give the option&apos;s name or number.</source>
        <translation>Geben Sie Name oder Nummer der Option an.</translation>
    </message>
    <message>
        <source>A schedule or SDR needs the pipe&apos;s nominal size.</source>
        <translation>Schedule oder SDR brauchen die Nennweite des Rohrs.</translation>
    </message>
    <message>
        <source>The circumference gives a diameter of %1, but %2 has %3.</source>
        <translation>Der Umfang ergibt einen Durchmesser von %1, aber %2 hat %3.</translation>
    </message>
    <message>
        <source>Pipe size</source>
        <translation>Rohrgröße</translation>
    </message>
    <message>
        <source>Name a standard pipe, or give the circumference. Leave these as they are to type the diameter and the wall yourself.</source>
        <translation>Nennen Sie ein Normrohr, oder geben Sie den Umfang an. Lassen Sie diese Felder unverändert, um Durchmesser und Wand selbst einzugeben.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Schallgeschwindigkeit</translation>
    </message>
    <message>
        <source>The meter needs these for a material or fluid that it does not list.</source>
        <translation>Das Gerät braucht diese Werte für ein Material oder Medium, das es nicht aufführt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pipe size like DN100, NPS 4 or OD 110.</source>
        <translation>„%1“ ist keine Rohrgröße wie DN100, NPS 4 oder OD 110.</translation>
    </message>
    <message>
        <source>%1 is not among the standard steel pipes. Give its outer diameter and wall.</source>
        <translation>%1 gehört nicht zu den genormten Stahlrohren. Geben Sie Außendurchmesser und Wand an.</translation>
    </message>
    <message>
        <source>Plastic pipes called %1 differ in size. Give the outer diameter that is printed on the pipe, as in OD 225.</source>
        <translation>Kunststoffrohre namens %1 sind verschieden groß. Geben Sie den aufgedruckten Außendurchmesser an, etwa OD 225.</translation>
    </message>
    <message>
        <source>%1 has no schedule &quot;%2&quot; here. Give one of %3, an SDR, or the wall itself.</source>
        <translation>Für %1 gibt es hier kein Schedule „%2“. Geben Sie eines von %3, ein SDR oder die Wand selbst an.</translation>
    </message>
    <message>
        <source>A schedule needs the pipe&apos;s nominal size.</source>
        <translation>Ein Schedule braucht die Nennweite des Rohrs.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter, so the configuration is missing.</source>
        <translation>Das Logbuch hat keine Sicherung dieses Geräts; die Konfiguration fehlt daher.</translation>
    </message>
    <message>
        <source>Runs without a result: %1</source>
        <translation>Durchläufe ohne Ergebnis: %1</translation>
    </message>
    <message>
        <source>With an unknown status: %1.</source>
        <translation>Mit unbekanntem Status: %1.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Site list</source>
        <translation>Anlagenliste</translation>
    </message>
    <message>
        <source>Add a meter</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Add the connected meters</source>
        <translation>Verbundene Geräte hinzufügen</translation>
    </message>
    <message>
        <source>Tag, port and meter are required. An empty cell takes the factory setting.</source>
        <translation>Kennzeichen, Anschluss und Gerät sind Pflicht. Eine leere Zelle nimmt die Werkseinstellung.</translation>
    </message>
    <message>
        <source>Your changes to the list are not saved.</source>
        <translation>Ihre Änderungen an der Liste sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>A site list is a CSV file with the columns tag, port, meter and address. Begin a new list here, make one in a spreadsheet, or save one from Find meters.</source>
        <translation>Eine Anlagenliste ist eine CSV-Datei mit den Spalten tag, port, meter und address. Beginnen Sie hier eine neue, erstellen Sie eine in einer Tabellenkalkulation, oder speichern Sie eine aus „Geräte suchen“.</translation>
    </message>
    <message>
        <source>New list…</source>
        <translation>Neue Liste…</translation>
    </message>
    <message>
        <source>Edit the list…</source>
        <translation>Liste bearbeiten…</translation>
    </message>
    <message>
        <source>Site report…</source>
        <translation>Anlagenbericht…</translation>
    </message>
    <message>
        <source>Read the status of each meter now</source>
        <translation>Status jedes Geräts jetzt lesen</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Add a photo…</source>
        <translation>Foto hinzufügen…</translation>
    </message>
    <message>
        <source>What the photo shows</source>
        <translation>Was das Foto zeigt</translation>
    </message>
    <message>
        <source>Apply &quot;%1&quot; first.</source>
        <translation>Übernehmen Sie zuerst „%1“.</translation>
    </message>
    <message>
        <source>This visit then gets no certificate. Its files stay.</source>
        <translation>Dieser Einsatz erhält dann kein Zertifikat. Seine Dateien bleiben.</translation>
    </message>
    <message>
        <source>A step of the visit to %1 is running.</source>
        <translation>Ein Schritt des Einsatzes an %1 läuft.</translation>
    </message>
    <message>
        <source>Keep the files under</source>
        <translation>Dateien ablegen unter</translation>
    </message>
    <message>
        <source>This meter has none but the health check.</source>
        <translation>Dieses Gerät hat nur die Zustandsprüfung.</translation>
    </message>
    <message>
        <source>The visit of %1 was not finished. It goes on from here.</source>
        <translation>Der Einsatz vom %1 wurde nicht abgeschlossen. Er geht hier weiter.</translation>
    </message>
    <message>
        <source>Start the visit</source>
        <translation>Einsatz beginnen</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Begin a new visit</source>
        <translation>Neuen Einsatz beginnen</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Read the meter</source>
        <translation>Gerät lesen</translation>
    </message>
    <message>
        <source>Show the settings</source>
        <translation>Einstellungen zeigen</translation>
    </message>
    <message>
        <source>Write the certificate</source>
        <translation>Zertifikat erstellen</translation>
    </message>
    <message>
        <source>This heads the certificate, and is remembered for the next visit.</source>
        <translation>Dies steht oben im Zertifikat und wird für den nächsten Einsatz gemerkt.</translation>
    </message>
    <message>
        <source>Saves a backup, notes the totals and the clock, checks the health, and shows what has changed since the last visit. Only reads.</source>
        <translation>Speichert eine Sicherung, notiert Summen und Uhr, prüft den Zustand und zeigt, was sich seit dem letzten Einsatz geändert hat. Liest nur.</translation>
    </message>
    <message>
        <source>Saves each archive as CSV. Only what the logbook lacks is fetched.</source>
        <translation>Speichert jedes Archiv als CSV. Geladen wird nur, was dem Logbuch fehlt.</translation>
    </message>
    <message>
        <source>What only you can see. A point that is not in order fails the certificate.</source>
        <translation>Was nur Sie sehen können. Ist ein Punkt nicht in Ordnung, ist das Zertifikat nicht bestanden.</translation>
    </message>
    <message>
        <source>The settings that matter on a new meter. All others are on the Parameters page.</source>
        <translation>Die Einstellungen, auf die es bei einem neuen Gerät ankommt. Alle anderen stehen auf der Seite Parameter.</translation>
    </message>
    <message>
        <source>Run those that this visit calls for.</source>
        <translation>Führen Sie die aus, die dieser Einsatz erfordert.</translation>
    </message>
    <message>
        <source>Saves a second backup, notes the totals, and proves that no test mode is on. Without this step the certificate cannot say that the meter has passed.</source>
        <translation>Speichert eine zweite Sicherung, notiert die Summen und weist nach, dass kein Testmodus aktiv ist. Ohne diesen Schritt kann das Zertifikat kein Bestehen ausweisen.</translation>
    </message>
    <message>
        <source>Ends the visit. The certificate names the steps that were skipped.</source>
        <translation>Beendet den Einsatz. Das Zertifikat nennt die übersprungenen Schritte.</translation>
    </message>
    <message>
        <source>A gateway gives each client only its own replies, so there is nothing to hear on %1. Listen on the serial line behind it.</source>
        <translation>Ein Gateway gibt jedem Client nur seine eigenen Antworten; an %1 ist daher nichts zu hören. Hören Sie auf der seriellen Leitung dahinter mit.</translation>
    </message>
    <message>
        <source>This port cannot be listened to.</source>
        <translation>An diesem Anschluss lässt sich nicht mithören.</translation>
    </message>
    <message>
        <source>It never answers. Check its power, its address, and its speed and parity.</source>
        <translation>Es antwortet nie. Prüfen Sie Versorgung, Adresse, Baudrate und Parität.</translation>
    </message>
    <message>
        <source>Requests without a reply: %1. The master may be showing an old value.</source>
        <translation>Anfragen ohne Antwort: %1. Der Master zeigt vielleicht einen alten Wert.</translation>
    </message>
    <message>
        <source>Only its replies are heard, as on a serial server, so nothing tells what was asked.</source>
        <translation>Nur seine Antworten sind zu hören, wie an einem Geräteserver; nichts verrät, was gefragt wurde.</translation>
    </message>
    <message>
        <source>Refused requests: %1. The last: %2</source>
        <translation>Abgelehnte Anfragen: %1. Die letzte: %2</translation>
    </message>
    <message>
        <source>Nothing was heard. Is a master polling? Check the wiring, and listen for longer.</source>
        <translation>Nichts war zu hören. Fragt ein Master ab? Prüfen Sie die Verdrahtung, und hören Sie länger mit.</translation>
    </message>
    <message>
        <source>Most of what was heard is no sound frame. Check speed, parity and protocol, and whether A and B are swapped.</source>
        <translation>Das meiste Gehörte ist kein gültiger Rahmen. Prüfen Sie Baudrate, Parität und Protokoll, und ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Give a serial device, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER or replay:FILE.</source>
        <translation>„%1“ ist kein Anschluss. Geben Sie ein serielles Gerät, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER oder replay:FILE an.</translation>
    </message>
    <message>
        <source>The master reads only a part of &quot;%1&quot;, which is registers %2 to %3. Is its address off by one?</source>
        <translation>Der Master liest nur einen Teil von „%1“, das in den Registern %2 bis %3 steht. Liegt seine Adresse um eins daneben?</translation>
    </message>
    <message>
        <source>The server at %1 does not speak RFC 2217, or another program holds its port. If it is a raw serial server, use tcp://%1.</source>
        <translation>Der Server an %1 spricht kein RFC 2217, oder ein anderes Programm belegt seinen Anschluss. Ist es ein transparenter Geräteserver, verwenden Sie tcp://%1.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet without RFC 2217, so speed and parity stay as they are set in the server.</source>
        <translation>Der Server an %1 spricht Telnet ohne RFC 2217; Baudrate und Parität bleiben daher wie im Server eingestellt.</translation>
    </message>
    <message>
        <source>The server at %1 did not confirm %2. If no reply comes, set the line in the server.</source>
        <translation>Der Server an %1 hat %2 nicht bestätigt. Kommt keine Antwort, stellen Sie die Leitung im Server ein.</translation>
    </message>
    <message>
        <source>To lower that latency, open %1 in the Device Manager, and under Port Settings &gt; Advanced set the Latency Timer to 1 ms.</source>
        <translation>Um diese Latenz zu senken, öffnen Sie %1 im Geräte-Manager, und setzen Sie unter Anschlusseinstellungen &gt; Erweitert die Wartezeit auf 1 ms.</translation>
    </message>
    <message>
        <source>Flowsmith could not lower that latency. For an FTDI adapter, write 1 to %1 as root.</source>
        <translation>Flowsmith konnte diese Latenz nicht senken. Schreiben Sie bei einem FTDI-Adapter als root 1 in %1.</translation>
    </message>
    <message>
        <source>%1 is busy: it is in use by another program. Close the terminal or vendor program that holds it.</source>
        <translation>%1 ist belegt: Ein anderes Programm verwendet ihn. Schließen Sie das Terminal- oder Herstellerprogramm, das ihn hält.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet, which would garble every frame. Use rfc2217://%1, or set the server to raw TCP.</source>
        <translation>Der Server an %1 spricht Telnet, was jeden Rahmen verstümmeln würde. Verwenden Sie rfc2217://%1, oder stellen Sie den Server auf transparentes TCP.</translation>
    </message>
    <message>
        <source>Another master spoke in every try to read all telegrams. Pause its polling, or slow it down.</source>
        <translation>Bei jedem Versuch, alle Telegramme zu lesen, sprach ein anderer Master dazwischen. Halten Sie seine Abfragen an, oder verlangsamen Sie sie.</translation>
    </message>
    <message>
        <source>Without its second part, which this request does not read.</source>
        <translation>Ohne seinen zweiten Teil, den diese Anfrage nicht liest.</translation>
    </message>
    <message>
        <source>As an ML210 has it. An ML211 or ML3F1 holds another counter here.</source>
        <translation>Wie bei einem ML210. Ein ML211 oder ML3F1 hat hier einen anderen Zähler.</translation>
    </message>
    <message>
        <source>These registers hold bare numbers. The master must apply the unit and the decimals that are set in the converter.</source>
        <translation>Diese Register enthalten bloße Zahlen. Der Master muss Einheit und Nachkommastellen anwenden, die im Messumformer eingestellt sind.</translation>
    </message>
    <message>
        <source>The traffic has not proved the meter&apos;s byte order.</source>
        <translation>Der Verkehr hat die Bytereihenfolge des Geräts nicht belegt.</translation>
    </message>
    <message>
        <source>The meter sends its bytes in the order %1, and not in the factory&apos;s ABCD. The master must be set alike.</source>
        <translation>Das Gerät sendet seine Bytes in der Reihenfolge %1, nicht im werkseitigen ABCD. Der Master muss gleich eingestellt sein.</translation>
    </message>
    <message>
        <source>The master does not read unit and multiplier (registers 1438 to 1441), so they must be set in it as in the meter.</source>
        <translation>Der Master liest Einheit und Multiplikator (Register 1438 bis 1441) nicht; sie müssen in ihm wie im Gerät eingestellt sein.</translation>
    </message>
    <message>
        <source>Line %1 is not a line of a trace, which has a time, a word such as tx or rx, and bytes in hex.</source>
        <translation>Zeile %1 ist keine Zeile eines Mitschnitts; eine solche hat eine Zeit, ein Wort wie tx oder rx und Bytes in Hex.</translation>
    </message>
    <message>
        <source>The trace holds no frames.</source>
        <translation>Der Mitschnitt enthält keine Rahmen.</translation>
    </message>
    <message>
        <source>This is a replayed trace, not a meter.</source>
        <translation>Dies ist ein abgespielter Mitschnitt, kein Gerät.</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>Leitung mithören</translation>
    </message>
    <message>
        <source>See what a control system asks and gets. Not one byte is sent.</source>
        <translation>Sehen Sie, was ein Leitsystem fragt und erhält. Kein einziges Byte wird gesendet.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Choose the port and its speed, and listen.</source>
        <translation>Wählen Sie Anschluss und Baudrate, und hören Sie mit.</translation>
    </message>
    <message>
        <source>Choose the meter to see the values that its master gets.</source>
        <translation>Wählen Sie das Gerät, um die Werte zu sehen, die sein Master erhält.</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>Protokoll erkennen</translation>
    </message>
    <message>
        <source>Listening. Meters that are connected on this port are not polled meanwhile.</source>
        <translation>Mithören läuft. An diesem Anschluss verbundene Geräte werden solange nicht abgefragt.</translation>
    </message>
    <message>
        <source>No station has been heard.</source>
        <translation>Kein Teilnehmer war zu hören.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Mithören</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Access denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>See what the control system gets, without sending.</source>
        <translation>Sehen, was das Leitsystem erhält, ohne zu senden.</translation>
    </message>
    <message>
        <source>The trace withholds secrets, so a request for one gets no reply. If it was made with an access code, give any code.</source>
        <translation>Der Mitschnitt enthält keine Geheimnisse, daher bleibt eine Anfrage danach ohne Antwort. Wurde er mit einem Zugangscode erstellt, geben Sie einen beliebigen Code an.</translation>
    </message>
    <message>
        <source>Four simulated meters. No hardware needed.</source>
        <translation>Vier simulierte Geräte. Keine Hardware nötig.</translation>
    </message>
    <message>
        <source>Bytes come in even while Flowsmith is silent. Is another master polling?</source>
        <translation>Es kommen Bytes an, auch während Flowsmith schweigt. Fragt ein anderer Master ab?</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>It holds HART&apos;s common settings only, not the maker&apos;s own.</source>
        <translation>Sie enthält nur die allgemeinen HART-Einstellungen, nicht die herstellerspezifischen.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Not classified</source>
        <translation>Nicht klassifiziert</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Volumetric flow</source>
        <translation>Volumendurchfluss</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Massedurchfluss</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Analytical</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Up to 8 capitals, digits and punctuation marks; the meter can be found by it.</source>
        <translation>Bis zu 8 Großbuchstaben, Ziffern und Satzzeichen; das Gerät ist darüber auffindbar.</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Up to 16 capitals, digits and punctuation marks.</source>
        <translation>Bis zu 16 Großbuchstaben, Ziffern und Satzzeichen.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>A date of your choice, such as the last calibration; 1900-01-01 means none.</source>
        <translation>Ein frei wählbares Datum, etwa der letzten Kalibrierung; 1900-01-01 bedeutet keines.</translation>
    </message>
    <message>
        <source>Long tag</source>
        <translation>Langes Kennzeichen</translation>
    </message>
    <message>
        <source>Up to 32 Latin-1 characters; the meter can be found by it.</source>
        <translation>Bis zu 32 Latin-1-Zeichen; das Gerät ist darüber auffindbar.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Up to 32 capitals, digits and punctuation marks.</source>
        <translation>Bis zu 32 Großbuchstaben, Ziffern und Satzzeichen.</translation>
    </message>
    <message>
        <source>Final assembly number</source>
        <translation>Endmontagenummer</translation>
    </message>
    <message>
        <source>The plant&apos;s own number for this device.</source>
        <translation>Die betriebseigene Nummer dieses Geräts.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Messbereich</translation>
    </message>
    <message>
        <source>Upper range value</source>
        <translation>Messende</translation>
    </message>
    <message>
        <source>The value at 20 mA.</source>
        <translation>Der Wert bei 20 mA.</translation>
    </message>
    <message>
        <source>The control room&apos;s scaling must match the new range.</source>
        <translation>Die Skalierung der Leitwarte muss zum neuen Messbereich passen.</translation>
    </message>
    <message>
        <source>Lower range value</source>
        <translation>Messanfang</translation>
    </message>
    <message>
        <source>The value at 4 mA.</source>
        <translation>Der Wert bei 4 mA.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>The time constant of the primary variable.</source>
        <translation>Die Zeitkonstante der Primärvariablen.</translation>
    </message>
    <message>
        <source>Alarm current</source>
        <translation>Alarmstrom</translation>
    </message>
    <message>
        <source>Where the loop current goes on a fault.</source>
        <translation>Der Schleifenstrom im Fehlerfall.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <translation>Übertragungsfunktion</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Radizierend</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Schreibschutz</translation>
    </message>
    <message>
        <source>Sensor serial number</source>
        <translation>Sensor-Seriennummer</translation>
    </message>
    <message>
        <source>Upper sensor limit</source>
        <translation>Obere Sensorgrenze</translation>
    </message>
    <message>
        <source>Lower sensor limit</source>
        <translation>Untere Sensorgrenze</translation>
    </message>
    <message>
        <source>Minimum span</source>
        <translation>Minimale Messspanne</translation>
    </message>
    <message>
        <source>Polling address</source>
        <translation>Polling-Adresse</translation>
    </message>
    <message>
        <source>0 for a single device; each device on a multidrop loop needs its own.</source>
        <translation>0 für ein Einzelgerät; im Multidrop-Betrieb braucht jedes Gerät eine eigene.</translation>
    </message>
    <message>
        <source>A control system that polls the old address will lose the meter.</source>
        <translation>Ein Leitsystem, das die alte Adresse abfragt, verliert das Gerät.</translation>
    </message>
    <message>
        <source>Loop current</source>
        <translation>Schleifenstrom</translation>
    </message>
    <message>
        <source>Off parks the current, as a multidrop loop needs.</source>
        <translation>„Aus“ hält den Strom fest, wie es der Multidrop-Betrieb erfordert.</translation>
    </message>
    <message>
        <source>With the loop current off, the control room gets no analog signal.</source>
        <translation>Ohne Schleifenstrom erhält die Leitwarte kein Analogsignal.</translation>
    </message>
    <message>
        <source>Preambles in replies</source>
        <translation>Präambeln in Antworten</translation>
    </message>
    <message>
        <source>More help a slow modem to catch the start of a reply.</source>
        <translation>Mehr helfen einem langsamen Modem, den Anfang der Antwort zu erkennen.</translation>
    </message>
    <message>
        <source>Configuration changes</source>
        <translation>Konfigurationsänderungen</translation>
    </message>
    <message>
        <source>Counts every change by any master or at the keypad.</source>
        <translation>Zählt jede Änderung durch einen Master oder an der Tastatur.</translation>
    </message>
    <message>
        <source>Reset the changed flag</source>
        <translation>Änderungsflag zurücksetzen</translation>
    </message>
    <message>
        <source>Clears the configuration-changed flag for this master.</source>
        <translation>Löscht das Flag „Konfiguration geändert“ für diesen Master.</translation>
    </message>
    <message>
        <source>Find a device by its tag</source>
        <translation>Gerät nach Kennzeichen suchen</translation>
    </message>
    <message>
        <source>Shows the identity of the device on this loop that has the tag.</source>
        <translation>Zeigt die Kennung des Geräts mit diesem Kennzeichen in dieser Stromschleife.</translation>
    </message>
    <message>
        <source>Find a device by its long tag</source>
        <translation>Gerät nach langem Kennzeichen suchen</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Primary variable</source>
        <translation>Primärvariable</translation>
    </message>
    <message>
        <source>Secondary variable</source>
        <translation>Sekundärvariable</translation>
    </message>
    <message>
        <source>Tertiary variable</source>
        <translation>Tertiärvariable</translation>
    </message>
    <message>
        <source>Quaternary variable</source>
        <translation>Quartärvariable</translation>
    </message>
    <message>
        <source>Output current</source>
        <translation>Ausgangsstrom</translation>
    </message>
    <message>
        <source>Percent of range</source>
        <translation>Prozent des Messbereichs</translation>
    </message>
    <message>
        <source>Fix the loop current</source>
        <translation>Schleifenstrom fest vorgeben</translation>
    </message>
    <message>
        <source>Drives the loop to a given current, to check it up to the control room.</source>
        <translation>Gibt einen Strom vor, um die Stromschleife bis zur Leitwarte zu prüfen.</translation>
    </message>
    <message>
        <source>The control room will see a false value.</source>
        <translation>Die Leitwarte sieht einen falschen Wert.</translation>
    </message>
    <message>
        <source>Read the additional status</source>
        <translation>Zusatzstatus lesen</translation>
    </message>
    <message>
        <source>Shows the status bytes as the meter sends them.</source>
        <translation>Zeigt die Statusbytes, wie das Gerät sie sendet.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Settings stay; a simulation or fixed current ends.</source>
        <translation>Einstellungen bleiben; Simulation oder Feststrom endet.</translation>
    </message>
    <message>
        <source>The measurement stops while the meter restarts.</source>
        <translation>Während des Neustarts setzt die Messung aus.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>Geräte-ID</translation>
    </message>
    <message>
        <source>The last three bytes of the long address.</source>
        <translation>Die letzten drei Bytes der langen Adresse.</translation>
    </message>
    <message>
        <source>HART revision</source>
        <translation>HART-Revision</translation>
    </message>
    <message>
        <source>Device revision</source>
        <translation>Geräterevision</translation>
    </message>
    <message>
        <source>Software revision</source>
        <translation>Softwarerevision</translation>
    </message>
    <message>
        <source>Kind of the primary variable</source>
        <translation>Art der Primärvariablen</translation>
    </message>
    <message>
        <source>Kind of the secondary variable</source>
        <translation>Art der Sekundärvariablen</translation>
    </message>
    <message>
        <source>Kind of the tertiary variable</source>
        <translation>Art der Tertiärvariablen</translation>
    </message>
    <message>
        <source>Kind of the quaternary variable</source>
        <translation>Art der Quartärvariablen</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Additional status</source>
        <translation>Zusatzstatus</translation>
    </message>
    <message>
        <source>Manufacturer code</source>
        <translation>Herstellercode</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Long address</source>
        <translation>Lange Adresse</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Hardwarerevision</translation>
    </message>
    <message>
        <source>Preambles in requests</source>
        <translation>Präambeln in Anfragen</translation>
    </message>
    <message>
        <source>Device malfunction</source>
        <translation>Gerätestörung</translation>
    </message>
    <message>
        <source>Look the status up in the device&apos;s manual.</source>
        <translation>Schlagen Sie den Status im Gerätehandbuch nach.</translation>
    </message>
    <message>
        <source>Configuration changed</source>
        <translation>Konfiguration geändert</translation>
    </message>
    <message>
        <source>Restarted</source>
        <translation>Neu gestartet</translation>
    </message>
    <message>
        <source>More status available</source>
        <translation>Weiterer Status verfügbar</translation>
    </message>
    <message>
        <source>Loop current does not follow the process</source>
        <translation>Schleifenstrom folgt nicht dem Prozess</translation>
    </message>
    <message>
        <source>Loop current is fixed</source>
        <translation>Schleifenstrom ist fest vorgegeben</translation>
    </message>
    <message>
        <source>End the loop test.</source>
        <translation>Beenden Sie den Schleifentest.</translation>
    </message>
    <message>
        <source>Loop current is off (multidrop)</source>
        <translation>Schleifenstrom ist aus (Multidrop)</translation>
    </message>
    <message>
        <source>Loop current is saturated</source>
        <translation>Schleifenstrom in Sättigung</translation>
    </message>
    <message>
        <source>Check the range against the process.</source>
        <translation>Prüfen Sie, ob der Messbereich zum Prozess passt.</translation>
    </message>
    <message>
        <source>Primary variable is out of limits</source>
        <translation>Primärvariable außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Another variable is out of limits</source>
        <translation>Andere Variable außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Further status bits</source>
        <translation>Weitere Statusbits</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wartungsbedarf</translation>
    </message>
    <message>
        <source>A variable has an alert</source>
        <translation>Eine Variable meldet eine Warnung</translation>
    </message>
    <message>
        <source>Power is about to fail</source>
        <translation>Versorgung fällt bald aus</translation>
    </message>
    <message>
        <source>Check the supply or the battery.</source>
        <translation>Prüfen Sie Versorgung oder Batterie.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Außerhalb der Spezifikation</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Funktionskontrolle</translation>
    </message>
    <message>
        <source>A variable is simulated</source>
        <translation>Eine Variable wird simuliert</translation>
    </message>
    <message>
        <source>End the simulation with the maker&apos;s tool.</source>
        <translation>Beenden Sie die Simulation mit dem Herstellertool.</translation>
    </message>
    <message>
        <source>Non-volatile memory defect</source>
        <translation>Nichtflüchtiger Speicher defekt</translation>
    </message>
    <message>
        <source>Memory defect</source>
        <translation>Speicher defekt</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Neustart durch Watchdog</translation>
    </message>
    <message>
        <source>Supply is out of range</source>
        <translation>Versorgung außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Environment is out of range</source>
        <translation>Umgebungsbedingungen außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Electronics defect</source>
        <translation>Elektronik defekt</translation>
    </message>
    <message>
        <source>Configuration is locked</source>
        <translation>Konfiguration ist gesperrt</translation>
    </message>
    <message>
        <source>gal</source>
        <translation>gal</translation>
    </message>
    <message>
        <source>impgal</source>
        <translation>impgal</translation>
    </message>
    <message>
        <source>bbl</source>
        <translation>bbl</translation>
    </message>
    <message>
        <source>Mgal</source>
        <translation>Mgal</translation>
    </message>
    <message>
        <source>acre-ft</source>
        <translation>acre-ft</translation>
    </message>
    <message>
        <source>Comparator</source>
        <translation>Komparator</translation>
    </message>
    <message>
        <source>Empty pipe</source>
        <translation>Leeres Rohr</translation>
    </message>
    <message>
        <source>Error alarm</source>
        <translation>Fehleralarm</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorwahl</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Loopback</translation>
    </message>
    <message>
        <source>Quadrature</source>
        <translation>Quadratur</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Flow unit</source>
        <translation>Durchflusseinheit</translation>
    </message>
    <message>
        <source>Of the flow, the full scale and the sensor limits.</source>
        <translation>Für Durchfluss, Endwert und Sensorgrenzen.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Volume unit</source>
        <translation>Volumeneinheit</translation>
    </message>
    <message>
        <source>Of totalizer T1 and the pulse value.</source>
        <translation>Für Summenzähler T1 und Impulswertigkeit.</translation>
    </message>
    <message>
        <source>Full scale flow</source>
        <translation>Durchfluss-Endwert</translation>
    </message>
    <message>
        <source>The flow at 20 mA, and the base of the cut-off and the alarms.</source>
        <translation>Der Durchfluss bei 20 mA und Bezug für Schleichmenge und Alarme.</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Werk</translation>
    </message>
    <message>
        <source>Full scale velocity</source>
        <translation>Geschwindigkeits-Endwert</translation>
    </message>
    <message>
        <source>The full scale flow, seen as a velocity: writing one moves the other.</source>
        <translation>Der Durchfluss-Endwert als Geschwindigkeit: Wird einer geschrieben, ändert sich der andere.</translation>
    </message>
    <message>
        <source>Low flow cut-off</source>
        <translation>Schleichmenge</translation>
    </message>
    <message>
        <source>Below this share of full scale the flow counts as zero.</source>
        <translation>Unter diesem Anteil des Endwerts gilt der Durchfluss als null.</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Admin</translation>
    </message>
    <message>
        <source>Flow direction</source>
        <translation>Durchflussrichtung</translation>
    </message>
    <message>
        <source>A unidirectional meter ignores reverse flow.</source>
        <translation>Ein unidirektionales Gerät ignoriert Rückwärtsdurchfluss.</translation>
    </message>
    <message>
        <source>Unidirectional</source>
        <translation>Unidirektional</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Bidirektional</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Medianfilter</translation>
    </message>
    <message>
        <source>The number of samples; more suppress spikes.</source>
        <translation>Anzahl der Abtastwerte; mehr unterdrücken Spitzen.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Moving average</source>
        <translation>Gleitender Mittelwert</translation>
    </message>
    <message>
        <source>The number of samples; more give a calmer and slower reading.</source>
        <translation>Anzahl der Abtastwerte; mehr ergeben einen ruhigeren, trägeren Messwert.</translation>
    </message>
    <message>
        <source>Clear totalizer T2</source>
        <translation>Summenzähler T2 löschen</translation>
    </message>
    <message>
        <source>Sets T2 forward, reverse and net to zero; T1 stays.</source>
        <translation>Setzt T2 vorwärts, rückwärts und netto auf null; T1 bleibt.</translation>
    </message>
    <message>
        <source>Set the flow unit by the common command</source>
        <translation>Durchflusseinheit per Standardbefehl setzen</translation>
    </message>
    <message>
        <source>Sets the flow unit as any HART master would.</source>
        <translation>Setzt die Durchflusseinheit wie jeder HART-Master.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Nominal diameter</source>
        <translation>Nennweite</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Skalierfaktor</translation>
    </message>
    <message>
        <source>Multiplies the flow, to match a reference.</source>
        <translation>Multipliziert den Durchfluss zur Anpassung an eine Referenz.</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Netzfrequenz</translation>
    </message>
    <message>
        <source>The local mains frequency, whose hum the meter rejects.</source>
        <translation>Die örtliche Netzfrequenz, deren Brummen das Gerät unterdrückt.</translation>
    </message>
    <message>
        <source>50 Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>60 Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>Excitation frequency</source>
        <translation>Erregerfrequenz</translation>
    </message>
    <message>
        <source>Of the coils; each option has one value for 50 Hz mains and one for 60 Hz.</source>
        <translation>Für die Spulen; jede Option hat einen Wert für 50-Hz- und einen für 60-Hz-Netze.</translation>
    </message>
    <message>
        <source>3.125 Hz / 3.75 Hz</source>
        <translation>3.125 Hz / 3.75 Hz</translation>
    </message>
    <message>
        <source>6.25 Hz / 7.5 Hz</source>
        <translation>6.25 Hz / 7.5 Hz</translation>
    </message>
    <message>
        <source>12.5 Hz / 15 Hz</source>
        <translation>12.5 Hz / 15 Hz</translation>
    </message>
    <message>
        <source>2.083 Hz / 2.5 Hz</source>
        <translation>2.083 Hz / 2.5 Hz</translation>
    </message>
    <message>
        <source>1.0417 Hz / 1.25 Hz</source>
        <translation>1.0417 Hz / 1.25 Hz</translation>
    </message>
    <message>
        <source>0.833 Hz</source>
        <translation>0.833 Hz</translation>
    </message>
    <message>
        <source>Sensor factor</source>
        <translation>Sensorfaktor</translation>
    </message>
    <message>
        <source>Set by the maker during calibration.</source>
        <translation>Vom Hersteller bei der Kalibrierung eingestellt.</translation>
    </message>
    <message>
        <source>Sensor offset</source>
        <translation>Sensor-Offset</translation>
    </message>
    <message>
        <source>Amplifier factor</source>
        <translation>Verstärkerfaktor</translation>
    </message>
    <message>
        <source>Coil current</source>
        <translation>Spulenstrom</translation>
    </message>
    <message>
        <source>Empty pipe detection</source>
        <translation>Leerrohrerkennung</translation>
    </message>
    <message>
        <source>Empty pipe threshold</source>
        <translation>Leerrohrschwelle</translation>
    </message>
    <message>
        <source>Above this electrode resistance the pipe counts as empty; 60000 is typical.</source>
        <translation>Über diesem Elektrodenwiderstand gilt das Rohr als leer; typisch ist 60000.</translation>
    </message>
    <message>
        <source>Electrode resistance</source>
        <translation>Elektrodenwiderstand</translation>
    </message>
    <message>
        <source>As measured now; set the threshold between its full and empty values.</source>
        <translation>Aktuell gemessen; legen Sie die Schwelle zwischen die Werte für voll und leer.</translation>
    </message>
    <message>
        <source>Analog output</source>
        <translation>Analogausgang</translation>
    </message>
    <message>
        <source>Always 0: use the moving average.</source>
        <translation>Immer 0: Verwenden Sie den gleitenden Mittelwert.</translation>
    </message>
    <message>
        <source>Digital input and outputs</source>
        <translation>Digitaleingang und -ausgänge</translation>
    </message>
    <message>
        <source>Pulses per unit</source>
        <translation>Impulse pro Einheit</translation>
    </message>
    <message>
        <source>The number of pulses for each volume unit.</source>
        <translation>Die Anzahl der Impulse je Volumeneinheit.</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Impulsbreite</translation>
    </message>
    <message>
        <source>5 to 2000 ms, or 0 for a duty cycle of 50 %.</source>
        <translation>5 bis 2000 ms oder 0 für ein Tastverhältnis von 50 %.</translation>
    </message>
    <message>
        <source>Full scale frequency</source>
        <translation>Frequenz-Endwert</translation>
    </message>
    <message>
        <source>The pulse rate at full scale; it moves with the pulses per unit.</source>
        <translation>Die Impulsrate beim Endwert; sie ändert sich mit den Impulsen pro Einheit.</translation>
    </message>
    <message>
        <source>Output 1 function</source>
        <translation>Ausgang 1 Funktion</translation>
    </message>
    <message>
        <source>What the digital output signals.</source>
        <translation>Was der Digitalausgang meldet.</translation>
    </message>
    <message>
        <source>Output 1 contact</source>
        <translation>Ausgang 1 Kontakt</translation>
    </message>
    <message>
        <source>The state of the contact at rest.</source>
        <translation>Der Ruhezustand des Kontakts.</translation>
    </message>
    <message>
        <source>Normally open</source>
        <translation>Schließer</translation>
    </message>
    <message>
        <source>Normally closed</source>
        <translation>Öffner</translation>
    </message>
    <message>
        <source>Output 1 low flow alarm</source>
        <translation>Ausgang 1 Min-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>A comparator output is active below this share of full scale.</source>
        <translation>Ein Komparatorausgang ist unter diesem Anteil des Endwerts aktiv.</translation>
    </message>
    <message>
        <source>Output 1 high flow alarm</source>
        <translation>Ausgang 1 Max-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>A comparator output is active above this share of full scale.</source>
        <translation>Ein Komparatorausgang ist über diesem Anteil des Endwerts aktiv.</translation>
    </message>
    <message>
        <source>Output 2 function</source>
        <translation>Ausgang 2 Funktion</translation>
    </message>
    <message>
        <source>Output 2 contact</source>
        <translation>Ausgang 2 Kontakt</translation>
    </message>
    <message>
        <source>Output 2 low flow alarm</source>
        <translation>Ausgang 2 Min-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>Output 2 high flow alarm</source>
        <translation>Ausgang 2 Max-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>Input function</source>
        <translation>Eingangsfunktion</translation>
    </message>
    <message>
        <source>What the digital input does while it is powered.</source>
        <translation>Was der Digitaleingang bewirkt, solange Spannung anliegt.</translation>
    </message>
    <message>
        <source>Totalizer reset</source>
        <translation>Summenzähler-Reset</translation>
    </message>
    <message>
        <source>Zero flow</source>
        <translation>Nulldurchfluss</translation>
    </message>
    <message>
        <source>Input state</source>
        <translation>Eingangszustand</translation>
    </message>
    <message>
        <source>Not active</source>
        <translation>Nicht aktiv</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Tags and display</source>
        <translation>Kennzeichen und Anzeige</translation>
    </message>
    <message>
        <source>Menu language</source>
        <translation>Menüsprache</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Tschechisch</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Spanisch</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Französisch</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Russisch</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italienisch</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>Present rights</source>
        <translation>Aktuelle Rechte</translation>
    </message>
    <message>
        <source>Each setting needs a level to be written.</source>
        <translation>Jede Einstellung erfordert zum Schreiben eine bestimmte Ebene.</translation>
    </message>
    <message>
        <source>Read the login number</source>
        <translation>Anmeldezahl lesen</translation>
    </message>
    <message>
        <source>Badger Meter works out an access code from this random number.</source>
        <translation>Aus dieser Zufallszahl errechnet Badger Meter einen Zugangscode.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Zugangscode</translation>
    </message>
    <message>
        <source>Flow simulation</source>
        <translation>Durchflusssimulation</translation>
    </message>
    <message>
        <source>Makes the outputs show this share of full scale.</source>
        <translation>Die Ausgänge zeigen diesen Anteil des Endwerts.</translation>
    </message>
    <message>
        <source>Totalizer T2 forward</source>
        <translation>Summenzähler T2 vorwärts</translation>
    </message>
    <message>
        <source>Totalizer T2 reverse</source>
        <translation>Summenzähler T2 rückwärts</translation>
    </message>
    <message>
        <source>Totalizer T2 net</source>
        <translation>Summenzähler T2 netto</translation>
    </message>
    <message>
        <source>Polarization voltage</source>
        <translation>Polarisationsspannung</translation>
    </message>
    <message>
        <source>Between the electrodes; for the maker&apos;s service.</source>
        <translation>Zwischen den Elektroden; für den Herstellerservice.</translation>
    </message>
    <message>
        <source>Coil settling time</source>
        <translation>Einschwingzeit der Spulen</translation>
    </message>
    <message>
        <source>For the maker&apos;s service.</source>
        <translation>Für den Herstellerservice.</translation>
    </message>
    <message>
        <source>Simulate a flow</source>
        <translation>Durchfluss simulieren</translation>
    </message>
    <message>
        <source>Makes the outputs show a share of full scale, in steps of 10 %.</source>
        <translation>Die Ausgänge zeigen einen Anteil des Endwerts, in Schritten von 10 %.</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Anteil des Endwerts</translation>
    </message>
    <message>
        <source>Restart by the maker&apos;s command</source>
        <translation>Neustart per Herstellerbefehl</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Week, year, board maker and running number of the electronics.</source>
        <translation>Woche, Jahr, Platinenhersteller und laufende Nummer der Elektronik.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>Firmware name</source>
        <translation>Firmwarename</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Firmwareversion</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>Firmwaredatum</translation>
    </message>
    <message>
        <source>Boot checksum</source>
        <translation>Boot-Prüfsumme</translation>
    </message>
    <message>
        <source>Firmware checksum</source>
        <translation>Firmware-Prüfsumme</translation>
    </message>
    <message>
        <source>Totalizer T1 forward</source>
        <translation>Summenzähler T1 vorwärts</translation>
    </message>
    <message>
        <source>Totalizer T1 reverse</source>
        <translation>Summenzähler T1 rückwärts</translation>
    </message>
    <message>
        <source>Totalizer T1 net</source>
        <translation>Summenzähler T1 netto</translation>
    </message>
    <message>
        <source>Login number</source>
        <translation>Anmeldezahl</translation>
    </message>
    <message>
        <source>Flow is outside 0 to 100 % of full scale</source>
        <translation>Durchfluss außerhalb 0 bis 100 % des Endwerts</translation>
    </message>
    <message>
        <source>Flow is simulated</source>
        <translation>Durchfluss wird simuliert</translation>
    </message>
    <message>
        <source>End the simulation.</source>
        <translation>Beenden Sie die Simulation.</translation>
    </message>
    <message>
        <source>The meter marks values as bad</source>
        <translation>Das Gerät markiert Werte als ungültig</translation>
    </message>
    <message>
        <source>They are left out until the fault is cleared.</source>
        <translation>Sie werden ausgelassen, bis der Fehler behoben ist.</translation>
    </message>
    <message>
        <source>Low supply voltage</source>
        <translation>Versorgungsspannung zu niedrig</translation>
    </message>
    <message>
        <source>Check the power supply.</source>
        <translation>Prüfen Sie die Spannungsversorgung.</translation>
    </message>
    <message>
        <source>Measurement timed out</source>
        <translation>Zeitüberschreitung der Messung</translation>
    </message>
    <message>
        <source>Restart the meter; if it stays, call Badger Meter&apos;s service.</source>
        <translation>Starten Sie das Gerät neu; bleibt der Fehler, rufen Sie den Service von Badger Meter.</translation>
    </message>
    <message>
        <source>Fill the pipe; if it is full, check the empty pipe threshold.</source>
        <translation>Füllen Sie das Rohr; ist es voll, prüfen Sie die Leerrohrschwelle.</translation>
    </message>
    <message>
        <source>Common mode voltage overload</source>
        <translation>Gleichtaktspannung zu hoch</translation>
    </message>
    <message>
        <source>Check the grounding of the sensor and the liquid.</source>
        <translation>Prüfen Sie die Erdung von Sensor und Flüssigkeit.</translation>
    </message>
    <message>
        <source>Input signal over range</source>
        <translation>Eingangssignal übersteuert</translation>
    </message>
    <message>
        <source>Check the electrode cable and the grounding.</source>
        <translation>Prüfen Sie Elektrodenkabel und Erdung.</translation>
    </message>
    <message>
        <source>Coil current error</source>
        <translation>Spulenstromfehler</translation>
    </message>
    <message>
        <source>Check the coil cable between sensor and transmitter.</source>
        <translation>Prüfen Sie das Spulenkabel zwischen Sensor und Messumformer.</translation>
    </message>
    <message>
        <source>Flow overload</source>
        <translation>Durchfluss zu hoch</translation>
    </message>
    <message>
        <source>Reduce the flow, or raise the full scale.</source>
        <translation>Verringern Sie den Durchfluss, oder erhöhen Sie den Endwert.</translation>
    </message>
    <message>
        <source>EEPROM error</source>
        <translation>EEPROM-Fehler</translation>
    </message>
    <message>
        <source>Configuration error</source>
        <translation>Konfigurationsfehler</translation>
    </message>
    <message>
        <source>Check the settings, or restore a backup.</source>
        <translation>Prüfen Sie die Einstellungen, oder stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>Pulse output overload</source>
        <translation>Impulsausgang übersteuert</translation>
    </message>
    <message>
        <source>Lower the pulses per unit or the pulse width.</source>
        <translation>Verringern Sie die Impulse pro Einheit oder die Impulsbreite.</translation>
    </message>
    <message>
        <source>Coil disconnected</source>
        <translation>Spule unterbrochen</translation>
    </message>
    <message>
        <source>Coil shorted</source>
        <translation>Spule kurzgeschlossen</translation>
    </message>
    <message>
        <source>Excitation frequency error</source>
        <translation>Fehler der Erregerfrequenz</translation>
    </message>
    <message>
        <source>Choose a lower excitation frequency.</source>
        <translation>Wählen Sie eine niedrigere Erregerfrequenz.</translation>
    </message>
    <message>
        <source>M-Bus has no standard way to read settings, so a backup holds only the addresses and the speed.</source>
        <translation>M-Bus kennt kein genormtes Lesen von Einstellungen, daher enthält eine Sicherung nur Adressen und Baudrate.</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Other masters must then use the new address.</source>
        <translation>Andere Master müssen dann die neue Adresse verwenden.</translation>
    </message>
    <message>
        <source>The primary address.</source>
        <translation>Die Primäradresse.</translation>
    </message>
    <message>
        <source>Identification number</source>
        <translation>Identifikationsnummer</translation>
    </message>
    <message>
        <source>The eight digits of the secondary address.</source>
        <translation>Die acht Ziffern der Sekundäradresse.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Other masters must then use the new speed.</source>
        <translation>Andere Master müssen dann die neue Baudrate verwenden.</translation>
    </message>
    <message>
        <source>Find meters by secondary address</source>
        <translation>Geräte nach Sekundäradresse suchen</translation>
    </message>
    <message>
        <source>Choose what the meter sends</source>
        <translation>Wählen, was das Gerät sendet</translation>
    </message>
    <message>
        <source>Some meters also reset counters on this command.</source>
        <translation>Manche Geräte setzen bei diesem Befehl auch Zähler zurück.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Auslesung</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Benutzerdaten</translation>
    </message>
    <message>
        <source>Simple billing</source>
        <translation>Einfache Abrechnung</translation>
    </message>
    <message>
        <source>Enhanced billing</source>
        <translation>Erweiterte Abrechnung</translation>
    </message>
    <message>
        <source>Multi-tariff billing</source>
        <translation>Mehrtarifabrechnung</translation>
    </message>
    <message>
        <source>Instantaneous values</source>
        <translation>Momentanwerte</translation>
    </message>
    <message>
        <source>Load management values</source>
        <translation>Lastmanagementwerte</translation>
    </message>
    <message>
        <source>Installation and start-up</source>
        <translation>Installation und Inbetriebnahme</translation>
    </message>
    <message>
        <source>Choose the records that the meter sends</source>
        <translation>Gesendete Datensätze wählen</translation>
    </message>
    <message>
        <source>Selection codes</source>
        <translation>Auswahlcodes</translation>
    </message>
    <message>
        <source>DIF and VIF of each record in hex, such as 08 14 08 2D.</source>
        <translation>DIF und VIF jedes Datensatzes hexadezimal, etwa 08 14 08 2D.</translation>
    </message>
    <message>
        <source>Reset the M-Bus link</source>
        <translation>M-Bus-Verbindung zurücksetzen</translation>
    </message>
    <message>
        <source>Ask for an alarm</source>
        <translation>Alarm abfragen</translation>
    </message>
    <message>
        <source>The identification number in the header.</source>
        <translation>Die Identifikationsnummer im Header.</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>M-Bus carries no seconds.</source>
        <translation>M-Bus überträgt keine Sekunden.</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s time</source>
        <translation>Uhr auf PC-Zeit stellen</translation>
    </message>
    <message>
        <source>Net total</source>
        <translation>Nettosumme</translation>
    </message>
    <message>
        <source>Forward total</source>
        <translation>Vorwärtssumme</translation>
    </message>
    <message>
        <source>Reverse total</source>
        <translation>Rückwärtssumme</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Forward energy</source>
        <translation>Energie vorwärts</translation>
    </message>
    <message>
        <source>Reverse energy</source>
        <translation>Energie rückwärts</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Vorlauftemperatur</translation>
    </message>
    <message>
        <source>Return temperature</source>
        <translation>Rücklauftemperatur</translation>
    </message>
    <message>
        <source>The meter is busy</source>
        <translation>Das Gerät ist beschäftigt</translation>
    </message>
    <message>
        <source>Read it again in a moment.</source>
        <translation>Lesen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Application error</source>
        <translation>Anwendungsfehler</translation>
    </message>
    <message>
        <source>Look up the error on the meter&apos;s display in its manual.</source>
        <translation>Schlagen Sie den am Gerät angezeigten Fehler im Handbuch nach.</translation>
    </message>
    <message>
        <source>The meter reports an alarm</source>
        <translation>Das Gerät meldet einen Alarm</translation>
    </message>
    <message>
        <source>Power is low</source>
        <translation>Versorgung schwach</translation>
    </message>
    <message>
        <source>Replace the battery, or check the supply.</source>
        <translation>Tauschen Sie die Batterie, oder prüfen Sie die Versorgung.</translation>
    </message>
    <message>
        <source>Permanent error</source>
        <translation>Dauerhafter Fehler</translation>
    </message>
    <message>
        <source>Have the meter repaired.</source>
        <translation>Lassen Sie das Gerät reparieren.</translation>
    </message>
    <message>
        <source>Temporary error</source>
        <translation>Vorübergehender Fehler</translation>
    </message>
    <message>
        <source>Check that the pipe is full and the sensors are connected.</source>
        <translation>Prüfen Sie, ob das Rohr voll ist und die Sensoren angeschlossen sind.</translation>
    </message>
    <message>
        <source>The maker&apos;s error flags are set</source>
        <translation>Fehlerflags des Herstellers sind gesetzt</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Volume, metric</source>
        <translation>Volumen, metrisch</translation>
    </message>
    <message>
        <source>Mass, metric</source>
        <translation>Masse, metrisch</translation>
    </message>
    <message>
        <source>Volume, US or imperial</source>
        <translation>Volumen, US oder imperial</translation>
    </message>
    <message>
        <source>Mass, US or imperial</source>
        <translation>Masse, US oder imperial</translation>
    </message>
    <message>
        <source>Pulses 1, +</source>
        <translation>Impulse 1, +</translation>
    </message>
    <message>
        <source>Pulses 1, -</source>
        <translation>Impulse 1, -</translation>
    </message>
    <message>
        <source>Pulses 1, +/-</source>
        <translation>Impulse 1, +/-</translation>
    </message>
    <message>
        <source>Pulses 2, +</source>
        <translation>Impulse 2, +</translation>
    </message>
    <message>
        <source>Pulses 2, -</source>
        <translation>Impulse 2, -</translation>
    </message>
    <message>
        <source>Pulses 2, +/-</source>
        <translation>Impulse 2, +/-</translation>
    </message>
    <message>
        <source>Frequency 1, +</source>
        <translation>Frequenz 1, +</translation>
    </message>
    <message>
        <source>Frequency 1, -</source>
        <translation>Frequenz 1, -</translation>
    </message>
    <message>
        <source>Frequency 1, +/-</source>
        <translation>Frequenz 1, +/-</translation>
    </message>
    <message>
        <source>Frequency 2, +</source>
        <translation>Frequenz 2, +</translation>
    </message>
    <message>
        <source>Frequency 2, -</source>
        <translation>Frequenz 2, -</translation>
    </message>
    <message>
        <source>Frequency 2, +/-</source>
        <translation>Frequenz 2, +/-</translation>
    </message>
    <message>
        <source>Second range</source>
        <translation>Zweiter Messbereich</translation>
    </message>
    <message>
        <source>High alarm, +</source>
        <translation>Max-Alarm, +</translation>
    </message>
    <message>
        <source>High alarm, -</source>
        <translation>Max-Alarm, -</translation>
    </message>
    <message>
        <source>High alarm, +/-</source>
        <translation>Max-Alarm, +/-</translation>
    </message>
    <message>
        <source>Low alarm, +</source>
        <translation>Min-Alarm, +</translation>
    </message>
    <message>
        <source>Low alarm, -</source>
        <translation>Min-Alarm, -</translation>
    </message>
    <message>
        <source>Low alarm, +/-</source>
        <translation>Min-Alarm, +/-</translation>
    </message>
    <message>
        <source>High or low alarm</source>
        <translation>Max- oder Min-Alarm</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Bereichsüberschreitung</translation>
    </message>
    <message>
        <source>Any alarm</source>
        <translation>Jeder Alarm</translation>
    </message>
    <message>
        <source>1 Sensor</source>
        <translation>1 Sensor</translation>
    </message>
    <message>
        <source>With 0 the converter shows velocity instead of flow.</source>
        <translation>Bei 0 zeigt der Messumformer die Geschwindigkeit statt des Durchflusses.</translation>
    </message>
    <message>
        <source>Coefficient KA</source>
        <translation>Koeffizient KA</translation>
    </message>
    <message>
        <source>The sensor&apos;s calibration factor, from its data plate.</source>
        <translation>Der Kalibrierfaktor des Sensors laut Typenschild.</translation>
    </message>
    <message>
        <source>Sensor model</source>
        <translation>Sensormodell</translation>
    </message>
    <message>
        <source>The model number on the sensor&apos;s data plate.</source>
        <translation>Die Modellnummer auf dem Typenschild des Sensors.</translation>
    </message>
    <message>
        <source>Insertion position</source>
        <translation>Eintauchposition</translation>
    </message>
    <message>
        <source>Where in the pipe an insertion sensor sits.</source>
        <translation>Die Lage eines Eintauchsensors im Rohr.</translation>
    </message>
    <message>
        <source>Linearization coefficient for forward flow.</source>
        <translation>Linearisierungskoeffizient für Vorwärtsdurchfluss.</translation>
    </message>
    <message>
        <source>Linearization coefficient for reverse flow.</source>
        <translation>Linearisierungskoeffizient für Rückwärtsdurchfluss.</translation>
    </message>
    <message>
        <source>Sampling frequency</source>
        <translation>Abtastfrequenz</translation>
    </message>
    <message>
        <source>Matched to the sensor&apos;s coils at the factory.</source>
        <translation>Ab Werk auf die Spulen des Sensors abgestimmt.</translation>
    </message>
    <message>
        <source>Coil regulator reference</source>
        <translation>Spulenregler Sollwert</translation>
    </message>
    <message>
        <source>Coil regulator margin</source>
        <translation>Spulenregler Reserve</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Kabellänge</translation>
    </message>
    <message>
        <source>Between sensor and converter.</source>
        <translation>Zwischen Sensor und Messumformer.</translation>
    </message>
    <message>
        <source>Without it, an empty pipe can show a flow that is not there.</source>
        <translation>Ohne sie kann ein leeres Rohr einen Durchfluss vortäuschen.</translation>
    </message>
    <message>
        <source>A higher value makes the detection less sensitive.</source>
        <translation>Ein höherer Wert macht die Erkennung unempfindlicher.</translation>
    </message>
    <message>
        <source>Electrode cleaning level</source>
        <translation>Stufe der Elektrodenreinigung</translation>
    </message>
    <message>
        <source>Zero calibration running</source>
        <translation>Nullpunktabgleich läuft</translation>
    </message>
    <message>
        <source>Calibrate the zero point</source>
        <translation>Nullpunkt abgleichen</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest, or every later reading is off.</source>
        <translation>Das Rohr muss voll und die Flüssigkeit in Ruhe sein, sonst ist jeder spätere Messwert falsch.</translation>
    </message>
    <message>
        <source>Clear the zero calibration</source>
        <translation>Nullpunktabgleich löschen</translation>
    </message>
    <message>
        <source>2 Scales</source>
        <translation>2 Skalierung</translation>
    </message>
    <message>
        <source>Kind of flow unit</source>
        <translation>Art der Durchflusseinheit</translation>
    </message>
    <message>
        <source>Decides which flow units are on offer.</source>
        <translation>Bestimmt die wählbaren Durchflusseinheiten.</translation>
    </message>
    <message>
        <source>Changing it converts the full scales.</source>
        <translation>Bei Änderung werden die Endwerte umgerechnet.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Endwert</translation>
    </message>
    <message>
        <source>The flow that counts as 100 % for outputs, alarms and the cut-off.</source>
        <translation>Der Durchfluss, der für Ausgänge, Alarme und Schleichmenge als 100 % gilt.</translation>
    </message>
    <message>
        <source>Second full scale</source>
        <translation>Zweiter Endwert</translation>
    </message>
    <message>
        <source>Only with automatic or external range change.</source>
        <translation>Nur bei automatischer oder externer Bereichsumschaltung.</translation>
    </message>
    <message>
        <source>Kind of totalizer unit</source>
        <translation>Art der Summenzählereinheit</translation>
    </message>
    <message>
        <source>Decides which totalizer units are on offer.</source>
        <translation>Bestimmt die wählbaren Summenzählereinheiten.</translation>
    </message>
    <message>
        <source>Totalizer unit</source>
        <translation>Summenzählereinheit</translation>
    </message>
    <message>
        <source>Totalizer decimals</source>
        <translation>Summenzähler Nachkommastellen</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 1</source>
        <translation>Impulswertigkeit, Kanal 1</translation>
    </message>
    <message>
        <source>Only while an output gives pulses on this channel.</source>
        <translation>Nur wenn ein Ausgang auf diesem Kanal Impulse liefert.</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 2</source>
        <translation>Impulswertigkeit, Kanal 2</translation>
    </message>
    <message>
        <source>Pulse width, channel 1</source>
        <translation>Impulsbreite, Kanal 1</translation>
    </message>
    <message>
        <source>Pulse width, channel 2</source>
        <translation>Impulsbreite, Kanal 2</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 1</source>
        <translation>Frequenz beim Endwert, Kanal 1</translation>
    </message>
    <message>
        <source>Only while an output gives a frequency on this channel.</source>
        <translation>Nur wenn ein Ausgang auf diesem Kanal eine Frequenz liefert.</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 2</source>
        <translation>Frequenz beim Endwert, Kanal 2</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Relative Dichte</translation>
    </message>
    <message>
        <source>Turns volume into mass. Only with a mass unit.</source>
        <translation>Rechnet Volumen in Masse um. Nur mit einer Masseeinheit.</translation>
    </message>
    <message>
        <source>Analog input 1 unit</source>
        <translation>Analogeingang 1 Einheit</translation>
    </message>
    <message>
        <source>Analog input 1 custom unit</source>
        <translation>Analogeingang 1 eigene Einheit</translation>
    </message>
    <message>
        <source>Three characters.</source>
        <translation>Drei Zeichen.</translation>
    </message>
    <message>
        <source>Analog input 1 start of scale</source>
        <translation>Analogeingang 1 Anfangswert</translation>
    </message>
    <message>
        <source>Analog input 1 full scale</source>
        <translation>Analogeingang 1 Endwert</translation>
    </message>
    <message>
        <source>3 Measure</source>
        <translation>3 Messung</translation>
    </message>
    <message>
        <source>A longer time gives a calmer reading that follows changes later.</source>
        <translation>Eine längere Zeit ergibt einen ruhigeren Messwert, der Änderungen später folgt.</translation>
    </message>
    <message>
        <source>Smart 1</source>
        <translation>Smart 1</translation>
    </message>
    <message>
        <source>Smart 2</source>
        <translation>Smart 2</translation>
    </message>
    <message>
        <source>Smart 4</source>
        <translation>Smart 4</translation>
    </message>
    <message>
        <source>Longest damping time</source>
        <translation>Längste Dämpfungszeit</translation>
    </message>
    <message>
        <source>The manual only names it.</source>
        <translation>Das Handbuch nennt nur den Namen.</translation>
    </message>
    <message>
        <source>Low-flow cut-off</source>
        <translation>Schleichmenge</translation>
    </message>
    <message>
        <source>Below this share of the full scale the flow counts as zero.</source>
        <translation>Unter diesem Anteil des Endwerts gilt der Durchfluss als null.</translation>
    </message>
    <message>
        <source>AC filter</source>
        <translation>AC-Filter</translation>
    </message>
    <message>
        <source>Suppresses mains and liquid noise, at the cost of a slower response.</source>
        <translation>Unterdrückt Netz- und Mediumsrauschen, verlangsamt aber das Ansprechen.</translation>
    </message>
    <message>
        <source>DC variation threshold</source>
        <translation>Schwelle für DC-Änderung</translation>
    </message>
    <message>
        <source>Samples that jump by more are ignored; 0 switches this off. Too low a value freezes the reading.</source>
        <translation>Abtastwerte mit größerem Sprung werden ignoriert; 0 schaltet dies aus. Ein zu kleiner Wert friert den Messwert ein.</translation>
    </message>
    <message>
        <source>Automatic calibration</source>
        <translation>Automatische Kalibrierung</translation>
    </message>
    <message>
        <source>Recalibrates the electronics now and then, for wide temperature ranges.</source>
        <translation>Kalibriert die Elektronik von Zeit zu Zeit nach, für weite Temperaturbereiche.</translation>
    </message>
    <message>
        <source>Automatic range change</source>
        <translation>Automatische Bereichsumschaltung</translation>
    </message>
    <message>
        <source>Switches between the two full scales.</source>
        <translation>Schaltet zwischen den beiden Endwerten um.</translation>
    </message>
    <message>
        <source>Reverse flow channel</source>
        <translation>Kanal für Rückwärtsdurchfluss</translation>
    </message>
    <message>
        <source>For forward/reverse sensors.</source>
        <translation>Für Vorwärts-/Rückwärtssensoren.</translation>
    </message>
    <message>
        <source>Ground the idle electrodes</source>
        <translation>Ungenutzte Elektroden erden</translation>
    </message>
    <message>
        <source>4 Alarms</source>
        <translation>4 Alarme</translation>
    </message>
    <message>
        <source>High flow alarm, forward</source>
        <translation>Max-Alarm Durchfluss, vorwärts</translation>
    </message>
    <message>
        <source>As a share of the full scale; 0 switches the alarm off.</source>
        <translation>Als Anteil des Endwerts; 0 schaltet den Alarm aus.</translation>
    </message>
    <message>
        <source>High flow alarm, reverse</source>
        <translation>Max-Alarm Durchfluss, rückwärts</translation>
    </message>
    <message>
        <source>Low flow alarm, forward</source>
        <translation>Min-Alarm Durchfluss, vorwärts</translation>
    </message>
    <message>
        <source>Low flow alarm, reverse</source>
        <translation>Min-Alarm Durchfluss, rückwärts</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>Alarmhysterese</translation>
    </message>
    <message>
        <source>Current output on a fault</source>
        <translation>Stromausgang im Fehlerfall</translation>
    </message>
    <message>
        <source>As a share of 20 mA. NAMUR NE 43 asks for under 18 % or over 105 %.</source>
        <translation>Als Anteil von 20 mA. NAMUR NE 43 verlangt unter 18 % oder über 105 %.</translation>
    </message>
    <message>
        <source>Frequency output on a fault</source>
        <translation>Frequenzausgang im Fehlerfall</translation>
    </message>
    <message>
        <source>As a share of the frequency at full scale.</source>
        <translation>Als Anteil der Frequenz beim Endwert.</translation>
    </message>
    <message>
        <source>5 Inputs</source>
        <translation>5 Eingänge</translation>
    </message>
    <message>
        <source>Input resets the forward total</source>
        <translation>Eingang löscht Vorwärtssumme</translation>
    </message>
    <message>
        <source>Input resets the forward partial total</source>
        <translation>Eingang löscht Vorwärts-Teilsumme</translation>
    </message>
    <message>
        <source>Input resets the reverse total</source>
        <translation>Eingang löscht Rückwärtssumme</translation>
    </message>
    <message>
        <source>Input resets the reverse partial total</source>
        <translation>Eingang löscht Rückwärts-Teilsumme</translation>
    </message>
    <message>
        <source>Input resets the pending pulses</source>
        <translation>Eingang löscht ausstehende Impulse</translation>
    </message>
    <message>
        <source>Input holds the totalizers</source>
        <translation>Eingang hält Summenzähler an</translation>
    </message>
    <message>
        <source>Input starts a calibration</source>
        <translation>Eingang startet Kalibrierung</translation>
    </message>
    <message>
        <source>A short pulse calibrates the electronics, one over a second the zero point.</source>
        <translation>Ein kurzer Impuls kalibriert die Elektronik, einer über eine Sekunde den Nullpunkt.</translation>
    </message>
    <message>
        <source>Input selects the second full scale</source>
        <translation>Eingang wählt zweiten Endwert</translation>
    </message>
    <message>
        <source>Input ends stand-by</source>
        <translation>Eingang beendet Standby</translation>
    </message>
    <message>
        <source>6 Outputs</source>
        <translation>6 Ausgänge</translation>
    </message>
    <message>
        <source>Output 3 function</source>
        <translation>Ausgang 3 Funktion</translation>
    </message>
    <message>
        <source>Output 4 function</source>
        <translation>Ausgang 4 Funktion</translation>
    </message>
    <message>
        <source>Set the digital outputs directly</source>
        <translation>Digitalausgänge direkt setzen</translation>
    </message>
    <message>
        <source>This switches the outputs, and whatever is wired to them.</source>
        <translation>Dies schaltet die Ausgänge und alles, was daran angeschlossen ist.</translation>
    </message>
    <message>
        <source>Current output 1 at full scale</source>
        <translation>Stromausgang 1 beim Endwert</translation>
    </message>
    <message>
        <source>Current output 1 at zero</source>
        <translation>Stromausgang 1 bei null</translation>
    </message>
    <message>
        <source>Current output 1 flow direction</source>
        <translation>Stromausgang 1 Durchflussrichtung</translation>
    </message>
    <message>
        <source>With -0+ the middle of the range means no flow.</source>
        <translation>Bei -0+ bedeutet die Bereichsmitte keinen Durchfluss.</translation>
    </message>
    <message>
        <source>Current output 2 at full scale</source>
        <translation>Stromausgang 2 beim Endwert</translation>
    </message>
    <message>
        <source>Current output 2 at zero</source>
        <translation>Stromausgang 2 bei null</translation>
    </message>
    <message>
        <source>Current output 2 flow direction</source>
        <translation>Stromausgang 2 Durchflussrichtung</translation>
    </message>
    <message>
        <source>7 Communication</source>
        <translation>7 Kommunikation</translation>
    </message>
    <message>
        <source>Device address</source>
        <translation>Geräteadresse</translation>
    </message>
    <message>
        <source>232 is reserved for relaying.</source>
        <translation>232 ist für die Weiterleitung reserviert.</translation>
    </message>
    <message>
        <source>Whatever else polls this converter must be set to match.</source>
        <translation>Alles, was diesen Messumformer sonst abfragt, muss angepasst werden.</translation>
    </message>
    <message>
        <source>Answer delay</source>
        <translation>Antwortverzögerung</translation>
    </message>
    <message>
        <source>Gives a slow adapter time to stop sending.</source>
        <translation>Gibt einem langsamen Adapter Zeit, das Senden zu beenden.</translation>
    </message>
    <message>
        <source>RS-485 speed</source>
        <translation>RS-485-Baudrate</translation>
    </message>
    <message>
        <source>Modbus parity</source>
        <translation>Modbus-Parität</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Ungerade</translation>
    </message>
    <message>
        <source>RS-232 speed</source>
        <translation>RS-232-Baudrate</translation>
    </message>
    <message>
        <source>RS-485 protocol</source>
        <translation>RS-485-Protokoll</translation>
    </message>
    <message>
        <source>Modbus</source>
        <translation>Modbus</translation>
    </message>
    <message>
        <source>RS-232 protocol</source>
        <translation>RS-232-Protokoll</translation>
    </message>
    <message>
        <source>Service port (IF2) protocol</source>
        <translation>Protokoll der Serviceschnittstelle (IF2)</translation>
    </message>
    <message>
        <source>Send events by SMS</source>
        <translation>Ereignisse per SMS senden</translation>
    </message>
    <message>
        <source>Send process data by SMS</source>
        <translation>Prozessdaten per SMS senden</translation>
    </message>
    <message>
        <source>Roaming</source>
        <translation>Roaming</translation>
    </message>
    <message>
        <source>SCADA protocol</source>
        <translation>SCADA-Protokoll</translation>
    </message>
    <message>
        <source>GSM inactivity timeout</source>
        <translation>GSM-Timeout bei Inaktivität</translation>
    </message>
    <message>
        <source>Delay before sending data</source>
        <translation>Verzögerung vor dem Senden</translation>
    </message>
    <message>
        <source>GSM number to call</source>
        <translation>Anzurufende GSM-Nummer</translation>
    </message>
    <message>
        <source>Send the process data by SMS now</source>
        <translation>Prozessdaten jetzt per SMS senden</translation>
    </message>
    <message>
        <source>Read the Modbus line counters</source>
        <translation>Modbus-Leitungszähler lesen</translation>
    </message>
    <message>
        <source>Over Modbus only.</source>
        <translation>Nur über Modbus.</translation>
    </message>
    <message>
        <source>Clear the Modbus line counters</source>
        <translation>Modbus-Leitungszähler löschen</translation>
    </message>
    <message>
        <source>8 Display</source>
        <translation>8 Anzeige</translation>
    </message>
    <message>
        <source>Display language</source>
        <translation>Anzeigesprache</translation>
    </message>
    <message>
        <source>Display refresh rate</source>
        <translation>Aktualisierungsrate der Anzeige</translation>
    </message>
    <message>
        <source>1 Hz</source>
        <translation>1 Hz</translation>
    </message>
    <message>
        <source>2 Hz</source>
        <translation>2 Hz</translation>
    </message>
    <message>
        <source>5 Hz</source>
        <translation>5 Hz</translation>
    </message>
    <message>
        <source>10 Hz</source>
        <translation>10 Hz</translation>
    </message>
    <message>
        <source>Display contrast</source>
        <translation>Anzeigekontrast</translation>
    </message>
    <message>
        <source>Above 10 the display can be too dark to read.</source>
        <translation>Über 10 kann die Anzeige zum Ablesen zu dunkel sein.</translation>
    </message>
    <message>
        <source>Show date and time</source>
        <translation>Datum und Uhrzeit anzeigen</translation>
    </message>
    <message>
        <source>Display time when saving energy</source>
        <translation>Anzeigedauer im Energiesparmodus</translation>
    </message>
    <message>
        <source>Also how long the converter waits for an SMS.</source>
        <translation>So lange wartet der Messumformer auch auf eine SMS.</translation>
    </message>
    <message>
        <source>Quick start menu</source>
        <translation>Schnellstartmenü</translation>
    </message>
    <message>
        <source>Show the net total</source>
        <translation>Nettosumme anzeigen</translation>
    </message>
    <message>
        <source>Show totals as money</source>
        <translation>Summen als Betrag anzeigen</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Custom currency symbol</source>
        <translation>Eigenes Währungssymbol</translation>
    </message>
    <message>
        <source>Currency decimals</source>
        <translation>Währung Nachkommastellen</translation>
    </message>
    <message>
        <source>Price of forward flow</source>
        <translation>Preis für Vorwärtsdurchfluss</translation>
    </message>
    <message>
        <source>Price of reverse flow</source>
        <translation>Preis für Rückwärtsdurchfluss</translation>
    </message>
    <message>
        <source>Reset the forward total</source>
        <translation>Vorwärtssumme zurücksetzen</translation>
    </message>
    <message>
        <source>The count is lost for good. Note it first if anyone bills by it.</source>
        <translation>Der Zählerstand geht endgültig verloren. Notieren Sie ihn zuvor, falls danach abgerechnet wird.</translation>
    </message>
    <message>
        <source>Reset the forward partial total</source>
        <translation>Vorwärts-Teilsumme zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the reverse total</source>
        <translation>Rückwärtssumme zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the reverse partial total</source>
        <translation>Rückwärts-Teilsumme zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the enabled totalizers</source>
        <translation>Freigegebene Summenzähler zurücksetzen</translation>
    </message>
    <message>
        <source>Those that the Inputs menu enables for reset. Over DPP and Modbus.</source>
        <translation>Die im Menü Eingänge zum Zurücksetzen freigegebenen. Über DPP und Modbus.</translation>
    </message>
    <message>
        <source>9 Data logger</source>
        <translation>9 Datenlogger</translation>
    </message>
    <message>
        <source>Data logger</source>
        <translation>Datenlogger</translation>
    </message>
    <message>
        <source>Events are logged even while this is off.</source>
        <translation>Ereignisse werden auch aufgezeichnet, wenn dies aus ist.</translation>
    </message>
    <message>
        <source>Logging interval</source>
        <translation>Speicherintervall</translation>
    </message>
    <message>
        <source>Records in the data logger</source>
        <translation>Datensätze im Datenlogger</translation>
    </message>
    <message>
        <source>Records in the dynamic logger</source>
        <translation>Datensätze im dynamischen Logger</translation>
    </message>
    <message>
        <source>Records in the event logger</source>
        <translation>Datensätze im Ereignislogger</translation>
    </message>
    <message>
        <source>Minimum and maximum</source>
        <translation>Minimum und Maximum</translation>
    </message>
    <message>
        <source>E-mail the data logger</source>
        <translation>Datenlogger per E-Mail</translation>
    </message>
    <message>
        <source>E-mail the dynamic logger</source>
        <translation>Dynamischer Logger per E-Mail</translation>
    </message>
    <message>
        <source>E-mail the event logger</source>
        <translation>Ereignislogger per E-Mail</translation>
    </message>
    <message>
        <source>Put units in the e-mails</source>
        <translation>Einheiten in E-Mails angeben</translation>
    </message>
    <message>
        <source>Start of the step test</source>
        <translation>Beginn des Stufentests</translation>
    </message>
    <message>
        <source>End of the step test</source>
        <translation>Ende des Stufentests</translation>
    </message>
    <message>
        <source>Interval of the step test</source>
        <translation>Intervall des Stufentests</translation>
    </message>
    <message>
        <source>Step test running</source>
        <translation>Stufentest läuft</translation>
    </message>
    <message>
        <source>Set the clock from this computer</source>
        <translation>Uhr auf PC-Zeit stellen</translation>
    </message>
    <message>
        <source>Erase the data logger</source>
        <translation>Datenlogger löschen</translation>
    </message>
    <message>
        <source>Records that have not been downloaded are lost.</source>
        <translation>Nicht ausgelesene Datensätze gehen verloren.</translation>
    </message>
    <message>
        <source>Erase the dynamic logger</source>
        <translation>Dynamischen Logger löschen</translation>
    </message>
    <message>
        <source>Erase the event logger</source>
        <translation>Ereignislogger löschen</translation>
    </message>
    <message>
        <source>Reset minimum and maximum</source>
        <translation>Minimum und Maximum zurücksetzen</translation>
    </message>
    <message>
        <source>Start the step test</source>
        <translation>Stufentest starten</translation>
    </message>
    <message>
        <source>Logs at the step interval between its start and end.</source>
        <translation>Zeichnet von Beginn bis Ende im Stufenintervall auf.</translation>
    </message>
    <message>
        <source>Stop the step test</source>
        <translation>Stufentest stoppen</translation>
    </message>
    <message>
        <source>10 Diagnostics</source>
        <translation>10 Diagnose</translation>
    </message>
    <message>
        <source>Calibration running</source>
        <translation>Kalibrierung läuft</translation>
    </message>
    <message>
        <source>The outputs will show a flow that is not there. Tell the control room first.</source>
        <translation>Die Ausgänge zeigen einen Durchfluss, den es nicht gibt. Informieren Sie zuerst die Leitwarte.</translation>
    </message>
    <message>
        <source>Calibrate the electronics</source>
        <translation>Elektronik kalibrieren</translation>
    </message>
    <message>
        <source>The measurement pauses for some seconds.</source>
        <translation>Die Messung setzt einige Sekunden aus.</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Selbsttest ausführen</translation>
    </message>
    <message>
        <source>The converter shows the result on its display, and restarts.</source>
        <translation>Der Messumformer zeigt das Ergebnis an und startet neu.</translation>
    </message>
    <message>
        <source>Share of the full scale</source>
        <translation>Anteil des Endwerts</translation>
    </message>
    <message>
        <source>Go to stand-by</source>
        <translation>In Standby gehen</translation>
    </message>
    <message>
        <source>The measurement stops, and only the converter&apos;s keypad can wake it.</source>
        <translation>Die Messung stoppt, und der Messumformer lässt sich nur an seiner Tastatur wecken.</translation>
    </message>
    <message>
        <source>11 Internal data</source>
        <translation>11 Interne Daten</translation>
    </message>
    <message>
        <source>Level 2 access code</source>
        <translation>Zugangscode Ebene 2</translation>
    </message>
    <message>
        <source>0 unlocks the converter.</source>
        <translation>0 entsperrt den Messumformer.</translation>
    </message>
    <message>
        <source>Without the new code, nobody can change this converter again.</source>
        <translation>Ohne den neuen Code kann niemand diesen Messumformer mehr ändern.</translation>
    </message>
    <message>
        <source>Access code of a command line</source>
        <translation>Zugangscode einer Befehlszeile</translation>
    </message>
    <message>
        <source>Flowsmith puts the connection&apos;s access code on every line.</source>
        <translation>Flowsmith setzt den Zugangscode der Verbindung in jede Zeile.</translation>
    </message>
    <message>
        <source>Model and software</source>
        <translation>Modell und Software</translation>
    </message>
    <message>
        <source>Operating time</source>
        <translation>Betriebszeit</translation>
    </message>
    <message>
        <source>Coefficient KT</source>
        <translation>Koeffizient KT</translation>
    </message>
    <message>
        <source>The converter&apos;s own gain, set at the factory.</source>
        <translation>Die Verstärkung des Messumformers, ab Werk eingestellt.</translation>
    </message>
    <message>
        <source>Coefficient KR</source>
        <translation>Koeffizient KR</translation>
    </message>
    <message>
        <source>Coefficient KS</source>
        <translation>Koeffizient KS</translation>
    </message>
    <message>
        <source>The field correction of the span.</source>
        <translation>Die Vor-Ort-Korrektur der Messspanne.</translation>
    </message>
    <message>
        <source>Coefficient KZ</source>
        <translation>Koeffizient KZ</translation>
    </message>
    <message>
        <source>The correction of the zero point.</source>
        <translation>Die Korrektur des Nullpunkts.</translation>
    </message>
    <message>
        <source>Ignore calibration errors at start-up</source>
        <translation>Kalibrierfehler beim Start ignorieren</translation>
    </message>
    <message>
        <source>Current output 1 trim at 4 mA</source>
        <translation>Stromausgang 1 Abgleich 4 mA</translation>
    </message>
    <message>
        <source>Current output 1 trim at 20 mA</source>
        <translation>Stromausgang 1 Abgleich 20 mA</translation>
    </message>
    <message>
        <source>Analog input 1 trim, low point</source>
        <translation>Analogeingang 1 Abgleich unten</translation>
    </message>
    <message>
        <source>Analog input 1 trim, high point</source>
        <translation>Analogeingang 1 Abgleich oben</translation>
    </message>
    <message>
        <source>Overwrite the factory defaults</source>
        <translation>Werkseinstellungen überschreiben</translation>
    </message>
    <message>
        <source>For the maker only. Flowsmith never sends it.</source>
        <translation>Nur für den Hersteller. Flowsmith sendet dies nie.</translation>
    </message>
    <message>
        <source>Erase settings and calibration</source>
        <translation>Einstellungen und Kalibrierung löschen</translation>
    </message>
    <message>
        <source>Save the settings as user data</source>
        <translation>Einstellungen als Benutzerdaten speichern</translation>
    </message>
    <message>
        <source>Keeps a copy inside the converter, in place of the last one.</source>
        <translation>Legt im Messumformer eine Kopie ab, die die letzte ersetzt.</translation>
    </message>
    <message>
        <source>Load the user data</source>
        <translation>Benutzerdaten laden</translation>
    </message>
    <message>
        <source>This overwrites the present settings. Make a backup first.</source>
        <translation>Dies überschreibt die aktuellen Einstellungen. Erstellen Sie zuerst eine Sicherung.</translation>
    </message>
    <message>
        <source>Load the factory defaults</source>
        <translation>Werkseinstellungen laden</translation>
    </message>
    <message>
        <source>List the commands that the converter knows</source>
        <translation>Befehle des Messumformers auflisten</translation>
    </message>
    <message>
        <source>Show the converter&apos;s own list of settings</source>
        <translation>Einstellungsliste des Messumformers anzeigen</translation>
    </message>
    <message>
        <source>Process values</source>
        <translation>Prozesswerte</translation>
    </message>
    <message>
        <source>Full scale in use</source>
        <translation>Aktiver Endwert</translation>
    </message>
    <message>
        <source>Flow in percent</source>
        <translation>Durchfluss in Prozent</translation>
    </message>
    <message>
        <source>Can be set while the flow is simulated.</source>
        <translation>Einstellbar, solange der Durchfluss simuliert wird.</translation>
    </message>
    <message>
        <source>Flow in percent, without cut-off</source>
        <translation>Durchfluss in Prozent, ohne Unterdrückung</translation>
    </message>
    <message>
        <source>Flow without cut-off</source>
        <translation>Durchfluss ohne Unterdrückung</translation>
    </message>
    <message>
        <source>Forward partial total</source>
        <translation>Vorwärts-Teilsumme</translation>
    </message>
    <message>
        <source>Reverse partial total</source>
        <translation>Rückwärts-Teilsumme</translation>
    </message>
    <message>
        <source>Forward partial total as money</source>
        <translation>Vorwärts-Teilsumme als Betrag</translation>
    </message>
    <message>
        <source>Reverse partial total as money</source>
        <translation>Rückwärts-Teilsumme als Betrag</translation>
    </message>
    <message>
        <source>Analog input 1</source>
        <translation>Analogeingang 1</translation>
    </message>
    <message>
        <source>Battery charge</source>
        <translation>Batterieladung</translation>
    </message>
    <message>
        <source>Active alarms</source>
        <translation>Aktive Alarme</translation>
    </message>
    <message>
        <source>Digital input</source>
        <translation>Digitaleingang</translation>
    </message>
    <message>
        <source>GPRS and SMS</source>
        <translation>GPRS und SMS</translation>
    </message>
    <message>
        <source>Access point name</source>
        <translation>Zugangspunkt (APN)</translation>
    </message>
    <message>
        <source>From the mobile operator.</source>
        <translation>Vom Mobilfunkanbieter.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>The converter never shows it, so no backup holds it.</source>
        <translation>Der Messumformer zeigt es nie, daher steht es in keiner Sicherung.</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Authentifizierung</translation>
    </message>
    <message>
        <source>Send e-mails</source>
        <translation>E-Mails senden</translation>
    </message>
    <message>
        <source>E-mail sender</source>
        <translation>E-Mail-Absender</translation>
    </message>
    <message>
        <source>Undeliverable mail comes back to this address.</source>
        <translation>Unzustellbare E-Mails gehen an diese Adresse zurück.</translation>
    </message>
    <message>
        <source>E-mail recipient</source>
        <translation>E-Mail-Empfänger</translation>
    </message>
    <message>
        <source>E-mail interval</source>
        <translation>E-Mail-Intervall</translation>
    </message>
    <message>
        <source>SMTP server</source>
        <translation>SMTP-Server</translation>
    </message>
    <message>
        <source>An IP address.</source>
        <translation>Eine IP-Adresse.</translation>
    </message>
    <message>
        <source>SMTP port</source>
        <translation>SMTP-Port</translation>
    </message>
    <message>
        <source>Set the clock over GPRS</source>
        <translation>Uhr über GPRS stellen</translation>
    </message>
    <message>
        <source>Time server</source>
        <translation>Zeitserver</translation>
    </message>
    <message>
        <source>Time server port</source>
        <translation>Zeitserver-Port</translation>
    </message>
    <message>
        <source>Time server page</source>
        <translation>Zeitserver-Seite</translation>
    </message>
    <message>
        <source>Without http:// and without the first slash.</source>
        <translation>Ohne http:// und ohne den ersten Schrägstrich.</translation>
    </message>
    <message>
        <source>SMS functions</source>
        <translation>SMS-Funktionen</translation>
    </message>
    <message>
        <source>SMS check interval</source>
        <translation>SMS-Abfrageintervall</translation>
    </message>
    <message>
        <source>Number that may send commands</source>
        <translation>Für Befehle berechtigte Nummer</translation>
    </message>
    <message>
        <source>Its first digits alone admit every number that begins with them.</source>
        <translation>Nur die ersten Ziffern lassen jede Nummer zu, die so beginnt.</translation>
    </message>
    <message>
        <source>SMS recipient</source>
        <translation>SMS-Empfänger</translation>
    </message>
    <message>
        <source>E-mail the loggers now</source>
        <translation>Logger jetzt per E-Mail senden</translation>
    </message>
    <message>
        <source>E-mail the configuration now</source>
        <translation>Konfiguration jetzt per E-Mail senden</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Chargenspeicher</translation>
    </message>
    <message>
        <source>Batch 0 name</source>
        <translation>Charge 0 Name</translation>
    </message>
    <message>
        <source>Batch 0 quantity</source>
        <translation>Charge 0 Menge</translation>
    </message>
    <message>
        <source>Batch 0 time limit</source>
        <translation>Charge 0 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 0 count</source>
        <translation>Charge 0 Anzahl</translation>
    </message>
    <message>
        <source>Batch 1 name</source>
        <translation>Charge 1 Name</translation>
    </message>
    <message>
        <source>Batch 1 quantity</source>
        <translation>Charge 1 Menge</translation>
    </message>
    <message>
        <source>Batch 1 time limit</source>
        <translation>Charge 1 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 1 count</source>
        <translation>Charge 1 Anzahl</translation>
    </message>
    <message>
        <source>Batch 2 name</source>
        <translation>Charge 2 Name</translation>
    </message>
    <message>
        <source>Batch 2 quantity</source>
        <translation>Charge 2 Menge</translation>
    </message>
    <message>
        <source>Batch 2 time limit</source>
        <translation>Charge 2 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 2 count</source>
        <translation>Charge 2 Anzahl</translation>
    </message>
    <message>
        <source>Batch 3 name</source>
        <translation>Charge 3 Name</translation>
    </message>
    <message>
        <source>Batch 3 quantity</source>
        <translation>Charge 3 Menge</translation>
    </message>
    <message>
        <source>Batch 3 time limit</source>
        <translation>Charge 3 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 3 count</source>
        <translation>Charge 3 Anzahl</translation>
    </message>
    <message>
        <source>Batch 4 name</source>
        <translation>Charge 4 Name</translation>
    </message>
    <message>
        <source>Batch 4 quantity</source>
        <translation>Charge 4 Menge</translation>
    </message>
    <message>
        <source>Batch 4 time limit</source>
        <translation>Charge 4 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 4 count</source>
        <translation>Charge 4 Anzahl</translation>
    </message>
    <message>
        <source>Batch 5 name</source>
        <translation>Charge 5 Name</translation>
    </message>
    <message>
        <source>Batch 5 quantity</source>
        <translation>Charge 5 Menge</translation>
    </message>
    <message>
        <source>Batch 5 time limit</source>
        <translation>Charge 5 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 5 count</source>
        <translation>Charge 5 Anzahl</translation>
    </message>
    <message>
        <source>Batch 6 name</source>
        <translation>Charge 6 Name</translation>
    </message>
    <message>
        <source>Batch 6 quantity</source>
        <translation>Charge 6 Menge</translation>
    </message>
    <message>
        <source>Batch 6 time limit</source>
        <translation>Charge 6 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 6 count</source>
        <translation>Charge 6 Anzahl</translation>
    </message>
    <message>
        <source>Batch 7 name</source>
        <translation>Charge 7 Name</translation>
    </message>
    <message>
        <source>Batch 7 quantity</source>
        <translation>Charge 7 Menge</translation>
    </message>
    <message>
        <source>Batch 7 time limit</source>
        <translation>Charge 7 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 7 count</source>
        <translation>Charge 7 Anzahl</translation>
    </message>
    <message>
        <source>Batch 8 name</source>
        <translation>Charge 8 Name</translation>
    </message>
    <message>
        <source>Batch 8 quantity</source>
        <translation>Charge 8 Menge</translation>
    </message>
    <message>
        <source>Batch 8 time limit</source>
        <translation>Charge 8 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 8 count</source>
        <translation>Charge 8 Anzahl</translation>
    </message>
    <message>
        <source>Batch 9 name</source>
        <translation>Charge 9 Name</translation>
    </message>
    <message>
        <source>Batch 9 quantity</source>
        <translation>Charge 9 Menge</translation>
    </message>
    <message>
        <source>Batch 9 time limit</source>
        <translation>Charge 9 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 9 count</source>
        <translation>Charge 9 Anzahl</translation>
    </message>
    <message>
        <source>Batch 10 name</source>
        <translation>Charge 10 Name</translation>
    </message>
    <message>
        <source>Batch 10 quantity</source>
        <translation>Charge 10 Menge</translation>
    </message>
    <message>
        <source>Batch 10 time limit</source>
        <translation>Charge 10 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 10 count</source>
        <translation>Charge 10 Anzahl</translation>
    </message>
    <message>
        <source>Batch 11 name</source>
        <translation>Charge 11 Name</translation>
    </message>
    <message>
        <source>Batch 11 quantity</source>
        <translation>Charge 11 Menge</translation>
    </message>
    <message>
        <source>Batch 11 time limit</source>
        <translation>Charge 11 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 11 count</source>
        <translation>Charge 11 Anzahl</translation>
    </message>
    <message>
        <source>Batch 12 name</source>
        <translation>Charge 12 Name</translation>
    </message>
    <message>
        <source>Batch 12 quantity</source>
        <translation>Charge 12 Menge</translation>
    </message>
    <message>
        <source>Batch 12 time limit</source>
        <translation>Charge 12 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 12 count</source>
        <translation>Charge 12 Anzahl</translation>
    </message>
    <message>
        <source>Batch 13 name</source>
        <translation>Charge 13 Name</translation>
    </message>
    <message>
        <source>Batch 13 quantity</source>
        <translation>Charge 13 Menge</translation>
    </message>
    <message>
        <source>Batch 13 time limit</source>
        <translation>Charge 13 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 13 count</source>
        <translation>Charge 13 Anzahl</translation>
    </message>
    <message>
        <source>Batch 14 name</source>
        <translation>Charge 14 Name</translation>
    </message>
    <message>
        <source>Batch 14 quantity</source>
        <translation>Charge 14 Menge</translation>
    </message>
    <message>
        <source>Batch 14 time limit</source>
        <translation>Charge 14 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 14 count</source>
        <translation>Charge 14 Anzahl</translation>
    </message>
    <message>
        <source>Batch 15 name</source>
        <translation>Charge 15 Name</translation>
    </message>
    <message>
        <source>Batch 15 quantity</source>
        <translation>Charge 15 Menge</translation>
    </message>
    <message>
        <source>Batch 15 time limit</source>
        <translation>Charge 15 Zeitlimit</translation>
    </message>
    <message>
        <source>Batch 15 count</source>
        <translation>Charge 15 Anzahl</translation>
    </message>
    <message>
        <source>Read the state of the batch</source>
        <translation>Chargenstatus lesen</translation>
    </message>
    <message>
        <source>Choose the batch memory in use</source>
        <translation>Aktiven Chargenspeicher wählen</translation>
    </message>
    <message>
        <source>Batch memory</source>
        <translation>Chargenspeicher</translation>
    </message>
    <message>
        <source>Start or resume the batch</source>
        <translation>Charge starten oder fortsetzen</translation>
    </message>
    <message>
        <source>The valve opens.</source>
        <translation>Das Ventil öffnet.</translation>
    </message>
    <message>
        <source>Suspend the batch</source>
        <translation>Charge anhalten</translation>
    </message>
    <message>
        <source>Reset the batch</source>
        <translation>Charge zurücksetzen</translation>
    </message>
    <message>
        <source>Clears the dosed quantity and the safety timer.</source>
        <translation>Löscht die dosierte Menge und den Sicherheitstimer.</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Set the local set-point</source>
        <translation>Lokalen Sollwert setzen</translation>
    </message>
    <message>
        <source>It stays until it is changed. Over DPP only.</source>
        <translation>Er bleibt, bis er geändert wird. Nur über DPP.</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>The regulator moves its actuator.</source>
        <translation>Der Regler bewegt seinen Stellantrieb.</translation>
    </message>
    <message>
        <source>Hold a remote set-point</source>
        <translation>Externen Sollwert halten</translation>
    </message>
    <message>
        <source>Flowsmith refreshes it every second. Over DPP only.</source>
        <translation>Flowsmith erneuert ihn jede Sekunde. Nur über DPP.</translation>
    </message>
    <message>
        <source>The regulator moves its actuator, and raises its deviation alarm once the refreshing stops.</source>
        <translation>Der Regler bewegt seinen Stellantrieb und meldet Abweichungsalarm, sobald die Erneuerung endet.</translation>
    </message>
    <message>
        <source>Stop refreshing the remote set-point</source>
        <translation>Externen Sollwert nicht mehr erneuern</translation>
    </message>
    <message>
        <source>Totalizer 1</source>
        <translation>Summenzähler 1</translation>
    </message>
    <message>
        <source>Totalizer 2</source>
        <translation>Summenzähler 2</translation>
    </message>
    <message>
        <source>Batch quantity</source>
        <translation>Chargenmenge</translation>
    </message>
    <message>
        <source>Dosed so far</source>
        <translation>Bisher dosiert</translation>
    </message>
    <message>
        <source>State of the batch</source>
        <translation>Chargenstatus</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Dynamic variation</source>
        <translation>Dynamische Änderung</translation>
    </message>
    <message>
        <source>Analog input 2</source>
        <translation>Analogeingang 2</translation>
    </message>
    <message>
        <source>Energy, positive</source>
        <translation>Energie, positiv</translation>
    </message>
    <message>
        <source>Energy, negative</source>
        <translation>Energie, negativ</translation>
    </message>
    <message>
        <source>Thermal power</source>
        <translation>Wärmeleistung</translation>
    </message>
    <message>
        <source>Thermal power in percent</source>
        <translation>Wärmeleistung in Prozent</translation>
    </message>
    <message>
        <source>Thermal full scale</source>
        <translation>Endwert Wärmeleistung</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Temperaturdifferenz</translation>
    </message>
    <message>
        <source>Supply temperature T1</source>
        <translation>Vorlauftemperatur T1</translation>
    </message>
    <message>
        <source>Return temperature T2</source>
        <translation>Rücklauftemperatur T2</translation>
    </message>
    <message>
        <source>Actuator closing pulses</source>
        <translation>Schließimpulse Stellantrieb</translation>
    </message>
    <message>
        <source>Actuator opening pulses</source>
        <translation>Öffnungsimpulse Stellantrieb</translation>
    </message>
    <message>
        <source>Regulator output</source>
        <translation>Reglerausgang</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Event code</source>
        <translation>Ereigniscode</translation>
    </message>
    <message>
        <source>Record as sent</source>
        <translation>Datensatz wie gesendet</translation>
    </message>
    <message>
        <source>Highest flow</source>
        <translation>Max. Durchfluss</translation>
    </message>
    <message>
        <source>Lowest flow</source>
        <translation>Min. Durchfluss</translation>
    </message>
    <message>
        <source>Highest thermal power</source>
        <translation>Max. Wärmeleistung</translation>
    </message>
    <message>
        <source>Lowest thermal power</source>
        <translation>Min. Wärmeleistung</translation>
    </message>
    <message>
        <source>Highest temperature difference</source>
        <translation>Max. Temperaturdifferenz</translation>
    </message>
    <message>
        <source>Lowest temperature difference</source>
        <translation>Min. Temperaturdifferenz</translation>
    </message>
    <message>
        <source>Highest supply temperature</source>
        <translation>Max. Vorlauftemperatur</translation>
    </message>
    <message>
        <source>Lowest supply temperature</source>
        <translation>Min. Vorlauftemperatur</translation>
    </message>
    <message>
        <source>Highest return temperature</source>
        <translation>Max. Rücklauftemperatur</translation>
    </message>
    <message>
        <source>Lowest return temperature</source>
        <translation>Min. Rücklauftemperatur</translation>
    </message>
    <message>
        <source>Frames on the bus</source>
        <translation>Telegramme auf dem Bus</translation>
    </message>
    <message>
        <source>Frames with a bad checksum</source>
        <translation>Telegramme mit Prüfsummenfehler</translation>
    </message>
    <message>
        <source>Exceptions sent</source>
        <translation>Gesendete Ausnahmen</translation>
    </message>
    <message>
        <source>Frames for this meter</source>
        <translation>Telegramme für dieses Gerät</translation>
    </message>
    <message>
        <source>Frames not answered</source>
        <translation>Unbeantwortete Telegramme</translation>
    </message>
    <message>
        <source>Negative acknowledgements</source>
        <translation>Negative Quittungen</translation>
    </message>
    <message>
        <source>Busy replies</source>
        <translation>Busy-Antworten</translation>
    </message>
    <message>
        <source>Character overruns</source>
        <translation>Zeichenüberläufe</translation>
    </message>
    <message>
        <source>Excitation too fast for the sensor</source>
        <translation>Erregung zu schnell für den Sensor</translation>
    </message>
    <message>
        <source>Check the sensor model and the sampling frequency.</source>
        <translation>Prüfen Sie Sensormodell und Abtastfrequenz.</translation>
    </message>
    <message>
        <source>Temperature sensor broken or disconnected</source>
        <translation>Temperaturfühler defekt oder getrennt</translation>
    </message>
    <message>
        <source>Check both temperature probes and their cables.</source>
        <translation>Prüfen Sie beide Temperaturfühler und ihre Kabel.</translation>
    </message>
    <message>
        <source>Batch alarm</source>
        <translation>Chargenalarm</translation>
    </message>
    <message>
        <source>Check the valve and the time limit of the batch.</source>
        <translation>Prüfen Sie das Ventil und das Zeitlimit der Charge.</translation>
    </message>
    <message>
        <source>High flow alarm</source>
        <translation>Max-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>Check the process, or the alarm threshold.</source>
        <translation>Prüfen Sie den Prozess oder die Alarmschwelle.</translation>
    </message>
    <message>
        <source>Low flow alarm</source>
        <translation>Min-Alarm Durchfluss</translation>
    </message>
    <message>
        <source>Above the full scale</source>
        <translation>Über dem Endwert</translation>
    </message>
    <message>
        <source>Raise the full scale, or reduce the flow.</source>
        <translation>Erhöhen Sie den Endwert, oder verringern Sie den Durchfluss.</translation>
    </message>
    <message>
        <source>Pulse output cannot keep up</source>
        <translation>Impulsausgang kommt nicht nach</translation>
    </message>
    <message>
        <source>Raise the volume per pulse, or shorten the pulse.</source>
        <translation>Erhöhen Sie die Impulswertigkeit, oder verkürzen Sie den Impuls.</translation>
    </message>
    <message>
        <source>Signal disturbed or sensor disconnected</source>
        <translation>Signal gestört oder Sensor getrennt</translation>
    </message>
    <message>
        <source>Check the electrode cable and the earthing.</source>
        <translation>Prüfen Sie Elektrodenkabel und Erdung.</translation>
    </message>
    <message>
        <source>Pipe is empty</source>
        <translation>Rohr ist leer</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty pipe threshold.</source>
        <translation>Füllen Sie das Rohr. Ist es voll, prüfen Sie die Leerrohrschwelle.</translation>
    </message>
    <message>
        <source>Coils not working or sensor disconnected</source>
        <translation>Spulen ausgefallen oder Sensor getrennt</translation>
    </message>
    <message>
        <source>Check the coil cable and the coil resistance.</source>
        <translation>Prüfen Sie Spulenkabel und Spulenwiderstand.</translation>
    </message>
    <message>
        <source>Second full scale in use</source>
        <translation>Zweiter Endwert aktiv</translation>
    </message>
    <message>
        <source>Below the cut-off</source>
        <translation>Unter der Schleichmenge</translation>
    </message>
    <message>
        <source>Reverse flow</source>
        <translation>Rückwärtsdurchfluss</translation>
    </message>
    <message>
        <source>New value for the display</source>
        <translation>Neuer Wert für die Anzeige</translation>
    </message>
    <message>
        <source>Totalizers held by the input</source>
        <translation>Summenzähler vom Eingang angehalten</translation>
    </message>
    <message>
        <source>Nothing is counted until the input is released.</source>
        <translation>Bis zur Freigabe des Eingangs wird nichts gezählt.</translation>
    </message>
    <message>
        <source>Batch running</source>
        <translation>Charge läuft</translation>
    </message>
    <message>
        <source>Wait until it ends.</source>
        <translation>Warten Sie das Ende ab.</translation>
    </message>
    <message>
        <source>End the simulation before you leave.</source>
        <translation>Beenden Sie die Simulation, bevor Sie gehen.</translation>
    </message>
    <message>
        <source>High thermal power alarm</source>
        <translation>Max-Alarm Wärmeleistung</translation>
    </message>
    <message>
        <source>Low thermal power alarm</source>
        <translation>Min-Alarm Wärmeleistung</translation>
    </message>
    <message>
        <source>High temperature difference alarm</source>
        <translation>Max-Alarm Temperaturdifferenz</translation>
    </message>
    <message>
        <source>Low temperature difference alarm</source>
        <translation>Min-Alarm Temperaturdifferenz</translation>
    </message>
    <message>
        <source>High supply temperature alarm</source>
        <translation>Max-Alarm Vorlauftemperatur</translation>
    </message>
    <message>
        <source>Low supply temperature alarm</source>
        <translation>Min-Alarm Vorlauftemperatur</translation>
    </message>
    <message>
        <source>High return temperature alarm</source>
        <translation>Max-Alarm Rücklauftemperatur</translation>
    </message>
    <message>
        <source>Low return temperature alarm</source>
        <translation>Min-Alarm Rücklauftemperatur</translation>
    </message>
    <message>
        <source>Current loop open</source>
        <translation>Stromschleife offen</translation>
    </message>
    <message>
        <source>Check the wiring of the current output.</source>
        <translation>Prüfen Sie die Verdrahtung des Stromausgangs.</translation>
    </message>
    <message>
        <source>Power supply fault</source>
        <translation>Fehler der Spannungsversorgung</translation>
    </message>
    <message>
        <source>Check the supply voltage.</source>
        <translation>Prüfen Sie die Versorgungsspannung.</translation>
    </message>
    <message>
        <source>The converter did not tell its alarms</source>
        <translation>Der Messumformer hat seine Alarme nicht genannt</translation>
    </message>
    <message>
        <source>Give the access code, or connect over DPP or Modbus.</source>
        <translation>Geben Sie den Zugangscode an, oder verbinden Sie über DPP oder Modbus.</translation>
    </message>
    <message>
        <source>Actuator does not follow</source>
        <translation>Stellantrieb folgt nicht</translation>
    </message>
    <message>
        <source>Check the actuator and its wiring.</source>
        <translation>Prüfen Sie den Stellantrieb und seine Verdrahtung.</translation>
    </message>
    <message>
        <source>Deviation alarm</source>
        <translation>Abweichungsalarm</translation>
    </message>
    <message>
        <source>The flow does not reach the set-point, or a remote set-point has lapsed.</source>
        <translation>Der Durchfluss erreicht den Sollwert nicht, oder ein externer Sollwert ist abgelaufen.</translation>
    </message>
    <message>
        <source>Analog input 1 out of range</source>
        <translation>Analogeingang 1 außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Check the transmitter on this input.</source>
        <translation>Prüfen Sie den Messumformer an diesem Eingang.</translation>
    </message>
    <message>
        <source>Analog input 2 out of range</source>
        <translation>Analogeingang 2 außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Regulator in manual mode</source>
        <translation>Regler im Handbetrieb</translation>
    </message>
    <message>
        <source>Regulator output inverted</source>
        <translation>Reglerausgang invertiert</translation>
    </message>
    <message>
        <source>Regulator output in its safety state</source>
        <translation>Reglerausgang in Sicherheitsstellung</translation>
    </message>
    <message>
        <source>Clear the alarm that caused it.</source>
        <translation>Beheben Sie den auslösenden Alarm.</translation>
    </message>
    <message>
        <source>Flow and totals at the logging interval.</source>
        <translation>Durchfluss und Summen im Speicherintervall.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Alarms and restarts.</source>
        <translation>Alarme und Neustarts.</translation>
    </message>
    <message>
        <source>Dynamic logger</source>
        <translation>Dynamischer Logger</translation>
    </message>
    <message>
        <source>Records of the step test and of fast changes.</source>
        <translation>Datensätze des Stufentests und schneller Änderungen.</translation>
    </message>
    <message>
        <source>The extremes since their last reset.</source>
        <translation>Die Extremwerte seit dem letzten Zurücksetzen.</translation>
    </message>
    <message>
        <source>The totalizers, the write lock, and the calibration of the electronics and the loop cannot be restored over Modbus.</source>
        <translation>Summenzähler, Schreibsperre und die Kalibrierung von Elektronik und Stromschleife lassen sich über Modbus nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Positiv</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>Gleitkomma</translation>
    </message>
    <message>
        <source>Scientific</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>floz</source>
        <translation>floz</translation>
    </message>
    <message>
        <source>Mimpgal</source>
        <translation>Mimpgal</translation>
    </message>
    <message>
        <source>impbbl</source>
        <translation>impbbl</translation>
    </message>
    <message>
        <source>user</source>
        <translation>user</translation>
    </message>
    <message>
        <source>Low flow</source>
        <translation>Geringer Durchfluss</translation>
    </message>
    <message>
        <source>Partly filled pipe</source>
        <translation>Teilgefülltes Rohr</translation>
    </message>
    <message>
        <source>Any error</source>
        <translation>Jeder Fehler</translation>
    </message>
    <message>
        <source>Coil error</source>
        <translation>Spulenfehler</translation>
    </message>
    <message>
        <source>Loop saturated</source>
        <translation>Stromschleife in Sättigung</translation>
    </message>
    <message>
        <source>Flow above threshold</source>
        <translation>Durchfluss über Schwelle</translation>
    </message>
    <message>
        <source>Flow below threshold</source>
        <translation>Durchfluss unter Schwelle</translation>
    </message>
    <message>
        <source>Forward user total above threshold</source>
        <translation>Benutzersumme vorwärts über Schwelle</translation>
    </message>
    <message>
        <source>Reverse user total above threshold</source>
        <translation>Benutzersumme rückwärts über Schwelle</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosierung</translation>
    </message>
    <message>
        <source>Pulse direction</source>
        <translation>Impulsrichtung</translation>
    </message>
    <message>
        <source>Give it by name, as in DN50: a bare number is a position in the list.</source>
        <translation>Geben Sie den Namen an, etwa DN50: Eine bloße Zahl ist eine Position in der Liste.</translation>
    </message>
    <message>
        <source>Sensor type</source>
        <translation>Sensortyp</translation>
    </message>
    <message>
        <source>Two electrodes</source>
        <translation>Zwei Elektroden</translation>
    </message>
    <message>
        <source>Three electrodes</source>
        <translation>Drei Elektroden</translation>
    </message>
    <message>
        <source>Cut-off threshold</source>
        <translation>Schleichmengenschwelle</translation>
    </message>
    <message>
        <source>A smaller flow counts as zero.</source>
        <translation>Ein kleinerer Durchfluss gilt als null.</translation>
    </message>
    <message>
        <source>Low-flow detection</source>
        <translation>Erkennung geringen Durchflusses</translation>
    </message>
    <message>
        <source>Low-flow threshold</source>
        <translation>Schwelle für geringen Durchfluss</translation>
    </message>
    <message>
        <source>A smaller flow is signalled, but still counted.</source>
        <translation>Ein kleinerer Durchfluss wird gemeldet, aber weiter gezählt.</translation>
    </message>
    <message>
        <source>Empty-pipe detection</source>
        <translation>Leerrohrerkennung</translation>
    </message>
    <message>
        <source>Empty-pipe threshold</source>
        <translation>Leerrohrschwelle</translation>
    </message>
    <message>
        <source>Above this resistance between the electrodes the pipe counts as empty.</source>
        <translation>Über diesem Widerstand zwischen den Elektroden gilt das Rohr als leer.</translation>
    </message>
    <message>
        <source>Fast empty-pipe detection</source>
        <translation>Schnelle Leerrohrerkennung</translation>
    </message>
    <message>
        <source>Switching takes up to 30 seconds.</source>
        <translation>Das Umschalten dauert bis zu 30 Sekunden.</translation>
    </message>
    <message>
        <source>Fast detection threshold</source>
        <translation>Schwelle der Schnellerkennung</translation>
    </message>
    <message>
        <source>In steps of 0.01.</source>
        <translation>In Schritten von 0,01.</translation>
    </message>
    <message>
        <source>Fast detection counter</source>
        <translation>Zähler der Schnellerkennung</translation>
    </message>
    <message>
        <source>Fast detection is switching</source>
        <translation>Schnellerkennung schaltet um</translation>
    </message>
    <message>
        <source>Measurement method</source>
        <translation>Messmethode</translation>
    </message>
    <message>
        <source>Method 0</source>
        <translation>Methode 0</translation>
    </message>
    <message>
        <source>Method 1</source>
        <translation>Methode 1</translation>
    </message>
    <message>
        <source>This changes how the meter measures.</source>
        <translation>Dies ändert, wie das Gerät misst.</translation>
    </message>
    <message>
        <source>Change it only on the maker&apos;s advice.</source>
        <translation>Ändern Sie dies nur auf Rat des Herstellers.</translation>
    </message>
    <message>
        <source>Measurement method is switching</source>
        <translation>Messmethode schaltet um</translation>
    </message>
    <message>
        <source>Toggle fast empty-pipe detection</source>
        <translation>Schnelle Leerrohrerkennung umschalten</translation>
    </message>
    <message>
        <source>Toggle the measurement method</source>
        <translation>Messmethode umschalten</translation>
    </message>
    <message>
        <source>Display and units</source>
        <translation>Anzeige und Einheiten</translation>
    </message>
    <message>
        <source>It changes the display only.</source>
        <translation>Ändert nur die Anzeige.</translation>
    </message>
    <message>
        <source>Velocity unit</source>
        <translation>Geschwindigkeitseinheit</translation>
    </message>
    <message>
        <source>Name of the user unit</source>
        <translation>Name der Benutzereinheit</translation>
    </message>
    <message>
        <source>Size of the user unit</source>
        <translation>Größe der Benutzereinheit</translation>
    </message>
    <message>
        <source>Totalizer notation</source>
        <translation>Zahlenformat Summenzähler</translation>
    </message>
    <message>
        <source>Flow notation</source>
        <translation>Zahlenformat Durchfluss</translation>
    </message>
    <message>
        <source>Velocity notation</source>
        <translation>Zahlenformat Geschwindigkeit</translation>
    </message>
    <message>
        <source>Significant digits of the flow</source>
        <translation>Signifikante Stellen Durchfluss</translation>
    </message>
    <message>
        <source>Main screen</source>
        <translation>Hauptanzeige</translation>
    </message>
    <message>
        <source>Totalizers</source>
        <translation>Summenzähler</translation>
    </message>
    <message>
        <source>User totalizers</source>
        <translation>Benutzer-Summenzähler</translation>
    </message>
    <message>
        <source>Screen change time</source>
        <translation>Anzeigewechselzeit</translation>
    </message>
    <message>
        <source>0 keeps the main screen.</source>
        <translation>Bei 0 bleibt die Hauptanzeige stehen.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polnisch</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Read the display</source>
        <translation>Anzeige lesen</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Filter Anzeige</translation>
    </message>
    <message>
        <source>Display time constant</source>
        <translation>Zeitkonstante Anzeige</translation>
    </message>
    <message>
        <source>0 switches the filter off.</source>
        <translation>0 schaltet den Filter aus.</translation>
    </message>
    <message>
        <source>Current loop filter</source>
        <translation>Filter Stromschleife</translation>
    </message>
    <message>
        <source>Current loop time constant</source>
        <translation>Zeitkonstante Stromschleife</translation>
    </message>
    <message>
        <source>Frequency output filter</source>
        <translation>Filter Frequenzausgang</translation>
    </message>
    <message>
        <source>Frequency output time constant</source>
        <translation>Zeitkonstante Frequenzausgang</translation>
    </message>
    <message>
        <source>Modbus filter</source>
        <translation>Filter Modbus</translation>
    </message>
    <message>
        <source>Modbus time constant</source>
        <translation>Zeitkonstante Modbus</translation>
    </message>
    <message>
        <source>Prefilter strategy</source>
        <translation>Vorfilterstrategie</translation>
    </message>
    <message>
        <source>The maker does not publish what the numbers mean.</source>
        <translation>Der Hersteller veröffentlicht die Bedeutung der Zahlen nicht.</translation>
    </message>
    <message>
        <source>Prefilter range</source>
        <translation>Vorfilterbereich</translation>
    </message>
    <message>
        <source>Prefilter level</source>
        <translation>Vorfilterstufe</translation>
    </message>
    <message>
        <source>It has no effect from firmware 3.0.1005 on.</source>
        <translation>Ab Firmware 3.0.1005 ohne Wirkung.</translation>
    </message>
    <message>
        <source>Current loop</source>
        <translation>Stromschleife</translation>
    </message>
    <message>
        <source>Loop mode</source>
        <translation>Modus der Stromschleife</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Whether the current follows the flow, its negative or its absolute value.</source>
        <translation>Ob der Strom dem Durchfluss, seinem negierten Wert oder seinem Betrag folgt.</translation>
    </message>
    <message>
        <source>Flow at 4 mA</source>
        <translation>Durchfluss bei 4 mA</translation>
    </message>
    <message>
        <source>Flow at 20 mA</source>
        <translation>Durchfluss bei 20 mA</translation>
    </message>
    <message>
        <source>An active alarm drives the loop to the alarm current.</source>
        <translation>Ein aktiver Alarm setzt die Stromschleife auf den Alarmstrom.</translation>
    </message>
    <message>
        <source>Alarm current level</source>
        <translation>Alarmstrompegel</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Low is 3.75 mA, and high is 21.6 mA.</source>
        <translation>Niedrig ist 3,75 mA, hoch ist 21,6 mA.</translation>
    </message>
    <message>
        <source>Custom alarm current</source>
        <translation>Eigener Alarmstrom</translation>
    </message>
    <message>
        <source>Pulse and frequency output</source>
        <translation>Impuls- und Frequenzausgang</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>Impulsausgang</translation>
    </message>
    <message>
        <source>Pulse output mode</source>
        <translation>Modus des Impulsausgangs</translation>
    </message>
    <message>
        <source>Volume per pulse</source>
        <translation>Impulswertigkeit</translation>
    </message>
    <message>
        <source>Pulse polarity</source>
        <translation>Impulspolarität</translation>
    </message>
    <message>
        <source>Flow that gives pulses</source>
        <translation>Durchflussrichtung für Impulse</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Flow at 1 Hz</source>
        <translation>Durchfluss bei 1 Hz</translation>
    </message>
    <message>
        <source>Flow at 2000 Hz</source>
        <translation>Durchfluss bei 2000 Hz</translation>
    </message>
    <message>
        <source>Frequency polarity</source>
        <translation>Frequenzpolarität</translation>
    </message>
    <message>
        <source>Output frequency</source>
        <translation>Ausgangsfrequenz</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Tastverhältnis</translation>
    </message>
    <message>
        <source>It is fixed, and has no effect.</source>
        <translation>Fest eingestellt und ohne Wirkung.</translation>
    </message>
    <message>
        <source>Status outputs and input</source>
        <translation>Statusausgänge und Eingang</translation>
    </message>
    <message>
        <source>Status output 1</source>
        <translation>Statusausgang 1</translation>
    </message>
    <message>
        <source>Output 1 threshold</source>
        <translation>Ausgang 1 Schwelle</translation>
    </message>
    <message>
        <source>In m3/h for a flow, and in m3 for a total.</source>
        <translation>In m3/h für einen Durchfluss, in m3 für eine Summe.</translation>
    </message>
    <message>
        <source>Output 1 delay</source>
        <translation>Ausgang 1 Verzögerung</translation>
    </message>
    <message>
        <source>Output 1 polarity</source>
        <translation>Ausgang 1 Polarität</translation>
    </message>
    <message>
        <source>Status output 2</source>
        <translation>Statusausgang 2</translation>
    </message>
    <message>
        <source>Output 2 threshold</source>
        <translation>Ausgang 2 Schwelle</translation>
    </message>
    <message>
        <source>Output 2 delay</source>
        <translation>Ausgang 2 Verzögerung</translation>
    </message>
    <message>
        <source>Output 2 polarity</source>
        <translation>Ausgang 2 Polarität</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Binäreingang</translation>
    </message>
    <message>
        <source>Clear user counters</source>
        <translation>Benutzerzähler löschen</translation>
    </message>
    <message>
        <source>Input delay</source>
        <translation>Eingangsverzögerung</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Enabled alarms</source>
        <translation>Freigegebene Alarme</translation>
    </message>
    <message>
        <source>Measuring board error</source>
        <translation>Fehler der Messplatine</translation>
    </message>
    <message>
        <source>Sensor error</source>
        <translation>Sensorfehler</translation>
    </message>
    <message>
        <source>Memory error</source>
        <translation>Speicherfehler</translation>
    </message>
    <message>
        <source>Flow high</source>
        <translation>Durchfluss hoch</translation>
    </message>
    <message>
        <source>Flow low</source>
        <translation>Durchfluss niedrig</translation>
    </message>
    <message>
        <source>Velocity high</source>
        <translation>Geschwindigkeit hoch</translation>
    </message>
    <message>
        <source>Velocity low</source>
        <translation>Geschwindigkeit niedrig</translation>
    </message>
    <message>
        <source>Forward user total</source>
        <translation>Benutzersumme vorwärts</translation>
    </message>
    <message>
        <source>Reverse user total</source>
        <translation>Benutzersumme rückwärts</translation>
    </message>
    <message>
        <source>High velocity alarm</source>
        <translation>Max-Alarm Geschwindigkeit</translation>
    </message>
    <message>
        <source>Low velocity alarm</source>
        <translation>Min-Alarm Geschwindigkeit</translation>
    </message>
    <message>
        <source>Forward user total alarm</source>
        <translation>Alarm Benutzersumme vorwärts</translation>
    </message>
    <message>
        <source>Reverse user total alarm</source>
        <translation>Alarm Benutzersumme rückwärts</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Fehler löschen</translation>
    </message>
    <message>
        <source>Dosing mode</source>
        <translation>Dosiermodus</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Unabhängig</translation>
    </message>
    <message>
        <source>Dependent</source>
        <translation>Abhängig</translation>
    </message>
    <message>
        <source>Dependent channels fill one batch together, first fast and then slowly.</source>
        <translation>Abhängige Kanäle füllen gemeinsam eine Charge ab, erst schnell, dann langsam.</translation>
    </message>
    <message>
        <source>Dosing control</source>
        <translation>Dosiersteuerung</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Volume V1</source>
        <translation>Volumen V1</translation>
    </message>
    <message>
        <source>The batch of channel 1.</source>
        <translation>Die Charge von Kanal 1.</translation>
    </message>
    <message>
        <source>Volume V2</source>
        <translation>Volumen V2</translation>
    </message>
    <message>
        <source>The batch of channel 2.</source>
        <translation>Die Charge von Kanal 2.</translation>
    </message>
    <message>
        <source>Volume V3</source>
        <translation>Volumen V3</translation>
    </message>
    <message>
        <source>In dependent mode, the volume after which dosing slows down.</source>
        <translation>Im abhängigen Modus das Volumen, ab dem langsamer dosiert wird.</translation>
    </message>
    <message>
        <source>Advance DP1</source>
        <translation>Vorabschaltung DP1</translation>
    </message>
    <message>
        <source>The output switches off this much before the end of the batch.</source>
        <translation>Der Ausgang schaltet um diese Menge vor dem Chargenende ab.</translation>
    </message>
    <message>
        <source>Advance DP2</source>
        <translation>Vorabschaltung DP2</translation>
    </message>
    <message>
        <source>Left to dose on channel 1</source>
        <translation>Restmenge Kanal 1</translation>
    </message>
    <message>
        <source>Left to dose on channel 2</source>
        <translation>Restmenge Kanal 2</translation>
    </message>
    <message>
        <source>Dosing status</source>
        <translation>Dosierstatus</translation>
    </message>
    <message>
        <source>Channel 1 ready</source>
        <translation>Kanal 1 bereit</translation>
    </message>
    <message>
        <source>Channel 1 running</source>
        <translation>Kanal 1 läuft</translation>
    </message>
    <message>
        <source>Channel 1 stopped</source>
        <translation>Kanal 1 gestoppt</translation>
    </message>
    <message>
        <source>Output 1 on</source>
        <translation>Ausgang 1 ein</translation>
    </message>
    <message>
        <source>Channel 2 ready</source>
        <translation>Kanal 2 bereit</translation>
    </message>
    <message>
        <source>Channel 2 running</source>
        <translation>Kanal 2 läuft</translation>
    </message>
    <message>
        <source>Channel 2 stopped</source>
        <translation>Kanal 2 gestoppt</translation>
    </message>
    <message>
        <source>Output 2 on</source>
        <translation>Ausgang 2 ein</translation>
    </message>
    <message>
        <source>Read the dosing counters</source>
        <translation>Dosierzähler lesen</translation>
    </message>
    <message>
        <source>Load the dosing volumes</source>
        <translation>Dosiervolumen laden</translation>
    </message>
    <message>
        <source>Start dosing</source>
        <translation>Dosierung starten</translation>
    </message>
    <message>
        <source>This switches the dosing outputs, which may open valves or start pumps.</source>
        <translation>Dies schaltet die Dosierausgänge, die Ventile öffnen oder Pumpen starten können.</translation>
    </message>
    <message>
        <source>Stop dosing</source>
        <translation>Dosierung stoppen</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archive</translation>
    </message>
    <message>
        <source>Log measurements</source>
        <translation>Messwerte aufzeichnen</translation>
    </message>
    <message>
        <source>In steps of 10 minutes.</source>
        <translation>In Schritten von 10 Minuten.</translation>
    </message>
    <message>
        <source>Overwrite old measurements</source>
        <translation>Alte Messwerte überschreiben</translation>
    </message>
    <message>
        <source>A full archive overwrites its oldest records, instead of stopping.</source>
        <translation>Ein volles Archiv überschreibt die ältesten Datensätze, statt anzuhalten.</translation>
    </message>
    <message>
        <source>Log events</source>
        <translation>Ereignisse aufzeichnen</translation>
    </message>
    <message>
        <source>Events to log</source>
        <translation>Aufzuzeichnende Ereignisse</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>Status OK</source>
        <translation>Status OK</translation>
    </message>
    <message>
        <source>Counters cleared</source>
        <translation>Zähler gelöscht</translation>
    </message>
    <message>
        <source>Default settings loaded</source>
        <translation>Standardeinstellungen geladen</translation>
    </message>
    <message>
        <source>Factory settings loaded</source>
        <translation>Werkseinstellungen geladen</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Kalibrierung gespeichert</translation>
    </message>
    <message>
        <source>Overwrite old events</source>
        <translation>Alte Ereignisse überschreiben</translation>
    </message>
    <message>
        <source>Measurements written</source>
        <translation>Geschriebene Messwerte</translation>
    </message>
    <message>
        <source>The low 16 bits are the newest slot, and the high 16 bits count the laps of the ring.</source>
        <translation>Die unteren 16 Bit sind der neueste Platz, die oberen 16 Bit zählen die Umläufe des Ringspeichers.</translation>
    </message>
    <message>
        <source>Events written</source>
        <translation>Geschriebene Ereignisse</translation>
    </message>
    <message>
        <source>Measurement read index</source>
        <translation>Leseindex Messwerte</translation>
    </message>
    <message>
        <source>A download sets it by itself.</source>
        <translation>Wird beim Auslesen automatisch gesetzt.</translation>
    </message>
    <message>
        <source>Measurements at the index</source>
        <translation>Messwerte am Index</translation>
    </message>
    <message>
        <source>Event read index</source>
        <translation>Leseindex Ereignisse</translation>
    </message>
    <message>
        <source>Events at the index</source>
        <translation>Ereignisse am Index</translation>
    </message>
    <message>
        <source>Erase the measurement archive</source>
        <translation>Messwertarchiv löschen</translation>
    </message>
    <message>
        <source>The records cannot be brought back. Download them first.</source>
        <translation>Die Datensätze lassen sich nicht zurückholen. Lesen Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>Erase the event archive</source>
        <translation>Ereignisarchiv löschen</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Sekunde</translation>
    </message>
    <message>
        <source>Other masters on the bus, and any gateway, must be changed to match.</source>
        <translation>Andere Master am Bus und etwaige Gateways müssen angepasst werden.</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Without parity there are two stop bits.</source>
        <translation>Ohne Parität gibt es zwei Stoppbits.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>Other masters will read wrong numbers until they are changed to match.</source>
        <translation>Andere Master lesen falsche Zahlen, bis sie angepasst sind.</translation>
    </message>
    <message>
        <source>DD is the most significant byte, so DDCCBBAA is big-endian.</source>
        <translation>DD ist das höchstwertige Byte, DDCCBBAA also Big-Endian.</translation>
    </message>
    <message>
        <source>Modbus interface</source>
        <translation>Modbus-Schnittstelle</translation>
    </message>
    <message>
        <source>Only the action of its own switches it off.</source>
        <translation>Lässt sich nur mit der eigenen Aktion ausschalten.</translation>
    </message>
    <message>
        <source>Interface version</source>
        <translation>Schnittstellenversion</translation>
    </message>
    <message>
        <source>Byte order mark</source>
        <translation>Kennung der Bytereihenfolge</translation>
    </message>
    <message>
        <source>Read the bus counters</source>
        <translation>Buszähler lesen</translation>
    </message>
    <message>
        <source>What the meter has seen on the line since the counters were cleared.</source>
        <translation>Was das Gerät seit dem Löschen der Zähler auf der Leitung gesehen hat.</translation>
    </message>
    <message>
        <source>Test the line with an echo</source>
        <translation>Leitung mit Echo testen</translation>
    </message>
    <message>
        <source>Clear the bus counters</source>
        <translation>Buszähler löschen</translation>
    </message>
    <message>
        <source>Restart the Modbus interface</source>
        <translation>Modbus-Schnittstelle neu starten</translation>
    </message>
    <message>
        <source>Recover forgotten line settings</source>
        <translation>Vergessene Leitungsparameter ermitteln</translation>
    </message>
    <message>
        <source>EVERY PEM-1000 on this bus goes to address 5, 9600 8E1 until it restarts, and other masters lose them. Leave only one meter connected.</source>
        <translation>JEDES PEM-1000 an diesem Bus geht bis zum Neustart auf Adresse 5, 9600 8E1, und andere Master verlieren diese Geräte. Lassen Sie nur ein Gerät angeschlossen.</translation>
    </message>
    <message>
        <source>Reaches a meter whose address, speed or parity is unknown, and shows what it has stored.</source>
        <translation>Erreicht ein Gerät mit unbekannter Adresse, Baudrate oder Parität und zeigt, was es gespeichert hat.</translation>
    </message>
    <message>
        <source>Switch Modbus off</source>
        <translation>Modbus ausschalten</translation>
    </message>
    <message>
        <source>The meter will no longer answer this or any other master. Only its keypad can switch Modbus on again.</source>
        <translation>Das Gerät antwortet dann keinem Master mehr. Modbus lässt sich nur an seiner Tastatur wieder einschalten.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>User factor A</source>
        <translation>Benutzerfaktor A</translation>
    </message>
    <message>
        <source>This changes every flow and total that the meter reports from now on.</source>
        <translation>Dies ändert ab jetzt alle Durchflusswerte und Summen, die das Gerät meldet.</translation>
    </message>
    <message>
        <source>The velocity becomes A times the measured one, plus B.</source>
        <translation>Die Geschwindigkeit wird A mal die gemessene plus B.</translation>
    </message>
    <message>
        <source>User offset B</source>
        <translation>Benutzer-Offset B</translation>
    </message>
    <message>
        <source>Sensor coefficient A</source>
        <translation>Sensorkoeffizient A</translation>
    </message>
    <message>
        <source>From the maker&apos;s calibration rig.</source>
        <translation>Vom Kalibrierstand des Herstellers.</translation>
    </message>
    <message>
        <source>Sensor coefficient B</source>
        <translation>Sensorkoeffizient B</translation>
    </message>
    <message>
        <source>The zero point, as a zero calibration saves it.</source>
        <translation>Der Nullpunkt, wie ihn ein Nullpunktabgleich speichert.</translation>
    </message>
    <message>
        <source>Sensor coefficient V</source>
        <translation>Sensorkoeffizient V</translation>
    </message>
    <message>
        <source>The velocity at which the characteristic is bent.</source>
        <translation>Die Geschwindigkeit, bei der die Kennlinie abknickt.</translation>
    </message>
    <message>
        <source>Deflection at V</source>
        <translation>Auslenkung bei V</translation>
    </message>
    <message>
        <source>Duration of a zero calibration</source>
        <translation>Dauer des Nullpunktabgleichs</translation>
    </message>
    <message>
        <source>Measured zero point</source>
        <translation>Gemessener Nullpunkt</translation>
    </message>
    <message>
        <source>The result of the last zero calibration, before it is saved.</source>
        <translation>Das Ergebnis des letzten Nullpunktabgleichs vor dem Speichern.</translation>
    </message>
    <message>
        <source>Calibration is running</source>
        <translation>Kalibrierung läuft</translation>
    </message>
    <message>
        <source>Electronics are calibrated</source>
        <translation>Elektronik ist kalibriert</translation>
    </message>
    <message>
        <source>Electronics coefficient</source>
        <translation>Elektronikkoeffizient</translation>
    </message>
    <message>
        <source>Electronics coefficient, spare copy</source>
        <translation>Elektronikkoeffizient, Reservekopie</translation>
    </message>
    <message>
        <source>Measured electronics coefficient</source>
        <translation>Gemessener Elektronikkoeffizient</translation>
    </message>
    <message>
        <source>The result of the last electronics calibration, before it is saved.</source>
        <translation>Das Ergebnis der letzten Elektronikkalibrierung vor dem Speichern.</translation>
    </message>
    <message>
        <source>Loop drive while trimming</source>
        <translation>Stellwert beim Schleifenabgleich</translation>
    </message>
    <message>
        <source>Loop drive for 4 mA</source>
        <translation>Stellwert für 4 mA</translation>
    </message>
    <message>
        <source>Loop drive for 20 mA</source>
        <translation>Stellwert für 20 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 4 mA</source>
        <translation>Interne Messung bei 4 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 20 mA</source>
        <translation>Interne Messung bei 20 mA</translation>
    </message>
    <message>
        <source>Start a zero calibration</source>
        <translation>Nullpunktabgleich starten</translation>
    </message>
    <message>
        <source>The pipe must be full, and the liquid still.</source>
        <translation>Das Rohr muss voll und die Flüssigkeit in Ruhe sein.</translation>
    </message>
    <message>
        <source>Save the zero point</source>
        <translation>Nullpunkt speichern</translation>
    </message>
    <message>
        <source>Possible up to 0.3 m/s.</source>
        <translation>Möglich bis 0,3 m/s.</translation>
    </message>
    <message>
        <source>End the zero calibration</source>
        <translation>Nullpunktabgleich beenden</translation>
    </message>
    <message>
        <source>Start an electronics calibration</source>
        <translation>Elektronikkalibrierung starten</translation>
    </message>
    <message>
        <source>The maker&apos;s artificial sensor must be connected.</source>
        <translation>Der Sensorsimulator des Herstellers muss angeschlossen sein.</translation>
    </message>
    <message>
        <source>Save the electronics coefficient</source>
        <translation>Elektronikkoeffizient speichern</translation>
    </message>
    <message>
        <source>End the electronics calibration</source>
        <translation>Elektronikkalibrierung beenden</translation>
    </message>
    <message>
        <source>Erase the electronics calibration</source>
        <translation>Elektronikkalibrierung löschen</translation>
    </message>
    <message>
        <source>The meter is then uncalibrated, and no backup can mend that.</source>
        <translation>Das Gerät ist dann unkalibriert, und keine Sicherung kann das beheben.</translation>
    </message>
    <message>
        <source>Start trimming 4 mA</source>
        <translation>4-mA-Abgleich starten</translation>
    </message>
    <message>
        <source>Adjust loop_trim_counts until a reference meter shows this current, then save.</source>
        <translation>Verstellen Sie loop_trim_counts, bis ein Referenzgerät diesen Strom zeigt, und speichern Sie dann.</translation>
    </message>
    <message>
        <source>Save the 4 mA trim</source>
        <translation>4-mA-Abgleich speichern</translation>
    </message>
    <message>
        <source>This changes the loop current from now on, and no backup can undo it.</source>
        <translation>Dies ändert den Schleifenstrom dauerhaft, und keine Sicherung kann es rückgängig machen.</translation>
    </message>
    <message>
        <source>Start trimming 20 mA</source>
        <translation>20-mA-Abgleich starten</translation>
    </message>
    <message>
        <source>Save the 20 mA trim</source>
        <translation>20-mA-Abgleich speichern</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 4 mA</source>
        <translation>Kalibrierung der internen Messung bei 4 mA starten</translation>
    </message>
    <message>
        <source>Save the internal measurement at 4 mA</source>
        <translation>Interne Messung bei 4 mA speichern</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 20 mA</source>
        <translation>Kalibrierung der internen Messung bei 20 mA starten</translation>
    </message>
    <message>
        <source>Save the internal measurement at 20 mA</source>
        <translation>Interne Messung bei 20 mA speichern</translation>
    </message>
    <message>
        <source>End the loop trim</source>
        <translation>Schleifenabgleich beenden</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Test current</source>
        <translation>Teststrom</translation>
    </message>
    <message>
        <source>It acts only while its test runs.</source>
        <translation>Wirkt nur, solange der zugehörige Test läuft.</translation>
    </message>
    <message>
        <source>Test mode of the pulse output</source>
        <translation>Testmodus des Impulsausgangs</translation>
    </message>
    <message>
        <source>Test pulse width</source>
        <translation>Test-Impulsbreite</translation>
    </message>
    <message>
        <source>Test pulse polarity</source>
        <translation>Test-Impulspolarität</translation>
    </message>
    <message>
        <source>Test frequency</source>
        <translation>Testfrequenz</translation>
    </message>
    <message>
        <source>Test duty cycle</source>
        <translation>Test-Tastverhältnis</translation>
    </message>
    <message>
        <source>Test frequency polarity</source>
        <translation>Test-Frequenzpolarität</translation>
    </message>
    <message>
        <source>Test state of output 1</source>
        <translation>Testzustand Ausgang 1</translation>
    </message>
    <message>
        <source>Test state of output 2</source>
        <translation>Testzustand Ausgang 2</translation>
    </message>
    <message>
        <source>Input state under test</source>
        <translation>Eingangszustand im Test</translation>
    </message>
    <message>
        <source>Simulated flow</source>
        <translation>Simulierter Durchfluss</translation>
    </message>
    <message>
        <source>Release the loop current</source>
        <translation>Schleifenstrom freigeben</translation>
    </message>
    <message>
        <source>The outputs show a false flow, and the meter restarts when the simulation ends.</source>
        <translation>Die Ausgänge zeigen einen falschen Durchfluss, und am Ende der Simulation startet das Gerät neu.</translation>
    </message>
    <message>
        <source>In percent of the current loop&apos;s range.</source>
        <translation>In Prozent des Bereichs der Stromschleife.</translation>
    </message>
    <message>
        <source>End the flow simulation</source>
        <translation>Durchflusssimulation beenden</translation>
    </message>
    <message>
        <source>The meter restarts.</source>
        <translation>Das Gerät startet neu.</translation>
    </message>
    <message>
        <source>Send test pulses</source>
        <translation>Testimpulse senden</translation>
    </message>
    <message>
        <source>Two pulses a second.</source>
        <translation>Zwei Impulse pro Sekunde.</translation>
    </message>
    <message>
        <source>Fix the output frequency</source>
        <translation>Ausgangsfrequenz fest vorgeben</translation>
    </message>
    <message>
        <source>End the pulse output test</source>
        <translation>Test des Impulsausgangs beenden</translation>
    </message>
    <message>
        <source>Fix the status outputs</source>
        <translation>Statusausgänge fest vorgeben</translation>
    </message>
    <message>
        <source>Release the status outputs</source>
        <translation>Statusausgänge freigeben</translation>
    </message>
    <message>
        <source>Test the binary input</source>
        <translation>Binäreingang testen</translation>
    </message>
    <message>
        <source>End the input test</source>
        <translation>Eingangstest beenden</translation>
    </message>
    <message>
        <source>Test the display</source>
        <translation>Anzeige testen</translation>
    </message>
    <message>
        <source>End the display test</source>
        <translation>Anzeigetest beenden</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Net user total</source>
        <translation>Benutzersumme netto</translation>
    </message>
    <message>
        <source>Flow in litres</source>
        <translation>Durchfluss in Litern</translation>
    </message>
    <message>
        <source>User operating time</source>
        <translation>Benutzer-Betriebszeit</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status outputs</source>
        <translation>Statusausgänge</translation>
    </message>
    <message>
        <source>Clear the user totalizers</source>
        <translation>Benutzer-Summenzähler löschen</translation>
    </message>
    <message>
        <source>Clear the user operating time</source>
        <translation>Benutzer-Betriebszeit löschen</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Hardwareversion</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Firmwarerevision</translation>
    </message>
    <message>
        <source>Measuring board hardware</source>
        <translation>Hardware der Messplatine</translation>
    </message>
    <message>
        <source>Measuring board firmware</source>
        <translation>Firmware der Messplatine</translation>
    </message>
    <message>
        <source>Checksum of the metrological firmware</source>
        <translation>Prüfsumme der metrologischen Firmware</translation>
    </message>
    <message>
        <source>User PIN</source>
        <translation>Benutzer-PIN</translation>
    </message>
    <message>
        <source>Four digits that open the menu on the keypad.</source>
        <translation>Vier Ziffern, die das Menü an der Tastatur öffnen.</translation>
    </message>
    <message>
        <source>Administrator PIN</source>
        <translation>Administrator-PIN</translation>
    </message>
    <message>
        <source>Start gate, low word</source>
        <translation>Start-Gate, Low-Word</translation>
    </message>
    <message>
        <source>For the maker&apos;s service; never written.</source>
        <translation>Für den Herstellerservice; wird nie geschrieben.</translation>
    </message>
    <message>
        <source>Start gate, high word</source>
        <translation>Start-Gate, High-Word</translation>
    </message>
    <message>
        <source>Service register 1</source>
        <translation>Serviceregister 1</translation>
    </message>
    <message>
        <source>Service register 2</source>
        <translation>Serviceregister 2</translation>
    </message>
    <message>
        <source>Reserved register 1</source>
        <translation>Reserviertes Register 1</translation>
    </message>
    <message>
        <source>Reserved register 2</source>
        <translation>Reserviertes Register 2</translation>
    </message>
    <message>
        <source>Reserved bit 7</source>
        <translation>Reserviertes Bit 7</translation>
    </message>
    <message>
        <source>Reserved bit 8</source>
        <translation>Reserviertes Bit 8</translation>
    </message>
    <message>
        <source>Reserved bit 9</source>
        <translation>Reserviertes Bit 9</translation>
    </message>
    <message>
        <source>Load the default settings</source>
        <translation>Standardeinstellungen laden</translation>
    </message>
    <message>
        <source>All settings are lost, perhaps the line settings too, and the meter restarts. Take a backup first.</source>
        <translation>Alle Einstellungen gehen verloren, evtl. auch die Leitungsparameter, und das Gerät startet neu. Erstellen Sie zuerst eine Sicherung.</translation>
    </message>
    <message>
        <source>The calibration from production stays.</source>
        <translation>Die Werkskalibrierung bleibt erhalten.</translation>
    </message>
    <message>
        <source>Load the factory settings and erase the calibration</source>
        <translation>Werkseinstellungen laden und Kalibrierung löschen</translation>
    </message>
    <message>
        <source>The meter is then UNCALIBRATED, and no backup can mend that. All settings are lost, and the meter restarts.</source>
        <translation>Das Gerät ist dann UNKALIBRIERT, und keine Sicherung kann das beheben. Alle Einstellungen gehen verloren, und das Gerät startet neu.</translation>
    </message>
    <message>
        <source>Event type</source>
        <translation>Ereignistyp</translation>
    </message>
    <message>
        <source>Event parameter</source>
        <translation>Ereignisparameter</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>Beschädigte Telegramme</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Abgelehnte Anfragen</translation>
    </message>
    <message>
        <source>Unanswered frames</source>
        <translation>Unbeantwortete Telegramme</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the error stays, send it for repair.</source>
        <translation>Schalten Sie das Gerät aus und ein. Bleibt der Fehler, senden Sie es zur Reparatur.</translation>
    </message>
    <message>
        <source>Check the sensor cable, the electrodes and the earthing.</source>
        <translation>Prüfen Sie Sensorkabel, Elektroden und Erdung.</translation>
    </message>
    <message>
        <source>Check the coil wires for a break or a short circuit.</source>
        <translation>Prüfen Sie die Spulenleitungen auf Bruch oder Kurzschluss.</translation>
    </message>
    <message>
        <source>Compare the settings with a backup and clear the errors. If it returns, send the meter for repair.</source>
        <translation>Vergleichen Sie die Einstellungen mit einer Sicherung, und löschen Sie die Fehler. Kehrt der Fehler wieder, senden Sie das Gerät zur Reparatur.</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty-pipe threshold and the earthing.</source>
        <translation>Füllen Sie das Rohr. Ist es voll, prüfen Sie Leerrohrschwelle und Erdung.</translation>
    </message>
    <message>
        <source>Pipe is partly filled</source>
        <translation>Rohr ist teilgefüllt</translation>
    </message>
    <message>
        <source>Vent the pipe, or mount the sensor where it stays full.</source>
        <translation>Entlüften Sie das Rohr, oder bauen Sie den Sensor dort ein, wo es voll bleibt.</translation>
    </message>
    <message>
        <source>End the test before you leave the meter.</source>
        <translation>Beenden Sie den Test, bevor Sie das Gerät verlassen.</translation>
    </message>
    <message>
        <source>Pulse output is under test</source>
        <translation>Impulsausgang im Test</translation>
    </message>
    <message>
        <source>Status outputs are fixed</source>
        <translation>Statusausgänge sind fest vorgegeben</translation>
    </message>
    <message>
        <source>Input is under test</source>
        <translation>Eingang im Test</translation>
    </message>
    <message>
        <source>Display is under test</source>
        <translation>Anzeige im Test</translation>
    </message>
    <message>
        <source>Zero calibration is open</source>
        <translation>Nullpunktabgleich nicht beendet</translation>
    </message>
    <message>
        <source>Electronics calibration is open</source>
        <translation>Elektronikkalibrierung nicht beendet</translation>
    </message>
    <message>
        <source>Loop is being trimmed</source>
        <translation>Schleifenabgleich läuft</translation>
    </message>
    <message>
        <source>The mean flow of each logging interval, up to 8128 records.</source>
        <translation>Der mittlere Durchfluss je Speicherintervall, bis zu 8128 Datensätze.</translation>
    </message>
    <message>
        <source>Starts, logins, errors and calibrations, up to 8128 records.</source>
        <translation>Starts, Anmeldungen, Fehler und Kalibrierungen, bis zu 8128 Datensätze.</translation>
    </message>
    <message>
        <source>Units and totalizers</source>
        <translation>Einheiten und Summenzähler</translation>
    </message>
    <message>
        <source>The unit on the display (M31). Modbus always reports m3/h.</source>
        <translation>Die Einheit in der Anzeige (M31). Modbus liefert immer m3/h.</translation>
    </message>
    <message>
        <source>Check the totals afterwards: the meter may not convert what it has counted.</source>
        <translation>Prüfen Sie danach die Summen: Das Gerät rechnet Gezähltes evtl. nicht um.</translation>
    </message>
    <message>
        <source>The unit of all volume totalizers (M32).</source>
        <translation>Die Einheit aller Volumen-Summenzähler (M32).</translation>
    </message>
    <message>
        <source>Totalizer multiplier</source>
        <translation>Summenzähler-Multiplikator</translation>
    </message>
    <message>
        <source>The volume of one step of a totalizer (M33).</source>
        <translation>Das Volumen eines Summenzählerschritts (M33).</translation>
    </message>
    <message>
        <source>Heat unit</source>
        <translation>Wärmeeinheit</translation>
    </message>
    <message>
        <source>kcal</source>
        <translation>kcal</translation>
    </message>
    <message>
        <source>kWh</source>
        <translation>kWh</translation>
    </message>
    <message>
        <source>The unit of all heat totalizers (M84).</source>
        <translation>Die Einheit aller Wärme-Summenzähler (M84).</translation>
    </message>
    <message>
        <source>Heat multiplier</source>
        <translation>Wärme-Multiplikator</translation>
    </message>
    <message>
        <source>The heat of one step of a totalizer.</source>
        <translation>Die Wärmemenge eines Summenzählerschritts.</translation>
    </message>
    <message>
        <source>Pipe and calibration</source>
        <translation>Rohr und Kalibrierung</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Innendurchmesser</translation>
    </message>
    <message>
        <source>Multiplies the measured flow (M45).</source>
        <translation>Multipliziert den gemessenen Durchfluss (M45).</translation>
    </message>
    <message>
        <source>Factory scale factor</source>
        <translation>Werks-Skalierfaktor</translation>
    </message>
    <message>
        <source>Set the zero point</source>
        <translation>Nullpunkt setzen</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest.</source>
        <translation>Das Rohr muss voll und die Flüssigkeit in Ruhe sein.</translation>
    </message>
    <message>
        <source>Starts the zero measurement, whose progress the display shows.</source>
        <translation>Startet die Nullpunktmessung; die Anzeige zeigt den Fortschritt.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Nullpunkt löschen</translation>
    </message>
    <message>
        <source>Store the settings</source>
        <translation>Einstellungen speichern</translation>
    </message>
    <message>
        <source>The meter may restart.</source>
        <translation>Das Gerät startet evtl. neu.</translation>
    </message>
    <message>
        <source>Until they are stored, changed settings are lost when the power fails.</source>
        <translation>Ungespeicherte Änderungen gehen bei Netzausfall verloren.</translation>
    </message>
    <message>
        <source>Clock and scheduled storing</source>
        <translation>Uhr und Stichtagsspeicherung</translation>
    </message>
    <message>
        <source>Storing day and hour</source>
        <translation>Speichertag und -stunde</translation>
    </message>
    <message>
        <source>312 stores the readings on the 3rd of each month at 12:00, and 12 every day at 12:00.</source>
        <translation>312 speichert die Werte am 3. jedes Monats um 12:00, 12 täglich um 12:00.</translation>
    </message>
    <message>
        <source>Stored working time</source>
        <translation>Gespeicherte Arbeitszeit</translation>
    </message>
    <message>
        <source>Stored forward total</source>
        <translation>Gespeicherte Vorwärtssumme</translation>
    </message>
    <message>
        <source>Stored flow</source>
        <translation>Gespeicherter Durchfluss</translation>
    </message>
    <message>
        <source>Set all clocks to this computer&apos;s time</source>
        <translation>Alle Uhren auf PC-Zeit stellen</translation>
    </message>
    <message>
        <source>This reaches every meter on the line.</source>
        <translation>Dies erreicht jedes Gerät an der Leitung.</translation>
    </message>
    <message>
        <source>Set the storing day and hour</source>
        <translation>Speichertag und -stunde setzen</translation>
    </message>
    <message>
        <source>0 stores every day.</source>
        <translation>0 speichert täglich.</translation>
    </message>
    <message>
        <source>Read the stored values</source>
        <translation>Gespeicherte Werte lesen</translation>
    </message>
    <message>
        <source>Keypad and display</source>
        <translation>Tastatur und Anzeige</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>Backlight time</source>
        <translation>Beleuchtungsdauer</translation>
    </message>
    <message>
        <source>System password</source>
        <translation>Systempasswort</translation>
    </message>
    <message>
        <source>0 removes the password.</source>
        <translation>0 entfernt das Passwort.</translation>
    </message>
    <message>
        <source>Without this password the keypad cannot change settings.</source>
        <translation>Ohne dieses Passwort lassen sich an der Tastatur keine Einstellungen ändern.</translation>
    </message>
    <message>
        <source>Hardware password</source>
        <translation>Hardwarepasswort</translation>
    </message>
    <message>
        <source>42330 (A55A in hex) opens the lock.</source>
        <translation>42330 (hexadezimal A55A) hebt die Sperre auf.</translation>
    </message>
    <message>
        <source>Any other value than 42330 may lock the settings.</source>
        <translation>Jeder andere Wert als 42330 kann die Einstellungen sperren.</translation>
    </message>
    <message>
        <source>Menu on the display</source>
        <translation>Angezeigtes Menü</translation>
    </message>
    <message>
        <source>Display buffer pointer</source>
        <translation>Zeiger des Anzeigepuffers</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>Taste drücken</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Open a menu</source>
        <translation>Menü öffnen</translation>
    </message>
    <message>
        <source>Type a number into a menu</source>
        <translation>Zahl in ein Menü eingeben</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Choose an option in a menu</source>
        <translation>Option in einem Menü wählen</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Lock the keypad</source>
        <translation>Tastatur sperren</translation>
    </message>
    <message>
        <source>Unlock the keypad</source>
        <translation>Tastatur entsperren</translation>
    </message>
    <message>
        <source>Works without the password.</source>
        <translation>Geht ohne Passwort.</translation>
    </message>
    <message>
        <source>Set the display language</source>
        <translation>Anzeigesprache einstellen</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>Set the user text</source>
        <translation>Benutzertext setzen</translation>
    </message>
    <message>
        <source>The meter shows it after the keys Menu, 0 and the point.</source>
        <translation>Das Gerät zeigt ihn nach den Tasten Menü, 0 und Punkt.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Press a key of a battery meter</source>
        <translation>Taste eines Batteriegeräts drücken</translation>
    </message>
    <message>
        <source>Display, long</source>
        <translation>Anzeige, lang</translation>
    </message>
    <message>
        <source>Modify</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Modify, long</source>
        <translation>Ändern, lang</translation>
    </message>
    <message>
        <source>The address for all protocols (M46).</source>
        <translation>Die Adresse für alle Protokolle (M46).</translation>
    </message>
    <message>
        <source>FUJI also sets no parity and one stop bit. Over M-Bus it lasts until the power fails.</source>
        <translation>FUJI stellt auch keine Parität und ein Stoppbit ein. Über M-Bus gilt dies bis zum Netzausfall.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Kurzformat</translation>
    </message>
    <message>
        <source>Event memory</source>
        <translation>Ereignisspeicher</translation>
    </message>
    <message>
        <source>Serial number and closing date</source>
        <translation>Seriennummer und Stichtag</translation>
    </message>
    <message>
        <source>Switch to the quick format</source>
        <translation>Auf Kurzformat umschalten</translation>
    </message>
    <message>
        <source>Switch to the full format</source>
        <translation>Auf Vollformat umschalten</translation>
    </message>
    <message>
        <source>The meter returns to its full format and its default speed.</source>
        <translation>Das Gerät kehrt zum Vollformat und zur Standardbaudrate zurück.</translation>
    </message>
    <message>
        <source>Set the event pointer</source>
        <translation>Ereigniszeiger setzen</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>Erase this month&apos;s maxima</source>
        <translation>Maxima dieses Monats löschen</translation>
    </message>
    <message>
        <source>Erase the event memory</source>
        <translation>Ereignisspeicher löschen</translation>
    </message>
    <message>
        <source>Total today</source>
        <translation>Tagessumme</translation>
    </message>
    <message>
        <source>Total this month</source>
        <translation>Monatssumme</translation>
    </message>
    <message>
        <source>Total this year</source>
        <translation>Jahressumme</translation>
    </message>
    <message>
        <source>Manual totalizer</source>
        <translation>Manueller Summenzähler</translation>
    </message>
    <message>
        <source>Batch totalizer</source>
        <translation>Chargen-Summenzähler</translation>
    </message>
    <message>
        <source>Highest flow today</source>
        <translation>Max. Durchfluss heute</translation>
    </message>
    <message>
        <source>Highest flow this month</source>
        <translation>Max. Durchfluss im Monat</translation>
    </message>
    <message>
        <source>Volume made up for the power failure</source>
        <translation>Für Netzausfall ergänztes Volumen</translation>
    </message>
    <message>
        <source>Flow per day</source>
        <translation>Durchfluss pro Tag</translation>
    </message>
    <message>
        <source>Flow per minute</source>
        <translation>Durchfluss pro Minute</translation>
    </message>
    <message>
        <source>Flow per second</source>
        <translation>Durchfluss pro Sekunde</translation>
    </message>
    <message>
        <source>Heat and inputs</source>
        <translation>Wärme und Eingänge</translation>
    </message>
    <message>
        <source>Heat flow</source>
        <translation>Wärmestrom</translation>
    </message>
    <message>
        <source>Positive heat total</source>
        <translation>Positive Wärmesumme</translation>
    </message>
    <message>
        <source>Negative heat total</source>
        <translation>Negative Wärmesumme</translation>
    </message>
    <message>
        <source>Net heat total</source>
        <translation>Netto-Wärmesumme</translation>
    </message>
    <message>
        <source>Supply sensor resistance</source>
        <translation>Widerstand Vorlauffühler</translation>
    </message>
    <message>
        <source>Return sensor resistance</source>
        <translation>Widerstand Rücklauffühler</translation>
    </message>
    <message>
        <source>Analog input AI3</source>
        <translation>Analogeingang AI3</translation>
    </message>
    <message>
        <source>Analog input AI4</source>
        <translation>Analogeingang AI4</translation>
    </message>
    <message>
        <source>Analog input AI5</source>
        <translation>Analogeingang AI5</translation>
    </message>
    <message>
        <source>Current at AI3</source>
        <translation>Strom an AI3</translation>
    </message>
    <message>
        <source>Current at AI4</source>
        <translation>Strom an AI4</translation>
    </message>
    <message>
        <source>Current at AI5</source>
        <translation>Strom an AI5</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Signalqualität</translation>
    </message>
    <message>
        <source>From 0 to 99. A good installation has more than 50.</source>
        <translation>Von 0 bis 99. Eine gute Installation hat über 50.</translation>
    </message>
    <message>
        <source>Upstream signal strength</source>
        <translation>Signalstärke stromauf</translation>
    </message>
    <message>
        <source>From 0 to 4095 over Modbus, in percent over FUJI.</source>
        <translation>Über Modbus von 0 bis 4095, über FUJI in Prozent.</translation>
    </message>
    <message>
        <source>Downstream signal strength</source>
        <translation>Signalstärke stromab</translation>
    </message>
    <message>
        <source>Transit time ratio</source>
        <translation>Laufzeitverhältnis</translation>
    </message>
    <message>
        <source>Measured against expected transit time. A good installation has 97 to 103 %.</source>
        <translation>Gemessene zu erwarteter Laufzeit. Eine gute Installation hat 97 bis 103 %.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Schallgeschwindigkeit</translation>
    </message>
    <message>
        <source>Gain adjustment step</source>
        <translation>Schritt der Verstärkungsregelung</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Transit time difference</source>
        <translation>Laufzeitdifferenz</translation>
    </message>
    <message>
        <source>Upstream transit time</source>
        <translation>Laufzeit stromauf</translation>
    </message>
    <message>
        <source>Downstream transit time</source>
        <translation>Laufzeit stromab</translation>
    </message>
    <message>
        <source>Expected transit time</source>
        <translation>Erwartete Laufzeit</translation>
    </message>
    <message>
        <source>Upstream delay</source>
        <translation>Verzögerung stromauf</translation>
    </message>
    <message>
        <source>Downstream delay</source>
        <translation>Verzögerung stromab</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Reynolds-Zahl</translation>
    </message>
    <message>
        <source>Reynolds correction factor</source>
        <translation>Reynolds-Korrekturfaktor</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Loop current set-point</source>
        <translation>Sollwert Schleifenstrom</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Stromausgang</translation>
    </message>
    <message>
        <source>Frequency coefficient</source>
        <translation>Frequenzkoeffizient</translation>
    </message>
    <message>
        <source>Should be below 0.1.</source>
        <translation>Sollte unter 0,1 liegen.</translation>
    </message>
    <message>
        <source>OCT output</source>
        <translation>OCT-Ausgang</translation>
    </message>
    <message>
        <source>ON, OFF, or UD where it is not used.</source>
        <translation>ON, OFF oder UD, wenn nicht verwendet.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Beeps left</source>
        <translation>Verbleibende Signaltöne</translation>
    </message>
    <message>
        <source>Write a number to sound the buzzer so often.</source>
        <translation>Schreiben Sie eine Zahl, damit der Summer so oft ertönt.</translation>
    </message>
    <message>
        <source>OCT pulses left</source>
        <translation>Verbleibende OCT-Impulse</translation>
    </message>
    <message>
        <source>A counter on the OCT output counts these pulses.</source>
        <translation>Ein Zähler am OCT-Ausgang zählt diese Impulse.</translation>
    </message>
    <message>
        <source>Works only where the meter&apos;s menu gives this output to the serial port.</source>
        <translation>Geht nur, wenn dieser Ausgang im Gerätemenü der seriellen Schnittstelle zugewiesen ist.</translation>
    </message>
    <message>
        <source>Switch the OCT output</source>
        <translation>OCT-Ausgang schalten</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Switch the relay</source>
        <translation>Relais schalten</translation>
    </message>
    <message>
        <source>Totals to seven digits</source>
        <translation>Siebenstellige Summen</translation>
    </message>
    <message>
        <source>Instrument type</source>
        <translation>Geräteart</translation>
    </message>
    <message>
        <source>Heat meter</source>
        <translation>Wärmezähler</translation>
    </message>
    <message>
        <source>In the supply pipe</source>
        <translation>Im Vorlauf</translation>
    </message>
    <message>
        <source>Error bits</source>
        <translation>Fehlerbits</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Signal is weak</source>
        <translation>Signal ist schwach</translation>
    </message>
    <message>
        <source>Signal is poor</source>
        <translation>Signal ist schlecht</translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation>Hardwarefehler</translation>
    </message>
    <message>
        <source>Adjusting the gain</source>
        <translation>Verstärkung wird angepasst</translation>
    </message>
    <message>
        <source>Frequency output is over range</source>
        <translation>Frequenzausgang übersteuert</translation>
    </message>
    <message>
        <source>Current output is over range</source>
        <translation>Stromausgang übersteuert</translation>
    </message>
    <message>
        <source>Data memory fault</source>
        <translation>Datenspeicherfehler</translation>
    </message>
    <message>
        <source>Clock frequency fault</source>
        <translation>Taktfrequenzfehler</translation>
    </message>
    <message>
        <source>Settings are damaged</source>
        <translation>Einstellungen sind beschädigt</translation>
    </message>
    <message>
        <source>Program memory fault</source>
        <translation>Programmspeicherfehler</translation>
    </message>
    <message>
        <source>Temperature circuit fault</source>
        <translation>Fehler im Temperaturmesskreis</translation>
    </message>
    <message>
        <source>Internal timer overflow</source>
        <translation>Überlauf des internen Timers</translation>
    </message>
    <message>
        <source>Analog input fault</source>
        <translation>Fehler am Analogeingang</translation>
    </message>
    <message>
        <source>On a plain flow meter the temperature and analog input bits mean nothing.</source>
        <translation>Bei einem reinen Durchflussmessgerät sind die Bits für Temperatur und Analogeingang ohne Bedeutung.</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>R means that all is well.</source>
        <translation>R bedeutet: alles in Ordnung.</translation>
    </message>
    <message>
        <source>Working timer</source>
        <translation>Arbeitszeitzähler</translation>
    </message>
    <message>
        <source>Working time</source>
        <translation>Arbeitszeit</translation>
    </message>
    <message>
        <source>Working time today</source>
        <translation>Arbeitszeit heute</translation>
    </message>
    <message>
        <source>Working time this month</source>
        <translation>Arbeitszeit im Monat</translation>
    </message>
    <message>
        <source>Time with a fault</source>
        <translation>Zeit mit Fehler</translation>
    </message>
    <message>
        <source>Hours run</source>
        <translation>Betriebsstunden</translation>
    </message>
    <message>
        <source>Times switched on</source>
        <translation>Einschaltvorgänge</translation>
    </message>
    <message>
        <source>Day archive pointer</source>
        <translation>Zeiger Tagesarchiv</translation>
    </message>
    <message>
        <source>Month archive pointer</source>
        <translation>Zeiger Monatsarchiv</translation>
    </message>
    <message>
        <source>Power archive pointer</source>
        <translation>Zeiger Netzausfallarchiv</translation>
    </message>
    <message>
        <source>Net volume</source>
        <translation>Nettovolumen</translation>
    </message>
    <message>
        <source>Net heat</source>
        <translation>Nettowärme</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Monate</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Netz ein</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>Netz aus</translation>
    </message>
    <message>
        <source>Errors at power-on</source>
        <translation>Fehler beim Einschalten</translation>
    </message>
    <message>
        <source>Errors at power-off</source>
        <translation>Fehler beim Ausschalten</translation>
    </message>
    <message>
        <source>Status word at power-on</source>
        <translation>Statuswort beim Einschalten</translation>
    </message>
    <message>
        <source>Time without power</source>
        <translation>Zeit ohne Versorgung</translation>
    </message>
    <message>
        <source>Flow at power-on</source>
        <translation>Durchfluss beim Einschalten</translation>
    </message>
    <message>
        <source>Flow at power-off</source>
        <translation>Durchfluss beim Ausschalten</translation>
    </message>
    <message>
        <source>Check that the pipe is full, the transducer cables, and the pipe set-up in M11 to M25.</source>
        <translation>Prüfen Sie, ob das Rohr voll ist, sowie die Wandlerkabel und die Rohreinrichtung in M11 bis M25.</translation>
    </message>
    <message>
        <source>Clean the pipe, renew the couplant, and check the spacing in M25.</source>
        <translation>Reinigen Sie das Rohr, erneuern Sie das Koppelmittel, und prüfen Sie den Abstand in M25.</translation>
    </message>
    <message>
        <source>Fill the pipe, or move the transducers to where it is always full.</source>
        <translation>Füllen Sie das Rohr, oder versetzen Sie die Wandler dorthin, wo es immer voll ist.</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the fault stays, have it repaired.</source>
        <translation>Schalten Sie das Gerät aus und ein. Bleibt der Fehler, lassen Sie es reparieren.</translation>
    </message>
    <message>
        <source>Wait a minute. If it goes on, check the transducers.</source>
        <translation>Warten Sie eine Minute. Dauert es an, prüfen Sie die Wandler.</translation>
    </message>
    <message>
        <source>Widen the range of the frequency output.</source>
        <translation>Erweitern Sie den Bereich des Frequenzausgangs.</translation>
    </message>
    <message>
        <source>Raise the flow that stands for 20 mA.</source>
        <translation>Erhöhen Sie den Durchfluss, der 20 mA entspricht.</translation>
    </message>
    <message>
        <source>Enter the settings again and store them in M26.</source>
        <translation>Geben Sie die Einstellungen neu ein, und speichern Sie sie in M26.</translation>
    </message>
    <message>
        <source>Check the temperature sensors and their cables.</source>
        <translation>Prüfen Sie die Temperaturfühler und ihre Kabel.</translation>
    </message>
    <message>
        <source>Check the signals at the analog inputs.</source>
        <translation>Prüfen Sie die Signale an den Analogeingängen.</translation>
    </message>
    <message>
        <source>Memory or clock fault</source>
        <translation>Speicher- oder Taktfehler</translation>
    </message>
    <message>
        <source>Unknown error code</source>
        <translation>Unbekannter Fehlercode</translation>
    </message>
    <message>
        <source>Read the error on the meter&apos;s display in M08.</source>
        <translation>Lesen Sie den Fehler am Gerät in M08 ab.</translation>
    </message>
    <message>
        <source>The meter simulates its flow</source>
        <translation>Das Gerät simuliert seinen Durchfluss</translation>
    </message>
    <message>
        <source>Enter the real outer diameter in M11: 0 there starts the simulation.</source>
        <translation>Geben Sie in M11 den echten Außendurchmesser ein: 0 startet dort die Simulation.</translation>
    </message>
    <message>
        <source>An output is fixed</source>
        <translation>Ein Ausgang ist fest vorgegeben</translation>
    </message>
    <message>
        <source>End the test to put the output back.</source>
        <translation>Beenden Sie den Test, um den Ausgang freizugeben.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>The last 512 days; 64 on a TUF-2000M.</source>
        <translation>Die letzten 512 Tage; 64 beim TUF-2000M.</translation>
    </message>
    <message>
        <source>The last 128 months; 32 on a TUF-2000M.</source>
        <translation>Die letzten 128 Monate; 32 beim TUF-2000M.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>Summed from the months.</source>
        <translation>Aus den Monaten summiert.</translation>
    </message>
    <message>
        <source>Power failures</source>
        <translation>Netzausfälle</translation>
    </message>
    <message>
        <source>The last 32; 16 on a TUF-2000M.</source>
        <translation>Die letzten 32; 16 beim TUF-2000M.</translation>
    </message>
    <message>
        <source>Tell the control room, and put its controllers in manual: the outputs will not show the real flow.</source>
        <translation>Informieren Sie die Leitwarte, und stellen Sie deren Regler auf Hand: Die Ausgänge zeigen nicht den echten Durchfluss.</translation>
    </message>
    <message>
        <source>Connect over the FUJI protocol, and give the outputs to the serial port in the meter&apos;s menu.</source>
        <translation>Verbinden Sie sich über das FUJI-Protokoll, und weisen Sie die Ausgänge im Gerätemenü der seriellen Schnittstelle zu.</translation>
    </message>
    <message>
        <source>of the span</source>
        <translation>der Messspanne</translation>
    </message>
    <message>
        <source>Connect the real sensor again, and calibrate the zero point.</source>
        <translation>Schließen Sie den echten Sensor wieder an, und gleichen Sie den Nullpunkt ab.</translation>
    </message>
    <message>
        <source>Stored coefficient</source>
        <translation>Gespeicherter Koeffizient</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Check that the artificial sensor is connected.</source>
        <translation>Prüfen Sie, ob der Sensorsimulator angeschlossen ist.</translation>
    </message>
    <message>
        <source>The meter reports no fault</source>
        <translation>Das Gerät meldet keinen Fehler</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Selbsttest</translation>
    </message>
    <message>
        <source>Electronics calibration</source>
        <translation>Elektronikkalibrierung</translation>
    </message>
    <message>
        <source>Measures the amplifier&apos;s coefficient on the maker&apos;s artificial sensor.</source>
        <translation>Misst den Koeffizienten des Verstärkers am Sensorsimulator des Herstellers.</translation>
    </message>
    <message>
        <source>Connect the maker&apos;s artificial sensor in place of the real one.</source>
        <translation>Schließen Sie statt des echten Sensors den Sensorsimulator des Herstellers an.</translation>
    </message>
    <message>
        <source>of the coefficient</source>
        <translation>des Koeffizienten</translation>
    </message>
    <message>
        <source>Runs the converter&apos;s calibration cycle and its self-test.</source>
        <translation>Führt Kalibrierzyklus und Selbsttest des Messumformers aus.</translation>
    </message>
    <message>
        <source>Did the self-test end without an error?</source>
        <translation>Endete der Selbsttest ohne Fehler?</translation>
    </message>
    <message>
        <source>The meter reports the empty pipe</source>
        <translation>Das Gerät meldet das leere Rohr</translation>
    </message>
    <message>
        <source>The meter reports the full pipe</source>
        <translation>Das Gerät meldet das volle Rohr</translation>
    </message>
    <message>
        <source>Full pipe</source>
        <translation>Volles Rohr</translation>
    </message>
    <message>
        <source>Detection is on</source>
        <translation>Erkennung ist eingeschaltet</translation>
    </message>
    <message>
        <source>Full against empty</source>
        <translation>Voll zu leer</translation>
    </message>
    <message>
        <source>The readings are too close. Let the electrodes dry, or clean them.</source>
        <translation>Die Messwerte liegen zu nah beieinander. Lassen Sie die Elektroden trocknen, oder reinigen Sie sie.</translation>
    </message>
    <message>
        <source>Finds the threshold from the electrode resistance of the full and the empty pipe.</source>
        <translation>Ermittelt die Schwelle aus dem Elektrodenwiderstand bei vollem und leerem Rohr.</translation>
    </message>
    <message>
        <source>Fill the pipe with the liquid that it normally carries.</source>
        <translation>Füllen Sie das Rohr mit der Flüssigkeit, die es normalerweise führt.</translation>
    </message>
    <message>
        <source>Be ready to drain the pipe, and to fill it again.</source>
        <translation>Bereiten Sie das Entleeren und erneute Füllen des Rohrs vor.</translation>
    </message>
    <message>
        <source>resistance when full, against empty</source>
        <translation>Widerstand voll zu leer</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Leitwarte</translation>
    </message>
    <message>
        <source>Steps through the range, to prove the signal up to the control room.</source>
        <translation>Durchfährt den Messbereich in Stufen, um das Signal bis zur Leitwarte zu prüfen.</translation>
    </message>
    <message>
        <source>Totalizers and pulse counters may count the simulated flow: note them first.</source>
        <translation>Summen- und Impulszähler zählen den simulierten Durchfluss evtl. mit: Notieren Sie zuvor die Stände.</translation>
    </message>
    <message>
        <source>What does the control room show?</source>
        <translation>Was zeigt die Leitwarte an?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>The meter restarts at the end.</source>
        <translation>Das Gerät startet am Ende neu.</translation>
    </message>
    <message>
        <source>Value in the control room</source>
        <translation>Wert in der Leitwarte</translation>
    </message>
    <message>
        <source>No simulation or fixed output</source>
        <translation>Keine Simulation, kein fester Ausgang</translation>
    </message>
    <message>
        <source>The outputs may be false. End the test mode.</source>
        <translation>Die Ausgangswerte sind evtl. falsch. Beenden Sie den Testmodus.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock could not be read.</source>
        <translation>Die Geräteuhr konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Archive records get the wrong time. Set the clock.</source>
        <translation>Archivdatensätze erhalten die falsche Zeit. Stellen Sie die Uhr.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter to compare with.</source>
        <translation>Das Logbuch hat keine Sicherung dieses Geräts zum Vergleich.</translation>
    </message>
    <message>
        <source>The logbook could not be read, so nothing was compared with a backup.</source>
        <translation>Das Logbuch war nicht lesbar, daher wurde nichts mit einer Sicherung verglichen.</translation>
    </message>
    <message>
        <source>Settings as in the last backup</source>
        <translation>Einstellungen wie in der letzten Sicherung</translation>
    </message>
    <message>
        <source>Restore the backup, or take a new one if the changes are meant.</source>
        <translation>Stellen Sie die Sicherung wieder her, oder erstellen Sie eine neue, falls die Änderungen gewollt sind.</translation>
    </message>
    <message>
        <source>Not all settings could be read, and those were not checked.</source>
        <translation>Nicht alle Einstellungen waren lesbar; diese wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>Health check</source>
        <translation>Zustandsprüfung</translation>
    </message>
    <message>
        <source>Looks at status, clock and settings, and at what has changed since the last backup. Only reads.</source>
        <translation>Prüft Status, Uhr, Einstellungen und Änderungen seit der letzten Sicherung. Liest nur.</translation>
    </message>
    <message>
        <source>Make sure that this computer&apos;s clock is right.</source>
        <translation>Stellen Sie sicher, dass die Uhr dieses PCs richtig geht.</translation>
    </message>
    <message>
        <source>error of the clock</source>
        <translation>Abweichung der Uhr</translation>
    </message>
    <message>
        <source>Put a reference ammeter in series with the current loop.</source>
        <translation>Schalten Sie ein Referenz-Amperemeter in Reihe in die Stromschleife.</translation>
    </message>
    <message>
        <source>Ammeter reading</source>
        <translation>Anzeige des Amperemeters</translation>
    </message>
    <message>
        <source>The currents come from a simulated flow, on current output 1.</source>
        <translation>Die Ströme stammen von einem simulierten Durchfluss, an Stromausgang 1.</translation>
    </message>
    <message>
        <source>Trimmed current</source>
        <translation>Abgeglichener Strom</translation>
    </message>
    <message>
        <source>The current does not follow the trim, so nothing was stored.</source>
        <translation>Der Strom folgt dem Abgleich nicht, daher wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>That is too much for a trim. Check the wiring and the loop&apos;s load.</source>
        <translation>Das ist zu viel für einen Abgleich. Prüfen Sie Verdrahtung und Bürde der Stromschleife.</translation>
    </message>
    <message>
        <source>Loop test</source>
        <translation>Schleifentest</translation>
    </message>
    <message>
        <source>Loop trim</source>
        <translation>Schleifenabgleich</translation>
    </message>
    <message>
        <source>Adjusts 4 and 20 mA, and the meter&apos;s own measurement of them, to an ammeter.</source>
        <translation>Gleicht 4 und 20 mA und deren interne Messung nach einem Amperemeter ab.</translation>
    </message>
    <message>
        <source>The meter did not confirm that it stored its settings. Check them after switching it off and on.</source>
        <translation>Das Gerät hat das Speichern der Einstellungen nicht bestätigt. Prüfen Sie sie nach dem Aus- und Einschalten.</translation>
    </message>
    <message>
        <source>Check the coupling, the transducers&apos; alignment, and that the pipe is full.</source>
        <translation>Prüfen Sie Ankopplung und Ausrichtung der Wandler und ob das Rohr voll ist.</translation>
    </message>
    <message>
        <source>Check the pipe&apos;s dimensions, the fluid and the spacing.</source>
        <translation>Prüfen Sie Rohrmaße, Medium und Abstand.</translation>
    </message>
    <message>
        <source>Store it in the meter?</source>
        <translation>Im Gerät speichern?</translation>
    </message>
    <message>
        <source>Do two pulses a second arrive?</source>
        <translation>Kommen zwei Impulse pro Sekunde an?</translation>
    </message>
    <message>
        <source>Is status output 1 on, and 2 off?</source>
        <translation>Ist Statusausgang 1 ein und 2 aus?</translation>
    </message>
    <message>
        <source>Is status output 2 on, and 1 off?</source>
        <translation>Ist Statusausgang 2 ein und 1 aus?</translation>
    </message>
    <message>
        <source>OCT</source>
        <translation>OCT</translation>
    </message>
    <message>
        <source>Is the OCT output on?</source>
        <translation>Ist der OCT-Ausgang ein?</translation>
    </message>
    <message>
        <source>Is the OCT output off?</source>
        <translation>Ist der OCT-Ausgang aus?</translation>
    </message>
    <message>
        <source>Is the relay on?</source>
        <translation>Ist das Relais ein?</translation>
    </message>
    <message>
        <source>Is the relay off?</source>
        <translation>Ist das Relais aus?</translation>
    </message>
    <message>
        <source>Does every dot of the display work?</source>
        <translation>Funktioniert jeder Punkt der Anzeige?</translation>
    </message>
    <message>
        <source>Measured frequency</source>
        <translation>Gemessene Frequenz</translation>
    </message>
    <message>
        <source>What to test</source>
        <translation>Testumfang</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Ausgangstest</translation>
    </message>
    <message>
        <source>Drives each digital output in turn, to prove it and its wiring.</source>
        <translation>Steuert jeden Digitalausgang nacheinander an, um ihn und seine Verdrahtung zu prüfen.</translation>
    </message>
    <message>
        <source>Make safe whatever the outputs switch: valves, pumps and counters.</source>
        <translation>Sichern Sie alles ab, was die Ausgänge schalten: Ventile, Pumpen und Zähler.</translation>
    </message>
    <message>
        <source>Have a frequency counter and a multimeter at hand.</source>
        <translation>Halten Sie Frequenzzähler und Multimeter bereit.</translation>
    </message>
    <message>
        <source>of the frequency</source>
        <translation>der Frequenz</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Außendurchmesser</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Wanddicke</translation>
    </message>
    <message>
        <source>Pipe material</source>
        <translation>Rohrwerkstoff</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Kohlenstoffstahl</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Edelstahl</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Gusseisen</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Duktiles Gusseisen</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Kupfer</translation>
    </message>
    <message>
        <source>PVC</source>
        <translation>PVC</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminium</translation>
    </message>
    <message>
        <source>Asbestos</source>
        <translation>Asbest</translation>
    </message>
    <message>
        <source>Fibreglass</source>
        <translation>GFK</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Liner thickness</source>
        <translation>Auskleidungsdicke</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Montageart</translation>
    </message>
    <message>
        <source>The new values were not confirmed, so the old ones were put back.</source>
        <translation>Die neuen Werte wurden nicht bestätigt, daher wurden die alten wieder eingestellt.</translation>
    </message>
    <message>
        <source>Transducer spacing</source>
        <translation>Wandlerabstand</translation>
    </message>
    <message>
        <source>The set-up is still there after storing</source>
        <translation>Einrichtung nach dem Speichern noch vorhanden</translation>
    </message>
    <message>
        <source>Pipe set-up</source>
        <translation>Rohreinrichtung</translation>
    </message>
    <message>
        <source>Types the pipe&apos;s data into the meter, gives the transducer spacing, and checks the signal.</source>
        <translation>Gibt die Rohrdaten ins Gerät ein, nennt den Wandlerabstand und prüft das Signal.</translation>
    </message>
    <message>
        <source>of the transit time</source>
        <translation>der Laufzeit</translation>
    </message>
    <message>
        <source>Velocity at full scale</source>
        <translation>Geschwindigkeit beim Endwert</translation>
    </message>
    <message>
        <source>The range is beyond the pipe. Check the diameter and the full scale.</source>
        <translation>Der Messbereich ist zu groß für das Rohr. Prüfen Sie Durchmesser und Endwert.</translation>
    </message>
    <message>
        <source>The output&apos;s range has no span</source>
        <translation>Der Ausgangsbereich hat keine Messspanne</translation>
    </message>
    <message>
        <source>Set the full scale.</source>
        <translation>Stellen Sie den Endwert ein.</translation>
    </message>
    <message>
        <source>Cut-off against the lowest alarm</source>
        <translation>Schleichmenge zum niedrigsten Alarm</translation>
    </message>
    <message>
        <source>The alarm switches at the cut-off, not at its own level.</source>
        <translation>Der Alarm schaltet an der Schleichmenge, nicht an seiner eigenen Schwelle.</translation>
    </message>
    <message>
        <source>Pulse rate at full scale</source>
        <translation>Impulsrate beim Endwert</translation>
    </message>
    <message>
        <source>Pulses will be lost. Make them shorter, or their volume larger.</source>
        <translation>Impulse gehen verloren. Verkürzen Sie sie, oder erhöhen Sie ihre Wertigkeit.</translation>
    </message>
    <message>
        <source>End the test mode?</source>
        <translation>Testmodus beenden?</translation>
    </message>
    <message>
        <source>An earlier test mode was ended first.</source>
        <translation>Ein früherer Testmodus wurde zuvor beendet.</translation>
    </message>
    <message>
        <source>The manual calls KS a gain without saying how it acts. It is taken to multiply the flow, and a further run must confirm that.</source>
        <translation>Das Handbuch nennt KS eine Verstärkung, ohne die Wirkung zu beschreiben. Angenommen wird, dass KS den Durchfluss multipliziert; ein weiterer Durchlauf muss das bestätigen.</translation>
    </message>
    <message>
        <source>A run was too small for the resolution of the meter&apos;s total. Use a larger volume.</source>
        <translation>Ein Durchlauf war zu klein für die Auflösung der Summe des Geräts. Verwenden Sie ein größeres Volumen.</translation>
    </message>
    <message>
        <source>The error or the present factor is too large for a correction. Check the pipe&apos;s diameter and the reference&apos;s unit.</source>
        <translation>Die Messabweichung oder der aktuelle Faktor ist zu groß für eine Korrektur. Prüfen Sie den Rohrdurchmesser und die Einheit der Referenz.</translation>
    </message>
    <message>
        <source>Proposed factor</source>
        <translation>Vorgeschlagener Faktor</translation>
    </message>
    <message>
        <source>The proposed factor is outside what the meter accepts.</source>
        <translation>Der vorgeschlagene Faktor liegt außerhalb dessen, was das Gerät annimmt.</translation>
    </message>
    <message>
        <source>This firmware or protocol does not offer the factor, so the span is only checked.</source>
        <translation>Diese Firmware oder dieses Protokoll bietet den Faktor nicht an, daher wird die Messspanne nur geprüft.</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlere Messabweichung</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Wiederholbarkeit</translation>
    </message>
    <message>
        <source>The runs disagree, so no factor is proposed.</source>
        <translation>Die Durchläufe weichen voneinander ab, daher wird kein Faktor vorgeschlagen.</translation>
    </message>
    <message>
        <source>Reference volume</source>
        <translation>Referenzvolumen</translation>
    </message>
    <message>
        <source>Span check</source>
        <translation>Messspannenprüfung</translation>
    </message>
    <message>
        <source>Calibrate the zero point first.</source>
        <translation>Gleichen Sie zuerst den Nullpunkt ab.</translation>
    </message>
    <message>
        <source>Have a prover, a weighed tank or a master meter in line, with the pipe full and the flow forward.</source>
        <translation>Schalten Sie Prüfschleife, Wägebehälter oder Referenzgerät in Reihe, bei vollem Rohr und Vorwärtsdurchfluss.</translation>
    </message>
    <message>
        <source>of the reference volume</source>
        <translation>des Referenzvolumens</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Anzahl Durchläufe</translation>
    </message>
    <message>
        <source>Time of a run</source>
        <translation>Dauer eines Durchlaufs</translation>
    </message>
    <message>
        <source>A reading below the meter&apos;s cut-off may show as 0.</source>
        <translation>Ein Messwert unter der Schleichmenge des Geräts erscheint evtl. als 0.</translation>
    </message>
    <message>
        <source>Reading at rest</source>
        <translation>Messwert im Stillstand</translation>
    </message>
    <message>
        <source>Zero point</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>The liquid moved, so nothing was stored.</source>
        <translation>Die Flüssigkeit hat sich bewegt, daher wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>The meter goes on with its calibration by itself. Keep the liquid still, then check the zero point.</source>
        <translation>Das Gerät setzt den Abgleich selbst fort. Halten Sie die Flüssigkeit in Ruhe, und prüfen Sie dann den Nullpunkt.</translation>
    </message>
    <message>
        <source>The new zero point was not stored. Switch the meter off and on to get the old one back.</source>
        <translation>Der neue Nullpunkt wurde nicht gespeichert. Schalten Sie das Gerät aus und ein, um den alten zurückzuerhalten.</translation>
    </message>
    <message>
        <source>Zero calibration</source>
        <translation>Nullpunktabgleich</translation>
    </message>
    <message>
        <source>Measures what the meter reads at rest, and makes that its zero point.</source>
        <translation>Misst den Wert im Stillstand und übernimmt ihn als Nullpunkt.</translation>
    </message>
    <message>
        <source>Fill the pipe completely, and let out any air.</source>
        <translation>Füllen Sie das Rohr vollständig, und entlüften Sie es.</translation>
    </message>
    <message>
        <source>Close the valves on both sides, and let the liquid come to rest.</source>
        <translation>Schließen Sie die Ventile auf beiden Seiten, und lassen Sie die Flüssigkeit zur Ruhe kommen.</translation>
    </message>
    <message>
        <source>reading at rest</source>
        <translation>Messwert im Stillstand</translation>
    </message>
    <message>
        <source>Set a new zero point, or clear it?</source>
        <translation>Nullpunkt neu setzen oder löschen?</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Set the cut-off to 0 meanwhile?</source>
        <translation>Schleichmenge solange auf 0 setzen?</translation>
    </message>
    <message>
        <source>Flow per hour</source>
        <translation>Durchfluss pro Stunde</translation>
    </message>
    <message>
        <source>Today&apos;s total</source>
        <translation>Summe heute</translation>
    </message>
    <message>
        <source>This month&apos;s total</source>
        <translation>Summe dieses Monats</translation>
    </message>
    <message>
        <source>This year&apos;s total</source>
        <translation>Summe dieses Jahres</translation>
    </message>
    <message>
        <source>Unit of the primary variable</source>
        <translation>Einheit der Primärvariablen</translation>
    </message>
    <message>
        <source>By symbol, such as m3/h, or by HART&apos;s unit code. A device takes only some of them.</source>
        <translation>Als Symbol, etwa m3/h, oder als HART-Einheitencode. Ein Gerät nimmt nur einige davon an.</translation>
    </message>
    <message>
        <source>A control system that reads the digital value must expect the new unit.</source>
        <translation>Ein Leitsystem, das den digitalen Wert liest, muss die neue Einheit erwarten.</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>Letzten Wert halten</translation>
    </message>
    <message>
        <source>The meter holds or simulates values</source>
        <translation>Das Gerät hält oder simuliert Werte</translation>
    </message>
    <message>
        <source>The meter marks values as doubtful</source>
        <translation>Das Gerät kennzeichnet Werte als zweifelhaft</translation>
    </message>
    <message>
        <source>The meter could not update its values</source>
        <translation>Das Gerät konnte seine Werte nicht aktualisieren</translation>
    </message>
    <message>
        <source>Part of the status could not be read</source>
        <translation>Ein Teil des Status war nicht lesbar</translation>
    </message>
    <message>
        <source>A test command has yet to take effect</source>
        <translation>Ein Testkommando ist noch nicht wirksam</translation>
    </message>
    <message>
        <source>Raises the rights. The meter has no logout: they last until it restarts.</source>
        <translation>Erhöht die Rechte. Das Gerät kennt kein Abmelden: Sie gelten bis zum Neustart.</translation>
    </message>
    <message>
        <source>Later telegrams were not read</source>
        <translation>Spätere Telegramme wurden nicht gelesen</translation>
    </message>
    <message>
        <source>The maker&apos;s own status bits</source>
        <translation>Herstellereigene Statusbits</translation>
    </message>
    <message>
        <source>The Millennium manual lists no set command for this. The converter may keep it for the maker&apos;s level.</source>
        <translation>Das Millennium-Handbuch nennt dafür keinen Setzbefehl. Der Messumformer behält ihn vielleicht der Herstellerebene vor.</translation>
    </message>
    <message>
        <source>The converter did not tell whether it simulates</source>
        <translation>Der Messumformer hat nicht gemeldet, ob er simuliert</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Testmodus</translation>
    </message>
    <message>
        <source>Nothing could be checked.</source>
        <translation>Nichts ließ sich prüfen.</translation>
    </message>
    <message>
        <source>The reference instrument&apos;s calibration has expired.</source>
        <translation>Die Kalibrierung des Referenzgeräts ist abgelaufen.</translation>
    </message>
    <message>
        <source>The deviation could not be worked out.</source>
        <translation>Die Abweichung ließ sich nicht berechnen.</translation>
    </message>
    <message>
        <source>The deviation is nearer to the limit than the reference&apos;s uncertainty.</source>
        <translation>Die Abweichung liegt näher an der Grenze als die Unsicherheit der Referenz.</translation>
    </message>
    <message>
        <source>Installation checklist</source>
        <translation>Einbau-Checkliste</translation>
    </message>
    <message>
        <source>The nameplate and the tag match this meter</source>
        <translation>Typenschild und Kennzeichen passen zu diesem Gerät</translation>
    </message>
    <message>
        <source>The sensor is mounted in the direction of flow</source>
        <translation>Der Aufnehmer ist in Durchflussrichtung eingebaut</translation>
    </message>
    <message>
        <source>The straight pipe before and after is long enough</source>
        <translation>Ein- und Auslaufstrecke sind lang genug</translation>
    </message>
    <message>
        <source>The pipe stays full at the sensor</source>
        <translation>Das Rohr bleibt am Aufnehmer gefüllt</translation>
    </message>
    <message>
        <source>The sensor is firm, and nothing leaks</source>
        <translation>Der Aufnehmer sitzt fest, und nichts ist undicht</translation>
    </message>
    <message>
        <source>Grounding and cable shields are connected</source>
        <translation>Erdung und Kabelschirme sind angeschlossen</translation>
    </message>
    <message>
        <source>Housing and cable glands are tight and dry</source>
        <translation>Gehäuse und Kabelverschraubungen sind dicht und trocken</translation>
    </message>
    <message>
        <source>The seals are unbroken</source>
        <translation>Die Plomben sind unversehrt</translation>
    </message>
    <message>
        <source>The control system shows what the meter shows</source>
        <translation>Das Leitsystem zeigt, was das Gerät zeigt</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Terminal list</source>
        <translation>Terminalliste</translation>
    </message>
    <message>
        <source>The meter sends no status</source>
        <translation>Das Gerät sendet keinen Status</translation>
    </message>
    <message>
        <source>Look for errors on its display.</source>
        <translation>Suchen Sie auf seiner Anzeige nach Fehlern.</translation>
    </message>
    <message>
        <source>A status bit is set that the manual does not explain</source>
        <translation>Ein Statusbit ist gesetzt, das das Handbuch nicht erklärt</translation>
    </message>
    <message>
        <source>Look at the meter&apos;s display for an alarm.</source>
        <translation>Suchen Sie auf der Anzeige des Geräts nach einem Alarm.</translation>
    </message>
    <message>
        <source>The meter does not show the zero point that M42 measured, the data of a user-type transducer, or the set-ups stored in M27. A backup does not hold them.</source>
        <translation>Das Gerät zeigt weder den in M42 gemessenen Nullpunkt noch die Daten eines benutzerdefinierten Wandlers oder die in M27 gespeicherten Einrichtungen. Eine Sicherung enthält sie nicht.</translation>
    </message>
    <message>
        <source>Unit system</source>
        <translation>Einheitensystem</translation>
    </message>
    <message>
        <source>Metric shows lengths in mm, English in inches.</source>
        <translation>Metric zeigt Längen in mm, English in Zoll.</translation>
    </message>
    <message>
        <source>Net totalizer</source>
        <translation>Nettozähler</translation>
    </message>
    <message>
        <source>Forward totalizer</source>
        <translation>Vorwärtszähler</translation>
    </message>
    <message>
        <source>Reverse totalizer</source>
        <translation>Rückwärtszähler</translation>
    </message>
    <message>
        <source>0 starts the meter&apos;s own simulation.</source>
        <translation>0 startet die eigene Simulation des Geräts.</translation>
    </message>
    <message>
        <source>Follows from the outer diameter, wall and liner.</source>
        <translation>Ergibt sich aus Außendurchmesser, Wand und Auskleidung.</translation>
    </message>
    <message>
        <source>Speed of sound in the pipe</source>
        <translation>Schallgeschwindigkeit im Rohr</translation>
    </message>
    <message>
        <source>Only for the material &quot;Other&quot;.</source>
        <translation>Nur für das Material „Other“.</translation>
    </message>
    <message>
        <source>Liner</source>
        <translation>Auskleidung</translation>
    </message>
    <message>
        <source>Speed of sound in the liner</source>
        <translation>Schallgeschwindigkeit in der Auskleidung</translation>
    </message>
    <message>
        <source>Only for the liner &quot;Other&quot;.</source>
        <translation>Nur für die Auskleidung „Other“.</translation>
    </message>
    <message>
        <source>Only with a liner.</source>
        <translation>Nur mit Auskleidung.</translation>
    </message>
    <message>
        <source>Roughness of the inner wall</source>
        <translation>Rauheit der Innenwand</translation>
    </message>
    <message>
        <source>Zero offset</source>
        <translation>Nullpunktversatz</translation>
    </message>
    <message>
        <source>A flow that the meter takes off its measurement.</source>
        <translation>Ein Durchfluss, den das Gerät von seiner Messung abzieht.</translation>
    </message>
    <message>
        <source>Fluid and transducers</source>
        <translation>Medium und Wandler</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Speed of sound in the fluid</source>
        <translation>Schallgeschwindigkeit im Medium</translation>
    </message>
    <message>
        <source>Only for the fluid &quot;Other&quot;.</source>
        <translation>Nur für das Medium „Other“.</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viskosität</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>The numbers vary with the firmware, so check the name.</source>
        <translation>Die Nummern hängen von der Firmware ab; prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>Follows from the pipe, the fluid and the transducers.</source>
        <translation>Ergibt sich aus Rohr, Medium und Wandlern.</translation>
    </message>
    <message>
        <source>Damping and signal loss</source>
        <translation>Dämpfung und Signalverlust</translation>
    </message>
    <message>
        <source>Below this velocity the meter shows and counts no flow.</source>
        <translation>Unter dieser Geschwindigkeit zeigt und zählt das Gerät keinen Durchfluss.</translation>
    </message>
    <message>
        <source>Hold the last value on signal loss</source>
        <translation>Bei Signalverlust letzten Wert halten</translation>
    </message>
    <message>
        <source>With a weaker signal the pipe counts as empty.</source>
        <translation>Bei schwächerem Signal gilt das Rohr als leer.</translation>
    </message>
    <message>
        <source>Make up for power failures</source>
        <translation>Stromausfälle ausgleichen</translation>
    </message>
    <message>
        <source>Adds an estimate of what flowed while the meter was off.</source>
        <translation>Addiert eine Schätzung dessen, was floss, während das Gerät aus war.</translation>
    </message>
    <message>
        <source>Current and frequency outputs</source>
        <translation>Strom- und Frequenzausgang</translation>
    </message>
    <message>
        <source>Current output mode</source>
        <translation>Modus des Stromausgangs</translation>
    </message>
    <message>
        <source>Value at 4 mA</source>
        <translation>Wert bei 4 mA</translation>
    </message>
    <message>
        <source>Value at 20 mA</source>
        <translation>Wert bei 20 mA</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Niedrigste Frequenz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Höchste Frequenz</translation>
    </message>
    <message>
        <source>Flow at the lowest frequency</source>
        <translation>Durchfluss bei niedrigster Frequenz</translation>
    </message>
    <message>
        <source>Flow at the highest frequency</source>
        <translation>Durchfluss bei höchster Frequenz</translation>
    </message>
    <message>
        <source>Alarms and contacts</source>
        <translation>Alarme und Kontakte</translation>
    </message>
    <message>
        <source>Alarm 1, lower limit</source>
        <translation>Alarm 1, Untergrenze</translation>
    </message>
    <message>
        <source>Alarm 1, upper limit</source>
        <translation>Alarm 1, Obergrenze</translation>
    </message>
    <message>
        <source>Alarm 2, lower limit</source>
        <translation>Alarm 2, Untergrenze</translation>
    </message>
    <message>
        <source>Alarm 2, upper limit</source>
        <translation>Alarm 2, Obergrenze</translation>
    </message>
    <message>
        <source>The buzzer signals</source>
        <translation>Der Summer meldet</translation>
    </message>
    <message>
        <source>The OCT output signals</source>
        <translation>Der OCT-Ausgang meldet</translation>
    </message>
    <message>
        <source>OCT pulse width</source>
        <translation>OCT-Impulsbreite</translation>
    </message>
    <message>
        <source>The relay signals</source>
        <translation>Das Relais meldet</translation>
    </message>
    <message>
        <source>Heat measurement</source>
        <translation>Wärmemessung</translation>
    </message>
    <message>
        <source>Temperature inputs</source>
        <translation>Temperatureingänge</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Spezifische Wärme</translation>
    </message>
    <message>
        <source>An option or a number, as the firmware has it.</source>
        <translation>Eine Option oder eine Zahl, je nach Firmware.</translation>
    </message>
    <message>
        <source>Show the flow on the display</source>
        <translation>Durchfluss auf der Anzeige zeigen</translation>
    </message>
    <message>
        <source>RS-485. Look up address and speed in the converter&apos;s menu. On a C type converter, compare the unit of the totals with the display. This file does not fit the heat meter.</source>
        <translation>RS-485. Adresse und Baudrate stehen im Menü des Messumformers. Vergleichen Sie bei Typ C die Einheit der Summen mit der Anzeige. Für den Wärmezähler passt diese Datei nicht.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Total unit</source>
        <translation>Summeneinheit</translation>
    </message>
    <message>
        <source>These are the codes of the B and 511 types. A C type converter has others.</source>
        <translation>Dies sind die Codes der Typen B und 511. Typ C hat andere.</translation>
    </message>
    <message>
        <source>Conductivity ratio</source>
        <translation>Leitfähigkeitsverhältnis</translation>
    </message>
    <message>
        <source>Flow above its limit</source>
        <translation>Durchfluss über der Grenze</translation>
    </message>
    <message>
        <source>Check the installation.</source>
        <translation>Prüfen Sie den Einbau.</translation>
    </message>
    <message>
        <source>Flow below its limit</source>
        <translation>Durchfluss unter der Grenze</translation>
    </message>
    <message>
        <source>Fill the pipe.</source>
        <translation>Füllen Sie das Rohr.</translation>
    </message>
    <message>
        <source>System alarm</source>
        <translation>Systemalarm</translation>
    </message>
    <message>
        <source>Have the meter checked.</source>
        <translation>Lassen Sie das Gerät prüfen.</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. The units of flow and totals cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485, über das Modbus-RTU-Modul. Die Einheiten von Durchfluss und Summen sind nicht lesbar: Vergleichen Sie mit der Anzeige, und geben Sie sie beim Verbinden an.</translation>
    </message>
    <message>
        <source>The meter has further settings, which the backup does not hold.</source>
        <translation>Das Gerät hat weitere Einstellungen, die die Sicherung nicht enthält.</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware of the Modbus module</source>
        <translation>Firmware des Modbus-Moduls</translation>
    </message>
    <message>
        <source>Full scale at night</source>
        <translation>Endwert bei Nacht</translation>
    </message>
    <message>
        <source>Error level</source>
        <translation>Fehlerstufe</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Permanent</source>
        <translation>Dauerhaft</translation>
    </message>
    <message>
        <source>Fatal</source>
        <translation>Fatal</translation>
    </message>
    <message>
        <source>Direction of totalizer 1</source>
        <translation>Richtung von Summenzähler 1</translation>
    </message>
    <message>
        <source>Direction of totalizer 2</source>
        <translation>Richtung von Summenzähler 2</translation>
    </message>
    <message>
        <source>Direction of the current output</source>
        <translation>Richtung des Stromausgangs</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Eine Richtung</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Beide Richtungen</translation>
    </message>
    <message>
        <source>Current range</source>
        <translation>Strombereich</translation>
    </message>
    <message>
        <source>4-20 mA with alarm</source>
        <translation>4-20 mA mit Alarm</translation>
    </message>
    <message>
        <source>Digital output</source>
        <translation>Digitalausgang</translation>
    </message>
    <message>
        <source>Error number</source>
        <translation>Fehlernummer</translation>
    </message>
    <message>
        <source>Direction or limit</source>
        <translation>Richtung oder Grenzwert</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Calibration factor</source>
        <translation>Kalibrierfaktor</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Korrekturfaktor</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Modbus-Adresse</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Zeichenformat</translation>
    </message>
    <message>
        <source>Pending errors</source>
        <translation>Anstehende Fehler</translation>
    </message>
    <message>
        <source>Error 1</source>
        <translation>Fehler 1</translation>
    </message>
    <message>
        <source>The oldest. 65535 is none.</source>
        <translation>Der älteste. 65535 heißt keiner.</translation>
    </message>
    <message>
        <source>Error 2</source>
        <translation>Fehler 2</translation>
    </message>
    <message>
        <source>Error 3</source>
        <translation>Fehler 3</translation>
    </message>
    <message>
        <source>Error 4</source>
        <translation>Fehler 4</translation>
    </message>
    <message>
        <source>Error 5</source>
        <translation>Fehler 5</translation>
    </message>
    <message>
        <source>Error 6</source>
        <translation>Fehler 6</translation>
    </message>
    <message>
        <source>Error 7</source>
        <translation>Fehler 7</translation>
    </message>
    <message>
        <source>Error 8</source>
        <translation>Fehler 8</translation>
    </message>
    <message>
        <source>Error 9</source>
        <translation>Fehler 9</translation>
    </message>
    <message>
        <source>The manuals disagree on its unit. Compare it with the display, and name the unit when you connect.</source>
        <translation>Die Handbücher sind uneins über die Einheit. Vergleichen Sie mit der Anzeige, und geben Sie die Einheit beim Verbinden an.</translation>
    </message>
    <message>
        <source>The meter is not running</source>
        <translation>Das Gerät läuft nicht</translation>
    </message>
    <message>
        <source>Wait until it has started.</source>
        <translation>Warten Sie, bis es gestartet ist.</translation>
    </message>
    <message>
        <source>An error is pending</source>
        <translation>Ein Fehler steht an</translation>
    </message>
    <message>
        <source>Look at the pending errors, or at the meter&apos;s display.</source>
        <translation>Sehen Sie in die anstehenden Fehler oder auf die Anzeige des Geräts.</translation>
    </message>
    <message>
        <source>A batch is running</source>
        <translation>Eine Charge läuft</translation>
    </message>
    <message>
        <source>The batch is paused</source>
        <translation>Die Charge ist angehalten</translation>
    </message>
    <message>
        <source>The zero point is being adjusted</source>
        <translation>Der Nullpunkt wird abgeglichen</translation>
    </message>
    <message>
        <source>Wait until it has ended.</source>
        <translation>Warten Sie, bis es beendet ist.</translation>
    </message>
    <message>
        <source>Totalizer 1 is held</source>
        <translation>Summenzähler 1 ist angehalten</translation>
    </message>
    <message>
        <source>Release it at the meter.</source>
        <translation>Geben Sie ihn am Gerät frei.</translation>
    </message>
    <message>
        <source>Totalizer 2 is held</source>
        <translation>Summenzähler 2 ist angehalten</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. Polling drains the battery: disconnect when you are done.</source>
        <translation>RS-485, über das Modbus-RTU-Modul. Abfragen zehren an der Batterie: Trennen Sie die Verbindung, wenn Sie fertig sind.</translation>
    </message>
    <message>
        <source>Only the battery alarm limit can be restored. The meter has further settings, which the backup does not hold.</source>
        <translation>Nur die Batteriealarmgrenze lässt sich wiederherstellen. Das Gerät hat weitere Einstellungen, die die Sicherung nicht enthält.</translation>
    </message>
    <message>
        <source>Nominal flow</source>
        <translation>Nenndurchfluss</translation>
    </message>
    <message>
        <source>Flow unit factor</source>
        <translation>Faktor der Durchflusseinheit</translation>
    </message>
    <message>
        <source>The flow divided by this is in m3/s.</source>
        <translation>Der Durchfluss geteilt durch diesen Wert ergibt m3/s.</translation>
    </message>
    <message>
        <source>Total unit factor</source>
        <translation>Faktor der Summeneinheit</translation>
    </message>
    <message>
        <source>A total divided by this is in m3.</source>
        <translation>Eine Summe geteilt durch diesen Wert ergibt m3.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Stromversorgung</translation>
    </message>
    <message>
        <source>Battery alarm limit</source>
        <translation>Batteriealarmgrenze</translation>
    </message>
    <message>
        <source>Power source</source>
        <translation>Stromquelle</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Batterierest</translation>
    </message>
    <message>
        <source>Transmitter temperature</source>
        <translation>Messumformertemperatur</translation>
    </message>
    <message>
        <source>Insulation fault</source>
        <translation>Isolationsfehler</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for moisture.</source>
        <translation>Prüfen Sie Aufnehmer und Kabel auf Feuchtigkeit.</translation>
    </message>
    <message>
        <source>Coil current fault</source>
        <translation>Spulenstromfehler</translation>
    </message>
    <message>
        <source>Check the sensor cable.</source>
        <translation>Prüfen Sie das Aufnehmerkabel.</translation>
    </message>
    <message>
        <source>Preamplifier overload</source>
        <translation>Vorverstärker übersteuert</translation>
    </message>
    <message>
        <source>Check the earthing and the sensor cable.</source>
        <translation>Prüfen Sie Erdung und Aufnehmerkabel.</translation>
    </message>
    <message>
        <source>Database checksum error</source>
        <translation>Prüfsummenfehler der Datenbank</translation>
    </message>
    <message>
        <source>Low power</source>
        <translation>Versorgung schwach</translation>
    </message>
    <message>
        <source>Replace the battery.</source>
        <translation>Ersetzen Sie die Batterie.</translation>
    </message>
    <message>
        <source>Reduce the flow, or fit a larger meter.</source>
        <translation>Verringern Sie den Durchfluss, oder bauen Sie ein größeres Gerät ein.</translation>
    </message>
    <message>
        <source>Pulse output A overload</source>
        <translation>Impulsausgang A überlastet</translation>
    </message>
    <message>
        <source>Raise the volume per pulse.</source>
        <translation>Erhöhen Sie das Volumen je Impuls.</translation>
    </message>
    <message>
        <source>Pulse output B overload</source>
        <translation>Impulsausgang B überlastet</translation>
    </message>
    <message>
        <source>Consumption above its limit</source>
        <translation>Verbrauch über der Grenze</translation>
    </message>
    <message>
        <source>Leakage suspected</source>
        <translation>Leckverdacht</translation>
    </message>
    <message>
        <source>Low electrode impedance</source>
        <translation>Niedrige Elektrodenimpedanz</translation>
    </message>
    <message>
        <source>Check the liquid and the electrodes.</source>
        <translation>Prüfen Sie Flüssigkeit und Elektroden.</translation>
    </message>
    <message>
        <source>Battery alarm</source>
        <translation>Batteriealarm</translation>
    </message>
    <message>
        <source>Power too low to measure</source>
        <translation>Versorgung zu schwach zum Messen</translation>
    </message>
    <message>
        <source>External power lost</source>
        <translation>Externe Versorgung ausgefallen</translation>
    </message>
    <message>
        <source>RS-485. The units of flow and total cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485. Die Einheiten von Durchfluss und Summe sind nicht lesbar: Vergleichen Sie mit der Anzeige, und geben Sie sie beim Verbinden an.</translation>
    </message>
    <message>
        <source>The status could not be read</source>
        <translation>Der Status war nicht lesbar</translation>
    </message>
    <message>
        <source>The meter may have a fault. Check the status rows of the meter file.</source>
        <translation>Das Gerät hat vielleicht eine Störung. Prüfen Sie die Statuszeilen der Gerätedatei.</translation>
    </message>
    <message>
        <source>The meter file lists no setting, so this backup can restore nothing.</source>
        <translation>Die Gerätedatei nennt keine Einstellung; diese Sicherung kann daher nichts wiederherstellen.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>This meter has no status to read, so a fault of its own would go unseen.</source>
        <translation>Dieses Gerät hat keinen lesbaren Status; eine eigene Störung bliebe unbemerkt.</translation>
    </message>
    <message>
        <source>The meter gives no value for it.</source>
        <translation>Das Gerät liefert dafür keinen Wert.</translation>
    </message>
    <message>
        <source>Every live value can be read</source>
        <translation>Jeder Messwert ist lesbar</translation>
    </message>
    <message>
        <source>Some settings could not be read, now or for that backup.</source>
        <translation>Einige Einstellungen waren nicht lesbar, jetzt oder bei jener Sicherung.</translation>
    </message>
    <message>
        <source>This meter, or this protocol, has no settings to check.</source>
        <translation>Dieses Gerät oder dieses Protokoll hat keine prüfbaren Einstellungen.</translation>
    </message>
    <message>
        <source>ISO 4064 class 1, upper zone</source>
        <translation>ISO 4064 Klasse 1, oberer Bereich</translation>
    </message>
    <message>
        <source>ISO 4064 class 2, upper zone</source>
        <translation>ISO 4064 Klasse 2, oberer Bereich</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>The current depends on the side that it comes from. Let it settle longer, and check any isolator in the loop.</source>
        <translation>Der Strom hängt davon ab, von welcher Seite er kommt. Lassen Sie ihn länger einschwingen, und prüfen Sie Trennverstärker in der Schleife.</translation>
    </message>
    <message>
        <source>Compares the current output with an ammeter, at three points or at five up and down.</source>
        <translation>Vergleicht den Stromausgang mit einem Amperemeter, an drei Punkten oder an fünf aufwärts und abwärts.</translation>
    </message>
    <message>
        <source>Three points</source>
        <translation>Drei Punkte</translation>
    </message>
    <message>
        <source>Five points, up and down</source>
        <translation>Fünf Punkte, auf und ab</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Durchsicht</translation>
    </message>
    <message>
        <source>Only the outputs that are listed were tested.</source>
        <translation>Nur die aufgeführten Ausgänge wurden geprüft.</translation>
    </message>
    <message>
        <source>The reading at rest could not be taken.</source>
        <translation>Der Messwert im Stillstand ließ sich nicht aufnehmen.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>New factor</source>
        <translation>Neuer Faktor</translation>
    </message>
    <message>
        <source>The error changes too much with the flow for one factor to mend it. Check the zero point.</source>
        <translation>Der Fehler ändert sich zu stark mit dem Durchfluss, als dass ein Faktor ihn beheben könnte. Prüfen Sie den Nullpunkt.</translation>
    </message>
    <message>
        <source>Number of flow rates</source>
        <translation>Anzahl der Durchflüsse</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Grenzen nach ISO 4064</translation>
    </message>
    <message>
        <source>Class 1</source>
        <translation>Klasse 1</translation>
    </message>
    <message>
        <source>Class 2</source>
        <translation>Klasse 2</translation>
    </message>
    <message>
        <source>Flow rate</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Transitional flow rate Q2</source>
        <translation>Übergangsdurchfluss Q2</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Wassertemperatur</translation>
    </message>
    <message>
        <source>Compares the meter&apos;s total with a reference volume at one or more flow rates, and proposes a factor.</source>
        <translation>Vergleicht die Summe des Geräts bei einem oder mehreren Durchflüssen mit einem Referenzvolumen und schlägt einen Faktor vor.</translation>
    </message>
    <message>
        <source>The meter&apos;s total is not certain.</source>
        <translation>Die Summe des Geräts ist nicht sicher.</translation>
    </message>
    <message>
        <source>The reading is far above the tolerance, and may be a real flow. Check that the valves are tight.</source>
        <translation>Der Messwert liegt weit über der Toleranz und kann ein echter Durchfluss sein. Prüfen Sie, ob die Ventile dicht sind.</translation>
    </message>
    <message>
        <source>Nothing was stored. A doubtful zero point is stored only on an explicit yes (store=yes).</source>
        <translation>Nichts wurde gespeichert. Ein zweifelhafter Nullpunkt wird nur auf ein ausdrückliches Ja gespeichert (store=yes).</translation>
    </message>
    <message>
        <source>New zero point</source>
        <translation>Neuer Nullpunkt</translation>
    </message>
    <message>
        <source>Check as left</source>
        <translation>Endzustand prüfen</translation>
    </message>
    <message>
        <source>New threshold</source>
        <translation>Neue Schwelle</translation>
    </message>
    <message>
        <source>Calibration cycle</source>
        <translation>Kalibrierzyklus</translation>
    </message>
    <message>
        <source>The calibration cycle was left out.</source>
        <translation>Der Kalibrierzyklus wurde ausgelassen.</translation>
    </message>
    <message>
        <source>New coefficient</source>
        <translation>Neuer Koeffizient</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>New trim</source>
        <translation>Neuer Abgleich</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Hinterlassen</translation>
    </message>
    <message>
        <source>The meter has its own names for some choices. Check them in the results.</source>
        <translation>Das Gerät hat für manche Optionen eigene Namen. Prüfen Sie sie in den Ergebnissen.</translation>
    </message>
    <message>
        <source>Nominal size</source>
        <translation>Nennweite</translation>
    </message>
    <message>
        <source>Schedule or SDR</source>
        <translation>Schedule oder SDR</translation>
    </message>
    <message>
        <source>Circumference</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>A standard gives the nominal wall. Measure it where the pipe is old or the flow is billed.</source>
        <translation>Eine Norm gibt die Nennwanddicke. Messen Sie nach, wenn das Rohr alt ist oder der Durchfluss abgerechnet wird.</translation>
    </message>
    <message>
        <source>On a straight run that is full, measure the pipe&apos;s outer diameter or circumference and its wall, or read its size off it.</source>
        <translation>Messen Sie an einer geraden, gefüllten Strecke Außendurchmesser oder Umfang und die Wand des Rohrs, oder lesen Sie seine Größe ab.</translation>
    </message>
    <message>
        <source>The settings are stored</source>
        <translation>Die Einstellungen sind gespeichert</translation>
    </message>
    <message>
        <source>The meter does not tell it over this protocol.</source>
        <translation>Das Gerät nennt es über dieses Protokoll nicht.</translation>
    </message>
    <message>
        <source>The transit time ratio was not checked, since only Modbus tells it.</source>
        <translation>Das Laufzeitverhältnis wurde nicht geprüft, da nur Modbus es nennt.</translation>
    </message>
    <message>
        <source>The flow rate was entered as below Q2, but the run was faster.</source>
        <translation>Der Durchfluss wurde als unter Q2 eingegeben, aber der Lauf war schneller.</translation>
    </message>
</context>
</TS>
