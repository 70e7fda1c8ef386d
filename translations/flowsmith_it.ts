<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it_IT" sourcelanguage="en">
<context>
    <name>Flowsmith</name>
    <message>
        <source>Garbled replies. Two meters may share this address, or the parity or speed is wrong.</source>
        <translation>Risposte corrotte. Forse due misuratori hanno questo indirizzo, oppure parità o velocità sono errate.</translation>
    </message>
    <message>
        <source>Every address gives noise. Is another master polling, or the line unterminated?</source>
        <translation>Ogni indirizzo dà disturbi. C&apos;è un altro master attivo, o manca la terminazione della linea?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address or a range of them, such as 1-32.</source>
        <translation>&quot;%1&quot; non è un indirizzo né un intervallo di indirizzi, come 1-32.</translation>
    </message>
    <message>
        <source>No known meter can have this protocol, speed and address.</source>
        <translation>Nessun misuratore noto può avere questo protocollo, questa velocità e questo indirizzo.</translation>
    </message>
    <message>
        <source>a sheet cannot hold so many rows; use CSV</source>
        <translation>un foglio non può contenere tante righe; usare CSV</translation>
    </message>
    <message>
        <source>%1 stands twice in the backup.</source>
        <translation>%1 compare due volte nel backup.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Il file è vuoto.</translation>
    </message>
    <message>
        <source>The backup is damaged: %1.</source>
        <translation>Il backup è danneggiato: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value</source>
        <translation>&quot;%1&quot; non ha un valore</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 alla riga %2</translation>
    </message>
    <message>
        <source>This JSON file is not a Flowsmith backup.</source>
        <translation>Questo file JSON non è un backup di Flowsmith.</translation>
    </message>
    <message>
        <source>The backup has format version %1, and needs a newer Flowsmith.</source>
        <translation>Il backup ha la versione di formato %1 e richiede un Flowsmith più recente.</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>manca la versione di formato</translation>
    </message>
    <message>
        <source>it does not say which meter it is of</source>
        <translation>non indica di quale misuratore è</translation>
    </message>
    <message>
        <source>it holds no parameters</source>
        <translation>non contiene parametri</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Riga %1</translation>
    </message>
    <message>
        <source>%1 stands twice, with different values.</source>
        <translation>%1 compare due volte, con valori diversi.</translation>
    </message>
    <message>
        <source>This is neither a Flowsmith backup nor a CFLST listing with settings in it.</source>
        <translation>Non è né un backup di Flowsmith né un elenco CFLST con impostazioni.</translation>
    </message>
    <message>
        <source>Only Millennium and McCrometer converters have the CFLST format.</source>
        <translation>Solo i convertitori Millennium e McCrometer hanno il formato CFLST.</translation>
    </message>
    <message>
        <source>The CFLST format cannot hold the value of %1.</source>
        <translation>Il formato CFLST non può contenere il valore di %1.</translation>
    </message>
    <message>
        <source>The listing is cut off before its closing 0:OK. Capture it again, or delete this line and the last setting to use the rest.</source>
        <translation>L&apos;elenco è troncato prima dello 0:OK finale. Acquisirlo di nuovo, oppure eliminare questa riga e l&apos;ultima impostazione per usare il resto.</translation>
    </message>
    <message>
        <source>The listing breaks off with %1.</source>
        <translation>L&apos;elenco si interrompe con %1.</translation>
    </message>
    <message>
        <source>A setting&apos;s name has five letters or digits.</source>
        <translation>Il nome di un&apos;impostazione ha cinque lettere o cifre.</translation>
    </message>
    <message>
        <source>This is not a setting. If the line above is broken in two, join them. Put # before a note.</source>
        <translation>Non è un&apos;impostazione. Se la riga sopra è spezzata in due, riunirla. Anteporre # alle note.</translation>
    </message>
    <message>
        <source>The header row lacks these columns: %1.</source>
        <translation>Nell&apos;intestazione mancano queste colonne: %1.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header has %2. Put quotes around a cell that holds the separator.</source>
        <translation>Ha %1 celle, mentre l&apos;intestazione ne ha %2. Racchiudere tra virgolette le celle che contengono il separatore.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; stands twice.</source>
        <translation>La colonna &quot;%1&quot; compare due volte.</translation>
    </message>
    <message>
        <source>A quote is opened and never closed.</source>
        <translation>Virgolette aperte e mai chiuse.</translation>
    </message>
    <message>
        <source>It has more cells than the limit of %1.</source>
        <translation>Le celle superano il limite di %1.</translation>
    </message>
    <message>
        <source>The file has more entries than the limit of %1.</source>
        <translation>Le voci del file superano il limite di %1.</translation>
    </message>
    <message>
        <source>A text is longer than the limit of %1 characters.</source>
        <translation>Un testo supera il limite di %1 caratteri.</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of %1 levels.</source>
        <translation>L&apos;annidamento supera il limite di %1 livelli.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time like 2025-01-31 14:30:00.</source>
        <translation>&quot;%1&quot; non è una data e ora come 2025-01-31 14:30:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, since the file&apos;s numbers have both points and commas. Save it without thousands separators.</source>
        <translation>&quot;%1&quot; è ambiguo, perché i numeri del file hanno sia punti sia virgole. Salvarlo senza separatori delle migliaia.</translation>
    </message>
    <message>
        <source>The file holds no recorded values.</source>
        <translation>Il file non contiene valori registrati.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossibile leggere %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 supera il limite di %2 MB.</translation>
    </message>
    <message>
        <source>%1 is a workbook or a ZIP archive. Save it as CSV, or unpack it.</source>
        <translation>%1 è una cartella di lavoro o un archivio ZIP. Salvarlo come CSV o estrarlo.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossibile scrivere %1: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>il disco è pieno</translation>
    </message>
    <message>
        <source>it is a folder or a device</source>
        <translation>è una cartella o un dispositivo</translation>
    </message>
    <message>
        <source>Not written, because it depends on %1.</source>
        <translation>Non scritto, perché dipende da %1.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and does not fit a %2.</source>
        <translation>Il backup è di un %1 e non è adatto a un %2.</translation>
    </message>
    <message>
        <source>%1 needs a value for &quot;%2&quot;.</source>
        <translation>%1 richiede un valore per &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 takes no &quot;%2&quot;.</source>
        <translation>%1 non accetta &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>It can be written, but not read.</source>
        <translation>Si può scrivere, ma non leggere.</translation>
    </message>
    <message>
        <source>Flowsmith is in read-only mode, so nothing was changed.</source>
        <translation>Flowsmith è in modalità di sola lettura: nulla è stato modificato.</translation>
    </message>
    <message>
        <source>It can be read, but not written.</source>
        <translation>Si può leggere, ma non scrivere.</translation>
    </message>
    <message>
        <source>Written, but not confirmed</source>
        <translation>Scritto, ma non confermato</translation>
    </message>
    <message>
        <source>The meter took the write, but now holds %1.</source>
        <translation>Il misuratore ha accettato la scrittura, ma ora contiene %1.</translation>
    </message>
    <message>
        <source>THE METER MAY STILL BE IN A TEST MODE, and its outputs false. Connect again to end it, or switch the meter off and on</source>
        <translation>IL MISURATORE POTREBBE ESSERE ANCORA IN MODALITÀ TEST, con uscite falsate. Riconnettersi per terminarla, oppure spegnere e riaccendere il misuratore</translation>
    </message>
    <message>
        <source>Nothing was written, since no undo backup could be saved</source>
        <translation>Nulla è stato scritto: impossibile salvare il backup per l&apos;annullamento</translation>
    </message>
    <message>
        <source>It followed another setting.</source>
        <translation>Ha seguito un&apos;altra impostazione.</translation>
    </message>
    <message>
        <source>The meter rounded it to %1.</source>
        <translation>Il misuratore lo ha arrotondato a %1.</translation>
    </message>
    <message>
        <source>Not written: this meter does not list the option &quot;%1&quot;.</source>
        <translation>Non scritto: questo misuratore non elenca l&apos;opzione &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Not written: the backup has it in %1, the meter in %2.</source>
        <translation>Non scritto: nel backup è in %1, nel misuratore in %2.</translation>
    </message>
    <message>
        <source>Not written, but another write moved it to %1.</source>
        <translation>Non scritto, ma un&apos;altra scrittura lo ha portato a %1.</translation>
    </message>
    <message>
        <source>Other settings keep moving it; it is now %1.</source>
        <translation>Altre impostazioni continuano a modificarlo; ora è %1.</translation>
    </message>
    <message>
        <source>A restore never writes it.</source>
        <translation>Il ripristino non lo scrive mai.</translation>
    </message>
    <message>
        <source>Calibration stays with its meter, unless you include it.</source>
        <translation>La taratura resta al proprio misuratore, a meno di includerla.</translation>
    </message>
    <message>
        <source>Tags stay with their meter, unless you include them.</source>
        <translation>I tag restano al proprio misuratore, a meno di includerli.</translation>
    </message>
    <message>
        <source>Communication settings are restored only if you include them.</source>
        <translation>Le impostazioni di comunicazione si ripristinano solo se incluse.</translation>
    </message>
    <message>
        <source>Secrets are restored only if you include them.</source>
        <translation>I dati segreti si ripristinano solo se inclusi.</translation>
    </message>
    <message>
        <source>Left out on request.</source>
        <translation>Escluso su richiesta.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and this meter is a %2.</source>
        <translation>Il backup è di un %1, mentre questo misuratore è un %2.</translation>
    </message>
    <message>
        <source>The backup names no serial number, so it counts as another meter&apos;s.</source>
        <translation>Il backup non indica un numero di serie, quindi è considerato di un altro misuratore.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so the backup counts as another meter&apos;s.</source>
        <translation>Questo misuratore non comunica un numero di serie, quindi il backup è considerato di un altro misuratore.</translation>
    </message>
    <message>
        <source>The backup is of serial number %1, and this meter is %2.</source>
        <translation>Il backup è del numero di serie %1, mentre questo misuratore è %2.</translation>
    </message>
    <message>
        <source>This model has no such parameter.</source>
        <translation>Questo modello non ha tale parametro.</translation>
    </message>
    <message>
        <source>The template changes the pipe diameter. Skip it unless the sensor really has that size.</source>
        <translation>Il modello cambia il diametro del tubo. Escluderlo se il sensore non ha davvero quella misura.</translation>
    </message>
    <message>
        <source>Nothing was written. Mend or skip %1 in the backup</source>
        <translation>Non è stato scritto nulla. Correggere o escludere %1 nel backup</translation>
    </message>
    <message>
        <source>This meter has none that can be read.</source>
        <translation>Questo misuratore non ne ha di leggibili.</translation>
    </message>
    <message>
        <source>No settings to back up</source>
        <translation>Nessuna impostazione per il backup</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annullato.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1: serve un numero intero da %2 a %3, non &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1: serve uno dei valori %2, non &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>This kind of port carries %1, not %2.</source>
        <translation>Questo tipo di porta trasporta %1, non %2.</translation>
    </message>
    <message>
        <source>A %1 does not speak &quot;%2&quot;. It speaks: %3.</source>
        <translation>Un %1 non supporta &quot;%2&quot;. Supporta: %3.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>L&apos;indirizzo</translation>
    </message>
    <message>
        <source>Address %1 is reserved: no meter can have it.</source>
        <translation>L&apos;indirizzo %1 è riservato: nessun misuratore può averlo.</translation>
    </message>
    <message>
        <source>A %1 has no option &quot;%2&quot;.</source>
        <translation>Un %1 non ha l&apos;opzione &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Say which meter it is: %1.</source>
        <translation>Indicare di quale misuratore si tratta: %1.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;. Known: %2.</source>
        <translation>Misuratore &quot;%1&quot; sconosciuto. Noti: %2.</translation>
    </message>
    <message>
        <source>The speed</source>
        <translation>La velocità</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parità</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Bit di stop</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Ritentativi</translation>
    </message>
    <message>
        <source>The timeout</source>
        <translation>Il timeout</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>Nessuna porta indicata.</translation>
    </message>
    <message>
        <source>%1 on %2 (%3)</source>
        <translation>%1 su %2 (%3)</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3 (%4)</source>
        <translation>%1 all&apos;indirizzo %2 su %3 (%4)</translation>
    </message>
    <message>
        <source>The meter does not list its options here. Give the option&apos;s number.</source>
        <translation>Qui il misuratore non elenca le opzioni. Indicare il numero dell&apos;opzione.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; non è tra: %2.</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>Il valore</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; non è un numero.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 non è un numero intero.</translation>
    </message>
    <message>
        <source>%1 is not a set of flags.</source>
        <translation>%1 non è un insieme di flag.</translation>
    </message>
    <message>
        <source>%1 is outside the range %2.</source>
        <translation>%1 è fuori dal campo %2.</translation>
    </message>
    <message>
        <source>The value must be a text.</source>
        <translation>Il valore deve essere un testo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2025-01-31.</source>
        <translation>&quot;%1&quot; non è una data come 2025-01-31.</translation>
    </message>
    <message>
        <source>The text holds a line break or another control character.</source>
        <translation>Il testo contiene un a capo o un altro carattere di controllo.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the meter holds %2.</source>
        <translation>Il testo ha %1 caratteri, mentre il misuratore ne accetta %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>da %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>fino a %1</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>fino a %1 caratteri</translation>
    </message>
    <message>
        <source>Perhaps: %1.</source>
        <translation>Forse: %1.</translation>
    </message>
    <message>
        <source>This meter has no parameter &quot;%1&quot;.</source>
        <translation>Questo misuratore non ha il parametro &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This meter has no action &quot;%1&quot;.</source>
        <translation>Questo misuratore non ha l&apos;azione &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This meter has no archive &quot;%1&quot;.</source>
        <translation>Questo misuratore non ha l&apos;archivio &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The date range ends before it begins.</source>
        <translation>L&apos;intervallo di date finisce prima di iniziare.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2025-01-31 or 2025-01-31 12:30.</source>
        <translation>&quot;%1&quot; non è una data. Scrivere 2025-01-31 o 2025-01-31 12:30.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the comma may mark decimals or thousands. Write %2 or %3.</source>
        <translation>&quot;%1&quot; è ambiguo: la virgola può separare i decimali o le migliaia. Scrivere %2 o %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write digits with one decimal point or comma, without thousands separators or a unit.</source>
        <translation>&quot;%1&quot; non è un numero. Scrivere cifre con un solo punto o virgola decimale, senza separatori delle migliaia né unità.</translation>
    </message>
    <message>
        <source>The meter is busy with another calibration.</source>
        <translation>Il misuratore è occupato in un&apos;altra taratura.</translation>
    </message>
    <message>
        <source>The meter calibrates its electronics…</source>
        <translation>Il misuratore sta tarando l&apos;elettronica…</translation>
    </message>
    <message>
        <source>The stored coefficient is off by %1. The new one changes every flow and total from now on.</source>
        <translation>Il coefficiente memorizzato si scosta di %1. Quello nuovo cambia d&apos;ora in poi tutte le portate e i totali.</translation>
    </message>
    <message>
        <source>The converter calibrates itself, and uses the result at once.</source>
        <translation>Il convertitore si tara da solo e usa subito il risultato.</translation>
    </message>
    <message>
        <source>Watch the converter&apos;s display: it shows the result, and restarts.</source>
        <translation>Osservare il display del convertitore: mostra il risultato, poi si riavvia.</translation>
    </message>
    <message>
        <source>Measuring the electrode resistance…</source>
        <translation>Misura della resistenza degli elettrodi…</translation>
    </message>
    <message>
        <source>Drain the pipe, until the electrodes are in air.</source>
        <translation>Svuotare il tubo finché gli elettrodi sono in aria.</translation>
    </message>
    <message>
        <source>The meter gives no number for %1.</source>
        <translation>Il misuratore non fornisce un numero per %1.</translation>
    </message>
    <message>
        <source>Between %1 when full and %2 when empty, the safest threshold is %3. Detection will be switched on.</source>
        <translation>Tra %1 a tubo pieno e %2 a tubo vuoto, la soglia più sicura è %3. Il rilevamento verrà attivato.</translation>
    </message>
    <message>
        <source>Fill the pipe again.</source>
        <translation>Riempire di nuovo il tubo.</translation>
    </message>
    <message>
        <source>Set the meter&apos;s full scale first.</source>
        <translation>Impostare prima il fondo scala del misuratore.</translation>
    </message>
    <message>
        <source>The meter&apos;s range is %1 to %2. Comparing flows also proves the control room&apos;s scaling.</source>
        <translation>Il campo del misuratore va da %1 a %2. Il confronto delle portate verifica anche la scalatura in sala controllo.</translation>
    </message>
    <message>
        <source>Flow at %1 %</source>
        <translation>Portata al %1 %</translation>
    </message>
    <message>
        <source>The control room should show %1. Wait until it has settled.</source>
        <translation>La sala controllo dovrebbe indicare %1. Attendere che il valore si stabilizzi.</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Lettura delle impostazioni…</translation>
    </message>
    <message>
        <source>Loop at %1 mA</source>
        <translation>Loop a %1 mA</translation>
    </message>
    <message>
        <source>Wait until the ammeter has settled, and type what it shows.</source>
        <translation>Attendere che l&apos;amperometro si stabilizzi e digitare il valore indicato.</translation>
    </message>
    <message>
        <source>The current loop is switched off in the meter&apos;s settings.</source>
        <translation>Il loop di corrente è disattivato nelle impostazioni del misuratore.</translation>
    </message>
    <message>
        <source>The current output&apos;s range, &quot;%1&quot; to &quot;%2&quot;, is not understood.</source>
        <translation>Il campo dell&apos;uscita in corrente, da &quot;%1&quot; a &quot;%2&quot;, non è riconosciuto.</translation>
    </message>
    <message>
        <source>Storing…</source>
        <translation>Memorizzazione…</translation>
    </message>
    <message>
        <source>The trimmed loop gives %1 and %2. The meter&apos;s own measurement of the current will be calibrated at the same points.</source>
        <translation>Dopo il trim il loop dà %1 e %2. La misura interna della corrente verrà tarata negli stessi punti.</translation>
    </message>
    <message>
        <source>The meter&apos;s keypad is locked. Unlock it in menu M47.</source>
        <translation>La tastiera del misuratore è bloccata. Sbloccarla nel menu M47.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Superato</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallito</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Interrotto</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Come trovato</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Come lasciato</translation>
    </message>
    <message>
        <source>Tolerance: %1 (%2)</source>
        <translation>Tolleranza: %1 (%2)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Atteso</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Misurato</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Scostamento</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Impostazione</translation>
    </message>
    <message>
        <source>Output at %1 Hz</source>
        <translation>Uscita a %1 Hz</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Ingresso binario</translation>
    </message>
    <message>
        <source>Apply the signal to the input.</source>
        <translation>Applicare il segnale all&apos;ingresso.</translation>
    </message>
    <message>
        <source>Take the signal off the input.</source>
        <translation>Togliere il segnale dall&apos;ingresso.</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Test delle uscite</translation>
    </message>
    <message>
        <source>Leave out what is not wired.</source>
        <translation>Escludere ciò che non è cablato.</translation>
    </message>
    <message>
        <source>Nothing was chosen to be tested.</source>
        <translation>Non è stato scelto nulla da testare.</translation>
    </message>
    <message>
        <source>Reading the meter&apos;s menus…</source>
        <translation>Lettura dei menu del misuratore…</translation>
    </message>
    <message>
        <source>Pipe and transducers</source>
        <translation>Tubo e trasduttori</translation>
    </message>
    <message>
        <source>These are typed into the meter as you go on, and put back unless you store them at the end.</source>
        <translation>Proseguendo, questi dati vengono inseriti nel misuratore; se alla fine non si memorizzano, tornano i precedenti.</translation>
    </message>
    <message>
        <source>Wall and liner leave no room inside the pipe.</source>
        <translation>Parete e rivestimento non lasciano spazio all&apos;interno del tubo.</translation>
    </message>
    <message>
        <source>Typing, and checking the display…</source>
        <translation>Inserimento e verifica del display…</translation>
    </message>
    <message>
        <source>Mount the transducers</source>
        <translation>Montare i trasduttori</translation>
    </message>
    <message>
        <source>Check the names that the meter shows for your choices. Then mount the transducers %1 apart, with couplant, and move them for the best signal.</source>
        <translation>Verificare i nomi che il misuratore mostra per le scelte fatte. Montare poi i trasduttori a %1 di distanza, con accoppiante, e spostarli fino al segnale migliore.</translation>
    </message>
    <message>
        <source>Store the set-up</source>
        <translation>Memorizza configurazione</translation>
    </message>
    <message>
        <source>The signal is good. The meter may restart as it stores.</source>
        <translation>Il segnale è buono. Il misuratore può riavviarsi durante la memorizzazione.</translation>
    </message>
    <message>
        <source>Not every check has passed. The meter may restart as it stores.</source>
        <translation>Non tutte le verifiche sono state superate. Il misuratore può riavviarsi durante la memorizzazione.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Nulla è stato memorizzato.</translation>
    </message>
    <message>
        <source>This meter has no procedure &quot;%1&quot;. It has: %2.</source>
        <translation>Questo misuratore non ha la procedura &quot;%1&quot;. Disponibili: %2.</translation>
    </message>
    <message>
        <source>This procedure has no tolerance.</source>
        <translation>Questa procedura non ha tolleranza.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>La tolleranza deve essere maggiore di 0.</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Modalità test</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one, which would falsify this procedure.</source>
        <translation>Il misuratore è, o è stato lasciato, in modalità test, il che falserebbe questa procedura.</translation>
    </message>
    <message>
        <source>The meter is still in a test mode.</source>
        <translation>Il misuratore è ancora in modalità test.</translation>
    </message>
    <message>
        <source>Putting the meter back to normal…</source>
        <translation>Ritorno del misuratore al funzionamento normale…</translation>
    </message>
    <message>
        <source>AN UNVERIFIED CHANGE MAY STILL BE IN THE METER. Put back the values as found</source>
        <translation>NEL MISURATORE POTREBBE RESTARE UNA MODIFICA NON VERIFICATA. Reimpostare i valori trovati</translation>
    </message>
    <message>
        <source>The meter has not finished its calibration in time.</source>
        <translation>Il misuratore non ha concluso in tempo la taratura.</translation>
    </message>
    <message>
        <source>Waiting for the meter to restart…</source>
        <translation>In attesa del riavvio del misuratore…</translation>
    </message>
    <message>
        <source>Set the reference to zero. The meter&apos;s total is read as you go on: then let the liquid run.</source>
        <translation>Azzerare il riferimento. Proseguendo viene letto il totale del misuratore: far poi scorrere il liquido.</translation>
    </message>
    <message>
        <source>Measuring for %1 s…</source>
        <translation>Misura per %1 s…</translation>
    </message>
    <message>
        <source>Go on once the run has ended and the meter&apos;s total stands still.</source>
        <translation>Proseguire quando la prova è finita e il totale del misuratore è fermo.</translation>
    </message>
    <message>
        <source>The meter&apos;s forward total has not risen during the run.</source>
        <translation>Il totale diretto del misuratore non è aumentato durante la prova.</translation>
    </message>
    <message>
        <source>The meter has counted %1.</source>
        <translation>Il misuratore ha contato %1.</translation>
    </message>
    <message>
        <source>With a time of 0 you end each run yourself.</source>
        <translation>Con tempo 0 ogni prova si termina manualmente.</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Prova %1 di %2</translation>
    </message>
    <message>
        <source>The mean error is %1. A factor of %2 in place of %3 removes it. It stays only if a further run passes.</source>
        <translation>L&apos;errore medio è %1. Un fattore di %2 al posto di %3 lo elimina. Viene mantenuto solo se un&apos;ulteriore prova è superata.</translation>
    </message>
    <message>
        <source>Run with the new factor</source>
        <translation>Prova con il nuovo fattore</translation>
    </message>
    <message>
        <source>The meter reports: %1.</source>
        <translation>Il misuratore segnala: %1.</translation>
    </message>
    <message>
        <source>Waiting for a stable reading…</source>
        <translation>In attesa di una lettura stabile…</translation>
    </message>
    <message>
        <source>The reading does not settle. Check the valves, and look for air in the pipe.</source>
        <translation>La lettura non si stabilizza. Controllare le valvole e l&apos;eventuale presenza di aria nel tubo.</translation>
    </message>
    <message>
        <source>The liquid is moving: the meter reads %1, and a zero point may be %2 at most.</source>
        <translation>Il liquido è in movimento: il misuratore legge %1, mentre il punto di zero può essere al massimo %2.</translation>
    </message>
    <message>
        <source>Checking the new zero point…</source>
        <translation>Verifica del nuovo punto di zero…</translation>
    </message>
    <message>
        <source>At rest the meter reads %1. Storing this as the zero point changes every flow and total from now on.</source>
        <translation>A liquido fermo il misuratore legge %1. Memorizzarlo come punto di zero cambia d&apos;ora in poi tutte le portate e i totali.</translation>
    </message>
    <message>
        <source>Calibrate the electronics first.</source>
        <translation>Tarare prima l&apos;elettronica.</translation>
    </message>
    <message>
        <source>The meter measures its zero point for %1 min. Keep the liquid still.</source>
        <translation>Il misuratore rileva il punto di zero per %1 min. Mantenere fermo il liquido.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Cancella punto di zero</translation>
    </message>
    <message>
        <source>This changes every flow and total from now on.</source>
        <translation>Questo cambia d&apos;ora in poi tutte le portate e i totali.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nulla è stato modificato.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Taglio</translation>
    </message>
    <message>
        <source>The cut-off hides the reading at rest. It will be put back at the end.</source>
        <translation>Il taglio nasconde la lettura a liquido fermo. Verrà reimpostato al termine.</translation>
    </message>
    <message>
        <source>This converter cannot calibrate its zero point over the line.</source>
        <translation>Questo convertitore non può tarare il punto di zero tramite la linea.</translation>
    </message>
    <message>
        <source>The meter measures its zero point. Keep the liquid still.</source>
        <translation>Il misuratore rileva il punto di zero. Mantenere fermo il liquido.</translation>
    </message>
    <message>
        <source>No meter of this site has &quot;%1&quot;.</source>
        <translation>Nessun misuratore di questo impianto ha &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A template never carries tags, calibration or line settings.</source>
        <translation>Un template non trasferisce mai tag, taratura o impostazioni di linea.</translation>
    </message>
    <message>
        <source>The template is of a %1, and this site has none.</source>
        <translation>Il template è di un %1, e questo impianto non ne ha.</translation>
    </message>
    <message>
        <source>There is no folder %1 with the site&apos;s backups.</source>
        <translation>Non esiste la cartella %1 con i backup dell&apos;impianto.</translation>
    </message>
    <message>
        <source>The backup is of %1 %2, and this meter is %3 %4.</source>
        <translation>Il backup è di %1 %2, mentre questo misuratore è %3 %4.</translation>
    </message>
    <message>
        <source>The backup is incomplete. Not readable: %1.</source>
        <translation>Il backup è incompleto. Non leggibili: %1.</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>Differenze: %1.</translation>
    </message>
    <message>
        <source>To write: %1.</source>
        <translation>Da scrivere: %1.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Scritti: %1.</translation>
    </message>
    <message>
        <source>No archive was saved.</source>
        <translation>Nessun archivio è stato salvato.</translation>
    </message>
    <message>
        <source>The template is for another model.</source>
        <translation>Il template è per un altro modello.</translation>
    </message>
    <message>
        <source>Records in %1: %2.</source>
        <translation>Record in %1: %2.</translation>
    </message>
    <message>
        <source>It has no tag.</source>
        <translation>Manca il tag.</translation>
    </message>
    <message>
        <source>The tag &quot;%1&quot; gives the same file name as line %2.</source>
        <translation>Il tag &quot;%1&quot; dà lo stesso nome di file della riga %2.</translation>
    </message>
    <message>
        <source>It has the same port and address as line %1.</source>
        <translation>Porta e indirizzo sono gli stessi della riga %1.</translation>
    </message>
    <message>
        <source>The site list has no meters.</source>
        <translation>L&apos;elenco impianto non contiene misuratori.</translation>
    </message>
    <message>
        <source>The logbook %1 is read-only, so nothing is entered in it.</source>
        <translation>Il registro %1 è di sola lettura, quindi non vi viene annotato nulla.</translation>
    </message>
    <message>
        <source>it is another program&apos;s database</source>
        <translation>è il database di un altro programma</translation>
    </message>
    <message>
        <source>The logbook %1 needs a newer Flowsmith.</source>
        <translation>Il registro %1 richiede un Flowsmith più recente.</translation>
    </message>
    <message>
        <source>The logbook %1 is damaged (%2), and is left as it is. Move it away to begin a new one.</source>
        <translation>Il registro %1 è danneggiato (%2) e viene lasciato com&apos;è. Spostarlo per iniziarne uno nuovo.</translation>
    </message>
    <message>
        <source>Cannot use the logbook %1: %2.</source>
        <translation>Impossibile usare il registro %1: %2.</translation>
    </message>
    <message>
        <source>The logbook has no backup number %1.</source>
        <translation>Il registro non ha il backup numero %1.</translation>
    </message>
    <message>
        <source>The logbook has no archive &quot;%1&quot; of this meter.</source>
        <translation>Il registro non ha l&apos;archivio &quot;%1&quot; di questo misuratore.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>un record è illeggibile</translation>
    </message>
    <message>
        <source>The converter does not offer BCP command %1, or has it switched off.</source>
        <translation>Il convertitore non offre il comando BCP %1, o lo ha disattivato.</translation>
    </message>
    <message>
        <source>By its length byte the block has %1 bytes, but %2 are given.</source>
        <translation>Secondo il byte di lunghezza il blocco ha %1 byte, ma ne sono forniti %2.</translation>
    </message>
    <message>
        <source>The block ends in %1, but its checksum should be %2.</source>
        <translation>Il blocco termina con %1, ma il checksum dovrebbe essere %2.</translation>
    </message>
    <message>
        <source>%1 never gives the same answer twice. Check the cable and the speed.</source>
        <translation>%1 non dà mai due volte la stessa risposta. Controllare il cavo e la velocità.</translation>
    </message>
    <message>
        <source>This converter does not have it.</source>
        <translation>Questo convertitore non ne dispone.</translation>
    </message>
    <message>
        <source>The answer of %1 does not fit the request.</source>
        <translation>La risposta di %1 non corrisponde alla richiesta.</translation>
    </message>
    <message>
        <source>This function is switched off, or its module is not fitted.</source>
        <translation>Questa funzione è disattivata, o il suo modulo non è installato.</translation>
    </message>
    <message>
        <source>The converter does not accept this value.</source>
        <translation>Il convertitore non accetta questo valore.</translation>
    </message>
    <message>
        <source>The converter could not carry it out.</source>
        <translation>Il convertitore non ha potuto eseguire il comando.</translation>
    </message>
    <message>
        <source>Access denied: the access code is wrong, or this needs the maker&apos;s level.</source>
        <translation>Accesso negato: il codice di accesso è errato, o serve il livello del costruttore.</translation>
    </message>
    <message>
        <source>Access denied: give the converter&apos;s level 2 access code.</source>
        <translation>Accesso negato: indicare il codice di accesso di livello 2 del convertitore.</translation>
    </message>
    <message>
        <source>The request or its answer is too long for this protocol.</source>
        <translation>La richiesta o la risposta è troppo lunga per questo protocollo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ETP command. Write NAME?, NAME=? or NAME=value.</source>
        <translation>&quot;%1&quot; non è un comando ETP. Scrivere NOME?, NOME=? o NOME=valore.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;.</source>
        <translation>Misuratore &quot;%1&quot; sconosciuto.</translation>
    </message>
    <message>
        <source>The checksum of &quot;%1&quot; is wrong.</source>
        <translation>Il checksum di &quot;%1&quot; è errato.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI command or reply.</source>
        <translation>&quot;%1&quot; non è un comando né una risposta FUJI.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI address. Give 0 to 65535, N0 to N255, or none.</source>
        <translation>&quot;%1&quot; non è un indirizzo FUJI. Indicare da 0 a 65535, da N0 a N255, oppure none.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one FUJI command. Give commands such as DQH or DV&amp;DI+, without an address.</source>
        <translation>&quot;%1&quot; non è un singolo comando FUJI. Indicare comandi come DQH o DV&amp;DI+, senza indirizzo.</translation>
    </message>
    <message>
        <source>A FUJI request holds at most %1 characters.</source>
        <translation>Una richiesta FUJI contiene al massimo %1 caratteri.</translation>
    </message>
    <message>
        <source>The meter sent no answer to it.</source>
        <translation>Il misuratore non ha inviato risposta.</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>parità</translation>
    </message>
    <message>
        <source>overrun</source>
        <translation>overrun</translation>
    </message>
    <message>
        <source>framing</source>
        <translation>framing</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>checksum</translation>
    </message>
    <message>
        <source>buffer overflow</source>
        <translation>overflow del buffer</translation>
    </message>
    <message>
        <source>the request arrived damaged (%1)</source>
        <translation>la richiesta è arrivata danneggiata (%1)</translation>
    </message>
    <message>
        <source>dynamic variables were returned for device variables</source>
        <translation>sono state restituite variabili dinamiche al posto delle variabili del dispositivo</translation>
    </message>
    <message>
        <source>the date is invalid</source>
        <translation>la data non è valida</translation>
    </message>
    <message>
        <source>the configuration has changed again</source>
        <translation>la configurazione è cambiata di nuovo</translation>
    </message>
    <message>
        <source>the loop current is switched off (multidrop mode)</source>
        <translation>la corrente di loop è disattivata (modalità multidrop)</translation>
    </message>
    <message>
        <source>the lower range value is too high</source>
        <translation>il valore inferiore del campo è troppo alto</translation>
    </message>
    <message>
        <source>the lower range value is too low</source>
        <translation>il valore inferiore del campo è troppo basso</translation>
    </message>
    <message>
        <source>the upper range value is too high</source>
        <translation>il valore superiore del campo è troppo alto</translation>
    </message>
    <message>
        <source>the upper range value is too low</source>
        <translation>il valore superiore del campo è troppo basso</translation>
    </message>
    <message>
        <source>the span is too small</source>
        <translation>lo span è troppo piccolo</translation>
    </message>
    <message>
        <source>done, with a warning of this command&apos;s own</source>
        <translation>eseguito, con un avviso specifico del comando</translation>
    </message>
    <message>
        <source>refused, for a reason of this command&apos;s own</source>
        <translation>rifiutato, per un motivo specifico del comando</translation>
    </message>
    <message>
        <source>done</source>
        <translation>eseguito</translation>
    </message>
    <message>
        <source>the meter does not accept this value</source>
        <translation>il misuratore non accetta questo valore</translation>
    </message>
    <message>
        <source>the value is too large</source>
        <translation>il valore è troppo grande</translation>
    </message>
    <message>
        <source>the value is too small</source>
        <translation>il valore è troppo piccolo</translation>
    </message>
    <message>
        <source>the request has too few data bytes</source>
        <translation>la richiesta ha troppo pochi byte di dati</translation>
    </message>
    <message>
        <source>the meter could not carry it out</source>
        <translation>il misuratore non ha potuto eseguirlo</translation>
    </message>
    <message>
        <source>the meter is write-protected</source>
        <translation>il misuratore è protetto da scrittura</translation>
    </message>
    <message>
        <source>done, but the value was rounded or not updated</source>
        <translation>eseguito, ma il valore è stato arrotondato o non aggiornato</translation>
    </message>
    <message>
        <source>access is restricted</source>
        <translation>l&apos;accesso è limitato</translation>
    </message>
    <message>
        <source>the meter has no such variable</source>
        <translation>il misuratore non ha tale variabile</translation>
    </message>
    <message>
        <source>the meter has no such unit</source>
        <translation>il misuratore non ha tale unità</translation>
    </message>
    <message>
        <source>the reply was cut short</source>
        <translation>la risposta è stata troncata</translation>
    </message>
    <message>
        <source>the meter is busy</source>
        <translation>il misuratore è occupato</translation>
    </message>
    <message>
        <source>the meter is still working on it</source>
        <translation>il misuratore sta ancora elaborando</translation>
    </message>
    <message>
        <source>the meter did not answer the gateway</source>
        <translation>il misuratore non ha risposto al gateway</translation>
    </message>
    <message>
        <source>the meter does not know this command</source>
        <translation>il misuratore non conosce questo comando</translation>
    </message>
    <message>
        <source>HART command %1, response code %2: %3.</source>
        <translation>Comando HART %1, codice di risposta %2: %3.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its checksum should be %2.</source>
        <translation>Il frame termina con %1, ma il checksum dovrebbe essere %2.</translation>
    </message>
    <message>
        <source>This is not one whole HART frame: its delimiter or length is wrong.</source>
        <translation>Non è un singolo frame HART completo: delimitatore o lunghezza errati.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only A to Z, digits and common punctuation.</source>
        <translation>Qui il misuratore non accetta &quot;%1&quot;, ma solo lettere da A a Z, cifre e punteggiatura comune.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only Latin-1 characters.</source>
        <translation>Qui il misuratore non accetta &quot;%1&quot;, ma solo caratteri Latin-1.</translation>
    </message>
    <message>
        <source>The meter holds dates from 1900 to 2155.</source>
        <translation>Il misuratore accetta date dal 1900 al 2155.</translation>
    </message>
    <message>
        <source>The meter cannot hold this number.</source>
        <translation>Il misuratore non può memorizzare questo numero.</translation>
    </message>
    <message>
        <source>No HART-IP gateway answers at %1. Check its address and port.</source>
        <translation>Nessun gateway HART-IP risponde su %1. Controllarne indirizzo e porta.</translation>
    </message>
    <message>
        <source>The gateway at %1 has no free session. Close another program that uses it.</source>
        <translation>Il gateway su %1 non ha sessioni libere. Chiudere un altro programma che lo usa.</translation>
    </message>
    <message>
        <source>The gateway at %1 refused the request with status %2.</source>
        <translation>Il gateway su %1 ha rifiutato la richiesta con lo stato %2.</translation>
    </message>
    <message>
        <source>The device&apos;s identity is not that of HART 5, 6 or 7.</source>
        <translation>L&apos;identità del dispositivo non è quella di HART 5, 6 o 7.</translation>
    </message>
    <message>
        <source>This is not one whole Huizhong frame of command 49, 4A, 4B, 4C, 4D or 50.</source>
        <translation>Non è un singolo frame Huizhong completo del comando 49, 4A, 4B, 4C, 4D o 50.</translation>
    </message>
    <message>
        <source>The frame&apos;s checksum is %1, but should be %2.</source>
        <translation>Il checksum del frame è %1, ma dovrebbe essere %2.</translation>
    </message>
    <message>
        <source>Give Huizhong command 49, 4A, 4B, 4C or 50 and its data, without the address.</source>
        <translation>Indicare il comando Huizhong 49, 4A, 4B, 4C o 50 e i suoi dati, senza indirizzo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not made of pairs of hex digits.</source>
        <translation>&quot;%1&quot; non è composto da coppie di cifre esadecimali.</translation>
    </message>
    <message>
        <source>Give the bytes in hex, such as 01 03 00 00.</source>
        <translation>Indicare i byte in esadecimale, ad esempio 01 03 00 00.</translation>
    </message>
    <message>
        <source>Garbled reply from %1. Check speed and parity, the termination, and that no second meter has this address.</source>
        <translation>Risposta corrotta da %1. Controllare velocità, parità e terminazione, e che nessun altro misuratore abbia questo indirizzo.</translation>
    </message>
    <message>
        <source>No reply from %1. Check the power, the wiring (A and B swapped?), and the address, speed, parity and protocol set in the meter.</source>
        <translation>Nessuna risposta da %1. Controllare alimentazione, cablaggio (A e B invertiti?) e indirizzo, velocità, parità e protocollo impostati nel misuratore.</translation>
    </message>
    <message>
        <source>The meter may have carried the command out, so it was not sent again.</source>
        <translation>Il misuratore potrebbe aver eseguito il comando, che quindi non è stato reinviato.</translation>
    </message>
    <message>
        <source>The line to %1 never falls silent. Is another master polling, or a meter printing, on it?</source>
        <translation>La linea verso %1 non è mai libera. C&apos;è un altro master attivo, o un misuratore che stampa?</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and check the name in the list of ports.</source>
        <translation>La porta %1 non esiste. Collegare l&apos;adattatore e controllare il nome nell&apos;elenco delle porte.</translation>
    </message>
    <message>
        <source>No permission to use %1. Join the group &quot;%2&quot;, then log in again.</source>
        <translation>Manca il permesso di usare %1. Aggiungersi al gruppo &quot;%2&quot;, poi ripetere l&apos;accesso.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>Impossibile aprire %1 come porta seriale: %2.</translation>
    </message>
    <message>
        <source>Lost the port %1. Was the adapter unplugged?</source>
        <translation>Porta %1 persa. L&apos;adattatore è stato scollegato?</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2. Check the gateway&apos;s address and port, and the cable.</source>
        <translation>Impossibile connettersi a %1: %2. Controllare indirizzo e porta del gateway, e il cavo.</translation>
    </message>
    <message>
        <source>Lost the connection to %1.</source>
        <translation>Connessione a %1 persa.</translation>
    </message>
    <message>
        <source>This is not one whole M-Bus frame: its start, length or stop byte is wrong.</source>
        <translation>Non è un singolo frame M-Bus completo: byte di start, di lunghezza o di stop errato.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no M-Bus address. Give 0 to 250, 254 for the only meter on the line, or the eight digits of the identification number with F for any digit.</source>
        <translation>&quot;%1&quot; non è un indirizzo M-Bus. Indicare da 0 a 250, 254 per l&apos;unico misuratore in linea, oppure le otto cifre del numero di identificazione, con F per una cifra qualsiasi.</translation>
    </message>
    <message>
        <source>An M-Bus frame holds at most %1 bytes.</source>
        <translation>Un frame M-Bus contiene al massimo %1 byte.</translation>
    </message>
    <message>
        <source>M-Bus record %1 is cut short.</source>
        <translation>Il record M-Bus %1 è troncato.</translation>
    </message>
    <message>
        <source>M-Bus record %1 has a reserved code, or more than ten extensions.</source>
        <translation>Il record M-Bus %1 ha un codice riservato o più di dieci estensioni.</translation>
    </message>
    <message>
        <source>The M-Bus header is cut short.</source>
        <translation>L&apos;intestazione M-Bus è troncata.</translation>
    </message>
    <message>
        <source>The meter encrypts its records.</source>
        <translation>Il misuratore cifra i propri record.</translation>
    </message>
    <message>
        <source>The fixed M-Bus structure has 16 bytes, not %1.</source>
        <translation>La struttura fissa M-Bus ha 16 byte, non %1.</translation>
    </message>
    <message>
        <source>The meter reports application error %1: %2.</source>
        <translation>Il misuratore segnala l&apos;errore applicativo %1: %2.</translation>
    </message>
    <message>
        <source>CI %1 carries no M-Bus records.</source>
        <translation>Il CI %1 non contiene record M-Bus.</translation>
    </message>
    <message>
        <source>Give a HART request as the command&apos;s number in decimal, then any data in hex: 204 01.</source>
        <translation>Indicare una richiesta HART come numero del comando in decimale, seguito dagli eventuali dati in esadecimale: 204 01.</translation>
    </message>
    <message>
        <source>HART master</source>
        <translation>Master HART</translation>
    </message>
    <message>
        <source>Any HART device</source>
        <translation>Dispositivo HART generico</translation>
    </message>
    <message>
        <source>Clip the modem across the device or the load of the powered 4-20 mA loop, which needs at least 230 ohms.</source>
        <translation>Collegare il modem ai capi del dispositivo o del carico del loop 4-20 mA alimentato, che richiede almeno 230 ohm.</translation>
    </message>
    <message>
        <source>The reply to command %1 does not hold this value.</source>
        <translation>La risposta al comando %1 non contiene questo valore.</translation>
    </message>
    <message>
        <source>The meter answered for another output.</source>
        <translation>Il misuratore ha risposto per un&apos;altra uscita.</translation>
    </message>
    <message>
        <source>The meter did not name its rights.</source>
        <translation>Il misuratore non ha indicato i diritti.</translation>
    </message>
    <message>
        <source>An M1000&apos;s access code is a number up to 4294967295, or 0x and up to eight hex digits.</source>
        <translation>Il codice di accesso di un M1000 è un numero fino a 4294967295, oppure 0x e fino a otto cifre esadecimali.</translation>
    </message>
    <message>
        <source>The access code did not raise the rights. They are: %1.</source>
        <translation>Il codice di accesso non ha elevato i diritti. Sono: %1.</translation>
    </message>
    <message>
        <source>The meter keeps its %1 rights. Restart it to end them.</source>
        <translation>Il misuratore mantiene i diritti %1. Riavviarlo per revocarli.</translation>
    </message>
    <message>
        <source>The access code was not accepted.</source>
        <translation>Il codice di accesso non è stato accettato.</translation>
    </message>
    <message>
        <source>Log in with an access code from Badger Meter.</source>
        <translation>Accedere con un codice di accesso di Badger Meter.</translation>
    </message>
    <message>
        <source>This needs %1 rights, and the meter grants %2.</source>
        <translation>Servono i diritti %1, mentre il misuratore concede %2.</translation>
    </message>
    <message>
        <source>The device that answers is not an M1000 but a %1. Connect to it as meter &quot;hart&quot;.</source>
        <translation>Il dispositivo che risponde non è un M1000 ma un %1. Connettersi come misuratore &quot;hart&quot;.</translation>
    </message>
    <message>
        <source>A pulse lasts 5 to 2000 ms; 0 gives a duty cycle of 50 %.</source>
        <translation>Un impulso dura da 5 a 2000 ms; 0 dà un duty cycle del 50 %.</translation>
    </message>
    <message>
        <source>Log in with the action &quot;login&quot;, which keeps the code out of the logs.</source>
        <translation>Accedere con l&apos;azione &quot;login&quot;, che tiene il codice fuori dai log.</translation>
    </message>
    <message>
        <source>Command 244 takes 00 08 or 00 17. All else is reserved for the maker.</source>
        <translation>Il comando 244 accetta 00 08 o 00 17. Il resto è riservato al costruttore.</translation>
    </message>
    <message>
        <source>Each selection code needs a DIF that ends in 8, such as 08 14.</source>
        <translation>Ogni codice di selezione richiede un DIF che termini con 8, come 08 14.</translation>
    </message>
    <message>
        <source>The meter&apos;s M-Bus records do not hold it.</source>
        <translation>I record M-Bus del misuratore non lo contengono.</translation>
    </message>
    <message>
        <source>An identification number has eight digits.</source>
        <translation>Un numero di identificazione ha otto cifre.</translation>
    </message>
    <message>
        <source>An M-Bus clock runs from 2000 to 2080.</source>
        <translation>Un orologio M-Bus va dal 2000 al 2080.</translation>
    </message>
    <message>
        <source>The meter has no alarm.</source>
        <translation>Il misuratore non ha allarmi.</translation>
    </message>
    <message>
        <source>The meter reports alarm %1.</source>
        <translation>Il misuratore segnala l&apos;allarme %1.</translation>
    </message>
    <message>
        <source>Meters found: %1</source>
        <translation>Misuratori trovati: %1</translation>
    </message>
    <message>
        <source>Give 5B to read the meter, or a CI and its data without the frame around them.</source>
        <translation>Indicare 5B per leggere il misuratore, oppure un CI e i suoi dati senza il frame che li racchiude.</translation>
    </message>
    <message>
        <source>254, or the eight digits of the identification number</source>
        <translation>254, o le otto cifre del numero di identificazione</translation>
    </message>
    <message>
        <source>Any M-Bus meter</source>
        <translation>Misuratore M-Bus generico</translation>
    </message>
    <message>
        <source>Use an M-Bus level converter, not an RS-485 adapter. The two bus wires have no polarity.</source>
        <translation>Usare un convertitore di livello M-Bus, non un adattatore RS-485. I due fili del bus non hanno polarità.</translation>
    </message>
    <message>
        <source>A batch quantity has the totalizers&apos; %1 decimals, and can be up to %2.</source>
        <translation>La quantità di un lotto ha i %1 decimali dei totalizzatori e può arrivare a %2.</translation>
    </message>
    <message>
        <source>A batch name takes only the letters A to Z, digits and spaces.</source>
        <translation>Il nome di un lotto accetta solo lettere da A a Z, cifre e spazi.</translation>
    </message>
    <message>
        <source>The converter&apos;s clock runs from 1992 to 2091.</source>
        <translation>L&apos;orologio del convertitore va dal 1992 al 2091.</translation>
    </message>
    <message>
        <source>The converter&apos;s answer &quot;%1&quot; is not understood.</source>
        <translation>La risposta &quot;%1&quot; del convertitore non è riconosciuta.</translation>
    </message>
    <message>
        <source>The log was erased or switched off while it was being read.</source>
        <translation>Il logger è stato cancellato o disattivato durante la lettura.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no Millennium or McCrometer converter.</source>
        <translation>&quot;%1&quot; non è un convertitore Millennium o McCrometer.</translation>
    </message>
    <message>
        <source>Type ETP commands as text.</source>
        <translation>Digitare i comandi ETP come testo.</translation>
    </message>
    <message>
        <source>Give one of the BCP commands 00 to 03, 08, 0B, 0C and 0E, then its data. The others are reserved for the maker.</source>
        <translation>Indicare uno dei comandi BCP da 00 a 03, 08, 0B, 0C e 0E, poi i suoi dati. Gli altri sono riservati al costruttore.</translation>
    </message>
    <message>
        <source>A Millennium&apos;s access code is a number.</source>
        <translation>Il codice di accesso di un Millennium è un numero.</translation>
    </message>
    <message>
        <source>Menu 7, Communication, shows the protocol, address and speed. HTP runs over the IF2 service cable or RS-232. A McCrometer has RS-485 on terminals 11 (data -), 12 (data +) and 13 (ground).</source>
        <translation>Il menu 7, Comunicazione, mostra protocollo, indirizzo e velocità. HTP passa sul cavo di servizio IF2 o su RS-232. Un McCrometer ha la RS-485 sui morsetti 11 (dati -), 12 (dati +) e 13 (massa).</translation>
    </message>
    <message>
        <source>Pass through the converter on RS-232 to its RS-485 bus</source>
        <translation>Passa dal convertitore su RS-232 al suo bus RS-485</translation>
    </message>
    <message>
        <source>Speed of typing over HTP</source>
        <translation>Velocità di digitazione via HTP</translation>
    </message>
    <message>
        <source>Over Modbus, the converter answers only at the addresses 1 to 247.</source>
        <translation>Via Modbus il convertitore risponde solo agli indirizzi da 1 a 247.</translation>
    </message>
    <message>
        <source>The converter no longer answers after this change</source>
        <translation>Dopo questa modifica il convertitore non risponde più</translation>
    </message>
    <message>
        <source>The log changes faster than it can be read. Download it again.</source>
        <translation>L&apos;archivio cambia più in fretta di quanto si possa leggere. Scaricarlo di nuovo.</translation>
    </message>
    <message>
        <source>The converter does not offer this over the present protocol.</source>
        <translation>Il convertitore non lo offre con il protocollo attuale.</translation>
    </message>
    <message>
        <source>Batching is switched off, or out of this protocol&apos;s reach.</source>
        <translation>Il dosaggio è disattivato, o non è accessibile con questo protocollo.</translation>
    </message>
    <message>
        <source>The converter cannot take the character &quot;%1&quot; in a text.</source>
        <translation>Il convertitore non accetta il carattere &quot;%1&quot; in un testo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>&quot;%1&quot; non è un indirizzo IP.</translation>
    </message>
    <message>
        <source>Run &quot;%1&quot; first, on the same connection.</source>
        <translation>Eseguire prima &quot;%1&quot;, nella stessa connessione.</translation>
    </message>
    <message>
        <source>This works only while &quot;%1&quot; (%2) is &quot;%3&quot;.</source>
        <translation>Funziona solo quando &quot;%1&quot; (%2) è &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and the meter saves no more than %3.</source>
        <translation>&quot;%1&quot; è %2, mentre il misuratore non salva più di %3.</translation>
    </message>
    <message>
        <source>The meter has not finished switching. Read the setting again later.</source>
        <translation>Il misuratore non ha concluso la commutazione. Rileggere l&apos;impostazione più tardi.</translation>
    </message>
    <message>
        <source>The meter answers at address 5, 9600 8E1 until it restarts. Then these stored settings apply:</source>
        <translation>Fino al riavvio il misuratore risponde all&apos;indirizzo 5, 9600 8E1. Poi valgono queste impostazioni memorizzate:</translation>
    </message>
    <message>
        <source>The meter&apos;s echo differs from what was sent.</source>
        <translation>L&apos;eco del misuratore è diversa da quanto inviato.</translation>
    </message>
    <message>
        <source>The meter&apos;s echo is correct.</source>
        <translation>L&apos;eco del misuratore è corretta.</translation>
    </message>
    <message>
        <source>A PIN has exactly four digits.</source>
        <translation>Un PIN ha esattamente quattro cifre.</translation>
    </message>
    <message>
        <source>The meter takes only plain ASCII characters.</source>
        <translation>Il misuratore accetta solo caratteri ASCII semplici.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of %2.</source>
        <translation>%1 non è un multiplo di %2.</translation>
    </message>
    <message>
        <source>%1 is too close to zero: the meter takes magnitudes from %2.</source>
        <translation>%1 è troppo vicino a zero: il misuratore accetta valori assoluti a partire da %2.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock holds no valid time.</source>
        <translation>L&apos;orologio del misuratore non ha un&apos;ora valida.</translation>
    </message>
    <message>
        <source>The device is a %1, not a PEM-1000.</source>
        <translation>Il dispositivo è un %1, non un PEM-1000.</translation>
    </message>
    <message>
        <source>RS-485: terminal 9 is A (+), 10 is B (-), and 11 is the common wire, which must be connected. Switch Modbus on in the menu Configuration &gt; Modbus.</source>
        <translation>RS-485: il morsetto 9 è A (+), il 10 è B (-) e l&apos;11 è il comune, che va collegato. Attivare Modbus nel menu Configuration &gt; Modbus.</translation>
    </message>
    <message>
        <source>The meter no longer answers. It should now be %1. Set any gateway to match, or look up the settings in the meter&apos;s menu Configuration &gt; Modbus.</source>
        <translation>Il misuratore non risponde più. Ora dovrebbe essere %1. Adeguare l&apos;eventuale gateway, o consultare le impostazioni nel menu Configuration &gt; Modbus del misuratore.</translation>
    </message>
    <message>
        <source>Another device already answers at address %1.</source>
        <translation>All&apos;indirizzo %1 risponde già un altro dispositivo.</translation>
    </message>
    <message>
        <source>The recovery changes the line&apos;s speed, which a gateway cannot follow. Connect an adapter to the bus.</source>
        <translation>Il recupero cambia la velocità della linea, e un gateway non può seguirla. Collegare un adattatore al bus.</translation>
    </message>
    <message>
        <source>The recovery needs firmware 3.0.1005 or later, with Modbus switched on.</source>
        <translation>Il recupero richiede il firmware 3.0.1005 o successivo, con Modbus attivato.</translation>
    </message>
    <message>
        <source>Writing over Modbus is locked in the meter. Log in on its keypad as administrator, and allow writing in the menu Configuration &gt; Modbus.</source>
        <translation>La scrittura via Modbus è bloccata nel misuratore. Accedere come amministratore dalla sua tastiera e consentirla nel menu Configuration &gt; Modbus.</translation>
    </message>
    <message>
        <source>A Modbus device answers at address %1, but it is no PEM-1000.</source>
        <translation>All&apos;indirizzo %1 risponde un dispositivo Modbus, ma non è un PEM-1000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock takes the years %1 to %2.</source>
        <translation>L&apos;orologio del misuratore accetta gli anni dal %1 al %2.</translation>
    </message>
    <message>
        <source>That date does not exist. Set the whole clock at once.</source>
        <translation>Questa data non esiste. Impostare data e ora in una sola volta.</translation>
    </message>
    <message>
        <source>This meter&apos;s firmware is too old to have it.</source>
        <translation>Il firmware di questo misuratore è troppo vecchio per disporne.</translation>
    </message>
    <message>
        <source>That is for the maker&apos;s service only, and is never written.</source>
        <translation>È riservato all&apos;assistenza del costruttore e non viene mai scritto.</translation>
    </message>
    <message>
        <source>That coil switches Modbus off. Use the action switch_modbus_off.</source>
        <translation>Questo coil disattiva Modbus. Usare l&apos;azione switch_modbus_off.</translation>
    </message>
    <message>
        <source>The records take their years from the meter&apos;s clock, which holds no valid time. Set it first.</source>
        <translation>I record prendono l&apos;anno dall&apos;orologio del misuratore, che non ha un&apos;ora valida. Impostarlo prima.</translation>
    </message>
    <message>
        <source>The meter reports %1 records, more than it can hold.</source>
        <translation>Il misuratore segnala %1 record, più di quanti possa contenerne.</translation>
    </message>
    <message>
        <source>The archive was erased during the download. Download it again.</source>
        <translation>L&apos;archivio è stato cancellato durante il download. Scaricarlo di nuovo.</translation>
    </message>
    <message>
        <source>Reading an archive needs a write to its index</source>
        <translation>Per leggere un archivio occorre scriverne l&apos;indice</translation>
    </message>
    <message>
        <source>Another master is reading this archive. Try again when it has finished.</source>
        <translation>Un altro master sta leggendo questo archivio. Riprovare quando ha finito.</translation>
    </message>
    <message>
        <source>Neither archive layout holds valid dates. Choose one with the option &quot;layout&quot;.</source>
        <translation>Nessuna delle due strutture di archivio contiene date valide. Sceglierne una con l&apos;opzione &quot;layout&quot;.</translation>
    </message>
    <message>
        <source>The meter offers this only over %1.</source>
        <translation>Il misuratore lo offre solo via %1.</translation>
    </message>
    <message>
        <source>The device that answers is not a TDS-100 or TUF-2000.</source>
        <translation>Il dispositivo che risponde non è un TDS-100 o un TUF-2000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock runs from 2000 to 2099.</source>
        <translation>L&apos;orologio del misuratore va dal 2000 al 2099.</translation>
    </message>
    <message>
        <source>The last two digits are the hour, from 00 to 23.</source>
        <translation>Le ultime due cifre sono l&apos;ora, da 00 a 23.</translation>
    </message>
    <message>
        <source>N0 to N255, or none</source>
        <translation>Da N0 a N255, o none</translation>
    </message>
    <message>
        <source>Connect A to 485+ and B to 485-. Menu M46 holds the address, M62 the line settings and M63 the protocol.</source>
        <translation>Collegare A a 485+ e B a 485-. Il menu M46 contiene l&apos;indirizzo, M62 le impostazioni di linea e M63 il protocollo.</translation>
    </message>
    <message>
        <source>Archive layout</source>
        <translation>Struttura archivio</translation>
    </message>
    <message>
        <source>The meter&apos;s answer &quot;%1&quot; holds no value.</source>
        <translation>La risposta &quot;%1&quot; del misuratore non contiene un valore.</translation>
    </message>
    <message>
        <source>This firmware does not answer %1.</source>
        <translation>Questo firmware non risponde a %1.</translation>
    </message>
    <message>
        <source>The text may hold only ASCII characters, and neither &amp; nor *.</source>
        <translation>Il testo può contenere solo caratteri ASCII, esclusi &amp; e *.</translation>
    </message>
    <message>
        <source>The meter does not tell this output&apos;s present state, so a test could not put it back.</source>
        <translation>Il misuratore non indica lo stato attuale di questa uscita, quindi una prova non potrebbe ripristinarlo.</translation>
    </message>
    <message>
        <source>The meter speaks another Huizhong variant. Set it to SCL-61D from 50 mm in M63.</source>
        <translation>Il misuratore usa un&apos;altra variante Huizhong. Impostare SCL-61D da 50 mm in M63.</translation>
    </message>
    <message>
        <source>The meter holds no valid value for it.</source>
        <translation>Il misuratore non ha un valore valido per questa voce.</translation>
    </message>
    <message>
        <source>The time was sent. No meter confirms a broadcast.</source>
        <translation>L&apos;ora è stata inviata. Nessun misuratore conferma un broadcast.</translation>
    </message>
    <message>
        <source>The keypad takes at most %1 characters.</source>
        <translation>La tastiera accetta al massimo %1 caratteri.</translation>
    </message>
    <message>
        <source>This is one of the factory&apos;s commands, which can erase the meter. It is never sent.</source>
        <translation>È uno dei comandi di fabbrica, che possono cancellare il misuratore. Non viene mai inviato.</translation>
    </message>
    <message>
        <source>The meter did not open menu %1, so nothing was typed.</source>
        <translation>Il misuratore non ha aperto il menu %1, quindi non è stato digitato nulla.</translation>
    </message>
    <message>
        <source>The meter points to record %1 of an archive that holds %2. Try the other archive layout.</source>
        <translation>Il misuratore punta al record %1 di un archivio che ne contiene %2. Provare l&apos;altra struttura di archivio.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its CRC should be %2.</source>
        <translation>Il frame termina con %1, ma il CRC dovrebbe essere %2.</translation>
    </message>
    <message>
        <source>This is not one whole Modbus frame: its length or checksum is wrong.</source>
        <translation>Non è un singolo frame Modbus completo: lunghezza o checksum errati.</translation>
    </message>
    <message>
        <source>the meter does not know this function</source>
        <translation>il misuratore non conosce questa funzione</translation>
    </message>
    <message>
        <source>the meter has no such address</source>
        <translation>il misuratore non ha tale indirizzo</translation>
    </message>
    <message>
        <source>the gateway has no path to this address</source>
        <translation>il gateway non ha un percorso verso questo indirizzo</translation>
    </message>
    <message>
        <source>the meter gave no known reason</source>
        <translation>il misuratore non ha indicato un motivo noto</translation>
    </message>
    <message>
        <source>Modbus exception %1: %2.</source>
        <translation>Eccezione Modbus %1: %2.</translation>
    </message>
    <message>
        <source>Give a Modbus request as function code and data, without address and checksum: 03 00 00 00 02.</source>
        <translation>Indicare una richiesta Modbus come codice funzione e dati, senza indirizzo e checksum: 03 00 00 00 02.</translation>
    </message>
    <message>
        <source>A PEM-1000 cannot be set to %1.</source>
        <translation>Un PEM-1000 non si può impostare su %1.</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal: %1.</source>
        <translation>Impossibile creare uno pseudoterminale: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Use --listen 127.0.0.1:PORT.</source>
        <translation>Questo sistema non ha pseudoterminali. Usare --listen 127.0.0.1:PORT.</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>L&apos;adattatore simulato è scollegato.</translation>
    </message>
    <message>
        <source>This simulator has no option &quot;%1&quot;. It has: %2.</source>
        <translation>Questo simulatore non ha l&apos;opzione &quot;%1&quot;. Disponibili: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>Impossibile mettersi in ascolto su %1:%2: %3.</translation>
    </message>
    <message>
        <source>Settings that could not be read: %1</source>
        <translation>Impostazioni non leggibili: %1</translation>
    </message>
    <message>
        <source>Procedures and changes are missing: %1</source>
        <translation>Mancano procedure e modifiche: %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 di %2</translation>
    </message>
    <message>
        <source>This computer has no fonts to write a report with.</source>
        <translation>Questo computer non ha caratteri con cui scrivere un rapporto.</translation>
    </message>
    <message>
        <source>This is a simulated meter.</source>
        <translation>Questo è un misuratore simulato.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Impianto</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numero di serie</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Tecnico</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Connessione</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Richiesta manutenzione</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Fuori specifica</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Controllo funzionale</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Guasto</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one. Its readings may be false.</source>
        <translation>Il misuratore è in modalità di prova, o vi è stato lasciato. Le sue letture possono essere false.</translation>
    </message>
    <message>
        <source>Calibrations and tests</source>
        <translation>Tarature e prove</translation>
    </message>
    <message>
        <source>Results and changes before %1 are left out.</source>
        <translation>Risultati e modifiche precedenti al %1 sono omessi.</translation>
    </message>
    <message>
        <source>Results and changes after %1 are left out.</source>
        <translation>Risultati e modifiche successivi al %1 sono omessi.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so results and changes may be those of another of its model.</source>
        <translation>Questo misuratore non indica un numero di serie, quindi risultati e modifiche possono essere di un altro dello stesso modello.</translation>
    </message>
    <message>
        <source>None is recorded.</source>
        <translation>Nessuna registrazione.</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>Modifiche eseguite</translation>
    </message>
    <message>
        <source>Raw command</source>
        <translation>Comando diretto</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valore precedente</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Nuovo valore</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Non leggibile</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Altre impostazioni</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Riferimento</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Technician: name, date and signature</source>
        <translation>Tecnico: nome, data e firma</translation>
    </message>
    <message>
        <source>Customer: name, date and signature</source>
        <translation>Cliente: nome, data e firma</translation>
    </message>
    <message>
        <source>Number of records</source>
        <translation>Numero di record</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somma</translation>
    </message>
    <message>
        <source>Increase</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Per day</source>
        <translation>Per giorno</translation>
    </message>
    <message>
        <source>Per month</source>
        <translation>Per mese</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Record</translation>
    </message>
    <message>
        <source>The latest %1 bars. Narrow the dates to see earlier ones.</source>
        <translation>Le ultime %1 barre. Restringere le date per vedere le precedenti.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualità</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dal</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Al</translation>
    </message>
    <message>
        <source>No records between these dates.</source>
        <translation>Nessun record tra queste date.</translation>
    </message>
    <message>
        <source>Records: %1 of %2</source>
        <translation>Record: %1 di %2</translation>
    </message>
    <message>
        <source>Download the archive to see its records.</source>
        <translation>Scaricare l&apos;archivio per vederne i record.</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>Questo archivio è vuoto.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Download…</translation>
    </message>
    <message>
        <source>Records with a note in the quality column: %1</source>
        <translation>Record con una nota nella colonna Qualità: %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Esporta i record</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Cartella di lavoro Excel</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Salvataggio…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivio</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Scarica</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Compare with a backup…</source>
        <translation>Confronta con un backup…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salva…</translation>
    </message>
    <message>
        <source>Edits change only the file. Restore it to bring them to a meter.</source>
        <translation>Le modifiche riguardano solo il file. Ripristinarlo per trasferirle a un misuratore.</translation>
    </message>
    <message>
        <source>Choose the backup to compare with</source>
        <translation>Scegli il backup da confrontare</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 ha modifiche non salvate.</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Apri un backup</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Scarta modifiche</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Salva il backup</translation>
    </message>
    <message>
        <source>Compare the meter with a backup to see what differs. Nothing is written until you restore.</source>
        <translation>Confrontare il misuratore con un backup per vedere le differenze. Nulla viene scritto fino al ripristino.</translation>
    </message>
    <message>
        <source>In the meter</source>
        <translation>Nel misuratore</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>Nel backup</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Esegui backup</translation>
    </message>
    <message>
        <source>Saves the meter&apos;s settings to a file.</source>
        <translation>Salva in un file le impostazioni del misuratore.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
    <message>
        <source>Shows the differences first.</source>
        <translation>Mostra prima le differenze.</translation>
    </message>
    <message>
        <source>%1 is being restored, and would be left half done.</source>
        <translation>Il ripristino di %1 è in corso e resterebbe a metà.</translation>
    </message>
    <message>
        <source>Reading the meter…</source>
        <translation>Lettura del misuratore…</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Nessuna differenza.</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>Scrivere su %1?</translation>
    </message>
    <message>
        <source>Parameters to write: %1. The present settings are saved first, so that you can undo it.</source>
        <translation>Parametri da scrivere: %1. Prima vengono salvate le impostazioni attuali, così da poter annullare.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Scrittura…</translation>
    </message>
    <message>
        <source>%1 of %2 written.</source>
        <translation>Scritti %1 di %2.</translation>
    </message>
    <message>
        <source>Restore the same backup again to finish, or undo it.</source>
        <translation>Ripristinare di nuovo lo stesso backup per completare, oppure annullare.</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Annulla ripristino…</translation>
    </message>
    <message>
        <source>Save a backup…</source>
        <translation>Salva un backup…</translation>
    </message>
    <message>
        <source>Restore the ticked rows…</source>
        <translation>Ripristina righe spuntate…</translation>
    </message>
    <message>
        <source>Include access codes, as plain text</source>
        <translation>Includi codici di accesso, in chiaro</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Confronto</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>Differenze: %1</translation>
    </message>
    <message>
        <source>Choose the first backup</source>
        <translation>Scegli il primo backup</translation>
    </message>
    <message>
        <source>Will be written</source>
        <translation>Verrà scritto</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Non scritto</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Scritto</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parametro</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Solo differenze</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Come il sistema</translation>
    </message>
    <message>
        <source>The language changes when you next start Flowsmith.</source>
        <translation>La lingua cambierà al prossimo avvio di Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook has no such entries yet.</source>
        <translation>Il registro non ha ancora voci di questo tipo.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Cronologia</translation>
    </message>
    <message>
        <source>Select two backups to compare them, or one to compare it with a file.</source>
        <translation>Selezionare due backup per confrontarli, o uno per confrontarlo con un file.</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archivi</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procedure</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Audit trail</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Misuratore</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>Prima di un ripristino</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedura</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fatto</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Leggi</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Esegui</translation>
    </message>
    <message>
        <source>Search by name, mnemonic, register or command</source>
        <translation>Cerca per nome, mnemonico, registro o comando</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Type a request below. Address, access code and checksum are added for you.</source>
        <translation>Digitare sotto una richiesta. Indirizzo, codice di accesso e checksum vengono aggiunti automaticamente.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Richiesta</translation>
    </message>
    <message>
        <source>This request may change the meter, and is sent unchecked.</source>
        <translation>Questa richiesta può modificare il misuratore e viene inviata senza controlli.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Invia</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocollo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linea</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Not current. Last read at %1.</source>
        <translation>Non aggiornato. Ultima lettura: %1.</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Nessun contatto</translation>
    </message>
    <message>
        <source>The meter&apos;s status is not known.</source>
        <translation>Lo stato del misuratore non è noto.</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Nessun allarme</translation>
    </message>
    <message>
        <source>The meter reports nothing wrong.</source>
        <translation>Il misuratore non segnala anomalie.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Ultimi %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Inviato</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Ricevuto</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Other station</source>
        <translation>Altra stazione</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Disturbo</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Nessuna risposta</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Dopo</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significato</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>Richieste: %1</translation>
    </message>
    <message>
        <source>Replies: %1</source>
        <translation>Risposte: %1</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>Ritentativi: %1</translation>
    </message>
    <message>
        <source>Timeouts: %1</source>
        <translation>Timeout: %1</translation>
    </message>
    <message>
        <source>Garbled: %1</source>
        <translation>Corrotte: %1</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Salva il traffico</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Traffico</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>What each level may write</source>
        <translation>Cosa può scrivere ogni livello</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminato</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>In corso</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>Sospeso</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Memorie dei lotti</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantità</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tempo limite</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Conteggio</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Set-point</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Move the transducers until the quality is over 50 and the transit time ratio is 100 ± 3 %.</source>
        <translation>Spostare i trasduttori finché la qualità supera 50 e il rapporto dei tempi di transito è 100 ± 3 %.</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Tastiera</translation>
    </message>
    <message>
        <source>Send key presses to the meter</source>
        <translation>Invia i tasti premuti al misuratore</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>L&apos;operazione non si può annullare.</translation>
    </message>
    <message>
        <source>The outputs will not show the real flow until you end the test mode. Tell the control room first.</source>
        <translation>Le uscite non indicheranno la portata reale fino al termine della modalità test. Avvisare prima la sala controllo.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fatto.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Scrivi</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Sola lettura</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Taratura</translation>
    </message>
    <message>
        <source>Access level: %1</source>
        <translation>Livello di accesso: %1</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nessun risultato per la ricerca.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppi</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Altro</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Campo: %1</translation>
    </message>
    <message>
        <source>Edited, was %1</source>
        <translation>Modificato, era %1</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Modificato</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Osservazione</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parametri</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Rileggi</translation>
    </message>
    <message>
        <source>%1 has edits that are not applied.</source>
        <translation>%1 ha modifiche non applicate.</translation>
    </message>
    <message>
        <source>Read-only mode</source>
        <translation>Sola lettura</translation>
    </message>
    <message>
        <source>Edits not yet written: %1</source>
        <translation>Modifiche non ancora scritte: %1</translation>
    </message>
    <message>
        <source>Written and read back: %1</source>
        <translation>Scritti e riletti: %1</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Applica…</translation>
    </message>
    <message>
        <source>Undo last apply…</source>
        <translation>Annulla ultima scrittura…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Before you start</source>
        <translation>Prima di iniziare</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolleranza</translation>
    </message>
    <message>
        <source>Flowsmith ends the test mode as soon as the meter answers again.</source>
        <translation>Flowsmith termina la modalità test non appena il misuratore torna a rispondere.</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Avvia…</translation>
    </message>
    <message>
        <source>The meter answers again, and its test mode has been ended.</source>
        <translation>Il misuratore risponde di nuovo e la modalità test è stata terminata.</translation>
    </message>
    <message>
        <source>End test mode</source>
        <translation>Termina modalità test</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Salva come PDF…</translation>
    </message>
    <message>
        <source>All in the logbook</source>
        <translation>Tutto il registro</translation>
    </message>
    <message>
        <source>Of the last 30 days</source>
        <translation>Degli ultimi 30 giorni</translation>
    </message>
    <message>
        <source>Of today</source>
        <translation>Di oggi</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Osservazioni</translation>
    </message>
    <message>
        <source>Results and changes</source>
        <translation>Risultati e modifiche</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Avvio…</translation>
    </message>
    <message>
        <source>Choose an answer.</source>
        <translation>Scegliere una risposta.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In corso…</translation>
    </message>
    <message>
        <source>Connect to a meter</source>
        <translation>Connetti a un misuratore</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connetti</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connessione…</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>Nessuna parità</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>Parità pari</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>Parità dispari</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 bit di stop</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 bit di stop</translation>
    </message>
    <message>
        <source>Left to the adapter</source>
        <translation>Gestito dall&apos;adattatore</translation>
    </message>
    <message>
        <source>High while sending</source>
        <translation>Alto in trasmissione</translation>
    </message>
    <message>
        <source>Low while sending</source>
        <translation>Basso in trasmissione</translation>
    </message>
    <message>
        <source>Only if the meter is locked</source>
        <translation>Solo se il misuratore è bloccato</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Codice di accesso</translation>
    </message>
    <message>
        <source>Timeout in ms</source>
        <translation>Timeout in ms</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Altre impostazioni</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Cablaggio</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Impostazioni di fabbrica</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Accesso</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lotti</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regolatore</translation>
    </message>
    <message>
        <source>Keypad and signal</source>
        <translation>Tastiera e segnale</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosaggio</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Panoramica</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandi</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Connect to a meter…</source>
        <translation>Connetti misuratore…</translation>
    </message>
    <message>
        <source>Over RS-485, a HART modem or the network.</source>
        <translation>Via RS-485, modem HART o rete.</translation>
    </message>
    <message>
        <source>Find meters…</source>
        <translation>Cerca misuratori…</translation>
    </message>
    <message>
        <source>When all you know is the port.</source>
        <translation>Quando si conosce solo la porta.</translation>
    </message>
    <message>
        <source>Try the demo site</source>
        <translation>Prova l&apos;impianto demo</translation>
    </message>
    <message>
        <source>Open a site list…</source>
        <translation>Apri elenco impianto…</translation>
    </message>
    <message>
        <source>Back up, compare or restore many meters at once.</source>
        <translation>Salva, confronta o ripristina molti misuratori insieme.</translation>
    </message>
    <message>
        <source>Open a backup…</source>
        <translation>Apri un backup…</translation>
    </message>
    <message>
        <source>Read and edit settings without the meter.</source>
        <translation>Leggere e modificare le impostazioni senza misuratore.</translation>
    </message>
    <message>
        <source>Compare two backups…</source>
        <translation>Confronta due backup…</translation>
    </message>
    <message>
        <source>See what has changed, side by side.</source>
        <translation>Vedere cosa è cambiato, fianco a fianco.</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Apri registrazione…</translation>
    </message>
    <message>
        <source>Look through recorded values as a trend.</source>
        <translation>Esaminare i valori registrati come trend.</translation>
    </message>
    <message>
        <source>Blocks every change to a meter.</source>
        <translation>Blocca ogni modifica ai misuratori.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Esci</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>Next meter or page</source>
        <translation>Misuratore o pagina seguente</translation>
    </message>
    <message>
        <source>Previous meter or page</source>
        <translation>Misuratore o pagina precedente</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Colori scuri</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>About Flowsmith</source>
        <translation>Informazioni su Flowsmith</translation>
    </message>
    <message>
        <source>Commission, back up and read out flow meters.</source>
        <translation>Messa in servizio, backup e lettura di misuratori di portata.</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty.</source>
        <translation>Software libero con licenza GNU GPL, versione 3 o successiva, senza alcuna garanzia.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Informazioni su Qt</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Disconnetti</translation>
    </message>
    <message>
        <source>Close anyway?</source>
        <translation>Chiudere comunque?</translation>
    </message>
    <message>
        <source>Disconnecting…</source>
        <translation>Disconnessione…</translation>
    </message>
    <message>
        <source>Pages of the meter</source>
        <translation>Pagine del misuratore</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulato</translation>
    </message>
    <message>
        <source>Flowsmith keeps trying.</source>
        <translation>Flowsmith continua a riprovare.</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port</source>
        <translation>Collegare un adattatore o digitare una porta</translation>
    </message>
    <message>
        <source>Meters and pages</source>
        <translation>Misuratori e pagine</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Simulated meters</source>
        <translation>Misuratori simulati</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Connessioni recenti</translation>
    </message>
    <message>
        <source>Meters that you connect to will be listed here.</source>
        <translation>Qui saranno elencati i misuratori a cui ci si connette.</translation>
    </message>
    <message>
        <source>%1 is in a test mode: its outputs do not show the real flow.</source>
        <translation>%1 è in modalità test: le uscite non indicano la portata reale.</translation>
    </message>
    <message>
        <source>%1 was left in a test mode, and its outputs may still be false.</source>
        <translation>%1 è stato lasciato in modalità test e le uscite potrebbero essere ancora falsate.</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>Dispositivo Modbus sconosciuto</translation>
    </message>
    <message>
        <source>Garbled replies</source>
        <translation>Risposte corrotte</translation>
    </message>
    <message>
        <source>Find meters</source>
        <translation>Trova misuratori</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Misuratori</translation>
    </message>
    <message>
        <source>Any meter</source>
        <translation>Qualsiasi misuratore</translation>
    </message>
    <message>
        <source>Any speed</source>
        <translation>Qualsiasi velocità</translation>
    </message>
    <message>
        <source>Any address, or 1-32</source>
        <translation>Qualsiasi, o 1-32</translation>
    </message>
    <message>
        <source>Choose the port and search. Only harmless reads are sent.</source>
        <translation>Scegliere la porta e cercare. Vengono inviate solo letture innocue.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Ricerca…</translation>
    </message>
    <message>
        <source>If a meter is missing, name its address or try every combination.</source>
        <translation>Se manca un misuratore, indicarne l&apos;indirizzo o provare tutte le combinazioni.</translation>
    </message>
    <message>
        <source>Save as a site list…</source>
        <translation>Salva come elenco impianto…</translation>
    </message>
    <message>
        <source>Try every combination, which can take hours</source>
        <translation>Prova tutte le combinazioni (può durare ore)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Each meter&apos;s own backup</source>
        <translation>Il backup di ciascun misuratore</translation>
    </message>
    <message>
        <source>One backup as a template…</source>
        <translation>Un backup come template…</translation>
    </message>
    <message>
        <source>A job is running on the site&apos;s meters.</source>
        <translation>È in corso un&apos;operazione sui misuratori dell&apos;impianto.</translation>
    </message>
    <message>
        <source>Backups and archives are kept in %1</source>
        <translation>Backup e archivi sono conservati in %1</translation>
    </message>
    <message>
        <source>%1 is another meter. Restore to it?</source>
        <translation>%1 è un altro misuratore. Ripristinare su di esso?</translation>
    </message>
    <message>
        <source>Meters to write to: %1. The present settings of each are saved first.</source>
        <translation>Misuratori su cui scrivere: %1. Prima vengono salvate le impostazioni attuali di ciascuno.</translation>
    </message>
    <message>
        <source>Reading the meters…</source>
        <translation>Lettura dei misuratori…</translation>
    </message>
    <message>
        <source>Meters: %1.</source>
        <translation>Misuratori: %1.</translation>
    </message>
    <message>
        <source>Left undone: %1.</source>
        <translation>Non completati: %1.</translation>
    </message>
    <message>
        <source>With differences: %1.</source>
        <translation>Con differenze: %1.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Cartella…</translation>
    </message>
    <message>
        <source>Download archives</source>
        <translation>Scarica archivi</translation>
    </message>
    <message>
        <source>Plan a restore</source>
        <translation>Pianifica ripristino</translation>
    </message>
    <message>
        <source>Repeat for the failed meters</source>
        <translation>Ripeti per quelli falliti</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Ripristina…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Saltato</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Pianificato</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Diverso</translation>
    </message>
    <message>
        <source>Another meter</source>
        <translation>Altro misuratore</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Values to draw</source>
        <translation>Valori da tracciare</translation>
    </message>
    <message>
        <source>Read every</source>
        <translation>Leggi ogni</translation>
    </message>
    <message>
        <source>A recording is running, and would end.</source>
        <translation>È in corso una registrazione, che verrebbe interrotta.</translation>
    </message>
    <message>
        <source>%1, rows: %2</source>
        <translation>%1, righe: %2</translation>
    </message>
    <message>
        <source>Record to a file</source>
        <translation>Registra su file</translation>
    </message>
    <message>
        <source>The recording has stopped</source>
        <translation>La registrazione si è fermata</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Segui</translation>
    </message>
    <message>
        <source>Time in view</source>
        <translation>Tempo visibile</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Registra…</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Ferma registrazione</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lettura del file…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Apri una registrazione</translation>
    </message>
    <message>
        <source>%1, with gaps</source>
        <translation>%1, con lacune</translation>
    </message>
    <message>
        <source>Drag the cursors, or move them with Shift or Ctrl and the arrow keys.</source>
        <translation>Trascinare i cursori, o spostarli con Maiusc o Ctrl e i tasti freccia.</translation>
    </message>
    <message>
        <source>Connect to a meter, and tick the values to draw.</source>
        <translation>Connettersi a un misuratore e spuntare i valori da tracciare.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostra tutto</translation>
    </message>
    <message>
        <source>Between the cursors: %1</source>
        <translation>Tra i cursori: %1</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>Parte visibile</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Ultimo</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Esporta il trend</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursori</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>Backups and terminal captures</source>
        <translation>Backup e acquisizioni da terminale</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV con punto e virgola e virgola decimale</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Salvato in %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Buono</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Indirizzo %1</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Numero di serie %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>%1 of %2, %3 left</source>
        <translation>%1 di %2, ancora %3</translation>
    </message>
    <message>
        <source>There is no simulator for &quot;%1&quot;.</source>
        <translation>Non esiste un simulatore per &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The line is in use: another master, such as a PLC, is sending on it. The scan takes longer, and can spoil some of that master&apos;s requests. Listening shows its meters without sending.</source>
        <translation>La linea è in uso: un altro master, ad esempio un PLC, vi trasmette. La ricerca dura di più e può disturbare alcune sue richieste. L&apos;ascolto mostra i suoi misuratori senza trasmettere.</translation>
    </message>
    <message>
        <source>Listed, but not reached</source>
        <translation>Elencato, ma non raggiunto</translation>
    </message>
    <message>
        <source>Not all devices here could be listed</source>
        <translation>Non è stato possibile elencare tutti i dispositivi presenti</translation>
    </message>
    <message>
        <source>No meter was found. Check the speed and parity set in the gateway or serial server, the meter&apos;s power, and the wiring (A and B swapped?).</source>
        <translation>Nessun misuratore trovato. Controllare velocità e parità nel gateway o nel server seriale, l&apos;alimentazione del misuratore e il cablaggio (A e B invertiti?).</translation>
    </message>
    <message>
        <source>No meter was found. Check the power, the wiring (A and B swapped? common wire?), that the adapter is on this port and suits the meter, and that the meter&apos;s interface is switched on.</source>
        <translation>Nessun misuratore trovato. Controllare l&apos;alimentazione, il cablaggio (A e B invertiti? filo comune?), che l&apos;adattatore sia su questa porta e adatto al misuratore, e che l&apos;interfaccia del misuratore sia attiva.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, indirizzo %2</translation>
    </message>
    <message>
        <source>This is not a Flowsmith backup.</source>
        <translation>Questo non è un backup di Flowsmith.</translation>
    </message>
    <message>
        <source>JSON allows no comments. Delete this one.</source>
        <translation>JSON non ammette commenti. Eliminare questo.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes around names and texts.</source>
        <translation>JSON richiede virgolette doppie dritte attorno a nomi e testi.</translation>
    </message>
    <message>
        <source>A comma is missing after this value.</source>
        <translation>Manca una virgola dopo questo valore.</translation>
    </message>
    <message>
        <source>JSON allows no comma after the last entry. Delete it.</source>
        <translation>JSON non ammette una virgola dopo l&apos;ultima voce. Eliminarla.</translation>
    </message>
    <message>
        <source>A number in JSON needs a decimal point, not a comma.</source>
        <translation>Un numero in JSON richiede il punto decimale, non la virgola.</translation>
    </message>
    <message>
        <source>A quote is missing.</source>
        <translation>Mancano delle virgolette.</translation>
    </message>
    <message>
        <source>%1 is the logbook, and would be overwritten. Choose another name.</source>
        <translation>%1 è il registro e verrebbe sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>Writing %1 would overwrite %2, which this job needs. Choose another name.</source>
        <translation>Scrivere %1 sovrascriverebbe %2, che serve a questa operazione. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>The recording is in %1</source>
        <translation>La registrazione è in %1</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding is unsure. Read as %1, line %2 has &quot;%3&quot;. If that is wrong, save the file as UTF-8.</source>
        <translation>Il file non è UTF-8, quindi la codifica è incerta. Letto come %1, la riga %2 contiene «%3». Se è sbagliato, salvare il file come UTF-8.</translation>
    </message>
    <message>
        <source>there is no room for a scratch file</source>
        <translation>non c&apos;è spazio per un file temporaneo</translation>
    </message>
    <message>
        <source>The capture does not list it.</source>
        <translation>La cattura non lo elenca.</translation>
    </message>
    <message>
        <source>Only one side has read it.</source>
        <translation>È stato letto da una sola parte.</translation>
    </message>
    <message>
        <source>The backup does not say which meter file made it.</source>
        <translation>Il backup non indica con quale file di misuratore è stato creato.</translation>
    </message>
    <message>
        <source>Nothing was written: the backup was made with another description of %1. %2 Restore it with the meter file that made it, or skip %1.</source>
        <translation>Nulla è stato scritto: il backup è stato creato con un&apos;altra descrizione di %1. %2 Ripristinarlo con il file di misuratore che lo ha creato, o saltare %1.</translation>
    </message>
    <message>
        <source>The backup was made with another description of the meter: %1 (%2), not %3 (%4).</source>
        <translation>Il backup è stato creato con un&apos;altra descrizione del misuratore: %1 (%2), non %3 (%4).</translation>
    </message>
    <message>
        <source>Another meter answers now: %1, in place of %2. Nothing was written to it. Put the cable back, or connect anew.</source>
        <translation>Ora risponde un altro misuratore: %1, al posto di %2. Non vi è stato scritto nulla. Rimettere il cavo o connettersi di nuovo.</translation>
    </message>
    <message>
        <source>The line fell silent, and this %1 tells no serial number, so nothing proves that the same meter answers now. Nothing more was written. Check the cable, and try again.</source>
        <translation>La linea è rimasta muta e questo %1 non fornisce un numero di serie, quindi nulla prova che ora risponda lo stesso misuratore. Non è stato scritto altro. Controllare il cavo e riprovare.</translation>
    </message>
    <message>
        <source>Another kind of device answers now in place of %1, and nothing was written to it. %2</source>
        <translation>Ora risponde un altro tipo di dispositivo al posto di %1, e non vi è stato scritto nulla. %2</translation>
    </message>
    <message>
        <source>No reply from %1 settled the change in time, so it was given up.</source>
        <translation>Nessuna risposta di %1 ha confermato la modifica in tempo, quindi è stata abbandonata.</translation>
    </message>
    <message>
        <source>Nothing was sent, since the change could not be journalled</source>
        <translation>Nulla è stato inviato: impossibile annotare la modifica nel registro</translation>
    </message>
    <message>
        <source>Nothing proves what the meter made of %1, so the job is not finished.</source>
        <translation>Nulla prova che cosa il misuratore abbia fatto di %1, quindi l&apos;operazione non è conclusa.</translation>
    </message>
    <message>
        <source>This meter holds a tag of its own, &quot;%1&quot;. Change that setting instead.</source>
        <translation>Questo misuratore ha un proprio tag, «%1». Modificare quell&apos;impostazione.</translation>
    </message>
    <message>
        <source>A tag can have %1 characters at most.</source>
        <translation>Un tag può avere al massimo %1 caratteri.</translation>
    </message>
    <message>
        <source>The logbook did not take the tag.</source>
        <translation>Il registro non ha salvato il tag.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so its identity could not be proved.</source>
        <translation>Questo misuratore non fornisce un numero di serie, quindi non è stato possibile provarne l&apos;identità.</translation>
    </message>
    <message>
        <source>Cancelled before the meter had confirmed the change.</source>
        <translation>Annullato prima che il misuratore confermasse la modifica.</translation>
    </message>
    <message>
        <source>The clock cannot be read back this way. Check it on the meter&apos;s display.</source>
        <translation>L&apos;orologio non si può rileggere in questo modo. Controllarlo sul display del misuratore.</translation>
    </message>
    <message>
        <source>%1 cannot be read back, so only the meter&apos;s answer says that it was written.</source>
        <translation>%1 non si può rileggere, quindi solo la risposta del misuratore indica che è stato scritto.</translation>
    </message>
    <message>
        <source>The new settings are NOT STORED, and last only until the meter loses power</source>
        <translation>Le nuove impostazioni NON SONO MEMORIZZATE e durano solo finché il misuratore resta alimentato</translation>
    </message>
    <message>
        <source>It was changed in a meter without a serial number at %1, which may be another.</source>
        <translation>È stato modificato in un misuratore senza numero di serie su %1, che potrebbe essere un altro.</translation>
    </message>
    <message>
        <source>It may have been carried out, and cannot be taken back. Check the meter.</source>
        <translation>Potrebbe essere stato eseguito e non si può annullare. Controllare il misuratore.</translation>
    </message>
    <message>
        <source>It may have been written. Its old value is a secret or could not be read.</source>
        <translation>Potrebbe essere stato scritto. Il valore precedente è segreto o non era leggibile.</translation>
    </message>
    <message>
        <source>Only the meter&apos;s own calibration can set it. Run that again, or keep it as it is.</source>
        <translation>Solo la calibrazione del misuratore può impostarlo. Ripeterla o lasciarlo com&apos;è.</translation>
    </message>
    <message>
        <source>It has changed since, but the interrupted job did not write it.</source>
        <translation>Da allora è cambiato, ma l&apos;operazione interrotta non lo ha scritto.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1, %2), and may have left this changed: %3.</source>
        <translation>Un&apos;operazione su questo misuratore è stata interrotta (%1, %2) e può aver lasciato modificato: %3.</translation>
    </message>
    <message>
        <source>A job was interrupted (%1, %2) on a meter like this one, without a serial number, at %3.</source>
        <translation>Un&apos;operazione è stata interrotta (%1, %2) su un misuratore come questo, senza numero di serie, su %3.</translation>
    </message>
    <message>
        <source>An earlier run left this meter in a test mode, so its outputs may be false.</source>
        <translation>Un&apos;esecuzione precedente ha lasciato questo misuratore in modalità test; le sue uscite possono essere false.</translation>
    </message>
    <message>
        <source>Kept as it is.</source>
        <translation>Lasciato com&apos;è.</translation>
    </message>
    <message>
        <source>The test mode was not ended, so the meter&apos;s outputs may still be false.</source>
        <translation>La modalità test non è stata terminata; le uscite del misuratore possono essere ancora false.</translation>
    </message>
    <message>
        <source>The backup lacks it</source>
        <translation>Manca nel backup</translation>
    </message>
    <message>
        <source>The backup is incomplete. It lacks: %1.</source>
        <translation>Il backup è incompleto. Manca: %1.</translation>
    </message>
    <message>
        <source>The file held the backup of another meter (%1). That is now %2.</source>
        <translation>Il file conteneva il backup di un altro misuratore (%1). Ora è %2.</translation>
    </message>
    <message>
        <source>Without a serial number, the file&apos;s earlier backup may be another meter&apos;s. It is now %1.</source>
        <translation>Senza numero di serie, il backup precedente nel file può essere di un altro misuratore. Ora è %1.</translation>
    </message>
    <message>
        <source>Flowsmith cannot listen to &quot;%1&quot;.</source>
        <translation>Flowsmith non può ascoltare «%1».</translation>
    </message>
    <message>
        <source>Two meter files describe it: one as &quot;%1&quot;, the other as &quot;%2&quot;.</source>
        <translation>Due file di misuratore lo descrivono: uno come «%1», l&apos;altro come «%2».</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, numero di serie %2</translation>
    </message>
    <message>
        <source>An instrument needs an ID of up to %1 characters.</source>
        <translation>Uno strumento richiede un ID di al massimo %1 caratteri.</translation>
    </message>
    <message>
        <source>The name and the certificate number can have %1 characters at most.</source>
        <translation>Il nome e il numero di certificato possono avere al massimo %1 caratteri.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no expiry date. Write it as year-month-day: 2027-03-31.</source>
        <translation>«%1» non è una data di scadenza. Scriverla come anno-mese-giorno: 2027-03-31.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertezza</translation>
    </message>
    <message>
        <source>An uncertainty cannot be negative.</source>
        <translation>Un&apos;incertezza non può essere negativa.</translation>
    </message>
    <message>
        <source>This meter takes one setting at a time.</source>
        <translation>Questo misuratore accetta un&apos;impostazione alla volta.</translation>
    </message>
    <message>
        <source>There is no role &quot;%1&quot;. There are: %2.</source>
        <translation>Il ruolo «%1» non esiste. Esistono: %2.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no live value.</source>
        <translation>Il ruolo %1 indica «%2», che non è un valore misurato.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no parameter.</source>
        <translation>Il ruolo %1 indica «%2», che non è un parametro.</translation>
    </message>
    <message>
        <source>It needs the meter&apos;s totalizer. Give that the key total_forward.</source>
        <translation>Richiede il totalizzatore del misuratore. Assegnargli la chiave total_forward.</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Non conclusivo</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>certificato %1</translation>
    </message>
    <message>
        <source>valid until %1</source>
        <translation>valido fino al %1</translation>
    </message>
    <message>
        <source>expiry not known</source>
        <translation>scadenza non nota</translation>
    </message>
    <message>
        <source>expanded uncertainty %1</source>
        <translation>incertezza estesa %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Riferimento: %1</translation>
    </message>
    <message>
        <source>Decision rule: guarded (ILAC-G8). Passed within the tolerance less the uncertainty, failed beyond their sum, inconclusive between.</source>
        <translation>Regola decisionale: con banda di guardia (ILAC-G8). Superato entro la tolleranza meno l&apos;incertezza, fallito oltre la loro somma, non conclusivo nel mezzo.</translation>
    </message>
    <message>
        <source>Decision rule: simple. Passed within the tolerance; uncertainty is not considered.</source>
        <translation>Regola decisionale: semplice. Superato entro la tolleranza; l&apos;incertezza non è considerata.</translation>
    </message>
    <message>
        <source>Drift of the largest deviation since %1: %2</source>
        <translation>Deriva dello scostamento massimo dal %1: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>In salita</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>In discesa</translation>
    </message>
    <message>
        <source>The guarded rule needs a reference instrument whose uncertainty is known.</source>
        <translation>La regola con banda di guardia richiede uno strumento di riferimento di incertezza nota.</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>Non confrontati: %1.</translation>
    </message>
    <message>
        <source>Use `recover` on this meter to put that right.</source>
        <translation>Usare `recover` su questo misuratore per rimediare.</translation>
    </message>
    <message>
        <source>The status of the meter is unknown.</source>
        <translation>Lo stato del misuratore è sconosciuto.</translation>
    </message>
    <message>
        <source>No checks were made</source>
        <translation>Nessuna verifica eseguita</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>In ordine</translation>
    </message>
    <message>
        <source>Not in order</source>
        <translation>Non in ordine</translation>
    </message>
    <message>
        <source>Does not apply</source>
        <translation>Non applicabile</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non verificato</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2025-01-31.</source>
        <translation>«%1» non è una data. Scriverla come 2025-01-31.</translation>
    </message>
    <message>
        <source>This meter reports no status.</source>
        <translation>Questo misuratore non segnala alcuno stato.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted, and may have left it changed.</source>
        <translation>Un&apos;operazione su questo misuratore è stata interrotta e può averlo lasciato modificato.</translation>
    </message>
    <message>
        <source>This visit could not be resumed after a crash.</source>
        <translation>Questa visita non potrebbe essere ripresa dopo un arresto anomalo.</translation>
    </message>
    <message>
        <source>This meter keeps no archives.</source>
        <translation>Questo misuratore non tiene archivi.</translation>
    </message>
    <message>
        <source>No setting had to be changed.</source>
        <translation>Non è stato necessario modificare alcuna impostazione.</translation>
    </message>
    <message>
        <source>The writing was interrupted.</source>
        <translation>La scrittura è stata interrotta.</translation>
    </message>
    <message>
        <source>An archive&apos;s file is no longer in the folder.</source>
        <translation>Il file di un archivio non è più nella cartella.</translation>
    </message>
    <message>
        <source>This visit has worked on the meter, so it can no longer be read as found.</source>
        <translation>Questa visita ha già operato sul misuratore; non si può più leggerlo come trovato.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Sconosciuto</translation>
    </message>
    <message>
        <source>Not shown by the meter</source>
        <translation>Non mostrato dal misuratore</translation>
    </message>
    <message>
        <source>On</source>
        <translation>On</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Off</translation>
    </message>
    <message>
        <source>Error of the clock</source>
        <translation>Errore dell&apos;orologio</translation>
    </message>
    <message>
        <source>There is no earlier backup to compare the settings with.</source>
        <translation>Non c&apos;è un backup precedente con cui confrontare le impostazioni.</translation>
    </message>
    <message>
        <source>Settings changed since %1: %2.</source>
        <translation>Impostazioni modificate dal %1: %2.</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identificazione</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Installazione</translation>
    </message>
    <message>
        <source>Quick set-up</source>
        <translation>Configurazione rapida</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificato</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Non eseguito</translation>
    </message>
    <message>
        <source>Points not checked: %1.</source>
        <translation>Punti non verificati: %1.</translation>
    </message>
    <message>
        <source>Begun and not completed: %1.</source>
        <translation>Iniziato e non completato: %1.</translation>
    </message>
    <message>
        <source>Choose a folder for the files of this visit.</source>
        <translation>Scegliere una cartella per i file di questa visita.</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>Impossibile creare la cartella %1.</translation>
    </message>
    <message>
        <source>The converter answered %1 in place of a value.</source>
        <translation>Il convertitore ha risposto %1 al posto di un valore.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a HART address. Give 0 to 63, tag:NAME, long-tag:NAME, the ten hex digits of a long address, or an address that a scan has listed.</source>
        <translation>«%1» non è un indirizzo HART. Indicare da 0 a 63, tag:NOME, long-tag:NOME, le dieci cifre esadecimali di un indirizzo lungo o un indirizzo elencato da una ricerca.</translation>
    </message>
    <message>
        <source>the device could not update its values, so they may be old</source>
        <translation>il dispositivo non ha potuto aggiornare i valori; possono essere vecchi</translation>
    </message>
    <message>
        <source>both range values are out of limits</source>
        <translation>entrambi i valori del campo sono fuori limite</translation>
    </message>
    <message>
        <source>the span is invalid</source>
        <translation>lo span non è valido</translation>
    </message>
    <message>
        <source>The reply to HART command %1 is cut short.</source>
        <translation>La risposta al comando HART %1 è troncata.</translation>
    </message>
    <message>
        <source>The device has begun the command, so it may still take effect.</source>
        <translation>Il dispositivo ha avviato il comando; può ancora avere effetto.</translation>
    </message>
    <message>
        <source>The gateway did not reach the device on card %1, channel %2 (response code %3). Scan again to see its devices.</source>
        <translation>Il gateway non ha raggiunto il dispositivo sulla scheda %1, canale %2 (codice di risposta %3). Ripetere la ricerca per vederne i dispositivi.</translation>
    </message>
    <message>
        <source>The gateway&apos;s reply does not hold the device&apos;s.</source>
        <translation>La risposta del gateway non contiene quella del dispositivo.</translation>
    </message>
    <message>
        <source>Check the address, and that the gateway has this device in its list. A scan shows it.</source>
        <translation>Controllare l&apos;indirizzo e che il gateway abbia questo dispositivo nel suo elenco. Una ricerca lo mostra.</translation>
    </message>
    <message>
        <source>Check that the loop is powered and has a load of at least 230 ohms, and that the polling address is right and no second device has it.</source>
        <translation>Controllare che il loop sia alimentato e abbia un carico di almeno 230 ohm, che l&apos;indirizzo di polling sia corretto e che nessun altro dispositivo lo usi.</translation>
    </message>
    <message>
        <source>Another device answers now: device ID %1 in place of %2.</source>
        <translation>Ora risponde un altro dispositivo: ID %1 al posto di %2.</translation>
    </message>
    <message>
        <source>Garbled reply from %1.</source>
        <translation>Risposta illeggibile da %1.</translation>
    </message>
    <message>
        <source>No reply from %1.</source>
        <translation>Nessuna risposta da %1.</translation>
    </message>
    <message>
        <source>Check the M-Bus level converter and its power, the address and the speed, and that no second meter has this address.</source>
        <translation>Controllare il convertitore di livello M-Bus e la sua alimentazione, l&apos;indirizzo e la velocità, e che nessun altro misuratore abbia questo indirizzo.</translation>
    </message>
    <message>
        <source>The line broke in every try to read all telegrams.</source>
        <translation>La linea si è interrotta a ogni tentativo di leggere tutti i telegrammi.</translation>
    </message>
    <message>
        <source>A readout ends after %1 telegrams.</source>
        <translation>Una lettura termina dopo %1 telegrammi.</translation>
    </message>
    <message>
        <source>Telegram %1 and any after it were not read: %2</source>
        <translation>Il telegramma %1 e i successivi non sono stati letti: %2</translation>
    </message>
    <message>
        <source>This device is a gateway or multiplexer, not a meter. A scan lists the devices behind it.</source>
        <translation>Questo dispositivo è un gateway o un multiplexer, non un misuratore. Una ricerca elenca i dispositivi a valle.</translation>
    </message>
    <message>
        <source>The device refused to keep its invalid date %1, so the date is now %2.</source>
        <translation>Il dispositivo ha rifiutato di mantenere la data non valida %1; ora la data è %2.</translation>
    </message>
    <message>
        <source>The device took the command, but its loop current is not fixed.</source>
        <translation>Il dispositivo ha accettato il comando, ma la corrente di loop non è fissa.</translation>
    </message>
    <message>
        <source>The device is still working on a test command, which may take effect later.</source>
        <translation>Il dispositivo sta ancora elaborando un comando di test, che può avere effetto più tardi.</translation>
    </message>
    <message>
        <source>The device still reports a fixed loop current.</source>
        <translation>Il dispositivo segnala ancora una corrente di loop fissa.</translation>
    </message>
    <message>
        <source>%1: the device holds %2, which is no date. It is shown as %3.</source>
        <translation>%1: il dispositivo contiene %2, che non è una data. Viene mostrata come %3.</translation>
    </message>
    <message>
        <source>The device reports a malfunction, so its values may be wrong.</source>
        <translation>Il dispositivo segnala un guasto; i suoi valori possono essere errati.</translation>
    </message>
    <message>
        <source>The device marks this value as bad.</source>
        <translation>Il dispositivo contrassegna questo valore come non valido.</translation>
    </message>
    <message>
        <source>The device marks this value as inaccurate.</source>
        <translation>Il dispositivo contrassegna questo valore come impreciso.</translation>
    </message>
    <message>
        <source>The device holds or simulates this value.</source>
        <translation>Il dispositivo mantiene o simula questo valore.</translation>
    </message>
    <message>
        <source>The device gives no value.</source>
        <translation>Il dispositivo non fornisce alcun valore.</translation>
    </message>
    <message>
        <source>Its quality is unknown</source>
        <translation>La sua qualità è sconosciuta</translation>
    </message>
    <message>
        <source>The meter took the command, but does not simulate this flow.</source>
        <translation>Il misuratore ha accettato il comando, ma non simula questa portata.</translation>
    </message>
    <message>
        <source>The meter still simulates a flow.</source>
        <translation>Il misuratore simula ancora una portata.</translation>
    </message>
    <message>
        <source>The meter answers as %1, and does not tell its primary address.</source>
        <translation>Il misuratore risponde come %1 e non indica il suo indirizzo primario.</translation>
    </message>
    <message>
        <source>The serial server sets the speed, and does not tell it.</source>
        <translation>Il server seriale imposta la velocità e non la comunica.</translation>
    </message>
    <message>
        <source>The meter still answers at the serial server&apos;s speed, so its new speed is not proved.</source>
        <translation>Il misuratore risponde ancora alla velocità del server seriale; la nuova velocità non è provata.</translation>
    </message>
    <message>
        <source>The meter marks this value as invalid (%1).</source>
        <translation>Il misuratore contrassegna questo valore come non valido (%1).</translation>
    </message>
    <message>
        <source>The meter took the command, but &quot;%1&quot; is %2.</source>
        <translation>Il misuratore ha accettato il comando, ma «%1» è %2.</translation>
    </message>
    <message>
        <source>It ignored the command, or a gateway sent it twice.</source>
        <translation>Ha ignorato il comando, oppure un gateway lo ha inviato due volte.</translation>
    </message>
    <message>
        <source>Sent, but not confirmed</source>
        <translation>Inviato, ma non confermato</translation>
    </message>
    <message>
        <source>The meter gave no valid number.</source>
        <translation>Il misuratore non ha fornito un numero valido.</translation>
    </message>
    <message>
        <source>Over Modbus, log records carry no unit. Those that the logbook does not know get the converter&apos;s present units, which is wrong if these were changed.</source>
        <translation>Via Modbus i record non hanno unità. Quelli che il registro non conosce ricevono le unità attuali del convertitore, il che è errato se sono state cambiate.</translation>
    </message>
    <message>
        <source>The unit is unknown</source>
        <translation>L&apos;unità è sconosciuta</translation>
    </message>
    <message>
        <source>The decimal point is unknown: the converter does not tell VTDPP, and its printed totals do not show it. Give the access code.</source>
        <translation>La posizione decimale è sconosciuta: il convertitore non fornisce VTDPP e i totali stampati non la mostrano. Indicare il codice di accesso.</translation>
    </message>
    <message>
        <source>Heat or regulator settings</source>
        <translation>Impostazioni di calore o del regolatore</translation>
    </message>
    <message>
        <source>Only the converter&apos;s own lists name its heat or regulator settings, and neither came whole. Back up over DPP or HTP, with the access code.</source>
        <translation>Solo gli elenchi del convertitore indicano le impostazioni di calore o del regolatore, e nessuno è arrivato intero. Eseguire il backup via DPP o HTP, con il codice di accesso.</translation>
    </message>
    <message>
        <source>The converter&apos;s list of commands is not whole.</source>
        <translation>L&apos;elenco dei comandi del convertitore non è completo.</translation>
    </message>
    <message>
        <source>The meter does not report the test current on its loop. Measure it.</source>
        <translation>Il misuratore non segnala la corrente di test sul loop. Misurarla.</translation>
    </message>
    <message>
        <source>This firmware should have it, but the meter does not give it</source>
        <translation>Questo firmware dovrebbe averlo, ma il misuratore non lo fornisce</translation>
    </message>
    <message>
        <source>The meter took the command to stop, but its readings still show: %1.</source>
        <translation>Il misuratore ha accettato il comando di arresto, ma le letture mostrano ancora: %1.</translation>
    </message>
    <message>
        <source>The meter simulates its flow while its outer diameter (M11) is 0. Set outer_diameter to end that.</source>
        <translation>Il misuratore simula la portata finché il diametro esterno (M11) è 0. Impostare outer_diameter per terminare.</translation>
    </message>
    <message>
        <source>Store the settings in menu M26 at the meter, or the next power failure loses them.</source>
        <translation>Memorizzare le impostazioni nel menu M26 del misuratore, altrimenti andranno perse alla prossima mancanza di alimentazione.</translation>
    </message>
    <message>
        <source>This protocol does not reach the meter&apos;s menus.</source>
        <translation>Questo protocollo non raggiunge i menu del misuratore.</translation>
    </message>
    <message>
        <source>The command was sent. The meter does not confirm it.</source>
        <translation>Il comando è stato inviato. Il misuratore non lo conferma.</translation>
    </message>
    <message>
        <source>The meter did not name the unit.</source>
        <translation>Il misuratore non ha indicato l&apos;unità.</translation>
    </message>
    <message>
        <source>The meter ignored the command: menu M47 has not changed.</source>
        <translation>Il misuratore ha ignorato il comando: il menu M47 non è cambiato.</translation>
    </message>
    <message>
        <source>The meter does not show the output at the test level. Its menu must give the output to the serial port.</source>
        <translation>Il misuratore non mostra l&apos;uscita al livello di test. Il suo menu deve assegnare l&apos;uscita alla porta seriale.</translation>
    </message>
    <message>
        <source>The meter still shows an output at its test level.</source>
        <translation>Il misuratore mostra ancora un&apos;uscita al livello di test.</translation>
    </message>
    <message>
        <source>The reply does not say its scale. This is right for the SCL-61D from 50 mm.</source>
        <translation>La risposta non indica la scala. Questo è corretto per l&apos;SCL-61D da 50 mm in su.</translation>
    </message>
    <message>
        <source>The display still shows &quot;%1&quot;.</source>
        <translation>Il display mostra ancora «%1».</translation>
    </message>
    <message>
        <source>The meter took the key in menu %1, but its display shows no result.</source>
        <translation>Il misuratore ha accettato il tasto nel menu %1, ma il display non mostra alcun risultato.</translation>
    </message>
    <message>
        <source>The keys were sent, but the meter&apos;s display reads as blank, so nothing confirms them.</source>
        <translation>I tasti sono stati inviati, ma il display del misuratore risulta vuoto; nulla li conferma.</translation>
    </message>
    <message>
        <source>After storing, %1 is %2 and no longer %3. The meter may have lost power before it stored. Write the settings again.</source>
        <translation>Dopo la memorizzazione %1 è %2 e non più %3. Il misuratore può aver perso l&apos;alimentazione prima di memorizzare. Riscrivere le impostazioni.</translation>
    </message>
    <message>
        <source>The record is coded as a float, but the manual&apos;s example reads it as a whole number. Compare it with the display.</source>
        <translation>Il record è codificato in virgola mobile, ma l&apos;esempio del manuale lo legge come intero. Confrontarlo con il display.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 m3, but the manual&apos;s example counts 1 m3. It may be 10 times as much: compare it with the display.</source>
        <translation>Secondo la norma M-Bus conta 0,1 m3, ma l&apos;esempio del manuale conta 1 m3. Può essere 10 volte tanto: confrontarlo con il display.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 MJ, but the manual&apos;s example counts 1 kWh. It may be 36 times as much: compare it with the display.</source>
        <translation>Secondo la norma M-Bus conta 0,1 MJ, ma l&apos;esempio del manuale conta 1 kWh. Può essere 36 volte tanto: confrontarlo con il display.</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>Questo firmware non lo ha.</translation>
    </message>
    <message>
        <source>Not read: %1</source>
        <translation>Non letto: %1</translation>
    </message>
    <message>
        <source>It depends on %1, which was not read.</source>
        <translation>Dipende da %1, che non è stato letto.</translation>
    </message>
    <message>
        <source>The meter does not use it with this choice of %1.</source>
        <translation>Il misuratore non lo usa con questa scelta di %1.</translation>
    </message>
    <message>
        <source>The display shows &quot;%1&quot;, which is not understood.</source>
        <translation>Il display mostra «%1», che non è comprensibile.</translation>
    </message>
    <message>
        <source>The meter&apos;s display reads as blank.</source>
        <translation>Il display del misuratore risulta vuoto.</translation>
    </message>
    <message>
        <source>The meter&apos;s display could not be put back to the menu that it showed.</source>
        <translation>Non è stato possibile riportare il display al menu che mostrava.</translation>
    </message>
    <message>
        <source>The line broke in every try to open menu %1.</source>
        <translation>La linea si è interrotta a ogni tentativo di aprire il menu %1.</translation>
    </message>
    <message>
        <source>The display did not show menu %1, but &quot;%2&quot;.</source>
        <translation>Il display non ha mostrato il menu %1, ma «%2».</translation>
    </message>
    <message>
        <source>The meter does not react to its keys, so its keypad is probably locked. Unlock it in menu M47.</source>
        <translation>Il misuratore non reagisce ai tasti; probabilmente la tastiera è bloccata. Sbloccarla nel menu M47.</translation>
    </message>
    <message>
        <source>Menu %1 of this meter has no option &quot;%2&quot;.</source>
        <translation>Il menu %1 di questo misuratore non ha l&apos;opzione «%2».</translation>
    </message>
    <message>
        <source>%1 was typed into menu %2, but the display shows &quot;%3&quot;.</source>
        <translation>È stato digitato %1 nel menu %2, ma il display mostra «%3».</translation>
    </message>
    <message>
        <source>The keys for %1 did not arrive as they were sent, and menu %2 shows &quot;%3&quot;. A gateway may be repeating requests, or someone is at the keypad.</source>
        <translation>I tasti per %1 non sono arrivati come inviati e il menu %2 mostra «%3». Forse un gateway ripete le richieste o qualcuno usa la tastiera.</translation>
    </message>
    <message>
        <source>The meter did not store its settings. Its display shows &quot;%1&quot;.</source>
        <translation>Il misuratore non ha memorizzato le impostazioni. Il display mostra «%1».</translation>
    </message>
    <message>
        <source>The display does not react in menu M26.</source>
        <translation>Il display non reagisce nel menu M26.</translation>
    </message>
    <message>
        <source>End of certificate %1.</source>
        <translation>Fine del certificato %1.</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Certificato %1</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Costruttore</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Ordine di lavoro</translation>
    </message>
    <message>
        <source>Date of the visit</source>
        <translation>Data della visita</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Emesso</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Prossima visita</translation>
    </message>
    <message>
        <source>Not agreed</source>
        <translation>Non concordata</translation>
    </message>
    <message>
        <source>Steps that were skipped: %1.</source>
        <translation>Passi saltati: %1.</translation>
    </message>
    <message>
        <source>Made from the logbook, without the meter.</source>
        <translation>Redatto dal registro, senza il misuratore.</translation>
    </message>
    <message>
        <source>The status is that of %1.</source>
        <translation>Lo stato è quello del %1.</translation>
    </message>
    <message>
        <source>Status of the meter</source>
        <translation>Stato del misuratore</translation>
    </message>
    <message>
        <source>Flow meter certificate</source>
        <translation>Certificato del misuratore di portata</translation>
    </message>
    <message>
        <source>The results relate only to this meter, at its place of use and on the dates given. This certificate claims no accreditation, and may be reproduced only in full.</source>
        <translation>I risultati si riferiscono solo a questo misuratore, nel luogo d&apos;uso e alle date indicate. Questo certificato non dichiara alcun accreditamento e può essere riprodotto solo per intero.</translation>
    </message>
    <message>
        <source>What page 1 cuts short</source>
        <translation>Ciò che la pagina 1 abbrevia</translation>
    </message>
    <message>
        <source>Reasons for the verdict</source>
        <translation>Motivi dell&apos;esito</translation>
    </message>
    <message>
        <source>The photo %1 is missing.</source>
        <translation>Manca la foto %1.</translation>
    </message>
    <message>
        <source>The meter reports</source>
        <translation>Il misuratore segnala</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consiglio</translation>
    </message>
    <message>
        <source>Steps of the visit</source>
        <translation>Passi della visita</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lettura</translation>
    </message>
    <message>
        <source>Status and readings</source>
        <translation>Stato e letture</translation>
    </message>
    <message>
        <source>As found, the meter reported: %1.</source>
        <translation>Come trovato, il misuratore segnalava: %1.</translation>
    </message>
    <message>
        <source>Changes since the last visit</source>
        <translation>Modifiche dall&apos;ultima visita</translation>
    </message>
    <message>
        <source>Appendix: configuration</source>
        <translation>Appendice: configurazione</translation>
    </message>
    <message>
        <source>The meter has been changed since this was read.</source>
        <translation>Il misuratore è stato modificato dopo questa lettura.</translation>
    </message>
    <message>
        <source>Repeated later</source>
        <translation>Ripetuto in seguito</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Altre esecuzioni</translation>
    </message>
    <message>
        <source>No reference instrument is recorded.</source>
        <translation>Nessuno strumento di riferimento è registrato.</translation>
    </message>
    <message>
        <source>Method: Flowsmith&apos;s procedure &quot;%1&quot;.</source>
        <translation>Metodo: procedura «%1» di Flowsmith.</translation>
    </message>
    <message>
        <source>Methods, instruments and decision rule</source>
        <translation>Metodi, strumenti e regola decisionale</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N. %1</translation>
    </message>
    <message>
        <source>Overall verdict: %1</source>
        <translation>Esito complessivo: %1</translation>
    </message>
    <message>
        <source>Cannot use the picture %1: %2.</source>
        <translation>Impossibile usare l&apos;immagine %1: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>il file non esiste</translation>
    </message>
    <message>
        <source>it is no sound PNG or JPEG file, or too large</source>
        <translation>non è un file PNG o JPEG integro, o è troppo grande</translation>
    </message>
    <message>
        <source>Overdue: %1.</source>
        <translation>Scaduti: %1.</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Site report</source>
        <translation>Rapporto d&apos;impianto</translation>
    </message>
    <message>
        <source>Meters, the most urgent first</source>
        <translation>Misuratori, prima i più urgenti</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Ultima visita</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>Each verdict is the worst of the meter&apos;s latest checks and its status. The results are in the meters&apos; certificates. This report claims no accreditation.</source>
        <translation>Ogni esito è il peggiore tra le ultime verifiche del misuratore e il suo stato. I risultati sono nei certificati dei misuratori. Questo rapporto non dichiara alcun accreditamento.</translation>
    </message>
    <message>
        <source>Each meter</source>
        <translation>I singoli misuratori</translation>
    </message>
    <message>
        <source>End of report %1.</source>
        <translation>Fine del rapporto %1.</translation>
    </message>
    <message>
        <source>Only records since</source>
        <translation>Solo record dal</translation>
    </message>
    <message>
        <source>First day to download</source>
        <translation>Primo giorno da scaricare</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>Non confrontato: %1</translation>
    </message>
    <message>
        <source>Written, was %1</source>
        <translation>Scritto, era %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuale</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Manuale: %1</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Cerca nel manuale</translation>
    </message>
    <message>
        <source>This meter is locked. Its settings need the access code.</source>
        <translation>Questo misuratore è bloccato. Le impostazioni richiedono il codice di accesso.</translation>
    </message>
    <message>
        <source>The meter has refused a request that needs higher rights.</source>
        <translation>Il misuratore ha rifiutato una richiesta che richiede diritti superiori.</translation>
    </message>
    <message>
        <source>Change the tag…</source>
        <translation>Cambia il tag…</translation>
    </message>
    <message>
        <source>Give a tag…</source>
        <translation>Assegna un tag…</translation>
    </message>
    <message>
        <source>Enter the access code…</source>
        <translation>Inserisci il codice…</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Recupera…</translation>
    </message>
    <message>
        <source>Enter the access code</source>
        <translation>Inserire il codice di accesso</translation>
    </message>
    <message>
        <source>Flowsmith uses it until you disconnect, and stores it nowhere.</source>
        <translation>Flowsmith lo usa fino alla disconnessione e non lo salva da nessuna parte.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Sblocca</translation>
    </message>
    <message>
        <source>Give this meter a tag</source>
        <translation>Assegna un tag a questo misuratore</translation>
    </message>
    <message>
        <source>The logbook keeps it, for the window and the command line. Nothing is written to the meter.</source>
        <translation>Il registro lo conserva, per la finestra e la riga di comando. Nulla viene scritto nel misuratore.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloccato</translation>
    </message>
    <message>
        <source>Interrupted job</source>
        <translation>Operazione interrotta</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Stato sconosciuto</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Un&apos;operazione su questo misuratore è stata interrotta (%1) e può aver lasciato modificato: %2.</translation>
    </message>
    <message>
        <source>A job on this meter, or on one like it, was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Un&apos;operazione su questo misuratore, o su uno uguale, è stata interrotta (%1) e può aver lasciato modificato: %2.</translation>
    </message>
    <message>
        <source>Recover %1?</source>
        <translation>Recuperare %1?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Rimetti com&apos;era</translation>
    </message>
    <message>
        <source>Before the job</source>
        <translation>Prima dell&apos;operazione</translation>
    </message>
    <message>
        <source>The meter stays as it is.</source>
        <translation>Il misuratore resta com&apos;è.</translation>
    </message>
    <message>
        <source>The meter is as the job found it.</source>
        <translation>Il misuratore è come l&apos;operazione lo aveva trovato.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recupero</translation>
    </message>
    <message>
        <source>Not everything could be put back.</source>
        <translation>Non è stato possibile rimettere tutto com&apos;era.</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>Lascia com&apos;è</translation>
    </message>
    <message>
        <source>Unknown: %1</source>
        <translation>Sconosciuto: %1</translation>
    </message>
    <message>
        <source>In doubt: %1</source>
        <translation>In dubbio: %1</translation>
    </message>
    <message>
        <source>This meter reports no alarms to read.</source>
        <translation>Questo misuratore non fornisce allarmi da leggere.</translation>
    </message>
    <message>
        <source>This changes the meter&apos;s calibration: %1. A wrong value falsifies its readings and totals, and its calibration certificate no longer applies.</source>
        <translation>Questo modifica la calibrazione del misuratore: %1. Un valore errato falsa letture e totali, e il certificato di taratura non vale più.</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Certificato…</translation>
    </message>
    <message>
        <source>Guided visit</source>
        <translation>Visita guidata</translation>
    </message>
    <message>
        <source>Earlier warnings, in the tool tip: %1</source>
        <translation>Avvisi precedenti, nel suggerimento: %1</translation>
    </message>
    <message>
        <source>Tried:</source>
        <translation>Provato:</translation>
    </message>
    <message>
        <source>Try every combination</source>
        <translation>Prova tutte le combinazioni</translation>
    </message>
    <message>
        <source>Records all values of the drawn meters, a file for each.</source>
        <translation>Registra tutti i valori dei misuratori tracciati, un file per ciascuno.</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>La propria azienda</translation>
    </message>
    <message>
        <source>Postal address</source>
        <translation>Indirizzo postale</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>These head every certificate from now on.</source>
        <translation>D&apos;ora in poi compaiono in testa a ogni certificato.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non impostato</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Scegli un logo…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Only where the meter does not tell</source>
        <translation>Solo se il misuratore non lo indica</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-GG</translation>
    </message>
    <message>
        <source>In 6 months</source>
        <translation>Tra 6 mesi</translation>
    </message>
    <message>
        <source>In a year</source>
        <translation>Tra un anno</translation>
    </message>
    <message>
        <source>Name and logo…</source>
        <translation>Nome e logo…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Immagini</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 e altri %2</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>sconosciuto</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <translation>N/S %1</translation>
    </message>
    <message>
        <source>End the test mode first.</source>
        <translation>Terminare prima la modalità test.</translation>
    </message>
    <message>
        <source>The meter does not take this code.</source>
        <translation>Il misuratore non accetta questo codice.</translation>
    </message>
    <message>
        <source>%1 stands twice in the file.</source>
        <translation>%1 compare due volte nel file.</translation>
    </message>
    <message>
        <source>The meter did not use it before the job.</source>
        <translation>Il misuratore non lo usava prima dell&apos;operazione.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and some of its replies may have been taken for ours. Try again, or pause its polling.</source>
        <translation>Su questa linea è attivo un altro master e alcune sue risposte possono essere state prese per nostre. Riprovare o sospenderne il polling.</translation>
    </message>
    <message>
        <source>Another master is active on this line. Flowsmith sends in its pauses and takes no reply that could be meant for it, so jobs take longer.</source>
        <translation>Su questa linea è attivo un altro master. Flowsmith trasmette nelle sue pause e non accetta risposte che potrebbero essere per lui, quindi le operazioni durano di più.</translation>
    </message>
    <message>
        <source>Replies take %1 ms longer than the wire needs. A USB adapter can hold each one for 16 ms.</source>
        <translation>Le risposte impiegano %1 ms più di quanto richiede la linea. Un adattatore USB può trattenere ciascuna per 16 ms.</translation>
    </message>
    <message>
        <source>Another master is active on the line to %1, and leaves no room for a reply that is surely ours. Pause its polling, or slow it down.</source>
        <translation>Sulla linea verso %1 è attivo un altro master, che non lascia spazio a una risposta sicuramente nostra. Sospenderne o rallentarne il polling.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and may be in the way.</source>
        <translation>Su questa linea è attivo un altro master, che può essere d&apos;intralcio.</translation>
    </message>
    <message>
        <source>It came from meter %1, and not from %2.</source>
        <translation>Proveniva dal misuratore %1, non da %2.</translation>
    </message>
    <message>
        <source>It kept changing between the reads of its two parts.</source>
        <translation>Continuava a cambiare tra le letture delle sue due parti.</translation>
    </message>
    <message>
        <source>The meter file has no rule to recognise its meter by.</source>
        <translation>Il file di misuratore non ha una regola per riconoscere il suo misuratore.</translation>
    </message>
    <message>
        <source>%1 holds %2, not %3.</source>
        <translation>%1 contiene %2, non %3.</translation>
    </message>
    <message>
        <source>The device that answers is not a %1: %2</source>
        <translation>Il dispositivo che risponde non è un %1: %2</translation>
    </message>
    <message>
        <source>A device answers, but refuses every row of %1. Check the table (holding or input), and that addresses count from 0: a vendor&apos;s 40001 is holding register 0. The first refusal: %2</source>
        <translation>Un dispositivo risponde, ma rifiuta ogni riga di %1. Controllare la tabella (holding o input) e che gli indirizzi partano da 0: il 40001 del costruttore è il registro holding 0. Primo rifiuto: %2</translation>
    </message>
    <message>
        <source>The meter file does not list code %1.</source>
        <translation>Il file di misuratore non elenca il codice %1.</translation>
    </message>
    <message>
        <source>Unit unknown</source>
        <translation>Unità sconosciuta</translation>
    </message>
    <message>
        <source>The meter holds no valid number here.</source>
        <translation>Il misuratore qui non contiene un numero valido.</translation>
    </message>
    <message>
        <source>The meter holds no valid date here.</source>
        <translation>Il misuratore qui non contiene una data valida.</translation>
    </message>
    <message>
        <source>RS-485: A to A, B to B, and the common wire. Makers disagree on which is A, so swap the two if nothing answers.</source>
        <translation>RS-485: A con A, B con B e il filo comune. I costruttori non concordano su quale sia A: scambiarli se nulla risponde.</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s register (%2).</source>
        <translation>%1 non entra nel registro del misuratore (%2).</translation>
    </message>
    <message>
        <source>The meter&apos;s texts can hold only Western European letters.</source>
        <translation>I testi del misuratore ammettono solo lettere dell&apos;Europa occidentale.</translation>
    </message>
    <message>
        <source>The meter holds it in steps of %1, so %2 is not possible. The nearest is %3.</source>
        <translation>Il misuratore lo tiene a passi di %1, quindi %2 non è possibile. Il più vicino è %3.</translation>
    </message>
    <message>
        <source>It has no address.</source>
        <translation>Manca l&apos;indirizzo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 4112 or 0x1010.</source>
        <translation>«%1» non è un indirizzo. Scriverlo come 4112 o 0x1010.</translation>
    </message>
    <message>
        <source>The address %1 is out of range: 0 to 65535. It is the one on the wire, so a vendor&apos;s 400101 is holding register 100.</source>
        <translation>L&apos;indirizzo %1 è fuori dal campo da 0 a 65535. È quello sulla linea: il 400101 del costruttore è il registro holding 100.</translation>
    </message>
    <message>
        <source>A text has from 1 to %1 characters.</source>
        <translation>Un testo ha da 1 a %1 caratteri.</translation>
    </message>
    <message>
        <source>It has no type. Known: %1.</source>
        <translation>Manca il tipo. Noti: %1.</translation>
    </message>
    <message>
        <source>Unknown type &quot;%1&quot;. Known: %2.</source>
        <translation>Tipo sconosciuto «%1». Noti: %2.</translation>
    </message>
    <message>
        <source>A coil or discrete input has the type bit, and no bit number.</source>
        <translation>Un coil o un ingresso discreto ha il tipo bit e nessun numero di bit.</translation>
    </message>
    <message>
        <source>The type bit needs the table coil or discrete, or the number of a register&apos;s &quot;bit&quot;.</source>
        <translation>Il tipo bit richiede la tabella coil o discrete, o il numero &quot;bit&quot; di un registro.</translation>
    </message>
    <message>
        <source>This type has no bit %1. Bits count from 0.</source>
        <translation>Questo tipo non ha il bit %1. I bit si contano da 0.</translation>
    </message>
    <message>
        <source>The address is out of range: the value would end beyond 65535.</source>
        <translation>L&apos;indirizzo è fuori campo: il valore finirebbe oltre 65535.</translation>
    </message>
    <message>
        <source>It takes more registers than one request may ask for.</source>
        <translation>Occupa più registri di quanti una richiesta possa chiederne.</translation>
    </message>
    <message>
        <source>The scale must lie between 1e-18 and 1e18, and cannot be 0.</source>
        <translation>La scala deve essere tra 1e-18 e 1e18 e non può essere 0.</translation>
    </message>
    <message>
        <source>Only a number can have a scale.</source>
        <translation>Solo un numero può avere una scala.</translation>
    </message>
    <message>
        <source>This is not sound JSON: %1.</source>
        <translation>Questo non è JSON valido: %1.</translation>
    </message>
    <message>
        <source>This JSON file is not a meter file: it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Questo file JSON non è un file di misuratore: manca &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The meter file needs a newer Flowsmith.</source>
        <translation>Il file di misuratore richiede un Flowsmith più recente.</translation>
    </message>
    <message>
        <source>Options need an integer without a scale.</source>
        <translation>Le opzioni richiedono un intero senza scala.</translation>
    </message>
    <message>
        <source>Option %1 does not fit the type, or has the name of another.</source>
        <translation>L&apos;opzione %1 non è adatta al tipo o ha il nome di un&apos;altra.</translation>
    </message>
    <message>
        <source>No value of this type lies between min and max.</source>
        <translation>Nessun valore di questo tipo è tra min e max.</translation>
    </message>
    <message>
        <source>&quot;unitFrom&quot; stands in place of &quot;unit&quot;, and must name a choice or a text that depends on nothing.</source>
        <translation>&quot;unitFrom&quot; sostituisce &quot;unit&quot; e deve indicare una scelta o un testo che non dipende da nulla.</translation>
    </message>
    <message>
        <source>The rule needs an &quot;equals&quot; other than 0, or it would claim devices of any kind.</source>
        <translation>La regola richiede un &quot;equals&quot; diverso da 0, altrimenti varrebbe per dispositivi di ogni tipo.</translation>
    </message>
    <message>
        <source>The unlock step needs a holding register or a coil of its own.</source>
        <translation>Il passo di sblocco richiede un proprio registro holding o coil.</translation>
    </message>
    <message>
        <source>The meter file has no rows.</source>
        <translation>Il file di misuratore non ha righe.</translation>
    </message>
    <message>
        <source>A recording has a column &quot;%1&quot; of its own. Choose another key.</source>
        <translation>Una registrazione ha già una propria colonna «%1». Scegliere un&apos;altra chiave.</translation>
    </message>
    <message>
        <source>It has no key.</source>
        <translation>Manca la chiave.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a key. Use up to 64 small letters, digits and _, as in total_1.</source>
        <translation>«%1» non può essere una chiave. Usare fino a 64 minuscole, cifre e _, come in total_1.</translation>
    </message>
    <message>
        <source>Duplicate key &quot;%1&quot;: line %2 has it too.</source>
        <translation>Chiave duplicata «%1»: c&apos;è anche nella riga %2.</translation>
    </message>
    <message>
        <source>Only numbers can be added.</source>
        <translation>Si possono sommare solo numeri.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be written. Make the row r, or its table holding or coil.</source>
        <translation>La tabella «%1» non è scrivibile. Impostare la riga su r, o la sua tabella su holding o coil.</translation>
    </message>
    <message>
        <source>A value of two parts cannot be written.</source>
        <translation>Un valore in due parti non è scrivibile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; of line %3 at address %4, and both are writable.</source>
        <translation>«%1» si sovrappone a «%2» della riga %3 all&apos;indirizzo %4, ed entrambi sono scrivibili.</translation>
    </message>
    <message>
        <source>No parameter above this one has the key &quot;%1&quot;.</source>
        <translation>Nessun parametro precedente ha la chiave «%1».</translation>
    </message>
    <message>
        <source>Dependencies may be %1 rows deep at most.</source>
        <translation>Le dipendenze possono essere profonde al massimo %1 righe.</translation>
    </message>
    <message>
        <source>A status flag needs a bit or an integer.</source>
        <translation>Un indicatore di stato richiede un bit o un intero.</translation>
    </message>
    <message>
        <source>&quot;lists&quot; has no list &quot;%1&quot;.</source>
        <translation>&quot;lists&quot; non ha l&apos;elenco «%1».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of an option.</source>
        <translation>«%1» non è il numero di un&apos;opzione.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>un testo tra virgolette</translation>
    </message>
    <message>
        <source>a number without quotes</source>
        <translation>un numero senza virgolette</translation>
    </message>
    <message>
        <source>a whole number without quotes</source>
        <translation>un intero senza virgolette</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>un elenco tra [ ]</translation>
    </message>
    <message>
        <source>fields in { }</source>
        <translation>campi tra { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>«%1» deve essere %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range: it must be from %2 to %3, not %4.</source>
        <translation>«%1» è fuori campo: deve andare da %2 a %3, non %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>«%1» è vuoto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more entries than the limit of %2.</source>
        <translation>«%1» ha più voci del limite di %2.</translation>
    </message>
    <message>
        <source>Unknown field &quot;%1&quot;. Known here: %2.</source>
        <translation>Campo sconosciuto «%1». Noti qui: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>Manca «%1».</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; would be ignored. A value is its register times &quot;scale&quot;.</source>
        <translation>La colonna «%1» verrebbe ignorata. Un valore è il suo registro per &quot;scale&quot;.</translation>
    </message>
    <message>
        <source>Unknown column &quot;%1&quot;. Is it &quot;%2&quot;?</source>
        <translation>Colonna sconosciuta «%1». Si intende «%2»?</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is ambiguous: the point may mark decimals or thousands. Write %3 or %4.</source>
        <translation>%1 «%2» è ambiguo: il punto può indicare decimali o migliaia. Scrivere %3 o %4.</translation>
    </message>
    <message>
        <source>The meter holds the new setting, but answers as before. It may change at its next start.</source>
        <translation>Il misuratore ha la nuova impostazione, ma risponde come prima. Può cambiare al prossimo avvio.</translation>
    </message>
    <message>
        <source>The access code does not fit the meter&apos;s register (%1).</source>
        <translation>Il codice di accesso non entra nel registro del misuratore (%1).</translation>
    </message>
    <message>
        <source>The meter file gives no way to lock the meter again, so it may stay unlocked.</source>
        <translation>Il file di misuratore non indica come ribloccarlo; può restare sbloccato.</translation>
    </message>
    <message>
        <source>The meter may still be unlocked</source>
        <translation>Il misuratore può essere ancora sbloccato</translation>
    </message>
    <message>
        <source>The meter may need its access code.</source>
        <translation>Il misuratore può richiedere il codice di accesso.</translation>
    </message>
    <message>
        <source>The meter did not take the access code</source>
        <translation>Il misuratore non ha accettato il codice di accesso</translation>
    </message>
    <message>
        <source>Celsius or Fahrenheit is uncertain: the converter gives only the code %1.</source>
        <translation>Celsius o Fahrenheit è incerto: il convertitore fornisce solo il codice %1.</translation>
    </message>
    <message>
        <source>The converter shows &quot;%1&quot;, and does not tell the order of day, month and year.</source>
        <translation>Il convertitore mostra «%1» e non indica l&apos;ordine di giorno, mese e anno.</translation>
    </message>
    <message>
        <source>Not written: %1 is in another unit than the meter&apos;s %2.</source>
        <translation>Non scritto: %1 è in un&apos;unità diversa da %2 del misuratore.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock shows %1, and the records take their years from it. Check them.</source>
        <translation>L&apos;orologio del misuratore segna %1 e i record ne prendono l&apos;anno. Controllarli.</translation>
    </message>
    <message>
        <source>The meter&apos;s display did not give these menus, so note them down at the meter: %1.</source>
        <translation>Il display non ha fornito questi menu; annotarli sul misuratore: %1.</translation>
    </message>
    <message>
        <source>The meter does not show it with this set-up.</source>
        <translation>Con questa configurazione il misuratore non lo mostra.</translation>
    </message>
    <message>
        <source>The keypad may be locked: see menu M47.</source>
        <translation>La tastiera può essere bloccata: vedere il menu M47.</translation>
    </message>
    <message>
        <source>It offers: %1.</source>
        <translation>Offre: %1.</translation>
    </message>
    <message>
        <source>The display is too slow to search menu %1 for &quot;%2&quot;. Give the option&apos;s number.</source>
        <translation>Il display è troppo lento per cercare «%2» nel menu %1. Indicare il numero dell&apos;opzione.</translation>
    </message>
    <message>
        <source>Check that the gateway is set to Modbus TCP, that it passes this address on, and that its serial side has the meter&apos;s speed and parity.</source>
        <translation>Controllare che il gateway sia impostato su Modbus TCP, che inoltri questo indirizzo e che il lato seriale abbia velocità e parità del misuratore.</translation>
    </message>
    <message>
        <source>The gateway at %1 does not hand Modbus transaction ids back. Flowsmith does without them.</source>
        <translation>Il gateway su %1 non restituisce gli ID di transazione Modbus. Flowsmith ne fa a meno.</translation>
    </message>
    <message>
        <source>The gateway at %1 answers with wrong transaction ids, so its replies may belong to other requests. Restart it, or use its transparent mode with tcp://.</source>
        <translation>Il gateway su %1 risponde con ID di transazione errati; le sue risposte possono appartenere ad altre richieste. Riavviarlo o usarne la modalità trasparente con tcp://.</translation>
    </message>
    <message>
        <source>Its settings cannot be checked.</source>
        <translation>Le sue impostazioni non si possono verificare.</translation>
    </message>
    <message>
        <source>Two meter files have the name &quot;%1&quot;. Remove or rename one of: %2.</source>
        <translation>Due file di misuratore si chiamano «%1». Rimuovere o rinominare uno tra: %2.</translation>
    </message>
    <message>
        <source>Loop at %1 mA, falling</source>
        <translation>Loop a %1 mA, in discesa</translation>
    </message>
    <message>
        <source>%1 mA, falling</source>
        <translation>%1 mA, in discesa</translation>
    </message>
    <message>
        <source>%1 mA</source>
        <translation>%1 mA</translation>
    </message>
    <message>
        <source>%1 is far from the expected %2.</source>
        <translation>%1 è lontano dal valore atteso %2.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Si intendeva %1?</translation>
    </message>
    <message>
        <source>Choose either a tolerance of your own or a preset, not both.</source>
        <translation>Scegliere una tolleranza propria o una predefinita, non entrambe.</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or go on to finish.</source>
        <translation>Tornare indietro per correggere un valore o proseguire per terminare.</translation>
    </message>
    <message>
        <source>The reading has moved to %1 meanwhile. Check the valves.</source>
        <translation>Nel frattempo la lettura è passata a %1. Controllare le valvole.</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Limiti della ISO 4064</translation>
    </message>
    <message>
        <source>The upper zone begins at Q2. That is 1.6 times Q3 divided by the ratio R, which both stand on the meter&apos;s plate.</source>
        <translation>La zona superiore inizia a Q2. È 1,6 volte Q3 diviso per il rapporto R, entrambi riportati sulla targa.</translation>
    </message>
    <message>
        <source>Flow rate %1 of %2</source>
        <translation>Portata %1 di %2</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, a %2</translation>
    </message>
    <message>
        <source>Set the flow for the next runs, and type it.</source>
        <translation>Impostare la portata per le prossime prove e digitarla.</translation>
    </message>
    <message>
        <source>That proves nothing: it counts in steps of %1, so a run needs %2 at least.</source>
        <translation>Questo non prova nulla: conta a passi di %1, quindi una prova richiede almeno %2.</translation>
    </message>
    <message>
        <source>The logbook has no instrument &quot;%1&quot;.</source>
        <translation>Il registro non ha lo strumento «%1».</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Contiene: %1.</translation>
    </message>
    <message>
        <source>New meter file</source>
        <translation>Nuovo file di misuratore</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Righe del file</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tasto</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>The meter&apos;s model</source>
        <translation>Il modello del misuratore</translation>
    </message>
    <message>
        <source>No rows yet.</source>
        <translation>Ancora nessuna riga.</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Nome del file</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Scala</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>No cell is picked</source>
        <translation>Nessuna cella scelta</translation>
    </message>
    <message>
        <source>Give the row a key, such as flow or damping.</source>
        <translation>Assegnare alla riga una chiave, come flow o damping.</translation>
    </message>
    <message>
        <source>Give the file a name, such as the meter&apos;s model.</source>
        <translation>Assegnare un nome al file, ad esempio il modello del misuratore.</translation>
    </message>
    <message>
        <source>Replace the meter file?</source>
        <translation>Sostituire il file di misuratore?</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 esiste già.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sostituisci</translation>
    </message>
    <message>
        <source>Discard the meter file?</source>
        <translation>Scartare il file di misuratore?</translation>
    </message>
    <message>
        <source>Its rows are not saved.</source>
        <translation>Le sue righe non sono salvate.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>A setting that may be written</source>
        <translation>Un&apos;impostazione scrivibile</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Aggiungi riga</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Rimuovi riga</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>Registri holding (03)</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>Registri di ingresso (04)</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>Coil (01)</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>Ingressi discreti (02)</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Indirizzo del registro</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>The display shows</source>
        <translation>Il display mostra</translation>
    </message>
    <message>
        <source>Addresses count from 0, so a vendor&apos;s 40101 is holding register 100.</source>
        <translation>Gli indirizzi partono da 0: il 40101 del costruttore è il registro holding 100.</translation>
    </message>
    <message>
        <source>The meter refuses these addresses. Try the other table. A vendor&apos;s 40101 is holding register 100.</source>
        <translation>Il misuratore rifiuta questi indirizzi. Provare l&apos;altra tabella. Il 40101 del costruttore è il registro holding 100.</translation>
    </message>
    <message>
        <source>Pick the cell that matches the meter&apos;s display, or type what the display shows.</source>
        <translation>Scegliere la cella che corrisponde al display del misuratore o digitare ciò che mostra.</translation>
    </message>
    <message>
        <source>Nothing matches. The register may hold it in another unit than the display.</source>
        <translation>Nessuna corrispondenza. Il registro può usare un&apos;unità diversa dal display.</translation>
    </message>
    <message>
        <source>One cell matches.</source>
        <translation>Una cella corrisponde.</translation>
    </message>
    <message>
        <source>Several cells match. Pick the type that the vendor&apos;s table names.</source>
        <translation>Più celle corrispondono. Scegliere il tipo indicato nella tabella del costruttore.</translation>
    </message>
    <message>
        <source>Ways to read the address</source>
        <translation>Modi di leggere l&apos;indirizzo</translation>
    </message>
    <message>
        <source>Type an address from the vendor&apos;s register table.</source>
        <translation>Digitare un indirizzo dalla tabella dei registri del costruttore.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>%1 (one down)</source>
        <translation>%1 (uno in meno)</translation>
    </message>
    <message>
        <source>%1 (one up)</source>
        <translation>%1 (uno in più)</translation>
    </message>
    <message>
        <source>Matches the display</source>
        <translation>Corrisponde al display</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Strumento di riferimento</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Valido fino al</translation>
    </message>
    <message>
        <source>Give the expanded uncertainty, in the unit of the procedure&apos;s tolerance: for a loop test, in percent of 16 mA.</source>
        <translation>Indicare l&apos;incertezza estesa nell&apos;unità della tolleranza della procedura: per il test del loop, in percentuale di 16 mA.</translation>
    </message>
    <message>
        <source>There is an instrument %1 already.</source>
        <translation>Esiste già uno strumento %1.</translation>
    </message>
    <message>
        <source>Reference instruments</source>
        <translation>Strumenti di riferimento</translation>
    </message>
    <message>
        <source>Enter your ammeter, prover or master meter, and each result will name it.</source>
        <translation>Inserire l&apos;amperometro, il prover o il misuratore campione, e ogni risultato lo indicherà.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Aggiungi…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifica…</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>Rimuovere %1?</translation>
    </message>
    <message>
        <source>Earlier results keep its data.</source>
        <translation>I risultati precedenti ne conservano i dati.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Regola decisionale</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Semplice</translation>
    </message>
    <message>
        <source>Guarded by the uncertainty (ILAC-G8)</source>
        <translation>Con banda di guardia (ILAC-G8)</translation>
    </message>
    <message>
        <source>Instruments…</source>
        <translation>Strumenti…</translation>
    </message>
    <message>
        <source>The calibration of %1 expired on %2, so the result will be inconclusive.</source>
        <translation>La taratura di %1 è scaduta il %2; il risultato sarà non conclusivo.</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparazione</translation>
    </message>
    <message>
        <source>Abort the procedure?</source>
        <translation>Interrompere la procedura?</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Interrompi</translation>
    </message>
    <message>
        <source>What was measured so far gives no verdict. Test modes are ended, and changes on trial are put back.</source>
        <translation>Quanto misurato finora non dà un esito. Le modalità test vengono terminate e le modifiche di prova annullate.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Every result goes into the logbook, and from there into the certificate.</source>
        <translation>Ogni risultato va nel registro e da lì nel certificato.</translation>
    </message>
    <message>
        <source>It changes the meter, which read-only mode forbids.</source>
        <translation>Modifica il misuratore, cosa vietata in sola lettura.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passi</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Mantieni %1</translation>
    </message>
    <message>
        <source>Find its values…</source>
        <translation>Trova i valori…</translation>
    </message>
    <message>
        <source>Open a meter file…</source>
        <translation>Apri file di misuratore…</translation>
    </message>
    <message>
        <source>Open a meter file</source>
        <translation>Apri un file di misuratore</translation>
    </message>
    <message>
        <source>Meter files</source>
        <translation>File di misuratore</translation>
    </message>
    <message>
        <source>This meter is connected already. Disconnect it to use a changed meter file, or other options.</source>
        <translation>Questo misuratore è già connesso. Disconnetterlo per usare un file di misuratore modificato o altre opzioni.</translation>
    </message>
    <message>
        <source>Another Modbus meter</source>
        <translation>Altro misuratore Modbus</translation>
    </message>
    <message>
        <source>Enter the meter&apos;s address and line settings. Next you look for its values, with the vendor&apos;s register table at hand.</source>
        <translation>Inserire indirizzo e impostazioni di linea del misuratore. Poi se ne cercano i valori, con la tabella dei registri del costruttore a portata di mano.</translation>
    </message>
    <message>
        <source>Only if the meter does not tell</source>
        <translation>Solo se il misuratore non la indica</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as Excel. Close it there, or choose another name.</source>
        <translation>%1 è aperto in un altro programma, ad esempio Excel. Chiuderlo lì o scegliere un altro nome.</translation>
    </message>
    <message>
        <source>The settings were found as they were on %1.</source>
        <translation>Le impostazioni sono state trovate come erano il %1.</translation>
    </message>
    <message>
        <source>The display shows no unit of length. Set the meter to metric units in menu M30.</source>
        <translation>Il display non mostra un&apos;unità di lunghezza. Impostare le unità metriche nel menu M30.</translation>
    </message>
    <message>
        <source>Give the option&apos;s name or number.</source>
        <translation>Indicare il nome o il numero dell&apos;opzione.</translation>
    </message>
    <message>
        <source>A schedule or SDR needs the pipe&apos;s nominal size.</source>
        <translation>Una schedula o un SDR richiede il diametro nominale del tubo.</translation>
    </message>
    <message>
        <source>The circumference gives a diameter of %1, but %2 has %3.</source>
        <translation>La circonferenza dà un diametro di %1, ma %2 ha %3.</translation>
    </message>
    <message>
        <source>Pipe size</source>
        <translation>Dimensione del tubo</translation>
    </message>
    <message>
        <source>Name a standard pipe, or give the circumference. Leave these as they are to type the diameter and the wall yourself.</source>
        <translation>Indicare un tubo normalizzato o la circonferenza. Lasciare questi campi invariati per digitare diametro e parete.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Velocità del suono</translation>
    </message>
    <message>
        <source>The meter needs these for a material or fluid that it does not list.</source>
        <translation>Il misuratore li richiede per un materiale o un fluido che non elenca.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pipe size like DN100, NPS 4 or OD 110.</source>
        <translation>«%1» non è una dimensione di tubo come DN100, NPS 4 o OD 110.</translation>
    </message>
    <message>
        <source>%1 is not among the standard steel pipes. Give its outer diameter and wall.</source>
        <translation>%1 non è tra i tubi d&apos;acciaio normalizzati. Indicare diametro esterno e parete.</translation>
    </message>
    <message>
        <source>Plastic pipes called %1 differ in size. Give the outer diameter that is printed on the pipe, as in OD 225.</source>
        <translation>I tubi in plastica detti %1 hanno dimensioni diverse. Indicare il diametro esterno stampato sul tubo, come OD 225.</translation>
    </message>
    <message>
        <source>%1 has no schedule &quot;%2&quot; here. Give one of %3, an SDR, or the wall itself.</source>
        <translation>%1 qui non ha la schedula «%2». Indicare una tra %3, un SDR o la parete stessa.</translation>
    </message>
    <message>
        <source>A schedule needs the pipe&apos;s nominal size.</source>
        <translation>Una schedula richiede il diametro nominale del tubo.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter, so the configuration is missing.</source>
        <translation>Il registro non ha un backup di questo misuratore, quindi manca la configurazione.</translation>
    </message>
    <message>
        <source>Runs without a result: %1</source>
        <translation>Esecuzioni senza risultato: %1</translation>
    </message>
    <message>
        <source>With an unknown status: %1.</source>
        <translation>Con stato sconosciuto: %1.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opzioni</translation>
    </message>
    <message>
        <source>Site list</source>
        <translation>Elenco impianto</translation>
    </message>
    <message>
        <source>Add a meter</source>
        <translation>Aggiungi un misuratore</translation>
    </message>
    <message>
        <source>Add the connected meters</source>
        <translation>Aggiungi quelli connessi</translation>
    </message>
    <message>
        <source>Tag, port and meter are required. An empty cell takes the factory setting.</source>
        <translation>Tag, porta e misuratore sono obbligatori. Una cella vuota prende l&apos;impostazione di fabbrica.</translation>
    </message>
    <message>
        <source>Your changes to the list are not saved.</source>
        <translation>Le modifiche all&apos;elenco non sono salvate.</translation>
    </message>
    <message>
        <source>A site list is a CSV file with the columns tag, port, meter and address. Begin a new list here, make one in a spreadsheet, or save one from Find meters.</source>
        <translation>Un elenco impianto è un file CSV con le colonne tag, port, meter e address. Iniziarne uno qui, crearlo in un foglio di calcolo o salvarlo da Trova misuratori.</translation>
    </message>
    <message>
        <source>New list…</source>
        <translation>Nuovo elenco…</translation>
    </message>
    <message>
        <source>Edit the list…</source>
        <translation>Modifica l&apos;elenco…</translation>
    </message>
    <message>
        <source>Site report…</source>
        <translation>Rapporto d&apos;impianto…</translation>
    </message>
    <message>
        <source>Read the status of each meter now</source>
        <translation>Leggi ora lo stato di ogni misuratore</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Scadenza</translation>
    </message>
    <message>
        <source>Add a photo…</source>
        <translation>Aggiungi una foto…</translation>
    </message>
    <message>
        <source>What the photo shows</source>
        <translation>Che cosa mostra la foto</translation>
    </message>
    <message>
        <source>Apply &quot;%1&quot; first.</source>
        <translation>Applicare prima «%1».</translation>
    </message>
    <message>
        <source>This visit then gets no certificate. Its files stay.</source>
        <translation>Questa visita resterà senza certificato. I suoi file rimangono.</translation>
    </message>
    <message>
        <source>A step of the visit to %1 is running.</source>
        <translation>È in corso un passo della visita a %1.</translation>
    </message>
    <message>
        <source>Keep the files under</source>
        <translation>Conserva i file in</translation>
    </message>
    <message>
        <source>This meter has none but the health check.</source>
        <translation>Questo misuratore ha solo la verifica dello stato.</translation>
    </message>
    <message>
        <source>The visit of %1 was not finished. It goes on from here.</source>
        <translation>La visita del %1 non è stata conclusa. Riprende da qui.</translation>
    </message>
    <message>
        <source>Start the visit</source>
        <translation>Inizia la visita</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Salta</translation>
    </message>
    <message>
        <source>Begin a new visit</source>
        <translation>Inizia una nuova visita</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Apri la cartella</translation>
    </message>
    <message>
        <source>Read the meter</source>
        <translation>Leggi il misuratore</translation>
    </message>
    <message>
        <source>Show the settings</source>
        <translation>Mostra le impostazioni</translation>
    </message>
    <message>
        <source>Write the certificate</source>
        <translation>Emetti il certificato</translation>
    </message>
    <message>
        <source>This heads the certificate, and is remembered for the next visit.</source>
        <translation>Questi dati aprono il certificato e vengono ricordati per la prossima visita.</translation>
    </message>
    <message>
        <source>Saves a backup, notes the totals and the clock, checks the health, and shows what has changed since the last visit. Only reads.</source>
        <translation>Salva un backup, annota totali e orologio, verifica lo stato e mostra che cosa è cambiato dall&apos;ultima visita. Legge soltanto.</translation>
    </message>
    <message>
        <source>Saves each archive as CSV. Only what the logbook lacks is fetched.</source>
        <translation>Salva ogni archivio come CSV. Si scarica solo ciò che manca nel registro.</translation>
    </message>
    <message>
        <source>What only you can see. A point that is not in order fails the certificate.</source>
        <translation>Ciò che si vede solo sul posto. Un punto non in ordine rende negativo il certificato.</translation>
    </message>
    <message>
        <source>The settings that matter on a new meter. All others are on the Parameters page.</source>
        <translation>Le impostazioni che contano in un misuratore nuovo. Le altre sono nella pagina Parametri.</translation>
    </message>
    <message>
        <source>Run those that this visit calls for.</source>
        <translation>Eseguire quelle richieste da questa visita.</translation>
    </message>
    <message>
        <source>Saves a second backup, notes the totals, and proves that no test mode is on. Without this step the certificate cannot say that the meter has passed.</source>
        <translation>Salva un secondo backup, annota i totali e prova che nessuna modalità test è attiva. Senza questo passo il certificato non può dare esito positivo.</translation>
    </message>
    <message>
        <source>Ends the visit. The certificate names the steps that were skipped.</source>
        <translation>Conclude la visita. Il certificato indica i passi saltati.</translation>
    </message>
    <message>
        <source>A gateway gives each client only its own replies, so there is nothing to hear on %1. Listen on the serial line behind it.</source>
        <translation>Un gateway dà a ogni client solo le sue risposte, quindi su %1 non c&apos;è nulla da sentire. Ascoltare sulla linea seriale a valle.</translation>
    </message>
    <message>
        <source>This port cannot be listened to.</source>
        <translation>Su questa porta non si può ascoltare.</translation>
    </message>
    <message>
        <source>It never answers. Check its power, its address, and its speed and parity.</source>
        <translation>Non risponde mai. Controllare alimentazione, indirizzo, velocità e parità.</translation>
    </message>
    <message>
        <source>Requests without a reply: %1. The master may be showing an old value.</source>
        <translation>Richieste senza risposta: %1. Il master può mostrare un valore vecchio.</translation>
    </message>
    <message>
        <source>Only its replies are heard, as on a serial server, so nothing tells what was asked.</source>
        <translation>Si sentono solo le sue risposte, come su un server seriale; nulla indica che cosa è stato chiesto.</translation>
    </message>
    <message>
        <source>Refused requests: %1. The last: %2</source>
        <translation>Richieste rifiutate: %1. L&apos;ultima: %2</translation>
    </message>
    <message>
        <source>Nothing was heard. Is a master polling? Check the wiring, and listen for longer.</source>
        <translation>Non si è sentito nulla. C&apos;è un master che interroga? Controllare il cablaggio e ascoltare più a lungo.</translation>
    </message>
    <message>
        <source>Most of what was heard is no sound frame. Check speed, parity and protocol, and whether A and B are swapped.</source>
        <translation>Gran parte di ciò che si è sentito non è un frame valido. Controllare velocità, parità e protocollo, e se A e B sono invertiti.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Give a serial device, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER or replay:FILE.</source>
        <translation>«%1» non è una porta. Indicare un dispositivo seriale, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER o replay:FILE.</translation>
    </message>
    <message>
        <source>The master reads only a part of &quot;%1&quot;, which is registers %2 to %3. Is its address off by one?</source>
        <translation>Il master legge solo una parte di «%1», che occupa i registri da %2 a %3. Il suo indirizzo è sfasato di uno?</translation>
    </message>
    <message>
        <source>The server at %1 does not speak RFC 2217, or another program holds its port. If it is a raw serial server, use tcp://%1.</source>
        <translation>Il server su %1 non parla RFC 2217, oppure un altro programma ne occupa la porta. Se è un server seriale trasparente, usare tcp://%1.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet without RFC 2217, so speed and parity stay as they are set in the server.</source>
        <translation>Il server su %1 parla telnet senza RFC 2217; velocità e parità restano quelle impostate nel server.</translation>
    </message>
    <message>
        <source>The server at %1 did not confirm %2. If no reply comes, set the line in the server.</source>
        <translation>Il server su %1 non ha confermato %2. Se non arriva risposta, impostare la linea nel server.</translation>
    </message>
    <message>
        <source>To lower that latency, open %1 in the Device Manager, and under Port Settings &gt; Advanced set the Latency Timer to 1 ms.</source>
        <translation>Per ridurre la latenza, aprire %1 in Gestione dispositivi e, in Impostazioni della porta &gt; Avanzate, impostare il tempo di latenza a 1 ms.</translation>
    </message>
    <message>
        <source>Flowsmith could not lower that latency. For an FTDI adapter, write 1 to %1 as root.</source>
        <translation>Flowsmith non ha potuto ridurre la latenza. Con un adattatore FTDI, scrivere 1 in %1 come root.</translation>
    </message>
    <message>
        <source>%1 is busy: it is in use by another program. Close the terminal or vendor program that holds it.</source>
        <translation>%1 è occupata: la usa un altro programma. Chiudere il terminale o il programma del costruttore che la tiene.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet, which would garble every frame. Use rfc2217://%1, or set the server to raw TCP.</source>
        <translation>Il server su %1 parla telnet, il che altererebbe ogni frame. Usare rfc2217://%1 o impostare il server su TCP trasparente.</translation>
    </message>
    <message>
        <source>Another master spoke in every try to read all telegrams. Pause its polling, or slow it down.</source>
        <translation>Un altro master è intervenuto a ogni tentativo di leggere tutti i telegrammi. Sospenderne o rallentarne il polling.</translation>
    </message>
    <message>
        <source>Without its second part, which this request does not read.</source>
        <translation>Senza la seconda parte, che questa richiesta non legge.</translation>
    </message>
    <message>
        <source>As an ML210 has it. An ML211 or ML3F1 holds another counter here.</source>
        <translation>Come in un ML210. Un ML211 o ML3F1 ha qui un altro contatore.</translation>
    </message>
    <message>
        <source>These registers hold bare numbers. The master must apply the unit and the decimals that are set in the converter.</source>
        <translation>Questi registri contengono numeri puri. Il master deve applicare l&apos;unità e i decimali impostati nel convertitore.</translation>
    </message>
    <message>
        <source>The traffic has not proved the meter&apos;s byte order.</source>
        <translation>Il traffico non ha provato l&apos;ordine dei byte del misuratore.</translation>
    </message>
    <message>
        <source>The meter sends its bytes in the order %1, and not in the factory&apos;s ABCD. The master must be set alike.</source>
        <translation>Il misuratore invia i byte nell&apos;ordine %1, non in quello di fabbrica ABCD. Il master deve essere impostato allo stesso modo.</translation>
    </message>
    <message>
        <source>The master does not read unit and multiplier (registers 1438 to 1441), so they must be set in it as in the meter.</source>
        <translation>Il master non legge unità e moltiplicatore (registri da 1438 a 1441); vanno impostati in esso come nel misuratore.</translation>
    </message>
    <message>
        <source>Line %1 is not a line of a trace, which has a time, a word such as tx or rx, and bytes in hex.</source>
        <translation>La riga %1 non è di una traccia, che ha un orario, una parola come tx o rx e byte in esadecimale.</translation>
    </message>
    <message>
        <source>The trace holds no frames.</source>
        <translation>La traccia non contiene frame.</translation>
    </message>
    <message>
        <source>This is a replayed trace, not a meter.</source>
        <translation>Questa è una traccia riprodotta, non un misuratore.</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>Ascolta una linea</translation>
    </message>
    <message>
        <source>See what a control system asks and gets. Not one byte is sent.</source>
        <translation>Mostra che cosa chiede e riceve un sistema di controllo. Non viene inviato alcun byte.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stazioni</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Richieste</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Risposte</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valori</translation>
    </message>
    <message>
        <source>Choose the port and its speed, and listen.</source>
        <translation>Scegliere la porta e la velocità, poi ascoltare.</translation>
    </message>
    <message>
        <source>Choose the meter to see the values that its master gets.</source>
        <translation>Scegliere il misuratore per vedere i valori che riceve il suo master.</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>Riconosci il protocollo</translation>
    </message>
    <message>
        <source>Listening. Meters that are connected on this port are not polled meanwhile.</source>
        <translation>In ascolto. Nel frattempo i misuratori connessi su questa porta non vengono interrogati.</translation>
    </message>
    <message>
        <source>No station has been heard.</source>
        <translation>Non è stata sentita alcuna stazione.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Ascolta</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Access denied</source>
        <translation>Accesso negato</translation>
    </message>
    <message>
        <source>See what the control system gets, without sending.</source>
        <translation>Mostra che cosa riceve il sistema di controllo, senza trasmettere.</translation>
    </message>
    <message>
        <source>The trace withholds secrets, so a request for one gets no reply. If it was made with an access code, give any code.</source>
        <translation>La traccia omette i segreti, quindi la richiesta di uno di essi non riceve risposta. Se è stata fatta con un codice di accesso, indicare un codice qualsiasi.</translation>
    </message>
    <message>
        <source>Four simulated meters. No hardware needed.</source>
        <translation>Quattro misuratori simulati. Non serve hardware.</translation>
    </message>
    <message>
        <source>Bytes come in even while Flowsmith is silent. Is another master polling?</source>
        <translation>Arrivano byte anche quando Flowsmith tace. Un altro master sta interrogando?</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>It holds HART&apos;s common settings only, not the maker&apos;s own.</source>
        <translation>Contiene solo le impostazioni comuni HART, non quelle del costruttore.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Off</translation>
    </message>
    <message>
        <source>On</source>
        <translation>On</translation>
    </message>
    <message>
        <source>Not classified</source>
        <translation>Non classificata</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pressione</translation>
    </message>
    <message>
        <source>Volumetric flow</source>
        <translation>Portata volumetrica</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lunghezza</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Portata massica</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densità</translation>
    </message>
    <message>
        <source>Analytical</source>
        <translation>Analitica</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corrente</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non usato</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Up to 8 capitals, digits and punctuation marks; the meter can be found by it.</source>
        <translation>Fino a 8 maiuscole, cifre e segni di punteggiatura; permette di trovare il misuratore.</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Descrittore</translation>
    </message>
    <message>
        <source>Up to 16 capitals, digits and punctuation marks.</source>
        <translation>Fino a 16 maiuscole, cifre e segni di punteggiatura.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>A date of your choice, such as the last calibration; 1900-01-01 means none.</source>
        <translation>Una data a scelta, ad esempio l&apos;ultima taratura; 1900-01-01 significa nessuna.</translation>
    </message>
    <message>
        <source>Long tag</source>
        <translation>Tag lungo</translation>
    </message>
    <message>
        <source>Up to 32 Latin-1 characters; the meter can be found by it.</source>
        <translation>Fino a 32 caratteri Latin-1; permette di trovare il misuratore.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Messaggio</translation>
    </message>
    <message>
        <source>Up to 32 capitals, digits and punctuation marks.</source>
        <translation>Fino a 32 maiuscole, cifre e segni di punteggiatura.</translation>
    </message>
    <message>
        <source>Final assembly number</source>
        <translation>Numero di assemblaggio finale</translation>
    </message>
    <message>
        <source>The plant&apos;s own number for this device.</source>
        <translation>Il numero assegnato dall&apos;impianto a questo dispositivo.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Upper range value</source>
        <translation>Valore superiore del campo</translation>
    </message>
    <message>
        <source>The value at 20 mA.</source>
        <translation>Il valore a 20 mA.</translation>
    </message>
    <message>
        <source>The control room&apos;s scaling must match the new range.</source>
        <translation>La scalatura in sala controllo deve corrispondere al nuovo campo.</translation>
    </message>
    <message>
        <source>Lower range value</source>
        <translation>Valore inferiore del campo</translation>
    </message>
    <message>
        <source>The value at 4 mA.</source>
        <translation>Il valore a 4 mA.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Smorzamento</translation>
    </message>
    <message>
        <source>The time constant of the primary variable.</source>
        <translation>La costante di tempo della variabile primaria.</translation>
    </message>
    <message>
        <source>Alarm current</source>
        <translation>Corrente di allarme</translation>
    </message>
    <message>
        <source>Where the loop current goes on a fault.</source>
        <translation>Il livello a cui va la corrente di loop in caso di guasto.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Basso</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Sconosciuto</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <translation>Funzione di trasferimento</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineare</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Radice quadrata</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Protezione da scrittura</translation>
    </message>
    <message>
        <source>Sensor serial number</source>
        <translation>Numero di serie del sensore</translation>
    </message>
    <message>
        <source>Upper sensor limit</source>
        <translation>Limite superiore del sensore</translation>
    </message>
    <message>
        <source>Lower sensor limit</source>
        <translation>Limite inferiore del sensore</translation>
    </message>
    <message>
        <source>Minimum span</source>
        <translation>Span minimo</translation>
    </message>
    <message>
        <source>Polling address</source>
        <translation>Indirizzo di polling</translation>
    </message>
    <message>
        <source>0 for a single device; each device on a multidrop loop needs its own.</source>
        <translation>0 per un dispositivo singolo; in un loop multidrop ciascuno deve avere il proprio.</translation>
    </message>
    <message>
        <source>A control system that polls the old address will lose the meter.</source>
        <translation>Un sistema di controllo che interroga il vecchio indirizzo perderà il misuratore.</translation>
    </message>
    <message>
        <source>Loop current</source>
        <translation>Corrente di loop</translation>
    </message>
    <message>
        <source>Off parks the current, as a multidrop loop needs.</source>
        <translation>Off tiene fissa la corrente, come richiede un loop multidrop.</translation>
    </message>
    <message>
        <source>With the loop current off, the control room gets no analog signal.</source>
        <translation>Con la corrente di loop disattivata, la sala controllo non riceve il segnale analogico.</translation>
    </message>
    <message>
        <source>Preambles in replies</source>
        <translation>Preamboli nelle risposte</translation>
    </message>
    <message>
        <source>More help a slow modem to catch the start of a reply.</source>
        <translation>Un numero maggiore aiuta un modem lento a cogliere l&apos;inizio della risposta.</translation>
    </message>
    <message>
        <source>Configuration changes</source>
        <translation>Modifiche di configurazione</translation>
    </message>
    <message>
        <source>Counts every change by any master or at the keypad.</source>
        <translation>Conta ogni modifica fatta da un master o da tastiera.</translation>
    </message>
    <message>
        <source>Reset the changed flag</source>
        <translation>Azzera flag di modifica</translation>
    </message>
    <message>
        <source>Clears the configuration-changed flag for this master.</source>
        <translation>Azzera il flag di configurazione modificata per questo master.</translation>
    </message>
    <message>
        <source>Find a device by its tag</source>
        <translation>Trova dispositivo per tag</translation>
    </message>
    <message>
        <source>Shows the identity of the device on this loop that has the tag.</source>
        <translation>Mostra l&apos;identità del dispositivo di questo loop che ha il tag.</translation>
    </message>
    <message>
        <source>Find a device by its long tag</source>
        <translation>Trova dispositivo per tag lungo</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnostica</translation>
    </message>
    <message>
        <source>Primary variable</source>
        <translation>Variabile primaria</translation>
    </message>
    <message>
        <source>Secondary variable</source>
        <translation>Variabile secondaria</translation>
    </message>
    <message>
        <source>Tertiary variable</source>
        <translation>Variabile terziaria</translation>
    </message>
    <message>
        <source>Quaternary variable</source>
        <translation>Variabile quaternaria</translation>
    </message>
    <message>
        <source>Output current</source>
        <translation>Corrente di uscita</translation>
    </message>
    <message>
        <source>Percent of range</source>
        <translation>Percentuale del campo</translation>
    </message>
    <message>
        <source>Fix the loop current</source>
        <translation>Fissa corrente di loop</translation>
    </message>
    <message>
        <source>Drives the loop to a given current, to check it up to the control room.</source>
        <translation>Porta il loop a una data corrente, per verificarlo fino alla sala controllo.</translation>
    </message>
    <message>
        <source>The control room will see a false value.</source>
        <translation>La sala controllo vedrà un valore falso.</translation>
    </message>
    <message>
        <source>Read the additional status</source>
        <translation>Leggi stato aggiuntivo</translation>
    </message>
    <message>
        <source>Shows the status bytes as the meter sends them.</source>
        <translation>Mostra i byte di stato come li invia il misuratore.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Riavvia</translation>
    </message>
    <message>
        <source>Settings stay; a simulation or fixed current ends.</source>
        <translation>Le impostazioni restano; simulazione o corrente fissa terminano.</translation>
    </message>
    <message>
        <source>The measurement stops while the meter restarts.</source>
        <translation>La misura si interrompe durante il riavvio del misuratore.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>ID dispositivo</translation>
    </message>
    <message>
        <source>The last three bytes of the long address.</source>
        <translation>Gli ultimi tre byte dell&apos;indirizzo lungo.</translation>
    </message>
    <message>
        <source>HART revision</source>
        <translation>Revisione HART</translation>
    </message>
    <message>
        <source>Device revision</source>
        <translation>Revisione dispositivo</translation>
    </message>
    <message>
        <source>Software revision</source>
        <translation>Revisione software</translation>
    </message>
    <message>
        <source>Kind of the primary variable</source>
        <translation>Tipo di variabile primaria</translation>
    </message>
    <message>
        <source>Kind of the secondary variable</source>
        <translation>Tipo di variabile secondaria</translation>
    </message>
    <message>
        <source>Kind of the tertiary variable</source>
        <translation>Tipo di variabile terziaria</translation>
    </message>
    <message>
        <source>Kind of the quaternary variable</source>
        <translation>Tipo di variabile quaternaria</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Portata</translation>
    </message>
    <message>
        <source>Additional status</source>
        <translation>Stato aggiuntivo</translation>
    </message>
    <message>
        <source>Manufacturer code</source>
        <translation>Codice costruttore</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Tipo di dispositivo</translation>
    </message>
    <message>
        <source>Long address</source>
        <translation>Indirizzo lungo</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Revisione hardware</translation>
    </message>
    <message>
        <source>Preambles in requests</source>
        <translation>Preamboli nelle richieste</translation>
    </message>
    <message>
        <source>Device malfunction</source>
        <translation>Malfunzionamento del dispositivo</translation>
    </message>
    <message>
        <source>Look the status up in the device&apos;s manual.</source>
        <translation>Cercare lo stato nel manuale del dispositivo.</translation>
    </message>
    <message>
        <source>Configuration changed</source>
        <translation>Configurazione modificata</translation>
    </message>
    <message>
        <source>Restarted</source>
        <translation>Riavviato</translation>
    </message>
    <message>
        <source>More status available</source>
        <translation>Stato aggiuntivo disponibile</translation>
    </message>
    <message>
        <source>Loop current does not follow the process</source>
        <translation>La corrente di loop non segue il processo</translation>
    </message>
    <message>
        <source>Loop current is fixed</source>
        <translation>Corrente di loop fissa</translation>
    </message>
    <message>
        <source>End the loop test.</source>
        <translation>Terminare il test del loop.</translation>
    </message>
    <message>
        <source>Loop current is off (multidrop)</source>
        <translation>Corrente di loop disattivata (multidrop)</translation>
    </message>
    <message>
        <source>Loop current is saturated</source>
        <translation>Corrente di loop in saturazione</translation>
    </message>
    <message>
        <source>Check the range against the process.</source>
        <translation>Verificare il campo rispetto al processo.</translation>
    </message>
    <message>
        <source>Primary variable is out of limits</source>
        <translation>Variabile primaria fuori limiti</translation>
    </message>
    <message>
        <source>Another variable is out of limits</source>
        <translation>Un&apos;altra variabile è fuori limiti</translation>
    </message>
    <message>
        <source>Further status bits</source>
        <translation>Altri bit di stato</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Richiesta manutenzione</translation>
    </message>
    <message>
        <source>A variable has an alert</source>
        <translation>Una variabile ha un avviso</translation>
    </message>
    <message>
        <source>Power is about to fail</source>
        <translation>L&apos;alimentazione sta per mancare</translation>
    </message>
    <message>
        <source>Check the supply or the battery.</source>
        <translation>Controllare l&apos;alimentazione o la batteria.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Guasto</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Fuori specifica</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Controllo funzionale</translation>
    </message>
    <message>
        <source>A variable is simulated</source>
        <translation>Una variabile è simulata</translation>
    </message>
    <message>
        <source>End the simulation with the maker&apos;s tool.</source>
        <translation>Terminare la simulazione con il programma del costruttore.</translation>
    </message>
    <message>
        <source>Non-volatile memory defect</source>
        <translation>Difetto della memoria non volatile</translation>
    </message>
    <message>
        <source>Memory defect</source>
        <translation>Difetto della memoria</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Riavviato dal watchdog</translation>
    </message>
    <message>
        <source>Supply is out of range</source>
        <translation>Alimentazione fuori campo</translation>
    </message>
    <message>
        <source>Environment is out of range</source>
        <translation>Condizioni ambientali fuori campo</translation>
    </message>
    <message>
        <source>Electronics defect</source>
        <translation>Difetto dell&apos;elettronica</translation>
    </message>
    <message>
        <source>Configuration is locked</source>
        <translation>Configurazione bloccata</translation>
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
        <translation>Comparatore</translation>
    </message>
    <message>
        <source>Empty pipe</source>
        <translation>Tubo vuoto</translation>
    </message>
    <message>
        <source>Error alarm</source>
        <translation>Allarme di errore</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Diretto</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenza</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preselezione</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direzione</translation>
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
        <translation>Quadratura</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>Flow unit</source>
        <translation>Unità di portata</translation>
    </message>
    <message>
        <source>Of the flow, the full scale and the sensor limits.</source>
        <translation>Vale per portata, fondo scala e limiti del sensore.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Volume unit</source>
        <translation>Unità di volume</translation>
    </message>
    <message>
        <source>Of totalizer T1 and the pulse value.</source>
        <translation>Vale per il totalizzatore T1 e il valore dell&apos;impulso.</translation>
    </message>
    <message>
        <source>Full scale flow</source>
        <translation>Portata di fondo scala</translation>
    </message>
    <message>
        <source>The flow at 20 mA, and the base of the cut-off and the alarms.</source>
        <translation>La portata a 20 mA, e la base per il taglio e gli allarmi.</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Fabbrica</translation>
    </message>
    <message>
        <source>Full scale velocity</source>
        <translation>Velocità di fondo scala</translation>
    </message>
    <message>
        <source>The full scale flow, seen as a velocity: writing one moves the other.</source>
        <translation>La portata di fondo scala espressa come velocità: scrivendo l&apos;una cambia l&apos;altra.</translation>
    </message>
    <message>
        <source>Low flow cut-off</source>
        <translation>Taglio di bassa portata</translation>
    </message>
    <message>
        <source>Below this share of full scale the flow counts as zero.</source>
        <translation>Sotto questa percentuale del fondo scala la portata vale zero.</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Admin</translation>
    </message>
    <message>
        <source>Flow direction</source>
        <translation>Direzione del flusso</translation>
    </message>
    <message>
        <source>A unidirectional meter ignores reverse flow.</source>
        <translation>Un misuratore unidirezionale ignora il flusso inverso.</translation>
    </message>
    <message>
        <source>Unidirectional</source>
        <translation>Unidirezionale</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Bidirezionale</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtro mediano</translation>
    </message>
    <message>
        <source>The number of samples; more suppress spikes.</source>
        <translation>Il numero di campioni; aumentandolo si sopprimono i picchi.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Assistenza</translation>
    </message>
    <message>
        <source>Moving average</source>
        <translation>Media mobile</translation>
    </message>
    <message>
        <source>The number of samples; more give a calmer and slower reading.</source>
        <translation>Il numero di campioni; aumentandolo la lettura è più stabile e più lenta.</translation>
    </message>
    <message>
        <source>Clear totalizer T2</source>
        <translation>Azzera totalizzatore T2</translation>
    </message>
    <message>
        <source>Sets T2 forward, reverse and net to zero; T1 stays.</source>
        <translation>Azzera T2 diretto, inverso e netto; T1 resta.</translation>
    </message>
    <message>
        <source>Set the flow unit by the common command</source>
        <translation>Imposta unità di portata con il comando comune</translation>
    </message>
    <message>
        <source>Sets the flow unit as any HART master would.</source>
        <translation>Imposta l&apos;unità di portata come farebbe qualsiasi master HART.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensore</translation>
    </message>
    <message>
        <source>Nominal diameter</source>
        <translation>Diametro nominale</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Fattore di scala</translation>
    </message>
    <message>
        <source>Multiplies the flow, to match a reference.</source>
        <translation>Moltiplica la portata, per allinearla a un riferimento.</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Frequenza di rete</translation>
    </message>
    <message>
        <source>The local mains frequency, whose hum the meter rejects.</source>
        <translation>La frequenza di rete locale, di cui il misuratore elimina il disturbo.</translation>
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
        <translation>Frequenza di eccitazione</translation>
    </message>
    <message>
        <source>Of the coils; each option has one value for 50 Hz mains and one for 60 Hz.</source>
        <translation>Delle bobine; ogni opzione ha un valore per la rete a 50 Hz e uno per quella a 60 Hz.</translation>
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
        <translation>Fattore del sensore</translation>
    </message>
    <message>
        <source>Set by the maker during calibration.</source>
        <translation>Impostato dal costruttore in fase di taratura.</translation>
    </message>
    <message>
        <source>Sensor offset</source>
        <translation>Offset del sensore</translation>
    </message>
    <message>
        <source>Amplifier factor</source>
        <translation>Fattore dell&apos;amplificatore</translation>
    </message>
    <message>
        <source>Coil current</source>
        <translation>Corrente delle bobine</translation>
    </message>
    <message>
        <source>Empty pipe detection</source>
        <translation>Rilevamento tubo vuoto</translation>
    </message>
    <message>
        <source>Empty pipe threshold</source>
        <translation>Soglia tubo vuoto</translation>
    </message>
    <message>
        <source>Above this electrode resistance the pipe counts as empty; 60000 is typical.</source>
        <translation>Oltre questa resistenza degli elettrodi il tubo è considerato vuoto; il valore tipico è 60000.</translation>
    </message>
    <message>
        <source>Electrode resistance</source>
        <translation>Resistenza degli elettrodi</translation>
    </message>
    <message>
        <source>As measured now; set the threshold between its full and empty values.</source>
        <translation>Valore attuale; impostare la soglia tra i valori a tubo pieno e a tubo vuoto.</translation>
    </message>
    <message>
        <source>Analog output</source>
        <translation>Uscita analogica</translation>
    </message>
    <message>
        <source>Always 0: use the moving average.</source>
        <translation>Sempre 0: usare la media mobile.</translation>
    </message>
    <message>
        <source>Digital input and outputs</source>
        <translation>Ingresso e uscite digitali</translation>
    </message>
    <message>
        <source>Pulses per unit</source>
        <translation>Impulsi per unità</translation>
    </message>
    <message>
        <source>The number of pulses for each volume unit.</source>
        <translation>Il numero di impulsi per ogni unità di volume.</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Durata impulso</translation>
    </message>
    <message>
        <source>5 to 2000 ms, or 0 for a duty cycle of 50 %.</source>
        <translation>Da 5 a 2000 ms, o 0 per un duty cycle del 50 %.</translation>
    </message>
    <message>
        <source>Full scale frequency</source>
        <translation>Frequenza di fondo scala</translation>
    </message>
    <message>
        <source>The pulse rate at full scale; it moves with the pulses per unit.</source>
        <translation>La frequenza degli impulsi a fondo scala; varia con gli impulsi per unità.</translation>
    </message>
    <message>
        <source>Output 1 function</source>
        <translation>Funzione uscita 1</translation>
    </message>
    <message>
        <source>What the digital output signals.</source>
        <translation>Ciò che l&apos;uscita digitale segnala.</translation>
    </message>
    <message>
        <source>Output 1 contact</source>
        <translation>Contatto uscita 1</translation>
    </message>
    <message>
        <source>The state of the contact at rest.</source>
        <translation>Lo stato del contatto a riposo.</translation>
    </message>
    <message>
        <source>Normally open</source>
        <translation>Normalmente aperto</translation>
    </message>
    <message>
        <source>Normally closed</source>
        <translation>Normalmente chiuso</translation>
    </message>
    <message>
        <source>Output 1 low flow alarm</source>
        <translation>Allarme portata bassa uscita 1</translation>
    </message>
    <message>
        <source>A comparator output is active below this share of full scale.</source>
        <translation>Un&apos;uscita comparatore è attiva sotto questa percentuale del fondo scala.</translation>
    </message>
    <message>
        <source>Output 1 high flow alarm</source>
        <translation>Allarme portata alta uscita 1</translation>
    </message>
    <message>
        <source>A comparator output is active above this share of full scale.</source>
        <translation>Un&apos;uscita comparatore è attiva sopra questa percentuale del fondo scala.</translation>
    </message>
    <message>
        <source>Output 2 function</source>
        <translation>Funzione uscita 2</translation>
    </message>
    <message>
        <source>Output 2 contact</source>
        <translation>Contatto uscita 2</translation>
    </message>
    <message>
        <source>Output 2 low flow alarm</source>
        <translation>Allarme portata bassa uscita 2</translation>
    </message>
    <message>
        <source>Output 2 high flow alarm</source>
        <translation>Allarme portata alta uscita 2</translation>
    </message>
    <message>
        <source>Input function</source>
        <translation>Funzione ingresso</translation>
    </message>
    <message>
        <source>What the digital input does while it is powered.</source>
        <translation>Ciò che fa l&apos;ingresso digitale quando è alimentato.</translation>
    </message>
    <message>
        <source>Totalizer reset</source>
        <translation>Azzeramento totalizzatore</translation>
    </message>
    <message>
        <source>Zero flow</source>
        <translation>Portata zero</translation>
    </message>
    <message>
        <source>Input state</source>
        <translation>Stato ingresso</translation>
    </message>
    <message>
        <source>Not active</source>
        <translation>Non attivo</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Attivo</translation>
    </message>
    <message>
        <source>Tags and display</source>
        <translation>Tag e display</translation>
    </message>
    <message>
        <source>Menu language</source>
        <translation>Lingua dei menu</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglese</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Tedesco</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Ceco</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Spagnolo</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Francese</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Russo</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italiano</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accesso</translation>
    </message>
    <message>
        <source>Present rights</source>
        <translation>Diritti attuali</translation>
    </message>
    <message>
        <source>Each setting needs a level to be written.</source>
        <translation>Ogni impostazione richiede un livello per essere scritta.</translation>
    </message>
    <message>
        <source>Read the login number</source>
        <translation>Leggi numero di accesso</translation>
    </message>
    <message>
        <source>Badger Meter works out an access code from this random number.</source>
        <translation>Da questo numero casuale Badger Meter ricava un codice di accesso.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Accedi</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Codice di accesso</translation>
    </message>
    <message>
        <source>Flow simulation</source>
        <translation>Simulazione di portata</translation>
    </message>
    <message>
        <source>Makes the outputs show this share of full scale.</source>
        <translation>Fa indicare alle uscite questa percentuale del fondo scala.</translation>
    </message>
    <message>
        <source>Totalizer T2 forward</source>
        <translation>Totalizzatore T2 diretto</translation>
    </message>
    <message>
        <source>Totalizer T2 reverse</source>
        <translation>Totalizzatore T2 inverso</translation>
    </message>
    <message>
        <source>Totalizer T2 net</source>
        <translation>Totalizzatore T2 netto</translation>
    </message>
    <message>
        <source>Polarization voltage</source>
        <translation>Tensione di polarizzazione</translation>
    </message>
    <message>
        <source>Between the electrodes; for the maker&apos;s service.</source>
        <translation>Tra gli elettrodi; per l&apos;assistenza del costruttore.</translation>
    </message>
    <message>
        <source>Coil settling time</source>
        <translation>Tempo di assestamento bobine</translation>
    </message>
    <message>
        <source>For the maker&apos;s service.</source>
        <translation>Per l&apos;assistenza del costruttore.</translation>
    </message>
    <message>
        <source>Simulate a flow</source>
        <translation>Simula una portata</translation>
    </message>
    <message>
        <source>Makes the outputs show a share of full scale, in steps of 10 %.</source>
        <translation>Fa indicare alle uscite una percentuale del fondo scala, a passi del 10 %.</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Percentuale del fondo scala</translation>
    </message>
    <message>
        <source>Restart by the maker&apos;s command</source>
        <translation>Riavvia con il comando del costruttore</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numero di serie</translation>
    </message>
    <message>
        <source>Week, year, board maker and running number of the electronics.</source>
        <translation>Settimana, anno, produttore della scheda e numero progressivo dell&apos;elettronica.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Codice prodotto</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Nome prodotto</translation>
    </message>
    <message>
        <source>Firmware name</source>
        <translation>Nome firmware</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Versione firmware</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>Data firmware</translation>
    </message>
    <message>
        <source>Boot checksum</source>
        <translation>Checksum di boot</translation>
    </message>
    <message>
        <source>Firmware checksum</source>
        <translation>Checksum firmware</translation>
    </message>
    <message>
        <source>Totalizer T1 forward</source>
        <translation>Totalizzatore T1 diretto</translation>
    </message>
    <message>
        <source>Totalizer T1 reverse</source>
        <translation>Totalizzatore T1 inverso</translation>
    </message>
    <message>
        <source>Totalizer T1 net</source>
        <translation>Totalizzatore T1 netto</translation>
    </message>
    <message>
        <source>Login number</source>
        <translation>Numero di accesso</translation>
    </message>
    <message>
        <source>Flow is outside 0 to 100 % of full scale</source>
        <translation>Portata fuori dal campo 0-100 % del fondo scala</translation>
    </message>
    <message>
        <source>Flow is simulated</source>
        <translation>Portata simulata</translation>
    </message>
    <message>
        <source>End the simulation.</source>
        <translation>Terminare la simulazione.</translation>
    </message>
    <message>
        <source>The meter marks values as bad</source>
        <translation>Il misuratore segna dei valori come non validi</translation>
    </message>
    <message>
        <source>They are left out until the fault is cleared.</source>
        <translation>Vengono esclusi finché il guasto non è eliminato.</translation>
    </message>
    <message>
        <source>Low supply voltage</source>
        <translation>Tensione di alimentazione bassa</translation>
    </message>
    <message>
        <source>Check the power supply.</source>
        <translation>Controllare l&apos;alimentazione.</translation>
    </message>
    <message>
        <source>Measurement timed out</source>
        <translation>Timeout della misura</translation>
    </message>
    <message>
        <source>Restart the meter; if it stays, call Badger Meter&apos;s service.</source>
        <translation>Riavviare il misuratore; se persiste, chiamare l&apos;assistenza Badger Meter.</translation>
    </message>
    <message>
        <source>Fill the pipe; if it is full, check the empty pipe threshold.</source>
        <translation>Riempire il tubo; se è pieno, controllare la soglia di tubo vuoto.</translation>
    </message>
    <message>
        <source>Common mode voltage overload</source>
        <translation>Tensione di modo comune eccessiva</translation>
    </message>
    <message>
        <source>Check the grounding of the sensor and the liquid.</source>
        <translation>Controllare la messa a terra del sensore e del liquido.</translation>
    </message>
    <message>
        <source>Input signal over range</source>
        <translation>Segnale di ingresso fuori campo</translation>
    </message>
    <message>
        <source>Check the electrode cable and the grounding.</source>
        <translation>Controllare il cavo degli elettrodi e la messa a terra.</translation>
    </message>
    <message>
        <source>Coil current error</source>
        <translation>Errore corrente bobine</translation>
    </message>
    <message>
        <source>Check the coil cable between sensor and transmitter.</source>
        <translation>Controllare il cavo delle bobine tra sensore e trasmettitore.</translation>
    </message>
    <message>
        <source>Flow overload</source>
        <translation>Portata eccessiva</translation>
    </message>
    <message>
        <source>Reduce the flow, or raise the full scale.</source>
        <translation>Ridurre la portata o aumentare il fondo scala.</translation>
    </message>
    <message>
        <source>EEPROM error</source>
        <translation>Errore EEPROM</translation>
    </message>
    <message>
        <source>Configuration error</source>
        <translation>Errore di configurazione</translation>
    </message>
    <message>
        <source>Check the settings, or restore a backup.</source>
        <translation>Controllare le impostazioni o ripristinare un backup.</translation>
    </message>
    <message>
        <source>Pulse output overload</source>
        <translation>Sovraccarico uscita impulsi</translation>
    </message>
    <message>
        <source>Lower the pulses per unit or the pulse width.</source>
        <translation>Ridurre gli impulsi per unità o la durata dell&apos;impulso.</translation>
    </message>
    <message>
        <source>Coil disconnected</source>
        <translation>Bobina scollegata</translation>
    </message>
    <message>
        <source>Coil shorted</source>
        <translation>Bobina in cortocircuito</translation>
    </message>
    <message>
        <source>Excitation frequency error</source>
        <translation>Errore frequenza di eccitazione</translation>
    </message>
    <message>
        <source>Choose a lower excitation frequency.</source>
        <translation>Scegliere una frequenza di eccitazione più bassa.</translation>
    </message>
    <message>
        <source>M-Bus has no standard way to read settings, so a backup holds only the addresses and the speed.</source>
        <translation>M-Bus non ha un modo standard di leggere le impostazioni, quindi un backup contiene solo gli indirizzi e la velocità.</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Comunicazione</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Other masters must then use the new address.</source>
        <translation>Gli altri master dovranno poi usare il nuovo indirizzo.</translation>
    </message>
    <message>
        <source>The primary address.</source>
        <translation>L&apos;indirizzo primario.</translation>
    </message>
    <message>
        <source>Identification number</source>
        <translation>Numero di identificazione</translation>
    </message>
    <message>
        <source>The eight digits of the secondary address.</source>
        <translation>Le otto cifre dell&apos;indirizzo secondario.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Other masters must then use the new speed.</source>
        <translation>Gli altri master dovranno poi usare la nuova velocità.</translation>
    </message>
    <message>
        <source>Find meters by secondary address</source>
        <translation>Trova misuratori per indirizzo secondario</translation>
    </message>
    <message>
        <source>Choose what the meter sends</source>
        <translation>Scegli cosa invia il misuratore</translation>
    </message>
    <message>
        <source>Some meters also reset counters on this command.</source>
        <translation>Con questo comando alcuni misuratori azzerano anche dei contatori.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Lettura</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tutto</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Dati utente</translation>
    </message>
    <message>
        <source>Simple billing</source>
        <translation>Fatturazione semplice</translation>
    </message>
    <message>
        <source>Enhanced billing</source>
        <translation>Fatturazione estesa</translation>
    </message>
    <message>
        <source>Multi-tariff billing</source>
        <translation>Fatturazione multitariffa</translation>
    </message>
    <message>
        <source>Instantaneous values</source>
        <translation>Valori istantanei</translation>
    </message>
    <message>
        <source>Load management values</source>
        <translation>Valori di gestione del carico</translation>
    </message>
    <message>
        <source>Installation and start-up</source>
        <translation>Installazione e avviamento</translation>
    </message>
    <message>
        <source>Choose the records that the meter sends</source>
        <translation>Scegli i record inviati dal misuratore</translation>
    </message>
    <message>
        <source>Selection codes</source>
        <translation>Codici di selezione</translation>
    </message>
    <message>
        <source>DIF and VIF of each record in hex, such as 08 14 08 2D.</source>
        <translation>DIF e VIF di ogni record in esadecimale, come 08 14 08 2D.</translation>
    </message>
    <message>
        <source>Reset the M-Bus link</source>
        <translation>Reimposta collegamento M-Bus</translation>
    </message>
    <message>
        <source>Ask for an alarm</source>
        <translation>Interroga gli allarmi</translation>
    </message>
    <message>
        <source>The identification number in the header.</source>
        <translation>Il numero di identificazione nell&apos;intestazione.</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Costruttore</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versione</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Data e ora</translation>
    </message>
    <message>
        <source>M-Bus carries no seconds.</source>
        <translation>M-Bus non trasmette i secondi.</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s time</source>
        <translation>Imposta l&apos;orologio sull&apos;ora del computer</translation>
    </message>
    <message>
        <source>Net total</source>
        <translation>Totale netto</translation>
    </message>
    <message>
        <source>Forward total</source>
        <translation>Totale diretto</translation>
    </message>
    <message>
        <source>Reverse total</source>
        <translation>Totale inverso</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energia</translation>
    </message>
    <message>
        <source>Forward energy</source>
        <translation>Energia diretta</translation>
    </message>
    <message>
        <source>Reverse energy</source>
        <translation>Energia inversa</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Temperatura di mandata</translation>
    </message>
    <message>
        <source>Return temperature</source>
        <translation>Temperatura di ritorno</translation>
    </message>
    <message>
        <source>The meter is busy</source>
        <translation>Il misuratore è occupato</translation>
    </message>
    <message>
        <source>Read it again in a moment.</source>
        <translation>Rileggerlo tra un momento.</translation>
    </message>
    <message>
        <source>Application error</source>
        <translation>Errore applicativo</translation>
    </message>
    <message>
        <source>Look up the error on the meter&apos;s display in its manual.</source>
        <translation>Cercare nel manuale l&apos;errore mostrato sul display del misuratore.</translation>
    </message>
    <message>
        <source>The meter reports an alarm</source>
        <translation>Il misuratore segnala un allarme</translation>
    </message>
    <message>
        <source>Power is low</source>
        <translation>Alimentazione bassa</translation>
    </message>
    <message>
        <source>Replace the battery, or check the supply.</source>
        <translation>Sostituire la batteria o controllare l&apos;alimentazione.</translation>
    </message>
    <message>
        <source>Permanent error</source>
        <translation>Errore permanente</translation>
    </message>
    <message>
        <source>Have the meter repaired.</source>
        <translation>Far riparare il misuratore.</translation>
    </message>
    <message>
        <source>Temporary error</source>
        <translation>Errore temporaneo</translation>
    </message>
    <message>
        <source>Check that the pipe is full and the sensors are connected.</source>
        <translation>Verificare che il tubo sia pieno e i sensori collegati.</translation>
    </message>
    <message>
        <source>The maker&apos;s error flags are set</source>
        <translation>Flag di errore del costruttore attivi</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>Volume, metric</source>
        <translation>Volume, metrico</translation>
    </message>
    <message>
        <source>Mass, metric</source>
        <translation>Massa, metrica</translation>
    </message>
    <message>
        <source>Volume, US or imperial</source>
        <translation>Volume, USA o imperiale</translation>
    </message>
    <message>
        <source>Mass, US or imperial</source>
        <translation>Massa, USA o imperiale</translation>
    </message>
    <message>
        <source>Pulses 1, +</source>
        <translation>Impulsi 1, +</translation>
    </message>
    <message>
        <source>Pulses 1, -</source>
        <translation>Impulsi 1, -</translation>
    </message>
    <message>
        <source>Pulses 1, +/-</source>
        <translation>Impulsi 1, +/-</translation>
    </message>
    <message>
        <source>Pulses 2, +</source>
        <translation>Impulsi 2, +</translation>
    </message>
    <message>
        <source>Pulses 2, -</source>
        <translation>Impulsi 2, -</translation>
    </message>
    <message>
        <source>Pulses 2, +/-</source>
        <translation>Impulsi 2, +/-</translation>
    </message>
    <message>
        <source>Frequency 1, +</source>
        <translation>Frequenza 1, +</translation>
    </message>
    <message>
        <source>Frequency 1, -</source>
        <translation>Frequenza 1, -</translation>
    </message>
    <message>
        <source>Frequency 1, +/-</source>
        <translation>Frequenza 1, +/-</translation>
    </message>
    <message>
        <source>Frequency 2, +</source>
        <translation>Frequenza 2, +</translation>
    </message>
    <message>
        <source>Frequency 2, -</source>
        <translation>Frequenza 2, -</translation>
    </message>
    <message>
        <source>Frequency 2, +/-</source>
        <translation>Frequenza 2, +/-</translation>
    </message>
    <message>
        <source>Second range</source>
        <translation>Seconda scala</translation>
    </message>
    <message>
        <source>High alarm, +</source>
        <translation>Allarme alto, +</translation>
    </message>
    <message>
        <source>High alarm, -</source>
        <translation>Allarme alto, -</translation>
    </message>
    <message>
        <source>High alarm, +/-</source>
        <translation>Allarme alto, +/-</translation>
    </message>
    <message>
        <source>Low alarm, +</source>
        <translation>Allarme basso, +</translation>
    </message>
    <message>
        <source>Low alarm, -</source>
        <translation>Allarme basso, -</translation>
    </message>
    <message>
        <source>Low alarm, +/-</source>
        <translation>Allarme basso, +/-</translation>
    </message>
    <message>
        <source>High or low alarm</source>
        <translation>Allarme alto o basso</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Fuori campo</translation>
    </message>
    <message>
        <source>Any alarm</source>
        <translation>Qualsiasi allarme</translation>
    </message>
    <message>
        <source>1 Sensor</source>
        <translation>1 Sensore</translation>
    </message>
    <message>
        <source>With 0 the converter shows velocity instead of flow.</source>
        <translation>Con 0 il convertitore mostra la velocità anziché la portata.</translation>
    </message>
    <message>
        <source>Coefficient KA</source>
        <translation>Coefficiente KA</translation>
    </message>
    <message>
        <source>The sensor&apos;s calibration factor, from its data plate.</source>
        <translation>Il fattore di taratura del sensore, riportato sulla targhetta.</translation>
    </message>
    <message>
        <source>Sensor model</source>
        <translation>Modello del sensore</translation>
    </message>
    <message>
        <source>The model number on the sensor&apos;s data plate.</source>
        <translation>Il numero di modello sulla targhetta del sensore.</translation>
    </message>
    <message>
        <source>Insertion position</source>
        <translation>Posizione di inserzione</translation>
    </message>
    <message>
        <source>Where in the pipe an insertion sensor sits.</source>
        <translation>La posizione nel tubo di un sensore a inserzione.</translation>
    </message>
    <message>
        <source>Linearization coefficient for forward flow.</source>
        <translation>Coefficiente di linearizzazione per il flusso diretto.</translation>
    </message>
    <message>
        <source>Linearization coefficient for reverse flow.</source>
        <translation>Coefficiente di linearizzazione per il flusso inverso.</translation>
    </message>
    <message>
        <source>Sampling frequency</source>
        <translation>Frequenza di campionamento</translation>
    </message>
    <message>
        <source>Matched to the sensor&apos;s coils at the factory.</source>
        <translation>Adattata in fabbrica alle bobine del sensore.</translation>
    </message>
    <message>
        <source>Coil regulator reference</source>
        <translation>Riferimento regolatore bobine</translation>
    </message>
    <message>
        <source>Coil regulator margin</source>
        <translation>Margine regolatore bobine</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Lunghezza del cavo</translation>
    </message>
    <message>
        <source>Between sensor and converter.</source>
        <translation>Tra sensore e convertitore.</translation>
    </message>
    <message>
        <source>Without it, an empty pipe can show a flow that is not there.</source>
        <translation>Senza di esso, un tubo vuoto può indicare una portata inesistente.</translation>
    </message>
    <message>
        <source>A higher value makes the detection less sensitive.</source>
        <translation>Un valore più alto rende il rilevamento meno sensibile.</translation>
    </message>
    <message>
        <source>Electrode cleaning level</source>
        <translation>Livello di pulizia elettrodi</translation>
    </message>
    <message>
        <source>Zero calibration running</source>
        <translation>Taratura dello zero in corso</translation>
    </message>
    <message>
        <source>Calibrate the zero point</source>
        <translation>Tara il punto di zero</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest, or every later reading is off.</source>
        <translation>Il tubo deve essere pieno e il liquido fermo, altrimenti tutte le letture successive saranno errate.</translation>
    </message>
    <message>
        <source>Clear the zero calibration</source>
        <translation>Cancella taratura dello zero</translation>
    </message>
    <message>
        <source>2 Scales</source>
        <translation>2 Scale</translation>
    </message>
    <message>
        <source>Kind of flow unit</source>
        <translation>Tipo di unità di portata</translation>
    </message>
    <message>
        <source>Decides which flow units are on offer.</source>
        <translation>Determina le unità di portata disponibili.</translation>
    </message>
    <message>
        <source>Changing it converts the full scales.</source>
        <translation>Cambiandolo, i fondo scala vengono convertiti.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Fondo scala</translation>
    </message>
    <message>
        <source>The flow that counts as 100 % for outputs, alarms and the cut-off.</source>
        <translation>La portata che vale 100 % per uscite, allarmi e taglio.</translation>
    </message>
    <message>
        <source>Second full scale</source>
        <translation>Secondo fondo scala</translation>
    </message>
    <message>
        <source>Only with automatic or external range change.</source>
        <translation>Solo con cambio scala automatico o esterno.</translation>
    </message>
    <message>
        <source>Kind of totalizer unit</source>
        <translation>Tipo di unità dei totalizzatori</translation>
    </message>
    <message>
        <source>Decides which totalizer units are on offer.</source>
        <translation>Determina le unità disponibili per i totalizzatori.</translation>
    </message>
    <message>
        <source>Totalizer unit</source>
        <translation>Unità dei totalizzatori</translation>
    </message>
    <message>
        <source>Totalizer decimals</source>
        <translation>Decimali dei totalizzatori</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 1</source>
        <translation>Volume per impulso, canale 1</translation>
    </message>
    <message>
        <source>Only while an output gives pulses on this channel.</source>
        <translation>Solo se un&apos;uscita emette impulsi su questo canale.</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 2</source>
        <translation>Volume per impulso, canale 2</translation>
    </message>
    <message>
        <source>Pulse width, channel 1</source>
        <translation>Durata impulso, canale 1</translation>
    </message>
    <message>
        <source>Pulse width, channel 2</source>
        <translation>Durata impulso, canale 2</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 1</source>
        <translation>Frequenza di fondo scala, canale 1</translation>
    </message>
    <message>
        <source>Only while an output gives a frequency on this channel.</source>
        <translation>Solo se un&apos;uscita emette una frequenza su questo canale.</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 2</source>
        <translation>Frequenza di fondo scala, canale 2</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Peso specifico</translation>
    </message>
    <message>
        <source>Turns volume into mass. Only with a mass unit.</source>
        <translation>Converte il volume in massa. Solo con un&apos;unità di massa.</translation>
    </message>
    <message>
        <source>Analog input 1 unit</source>
        <translation>Unità ingresso analogico 1</translation>
    </message>
    <message>
        <source>Analog input 1 custom unit</source>
        <translation>Unità personalizzata ingresso analogico 1</translation>
    </message>
    <message>
        <source>Three characters.</source>
        <translation>Tre caratteri.</translation>
    </message>
    <message>
        <source>Analog input 1 start of scale</source>
        <translation>Inizio scala ingresso analogico 1</translation>
    </message>
    <message>
        <source>Analog input 1 full scale</source>
        <translation>Fondo scala ingresso analogico 1</translation>
    </message>
    <message>
        <source>3 Measure</source>
        <translation>3 Misura</translation>
    </message>
    <message>
        <source>A longer time gives a calmer reading that follows changes later.</source>
        <translation>Un tempo più lungo dà una lettura più stabile, che segue le variazioni con più ritardo.</translation>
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
        <translation>Tempo massimo di smorzamento</translation>
    </message>
    <message>
        <source>The manual only names it.</source>
        <translation>Il manuale ne riporta solo il nome.</translation>
    </message>
    <message>
        <source>Low-flow cut-off</source>
        <translation>Taglio di bassa portata</translation>
    </message>
    <message>
        <source>Below this share of the full scale the flow counts as zero.</source>
        <translation>Sotto questa percentuale del fondo scala la portata vale zero.</translation>
    </message>
    <message>
        <source>AC filter</source>
        <translation>Filtro AC</translation>
    </message>
    <message>
        <source>Suppresses mains and liquid noise, at the cost of a slower response.</source>
        <translation>Sopprime i disturbi di rete e del liquido, a prezzo di una risposta più lenta.</translation>
    </message>
    <message>
        <source>DC variation threshold</source>
        <translation>Soglia di variazione DC</translation>
    </message>
    <message>
        <source>Samples that jump by more are ignored; 0 switches this off. Too low a value freezes the reading.</source>
        <translation>I campioni con un salto maggiore sono ignorati; 0 disattiva la funzione. Un valore troppo basso blocca la lettura.</translation>
    </message>
    <message>
        <source>Automatic calibration</source>
        <translation>Taratura automatica</translation>
    </message>
    <message>
        <source>Recalibrates the electronics now and then, for wide temperature ranges.</source>
        <translation>Ritara periodicamente l&apos;elettronica, per ampie escursioni termiche.</translation>
    </message>
    <message>
        <source>Automatic range change</source>
        <translation>Cambio scala automatico</translation>
    </message>
    <message>
        <source>Switches between the two full scales.</source>
        <translation>Commuta tra i due fondo scala.</translation>
    </message>
    <message>
        <source>Reverse flow channel</source>
        <translation>Canale del flusso inverso</translation>
    </message>
    <message>
        <source>For forward/reverse sensors.</source>
        <translation>Per sensori bidirezionali.</translation>
    </message>
    <message>
        <source>Ground the idle electrodes</source>
        <translation>Elettrodi inattivi a terra</translation>
    </message>
    <message>
        <source>4 Alarms</source>
        <translation>4 Allarmi</translation>
    </message>
    <message>
        <source>High flow alarm, forward</source>
        <translation>Allarme portata alta, diretta</translation>
    </message>
    <message>
        <source>As a share of the full scale; 0 switches the alarm off.</source>
        <translation>In percentuale del fondo scala; 0 disattiva l&apos;allarme.</translation>
    </message>
    <message>
        <source>High flow alarm, reverse</source>
        <translation>Allarme portata alta, inversa</translation>
    </message>
    <message>
        <source>Low flow alarm, forward</source>
        <translation>Allarme portata bassa, diretta</translation>
    </message>
    <message>
        <source>Low flow alarm, reverse</source>
        <translation>Allarme portata bassa, inversa</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>Isteresi degli allarmi</translation>
    </message>
    <message>
        <source>Current output on a fault</source>
        <translation>Uscita in corrente su guasto</translation>
    </message>
    <message>
        <source>As a share of 20 mA. NAMUR NE 43 asks for under 18 % or over 105 %.</source>
        <translation>In percentuale di 20 mA. NAMUR NE 43 richiede meno del 18 % o più del 105 %.</translation>
    </message>
    <message>
        <source>Frequency output on a fault</source>
        <translation>Uscita in frequenza su guasto</translation>
    </message>
    <message>
        <source>As a share of the frequency at full scale.</source>
        <translation>In percentuale della frequenza di fondo scala.</translation>
    </message>
    <message>
        <source>5 Inputs</source>
        <translation>5 Ingressi</translation>
    </message>
    <message>
        <source>Input resets the forward total</source>
        <translation>L&apos;ingresso azzera il totale diretto</translation>
    </message>
    <message>
        <source>Input resets the forward partial total</source>
        <translation>L&apos;ingresso azzera il parziale diretto</translation>
    </message>
    <message>
        <source>Input resets the reverse total</source>
        <translation>L&apos;ingresso azzera il totale inverso</translation>
    </message>
    <message>
        <source>Input resets the reverse partial total</source>
        <translation>L&apos;ingresso azzera il parziale inverso</translation>
    </message>
    <message>
        <source>Input resets the pending pulses</source>
        <translation>L&apos;ingresso azzera gli impulsi in attesa</translation>
    </message>
    <message>
        <source>Input holds the totalizers</source>
        <translation>L&apos;ingresso blocca i totalizzatori</translation>
    </message>
    <message>
        <source>Input starts a calibration</source>
        <translation>L&apos;ingresso avvia una taratura</translation>
    </message>
    <message>
        <source>A short pulse calibrates the electronics, one over a second the zero point.</source>
        <translation>Un impulso breve tara l&apos;elettronica, uno di oltre un secondo il punto di zero.</translation>
    </message>
    <message>
        <source>Input selects the second full scale</source>
        <translation>L&apos;ingresso seleziona il secondo fondo scala</translation>
    </message>
    <message>
        <source>Input ends stand-by</source>
        <translation>L&apos;ingresso termina lo stand-by</translation>
    </message>
    <message>
        <source>6 Outputs</source>
        <translation>6 Uscite</translation>
    </message>
    <message>
        <source>Output 3 function</source>
        <translation>Funzione uscita 3</translation>
    </message>
    <message>
        <source>Output 4 function</source>
        <translation>Funzione uscita 4</translation>
    </message>
    <message>
        <source>Set the digital outputs directly</source>
        <translation>Comanda direttamente le uscite digitali</translation>
    </message>
    <message>
        <source>This switches the outputs, and whatever is wired to them.</source>
        <translation>Commuta le uscite e tutto ciò che vi è collegato.</translation>
    </message>
    <message>
        <source>Current output 1 at full scale</source>
        <translation>Uscita in corrente 1 a fondo scala</translation>
    </message>
    <message>
        <source>Current output 1 at zero</source>
        <translation>Uscita in corrente 1 a zero</translation>
    </message>
    <message>
        <source>Current output 1 flow direction</source>
        <translation>Direzione flusso uscita in corrente 1</translation>
    </message>
    <message>
        <source>With -0+ the middle of the range means no flow.</source>
        <translation>Con -0+ il centro del campo indica portata nulla.</translation>
    </message>
    <message>
        <source>Current output 2 at full scale</source>
        <translation>Uscita in corrente 2 a fondo scala</translation>
    </message>
    <message>
        <source>Current output 2 at zero</source>
        <translation>Uscita in corrente 2 a zero</translation>
    </message>
    <message>
        <source>Current output 2 flow direction</source>
        <translation>Direzione flusso uscita in corrente 2</translation>
    </message>
    <message>
        <source>7 Communication</source>
        <translation>7 Comunicazione</translation>
    </message>
    <message>
        <source>Device address</source>
        <translation>Indirizzo del dispositivo</translation>
    </message>
    <message>
        <source>232 is reserved for relaying.</source>
        <translation>232 è riservato all&apos;inoltro.</translation>
    </message>
    <message>
        <source>Whatever else polls this converter must be set to match.</source>
        <translation>Va adeguato ogni altro sistema che interroga questo convertitore.</translation>
    </message>
    <message>
        <source>Answer delay</source>
        <translation>Ritardo di risposta</translation>
    </message>
    <message>
        <source>Gives a slow adapter time to stop sending.</source>
        <translation>Dà a un adattatore lento il tempo di terminare la trasmissione.</translation>
    </message>
    <message>
        <source>RS-485 speed</source>
        <translation>Velocità RS-485</translation>
    </message>
    <message>
        <source>Modbus parity</source>
        <translation>Parità Modbus</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Pari</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Dispari</translation>
    </message>
    <message>
        <source>RS-232 speed</source>
        <translation>Velocità RS-232</translation>
    </message>
    <message>
        <source>RS-485 protocol</source>
        <translation>Protocollo RS-485</translation>
    </message>
    <message>
        <source>Modbus</source>
        <translation>Modbus</translation>
    </message>
    <message>
        <source>RS-232 protocol</source>
        <translation>Protocollo RS-232</translation>
    </message>
    <message>
        <source>Service port (IF2) protocol</source>
        <translation>Protocollo porta di servizio (IF2)</translation>
    </message>
    <message>
        <source>Send events by SMS</source>
        <translation>Invia eventi via SMS</translation>
    </message>
    <message>
        <source>Send process data by SMS</source>
        <translation>Invia dati di processo via SMS</translation>
    </message>
    <message>
        <source>Roaming</source>
        <translation>Roaming</translation>
    </message>
    <message>
        <source>SCADA protocol</source>
        <translation>Protocollo SCADA</translation>
    </message>
    <message>
        <source>GSM inactivity timeout</source>
        <translation>Timeout di inattività GSM</translation>
    </message>
    <message>
        <source>Delay before sending data</source>
        <translation>Ritardo prima dell&apos;invio dati</translation>
    </message>
    <message>
        <source>GSM number to call</source>
        <translation>Numero GSM da chiamare</translation>
    </message>
    <message>
        <source>Send the process data by SMS now</source>
        <translation>Invia ora i dati di processo via SMS</translation>
    </message>
    <message>
        <source>Read the Modbus line counters</source>
        <translation>Leggi contatori di linea Modbus</translation>
    </message>
    <message>
        <source>Over Modbus only.</source>
        <translation>Solo via Modbus.</translation>
    </message>
    <message>
        <source>Clear the Modbus line counters</source>
        <translation>Azzera contatori di linea Modbus</translation>
    </message>
    <message>
        <source>8 Display</source>
        <translation>8 Display</translation>
    </message>
    <message>
        <source>Display language</source>
        <translation>Lingua del display</translation>
    </message>
    <message>
        <source>Display refresh rate</source>
        <translation>Frequenza di aggiornamento display</translation>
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
        <translation>Contrasto del display</translation>
    </message>
    <message>
        <source>Above 10 the display can be too dark to read.</source>
        <translation>Oltre 10 il display può essere troppo scuro da leggere.</translation>
    </message>
    <message>
        <source>Show date and time</source>
        <translation>Mostra data e ora</translation>
    </message>
    <message>
        <source>Display time when saving energy</source>
        <translation>Durata display in risparmio energetico</translation>
    </message>
    <message>
        <source>Also how long the converter waits for an SMS.</source>
        <translation>È anche il tempo per cui il convertitore attende un SMS.</translation>
    </message>
    <message>
        <source>Quick start menu</source>
        <translation>Menu di avvio rapido</translation>
    </message>
    <message>
        <source>Show the net total</source>
        <translation>Mostra totale netto</translation>
    </message>
    <message>
        <source>Show totals as money</source>
        <translation>Mostra totali in valuta</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Custom currency symbol</source>
        <translation>Simbolo di valuta personalizzato</translation>
    </message>
    <message>
        <source>Currency decimals</source>
        <translation>Decimali della valuta</translation>
    </message>
    <message>
        <source>Price of forward flow</source>
        <translation>Prezzo del flusso diretto</translation>
    </message>
    <message>
        <source>Price of reverse flow</source>
        <translation>Prezzo del flusso inverso</translation>
    </message>
    <message>
        <source>Reset the forward total</source>
        <translation>Azzera totale diretto</translation>
    </message>
    <message>
        <source>The count is lost for good. Note it first if anyone bills by it.</source>
        <translation>Il conteggio è perso per sempre. Annotarlo prima, se serve per la fatturazione.</translation>
    </message>
    <message>
        <source>Reset the forward partial total</source>
        <translation>Azzera parziale diretto</translation>
    </message>
    <message>
        <source>Reset the reverse total</source>
        <translation>Azzera totale inverso</translation>
    </message>
    <message>
        <source>Reset the reverse partial total</source>
        <translation>Azzera parziale inverso</translation>
    </message>
    <message>
        <source>Reset the enabled totalizers</source>
        <translation>Azzera totalizzatori abilitati</translation>
    </message>
    <message>
        <source>Those that the Inputs menu enables for reset. Over DPP and Modbus.</source>
        <translation>Quelli abilitati all&apos;azzeramento nel menu Ingressi. Via DPP e Modbus.</translation>
    </message>
    <message>
        <source>9 Data logger</source>
        <translation>9 Data logger</translation>
    </message>
    <message>
        <source>Data logger</source>
        <translation>Data logger</translation>
    </message>
    <message>
        <source>Events are logged even while this is off.</source>
        <translation>Gli eventi vengono registrati anche quando è disattivato.</translation>
    </message>
    <message>
        <source>Logging interval</source>
        <translation>Intervallo di registrazione</translation>
    </message>
    <message>
        <source>Records in the data logger</source>
        <translation>Record nel data logger</translation>
    </message>
    <message>
        <source>Records in the dynamic logger</source>
        <translation>Record nel logger dinamico</translation>
    </message>
    <message>
        <source>Records in the event logger</source>
        <translation>Record nel logger eventi</translation>
    </message>
    <message>
        <source>Minimum and maximum</source>
        <translation>Minimo e massimo</translation>
    </message>
    <message>
        <source>E-mail the data logger</source>
        <translation>Invia data logger via e-mail</translation>
    </message>
    <message>
        <source>E-mail the dynamic logger</source>
        <translation>Invia logger dinamico via e-mail</translation>
    </message>
    <message>
        <source>E-mail the event logger</source>
        <translation>Invia logger eventi via e-mail</translation>
    </message>
    <message>
        <source>Put units in the e-mails</source>
        <translation>Includi le unità nelle e-mail</translation>
    </message>
    <message>
        <source>Start of the step test</source>
        <translation>Inizio dello step test</translation>
    </message>
    <message>
        <source>End of the step test</source>
        <translation>Fine dello step test</translation>
    </message>
    <message>
        <source>Interval of the step test</source>
        <translation>Intervallo dello step test</translation>
    </message>
    <message>
        <source>Step test running</source>
        <translation>Step test in corso</translation>
    </message>
    <message>
        <source>Set the clock from this computer</source>
        <translation>Imposta l&apos;orologio dal computer</translation>
    </message>
    <message>
        <source>Erase the data logger</source>
        <translation>Cancella data logger</translation>
    </message>
    <message>
        <source>Records that have not been downloaded are lost.</source>
        <translation>I record non scaricati vanno persi.</translation>
    </message>
    <message>
        <source>Erase the dynamic logger</source>
        <translation>Cancella logger dinamico</translation>
    </message>
    <message>
        <source>Erase the event logger</source>
        <translation>Cancella logger eventi</translation>
    </message>
    <message>
        <source>Reset minimum and maximum</source>
        <translation>Azzera minimo e massimo</translation>
    </message>
    <message>
        <source>Start the step test</source>
        <translation>Avvia step test</translation>
    </message>
    <message>
        <source>Logs at the step interval between its start and end.</source>
        <translation>Registra con l&apos;intervallo dello step test, dal suo inizio alla fine.</translation>
    </message>
    <message>
        <source>Stop the step test</source>
        <translation>Ferma step test</translation>
    </message>
    <message>
        <source>10 Diagnostics</source>
        <translation>10 Diagnostica</translation>
    </message>
    <message>
        <source>Calibration running</source>
        <translation>Taratura in corso</translation>
    </message>
    <message>
        <source>The outputs will show a flow that is not there. Tell the control room first.</source>
        <translation>Le uscite indicheranno una portata inesistente. Avvisare prima la sala controllo.</translation>
    </message>
    <message>
        <source>Calibrate the electronics</source>
        <translation>Tara l&apos;elettronica</translation>
    </message>
    <message>
        <source>The measurement pauses for some seconds.</source>
        <translation>La misura si interrompe per alcuni secondi.</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Esegui autotest</translation>
    </message>
    <message>
        <source>The converter shows the result on its display, and restarts.</source>
        <translation>Il convertitore mostra il risultato sul display, poi si riavvia.</translation>
    </message>
    <message>
        <source>Share of the full scale</source>
        <translation>Percentuale del fondo scala</translation>
    </message>
    <message>
        <source>Go to stand-by</source>
        <translation>Passa in stand-by</translation>
    </message>
    <message>
        <source>The measurement stops, and only the converter&apos;s keypad can wake it.</source>
        <translation>La misura si ferma e il convertitore si riattiva solo dalla sua tastiera.</translation>
    </message>
    <message>
        <source>11 Internal data</source>
        <translation>11 Dati interni</translation>
    </message>
    <message>
        <source>Level 2 access code</source>
        <translation>Codice di accesso di livello 2</translation>
    </message>
    <message>
        <source>0 unlocks the converter.</source>
        <translation>0 sblocca il convertitore.</translation>
    </message>
    <message>
        <source>Without the new code, nobody can change this converter again.</source>
        <translation>Senza il nuovo codice nessuno potrà più modificare questo convertitore.</translation>
    </message>
    <message>
        <source>Access code of a command line</source>
        <translation>Codice di accesso di una riga di comando</translation>
    </message>
    <message>
        <source>Flowsmith puts the connection&apos;s access code on every line.</source>
        <translation>Flowsmith inserisce in ogni riga il codice di accesso della connessione.</translation>
    </message>
    <message>
        <source>Model and software</source>
        <translation>Modello e software</translation>
    </message>
    <message>
        <source>Operating time</source>
        <translation>Tempo di funzionamento</translation>
    </message>
    <message>
        <source>Coefficient KT</source>
        <translation>Coefficiente KT</translation>
    </message>
    <message>
        <source>The converter&apos;s own gain, set at the factory.</source>
        <translation>Il guadagno proprio del convertitore, impostato in fabbrica.</translation>
    </message>
    <message>
        <source>Coefficient KR</source>
        <translation>Coefficiente KR</translation>
    </message>
    <message>
        <source>Coefficient KS</source>
        <translation>Coefficiente KS</translation>
    </message>
    <message>
        <source>The field correction of the span.</source>
        <translation>La correzione in campo dello span.</translation>
    </message>
    <message>
        <source>Coefficient KZ</source>
        <translation>Coefficiente KZ</translation>
    </message>
    <message>
        <source>The correction of the zero point.</source>
        <translation>La correzione del punto di zero.</translation>
    </message>
    <message>
        <source>Ignore calibration errors at start-up</source>
        <translation>Ignora errori di taratura all&apos;avvio</translation>
    </message>
    <message>
        <source>Current output 1 trim at 4 mA</source>
        <translation>Trim uscita in corrente 1 a 4 mA</translation>
    </message>
    <message>
        <source>Current output 1 trim at 20 mA</source>
        <translation>Trim uscita in corrente 1 a 20 mA</translation>
    </message>
    <message>
        <source>Analog input 1 trim, low point</source>
        <translation>Trim ingresso analogico 1, punto basso</translation>
    </message>
    <message>
        <source>Analog input 1 trim, high point</source>
        <translation>Trim ingresso analogico 1, punto alto</translation>
    </message>
    <message>
        <source>Overwrite the factory defaults</source>
        <translation>Sovrascrivi i valori di fabbrica</translation>
    </message>
    <message>
        <source>For the maker only. Flowsmith never sends it.</source>
        <translation>Solo per il costruttore. Flowsmith non lo invia mai.</translation>
    </message>
    <message>
        <source>Erase settings and calibration</source>
        <translation>Cancella impostazioni e taratura</translation>
    </message>
    <message>
        <source>Save the settings as user data</source>
        <translation>Salva impostazioni come dati utente</translation>
    </message>
    <message>
        <source>Keeps a copy inside the converter, in place of the last one.</source>
        <translation>Conserva una copia nel convertitore, al posto della precedente.</translation>
    </message>
    <message>
        <source>Load the user data</source>
        <translation>Carica dati utente</translation>
    </message>
    <message>
        <source>This overwrites the present settings. Make a backup first.</source>
        <translation>Sovrascrive le impostazioni attuali. Eseguire prima un backup.</translation>
    </message>
    <message>
        <source>Load the factory defaults</source>
        <translation>Carica valori di fabbrica</translation>
    </message>
    <message>
        <source>List the commands that the converter knows</source>
        <translation>Elenca i comandi noti al convertitore</translation>
    </message>
    <message>
        <source>Show the converter&apos;s own list of settings</source>
        <translation>Mostra l&apos;elenco impostazioni del convertitore</translation>
    </message>
    <message>
        <source>Process values</source>
        <translation>Valori di processo</translation>
    </message>
    <message>
        <source>Full scale in use</source>
        <translation>Fondo scala in uso</translation>
    </message>
    <message>
        <source>Flow in percent</source>
        <translation>Portata in percentuale</translation>
    </message>
    <message>
        <source>Can be set while the flow is simulated.</source>
        <translation>Impostabile mentre la portata è simulata.</translation>
    </message>
    <message>
        <source>Flow in percent, without cut-off</source>
        <translation>Portata in percentuale, senza taglio</translation>
    </message>
    <message>
        <source>Flow without cut-off</source>
        <translation>Portata senza taglio</translation>
    </message>
    <message>
        <source>Forward partial total</source>
        <translation>Parziale diretto</translation>
    </message>
    <message>
        <source>Reverse partial total</source>
        <translation>Parziale inverso</translation>
    </message>
    <message>
        <source>Forward partial total as money</source>
        <translation>Parziale diretto in valuta</translation>
    </message>
    <message>
        <source>Reverse partial total as money</source>
        <translation>Parziale inverso in valuta</translation>
    </message>
    <message>
        <source>Analog input 1</source>
        <translation>Ingresso analogico 1</translation>
    </message>
    <message>
        <source>Battery charge</source>
        <translation>Carica della batteria</translation>
    </message>
    <message>
        <source>Active alarms</source>
        <translation>Allarmi attivi</translation>
    </message>
    <message>
        <source>Digital input</source>
        <translation>Ingresso digitale</translation>
    </message>
    <message>
        <source>GPRS and SMS</source>
        <translation>GPRS e SMS</translation>
    </message>
    <message>
        <source>Access point name</source>
        <translation>Nome punto di accesso (APN)</translation>
    </message>
    <message>
        <source>From the mobile operator.</source>
        <translation>Fornito dall&apos;operatore mobile.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nome utente</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>The converter never shows it, so no backup holds it.</source>
        <translation>Il convertitore non la mostra mai, quindi nessun backup la contiene.</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Autenticazione</translation>
    </message>
    <message>
        <source>Send e-mails</source>
        <translation>Invia e-mail</translation>
    </message>
    <message>
        <source>E-mail sender</source>
        <translation>Mittente e-mail</translation>
    </message>
    <message>
        <source>Undeliverable mail comes back to this address.</source>
        <translation>La posta non recapitabile torna a questo indirizzo.</translation>
    </message>
    <message>
        <source>E-mail recipient</source>
        <translation>Destinatario e-mail</translation>
    </message>
    <message>
        <source>E-mail interval</source>
        <translation>Intervallo e-mail</translation>
    </message>
    <message>
        <source>SMTP server</source>
        <translation>Server SMTP</translation>
    </message>
    <message>
        <source>An IP address.</source>
        <translation>Un indirizzo IP.</translation>
    </message>
    <message>
        <source>SMTP port</source>
        <translation>Porta SMTP</translation>
    </message>
    <message>
        <source>Set the clock over GPRS</source>
        <translation>Imposta l&apos;orologio via GPRS</translation>
    </message>
    <message>
        <source>Time server</source>
        <translation>Server orario</translation>
    </message>
    <message>
        <source>Time server port</source>
        <translation>Porta del server orario</translation>
    </message>
    <message>
        <source>Time server page</source>
        <translation>Pagina del server orario</translation>
    </message>
    <message>
        <source>Without http:// and without the first slash.</source>
        <translation>Senza http:// e senza la prima barra.</translation>
    </message>
    <message>
        <source>SMS functions</source>
        <translation>Funzioni SMS</translation>
    </message>
    <message>
        <source>SMS check interval</source>
        <translation>Intervallo di controllo SMS</translation>
    </message>
    <message>
        <source>Number that may send commands</source>
        <translation>Numero abilitato a inviare comandi</translation>
    </message>
    <message>
        <source>Its first digits alone admit every number that begins with them.</source>
        <translation>Indicando solo le prime cifre si ammette ogni numero che inizia con esse.</translation>
    </message>
    <message>
        <source>SMS recipient</source>
        <translation>Destinatario SMS</translation>
    </message>
    <message>
        <source>E-mail the loggers now</source>
        <translation>Invia ora i logger via e-mail</translation>
    </message>
    <message>
        <source>E-mail the configuration now</source>
        <translation>Invia ora la configurazione via e-mail</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Memorie dei lotti</translation>
    </message>
    <message>
        <source>Batch 0 name</source>
        <translation>Nome lotto 0</translation>
    </message>
    <message>
        <source>Batch 0 quantity</source>
        <translation>Quantità lotto 0</translation>
    </message>
    <message>
        <source>Batch 0 time limit</source>
        <translation>Tempo limite lotto 0</translation>
    </message>
    <message>
        <source>Batch 0 count</source>
        <translation>Conteggio lotto 0</translation>
    </message>
    <message>
        <source>Batch 1 name</source>
        <translation>Nome lotto 1</translation>
    </message>
    <message>
        <source>Batch 1 quantity</source>
        <translation>Quantità lotto 1</translation>
    </message>
    <message>
        <source>Batch 1 time limit</source>
        <translation>Tempo limite lotto 1</translation>
    </message>
    <message>
        <source>Batch 1 count</source>
        <translation>Conteggio lotto 1</translation>
    </message>
    <message>
        <source>Batch 2 name</source>
        <translation>Nome lotto 2</translation>
    </message>
    <message>
        <source>Batch 2 quantity</source>
        <translation>Quantità lotto 2</translation>
    </message>
    <message>
        <source>Batch 2 time limit</source>
        <translation>Tempo limite lotto 2</translation>
    </message>
    <message>
        <source>Batch 2 count</source>
        <translation>Conteggio lotto 2</translation>
    </message>
    <message>
        <source>Batch 3 name</source>
        <translation>Nome lotto 3</translation>
    </message>
    <message>
        <source>Batch 3 quantity</source>
        <translation>Quantità lotto 3</translation>
    </message>
    <message>
        <source>Batch 3 time limit</source>
        <translation>Tempo limite lotto 3</translation>
    </message>
    <message>
        <source>Batch 3 count</source>
        <translation>Conteggio lotto 3</translation>
    </message>
    <message>
        <source>Batch 4 name</source>
        <translation>Nome lotto 4</translation>
    </message>
    <message>
        <source>Batch 4 quantity</source>
        <translation>Quantità lotto 4</translation>
    </message>
    <message>
        <source>Batch 4 time limit</source>
        <translation>Tempo limite lotto 4</translation>
    </message>
    <message>
        <source>Batch 4 count</source>
        <translation>Conteggio lotto 4</translation>
    </message>
    <message>
        <source>Batch 5 name</source>
        <translation>Nome lotto 5</translation>
    </message>
    <message>
        <source>Batch 5 quantity</source>
        <translation>Quantità lotto 5</translation>
    </message>
    <message>
        <source>Batch 5 time limit</source>
        <translation>Tempo limite lotto 5</translation>
    </message>
    <message>
        <source>Batch 5 count</source>
        <translation>Conteggio lotto 5</translation>
    </message>
    <message>
        <source>Batch 6 name</source>
        <translation>Nome lotto 6</translation>
    </message>
    <message>
        <source>Batch 6 quantity</source>
        <translation>Quantità lotto 6</translation>
    </message>
    <message>
        <source>Batch 6 time limit</source>
        <translation>Tempo limite lotto 6</translation>
    </message>
    <message>
        <source>Batch 6 count</source>
        <translation>Conteggio lotto 6</translation>
    </message>
    <message>
        <source>Batch 7 name</source>
        <translation>Nome lotto 7</translation>
    </message>
    <message>
        <source>Batch 7 quantity</source>
        <translation>Quantità lotto 7</translation>
    </message>
    <message>
        <source>Batch 7 time limit</source>
        <translation>Tempo limite lotto 7</translation>
    </message>
    <message>
        <source>Batch 7 count</source>
        <translation>Conteggio lotto 7</translation>
    </message>
    <message>
        <source>Batch 8 name</source>
        <translation>Nome lotto 8</translation>
    </message>
    <message>
        <source>Batch 8 quantity</source>
        <translation>Quantità lotto 8</translation>
    </message>
    <message>
        <source>Batch 8 time limit</source>
        <translation>Tempo limite lotto 8</translation>
    </message>
    <message>
        <source>Batch 8 count</source>
        <translation>Conteggio lotto 8</translation>
    </message>
    <message>
        <source>Batch 9 name</source>
        <translation>Nome lotto 9</translation>
    </message>
    <message>
        <source>Batch 9 quantity</source>
        <translation>Quantità lotto 9</translation>
    </message>
    <message>
        <source>Batch 9 time limit</source>
        <translation>Tempo limite lotto 9</translation>
    </message>
    <message>
        <source>Batch 9 count</source>
        <translation>Conteggio lotto 9</translation>
    </message>
    <message>
        <source>Batch 10 name</source>
        <translation>Nome lotto 10</translation>
    </message>
    <message>
        <source>Batch 10 quantity</source>
        <translation>Quantità lotto 10</translation>
    </message>
    <message>
        <source>Batch 10 time limit</source>
        <translation>Tempo limite lotto 10</translation>
    </message>
    <message>
        <source>Batch 10 count</source>
        <translation>Conteggio lotto 10</translation>
    </message>
    <message>
        <source>Batch 11 name</source>
        <translation>Nome lotto 11</translation>
    </message>
    <message>
        <source>Batch 11 quantity</source>
        <translation>Quantità lotto 11</translation>
    </message>
    <message>
        <source>Batch 11 time limit</source>
        <translation>Tempo limite lotto 11</translation>
    </message>
    <message>
        <source>Batch 11 count</source>
        <translation>Conteggio lotto 11</translation>
    </message>
    <message>
        <source>Batch 12 name</source>
        <translation>Nome lotto 12</translation>
    </message>
    <message>
        <source>Batch 12 quantity</source>
        <translation>Quantità lotto 12</translation>
    </message>
    <message>
        <source>Batch 12 time limit</source>
        <translation>Tempo limite lotto 12</translation>
    </message>
    <message>
        <source>Batch 12 count</source>
        <translation>Conteggio lotto 12</translation>
    </message>
    <message>
        <source>Batch 13 name</source>
        <translation>Nome lotto 13</translation>
    </message>
    <message>
        <source>Batch 13 quantity</source>
        <translation>Quantità lotto 13</translation>
    </message>
    <message>
        <source>Batch 13 time limit</source>
        <translation>Tempo limite lotto 13</translation>
    </message>
    <message>
        <source>Batch 13 count</source>
        <translation>Conteggio lotto 13</translation>
    </message>
    <message>
        <source>Batch 14 name</source>
        <translation>Nome lotto 14</translation>
    </message>
    <message>
        <source>Batch 14 quantity</source>
        <translation>Quantità lotto 14</translation>
    </message>
    <message>
        <source>Batch 14 time limit</source>
        <translation>Tempo limite lotto 14</translation>
    </message>
    <message>
        <source>Batch 14 count</source>
        <translation>Conteggio lotto 14</translation>
    </message>
    <message>
        <source>Batch 15 name</source>
        <translation>Nome lotto 15</translation>
    </message>
    <message>
        <source>Batch 15 quantity</source>
        <translation>Quantità lotto 15</translation>
    </message>
    <message>
        <source>Batch 15 time limit</source>
        <translation>Tempo limite lotto 15</translation>
    </message>
    <message>
        <source>Batch 15 count</source>
        <translation>Conteggio lotto 15</translation>
    </message>
    <message>
        <source>Read the state of the batch</source>
        <translation>Leggi stato del lotto</translation>
    </message>
    <message>
        <source>Choose the batch memory in use</source>
        <translation>Scegli la memoria lotto in uso</translation>
    </message>
    <message>
        <source>Batch memory</source>
        <translation>Memoria lotto</translation>
    </message>
    <message>
        <source>Start or resume the batch</source>
        <translation>Avvia o riprendi il lotto</translation>
    </message>
    <message>
        <source>The valve opens.</source>
        <translation>La valvola si apre.</translation>
    </message>
    <message>
        <source>Suspend the batch</source>
        <translation>Sospendi il lotto</translation>
    </message>
    <message>
        <source>Reset the batch</source>
        <translation>Azzera il lotto</translation>
    </message>
    <message>
        <source>Clears the dosed quantity and the safety timer.</source>
        <translation>Azzera la quantità dosata e il timer di sicurezza.</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regolatore</translation>
    </message>
    <message>
        <source>Set the local set-point</source>
        <translation>Imposta set-point locale</translation>
    </message>
    <message>
        <source>It stays until it is changed. Over DPP only.</source>
        <translation>Resta finché non viene modificato. Solo via DPP.</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Set-point</translation>
    </message>
    <message>
        <source>The regulator moves its actuator.</source>
        <translation>Il regolatore muove l&apos;attuatore.</translation>
    </message>
    <message>
        <source>Hold a remote set-point</source>
        <translation>Mantieni un set-point remoto</translation>
    </message>
    <message>
        <source>Flowsmith refreshes it every second. Over DPP only.</source>
        <translation>Flowsmith lo aggiorna ogni secondo. Solo via DPP.</translation>
    </message>
    <message>
        <source>The regulator moves its actuator, and raises its deviation alarm once the refreshing stops.</source>
        <translation>Il regolatore muove l&apos;attuatore e dà l&apos;allarme di scostamento quando l&apos;aggiornamento cessa.</translation>
    </message>
    <message>
        <source>Stop refreshing the remote set-point</source>
        <translation>Ferma aggiornamento del set-point remoto</translation>
    </message>
    <message>
        <source>Totalizer 1</source>
        <translation>Totalizzatore 1</translation>
    </message>
    <message>
        <source>Totalizer 2</source>
        <translation>Totalizzatore 2</translation>
    </message>
    <message>
        <source>Batch quantity</source>
        <translation>Quantità del lotto</translation>
    </message>
    <message>
        <source>Dosed so far</source>
        <translation>Dosato finora</translation>
    </message>
    <message>
        <source>State of the batch</source>
        <translation>Stato del lotto</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frequenza dei campioni</translation>
    </message>
    <message>
        <source>Dynamic variation</source>
        <translation>Variazione dinamica</translation>
    </message>
    <message>
        <source>Analog input 2</source>
        <translation>Ingresso analogico 2</translation>
    </message>
    <message>
        <source>Energy, positive</source>
        <translation>Energia, positiva</translation>
    </message>
    <message>
        <source>Energy, negative</source>
        <translation>Energia, negativa</translation>
    </message>
    <message>
        <source>Thermal power</source>
        <translation>Potenza termica</translation>
    </message>
    <message>
        <source>Thermal power in percent</source>
        <translation>Potenza termica in percentuale</translation>
    </message>
    <message>
        <source>Thermal full scale</source>
        <translation>Fondo scala termico</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Differenza di temperatura</translation>
    </message>
    <message>
        <source>Supply temperature T1</source>
        <translation>Temperatura di mandata T1</translation>
    </message>
    <message>
        <source>Return temperature T2</source>
        <translation>Temperatura di ritorno T2</translation>
    </message>
    <message>
        <source>Actuator closing pulses</source>
        <translation>Impulsi di chiusura attuatore</translation>
    </message>
    <message>
        <source>Actuator opening pulses</source>
        <translation>Impulsi di apertura attuatore</translation>
    </message>
    <message>
        <source>Regulator output</source>
        <translation>Uscita del regolatore</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Scostamento</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Event code</source>
        <translation>Codice evento</translation>
    </message>
    <message>
        <source>Record as sent</source>
        <translation>Record come inviato</translation>
    </message>
    <message>
        <source>Highest flow</source>
        <translation>Portata massima</translation>
    </message>
    <message>
        <source>Lowest flow</source>
        <translation>Portata minima</translation>
    </message>
    <message>
        <source>Highest thermal power</source>
        <translation>Potenza termica massima</translation>
    </message>
    <message>
        <source>Lowest thermal power</source>
        <translation>Potenza termica minima</translation>
    </message>
    <message>
        <source>Highest temperature difference</source>
        <translation>Differenza di temperatura massima</translation>
    </message>
    <message>
        <source>Lowest temperature difference</source>
        <translation>Differenza di temperatura minima</translation>
    </message>
    <message>
        <source>Highest supply temperature</source>
        <translation>Temperatura di mandata massima</translation>
    </message>
    <message>
        <source>Lowest supply temperature</source>
        <translation>Temperatura di mandata minima</translation>
    </message>
    <message>
        <source>Highest return temperature</source>
        <translation>Temperatura di ritorno massima</translation>
    </message>
    <message>
        <source>Lowest return temperature</source>
        <translation>Temperatura di ritorno minima</translation>
    </message>
    <message>
        <source>Frames on the bus</source>
        <translation>Frame sul bus</translation>
    </message>
    <message>
        <source>Frames with a bad checksum</source>
        <translation>Frame con checksum errato</translation>
    </message>
    <message>
        <source>Exceptions sent</source>
        <translation>Eccezioni inviate</translation>
    </message>
    <message>
        <source>Frames for this meter</source>
        <translation>Frame per questo misuratore</translation>
    </message>
    <message>
        <source>Frames not answered</source>
        <translation>Frame senza risposta</translation>
    </message>
    <message>
        <source>Negative acknowledgements</source>
        <translation>Conferme negative</translation>
    </message>
    <message>
        <source>Busy replies</source>
        <translation>Risposte di occupato</translation>
    </message>
    <message>
        <source>Character overruns</source>
        <translation>Overrun di caratteri</translation>
    </message>
    <message>
        <source>Excitation too fast for the sensor</source>
        <translation>Eccitazione troppo rapida per il sensore</translation>
    </message>
    <message>
        <source>Check the sensor model and the sampling frequency.</source>
        <translation>Controllare il modello del sensore e la frequenza di campionamento.</translation>
    </message>
    <message>
        <source>Temperature sensor broken or disconnected</source>
        <translation>Sensore di temperatura guasto o scollegato</translation>
    </message>
    <message>
        <source>Check both temperature probes and their cables.</source>
        <translation>Controllare entrambe le sonde di temperatura e i loro cavi.</translation>
    </message>
    <message>
        <source>Batch alarm</source>
        <translation>Allarme lotto</translation>
    </message>
    <message>
        <source>Check the valve and the time limit of the batch.</source>
        <translation>Controllare la valvola e il tempo limite del lotto.</translation>
    </message>
    <message>
        <source>High flow alarm</source>
        <translation>Allarme portata alta</translation>
    </message>
    <message>
        <source>Check the process, or the alarm threshold.</source>
        <translation>Controllare il processo o la soglia di allarme.</translation>
    </message>
    <message>
        <source>Low flow alarm</source>
        <translation>Allarme portata bassa</translation>
    </message>
    <message>
        <source>Above the full scale</source>
        <translation>Oltre il fondo scala</translation>
    </message>
    <message>
        <source>Raise the full scale, or reduce the flow.</source>
        <translation>Aumentare il fondo scala o ridurre la portata.</translation>
    </message>
    <message>
        <source>Pulse output cannot keep up</source>
        <translation>Uscita impulsi in saturazione</translation>
    </message>
    <message>
        <source>Raise the volume per pulse, or shorten the pulse.</source>
        <translation>Aumentare il volume per impulso o accorciare l&apos;impulso.</translation>
    </message>
    <message>
        <source>Signal disturbed or sensor disconnected</source>
        <translation>Segnale disturbato o sensore scollegato</translation>
    </message>
    <message>
        <source>Check the electrode cable and the earthing.</source>
        <translation>Controllare il cavo degli elettrodi e la messa a terra.</translation>
    </message>
    <message>
        <source>Pipe is empty</source>
        <translation>Il tubo è vuoto</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty pipe threshold.</source>
        <translation>Riempire il tubo. Se è pieno, controllare la soglia di tubo vuoto.</translation>
    </message>
    <message>
        <source>Coils not working or sensor disconnected</source>
        <translation>Bobine non funzionanti o sensore scollegato</translation>
    </message>
    <message>
        <source>Check the coil cable and the coil resistance.</source>
        <translation>Controllare il cavo e la resistenza delle bobine.</translation>
    </message>
    <message>
        <source>Second full scale in use</source>
        <translation>Secondo fondo scala in uso</translation>
    </message>
    <message>
        <source>Below the cut-off</source>
        <translation>Sotto la soglia di taglio</translation>
    </message>
    <message>
        <source>Reverse flow</source>
        <translation>Flusso inverso</translation>
    </message>
    <message>
        <source>New value for the display</source>
        <translation>Nuovo valore per il display</translation>
    </message>
    <message>
        <source>Totalizers held by the input</source>
        <translation>Totalizzatori bloccati dall&apos;ingresso</translation>
    </message>
    <message>
        <source>Nothing is counted until the input is released.</source>
        <translation>Nulla viene contato finché l&apos;ingresso non è rilasciato.</translation>
    </message>
    <message>
        <source>Batch running</source>
        <translation>Lotto in corso</translation>
    </message>
    <message>
        <source>Wait until it ends.</source>
        <translation>Attendere che termini.</translation>
    </message>
    <message>
        <source>End the simulation before you leave.</source>
        <translation>Terminare la simulazione prima di andarsene.</translation>
    </message>
    <message>
        <source>High thermal power alarm</source>
        <translation>Allarme potenza termica alta</translation>
    </message>
    <message>
        <source>Low thermal power alarm</source>
        <translation>Allarme potenza termica bassa</translation>
    </message>
    <message>
        <source>High temperature difference alarm</source>
        <translation>Allarme differenza di temperatura alta</translation>
    </message>
    <message>
        <source>Low temperature difference alarm</source>
        <translation>Allarme differenza di temperatura bassa</translation>
    </message>
    <message>
        <source>High supply temperature alarm</source>
        <translation>Allarme temperatura di mandata alta</translation>
    </message>
    <message>
        <source>Low supply temperature alarm</source>
        <translation>Allarme temperatura di mandata bassa</translation>
    </message>
    <message>
        <source>High return temperature alarm</source>
        <translation>Allarme temperatura di ritorno alta</translation>
    </message>
    <message>
        <source>Low return temperature alarm</source>
        <translation>Allarme temperatura di ritorno bassa</translation>
    </message>
    <message>
        <source>Current loop open</source>
        <translation>Loop di corrente aperto</translation>
    </message>
    <message>
        <source>Check the wiring of the current output.</source>
        <translation>Controllare il cablaggio dell&apos;uscita in corrente.</translation>
    </message>
    <message>
        <source>Power supply fault</source>
        <translation>Guasto dell&apos;alimentazione</translation>
    </message>
    <message>
        <source>Check the supply voltage.</source>
        <translation>Controllare la tensione di alimentazione.</translation>
    </message>
    <message>
        <source>The converter did not tell its alarms</source>
        <translation>Il convertitore non ha indicato i suoi allarmi</translation>
    </message>
    <message>
        <source>Give the access code, or connect over DPP or Modbus.</source>
        <translation>Fornire il codice di accesso, oppure collegarsi via DPP o Modbus.</translation>
    </message>
    <message>
        <source>Actuator does not follow</source>
        <translation>L&apos;attuatore non segue</translation>
    </message>
    <message>
        <source>Check the actuator and its wiring.</source>
        <translation>Controllare l&apos;attuatore e il suo cablaggio.</translation>
    </message>
    <message>
        <source>Deviation alarm</source>
        <translation>Allarme di scostamento</translation>
    </message>
    <message>
        <source>The flow does not reach the set-point, or a remote set-point has lapsed.</source>
        <translation>La portata non raggiunge il set-point, oppure un set-point remoto è scaduto.</translation>
    </message>
    <message>
        <source>Analog input 1 out of range</source>
        <translation>Ingresso analogico 1 fuori campo</translation>
    </message>
    <message>
        <source>Check the transmitter on this input.</source>
        <translation>Controllare il trasmettitore su questo ingresso.</translation>
    </message>
    <message>
        <source>Analog input 2 out of range</source>
        <translation>Ingresso analogico 2 fuori campo</translation>
    </message>
    <message>
        <source>Regulator in manual mode</source>
        <translation>Regolatore in manuale</translation>
    </message>
    <message>
        <source>Regulator output inverted</source>
        <translation>Uscita del regolatore invertita</translation>
    </message>
    <message>
        <source>Regulator output in its safety state</source>
        <translation>Uscita del regolatore in stato di sicurezza</translation>
    </message>
    <message>
        <source>Clear the alarm that caused it.</source>
        <translation>Eliminare l&apos;allarme che ne è la causa.</translation>
    </message>
    <message>
        <source>Flow and totals at the logging interval.</source>
        <translation>Portata e totali a ogni intervallo di registrazione.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventi</translation>
    </message>
    <message>
        <source>Alarms and restarts.</source>
        <translation>Allarmi e riavvii.</translation>
    </message>
    <message>
        <source>Dynamic logger</source>
        <translation>Logger dinamico</translation>
    </message>
    <message>
        <source>Records of the step test and of fast changes.</source>
        <translation>Record dello step test e delle variazioni rapide.</translation>
    </message>
    <message>
        <source>The extremes since their last reset.</source>
        <translation>I valori estremi dall&apos;ultimo azzeramento.</translation>
    </message>
    <message>
        <source>The totalizers, the write lock, and the calibration of the electronics and the loop cannot be restored over Modbus.</source>
        <translation>I totalizzatori, il blocco di scrittura e la taratura di elettronica e loop non si possono ripristinare via Modbus.</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativa</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Positiva</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>Virgola mobile</translation>
    </message>
    <message>
        <source>Scientific</source>
        <translation>Scientifica</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impulso</translation>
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
        <translation>utente</translation>
    </message>
    <message>
        <source>Low flow</source>
        <translation>Bassa portata</translation>
    </message>
    <message>
        <source>Partly filled pipe</source>
        <translation>Tubo parzialmente pieno</translation>
    </message>
    <message>
        <source>Any error</source>
        <translation>Qualsiasi errore</translation>
    </message>
    <message>
        <source>Coil error</source>
        <translation>Errore bobine</translation>
    </message>
    <message>
        <source>Loop saturated</source>
        <translation>Loop in saturazione</translation>
    </message>
    <message>
        <source>Flow above threshold</source>
        <translation>Portata sopra soglia</translation>
    </message>
    <message>
        <source>Flow below threshold</source>
        <translation>Portata sotto soglia</translation>
    </message>
    <message>
        <source>Forward user total above threshold</source>
        <translation>Totale utente diretto sopra soglia</translation>
    </message>
    <message>
        <source>Reverse user total above threshold</source>
        <translation>Totale utente inverso sopra soglia</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosaggio</translation>
    </message>
    <message>
        <source>Pulse direction</source>
        <translation>Direzione impulsi</translation>
    </message>
    <message>
        <source>Give it by name, as in DN50: a bare number is a position in the list.</source>
        <translation>Indicarlo per nome, come DN50: un semplice numero è una posizione nell&apos;elenco.</translation>
    </message>
    <message>
        <source>Sensor type</source>
        <translation>Tipo di sensore</translation>
    </message>
    <message>
        <source>Two electrodes</source>
        <translation>Due elettrodi</translation>
    </message>
    <message>
        <source>Three electrodes</source>
        <translation>Tre elettrodi</translation>
    </message>
    <message>
        <source>Cut-off threshold</source>
        <translation>Soglia di taglio</translation>
    </message>
    <message>
        <source>A smaller flow counts as zero.</source>
        <translation>Una portata inferiore vale zero.</translation>
    </message>
    <message>
        <source>Low-flow detection</source>
        <translation>Rilevamento bassa portata</translation>
    </message>
    <message>
        <source>Low-flow threshold</source>
        <translation>Soglia di bassa portata</translation>
    </message>
    <message>
        <source>A smaller flow is signalled, but still counted.</source>
        <translation>Una portata inferiore viene segnalata, ma comunque contata.</translation>
    </message>
    <message>
        <source>Empty-pipe detection</source>
        <translation>Rilevamento tubo vuoto</translation>
    </message>
    <message>
        <source>Empty-pipe threshold</source>
        <translation>Soglia tubo vuoto</translation>
    </message>
    <message>
        <source>Above this resistance between the electrodes the pipe counts as empty.</source>
        <translation>Oltre questa resistenza tra gli elettrodi il tubo è considerato vuoto.</translation>
    </message>
    <message>
        <source>Fast empty-pipe detection</source>
        <translation>Rilevamento rapido tubo vuoto</translation>
    </message>
    <message>
        <source>Switching takes up to 30 seconds.</source>
        <translation>La commutazione richiede fino a 30 secondi.</translation>
    </message>
    <message>
        <source>Fast detection threshold</source>
        <translation>Soglia rilevamento rapido</translation>
    </message>
    <message>
        <source>In steps of 0.01.</source>
        <translation>A passi di 0,01.</translation>
    </message>
    <message>
        <source>Fast detection counter</source>
        <translation>Contatore rilevamento rapido</translation>
    </message>
    <message>
        <source>Fast detection is switching</source>
        <translation>Rilevamento rapido in commutazione</translation>
    </message>
    <message>
        <source>Measurement method</source>
        <translation>Metodo di misura</translation>
    </message>
    <message>
        <source>Method 0</source>
        <translation>Metodo 0</translation>
    </message>
    <message>
        <source>Method 1</source>
        <translation>Metodo 1</translation>
    </message>
    <message>
        <source>This changes how the meter measures.</source>
        <translation>Cambia il modo in cui il misuratore esegue la misura.</translation>
    </message>
    <message>
        <source>Change it only on the maker&apos;s advice.</source>
        <translation>Modificarlo solo su indicazione del costruttore.</translation>
    </message>
    <message>
        <source>Measurement method is switching</source>
        <translation>Metodo di misura in commutazione</translation>
    </message>
    <message>
        <source>Toggle fast empty-pipe detection</source>
        <translation>Commuta rilevamento rapido tubo vuoto</translation>
    </message>
    <message>
        <source>Toggle the measurement method</source>
        <translation>Commuta metodo di misura</translation>
    </message>
    <message>
        <source>Display and units</source>
        <translation>Display e unità</translation>
    </message>
    <message>
        <source>It changes the display only.</source>
        <translation>Cambia solo la visualizzazione.</translation>
    </message>
    <message>
        <source>Velocity unit</source>
        <translation>Unità di velocità</translation>
    </message>
    <message>
        <source>Name of the user unit</source>
        <translation>Nome dell&apos;unità utente</translation>
    </message>
    <message>
        <source>Size of the user unit</source>
        <translation>Valore dell&apos;unità utente</translation>
    </message>
    <message>
        <source>Totalizer notation</source>
        <translation>Notazione dei totalizzatori</translation>
    </message>
    <message>
        <source>Flow notation</source>
        <translation>Notazione della portata</translation>
    </message>
    <message>
        <source>Velocity notation</source>
        <translation>Notazione della velocità</translation>
    </message>
    <message>
        <source>Significant digits of the flow</source>
        <translation>Cifre significative della portata</translation>
    </message>
    <message>
        <source>Main screen</source>
        <translation>Schermata principale</translation>
    </message>
    <message>
        <source>Totalizers</source>
        <translation>Totalizzatori</translation>
    </message>
    <message>
        <source>User totalizers</source>
        <translation>Totalizzatori utente</translation>
    </message>
    <message>
        <source>Screen change time</source>
        <translation>Tempo di cambio schermata</translation>
    </message>
    <message>
        <source>0 keeps the main screen.</source>
        <translation>0 mantiene la schermata principale.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polacco</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Read the display</source>
        <translation>Leggi il display</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtri</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Filtro del display</translation>
    </message>
    <message>
        <source>Display time constant</source>
        <translation>Costante di tempo del display</translation>
    </message>
    <message>
        <source>0 switches the filter off.</source>
        <translation>0 disattiva il filtro.</translation>
    </message>
    <message>
        <source>Current loop filter</source>
        <translation>Filtro loop di corrente</translation>
    </message>
    <message>
        <source>Current loop time constant</source>
        <translation>Costante di tempo loop di corrente</translation>
    </message>
    <message>
        <source>Frequency output filter</source>
        <translation>Filtro uscita in frequenza</translation>
    </message>
    <message>
        <source>Frequency output time constant</source>
        <translation>Costante di tempo uscita in frequenza</translation>
    </message>
    <message>
        <source>Modbus filter</source>
        <translation>Filtro Modbus</translation>
    </message>
    <message>
        <source>Modbus time constant</source>
        <translation>Costante di tempo Modbus</translation>
    </message>
    <message>
        <source>Prefilter strategy</source>
        <translation>Strategia del prefiltro</translation>
    </message>
    <message>
        <source>The maker does not publish what the numbers mean.</source>
        <translation>Il costruttore non pubblica il significato dei numeri.</translation>
    </message>
    <message>
        <source>Prefilter range</source>
        <translation>Campo del prefiltro</translation>
    </message>
    <message>
        <source>Prefilter level</source>
        <translation>Livello del prefiltro</translation>
    </message>
    <message>
        <source>It has no effect from firmware 3.0.1005 on.</source>
        <translation>Non ha effetto a partire dal firmware 3.0.1005.</translation>
    </message>
    <message>
        <source>Current loop</source>
        <translation>Loop di corrente</translation>
    </message>
    <message>
        <source>Loop mode</source>
        <translation>Modalità del loop</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertito</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Assoluto</translation>
    </message>
    <message>
        <source>Whether the current follows the flow, its negative or its absolute value.</source>
        <translation>Se la corrente segue la portata, il suo opposto o il suo valore assoluto.</translation>
    </message>
    <message>
        <source>Flow at 4 mA</source>
        <translation>Portata a 4 mA</translation>
    </message>
    <message>
        <source>Flow at 20 mA</source>
        <translation>Portata a 20 mA</translation>
    </message>
    <message>
        <source>An active alarm drives the loop to the alarm current.</source>
        <translation>Un allarme attivo porta il loop alla corrente di allarme.</translation>
    </message>
    <message>
        <source>Alarm current level</source>
        <translation>Livello corrente di allarme</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizzato</translation>
    </message>
    <message>
        <source>Low is 3.75 mA, and high is 21.6 mA.</source>
        <translation>Basso è 3,75 mA, alto è 21,6 mA.</translation>
    </message>
    <message>
        <source>Custom alarm current</source>
        <translation>Corrente di allarme personalizzata</translation>
    </message>
    <message>
        <source>Pulse and frequency output</source>
        <translation>Uscita impulsi e frequenza</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>Uscita impulsi</translation>
    </message>
    <message>
        <source>Pulse output mode</source>
        <translation>Modalità uscita impulsi</translation>
    </message>
    <message>
        <source>Volume per pulse</source>
        <translation>Volume per impulso</translation>
    </message>
    <message>
        <source>Pulse polarity</source>
        <translation>Polarità impulsi</translation>
    </message>
    <message>
        <source>Flow that gives pulses</source>
        <translation>Flusso che genera impulsi</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Entrambi</translation>
    </message>
    <message>
        <source>Flow at 1 Hz</source>
        <translation>Portata a 1 Hz</translation>
    </message>
    <message>
        <source>Flow at 2000 Hz</source>
        <translation>Portata a 2000 Hz</translation>
    </message>
    <message>
        <source>Frequency polarity</source>
        <translation>Polarità frequenza</translation>
    </message>
    <message>
        <source>Output frequency</source>
        <translation>Frequenza di uscita</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Duty cycle</translation>
    </message>
    <message>
        <source>It is fixed, and has no effect.</source>
        <translation>È fisso e non ha effetto.</translation>
    </message>
    <message>
        <source>Status outputs and input</source>
        <translation>Uscite di stato e ingresso</translation>
    </message>
    <message>
        <source>Status output 1</source>
        <translation>Uscita di stato 1</translation>
    </message>
    <message>
        <source>Output 1 threshold</source>
        <translation>Soglia uscita 1</translation>
    </message>
    <message>
        <source>In m3/h for a flow, and in m3 for a total.</source>
        <translation>In m3/h per una portata, in m3 per un totale.</translation>
    </message>
    <message>
        <source>Output 1 delay</source>
        <translation>Ritardo uscita 1</translation>
    </message>
    <message>
        <source>Output 1 polarity</source>
        <translation>Polarità uscita 1</translation>
    </message>
    <message>
        <source>Status output 2</source>
        <translation>Uscita di stato 2</translation>
    </message>
    <message>
        <source>Output 2 threshold</source>
        <translation>Soglia uscita 2</translation>
    </message>
    <message>
        <source>Output 2 delay</source>
        <translation>Ritardo uscita 2</translation>
    </message>
    <message>
        <source>Output 2 polarity</source>
        <translation>Polarità uscita 2</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Ingresso binario</translation>
    </message>
    <message>
        <source>Clear user counters</source>
        <translation>Azzera contatori utente</translation>
    </message>
    <message>
        <source>Input delay</source>
        <translation>Ritardo ingresso</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Allarmi</translation>
    </message>
    <message>
        <source>Enabled alarms</source>
        <translation>Allarmi abilitati</translation>
    </message>
    <message>
        <source>Measuring board error</source>
        <translation>Errore scheda di misura</translation>
    </message>
    <message>
        <source>Sensor error</source>
        <translation>Errore sensore</translation>
    </message>
    <message>
        <source>Memory error</source>
        <translation>Errore memoria</translation>
    </message>
    <message>
        <source>Flow high</source>
        <translation>Portata alta</translation>
    </message>
    <message>
        <source>Flow low</source>
        <translation>Portata bassa</translation>
    </message>
    <message>
        <source>Velocity high</source>
        <translation>Velocità alta</translation>
    </message>
    <message>
        <source>Velocity low</source>
        <translation>Velocità bassa</translation>
    </message>
    <message>
        <source>Forward user total</source>
        <translation>Totale utente diretto</translation>
    </message>
    <message>
        <source>Reverse user total</source>
        <translation>Totale utente inverso</translation>
    </message>
    <message>
        <source>High velocity alarm</source>
        <translation>Allarme velocità alta</translation>
    </message>
    <message>
        <source>Low velocity alarm</source>
        <translation>Allarme velocità bassa</translation>
    </message>
    <message>
        <source>Forward user total alarm</source>
        <translation>Allarme totale utente diretto</translation>
    </message>
    <message>
        <source>Reverse user total alarm</source>
        <translation>Allarme totale utente inverso</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Cancella gli errori</translation>
    </message>
    <message>
        <source>Dosing mode</source>
        <translation>Modalità di dosaggio</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Indipendente</translation>
    </message>
    <message>
        <source>Dependent</source>
        <translation>Dipendente</translation>
    </message>
    <message>
        <source>Dependent channels fill one batch together, first fast and then slowly.</source>
        <translation>I canali dipendenti dosano insieme un unico lotto, prima velocemente e poi lentamente.</translation>
    </message>
    <message>
        <source>Dosing control</source>
        <translation>Comando del dosaggio</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Ingresso</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Tastiera</translation>
    </message>
    <message>
        <source>Volume V1</source>
        <translation>Volume V1</translation>
    </message>
    <message>
        <source>The batch of channel 1.</source>
        <translation>Il lotto del canale 1.</translation>
    </message>
    <message>
        <source>Volume V2</source>
        <translation>Volume V2</translation>
    </message>
    <message>
        <source>The batch of channel 2.</source>
        <translation>Il lotto del canale 2.</translation>
    </message>
    <message>
        <source>Volume V3</source>
        <translation>Volume V3</translation>
    </message>
    <message>
        <source>In dependent mode, the volume after which dosing slows down.</source>
        <translation>In modalità dipendente, il volume dopo il quale il dosaggio rallenta.</translation>
    </message>
    <message>
        <source>Advance DP1</source>
        <translation>Anticipo DP1</translation>
    </message>
    <message>
        <source>The output switches off this much before the end of the batch.</source>
        <translation>L&apos;uscita si disattiva con questo anticipo sulla fine del lotto.</translation>
    </message>
    <message>
        <source>Advance DP2</source>
        <translation>Anticipo DP2</translation>
    </message>
    <message>
        <source>Left to dose on channel 1</source>
        <translation>Residuo da dosare sul canale 1</translation>
    </message>
    <message>
        <source>Left to dose on channel 2</source>
        <translation>Residuo da dosare sul canale 2</translation>
    </message>
    <message>
        <source>Dosing status</source>
        <translation>Stato del dosaggio</translation>
    </message>
    <message>
        <source>Channel 1 ready</source>
        <translation>Canale 1 pronto</translation>
    </message>
    <message>
        <source>Channel 1 running</source>
        <translation>Canale 1 in funzione</translation>
    </message>
    <message>
        <source>Channel 1 stopped</source>
        <translation>Canale 1 fermo</translation>
    </message>
    <message>
        <source>Output 1 on</source>
        <translation>Uscita 1 attiva</translation>
    </message>
    <message>
        <source>Channel 2 ready</source>
        <translation>Canale 2 pronto</translation>
    </message>
    <message>
        <source>Channel 2 running</source>
        <translation>Canale 2 in funzione</translation>
    </message>
    <message>
        <source>Channel 2 stopped</source>
        <translation>Canale 2 fermo</translation>
    </message>
    <message>
        <source>Output 2 on</source>
        <translation>Uscita 2 attiva</translation>
    </message>
    <message>
        <source>Read the dosing counters</source>
        <translation>Leggi contatori di dosaggio</translation>
    </message>
    <message>
        <source>Load the dosing volumes</source>
        <translation>Carica volumi di dosaggio</translation>
    </message>
    <message>
        <source>Start dosing</source>
        <translation>Avvia dosaggio</translation>
    </message>
    <message>
        <source>This switches the dosing outputs, which may open valves or start pumps.</source>
        <translation>Commuta le uscite di dosaggio, che possono aprire valvole o avviare pompe.</translation>
    </message>
    <message>
        <source>Stop dosing</source>
        <translation>Ferma dosaggio</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archivi</translation>
    </message>
    <message>
        <source>Log measurements</source>
        <translation>Registra le misure</translation>
    </message>
    <message>
        <source>In steps of 10 minutes.</source>
        <translation>A passi di 10 minuti.</translation>
    </message>
    <message>
        <source>Overwrite old measurements</source>
        <translation>Sovrascrivi le vecchie misure</translation>
    </message>
    <message>
        <source>A full archive overwrites its oldest records, instead of stopping.</source>
        <translation>Un archivio pieno sovrascrive i record più vecchi, anziché fermarsi.</translation>
    </message>
    <message>
        <source>Log events</source>
        <translation>Registra gli eventi</translation>
    </message>
    <message>
        <source>Events to log</source>
        <translation>Eventi da registrare</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Accesso</translation>
    </message>
    <message>
        <source>Status OK</source>
        <translation>Stato OK</translation>
    </message>
    <message>
        <source>Counters cleared</source>
        <translation>Contatori azzerati</translation>
    </message>
    <message>
        <source>Default settings loaded</source>
        <translation>Impostazioni predefinite caricate</translation>
    </message>
    <message>
        <source>Factory settings loaded</source>
        <translation>Impostazioni di fabbrica caricate</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Taratura salvata</translation>
    </message>
    <message>
        <source>Overwrite old events</source>
        <translation>Sovrascrivi i vecchi eventi</translation>
    </message>
    <message>
        <source>Measurements written</source>
        <translation>Misure scritte</translation>
    </message>
    <message>
        <source>The low 16 bits are the newest slot, and the high 16 bits count the laps of the ring.</source>
        <translation>I 16 bit bassi sono la posizione più recente, i 16 bit alti contano i giri del buffer circolare.</translation>
    </message>
    <message>
        <source>Events written</source>
        <translation>Eventi scritti</translation>
    </message>
    <message>
        <source>Measurement read index</source>
        <translation>Indice di lettura misure</translation>
    </message>
    <message>
        <source>A download sets it by itself.</source>
        <translation>Il download lo imposta da sé.</translation>
    </message>
    <message>
        <source>Measurements at the index</source>
        <translation>Misure all&apos;indice</translation>
    </message>
    <message>
        <source>Event read index</source>
        <translation>Indice di lettura eventi</translation>
    </message>
    <message>
        <source>Events at the index</source>
        <translation>Eventi all&apos;indice</translation>
    </message>
    <message>
        <source>Erase the measurement archive</source>
        <translation>Cancella archivio misure</translation>
    </message>
    <message>
        <source>The records cannot be brought back. Download them first.</source>
        <translation>I record non si possono recuperare. Scaricarli prima.</translation>
    </message>
    <message>
        <source>Erase the event archive</source>
        <translation>Cancella archivio eventi</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Orologio</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Anno</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mese</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Giorno</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Secondo</translation>
    </message>
    <message>
        <source>Other masters on the bus, and any gateway, must be changed to match.</source>
        <translation>Gli altri master sul bus e l&apos;eventuale gateway vanno adeguati.</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parità</translation>
    </message>
    <message>
        <source>Without parity there are two stop bits.</source>
        <translation>Senza parità i bit di stop sono due.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Ordine dei byte</translation>
    </message>
    <message>
        <source>Other masters will read wrong numbers until they are changed to match.</source>
        <translation>Gli altri master leggeranno numeri errati finché non vengono adeguati.</translation>
    </message>
    <message>
        <source>DD is the most significant byte, so DDCCBBAA is big-endian.</source>
        <translation>DD è il byte più significativo, quindi DDCCBBAA è big-endian.</translation>
    </message>
    <message>
        <source>Modbus interface</source>
        <translation>Interfaccia Modbus</translation>
    </message>
    <message>
        <source>Only the action of its own switches it off.</source>
        <translation>Si disattiva solo con l&apos;apposita azione.</translation>
    </message>
    <message>
        <source>Interface version</source>
        <translation>Versione dell&apos;interfaccia</translation>
    </message>
    <message>
        <source>Byte order mark</source>
        <translation>Indicatore ordine dei byte</translation>
    </message>
    <message>
        <source>Read the bus counters</source>
        <translation>Leggi contatori del bus</translation>
    </message>
    <message>
        <source>What the meter has seen on the line since the counters were cleared.</source>
        <translation>Ciò che il misuratore ha visto in linea dall&apos;azzeramento dei contatori.</translation>
    </message>
    <message>
        <source>Test the line with an echo</source>
        <translation>Testa la linea con un&apos;eco</translation>
    </message>
    <message>
        <source>Clear the bus counters</source>
        <translation>Azzera contatori del bus</translation>
    </message>
    <message>
        <source>Restart the Modbus interface</source>
        <translation>Riavvia interfaccia Modbus</translation>
    </message>
    <message>
        <source>Recover forgotten line settings</source>
        <translation>Recupera impostazioni di linea dimenticate</translation>
    </message>
    <message>
        <source>EVERY PEM-1000 on this bus goes to address 5, 9600 8E1 until it restarts, and other masters lose them. Leave only one meter connected.</source>
        <translation>OGNI PEM-1000 su questo bus passa all&apos;indirizzo 5, 9600 8E1 fino al riavvio, e gli altri master li perdono. Lasciare collegato un solo misuratore.</translation>
    </message>
    <message>
        <source>Reaches a meter whose address, speed or parity is unknown, and shows what it has stored.</source>
        <translation>Raggiunge un misuratore di cui non si conoscono indirizzo, velocità o parità, e mostra i valori memorizzati.</translation>
    </message>
    <message>
        <source>Switch Modbus off</source>
        <translation>Disattiva Modbus</translation>
    </message>
    <message>
        <source>The meter will no longer answer this or any other master. Only its keypad can switch Modbus on again.</source>
        <translation>Il misuratore non risponderà più né a questo né ad altri master. Modbus si potrà riattivare solo dalla sua tastiera.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Taratura</translation>
    </message>
    <message>
        <source>User factor A</source>
        <translation>Fattore utente A</translation>
    </message>
    <message>
        <source>This changes every flow and total that the meter reports from now on.</source>
        <translation>Cambia d&apos;ora in poi tutte le portate e i totali indicati dal misuratore.</translation>
    </message>
    <message>
        <source>The velocity becomes A times the measured one, plus B.</source>
        <translation>La velocità diventa A volte quella misurata, più B.</translation>
    </message>
    <message>
        <source>User offset B</source>
        <translation>Offset utente B</translation>
    </message>
    <message>
        <source>Sensor coefficient A</source>
        <translation>Coefficiente A del sensore</translation>
    </message>
    <message>
        <source>From the maker&apos;s calibration rig.</source>
        <translation>Dal banco di taratura del costruttore.</translation>
    </message>
    <message>
        <source>Sensor coefficient B</source>
        <translation>Coefficiente B del sensore</translation>
    </message>
    <message>
        <source>The zero point, as a zero calibration saves it.</source>
        <translation>Il punto di zero, come lo salva la taratura dello zero.</translation>
    </message>
    <message>
        <source>Sensor coefficient V</source>
        <translation>Coefficiente V del sensore</translation>
    </message>
    <message>
        <source>The velocity at which the characteristic is bent.</source>
        <translation>La velocità a cui la caratteristica cambia pendenza.</translation>
    </message>
    <message>
        <source>Deflection at V</source>
        <translation>Deflessione in V</translation>
    </message>
    <message>
        <source>Duration of a zero calibration</source>
        <translation>Durata della taratura dello zero</translation>
    </message>
    <message>
        <source>Measured zero point</source>
        <translation>Punto di zero misurato</translation>
    </message>
    <message>
        <source>The result of the last zero calibration, before it is saved.</source>
        <translation>Il risultato dell&apos;ultima taratura dello zero, prima del salvataggio.</translation>
    </message>
    <message>
        <source>Calibration is running</source>
        <translation>Taratura in corso</translation>
    </message>
    <message>
        <source>Electronics are calibrated</source>
        <translation>Elettronica tarata</translation>
    </message>
    <message>
        <source>Electronics coefficient</source>
        <translation>Coefficiente dell&apos;elettronica</translation>
    </message>
    <message>
        <source>Electronics coefficient, spare copy</source>
        <translation>Coefficiente dell&apos;elettronica, copia di riserva</translation>
    </message>
    <message>
        <source>Measured electronics coefficient</source>
        <translation>Coefficiente dell&apos;elettronica misurato</translation>
    </message>
    <message>
        <source>The result of the last electronics calibration, before it is saved.</source>
        <translation>Il risultato dell&apos;ultima taratura dell&apos;elettronica, prima del salvataggio.</translation>
    </message>
    <message>
        <source>Loop drive while trimming</source>
        <translation>Pilotaggio loop durante il trim</translation>
    </message>
    <message>
        <source>Loop drive for 4 mA</source>
        <translation>Pilotaggio loop per 4 mA</translation>
    </message>
    <message>
        <source>Loop drive for 20 mA</source>
        <translation>Pilotaggio loop per 20 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 4 mA</source>
        <translation>Misura interna a 4 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 20 mA</source>
        <translation>Misura interna a 20 mA</translation>
    </message>
    <message>
        <source>Start a zero calibration</source>
        <translation>Avvia taratura dello zero</translation>
    </message>
    <message>
        <source>The pipe must be full, and the liquid still.</source>
        <translation>Il tubo deve essere pieno e il liquido fermo.</translation>
    </message>
    <message>
        <source>Save the zero point</source>
        <translation>Salva punto di zero</translation>
    </message>
    <message>
        <source>Possible up to 0.3 m/s.</source>
        <translation>Possibile fino a 0,3 m/s.</translation>
    </message>
    <message>
        <source>End the zero calibration</source>
        <translation>Termina taratura dello zero</translation>
    </message>
    <message>
        <source>Start an electronics calibration</source>
        <translation>Avvia taratura dell&apos;elettronica</translation>
    </message>
    <message>
        <source>The maker&apos;s artificial sensor must be connected.</source>
        <translation>Deve essere collegato il simulatore di sensore del costruttore.</translation>
    </message>
    <message>
        <source>Save the electronics coefficient</source>
        <translation>Salva coefficiente dell&apos;elettronica</translation>
    </message>
    <message>
        <source>End the electronics calibration</source>
        <translation>Termina taratura dell&apos;elettronica</translation>
    </message>
    <message>
        <source>Erase the electronics calibration</source>
        <translation>Cancella taratura dell&apos;elettronica</translation>
    </message>
    <message>
        <source>The meter is then uncalibrated, and no backup can mend that.</source>
        <translation>Il misuratore resterà non tarato, e nessun backup potrà rimediare.</translation>
    </message>
    <message>
        <source>Start trimming 4 mA</source>
        <translation>Avvia trim a 4 mA</translation>
    </message>
    <message>
        <source>Adjust loop_trim_counts until a reference meter shows this current, then save.</source>
        <translation>Regolare loop_trim_counts finché uno strumento di riferimento indica questa corrente, poi salvare.</translation>
    </message>
    <message>
        <source>Save the 4 mA trim</source>
        <translation>Salva trim a 4 mA</translation>
    </message>
    <message>
        <source>This changes the loop current from now on, and no backup can undo it.</source>
        <translation>Questo cambia la corrente di loop d&apos;ora in poi, e nessun backup può annullarlo.</translation>
    </message>
    <message>
        <source>Start trimming 20 mA</source>
        <translation>Avvia trim a 20 mA</translation>
    </message>
    <message>
        <source>Save the 20 mA trim</source>
        <translation>Salva trim a 20 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 4 mA</source>
        <translation>Avvia taratura della misura interna a 4 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 4 mA</source>
        <translation>Salva misura interna a 4 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 20 mA</source>
        <translation>Avvia taratura della misura interna a 20 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 20 mA</source>
        <translation>Salva misura interna a 20 mA</translation>
    </message>
    <message>
        <source>End the loop trim</source>
        <translation>Termina trim del loop</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test current</source>
        <translation>Corrente di test</translation>
    </message>
    <message>
        <source>It acts only while its test runs.</source>
        <translation>Agisce solo durante il relativo test.</translation>
    </message>
    <message>
        <source>Test mode of the pulse output</source>
        <translation>Modalità test dell&apos;uscita impulsi</translation>
    </message>
    <message>
        <source>Test pulse width</source>
        <translation>Durata impulso di test</translation>
    </message>
    <message>
        <source>Test pulse polarity</source>
        <translation>Polarità impulso di test</translation>
    </message>
    <message>
        <source>Test frequency</source>
        <translation>Frequenza di test</translation>
    </message>
    <message>
        <source>Test duty cycle</source>
        <translation>Duty cycle di test</translation>
    </message>
    <message>
        <source>Test frequency polarity</source>
        <translation>Polarità frequenza di test</translation>
    </message>
    <message>
        <source>Test state of output 1</source>
        <translation>Stato di test uscita 1</translation>
    </message>
    <message>
        <source>Test state of output 2</source>
        <translation>Stato di test uscita 2</translation>
    </message>
    <message>
        <source>Input state under test</source>
        <translation>Stato dell&apos;ingresso in test</translation>
    </message>
    <message>
        <source>Simulated flow</source>
        <translation>Portata simulata</translation>
    </message>
    <message>
        <source>Release the loop current</source>
        <translation>Rilascia corrente di loop</translation>
    </message>
    <message>
        <source>The outputs show a false flow, and the meter restarts when the simulation ends.</source>
        <translation>Le uscite indicano una portata falsa e il misuratore si riavvia al termine della simulazione.</translation>
    </message>
    <message>
        <source>In percent of the current loop&apos;s range.</source>
        <translation>In percentuale del campo del loop di corrente.</translation>
    </message>
    <message>
        <source>End the flow simulation</source>
        <translation>Termina simulazione di portata</translation>
    </message>
    <message>
        <source>The meter restarts.</source>
        <translation>Il misuratore si riavvia.</translation>
    </message>
    <message>
        <source>Send test pulses</source>
        <translation>Invia impulsi di test</translation>
    </message>
    <message>
        <source>Two pulses a second.</source>
        <translation>Due impulsi al secondo.</translation>
    </message>
    <message>
        <source>Fix the output frequency</source>
        <translation>Fissa frequenza di uscita</translation>
    </message>
    <message>
        <source>End the pulse output test</source>
        <translation>Termina test uscita impulsi</translation>
    </message>
    <message>
        <source>Fix the status outputs</source>
        <translation>Fissa uscite di stato</translation>
    </message>
    <message>
        <source>Release the status outputs</source>
        <translation>Rilascia uscite di stato</translation>
    </message>
    <message>
        <source>Test the binary input</source>
        <translation>Testa l&apos;ingresso binario</translation>
    </message>
    <message>
        <source>End the input test</source>
        <translation>Termina test dell&apos;ingresso</translation>
    </message>
    <message>
        <source>Test the display</source>
        <translation>Testa il display</translation>
    </message>
    <message>
        <source>End the display test</source>
        <translation>Termina test del display</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Misure</translation>
    </message>
    <message>
        <source>Net user total</source>
        <translation>Totale utente netto</translation>
    </message>
    <message>
        <source>Flow in litres</source>
        <translation>Portata in litri</translation>
    </message>
    <message>
        <source>User operating time</source>
        <translation>Tempo di funzionamento utente</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Status outputs</source>
        <translation>Uscite di stato</translation>
    </message>
    <message>
        <source>Clear the user totalizers</source>
        <translation>Azzera totalizzatori utente</translation>
    </message>
    <message>
        <source>Clear the user operating time</source>
        <translation>Azzera tempo di funzionamento utente</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Versione hardware</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Revisione firmware</translation>
    </message>
    <message>
        <source>Measuring board hardware</source>
        <translation>Hardware scheda di misura</translation>
    </message>
    <message>
        <source>Measuring board firmware</source>
        <translation>Firmware scheda di misura</translation>
    </message>
    <message>
        <source>Checksum of the metrological firmware</source>
        <translation>Checksum del firmware metrologico</translation>
    </message>
    <message>
        <source>User PIN</source>
        <translation>PIN utente</translation>
    </message>
    <message>
        <source>Four digits that open the menu on the keypad.</source>
        <translation>Quattro cifre che aprono il menu da tastiera.</translation>
    </message>
    <message>
        <source>Administrator PIN</source>
        <translation>PIN amministratore</translation>
    </message>
    <message>
        <source>Start gate, low word</source>
        <translation>Gate di avvio, word bassa</translation>
    </message>
    <message>
        <source>For the maker&apos;s service; never written.</source>
        <translation>Per l&apos;assistenza del costruttore; mai scritto.</translation>
    </message>
    <message>
        <source>Start gate, high word</source>
        <translation>Gate di avvio, word alta</translation>
    </message>
    <message>
        <source>Service register 1</source>
        <translation>Registro di servizio 1</translation>
    </message>
    <message>
        <source>Service register 2</source>
        <translation>Registro di servizio 2</translation>
    </message>
    <message>
        <source>Reserved register 1</source>
        <translation>Registro riservato 1</translation>
    </message>
    <message>
        <source>Reserved register 2</source>
        <translation>Registro riservato 2</translation>
    </message>
    <message>
        <source>Reserved bit 7</source>
        <translation>Bit riservato 7</translation>
    </message>
    <message>
        <source>Reserved bit 8</source>
        <translation>Bit riservato 8</translation>
    </message>
    <message>
        <source>Reserved bit 9</source>
        <translation>Bit riservato 9</translation>
    </message>
    <message>
        <source>Load the default settings</source>
        <translation>Carica impostazioni predefinite</translation>
    </message>
    <message>
        <source>All settings are lost, perhaps the line settings too, and the meter restarts. Take a backup first.</source>
        <translation>Tutte le impostazioni vanno perse, forse anche quelle di linea, e il misuratore si riavvia. Eseguire prima un backup.</translation>
    </message>
    <message>
        <source>The calibration from production stays.</source>
        <translation>La taratura di produzione resta.</translation>
    </message>
    <message>
        <source>Load the factory settings and erase the calibration</source>
        <translation>Carica impostazioni di fabbrica e cancella la taratura</translation>
    </message>
    <message>
        <source>The meter is then UNCALIBRATED, and no backup can mend that. All settings are lost, and the meter restarts.</source>
        <translation>Il misuratore resterà NON TARATO, e nessun backup potrà rimediare. Tutte le impostazioni vanno perse e il misuratore si riavvia.</translation>
    </message>
    <message>
        <source>Event type</source>
        <translation>Tipo di evento</translation>
    </message>
    <message>
        <source>Event parameter</source>
        <translation>Parametro dell&apos;evento</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>Frame danneggiati</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Richieste rifiutate</translation>
    </message>
    <message>
        <source>Unanswered frames</source>
        <translation>Frame senza risposta</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the error stays, send it for repair.</source>
        <translation>Spegnere e riaccendere il misuratore. Se l&apos;errore persiste, inviarlo in riparazione.</translation>
    </message>
    <message>
        <source>Check the sensor cable, the electrodes and the earthing.</source>
        <translation>Controllare il cavo del sensore, gli elettrodi e la messa a terra.</translation>
    </message>
    <message>
        <source>Check the coil wires for a break or a short circuit.</source>
        <translation>Verificare che i fili delle bobine non siano interrotti o in cortocircuito.</translation>
    </message>
    <message>
        <source>Compare the settings with a backup and clear the errors. If it returns, send the meter for repair.</source>
        <translation>Confrontare le impostazioni con un backup e cancellare gli errori. Se si ripresenta, inviare il misuratore in riparazione.</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty-pipe threshold and the earthing.</source>
        <translation>Riempire il tubo. Se è pieno, controllare la soglia di tubo vuoto e la messa a terra.</translation>
    </message>
    <message>
        <source>Pipe is partly filled</source>
        <translation>Il tubo è parzialmente pieno</translation>
    </message>
    <message>
        <source>Vent the pipe, or mount the sensor where it stays full.</source>
        <translation>Sfiatare il tubo, o montare il sensore dove resta pieno.</translation>
    </message>
    <message>
        <source>End the test before you leave the meter.</source>
        <translation>Terminare il test prima di lasciare il misuratore.</translation>
    </message>
    <message>
        <source>Pulse output is under test</source>
        <translation>Uscita impulsi in test</translation>
    </message>
    <message>
        <source>Status outputs are fixed</source>
        <translation>Uscite di stato fisse</translation>
    </message>
    <message>
        <source>Input is under test</source>
        <translation>Ingresso in test</translation>
    </message>
    <message>
        <source>Display is under test</source>
        <translation>Display in test</translation>
    </message>
    <message>
        <source>Zero calibration is open</source>
        <translation>Taratura dello zero non conclusa</translation>
    </message>
    <message>
        <source>Electronics calibration is open</source>
        <translation>Taratura dell&apos;elettronica non conclusa</translation>
    </message>
    <message>
        <source>Loop is being trimmed</source>
        <translation>Trim del loop in corso</translation>
    </message>
    <message>
        <source>The mean flow of each logging interval, up to 8128 records.</source>
        <translation>La portata media di ogni intervallo di registrazione, fino a 8128 record.</translation>
    </message>
    <message>
        <source>Starts, logins, errors and calibrations, up to 8128 records.</source>
        <translation>Avvii, accessi, errori e tarature, fino a 8128 record.</translation>
    </message>
    <message>
        <source>Units and totalizers</source>
        <translation>Unità e totalizzatori</translation>
    </message>
    <message>
        <source>The unit on the display (M31). Modbus always reports m3/h.</source>
        <translation>L&apos;unità sul display (M31). Modbus indica sempre m3/h.</translation>
    </message>
    <message>
        <source>Check the totals afterwards: the meter may not convert what it has counted.</source>
        <translation>Controllare poi i totali: il misuratore potrebbe non convertire quanto ha già contato.</translation>
    </message>
    <message>
        <source>The unit of all volume totalizers (M32).</source>
        <translation>L&apos;unità di tutti i totalizzatori di volume (M32).</translation>
    </message>
    <message>
        <source>Totalizer multiplier</source>
        <translation>Moltiplicatore dei totalizzatori</translation>
    </message>
    <message>
        <source>The volume of one step of a totalizer (M33).</source>
        <translation>Il volume di uno scatto del totalizzatore (M33).</translation>
    </message>
    <message>
        <source>Heat unit</source>
        <translation>Unità di calore</translation>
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
        <translation>L&apos;unità di tutti i totalizzatori di calore (M84).</translation>
    </message>
    <message>
        <source>Heat multiplier</source>
        <translation>Moltiplicatore del calore</translation>
    </message>
    <message>
        <source>The heat of one step of a totalizer.</source>
        <translation>Il calore di uno scatto del totalizzatore.</translation>
    </message>
    <message>
        <source>Pipe and calibration</source>
        <translation>Tubo e taratura</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Diametro interno</translation>
    </message>
    <message>
        <source>Multiplies the measured flow (M45).</source>
        <translation>Moltiplica la portata misurata (M45).</translation>
    </message>
    <message>
        <source>Factory scale factor</source>
        <translation>Fattore di scala di fabbrica</translation>
    </message>
    <message>
        <source>Set the zero point</source>
        <translation>Imposta punto di zero</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest.</source>
        <translation>Il tubo deve essere pieno e il liquido fermo.</translation>
    </message>
    <message>
        <source>Starts the zero measurement, whose progress the display shows.</source>
        <translation>Avvia la misura dello zero; il display ne mostra l&apos;avanzamento.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Cancella punto di zero</translation>
    </message>
    <message>
        <source>Store the settings</source>
        <translation>Memorizza impostazioni</translation>
    </message>
    <message>
        <source>The meter may restart.</source>
        <translation>Il misuratore può riavviarsi.</translation>
    </message>
    <message>
        <source>Until they are stored, changed settings are lost when the power fails.</source>
        <translation>Finché non sono memorizzate, le impostazioni modificate si perdono se manca l&apos;alimentazione.</translation>
    </message>
    <message>
        <source>Clock and scheduled storing</source>
        <translation>Orologio e memorizzazione programmata</translation>
    </message>
    <message>
        <source>Storing day and hour</source>
        <translation>Giorno e ora di memorizzazione</translation>
    </message>
    <message>
        <source>312 stores the readings on the 3rd of each month at 12:00, and 12 every day at 12:00.</source>
        <translation>312 memorizza le letture il 3 di ogni mese alle 12:00, 12 ogni giorno alle 12:00.</translation>
    </message>
    <message>
        <source>Stored working time</source>
        <translation>Tempo di lavoro memorizzato</translation>
    </message>
    <message>
        <source>Stored forward total</source>
        <translation>Totale diretto memorizzato</translation>
    </message>
    <message>
        <source>Stored flow</source>
        <translation>Portata memorizzata</translation>
    </message>
    <message>
        <source>Set all clocks to this computer&apos;s time</source>
        <translation>Imposta tutti gli orologi sull&apos;ora del computer</translation>
    </message>
    <message>
        <source>This reaches every meter on the line.</source>
        <translation>Raggiunge tutti i misuratori in linea.</translation>
    </message>
    <message>
        <source>Set the storing day and hour</source>
        <translation>Imposta giorno e ora di memorizzazione</translation>
    </message>
    <message>
        <source>0 stores every day.</source>
        <translation>0 memorizza ogni giorno.</translation>
    </message>
    <message>
        <source>Read the stored values</source>
        <translation>Leggi valori memorizzati</translation>
    </message>
    <message>
        <source>Keypad and display</source>
        <translation>Tastiera e display</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Cinese</translation>
    </message>
    <message>
        <source>Backlight time</source>
        <translation>Durata retroilluminazione</translation>
    </message>
    <message>
        <source>System password</source>
        <translation>Password di sistema</translation>
    </message>
    <message>
        <source>0 removes the password.</source>
        <translation>0 rimuove la password.</translation>
    </message>
    <message>
        <source>Without this password the keypad cannot change settings.</source>
        <translation>Senza questa password non si possono modificare le impostazioni da tastiera.</translation>
    </message>
    <message>
        <source>Hardware password</source>
        <translation>Password hardware</translation>
    </message>
    <message>
        <source>42330 (A55A in hex) opens the lock.</source>
        <translation>42330 (A55A in esadecimale) toglie il blocco.</translation>
    </message>
    <message>
        <source>Any other value than 42330 may lock the settings.</source>
        <translation>Ogni valore diverso da 42330 può bloccare le impostazioni.</translation>
    </message>
    <message>
        <source>Menu on the display</source>
        <translation>Menu sul display</translation>
    </message>
    <message>
        <source>Display buffer pointer</source>
        <translation>Puntatore buffer del display</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>Premi un tasto</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tasto</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Open a menu</source>
        <translation>Apri un menu</translation>
    </message>
    <message>
        <source>Type a number into a menu</source>
        <translation>Digita un numero in un menu</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Choose an option in a menu</source>
        <translation>Scegli un&apos;opzione in un menu</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opzione</translation>
    </message>
    <message>
        <source>Lock the keypad</source>
        <translation>Blocca tastiera</translation>
    </message>
    <message>
        <source>Unlock the keypad</source>
        <translation>Sblocca tastiera</translation>
    </message>
    <message>
        <source>Works without the password.</source>
        <translation>Funziona senza password.</translation>
    </message>
    <message>
        <source>Set the display language</source>
        <translation>Imposta lingua del display</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>Set the user text</source>
        <translation>Imposta testo utente</translation>
    </message>
    <message>
        <source>The meter shows it after the keys Menu, 0 and the point.</source>
        <translation>Il misuratore lo mostra dopo i tasti Menu, 0 e punto.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Press a key of a battery meter</source>
        <translation>Premi un tasto di un misuratore a batteria</translation>
    </message>
    <message>
        <source>Display, long</source>
        <translation>Display, lungo</translation>
    </message>
    <message>
        <source>Modify</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Modify, long</source>
        <translation>Modifica, lungo</translation>
    </message>
    <message>
        <source>The address for all protocols (M46).</source>
        <translation>L&apos;indirizzo per tutti i protocolli (M46).</translation>
    </message>
    <message>
        <source>FUJI also sets no parity and one stop bit. Over M-Bus it lasts until the power fails.</source>
        <translation>FUJI imposta anche nessuna parità e un bit di stop. Via M-Bus vale finché non manca l&apos;alimentazione.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Rapida</translation>
    </message>
    <message>
        <source>Event memory</source>
        <translation>Memoria eventi</translation>
    </message>
    <message>
        <source>Serial number and closing date</source>
        <translation>Numero di serie e data di chiusura</translation>
    </message>
    <message>
        <source>Switch to the quick format</source>
        <translation>Passa al formato rapido</translation>
    </message>
    <message>
        <source>Switch to the full format</source>
        <translation>Passa al formato completo</translation>
    </message>
    <message>
        <source>The meter returns to its full format and its default speed.</source>
        <translation>Il misuratore torna al formato completo e alla velocità predefinita.</translation>
    </message>
    <message>
        <source>Set the event pointer</source>
        <translation>Imposta puntatore eventi</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Puntatore</translation>
    </message>
    <message>
        <source>Erase this month&apos;s maxima</source>
        <translation>Cancella i massimi del mese</translation>
    </message>
    <message>
        <source>Erase the event memory</source>
        <translation>Cancella memoria eventi</translation>
    </message>
    <message>
        <source>Total today</source>
        <translation>Totale di oggi</translation>
    </message>
    <message>
        <source>Total this month</source>
        <translation>Totale del mese</translation>
    </message>
    <message>
        <source>Total this year</source>
        <translation>Totale dell&apos;anno</translation>
    </message>
    <message>
        <source>Manual totalizer</source>
        <translation>Totalizzatore manuale</translation>
    </message>
    <message>
        <source>Batch totalizer</source>
        <translation>Totalizzatore del lotto</translation>
    </message>
    <message>
        <source>Highest flow today</source>
        <translation>Portata massima di oggi</translation>
    </message>
    <message>
        <source>Highest flow this month</source>
        <translation>Portata massima del mese</translation>
    </message>
    <message>
        <source>Volume made up for the power failure</source>
        <translation>Volume compensato per mancanza di alimentazione</translation>
    </message>
    <message>
        <source>Flow per day</source>
        <translation>Portata al giorno</translation>
    </message>
    <message>
        <source>Flow per minute</source>
        <translation>Portata al minuto</translation>
    </message>
    <message>
        <source>Flow per second</source>
        <translation>Portata al secondo</translation>
    </message>
    <message>
        <source>Heat and inputs</source>
        <translation>Calore e ingressi</translation>
    </message>
    <message>
        <source>Heat flow</source>
        <translation>Flusso termico</translation>
    </message>
    <message>
        <source>Positive heat total</source>
        <translation>Totale calore positivo</translation>
    </message>
    <message>
        <source>Negative heat total</source>
        <translation>Totale calore negativo</translation>
    </message>
    <message>
        <source>Net heat total</source>
        <translation>Totale calore netto</translation>
    </message>
    <message>
        <source>Supply sensor resistance</source>
        <translation>Resistenza sensore di mandata</translation>
    </message>
    <message>
        <source>Return sensor resistance</source>
        <translation>Resistenza sensore di ritorno</translation>
    </message>
    <message>
        <source>Analog input AI3</source>
        <translation>Ingresso analogico AI3</translation>
    </message>
    <message>
        <source>Analog input AI4</source>
        <translation>Ingresso analogico AI4</translation>
    </message>
    <message>
        <source>Analog input AI5</source>
        <translation>Ingresso analogico AI5</translation>
    </message>
    <message>
        <source>Current at AI3</source>
        <translation>Corrente su AI3</translation>
    </message>
    <message>
        <source>Current at AI4</source>
        <translation>Corrente su AI4</translation>
    </message>
    <message>
        <source>Current at AI5</source>
        <translation>Corrente su AI5</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Qualità del segnale</translation>
    </message>
    <message>
        <source>From 0 to 99. A good installation has more than 50.</source>
        <translation>Da 0 a 99. Una buona installazione supera 50.</translation>
    </message>
    <message>
        <source>Upstream signal strength</source>
        <translation>Intensità segnale a monte</translation>
    </message>
    <message>
        <source>From 0 to 4095 over Modbus, in percent over FUJI.</source>
        <translation>Da 0 a 4095 via Modbus, in percentuale via FUJI.</translation>
    </message>
    <message>
        <source>Downstream signal strength</source>
        <translation>Intensità segnale a valle</translation>
    </message>
    <message>
        <source>Transit time ratio</source>
        <translation>Rapporto dei tempi di transito</translation>
    </message>
    <message>
        <source>Measured against expected transit time. A good installation has 97 to 103 %.</source>
        <translation>Tempo di transito misurato rispetto a quello atteso. Una buona installazione dà dal 97 al 103 %.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Velocità del suono</translation>
    </message>
    <message>
        <source>Gain adjustment step</source>
        <translation>Passo di regolazione del guadagno</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Tempo di transito</translation>
    </message>
    <message>
        <source>Transit time difference</source>
        <translation>Differenza dei tempi di transito</translation>
    </message>
    <message>
        <source>Upstream transit time</source>
        <translation>Tempo di transito a monte</translation>
    </message>
    <message>
        <source>Downstream transit time</source>
        <translation>Tempo di transito a valle</translation>
    </message>
    <message>
        <source>Expected transit time</source>
        <translation>Tempo di transito atteso</translation>
    </message>
    <message>
        <source>Upstream delay</source>
        <translation>Ritardo a monte</translation>
    </message>
    <message>
        <source>Downstream delay</source>
        <translation>Ritardo a valle</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Numero di Reynolds</translation>
    </message>
    <message>
        <source>Reynolds correction factor</source>
        <translation>Fattore di correzione Reynolds</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Uscite</translation>
    </message>
    <message>
        <source>Loop current set-point</source>
        <translation>Set-point corrente di loop</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Uscita in corrente</translation>
    </message>
    <message>
        <source>Frequency coefficient</source>
        <translation>Coefficiente di frequenza</translation>
    </message>
    <message>
        <source>Should be below 0.1.</source>
        <translation>Dovrebbe essere inferiore a 0,1.</translation>
    </message>
    <message>
        <source>OCT output</source>
        <translation>Uscita OCT</translation>
    </message>
    <message>
        <source>ON, OFF, or UD where it is not used.</source>
        <translation>ON, OFF, oppure UD se non è in uso.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relè</translation>
    </message>
    <message>
        <source>Beeps left</source>
        <translation>Bip rimanenti</translation>
    </message>
    <message>
        <source>Write a number to sound the buzzer so often.</source>
        <translation>Scrivere un numero per far suonare il cicalino altrettante volte.</translation>
    </message>
    <message>
        <source>OCT pulses left</source>
        <translation>Impulsi OCT rimanenti</translation>
    </message>
    <message>
        <source>A counter on the OCT output counts these pulses.</source>
        <translation>Un contatore sull&apos;uscita OCT conta questi impulsi.</translation>
    </message>
    <message>
        <source>Works only where the meter&apos;s menu gives this output to the serial port.</source>
        <translation>Funziona solo se il menu del misuratore assegna questa uscita alla porta seriale.</translation>
    </message>
    <message>
        <source>Switch the OCT output</source>
        <translation>Commuta uscita OCT</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Switch the relay</source>
        <translation>Commuta relè</translation>
    </message>
    <message>
        <source>Totals to seven digits</source>
        <translation>Totali a sette cifre</translation>
    </message>
    <message>
        <source>Instrument type</source>
        <translation>Tipo di strumento</translation>
    </message>
    <message>
        <source>Heat meter</source>
        <translation>Misuratore di calore</translation>
    </message>
    <message>
        <source>In the supply pipe</source>
        <translation>Nel tubo di mandata</translation>
    </message>
    <message>
        <source>Error bits</source>
        <translation>Bit di errore</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Nessun segnale</translation>
    </message>
    <message>
        <source>Signal is weak</source>
        <translation>Segnale debole</translation>
    </message>
    <message>
        <source>Signal is poor</source>
        <translation>Segnale di scarsa qualità</translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation>Guasto hardware</translation>
    </message>
    <message>
        <source>Adjusting the gain</source>
        <translation>Regolazione del guadagno</translation>
    </message>
    <message>
        <source>Frequency output is over range</source>
        <translation>Uscita in frequenza fuori campo</translation>
    </message>
    <message>
        <source>Current output is over range</source>
        <translation>Uscita in corrente fuori campo</translation>
    </message>
    <message>
        <source>Data memory fault</source>
        <translation>Guasto memoria dati</translation>
    </message>
    <message>
        <source>Clock frequency fault</source>
        <translation>Guasto frequenza di clock</translation>
    </message>
    <message>
        <source>Settings are damaged</source>
        <translation>Impostazioni danneggiate</translation>
    </message>
    <message>
        <source>Program memory fault</source>
        <translation>Guasto memoria programma</translation>
    </message>
    <message>
        <source>Temperature circuit fault</source>
        <translation>Guasto circuito di temperatura</translation>
    </message>
    <message>
        <source>Internal timer overflow</source>
        <translation>Overflow del timer interno</translation>
    </message>
    <message>
        <source>Analog input fault</source>
        <translation>Guasto ingresso analogico</translation>
    </message>
    <message>
        <source>On a plain flow meter the temperature and analog input bits mean nothing.</source>
        <translation>Su un semplice misuratore di portata i bit di temperatura e degli ingressi analogici non hanno significato.</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Codice di errore</translation>
    </message>
    <message>
        <source>R means that all is well.</source>
        <translation>R significa che tutto è regolare.</translation>
    </message>
    <message>
        <source>Working timer</source>
        <translation>Timer di lavoro</translation>
    </message>
    <message>
        <source>Working time</source>
        <translation>Tempo di lavoro</translation>
    </message>
    <message>
        <source>Working time today</source>
        <translation>Tempo di lavoro di oggi</translation>
    </message>
    <message>
        <source>Working time this month</source>
        <translation>Tempo di lavoro del mese</translation>
    </message>
    <message>
        <source>Time with a fault</source>
        <translation>Tempo in guasto</translation>
    </message>
    <message>
        <source>Hours run</source>
        <translation>Ore di funzionamento</translation>
    </message>
    <message>
        <source>Times switched on</source>
        <translation>Numero di accensioni</translation>
    </message>
    <message>
        <source>Day archive pointer</source>
        <translation>Puntatore archivio giornaliero</translation>
    </message>
    <message>
        <source>Month archive pointer</source>
        <translation>Puntatore archivio mensile</translation>
    </message>
    <message>
        <source>Power archive pointer</source>
        <translation>Puntatore archivio alimentazione</translation>
    </message>
    <message>
        <source>Net volume</source>
        <translation>Volume netto</translation>
    </message>
    <message>
        <source>Net heat</source>
        <translation>Calore netto</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errori</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Mesi</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Accensione</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>Spegnimento</translation>
    </message>
    <message>
        <source>Errors at power-on</source>
        <translation>Errori all&apos;accensione</translation>
    </message>
    <message>
        <source>Errors at power-off</source>
        <translation>Errori allo spegnimento</translation>
    </message>
    <message>
        <source>Status word at power-on</source>
        <translation>Word di stato all&apos;accensione</translation>
    </message>
    <message>
        <source>Time without power</source>
        <translation>Tempo senza alimentazione</translation>
    </message>
    <message>
        <source>Flow at power-on</source>
        <translation>Portata all&apos;accensione</translation>
    </message>
    <message>
        <source>Flow at power-off</source>
        <translation>Portata allo spegnimento</translation>
    </message>
    <message>
        <source>Check that the pipe is full, the transducer cables, and the pipe set-up in M11 to M25.</source>
        <translation>Verificare che il tubo sia pieno; controllare i cavi dei trasduttori e la configurazione del tubo da M11 a M25.</translation>
    </message>
    <message>
        <source>Clean the pipe, renew the couplant, and check the spacing in M25.</source>
        <translation>Pulire il tubo, rinnovare l&apos;accoppiante e controllare la distanza in M25.</translation>
    </message>
    <message>
        <source>Fill the pipe, or move the transducers to where it is always full.</source>
        <translation>Riempire il tubo, o spostare i trasduttori dove è sempre pieno.</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the fault stays, have it repaired.</source>
        <translation>Spegnere e riaccendere il misuratore. Se il guasto persiste, farlo riparare.</translation>
    </message>
    <message>
        <source>Wait a minute. If it goes on, check the transducers.</source>
        <translation>Attendere un minuto. Se continua, controllare i trasduttori.</translation>
    </message>
    <message>
        <source>Widen the range of the frequency output.</source>
        <translation>Ampliare il campo dell&apos;uscita in frequenza.</translation>
    </message>
    <message>
        <source>Raise the flow that stands for 20 mA.</source>
        <translation>Aumentare la portata corrispondente a 20 mA.</translation>
    </message>
    <message>
        <source>Enter the settings again and store them in M26.</source>
        <translation>Reinserire le impostazioni e memorizzarle in M26.</translation>
    </message>
    <message>
        <source>Check the temperature sensors and their cables.</source>
        <translation>Controllare i sensori di temperatura e i loro cavi.</translation>
    </message>
    <message>
        <source>Check the signals at the analog inputs.</source>
        <translation>Controllare i segnali agli ingressi analogici.</translation>
    </message>
    <message>
        <source>Memory or clock fault</source>
        <translation>Guasto della memoria o del clock</translation>
    </message>
    <message>
        <source>Unknown error code</source>
        <translation>Codice di errore sconosciuto</translation>
    </message>
    <message>
        <source>Read the error on the meter&apos;s display in M08.</source>
        <translation>Leggere l&apos;errore sul display del misuratore in M08.</translation>
    </message>
    <message>
        <source>The meter simulates its flow</source>
        <translation>Il misuratore simula la portata</translation>
    </message>
    <message>
        <source>Enter the real outer diameter in M11: 0 there starts the simulation.</source>
        <translation>Inserire in M11 il diametro esterno reale: il valore 0 avvia la simulazione.</translation>
    </message>
    <message>
        <source>An output is fixed</source>
        <translation>Un&apos;uscita è fissa</translation>
    </message>
    <message>
        <source>End the test to put the output back.</source>
        <translation>Terminare il test per rilasciare l&apos;uscita.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Giorni</translation>
    </message>
    <message>
        <source>The last 512 days; 64 on a TUF-2000M.</source>
        <translation>Gli ultimi 512 giorni; 64 su un TUF-2000M.</translation>
    </message>
    <message>
        <source>The last 128 months; 32 on a TUF-2000M.</source>
        <translation>Gli ultimi 128 mesi; 32 su un TUF-2000M.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Anni</translation>
    </message>
    <message>
        <source>Summed from the months.</source>
        <translation>Somma dei mesi.</translation>
    </message>
    <message>
        <source>Power failures</source>
        <translation>Mancanze di alimentazione</translation>
    </message>
    <message>
        <source>The last 32; 16 on a TUF-2000M.</source>
        <translation>Le ultime 32; 16 su un TUF-2000M.</translation>
    </message>
    <message>
        <source>Tell the control room, and put its controllers in manual: the outputs will not show the real flow.</source>
        <translation>Avvisare la sala controllo e metterne i regolatori in manuale: le uscite non indicheranno la portata reale.</translation>
    </message>
    <message>
        <source>Connect over the FUJI protocol, and give the outputs to the serial port in the meter&apos;s menu.</source>
        <translation>Connettersi con il protocollo FUJI e assegnare le uscite alla porta seriale nel menu del misuratore.</translation>
    </message>
    <message>
        <source>of the span</source>
        <translation>dello span</translation>
    </message>
    <message>
        <source>Connect the real sensor again, and calibrate the zero point.</source>
        <translation>Ricollegare il sensore reale e tarare il punto di zero.</translation>
    </message>
    <message>
        <source>Stored coefficient</source>
        <translation>Coefficiente memorizzato</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correzione</translation>
    </message>
    <message>
        <source>Check that the artificial sensor is connected.</source>
        <translation>Verificare che il simulatore di sensore sia collegato.</translation>
    </message>
    <message>
        <source>The meter reports no fault</source>
        <translation>Il misuratore non segnala guasti</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Autotest</translation>
    </message>
    <message>
        <source>Electronics calibration</source>
        <translation>Taratura dell&apos;elettronica</translation>
    </message>
    <message>
        <source>Measures the amplifier&apos;s coefficient on the maker&apos;s artificial sensor.</source>
        <translation>Misura il coefficiente dell&apos;amplificatore con il simulatore di sensore del costruttore.</translation>
    </message>
    <message>
        <source>Connect the maker&apos;s artificial sensor in place of the real one.</source>
        <translation>Collegare il simulatore di sensore del costruttore al posto del sensore reale.</translation>
    </message>
    <message>
        <source>of the coefficient</source>
        <translation>del coefficiente</translation>
    </message>
    <message>
        <source>Runs the converter&apos;s calibration cycle and its self-test.</source>
        <translation>Esegue il ciclo di taratura e l&apos;autotest del convertitore.</translation>
    </message>
    <message>
        <source>Did the self-test end without an error?</source>
        <translation>L&apos;autotest è terminato senza errori?</translation>
    </message>
    <message>
        <source>The meter reports the empty pipe</source>
        <translation>Il misuratore segnala il tubo vuoto</translation>
    </message>
    <message>
        <source>The meter reports the full pipe</source>
        <translation>Il misuratore segnala il tubo pieno</translation>
    </message>
    <message>
        <source>Full pipe</source>
        <translation>Tubo pieno</translation>
    </message>
    <message>
        <source>Detection is on</source>
        <translation>Il rilevamento è attivo</translation>
    </message>
    <message>
        <source>Full against empty</source>
        <translation>Rapporto pieno/vuoto</translation>
    </message>
    <message>
        <source>The readings are too close. Let the electrodes dry, or clean them.</source>
        <translation>Le letture sono troppo vicine. Lasciar asciugare gli elettrodi o pulirli.</translation>
    </message>
    <message>
        <source>Finds the threshold from the electrode resistance of the full and the empty pipe.</source>
        <translation>Ricava la soglia dalla resistenza degli elettrodi a tubo pieno e a tubo vuoto.</translation>
    </message>
    <message>
        <source>Fill the pipe with the liquid that it normally carries.</source>
        <translation>Riempire il tubo con il liquido che trasporta di norma.</translation>
    </message>
    <message>
        <source>Be ready to drain the pipe, and to fill it again.</source>
        <translation>Prepararsi a svuotare il tubo e a riempirlo di nuovo.</translation>
    </message>
    <message>
        <source>resistance when full, against empty</source>
        <translation>resistenza a tubo pieno rispetto a vuoto</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Sala controllo</translation>
    </message>
    <message>
        <source>Steps through the range, to prove the signal up to the control room.</source>
        <translation>Percorre il campo a gradini, per verificare il segnale fino alla sala controllo.</translation>
    </message>
    <message>
        <source>Totalizers and pulse counters may count the simulated flow: note them first.</source>
        <translation>Totalizzatori e contaimpulsi possono contare la portata simulata: annotarne prima i valori.</translation>
    </message>
    <message>
        <source>What does the control room show?</source>
        <translation>Cosa indica la sala controllo?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Percentuale</translation>
    </message>
    <message>
        <source>The meter restarts at the end.</source>
        <translation>Al termine il misuratore si riavvia.</translation>
    </message>
    <message>
        <source>Value in the control room</source>
        <translation>Valore in sala controllo</translation>
    </message>
    <message>
        <source>No simulation or fixed output</source>
        <translation>Nessuna simulazione o uscita fissa</translation>
    </message>
    <message>
        <source>The outputs may be false. End the test mode.</source>
        <translation>Le uscite potrebbero essere falsate. Terminare la modalità test.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock could not be read.</source>
        <translation>Impossibile leggere l&apos;orologio del misuratore.</translation>
    </message>
    <message>
        <source>Archive records get the wrong time. Set the clock.</source>
        <translation>I record di archivio ricevono un&apos;ora errata. Impostare l&apos;orologio.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter to compare with.</source>
        <translation>Il registro non ha un backup di questo misuratore da confrontare.</translation>
    </message>
    <message>
        <source>The logbook could not be read, so nothing was compared with a backup.</source>
        <translation>Impossibile leggere il registro, quindi nulla è stato confrontato con un backup.</translation>
    </message>
    <message>
        <source>Settings as in the last backup</source>
        <translation>Impostazioni come nell&apos;ultimo backup</translation>
    </message>
    <message>
        <source>Restore the backup, or take a new one if the changes are meant.</source>
        <translation>Ripristinare il backup, o eseguirne uno nuovo se le modifiche sono volute.</translation>
    </message>
    <message>
        <source>Not all settings could be read, and those were not checked.</source>
        <translation>Alcune impostazioni non erano leggibili e non sono state verificate.</translation>
    </message>
    <message>
        <source>Health check</source>
        <translation>Verifica dello stato</translation>
    </message>
    <message>
        <source>Looks at status, clock and settings, and at what has changed since the last backup. Only reads.</source>
        <translation>Esamina stato, orologio, impostazioni e ciò che è cambiato dall&apos;ultimo backup. Solo lettura.</translation>
    </message>
    <message>
        <source>Make sure that this computer&apos;s clock is right.</source>
        <translation>Assicurarsi che l&apos;orologio di questo computer sia esatto.</translation>
    </message>
    <message>
        <source>error of the clock</source>
        <translation>errore dell&apos;orologio</translation>
    </message>
    <message>
        <source>Put a reference ammeter in series with the current loop.</source>
        <translation>Inserire un amperometro di riferimento in serie al loop di corrente.</translation>
    </message>
    <message>
        <source>Ammeter reading</source>
        <translation>Lettura dell&apos;amperometro</translation>
    </message>
    <message>
        <source>The currents come from a simulated flow, on current output 1.</source>
        <translation>Le correnti derivano da una portata simulata, sull&apos;uscita in corrente 1.</translation>
    </message>
    <message>
        <source>Trimmed current</source>
        <translation>Corrente dopo il trim</translation>
    </message>
    <message>
        <source>The current does not follow the trim, so nothing was stored.</source>
        <translation>La corrente non segue il trim, quindi nulla è stato memorizzato.</translation>
    </message>
    <message>
        <source>That is too much for a trim. Check the wiring and the loop&apos;s load.</source>
        <translation>È troppo per un trim. Controllare il cablaggio e il carico del loop.</translation>
    </message>
    <message>
        <source>Loop test</source>
        <translation>Test del loop</translation>
    </message>
    <message>
        <source>Loop trim</source>
        <translation>Trim del loop</translation>
    </message>
    <message>
        <source>Adjusts 4 and 20 mA, and the meter&apos;s own measurement of them, to an ammeter.</source>
        <translation>Regola 4 e 20 mA, e la loro misura interna, in base a un amperometro.</translation>
    </message>
    <message>
        <source>The meter did not confirm that it stored its settings. Check them after switching it off and on.</source>
        <translation>Il misuratore non ha confermato di aver memorizzato le impostazioni. Controllarle dopo averlo spento e riacceso.</translation>
    </message>
    <message>
        <source>Check the coupling, the transducers&apos; alignment, and that the pipe is full.</source>
        <translation>Controllare l&apos;accoppiamento, l&apos;allineamento dei trasduttori e che il tubo sia pieno.</translation>
    </message>
    <message>
        <source>Check the pipe&apos;s dimensions, the fluid and the spacing.</source>
        <translation>Controllare le dimensioni del tubo, il fluido e la distanza.</translation>
    </message>
    <message>
        <source>Store it in the meter?</source>
        <translation>Memorizzare nel misuratore?</translation>
    </message>
    <message>
        <source>Do two pulses a second arrive?</source>
        <translation>Arrivano due impulsi al secondo?</translation>
    </message>
    <message>
        <source>Is status output 1 on, and 2 off?</source>
        <translation>L&apos;uscita di stato 1 è attiva e la 2 disattivata?</translation>
    </message>
    <message>
        <source>Is status output 2 on, and 1 off?</source>
        <translation>L&apos;uscita di stato 2 è attiva e la 1 disattivata?</translation>
    </message>
    <message>
        <source>OCT</source>
        <translation>OCT</translation>
    </message>
    <message>
        <source>Is the OCT output on?</source>
        <translation>L&apos;uscita OCT è attiva?</translation>
    </message>
    <message>
        <source>Is the OCT output off?</source>
        <translation>L&apos;uscita OCT è disattivata?</translation>
    </message>
    <message>
        <source>Is the relay on?</source>
        <translation>Il relè è attivo?</translation>
    </message>
    <message>
        <source>Is the relay off?</source>
        <translation>Il relè è disattivato?</translation>
    </message>
    <message>
        <source>Does every dot of the display work?</source>
        <translation>Tutti i punti del display funzionano?</translation>
    </message>
    <message>
        <source>Measured frequency</source>
        <translation>Frequenza misurata</translation>
    </message>
    <message>
        <source>What to test</source>
        <translation>Cosa testare</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Test delle uscite</translation>
    </message>
    <message>
        <source>Drives each digital output in turn, to prove it and its wiring.</source>
        <translation>Comanda a turno ogni uscita digitale, per verificarla insieme al cablaggio.</translation>
    </message>
    <message>
        <source>Make safe whatever the outputs switch: valves, pumps and counters.</source>
        <translation>Mettere in sicurezza ciò che le uscite comandano: valvole, pompe e contatori.</translation>
    </message>
    <message>
        <source>Have a frequency counter and a multimeter at hand.</source>
        <translation>Tenere a portata di mano un frequenzimetro e un multimetro.</translation>
    </message>
    <message>
        <source>of the frequency</source>
        <translation>della frequenza</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diametro esterno</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Spessore della parete</translation>
    </message>
    <message>
        <source>Pipe material</source>
        <translation>Materiale del tubo</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Acciaio al carbonio</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Acciaio inox</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Ghisa</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Ghisa sferoidale</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Rame</translation>
    </message>
    <message>
        <source>PVC</source>
        <translation>PVC</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Alluminio</translation>
    </message>
    <message>
        <source>Asbestos</source>
        <translation>Amianto</translation>
    </message>
    <message>
        <source>Fibreglass</source>
        <translation>Vetroresina</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Altro</translation>
    </message>
    <message>
        <source>Liner thickness</source>
        <translation>Spessore del rivestimento</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Montaggio</translation>
    </message>
    <message>
        <source>The new values were not confirmed, so the old ones were put back.</source>
        <translation>I nuovi valori non sono stati confermati, quindi sono stati reimpostati i precedenti.</translation>
    </message>
    <message>
        <source>Transducer spacing</source>
        <translation>Distanza dei trasduttori</translation>
    </message>
    <message>
        <source>The set-up is still there after storing</source>
        <translation>La configurazione resta dopo la memorizzazione</translation>
    </message>
    <message>
        <source>Pipe set-up</source>
        <translation>Configurazione del tubo</translation>
    </message>
    <message>
        <source>Types the pipe&apos;s data into the meter, gives the transducer spacing, and checks the signal.</source>
        <translation>Inserisce i dati del tubo nel misuratore, indica la distanza dei trasduttori e verifica il segnale.</translation>
    </message>
    <message>
        <source>of the transit time</source>
        <translation>del tempo di transito</translation>
    </message>
    <message>
        <source>Velocity at full scale</source>
        <translation>Velocità a fondo scala</translation>
    </message>
    <message>
        <source>The range is beyond the pipe. Check the diameter and the full scale.</source>
        <translation>Il campo è eccessivo per il tubo. Controllare il diametro e il fondo scala.</translation>
    </message>
    <message>
        <source>The output&apos;s range has no span</source>
        <translation>Il campo dell&apos;uscita ha span nullo</translation>
    </message>
    <message>
        <source>Set the full scale.</source>
        <translation>Impostare il fondo scala.</translation>
    </message>
    <message>
        <source>Cut-off against the lowest alarm</source>
        <translation>Taglio rispetto all&apos;allarme più basso</translation>
    </message>
    <message>
        <source>The alarm switches at the cut-off, not at its own level.</source>
        <translation>L&apos;allarme scatta alla soglia di taglio, non alla propria.</translation>
    </message>
    <message>
        <source>Pulse rate at full scale</source>
        <translation>Frequenza impulsi a fondo scala</translation>
    </message>
    <message>
        <source>Pulses will be lost. Make them shorter, or their volume larger.</source>
        <translation>Si perderanno impulsi. Accorciarli o aumentarne il volume.</translation>
    </message>
    <message>
        <source>End the test mode?</source>
        <translation>Terminare la modalità test?</translation>
    </message>
    <message>
        <source>An earlier test mode was ended first.</source>
        <translation>Prima è stata terminata una modalità test precedente.</translation>
    </message>
    <message>
        <source>The manual calls KS a gain without saying how it acts. It is taken to multiply the flow, and a further run must confirm that.</source>
        <translation>Il manuale definisce KS un guadagno senza dire come agisce. Si presume che moltiplichi la portata, e un&apos;ulteriore prova deve confermarlo.</translation>
    </message>
    <message>
        <source>A run was too small for the resolution of the meter&apos;s total. Use a larger volume.</source>
        <translation>Una prova era troppo piccola per la risoluzione del totale del misuratore. Usare un volume maggiore.</translation>
    </message>
    <message>
        <source>The error or the present factor is too large for a correction. Check the pipe&apos;s diameter and the reference&apos;s unit.</source>
        <translation>L&apos;errore o il fattore attuale è troppo grande per una correzione. Controllare il diametro del tubo e l&apos;unità del riferimento.</translation>
    </message>
    <message>
        <source>Proposed factor</source>
        <translation>Fattore proposto</translation>
    </message>
    <message>
        <source>The proposed factor is outside what the meter accepts.</source>
        <translation>Il fattore proposto è fuori dai valori accettati dal misuratore.</translation>
    </message>
    <message>
        <source>This firmware or protocol does not offer the factor, so the span is only checked.</source>
        <translation>Questo firmware o protocollo non offre il fattore, quindi lo span viene solo verificato.</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Errore medio</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Ripetibilità</translation>
    </message>
    <message>
        <source>The runs disagree, so no factor is proposed.</source>
        <translation>Le prove sono discordanti, quindi non viene proposto alcun fattore.</translation>
    </message>
    <message>
        <source>Reference volume</source>
        <translation>Volume di riferimento</translation>
    </message>
    <message>
        <source>Span check</source>
        <translation>Verifica dello span</translation>
    </message>
    <message>
        <source>Calibrate the zero point first.</source>
        <translation>Tarare prima il punto di zero.</translation>
    </message>
    <message>
        <source>Have a prover, a weighed tank or a master meter in line, with the pipe full and the flow forward.</source>
        <translation>Predisporre in linea un prover, un serbatoio pesato o un misuratore campione, con tubo pieno e flusso diretto.</translation>
    </message>
    <message>
        <source>of the reference volume</source>
        <translation>del volume di riferimento</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Numero di prove</translation>
    </message>
    <message>
        <source>Time of a run</source>
        <translation>Durata di una prova</translation>
    </message>
    <message>
        <source>A reading below the meter&apos;s cut-off may show as 0.</source>
        <translation>Una lettura inferiore al taglio del misuratore può apparire come 0.</translation>
    </message>
    <message>
        <source>Reading at rest</source>
        <translation>Lettura a liquido fermo</translation>
    </message>
    <message>
        <source>Zero point</source>
        <translation>Punto di zero</translation>
    </message>
    <message>
        <source>The liquid moved, so nothing was stored.</source>
        <translation>Il liquido si è mosso, quindi nulla è stato memorizzato.</translation>
    </message>
    <message>
        <source>The meter goes on with its calibration by itself. Keep the liquid still, then check the zero point.</source>
        <translation>Il misuratore prosegue da solo la taratura. Mantenere fermo il liquido, poi verificare il punto di zero.</translation>
    </message>
    <message>
        <source>The new zero point was not stored. Switch the meter off and on to get the old one back.</source>
        <translation>Il nuovo punto di zero non è stato memorizzato. Spegnere e riaccendere il misuratore per riavere il precedente.</translation>
    </message>
    <message>
        <source>Zero calibration</source>
        <translation>Taratura dello zero</translation>
    </message>
    <message>
        <source>Measures what the meter reads at rest, and makes that its zero point.</source>
        <translation>Rileva la lettura del misuratore a liquido fermo e ne fa il punto di zero.</translation>
    </message>
    <message>
        <source>Fill the pipe completely, and let out any air.</source>
        <translation>Riempire completamente il tubo e sfiatare l&apos;aria.</translation>
    </message>
    <message>
        <source>Close the valves on both sides, and let the liquid come to rest.</source>
        <translation>Chiudere le valvole su entrambi i lati e attendere che il liquido si fermi.</translation>
    </message>
    <message>
        <source>reading at rest</source>
        <translation>lettura a liquido fermo</translation>
    </message>
    <message>
        <source>Set a new zero point, or clear it?</source>
        <translation>Impostare un nuovo punto di zero o cancellarlo?</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Imposta</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Set the cut-off to 0 meanwhile?</source>
        <translation>Impostare intanto il taglio a 0?</translation>
    </message>
    <message>
        <source>Flow per hour</source>
        <translation>Portata oraria</translation>
    </message>
    <message>
        <source>Today&apos;s total</source>
        <translation>Totale di oggi</translation>
    </message>
    <message>
        <source>This month&apos;s total</source>
        <translation>Totale di questo mese</translation>
    </message>
    <message>
        <source>This year&apos;s total</source>
        <translation>Totale di quest&apos;anno</translation>
    </message>
    <message>
        <source>Unit of the primary variable</source>
        <translation>Unità della variabile primaria</translation>
    </message>
    <message>
        <source>By symbol, such as m3/h, or by HART&apos;s unit code. A device takes only some of them.</source>
        <translation>Per simbolo, come m3/h, o per codice di unità HART. Un dispositivo ne accetta solo alcune.</translation>
    </message>
    <message>
        <source>A control system that reads the digital value must expect the new unit.</source>
        <translation>Un sistema di controllo che legge il valore digitale deve aspettarsi la nuova unità.</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>Mantieni l&apos;ultimo valore</translation>
    </message>
    <message>
        <source>The meter holds or simulates values</source>
        <translation>Il misuratore mantiene o simula valori</translation>
    </message>
    <message>
        <source>The meter marks values as doubtful</source>
        <translation>Il misuratore contrassegna valori come dubbi</translation>
    </message>
    <message>
        <source>The meter could not update its values</source>
        <translation>Il misuratore non ha potuto aggiornare i valori</translation>
    </message>
    <message>
        <source>Part of the status could not be read</source>
        <translation>Non è stato possibile leggere parte dello stato</translation>
    </message>
    <message>
        <source>A test command has yet to take effect</source>
        <translation>Un comando di test non ha ancora avuto effetto</translation>
    </message>
    <message>
        <source>Raises the rights. The meter has no logout: they last until it restarts.</source>
        <translation>Aumenta i diritti. Il misuratore non ha logout: durano fino al riavvio.</translation>
    </message>
    <message>
        <source>Later telegrams were not read</source>
        <translation>I telegrammi successivi non sono stati letti</translation>
    </message>
    <message>
        <source>The maker&apos;s own status bits</source>
        <translation>Bit di stato propri del costruttore</translation>
    </message>
    <message>
        <source>The Millennium manual lists no set command for this. The converter may keep it for the maker&apos;s level.</source>
        <translation>Il manuale Millennium non elenca un comando per impostarlo. Il convertitore può riservarlo al livello del costruttore.</translation>
    </message>
    <message>
        <source>The converter did not tell whether it simulates</source>
        <translation>Il convertitore non ha indicato se sta simulando</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Modalità test</translation>
    </message>
    <message>
        <source>Nothing could be checked.</source>
        <translation>Non è stato possibile verificare nulla.</translation>
    </message>
    <message>
        <source>The reference instrument&apos;s calibration has expired.</source>
        <translation>La taratura dello strumento di riferimento è scaduta.</translation>
    </message>
    <message>
        <source>The deviation could not be worked out.</source>
        <translation>Non è stato possibile calcolare lo scostamento.</translation>
    </message>
    <message>
        <source>The deviation is nearer to the limit than the reference&apos;s uncertainty.</source>
        <translation>Lo scostamento dista dal limite meno dell&apos;incertezza del riferimento.</translation>
    </message>
    <message>
        <source>Installation checklist</source>
        <translation>Lista di controllo dell&apos;installazione</translation>
    </message>
    <message>
        <source>The nameplate and the tag match this meter</source>
        <translation>La targa e il tag corrispondono a questo misuratore</translation>
    </message>
    <message>
        <source>The sensor is mounted in the direction of flow</source>
        <translation>Il sensore è montato nel verso del flusso</translation>
    </message>
    <message>
        <source>The straight pipe before and after is long enough</source>
        <translation>I tratti rettilinei a monte e a valle sono sufficienti</translation>
    </message>
    <message>
        <source>The pipe stays full at the sensor</source>
        <translation>Il tubo resta pieno al sensore</translation>
    </message>
    <message>
        <source>The sensor is firm, and nothing leaks</source>
        <translation>Il sensore è saldo e non ci sono perdite</translation>
    </message>
    <message>
        <source>Grounding and cable shields are connected</source>
        <translation>Messa a terra e schermi dei cavi sono collegati</translation>
    </message>
    <message>
        <source>Housing and cable glands are tight and dry</source>
        <translation>Custodia e pressacavi sono serrati e asciutti</translation>
    </message>
    <message>
        <source>The seals are unbroken</source>
        <translation>I sigilli sono integri</translation>
    </message>
    <message>
        <source>The control system shows what the meter shows</source>
        <translation>Il sistema di controllo mostra ciò che mostra il misuratore</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Impianto</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Ordine di lavoro</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Tecnico</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Osservazioni</translation>
    </message>
    <message>
        <source>Terminal list</source>
        <translation>Elenco per terminale</translation>
    </message>
    <message>
        <source>The meter sends no status</source>
        <translation>Il misuratore non invia lo stato</translation>
    </message>
    <message>
        <source>Look for errors on its display.</source>
        <translation>Cercare errori sul suo display.</translation>
    </message>
    <message>
        <source>A status bit is set that the manual does not explain</source>
        <translation>È attivo un bit di stato che il manuale non spiega</translation>
    </message>
    <message>
        <source>Look at the meter&apos;s display for an alarm.</source>
        <translation>Cercare un allarme sul display del misuratore.</translation>
    </message>
    <message>
        <source>The meter does not show the zero point that M42 measured, the data of a user-type transducer, or the set-ups stored in M27. A backup does not hold them.</source>
        <translation>Il misuratore non mostra lo zero misurato in M42, i dati di un trasduttore definito dall&apos;utente né le configurazioni memorizzate in M27. Un backup non li contiene.</translation>
    </message>
    <message>
        <source>Unit system</source>
        <translation>Sistema di unità</translation>
    </message>
    <message>
        <source>Metric shows lengths in mm, English in inches.</source>
        <translation>Metric mostra le lunghezze in mm, English in pollici.</translation>
    </message>
    <message>
        <source>Net totalizer</source>
        <translation>Totalizzatore netto</translation>
    </message>
    <message>
        <source>Forward totalizer</source>
        <translation>Totalizzatore diretto</translation>
    </message>
    <message>
        <source>Reverse totalizer</source>
        <translation>Totalizzatore inverso</translation>
    </message>
    <message>
        <source>0 starts the meter&apos;s own simulation.</source>
        <translation>0 avvia la simulazione interna del misuratore.</translation>
    </message>
    <message>
        <source>Follows from the outer diameter, wall and liner.</source>
        <translation>Deriva da diametro esterno, parete e rivestimento.</translation>
    </message>
    <message>
        <source>Speed of sound in the pipe</source>
        <translation>Velocità del suono nel tubo</translation>
    </message>
    <message>
        <source>Only for the material &quot;Other&quot;.</source>
        <translation>Solo per il materiale «Other».</translation>
    </message>
    <message>
        <source>Liner</source>
        <translation>Rivestimento</translation>
    </message>
    <message>
        <source>Speed of sound in the liner</source>
        <translation>Velocità del suono nel rivestimento</translation>
    </message>
    <message>
        <source>Only for the liner &quot;Other&quot;.</source>
        <translation>Solo per il rivestimento «Other».</translation>
    </message>
    <message>
        <source>Only with a liner.</source>
        <translation>Solo con un rivestimento.</translation>
    </message>
    <message>
        <source>Roughness of the inner wall</source>
        <translation>Rugosità della parete interna</translation>
    </message>
    <message>
        <source>Zero offset</source>
        <translation>Offset di zero</translation>
    </message>
    <message>
        <source>A flow that the meter takes off its measurement.</source>
        <translation>Una portata che il misuratore sottrae alla misura.</translation>
    </message>
    <message>
        <source>Fluid and transducers</source>
        <translation>Fluido e trasduttori</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Speed of sound in the fluid</source>
        <translation>Velocità del suono nel fluido</translation>
    </message>
    <message>
        <source>Only for the fluid &quot;Other&quot;.</source>
        <translation>Solo per il fluido «Other».</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viscosità</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Trasduttore</translation>
    </message>
    <message>
        <source>The numbers vary with the firmware, so check the name.</source>
        <translation>I numeri variano con il firmware; controllare il nome.</translation>
    </message>
    <message>
        <source>Follows from the pipe, the fluid and the transducers.</source>
        <translation>Deriva da tubo, fluido e trasduttori.</translation>
    </message>
    <message>
        <source>Damping and signal loss</source>
        <translation>Smorzamento e perdita di segnale</translation>
    </message>
    <message>
        <source>Below this velocity the meter shows and counts no flow.</source>
        <translation>Sotto questa velocità il misuratore non mostra né conta portata.</translation>
    </message>
    <message>
        <source>Hold the last value on signal loss</source>
        <translation>Mantieni l&apos;ultimo valore senza segnale</translation>
    </message>
    <message>
        <source>With a weaker signal the pipe counts as empty.</source>
        <translation>Con un segnale più debole il tubo è considerato vuoto.</translation>
    </message>
    <message>
        <source>Make up for power failures</source>
        <translation>Compensa le mancanze di alimentazione</translation>
    </message>
    <message>
        <source>Adds an estimate of what flowed while the meter was off.</source>
        <translation>Aggiunge una stima di quanto è passato a misuratore spento.</translation>
    </message>
    <message>
        <source>Current and frequency outputs</source>
        <translation>Uscite in corrente e frequenza</translation>
    </message>
    <message>
        <source>Current output mode</source>
        <translation>Modo dell&apos;uscita in corrente</translation>
    </message>
    <message>
        <source>Value at 4 mA</source>
        <translation>Valore a 4 mA</translation>
    </message>
    <message>
        <source>Value at 20 mA</source>
        <translation>Valore a 20 mA</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Frequenza minima</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frequenza massima</translation>
    </message>
    <message>
        <source>Flow at the lowest frequency</source>
        <translation>Portata alla frequenza minima</translation>
    </message>
    <message>
        <source>Flow at the highest frequency</source>
        <translation>Portata alla frequenza massima</translation>
    </message>
    <message>
        <source>Alarms and contacts</source>
        <translation>Allarmi e contatti</translation>
    </message>
    <message>
        <source>Alarm 1, lower limit</source>
        <translation>Allarme 1, limite inferiore</translation>
    </message>
    <message>
        <source>Alarm 1, upper limit</source>
        <translation>Allarme 1, limite superiore</translation>
    </message>
    <message>
        <source>Alarm 2, lower limit</source>
        <translation>Allarme 2, limite inferiore</translation>
    </message>
    <message>
        <source>Alarm 2, upper limit</source>
        <translation>Allarme 2, limite superiore</translation>
    </message>
    <message>
        <source>The buzzer signals</source>
        <translation>Il cicalino segnala</translation>
    </message>
    <message>
        <source>The OCT output signals</source>
        <translation>L&apos;uscita OCT segnala</translation>
    </message>
    <message>
        <source>OCT pulse width</source>
        <translation>Durata impulso OCT</translation>
    </message>
    <message>
        <source>The relay signals</source>
        <translation>Il relè segnala</translation>
    </message>
    <message>
        <source>Heat measurement</source>
        <translation>Misura del calore</translation>
    </message>
    <message>
        <source>Temperature inputs</source>
        <translation>Ingressi di temperatura</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Calore specifico</translation>
    </message>
    <message>
        <source>An option or a number, as the firmware has it.</source>
        <translation>Un&apos;opzione o un numero, secondo il firmware.</translation>
    </message>
    <message>
        <source>Show the flow on the display</source>
        <translation>Mostra la portata sul display</translation>
    </message>
    <message>
        <source>RS-485. Look up address and speed in the converter&apos;s menu. On a C type converter, compare the unit of the totals with the display. This file does not fit the heat meter.</source>
        <translation>RS-485. Indirizzo e velocità sono nel menu del convertitore. Nel tipo C, confrontare l&apos;unità dei totali con il display. Questo file non è adatto al contatore di calore.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Total unit</source>
        <translation>Unità del totale</translation>
    </message>
    <message>
        <source>These are the codes of the B and 511 types. A C type converter has others.</source>
        <translation>Questi sono i codici dei tipi B e 511. Il tipo C ne ha altri.</translation>
    </message>
    <message>
        <source>Conductivity ratio</source>
        <translation>Rapporto di conducibilità</translation>
    </message>
    <message>
        <source>Flow above its limit</source>
        <translation>Portata oltre il limite</translation>
    </message>
    <message>
        <source>Check the installation.</source>
        <translation>Controllare l&apos;installazione.</translation>
    </message>
    <message>
        <source>Flow below its limit</source>
        <translation>Portata sotto il limite</translation>
    </message>
    <message>
        <source>Fill the pipe.</source>
        <translation>Riempire il tubo.</translation>
    </message>
    <message>
        <source>System alarm</source>
        <translation>Allarme di sistema</translation>
    </message>
    <message>
        <source>Have the meter checked.</source>
        <translation>Far controllare il misuratore.</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. The units of flow and totals cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485, tramite il modulo Modbus RTU. Le unità di portata e totali non sono leggibili: confrontare con il display e indicarle alla connessione.</translation>
    </message>
    <message>
        <source>The meter has further settings, which the backup does not hold.</source>
        <translation>Il misuratore ha altre impostazioni, che il backup non contiene.</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identità</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware of the Modbus module</source>
        <translation>Firmware del modulo Modbus</translation>
    </message>
    <message>
        <source>Full scale at night</source>
        <translation>Fondo scala notturno</translation>
    </message>
    <message>
        <source>Error level</source>
        <translation>Livello di errore</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avviso</translation>
    </message>
    <message>
        <source>Permanent</source>
        <translation>Permanente</translation>
    </message>
    <message>
        <source>Fatal</source>
        <translation>Fatale</translation>
    </message>
    <message>
        <source>Direction of totalizer 1</source>
        <translation>Direzione del totalizzatore 1</translation>
    </message>
    <message>
        <source>Direction of totalizer 2</source>
        <translation>Direzione del totalizzatore 2</translation>
    </message>
    <message>
        <source>Direction of the current output</source>
        <translation>Direzione dell&apos;uscita in corrente</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Un verso</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Entrambi i versi</translation>
    </message>
    <message>
        <source>Current range</source>
        <translation>Campo di corrente</translation>
    </message>
    <message>
        <source>4-20 mA with alarm</source>
        <translation>4-20 mA con allarme</translation>
    </message>
    <message>
        <source>Digital output</source>
        <translation>Uscita digitale</translation>
    </message>
    <message>
        <source>Error number</source>
        <translation>Numero di errore</translation>
    </message>
    <message>
        <source>Direction or limit</source>
        <translation>Direzione o limite</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lotto</translation>
    </message>
    <message>
        <source>Calibration factor</source>
        <translation>Fattore di calibrazione</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Fattore di correzione</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Indirizzo Modbus</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato del carattere</translation>
    </message>
    <message>
        <source>Pending errors</source>
        <translation>Errori presenti</translation>
    </message>
    <message>
        <source>Error 1</source>
        <translation>Errore 1</translation>
    </message>
    <message>
        <source>The oldest. 65535 is none.</source>
        <translation>Il più vecchio. 65535 significa nessuno.</translation>
    </message>
    <message>
        <source>Error 2</source>
        <translation>Errore 2</translation>
    </message>
    <message>
        <source>Error 3</source>
        <translation>Errore 3</translation>
    </message>
    <message>
        <source>Error 4</source>
        <translation>Errore 4</translation>
    </message>
    <message>
        <source>Error 5</source>
        <translation>Errore 5</translation>
    </message>
    <message>
        <source>Error 6</source>
        <translation>Errore 6</translation>
    </message>
    <message>
        <source>Error 7</source>
        <translation>Errore 7</translation>
    </message>
    <message>
        <source>Error 8</source>
        <translation>Errore 8</translation>
    </message>
    <message>
        <source>Error 9</source>
        <translation>Errore 9</translation>
    </message>
    <message>
        <source>The manuals disagree on its unit. Compare it with the display, and name the unit when you connect.</source>
        <translation>I manuali non concordano sull&apos;unità. Confrontare con il display e indicare l&apos;unità alla connessione.</translation>
    </message>
    <message>
        <source>The meter is not running</source>
        <translation>Il misuratore non è in funzione</translation>
    </message>
    <message>
        <source>Wait until it has started.</source>
        <translation>Attendere che si sia avviato.</translation>
    </message>
    <message>
        <source>An error is pending</source>
        <translation>È presente un errore</translation>
    </message>
    <message>
        <source>Look at the pending errors, or at the meter&apos;s display.</source>
        <translation>Guardare gli errori presenti o il display del misuratore.</translation>
    </message>
    <message>
        <source>A batch is running</source>
        <translation>Un lotto è in corso</translation>
    </message>
    <message>
        <source>The batch is paused</source>
        <translation>Il lotto è in pausa</translation>
    </message>
    <message>
        <source>The zero point is being adjusted</source>
        <translation>È in corso la regolazione dello zero</translation>
    </message>
    <message>
        <source>Wait until it has ended.</source>
        <translation>Attendere che sia terminato.</translation>
    </message>
    <message>
        <source>Totalizer 1 is held</source>
        <translation>Il totalizzatore 1 è fermo</translation>
    </message>
    <message>
        <source>Release it at the meter.</source>
        <translation>Sbloccarlo sul misuratore.</translation>
    </message>
    <message>
        <source>Totalizer 2 is held</source>
        <translation>Il totalizzatore 2 è fermo</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. Polling drains the battery: disconnect when you are done.</source>
        <translation>RS-485, tramite il modulo Modbus RTU. Il polling consuma la batteria: disconnettersi al termine.</translation>
    </message>
    <message>
        <source>Only the battery alarm limit can be restored. The meter has further settings, which the backup does not hold.</source>
        <translation>Si può ripristinare solo la soglia di allarme della batteria. Il misuratore ha altre impostazioni, che il backup non contiene.</translation>
    </message>
    <message>
        <source>Nominal flow</source>
        <translation>Portata nominale</translation>
    </message>
    <message>
        <source>Flow unit factor</source>
        <translation>Fattore dell&apos;unità di portata</translation>
    </message>
    <message>
        <source>The flow divided by this is in m3/s.</source>
        <translation>La portata divisa per questo valore è in m3/s.</translation>
    </message>
    <message>
        <source>Total unit factor</source>
        <translation>Fattore dell&apos;unità del totale</translation>
    </message>
    <message>
        <source>A total divided by this is in m3.</source>
        <translation>Un totale diviso per questo valore è in m3.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentazione</translation>
    </message>
    <message>
        <source>Battery alarm limit</source>
        <translation>Soglia di allarme batteria</translation>
    </message>
    <message>
        <source>Power source</source>
        <translation>Fonte di alimentazione</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batteria</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Rete</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Batteria residua</translation>
    </message>
    <message>
        <source>Transmitter temperature</source>
        <translation>Temperatura del trasmettitore</translation>
    </message>
    <message>
        <source>Insulation fault</source>
        <translation>Guasto di isolamento</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for moisture.</source>
        <translation>Controllare se c&apos;è umidità nel sensore e nel cavo.</translation>
    </message>
    <message>
        <source>Coil current fault</source>
        <translation>Guasto della corrente di bobina</translation>
    </message>
    <message>
        <source>Check the sensor cable.</source>
        <translation>Controllare il cavo del sensore.</translation>
    </message>
    <message>
        <source>Preamplifier overload</source>
        <translation>Sovraccarico del preamplificatore</translation>
    </message>
    <message>
        <source>Check the earthing and the sensor cable.</source>
        <translation>Controllare la messa a terra e il cavo del sensore.</translation>
    </message>
    <message>
        <source>Database checksum error</source>
        <translation>Errore di checksum del database</translation>
    </message>
    <message>
        <source>Low power</source>
        <translation>Alimentazione bassa</translation>
    </message>
    <message>
        <source>Replace the battery.</source>
        <translation>Sostituire la batteria.</translation>
    </message>
    <message>
        <source>Reduce the flow, or fit a larger meter.</source>
        <translation>Ridurre la portata o montare un misuratore più grande.</translation>
    </message>
    <message>
        <source>Pulse output A overload</source>
        <translation>Sovraccarico dell&apos;uscita impulsi A</translation>
    </message>
    <message>
        <source>Raise the volume per pulse.</source>
        <translation>Aumentare il volume per impulso.</translation>
    </message>
    <message>
        <source>Pulse output B overload</source>
        <translation>Sovraccarico dell&apos;uscita impulsi B</translation>
    </message>
    <message>
        <source>Consumption above its limit</source>
        <translation>Consumo oltre il limite</translation>
    </message>
    <message>
        <source>Leakage suspected</source>
        <translation>Sospetta perdita</translation>
    </message>
    <message>
        <source>Low electrode impedance</source>
        <translation>Bassa impedenza degli elettrodi</translation>
    </message>
    <message>
        <source>Check the liquid and the electrodes.</source>
        <translation>Controllare il liquido e gli elettrodi.</translation>
    </message>
    <message>
        <source>Battery alarm</source>
        <translation>Allarme batteria</translation>
    </message>
    <message>
        <source>Power too low to measure</source>
        <translation>Alimentazione troppo bassa per misurare</translation>
    </message>
    <message>
        <source>External power lost</source>
        <translation>Alimentazione esterna assente</translation>
    </message>
    <message>
        <source>RS-485. The units of flow and total cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485. Le unità di portata e totale non sono leggibili: confrontare con il display e indicarle alla connessione.</translation>
    </message>
    <message>
        <source>The status could not be read</source>
        <translation>Impossibile leggere lo stato</translation>
    </message>
    <message>
        <source>The meter may have a fault. Check the status rows of the meter file.</source>
        <translation>Il misuratore può avere un guasto. Controllare le righe di stato del file di misuratore.</translation>
    </message>
    <message>
        <source>The meter file lists no setting, so this backup can restore nothing.</source>
        <translation>Il file di misuratore non elenca impostazioni; questo backup non può ripristinare nulla.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>This meter has no status to read, so a fault of its own would go unseen.</source>
        <translation>Questo misuratore non ha uno stato da leggere; un suo guasto passerebbe inosservato.</translation>
    </message>
    <message>
        <source>The meter gives no value for it.</source>
        <translation>Il misuratore non ne fornisce il valore.</translation>
    </message>
    <message>
        <source>Every live value can be read</source>
        <translation>Ogni valore misurato è leggibile</translation>
    </message>
    <message>
        <source>Some settings could not be read, now or for that backup.</source>
        <translation>Alcune impostazioni non erano leggibili, ora o in quel backup.</translation>
    </message>
    <message>
        <source>This meter, or this protocol, has no settings to check.</source>
        <translation>Questo misuratore, o questo protocollo, non ha impostazioni da verificare.</translation>
    </message>
    <message>
        <source>ISO 4064 class 1, upper zone</source>
        <translation>ISO 4064 classe 1, zona superiore</translation>
    </message>
    <message>
        <source>ISO 4064 class 2, upper zone</source>
        <translation>ISO 4064 classe 2, zona superiore</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Punti di prova</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Isteresi</translation>
    </message>
    <message>
        <source>The current depends on the side that it comes from. Let it settle longer, and check any isolator in the loop.</source>
        <translation>La corrente dipende dal lato da cui arriva. Lasciarla stabilizzare più a lungo e controllare eventuali isolatori nel loop.</translation>
    </message>
    <message>
        <source>Compares the current output with an ammeter, at three points or at five up and down.</source>
        <translation>Confronta l&apos;uscita in corrente con un amperometro, in tre punti o in cinque in salita e in discesa.</translation>
    </message>
    <message>
        <source>Three points</source>
        <translation>Tre punti</translation>
    </message>
    <message>
        <source>Five points, up and down</source>
        <translation>Cinque punti, salita e discesa</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Riepilogo</translation>
    </message>
    <message>
        <source>Only the outputs that are listed were tested.</source>
        <translation>Sono state provate solo le uscite elencate.</translation>
    </message>
    <message>
        <source>The reading at rest could not be taken.</source>
        <translation>Non è stato possibile rilevare la lettura a riposo.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>New factor</source>
        <translation>Nuovo fattore</translation>
    </message>
    <message>
        <source>The error changes too much with the flow for one factor to mend it. Check the zero point.</source>
        <translation>L&apos;errore varia troppo con la portata perché un solo fattore lo corregga. Controllare lo zero.</translation>
    </message>
    <message>
        <source>Number of flow rates</source>
        <translation>Numero di portate</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Limiti della ISO 4064</translation>
    </message>
    <message>
        <source>Class 1</source>
        <translation>Classe 1</translation>
    </message>
    <message>
        <source>Class 2</source>
        <translation>Classe 2</translation>
    </message>
    <message>
        <source>Flow rate</source>
        <translation>Portata</translation>
    </message>
    <message>
        <source>Transitional flow rate Q2</source>
        <translation>Portata di transizione Q2</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Temperatura dell&apos;acqua</translation>
    </message>
    <message>
        <source>Compares the meter&apos;s total with a reference volume at one or more flow rates, and proposes a factor.</source>
        <translation>Confronta il totale del misuratore con un volume di riferimento a una o più portate e propone un fattore.</translation>
    </message>
    <message>
        <source>The meter&apos;s total is not certain.</source>
        <translation>Il totale del misuratore non è certo.</translation>
    </message>
    <message>
        <source>The reading is far above the tolerance, and may be a real flow. Check that the valves are tight.</source>
        <translation>La lettura supera di molto la tolleranza e può essere una portata reale. Controllare la tenuta delle valvole.</translation>
    </message>
    <message>
        <source>Nothing was stored. A doubtful zero point is stored only on an explicit yes (store=yes).</source>
        <translation>Nulla è stato memorizzato. Uno zero dubbio viene memorizzato solo con un sì esplicito (store=yes).</translation>
    </message>
    <message>
        <source>New zero point</source>
        <translation>Nuovo punto di zero</translation>
    </message>
    <message>
        <source>Check as left</source>
        <translation>Verifica finale</translation>
    </message>
    <message>
        <source>New threshold</source>
        <translation>Nuova soglia</translation>
    </message>
    <message>
        <source>Calibration cycle</source>
        <translation>Ciclo di taratura</translation>
    </message>
    <message>
        <source>The calibration cycle was left out.</source>
        <translation>Il ciclo di calibrazione è stato saltato.</translation>
    </message>
    <message>
        <source>New coefficient</source>
        <translation>Nuovo coefficiente</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Come trovato</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Regolazione</translation>
    </message>
    <message>
        <source>New trim</source>
        <translation>Nuovo trim</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Come lasciato</translation>
    </message>
    <message>
        <source>The meter has its own names for some choices. Check them in the results.</source>
        <translation>Il misuratore ha nomi propri per alcune scelte. Controllarli nei risultati.</translation>
    </message>
    <message>
        <source>Nominal size</source>
        <translation>Diametro nominale</translation>
    </message>
    <message>
        <source>Schedule or SDR</source>
        <translation>Schedula o SDR</translation>
    </message>
    <message>
        <source>Circumference</source>
        <translation>Circonferenza</translation>
    </message>
    <message>
        <source>A standard gives the nominal wall. Measure it where the pipe is old or the flow is billed.</source>
        <translation>Una norma dà la parete nominale. Misurarla se il tubo è vecchio o la portata viene fatturata.</translation>
    </message>
    <message>
        <source>On a straight run that is full, measure the pipe&apos;s outer diameter or circumference and its wall, or read its size off it.</source>
        <translation>Su un tratto rettilineo e pieno, misurare diametro esterno o circonferenza e parete del tubo, o leggerne la dimensione.</translation>
    </message>
    <message>
        <source>The settings are stored</source>
        <translation>Le impostazioni sono memorizzate</translation>
    </message>
    <message>
        <source>The meter does not tell it over this protocol.</source>
        <translation>Il misuratore non lo fornisce con questo protocollo.</translation>
    </message>
    <message>
        <source>The transit time ratio was not checked, since only Modbus tells it.</source>
        <translation>Il rapporto dei tempi di transito non è stato verificato, poiché solo Modbus lo fornisce.</translation>
    </message>
    <message>
        <source>The flow rate was entered as below Q2, but the run was faster.</source>
        <translation>La portata è stata indicata sotto Q2, ma la prova è stata più veloce.</translation>
    </message>
</context>
</TS>
