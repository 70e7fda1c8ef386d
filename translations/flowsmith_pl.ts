<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl_PL" sourcelanguage="en">
<context>
    <name>Flowsmith</name>
    <message>
        <source>Garbled replies. Two meters may share this address, or the parity or speed is wrong.</source>
        <translation>Zniekształcone odpowiedzi. Dwa przepływomierze mogą mieć ten adres albo parzystość lub prędkość jest błędna.</translation>
    </message>
    <message>
        <source>Every address gives noise. Is another master polling, or the line unterminated?</source>
        <translation>Każdy adres daje zakłócenia. Czy odpytuje inny master lub brakuje terminacji linii?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address or a range of them, such as 1-32.</source>
        <translation>„%1” nie jest adresem ani zakresem adresów, np. 1-32.</translation>
    </message>
    <message>
        <source>No known meter can have this protocol, speed and address.</source>
        <translation>Żaden znany przepływomierz nie może mieć tego protokołu, prędkości i adresu.</translation>
    </message>
    <message>
        <source>a sheet cannot hold so many rows; use CSV</source>
        <translation>arkusz nie pomieści tylu wierszy; należy użyć CSV</translation>
    </message>
    <message>
        <source>%1 stands twice in the backup.</source>
        <translation>%1 występuje w kopii dwukrotnie.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Plik jest pusty.</translation>
    </message>
    <message>
        <source>The backup is damaged: %1.</source>
        <translation>Kopia jest uszkodzona: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value</source>
        <translation>„%1” nie ma wartości</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 w wierszu %2</translation>
    </message>
    <message>
        <source>This JSON file is not a Flowsmith backup.</source>
        <translation>Ten plik JSON nie jest kopią programu Flowsmith.</translation>
    </message>
    <message>
        <source>The backup has format version %1, and needs a newer Flowsmith.</source>
        <translation>Kopia ma format w wersji %1 i wymaga nowszego programu Flowsmith.</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>brak wersji formatu</translation>
    </message>
    <message>
        <source>it does not say which meter it is of</source>
        <translation>nie podaje, z którego przepływomierza pochodzi</translation>
    </message>
    <message>
        <source>it holds no parameters</source>
        <translation>nie zawiera parametrów</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Wiersz %1</translation>
    </message>
    <message>
        <source>%1 stands twice, with different values.</source>
        <translation>%1 występuje dwukrotnie, z różnymi wartościami.</translation>
    </message>
    <message>
        <source>This is neither a Flowsmith backup nor a CFLST listing with settings in it.</source>
        <translation>To nie jest ani kopia programu Flowsmith, ani lista CFLST z ustawieniami.</translation>
    </message>
    <message>
        <source>Only Millennium and McCrometer converters have the CFLST format.</source>
        <translation>Format CFLST mają tylko przetworniki Millennium i McCrometer.</translation>
    </message>
    <message>
        <source>The CFLST format cannot hold the value of %1.</source>
        <translation>Format CFLST nie pomieści wartości %1.</translation>
    </message>
    <message>
        <source>The listing is cut off before its closing 0:OK. Capture it again, or delete this line and the last setting to use the rest.</source>
        <translation>Lista urywa się przed końcowym 0:OK. Należy przechwycić ją ponownie albo usunąć ten wiersz i ostatnie ustawienie, aby użyć reszty.</translation>
    </message>
    <message>
        <source>The listing breaks off with %1.</source>
        <translation>Lista urywa się na %1.</translation>
    </message>
    <message>
        <source>A setting&apos;s name has five letters or digits.</source>
        <translation>Nazwa ustawienia ma pięć liter lub cyfr.</translation>
    </message>
    <message>
        <source>This is not a setting. If the line above is broken in two, join them. Put # before a note.</source>
        <translation>To nie jest ustawienie. Jeśli wiersz powyżej jest podzielony, należy go scalić. Notatkę poprzedza się znakiem #.</translation>
    </message>
    <message>
        <source>The header row lacks these columns: %1.</source>
        <translation>W nagłówku brakuje kolumn: %1.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header has %2. Put quotes around a cell that holds the separator.</source>
        <translation>Liczba komórek: %1, a w nagłówku: %2. Komórkę zawierającą separator należy ująć w cudzysłów.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; stands twice.</source>
        <translation>Kolumna „%1” występuje dwukrotnie.</translation>
    </message>
    <message>
        <source>A quote is opened and never closed.</source>
        <translation>Cudzysłów nie został zamknięty.</translation>
    </message>
    <message>
        <source>It has more cells than the limit of %1.</source>
        <translation>Liczba komórek przekracza limit %1.</translation>
    </message>
    <message>
        <source>The file has more entries than the limit of %1.</source>
        <translation>Liczba wpisów w pliku przekracza limit %1.</translation>
    </message>
    <message>
        <source>A text is longer than the limit of %1 characters.</source>
        <translation>Tekst przekracza limit %1 znaków.</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of %1 levels.</source>
        <translation>Zagnieżdżenie przekracza limit %1 poziomów.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time like 2025-01-31 14:30:00.</source>
        <translation>„%1” nie jest czasem w postaci 2025-01-31 14:30:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, since the file&apos;s numbers have both points and commas. Save it without thousands separators.</source>
        <translation>Zapis „%1” jest niejednoznaczny, bo liczby w pliku mają kropki i przecinki. Należy zapisać plik bez separatorów tysięcy.</translation>
    </message>
    <message>
        <source>The file holds no recorded values.</source>
        <translation>Plik nie zawiera zarejestrowanych wartości.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Nie można odczytać %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 przekracza limit %2 MB.</translation>
    </message>
    <message>
        <source>%1 is a workbook or a ZIP archive. Save it as CSV, or unpack it.</source>
        <translation>%1 to skoroszyt lub archiwum ZIP. Należy zapisać plik jako CSV lub go rozpakować.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Nie można zapisać %1: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>dysk jest pełny</translation>
    </message>
    <message>
        <source>it is a folder or a device</source>
        <translation>to folder lub urządzenie</translation>
    </message>
    <message>
        <source>Not written, because it depends on %1.</source>
        <translation>Nie zapisano, bo zależy od %1.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and does not fit a %2.</source>
        <translation>Kopia pochodzi z %1 i nie pasuje do %2.</translation>
    </message>
    <message>
        <source>%1 needs a value for &quot;%2&quot;.</source>
        <translation>%1 wymaga wartości dla „%2”.</translation>
    </message>
    <message>
        <source>%1 takes no &quot;%2&quot;.</source>
        <translation>%1 nie przyjmuje „%2”.</translation>
    </message>
    <message>
        <source>It can be written, but not read.</source>
        <translation>Można zapisać, ale nie odczytać.</translation>
    </message>
    <message>
        <source>Flowsmith is in read-only mode, so nothing was changed.</source>
        <translation>Flowsmith jest w trybie tylko do odczytu, więc niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>It can be read, but not written.</source>
        <translation>Można odczytać, ale nie zapisać.</translation>
    </message>
    <message>
        <source>Written, but not confirmed</source>
        <translation>Zapisano, ale bez potwierdzenia</translation>
    </message>
    <message>
        <source>The meter took the write, but now holds %1.</source>
        <translation>Przepływomierz przyjął zapis, ale ma teraz %1.</translation>
    </message>
    <message>
        <source>THE METER MAY STILL BE IN A TEST MODE, and its outputs false. Connect again to end it, or switch the meter off and on</source>
        <translation>PRZEPŁYWOMIERZ MOŻE NADAL BYĆ W TRYBIE TESTOWYM, z fałszywymi wyjściami. Aby go zakończyć, należy połączyć się ponownie albo wyłączyć i włączyć przepływomierz</translation>
    </message>
    <message>
        <source>Nothing was written, since no undo backup could be saved</source>
        <translation>Niczego nie zapisano, bo nie udało się utworzyć kopii do cofnięcia</translation>
    </message>
    <message>
        <source>It followed another setting.</source>
        <translation>Wartość podążyła za innym ustawieniem.</translation>
    </message>
    <message>
        <source>The meter rounded it to %1.</source>
        <translation>Przepływomierz zaokrąglił do %1.</translation>
    </message>
    <message>
        <source>Not written: this meter does not list the option &quot;%1&quot;.</source>
        <translation>Nie zapisano: ten przepływomierz nie ma opcji „%1”.</translation>
    </message>
    <message>
        <source>Not written: the backup has it in %1, the meter in %2.</source>
        <translation>Nie zapisano: w kopii w %1, w przepływomierzu w %2.</translation>
    </message>
    <message>
        <source>Not written, but another write moved it to %1.</source>
        <translation>Nie zapisano, ale inny zapis zmienił wartość na %1.</translation>
    </message>
    <message>
        <source>Other settings keep moving it; it is now %1.</source>
        <translation>Inne ustawienia wciąż zmieniają tę wartość; teraz wynosi %1.</translation>
    </message>
    <message>
        <source>A restore never writes it.</source>
        <translation>Przywracanie nigdy tego nie zapisuje.</translation>
    </message>
    <message>
        <source>Calibration stays with its meter, unless you include it.</source>
        <translation>Kalibracja zostaje przy swoim przepływomierzu, o ile nie zostanie uwzględniona.</translation>
    </message>
    <message>
        <source>Tags stay with their meter, unless you include them.</source>
        <translation>Oznaczenia zostają przy swoim przepływomierzu, o ile nie zostaną uwzględnione.</translation>
    </message>
    <message>
        <source>Communication settings are restored only if you include them.</source>
        <translation>Ustawienia komunikacji są przywracane tylko po ich uwzględnieniu.</translation>
    </message>
    <message>
        <source>Secrets are restored only if you include them.</source>
        <translation>Dane poufne są przywracane tylko po ich uwzględnieniu.</translation>
    </message>
    <message>
        <source>Left out on request.</source>
        <translation>Pominięto na życzenie.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and this meter is a %2.</source>
        <translation>Kopia pochodzi z %1, a ten przepływomierz to %2.</translation>
    </message>
    <message>
        <source>The backup names no serial number, so it counts as another meter&apos;s.</source>
        <translation>Kopia nie podaje numeru seryjnego, więc jest traktowana jak kopia innego przepływomierza.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so the backup counts as another meter&apos;s.</source>
        <translation>Ten przepływomierz nie podaje numeru seryjnego, więc kopia jest traktowana jak kopia innego.</translation>
    </message>
    <message>
        <source>The backup is of serial number %1, and this meter is %2.</source>
        <translation>Kopia dotyczy numeru seryjnego %1, a ten przepływomierz ma %2.</translation>
    </message>
    <message>
        <source>This model has no such parameter.</source>
        <translation>Ten model nie ma takiego parametru.</translation>
    </message>
    <message>
        <source>The template changes the pipe diameter. Skip it unless the sensor really has that size.</source>
        <translation>Szablon zmienia średnicę rury. Pomiń ją, chyba że czujnik naprawdę ma taki rozmiar.</translation>
    </message>
    <message>
        <source>Nothing was written. Mend or skip %1 in the backup</source>
        <translation>Niczego nie zapisano. Popraw lub pomiń %1 w kopii</translation>
    </message>
    <message>
        <source>This meter has none that can be read.</source>
        <translation>Ten przepływomierz nie ma żadnych do odczytu.</translation>
    </message>
    <message>
        <source>No settings to back up</source>
        <translation>Brak ustawień do skopiowania</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Anulowano.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1: wymagana liczba całkowita od %2 do %3, a nie „%4”.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1: wymagana jedna z wartości %2, a nie „%3”.</translation>
    </message>
    <message>
        <source>This kind of port carries %1, not %2.</source>
        <translation>Ten rodzaj portu obsługuje %1, a nie %2.</translation>
    </message>
    <message>
        <source>A %1 does not speak &quot;%2&quot;. It speaks: %3.</source>
        <translation>%1 nie obsługuje „%2”. Obsługuje: %3.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Address %1 is reserved: no meter can have it.</source>
        <translation>Adres %1 jest zarezerwowany: żaden przepływomierz nie może go mieć.</translation>
    </message>
    <message>
        <source>A %1 has no option &quot;%2&quot;.</source>
        <translation>%1 nie ma opcji „%2”.</translation>
    </message>
    <message>
        <source>Say which meter it is: %1.</source>
        <translation>Należy wskazać przepływomierz: %1.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;. Known: %2.</source>
        <translation>Nieznany przepływomierz „%1”. Znane: %2.</translation>
    </message>
    <message>
        <source>The speed</source>
        <translation>Prędkość transmisji</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parzystość</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Bity stopu</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Ponowienia</translation>
    </message>
    <message>
        <source>The timeout</source>
        <translation>Limit czasu</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>Nie podano portu.</translation>
    </message>
    <message>
        <source>%1 on %2 (%3)</source>
        <translation>%1 na %2 (%3)</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3 (%4)</source>
        <translation>%1 pod adresem %2 na %3 (%4)</translation>
    </message>
    <message>
        <source>The meter does not list its options here. Give the option&apos;s number.</source>
        <translation>Przepływomierz nie podaje tu listy opcji. Należy podać numer opcji.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1” nie jest jedną z wartości: %2.</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1” nie jest liczbą.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 nie jest liczbą całkowitą.</translation>
    </message>
    <message>
        <source>%1 is not a set of flags.</source>
        <translation>%1 nie jest zestawem flag.</translation>
    </message>
    <message>
        <source>%1 is outside the range %2.</source>
        <translation>%1 jest poza zakresem %2.</translation>
    </message>
    <message>
        <source>The value must be a text.</source>
        <translation>Wartość musi być tekstem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2025-01-31.</source>
        <translation>„%1” nie jest datą w postaci 2025-01-31.</translation>
    </message>
    <message>
        <source>The text holds a line break or another control character.</source>
        <translation>Tekst zawiera koniec wiersza lub inny znak sterujący.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the meter holds %2.</source>
        <translation>Liczba znaków tekstu to %1, a przepływomierz mieści %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 do %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>od %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>do %1</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>do %1 znaków</translation>
    </message>
    <message>
        <source>Perhaps: %1.</source>
        <translation>Być może: %1.</translation>
    </message>
    <message>
        <source>This meter has no parameter &quot;%1&quot;.</source>
        <translation>Ten przepływomierz nie ma parametru „%1”.</translation>
    </message>
    <message>
        <source>This meter has no action &quot;%1&quot;.</source>
        <translation>Ten przepływomierz nie ma akcji „%1”.</translation>
    </message>
    <message>
        <source>This meter has no archive &quot;%1&quot;.</source>
        <translation>Ten przepływomierz nie ma archiwum „%1”.</translation>
    </message>
    <message>
        <source>The date range ends before it begins.</source>
        <translation>Zakres dat kończy się przed swoim początkiem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2025-01-31 or 2025-01-31 12:30.</source>
        <translation>„%1” nie jest datą. Należy wpisać 2025-01-31 lub 2025-01-31 12:30.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the comma may mark decimals or thousands. Write %2 or %3.</source>
        <translation>Zapis „%1” jest niejednoznaczny: przecinek może oddzielać ułamek lub tysiące. Należy wpisać %2 lub %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write digits with one decimal point or comma, without thousands separators or a unit.</source>
        <translation>„%1” nie jest liczbą. Należy wpisać cyfry z jedną kropką lub przecinkiem, bez separatorów tysięcy i jednostki.</translation>
    </message>
    <message>
        <source>The meter is busy with another calibration.</source>
        <translation>Przepływomierz wykonuje inną kalibrację.</translation>
    </message>
    <message>
        <source>The meter calibrates its electronics…</source>
        <translation>Przepływomierz kalibruje elektronikę…</translation>
    </message>
    <message>
        <source>The stored coefficient is off by %1. The new one changes every flow and total from now on.</source>
        <translation>Zapisany współczynnik odbiega o %1. Nowy zmieni odtąd każdy przepływ i każdą sumę.</translation>
    </message>
    <message>
        <source>The converter calibrates itself, and uses the result at once.</source>
        <translation>Przetwornik sam się kalibruje i od razu stosuje wynik.</translation>
    </message>
    <message>
        <source>Watch the converter&apos;s display: it shows the result, and restarts.</source>
        <translation>Proszę obserwować wyświetlacz: przetwornik pokaże wynik i uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>Measuring the electrode resistance…</source>
        <translation>Pomiar rezystancji elektrod…</translation>
    </message>
    <message>
        <source>Drain the pipe, until the electrodes are in air.</source>
        <translation>Opróżnić rurę, aż elektrody znajdą się w powietrzu.</translation>
    </message>
    <message>
        <source>The meter gives no number for %1.</source>
        <translation>Przepływomierz nie podaje liczby dla %1.</translation>
    </message>
    <message>
        <source>Between %1 when full and %2 when empty, the safest threshold is %3. Detection will be switched on.</source>
        <translation>Między %1 (pełna) a %2 (pusta) najpewniejszy próg to %3. Wykrywanie zostanie włączone.</translation>
    </message>
    <message>
        <source>Fill the pipe again.</source>
        <translation>Ponownie napełnić rurę.</translation>
    </message>
    <message>
        <source>Set the meter&apos;s full scale first.</source>
        <translation>Najpierw ustawić pełną skalę przepływomierza.</translation>
    </message>
    <message>
        <source>The meter&apos;s range is %1 to %2. Comparing flows also proves the control room&apos;s scaling.</source>
        <translation>Zakres przepływomierza to %1 do %2. Porównanie przepływów sprawdza też skalowanie w sterowni.</translation>
    </message>
    <message>
        <source>Flow at %1 %</source>
        <translation>Przepływ przy %1 %</translation>
    </message>
    <message>
        <source>The control room should show %1. Wait until it has settled.</source>
        <translation>Sterownia powinna pokazywać %1. Odczekać, aż wartość się ustali.</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Odczyt ustawień…</translation>
    </message>
    <message>
        <source>Loop at %1 mA</source>
        <translation>Pętla przy %1 mA</translation>
    </message>
    <message>
        <source>Wait until the ammeter has settled, and type what it shows.</source>
        <translation>Odczekać, aż wskazanie amperomierza się ustali, i wpisać je.</translation>
    </message>
    <message>
        <source>The current loop is switched off in the meter&apos;s settings.</source>
        <translation>Pętla prądowa jest wyłączona w ustawieniach przepływomierza.</translation>
    </message>
    <message>
        <source>The current output&apos;s range, &quot;%1&quot; to &quot;%2&quot;, is not understood.</source>
        <translation>Nie rozpoznano zakresu wyjścia prądowego, od „%1” do „%2”.</translation>
    </message>
    <message>
        <source>Storing…</source>
        <translation>Zapisywanie…</translation>
    </message>
    <message>
        <source>The trimmed loop gives %1 and %2. The meter&apos;s own measurement of the current will be calibrated at the same points.</source>
        <translation>Dostrojona pętla daje %1 i %2. Wewnętrzny pomiar prądu zostanie skalibrowany w tych samych punktach.</translation>
    </message>
    <message>
        <source>The meter&apos;s keypad is locked. Unlock it in menu M47.</source>
        <translation>Klawiatura przepływomierza jest zablokowana. Należy ją odblokować w menu M47.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Zaliczono</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Niepowodzenie</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Przerwano</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Stan zastany</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Stan końcowy</translation>
    </message>
    <message>
        <source>Tolerance: %1 (%2)</source>
        <translation>Tolerancja: %1 (%2)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Sprawdzenie</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etap</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Oczekiwano</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Zmierzono</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Odchyłka</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ustawienie</translation>
    </message>
    <message>
        <source>Output at %1 Hz</source>
        <translation>Wyjście przy %1 Hz</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Wejście binarne</translation>
    </message>
    <message>
        <source>Apply the signal to the input.</source>
        <translation>Podać sygnał na wejście.</translation>
    </message>
    <message>
        <source>Take the signal off the input.</source>
        <translation>Zdjąć sygnał z wejścia.</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Test wyjść</translation>
    </message>
    <message>
        <source>Leave out what is not wired.</source>
        <translation>Pominąć to, co nie jest podłączone.</translation>
    </message>
    <message>
        <source>Nothing was chosen to be tested.</source>
        <translation>Niczego nie wybrano do testu.</translation>
    </message>
    <message>
        <source>Reading the meter&apos;s menus…</source>
        <translation>Odczyt menu przepływomierza…</translation>
    </message>
    <message>
        <source>Pipe and transducers</source>
        <translation>Rura i głowice</translation>
    </message>
    <message>
        <source>These are typed into the meter as you go on, and put back unless you store them at the end.</source>
        <translation>Po przejściu dalej dane zostaną wpisane do przepływomierza, a jeśli nie zostaną na końcu zapisane, wrócą poprzednie.</translation>
    </message>
    <message>
        <source>Wall and liner leave no room inside the pipe.</source>
        <translation>Ścianka i wykładzina nie zostawiają miejsca w rurze.</translation>
    </message>
    <message>
        <source>Typing, and checking the display…</source>
        <translation>Wpisywanie i sprawdzanie wyświetlacza…</translation>
    </message>
    <message>
        <source>Mount the transducers</source>
        <translation>Montaż głowic</translation>
    </message>
    <message>
        <source>Check the names that the meter shows for your choices. Then mount the transducers %1 apart, with couplant, and move them for the best signal.</source>
        <translation>Sprawdzić nazwy, które przepływomierz pokazuje dla wybranych opcji. Następnie zamontować głowice w odstępie %1, ze środkiem sprzęgającym, i ustawić je na najlepszy sygnał.</translation>
    </message>
    <message>
        <source>Store the set-up</source>
        <translation>Zapis konfiguracji</translation>
    </message>
    <message>
        <source>The signal is good. The meter may restart as it stores.</source>
        <translation>Sygnał jest dobry. Przy zapisie przepływomierz może uruchomić się ponownie.</translation>
    </message>
    <message>
        <source>Not every check has passed. The meter may restart as it stores.</source>
        <translation>Nie wszystkie sprawdzenia zaliczono. Przy zapisie przepływomierz może uruchomić się ponownie.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>This meter has no procedure &quot;%1&quot;. It has: %2.</source>
        <translation>Ten przepływomierz nie ma procedury „%1”. Dostępne: %2.</translation>
    </message>
    <message>
        <source>This procedure has no tolerance.</source>
        <translation>Ta procedura nie ma tolerancji.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>Tolerancja musi być większa od 0.</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Tryb testowy</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one, which would falsify this procedure.</source>
        <translation>Przepływomierz jest w trybie testowym lub został w nim pozostawiony, co zafałszowałoby tę procedurę.</translation>
    </message>
    <message>
        <source>The meter is still in a test mode.</source>
        <translation>Przepływomierz nadal jest w trybie testowym.</translation>
    </message>
    <message>
        <source>Putting the meter back to normal…</source>
        <translation>Powrót do normalnej pracy…</translation>
    </message>
    <message>
        <source>AN UNVERIFIED CHANGE MAY STILL BE IN THE METER. Put back the values as found</source>
        <translation>W PRZEPŁYWOMIERZU MOGŁA POZOSTAĆ NIESPRAWDZONA ZMIANA. Należy przywrócić zastane wartości</translation>
    </message>
    <message>
        <source>The meter has not finished its calibration in time.</source>
        <translation>Przepływomierz nie ukończył kalibracji na czas.</translation>
    </message>
    <message>
        <source>Waiting for the meter to restart…</source>
        <translation>Oczekiwanie na restart przepływomierza…</translation>
    </message>
    <message>
        <source>Set the reference to zero. The meter&apos;s total is read as you go on: then let the liquid run.</source>
        <translation>Wyzerować wzorzec. Po przejściu dalej zostanie odczytana suma przepływomierza: wtedy uruchomić przepływ.</translation>
    </message>
    <message>
        <source>Measuring for %1 s…</source>
        <translation>Pomiar przez %1 s…</translation>
    </message>
    <message>
        <source>Go on once the run has ended and the meter&apos;s total stands still.</source>
        <translation>Przejść dalej, gdy przebieg się skończy, a suma przepływomierza przestanie rosnąć.</translation>
    </message>
    <message>
        <source>The meter&apos;s forward total has not risen during the run.</source>
        <translation>Suma w przód nie wzrosła podczas przebiegu.</translation>
    </message>
    <message>
        <source>The meter has counted %1.</source>
        <translation>Przepływomierz zliczył %1.</translation>
    </message>
    <message>
        <source>With a time of 0 you end each run yourself.</source>
        <translation>Przy czasie 0 każdy przebieg kończy się ręcznie.</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Przebieg %1 z %2</translation>
    </message>
    <message>
        <source>The mean error is %1. A factor of %2 in place of %3 removes it. It stays only if a further run passes.</source>
        <translation>Średni błąd wynosi %1. Usuwa go współczynnik %2 zamiast %3. Pozostanie on tylko po zaliczeniu kolejnego przebiegu.</translation>
    </message>
    <message>
        <source>Run with the new factor</source>
        <translation>Przebieg z nowym współczynnikiem</translation>
    </message>
    <message>
        <source>The meter reports: %1.</source>
        <translation>Przepływomierz zgłasza: %1.</translation>
    </message>
    <message>
        <source>Waiting for a stable reading…</source>
        <translation>Oczekiwanie na stabilne wskazanie…</translation>
    </message>
    <message>
        <source>The reading does not settle. Check the valves, and look for air in the pipe.</source>
        <translation>Wskazanie się nie ustala. Sprawdzić zawory i czy w rurze nie ma powietrza.</translation>
    </message>
    <message>
        <source>The liquid is moving: the meter reads %1, and a zero point may be %2 at most.</source>
        <translation>Ciecz płynie: przepływomierz wskazuje %1, a punkt zerowy może wynosić najwyżej %2.</translation>
    </message>
    <message>
        <source>Checking the new zero point…</source>
        <translation>Sprawdzanie nowego punktu zerowego…</translation>
    </message>
    <message>
        <source>At rest the meter reads %1. Storing this as the zero point changes every flow and total from now on.</source>
        <translation>W spoczynku przepływomierz wskazuje %1. Zapisanie tego jako punktu zerowego zmieni odtąd każdy przepływ i każdą sumę.</translation>
    </message>
    <message>
        <source>Calibrate the electronics first.</source>
        <translation>Najpierw skalibrować elektronikę.</translation>
    </message>
    <message>
        <source>The meter measures its zero point for %1 min. Keep the liquid still.</source>
        <translation>Przepływomierz mierzy punkt zerowy przez %1 min. Ciecz musi pozostać w spoczynku.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Skasuj punkt zerowy</translation>
    </message>
    <message>
        <source>This changes every flow and total from now on.</source>
        <translation>To zmieni odtąd każdy przepływ i każdą sumę.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Odcięcie</translation>
    </message>
    <message>
        <source>The cut-off hides the reading at rest. It will be put back at the end.</source>
        <translation>Odcięcie ukrywa wskazanie w spoczynku. Na końcu zostanie przywrócone.</translation>
    </message>
    <message>
        <source>This converter cannot calibrate its zero point over the line.</source>
        <translation>Ten przetwornik nie może kalibrować punktu zerowego przez linię.</translation>
    </message>
    <message>
        <source>The meter measures its zero point. Keep the liquid still.</source>
        <translation>Przepływomierz mierzy punkt zerowy. Ciecz musi pozostać w spoczynku.</translation>
    </message>
    <message>
        <source>No meter of this site has &quot;%1&quot;.</source>
        <translation>Żaden przepływomierz w tym obiekcie nie ma „%1”.</translation>
    </message>
    <message>
        <source>A template never carries tags, calibration or line settings.</source>
        <translation>Szablon nigdy nie przenosi oznaczeń, kalibracji ani ustawień linii.</translation>
    </message>
    <message>
        <source>The template is of a %1, and this site has none.</source>
        <translation>Szablon pochodzi z %1, a w tym obiekcie takiego nie ma.</translation>
    </message>
    <message>
        <source>There is no folder %1 with the site&apos;s backups.</source>
        <translation>Brak folderu %1 z kopiami obiektu.</translation>
    </message>
    <message>
        <source>The backup is of %1 %2, and this meter is %3 %4.</source>
        <translation>Kopia pochodzi z %1 %2, a ten przepływomierz to %3 %4.</translation>
    </message>
    <message>
        <source>The backup is incomplete. Not readable: %1.</source>
        <translation>Kopia jest niepełna. Nie odczytano: %1.</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>Różnice: %1.</translation>
    </message>
    <message>
        <source>To write: %1.</source>
        <translation>Do zapisu: %1.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Zapisano: %1.</translation>
    </message>
    <message>
        <source>No archive was saved.</source>
        <translation>Nie zapisano żadnego archiwum.</translation>
    </message>
    <message>
        <source>The template is for another model.</source>
        <translation>Szablon dotyczy innego modelu.</translation>
    </message>
    <message>
        <source>Records in %1: %2.</source>
        <translation>Rekordy w %1: %2.</translation>
    </message>
    <message>
        <source>It has no tag.</source>
        <translation>Brak oznaczenia.</translation>
    </message>
    <message>
        <source>The tag &quot;%1&quot; gives the same file name as line %2.</source>
        <translation>Oznaczenie „%1” daje tę samą nazwę pliku co wiersz %2.</translation>
    </message>
    <message>
        <source>It has the same port and address as line %1.</source>
        <translation>Port i adres są takie same jak w wierszu %1.</translation>
    </message>
    <message>
        <source>The site list has no meters.</source>
        <translation>Lista obiektu nie zawiera przepływomierzy.</translation>
    </message>
    <message>
        <source>The logbook %1 is read-only, so nothing is entered in it.</source>
        <translation>Dziennik %1 jest tylko do odczytu, więc nic nie jest w nim zapisywane.</translation>
    </message>
    <message>
        <source>it is another program&apos;s database</source>
        <translation>to baza danych innego programu</translation>
    </message>
    <message>
        <source>The logbook %1 needs a newer Flowsmith.</source>
        <translation>Dziennik %1 wymaga nowszego programu Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook %1 is damaged (%2), and is left as it is. Move it away to begin a new one.</source>
        <translation>Dziennik %1 jest uszkodzony (%2) i pozostaje bez zmian. Aby zacząć nowy, należy go przenieść.</translation>
    </message>
    <message>
        <source>Cannot use the logbook %1: %2.</source>
        <translation>Nie można użyć dziennika %1: %2.</translation>
    </message>
    <message>
        <source>The logbook has no backup number %1.</source>
        <translation>W dzienniku nie ma kopii numer %1.</translation>
    </message>
    <message>
        <source>The logbook has no archive &quot;%1&quot; of this meter.</source>
        <translation>W dzienniku nie ma archiwum „%1” tego przepływomierza.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>nie można odczytać rekordu</translation>
    </message>
    <message>
        <source>The converter does not offer BCP command %1, or has it switched off.</source>
        <translation>Przetwornik nie obsługuje polecenia BCP %1 lub ma je wyłączone.</translation>
    </message>
    <message>
        <source>By its length byte the block has %1 bytes, but %2 are given.</source>
        <translation>Według bajtu długości liczba bajtów bloku to %1, a podano %2.</translation>
    </message>
    <message>
        <source>The block ends in %1, but its checksum should be %2.</source>
        <translation>Blok kończy się na %1, a suma kontrolna powinna wynosić %2.</translation>
    </message>
    <message>
        <source>%1 never gives the same answer twice. Check the cable and the speed.</source>
        <translation>%1 za każdym razem odpowiada inaczej. Sprawdzić kabel i prędkość transmisji.</translation>
    </message>
    <message>
        <source>This converter does not have it.</source>
        <translation>Ten przetwornik tego nie ma.</translation>
    </message>
    <message>
        <source>The answer of %1 does not fit the request.</source>
        <translation>Odpowiedź %1 nie pasuje do żądania.</translation>
    </message>
    <message>
        <source>This function is switched off, or its module is not fitted.</source>
        <translation>Ta funkcja jest wyłączona lub brak jej modułu.</translation>
    </message>
    <message>
        <source>The converter does not accept this value.</source>
        <translation>Przetwornik nie przyjmuje tej wartości.</translation>
    </message>
    <message>
        <source>The converter could not carry it out.</source>
        <translation>Przetwornik nie mógł tego wykonać.</translation>
    </message>
    <message>
        <source>Access denied: the access code is wrong, or this needs the maker&apos;s level.</source>
        <translation>Odmowa dostępu: kod dostępu jest błędny lub wymagany jest poziom producenta.</translation>
    </message>
    <message>
        <source>Access denied: give the converter&apos;s level 2 access code.</source>
        <translation>Odmowa dostępu: należy podać kod dostępu poziomu 2 przetwornika.</translation>
    </message>
    <message>
        <source>The request or its answer is too long for this protocol.</source>
        <translation>Żądanie lub odpowiedź są za długie dla tego protokołu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ETP command. Write NAME?, NAME=? or NAME=value.</source>
        <translation>„%1” nie jest poleceniem ETP. Należy wpisać NAZWA?, NAZWA=? lub NAZWA=wartość.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;.</source>
        <translation>Nieznany przepływomierz „%1”.</translation>
    </message>
    <message>
        <source>The checksum of &quot;%1&quot; is wrong.</source>
        <translation>Suma kontrolna „%1” jest błędna.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI command or reply.</source>
        <translation>„%1” nie jest poleceniem ani odpowiedzią FUJI.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI address. Give 0 to 65535, N0 to N255, or none.</source>
        <translation>„%1” nie jest adresem FUJI. Należy podać 0 do 65535, N0 do N255 lub none.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one FUJI command. Give commands such as DQH or DV&amp;DI+, without an address.</source>
        <translation>„%1” nie jest pojedynczym poleceniem FUJI. Należy podawać polecenia takie jak DQH lub DV&amp;DI+, bez adresu.</translation>
    </message>
    <message>
        <source>A FUJI request holds at most %1 characters.</source>
        <translation>Żądanie FUJI mieści do %1 znaków.</translation>
    </message>
    <message>
        <source>The meter sent no answer to it.</source>
        <translation>Przepływomierz na to nie odpowiedział.</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>parzystość</translation>
    </message>
    <message>
        <source>overrun</source>
        <translation>nadpisanie</translation>
    </message>
    <message>
        <source>framing</source>
        <translation>błąd ramki</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>suma kontrolna</translation>
    </message>
    <message>
        <source>buffer overflow</source>
        <translation>przepełnienie bufora</translation>
    </message>
    <message>
        <source>the request arrived damaged (%1)</source>
        <translation>żądanie dotarło uszkodzone (%1)</translation>
    </message>
    <message>
        <source>dynamic variables were returned for device variables</source>
        <translation>zamiast zmiennych urządzenia zwrócono zmienne dynamiczne</translation>
    </message>
    <message>
        <source>the date is invalid</source>
        <translation>data jest nieprawidłowa</translation>
    </message>
    <message>
        <source>the configuration has changed again</source>
        <translation>konfiguracja znów się zmieniła</translation>
    </message>
    <message>
        <source>the loop current is switched off (multidrop mode)</source>
        <translation>prąd pętli jest wyłączony (tryb multidrop)</translation>
    </message>
    <message>
        <source>the lower range value is too high</source>
        <translation>początek zakresu jest za wysoki</translation>
    </message>
    <message>
        <source>the lower range value is too low</source>
        <translation>początek zakresu jest za niski</translation>
    </message>
    <message>
        <source>the upper range value is too high</source>
        <translation>koniec zakresu jest za wysoki</translation>
    </message>
    <message>
        <source>the upper range value is too low</source>
        <translation>koniec zakresu jest za niski</translation>
    </message>
    <message>
        <source>the span is too small</source>
        <translation>szerokość zakresu jest za mała</translation>
    </message>
    <message>
        <source>done, with a warning of this command&apos;s own</source>
        <translation>wykonano, z ostrzeżeniem właściwym dla tego polecenia</translation>
    </message>
    <message>
        <source>refused, for a reason of this command&apos;s own</source>
        <translation>odrzucono, z przyczyny właściwej dla tego polecenia</translation>
    </message>
    <message>
        <source>done</source>
        <translation>wykonano</translation>
    </message>
    <message>
        <source>the meter does not accept this value</source>
        <translation>przepływomierz nie przyjmuje tej wartości</translation>
    </message>
    <message>
        <source>the value is too large</source>
        <translation>wartość jest za duża</translation>
    </message>
    <message>
        <source>the value is too small</source>
        <translation>wartość jest za mała</translation>
    </message>
    <message>
        <source>the request has too few data bytes</source>
        <translation>żądanie ma za mało bajtów danych</translation>
    </message>
    <message>
        <source>the meter could not carry it out</source>
        <translation>przepływomierz nie mógł tego wykonać</translation>
    </message>
    <message>
        <source>the meter is write-protected</source>
        <translation>przepływomierz jest chroniony przed zapisem</translation>
    </message>
    <message>
        <source>done, but the value was rounded or not updated</source>
        <translation>wykonano, ale wartość zaokrąglono lub jej nie zaktualizowano</translation>
    </message>
    <message>
        <source>access is restricted</source>
        <translation>dostęp jest ograniczony</translation>
    </message>
    <message>
        <source>the meter has no such variable</source>
        <translation>przepływomierz nie ma takiej zmiennej</translation>
    </message>
    <message>
        <source>the meter has no such unit</source>
        <translation>przepływomierz nie ma takiej jednostki</translation>
    </message>
    <message>
        <source>the reply was cut short</source>
        <translation>odpowiedź została ucięta</translation>
    </message>
    <message>
        <source>the meter is busy</source>
        <translation>przepływomierz jest zajęty</translation>
    </message>
    <message>
        <source>the meter is still working on it</source>
        <translation>przepływomierz jeszcze to wykonuje</translation>
    </message>
    <message>
        <source>the meter did not answer the gateway</source>
        <translation>przepływomierz nie odpowiedział bramce</translation>
    </message>
    <message>
        <source>the meter does not know this command</source>
        <translation>przepływomierz nie zna tego polecenia</translation>
    </message>
    <message>
        <source>HART command %1, response code %2: %3.</source>
        <translation>Polecenie HART %1, kod odpowiedzi %2: %3.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its checksum should be %2.</source>
        <translation>Ramka kończy się na %1, a suma kontrolna powinna wynosić %2.</translation>
    </message>
    <message>
        <source>This is not one whole HART frame: its delimiter or length is wrong.</source>
        <translation>To nie jest jedna cała ramka HART: błędny ogranicznik lub długość.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only A to Z, digits and common punctuation.</source>
        <translation>Przepływomierz nie zapisze tu „%1”, tylko A do Z, cyfry i typowe znaki interpunkcyjne.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only Latin-1 characters.</source>
        <translation>Przepływomierz nie zapisze tu „%1”, tylko znaki Latin-1.</translation>
    </message>
    <message>
        <source>The meter holds dates from 1900 to 2155.</source>
        <translation>Przepływomierz przechowuje daty od 1900 do 2155.</translation>
    </message>
    <message>
        <source>The meter cannot hold this number.</source>
        <translation>Przepływomierz nie może zapisać tej liczby.</translation>
    </message>
    <message>
        <source>No HART-IP gateway answers at %1. Check its address and port.</source>
        <translation>Pod %1 nie odpowiada żadna bramka HART-IP. Sprawdzić jej adres i port.</translation>
    </message>
    <message>
        <source>The gateway at %1 has no free session. Close another program that uses it.</source>
        <translation>Bramka pod %1 nie ma wolnej sesji. Należy zamknąć inny program, który jej używa.</translation>
    </message>
    <message>
        <source>The gateway at %1 refused the request with status %2.</source>
        <translation>Bramka pod %1 odrzuciła żądanie ze statusem %2.</translation>
    </message>
    <message>
        <source>The device&apos;s identity is not that of HART 5, 6 or 7.</source>
        <translation>Identyfikacja urządzenia nie odpowiada HART 5, 6 ani 7.</translation>
    </message>
    <message>
        <source>This is not one whole Huizhong frame of command 49, 4A, 4B, 4C, 4D or 50.</source>
        <translation>To nie jest jedna cała ramka Huizhong polecenia 49, 4A, 4B, 4C, 4D lub 50.</translation>
    </message>
    <message>
        <source>The frame&apos;s checksum is %1, but should be %2.</source>
        <translation>Suma kontrolna ramki to %1, a powinna wynosić %2.</translation>
    </message>
    <message>
        <source>Give Huizhong command 49, 4A, 4B, 4C or 50 and its data, without the address.</source>
        <translation>Należy podać polecenie Huizhong 49, 4A, 4B, 4C lub 50 i jego dane, bez adresu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not made of pairs of hex digits.</source>
        <translation>„%1” nie składa się z par cyfr szesnastkowych.</translation>
    </message>
    <message>
        <source>Give the bytes in hex, such as 01 03 00 00.</source>
        <translation>Bajty należy podać szesnastkowo, np. 01 03 00 00.</translation>
    </message>
    <message>
        <source>Garbled reply from %1. Check speed and parity, the termination, and that no second meter has this address.</source>
        <translation>Zniekształcona odpowiedź od %1. Sprawdzić prędkość, parzystość, terminację i czy drugi przepływomierz nie ma tego adresu.</translation>
    </message>
    <message>
        <source>No reply from %1. Check the power, the wiring (A and B swapped?), and the address, speed, parity and protocol set in the meter.</source>
        <translation>Brak odpowiedzi od %1. Sprawdzić zasilanie, okablowanie (zamienione A i B?) oraz adres, prędkość, parzystość i protokół w przepływomierzu.</translation>
    </message>
    <message>
        <source>The meter may have carried the command out, so it was not sent again.</source>
        <translation>Przepływomierz mógł wykonać polecenie, więc nie wysłano go ponownie.</translation>
    </message>
    <message>
        <source>The line to %1 never falls silent. Is another master polling, or a meter printing, on it?</source>
        <translation>Na linii do %1 nigdy nie ma ciszy. Czy odpytuje na niej inny master lub drukuje przepływomierz?</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and check the name in the list of ports.</source>
        <translation>Nie ma portu %1. Podłączyć adapter i sprawdzić nazwę na liście portów.</translation>
    </message>
    <message>
        <source>No permission to use %1. Join the group &quot;%2&quot;, then log in again.</source>
        <translation>Brak uprawnień do %1. Należy dołączyć do grupy „%2” i zalogować się ponownie.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>Nie można otworzyć %1 jako portu szeregowego: %2.</translation>
    </message>
    <message>
        <source>Lost the port %1. Was the adapter unplugged?</source>
        <translation>Utracono port %1. Czy odłączono adapter?</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2. Check the gateway&apos;s address and port, and the cable.</source>
        <translation>Nie można połączyć z %1: %2. Sprawdzić adres i port bramki oraz kabel.</translation>
    </message>
    <message>
        <source>Lost the connection to %1.</source>
        <translation>Utracono połączenie z %1.</translation>
    </message>
    <message>
        <source>This is not one whole M-Bus frame: its start, length or stop byte is wrong.</source>
        <translation>To nie jest jedna cała ramka M-Bus: błędny bajt startu, długości lub stopu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no M-Bus address. Give 0 to 250, 254 for the only meter on the line, or the eight digits of the identification number with F for any digit.</source>
        <translation>„%1” nie jest adresem M-Bus. Należy podać 0 do 250, 254 dla jedynego przepływomierza na linii lub osiem cyfr numeru identyfikacyjnego, z F jako dowolną cyfrą.</translation>
    </message>
    <message>
        <source>An M-Bus frame holds at most %1 bytes.</source>
        <translation>Ramka M-Bus mieści do %1 bajtów.</translation>
    </message>
    <message>
        <source>M-Bus record %1 is cut short.</source>
        <translation>Rekord M-Bus %1 jest ucięty.</translation>
    </message>
    <message>
        <source>M-Bus record %1 has a reserved code, or more than ten extensions.</source>
        <translation>Rekord M-Bus %1 ma zarezerwowany kod lub ponad dziesięć rozszerzeń.</translation>
    </message>
    <message>
        <source>The M-Bus header is cut short.</source>
        <translation>Nagłówek M-Bus jest ucięty.</translation>
    </message>
    <message>
        <source>The meter encrypts its records.</source>
        <translation>Przepływomierz szyfruje swoje rekordy.</translation>
    </message>
    <message>
        <source>The fixed M-Bus structure has 16 bytes, not %1.</source>
        <translation>Stała struktura M-Bus ma 16 bajtów, a nie %1.</translation>
    </message>
    <message>
        <source>The meter reports application error %1: %2.</source>
        <translation>Przepływomierz zgłasza błąd aplikacji %1: %2.</translation>
    </message>
    <message>
        <source>CI %1 carries no M-Bus records.</source>
        <translation>CI %1 nie zawiera rekordów M-Bus.</translation>
    </message>
    <message>
        <source>Give a HART request as the command&apos;s number in decimal, then any data in hex: 204 01.</source>
        <translation>Żądanie HART to numer polecenia dziesiętnie, a po nim ewentualne dane szesnastkowo: 204 01.</translation>
    </message>
    <message>
        <source>HART master</source>
        <translation>Master HART</translation>
    </message>
    <message>
        <source>Any HART device</source>
        <translation>Dowolne urządzenie HART</translation>
    </message>
    <message>
        <source>Clip the modem across the device or the load of the powered 4-20 mA loop, which needs at least 230 ohms.</source>
        <translation>Podłączyć modem równolegle do urządzenia lub obciążenia zasilanej pętli 4-20 mA, która wymaga co najmniej 230 omów.</translation>
    </message>
    <message>
        <source>The reply to command %1 does not hold this value.</source>
        <translation>Odpowiedź na polecenie %1 nie zawiera tej wartości.</translation>
    </message>
    <message>
        <source>The meter answered for another output.</source>
        <translation>Przepływomierz odpowiedział dla innego wyjścia.</translation>
    </message>
    <message>
        <source>The meter did not name its rights.</source>
        <translation>Przepływomierz nie podał uprawnień.</translation>
    </message>
    <message>
        <source>An M1000&apos;s access code is a number up to 4294967295, or 0x and up to eight hex digits.</source>
        <translation>Kod dostępu M1000 to liczba do 4294967295 albo 0x i do ośmiu cyfr szesnastkowych.</translation>
    </message>
    <message>
        <source>The access code did not raise the rights. They are: %1.</source>
        <translation>Kod dostępu nie podniósł uprawnień. Obecne: %1.</translation>
    </message>
    <message>
        <source>The meter keeps its %1 rights. Restart it to end them.</source>
        <translation>Przepływomierz zachowuje uprawnienia „%1”. Aby je zakończyć, należy go zrestartować.</translation>
    </message>
    <message>
        <source>The access code was not accepted.</source>
        <translation>Kod dostępu nie został przyjęty.</translation>
    </message>
    <message>
        <source>Log in with an access code from Badger Meter.</source>
        <translation>Należy zalogować się kodem dostępu od Badger Meter.</translation>
    </message>
    <message>
        <source>This needs %1 rights, and the meter grants %2.</source>
        <translation>Wymagane są uprawnienia „%1”, a przepływomierz daje „%2”.</translation>
    </message>
    <message>
        <source>The device that answers is not an M1000 but a %1. Connect to it as meter &quot;hart&quot;.</source>
        <translation>Odpowiada nie M1000, lecz %1. Należy połączyć się z nim jako z przepływomierzem „hart”.</translation>
    </message>
    <message>
        <source>A pulse lasts 5 to 2000 ms; 0 gives a duty cycle of 50 %.</source>
        <translation>Impuls trwa od 5 do 2000 ms; 0 daje wypełnienie 50 %.</translation>
    </message>
    <message>
        <source>Log in with the action &quot;login&quot;, which keeps the code out of the logs.</source>
        <translation>Należy zalogować się akcją „login”, która nie zapisuje kodu w logach.</translation>
    </message>
    <message>
        <source>Command 244 takes 00 08 or 00 17. All else is reserved for the maker.</source>
        <translation>Polecenie 244 przyjmuje 00 08 lub 00 17. Reszta jest zastrzeżona dla producenta.</translation>
    </message>
    <message>
        <source>Each selection code needs a DIF that ends in 8, such as 08 14.</source>
        <translation>Każdy kod wyboru wymaga DIF kończącego się na 8, np. 08 14.</translation>
    </message>
    <message>
        <source>The meter&apos;s M-Bus records do not hold it.</source>
        <translation>Rekordy M-Bus przepływomierza tego nie zawierają.</translation>
    </message>
    <message>
        <source>An identification number has eight digits.</source>
        <translation>Numer identyfikacyjny ma osiem cyfr.</translation>
    </message>
    <message>
        <source>An M-Bus clock runs from 2000 to 2080.</source>
        <translation>Zegar M-Bus obejmuje lata od 2000 do 2080.</translation>
    </message>
    <message>
        <source>The meter has no alarm.</source>
        <translation>Przepływomierz nie ma alarmu.</translation>
    </message>
    <message>
        <source>The meter reports alarm %1.</source>
        <translation>Przepływomierz zgłasza alarm %1.</translation>
    </message>
    <message>
        <source>Meters found: %1</source>
        <translation>Znalezione przepływomierze: %1</translation>
    </message>
    <message>
        <source>Give 5B to read the meter, or a CI and its data without the frame around them.</source>
        <translation>Należy podać 5B, aby odczytać przepływomierz, albo CI i jego dane bez otaczającej ramki.</translation>
    </message>
    <message>
        <source>254, or the eight digits of the identification number</source>
        <translation>254 lub osiem cyfr numeru identyfikacyjnego</translation>
    </message>
    <message>
        <source>Any M-Bus meter</source>
        <translation>Dowolny przepływomierz M-Bus</translation>
    </message>
    <message>
        <source>Use an M-Bus level converter, not an RS-485 adapter. The two bus wires have no polarity.</source>
        <translation>Należy użyć konwertera poziomów M-Bus, a nie adaptera RS-485. Biegunowość obu żył magistrali jest dowolna.</translation>
    </message>
    <message>
        <source>A batch quantity has the totalizers&apos; %1 decimals, and can be up to %2.</source>
        <translation>Wielkość dawki ma tyle miejsc dziesiętnych co liczniki (%1) i może wynosić do %2.</translation>
    </message>
    <message>
        <source>A batch name takes only the letters A to Z, digits and spaces.</source>
        <translation>Nazwa dawki może zawierać tylko litery A do Z, cyfry i spacje.</translation>
    </message>
    <message>
        <source>The converter&apos;s clock runs from 1992 to 2091.</source>
        <translation>Zegar przetwornika obejmuje lata od 1992 do 2091.</translation>
    </message>
    <message>
        <source>The converter&apos;s answer &quot;%1&quot; is not understood.</source>
        <translation>Nie rozpoznano odpowiedzi przetwornika „%1”.</translation>
    </message>
    <message>
        <source>The log was erased or switched off while it was being read.</source>
        <translation>Rejestrator skasowano lub wyłączono podczas odczytu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no Millennium or McCrometer converter.</source>
        <translation>„%1” nie jest przetwornikiem Millennium ani McCrometer.</translation>
    </message>
    <message>
        <source>Type ETP commands as text.</source>
        <translation>Polecenia ETP wpisuje się jako tekst.</translation>
    </message>
    <message>
        <source>Give one of the BCP commands 00 to 03, 08, 0B, 0C and 0E, then its data. The others are reserved for the maker.</source>
        <translation>Należy podać jedno z poleceń BCP 00 do 03, 08, 0B, 0C i 0E, a po nim dane. Pozostałe są zastrzeżone dla producenta.</translation>
    </message>
    <message>
        <source>A Millennium&apos;s access code is a number.</source>
        <translation>Kod dostępu Millennium jest liczbą.</translation>
    </message>
    <message>
        <source>Menu 7, Communication, shows the protocol, address and speed. HTP runs over the IF2 service cable or RS-232. A McCrometer has RS-485 on terminals 11 (data -), 12 (data +) and 13 (ground).</source>
        <translation>Menu 7, Komunikacja, pokazuje protokół, adres i prędkość. HTP działa przez kabel serwisowy IF2 lub RS-232. McCrometer ma RS-485 na zaciskach 11 (dane -), 12 (dane +) i 13 (masa).</translation>
    </message>
    <message>
        <source>Pass through the converter on RS-232 to its RS-485 bus</source>
        <translation>Przekazuj przez przetwornik na RS-232 do jego magistrali RS-485</translation>
    </message>
    <message>
        <source>Speed of typing over HTP</source>
        <translation>Tempo wysyłania znaków przez HTP</translation>
    </message>
    <message>
        <source>Over Modbus, the converter answers only at the addresses 1 to 247.</source>
        <translation>Przez Modbus przetwornik odpowiada tylko pod adresami od 1 do 247.</translation>
    </message>
    <message>
        <source>The converter no longer answers after this change</source>
        <translation>Po tej zmianie przetwornik przestał odpowiadać</translation>
    </message>
    <message>
        <source>The log changes faster than it can be read. Download it again.</source>
        <translation>Archiwum zmienia się szybciej, niż można je odczytać. Pobierz je ponownie.</translation>
    </message>
    <message>
        <source>The converter does not offer this over the present protocol.</source>
        <translation>Przetwornik nie udostępnia tego w bieżącym protokole.</translation>
    </message>
    <message>
        <source>Batching is switched off, or out of this protocol&apos;s reach.</source>
        <translation>Dozowanie jest wyłączone lub niedostępne w tym protokole.</translation>
    </message>
    <message>
        <source>The converter cannot take the character &quot;%1&quot; in a text.</source>
        <translation>Przetwornik nie przyjmuje w tekście znaku „%1”.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>„%1” nie jest adresem IP.</translation>
    </message>
    <message>
        <source>Run &quot;%1&quot; first, on the same connection.</source>
        <translation>Najpierw uruchom „%1” w tym samym połączeniu.</translation>
    </message>
    <message>
        <source>This works only while &quot;%1&quot; (%2) is &quot;%3&quot;.</source>
        <translation>Działa to tylko wtedy, gdy „%1” (%2) ma wartość „%3”.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and the meter saves no more than %3.</source>
        <translation>„%1” wynosi %2, a przepływomierz zapisuje najwyżej %3.</translation>
    </message>
    <message>
        <source>The meter has not finished switching. Read the setting again later.</source>
        <translation>Przepływomierz nie zakończył przełączania. Należy odczytać ustawienie później.</translation>
    </message>
    <message>
        <source>The meter answers at address 5, 9600 8E1 until it restarts. Then these stored settings apply:</source>
        <translation>Do restartu przepływomierz odpowiada pod adresem 5, 9600 8E1. Potem obowiązują te zapisane ustawienia:</translation>
    </message>
    <message>
        <source>The meter&apos;s echo differs from what was sent.</source>
        <translation>Echo przepływomierza różni się od wysłanych danych.</translation>
    </message>
    <message>
        <source>The meter&apos;s echo is correct.</source>
        <translation>Echo przepływomierza jest poprawne.</translation>
    </message>
    <message>
        <source>A PIN has exactly four digits.</source>
        <translation>PIN ma dokładnie cztery cyfry.</translation>
    </message>
    <message>
        <source>The meter takes only plain ASCII characters.</source>
        <translation>Przepływomierz przyjmuje tylko zwykłe znaki ASCII.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of %2.</source>
        <translation>%1 nie jest wielokrotnością %2.</translation>
    </message>
    <message>
        <source>%1 is too close to zero: the meter takes magnitudes from %2.</source>
        <translation>%1 jest zbyt blisko zera: przepływomierz przyjmuje wartości bezwzględne od %2.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock holds no valid time.</source>
        <translation>Zegar przepływomierza nie ma prawidłowego czasu.</translation>
    </message>
    <message>
        <source>The device is a %1, not a PEM-1000.</source>
        <translation>To urządzenie to %1, a nie PEM-1000.</translation>
    </message>
    <message>
        <source>RS-485: terminal 9 is A (+), 10 is B (-), and 11 is the common wire, which must be connected. Switch Modbus on in the menu Configuration &gt; Modbus.</source>
        <translation>RS-485: zacisk 9 to A (+), 10 to B (-), a 11 to przewód wspólny, który musi być podłączony. Włączyć Modbus w menu Konfiguracja &gt; Modbus.</translation>
    </message>
    <message>
        <source>The meter no longer answers. It should now be %1. Set any gateway to match, or look up the settings in the meter&apos;s menu Configuration &gt; Modbus.</source>
        <translation>Przepływomierz przestał odpowiadać. Powinien teraz mieć ustawienia: %1. Dostosować ewentualną bramkę lub sprawdzić ustawienia w menu przepływomierza Konfiguracja &gt; Modbus.</translation>
    </message>
    <message>
        <source>Another device already answers at address %1.</source>
        <translation>Pod adresem %1 odpowiada już inne urządzenie.</translation>
    </message>
    <message>
        <source>The recovery changes the line&apos;s speed, which a gateway cannot follow. Connect an adapter to the bus.</source>
        <translation>Odzyskiwanie zmienia prędkość linii, za czym brama nie nadąży. Podłącz adapter do magistrali.</translation>
    </message>
    <message>
        <source>The recovery needs firmware 3.0.1005 or later, with Modbus switched on.</source>
        <translation>Odzyskiwanie wymaga firmware 3.0.1005 lub nowszego i włączonego Modbus.</translation>
    </message>
    <message>
        <source>Writing over Modbus is locked in the meter. Log in on its keypad as administrator, and allow writing in the menu Configuration &gt; Modbus.</source>
        <translation>Zapis przez Modbus jest zablokowany w przepływomierzu. Należy zalogować się na jego klawiaturze jako administrator i zezwolić na zapis w menu Konfiguracja &gt; Modbus.</translation>
    </message>
    <message>
        <source>A Modbus device answers at address %1, but it is no PEM-1000.</source>
        <translation>Pod adresem %1 odpowiada urządzenie Modbus, ale nie jest to PEM-1000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock takes the years %1 to %2.</source>
        <translation>Zegar przepływomierza przyjmuje lata od %1 do %2.</translation>
    </message>
    <message>
        <source>That date does not exist. Set the whole clock at once.</source>
        <translation>Taka data nie istnieje. Należy ustawić cały zegar naraz.</translation>
    </message>
    <message>
        <source>This meter&apos;s firmware is too old to have it.</source>
        <translation>Firmware tego przepływomierza jest na to za stary.</translation>
    </message>
    <message>
        <source>That is for the maker&apos;s service only, and is never written.</source>
        <translation>To jest tylko dla serwisu producenta i nigdy nie jest zapisywane.</translation>
    </message>
    <message>
        <source>That coil switches Modbus off. Use the action switch_modbus_off.</source>
        <translation>Ten bit (coil) wyłącza Modbus. Należy użyć akcji switch_modbus_off.</translation>
    </message>
    <message>
        <source>The records take their years from the meter&apos;s clock, which holds no valid time. Set it first.</source>
        <translation>Rekordy biorą rok z zegara przepływomierza, który nie ma prawidłowego czasu. Najpierw należy go ustawić.</translation>
    </message>
    <message>
        <source>The meter reports %1 records, more than it can hold.</source>
        <translation>Przepływomierz zgłasza więcej rekordów (%1), niż może pomieścić.</translation>
    </message>
    <message>
        <source>The archive was erased during the download. Download it again.</source>
        <translation>Archiwum skasowano podczas pobierania. Należy pobrać je ponownie.</translation>
    </message>
    <message>
        <source>Reading an archive needs a write to its index</source>
        <translation>Odczyt archiwum wymaga zapisu jego indeksu</translation>
    </message>
    <message>
        <source>Another master is reading this archive. Try again when it has finished.</source>
        <translation>To archiwum odczytuje inny master. Proszę spróbować, gdy skończy.</translation>
    </message>
    <message>
        <source>Neither archive layout holds valid dates. Choose one with the option &quot;layout&quot;.</source>
        <translation>Żaden układ archiwum nie zawiera prawidłowych dat. Należy wybrać jeden opcją „layout”.</translation>
    </message>
    <message>
        <source>The meter offers this only over %1.</source>
        <translation>Przepływomierz udostępnia to tylko przez %1.</translation>
    </message>
    <message>
        <source>The device that answers is not a TDS-100 or TUF-2000.</source>
        <translation>Odpowiadające urządzenie to nie TDS-100 ani TUF-2000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock runs from 2000 to 2099.</source>
        <translation>Zegar przepływomierza obejmuje lata od 2000 do 2099.</translation>
    </message>
    <message>
        <source>The last two digits are the hour, from 00 to 23.</source>
        <translation>Dwie ostatnie cyfry to godzina, od 00 do 23.</translation>
    </message>
    <message>
        <source>N0 to N255, or none</source>
        <translation>N0 do N255 lub none</translation>
    </message>
    <message>
        <source>Connect A to 485+ and B to 485-. Menu M46 holds the address, M62 the line settings and M63 the protocol.</source>
        <translation>Podłączyć A do 485+, a B do 485-. Menu M46 zawiera adres, M62 ustawienia linii, a M63 protokół.</translation>
    </message>
    <message>
        <source>Archive layout</source>
        <translation>Układ archiwum</translation>
    </message>
    <message>
        <source>The meter&apos;s answer &quot;%1&quot; holds no value.</source>
        <translation>Odpowiedź przepływomierza „%1” nie zawiera wartości.</translation>
    </message>
    <message>
        <source>This firmware does not answer %1.</source>
        <translation>Ten firmware nie odpowiada na %1.</translation>
    </message>
    <message>
        <source>The text may hold only ASCII characters, and neither &amp; nor *.</source>
        <translation>Tekst może zawierać tylko znaki ASCII, bez &amp; i *.</translation>
    </message>
    <message>
        <source>The meter does not tell this output&apos;s present state, so a test could not put it back.</source>
        <translation>Przepływomierz nie podaje obecnego stanu tego wyjścia, więc test nie mógłby go przywrócić.</translation>
    </message>
    <message>
        <source>The meter speaks another Huizhong variant. Set it to SCL-61D from 50 mm in M63.</source>
        <translation>Przepływomierz używa innego wariantu Huizhong. Ustaw w M63 SCL-61D od 50 mm.</translation>
    </message>
    <message>
        <source>The meter holds no valid value for it.</source>
        <translation>Przepływomierz nie ma dla tego prawidłowej wartości.</translation>
    </message>
    <message>
        <source>The time was sent. No meter confirms a broadcast.</source>
        <translation>Czas wysłano. Żaden przepływomierz nie potwierdza rozgłoszenia.</translation>
    </message>
    <message>
        <source>The keypad takes at most %1 characters.</source>
        <translation>Klawiatura przyjmuje do %1 znaków.</translation>
    </message>
    <message>
        <source>This is one of the factory&apos;s commands, which can erase the meter. It is never sent.</source>
        <translation>To polecenie fabryczne, które może skasować pamięć przepływomierza. Nigdy nie jest wysyłane.</translation>
    </message>
    <message>
        <source>The meter did not open menu %1, so nothing was typed.</source>
        <translation>Przepływomierz nie otworzył menu %1, więc niczego nie wpisano.</translation>
    </message>
    <message>
        <source>The meter points to record %1 of an archive that holds %2. Try the other archive layout.</source>
        <translation>Przepływomierz wskazuje rekord %1 archiwum, które mieści %2. Proszę spróbować drugiego układu archiwum.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its CRC should be %2.</source>
        <translation>Ramka kończy się na %1, a CRC powinno wynosić %2.</translation>
    </message>
    <message>
        <source>This is not one whole Modbus frame: its length or checksum is wrong.</source>
        <translation>To nie jest jedna cała ramka Modbus: błędna długość lub suma kontrolna.</translation>
    </message>
    <message>
        <source>the meter does not know this function</source>
        <translation>przepływomierz nie zna tej funkcji</translation>
    </message>
    <message>
        <source>the meter has no such address</source>
        <translation>przepływomierz nie ma takiego adresu</translation>
    </message>
    <message>
        <source>the gateway has no path to this address</source>
        <translation>bramka nie ma ścieżki do tego adresu</translation>
    </message>
    <message>
        <source>the meter gave no known reason</source>
        <translation>przepływomierz nie podał znanej przyczyny</translation>
    </message>
    <message>
        <source>Modbus exception %1: %2.</source>
        <translation>Wyjątek Modbus %1: %2.</translation>
    </message>
    <message>
        <source>Give a Modbus request as function code and data, without address and checksum: 03 00 00 00 02.</source>
        <translation>Żądanie Modbus to kod funkcji i dane, bez adresu i sumy kontrolnej: 03 00 00 00 02.</translation>
    </message>
    <message>
        <source>A PEM-1000 cannot be set to %1.</source>
        <translation>PEM-1000 nie można ustawić na %1.</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal: %1.</source>
        <translation>Nie można utworzyć pseudoterminala: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Use --listen 127.0.0.1:PORT.</source>
        <translation>Ten system nie ma pseudoterminali. Należy użyć --listen 127.0.0.1:PORT.</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>Symulowany adapter jest odłączony.</translation>
    </message>
    <message>
        <source>This simulator has no option &quot;%1&quot;. It has: %2.</source>
        <translation>Ten symulator nie ma opcji „%1”. Dostępne: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>Nie można nasłuchiwać na %1:%2: %3.</translation>
    </message>
    <message>
        <source>Settings that could not be read: %1</source>
        <translation>Ustawienia, których nie udało się odczytać: %1</translation>
    </message>
    <message>
        <source>Procedures and changes are missing: %1</source>
        <translation>Brakuje procedur i zmian: %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Strona %1 z %2</translation>
    </message>
    <message>
        <source>This computer has no fonts to write a report with.</source>
        <translation>Ten komputer nie ma czcionek potrzebnych do raportu.</translation>
    </message>
    <message>
        <source>This is a simulated meter.</source>
        <translation>To jest symulowany przepływomierz.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Obiekt</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Oznaczenie</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numer seryjny</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technik</translation>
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
        <translation>Połączenie</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wymagana konserwacja</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Poza specyfikacją</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Kontrola działania</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Awaria</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one. Its readings may be false.</source>
        <translation>Przepływomierz jest w trybie testowym lub został w nim pozostawiony. Jego wskazania mogą być fałszywe.</translation>
    </message>
    <message>
        <source>Calibrations and tests</source>
        <translation>Kalibracje i testy</translation>
    </message>
    <message>
        <source>Results and changes before %1 are left out.</source>
        <translation>Pominięto wyniki i zmiany sprzed %1.</translation>
    </message>
    <message>
        <source>Results and changes after %1 are left out.</source>
        <translation>Pominięto wyniki i zmiany po %1.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so results and changes may be those of another of its model.</source>
        <translation>Ten przepływomierz nie podaje numeru seryjnego, więc wyniki i zmiany mogą dotyczyć innego egzemplarza tego modelu.</translation>
    </message>
    <message>
        <source>None is recorded.</source>
        <translation>Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>Wprowadzone zmiany</translation>
    </message>
    <message>
        <source>Raw command</source>
        <translation>Polecenie bezpośrednie</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Użytkownik</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmiana</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Stara wartość</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Nowa wartość</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Nie udało się odczytać</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Inne ustawienia</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Odnośnik</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>Technician: name, date and signature</source>
        <translation>Technik: imię i nazwisko, data i podpis</translation>
    </message>
    <message>
        <source>Customer: name, date and signature</source>
        <translation>Klient: imię i nazwisko, data i podpis</translation>
    </message>
    <message>
        <source>Number of records</source>
        <translation>Liczba rekordów</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Średnia</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Increase</source>
        <translation>Przyrost</translation>
    </message>
    <message>
        <source>Per day</source>
        <translation>Na dobę</translation>
    </message>
    <message>
        <source>Per month</source>
        <translation>Na miesiąc</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Wykres</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Rekordy</translation>
    </message>
    <message>
        <source>The latest %1 bars. Narrow the dates to see earlier ones.</source>
        <translation>Ostatnie słupki: %1. Aby zobaczyć wcześniejsze, należy zawęzić daty.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Okres</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Jakość</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>No records between these dates.</source>
        <translation>Brak rekordów między tymi datami.</translation>
    </message>
    <message>
        <source>Records: %1 of %2</source>
        <translation>Rekordy: %1 z %2</translation>
    </message>
    <message>
        <source>Download the archive to see its records.</source>
        <translation>Aby zobaczyć rekordy, należy pobrać archiwum.</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>To archiwum jest puste.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Pobieranie…</translation>
    </message>
    <message>
        <source>Records with a note in the quality column: %1</source>
        <translation>Rekordy z uwagą w kolumnie jakości: %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Eksport rekordów</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Skoroszyt Excela</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Zapisywanie…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiwum</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Pobierz</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksportuj…</translation>
    </message>
    <message>
        <source>Compare with a backup…</source>
        <translation>Porównaj z kopią…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Zapisz…</translation>
    </message>
    <message>
        <source>Edits change only the file. Restore it to bring them to a meter.</source>
        <translation>Zmiany dotyczą tylko pliku. Do przepływomierza trafią po przywróceniu.</translation>
    </message>
    <message>
        <source>Choose the backup to compare with</source>
        <translation>Wybór kopii do porównania</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 ma niezapisane zmiany.</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Otwórz kopię</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Odrzuć zmiany</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Kopia</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Zapisz kopię</translation>
    </message>
    <message>
        <source>Compare the meter with a backup to see what differs. Nothing is written until you restore.</source>
        <translation>Porównanie przepływomierza z kopią pokaże różnice. Zapis następuje dopiero przy przywracaniu.</translation>
    </message>
    <message>
        <source>In the meter</source>
        <translation>W przepływomierzu</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>W kopii</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Utwórz kopię</translation>
    </message>
    <message>
        <source>Saves the meter&apos;s settings to a file.</source>
        <translation>Zapisuje ustawienia przepływomierza w pliku.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Przywróć</translation>
    </message>
    <message>
        <source>Shows the differences first.</source>
        <translation>Najpierw pokazuje różnice.</translation>
    </message>
    <message>
        <source>%1 is being restored, and would be left half done.</source>
        <translation>Trwa przywracanie %1; zostałoby przerwane w połowie.</translation>
    </message>
    <message>
        <source>Reading the meter…</source>
        <translation>Odczyt przepływomierza…</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Brak różnic.</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>Zapisać do %1?</translation>
    </message>
    <message>
        <source>Parameters to write: %1. The present settings are saved first, so that you can undo it.</source>
        <translation>Parametry do zapisu: %1. Bieżące ustawienia zostaną najpierw zachowane, aby można było to cofnąć.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Zapisywanie…</translation>
    </message>
    <message>
        <source>%1 of %2 written.</source>
        <translation>Zapisano %1 z %2.</translation>
    </message>
    <message>
        <source>Restore the same backup again to finish, or undo it.</source>
        <translation>Aby dokończyć, należy ponownie przywrócić tę samą kopię; można też cofnąć zmiany.</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Cofnij…</translation>
    </message>
    <message>
        <source>Save a backup…</source>
        <translation>Zapisz kopię…</translation>
    </message>
    <message>
        <source>Restore the ticked rows…</source>
        <translation>Przywróć zaznaczone…</translation>
    </message>
    <message>
        <source>Include access codes, as plain text</source>
        <translation>Dołącz kody dostępu, jawnym tekstem</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Porównanie</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>Różnice: %1</translation>
    </message>
    <message>
        <source>Choose the first backup</source>
        <translation>Wybór pierwszej kopii</translation>
    </message>
    <message>
        <source>Will be written</source>
        <translation>Do zapisu</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nie zapisano</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Zapisano</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parametr</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Tylko różnice</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>The language changes when you next start Flowsmith.</source>
        <translation>Język zmieni się przy następnym uruchomieniu programu Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook has no such entries yet.</source>
        <translation>W dzienniku nie ma jeszcze takich wpisów.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historia</translation>
    </message>
    <message>
        <source>Select two backups to compare them, or one to compare it with a file.</source>
        <translation>Proszę zaznaczyć dwie kopie, aby je porównać, lub jedną, aby porównać ją z plikiem.</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archiwa</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procedury</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Rejestr zmian</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Przepływomierz</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porównaj</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Uwaga</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>Przed przywróceniem</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedura</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Odczytaj</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Wykonaj</translation>
    </message>
    <message>
        <source>Search by name, mnemonic, register or command</source>
        <translation>Szukaj nazwy, mnemonika, rejestru lub polecenia</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsola</translation>
    </message>
    <message>
        <source>Type a request below. Address, access code and checksum are added for you.</source>
        <translation>Żądanie wpisuje się poniżej. Adres, kod dostępu i suma kontrolna są dodawane automatycznie.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Żądanie</translation>
    </message>
    <message>
        <source>This request may change the meter, and is sent unchecked.</source>
        <translation>To żądanie może zmienić stan przepływomierza i jest wysyłane bez sprawdzenia.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Wyślij</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokół</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linia</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Not current. Last read at %1.</source>
        <translation>Nieaktualne. Ostatni odczyt: %1.</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Brak łączności</translation>
    </message>
    <message>
        <source>The meter&apos;s status is not known.</source>
        <translation>Status przepływomierza jest nieznany.</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Brak alarmów</translation>
    </message>
    <message>
        <source>The meter reports nothing wrong.</source>
        <translation>Przepływomierz nie zgłasza problemów.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Ostatnie %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Wysłano</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Odebrano</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Other station</source>
        <translation>Inna stacja</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Zakłócenia</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Brak odpowiedzi</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Zdarzenie</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Po</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Znaczenie</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bajty</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>Żądania: %1</translation>
    </message>
    <message>
        <source>Replies: %1</source>
        <translation>Odpowiedzi: %1</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>Ponowienia: %1</translation>
    </message>
    <message>
        <source>Timeouts: %1</source>
        <translation>Bez odpowiedzi: %1</translation>
    </message>
    <message>
        <source>Garbled: %1</source>
        <translation>Zniekształcone: %1</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Zapisz transmisję</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Transmisja</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
    <message>
        <source>What each level may write</source>
        <translation>Co może zapisywać każdy poziom</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Zakończono</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>W toku</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>Wstrzymano</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Pamięci dawek</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Ilość</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limit czasu</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Liczba</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Wartość zadana</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Wyświetlacz</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sygnał</translation>
    </message>
    <message>
        <source>Move the transducers until the quality is over 50 and the transit time ratio is 100 ± 3 %.</source>
        <translation>Przesuwać głowice, aż jakość przekroczy 50, a stosunek czasów przejścia wyniesie 100 ± 3 %.</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Klawiatura</translation>
    </message>
    <message>
        <source>Send key presses to the meter</source>
        <translation>Wysyłaj klawisze do przepływomierza</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Tego nie można cofnąć.</translation>
    </message>
    <message>
        <source>The outputs will not show the real flow until you end the test mode. Tell the control room first.</source>
        <translation>Wyjścia nie pokażą rzeczywistego przepływu do końca trybu testowego. Najpierw należy powiadomić sterownię.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Gotowe.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Tylko odczyt</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibracja</translation>
    </message>
    <message>
        <source>Access level: %1</source>
        <translation>Poziom dostępu: %1</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Brak wyników wyszukiwania.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupy</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Inne</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Zakres: %1</translation>
    </message>
    <message>
        <source>Edited, was %1</source>
        <translation>Zmieniono, było %1</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Zmieniono</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Uwaga</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parametry</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Odśwież</translation>
    </message>
    <message>
        <source>%1 has edits that are not applied.</source>
        <translation>%1 ma niezastosowane zmiany.</translation>
    </message>
    <message>
        <source>Read-only mode</source>
        <translation>Tryb tylko do odczytu</translation>
    </message>
    <message>
        <source>Edits not yet written: %1</source>
        <translation>Niezapisane zmiany: %1</translation>
    </message>
    <message>
        <source>Written and read back: %1</source>
        <translation>Zapisano i sprawdzono: %1</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Zastosuj…</translation>
    </message>
    <message>
        <source>Undo last apply…</source>
        <translation>Cofnij ostatni zapis…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Before you start</source>
        <translation>Przed rozpoczęciem</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancja</translation>
    </message>
    <message>
        <source>Flowsmith ends the test mode as soon as the meter answers again.</source>
        <translation>Flowsmith zakończy tryb testowy, gdy tylko przepływomierz znów odpowie.</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Rozpocznij…</translation>
    </message>
    <message>
        <source>The meter answers again, and its test mode has been ended.</source>
        <translation>Przepływomierz znów odpowiada, a jego tryb testowy zakończono.</translation>
    </message>
    <message>
        <source>End test mode</source>
        <translation>Zakończ tryb testowy</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otwórz</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Zapisz jako PDF…</translation>
    </message>
    <message>
        <source>All in the logbook</source>
        <translation>Wszystkie z dziennika</translation>
    </message>
    <message>
        <source>Of the last 30 days</source>
        <translation>Z ostatnich 30 dni</translation>
    </message>
    <message>
        <source>Of today</source>
        <translation>Z dzisiaj</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Results and changes</source>
        <translation>Wyniki i zmiany</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Dokument PDF</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Uruchamianie…</translation>
    </message>
    <message>
        <source>Choose an answer.</source>
        <translation>Proszę wybrać odpowiedź.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Przetwarzanie…</translation>
    </message>
    <message>
        <source>Connect to a meter</source>
        <translation>Połącz z przepływomierzem</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Połącz</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Łączenie…</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>Bez parzystości</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>Parzysta</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>Nieparzysta</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 bit stopu</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 bity stopu</translation>
    </message>
    <message>
        <source>Left to the adapter</source>
        <translation>Steruje adapter</translation>
    </message>
    <message>
        <source>High while sending</source>
        <translation>Wysoki przy nadawaniu</translation>
    </message>
    <message>
        <source>Low while sending</source>
        <translation>Niski przy nadawaniu</translation>
    </message>
    <message>
        <source>Only if the meter is locked</source>
        <translation>Tylko przy blokadzie przepływomierza</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatycznie</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Kod dostępu</translation>
    </message>
    <message>
        <source>Timeout in ms</source>
        <translation>Limit czasu w ms</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Więcej ustawień</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Okablowanie</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Ustawienia fabryczne</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Prędkość transmisji</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Logowanie</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Dawki</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regulator</translation>
    </message>
    <message>
        <source>Keypad and signal</source>
        <translation>Klawiatura i sygnał</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dozowanie</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Przegląd</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Polecenia</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trendy</translation>
    </message>
    <message>
        <source>Connect to a meter…</source>
        <translation>Połącz z przepływomierzem…</translation>
    </message>
    <message>
        <source>Over RS-485, a HART modem or the network.</source>
        <translation>Przez RS-485, modem HART lub sieć.</translation>
    </message>
    <message>
        <source>Find meters…</source>
        <translation>Znajdź przepływomierze…</translation>
    </message>
    <message>
        <source>When all you know is the port.</source>
        <translation>Gdy znany jest tylko port.</translation>
    </message>
    <message>
        <source>Try the demo site</source>
        <translation>Wypróbuj obiekt demo</translation>
    </message>
    <message>
        <source>Open a site list…</source>
        <translation>Otwórz listę obiektu…</translation>
    </message>
    <message>
        <source>Back up, compare or restore many meters at once.</source>
        <translation>Kopie, porównanie lub przywracanie wielu przepływomierzy naraz.</translation>
    </message>
    <message>
        <source>Open a backup…</source>
        <translation>Otwórz kopię…</translation>
    </message>
    <message>
        <source>Read and edit settings without the meter.</source>
        <translation>Odczyt i edycja ustawień bez przepływomierza.</translation>
    </message>
    <message>
        <source>Compare two backups…</source>
        <translation>Porównaj dwie kopie…</translation>
    </message>
    <message>
        <source>See what has changed, side by side.</source>
        <translation>Zmiany pokazane obok siebie.</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Otwórz rejestrację…</translation>
    </message>
    <message>
        <source>Look through recorded values as a trend.</source>
        <translation>Przegląd zarejestrowanych wartości jako trendu.</translation>
    </message>
    <message>
        <source>Blocks every change to a meter.</source>
        <translation>Blokuje każdą zmianę w przepływomierzu.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Zakończ</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Widok</translation>
    </message>
    <message>
        <source>Next meter or page</source>
        <translation>Następny przepływomierz lub strona</translation>
    </message>
    <message>
        <source>Previous meter or page</source>
        <translation>Poprzedni przepływomierz lub strona</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Ciemne kolory</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Pomo&amp;c</translation>
    </message>
    <message>
        <source>About Flowsmith</source>
        <translation>O programie Flowsmith</translation>
    </message>
    <message>
        <source>Commission, back up and read out flow meters.</source>
        <translation>Uruchamianie, kopie zapasowe i odczyt przepływomierzy.</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty.</source>
        <translation>Wolne oprogramowanie na licencji GNU GPL w wersji 3 lub nowszej, bez żadnej gwarancji.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>O Qt</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Rozłącz</translation>
    </message>
    <message>
        <source>Close anyway?</source>
        <translation>Zamknąć mimo to?</translation>
    </message>
    <message>
        <source>Disconnecting…</source>
        <translation>Rozłączanie…</translation>
    </message>
    <message>
        <source>Pages of the meter</source>
        <translation>Strony przepływomierza</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Symulowany</translation>
    </message>
    <message>
        <source>Flowsmith keeps trying.</source>
        <translation>Flowsmith ponawia próby.</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port</source>
        <translation>Podłącz adapter lub wpisz port</translation>
    </message>
    <message>
        <source>Meters and pages</source>
        <translation>Przepływomierze i strony</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Pliki</translation>
    </message>
    <message>
        <source>Simulated meters</source>
        <translation>Symulowane przepływomierze</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Ostatnie połączenia</translation>
    </message>
    <message>
        <source>Meters that you connect to will be listed here.</source>
        <translation>Tu pojawią się przepływomierze, z którymi nawiązano połączenie.</translation>
    </message>
    <message>
        <source>%1 is in a test mode: its outputs do not show the real flow.</source>
        <translation>%1 jest w trybie testowym: wyjścia nie pokazują rzeczywistego przepływu.</translation>
    </message>
    <message>
        <source>%1 was left in a test mode, and its outputs may still be false.</source>
        <translation>%1 pozostawiono w trybie testowym; wyjścia mogą nadal być fałszywe.</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>Nieznane urządzenie Modbus</translation>
    </message>
    <message>
        <source>Garbled replies</source>
        <translation>Zniekształcone odpowiedzi</translation>
    </message>
    <message>
        <source>Find meters</source>
        <translation>Wyszukiwanie</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Przepływomierze</translation>
    </message>
    <message>
        <source>Any meter</source>
        <translation>Dowolny model</translation>
    </message>
    <message>
        <source>Any speed</source>
        <translation>Dowolna prędkość</translation>
    </message>
    <message>
        <source>Any address, or 1-32</source>
        <translation>Dowolny adres lub 1-32</translation>
    </message>
    <message>
        <source>Choose the port and search. Only harmless reads are sent.</source>
        <translation>Proszę wybrać port i rozpocząć wyszukiwanie. Wysyłane są tylko nieszkodliwe odczyty.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Wyszukiwanie…</translation>
    </message>
    <message>
        <source>If a meter is missing, name its address or try every combination.</source>
        <translation>Jeśli brakuje przepływomierza, należy podać jego adres lub wypróbować wszystkie kombinacje.</translation>
    </message>
    <message>
        <source>Save as a site list…</source>
        <translation>Zapisz jako listę obiektu…</translation>
    </message>
    <message>
        <source>Try every combination, which can take hours</source>
        <translation>Próbuj wszystkich kombinacji (może trwać godziny)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>Each meter&apos;s own backup</source>
        <translation>Każdy z własnej kopii</translation>
    </message>
    <message>
        <source>One backup as a template…</source>
        <translation>Jedna kopia jako szablon…</translation>
    </message>
    <message>
        <source>A job is running on the site&apos;s meters.</source>
        <translation>Na przepływomierzach obiektu trwa zadanie.</translation>
    </message>
    <message>
        <source>Backups and archives are kept in %1</source>
        <translation>Kopie i archiwa są przechowywane w %1</translation>
    </message>
    <message>
        <source>%1 is another meter. Restore to it?</source>
        <translation>%1 to inny przepływomierz. Przywrócić do niego?</translation>
    </message>
    <message>
        <source>Meters to write to: %1. The present settings of each are saved first.</source>
        <translation>Przepływomierze do zapisu: %1. Bieżące ustawienia każdego zostaną najpierw zachowane.</translation>
    </message>
    <message>
        <source>Reading the meters…</source>
        <translation>Odczyt przepływomierzy…</translation>
    </message>
    <message>
        <source>Meters: %1.</source>
        <translation>Przepływomierze: %1.</translation>
    </message>
    <message>
        <source>Left undone: %1.</source>
        <translation>Nie wykonano: %1.</translation>
    </message>
    <message>
        <source>With differences: %1.</source>
        <translation>Z różnicami: %1.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Folder…</translation>
    </message>
    <message>
        <source>Download archives</source>
        <translation>Pobierz archiwa</translation>
    </message>
    <message>
        <source>Plan a restore</source>
        <translation>Planuj przywracanie</translation>
    </message>
    <message>
        <source>Repeat for the failed meters</source>
        <translation>Powtórz nieudane</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Przywróć…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Pominięto</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Zaplanowano</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Różni się</translation>
    </message>
    <message>
        <source>Another meter</source>
        <translation>Inny przepływomierz</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Niepełne</translation>
    </message>
    <message>
        <source>Values to draw</source>
        <translation>Wartości na wykresie</translation>
    </message>
    <message>
        <source>Read every</source>
        <translation>Odczyt co</translation>
    </message>
    <message>
        <source>A recording is running, and would end.</source>
        <translation>Trwa rejestracja, która zostałaby zakończona.</translation>
    </message>
    <message>
        <source>%1, rows: %2</source>
        <translation>%1, wiersze: %2</translation>
    </message>
    <message>
        <source>Record to a file</source>
        <translation>Rejestruj do pliku</translation>
    </message>
    <message>
        <source>The recording has stopped</source>
        <translation>Rejestracja została zatrzymana</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Śledź</translation>
    </message>
    <message>
        <source>Time in view</source>
        <translation>Okno czasu</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Rejestruj…</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Zakończ rejestrację</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Odczyt pliku…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Otwórz rejestrację</translation>
    </message>
    <message>
        <source>%1, with gaps</source>
        <translation>%1, z lukami</translation>
    </message>
    <message>
        <source>Drag the cursors, or move them with Shift or Ctrl and the arrow keys.</source>
        <translation>Kursory można przeciągać lub przesuwać strzałkami z klawiszem Shift lub Ctrl.</translation>
    </message>
    <message>
        <source>Connect to a meter, and tick the values to draw.</source>
        <translation>Proszę połączyć się z przepływomierzem i zaznaczyć wartości do wykresu.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Pokaż całość</translation>
    </message>
    <message>
        <source>Between the cursors: %1</source>
        <translation>Między kursorami: %1</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>W widoku</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Ostatnia</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Objętość</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Eksport trendu</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Kursory</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Wszystkie pliki</translation>
    </message>
    <message>
        <source>Backups and terminal captures</source>
        <translation>Kopie i zrzuty z terminala</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV ze średnikami i przecinkiem dziesiętnym</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Zapisano w %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Sprawny</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adres %1</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Numer seryjny %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>Oznaczenie %1</translation>
    </message>
    <message>
        <source>%1 of %2, %3 left</source>
        <translation>%1 z %2, pozostało %3</translation>
    </message>
    <message>
        <source>There is no simulator for &quot;%1&quot;.</source>
        <translation>Brak symulatora dla „%1”.</translation>
    </message>
    <message>
        <source>The line is in use: another master, such as a PLC, is sending on it. The scan takes longer, and can spoil some of that master&apos;s requests. Listening shows its meters without sending.</source>
        <translation>Linia jest zajęta: nadaje na niej inny master, np. PLC. Wyszukiwanie potrwa dłużej i może zakłócić część jego zapytań. Nasłuch pokazuje jego przepływomierze bez nadawania.</translation>
    </message>
    <message>
        <source>Listed, but not reached</source>
        <translation>Na liście, ale nieosiągalne</translation>
    </message>
    <message>
        <source>Not all devices here could be listed</source>
        <translation>Nie udało się wymienić wszystkich urządzeń w tym miejscu</translation>
    </message>
    <message>
        <source>No meter was found. Check the speed and parity set in the gateway or serial server, the meter&apos;s power, and the wiring (A and B swapped?).</source>
        <translation>Nie znaleziono przepływomierza. Sprawdzić prędkość i parzystość w bramce lub serwerze portu, zasilanie przepływomierza i okablowanie (zamienione A i B?).</translation>
    </message>
    <message>
        <source>No meter was found. Check the power, the wiring (A and B swapped? common wire?), that the adapter is on this port and suits the meter, and that the meter&apos;s interface is switched on.</source>
        <translation>Nie znaleziono przepływomierza. Sprawdzić zasilanie, okablowanie (zamienione A i B? przewód wspólny?), czy adapter jest w tym porcie i pasuje do przepływomierza oraz czy interfejs przepływomierza jest włączony.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, adres %2</translation>
    </message>
    <message>
        <source>This is not a Flowsmith backup.</source>
        <translation>To nie jest kopia programu Flowsmith.</translation>
    </message>
    <message>
        <source>JSON allows no comments. Delete this one.</source>
        <translation>JSON nie dopuszcza komentarzy. Usunąć ten komentarz.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes around names and texts.</source>
        <translation>JSON wymaga prostych podwójnych cudzysłowów wokół nazw i tekstów.</translation>
    </message>
    <message>
        <source>A comma is missing after this value.</source>
        <translation>Po tej wartości brakuje przecinka.</translation>
    </message>
    <message>
        <source>JSON allows no comma after the last entry. Delete it.</source>
        <translation>JSON nie dopuszcza przecinka po ostatnim wpisie. Usunąć go.</translation>
    </message>
    <message>
        <source>A number in JSON needs a decimal point, not a comma.</source>
        <translation>Liczba w JSON wymaga kropki dziesiętnej, nie przecinka.</translation>
    </message>
    <message>
        <source>A quote is missing.</source>
        <translation>Brakuje cudzysłowu.</translation>
    </message>
    <message>
        <source>%1 is the logbook, and would be overwritten. Choose another name.</source>
        <translation>%1 to dziennik, który zostałby nadpisany. Wybrać inną nazwę.</translation>
    </message>
    <message>
        <source>Writing %1 would overwrite %2, which this job needs. Choose another name.</source>
        <translation>Zapis %1 nadpisałby plik %2, potrzebny w tym zadaniu. Wybrać inną nazwę.</translation>
    </message>
    <message>
        <source>The recording is in %1</source>
        <translation>Rejestracja jest w %1</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding is unsure. Read as %1, line %2 has &quot;%3&quot;. If that is wrong, save the file as UTF-8.</source>
        <translation>Plik nie jest w UTF-8, więc jego kodowanie jest niepewne. Po odczycie jako %1 wiersz %2 zawiera „%3”. Jeśli to błąd, zapisać plik jako UTF-8.</translation>
    </message>
    <message>
        <source>there is no room for a scratch file</source>
        <translation>brak miejsca na plik tymczasowy</translation>
    </message>
    <message>
        <source>The capture does not list it.</source>
        <translation>Zrzut go nie zawiera.</translation>
    </message>
    <message>
        <source>Only one side has read it.</source>
        <translation>Odczytano go tylko po jednej stronie.</translation>
    </message>
    <message>
        <source>The backup does not say which meter file made it.</source>
        <translation>Kopia nie podaje, z którym plikiem przepływomierza ją wykonano.</translation>
    </message>
    <message>
        <source>Nothing was written: the backup was made with another description of %1. %2 Restore it with the meter file that made it, or skip %1.</source>
        <translation>Niczego nie zapisano: kopię wykonano z innym opisem %1. %2 Przywrócić ją z plikiem przepływomierza, z którym powstała, lub pominąć %1.</translation>
    </message>
    <message>
        <source>The backup was made with another description of the meter: %1 (%2), not %3 (%4).</source>
        <translation>Kopię wykonano z innym opisem przepływomierza: %1 (%2), a nie %3 (%4).</translation>
    </message>
    <message>
        <source>Another meter answers now: %1, in place of %2. Nothing was written to it. Put the cable back, or connect anew.</source>
        <translation>Odpowiada teraz inny przepływomierz: %1 zamiast %2. Niczego do niego nie zapisano. Przełożyć kabel z powrotem lub połączyć się ponownie.</translation>
    </message>
    <message>
        <source>The line fell silent, and this %1 tells no serial number, so nothing proves that the same meter answers now. Nothing more was written. Check the cable, and try again.</source>
        <translation>Linia zamilkła, a ten %1 nie podaje numeru seryjnego, więc nic nie dowodzi, że odpowiada ten sam przepływomierz. Niczego więcej nie zapisano. Sprawdzić kabel i spróbować ponownie.</translation>
    </message>
    <message>
        <source>Another kind of device answers now in place of %1, and nothing was written to it. %2</source>
        <translation>Zamiast %1 odpowiada teraz urządzenie innego rodzaju; niczego do niego nie zapisano. %2</translation>
    </message>
    <message>
        <source>No reply from %1 settled the change in time, so it was given up.</source>
        <translation>Żadna odpowiedź z %1 nie potwierdziła zmiany na czas, więc jej zaniechano.</translation>
    </message>
    <message>
        <source>Nothing was sent, since the change could not be journalled</source>
        <translation>Niczego nie wysłano, bo nie udało się odnotować zmiany w dzienniku</translation>
    </message>
    <message>
        <source>Nothing proves what the meter made of %1, so the job is not finished.</source>
        <translation>Nic nie dowodzi, co przepływomierz zrobił z %1, więc zadanie nie jest zakończone.</translation>
    </message>
    <message>
        <source>This meter holds a tag of its own, &quot;%1&quot;. Change that setting instead.</source>
        <translation>Ten przepływomierz ma własne oznaczenie „%1”. Należy zmienić to ustawienie.</translation>
    </message>
    <message>
        <source>A tag can have %1 characters at most.</source>
        <translation>Oznaczenie może mieć najwyżej %1 znaków.</translation>
    </message>
    <message>
        <source>The logbook did not take the tag.</source>
        <translation>Dziennik nie przyjął oznaczenia.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so its identity could not be proved.</source>
        <translation>Ten przepływomierz nie podaje numeru seryjnego, więc nie dało się potwierdzić jego tożsamości.</translation>
    </message>
    <message>
        <source>Cancelled before the meter had confirmed the change.</source>
        <translation>Anulowano, zanim przepływomierz potwierdził zmianę.</translation>
    </message>
    <message>
        <source>The clock cannot be read back this way. Check it on the meter&apos;s display.</source>
        <translation>Tą drogą nie da się odczytać zegara. Sprawdzić go na wyświetlaczu przepływomierza.</translation>
    </message>
    <message>
        <source>%1 cannot be read back, so only the meter&apos;s answer says that it was written.</source>
        <translation>Nie da się odczytać %1, więc o zapisie świadczy tylko odpowiedź przepływomierza.</translation>
    </message>
    <message>
        <source>The new settings are NOT STORED, and last only until the meter loses power</source>
        <translation>Nowe ustawienia NIE SĄ UTRWALONE i obowiązują tylko do zaniku zasilania</translation>
    </message>
    <message>
        <source>It was changed in a meter without a serial number at %1, which may be another.</source>
        <translation>Zmieniono go w przepływomierzu bez numeru seryjnego na %1, który może być innym.</translation>
    </message>
    <message>
        <source>It may have been carried out, and cannot be taken back. Check the meter.</source>
        <translation>Polecenie mogło zostać wykonane i nie da się go cofnąć. Sprawdzić przepływomierz.</translation>
    </message>
    <message>
        <source>It may have been written. Its old value is a secret or could not be read.</source>
        <translation>Mógł zostać zapisany. Poprzednia wartość jest poufna lub nie dało się jej odczytać.</translation>
    </message>
    <message>
        <source>Only the meter&apos;s own calibration can set it. Run that again, or keep it as it is.</source>
        <translation>Może go ustawić tylko kalibracja przepływomierza. Powtórzyć ją lub zostawić bez zmian.</translation>
    </message>
    <message>
        <source>It has changed since, but the interrupted job did not write it.</source>
        <translation>Od tego czasu się zmienił, ale przerwane zadanie go nie zapisało.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1, %2), and may have left this changed: %3.</source>
        <translation>Zadanie na tym przepływomierzu zostało przerwane (%1, %2) i mogło pozostawić zmienione: %3.</translation>
    </message>
    <message>
        <source>A job was interrupted (%1, %2) on a meter like this one, without a serial number, at %3.</source>
        <translation>Przerwano zadanie (%1, %2) na takim samym przepływomierzu bez numeru seryjnego, na %3.</translation>
    </message>
    <message>
        <source>An earlier run left this meter in a test mode, so its outputs may be false.</source>
        <translation>Wcześniejsze uruchomienie pozostawiło ten przepływomierz w trybie testowym; jego wyjścia mogą być fałszywe.</translation>
    </message>
    <message>
        <source>Kept as it is.</source>
        <translation>Pozostawiono bez zmian.</translation>
    </message>
    <message>
        <source>The test mode was not ended, so the meter&apos;s outputs may still be false.</source>
        <translation>Trybu testowego nie zakończono; wyjścia przepływomierza mogą nadal być fałszywe.</translation>
    </message>
    <message>
        <source>The backup lacks it</source>
        <translation>Brak go w kopii</translation>
    </message>
    <message>
        <source>The backup is incomplete. It lacks: %1.</source>
        <translation>Kopia jest niepełna. Brakuje: %1.</translation>
    </message>
    <message>
        <source>The file held the backup of another meter (%1). That is now %2.</source>
        <translation>Plik zawierał kopię innego przepływomierza (%1). Jest ona teraz w %2.</translation>
    </message>
    <message>
        <source>Without a serial number, the file&apos;s earlier backup may be another meter&apos;s. It is now %1.</source>
        <translation>Bez numeru seryjnego wcześniejsza kopia w pliku może dotyczyć innego przepływomierza. Jest teraz w %1.</translation>
    </message>
    <message>
        <source>Flowsmith cannot listen to &quot;%1&quot;.</source>
        <translation>Flowsmith nie może nasłuchiwać „%1”.</translation>
    </message>
    <message>
        <source>Two meter files describe it: one as &quot;%1&quot;, the other as &quot;%2&quot;.</source>
        <translation>Opisują go dwa pliki przepływomierza: jeden jako „%1”, drugi jako „%2”.</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, numer seryjny %2</translation>
    </message>
    <message>
        <source>An instrument needs an ID of up to %1 characters.</source>
        <translation>Przyrząd wymaga identyfikatora o długości do %1 znaków.</translation>
    </message>
    <message>
        <source>The name and the certificate number can have %1 characters at most.</source>
        <translation>Nazwa i numer świadectwa mogą mieć najwyżej %1 znaków.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no expiry date. Write it as year-month-day: 2027-03-31.</source>
        <translation>„%1” nie jest datą ważności. Wpisać rok-miesiąc-dzień: 2027-03-31.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Niepewność</translation>
    </message>
    <message>
        <source>An uncertainty cannot be negative.</source>
        <translation>Niepewność nie może być ujemna.</translation>
    </message>
    <message>
        <source>This meter takes one setting at a time.</source>
        <translation>Ten przepływomierz przyjmuje po jednym ustawieniu naraz.</translation>
    </message>
    <message>
        <source>There is no role &quot;%1&quot;. There are: %2.</source>
        <translation>Nie ma roli „%1”. Dostępne: %2.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no live value.</source>
        <translation>Rola %1 wskazuje „%2”, co nie jest wartością bieżącą.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no parameter.</source>
        <translation>Rola %1 wskazuje „%2”, co nie jest parametrem.</translation>
    </message>
    <message>
        <source>It needs the meter&apos;s totalizer. Give that the key total_forward.</source>
        <translation>Wymaga licznika przepływomierza. Nadać mu klucz total_forward.</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Nierozstrzygnięte</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>świadectwo %1</translation>
    </message>
    <message>
        <source>valid until %1</source>
        <translation>ważne do %1</translation>
    </message>
    <message>
        <source>expiry not known</source>
        <translation>ważność nieznana</translation>
    </message>
    <message>
        <source>expanded uncertainty %1</source>
        <translation>niepewność rozszerzona %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Wzorzec: %1</translation>
    </message>
    <message>
        <source>Decision rule: guarded (ILAC-G8). Passed within the tolerance less the uncertainty, failed beyond their sum, inconclusive between.</source>
        <translation>Zasada podejmowania decyzji: z pasmem ochronnym (ILAC-G8). Zaliczono w granicach tolerancji pomniejszonej o niepewność, nie zaliczono powyżej ich sumy, pomiędzy wynik nierozstrzygnięty.</translation>
    </message>
    <message>
        <source>Decision rule: simple. Passed within the tolerance; uncertainty is not considered.</source>
        <translation>Zasada podejmowania decyzji: prosta. Zaliczono w granicach tolerancji; niepewności nie uwzględnia się.</translation>
    </message>
    <message>
        <source>Drift of the largest deviation since %1: %2</source>
        <translation>Dryf największej odchyłki od %1: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Przy</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Granica</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Rosnąco</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Malejąco</translation>
    </message>
    <message>
        <source>The guarded rule needs a reference instrument whose uncertainty is known.</source>
        <translation>Zasada z pasmem ochronnym wymaga przyrządu wzorcowego o znanej niepewności.</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>Nie porównano: %1.</translation>
    </message>
    <message>
        <source>Use `recover` on this meter to put that right.</source>
        <translation>Aby to naprawić, użyć `recover` na tym przepływomierzu.</translation>
    </message>
    <message>
        <source>The status of the meter is unknown.</source>
        <translation>Stan przepływomierza jest nieznany.</translation>
    </message>
    <message>
        <source>No checks were made</source>
        <translation>Nie wykonano sprawdzeń</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>W porządku</translation>
    </message>
    <message>
        <source>Not in order</source>
        <translation>Nieprawidłowo</translation>
    </message>
    <message>
        <source>Does not apply</source>
        <translation>Nie dotyczy</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nie sprawdzono</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2025-01-31.</source>
        <translation>„%1” nie jest datą. Wpisać ją jako 2025-01-31.</translation>
    </message>
    <message>
        <source>This meter reports no status.</source>
        <translation>Ten przepływomierz nie zgłasza stanu.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted, and may have left it changed.</source>
        <translation>Zadanie na tym przepływomierzu zostało przerwane i mogło pozostawić w nim zmiany.</translation>
    </message>
    <message>
        <source>This visit could not be resumed after a crash.</source>
        <translation>Tej wizyty nie dałoby się wznowić po awarii.</translation>
    </message>
    <message>
        <source>This meter keeps no archives.</source>
        <translation>Ten przepływomierz nie prowadzi archiwów.</translation>
    </message>
    <message>
        <source>No setting had to be changed.</source>
        <translation>Nie trzeba było zmieniać żadnego ustawienia.</translation>
    </message>
    <message>
        <source>The writing was interrupted.</source>
        <translation>Zapis został przerwany.</translation>
    </message>
    <message>
        <source>An archive&apos;s file is no longer in the folder.</source>
        <translation>Pliku archiwum nie ma już w folderze.</translation>
    </message>
    <message>
        <source>This visit has worked on the meter, so it can no longer be read as found.</source>
        <translation>W tej wizycie wykonano już prace na przepływomierzu; nie da się odczytać stanu zastanego.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Nieznany</translation>
    </message>
    <message>
        <source>Not shown by the meter</source>
        <translation>Nieudostępnione przez przepływomierz</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Wł.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Wył.</translation>
    </message>
    <message>
        <source>Error of the clock</source>
        <translation>Błąd zegara</translation>
    </message>
    <message>
        <source>There is no earlier backup to compare the settings with.</source>
        <translation>Brak wcześniejszej kopii do porównania ustawień.</translation>
    </message>
    <message>
        <source>Settings changed since %1: %2.</source>
        <translation>Ustawienia zmienione od %1: %2.</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identyfikacja</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Instalacja</translation>
    </message>
    <message>
        <source>Quick set-up</source>
        <translation>Szybka konfiguracja</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Świadectwo</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Nie wykonano</translation>
    </message>
    <message>
        <source>Points not checked: %1.</source>
        <translation>Niesprawdzone punkty: %1.</translation>
    </message>
    <message>
        <source>Begun and not completed: %1.</source>
        <translation>Rozpoczęto i nie ukończono: %1.</translation>
    </message>
    <message>
        <source>Choose a folder for the files of this visit.</source>
        <translation>Wybrać folder na pliki tej wizyty.</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>Nie można utworzyć folderu %1.</translation>
    </message>
    <message>
        <source>The converter answered %1 in place of a value.</source>
        <translation>Przetwornik odpowiedział %1 zamiast wartości.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a HART address. Give 0 to 63, tag:NAME, long-tag:NAME, the ten hex digits of a long address, or an address that a scan has listed.</source>
        <translation>„%1” nie jest adresem HART. Podać od 0 do 63, tag:NAZWA, long-tag:NAZWA, dziesięć cyfr szesnastkowych długiego adresu lub adres z wyszukiwania.</translation>
    </message>
    <message>
        <source>the device could not update its values, so they may be old</source>
        <translation>urządzenie nie mogło odświeżyć wartości; mogą być nieaktualne</translation>
    </message>
    <message>
        <source>both range values are out of limits</source>
        <translation>obie wartości zakresu są poza granicami</translation>
    </message>
    <message>
        <source>the span is invalid</source>
        <translation>szerokość zakresu jest nieprawidłowa</translation>
    </message>
    <message>
        <source>The reply to HART command %1 is cut short.</source>
        <translation>Odpowiedź na polecenie HART %1 jest ucięta.</translation>
    </message>
    <message>
        <source>The device has begun the command, so it may still take effect.</source>
        <translation>Urządzenie rozpoczęło polecenie; może ono jeszcze zadziałać.</translation>
    </message>
    <message>
        <source>The gateway did not reach the device on card %1, channel %2 (response code %3). Scan again to see its devices.</source>
        <translation>Bramka nie dotarła do urządzenia na karcie %1, kanał %2 (kod odpowiedzi %3). Wyszukać ponownie, aby zobaczyć jej urządzenia.</translation>
    </message>
    <message>
        <source>The gateway&apos;s reply does not hold the device&apos;s.</source>
        <translation>Odpowiedź bramki nie zawiera odpowiedzi urządzenia.</translation>
    </message>
    <message>
        <source>Check the address, and that the gateway has this device in its list. A scan shows it.</source>
        <translation>Sprawdzić adres oraz czy bramka ma to urządzenie na liście. Pokaże to wyszukiwanie.</translation>
    </message>
    <message>
        <source>Check that the loop is powered and has a load of at least 230 ohms, and that the polling address is right and no second device has it.</source>
        <translation>Sprawdzić, czy pętla jest zasilana i ma obciążenie co najmniej 230 omów oraz czy adres odpytywania jest właściwy i nie ma go drugie urządzenie.</translation>
    </message>
    <message>
        <source>Another device answers now: device ID %1 in place of %2.</source>
        <translation>Odpowiada teraz inne urządzenie: ID %1 zamiast %2.</translation>
    </message>
    <message>
        <source>Garbled reply from %1.</source>
        <translation>Zniekształcona odpowiedź z %1.</translation>
    </message>
    <message>
        <source>No reply from %1.</source>
        <translation>Brak odpowiedzi z %1.</translation>
    </message>
    <message>
        <source>Check the M-Bus level converter and its power, the address and the speed, and that no second meter has this address.</source>
        <translation>Sprawdzić konwerter M-Bus i jego zasilanie, adres i prędkość oraz czy tego adresu nie ma drugi przepływomierz.</translation>
    </message>
    <message>
        <source>The line broke in every try to read all telegrams.</source>
        <translation>Łączność zrywała się przy każdej próbie odczytu wszystkich telegramów.</translation>
    </message>
    <message>
        <source>A readout ends after %1 telegrams.</source>
        <translation>Odczyt kończy się po %1 telegramach.</translation>
    </message>
    <message>
        <source>Telegram %1 and any after it were not read: %2</source>
        <translation>Nie odczytano telegramu %1 ani następnych: %2</translation>
    </message>
    <message>
        <source>This device is a gateway or multiplexer, not a meter. A scan lists the devices behind it.</source>
        <translation>To urządzenie jest bramką lub multiplekserem, nie przepływomierzem. Wyszukiwanie wymieni urządzenia za nim.</translation>
    </message>
    <message>
        <source>The device refused to keep its invalid date %1, so the date is now %2.</source>
        <translation>Urządzenie odmówiło zachowania nieprawidłowej daty %1; data to teraz %2.</translation>
    </message>
    <message>
        <source>The device took the command, but its loop current is not fixed.</source>
        <translation>Urządzenie przyjęło polecenie, ale prąd pętli nie jest stały.</translation>
    </message>
    <message>
        <source>The device is still working on a test command, which may take effect later.</source>
        <translation>Urządzenie nadal wykonuje polecenie testowe, które może zadziałać później.</translation>
    </message>
    <message>
        <source>The device still reports a fixed loop current.</source>
        <translation>Urządzenie nadal zgłasza stały prąd pętli.</translation>
    </message>
    <message>
        <source>%1: the device holds %2, which is no date. It is shown as %3.</source>
        <translation>%1: urządzenie zawiera %2, co nie jest datą. Pokazano jako %3.</translation>
    </message>
    <message>
        <source>The device reports a malfunction, so its values may be wrong.</source>
        <translation>Urządzenie zgłasza usterkę; jego wartości mogą być błędne.</translation>
    </message>
    <message>
        <source>The device marks this value as bad.</source>
        <translation>Urządzenie oznacza tę wartość jako złą.</translation>
    </message>
    <message>
        <source>The device marks this value as inaccurate.</source>
        <translation>Urządzenie oznacza tę wartość jako niedokładną.</translation>
    </message>
    <message>
        <source>The device holds or simulates this value.</source>
        <translation>Urządzenie podtrzymuje lub symuluje tę wartość.</translation>
    </message>
    <message>
        <source>The device gives no value.</source>
        <translation>Urządzenie nie podaje wartości.</translation>
    </message>
    <message>
        <source>Its quality is unknown</source>
        <translation>Jej jakość jest nieznana</translation>
    </message>
    <message>
        <source>The meter took the command, but does not simulate this flow.</source>
        <translation>Przepływomierz przyjął polecenie, ale nie symuluje tego przepływu.</translation>
    </message>
    <message>
        <source>The meter still simulates a flow.</source>
        <translation>Przepływomierz nadal symuluje przepływ.</translation>
    </message>
    <message>
        <source>The meter answers as %1, and does not tell its primary address.</source>
        <translation>Przepływomierz odpowiada jako %1 i nie podaje adresu pierwotnego.</translation>
    </message>
    <message>
        <source>The serial server sets the speed, and does not tell it.</source>
        <translation>Prędkość ustala serwer portu i jej nie podaje.</translation>
    </message>
    <message>
        <source>The meter still answers at the serial server&apos;s speed, so its new speed is not proved.</source>
        <translation>Przepływomierz nadal odpowiada z prędkością serwera portu; nowa prędkość nie jest potwierdzona.</translation>
    </message>
    <message>
        <source>The meter marks this value as invalid (%1).</source>
        <translation>Przepływomierz oznacza tę wartość jako nieważną (%1).</translation>
    </message>
    <message>
        <source>The meter took the command, but &quot;%1&quot; is %2.</source>
        <translation>Przepływomierz przyjął polecenie, ale „%1” wynosi %2.</translation>
    </message>
    <message>
        <source>It ignored the command, or a gateway sent it twice.</source>
        <translation>Zignorował polecenie albo bramka wysłała je dwukrotnie.</translation>
    </message>
    <message>
        <source>Sent, but not confirmed</source>
        <translation>Wysłano, ale bez potwierdzenia</translation>
    </message>
    <message>
        <source>The meter gave no valid number.</source>
        <translation>Przepływomierz nie podał prawidłowej liczby.</translation>
    </message>
    <message>
        <source>Over Modbus, log records carry no unit. Those that the logbook does not know get the converter&apos;s present units, which is wrong if these were changed.</source>
        <translation>Przez Modbus rekordy nie mają jednostki. Nieznane dziennikowi otrzymują obecne jednostki przetwornika, co jest błędne, jeśli je zmieniano.</translation>
    </message>
    <message>
        <source>The unit is unknown</source>
        <translation>Jednostka jest nieznana</translation>
    </message>
    <message>
        <source>The decimal point is unknown: the converter does not tell VTDPP, and its printed totals do not show it. Give the access code.</source>
        <translation>Położenie przecinka jest nieznane: przetwornik nie podaje VTDPP, a wypisane liczniki go nie pokazują. Podać kod dostępu.</translation>
    </message>
    <message>
        <source>Heat or regulator settings</source>
        <translation>Ustawienia ciepła lub regulatora</translation>
    </message>
    <message>
        <source>Only the converter&apos;s own lists name its heat or regulator settings, and neither came whole. Back up over DPP or HTP, with the access code.</source>
        <translation>Ustawienia ciepła lub regulatora wymieniają tylko listy przetwornika, a żadna nie dotarła w całości. Wykonać kopię przez DPP lub HTP, z kodem dostępu.</translation>
    </message>
    <message>
        <source>The converter&apos;s list of commands is not whole.</source>
        <translation>Lista poleceń przetwornika jest niepełna.</translation>
    </message>
    <message>
        <source>The meter does not report the test current on its loop. Measure it.</source>
        <translation>Przepływomierz nie zgłasza prądu testowego w pętli. Należy go zmierzyć.</translation>
    </message>
    <message>
        <source>This firmware should have it, but the meter does not give it</source>
        <translation>To oprogramowanie powinno go mieć, ale przepływomierz go nie podaje</translation>
    </message>
    <message>
        <source>The meter took the command to stop, but its readings still show: %1.</source>
        <translation>Przepływomierz przyjął polecenie zatrzymania, ale odczyty nadal pokazują: %1.</translation>
    </message>
    <message>
        <source>The meter simulates its flow while its outer diameter (M11) is 0. Set outer_diameter to end that.</source>
        <translation>Przepływomierz symuluje przepływ, dopóki średnica zewnętrzna (M11) wynosi 0. Ustawić outer_diameter, aby to zakończyć.</translation>
    </message>
    <message>
        <source>Store the settings in menu M26 at the meter, or the next power failure loses them.</source>
        <translation>Utrwalić ustawienia w menu M26 na przepływomierzu, inaczej znikną przy następnym zaniku zasilania.</translation>
    </message>
    <message>
        <source>This protocol does not reach the meter&apos;s menus.</source>
        <translation>Ten protokół nie daje dostępu do menu przepływomierza.</translation>
    </message>
    <message>
        <source>The command was sent. The meter does not confirm it.</source>
        <translation>Polecenie wysłano. Przepływomierz go nie potwierdza.</translation>
    </message>
    <message>
        <source>The meter did not name the unit.</source>
        <translation>Przepływomierz nie podał jednostki.</translation>
    </message>
    <message>
        <source>The meter ignored the command: menu M47 has not changed.</source>
        <translation>Przepływomierz zignorował polecenie: menu M47 się nie zmieniło.</translation>
    </message>
    <message>
        <source>The meter does not show the output at the test level. Its menu must give the output to the serial port.</source>
        <translation>Przepływomierz nie pokazuje wyjścia na poziomie testowym. W jego menu wyjście musi być przypisane do portu szeregowego.</translation>
    </message>
    <message>
        <source>The meter still shows an output at its test level.</source>
        <translation>Przepływomierz nadal pokazuje wyjście na poziomie testowym.</translation>
    </message>
    <message>
        <source>The reply does not say its scale. This is right for the SCL-61D from 50 mm.</source>
        <translation>Odpowiedź nie podaje skali. Jest to poprawne dla SCL-61D od 50 mm.</translation>
    </message>
    <message>
        <source>The display still shows &quot;%1&quot;.</source>
        <translation>Wyświetlacz nadal pokazuje „%1”.</translation>
    </message>
    <message>
        <source>The meter took the key in menu %1, but its display shows no result.</source>
        <translation>Przepływomierz przyjął klawisz w menu %1, ale wyświetlacz nie pokazuje wyniku.</translation>
    </message>
    <message>
        <source>The keys were sent, but the meter&apos;s display reads as blank, so nothing confirms them.</source>
        <translation>Klawisze wysłano, ale odczyt wyświetlacza jest pusty, więc nic ich nie potwierdza.</translation>
    </message>
    <message>
        <source>After storing, %1 is %2 and no longer %3. The meter may have lost power before it stored. Write the settings again.</source>
        <translation>Po utrwaleniu %1 wynosi %2, a nie %3. Przepływomierz mógł stracić zasilanie przed utrwaleniem. Zapisać ustawienia ponownie.</translation>
    </message>
    <message>
        <source>The record is coded as a float, but the manual&apos;s example reads it as a whole number. Compare it with the display.</source>
        <translation>Rekord jest zakodowany jako liczba zmiennoprzecinkowa, ale przykład w instrukcji odczytuje go jako całkowitą. Porównać z wyświetlaczem.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 m3, but the manual&apos;s example counts 1 m3. It may be 10 times as much: compare it with the display.</source>
        <translation>Według normy M-Bus jednostką jest 0,1 m3, a w przykładzie z instrukcji 1 m3. Wartość może być 10 razy większa: porównać z wyświetlaczem.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 MJ, but the manual&apos;s example counts 1 kWh. It may be 36 times as much: compare it with the display.</source>
        <translation>Według normy M-Bus jednostką jest 0,1 MJ, a w przykładzie z instrukcji 1 kWh. Wartość może być 36 razy większa: porównać z wyświetlaczem.</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>To oprogramowanie go nie ma.</translation>
    </message>
    <message>
        <source>Not read: %1</source>
        <translation>Nie odczytano: %1</translation>
    </message>
    <message>
        <source>It depends on %1, which was not read.</source>
        <translation>Zależy od %1, którego nie odczytano.</translation>
    </message>
    <message>
        <source>The meter does not use it with this choice of %1.</source>
        <translation>Przy tym wyborze %1 przepływomierz go nie używa.</translation>
    </message>
    <message>
        <source>The display shows &quot;%1&quot;, which is not understood.</source>
        <translation>Wyświetlacz pokazuje niezrozumiałe „%1”.</translation>
    </message>
    <message>
        <source>The meter&apos;s display reads as blank.</source>
        <translation>Odczyt wyświetlacza przepływomierza jest pusty.</translation>
    </message>
    <message>
        <source>The meter&apos;s display could not be put back to the menu that it showed.</source>
        <translation>Nie udało się przywrócić na wyświetlaczu poprzedniego menu.</translation>
    </message>
    <message>
        <source>The line broke in every try to open menu %1.</source>
        <translation>Łączność zrywała się przy każdej próbie otwarcia menu %1.</translation>
    </message>
    <message>
        <source>The display did not show menu %1, but &quot;%2&quot;.</source>
        <translation>Wyświetlacz nie pokazał menu %1, lecz „%2”.</translation>
    </message>
    <message>
        <source>The meter does not react to its keys, so its keypad is probably locked. Unlock it in menu M47.</source>
        <translation>Przepływomierz nie reaguje na klawisze; klawiatura jest zapewne zablokowana. Odblokować ją w menu M47.</translation>
    </message>
    <message>
        <source>Menu %1 of this meter has no option &quot;%2&quot;.</source>
        <translation>Menu %1 tego przepływomierza nie ma opcji „%2”.</translation>
    </message>
    <message>
        <source>%1 was typed into menu %2, but the display shows &quot;%3&quot;.</source>
        <translation>Wpisano %1 w menu %2, ale wyświetlacz pokazuje „%3”.</translation>
    </message>
    <message>
        <source>The keys for %1 did not arrive as they were sent, and menu %2 shows &quot;%3&quot;. A gateway may be repeating requests, or someone is at the keypad.</source>
        <translation>Klawisze dla %1 nie dotarły tak, jak je wysłano, a menu %2 pokazuje „%3”. Bramka może powtarzać zapytania albo ktoś używa klawiatury.</translation>
    </message>
    <message>
        <source>The meter did not store its settings. Its display shows &quot;%1&quot;.</source>
        <translation>Przepływomierz nie utrwalił ustawień. Wyświetlacz pokazuje „%1”.</translation>
    </message>
    <message>
        <source>The display does not react in menu M26.</source>
        <translation>Wyświetlacz nie reaguje w menu M26.</translation>
    </message>
    <message>
        <source>End of certificate %1.</source>
        <translation>Koniec świadectwa %1.</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Świadectwo %1</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Klient</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Producent</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Zlecenie</translation>
    </message>
    <message>
        <source>Date of the visit</source>
        <translation>Data wizyty</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Wystawiono</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Następna wizyta</translation>
    </message>
    <message>
        <source>Not agreed</source>
        <translation>Nie uzgodniono</translation>
    </message>
    <message>
        <source>Steps that were skipped: %1.</source>
        <translation>Pominięte kroki: %1.</translation>
    </message>
    <message>
        <source>Made from the logbook, without the meter.</source>
        <translation>Sporządzono z dziennika, bez przepływomierza.</translation>
    </message>
    <message>
        <source>The status is that of %1.</source>
        <translation>Stan pochodzi z %1.</translation>
    </message>
    <message>
        <source>Status of the meter</source>
        <translation>Stan przepływomierza</translation>
    </message>
    <message>
        <source>Flow meter certificate</source>
        <translation>Świadectwo przepływomierza</translation>
    </message>
    <message>
        <source>The results relate only to this meter, at its place of use and on the dates given. This certificate claims no accreditation, and may be reproduced only in full.</source>
        <translation>Wyniki dotyczą tylko tego przepływomierza, w miejscu użytkowania i w podanych dniach. Świadectwo nie powołuje się na akredytację i może być powielane tylko w całości.</translation>
    </message>
    <message>
        <source>What page 1 cuts short</source>
        <translation>Co skrócono na stronie 1</translation>
    </message>
    <message>
        <source>Reasons for the verdict</source>
        <translation>Uzasadnienie oceny</translation>
    </message>
    <message>
        <source>The photo %1 is missing.</source>
        <translation>Brak zdjęcia %1.</translation>
    </message>
    <message>
        <source>The meter reports</source>
        <translation>Przepływomierz zgłasza</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Zalecenie</translation>
    </message>
    <message>
        <source>Steps of the visit</source>
        <translation>Kroki wizyty</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Odczyt</translation>
    </message>
    <message>
        <source>Status and readings</source>
        <translation>Stan i odczyty</translation>
    </message>
    <message>
        <source>As found, the meter reported: %1.</source>
        <translation>W stanie zastanym przepływomierz zgłaszał: %1.</translation>
    </message>
    <message>
        <source>Changes since the last visit</source>
        <translation>Zmiany od ostatniej wizyty</translation>
    </message>
    <message>
        <source>Appendix: configuration</source>
        <translation>Załącznik: konfiguracja</translation>
    </message>
    <message>
        <source>The meter has been changed since this was read.</source>
        <translation>Od tego odczytu w przepływomierzu wprowadzono zmiany.</translation>
    </message>
    <message>
        <source>Repeated later</source>
        <translation>Powtórzono później</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Inne przebiegi</translation>
    </message>
    <message>
        <source>No reference instrument is recorded.</source>
        <translation>Nie odnotowano przyrządu wzorcowego.</translation>
    </message>
    <message>
        <source>Method: Flowsmith&apos;s procedure &quot;%1&quot;.</source>
        <translation>Metoda: procedura „%1” programu Flowsmith.</translation>
    </message>
    <message>
        <source>Methods, instruments and decision rule</source>
        <translation>Metody, przyrządy i zasada podejmowania decyzji</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr %1</translation>
    </message>
    <message>
        <source>Overall verdict: %1</source>
        <translation>Ocena ogólna: %1</translation>
    </message>
    <message>
        <source>Cannot use the picture %1: %2.</source>
        <translation>Nie można użyć obrazu %1: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>nie ma takiego pliku</translation>
    </message>
    <message>
        <source>it is no sound PNG or JPEG file, or too large</source>
        <translation>nie jest poprawnym plikiem PNG lub JPEG albo jest za duży</translation>
    </message>
    <message>
        <source>Overdue: %1.</source>
        <translation>Po terminie: %1.</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Po terminie</translation>
    </message>
    <message>
        <source>Site report</source>
        <translation>Raport obiektu</translation>
    </message>
    <message>
        <source>Meters, the most urgent first</source>
        <translation>Przepływomierze, od najpilniejszych</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Ostatnia wizyta</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ocena</translation>
    </message>
    <message>
        <source>Each verdict is the worst of the meter&apos;s latest checks and its status. The results are in the meters&apos; certificates. This report claims no accreditation.</source>
        <translation>Każda ocena to najgorszy z wyników ostatnich sprawdzeń i stanu przepływomierza. Wyniki są w świadectwach przepływomierzy. Raport nie powołuje się na akredytację.</translation>
    </message>
    <message>
        <source>Each meter</source>
        <translation>Poszczególne przepływomierze</translation>
    </message>
    <message>
        <source>End of report %1.</source>
        <translation>Koniec raportu %1.</translation>
    </message>
    <message>
        <source>Only records since</source>
        <translation>Tylko rekordy od</translation>
    </message>
    <message>
        <source>First day to download</source>
        <translation>Pierwszy dzień do pobrania</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>Nie porównano: %1</translation>
    </message>
    <message>
        <source>Written, was %1</source>
        <translation>Zapisano, było %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Instrukcja</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Spis treści</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Instrukcja: %1</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Szukaj w instrukcji</translation>
    </message>
    <message>
        <source>This meter is locked. Its settings need the access code.</source>
        <translation>Ten przepływomierz jest zablokowany. Ustawienia wymagają kodu dostępu.</translation>
    </message>
    <message>
        <source>The meter has refused a request that needs higher rights.</source>
        <translation>Przepływomierz odrzucił zapytanie wymagające wyższych uprawnień.</translation>
    </message>
    <message>
        <source>Change the tag…</source>
        <translation>Zmień oznaczenie…</translation>
    </message>
    <message>
        <source>Give a tag…</source>
        <translation>Nadaj oznaczenie…</translation>
    </message>
    <message>
        <source>Enter the access code…</source>
        <translation>Podaj kod dostępu…</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Napraw…</translation>
    </message>
    <message>
        <source>Enter the access code</source>
        <translation>Podaj kod dostępu</translation>
    </message>
    <message>
        <source>Flowsmith uses it until you disconnect, and stores it nowhere.</source>
        <translation>Flowsmith używa go do rozłączenia i nigdzie go nie zapisuje.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Odblokuj</translation>
    </message>
    <message>
        <source>Give this meter a tag</source>
        <translation>Nadaj oznaczenie temu przepływomierzowi</translation>
    </message>
    <message>
        <source>The logbook keeps it, for the window and the command line. Nothing is written to the meter.</source>
        <translation>Dziennik je zapamięta dla okna i wiersza poleceń. Do przepływomierza nic nie jest zapisywane.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Zablokowany</translation>
    </message>
    <message>
        <source>Interrupted job</source>
        <translation>Przerwane zadanie</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Stan nieznany</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Zadanie na tym przepływomierzu zostało przerwane (%1) i mogło pozostawić zmienione: %2.</translation>
    </message>
    <message>
        <source>A job on this meter, or on one like it, was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Zadanie na tym lub takim samym przepływomierzu zostało przerwane (%1) i mogło pozostawić zmienione: %2.</translation>
    </message>
    <message>
        <source>Recover %1?</source>
        <translation>Naprawić %1?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Przywróć stan</translation>
    </message>
    <message>
        <source>Before the job</source>
        <translation>Przed zadaniem</translation>
    </message>
    <message>
        <source>The meter stays as it is.</source>
        <translation>Przepływomierz pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>The meter is as the job found it.</source>
        <translation>Przepływomierz jest w stanie sprzed zadania.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Naprawa</translation>
    </message>
    <message>
        <source>Not everything could be put back.</source>
        <translation>Nie wszystko udało się przywrócić.</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>Zostaw bez zmian</translation>
    </message>
    <message>
        <source>Unknown: %1</source>
        <translation>Nieznane: %1</translation>
    </message>
    <message>
        <source>In doubt: %1</source>
        <translation>Wątpliwe: %1</translation>
    </message>
    <message>
        <source>This meter reports no alarms to read.</source>
        <translation>Ten przepływomierz nie udostępnia alarmów do odczytu.</translation>
    </message>
    <message>
        <source>This changes the meter&apos;s calibration: %1. A wrong value falsifies its readings and totals, and its calibration certificate no longer applies.</source>
        <translation>To zmienia kalibrację przepływomierza: %1. Błędna wartość zafałszuje odczyty i liczniki, a świadectwo wzorcowania przestanie obowiązywać.</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Świadectwo…</translation>
    </message>
    <message>
        <source>Guided visit</source>
        <translation>Wizyta krok po kroku</translation>
    </message>
    <message>
        <source>Earlier warnings, in the tool tip: %1</source>
        <translation>Wcześniejsze ostrzeżenia, w podpowiedzi: %1</translation>
    </message>
    <message>
        <source>Tried:</source>
        <translation>Wypróbowano:</translation>
    </message>
    <message>
        <source>Try every combination</source>
        <translation>Wypróbuj wszystkie kombinacje</translation>
    </message>
    <message>
        <source>Records all values of the drawn meters, a file for each.</source>
        <translation>Rejestruje wszystkie wartości rysowanych przepływomierzy, każdy w osobnym pliku.</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>Twoja firma</translation>
    </message>
    <message>
        <source>Postal address</source>
        <translation>Adres pocztowy</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>These head every certificate from now on.</source>
        <translation>Od teraz znajdą się w nagłówku każdego świadectwa.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nie ustawiono</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Wybierz logo…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Only where the meter does not tell</source>
        <translation>Tylko gdy przepływomierz nie podaje</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>RRRR-MM-DD</translation>
    </message>
    <message>
        <source>In 6 months</source>
        <translation>Za 6 miesięcy</translation>
    </message>
    <message>
        <source>In a year</source>
        <translation>Za rok</translation>
    </message>
    <message>
        <source>Name and logo…</source>
        <translation>Nazwa i logo…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Obrazy</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 i jeszcze %2</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>nieznane</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <translation>S/N %1</translation>
    </message>
    <message>
        <source>End the test mode first.</source>
        <translation>Najpierw zakończyć tryb testowy.</translation>
    </message>
    <message>
        <source>The meter does not take this code.</source>
        <translation>Przepływomierz nie przyjmuje tego kodu.</translation>
    </message>
    <message>
        <source>%1 stands twice in the file.</source>
        <translation>%1 występuje w pliku dwa razy.</translation>
    </message>
    <message>
        <source>The meter did not use it before the job.</source>
        <translation>Przed zadaniem przepływomierz go nie używał.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and some of its replies may have been taken for ours. Try again, or pause its polling.</source>
        <translation>Na tej linii działa inny master i część jego odpowiedzi mogła zostać wzięta za nasze. Spróbować ponownie lub wstrzymać jego odpytywanie.</translation>
    </message>
    <message>
        <source>Another master is active on this line. Flowsmith sends in its pauses and takes no reply that could be meant for it, so jobs take longer.</source>
        <translation>Na tej linii działa inny master. Flowsmith nadaje w jego przerwach i nie przyjmuje odpowiedzi, które mogą być dla niego, więc zadania trwają dłużej.</translation>
    </message>
    <message>
        <source>Replies take %1 ms longer than the wire needs. A USB adapter can hold each one for 16 ms.</source>
        <translation>Odpowiedzi trwają o %1 ms dłużej, niż wymaga linia. Adapter USB może przetrzymać każdą przez 16 ms.</translation>
    </message>
    <message>
        <source>Another master is active on the line to %1, and leaves no room for a reply that is surely ours. Pause its polling, or slow it down.</source>
        <translation>Na linii do %1 działa inny master i nie zostawia miejsca na odpowiedź, która na pewno jest nasza. Wstrzymać lub spowolnić jego odpytywanie.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and may be in the way.</source>
        <translation>Na tej linii działa inny master, który może przeszkadzać.</translation>
    </message>
    <message>
        <source>It came from meter %1, and not from %2.</source>
        <translation>Nadeszła z przepływomierza %1, a nie z %2.</translation>
    </message>
    <message>
        <source>It kept changing between the reads of its two parts.</source>
        <translation>Wciąż zmieniała się między odczytami jej dwóch części.</translation>
    </message>
    <message>
        <source>The meter file has no rule to recognise its meter by.</source>
        <translation>Plik przepływomierza nie ma reguły jego rozpoznawania.</translation>
    </message>
    <message>
        <source>%1 holds %2, not %3.</source>
        <translation>%1 zawiera %2, a nie %3.</translation>
    </message>
    <message>
        <source>The device that answers is not a %1: %2</source>
        <translation>Odpowiadające urządzenie to nie %1: %2</translation>
    </message>
    <message>
        <source>A device answers, but refuses every row of %1. Check the table (holding or input), and that addresses count from 0: a vendor&apos;s 40001 is holding register 0. The first refusal: %2</source>
        <translation>Urządzenie odpowiada, ale odrzuca każdy wiersz z %1. Sprawdzić tabelę (holding lub input) i czy adresy liczą się od 0: 40001 producenta to rejestr holding 0. Pierwsza odmowa: %2</translation>
    </message>
    <message>
        <source>The meter file does not list code %1.</source>
        <translation>Plik przepływomierza nie wymienia kodu %1.</translation>
    </message>
    <message>
        <source>Unit unknown</source>
        <translation>Jednostka nieznana</translation>
    </message>
    <message>
        <source>The meter holds no valid number here.</source>
        <translation>Przepływomierz nie ma tu prawidłowej liczby.</translation>
    </message>
    <message>
        <source>The meter holds no valid date here.</source>
        <translation>Przepływomierz nie ma tu prawidłowej daty.</translation>
    </message>
    <message>
        <source>RS-485: A to A, B to B, and the common wire. Makers disagree on which is A, so swap the two if nothing answers.</source>
        <translation>RS-485: A do A, B do B i przewód wspólny. Producenci różnie oznaczają A, więc przy braku odpowiedzi zamienić oba przewody.</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s register (%2).</source>
        <translation>%1 nie mieści się w rejestrze przepływomierza (%2).</translation>
    </message>
    <message>
        <source>The meter&apos;s texts can hold only Western European letters.</source>
        <translation>Teksty przepływomierza mogą zawierać tylko litery zachodnioeuropejskie.</translation>
    </message>
    <message>
        <source>The meter holds it in steps of %1, so %2 is not possible. The nearest is %3.</source>
        <translation>Przepływomierz przechowuje to w krokach co %1, więc %2 nie jest możliwe. Najbliższa wartość to %3.</translation>
    </message>
    <message>
        <source>It has no address.</source>
        <translation>Brak adresu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 4112 or 0x1010.</source>
        <translation>„%1” nie jest adresem. Wpisać go jako 4112 lub 0x1010.</translation>
    </message>
    <message>
        <source>The address %1 is out of range: 0 to 65535. It is the one on the wire, so a vendor&apos;s 400101 is holding register 100.</source>
        <translation>Adres %1 jest poza zakresem od 0 do 65535. Chodzi o adres na linii: 400101 producenta to rejestr holding 100.</translation>
    </message>
    <message>
        <source>A text has from 1 to %1 characters.</source>
        <translation>Tekst ma od 1 do %1 znaków.</translation>
    </message>
    <message>
        <source>It has no type. Known: %1.</source>
        <translation>Brak typu. Znane: %1.</translation>
    </message>
    <message>
        <source>Unknown type &quot;%1&quot;. Known: %2.</source>
        <translation>Nieznany typ „%1”. Znane: %2.</translation>
    </message>
    <message>
        <source>A coil or discrete input has the type bit, and no bit number.</source>
        <translation>Cewka lub wejście dyskretne ma typ bit i nie ma numeru bitu.</translation>
    </message>
    <message>
        <source>The type bit needs the table coil or discrete, or the number of a register&apos;s &quot;bit&quot;.</source>
        <translation>Typ bit wymaga tabeli coil lub discrete albo numeru &quot;bit&quot; w rejestrze.</translation>
    </message>
    <message>
        <source>This type has no bit %1. Bits count from 0.</source>
        <translation>Ten typ nie ma bitu %1. Bity liczy się od 0.</translation>
    </message>
    <message>
        <source>The address is out of range: the value would end beyond 65535.</source>
        <translation>Adres jest poza zakresem: wartość kończyłaby się za 65535.</translation>
    </message>
    <message>
        <source>It takes more registers than one request may ask for.</source>
        <translation>Zajmuje więcej rejestrów, niż może objąć jedno zapytanie.</translation>
    </message>
    <message>
        <source>The scale must lie between 1e-18 and 1e18, and cannot be 0.</source>
        <translation>Mnożnik musi leżeć między 1e-18 a 1e18 i nie może być 0.</translation>
    </message>
    <message>
        <source>Only a number can have a scale.</source>
        <translation>Mnożnik może mieć tylko liczba.</translation>
    </message>
    <message>
        <source>This is not sound JSON: %1.</source>
        <translation>To nie jest poprawny JSON: %1.</translation>
    </message>
    <message>
        <source>This JSON file is not a meter file: it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Ten plik JSON nie jest plikiem przepływomierza: brakuje &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The meter file needs a newer Flowsmith.</source>
        <translation>Plik przepływomierza wymaga nowszego programu Flowsmith.</translation>
    </message>
    <message>
        <source>Options need an integer without a scale.</source>
        <translation>Opcje wymagają liczby całkowitej bez mnożnika.</translation>
    </message>
    <message>
        <source>Option %1 does not fit the type, or has the name of another.</source>
        <translation>Opcja %1 nie pasuje do typu lub ma nazwę innej.</translation>
    </message>
    <message>
        <source>No value of this type lies between min and max.</source>
        <translation>Żadna wartość tego typu nie leży między min a max.</translation>
    </message>
    <message>
        <source>&quot;unitFrom&quot; stands in place of &quot;unit&quot;, and must name a choice or a text that depends on nothing.</source>
        <translation>&quot;unitFrom&quot; zastępuje &quot;unit&quot; i musi wskazywać wybór lub tekst, który od niczego nie zależy.</translation>
    </message>
    <message>
        <source>The rule needs an &quot;equals&quot; other than 0, or it would claim devices of any kind.</source>
        <translation>Reguła wymaga &quot;equals&quot; różnego od 0, inaczej pasowałaby do dowolnych urządzeń.</translation>
    </message>
    <message>
        <source>The unlock step needs a holding register or a coil of its own.</source>
        <translation>Krok odblokowania wymaga własnego rejestru holding lub cewki.</translation>
    </message>
    <message>
        <source>The meter file has no rows.</source>
        <translation>Plik przepływomierza nie ma wierszy.</translation>
    </message>
    <message>
        <source>A recording has a column &quot;%1&quot; of its own. Choose another key.</source>
        <translation>Rejestracja ma własną kolumnę „%1”. Wybrać inny klucz.</translation>
    </message>
    <message>
        <source>It has no key.</source>
        <translation>Brak klucza.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a key. Use up to 64 small letters, digits and _, as in total_1.</source>
        <translation>„%1” nie może być kluczem. Użyć do 64 małych liter, cyfr i _, np. total_1.</translation>
    </message>
    <message>
        <source>Duplicate key &quot;%1&quot;: line %2 has it too.</source>
        <translation>Powtórzony klucz „%1”: ma go też wiersz %2.</translation>
    </message>
    <message>
        <source>Only numbers can be added.</source>
        <translation>Dodawać można tylko liczby.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be written. Make the row r, or its table holding or coil.</source>
        <translation>Tabeli „%1” nie można zapisywać. Ustawić wiersz na r albo jego tabelę na holding lub coil.</translation>
    </message>
    <message>
        <source>A value of two parts cannot be written.</source>
        <translation>Wartości z dwóch części nie można zapisywać.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; of line %3 at address %4, and both are writable.</source>
        <translation>„%1” nakłada się na „%2” z wiersza %3 pod adresem %4, a oba są zapisywalne.</translation>
    </message>
    <message>
        <source>No parameter above this one has the key &quot;%1&quot;.</source>
        <translation>Żaden parametr powyżej nie ma klucza „%1”.</translation>
    </message>
    <message>
        <source>Dependencies may be %1 rows deep at most.</source>
        <translation>Zależności mogą sięgać najwyżej %1 wierszy w głąb.</translation>
    </message>
    <message>
        <source>A status flag needs a bit or an integer.</source>
        <translation>Flaga stanu wymaga bitu lub liczby całkowitej.</translation>
    </message>
    <message>
        <source>&quot;lists&quot; has no list &quot;%1&quot;.</source>
        <translation>W &quot;lists&quot; nie ma listy „%1”.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of an option.</source>
        <translation>„%1” nie jest numerem opcji.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>tekst w cudzysłowie</translation>
    </message>
    <message>
        <source>a number without quotes</source>
        <translation>liczba bez cudzysłowu</translation>
    </message>
    <message>
        <source>a whole number without quotes</source>
        <translation>liczba całkowita bez cudzysłowu</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true lub false</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>lista w [ ]</translation>
    </message>
    <message>
        <source>fields in { }</source>
        <translation>pola w { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>Dla „%1” oczekiwane: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range: it must be from %2 to %3, not %4.</source>
        <translation>„%1” jest poza zakresem: dozwolone od %2 do %3, a nie %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>„%1” jest puste.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more entries than the limit of %2.</source>
        <translation>„%1” ma więcej wpisów niż limit %2.</translation>
    </message>
    <message>
        <source>Unknown field &quot;%1&quot;. Known here: %2.</source>
        <translation>Nieznane pole „%1”. Znane w tym miejscu: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>Brakuje „%1”.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; would be ignored. A value is its register times &quot;scale&quot;.</source>
        <translation>Kolumna „%1” zostałaby pominięta. Wartość to rejestr razy &quot;scale&quot;.</translation>
    </message>
    <message>
        <source>Unknown column &quot;%1&quot;. Is it &quot;%2&quot;?</source>
        <translation>Nieznana kolumna „%1”. Czy chodzi o „%2”?</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is ambiguous: the point may mark decimals or thousands. Write %3 or %4.</source>
        <translation>%1 „%2” jest niejednoznaczne: kropka może oddzielać część dziesiętną lub tysiące. Wpisać %3 lub %4.</translation>
    </message>
    <message>
        <source>The meter holds the new setting, but answers as before. It may change at its next start.</source>
        <translation>Przepływomierz ma nowe ustawienie, ale odpowiada jak dotąd. Może się to zmienić po restarcie.</translation>
    </message>
    <message>
        <source>The access code does not fit the meter&apos;s register (%1).</source>
        <translation>Kod dostępu nie mieści się w rejestrze przepływomierza (%1).</translation>
    </message>
    <message>
        <source>The meter file gives no way to lock the meter again, so it may stay unlocked.</source>
        <translation>Plik przepływomierza nie podaje, jak go ponownie zablokować; może pozostać odblokowany.</translation>
    </message>
    <message>
        <source>The meter may still be unlocked</source>
        <translation>Przepływomierz może być nadal odblokowany</translation>
    </message>
    <message>
        <source>The meter may need its access code.</source>
        <translation>Przepływomierz może wymagać kodu dostępu.</translation>
    </message>
    <message>
        <source>The meter did not take the access code</source>
        <translation>Przepływomierz nie przyjął kodu dostępu</translation>
    </message>
    <message>
        <source>Celsius or Fahrenheit is uncertain: the converter gives only the code %1.</source>
        <translation>Nie wiadomo, czy to stopnie Celsjusza, czy Fahrenheita: przetwornik podaje tylko kod %1.</translation>
    </message>
    <message>
        <source>The converter shows &quot;%1&quot;, and does not tell the order of day, month and year.</source>
        <translation>Przetwornik pokazuje „%1” i nie podaje kolejności dnia, miesiąca i roku.</translation>
    </message>
    <message>
        <source>Not written: %1 is in another unit than the meter&apos;s %2.</source>
        <translation>Nie zapisano: %1 ma inną jednostkę niż %2 w przepływomierzu.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock shows %1, and the records take their years from it. Check them.</source>
        <translation>Zegar przepływomierza pokazuje %1, a rekordy biorą z niego rok. Należy je sprawdzić.</translation>
    </message>
    <message>
        <source>The meter&apos;s display did not give these menus, so note them down at the meter: %1.</source>
        <translation>Wyświetlacz nie pokazał tych menu; spisać je przy przepływomierzu: %1.</translation>
    </message>
    <message>
        <source>The meter does not show it with this set-up.</source>
        <translation>Przy tej konfiguracji przepływomierz go nie pokazuje.</translation>
    </message>
    <message>
        <source>The keypad may be locked: see menu M47.</source>
        <translation>Klawiatura może być zablokowana: patrz menu M47.</translation>
    </message>
    <message>
        <source>It offers: %1.</source>
        <translation>Dostępne: %1.</translation>
    </message>
    <message>
        <source>The display is too slow to search menu %1 for &quot;%2&quot;. Give the option&apos;s number.</source>
        <translation>Wyświetlacz jest zbyt wolny, by szukać „%2” w menu %1. Podać numer opcji.</translation>
    </message>
    <message>
        <source>Check that the gateway is set to Modbus TCP, that it passes this address on, and that its serial side has the meter&apos;s speed and parity.</source>
        <translation>Sprawdzić, czy bramka jest ustawiona na Modbus TCP, przekazuje ten adres i ma po stronie szeregowej prędkość i parzystość przepływomierza.</translation>
    </message>
    <message>
        <source>The gateway at %1 does not hand Modbus transaction ids back. Flowsmith does without them.</source>
        <translation>Bramka pod %1 nie zwraca identyfikatorów transakcji Modbus. Flowsmith radzi sobie bez nich.</translation>
    </message>
    <message>
        <source>The gateway at %1 answers with wrong transaction ids, so its replies may belong to other requests. Restart it, or use its transparent mode with tcp://.</source>
        <translation>Bramka pod %1 odpowiada z błędnymi identyfikatorami transakcji; jej odpowiedzi mogą dotyczyć innych zapytań. Zrestartować ją lub użyć trybu przezroczystego z tcp://.</translation>
    </message>
    <message>
        <source>Its settings cannot be checked.</source>
        <translation>Nie można sprawdzić jego ustawień.</translation>
    </message>
    <message>
        <source>Two meter files have the name &quot;%1&quot;. Remove or rename one of: %2.</source>
        <translation>Dwa pliki przepływomierza mają nazwę „%1”. Usunąć jeden z nich lub zmienić jego nazwę: %2.</translation>
    </message>
    <message>
        <source>Loop at %1 mA, falling</source>
        <translation>Pętla przy %1 mA, malejąco</translation>
    </message>
    <message>
        <source>%1 mA, falling</source>
        <translation>%1 mA, malejąco</translation>
    </message>
    <message>
        <source>%1 mA</source>
        <translation>%1 mA</translation>
    </message>
    <message>
        <source>%1 is far from the expected %2.</source>
        <translation>%1 odbiega znacznie od oczekiwanego %2.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Czy chodziło o %1?</translation>
    </message>
    <message>
        <source>Choose either a tolerance of your own or a preset, not both.</source>
        <translation>Wybrać własną tolerancję albo gotową, nie obie.</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or go on to finish.</source>
        <translation>Cofnąć się, aby poprawić wpis, lub przejść dalej, aby zakończyć.</translation>
    </message>
    <message>
        <source>The reading has moved to %1 meanwhile. Check the valves.</source>
        <translation>Odczyt zmienił się tymczasem na %1. Sprawdzić zawory.</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Granice według ISO 4064</translation>
    </message>
    <message>
        <source>The upper zone begins at Q2. That is 1.6 times Q3 divided by the ratio R, which both stand on the meter&apos;s plate.</source>
        <translation>Strefa górna zaczyna się od Q2. To 1,6 razy Q3 podzielone przez stosunek R; obie wartości są na tabliczce.</translation>
    </message>
    <message>
        <source>Flow rate %1 of %2</source>
        <translation>Przepływ %1 z %2</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, przy %2</translation>
    </message>
    <message>
        <source>Set the flow for the next runs, and type it.</source>
        <translation>Ustawić przepływ dla następnych pomiarów i wpisać go.</translation>
    </message>
    <message>
        <source>That proves nothing: it counts in steps of %1, so a run needs %2 at least.</source>
        <translation>To niczego nie dowodzi: licznik zlicza co %1, więc pomiar wymaga co najmniej %2.</translation>
    </message>
    <message>
        <source>The logbook has no instrument &quot;%1&quot;.</source>
        <translation>W dzienniku nie ma przyrządu „%1”.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Dostępne: %1.</translation>
    </message>
    <message>
        <source>New meter file</source>
        <translation>Nowy plik przepływomierza</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Wiersze pliku</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klawisz</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Rejestr</translation>
    </message>
    <message>
        <source>The meter&apos;s model</source>
        <translation>Model przepływomierza</translation>
    </message>
    <message>
        <source>No rows yet.</source>
        <translation>Nie ma jeszcze wierszy.</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Nazwa pliku</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etykieta</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Mnożnik</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>No cell is picked</source>
        <translation>Nie wybrano komórki</translation>
    </message>
    <message>
        <source>Give the row a key, such as flow or damping.</source>
        <translation>Nadać wierszowi klucz, np. flow lub damping.</translation>
    </message>
    <message>
        <source>Give the file a name, such as the meter&apos;s model.</source>
        <translation>Nadać plikowi nazwę, np. model przepływomierza.</translation>
    </message>
    <message>
        <source>Replace the meter file?</source>
        <translation>Zastąpić plik przepływomierza?</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 już istnieje.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>Discard the meter file?</source>
        <translation>Odrzucić plik przepływomierza?</translation>
    </message>
    <message>
        <source>Its rows are not saved.</source>
        <translation>Jego wiersze nie są zapisane.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>A setting that may be written</source>
        <translation>Ustawienie, które można zapisywać</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Dodaj wiersz</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Usuń wiersz</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>Rejestry holding (03)</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>Rejestry wejściowe (04)</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>Cewki (01)</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>Wejścia dyskretne (02)</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Adres rejestru</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>The display shows</source>
        <translation>Wyświetlacz pokazuje</translation>
    </message>
    <message>
        <source>Addresses count from 0, so a vendor&apos;s 40101 is holding register 100.</source>
        <translation>Adresy liczy się od 0: 40101 producenta to rejestr holding 100.</translation>
    </message>
    <message>
        <source>The meter refuses these addresses. Try the other table. A vendor&apos;s 40101 is holding register 100.</source>
        <translation>Przepływomierz odrzuca te adresy. Spróbować drugiej tabeli. 40101 producenta to rejestr holding 100.</translation>
    </message>
    <message>
        <source>Pick the cell that matches the meter&apos;s display, or type what the display shows.</source>
        <translation>Wybrać komórkę zgodną z wyświetlaczem lub wpisać, co pokazuje wyświetlacz.</translation>
    </message>
    <message>
        <source>Nothing matches. The register may hold it in another unit than the display.</source>
        <translation>Nic nie pasuje. Rejestr może mieć inną jednostkę niż wyświetlacz.</translation>
    </message>
    <message>
        <source>One cell matches.</source>
        <translation>Pasuje jedna komórka.</translation>
    </message>
    <message>
        <source>Several cells match. Pick the type that the vendor&apos;s table names.</source>
        <translation>Pasuje kilka komórek. Wybrać typ podany w tabeli producenta.</translation>
    </message>
    <message>
        <source>Ways to read the address</source>
        <translation>Sposoby odczytu adresu</translation>
    </message>
    <message>
        <source>Type an address from the vendor&apos;s register table.</source>
        <translation>Wpisać adres z tabeli rejestrów producenta.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>%1 (one down)</source>
        <translation>%1 (o jeden niżej)</translation>
    </message>
    <message>
        <source>%1 (one up)</source>
        <translation>%1 (o jeden wyżej)</translation>
    </message>
    <message>
        <source>Matches the display</source>
        <translation>Zgodne z wyświetlaczem</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Przyrząd wzorcowy</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>Identyfikator</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Ważne do</translation>
    </message>
    <message>
        <source>Give the expanded uncertainty, in the unit of the procedure&apos;s tolerance: for a loop test, in percent of 16 mA.</source>
        <translation>Podać niepewność rozszerzoną w jednostce tolerancji procedury: dla testu pętli w procentach z 16 mA.</translation>
    </message>
    <message>
        <source>There is an instrument %1 already.</source>
        <translation>Przyrząd %1 już istnieje.</translation>
    </message>
    <message>
        <source>Reference instruments</source>
        <translation>Przyrządy wzorcowe</translation>
    </message>
    <message>
        <source>Enter your ammeter, prover or master meter, and each result will name it.</source>
        <translation>Wpisać amperomierz, zbiornik wzorcowy lub przepływomierz kontrolny, a każdy wynik będzie go wymieniać.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Dodaj…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Edytuj…</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Nieważne</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>Usunąć %1?</translation>
    </message>
    <message>
        <source>Earlier results keep its data.</source>
        <translation>Wcześniejsze wyniki zachowają jego dane.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dryf</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Zasada decyzji</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Prosta</translation>
    </message>
    <message>
        <source>Guarded by the uncertainty (ILAC-G8)</source>
        <translation>Z pasmem ochronnym (ILAC-G8)</translation>
    </message>
    <message>
        <source>Instruments…</source>
        <translation>Przyrządy…</translation>
    </message>
    <message>
        <source>The calibration of %1 expired on %2, so the result will be inconclusive.</source>
        <translation>Wzorcowanie %1 straciło ważność %2; wynik będzie nierozstrzygnięty.</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Przygotowanie</translation>
    </message>
    <message>
        <source>Abort the procedure?</source>
        <translation>Przerwać procedurę?</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Przerwij</translation>
    </message>
    <message>
        <source>What was measured so far gives no verdict. Test modes are ended, and changes on trial are put back.</source>
        <translation>Dotychczasowe pomiary nie dadzą oceny. Tryby testowe zostaną zakończone, a próbne zmiany cofnięte.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Kontynuuj</translation>
    </message>
    <message>
        <source>Every result goes into the logbook, and from there into the certificate.</source>
        <translation>Każdy wynik trafia do dziennika, a stamtąd do świadectwa.</translation>
    </message>
    <message>
        <source>It changes the meter, which read-only mode forbids.</source>
        <translation>Zmienia przepływomierz, czego zabrania tryb tylko do odczytu.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Kroki</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Zostaw %1</translation>
    </message>
    <message>
        <source>Find its values…</source>
        <translation>Znajdź wartości…</translation>
    </message>
    <message>
        <source>Open a meter file…</source>
        <translation>Otwórz plik przepływomierza…</translation>
    </message>
    <message>
        <source>Open a meter file</source>
        <translation>Otwórz plik przepływomierza</translation>
    </message>
    <message>
        <source>Meter files</source>
        <translation>Pliki przepływomierzy</translation>
    </message>
    <message>
        <source>This meter is connected already. Disconnect it to use a changed meter file, or other options.</source>
        <translation>Ten przepływomierz jest już połączony. Rozłączyć go, aby użyć zmienionego pliku lub innych opcji.</translation>
    </message>
    <message>
        <source>Another Modbus meter</source>
        <translation>Inny przepływomierz Modbus</translation>
    </message>
    <message>
        <source>Enter the meter&apos;s address and line settings. Next you look for its values, with the vendor&apos;s register table at hand.</source>
        <translation>Podać adres i ustawienia linii przepływomierza. Potem szuka się jego wartości, z tabelą rejestrów producenta pod ręką.</translation>
    </message>
    <message>
        <source>Only if the meter does not tell</source>
        <translation>Tylko gdy przepływomierz nie podaje</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as Excel. Close it there, or choose another name.</source>
        <translation>%1 jest otwarty w innym programie, np. w Excelu. Zamknąć go tam lub wybrać inną nazwę.</translation>
    </message>
    <message>
        <source>The settings were found as they were on %1.</source>
        <translation>Ustawienia zastano takie, jak %1.</translation>
    </message>
    <message>
        <source>The display shows no unit of length. Set the meter to metric units in menu M30.</source>
        <translation>Wyświetlacz nie pokazuje jednostki długości. Ustawić jednostki metryczne w menu M30.</translation>
    </message>
    <message>
        <source>Give the option&apos;s name or number.</source>
        <translation>Podać nazwę lub numer opcji.</translation>
    </message>
    <message>
        <source>A schedule or SDR needs the pipe&apos;s nominal size.</source>
        <translation>Schedule lub SDR wymaga średnicy nominalnej rury.</translation>
    </message>
    <message>
        <source>The circumference gives a diameter of %1, but %2 has %3.</source>
        <translation>Z obwodu wynika średnica %1, ale %2 ma %3.</translation>
    </message>
    <message>
        <source>Pipe size</source>
        <translation>Rozmiar rury</translation>
    </message>
    <message>
        <source>Name a standard pipe, or give the circumference. Leave these as they are to type the diameter and the wall yourself.</source>
        <translation>Podać rurę znormalizowaną lub obwód. Zostawić te pola bez zmian, aby samodzielnie wpisać średnicę i ściankę.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Prędkość dźwięku</translation>
    </message>
    <message>
        <source>The meter needs these for a material or fluid that it does not list.</source>
        <translation>Przepływomierz potrzebuje ich dla materiału lub medium spoza swojej listy.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pipe size like DN100, NPS 4 or OD 110.</source>
        <translation>„%1” nie jest rozmiarem rury, jak DN100, NPS 4 lub OD 110.</translation>
    </message>
    <message>
        <source>%1 is not among the standard steel pipes. Give its outer diameter and wall.</source>
        <translation>%1 nie należy do znormalizowanych rur stalowych. Podać średnicę zewnętrzną i ściankę.</translation>
    </message>
    <message>
        <source>Plastic pipes called %1 differ in size. Give the outer diameter that is printed on the pipe, as in OD 225.</source>
        <translation>Rury z tworzyw o nazwie %1 mają różne rozmiary. Podać średnicę zewnętrzną z nadruku, np. OD 225.</translation>
    </message>
    <message>
        <source>%1 has no schedule &quot;%2&quot; here. Give one of %3, an SDR, or the wall itself.</source>
        <translation>%1 nie ma tu schedule „%2”. Podać jeden z %3, SDR lub samą ściankę.</translation>
    </message>
    <message>
        <source>A schedule needs the pipe&apos;s nominal size.</source>
        <translation>Schedule wymaga średnicy nominalnej rury.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter, so the configuration is missing.</source>
        <translation>W dzienniku nie ma kopii tego przepływomierza, więc brakuje konfiguracji.</translation>
    </message>
    <message>
        <source>Runs without a result: %1</source>
        <translation>Przebiegi bez wyniku: %1</translation>
    </message>
    <message>
        <source>With an unknown status: %1.</source>
        <translation>O nieznanym stanie: %1.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Wizyta</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opcje</translation>
    </message>
    <message>
        <source>Site list</source>
        <translation>Lista obiektu</translation>
    </message>
    <message>
        <source>Add a meter</source>
        <translation>Dodaj przepływomierz</translation>
    </message>
    <message>
        <source>Add the connected meters</source>
        <translation>Dodaj połączone</translation>
    </message>
    <message>
        <source>Tag, port and meter are required. An empty cell takes the factory setting.</source>
        <translation>Oznaczenie, port i przepływomierz są wymagane. Pusta komórka oznacza ustawienie fabryczne.</translation>
    </message>
    <message>
        <source>Your changes to the list are not saved.</source>
        <translation>Zmiany na liście nie są zapisane.</translation>
    </message>
    <message>
        <source>A site list is a CSV file with the columns tag, port, meter and address. Begin a new list here, make one in a spreadsheet, or save one from Find meters.</source>
        <translation>Lista obiektu to plik CSV z kolumnami tag, port, meter i address. Można ją zacząć tutaj, utworzyć w arkuszu lub zapisać z Wyszukiwania.</translation>
    </message>
    <message>
        <source>New list…</source>
        <translation>Nowa lista…</translation>
    </message>
    <message>
        <source>Edit the list…</source>
        <translation>Edytuj listę…</translation>
    </message>
    <message>
        <source>Site report…</source>
        <translation>Raport obiektu…</translation>
    </message>
    <message>
        <source>Read the status of each meter now</source>
        <translation>Odczytaj teraz stan każdego przepływomierza</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Add a photo…</source>
        <translation>Dodaj zdjęcie…</translation>
    </message>
    <message>
        <source>What the photo shows</source>
        <translation>Co pokazuje zdjęcie</translation>
    </message>
    <message>
        <source>Apply &quot;%1&quot; first.</source>
        <translation>Najpierw zastosować „%1”.</translation>
    </message>
    <message>
        <source>This visit then gets no certificate. Its files stay.</source>
        <translation>Ta wizyta nie otrzyma wtedy świadectwa. Jej pliki pozostaną.</translation>
    </message>
    <message>
        <source>A step of the visit to %1 is running.</source>
        <translation>Trwa krok wizyty przy %1.</translation>
    </message>
    <message>
        <source>Keep the files under</source>
        <translation>Przechowuj pliki w</translation>
    </message>
    <message>
        <source>This meter has none but the health check.</source>
        <translation>Ten przepływomierz ma tylko kontrolę stanu.</translation>
    </message>
    <message>
        <source>The visit of %1 was not finished. It goes on from here.</source>
        <translation>Wizyty z %1 nie ukończono. Jest kontynuowana od tego miejsca.</translation>
    </message>
    <message>
        <source>Start the visit</source>
        <translation>Rozpocznij wizytę</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Pomiń</translation>
    </message>
    <message>
        <source>Begin a new visit</source>
        <translation>Zacznij nową wizytę</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Otwórz folder</translation>
    </message>
    <message>
        <source>Read the meter</source>
        <translation>Odczytaj przepływomierz</translation>
    </message>
    <message>
        <source>Show the settings</source>
        <translation>Pokaż ustawienia</translation>
    </message>
    <message>
        <source>Write the certificate</source>
        <translation>Wystaw świadectwo</translation>
    </message>
    <message>
        <source>This heads the certificate, and is remembered for the next visit.</source>
        <translation>Te dane otwierają świadectwo i zostaną zapamiętane na następną wizytę.</translation>
    </message>
    <message>
        <source>Saves a backup, notes the totals and the clock, checks the health, and shows what has changed since the last visit. Only reads.</source>
        <translation>Zapisuje kopię, notuje liczniki i zegar, kontroluje stan i pokazuje zmiany od ostatniej wizyty. Tylko odczytuje.</translation>
    </message>
    <message>
        <source>Saves each archive as CSV. Only what the logbook lacks is fetched.</source>
        <translation>Zapisuje każde archiwum jako CSV. Pobierane jest tylko to, czego brak w dzienniku.</translation>
    </message>
    <message>
        <source>What only you can see. A point that is not in order fails the certificate.</source>
        <translation>To, co widać tylko na miejscu. Nieprawidłowy punkt daje negatywną ocenę w świadectwie.</translation>
    </message>
    <message>
        <source>The settings that matter on a new meter. All others are on the Parameters page.</source>
        <translation>Ustawienia ważne w nowym przepływomierzu. Pozostałe są na stronie Parametry.</translation>
    </message>
    <message>
        <source>Run those that this visit calls for.</source>
        <translation>Wykonać te, których wymaga ta wizyta.</translation>
    </message>
    <message>
        <source>Saves a second backup, notes the totals, and proves that no test mode is on. Without this step the certificate cannot say that the meter has passed.</source>
        <translation>Zapisuje drugą kopię, notuje liczniki i potwierdza, że żaden tryb testowy nie jest włączony. Bez tego kroku świadectwo nie może podać oceny pozytywnej.</translation>
    </message>
    <message>
        <source>Ends the visit. The certificate names the steps that were skipped.</source>
        <translation>Kończy wizytę. Świadectwo wymienia pominięte kroki.</translation>
    </message>
    <message>
        <source>A gateway gives each client only its own replies, so there is nothing to hear on %1. Listen on the serial line behind it.</source>
        <translation>Bramka daje każdemu klientowi tylko jego odpowiedzi, więc na %1 nic nie słychać. Nasłuchiwać na linii szeregowej za nią.</translation>
    </message>
    <message>
        <source>This port cannot be listened to.</source>
        <translation>Tego portu nie można nasłuchiwać.</translation>
    </message>
    <message>
        <source>It never answers. Check its power, its address, and its speed and parity.</source>
        <translation>Nigdy nie odpowiada. Sprawdzić zasilanie, adres, prędkość i parzystość.</translation>
    </message>
    <message>
        <source>Requests without a reply: %1. The master may be showing an old value.</source>
        <translation>Zapytania bez odpowiedzi: %1. Master może pokazywać starą wartość.</translation>
    </message>
    <message>
        <source>Only its replies are heard, as on a serial server, so nothing tells what was asked.</source>
        <translation>Słychać tylko jego odpowiedzi, jak na serwerze portu, więc nie wiadomo, o co pytano.</translation>
    </message>
    <message>
        <source>Refused requests: %1. The last: %2</source>
        <translation>Odrzucone zapytania: %1. Ostatnie: %2</translation>
    </message>
    <message>
        <source>Nothing was heard. Is a master polling? Check the wiring, and listen for longer.</source>
        <translation>Niczego nie usłyszano. Czy jakiś master odpytuje? Sprawdzić okablowanie i nasłuchiwać dłużej.</translation>
    </message>
    <message>
        <source>Most of what was heard is no sound frame. Check speed, parity and protocol, and whether A and B are swapped.</source>
        <translation>Większość tego, co usłyszano, to nie są poprawne ramki. Sprawdzić prędkość, parzystość i protokół oraz czy A i B nie są zamienione.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Give a serial device, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER or replay:FILE.</source>
        <translation>„%1” nie jest portem. Podać urządzenie szeregowe, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER lub replay:FILE.</translation>
    </message>
    <message>
        <source>The master reads only a part of &quot;%1&quot;, which is registers %2 to %3. Is its address off by one?</source>
        <translation>Master odczytuje tylko część „%1”, czyli rejestrów od %2 do %3. Czy jego adres jest przesunięty o jeden?</translation>
    </message>
    <message>
        <source>The server at %1 does not speak RFC 2217, or another program holds its port. If it is a raw serial server, use tcp://%1.</source>
        <translation>Serwer pod %1 nie obsługuje RFC 2217 albo jego port zajmuje inny program. Jeśli to przezroczysty serwer portu, użyć tcp://%1.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet without RFC 2217, so speed and parity stay as they are set in the server.</source>
        <translation>Serwer pod %1 używa telnetu bez RFC 2217, więc prędkość i parzystość pozostają takie, jak w serwerze.</translation>
    </message>
    <message>
        <source>The server at %1 did not confirm %2. If no reply comes, set the line in the server.</source>
        <translation>Serwer pod %1 nie potwierdził %2. Przy braku odpowiedzi ustawić linię w serwerze.</translation>
    </message>
    <message>
        <source>To lower that latency, open %1 in the Device Manager, and under Port Settings &gt; Advanced set the Latency Timer to 1 ms.</source>
        <translation>Aby zmniejszyć to opóźnienie, otworzyć %1 w Menedżerze urządzeń i w Ustawienia portu &gt; Zaawansowane ustawić Latency Timer na 1 ms.</translation>
    </message>
    <message>
        <source>Flowsmith could not lower that latency. For an FTDI adapter, write 1 to %1 as root.</source>
        <translation>Flowsmith nie mógł zmniejszyć tego opóźnienia. Dla adaptera FTDI zapisać jako root 1 do %1.</translation>
    </message>
    <message>
        <source>%1 is busy: it is in use by another program. Close the terminal or vendor program that holds it.</source>
        <translation>%1 jest zajęty: używa go inny program. Zamknąć terminal lub program producenta, który go trzyma.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet, which would garble every frame. Use rfc2217://%1, or set the server to raw TCP.</source>
        <translation>Serwer pod %1 używa telnetu, co zniekształciłoby każdą ramkę. Użyć rfc2217://%1 lub przestawić serwer na surowe TCP.</translation>
    </message>
    <message>
        <source>Another master spoke in every try to read all telegrams. Pause its polling, or slow it down.</source>
        <translation>Przy każdej próbie odczytu wszystkich telegramów odzywał się inny master. Wstrzymać lub spowolnić jego odpytywanie.</translation>
    </message>
    <message>
        <source>Without its second part, which this request does not read.</source>
        <translation>Bez drugiej części, której to zapytanie nie odczytuje.</translation>
    </message>
    <message>
        <source>As an ML210 has it. An ML211 or ML3F1 holds another counter here.</source>
        <translation>Tak jak w ML210. ML211 lub ML3F1 ma tu inny licznik.</translation>
    </message>
    <message>
        <source>These registers hold bare numbers. The master must apply the unit and the decimals that are set in the converter.</source>
        <translation>Te rejestry zawierają same liczby. Master musi zastosować jednostkę i miejsca dziesiętne ustawione w przetworniku.</translation>
    </message>
    <message>
        <source>The traffic has not proved the meter&apos;s byte order.</source>
        <translation>Ruch nie potwierdził kolejności bajtów przepływomierza.</translation>
    </message>
    <message>
        <source>The meter sends its bytes in the order %1, and not in the factory&apos;s ABCD. The master must be set alike.</source>
        <translation>Przepływomierz wysyła bajty w kolejności %1, a nie w fabrycznej ABCD. Master musi być ustawiony tak samo.</translation>
    </message>
    <message>
        <source>The master does not read unit and multiplier (registers 1438 to 1441), so they must be set in it as in the meter.</source>
        <translation>Master nie odczytuje jednostki ani mnożnika (rejestry od 1438 do 1441), więc muszą być w nim ustawione jak w przepływomierzu.</translation>
    </message>
    <message>
        <source>Line %1 is not a line of a trace, which has a time, a word such as tx or rx, and bytes in hex.</source>
        <translation>Wiersz %1 nie jest wierszem zapisu, który ma czas, słowo takie jak tx lub rx i bajty szesnastkowo.</translation>
    </message>
    <message>
        <source>The trace holds no frames.</source>
        <translation>Zapis nie zawiera ramek.</translation>
    </message>
    <message>
        <source>This is a replayed trace, not a meter.</source>
        <translation>To odtwarzany zapis, a nie przepływomierz.</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>Nasłuch linii</translation>
    </message>
    <message>
        <source>See what a control system asks and gets. Not one byte is sent.</source>
        <translation>Zobacz, o co pyta i co otrzymuje system sterowania. Nie jest wysyłany ani jeden bajt.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stacje</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Zapytania</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Odpowiedzi</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Wartości</translation>
    </message>
    <message>
        <source>Choose the port and its speed, and listen.</source>
        <translation>Wybrać port i prędkość, a potem nasłuchiwać.</translation>
    </message>
    <message>
        <source>Choose the meter to see the values that its master gets.</source>
        <translation>Wybrać przepływomierz, aby zobaczyć wartości, które otrzymuje jego master.</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>Rozpoznaj protokół</translation>
    </message>
    <message>
        <source>Listening. Meters that are connected on this port are not polled meanwhile.</source>
        <translation>Trwa nasłuch. Przepływomierze połączone na tym porcie nie są w tym czasie odpytywane.</translation>
    </message>
    <message>
        <source>No station has been heard.</source>
        <translation>Nie usłyszano żadnej stacji.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Nasłuchuj</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>Access denied</source>
        <translation>Odmowa dostępu</translation>
    </message>
    <message>
        <source>See what the control system gets, without sending.</source>
        <translation>Zobacz, co otrzymuje system sterowania, bez nadawania.</translation>
    </message>
    <message>
        <source>The trace withholds secrets, so a request for one gets no reply. If it was made with an access code, give any code.</source>
        <translation>Zapis pomija dane poufne, więc żądanie o nie nie otrzyma odpowiedzi. Jeśli powstał z kodem dostępu, podaj dowolny kod.</translation>
    </message>
    <message>
        <source>Four simulated meters. No hardware needed.</source>
        <translation>Cztery symulowane przepływomierze. Bez sprzętu.</translation>
    </message>
    <message>
        <source>Bytes come in even while Flowsmith is silent. Is another master polling?</source>
        <translation>Bajty przychodzą nawet wtedy, gdy Flowsmith milczy. Czy inny master odpytuje?</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>It holds HART&apos;s common settings only, not the maker&apos;s own.</source>
        <translation>Zawiera tylko wspólne ustawienia HART, bez ustawień producenta.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Wył.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Wł.</translation>
    </message>
    <message>
        <source>Not classified</source>
        <translation>Niesklasyfikowana</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Ciśnienie</translation>
    </message>
    <message>
        <source>Volumetric flow</source>
        <translation>Przepływ objętościowy</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Prędkość</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Objętość</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Długość</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Przepływ masowy</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Gęstość</translation>
    </message>
    <message>
        <source>Analytical</source>
        <translation>Analityczna</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Prąd</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nieużywane</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Oznaczenia</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Oznaczenie</translation>
    </message>
    <message>
        <source>Up to 8 capitals, digits and punctuation marks; the meter can be found by it.</source>
        <translation>Do 8 wielkich liter, cyfr i znaków interpunkcyjnych; pozwala odnaleźć przepływomierz.</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Opis</translation>
    </message>
    <message>
        <source>Up to 16 capitals, digits and punctuation marks.</source>
        <translation>Do 16 wielkich liter, cyfr i znaków interpunkcyjnych.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>A date of your choice, such as the last calibration; 1900-01-01 means none.</source>
        <translation>Dowolna data, np. ostatniej kalibracji; 1900-01-01 oznacza brak.</translation>
    </message>
    <message>
        <source>Long tag</source>
        <translation>Długie oznaczenie</translation>
    </message>
    <message>
        <source>Up to 32 Latin-1 characters; the meter can be found by it.</source>
        <translation>Do 32 znaków Latin-1; pozwala odnaleźć przepływomierz.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Komunikat</translation>
    </message>
    <message>
        <source>Up to 32 capitals, digits and punctuation marks.</source>
        <translation>Do 32 wielkich liter, cyfr i znaków interpunkcyjnych.</translation>
    </message>
    <message>
        <source>Final assembly number</source>
        <translation>Numer montażu końcowego</translation>
    </message>
    <message>
        <source>The plant&apos;s own number for this device.</source>
        <translation>Zakładowy numer tego urządzenia.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Zakres</translation>
    </message>
    <message>
        <source>Upper range value</source>
        <translation>Koniec zakresu</translation>
    </message>
    <message>
        <source>The value at 20 mA.</source>
        <translation>Wartość przy 20 mA.</translation>
    </message>
    <message>
        <source>The control room&apos;s scaling must match the new range.</source>
        <translation>Skalowanie w sterowni musi odpowiadać nowemu zakresowi.</translation>
    </message>
    <message>
        <source>Lower range value</source>
        <translation>Początek zakresu</translation>
    </message>
    <message>
        <source>The value at 4 mA.</source>
        <translation>Wartość przy 4 mA.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Tłumienie</translation>
    </message>
    <message>
        <source>The time constant of the primary variable.</source>
        <translation>Stała czasowa zmiennej głównej.</translation>
    </message>
    <message>
        <source>Alarm current</source>
        <translation>Prąd alarmowy</translation>
    </message>
    <message>
        <source>Where the loop current goes on a fault.</source>
        <translation>Prąd pętli w razie usterki.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Wysoki</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niski</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Nieznany</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <translation>Charakterystyka</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Liniowa</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Pierwiastkowa</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Ochrona przed zapisem</translation>
    </message>
    <message>
        <source>Sensor serial number</source>
        <translation>Numer seryjny czujnika</translation>
    </message>
    <message>
        <source>Upper sensor limit</source>
        <translation>Górna granica czujnika</translation>
    </message>
    <message>
        <source>Lower sensor limit</source>
        <translation>Dolna granica czujnika</translation>
    </message>
    <message>
        <source>Minimum span</source>
        <translation>Minimalna szerokość zakresu</translation>
    </message>
    <message>
        <source>Polling address</source>
        <translation>Adres odpytywania</translation>
    </message>
    <message>
        <source>0 for a single device; each device on a multidrop loop needs its own.</source>
        <translation>0 dla pojedynczego urządzenia; w pętli multidrop każde musi mieć własny.</translation>
    </message>
    <message>
        <source>A control system that polls the old address will lose the meter.</source>
        <translation>System sterowania odpytujący stary adres utraci przepływomierz.</translation>
    </message>
    <message>
        <source>Loop current</source>
        <translation>Prąd pętli</translation>
    </message>
    <message>
        <source>Off parks the current, as a multidrop loop needs.</source>
        <translation>„Wył.” ustala stały prąd, jak wymaga pętla multidrop.</translation>
    </message>
    <message>
        <source>With the loop current off, the control room gets no analog signal.</source>
        <translation>Przy wyłączonym prądzie pętli sterownia nie dostaje sygnału analogowego.</translation>
    </message>
    <message>
        <source>Preambles in replies</source>
        <translation>Preambuły w odpowiedziach</translation>
    </message>
    <message>
        <source>More help a slow modem to catch the start of a reply.</source>
        <translation>Większa liczba pomaga wolnemu modemowi wychwycić początek odpowiedzi.</translation>
    </message>
    <message>
        <source>Configuration changes</source>
        <translation>Zmiany konfiguracji</translation>
    </message>
    <message>
        <source>Counts every change by any master or at the keypad.</source>
        <translation>Zlicza każdą zmianę z dowolnego mastera lub z klawiatury.</translation>
    </message>
    <message>
        <source>Reset the changed flag</source>
        <translation>Skasuj flagę zmiany</translation>
    </message>
    <message>
        <source>Clears the configuration-changed flag for this master.</source>
        <translation>Kasuje flagę zmiany konfiguracji dla tego mastera.</translation>
    </message>
    <message>
        <source>Find a device by its tag</source>
        <translation>Znajdź urządzenie po oznaczeniu</translation>
    </message>
    <message>
        <source>Shows the identity of the device on this loop that has the tag.</source>
        <translation>Pokazuje identyfikację urządzenia o tym oznaczeniu w tej pętli.</translation>
    </message>
    <message>
        <source>Find a device by its long tag</source>
        <translation>Znajdź urządzenie po długim oznaczeniu</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnostyka</translation>
    </message>
    <message>
        <source>Primary variable</source>
        <translation>Zmienna główna</translation>
    </message>
    <message>
        <source>Secondary variable</source>
        <translation>Druga zmienna</translation>
    </message>
    <message>
        <source>Tertiary variable</source>
        <translation>Trzecia zmienna</translation>
    </message>
    <message>
        <source>Quaternary variable</source>
        <translation>Czwarta zmienna</translation>
    </message>
    <message>
        <source>Output current</source>
        <translation>Prąd wyjściowy</translation>
    </message>
    <message>
        <source>Percent of range</source>
        <translation>Procent zakresu</translation>
    </message>
    <message>
        <source>Fix the loop current</source>
        <translation>Wymuś prąd pętli</translation>
    </message>
    <message>
        <source>Drives the loop to a given current, to check it up to the control room.</source>
        <translation>Wymusza w pętli zadany prąd, aby sprawdzić ją aż do sterowni.</translation>
    </message>
    <message>
        <source>The control room will see a false value.</source>
        <translation>Sterownia zobaczy fałszywą wartość.</translation>
    </message>
    <message>
        <source>Read the additional status</source>
        <translation>Odczytaj dodatkowy status</translation>
    </message>
    <message>
        <source>Shows the status bytes as the meter sends them.</source>
        <translation>Pokazuje bajty statusu tak, jak wysyła je przepływomierz.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Restart</translation>
    </message>
    <message>
        <source>Settings stay; a simulation or fixed current ends.</source>
        <translation>Ustawienia pozostają; symulacja lub wymuszenie prądu się kończy.</translation>
    </message>
    <message>
        <source>The measurement stops while the meter restarts.</source>
        <translation>Podczas restartu pomiar jest wstrzymany.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Urządzenie</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>ID urządzenia</translation>
    </message>
    <message>
        <source>The last three bytes of the long address.</source>
        <translation>Ostatnie trzy bajty długiego adresu.</translation>
    </message>
    <message>
        <source>HART revision</source>
        <translation>Rewizja HART</translation>
    </message>
    <message>
        <source>Device revision</source>
        <translation>Rewizja urządzenia</translation>
    </message>
    <message>
        <source>Software revision</source>
        <translation>Rewizja oprogramowania</translation>
    </message>
    <message>
        <source>Kind of the primary variable</source>
        <translation>Rodzaj zmiennej głównej</translation>
    </message>
    <message>
        <source>Kind of the secondary variable</source>
        <translation>Rodzaj drugiej zmiennej</translation>
    </message>
    <message>
        <source>Kind of the tertiary variable</source>
        <translation>Rodzaj trzeciej zmiennej</translation>
    </message>
    <message>
        <source>Kind of the quaternary variable</source>
        <translation>Rodzaj czwartej zmiennej</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Przepływ</translation>
    </message>
    <message>
        <source>Additional status</source>
        <translation>Dodatkowy status</translation>
    </message>
    <message>
        <source>Manufacturer code</source>
        <translation>Kod producenta</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Typ urządzenia</translation>
    </message>
    <message>
        <source>Long address</source>
        <translation>Długi adres</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Rewizja sprzętu</translation>
    </message>
    <message>
        <source>Preambles in requests</source>
        <translation>Preambuły w żądaniach</translation>
    </message>
    <message>
        <source>Device malfunction</source>
        <translation>Usterka urządzenia</translation>
    </message>
    <message>
        <source>Look the status up in the device&apos;s manual.</source>
        <translation>Sprawdzić status w instrukcji urządzenia.</translation>
    </message>
    <message>
        <source>Configuration changed</source>
        <translation>Zmieniono konfigurację</translation>
    </message>
    <message>
        <source>Restarted</source>
        <translation>Uruchomiono ponownie</translation>
    </message>
    <message>
        <source>More status available</source>
        <translation>Dostępny dodatkowy status</translation>
    </message>
    <message>
        <source>Loop current does not follow the process</source>
        <translation>Prąd pętli nie podąża za procesem</translation>
    </message>
    <message>
        <source>Loop current is fixed</source>
        <translation>Prąd pętli jest wymuszony</translation>
    </message>
    <message>
        <source>End the loop test.</source>
        <translation>Zakończyć test pętli.</translation>
    </message>
    <message>
        <source>Loop current is off (multidrop)</source>
        <translation>Prąd pętli wyłączony (multidrop)</translation>
    </message>
    <message>
        <source>Loop current is saturated</source>
        <translation>Prąd pętli w nasyceniu</translation>
    </message>
    <message>
        <source>Check the range against the process.</source>
        <translation>Sprawdzić, czy zakres pasuje do procesu.</translation>
    </message>
    <message>
        <source>Primary variable is out of limits</source>
        <translation>Zmienna główna poza granicami</translation>
    </message>
    <message>
        <source>Another variable is out of limits</source>
        <translation>Inna zmienna poza granicami</translation>
    </message>
    <message>
        <source>Further status bits</source>
        <translation>Dalsze bity statusu</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wymagana konserwacja</translation>
    </message>
    <message>
        <source>A variable has an alert</source>
        <translation>Zmienna zgłasza ostrzeżenie</translation>
    </message>
    <message>
        <source>Power is about to fail</source>
        <translation>Grozi zanik zasilania</translation>
    </message>
    <message>
        <source>Check the supply or the battery.</source>
        <translation>Sprawdzić zasilanie lub baterię.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Awaria</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Poza specyfikacją</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Kontrola działania</translation>
    </message>
    <message>
        <source>A variable is simulated</source>
        <translation>Zmienna jest symulowana</translation>
    </message>
    <message>
        <source>End the simulation with the maker&apos;s tool.</source>
        <translation>Zakończyć symulację narzędziem producenta.</translation>
    </message>
    <message>
        <source>Non-volatile memory defect</source>
        <translation>Uszkodzenie pamięci nieulotnej</translation>
    </message>
    <message>
        <source>Memory defect</source>
        <translation>Uszkodzenie pamięci</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Restart przez watchdog</translation>
    </message>
    <message>
        <source>Supply is out of range</source>
        <translation>Zasilanie poza zakresem</translation>
    </message>
    <message>
        <source>Environment is out of range</source>
        <translation>Warunki otoczenia poza zakresem</translation>
    </message>
    <message>
        <source>Electronics defect</source>
        <translation>Uszkodzenie elektroniki</translation>
    </message>
    <message>
        <source>Configuration is locked</source>
        <translation>Konfiguracja zablokowana</translation>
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
        <translation>Pusta rura</translation>
    </message>
    <message>
        <source>Error alarm</source>
        <translation>Alarm błędu</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>W przód</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Częstotliwość</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Nastawa</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Kierunek</translation>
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
        <translation>Kwadratura</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Pomiar</translation>
    </message>
    <message>
        <source>Flow unit</source>
        <translation>Jednostka przepływu</translation>
    </message>
    <message>
        <source>Of the flow, the full scale and the sensor limits.</source>
        <translation>Dla przepływu, pełnej skali i granic czujnika.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Użytkownik</translation>
    </message>
    <message>
        <source>Volume unit</source>
        <translation>Jednostka objętości</translation>
    </message>
    <message>
        <source>Of totalizer T1 and the pulse value.</source>
        <translation>Dla licznika T1 i wagi impulsu.</translation>
    </message>
    <message>
        <source>Full scale flow</source>
        <translation>Przepływ pełnej skali</translation>
    </message>
    <message>
        <source>The flow at 20 mA, and the base of the cut-off and the alarms.</source>
        <translation>Przepływ przy 20 mA oraz podstawa odcięcia i alarmów.</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Fabryka</translation>
    </message>
    <message>
        <source>Full scale velocity</source>
        <translation>Prędkość pełnej skali</translation>
    </message>
    <message>
        <source>The full scale flow, seen as a velocity: writing one moves the other.</source>
        <translation>Przepływ pełnej skali jako prędkość: zapis jednego zmienia drugie.</translation>
    </message>
    <message>
        <source>Low flow cut-off</source>
        <translation>Odcięcie małego przepływu</translation>
    </message>
    <message>
        <source>Below this share of full scale the flow counts as zero.</source>
        <translation>Poniżej tej części pełnej skali przepływ liczy się jako zero.</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Admin</translation>
    </message>
    <message>
        <source>Flow direction</source>
        <translation>Kierunek przepływu</translation>
    </message>
    <message>
        <source>A unidirectional meter ignores reverse flow.</source>
        <translation>Przepływomierz jednokierunkowy ignoruje przepływ wsteczny.</translation>
    </message>
    <message>
        <source>Unidirectional</source>
        <translation>Jednokierunkowy</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Dwukierunkowy</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtr medianowy</translation>
    </message>
    <message>
        <source>The number of samples; more suppress spikes.</source>
        <translation>Liczba próbek; większa tłumi skoki.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Serwis</translation>
    </message>
    <message>
        <source>Moving average</source>
        <translation>Średnia krocząca</translation>
    </message>
    <message>
        <source>The number of samples; more give a calmer and slower reading.</source>
        <translation>Liczba próbek; większa daje spokojniejsze i wolniejsze wskazanie.</translation>
    </message>
    <message>
        <source>Clear totalizer T2</source>
        <translation>Wyzeruj licznik T2</translation>
    </message>
    <message>
        <source>Sets T2 forward, reverse and net to zero; T1 stays.</source>
        <translation>Zeruje T2 w przód, wstecz i netto; T1 pozostaje.</translation>
    </message>
    <message>
        <source>Set the flow unit by the common command</source>
        <translation>Ustaw jednostkę przepływu poleceniem wspólnym</translation>
    </message>
    <message>
        <source>Sets the flow unit as any HART master would.</source>
        <translation>Ustawia jednostkę przepływu jak każdy master HART.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Czujnik</translation>
    </message>
    <message>
        <source>Nominal diameter</source>
        <translation>Średnica nominalna</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Współczynnik skali</translation>
    </message>
    <message>
        <source>Multiplies the flow, to match a reference.</source>
        <translation>Mnoży przepływ, aby dopasować go do wzorca.</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Częstotliwość sieci</translation>
    </message>
    <message>
        <source>The local mains frequency, whose hum the meter rejects.</source>
        <translation>Lokalna częstotliwość sieci, której przydźwięk przepływomierz tłumi.</translation>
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
        <translation>Częstotliwość wzbudzenia</translation>
    </message>
    <message>
        <source>Of the coils; each option has one value for 50 Hz mains and one for 60 Hz.</source>
        <translation>Dla cewek; każda opcja ma jedną wartość dla sieci 50 Hz i jedną dla 60 Hz.</translation>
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
        <translation>Współczynnik czujnika</translation>
    </message>
    <message>
        <source>Set by the maker during calibration.</source>
        <translation>Ustawia go producent podczas kalibracji.</translation>
    </message>
    <message>
        <source>Sensor offset</source>
        <translation>Przesunięcie czujnika</translation>
    </message>
    <message>
        <source>Amplifier factor</source>
        <translation>Współczynnik wzmacniacza</translation>
    </message>
    <message>
        <source>Coil current</source>
        <translation>Prąd cewek</translation>
    </message>
    <message>
        <source>Empty pipe detection</source>
        <translation>Wykrywanie pustej rury</translation>
    </message>
    <message>
        <source>Empty pipe threshold</source>
        <translation>Próg pustej rury</translation>
    </message>
    <message>
        <source>Above this electrode resistance the pipe counts as empty; 60000 is typical.</source>
        <translation>Powyżej tej rezystancji elektrod rura jest uznawana za pustą; typowo 60000.</translation>
    </message>
    <message>
        <source>Electrode resistance</source>
        <translation>Rezystancja elektrod</translation>
    </message>
    <message>
        <source>As measured now; set the threshold between its full and empty values.</source>
        <translation>Bieżący pomiar; próg należy ustawić między wartościami dla rury pełnej i pustej.</translation>
    </message>
    <message>
        <source>Analog output</source>
        <translation>Wyjście analogowe</translation>
    </message>
    <message>
        <source>Always 0: use the moving average.</source>
        <translation>Zawsze 0: należy użyć średniej kroczącej.</translation>
    </message>
    <message>
        <source>Digital input and outputs</source>
        <translation>Wejście i wyjścia cyfrowe</translation>
    </message>
    <message>
        <source>Pulses per unit</source>
        <translation>Impulsy na jednostkę</translation>
    </message>
    <message>
        <source>The number of pulses for each volume unit.</source>
        <translation>Liczba impulsów na jednostkę objętości.</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Szerokość impulsu</translation>
    </message>
    <message>
        <source>5 to 2000 ms, or 0 for a duty cycle of 50 %.</source>
        <translation>Od 5 do 2000 ms lub 0 dla wypełnienia 50 %.</translation>
    </message>
    <message>
        <source>Full scale frequency</source>
        <translation>Częstotliwość pełnej skali</translation>
    </message>
    <message>
        <source>The pulse rate at full scale; it moves with the pulses per unit.</source>
        <translation>Częstość impulsów przy pełnej skali; zmienia się z liczbą impulsów na jednostkę.</translation>
    </message>
    <message>
        <source>Output 1 function</source>
        <translation>Funkcja wyjścia 1</translation>
    </message>
    <message>
        <source>What the digital output signals.</source>
        <translation>Co sygnalizuje wyjście cyfrowe.</translation>
    </message>
    <message>
        <source>Output 1 contact</source>
        <translation>Styk wyjścia 1</translation>
    </message>
    <message>
        <source>The state of the contact at rest.</source>
        <translation>Stan styku w spoczynku.</translation>
    </message>
    <message>
        <source>Normally open</source>
        <translation>Normalnie otwarty</translation>
    </message>
    <message>
        <source>Normally closed</source>
        <translation>Normalnie zamknięty</translation>
    </message>
    <message>
        <source>Output 1 low flow alarm</source>
        <translation>Alarm min. przepływu wyjścia 1</translation>
    </message>
    <message>
        <source>A comparator output is active below this share of full scale.</source>
        <translation>Wyjście komparatora jest aktywne poniżej tej części pełnej skali.</translation>
    </message>
    <message>
        <source>Output 1 high flow alarm</source>
        <translation>Alarm maks. przepływu wyjścia 1</translation>
    </message>
    <message>
        <source>A comparator output is active above this share of full scale.</source>
        <translation>Wyjście komparatora jest aktywne powyżej tej części pełnej skali.</translation>
    </message>
    <message>
        <source>Output 2 function</source>
        <translation>Funkcja wyjścia 2</translation>
    </message>
    <message>
        <source>Output 2 contact</source>
        <translation>Styk wyjścia 2</translation>
    </message>
    <message>
        <source>Output 2 low flow alarm</source>
        <translation>Alarm min. przepływu wyjścia 2</translation>
    </message>
    <message>
        <source>Output 2 high flow alarm</source>
        <translation>Alarm maks. przepływu wyjścia 2</translation>
    </message>
    <message>
        <source>Input function</source>
        <translation>Funkcja wejścia</translation>
    </message>
    <message>
        <source>What the digital input does while it is powered.</source>
        <translation>Co robi wejście cyfrowe, gdy jest pod napięciem.</translation>
    </message>
    <message>
        <source>Totalizer reset</source>
        <translation>Zerowanie licznika</translation>
    </message>
    <message>
        <source>Zero flow</source>
        <translation>Zerowy przepływ</translation>
    </message>
    <message>
        <source>Input state</source>
        <translation>Stan wejścia</translation>
    </message>
    <message>
        <source>Not active</source>
        <translation>Nieaktywne</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktywne</translation>
    </message>
    <message>
        <source>Tags and display</source>
        <translation>Oznaczenia i wyświetlacz</translation>
    </message>
    <message>
        <source>Menu language</source>
        <translation>Język menu</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Angielski</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Niemiecki</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Czeski</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Hiszpański</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Francuski</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Rosyjski</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Włoski</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Dostęp</translation>
    </message>
    <message>
        <source>Present rights</source>
        <translation>Bieżące uprawnienia</translation>
    </message>
    <message>
        <source>Each setting needs a level to be written.</source>
        <translation>Zapis każdego ustawienia wymaga określonego poziomu.</translation>
    </message>
    <message>
        <source>Read the login number</source>
        <translation>Odczytaj liczbę logowania</translation>
    </message>
    <message>
        <source>Badger Meter works out an access code from this random number.</source>
        <translation>Z tej liczby losowej Badger Meter wylicza kod dostępu.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Zaloguj</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Kod dostępu</translation>
    </message>
    <message>
        <source>Flow simulation</source>
        <translation>Symulacja przepływu</translation>
    </message>
    <message>
        <source>Makes the outputs show this share of full scale.</source>
        <translation>Wyjścia pokazują tę część pełnej skali.</translation>
    </message>
    <message>
        <source>Totalizer T2 forward</source>
        <translation>Licznik T2 w przód</translation>
    </message>
    <message>
        <source>Totalizer T2 reverse</source>
        <translation>Licznik T2 wstecz</translation>
    </message>
    <message>
        <source>Totalizer T2 net</source>
        <translation>Licznik T2 netto</translation>
    </message>
    <message>
        <source>Polarization voltage</source>
        <translation>Napięcie polaryzacji</translation>
    </message>
    <message>
        <source>Between the electrodes; for the maker&apos;s service.</source>
        <translation>Między elektrodami; dla serwisu producenta.</translation>
    </message>
    <message>
        <source>Coil settling time</source>
        <translation>Czas ustalania cewek</translation>
    </message>
    <message>
        <source>For the maker&apos;s service.</source>
        <translation>Dla serwisu producenta.</translation>
    </message>
    <message>
        <source>Simulate a flow</source>
        <translation>Symuluj przepływ</translation>
    </message>
    <message>
        <source>Makes the outputs show a share of full scale, in steps of 10 %.</source>
        <translation>Wyjścia pokazują część pełnej skali, w krokach co 10 %.</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Część pełnej skali</translation>
    </message>
    <message>
        <source>Restart by the maker&apos;s command</source>
        <translation>Restart poleceniem producenta</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numer seryjny</translation>
    </message>
    <message>
        <source>Week, year, board maker and running number of the electronics.</source>
        <translation>Tydzień, rok, producent płytki i numer kolejny elektroniki.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Kod produktu</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Nazwa produktu</translation>
    </message>
    <message>
        <source>Firmware name</source>
        <translation>Nazwa firmware</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Wersja firmware</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>Data firmware</translation>
    </message>
    <message>
        <source>Boot checksum</source>
        <translation>Suma kontrolna bootloadera</translation>
    </message>
    <message>
        <source>Firmware checksum</source>
        <translation>Suma kontrolna firmware</translation>
    </message>
    <message>
        <source>Totalizer T1 forward</source>
        <translation>Licznik T1 w przód</translation>
    </message>
    <message>
        <source>Totalizer T1 reverse</source>
        <translation>Licznik T1 wstecz</translation>
    </message>
    <message>
        <source>Totalizer T1 net</source>
        <translation>Licznik T1 netto</translation>
    </message>
    <message>
        <source>Login number</source>
        <translation>Liczba logowania</translation>
    </message>
    <message>
        <source>Flow is outside 0 to 100 % of full scale</source>
        <translation>Przepływ poza 0 do 100 % pełnej skali</translation>
    </message>
    <message>
        <source>Flow is simulated</source>
        <translation>Przepływ jest symulowany</translation>
    </message>
    <message>
        <source>End the simulation.</source>
        <translation>Zakończyć symulację.</translation>
    </message>
    <message>
        <source>The meter marks values as bad</source>
        <translation>Przepływomierz oznacza wartości jako błędne</translation>
    </message>
    <message>
        <source>They are left out until the fault is cleared.</source>
        <translation>Są pomijane do czasu usunięcia usterki.</translation>
    </message>
    <message>
        <source>Low supply voltage</source>
        <translation>Niskie napięcie zasilania</translation>
    </message>
    <message>
        <source>Check the power supply.</source>
        <translation>Sprawdzić zasilanie.</translation>
    </message>
    <message>
        <source>Measurement timed out</source>
        <translation>Przekroczony czas pomiaru</translation>
    </message>
    <message>
        <source>Restart the meter; if it stays, call Badger Meter&apos;s service.</source>
        <translation>Zrestartować przepływomierz; jeśli to nie pomoże, wezwać serwis Badger Meter.</translation>
    </message>
    <message>
        <source>Fill the pipe; if it is full, check the empty pipe threshold.</source>
        <translation>Napełnić rurę; jeśli jest pełna, sprawdzić próg pustej rury.</translation>
    </message>
    <message>
        <source>Common mode voltage overload</source>
        <translation>Za wysokie napięcie wspólne</translation>
    </message>
    <message>
        <source>Check the grounding of the sensor and the liquid.</source>
        <translation>Sprawdzić uziemienie czujnika i cieczy.</translation>
    </message>
    <message>
        <source>Input signal over range</source>
        <translation>Sygnał wejściowy ponad zakresem</translation>
    </message>
    <message>
        <source>Check the electrode cable and the grounding.</source>
        <translation>Sprawdzić kabel elektrod i uziemienie.</translation>
    </message>
    <message>
        <source>Coil current error</source>
        <translation>Błąd prądu cewek</translation>
    </message>
    <message>
        <source>Check the coil cable between sensor and transmitter.</source>
        <translation>Sprawdzić kabel cewek między czujnikiem a przetwornikiem.</translation>
    </message>
    <message>
        <source>Flow overload</source>
        <translation>Za duży przepływ</translation>
    </message>
    <message>
        <source>Reduce the flow, or raise the full scale.</source>
        <translation>Zmniejszyć przepływ lub zwiększyć pełną skalę.</translation>
    </message>
    <message>
        <source>EEPROM error</source>
        <translation>Błąd EEPROM</translation>
    </message>
    <message>
        <source>Configuration error</source>
        <translation>Błąd konfiguracji</translation>
    </message>
    <message>
        <source>Check the settings, or restore a backup.</source>
        <translation>Sprawdzić ustawienia lub przywrócić kopię.</translation>
    </message>
    <message>
        <source>Pulse output overload</source>
        <translation>Przeciążenie wyjścia impulsowego</translation>
    </message>
    <message>
        <source>Lower the pulses per unit or the pulse width.</source>
        <translation>Zmniejszyć liczbę impulsów na jednostkę lub szerokość impulsu.</translation>
    </message>
    <message>
        <source>Coil disconnected</source>
        <translation>Cewka odłączona</translation>
    </message>
    <message>
        <source>Coil shorted</source>
        <translation>Zwarcie cewki</translation>
    </message>
    <message>
        <source>Excitation frequency error</source>
        <translation>Błąd częstotliwości wzbudzenia</translation>
    </message>
    <message>
        <source>Choose a lower excitation frequency.</source>
        <translation>Wybrać niższą częstotliwość wzbudzenia.</translation>
    </message>
    <message>
        <source>M-Bus has no standard way to read settings, so a backup holds only the addresses and the speed.</source>
        <translation>M-Bus nie ma standardowego odczytu ustawień, więc kopia zawiera tylko adresy i prędkość transmisji.</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Komunikacja</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Other masters must then use the new address.</source>
        <translation>Inne mastery muszą wtedy używać nowego adresu.</translation>
    </message>
    <message>
        <source>The primary address.</source>
        <translation>Adres pierwotny.</translation>
    </message>
    <message>
        <source>Identification number</source>
        <translation>Numer identyfikacyjny</translation>
    </message>
    <message>
        <source>The eight digits of the secondary address.</source>
        <translation>Osiem cyfr adresu wtórnego.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Prędkość transmisji</translation>
    </message>
    <message>
        <source>Other masters must then use the new speed.</source>
        <translation>Inne mastery muszą wtedy używać nowej prędkości.</translation>
    </message>
    <message>
        <source>Find meters by secondary address</source>
        <translation>Znajdź przepływomierze po adresie wtórnym</translation>
    </message>
    <message>
        <source>Choose what the meter sends</source>
        <translation>Wybierz, co wysyła przepływomierz</translation>
    </message>
    <message>
        <source>Some meters also reset counters on this command.</source>
        <translation>Niektóre przepływomierze po tym poleceniu zerują też liczniki.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Odczyt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Wszystko</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Dane użytkownika</translation>
    </message>
    <message>
        <source>Simple billing</source>
        <translation>Rozliczenie proste</translation>
    </message>
    <message>
        <source>Enhanced billing</source>
        <translation>Rozliczenie rozszerzone</translation>
    </message>
    <message>
        <source>Multi-tariff billing</source>
        <translation>Rozliczenie wielotaryfowe</translation>
    </message>
    <message>
        <source>Instantaneous values</source>
        <translation>Wartości chwilowe</translation>
    </message>
    <message>
        <source>Load management values</source>
        <translation>Wartości zarządzania obciążeniem</translation>
    </message>
    <message>
        <source>Installation and start-up</source>
        <translation>Instalacja i uruchomienie</translation>
    </message>
    <message>
        <source>Choose the records that the meter sends</source>
        <translation>Wybierz wysyłane rekordy</translation>
    </message>
    <message>
        <source>Selection codes</source>
        <translation>Kody wyboru</translation>
    </message>
    <message>
        <source>DIF and VIF of each record in hex, such as 08 14 08 2D.</source>
        <translation>DIF i VIF każdego rekordu szesnastkowo, np. 08 14 08 2D.</translation>
    </message>
    <message>
        <source>Reset the M-Bus link</source>
        <translation>Zresetuj łącze M-Bus</translation>
    </message>
    <message>
        <source>Ask for an alarm</source>
        <translation>Zapytaj o alarm</translation>
    </message>
    <message>
        <source>The identification number in the header.</source>
        <translation>Numer identyfikacyjny w nagłówku.</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Producent</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Wersja</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Data i czas</translation>
    </message>
    <message>
        <source>M-Bus carries no seconds.</source>
        <translation>M-Bus nie przesyła sekund.</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s time</source>
        <translation>Ustaw zegar według komputera</translation>
    </message>
    <message>
        <source>Net total</source>
        <translation>Suma netto</translation>
    </message>
    <message>
        <source>Forward total</source>
        <translation>Suma w przód</translation>
    </message>
    <message>
        <source>Reverse total</source>
        <translation>Suma wstecz</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energia</translation>
    </message>
    <message>
        <source>Forward energy</source>
        <translation>Energia w przód</translation>
    </message>
    <message>
        <source>Reverse energy</source>
        <translation>Energia wstecz</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Temperatura zasilania</translation>
    </message>
    <message>
        <source>Return temperature</source>
        <translation>Temperatura powrotu</translation>
    </message>
    <message>
        <source>The meter is busy</source>
        <translation>Przepływomierz jest zajęty</translation>
    </message>
    <message>
        <source>Read it again in a moment.</source>
        <translation>Odczytać ponownie za chwilę.</translation>
    </message>
    <message>
        <source>Application error</source>
        <translation>Błąd aplikacji</translation>
    </message>
    <message>
        <source>Look up the error on the meter&apos;s display in its manual.</source>
        <translation>Odszukać w instrukcji błąd z wyświetlacza przepływomierza.</translation>
    </message>
    <message>
        <source>The meter reports an alarm</source>
        <translation>Przepływomierz zgłasza alarm</translation>
    </message>
    <message>
        <source>Power is low</source>
        <translation>Słabe zasilanie</translation>
    </message>
    <message>
        <source>Replace the battery, or check the supply.</source>
        <translation>Wymienić baterię lub sprawdzić zasilanie.</translation>
    </message>
    <message>
        <source>Permanent error</source>
        <translation>Błąd trwały</translation>
    </message>
    <message>
        <source>Have the meter repaired.</source>
        <translation>Oddać przepływomierz do naprawy.</translation>
    </message>
    <message>
        <source>Temporary error</source>
        <translation>Błąd przejściowy</translation>
    </message>
    <message>
        <source>Check that the pipe is full and the sensors are connected.</source>
        <translation>Sprawdzić, czy rura jest pełna, a czujniki podłączone.</translation>
    </message>
    <message>
        <source>The maker&apos;s error flags are set</source>
        <translation>Ustawione flagi błędów producenta</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>Volume, metric</source>
        <translation>Objętość, metryczne</translation>
    </message>
    <message>
        <source>Mass, metric</source>
        <translation>Masa, metryczne</translation>
    </message>
    <message>
        <source>Volume, US or imperial</source>
        <translation>Objętość, US lub imperialne</translation>
    </message>
    <message>
        <source>Mass, US or imperial</source>
        <translation>Masa, US lub imperialne</translation>
    </message>
    <message>
        <source>Pulses 1, +</source>
        <translation>Impulsy 1, +</translation>
    </message>
    <message>
        <source>Pulses 1, -</source>
        <translation>Impulsy 1, -</translation>
    </message>
    <message>
        <source>Pulses 1, +/-</source>
        <translation>Impulsy 1, +/-</translation>
    </message>
    <message>
        <source>Pulses 2, +</source>
        <translation>Impulsy 2, +</translation>
    </message>
    <message>
        <source>Pulses 2, -</source>
        <translation>Impulsy 2, -</translation>
    </message>
    <message>
        <source>Pulses 2, +/-</source>
        <translation>Impulsy 2, +/-</translation>
    </message>
    <message>
        <source>Frequency 1, +</source>
        <translation>Częstotliwość 1, +</translation>
    </message>
    <message>
        <source>Frequency 1, -</source>
        <translation>Częstotliwość 1, -</translation>
    </message>
    <message>
        <source>Frequency 1, +/-</source>
        <translation>Częstotliwość 1, +/-</translation>
    </message>
    <message>
        <source>Frequency 2, +</source>
        <translation>Częstotliwość 2, +</translation>
    </message>
    <message>
        <source>Frequency 2, -</source>
        <translation>Częstotliwość 2, -</translation>
    </message>
    <message>
        <source>Frequency 2, +/-</source>
        <translation>Częstotliwość 2, +/-</translation>
    </message>
    <message>
        <source>Second range</source>
        <translation>Drugi zakres</translation>
    </message>
    <message>
        <source>High alarm, +</source>
        <translation>Alarm maks., +</translation>
    </message>
    <message>
        <source>High alarm, -</source>
        <translation>Alarm maks., -</translation>
    </message>
    <message>
        <source>High alarm, +/-</source>
        <translation>Alarm maks., +/-</translation>
    </message>
    <message>
        <source>Low alarm, +</source>
        <translation>Alarm min., +</translation>
    </message>
    <message>
        <source>Low alarm, -</source>
        <translation>Alarm min., -</translation>
    </message>
    <message>
        <source>Low alarm, +/-</source>
        <translation>Alarm min., +/-</translation>
    </message>
    <message>
        <source>High or low alarm</source>
        <translation>Alarm maks. lub min.</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Przekroczenie zakresu</translation>
    </message>
    <message>
        <source>Any alarm</source>
        <translation>Dowolny alarm</translation>
    </message>
    <message>
        <source>1 Sensor</source>
        <translation>1 Czujnik</translation>
    </message>
    <message>
        <source>With 0 the converter shows velocity instead of flow.</source>
        <translation>Przy 0 przetwornik pokazuje prędkość zamiast przepływu.</translation>
    </message>
    <message>
        <source>Coefficient KA</source>
        <translation>Współczynnik KA</translation>
    </message>
    <message>
        <source>The sensor&apos;s calibration factor, from its data plate.</source>
        <translation>Współczynnik kalibracji czujnika z tabliczki znamionowej.</translation>
    </message>
    <message>
        <source>Sensor model</source>
        <translation>Model czujnika</translation>
    </message>
    <message>
        <source>The model number on the sensor&apos;s data plate.</source>
        <translation>Numer modelu z tabliczki znamionowej czujnika.</translation>
    </message>
    <message>
        <source>Insertion position</source>
        <translation>Pozycja zanurzenia</translation>
    </message>
    <message>
        <source>Where in the pipe an insertion sensor sits.</source>
        <translation>Położenie czujnika zanurzeniowego w rurze.</translation>
    </message>
    <message>
        <source>Linearization coefficient for forward flow.</source>
        <translation>Współczynnik linearyzacji dla przepływu w przód.</translation>
    </message>
    <message>
        <source>Linearization coefficient for reverse flow.</source>
        <translation>Współczynnik linearyzacji dla przepływu wstecznego.</translation>
    </message>
    <message>
        <source>Sampling frequency</source>
        <translation>Częstotliwość próbkowania</translation>
    </message>
    <message>
        <source>Matched to the sensor&apos;s coils at the factory.</source>
        <translation>Dobrana fabrycznie do cewek czujnika.</translation>
    </message>
    <message>
        <source>Coil regulator reference</source>
        <translation>Odniesienie regulatora cewek</translation>
    </message>
    <message>
        <source>Coil regulator margin</source>
        <translation>Margines regulatora cewek</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Długość kabla</translation>
    </message>
    <message>
        <source>Between sensor and converter.</source>
        <translation>Między czujnikiem a przetwornikiem.</translation>
    </message>
    <message>
        <source>Without it, an empty pipe can show a flow that is not there.</source>
        <translation>Bez tego pusta rura może wskazywać nieistniejący przepływ.</translation>
    </message>
    <message>
        <source>A higher value makes the detection less sensitive.</source>
        <translation>Wyższa wartość zmniejsza czułość wykrywania.</translation>
    </message>
    <message>
        <source>Electrode cleaning level</source>
        <translation>Poziom czyszczenia elektrod</translation>
    </message>
    <message>
        <source>Zero calibration running</source>
        <translation>Trwa kalibracja zera</translation>
    </message>
    <message>
        <source>Calibrate the zero point</source>
        <translation>Kalibruj punkt zerowy</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest, or every later reading is off.</source>
        <translation>Rura musi być pełna, a ciecz w spoczynku, inaczej każde późniejsze wskazanie będzie błędne.</translation>
    </message>
    <message>
        <source>Clear the zero calibration</source>
        <translation>Skasuj kalibrację zera</translation>
    </message>
    <message>
        <source>2 Scales</source>
        <translation>2 Skale</translation>
    </message>
    <message>
        <source>Kind of flow unit</source>
        <translation>Rodzaj jednostki przepływu</translation>
    </message>
    <message>
        <source>Decides which flow units are on offer.</source>
        <translation>Określa dostępne jednostki przepływu.</translation>
    </message>
    <message>
        <source>Changing it converts the full scales.</source>
        <translation>Zmiana przelicza pełne skale.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Pełna skala</translation>
    </message>
    <message>
        <source>The flow that counts as 100 % for outputs, alarms and the cut-off.</source>
        <translation>Przepływ liczony jako 100 % dla wyjść, alarmów i odcięcia.</translation>
    </message>
    <message>
        <source>Second full scale</source>
        <translation>Druga pełna skala</translation>
    </message>
    <message>
        <source>Only with automatic or external range change.</source>
        <translation>Tylko przy automatycznej lub zewnętrznej zmianie zakresu.</translation>
    </message>
    <message>
        <source>Kind of totalizer unit</source>
        <translation>Rodzaj jednostki licznika</translation>
    </message>
    <message>
        <source>Decides which totalizer units are on offer.</source>
        <translation>Określa dostępne jednostki licznika.</translation>
    </message>
    <message>
        <source>Totalizer unit</source>
        <translation>Jednostka licznika</translation>
    </message>
    <message>
        <source>Totalizer decimals</source>
        <translation>Miejsca dziesiętne licznika</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 1</source>
        <translation>Waga impulsu, kanał 1</translation>
    </message>
    <message>
        <source>Only while an output gives pulses on this channel.</source>
        <translation>Tylko gdy wyjście daje impulsy na tym kanale.</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 2</source>
        <translation>Waga impulsu, kanał 2</translation>
    </message>
    <message>
        <source>Pulse width, channel 1</source>
        <translation>Szerokość impulsu, kanał 1</translation>
    </message>
    <message>
        <source>Pulse width, channel 2</source>
        <translation>Szerokość impulsu, kanał 2</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 1</source>
        <translation>Częstotliwość pełnej skali, kanał 1</translation>
    </message>
    <message>
        <source>Only while an output gives a frequency on this channel.</source>
        <translation>Tylko gdy wyjście daje częstotliwość na tym kanale.</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 2</source>
        <translation>Częstotliwość pełnej skali, kanał 2</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Gęstość względna</translation>
    </message>
    <message>
        <source>Turns volume into mass. Only with a mass unit.</source>
        <translation>Przelicza objętość na masę. Tylko z jednostką masy.</translation>
    </message>
    <message>
        <source>Analog input 1 unit</source>
        <translation>Jednostka wejścia analog. 1</translation>
    </message>
    <message>
        <source>Analog input 1 custom unit</source>
        <translation>Własna jednostka wejścia analog. 1</translation>
    </message>
    <message>
        <source>Three characters.</source>
        <translation>Trzy znaki.</translation>
    </message>
    <message>
        <source>Analog input 1 start of scale</source>
        <translation>Początek skali wejścia analog. 1</translation>
    </message>
    <message>
        <source>Analog input 1 full scale</source>
        <translation>Pełna skala wejścia analog. 1</translation>
    </message>
    <message>
        <source>3 Measure</source>
        <translation>3 Pomiar</translation>
    </message>
    <message>
        <source>A longer time gives a calmer reading that follows changes later.</source>
        <translation>Dłuższy czas daje spokojniejsze wskazanie, które później reaguje na zmiany.</translation>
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
        <translation>Najdłuższy czas tłumienia</translation>
    </message>
    <message>
        <source>The manual only names it.</source>
        <translation>Instrukcja podaje tylko nazwę.</translation>
    </message>
    <message>
        <source>Low-flow cut-off</source>
        <translation>Odcięcie małego przepływu</translation>
    </message>
    <message>
        <source>Below this share of the full scale the flow counts as zero.</source>
        <translation>Poniżej tej części pełnej skali przepływ liczy się jako zero.</translation>
    </message>
    <message>
        <source>AC filter</source>
        <translation>Filtr AC</translation>
    </message>
    <message>
        <source>Suppresses mains and liquid noise, at the cost of a slower response.</source>
        <translation>Tłumi zakłócenia sieci i szum cieczy kosztem wolniejszej reakcji.</translation>
    </message>
    <message>
        <source>DC variation threshold</source>
        <translation>Próg zmian DC</translation>
    </message>
    <message>
        <source>Samples that jump by more are ignored; 0 switches this off. Too low a value freezes the reading.</source>
        <translation>Próbki o większym skoku są ignorowane; 0 to wyłącza. Za niska wartość zamraża wskazanie.</translation>
    </message>
    <message>
        <source>Automatic calibration</source>
        <translation>Kalibracja automatyczna</translation>
    </message>
    <message>
        <source>Recalibrates the electronics now and then, for wide temperature ranges.</source>
        <translation>Co pewien czas kalibruje elektronikę; do szerokich zakresów temperatur.</translation>
    </message>
    <message>
        <source>Automatic range change</source>
        <translation>Automatyczna zmiana zakresu</translation>
    </message>
    <message>
        <source>Switches between the two full scales.</source>
        <translation>Przełącza między dwiema pełnymi skalami.</translation>
    </message>
    <message>
        <source>Reverse flow channel</source>
        <translation>Kanał przepływu wstecznego</translation>
    </message>
    <message>
        <source>For forward/reverse sensors.</source>
        <translation>Dla czujników dwukierunkowych.</translation>
    </message>
    <message>
        <source>Ground the idle electrodes</source>
        <translation>Uziemiaj nieużywane elektrody</translation>
    </message>
    <message>
        <source>4 Alarms</source>
        <translation>4 Alarmy</translation>
    </message>
    <message>
        <source>High flow alarm, forward</source>
        <translation>Alarm maks. przepływu, w przód</translation>
    </message>
    <message>
        <source>As a share of the full scale; 0 switches the alarm off.</source>
        <translation>Jako część pełnej skali; 0 wyłącza alarm.</translation>
    </message>
    <message>
        <source>High flow alarm, reverse</source>
        <translation>Alarm maks. przepływu, wstecz</translation>
    </message>
    <message>
        <source>Low flow alarm, forward</source>
        <translation>Alarm min. przepływu, w przód</translation>
    </message>
    <message>
        <source>Low flow alarm, reverse</source>
        <translation>Alarm min. przepływu, wstecz</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>Histereza alarmu</translation>
    </message>
    <message>
        <source>Current output on a fault</source>
        <translation>Wyjście prądowe przy usterce</translation>
    </message>
    <message>
        <source>As a share of 20 mA. NAMUR NE 43 asks for under 18 % or over 105 %.</source>
        <translation>Jako część 20 mA. NAMUR NE 43 wymaga poniżej 18 % lub powyżej 105 %.</translation>
    </message>
    <message>
        <source>Frequency output on a fault</source>
        <translation>Wyjście częstotliwościowe przy usterce</translation>
    </message>
    <message>
        <source>As a share of the frequency at full scale.</source>
        <translation>Jako część częstotliwości pełnej skali.</translation>
    </message>
    <message>
        <source>5 Inputs</source>
        <translation>5 Wejścia</translation>
    </message>
    <message>
        <source>Input resets the forward total</source>
        <translation>Wejście zeruje sumę w przód</translation>
    </message>
    <message>
        <source>Input resets the forward partial total</source>
        <translation>Wejście zeruje sumę częściową w przód</translation>
    </message>
    <message>
        <source>Input resets the reverse total</source>
        <translation>Wejście zeruje sumę wstecz</translation>
    </message>
    <message>
        <source>Input resets the reverse partial total</source>
        <translation>Wejście zeruje sumę częściową wstecz</translation>
    </message>
    <message>
        <source>Input resets the pending pulses</source>
        <translation>Wejście zeruje zaległe impulsy</translation>
    </message>
    <message>
        <source>Input holds the totalizers</source>
        <translation>Wejście wstrzymuje liczniki</translation>
    </message>
    <message>
        <source>Input starts a calibration</source>
        <translation>Wejście uruchamia kalibrację</translation>
    </message>
    <message>
        <source>A short pulse calibrates the electronics, one over a second the zero point.</source>
        <translation>Krótki impuls kalibruje elektronikę, a dłuższy niż sekunda punkt zerowy.</translation>
    </message>
    <message>
        <source>Input selects the second full scale</source>
        <translation>Wejście wybiera drugą pełną skalę</translation>
    </message>
    <message>
        <source>Input ends stand-by</source>
        <translation>Wejście kończy czuwanie</translation>
    </message>
    <message>
        <source>6 Outputs</source>
        <translation>6 Wyjścia</translation>
    </message>
    <message>
        <source>Output 3 function</source>
        <translation>Funkcja wyjścia 3</translation>
    </message>
    <message>
        <source>Output 4 function</source>
        <translation>Funkcja wyjścia 4</translation>
    </message>
    <message>
        <source>Set the digital outputs directly</source>
        <translation>Ustaw wyjścia cyfrowe bezpośrednio</translation>
    </message>
    <message>
        <source>This switches the outputs, and whatever is wired to them.</source>
        <translation>To przełącza wyjścia i wszystko, co jest do nich podłączone.</translation>
    </message>
    <message>
        <source>Current output 1 at full scale</source>
        <translation>Wyjście prądowe 1 przy pełnej skali</translation>
    </message>
    <message>
        <source>Current output 1 at zero</source>
        <translation>Wyjście prądowe 1 przy zerze</translation>
    </message>
    <message>
        <source>Current output 1 flow direction</source>
        <translation>Kierunek przepływu wyjścia prądowego 1</translation>
    </message>
    <message>
        <source>With -0+ the middle of the range means no flow.</source>
        <translation>Przy -0+ środek zakresu oznacza brak przepływu.</translation>
    </message>
    <message>
        <source>Current output 2 at full scale</source>
        <translation>Wyjście prądowe 2 przy pełnej skali</translation>
    </message>
    <message>
        <source>Current output 2 at zero</source>
        <translation>Wyjście prądowe 2 przy zerze</translation>
    </message>
    <message>
        <source>Current output 2 flow direction</source>
        <translation>Kierunek przepływu wyjścia prądowego 2</translation>
    </message>
    <message>
        <source>7 Communication</source>
        <translation>7 Komunikacja</translation>
    </message>
    <message>
        <source>Device address</source>
        <translation>Adres urządzenia</translation>
    </message>
    <message>
        <source>232 is reserved for relaying.</source>
        <translation>232 jest zarezerwowany do przekazywania.</translation>
    </message>
    <message>
        <source>Whatever else polls this converter must be set to match.</source>
        <translation>Wszystko inne, co odpytuje ten przetwornik, trzeba dostosować.</translation>
    </message>
    <message>
        <source>Answer delay</source>
        <translation>Opóźnienie odpowiedzi</translation>
    </message>
    <message>
        <source>Gives a slow adapter time to stop sending.</source>
        <translation>Daje wolnemu adapterowi czas na zakończenie nadawania.</translation>
    </message>
    <message>
        <source>RS-485 speed</source>
        <translation>Prędkość RS-485</translation>
    </message>
    <message>
        <source>Modbus parity</source>
        <translation>Parzystość Modbus</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Parzysta</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Nieparzysta</translation>
    </message>
    <message>
        <source>RS-232 speed</source>
        <translation>Prędkość RS-232</translation>
    </message>
    <message>
        <source>RS-485 protocol</source>
        <translation>Protokół RS-485</translation>
    </message>
    <message>
        <source>Modbus</source>
        <translation>Modbus</translation>
    </message>
    <message>
        <source>RS-232 protocol</source>
        <translation>Protokół RS-232</translation>
    </message>
    <message>
        <source>Service port (IF2) protocol</source>
        <translation>Protokół portu serwisowego (IF2)</translation>
    </message>
    <message>
        <source>Send events by SMS</source>
        <translation>Wysyłaj zdarzenia SMS-em</translation>
    </message>
    <message>
        <source>Send process data by SMS</source>
        <translation>Wysyłaj dane procesowe SMS-em</translation>
    </message>
    <message>
        <source>Roaming</source>
        <translation>Roaming</translation>
    </message>
    <message>
        <source>SCADA protocol</source>
        <translation>Protokół SCADA</translation>
    </message>
    <message>
        <source>GSM inactivity timeout</source>
        <translation>Limit bezczynności GSM</translation>
    </message>
    <message>
        <source>Delay before sending data</source>
        <translation>Opóźnienie wysyłania danych</translation>
    </message>
    <message>
        <source>GSM number to call</source>
        <translation>Wybierany numer GSM</translation>
    </message>
    <message>
        <source>Send the process data by SMS now</source>
        <translation>Wyślij teraz dane procesowe SMS-em</translation>
    </message>
    <message>
        <source>Read the Modbus line counters</source>
        <translation>Odczytaj liczniki linii Modbus</translation>
    </message>
    <message>
        <source>Over Modbus only.</source>
        <translation>Tylko przez Modbus.</translation>
    </message>
    <message>
        <source>Clear the Modbus line counters</source>
        <translation>Wyzeruj liczniki linii Modbus</translation>
    </message>
    <message>
        <source>8 Display</source>
        <translation>8 Wyświetlacz</translation>
    </message>
    <message>
        <source>Display language</source>
        <translation>Język wyświetlacza</translation>
    </message>
    <message>
        <source>Display refresh rate</source>
        <translation>Odświeżanie wyświetlacza</translation>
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
        <translation>Kontrast wyświetlacza</translation>
    </message>
    <message>
        <source>Above 10 the display can be too dark to read.</source>
        <translation>Powyżej 10 wyświetlacz może być za ciemny do odczytu.</translation>
    </message>
    <message>
        <source>Show date and time</source>
        <translation>Pokazuj datę i czas</translation>
    </message>
    <message>
        <source>Display time when saving energy</source>
        <translation>Czas wyświetlania w trybie oszczędnym</translation>
    </message>
    <message>
        <source>Also how long the converter waits for an SMS.</source>
        <translation>Także czas oczekiwania przetwornika na SMS.</translation>
    </message>
    <message>
        <source>Quick start menu</source>
        <translation>Menu szybkiego startu</translation>
    </message>
    <message>
        <source>Show the net total</source>
        <translation>Pokazuj sumę netto</translation>
    </message>
    <message>
        <source>Show totals as money</source>
        <translation>Pokazuj sumy jako kwoty</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Waluta</translation>
    </message>
    <message>
        <source>Custom currency symbol</source>
        <translation>Własny symbol waluty</translation>
    </message>
    <message>
        <source>Currency decimals</source>
        <translation>Miejsca dziesiętne waluty</translation>
    </message>
    <message>
        <source>Price of forward flow</source>
        <translation>Cena przepływu w przód</translation>
    </message>
    <message>
        <source>Price of reverse flow</source>
        <translation>Cena przepływu wstecznego</translation>
    </message>
    <message>
        <source>Reset the forward total</source>
        <translation>Wyzeruj sumę w przód</translation>
    </message>
    <message>
        <source>The count is lost for good. Note it first if anyone bills by it.</source>
        <translation>Stan licznika zostanie utracony na zawsze. Jeśli służy do rozliczeń, należy go najpierw zanotować.</translation>
    </message>
    <message>
        <source>Reset the forward partial total</source>
        <translation>Wyzeruj sumę częściową w przód</translation>
    </message>
    <message>
        <source>Reset the reverse total</source>
        <translation>Wyzeruj sumę wstecz</translation>
    </message>
    <message>
        <source>Reset the reverse partial total</source>
        <translation>Wyzeruj sumę częściową wstecz</translation>
    </message>
    <message>
        <source>Reset the enabled totalizers</source>
        <translation>Wyzeruj dozwolone liczniki</translation>
    </message>
    <message>
        <source>Those that the Inputs menu enables for reset. Over DPP and Modbus.</source>
        <translation>Te, których zerowanie włączono w menu Wejścia. Przez DPP i Modbus.</translation>
    </message>
    <message>
        <source>9 Data logger</source>
        <translation>9 Rejestrator danych</translation>
    </message>
    <message>
        <source>Data logger</source>
        <translation>Rejestrator danych</translation>
    </message>
    <message>
        <source>Events are logged even while this is off.</source>
        <translation>Zdarzenia są rejestrowane nawet po wyłączeniu tej opcji.</translation>
    </message>
    <message>
        <source>Logging interval</source>
        <translation>Interwał rejestracji</translation>
    </message>
    <message>
        <source>Records in the data logger</source>
        <translation>Rekordy w rejestratorze danych</translation>
    </message>
    <message>
        <source>Records in the dynamic logger</source>
        <translation>Rekordy w rejestratorze dynamicznym</translation>
    </message>
    <message>
        <source>Records in the event logger</source>
        <translation>Rekordy w rejestratorze zdarzeń</translation>
    </message>
    <message>
        <source>Minimum and maximum</source>
        <translation>Minimum i maksimum</translation>
    </message>
    <message>
        <source>E-mail the data logger</source>
        <translation>Rejestrator danych e-mailem</translation>
    </message>
    <message>
        <source>E-mail the dynamic logger</source>
        <translation>Rejestrator dynamiczny e-mailem</translation>
    </message>
    <message>
        <source>E-mail the event logger</source>
        <translation>Rejestrator zdarzeń e-mailem</translation>
    </message>
    <message>
        <source>Put units in the e-mails</source>
        <translation>Podawaj jednostki w e-mailach</translation>
    </message>
    <message>
        <source>Start of the step test</source>
        <translation>Początek testu krokowego</translation>
    </message>
    <message>
        <source>End of the step test</source>
        <translation>Koniec testu krokowego</translation>
    </message>
    <message>
        <source>Interval of the step test</source>
        <translation>Interwał testu krokowego</translation>
    </message>
    <message>
        <source>Step test running</source>
        <translation>Trwa test krokowy</translation>
    </message>
    <message>
        <source>Set the clock from this computer</source>
        <translation>Ustaw zegar według komputera</translation>
    </message>
    <message>
        <source>Erase the data logger</source>
        <translation>Skasuj rejestrator danych</translation>
    </message>
    <message>
        <source>Records that have not been downloaded are lost.</source>
        <translation>Niepobrane rekordy zostaną utracone.</translation>
    </message>
    <message>
        <source>Erase the dynamic logger</source>
        <translation>Skasuj rejestrator dynamiczny</translation>
    </message>
    <message>
        <source>Erase the event logger</source>
        <translation>Skasuj rejestrator zdarzeń</translation>
    </message>
    <message>
        <source>Reset minimum and maximum</source>
        <translation>Wyzeruj minimum i maksimum</translation>
    </message>
    <message>
        <source>Start the step test</source>
        <translation>Uruchom test krokowy</translation>
    </message>
    <message>
        <source>Logs at the step interval between its start and end.</source>
        <translation>Rejestruje z interwałem testu od jego początku do końca.</translation>
    </message>
    <message>
        <source>Stop the step test</source>
        <translation>Zatrzymaj test krokowy</translation>
    </message>
    <message>
        <source>10 Diagnostics</source>
        <translation>10 Diagnostyka</translation>
    </message>
    <message>
        <source>Calibration running</source>
        <translation>Trwa kalibracja</translation>
    </message>
    <message>
        <source>The outputs will show a flow that is not there. Tell the control room first.</source>
        <translation>Wyjścia pokażą nieistniejący przepływ. Najpierw należy powiadomić sterownię.</translation>
    </message>
    <message>
        <source>Calibrate the electronics</source>
        <translation>Kalibruj elektronikę</translation>
    </message>
    <message>
        <source>The measurement pauses for some seconds.</source>
        <translation>Pomiar zostanie wstrzymany na kilka sekund.</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Wykonaj autotest</translation>
    </message>
    <message>
        <source>The converter shows the result on its display, and restarts.</source>
        <translation>Przetwornik pokaże wynik na wyświetlaczu i uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>Share of the full scale</source>
        <translation>Część pełnej skali</translation>
    </message>
    <message>
        <source>Go to stand-by</source>
        <translation>Przejdź w czuwanie</translation>
    </message>
    <message>
        <source>The measurement stops, and only the converter&apos;s keypad can wake it.</source>
        <translation>Pomiar się zatrzyma, a przetwornik można wybudzić tylko z jego klawiatury.</translation>
    </message>
    <message>
        <source>11 Internal data</source>
        <translation>11 Dane wewnętrzne</translation>
    </message>
    <message>
        <source>Level 2 access code</source>
        <translation>Kod dostępu poziomu 2</translation>
    </message>
    <message>
        <source>0 unlocks the converter.</source>
        <translation>0 odblokowuje przetwornik.</translation>
    </message>
    <message>
        <source>Without the new code, nobody can change this converter again.</source>
        <translation>Bez nowego kodu nikt już nie zmieni ustawień tego przetwornika.</translation>
    </message>
    <message>
        <source>Access code of a command line</source>
        <translation>Kod dostępu wiersza poleceń</translation>
    </message>
    <message>
        <source>Flowsmith puts the connection&apos;s access code on every line.</source>
        <translation>Flowsmith dodaje kod dostępu połączenia do każdego wiersza.</translation>
    </message>
    <message>
        <source>Model and software</source>
        <translation>Model i oprogramowanie</translation>
    </message>
    <message>
        <source>Operating time</source>
        <translation>Czas pracy</translation>
    </message>
    <message>
        <source>Coefficient KT</source>
        <translation>Współczynnik KT</translation>
    </message>
    <message>
        <source>The converter&apos;s own gain, set at the factory.</source>
        <translation>Własne wzmocnienie przetwornika, ustawione fabrycznie.</translation>
    </message>
    <message>
        <source>Coefficient KR</source>
        <translation>Współczynnik KR</translation>
    </message>
    <message>
        <source>Coefficient KS</source>
        <translation>Współczynnik KS</translation>
    </message>
    <message>
        <source>The field correction of the span.</source>
        <translation>Korekta zakresu na obiekcie.</translation>
    </message>
    <message>
        <source>Coefficient KZ</source>
        <translation>Współczynnik KZ</translation>
    </message>
    <message>
        <source>The correction of the zero point.</source>
        <translation>Korekta punktu zerowego.</translation>
    </message>
    <message>
        <source>Ignore calibration errors at start-up</source>
        <translation>Ignoruj błędy kalibracji przy starcie</translation>
    </message>
    <message>
        <source>Current output 1 trim at 4 mA</source>
        <translation>Dostrojenie wyjścia prądowego 1, 4 mA</translation>
    </message>
    <message>
        <source>Current output 1 trim at 20 mA</source>
        <translation>Dostrojenie wyjścia prądowego 1, 20 mA</translation>
    </message>
    <message>
        <source>Analog input 1 trim, low point</source>
        <translation>Dostrojenie wejścia analog. 1, dół</translation>
    </message>
    <message>
        <source>Analog input 1 trim, high point</source>
        <translation>Dostrojenie wejścia analog. 1, góra</translation>
    </message>
    <message>
        <source>Overwrite the factory defaults</source>
        <translation>Nadpisz ustawienia fabryczne</translation>
    </message>
    <message>
        <source>For the maker only. Flowsmith never sends it.</source>
        <translation>Tylko dla producenta. Flowsmith nigdy tego nie wysyła.</translation>
    </message>
    <message>
        <source>Erase settings and calibration</source>
        <translation>Skasuj ustawienia i kalibrację</translation>
    </message>
    <message>
        <source>Save the settings as user data</source>
        <translation>Zapisz ustawienia jako dane użytkownika</translation>
    </message>
    <message>
        <source>Keeps a copy inside the converter, in place of the last one.</source>
        <translation>Zachowuje kopię w przetworniku, w miejsce poprzedniej.</translation>
    </message>
    <message>
        <source>Load the user data</source>
        <translation>Wczytaj dane użytkownika</translation>
    </message>
    <message>
        <source>This overwrites the present settings. Make a backup first.</source>
        <translation>To nadpisze bieżące ustawienia. Najpierw należy utworzyć kopię.</translation>
    </message>
    <message>
        <source>Load the factory defaults</source>
        <translation>Wczytaj ustawienia fabryczne</translation>
    </message>
    <message>
        <source>List the commands that the converter knows</source>
        <translation>Pokaż polecenia znane przetwornikowi</translation>
    </message>
    <message>
        <source>Show the converter&apos;s own list of settings</source>
        <translation>Pokaż listę ustawień przetwornika</translation>
    </message>
    <message>
        <source>Process values</source>
        <translation>Wartości procesowe</translation>
    </message>
    <message>
        <source>Full scale in use</source>
        <translation>Aktywna pełna skala</translation>
    </message>
    <message>
        <source>Flow in percent</source>
        <translation>Przepływ w procentach</translation>
    </message>
    <message>
        <source>Can be set while the flow is simulated.</source>
        <translation>Można ustawić podczas symulacji przepływu.</translation>
    </message>
    <message>
        <source>Flow in percent, without cut-off</source>
        <translation>Przepływ w procentach, bez odcięcia</translation>
    </message>
    <message>
        <source>Flow without cut-off</source>
        <translation>Przepływ bez odcięcia</translation>
    </message>
    <message>
        <source>Forward partial total</source>
        <translation>Suma częściowa w przód</translation>
    </message>
    <message>
        <source>Reverse partial total</source>
        <translation>Suma częściowa wstecz</translation>
    </message>
    <message>
        <source>Forward partial total as money</source>
        <translation>Suma częściowa w przód jako kwota</translation>
    </message>
    <message>
        <source>Reverse partial total as money</source>
        <translation>Suma częściowa wstecz jako kwota</translation>
    </message>
    <message>
        <source>Analog input 1</source>
        <translation>Wejście analogowe 1</translation>
    </message>
    <message>
        <source>Battery charge</source>
        <translation>Naładowanie baterii</translation>
    </message>
    <message>
        <source>Active alarms</source>
        <translation>Aktywne alarmy</translation>
    </message>
    <message>
        <source>Digital input</source>
        <translation>Wejście cyfrowe</translation>
    </message>
    <message>
        <source>GPRS and SMS</source>
        <translation>GPRS i SMS</translation>
    </message>
    <message>
        <source>Access point name</source>
        <translation>Punkt dostępu (APN)</translation>
    </message>
    <message>
        <source>From the mobile operator.</source>
        <translation>Od operatora sieci komórkowej.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nazwa użytkownika</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Hasło</translation>
    </message>
    <message>
        <source>The converter never shows it, so no backup holds it.</source>
        <translation>Przetwornik nigdy go nie pokazuje, więc nie ma go w żadnej kopii.</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Uwierzytelnianie</translation>
    </message>
    <message>
        <source>Send e-mails</source>
        <translation>Wysyłaj e-maile</translation>
    </message>
    <message>
        <source>E-mail sender</source>
        <translation>Nadawca e-maili</translation>
    </message>
    <message>
        <source>Undeliverable mail comes back to this address.</source>
        <translation>Niedoręczona poczta wraca na ten adres.</translation>
    </message>
    <message>
        <source>E-mail recipient</source>
        <translation>Odbiorca e-maili</translation>
    </message>
    <message>
        <source>E-mail interval</source>
        <translation>Interwał e-maili</translation>
    </message>
    <message>
        <source>SMTP server</source>
        <translation>Serwer SMTP</translation>
    </message>
    <message>
        <source>An IP address.</source>
        <translation>Adres IP.</translation>
    </message>
    <message>
        <source>SMTP port</source>
        <translation>Port SMTP</translation>
    </message>
    <message>
        <source>Set the clock over GPRS</source>
        <translation>Ustawiaj zegar przez GPRS</translation>
    </message>
    <message>
        <source>Time server</source>
        <translation>Serwer czasu</translation>
    </message>
    <message>
        <source>Time server port</source>
        <translation>Port serwera czasu</translation>
    </message>
    <message>
        <source>Time server page</source>
        <translation>Strona serwera czasu</translation>
    </message>
    <message>
        <source>Without http:// and without the first slash.</source>
        <translation>Bez http:// i bez pierwszego ukośnika.</translation>
    </message>
    <message>
        <source>SMS functions</source>
        <translation>Funkcje SMS</translation>
    </message>
    <message>
        <source>SMS check interval</source>
        <translation>Interwał sprawdzania SMS</translation>
    </message>
    <message>
        <source>Number that may send commands</source>
        <translation>Numer uprawniony do poleceń</translation>
    </message>
    <message>
        <source>Its first digits alone admit every number that begins with them.</source>
        <translation>Same pierwsze cyfry dopuszczają każdy numer, który się od nich zaczyna.</translation>
    </message>
    <message>
        <source>SMS recipient</source>
        <translation>Odbiorca SMS</translation>
    </message>
    <message>
        <source>E-mail the loggers now</source>
        <translation>Wyślij teraz rejestratory e-mailem</translation>
    </message>
    <message>
        <source>E-mail the configuration now</source>
        <translation>Wyślij teraz konfigurację e-mailem</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Pamięci dawek</translation>
    </message>
    <message>
        <source>Batch 0 name</source>
        <translation>Dawka 0: nazwa</translation>
    </message>
    <message>
        <source>Batch 0 quantity</source>
        <translation>Dawka 0: ilość</translation>
    </message>
    <message>
        <source>Batch 0 time limit</source>
        <translation>Dawka 0: limit czasu</translation>
    </message>
    <message>
        <source>Batch 0 count</source>
        <translation>Dawka 0: liczba</translation>
    </message>
    <message>
        <source>Batch 1 name</source>
        <translation>Dawka 1: nazwa</translation>
    </message>
    <message>
        <source>Batch 1 quantity</source>
        <translation>Dawka 1: ilość</translation>
    </message>
    <message>
        <source>Batch 1 time limit</source>
        <translation>Dawka 1: limit czasu</translation>
    </message>
    <message>
        <source>Batch 1 count</source>
        <translation>Dawka 1: liczba</translation>
    </message>
    <message>
        <source>Batch 2 name</source>
        <translation>Dawka 2: nazwa</translation>
    </message>
    <message>
        <source>Batch 2 quantity</source>
        <translation>Dawka 2: ilość</translation>
    </message>
    <message>
        <source>Batch 2 time limit</source>
        <translation>Dawka 2: limit czasu</translation>
    </message>
    <message>
        <source>Batch 2 count</source>
        <translation>Dawka 2: liczba</translation>
    </message>
    <message>
        <source>Batch 3 name</source>
        <translation>Dawka 3: nazwa</translation>
    </message>
    <message>
        <source>Batch 3 quantity</source>
        <translation>Dawka 3: ilość</translation>
    </message>
    <message>
        <source>Batch 3 time limit</source>
        <translation>Dawka 3: limit czasu</translation>
    </message>
    <message>
        <source>Batch 3 count</source>
        <translation>Dawka 3: liczba</translation>
    </message>
    <message>
        <source>Batch 4 name</source>
        <translation>Dawka 4: nazwa</translation>
    </message>
    <message>
        <source>Batch 4 quantity</source>
        <translation>Dawka 4: ilość</translation>
    </message>
    <message>
        <source>Batch 4 time limit</source>
        <translation>Dawka 4: limit czasu</translation>
    </message>
    <message>
        <source>Batch 4 count</source>
        <translation>Dawka 4: liczba</translation>
    </message>
    <message>
        <source>Batch 5 name</source>
        <translation>Dawka 5: nazwa</translation>
    </message>
    <message>
        <source>Batch 5 quantity</source>
        <translation>Dawka 5: ilość</translation>
    </message>
    <message>
        <source>Batch 5 time limit</source>
        <translation>Dawka 5: limit czasu</translation>
    </message>
    <message>
        <source>Batch 5 count</source>
        <translation>Dawka 5: liczba</translation>
    </message>
    <message>
        <source>Batch 6 name</source>
        <translation>Dawka 6: nazwa</translation>
    </message>
    <message>
        <source>Batch 6 quantity</source>
        <translation>Dawka 6: ilość</translation>
    </message>
    <message>
        <source>Batch 6 time limit</source>
        <translation>Dawka 6: limit czasu</translation>
    </message>
    <message>
        <source>Batch 6 count</source>
        <translation>Dawka 6: liczba</translation>
    </message>
    <message>
        <source>Batch 7 name</source>
        <translation>Dawka 7: nazwa</translation>
    </message>
    <message>
        <source>Batch 7 quantity</source>
        <translation>Dawka 7: ilość</translation>
    </message>
    <message>
        <source>Batch 7 time limit</source>
        <translation>Dawka 7: limit czasu</translation>
    </message>
    <message>
        <source>Batch 7 count</source>
        <translation>Dawka 7: liczba</translation>
    </message>
    <message>
        <source>Batch 8 name</source>
        <translation>Dawka 8: nazwa</translation>
    </message>
    <message>
        <source>Batch 8 quantity</source>
        <translation>Dawka 8: ilość</translation>
    </message>
    <message>
        <source>Batch 8 time limit</source>
        <translation>Dawka 8: limit czasu</translation>
    </message>
    <message>
        <source>Batch 8 count</source>
        <translation>Dawka 8: liczba</translation>
    </message>
    <message>
        <source>Batch 9 name</source>
        <translation>Dawka 9: nazwa</translation>
    </message>
    <message>
        <source>Batch 9 quantity</source>
        <translation>Dawka 9: ilość</translation>
    </message>
    <message>
        <source>Batch 9 time limit</source>
        <translation>Dawka 9: limit czasu</translation>
    </message>
    <message>
        <source>Batch 9 count</source>
        <translation>Dawka 9: liczba</translation>
    </message>
    <message>
        <source>Batch 10 name</source>
        <translation>Dawka 10: nazwa</translation>
    </message>
    <message>
        <source>Batch 10 quantity</source>
        <translation>Dawka 10: ilość</translation>
    </message>
    <message>
        <source>Batch 10 time limit</source>
        <translation>Dawka 10: limit czasu</translation>
    </message>
    <message>
        <source>Batch 10 count</source>
        <translation>Dawka 10: liczba</translation>
    </message>
    <message>
        <source>Batch 11 name</source>
        <translation>Dawka 11: nazwa</translation>
    </message>
    <message>
        <source>Batch 11 quantity</source>
        <translation>Dawka 11: ilość</translation>
    </message>
    <message>
        <source>Batch 11 time limit</source>
        <translation>Dawka 11: limit czasu</translation>
    </message>
    <message>
        <source>Batch 11 count</source>
        <translation>Dawka 11: liczba</translation>
    </message>
    <message>
        <source>Batch 12 name</source>
        <translation>Dawka 12: nazwa</translation>
    </message>
    <message>
        <source>Batch 12 quantity</source>
        <translation>Dawka 12: ilość</translation>
    </message>
    <message>
        <source>Batch 12 time limit</source>
        <translation>Dawka 12: limit czasu</translation>
    </message>
    <message>
        <source>Batch 12 count</source>
        <translation>Dawka 12: liczba</translation>
    </message>
    <message>
        <source>Batch 13 name</source>
        <translation>Dawka 13: nazwa</translation>
    </message>
    <message>
        <source>Batch 13 quantity</source>
        <translation>Dawka 13: ilość</translation>
    </message>
    <message>
        <source>Batch 13 time limit</source>
        <translation>Dawka 13: limit czasu</translation>
    </message>
    <message>
        <source>Batch 13 count</source>
        <translation>Dawka 13: liczba</translation>
    </message>
    <message>
        <source>Batch 14 name</source>
        <translation>Dawka 14: nazwa</translation>
    </message>
    <message>
        <source>Batch 14 quantity</source>
        <translation>Dawka 14: ilość</translation>
    </message>
    <message>
        <source>Batch 14 time limit</source>
        <translation>Dawka 14: limit czasu</translation>
    </message>
    <message>
        <source>Batch 14 count</source>
        <translation>Dawka 14: liczba</translation>
    </message>
    <message>
        <source>Batch 15 name</source>
        <translation>Dawka 15: nazwa</translation>
    </message>
    <message>
        <source>Batch 15 quantity</source>
        <translation>Dawka 15: ilość</translation>
    </message>
    <message>
        <source>Batch 15 time limit</source>
        <translation>Dawka 15: limit czasu</translation>
    </message>
    <message>
        <source>Batch 15 count</source>
        <translation>Dawka 15: liczba</translation>
    </message>
    <message>
        <source>Read the state of the batch</source>
        <translation>Odczytaj stan dawki</translation>
    </message>
    <message>
        <source>Choose the batch memory in use</source>
        <translation>Wybierz aktywną pamięć dawki</translation>
    </message>
    <message>
        <source>Batch memory</source>
        <translation>Pamięć dawki</translation>
    </message>
    <message>
        <source>Start or resume the batch</source>
        <translation>Uruchom lub wznów dawkę</translation>
    </message>
    <message>
        <source>The valve opens.</source>
        <translation>Zawór się otworzy.</translation>
    </message>
    <message>
        <source>Suspend the batch</source>
        <translation>Wstrzymaj dawkę</translation>
    </message>
    <message>
        <source>Reset the batch</source>
        <translation>Wyzeruj dawkę</translation>
    </message>
    <message>
        <source>Clears the dosed quantity and the safety timer.</source>
        <translation>Zeruje odmierzoną ilość i czas bezpieczeństwa.</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regulator</translation>
    </message>
    <message>
        <source>Set the local set-point</source>
        <translation>Ustaw lokalną wartość zadaną</translation>
    </message>
    <message>
        <source>It stays until it is changed. Over DPP only.</source>
        <translation>Obowiązuje do następnej zmiany. Tylko przez DPP.</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Wartość zadana</translation>
    </message>
    <message>
        <source>The regulator moves its actuator.</source>
        <translation>Regulator poruszy siłownikiem.</translation>
    </message>
    <message>
        <source>Hold a remote set-point</source>
        <translation>Utrzymuj zdalną wartość zadaną</translation>
    </message>
    <message>
        <source>Flowsmith refreshes it every second. Over DPP only.</source>
        <translation>Flowsmith odświeża ją co sekundę. Tylko przez DPP.</translation>
    </message>
    <message>
        <source>The regulator moves its actuator, and raises its deviation alarm once the refreshing stops.</source>
        <translation>Regulator poruszy siłownikiem, a po ustaniu odświeżania zgłosi alarm odchyłki.</translation>
    </message>
    <message>
        <source>Stop refreshing the remote set-point</source>
        <translation>Przestań odświeżać zdalną wartość zadaną</translation>
    </message>
    <message>
        <source>Totalizer 1</source>
        <translation>Licznik 1</translation>
    </message>
    <message>
        <source>Totalizer 2</source>
        <translation>Licznik 2</translation>
    </message>
    <message>
        <source>Batch quantity</source>
        <translation>Wielkość dawki</translation>
    </message>
    <message>
        <source>Dosed so far</source>
        <translation>Odmierzono</translation>
    </message>
    <message>
        <source>State of the batch</source>
        <translation>Stan dawki</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Częstość próbkowania</translation>
    </message>
    <message>
        <source>Dynamic variation</source>
        <translation>Zmiana dynamiczna</translation>
    </message>
    <message>
        <source>Analog input 2</source>
        <translation>Wejście analogowe 2</translation>
    </message>
    <message>
        <source>Energy, positive</source>
        <translation>Energia dodatnia</translation>
    </message>
    <message>
        <source>Energy, negative</source>
        <translation>Energia ujemna</translation>
    </message>
    <message>
        <source>Thermal power</source>
        <translation>Moc cieplna</translation>
    </message>
    <message>
        <source>Thermal power in percent</source>
        <translation>Moc cieplna w procentach</translation>
    </message>
    <message>
        <source>Thermal full scale</source>
        <translation>Pełna skala mocy cieplnej</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Różnica temperatur</translation>
    </message>
    <message>
        <source>Supply temperature T1</source>
        <translation>Temperatura zasilania T1</translation>
    </message>
    <message>
        <source>Return temperature T2</source>
        <translation>Temperatura powrotu T2</translation>
    </message>
    <message>
        <source>Actuator closing pulses</source>
        <translation>Impulsy zamykania siłownika</translation>
    </message>
    <message>
        <source>Actuator opening pulses</source>
        <translation>Impulsy otwierania siłownika</translation>
    </message>
    <message>
        <source>Regulator output</source>
        <translation>Wyjście regulatora</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Odchyłka</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Zdarzenie</translation>
    </message>
    <message>
        <source>Event code</source>
        <translation>Kod zdarzenia</translation>
    </message>
    <message>
        <source>Record as sent</source>
        <translation>Rekord w postaci wysłanej</translation>
    </message>
    <message>
        <source>Highest flow</source>
        <translation>Maks. przepływ</translation>
    </message>
    <message>
        <source>Lowest flow</source>
        <translation>Min. przepływ</translation>
    </message>
    <message>
        <source>Highest thermal power</source>
        <translation>Maks. moc cieplna</translation>
    </message>
    <message>
        <source>Lowest thermal power</source>
        <translation>Min. moc cieplna</translation>
    </message>
    <message>
        <source>Highest temperature difference</source>
        <translation>Maks. różnica temperatur</translation>
    </message>
    <message>
        <source>Lowest temperature difference</source>
        <translation>Min. różnica temperatur</translation>
    </message>
    <message>
        <source>Highest supply temperature</source>
        <translation>Maks. temperatura zasilania</translation>
    </message>
    <message>
        <source>Lowest supply temperature</source>
        <translation>Min. temperatura zasilania</translation>
    </message>
    <message>
        <source>Highest return temperature</source>
        <translation>Maks. temperatura powrotu</translation>
    </message>
    <message>
        <source>Lowest return temperature</source>
        <translation>Min. temperatura powrotu</translation>
    </message>
    <message>
        <source>Frames on the bus</source>
        <translation>Ramki na magistrali</translation>
    </message>
    <message>
        <source>Frames with a bad checksum</source>
        <translation>Ramki z błędną sumą kontrolną</translation>
    </message>
    <message>
        <source>Exceptions sent</source>
        <translation>Wysłane wyjątki</translation>
    </message>
    <message>
        <source>Frames for this meter</source>
        <translation>Ramki do tego przepływomierza</translation>
    </message>
    <message>
        <source>Frames not answered</source>
        <translation>Ramki bez odpowiedzi</translation>
    </message>
    <message>
        <source>Negative acknowledgements</source>
        <translation>Potwierdzenia negatywne</translation>
    </message>
    <message>
        <source>Busy replies</source>
        <translation>Odpowiedzi „zajęty”</translation>
    </message>
    <message>
        <source>Character overruns</source>
        <translation>Nadpisania znaków</translation>
    </message>
    <message>
        <source>Excitation too fast for the sensor</source>
        <translation>Wzbudzenie za szybkie dla czujnika</translation>
    </message>
    <message>
        <source>Check the sensor model and the sampling frequency.</source>
        <translation>Sprawdzić model czujnika i częstotliwość próbkowania.</translation>
    </message>
    <message>
        <source>Temperature sensor broken or disconnected</source>
        <translation>Czujnik temperatury uszkodzony lub odłączony</translation>
    </message>
    <message>
        <source>Check both temperature probes and their cables.</source>
        <translation>Sprawdzić oba czujniki temperatury i ich kable.</translation>
    </message>
    <message>
        <source>Batch alarm</source>
        <translation>Alarm dawki</translation>
    </message>
    <message>
        <source>Check the valve and the time limit of the batch.</source>
        <translation>Sprawdzić zawór i limit czasu dawki.</translation>
    </message>
    <message>
        <source>High flow alarm</source>
        <translation>Alarm maks. przepływu</translation>
    </message>
    <message>
        <source>Check the process, or the alarm threshold.</source>
        <translation>Sprawdzić proces lub próg alarmu.</translation>
    </message>
    <message>
        <source>Low flow alarm</source>
        <translation>Alarm min. przepływu</translation>
    </message>
    <message>
        <source>Above the full scale</source>
        <translation>Powyżej pełnej skali</translation>
    </message>
    <message>
        <source>Raise the full scale, or reduce the flow.</source>
        <translation>Zwiększyć pełną skalę lub zmniejszyć przepływ.</translation>
    </message>
    <message>
        <source>Pulse output cannot keep up</source>
        <translation>Wyjście impulsowe nie nadąża</translation>
    </message>
    <message>
        <source>Raise the volume per pulse, or shorten the pulse.</source>
        <translation>Zwiększyć wagę impulsu lub skrócić impuls.</translation>
    </message>
    <message>
        <source>Signal disturbed or sensor disconnected</source>
        <translation>Sygnał zakłócony lub czujnik odłączony</translation>
    </message>
    <message>
        <source>Check the electrode cable and the earthing.</source>
        <translation>Sprawdzić kabel elektrod i uziemienie.</translation>
    </message>
    <message>
        <source>Pipe is empty</source>
        <translation>Rura jest pusta</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty pipe threshold.</source>
        <translation>Napełnić rurę. Jeśli jest pełna, sprawdzić próg pustej rury.</translation>
    </message>
    <message>
        <source>Coils not working or sensor disconnected</source>
        <translation>Cewki nie działają lub czujnik odłączony</translation>
    </message>
    <message>
        <source>Check the coil cable and the coil resistance.</source>
        <translation>Sprawdzić kabel i rezystancję cewek.</translation>
    </message>
    <message>
        <source>Second full scale in use</source>
        <translation>Aktywna druga pełna skala</translation>
    </message>
    <message>
        <source>Below the cut-off</source>
        <translation>Poniżej progu odcięcia</translation>
    </message>
    <message>
        <source>Reverse flow</source>
        <translation>Przepływ wsteczny</translation>
    </message>
    <message>
        <source>New value for the display</source>
        <translation>Nowa wartość do wyświetlenia</translation>
    </message>
    <message>
        <source>Totalizers held by the input</source>
        <translation>Liczniki wstrzymane przez wejście</translation>
    </message>
    <message>
        <source>Nothing is counted until the input is released.</source>
        <translation>Do zwolnienia wejścia nic nie jest zliczane.</translation>
    </message>
    <message>
        <source>Batch running</source>
        <translation>Trwa dozowanie dawki</translation>
    </message>
    <message>
        <source>Wait until it ends.</source>
        <translation>Poczekać do zakończenia.</translation>
    </message>
    <message>
        <source>End the simulation before you leave.</source>
        <translation>Przed odejściem zakończyć symulację.</translation>
    </message>
    <message>
        <source>High thermal power alarm</source>
        <translation>Alarm maks. mocy cieplnej</translation>
    </message>
    <message>
        <source>Low thermal power alarm</source>
        <translation>Alarm min. mocy cieplnej</translation>
    </message>
    <message>
        <source>High temperature difference alarm</source>
        <translation>Alarm maks. różnicy temperatur</translation>
    </message>
    <message>
        <source>Low temperature difference alarm</source>
        <translation>Alarm min. różnicy temperatur</translation>
    </message>
    <message>
        <source>High supply temperature alarm</source>
        <translation>Alarm maks. temperatury zasilania</translation>
    </message>
    <message>
        <source>Low supply temperature alarm</source>
        <translation>Alarm min. temperatury zasilania</translation>
    </message>
    <message>
        <source>High return temperature alarm</source>
        <translation>Alarm maks. temperatury powrotu</translation>
    </message>
    <message>
        <source>Low return temperature alarm</source>
        <translation>Alarm min. temperatury powrotu</translation>
    </message>
    <message>
        <source>Current loop open</source>
        <translation>Przerwa w pętli prądowej</translation>
    </message>
    <message>
        <source>Check the wiring of the current output.</source>
        <translation>Sprawdzić okablowanie wyjścia prądowego.</translation>
    </message>
    <message>
        <source>Power supply fault</source>
        <translation>Usterka zasilania</translation>
    </message>
    <message>
        <source>Check the supply voltage.</source>
        <translation>Sprawdzić napięcie zasilania.</translation>
    </message>
    <message>
        <source>The converter did not tell its alarms</source>
        <translation>Przetwornik nie podał swoich alarmów</translation>
    </message>
    <message>
        <source>Give the access code, or connect over DPP or Modbus.</source>
        <translation>Podaj kod dostępu albo połącz się przez DPP lub Modbus.</translation>
    </message>
    <message>
        <source>Actuator does not follow</source>
        <translation>Siłownik nie reaguje</translation>
    </message>
    <message>
        <source>Check the actuator and its wiring.</source>
        <translation>Sprawdzić siłownik i jego okablowanie.</translation>
    </message>
    <message>
        <source>Deviation alarm</source>
        <translation>Alarm odchyłki</translation>
    </message>
    <message>
        <source>The flow does not reach the set-point, or a remote set-point has lapsed.</source>
        <translation>Przepływ nie osiąga wartości zadanej lub zdalna wartość zadana wygasła.</translation>
    </message>
    <message>
        <source>Analog input 1 out of range</source>
        <translation>Wejście analogowe 1 poza zakresem</translation>
    </message>
    <message>
        <source>Check the transmitter on this input.</source>
        <translation>Sprawdzić przetwornik na tym wejściu.</translation>
    </message>
    <message>
        <source>Analog input 2 out of range</source>
        <translation>Wejście analogowe 2 poza zakresem</translation>
    </message>
    <message>
        <source>Regulator in manual mode</source>
        <translation>Regulator w trybie ręcznym</translation>
    </message>
    <message>
        <source>Regulator output inverted</source>
        <translation>Wyjście regulatora odwrócone</translation>
    </message>
    <message>
        <source>Regulator output in its safety state</source>
        <translation>Wyjście regulatora w stanie bezpiecznym</translation>
    </message>
    <message>
        <source>Clear the alarm that caused it.</source>
        <translation>Usunąć alarm, który to spowodował.</translation>
    </message>
    <message>
        <source>Flow and totals at the logging interval.</source>
        <translation>Przepływ i sumy co interwał rejestracji.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Zdarzenia</translation>
    </message>
    <message>
        <source>Alarms and restarts.</source>
        <translation>Alarmy i restarty.</translation>
    </message>
    <message>
        <source>Dynamic logger</source>
        <translation>Rejestrator dynamiczny</translation>
    </message>
    <message>
        <source>Records of the step test and of fast changes.</source>
        <translation>Rekordy testu krokowego i szybkich zmian.</translation>
    </message>
    <message>
        <source>The extremes since their last reset.</source>
        <translation>Wartości skrajne od ostatniego zerowania.</translation>
    </message>
    <message>
        <source>The totalizers, the write lock, and the calibration of the electronics and the loop cannot be restored over Modbus.</source>
        <translation>Liczników, blokady zapisu oraz kalibracji elektroniki i pętli nie można przywrócić przez Modbus.</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Ujemna</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Dodatnia</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Średnia</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>Zmiennoprzecinkowy</translation>
    </message>
    <message>
        <source>Scientific</source>
        <translation>Wykładniczy</translation>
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
        <translation>Mały przepływ</translation>
    </message>
    <message>
        <source>Partly filled pipe</source>
        <translation>Niepełna rura</translation>
    </message>
    <message>
        <source>Any error</source>
        <translation>Dowolny błąd</translation>
    </message>
    <message>
        <source>Coil error</source>
        <translation>Błąd cewki</translation>
    </message>
    <message>
        <source>Loop saturated</source>
        <translation>Nasycenie pętli</translation>
    </message>
    <message>
        <source>Flow above threshold</source>
        <translation>Przepływ powyżej progu</translation>
    </message>
    <message>
        <source>Flow below threshold</source>
        <translation>Przepływ poniżej progu</translation>
    </message>
    <message>
        <source>Forward user total above threshold</source>
        <translation>Suma użytkownika w przód powyżej progu</translation>
    </message>
    <message>
        <source>Reverse user total above threshold</source>
        <translation>Suma użytkownika wstecz powyżej progu</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dozowanie</translation>
    </message>
    <message>
        <source>Pulse direction</source>
        <translation>Kierunek impulsów</translation>
    </message>
    <message>
        <source>Give it by name, as in DN50: a bare number is a position in the list.</source>
        <translation>Należy podać nazwę, np. DN50: sama liczba to pozycja na liście.</translation>
    </message>
    <message>
        <source>Sensor type</source>
        <translation>Typ czujnika</translation>
    </message>
    <message>
        <source>Two electrodes</source>
        <translation>Dwie elektrody</translation>
    </message>
    <message>
        <source>Three electrodes</source>
        <translation>Trzy elektrody</translation>
    </message>
    <message>
        <source>Cut-off threshold</source>
        <translation>Próg odcięcia</translation>
    </message>
    <message>
        <source>A smaller flow counts as zero.</source>
        <translation>Mniejszy przepływ liczy się jako zero.</translation>
    </message>
    <message>
        <source>Low-flow detection</source>
        <translation>Wykrywanie małego przepływu</translation>
    </message>
    <message>
        <source>Low-flow threshold</source>
        <translation>Próg małego przepływu</translation>
    </message>
    <message>
        <source>A smaller flow is signalled, but still counted.</source>
        <translation>Mniejszy przepływ jest sygnalizowany, ale nadal zliczany.</translation>
    </message>
    <message>
        <source>Empty-pipe detection</source>
        <translation>Wykrywanie pustej rury</translation>
    </message>
    <message>
        <source>Empty-pipe threshold</source>
        <translation>Próg pustej rury</translation>
    </message>
    <message>
        <source>Above this resistance between the electrodes the pipe counts as empty.</source>
        <translation>Powyżej tej rezystancji między elektrodami rura jest uznawana za pustą.</translation>
    </message>
    <message>
        <source>Fast empty-pipe detection</source>
        <translation>Szybkie wykrywanie pustej rury</translation>
    </message>
    <message>
        <source>Switching takes up to 30 seconds.</source>
        <translation>Przełączanie trwa do 30 sekund.</translation>
    </message>
    <message>
        <source>Fast detection threshold</source>
        <translation>Próg szybkiego wykrywania</translation>
    </message>
    <message>
        <source>In steps of 0.01.</source>
        <translation>W krokach co 0,01.</translation>
    </message>
    <message>
        <source>Fast detection counter</source>
        <translation>Licznik szybkiego wykrywania</translation>
    </message>
    <message>
        <source>Fast detection is switching</source>
        <translation>Trwa przełączanie szybkiego wykrywania</translation>
    </message>
    <message>
        <source>Measurement method</source>
        <translation>Metoda pomiaru</translation>
    </message>
    <message>
        <source>Method 0</source>
        <translation>Metoda 0</translation>
    </message>
    <message>
        <source>Method 1</source>
        <translation>Metoda 1</translation>
    </message>
    <message>
        <source>This changes how the meter measures.</source>
        <translation>To zmienia sposób pomiaru.</translation>
    </message>
    <message>
        <source>Change it only on the maker&apos;s advice.</source>
        <translation>Zmieniać tylko na zalecenie producenta.</translation>
    </message>
    <message>
        <source>Measurement method is switching</source>
        <translation>Trwa przełączanie metody pomiaru</translation>
    </message>
    <message>
        <source>Toggle fast empty-pipe detection</source>
        <translation>Przełącz szybkie wykrywanie pustej rury</translation>
    </message>
    <message>
        <source>Toggle the measurement method</source>
        <translation>Przełącz metodę pomiaru</translation>
    </message>
    <message>
        <source>Display and units</source>
        <translation>Wyświetlacz i jednostki</translation>
    </message>
    <message>
        <source>It changes the display only.</source>
        <translation>Zmienia tylko wyświetlanie.</translation>
    </message>
    <message>
        <source>Velocity unit</source>
        <translation>Jednostka prędkości</translation>
    </message>
    <message>
        <source>Name of the user unit</source>
        <translation>Nazwa jednostki użytkownika</translation>
    </message>
    <message>
        <source>Size of the user unit</source>
        <translation>Wielkość jednostki użytkownika</translation>
    </message>
    <message>
        <source>Totalizer notation</source>
        <translation>Format licznika</translation>
    </message>
    <message>
        <source>Flow notation</source>
        <translation>Format przepływu</translation>
    </message>
    <message>
        <source>Velocity notation</source>
        <translation>Format prędkości</translation>
    </message>
    <message>
        <source>Significant digits of the flow</source>
        <translation>Cyfry znaczące przepływu</translation>
    </message>
    <message>
        <source>Main screen</source>
        <translation>Ekran główny</translation>
    </message>
    <message>
        <source>Totalizers</source>
        <translation>Liczniki</translation>
    </message>
    <message>
        <source>User totalizers</source>
        <translation>Liczniki użytkownika</translation>
    </message>
    <message>
        <source>Screen change time</source>
        <translation>Czas zmiany ekranu</translation>
    </message>
    <message>
        <source>0 keeps the main screen.</source>
        <translation>0 pozostawia ekran główny.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polski</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Wyświetlacz</translation>
    </message>
    <message>
        <source>Read the display</source>
        <translation>Odczytaj wyświetlacz</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtry</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Filtr wyświetlacza</translation>
    </message>
    <message>
        <source>Display time constant</source>
        <translation>Stała czasowa wyświetlacza</translation>
    </message>
    <message>
        <source>0 switches the filter off.</source>
        <translation>0 wyłącza filtr.</translation>
    </message>
    <message>
        <source>Current loop filter</source>
        <translation>Filtr pętli prądowej</translation>
    </message>
    <message>
        <source>Current loop time constant</source>
        <translation>Stała czasowa pętli prądowej</translation>
    </message>
    <message>
        <source>Frequency output filter</source>
        <translation>Filtr wyjścia częstotliwościowego</translation>
    </message>
    <message>
        <source>Frequency output time constant</source>
        <translation>Stała czasowa wyjścia częstotl.</translation>
    </message>
    <message>
        <source>Modbus filter</source>
        <translation>Filtr Modbus</translation>
    </message>
    <message>
        <source>Modbus time constant</source>
        <translation>Stała czasowa Modbus</translation>
    </message>
    <message>
        <source>Prefilter strategy</source>
        <translation>Strategia filtru wstępnego</translation>
    </message>
    <message>
        <source>The maker does not publish what the numbers mean.</source>
        <translation>Producent nie podaje znaczenia tych liczb.</translation>
    </message>
    <message>
        <source>Prefilter range</source>
        <translation>Zakres filtru wstępnego</translation>
    </message>
    <message>
        <source>Prefilter level</source>
        <translation>Poziom filtru wstępnego</translation>
    </message>
    <message>
        <source>It has no effect from firmware 3.0.1005 on.</source>
        <translation>Od firmware 3.0.1005 nie ma wpływu.</translation>
    </message>
    <message>
        <source>Current loop</source>
        <translation>Pętla prądowa</translation>
    </message>
    <message>
        <source>Loop mode</source>
        <translation>Tryb pętli</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normalny</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Odwrócony</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Bezwzględny</translation>
    </message>
    <message>
        <source>Whether the current follows the flow, its negative or its absolute value.</source>
        <translation>Czy prąd podąża za przepływem, jego wartością przeciwną, czy bezwzględną.</translation>
    </message>
    <message>
        <source>Flow at 4 mA</source>
        <translation>Przepływ przy 4 mA</translation>
    </message>
    <message>
        <source>Flow at 20 mA</source>
        <translation>Przepływ przy 20 mA</translation>
    </message>
    <message>
        <source>An active alarm drives the loop to the alarm current.</source>
        <translation>Aktywny alarm wymusza w pętli prąd alarmowy.</translation>
    </message>
    <message>
        <source>Alarm current level</source>
        <translation>Poziom prądu alarmowego</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Własny</translation>
    </message>
    <message>
        <source>Low is 3.75 mA, and high is 21.6 mA.</source>
        <translation>Niski to 3,75 mA, a wysoki 21,6 mA.</translation>
    </message>
    <message>
        <source>Custom alarm current</source>
        <translation>Własny prąd alarmowy</translation>
    </message>
    <message>
        <source>Pulse and frequency output</source>
        <translation>Wyjście impulsowe i częstotl.</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>Wyjście impulsowe</translation>
    </message>
    <message>
        <source>Pulse output mode</source>
        <translation>Tryb wyjścia impulsowego</translation>
    </message>
    <message>
        <source>Volume per pulse</source>
        <translation>Waga impulsu</translation>
    </message>
    <message>
        <source>Pulse polarity</source>
        <translation>Polaryzacja impulsu</translation>
    </message>
    <message>
        <source>Flow that gives pulses</source>
        <translation>Przepływ dający impulsy</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Oba</translation>
    </message>
    <message>
        <source>Flow at 1 Hz</source>
        <translation>Przepływ przy 1 Hz</translation>
    </message>
    <message>
        <source>Flow at 2000 Hz</source>
        <translation>Przepływ przy 2000 Hz</translation>
    </message>
    <message>
        <source>Frequency polarity</source>
        <translation>Polaryzacja częstotliwości</translation>
    </message>
    <message>
        <source>Output frequency</source>
        <translation>Częstotliwość wyjściowa</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Wypełnienie</translation>
    </message>
    <message>
        <source>It is fixed, and has no effect.</source>
        <translation>Jest stałe i nie ma wpływu.</translation>
    </message>
    <message>
        <source>Status outputs and input</source>
        <translation>Wyjścia stanu i wejście</translation>
    </message>
    <message>
        <source>Status output 1</source>
        <translation>Wyjście stanu 1</translation>
    </message>
    <message>
        <source>Output 1 threshold</source>
        <translation>Próg wyjścia 1</translation>
    </message>
    <message>
        <source>In m3/h for a flow, and in m3 for a total.</source>
        <translation>W m3/h dla przepływu, w m3 dla sumy.</translation>
    </message>
    <message>
        <source>Output 1 delay</source>
        <translation>Opóźnienie wyjścia 1</translation>
    </message>
    <message>
        <source>Output 1 polarity</source>
        <translation>Polaryzacja wyjścia 1</translation>
    </message>
    <message>
        <source>Status output 2</source>
        <translation>Wyjście stanu 2</translation>
    </message>
    <message>
        <source>Output 2 threshold</source>
        <translation>Próg wyjścia 2</translation>
    </message>
    <message>
        <source>Output 2 delay</source>
        <translation>Opóźnienie wyjścia 2</translation>
    </message>
    <message>
        <source>Output 2 polarity</source>
        <translation>Polaryzacja wyjścia 2</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Wejście binarne</translation>
    </message>
    <message>
        <source>Clear user counters</source>
        <translation>Zerowanie liczników użytkownika</translation>
    </message>
    <message>
        <source>Input delay</source>
        <translation>Opóźnienie wejścia</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmy</translation>
    </message>
    <message>
        <source>Enabled alarms</source>
        <translation>Włączone alarmy</translation>
    </message>
    <message>
        <source>Measuring board error</source>
        <translation>Błąd płytki pomiarowej</translation>
    </message>
    <message>
        <source>Sensor error</source>
        <translation>Błąd czujnika</translation>
    </message>
    <message>
        <source>Memory error</source>
        <translation>Błąd pamięci</translation>
    </message>
    <message>
        <source>Flow high</source>
        <translation>Wysoki przepływ</translation>
    </message>
    <message>
        <source>Flow low</source>
        <translation>Niski przepływ</translation>
    </message>
    <message>
        <source>Velocity high</source>
        <translation>Wysoka prędkość</translation>
    </message>
    <message>
        <source>Velocity low</source>
        <translation>Niska prędkość</translation>
    </message>
    <message>
        <source>Forward user total</source>
        <translation>Suma użytkownika w przód</translation>
    </message>
    <message>
        <source>Reverse user total</source>
        <translation>Suma użytkownika wstecz</translation>
    </message>
    <message>
        <source>High velocity alarm</source>
        <translation>Alarm maks. prędkości</translation>
    </message>
    <message>
        <source>Low velocity alarm</source>
        <translation>Alarm min. prędkości</translation>
    </message>
    <message>
        <source>Forward user total alarm</source>
        <translation>Alarm sumy użytkownika w przód</translation>
    </message>
    <message>
        <source>Reverse user total alarm</source>
        <translation>Alarm sumy użytkownika wstecz</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Skasuj błędy</translation>
    </message>
    <message>
        <source>Dosing mode</source>
        <translation>Tryb dozowania</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Niezależny</translation>
    </message>
    <message>
        <source>Dependent</source>
        <translation>Zależny</translation>
    </message>
    <message>
        <source>Dependent channels fill one batch together, first fast and then slowly.</source>
        <translation>Kanały zależne odmierzają razem jedną dawkę, najpierw szybko, potem wolno.</translation>
    </message>
    <message>
        <source>Dosing control</source>
        <translation>Sterowanie dozowaniem</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Wejście</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Klawiatura</translation>
    </message>
    <message>
        <source>Volume V1</source>
        <translation>Objętość V1</translation>
    </message>
    <message>
        <source>The batch of channel 1.</source>
        <translation>Dawka kanału 1.</translation>
    </message>
    <message>
        <source>Volume V2</source>
        <translation>Objętość V2</translation>
    </message>
    <message>
        <source>The batch of channel 2.</source>
        <translation>Dawka kanału 2.</translation>
    </message>
    <message>
        <source>Volume V3</source>
        <translation>Objętość V3</translation>
    </message>
    <message>
        <source>In dependent mode, the volume after which dosing slows down.</source>
        <translation>W trybie zależnym objętość, po której dozowanie zwalnia.</translation>
    </message>
    <message>
        <source>Advance DP1</source>
        <translation>Wyprzedzenie DP1</translation>
    </message>
    <message>
        <source>The output switches off this much before the end of the batch.</source>
        <translation>Wyjście wyłącza się o tyle przed końcem dawki.</translation>
    </message>
    <message>
        <source>Advance DP2</source>
        <translation>Wyprzedzenie DP2</translation>
    </message>
    <message>
        <source>Left to dose on channel 1</source>
        <translation>Pozostało w kanale 1</translation>
    </message>
    <message>
        <source>Left to dose on channel 2</source>
        <translation>Pozostało w kanale 2</translation>
    </message>
    <message>
        <source>Dosing status</source>
        <translation>Status dozowania</translation>
    </message>
    <message>
        <source>Channel 1 ready</source>
        <translation>Kanał 1 gotowy</translation>
    </message>
    <message>
        <source>Channel 1 running</source>
        <translation>Kanał 1 pracuje</translation>
    </message>
    <message>
        <source>Channel 1 stopped</source>
        <translation>Kanał 1 zatrzymany</translation>
    </message>
    <message>
        <source>Output 1 on</source>
        <translation>Wyjście 1 wł.</translation>
    </message>
    <message>
        <source>Channel 2 ready</source>
        <translation>Kanał 2 gotowy</translation>
    </message>
    <message>
        <source>Channel 2 running</source>
        <translation>Kanał 2 pracuje</translation>
    </message>
    <message>
        <source>Channel 2 stopped</source>
        <translation>Kanał 2 zatrzymany</translation>
    </message>
    <message>
        <source>Output 2 on</source>
        <translation>Wyjście 2 wł.</translation>
    </message>
    <message>
        <source>Read the dosing counters</source>
        <translation>Odczytaj liczniki dozowania</translation>
    </message>
    <message>
        <source>Load the dosing volumes</source>
        <translation>Wczytaj objętości dozowania</translation>
    </message>
    <message>
        <source>Start dosing</source>
        <translation>Uruchom dozowanie</translation>
    </message>
    <message>
        <source>This switches the dosing outputs, which may open valves or start pumps.</source>
        <translation>To przełącza wyjścia dozowania, co może otworzyć zawory lub uruchomić pompy.</translation>
    </message>
    <message>
        <source>Stop dosing</source>
        <translation>Zatrzymaj dozowanie</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Archiwa</translation>
    </message>
    <message>
        <source>Log measurements</source>
        <translation>Rejestruj pomiary</translation>
    </message>
    <message>
        <source>In steps of 10 minutes.</source>
        <translation>W krokach co 10 minut.</translation>
    </message>
    <message>
        <source>Overwrite old measurements</source>
        <translation>Nadpisuj stare pomiary</translation>
    </message>
    <message>
        <source>A full archive overwrites its oldest records, instead of stopping.</source>
        <translation>Pełne archiwum nadpisuje najstarsze rekordy, zamiast się zatrzymać.</translation>
    </message>
    <message>
        <source>Log events</source>
        <translation>Rejestruj zdarzenia</translation>
    </message>
    <message>
        <source>Events to log</source>
        <translation>Rejestrowane zdarzenia</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Logowanie</translation>
    </message>
    <message>
        <source>Status OK</source>
        <translation>Status OK</translation>
    </message>
    <message>
        <source>Counters cleared</source>
        <translation>Wyzerowano liczniki</translation>
    </message>
    <message>
        <source>Default settings loaded</source>
        <translation>Wczytano ustawienia domyślne</translation>
    </message>
    <message>
        <source>Factory settings loaded</source>
        <translation>Wczytano ustawienia fabryczne</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Zapisano kalibrację</translation>
    </message>
    <message>
        <source>Overwrite old events</source>
        <translation>Nadpisuj stare zdarzenia</translation>
    </message>
    <message>
        <source>Measurements written</source>
        <translation>Zapisane pomiary</translation>
    </message>
    <message>
        <source>The low 16 bits are the newest slot, and the high 16 bits count the laps of the ring.</source>
        <translation>Młodsze 16 bitów to najnowsza pozycja, a starsze 16 bitów liczy obiegi bufora cyklicznego.</translation>
    </message>
    <message>
        <source>Events written</source>
        <translation>Zapisane zdarzenia</translation>
    </message>
    <message>
        <source>Measurement read index</source>
        <translation>Indeks odczytu pomiarów</translation>
    </message>
    <message>
        <source>A download sets it by itself.</source>
        <translation>Pobieranie ustawia go samo.</translation>
    </message>
    <message>
        <source>Measurements at the index</source>
        <translation>Pomiary pod indeksem</translation>
    </message>
    <message>
        <source>Event read index</source>
        <translation>Indeks odczytu zdarzeń</translation>
    </message>
    <message>
        <source>Events at the index</source>
        <translation>Zdarzenia pod indeksem</translation>
    </message>
    <message>
        <source>Erase the measurement archive</source>
        <translation>Skasuj archiwum pomiarów</translation>
    </message>
    <message>
        <source>The records cannot be brought back. Download them first.</source>
        <translation>Rekordów nie da się odzyskać. Najpierw należy je pobrać.</translation>
    </message>
    <message>
        <source>Erase the event archive</source>
        <translation>Skasuj archiwum zdarzeń</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Zegar</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Rok</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Miesiąc</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dzień</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Godzina</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuta</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Sekunda</translation>
    </message>
    <message>
        <source>Other masters on the bus, and any gateway, must be changed to match.</source>
        <translation>Inne mastery na magistrali i ewentualną bramkę trzeba dostosować.</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parzystość</translation>
    </message>
    <message>
        <source>Without parity there are two stop bits.</source>
        <translation>Bez parzystości są dwa bity stopu.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Kolejność bajtów</translation>
    </message>
    <message>
        <source>Other masters will read wrong numbers until they are changed to match.</source>
        <translation>Inne mastery będą odczytywać błędne liczby, dopóki nie zostaną dostosowane.</translation>
    </message>
    <message>
        <source>DD is the most significant byte, so DDCCBBAA is big-endian.</source>
        <translation>DD to najstarszy bajt, więc DDCCBBAA to big-endian.</translation>
    </message>
    <message>
        <source>Modbus interface</source>
        <translation>Interfejs Modbus</translation>
    </message>
    <message>
        <source>Only the action of its own switches it off.</source>
        <translation>Wyłącza go tylko osobna akcja.</translation>
    </message>
    <message>
        <source>Interface version</source>
        <translation>Wersja interfejsu</translation>
    </message>
    <message>
        <source>Byte order mark</source>
        <translation>Znacznik kolejności bajtów</translation>
    </message>
    <message>
        <source>Read the bus counters</source>
        <translation>Odczytaj liczniki magistrali</translation>
    </message>
    <message>
        <source>What the meter has seen on the line since the counters were cleared.</source>
        <translation>Co przepływomierz odebrał z linii od wyzerowania liczników.</translation>
    </message>
    <message>
        <source>Test the line with an echo</source>
        <translation>Sprawdź linię echem</translation>
    </message>
    <message>
        <source>Clear the bus counters</source>
        <translation>Wyzeruj liczniki magistrali</translation>
    </message>
    <message>
        <source>Restart the Modbus interface</source>
        <translation>Zrestartuj interfejs Modbus</translation>
    </message>
    <message>
        <source>Recover forgotten line settings</source>
        <translation>Odzyskaj zapomniane ustawienia linii</translation>
    </message>
    <message>
        <source>EVERY PEM-1000 on this bus goes to address 5, 9600 8E1 until it restarts, and other masters lose them. Leave only one meter connected.</source>
        <translation>KAŻDY PEM-1000 na tej magistrali przejdzie do restartu na adres 5, 9600 8E1, a inne mastery je utracą. Należy zostawić podłączony tylko jeden przepływomierz.</translation>
    </message>
    <message>
        <source>Reaches a meter whose address, speed or parity is unknown, and shows what it has stored.</source>
        <translation>Łączy się z przepływomierzem o nieznanym adresie, prędkości lub parzystości i pokazuje zapisane ustawienia.</translation>
    </message>
    <message>
        <source>Switch Modbus off</source>
        <translation>Wyłącz Modbus</translation>
    </message>
    <message>
        <source>The meter will no longer answer this or any other master. Only its keypad can switch Modbus on again.</source>
        <translation>Przepływomierz przestanie odpowiadać temu i każdemu innemu masterowi. Modbus można włączyć ponownie tylko z jego klawiatury.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibracja</translation>
    </message>
    <message>
        <source>User factor A</source>
        <translation>Współczynnik użytkownika A</translation>
    </message>
    <message>
        <source>This changes every flow and total that the meter reports from now on.</source>
        <translation>To zmieni odtąd każdy przepływ i każdą sumę podawane przez przepływomierz.</translation>
    </message>
    <message>
        <source>The velocity becomes A times the measured one, plus B.</source>
        <translation>Prędkość wyniesie A razy zmierzona plus B.</translation>
    </message>
    <message>
        <source>User offset B</source>
        <translation>Przesunięcie użytkownika B</translation>
    </message>
    <message>
        <source>Sensor coefficient A</source>
        <translation>Współczynnik czujnika A</translation>
    </message>
    <message>
        <source>From the maker&apos;s calibration rig.</source>
        <translation>Ze stanowiska kalibracyjnego producenta.</translation>
    </message>
    <message>
        <source>Sensor coefficient B</source>
        <translation>Współczynnik czujnika B</translation>
    </message>
    <message>
        <source>The zero point, as a zero calibration saves it.</source>
        <translation>Punkt zerowy zapisywany przez kalibrację zera.</translation>
    </message>
    <message>
        <source>Sensor coefficient V</source>
        <translation>Współczynnik czujnika V</translation>
    </message>
    <message>
        <source>The velocity at which the characteristic is bent.</source>
        <translation>Prędkość, przy której charakterystyka się załamuje.</translation>
    </message>
    <message>
        <source>Deflection at V</source>
        <translation>Ugięcie przy V</translation>
    </message>
    <message>
        <source>Duration of a zero calibration</source>
        <translation>Czas kalibracji zera</translation>
    </message>
    <message>
        <source>Measured zero point</source>
        <translation>Zmierzony punkt zerowy</translation>
    </message>
    <message>
        <source>The result of the last zero calibration, before it is saved.</source>
        <translation>Wynik ostatniej kalibracji zera przed zapisem.</translation>
    </message>
    <message>
        <source>Calibration is running</source>
        <translation>Trwa kalibracja</translation>
    </message>
    <message>
        <source>Electronics are calibrated</source>
        <translation>Elektronika jest skalibrowana</translation>
    </message>
    <message>
        <source>Electronics coefficient</source>
        <translation>Współczynnik elektroniki</translation>
    </message>
    <message>
        <source>Electronics coefficient, spare copy</source>
        <translation>Współczynnik elektroniki, duplikat</translation>
    </message>
    <message>
        <source>Measured electronics coefficient</source>
        <translation>Zmierzony współczynnik elektroniki</translation>
    </message>
    <message>
        <source>The result of the last electronics calibration, before it is saved.</source>
        <translation>Wynik ostatniej kalibracji elektroniki przed zapisem.</translation>
    </message>
    <message>
        <source>Loop drive while trimming</source>
        <translation>Wysterowanie pętli przy dostrajaniu</translation>
    </message>
    <message>
        <source>Loop drive for 4 mA</source>
        <translation>Wysterowanie pętli dla 4 mA</translation>
    </message>
    <message>
        <source>Loop drive for 20 mA</source>
        <translation>Wysterowanie pętli dla 20 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 4 mA</source>
        <translation>Pomiar wewnętrzny przy 4 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 20 mA</source>
        <translation>Pomiar wewnętrzny przy 20 mA</translation>
    </message>
    <message>
        <source>Start a zero calibration</source>
        <translation>Rozpocznij kalibrację zera</translation>
    </message>
    <message>
        <source>The pipe must be full, and the liquid still.</source>
        <translation>Rura musi być pełna, a ciecz w spoczynku.</translation>
    </message>
    <message>
        <source>Save the zero point</source>
        <translation>Zapisz punkt zerowy</translation>
    </message>
    <message>
        <source>Possible up to 0.3 m/s.</source>
        <translation>Możliwe do 0,3 m/s.</translation>
    </message>
    <message>
        <source>End the zero calibration</source>
        <translation>Zakończ kalibrację zera</translation>
    </message>
    <message>
        <source>Start an electronics calibration</source>
        <translation>Rozpocznij kalibrację elektroniki</translation>
    </message>
    <message>
        <source>The maker&apos;s artificial sensor must be connected.</source>
        <translation>Musi być podłączony sztuczny czujnik producenta.</translation>
    </message>
    <message>
        <source>Save the electronics coefficient</source>
        <translation>Zapisz współczynnik elektroniki</translation>
    </message>
    <message>
        <source>End the electronics calibration</source>
        <translation>Zakończ kalibrację elektroniki</translation>
    </message>
    <message>
        <source>Erase the electronics calibration</source>
        <translation>Skasuj kalibrację elektroniki</translation>
    </message>
    <message>
        <source>The meter is then uncalibrated, and no backup can mend that.</source>
        <translation>Przepływomierz będzie nieskalibrowany i żadna kopia tego nie naprawi.</translation>
    </message>
    <message>
        <source>Start trimming 4 mA</source>
        <translation>Rozpocznij dostrajanie 4 mA</translation>
    </message>
    <message>
        <source>Adjust loop_trim_counts until a reference meter shows this current, then save.</source>
        <translation>Zmieniać loop_trim_counts, aż miernik wzorcowy pokaże ten prąd, a potem zapisać.</translation>
    </message>
    <message>
        <source>Save the 4 mA trim</source>
        <translation>Zapisz dostrojenie 4 mA</translation>
    </message>
    <message>
        <source>This changes the loop current from now on, and no backup can undo it.</source>
        <translation>To trwale zmienia prąd pętli i żadna kopia tego nie cofnie.</translation>
    </message>
    <message>
        <source>Start trimming 20 mA</source>
        <translation>Rozpocznij dostrajanie 20 mA</translation>
    </message>
    <message>
        <source>Save the 20 mA trim</source>
        <translation>Zapisz dostrojenie 20 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 4 mA</source>
        <translation>Rozpocznij kalibrację pomiaru wewnętrznego przy 4 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 4 mA</source>
        <translation>Zapisz pomiar wewnętrzny przy 4 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 20 mA</source>
        <translation>Rozpocznij kalibrację pomiaru wewnętrznego przy 20 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 20 mA</source>
        <translation>Zapisz pomiar wewnętrzny przy 20 mA</translation>
    </message>
    <message>
        <source>End the loop trim</source>
        <translation>Zakończ dostrajanie pętli</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Testy</translation>
    </message>
    <message>
        <source>Test current</source>
        <translation>Prąd testowy</translation>
    </message>
    <message>
        <source>It acts only while its test runs.</source>
        <translation>Działa tylko podczas swojego testu.</translation>
    </message>
    <message>
        <source>Test mode of the pulse output</source>
        <translation>Tryb testowy wyjścia impulsowego</translation>
    </message>
    <message>
        <source>Test pulse width</source>
        <translation>Testowa szerokość impulsu</translation>
    </message>
    <message>
        <source>Test pulse polarity</source>
        <translation>Testowa polaryzacja impulsu</translation>
    </message>
    <message>
        <source>Test frequency</source>
        <translation>Częstotliwość testowa</translation>
    </message>
    <message>
        <source>Test duty cycle</source>
        <translation>Wypełnienie testowe</translation>
    </message>
    <message>
        <source>Test frequency polarity</source>
        <translation>Testowa polaryzacja częstotliwości</translation>
    </message>
    <message>
        <source>Test state of output 1</source>
        <translation>Stan testowy wyjścia 1</translation>
    </message>
    <message>
        <source>Test state of output 2</source>
        <translation>Stan testowy wyjścia 2</translation>
    </message>
    <message>
        <source>Input state under test</source>
        <translation>Stan wejścia w teście</translation>
    </message>
    <message>
        <source>Simulated flow</source>
        <translation>Symulowany przepływ</translation>
    </message>
    <message>
        <source>Release the loop current</source>
        <translation>Zwolnij prąd pętli</translation>
    </message>
    <message>
        <source>The outputs show a false flow, and the meter restarts when the simulation ends.</source>
        <translation>Wyjścia pokażą fałszywy przepływ, a po symulacji przepływomierz uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>In percent of the current loop&apos;s range.</source>
        <translation>W procentach zakresu pętli prądowej.</translation>
    </message>
    <message>
        <source>End the flow simulation</source>
        <translation>Zakończ symulację przepływu</translation>
    </message>
    <message>
        <source>The meter restarts.</source>
        <translation>Przepływomierz uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>Send test pulses</source>
        <translation>Wyślij impulsy testowe</translation>
    </message>
    <message>
        <source>Two pulses a second.</source>
        <translation>Dwa impulsy na sekundę.</translation>
    </message>
    <message>
        <source>Fix the output frequency</source>
        <translation>Wymuś częstotliwość wyjściową</translation>
    </message>
    <message>
        <source>End the pulse output test</source>
        <translation>Zakończ test wyjścia impulsowego</translation>
    </message>
    <message>
        <source>Fix the status outputs</source>
        <translation>Wymuś wyjścia stanu</translation>
    </message>
    <message>
        <source>Release the status outputs</source>
        <translation>Zwolnij wyjścia stanu</translation>
    </message>
    <message>
        <source>Test the binary input</source>
        <translation>Testuj wejście binarne</translation>
    </message>
    <message>
        <source>End the input test</source>
        <translation>Zakończ test wejścia</translation>
    </message>
    <message>
        <source>Test the display</source>
        <translation>Testuj wyświetlacz</translation>
    </message>
    <message>
        <source>End the display test</source>
        <translation>Zakończ test wyświetlacza</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Pomiary</translation>
    </message>
    <message>
        <source>Net user total</source>
        <translation>Suma użytkownika netto</translation>
    </message>
    <message>
        <source>Flow in litres</source>
        <translation>Przepływ w litrach</translation>
    </message>
    <message>
        <source>User operating time</source>
        <translation>Czas pracy użytkownika</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status outputs</source>
        <translation>Wyjścia stanu</translation>
    </message>
    <message>
        <source>Clear the user totalizers</source>
        <translation>Wyzeruj liczniki użytkownika</translation>
    </message>
    <message>
        <source>Clear the user operating time</source>
        <translation>Wyzeruj czas pracy użytkownika</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Wersja sprzętu</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Rewizja firmware</translation>
    </message>
    <message>
        <source>Measuring board hardware</source>
        <translation>Sprzęt płytki pomiarowej</translation>
    </message>
    <message>
        <source>Measuring board firmware</source>
        <translation>Firmware płytki pomiarowej</translation>
    </message>
    <message>
        <source>Checksum of the metrological firmware</source>
        <translation>Suma kontrolna firmware metrologicznego</translation>
    </message>
    <message>
        <source>User PIN</source>
        <translation>PIN użytkownika</translation>
    </message>
    <message>
        <source>Four digits that open the menu on the keypad.</source>
        <translation>Cztery cyfry otwierające menu na klawiaturze.</translation>
    </message>
    <message>
        <source>Administrator PIN</source>
        <translation>PIN administratora</translation>
    </message>
    <message>
        <source>Start gate, low word</source>
        <translation>Bramka startowa, młodsze słowo</translation>
    </message>
    <message>
        <source>For the maker&apos;s service; never written.</source>
        <translation>Dla serwisu producenta; nigdy nie jest zapisywane.</translation>
    </message>
    <message>
        <source>Start gate, high word</source>
        <translation>Bramka startowa, starsze słowo</translation>
    </message>
    <message>
        <source>Service register 1</source>
        <translation>Rejestr serwisowy 1</translation>
    </message>
    <message>
        <source>Service register 2</source>
        <translation>Rejestr serwisowy 2</translation>
    </message>
    <message>
        <source>Reserved register 1</source>
        <translation>Rejestr zarezerwowany 1</translation>
    </message>
    <message>
        <source>Reserved register 2</source>
        <translation>Rejestr zarezerwowany 2</translation>
    </message>
    <message>
        <source>Reserved bit 7</source>
        <translation>Bit zarezerwowany 7</translation>
    </message>
    <message>
        <source>Reserved bit 8</source>
        <translation>Bit zarezerwowany 8</translation>
    </message>
    <message>
        <source>Reserved bit 9</source>
        <translation>Bit zarezerwowany 9</translation>
    </message>
    <message>
        <source>Load the default settings</source>
        <translation>Wczytaj ustawienia domyślne</translation>
    </message>
    <message>
        <source>All settings are lost, perhaps the line settings too, and the meter restarts. Take a backup first.</source>
        <translation>Wszystkie ustawienia zostaną utracone, być może także ustawienia linii, a przepływomierz uruchomi się ponownie. Najpierw należy utworzyć kopię.</translation>
    </message>
    <message>
        <source>The calibration from production stays.</source>
        <translation>Kalibracja fabryczna pozostaje.</translation>
    </message>
    <message>
        <source>Load the factory settings and erase the calibration</source>
        <translation>Wczytaj ustawienia fabryczne i skasuj kalibrację</translation>
    </message>
    <message>
        <source>The meter is then UNCALIBRATED, and no backup can mend that. All settings are lost, and the meter restarts.</source>
        <translation>Przepływomierz będzie NIESKALIBROWANY i żadna kopia tego nie naprawi. Wszystkie ustawienia zostaną utracone, a przepływomierz uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>Event type</source>
        <translation>Typ zdarzenia</translation>
    </message>
    <message>
        <source>Event parameter</source>
        <translation>Parametr zdarzenia</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>Uszkodzone ramki</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Odrzucone żądania</translation>
    </message>
    <message>
        <source>Unanswered frames</source>
        <translation>Ramki bez odpowiedzi</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the error stays, send it for repair.</source>
        <translation>Wyłączyć i włączyć przepływomierz. Jeśli błąd pozostaje, odesłać go do naprawy.</translation>
    </message>
    <message>
        <source>Check the sensor cable, the electrodes and the earthing.</source>
        <translation>Sprawdzić kabel czujnika, elektrody i uziemienie.</translation>
    </message>
    <message>
        <source>Check the coil wires for a break or a short circuit.</source>
        <translation>Sprawdzić, czy przewody cewek nie mają przerwy lub zwarcia.</translation>
    </message>
    <message>
        <source>Compare the settings with a backup and clear the errors. If it returns, send the meter for repair.</source>
        <translation>Porównać ustawienia z kopią i skasować błędy. Jeśli błąd wraca, odesłać przepływomierz do naprawy.</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty-pipe threshold and the earthing.</source>
        <translation>Napełnić rurę. Jeśli jest pełna, sprawdzić próg pustej rury i uziemienie.</translation>
    </message>
    <message>
        <source>Pipe is partly filled</source>
        <translation>Rura jest niepełna</translation>
    </message>
    <message>
        <source>Vent the pipe, or mount the sensor where it stays full.</source>
        <translation>Odpowietrzyć rurę lub zamontować czujnik tam, gdzie jest stale pełna.</translation>
    </message>
    <message>
        <source>End the test before you leave the meter.</source>
        <translation>Zakończyć test przed odejściem od przepływomierza.</translation>
    </message>
    <message>
        <source>Pulse output is under test</source>
        <translation>Trwa test wyjścia impulsowego</translation>
    </message>
    <message>
        <source>Status outputs are fixed</source>
        <translation>Wyjścia stanu są wymuszone</translation>
    </message>
    <message>
        <source>Input is under test</source>
        <translation>Trwa test wejścia</translation>
    </message>
    <message>
        <source>Display is under test</source>
        <translation>Trwa test wyświetlacza</translation>
    </message>
    <message>
        <source>Zero calibration is open</source>
        <translation>Kalibracja zera niezakończona</translation>
    </message>
    <message>
        <source>Electronics calibration is open</source>
        <translation>Kalibracja elektroniki niezakończona</translation>
    </message>
    <message>
        <source>Loop is being trimmed</source>
        <translation>Trwa dostrajanie pętli</translation>
    </message>
    <message>
        <source>The mean flow of each logging interval, up to 8128 records.</source>
        <translation>Średni przepływ w każdym interwale rejestracji, do 8128 rekordów.</translation>
    </message>
    <message>
        <source>Starts, logins, errors and calibrations, up to 8128 records.</source>
        <translation>Uruchomienia, logowania, błędy i kalibracje, do 8128 rekordów.</translation>
    </message>
    <message>
        <source>Units and totalizers</source>
        <translation>Jednostki i liczniki</translation>
    </message>
    <message>
        <source>The unit on the display (M31). Modbus always reports m3/h.</source>
        <translation>Jednostka na wyświetlaczu (M31). Modbus zawsze podaje m3/h.</translation>
    </message>
    <message>
        <source>Check the totals afterwards: the meter may not convert what it has counted.</source>
        <translation>Potem należy sprawdzić sumy: przepływomierz może nie przeliczyć tego, co zliczył.</translation>
    </message>
    <message>
        <source>The unit of all volume totalizers (M32).</source>
        <translation>Jednostka wszystkich liczników objętości (M32).</translation>
    </message>
    <message>
        <source>Totalizer multiplier</source>
        <translation>Mnożnik licznika</translation>
    </message>
    <message>
        <source>The volume of one step of a totalizer (M33).</source>
        <translation>Objętość jednego kroku licznika (M33).</translation>
    </message>
    <message>
        <source>Heat unit</source>
        <translation>Jednostka ciepła</translation>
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
        <translation>Jednostka wszystkich liczników ciepła (M84).</translation>
    </message>
    <message>
        <source>Heat multiplier</source>
        <translation>Mnożnik ciepła</translation>
    </message>
    <message>
        <source>The heat of one step of a totalizer.</source>
        <translation>Ciepło jednego kroku licznika.</translation>
    </message>
    <message>
        <source>Pipe and calibration</source>
        <translation>Rura i kalibracja</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Średnica wewnętrzna</translation>
    </message>
    <message>
        <source>Multiplies the measured flow (M45).</source>
        <translation>Mnoży zmierzony przepływ (M45).</translation>
    </message>
    <message>
        <source>Factory scale factor</source>
        <translation>Fabryczny współczynnik skali</translation>
    </message>
    <message>
        <source>Set the zero point</source>
        <translation>Ustaw punkt zerowy</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest.</source>
        <translation>Rura musi być pełna, a ciecz w spoczynku.</translation>
    </message>
    <message>
        <source>Starts the zero measurement, whose progress the display shows.</source>
        <translation>Uruchamia pomiar zera, którego postęp widać na wyświetlaczu.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Skasuj punkt zerowy</translation>
    </message>
    <message>
        <source>Store the settings</source>
        <translation>Zapisz ustawienia</translation>
    </message>
    <message>
        <source>The meter may restart.</source>
        <translation>Przepływomierz może uruchomić się ponownie.</translation>
    </message>
    <message>
        <source>Until they are stored, changed settings are lost when the power fails.</source>
        <translation>Niezapisane zmiany ustawień przepadają przy zaniku zasilania.</translation>
    </message>
    <message>
        <source>Clock and scheduled storing</source>
        <translation>Zegar i zapis planowy</translation>
    </message>
    <message>
        <source>Storing day and hour</source>
        <translation>Dzień i godzina zapisu</translation>
    </message>
    <message>
        <source>312 stores the readings on the 3rd of each month at 12:00, and 12 every day at 12:00.</source>
        <translation>312 zapisuje odczyty 3. dnia każdego miesiąca o 12:00, a 12 codziennie o 12:00.</translation>
    </message>
    <message>
        <source>Stored working time</source>
        <translation>Zapisany czas pracy</translation>
    </message>
    <message>
        <source>Stored forward total</source>
        <translation>Zapisana suma w przód</translation>
    </message>
    <message>
        <source>Stored flow</source>
        <translation>Zapisany przepływ</translation>
    </message>
    <message>
        <source>Set all clocks to this computer&apos;s time</source>
        <translation>Ustaw wszystkie zegary według komputera</translation>
    </message>
    <message>
        <source>This reaches every meter on the line.</source>
        <translation>Dotyczy to każdego przepływomierza na linii.</translation>
    </message>
    <message>
        <source>Set the storing day and hour</source>
        <translation>Ustaw dzień i godzinę zapisu</translation>
    </message>
    <message>
        <source>0 stores every day.</source>
        <translation>0 zapisuje codziennie.</translation>
    </message>
    <message>
        <source>Read the stored values</source>
        <translation>Odczytaj zapisane wartości</translation>
    </message>
    <message>
        <source>Keypad and display</source>
        <translation>Klawiatura i wyświetlacz</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chiński</translation>
    </message>
    <message>
        <source>Backlight time</source>
        <translation>Czas podświetlenia</translation>
    </message>
    <message>
        <source>System password</source>
        <translation>Hasło systemowe</translation>
    </message>
    <message>
        <source>0 removes the password.</source>
        <translation>0 usuwa hasło.</translation>
    </message>
    <message>
        <source>Without this password the keypad cannot change settings.</source>
        <translation>Bez tego hasła nie można zmieniać ustawień z klawiatury.</translation>
    </message>
    <message>
        <source>Hardware password</source>
        <translation>Hasło sprzętowe</translation>
    </message>
    <message>
        <source>42330 (A55A in hex) opens the lock.</source>
        <translation>42330 (szesnastkowo A55A) zdejmuje blokadę.</translation>
    </message>
    <message>
        <source>Any other value than 42330 may lock the settings.</source>
        <translation>Każda wartość inna niż 42330 może zablokować ustawienia.</translation>
    </message>
    <message>
        <source>Menu on the display</source>
        <translation>Menu na wyświetlaczu</translation>
    </message>
    <message>
        <source>Display buffer pointer</source>
        <translation>Wskaźnik bufora wyświetlacza</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>Naciśnij klawisz</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klawisz</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>W górę</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>W dół</translation>
    </message>
    <message>
        <source>Open a menu</source>
        <translation>Otwórz menu</translation>
    </message>
    <message>
        <source>Type a number into a menu</source>
        <translation>Wpisz liczbę w menu</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>Choose an option in a menu</source>
        <translation>Wybierz opcję w menu</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opcja</translation>
    </message>
    <message>
        <source>Lock the keypad</source>
        <translation>Zablokuj klawiaturę</translation>
    </message>
    <message>
        <source>Unlock the keypad</source>
        <translation>Odblokuj klawiaturę</translation>
    </message>
    <message>
        <source>Works without the password.</source>
        <translation>Działa bez hasła.</translation>
    </message>
    <message>
        <source>Set the display language</source>
        <translation>Ustaw język wyświetlacza</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreański</translation>
    </message>
    <message>
        <source>Set the user text</source>
        <translation>Ustaw tekst użytkownika</translation>
    </message>
    <message>
        <source>The meter shows it after the keys Menu, 0 and the point.</source>
        <translation>Przepływomierz pokazuje go po klawiszach Menu, 0 i kropka.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Press a key of a battery meter</source>
        <translation>Naciśnij klawisz przepływomierza bateryjnego</translation>
    </message>
    <message>
        <source>Display, long</source>
        <translation>Wyświetlacz, długo</translation>
    </message>
    <message>
        <source>Modify</source>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>Modify, long</source>
        <translation>Zmień, długo</translation>
    </message>
    <message>
        <source>The address for all protocols (M46).</source>
        <translation>Adres dla wszystkich protokołów (M46).</translation>
    </message>
    <message>
        <source>FUJI also sets no parity and one stop bit. Over M-Bus it lasts until the power fails.</source>
        <translation>FUJI ustawia też brak parzystości i jeden bit stopu. Przez M-Bus obowiązuje do zaniku zasilania.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Skrócony</translation>
    </message>
    <message>
        <source>Event memory</source>
        <translation>Pamięć zdarzeń</translation>
    </message>
    <message>
        <source>Serial number and closing date</source>
        <translation>Numer seryjny i data rozliczenia</translation>
    </message>
    <message>
        <source>Switch to the quick format</source>
        <translation>Przełącz na format skrócony</translation>
    </message>
    <message>
        <source>Switch to the full format</source>
        <translation>Przełącz na format pełny</translation>
    </message>
    <message>
        <source>The meter returns to its full format and its default speed.</source>
        <translation>Przepływomierz wróci do pełnego formatu i domyślnej prędkości transmisji.</translation>
    </message>
    <message>
        <source>Set the event pointer</source>
        <translation>Ustaw wskaźnik zdarzeń</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Wskaźnik</translation>
    </message>
    <message>
        <source>Erase this month&apos;s maxima</source>
        <translation>Skasuj maksima tego miesiąca</translation>
    </message>
    <message>
        <source>Erase the event memory</source>
        <translation>Skasuj pamięć zdarzeń</translation>
    </message>
    <message>
        <source>Total today</source>
        <translation>Suma dzisiaj</translation>
    </message>
    <message>
        <source>Total this month</source>
        <translation>Suma w tym miesiącu</translation>
    </message>
    <message>
        <source>Total this year</source>
        <translation>Suma w tym roku</translation>
    </message>
    <message>
        <source>Manual totalizer</source>
        <translation>Licznik ręczny</translation>
    </message>
    <message>
        <source>Batch totalizer</source>
        <translation>Licznik dawki</translation>
    </message>
    <message>
        <source>Highest flow today</source>
        <translation>Maks. przepływ dzisiaj</translation>
    </message>
    <message>
        <source>Highest flow this month</source>
        <translation>Maks. przepływ w tym miesiącu</translation>
    </message>
    <message>
        <source>Volume made up for the power failure</source>
        <translation>Objętość doliczona za zanik zasilania</translation>
    </message>
    <message>
        <source>Flow per day</source>
        <translation>Przepływ na dobę</translation>
    </message>
    <message>
        <source>Flow per minute</source>
        <translation>Przepływ na minutę</translation>
    </message>
    <message>
        <source>Flow per second</source>
        <translation>Przepływ na sekundę</translation>
    </message>
    <message>
        <source>Heat and inputs</source>
        <translation>Ciepło i wejścia</translation>
    </message>
    <message>
        <source>Heat flow</source>
        <translation>Strumień ciepła</translation>
    </message>
    <message>
        <source>Positive heat total</source>
        <translation>Dodatnia suma ciepła</translation>
    </message>
    <message>
        <source>Negative heat total</source>
        <translation>Ujemna suma ciepła</translation>
    </message>
    <message>
        <source>Net heat total</source>
        <translation>Suma ciepła netto</translation>
    </message>
    <message>
        <source>Supply sensor resistance</source>
        <translation>Rezystancja czujnika zasilania</translation>
    </message>
    <message>
        <source>Return sensor resistance</source>
        <translation>Rezystancja czujnika powrotu</translation>
    </message>
    <message>
        <source>Analog input AI3</source>
        <translation>Wejście analogowe AI3</translation>
    </message>
    <message>
        <source>Analog input AI4</source>
        <translation>Wejście analogowe AI4</translation>
    </message>
    <message>
        <source>Analog input AI5</source>
        <translation>Wejście analogowe AI5</translation>
    </message>
    <message>
        <source>Current at AI3</source>
        <translation>Prąd na AI3</translation>
    </message>
    <message>
        <source>Current at AI4</source>
        <translation>Prąd na AI4</translation>
    </message>
    <message>
        <source>Current at AI5</source>
        <translation>Prąd na AI5</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sygnał</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Jakość sygnału</translation>
    </message>
    <message>
        <source>From 0 to 99. A good installation has more than 50.</source>
        <translation>Od 0 do 99. Dobra instalacja ma ponad 50.</translation>
    </message>
    <message>
        <source>Upstream signal strength</source>
        <translation>Siła sygnału pod prąd</translation>
    </message>
    <message>
        <source>From 0 to 4095 over Modbus, in percent over FUJI.</source>
        <translation>Od 0 do 4095 przez Modbus, w procentach przez FUJI.</translation>
    </message>
    <message>
        <source>Downstream signal strength</source>
        <translation>Siła sygnału z prądem</translation>
    </message>
    <message>
        <source>Transit time ratio</source>
        <translation>Stosunek czasów przejścia</translation>
    </message>
    <message>
        <source>Measured against expected transit time. A good installation has 97 to 103 %.</source>
        <translation>Zmierzony czas przejścia do oczekiwanego. Dobra instalacja ma od 97 do 103 %.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Prędkość dźwięku</translation>
    </message>
    <message>
        <source>Gain adjustment step</source>
        <translation>Krok regulacji wzmocnienia</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Czas przejścia</translation>
    </message>
    <message>
        <source>Transit time difference</source>
        <translation>Różnica czasów przejścia</translation>
    </message>
    <message>
        <source>Upstream transit time</source>
        <translation>Czas przejścia pod prąd</translation>
    </message>
    <message>
        <source>Downstream transit time</source>
        <translation>Czas przejścia z prądem</translation>
    </message>
    <message>
        <source>Expected transit time</source>
        <translation>Oczekiwany czas przejścia</translation>
    </message>
    <message>
        <source>Upstream delay</source>
        <translation>Opóźnienie pod prąd</translation>
    </message>
    <message>
        <source>Downstream delay</source>
        <translation>Opóźnienie z prądem</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Liczba Reynoldsa</translation>
    </message>
    <message>
        <source>Reynolds correction factor</source>
        <translation>Współczynnik korekcji Reynoldsa</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Wyjścia</translation>
    </message>
    <message>
        <source>Loop current set-point</source>
        <translation>Zadany prąd pętli</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Wyjście prądowe</translation>
    </message>
    <message>
        <source>Frequency coefficient</source>
        <translation>Współczynnik częstotliwości</translation>
    </message>
    <message>
        <source>Should be below 0.1.</source>
        <translation>Powinien być poniżej 0,1.</translation>
    </message>
    <message>
        <source>OCT output</source>
        <translation>Wyjście OCT</translation>
    </message>
    <message>
        <source>ON, OFF, or UD where it is not used.</source>
        <translation>ON, OFF lub UD, gdy nieużywane.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Przekaźnik</translation>
    </message>
    <message>
        <source>Beeps left</source>
        <translation>Pozostałe sygnały dźwiękowe</translation>
    </message>
    <message>
        <source>Write a number to sound the buzzer so often.</source>
        <translation>Brzęczyk odezwie się tyle razy, ile wynosi zapisana liczba.</translation>
    </message>
    <message>
        <source>OCT pulses left</source>
        <translation>Pozostałe impulsy OCT</translation>
    </message>
    <message>
        <source>A counter on the OCT output counts these pulses.</source>
        <translation>Licznik na wyjściu OCT zliczy te impulsy.</translation>
    </message>
    <message>
        <source>Works only where the meter&apos;s menu gives this output to the serial port.</source>
        <translation>Działa tylko, gdy w menu przepływomierza to wyjście przypisano do portu szeregowego.</translation>
    </message>
    <message>
        <source>Switch the OCT output</source>
        <translation>Przełącz wyjście OCT</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Switch the relay</source>
        <translation>Przełącz przekaźnik</translation>
    </message>
    <message>
        <source>Totals to seven digits</source>
        <translation>Sumy siedmiocyfrowe</translation>
    </message>
    <message>
        <source>Instrument type</source>
        <translation>Typ przyrządu</translation>
    </message>
    <message>
        <source>Heat meter</source>
        <translation>Ciepłomierz</translation>
    </message>
    <message>
        <source>In the supply pipe</source>
        <translation>Na zasilaniu</translation>
    </message>
    <message>
        <source>Error bits</source>
        <translation>Bity błędów</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Brak sygnału</translation>
    </message>
    <message>
        <source>Signal is weak</source>
        <translation>Słaby sygnał</translation>
    </message>
    <message>
        <source>Signal is poor</source>
        <translation>Zła jakość sygnału</translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation>Usterka sprzętu</translation>
    </message>
    <message>
        <source>Adjusting the gain</source>
        <translation>Regulacja wzmocnienia</translation>
    </message>
    <message>
        <source>Frequency output is over range</source>
        <translation>Wyjście częstotliwościowe ponad zakresem</translation>
    </message>
    <message>
        <source>Current output is over range</source>
        <translation>Wyjście prądowe ponad zakresem</translation>
    </message>
    <message>
        <source>Data memory fault</source>
        <translation>Usterka pamięci danych</translation>
    </message>
    <message>
        <source>Clock frequency fault</source>
        <translation>Błąd częstotliwości zegara</translation>
    </message>
    <message>
        <source>Settings are damaged</source>
        <translation>Ustawienia są uszkodzone</translation>
    </message>
    <message>
        <source>Program memory fault</source>
        <translation>Usterka pamięci programu</translation>
    </message>
    <message>
        <source>Temperature circuit fault</source>
        <translation>Usterka obwodu temperatury</translation>
    </message>
    <message>
        <source>Internal timer overflow</source>
        <translation>Przepełnienie wewnętrznego timera</translation>
    </message>
    <message>
        <source>Analog input fault</source>
        <translation>Usterka wejścia analogowego</translation>
    </message>
    <message>
        <source>On a plain flow meter the temperature and analog input bits mean nothing.</source>
        <translation>W zwykłym przepływomierzu bity temperatury i wejścia analogowego nic nie znaczą.</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Kod błędu</translation>
    </message>
    <message>
        <source>R means that all is well.</source>
        <translation>R oznacza, że wszystko w porządku.</translation>
    </message>
    <message>
        <source>Working timer</source>
        <translation>Licznik czasu pracy</translation>
    </message>
    <message>
        <source>Working time</source>
        <translation>Czas pracy</translation>
    </message>
    <message>
        <source>Working time today</source>
        <translation>Czas pracy dzisiaj</translation>
    </message>
    <message>
        <source>Working time this month</source>
        <translation>Czas pracy w tym miesiącu</translation>
    </message>
    <message>
        <source>Time with a fault</source>
        <translation>Czas z usterką</translation>
    </message>
    <message>
        <source>Hours run</source>
        <translation>Godziny pracy</translation>
    </message>
    <message>
        <source>Times switched on</source>
        <translation>Liczba włączeń</translation>
    </message>
    <message>
        <source>Day archive pointer</source>
        <translation>Wskaźnik archiwum dobowego</translation>
    </message>
    <message>
        <source>Month archive pointer</source>
        <translation>Wskaźnik archiwum miesięcznego</translation>
    </message>
    <message>
        <source>Power archive pointer</source>
        <translation>Wskaźnik archiwum zasilania</translation>
    </message>
    <message>
        <source>Net volume</source>
        <translation>Objętość netto</translation>
    </message>
    <message>
        <source>Net heat</source>
        <translation>Ciepło netto</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Błędy</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Miesiące</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Włączenie</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>Wyłączenie</translation>
    </message>
    <message>
        <source>Errors at power-on</source>
        <translation>Błędy przy włączeniu</translation>
    </message>
    <message>
        <source>Errors at power-off</source>
        <translation>Błędy przy wyłączeniu</translation>
    </message>
    <message>
        <source>Status word at power-on</source>
        <translation>Słowo statusu przy włączeniu</translation>
    </message>
    <message>
        <source>Time without power</source>
        <translation>Czas bez zasilania</translation>
    </message>
    <message>
        <source>Flow at power-on</source>
        <translation>Przepływ przy włączeniu</translation>
    </message>
    <message>
        <source>Flow at power-off</source>
        <translation>Przepływ przy wyłączeniu</translation>
    </message>
    <message>
        <source>Check that the pipe is full, the transducer cables, and the pipe set-up in M11 to M25.</source>
        <translation>Sprawdzić napełnienie rury, kable głowic i konfigurację rury w M11 do M25.</translation>
    </message>
    <message>
        <source>Clean the pipe, renew the couplant, and check the spacing in M25.</source>
        <translation>Oczyścić rurę, odnowić środek sprzęgający i sprawdzić odstęp w M25.</translation>
    </message>
    <message>
        <source>Fill the pipe, or move the transducers to where it is always full.</source>
        <translation>Napełnić rurę lub przenieść głowice tam, gdzie jest zawsze pełna.</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the fault stays, have it repaired.</source>
        <translation>Wyłączyć i włączyć przepływomierz. Jeśli usterka pozostaje, oddać go do naprawy.</translation>
    </message>
    <message>
        <source>Wait a minute. If it goes on, check the transducers.</source>
        <translation>Odczekać minutę. Jeśli to nie ustąpi, sprawdzić głowice.</translation>
    </message>
    <message>
        <source>Widen the range of the frequency output.</source>
        <translation>Poszerzyć zakres wyjścia częstotliwościowego.</translation>
    </message>
    <message>
        <source>Raise the flow that stands for 20 mA.</source>
        <translation>Zwiększyć przepływ odpowiadający 20 mA.</translation>
    </message>
    <message>
        <source>Enter the settings again and store them in M26.</source>
        <translation>Ponownie wprowadzić ustawienia i zapisać je w M26.</translation>
    </message>
    <message>
        <source>Check the temperature sensors and their cables.</source>
        <translation>Sprawdzić czujniki temperatury i ich kable.</translation>
    </message>
    <message>
        <source>Check the signals at the analog inputs.</source>
        <translation>Sprawdzić sygnały na wejściach analogowych.</translation>
    </message>
    <message>
        <source>Memory or clock fault</source>
        <translation>Usterka pamięci lub zegara</translation>
    </message>
    <message>
        <source>Unknown error code</source>
        <translation>Nieznany kod błędu</translation>
    </message>
    <message>
        <source>Read the error on the meter&apos;s display in M08.</source>
        <translation>Odczytać błąd na wyświetlaczu przepływomierza w M08.</translation>
    </message>
    <message>
        <source>The meter simulates its flow</source>
        <translation>Przepływomierz symuluje przepływ</translation>
    </message>
    <message>
        <source>Enter the real outer diameter in M11: 0 there starts the simulation.</source>
        <translation>Wpisać w M11 rzeczywistą średnicę zewnętrzną: 0 uruchamia tam symulację.</translation>
    </message>
    <message>
        <source>An output is fixed</source>
        <translation>Wyjście jest wymuszone</translation>
    </message>
    <message>
        <source>End the test to put the output back.</source>
        <translation>Zakończyć test, aby zwolnić wyjście.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dni</translation>
    </message>
    <message>
        <source>The last 512 days; 64 on a TUF-2000M.</source>
        <translation>Ostatnie 512 dni; 64 w TUF-2000M.</translation>
    </message>
    <message>
        <source>The last 128 months; 32 on a TUF-2000M.</source>
        <translation>Ostatnie 128 miesięcy; 32 w TUF-2000M.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Lata</translation>
    </message>
    <message>
        <source>Summed from the months.</source>
        <translation>Zsumowane z miesięcy.</translation>
    </message>
    <message>
        <source>Power failures</source>
        <translation>Zaniki zasilania</translation>
    </message>
    <message>
        <source>The last 32; 16 on a TUF-2000M.</source>
        <translation>Ostatnie 32; 16 w TUF-2000M.</translation>
    </message>
    <message>
        <source>Tell the control room, and put its controllers in manual: the outputs will not show the real flow.</source>
        <translation>Powiadomić sterownię i przełączyć jej regulatory w tryb ręczny: wyjścia nie pokażą rzeczywistego przepływu.</translation>
    </message>
    <message>
        <source>Connect over the FUJI protocol, and give the outputs to the serial port in the meter&apos;s menu.</source>
        <translation>Połączyć się protokołem FUJI i w menu przepływomierza przypisać wyjścia do portu szeregowego.</translation>
    </message>
    <message>
        <source>of the span</source>
        <translation>szerokości zakresu</translation>
    </message>
    <message>
        <source>Connect the real sensor again, and calibrate the zero point.</source>
        <translation>Ponownie podłączyć właściwy czujnik i skalibrować punkt zerowy.</translation>
    </message>
    <message>
        <source>Stored coefficient</source>
        <translation>Zapisany współczynnik</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korekta</translation>
    </message>
    <message>
        <source>Check that the artificial sensor is connected.</source>
        <translation>Sprawdzić, czy sztuczny czujnik jest podłączony.</translation>
    </message>
    <message>
        <source>The meter reports no fault</source>
        <translation>Przepływomierz nie zgłasza usterki</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Autotest</translation>
    </message>
    <message>
        <source>Electronics calibration</source>
        <translation>Kalibracja elektroniki</translation>
    </message>
    <message>
        <source>Measures the amplifier&apos;s coefficient on the maker&apos;s artificial sensor.</source>
        <translation>Mierzy współczynnik wzmacniacza na sztucznym czujniku producenta.</translation>
    </message>
    <message>
        <source>Connect the maker&apos;s artificial sensor in place of the real one.</source>
        <translation>Podłączyć sztuczny czujnik producenta w miejsce właściwego.</translation>
    </message>
    <message>
        <source>of the coefficient</source>
        <translation>współczynnika</translation>
    </message>
    <message>
        <source>Runs the converter&apos;s calibration cycle and its self-test.</source>
        <translation>Wykonuje cykl kalibracji i autotest przetwornika.</translation>
    </message>
    <message>
        <source>Did the self-test end without an error?</source>
        <translation>Czy autotest zakończył się bez błędu?</translation>
    </message>
    <message>
        <source>The meter reports the empty pipe</source>
        <translation>Przepływomierz zgłasza pustą rurę</translation>
    </message>
    <message>
        <source>The meter reports the full pipe</source>
        <translation>Przepływomierz zgłasza pełną rurę</translation>
    </message>
    <message>
        <source>Full pipe</source>
        <translation>Pełna rura</translation>
    </message>
    <message>
        <source>Detection is on</source>
        <translation>Wykrywanie jest włączone</translation>
    </message>
    <message>
        <source>Full against empty</source>
        <translation>Pełna względem pustej</translation>
    </message>
    <message>
        <source>The readings are too close. Let the electrodes dry, or clean them.</source>
        <translation>Wskazania są zbyt zbliżone. Osuszyć lub oczyścić elektrody.</translation>
    </message>
    <message>
        <source>Finds the threshold from the electrode resistance of the full and the empty pipe.</source>
        <translation>Wyznacza próg z rezystancji elektrod przy pełnej i pustej rurze.</translation>
    </message>
    <message>
        <source>Fill the pipe with the liquid that it normally carries.</source>
        <translation>Napełnić rurę cieczą, która zwykle nią płynie.</translation>
    </message>
    <message>
        <source>Be ready to drain the pipe, and to fill it again.</source>
        <translation>Przygotować się do opróżnienia i ponownego napełnienia rury.</translation>
    </message>
    <message>
        <source>resistance when full, against empty</source>
        <translation>rezystancja pełnej względem pustej</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Sterownia</translation>
    </message>
    <message>
        <source>Steps through the range, to prove the signal up to the control room.</source>
        <translation>Przechodzi krokami przez zakres, aby sprawdzić sygnał aż do sterowni.</translation>
    </message>
    <message>
        <source>Totalizers and pulse counters may count the simulated flow: note them first.</source>
        <translation>Liczniki przepływu i impulsów mogą zliczać symulowany przepływ: najpierw zanotować ich stany.</translation>
    </message>
    <message>
        <source>What does the control room show?</source>
        <translation>Co pokazuje sterownia?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Procent</translation>
    </message>
    <message>
        <source>The meter restarts at the end.</source>
        <translation>Na końcu przepływomierz uruchomi się ponownie.</translation>
    </message>
    <message>
        <source>Value in the control room</source>
        <translation>Wartość w sterowni</translation>
    </message>
    <message>
        <source>No simulation or fixed output</source>
        <translation>Brak symulacji i wymuszonych wyjść</translation>
    </message>
    <message>
        <source>The outputs may be false. End the test mode.</source>
        <translation>Wyjścia mogą być fałszywe. Zakończyć tryb testowy.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock could not be read.</source>
        <translation>Nie udało się odczytać zegara przepływomierza.</translation>
    </message>
    <message>
        <source>Archive records get the wrong time. Set the clock.</source>
        <translation>Rekordy archiwum dostają błędny czas. Ustawić zegar.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter to compare with.</source>
        <translation>W dzienniku nie ma kopii tego przepływomierza do porównania.</translation>
    </message>
    <message>
        <source>The logbook could not be read, so nothing was compared with a backup.</source>
        <translation>Nie udało się odczytać dziennika, więc niczego nie porównano z kopią.</translation>
    </message>
    <message>
        <source>Settings as in the last backup</source>
        <translation>Ustawienia jak w ostatniej kopii</translation>
    </message>
    <message>
        <source>Restore the backup, or take a new one if the changes are meant.</source>
        <translation>Przywrócić kopię lub utworzyć nową, jeśli zmiany są zamierzone.</translation>
    </message>
    <message>
        <source>Not all settings could be read, and those were not checked.</source>
        <translation>Części ustawień nie udało się odczytać i tych nie sprawdzono.</translation>
    </message>
    <message>
        <source>Health check</source>
        <translation>Kontrola stanu</translation>
    </message>
    <message>
        <source>Looks at status, clock and settings, and at what has changed since the last backup. Only reads.</source>
        <translation>Sprawdza status, zegar, ustawienia i zmiany od ostatniej kopii. Tylko odczytuje.</translation>
    </message>
    <message>
        <source>Make sure that this computer&apos;s clock is right.</source>
        <translation>Upewnić się, że zegar tego komputera jest dokładny.</translation>
    </message>
    <message>
        <source>error of the clock</source>
        <translation>błąd zegara</translation>
    </message>
    <message>
        <source>Put a reference ammeter in series with the current loop.</source>
        <translation>Włączyć amperomierz wzorcowy szeregowo w pętlę prądową.</translation>
    </message>
    <message>
        <source>Ammeter reading</source>
        <translation>Wskazanie amperomierza</translation>
    </message>
    <message>
        <source>The currents come from a simulated flow, on current output 1.</source>
        <translation>Prądy pochodzą z symulowanego przepływu, na wyjściu prądowym 1.</translation>
    </message>
    <message>
        <source>Trimmed current</source>
        <translation>Prąd po dostrojeniu</translation>
    </message>
    <message>
        <source>The current does not follow the trim, so nothing was stored.</source>
        <translation>Prąd nie reaguje na dostrajanie, więc niczego nie zapisano.</translation>
    </message>
    <message>
        <source>That is too much for a trim. Check the wiring and the loop&apos;s load.</source>
        <translation>To za dużo jak na dostrojenie. Sprawdzić okablowanie i obciążenie pętli.</translation>
    </message>
    <message>
        <source>Loop test</source>
        <translation>Test pętli</translation>
    </message>
    <message>
        <source>Loop trim</source>
        <translation>Dostrajanie pętli</translation>
    </message>
    <message>
        <source>Adjusts 4 and 20 mA, and the meter&apos;s own measurement of them, to an ammeter.</source>
        <translation>Dostraja 4 i 20 mA oraz ich pomiar wewnętrzny według amperomierza.</translation>
    </message>
    <message>
        <source>The meter did not confirm that it stored its settings. Check them after switching it off and on.</source>
        <translation>Przepływomierz nie potwierdził zapisu ustawień. Sprawdzić je po jego wyłączeniu i włączeniu.</translation>
    </message>
    <message>
        <source>Check the coupling, the transducers&apos; alignment, and that the pipe is full.</source>
        <translation>Sprawdzić sprzężenie, ustawienie głowic i napełnienie rury.</translation>
    </message>
    <message>
        <source>Check the pipe&apos;s dimensions, the fluid and the spacing.</source>
        <translation>Sprawdzić wymiary rury, medium i odstęp.</translation>
    </message>
    <message>
        <source>Store it in the meter?</source>
        <translation>Zapisać w przepływomierzu?</translation>
    </message>
    <message>
        <source>Do two pulses a second arrive?</source>
        <translation>Czy docierają dwa impulsy na sekundę?</translation>
    </message>
    <message>
        <source>Is status output 1 on, and 2 off?</source>
        <translation>Czy wyjście stanu 1 jest włączone, a 2 wyłączone?</translation>
    </message>
    <message>
        <source>Is status output 2 on, and 1 off?</source>
        <translation>Czy wyjście stanu 2 jest włączone, a 1 wyłączone?</translation>
    </message>
    <message>
        <source>OCT</source>
        <translation>OCT</translation>
    </message>
    <message>
        <source>Is the OCT output on?</source>
        <translation>Czy wyjście OCT jest włączone?</translation>
    </message>
    <message>
        <source>Is the OCT output off?</source>
        <translation>Czy wyjście OCT jest wyłączone?</translation>
    </message>
    <message>
        <source>Is the relay on?</source>
        <translation>Czy przekaźnik jest włączony?</translation>
    </message>
    <message>
        <source>Is the relay off?</source>
        <translation>Czy przekaźnik jest wyłączony?</translation>
    </message>
    <message>
        <source>Does every dot of the display work?</source>
        <translation>Czy działa każdy punkt wyświetlacza?</translation>
    </message>
    <message>
        <source>Measured frequency</source>
        <translation>Zmierzona częstotliwość</translation>
    </message>
    <message>
        <source>What to test</source>
        <translation>Zakres testu</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Test wyjść</translation>
    </message>
    <message>
        <source>Drives each digital output in turn, to prove it and its wiring.</source>
        <translation>Steruje kolejno każdym wyjściem cyfrowym, aby sprawdzić je i jego okablowanie.</translation>
    </message>
    <message>
        <source>Make safe whatever the outputs switch: valves, pumps and counters.</source>
        <translation>Zabezpieczyć wszystko, co przełączają wyjścia: zawory, pompy i liczniki.</translation>
    </message>
    <message>
        <source>Have a frequency counter and a multimeter at hand.</source>
        <translation>Przygotować częstościomierz i multimetr.</translation>
    </message>
    <message>
        <source>of the frequency</source>
        <translation>częstotliwości</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Średnica zewnętrzna</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Grubość ścianki</translation>
    </message>
    <message>
        <source>Pipe material</source>
        <translation>Materiał rury</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Stal węglowa</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Stal nierdzewna</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Żeliwo</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Żeliwo sferoidalne</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Miedź</translation>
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
        <translation>Azbest</translation>
    </message>
    <message>
        <source>Fibreglass</source>
        <translation>Włókno szklane</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Inne</translation>
    </message>
    <message>
        <source>Liner thickness</source>
        <translation>Grubość wykładziny</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Montaż</translation>
    </message>
    <message>
        <source>The new values were not confirmed, so the old ones were put back.</source>
        <translation>Nowych wartości nie potwierdzono, więc przywrócono stare.</translation>
    </message>
    <message>
        <source>Transducer spacing</source>
        <translation>Odstęp głowic</translation>
    </message>
    <message>
        <source>The set-up is still there after storing</source>
        <translation>Konfiguracja zachowana po zapisie</translation>
    </message>
    <message>
        <source>Pipe set-up</source>
        <translation>Konfiguracja rury</translation>
    </message>
    <message>
        <source>Types the pipe&apos;s data into the meter, gives the transducer spacing, and checks the signal.</source>
        <translation>Wpisuje dane rury do przepływomierza, podaje odstęp głowic i sprawdza sygnał.</translation>
    </message>
    <message>
        <source>of the transit time</source>
        <translation>czasu przejścia</translation>
    </message>
    <message>
        <source>Velocity at full scale</source>
        <translation>Prędkość przy pełnej skali</translation>
    </message>
    <message>
        <source>The range is beyond the pipe. Check the diameter and the full scale.</source>
        <translation>Zakres przekracza możliwości rury. Sprawdzić średnicę i pełną skalę.</translation>
    </message>
    <message>
        <source>The output&apos;s range has no span</source>
        <translation>Zakres wyjścia ma zerową szerokość</translation>
    </message>
    <message>
        <source>Set the full scale.</source>
        <translation>Ustawić pełną skalę.</translation>
    </message>
    <message>
        <source>Cut-off against the lowest alarm</source>
        <translation>Odcięcie względem najniższego alarmu</translation>
    </message>
    <message>
        <source>The alarm switches at the cut-off, not at its own level.</source>
        <translation>Alarm przełącza się na progu odcięcia, a nie na własnym.</translation>
    </message>
    <message>
        <source>Pulse rate at full scale</source>
        <translation>Częstość impulsów przy pełnej skali</translation>
    </message>
    <message>
        <source>Pulses will be lost. Make them shorter, or their volume larger.</source>
        <translation>Impulsy będą gubione. Skrócić je lub zwiększyć ich wagę.</translation>
    </message>
    <message>
        <source>End the test mode?</source>
        <translation>Zakończyć tryb testowy?</translation>
    </message>
    <message>
        <source>An earlier test mode was ended first.</source>
        <translation>Najpierw zakończono wcześniejszy tryb testowy.</translation>
    </message>
    <message>
        <source>The manual calls KS a gain without saying how it acts. It is taken to multiply the flow, and a further run must confirm that.</source>
        <translation>Instrukcja nazywa KS wzmocnieniem, nie opisując jego działania. Przyjęto, że mnoży przepływ, co musi potwierdzić kolejny przebieg.</translation>
    </message>
    <message>
        <source>A run was too small for the resolution of the meter&apos;s total. Use a larger volume.</source>
        <translation>Przebieg był za mały wobec rozdzielczości sumy przepływomierza. Należy użyć większej objętości.</translation>
    </message>
    <message>
        <source>The error or the present factor is too large for a correction. Check the pipe&apos;s diameter and the reference&apos;s unit.</source>
        <translation>Błąd lub bieżący współczynnik jest za duży do korekty. Sprawdzić średnicę rury i jednostkę wzorca.</translation>
    </message>
    <message>
        <source>Proposed factor</source>
        <translation>Proponowany współczynnik</translation>
    </message>
    <message>
        <source>The proposed factor is outside what the meter accepts.</source>
        <translation>Proponowany współczynnik jest poza zakresem przyjmowanym przez przepływomierz.</translation>
    </message>
    <message>
        <source>This firmware or protocol does not offer the factor, so the span is only checked.</source>
        <translation>Ten firmware lub protokół nie udostępnia współczynnika, więc zakres jest tylko sprawdzany.</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Średni błąd</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Powtarzalność</translation>
    </message>
    <message>
        <source>The runs disagree, so no factor is proposed.</source>
        <translation>Przebiegi są niezgodne, więc nie zaproponowano współczynnika.</translation>
    </message>
    <message>
        <source>Reference volume</source>
        <translation>Objętość wzorcowa</translation>
    </message>
    <message>
        <source>Span check</source>
        <translation>Sprawdzenie zakresu</translation>
    </message>
    <message>
        <source>Calibrate the zero point first.</source>
        <translation>Najpierw skalibrować punkt zerowy.</translation>
    </message>
    <message>
        <source>Have a prover, a weighed tank or a master meter in line, with the pipe full and the flow forward.</source>
        <translation>Włączyć szeregowo prover, zbiornik wagowy lub przepływomierz wzorcowy, przy pełnej rurze i przepływie w przód.</translation>
    </message>
    <message>
        <source>of the reference volume</source>
        <translation>objętości wzorcowej</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Liczba przebiegów</translation>
    </message>
    <message>
        <source>Time of a run</source>
        <translation>Czas przebiegu</translation>
    </message>
    <message>
        <source>A reading below the meter&apos;s cut-off may show as 0.</source>
        <translation>Wskazanie poniżej progu odcięcia może być pokazane jako 0.</translation>
    </message>
    <message>
        <source>Reading at rest</source>
        <translation>Wskazanie w spoczynku</translation>
    </message>
    <message>
        <source>Zero point</source>
        <translation>Punkt zerowy</translation>
    </message>
    <message>
        <source>The liquid moved, so nothing was stored.</source>
        <translation>Ciecz się poruszyła, więc niczego nie zapisano.</translation>
    </message>
    <message>
        <source>The meter goes on with its calibration by itself. Keep the liquid still, then check the zero point.</source>
        <translation>Przepływomierz sam kontynuuje kalibrację. Utrzymać ciecz w spoczynku, a potem sprawdzić punkt zerowy.</translation>
    </message>
    <message>
        <source>The new zero point was not stored. Switch the meter off and on to get the old one back.</source>
        <translation>Nowego punktu zerowego nie zapisano. Aby wrócić do starego, należy wyłączyć i włączyć przepływomierz.</translation>
    </message>
    <message>
        <source>Zero calibration</source>
        <translation>Kalibracja zera</translation>
    </message>
    <message>
        <source>Measures what the meter reads at rest, and makes that its zero point.</source>
        <translation>Mierzy wskazanie w spoczynku i przyjmuje je jako punkt zerowy.</translation>
    </message>
    <message>
        <source>Fill the pipe completely, and let out any air.</source>
        <translation>Całkowicie napełnić i odpowietrzyć rurę.</translation>
    </message>
    <message>
        <source>Close the valves on both sides, and let the liquid come to rest.</source>
        <translation>Zamknąć zawory po obu stronach i odczekać, aż ciecz się uspokoi.</translation>
    </message>
    <message>
        <source>reading at rest</source>
        <translation>wskazanie w spoczynku</translation>
    </message>
    <message>
        <source>Set a new zero point, or clear it?</source>
        <translation>Ustawić nowy punkt zerowy czy go wyczyścić?</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Ustaw</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Set the cut-off to 0 meanwhile?</source>
        <translation>Ustawić na ten czas odcięcie na 0?</translation>
    </message>
    <message>
        <source>Flow per hour</source>
        <translation>Przepływ na godzinę</translation>
    </message>
    <message>
        <source>Today&apos;s total</source>
        <translation>Suma z dzisiaj</translation>
    </message>
    <message>
        <source>This month&apos;s total</source>
        <translation>Suma z tego miesiąca</translation>
    </message>
    <message>
        <source>This year&apos;s total</source>
        <translation>Suma z tego roku</translation>
    </message>
    <message>
        <source>Unit of the primary variable</source>
        <translation>Jednostka zmiennej głównej</translation>
    </message>
    <message>
        <source>By symbol, such as m3/h, or by HART&apos;s unit code. A device takes only some of them.</source>
        <translation>Symbolem, np. m3/h, lub kodem jednostki HART. Urządzenie przyjmuje tylko niektóre.</translation>
    </message>
    <message>
        <source>A control system that reads the digital value must expect the new unit.</source>
        <translation>System sterowania odczytujący wartość cyfrową musi oczekiwać nowej jednostki.</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>Podtrzymaj ostatnią wartość</translation>
    </message>
    <message>
        <source>The meter holds or simulates values</source>
        <translation>Przepływomierz podtrzymuje lub symuluje wartości</translation>
    </message>
    <message>
        <source>The meter marks values as doubtful</source>
        <translation>Przepływomierz oznacza wartości jako wątpliwe</translation>
    </message>
    <message>
        <source>The meter could not update its values</source>
        <translation>Przepływomierz nie mógł odświeżyć wartości</translation>
    </message>
    <message>
        <source>Part of the status could not be read</source>
        <translation>Nie udało się odczytać części stanu</translation>
    </message>
    <message>
        <source>A test command has yet to take effect</source>
        <translation>Polecenie testowe jeszcze nie zadziałało</translation>
    </message>
    <message>
        <source>Raises the rights. The meter has no logout: they last until it restarts.</source>
        <translation>Podnosi uprawnienia. Przepływomierz nie ma wylogowania: obowiązują do restartu.</translation>
    </message>
    <message>
        <source>Later telegrams were not read</source>
        <translation>Nie odczytano dalszych telegramów</translation>
    </message>
    <message>
        <source>The maker&apos;s own status bits</source>
        <translation>Własne bity stanu producenta</translation>
    </message>
    <message>
        <source>The Millennium manual lists no set command for this. The converter may keep it for the maker&apos;s level.</source>
        <translation>Instrukcja Millennium nie podaje polecenia zapisu. Przetwornik może zastrzegać go dla poziomu producenta.</translation>
    </message>
    <message>
        <source>The converter did not tell whether it simulates</source>
        <translation>Przetwornik nie podał, czy symuluje</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Tryb testowy</translation>
    </message>
    <message>
        <source>Nothing could be checked.</source>
        <translation>Niczego nie udało się sprawdzić.</translation>
    </message>
    <message>
        <source>The reference instrument&apos;s calibration has expired.</source>
        <translation>Wzorcowanie przyrządu wzorcowego straciło ważność.</translation>
    </message>
    <message>
        <source>The deviation could not be worked out.</source>
        <translation>Nie udało się obliczyć odchyłki.</translation>
    </message>
    <message>
        <source>The deviation is nearer to the limit than the reference&apos;s uncertainty.</source>
        <translation>Odchyłka jest bliżej granicy, niż wynosi niepewność wzorca.</translation>
    </message>
    <message>
        <source>Installation checklist</source>
        <translation>Lista kontrolna instalacji</translation>
    </message>
    <message>
        <source>The nameplate and the tag match this meter</source>
        <translation>Tabliczka i oznaczenie zgadzają się z tym przepływomierzem</translation>
    </message>
    <message>
        <source>The sensor is mounted in the direction of flow</source>
        <translation>Czujnik jest zamontowany zgodnie z kierunkiem przepływu</translation>
    </message>
    <message>
        <source>The straight pipe before and after is long enough</source>
        <translation>Odcinki proste przed i za czujnikiem są dość długie</translation>
    </message>
    <message>
        <source>The pipe stays full at the sensor</source>
        <translation>Rura przy czujniku pozostaje pełna</translation>
    </message>
    <message>
        <source>The sensor is firm, and nothing leaks</source>
        <translation>Czujnik jest zamocowany i nie ma wycieków</translation>
    </message>
    <message>
        <source>Grounding and cable shields are connected</source>
        <translation>Uziemienie i ekrany kabli są podłączone</translation>
    </message>
    <message>
        <source>Housing and cable glands are tight and dry</source>
        <translation>Obudowa i dławnice są szczelne i suche</translation>
    </message>
    <message>
        <source>The seals are unbroken</source>
        <translation>Plomby są nienaruszone</translation>
    </message>
    <message>
        <source>The control system shows what the meter shows</source>
        <translation>System sterowania pokazuje to samo co przepływomierz</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Klient</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Obiekt</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Zlecenie</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Terminal list</source>
        <translation>Lista terminalowa</translation>
    </message>
    <message>
        <source>The meter sends no status</source>
        <translation>Przepływomierz nie wysyła stanu</translation>
    </message>
    <message>
        <source>Look for errors on its display.</source>
        <translation>Poszukać błędów na jego wyświetlaczu.</translation>
    </message>
    <message>
        <source>A status bit is set that the manual does not explain</source>
        <translation>Ustawiony jest bit stanu, którego instrukcja nie objaśnia</translation>
    </message>
    <message>
        <source>Look at the meter&apos;s display for an alarm.</source>
        <translation>Poszukać alarmu na wyświetlaczu przepływomierza.</translation>
    </message>
    <message>
        <source>The meter does not show the zero point that M42 measured, the data of a user-type transducer, or the set-ups stored in M27. A backup does not hold them.</source>
        <translation>Przepływomierz nie pokazuje zera zmierzonego w M42, danych głowicy użytkownika ani konfiguracji zapisanych w M27. Kopia ich nie zawiera.</translation>
    </message>
    <message>
        <source>Unit system</source>
        <translation>Układ jednostek</translation>
    </message>
    <message>
        <source>Metric shows lengths in mm, English in inches.</source>
        <translation>Metric pokazuje długości w mm, English w calach.</translation>
    </message>
    <message>
        <source>Net totalizer</source>
        <translation>Licznik netto</translation>
    </message>
    <message>
        <source>Forward totalizer</source>
        <translation>Licznik w przód</translation>
    </message>
    <message>
        <source>Reverse totalizer</source>
        <translation>Licznik wstecz</translation>
    </message>
    <message>
        <source>0 starts the meter&apos;s own simulation.</source>
        <translation>0 uruchamia własną symulację przepływomierza.</translation>
    </message>
    <message>
        <source>Follows from the outer diameter, wall and liner.</source>
        <translation>Wynika ze średnicy zewnętrznej, ścianki i wykładziny.</translation>
    </message>
    <message>
        <source>Speed of sound in the pipe</source>
        <translation>Prędkość dźwięku w rurze</translation>
    </message>
    <message>
        <source>Only for the material &quot;Other&quot;.</source>
        <translation>Tylko dla materiału „Other”.</translation>
    </message>
    <message>
        <source>Liner</source>
        <translation>Wykładzina</translation>
    </message>
    <message>
        <source>Speed of sound in the liner</source>
        <translation>Prędkość dźwięku w wykładzinie</translation>
    </message>
    <message>
        <source>Only for the liner &quot;Other&quot;.</source>
        <translation>Tylko dla wykładziny „Other”.</translation>
    </message>
    <message>
        <source>Only with a liner.</source>
        <translation>Tylko z wykładziną.</translation>
    </message>
    <message>
        <source>Roughness of the inner wall</source>
        <translation>Chropowatość ścianki wewnętrznej</translation>
    </message>
    <message>
        <source>Zero offset</source>
        <translation>Przesunięcie zera</translation>
    </message>
    <message>
        <source>A flow that the meter takes off its measurement.</source>
        <translation>Przepływ, który przepływomierz odejmuje od pomiaru.</translation>
    </message>
    <message>
        <source>Fluid and transducers</source>
        <translation>Medium i głowice</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Speed of sound in the fluid</source>
        <translation>Prędkość dźwięku w medium</translation>
    </message>
    <message>
        <source>Only for the fluid &quot;Other&quot;.</source>
        <translation>Tylko dla medium „Other”.</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Lepkość</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Głowica</translation>
    </message>
    <message>
        <source>The numbers vary with the firmware, so check the name.</source>
        <translation>Numery zależą od oprogramowania; sprawdzić nazwę.</translation>
    </message>
    <message>
        <source>Follows from the pipe, the fluid and the transducers.</source>
        <translation>Wynika z rury, medium i głowic.</translation>
    </message>
    <message>
        <source>Damping and signal loss</source>
        <translation>Tłumienie i utrata sygnału</translation>
    </message>
    <message>
        <source>Below this velocity the meter shows and counts no flow.</source>
        <translation>Poniżej tej prędkości przepływomierz nie pokazuje ani nie zlicza przepływu.</translation>
    </message>
    <message>
        <source>Hold the last value on signal loss</source>
        <translation>Podtrzymaj ostatnią wartość bez sygnału</translation>
    </message>
    <message>
        <source>With a weaker signal the pipe counts as empty.</source>
        <translation>Przy słabszym sygnale rura uchodzi za pustą.</translation>
    </message>
    <message>
        <source>Make up for power failures</source>
        <translation>Uzupełniaj zaniki zasilania</translation>
    </message>
    <message>
        <source>Adds an estimate of what flowed while the meter was off.</source>
        <translation>Dodaje oszacowanie tego, co przepłynęło przy wyłączonym przepływomierzu.</translation>
    </message>
    <message>
        <source>Current and frequency outputs</source>
        <translation>Wyjście prądowe i częstotliwościowe</translation>
    </message>
    <message>
        <source>Current output mode</source>
        <translation>Tryb wyjścia prądowego</translation>
    </message>
    <message>
        <source>Value at 4 mA</source>
        <translation>Wartość przy 4 mA</translation>
    </message>
    <message>
        <source>Value at 20 mA</source>
        <translation>Wartość przy 20 mA</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Najniższa częstotliwość</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Najwyższa częstotliwość</translation>
    </message>
    <message>
        <source>Flow at the lowest frequency</source>
        <translation>Przepływ przy najniższej częstotliwości</translation>
    </message>
    <message>
        <source>Flow at the highest frequency</source>
        <translation>Przepływ przy najwyższej częstotliwości</translation>
    </message>
    <message>
        <source>Alarms and contacts</source>
        <translation>Alarmy i styki</translation>
    </message>
    <message>
        <source>Alarm 1, lower limit</source>
        <translation>Alarm 1, dolna granica</translation>
    </message>
    <message>
        <source>Alarm 1, upper limit</source>
        <translation>Alarm 1, górna granica</translation>
    </message>
    <message>
        <source>Alarm 2, lower limit</source>
        <translation>Alarm 2, dolna granica</translation>
    </message>
    <message>
        <source>Alarm 2, upper limit</source>
        <translation>Alarm 2, górna granica</translation>
    </message>
    <message>
        <source>The buzzer signals</source>
        <translation>Brzęczyk sygnalizuje</translation>
    </message>
    <message>
        <source>The OCT output signals</source>
        <translation>Wyjście OCT sygnalizuje</translation>
    </message>
    <message>
        <source>OCT pulse width</source>
        <translation>Szerokość impulsu OCT</translation>
    </message>
    <message>
        <source>The relay signals</source>
        <translation>Przekaźnik sygnalizuje</translation>
    </message>
    <message>
        <source>Heat measurement</source>
        <translation>Pomiar ciepła</translation>
    </message>
    <message>
        <source>Temperature inputs</source>
        <translation>Wejścia temperatury</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Ciepło właściwe</translation>
    </message>
    <message>
        <source>An option or a number, as the firmware has it.</source>
        <translation>Opcja lub liczba, zależnie od oprogramowania.</translation>
    </message>
    <message>
        <source>Show the flow on the display</source>
        <translation>Pokaż przepływ na wyświetlaczu</translation>
    </message>
    <message>
        <source>RS-485. Look up address and speed in the converter&apos;s menu. On a C type converter, compare the unit of the totals with the display. This file does not fit the heat meter.</source>
        <translation>RS-485. Adres i prędkość są w menu przetwornika. W typie C porównać jednostkę liczników z wyświetlaczem. Ten plik nie pasuje do ciepłomierza.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Jednostki</translation>
    </message>
    <message>
        <source>Total unit</source>
        <translation>Jednostka licznika</translation>
    </message>
    <message>
        <source>These are the codes of the B and 511 types. A C type converter has others.</source>
        <translation>To kody typów B i 511. Typ C ma inne.</translation>
    </message>
    <message>
        <source>Conductivity ratio</source>
        <translation>Współczynnik przewodności</translation>
    </message>
    <message>
        <source>Flow above its limit</source>
        <translation>Przepływ powyżej granicy</translation>
    </message>
    <message>
        <source>Check the installation.</source>
        <translation>Sprawdzić instalację.</translation>
    </message>
    <message>
        <source>Flow below its limit</source>
        <translation>Przepływ poniżej granicy</translation>
    </message>
    <message>
        <source>Fill the pipe.</source>
        <translation>Napełnić rurę.</translation>
    </message>
    <message>
        <source>System alarm</source>
        <translation>Alarm systemowy</translation>
    </message>
    <message>
        <source>Have the meter checked.</source>
        <translation>Oddać przepływomierz do sprawdzenia.</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. The units of flow and totals cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485, przez moduł Modbus RTU. Jednostek przepływu i liczników nie da się odczytać: porównać z wyświetlaczem i podać je przy łączeniu.</translation>
    </message>
    <message>
        <source>The meter has further settings, which the backup does not hold.</source>
        <translation>Przepływomierz ma dalsze ustawienia, których kopia nie zawiera.</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identyfikacja</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware of the Modbus module</source>
        <translation>Oprogramowanie modułu Modbus</translation>
    </message>
    <message>
        <source>Full scale at night</source>
        <translation>Pełna skala w nocy</translation>
    </message>
    <message>
        <source>Error level</source>
        <translation>Poziom błędu</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Ostrzeżenie</translation>
    </message>
    <message>
        <source>Permanent</source>
        <translation>Trwały</translation>
    </message>
    <message>
        <source>Fatal</source>
        <translation>Krytyczny</translation>
    </message>
    <message>
        <source>Direction of totalizer 1</source>
        <translation>Kierunek licznika 1</translation>
    </message>
    <message>
        <source>Direction of totalizer 2</source>
        <translation>Kierunek licznika 2</translation>
    </message>
    <message>
        <source>Direction of the current output</source>
        <translation>Kierunek wyjścia prądowego</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Jeden kierunek</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Oba kierunki</translation>
    </message>
    <message>
        <source>Current range</source>
        <translation>Zakres prądu</translation>
    </message>
    <message>
        <source>4-20 mA with alarm</source>
        <translation>4-20 mA z alarmem</translation>
    </message>
    <message>
        <source>Digital output</source>
        <translation>Wyjście cyfrowe</translation>
    </message>
    <message>
        <source>Error number</source>
        <translation>Numer błędu</translation>
    </message>
    <message>
        <source>Direction or limit</source>
        <translation>Kierunek lub granica</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Dozowanie</translation>
    </message>
    <message>
        <source>Calibration factor</source>
        <translation>Współczynnik kalibracji</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Współczynnik korekcji</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Adres Modbus</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Format znaku</translation>
    </message>
    <message>
        <source>Pending errors</source>
        <translation>Aktywne błędy</translation>
    </message>
    <message>
        <source>Error 1</source>
        <translation>Błąd 1</translation>
    </message>
    <message>
        <source>The oldest. 65535 is none.</source>
        <translation>Najstarszy. 65535 oznacza brak.</translation>
    </message>
    <message>
        <source>Error 2</source>
        <translation>Błąd 2</translation>
    </message>
    <message>
        <source>Error 3</source>
        <translation>Błąd 3</translation>
    </message>
    <message>
        <source>Error 4</source>
        <translation>Błąd 4</translation>
    </message>
    <message>
        <source>Error 5</source>
        <translation>Błąd 5</translation>
    </message>
    <message>
        <source>Error 6</source>
        <translation>Błąd 6</translation>
    </message>
    <message>
        <source>Error 7</source>
        <translation>Błąd 7</translation>
    </message>
    <message>
        <source>Error 8</source>
        <translation>Błąd 8</translation>
    </message>
    <message>
        <source>Error 9</source>
        <translation>Błąd 9</translation>
    </message>
    <message>
        <source>The manuals disagree on its unit. Compare it with the display, and name the unit when you connect.</source>
        <translation>Instrukcje różnie podają jednostkę. Porównać z wyświetlaczem i podać jednostkę przy łączeniu.</translation>
    </message>
    <message>
        <source>The meter is not running</source>
        <translation>Przepływomierz nie pracuje</translation>
    </message>
    <message>
        <source>Wait until it has started.</source>
        <translation>Poczekać, aż się uruchomi.</translation>
    </message>
    <message>
        <source>An error is pending</source>
        <translation>Występuje błąd</translation>
    </message>
    <message>
        <source>Look at the pending errors, or at the meter&apos;s display.</source>
        <translation>Sprawdzić aktywne błędy lub wyświetlacz przepływomierza.</translation>
    </message>
    <message>
        <source>A batch is running</source>
        <translation>Trwa dozowanie</translation>
    </message>
    <message>
        <source>The batch is paused</source>
        <translation>Dozowanie jest wstrzymane</translation>
    </message>
    <message>
        <source>The zero point is being adjusted</source>
        <translation>Trwa zerowanie</translation>
    </message>
    <message>
        <source>Wait until it has ended.</source>
        <translation>Poczekać do końca.</translation>
    </message>
    <message>
        <source>Totalizer 1 is held</source>
        <translation>Licznik 1 jest wstrzymany</translation>
    </message>
    <message>
        <source>Release it at the meter.</source>
        <translation>Zwolnić go na przepływomierzu.</translation>
    </message>
    <message>
        <source>Totalizer 2 is held</source>
        <translation>Licznik 2 jest wstrzymany</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. Polling drains the battery: disconnect when you are done.</source>
        <translation>RS-485, przez moduł Modbus RTU. Odpytywanie zużywa baterię: po zakończeniu rozłączyć się.</translation>
    </message>
    <message>
        <source>Only the battery alarm limit can be restored. The meter has further settings, which the backup does not hold.</source>
        <translation>Przywrócić można tylko próg alarmu baterii. Przepływomierz ma dalsze ustawienia, których kopia nie zawiera.</translation>
    </message>
    <message>
        <source>Nominal flow</source>
        <translation>Przepływ nominalny</translation>
    </message>
    <message>
        <source>Flow unit factor</source>
        <translation>Współczynnik jednostki przepływu</translation>
    </message>
    <message>
        <source>The flow divided by this is in m3/s.</source>
        <translation>Przepływ podzielony przez tę wartość daje m3/s.</translation>
    </message>
    <message>
        <source>Total unit factor</source>
        <translation>Współczynnik jednostki licznika</translation>
    </message>
    <message>
        <source>A total divided by this is in m3.</source>
        <translation>Licznik podzielony przez tę wartość daje m3.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Zasilanie</translation>
    </message>
    <message>
        <source>Battery alarm limit</source>
        <translation>Próg alarmu baterii</translation>
    </message>
    <message>
        <source>Power source</source>
        <translation>Źródło zasilania</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Bateria</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Sieć</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Pozostała bateria</translation>
    </message>
    <message>
        <source>Transmitter temperature</source>
        <translation>Temperatura przetwornika</translation>
    </message>
    <message>
        <source>Insulation fault</source>
        <translation>Błąd izolacji</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for moisture.</source>
        <translation>Sprawdzić, czy czujnik i kabel nie są zawilgocone.</translation>
    </message>
    <message>
        <source>Coil current fault</source>
        <translation>Błąd prądu cewki</translation>
    </message>
    <message>
        <source>Check the sensor cable.</source>
        <translation>Sprawdzić kabel czujnika.</translation>
    </message>
    <message>
        <source>Preamplifier overload</source>
        <translation>Przeciążenie przedwzmacniacza</translation>
    </message>
    <message>
        <source>Check the earthing and the sensor cable.</source>
        <translation>Sprawdzić uziemienie i kabel czujnika.</translation>
    </message>
    <message>
        <source>Database checksum error</source>
        <translation>Błąd sumy kontrolnej bazy danych</translation>
    </message>
    <message>
        <source>Low power</source>
        <translation>Niskie zasilanie</translation>
    </message>
    <message>
        <source>Replace the battery.</source>
        <translation>Wymienić baterię.</translation>
    </message>
    <message>
        <source>Reduce the flow, or fit a larger meter.</source>
        <translation>Zmniejszyć przepływ lub zamontować większy przepływomierz.</translation>
    </message>
    <message>
        <source>Pulse output A overload</source>
        <translation>Przeciążenie wyjścia impulsowego A</translation>
    </message>
    <message>
        <source>Raise the volume per pulse.</source>
        <translation>Zwiększyć objętość na impuls.</translation>
    </message>
    <message>
        <source>Pulse output B overload</source>
        <translation>Przeciążenie wyjścia impulsowego B</translation>
    </message>
    <message>
        <source>Consumption above its limit</source>
        <translation>Zużycie powyżej granicy</translation>
    </message>
    <message>
        <source>Leakage suspected</source>
        <translation>Podejrzenie wycieku</translation>
    </message>
    <message>
        <source>Low electrode impedance</source>
        <translation>Niska impedancja elektrod</translation>
    </message>
    <message>
        <source>Check the liquid and the electrodes.</source>
        <translation>Sprawdzić ciecz i elektrody.</translation>
    </message>
    <message>
        <source>Battery alarm</source>
        <translation>Alarm baterii</translation>
    </message>
    <message>
        <source>Power too low to measure</source>
        <translation>Zasilanie zbyt niskie do pomiaru</translation>
    </message>
    <message>
        <source>External power lost</source>
        <translation>Brak zasilania zewnętrznego</translation>
    </message>
    <message>
        <source>RS-485. The units of flow and total cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485. Jednostek przepływu i licznika nie da się odczytać: porównać z wyświetlaczem i podać je przy łączeniu.</translation>
    </message>
    <message>
        <source>The status could not be read</source>
        <translation>Nie udało się odczytać stanu</translation>
    </message>
    <message>
        <source>The meter may have a fault. Check the status rows of the meter file.</source>
        <translation>Przepływomierz może mieć usterkę. Sprawdzić wiersze stanu w pliku przepływomierza.</translation>
    </message>
    <message>
        <source>The meter file lists no setting, so this backup can restore nothing.</source>
        <translation>Plik przepływomierza nie wymienia ustawień; ta kopia niczego nie przywróci.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>This meter has no status to read, so a fault of its own would go unseen.</source>
        <translation>Ten przepływomierz nie ma stanu do odczytu; jego usterka pozostałaby niezauważona.</translation>
    </message>
    <message>
        <source>The meter gives no value for it.</source>
        <translation>Przepływomierz nie podaje tej wartości.</translation>
    </message>
    <message>
        <source>Every live value can be read</source>
        <translation>Każdą wartość bieżącą można odczytać</translation>
    </message>
    <message>
        <source>Some settings could not be read, now or for that backup.</source>
        <translation>Części ustawień nie udało się odczytać, teraz lub przy tamtej kopii.</translation>
    </message>
    <message>
        <source>This meter, or this protocol, has no settings to check.</source>
        <translation>Ten przepływomierz lub ten protokół nie ma ustawień do sprawdzenia.</translation>
    </message>
    <message>
        <source>ISO 4064 class 1, upper zone</source>
        <translation>ISO 4064 klasa 1, strefa górna</translation>
    </message>
    <message>
        <source>ISO 4064 class 2, upper zone</source>
        <translation>ISO 4064 klasa 2, strefa górna</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Punkty pomiarowe</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Histereza</translation>
    </message>
    <message>
        <source>The current depends on the side that it comes from. Let it settle longer, and check any isolator in the loop.</source>
        <translation>Prąd zależy od kierunku dojścia. Odczekać dłużej na ustalenie i sprawdzić separatory w pętli.</translation>
    </message>
    <message>
        <source>Compares the current output with an ammeter, at three points or at five up and down.</source>
        <translation>Porównuje wyjście prądowe z amperomierzem w trzech punktach lub w pięciu w górę i w dół.</translation>
    </message>
    <message>
        <source>Three points</source>
        <translation>Trzy punkty</translation>
    </message>
    <message>
        <source>Five points, up and down</source>
        <translation>Pięć punktów, w górę i w dół</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Przegląd</translation>
    </message>
    <message>
        <source>Only the outputs that are listed were tested.</source>
        <translation>Sprawdzono tylko wymienione wyjścia.</translation>
    </message>
    <message>
        <source>The reading at rest could not be taken.</source>
        <translation>Nie udało się wykonać odczytu w spoczynku.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Przebiegi</translation>
    </message>
    <message>
        <source>New factor</source>
        <translation>Nowy współczynnik</translation>
    </message>
    <message>
        <source>The error changes too much with the flow for one factor to mend it. Check the zero point.</source>
        <translation>Błąd zbyt mocno zależy od przepływu, by poprawić go jednym współczynnikiem. Sprawdzić zero.</translation>
    </message>
    <message>
        <source>Number of flow rates</source>
        <translation>Liczba przepływów</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Granice według ISO 4064</translation>
    </message>
    <message>
        <source>Class 1</source>
        <translation>Klasa 1</translation>
    </message>
    <message>
        <source>Class 2</source>
        <translation>Klasa 2</translation>
    </message>
    <message>
        <source>Flow rate</source>
        <translation>Przepływ</translation>
    </message>
    <message>
        <source>Transitional flow rate Q2</source>
        <translation>Pośredni strumień objętości Q2</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Temperatura wody</translation>
    </message>
    <message>
        <source>Compares the meter&apos;s total with a reference volume at one or more flow rates, and proposes a factor.</source>
        <translation>Porównuje licznik z objętością odniesienia przy jednym lub kilku przepływach i proponuje współczynnik.</translation>
    </message>
    <message>
        <source>The meter&apos;s total is not certain.</source>
        <translation>Stan licznika nie jest pewny.</translation>
    </message>
    <message>
        <source>The reading is far above the tolerance, and may be a real flow. Check that the valves are tight.</source>
        <translation>Odczyt znacznie przekracza tolerancję i może być rzeczywistym przepływem. Sprawdzić szczelność zaworów.</translation>
    </message>
    <message>
        <source>Nothing was stored. A doubtful zero point is stored only on an explicit yes (store=yes).</source>
        <translation>Niczego nie zapisano. Wątpliwe zero zapisuje się tylko po wyraźnej zgodzie (store=yes).</translation>
    </message>
    <message>
        <source>New zero point</source>
        <translation>Nowy punkt zerowy</translation>
    </message>
    <message>
        <source>Check as left</source>
        <translation>Sprawdzenie końcowe</translation>
    </message>
    <message>
        <source>New threshold</source>
        <translation>Nowy próg</translation>
    </message>
    <message>
        <source>Calibration cycle</source>
        <translation>Cykl kalibracji</translation>
    </message>
    <message>
        <source>The calibration cycle was left out.</source>
        <translation>Pominięto cykl kalibracji.</translation>
    </message>
    <message>
        <source>New coefficient</source>
        <translation>Nowy współczynnik</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Stan zastany</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Dostrojenie</translation>
    </message>
    <message>
        <source>New trim</source>
        <translation>Nowe dostrojenie</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Stan końcowy</translation>
    </message>
    <message>
        <source>The meter has its own names for some choices. Check them in the results.</source>
        <translation>Przepływomierz ma własne nazwy niektórych opcji. Sprawdzić je w wynikach.</translation>
    </message>
    <message>
        <source>Nominal size</source>
        <translation>Średnica nominalna</translation>
    </message>
    <message>
        <source>Schedule or SDR</source>
        <translation>Schedule lub SDR</translation>
    </message>
    <message>
        <source>Circumference</source>
        <translation>Obwód</translation>
    </message>
    <message>
        <source>A standard gives the nominal wall. Measure it where the pipe is old or the flow is billed.</source>
        <translation>Norma podaje ściankę nominalną. Zmierzyć ją, gdy rura jest stara lub przepływ jest rozliczany.</translation>
    </message>
    <message>
        <source>On a straight run that is full, measure the pipe&apos;s outer diameter or circumference and its wall, or read its size off it.</source>
        <translation>Na prostym, pełnym odcinku zmierzyć średnicę zewnętrzną lub obwód oraz ściankę rury albo odczytać z niej rozmiar.</translation>
    </message>
    <message>
        <source>The settings are stored</source>
        <translation>Ustawienia są utrwalone</translation>
    </message>
    <message>
        <source>The meter does not tell it over this protocol.</source>
        <translation>Przepływomierz nie podaje tego w tym protokole.</translation>
    </message>
    <message>
        <source>The transit time ratio was not checked, since only Modbus tells it.</source>
        <translation>Nie sprawdzono stosunku czasów przejścia, bo podaje go tylko Modbus.</translation>
    </message>
    <message>
        <source>The flow rate was entered as below Q2, but the run was faster.</source>
        <translation>Wpisano przepływ poniżej Q2, ale pomiar przebiegł szybciej.</translation>
    </message>
</context>
</TS>
