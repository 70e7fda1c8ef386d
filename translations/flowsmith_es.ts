<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
<context>
    <name>Flowsmith</name>
    <message>
        <source>Garbled replies. Two meters may share this address, or the parity or speed is wrong.</source>
        <translation>Respuestas corruptas. Puede que dos medidores compartan esta dirección, o que la paridad o la velocidad sean incorrectas.</translation>
    </message>
    <message>
        <source>Every address gives noise. Is another master polling, or the line unterminated?</source>
        <translation>Todas las direcciones dan ruido. ¿Hay otro maestro activo, o falta la terminación de la línea?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address or a range of them, such as 1-32.</source>
        <translation>&quot;%1&quot; no es una dirección ni un rango de direcciones, como 1-32.</translation>
    </message>
    <message>
        <source>No known meter can have this protocol, speed and address.</source>
        <translation>Ningún medidor conocido puede tener este protocolo, velocidad y dirección.</translation>
    </message>
    <message>
        <source>a sheet cannot hold so many rows; use CSV</source>
        <translation>una hoja no admite tantas filas; use CSV</translation>
    </message>
    <message>
        <source>%1 stands twice in the backup.</source>
        <translation>%1 aparece dos veces en la copia.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The backup is damaged: %1.</source>
        <translation>La copia está dañada: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value</source>
        <translation>&quot;%1&quot; no tiene valor</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 en la línea %2</translation>
    </message>
    <message>
        <source>This JSON file is not a Flowsmith backup.</source>
        <translation>Este archivo JSON no es una copia de seguridad de Flowsmith.</translation>
    </message>
    <message>
        <source>The backup has format version %1, and needs a newer Flowsmith.</source>
        <translation>La copia tiene la versión de formato %1 y requiere un Flowsmith más reciente.</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>no tiene versión de formato</translation>
    </message>
    <message>
        <source>it does not say which meter it is of</source>
        <translation>no indica de qué medidor es</translation>
    </message>
    <message>
        <source>it holds no parameters</source>
        <translation>no contiene parámetros</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>%1 stands twice, with different values.</source>
        <translation>%1 aparece dos veces, con valores distintos.</translation>
    </message>
    <message>
        <source>This is neither a Flowsmith backup nor a CFLST listing with settings in it.</source>
        <translation>No es una copia de seguridad de Flowsmith ni un listado CFLST con ajustes.</translation>
    </message>
    <message>
        <source>Only Millennium and McCrometer converters have the CFLST format.</source>
        <translation>Solo los convertidores Millennium y McCrometer tienen el formato CFLST.</translation>
    </message>
    <message>
        <source>The CFLST format cannot hold the value of %1.</source>
        <translation>El formato CFLST no admite el valor de %1.</translation>
    </message>
    <message>
        <source>The listing is cut off before its closing 0:OK. Capture it again, or delete this line and the last setting to use the rest.</source>
        <translation>El listado se corta antes del 0:OK final. Captúrelo de nuevo, o borre esta línea y el último ajuste para usar el resto.</translation>
    </message>
    <message>
        <source>The listing breaks off with %1.</source>
        <translation>El listado se interrumpe con %1.</translation>
    </message>
    <message>
        <source>A setting&apos;s name has five letters or digits.</source>
        <translation>El nombre de un ajuste tiene cinco letras o dígitos.</translation>
    </message>
    <message>
        <source>This is not a setting. If the line above is broken in two, join them. Put # before a note.</source>
        <translation>Esto no es un ajuste. Si la línea anterior está partida en dos, únalas. Anteponga # a las notas.</translation>
    </message>
    <message>
        <source>The header row lacks these columns: %1.</source>
        <translation>En el encabezado faltan estas columnas: %1.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header has %2. Put quotes around a cell that holds the separator.</source>
        <translation>Tiene %1 celdas y el encabezado tiene %2. Ponga entre comillas las celdas que contengan el separador.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; stands twice.</source>
        <translation>La columna &quot;%1&quot; aparece dos veces.</translation>
    </message>
    <message>
        <source>A quote is opened and never closed.</source>
        <translation>Hay comillas que se abren y no se cierran.</translation>
    </message>
    <message>
        <source>It has more cells than the limit of %1.</source>
        <translation>Las celdas superan el límite de %1.</translation>
    </message>
    <message>
        <source>The file has more entries than the limit of %1.</source>
        <translation>Las entradas del archivo superan el límite de %1.</translation>
    </message>
    <message>
        <source>A text is longer than the limit of %1 characters.</source>
        <translation>Un texto supera el límite de %1 caracteres.</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of %1 levels.</source>
        <translation>El anidamiento supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time like 2025-01-31 14:30:00.</source>
        <translation>&quot;%1&quot; no es una fecha y hora como 2025-01-31 14:30:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, since the file&apos;s numbers have both points and commas. Save it without thousands separators.</source>
        <translation>&quot;%1&quot; es ambiguo, pues los números del archivo tienen puntos y comas. Guárdelo sin separadores de miles.</translation>
    </message>
    <message>
        <source>The file holds no recorded values.</source>
        <translation>El archivo no contiene valores grabados.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 supera el límite de %2 MB.</translation>
    </message>
    <message>
        <source>%1 is a workbook or a ZIP archive. Save it as CSV, or unpack it.</source>
        <translation>%1 es un libro de cálculo o un archivo ZIP. Guárdelo como CSV o descomprímalo.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>el disco está lleno</translation>
    </message>
    <message>
        <source>it is a folder or a device</source>
        <translation>es una carpeta o un dispositivo</translation>
    </message>
    <message>
        <source>Not written, because it depends on %1.</source>
        <translation>No escrito, porque depende de %1.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and does not fit a %2.</source>
        <translation>La copia es de un %1 y no sirve para un %2.</translation>
    </message>
    <message>
        <source>%1 needs a value for &quot;%2&quot;.</source>
        <translation>%1 necesita un valor para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 takes no &quot;%2&quot;.</source>
        <translation>%1 no admite &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>It can be written, but not read.</source>
        <translation>Se puede escribir, pero no leer.</translation>
    </message>
    <message>
        <source>Flowsmith is in read-only mode, so nothing was changed.</source>
        <translation>Flowsmith está en modo de solo lectura: no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>It can be read, but not written.</source>
        <translation>Se puede leer, pero no escribir.</translation>
    </message>
    <message>
        <source>Written, but not confirmed</source>
        <translation>Escrito, pero sin confirmar</translation>
    </message>
    <message>
        <source>The meter took the write, but now holds %1.</source>
        <translation>El medidor aceptó la escritura, pero ahora contiene %1.</translation>
    </message>
    <message>
        <source>THE METER MAY STILL BE IN A TEST MODE, and its outputs false. Connect again to end it, or switch the meter off and on</source>
        <translation>EL MEDIDOR PUEDE SEGUIR EN MODO DE PRUEBA, con salidas falsas. Vuelva a conectarse para finalizarlo, o apague y encienda el medidor</translation>
    </message>
    <message>
        <source>Nothing was written, since no undo backup could be saved</source>
        <translation>No se ha escrito nada: no se pudo guardar la copia para deshacer</translation>
    </message>
    <message>
        <source>It followed another setting.</source>
        <translation>Ha seguido a otro ajuste.</translation>
    </message>
    <message>
        <source>The meter rounded it to %1.</source>
        <translation>El medidor lo ha redondeado a %1.</translation>
    </message>
    <message>
        <source>Not written: this meter does not list the option &quot;%1&quot;.</source>
        <translation>No se escribió: este medidor no ofrece la opción «%1».</translation>
    </message>
    <message>
        <source>Not written: the backup has it in %1, the meter in %2.</source>
        <translation>No escrito: la copia lo tiene en %1 y el medidor en %2.</translation>
    </message>
    <message>
        <source>Not written, but another write moved it to %1.</source>
        <translation>No escrito, pero otra escritura lo ha llevado a %1.</translation>
    </message>
    <message>
        <source>Other settings keep moving it; it is now %1.</source>
        <translation>Otros ajustes siguen modificándolo; ahora es %1.</translation>
    </message>
    <message>
        <source>A restore never writes it.</source>
        <translation>Una restauración nunca lo escribe.</translation>
    </message>
    <message>
        <source>Calibration stays with its meter, unless you include it.</source>
        <translation>La calibración se queda en su medidor, salvo que la incluya.</translation>
    </message>
    <message>
        <source>Tags stay with their meter, unless you include them.</source>
        <translation>Los tags se quedan en su medidor, salvo que los incluya.</translation>
    </message>
    <message>
        <source>Communication settings are restored only if you include them.</source>
        <translation>Los ajustes de comunicación solo se restauran si los incluye.</translation>
    </message>
    <message>
        <source>Secrets are restored only if you include them.</source>
        <translation>Los datos secretos solo se restauran si los incluye.</translation>
    </message>
    <message>
        <source>Left out on request.</source>
        <translation>Omitido a petición.</translation>
    </message>
    <message>
        <source>The backup is of a %1, and this meter is a %2.</source>
        <translation>La copia es de un %1 y este medidor es un %2.</translation>
    </message>
    <message>
        <source>The backup names no serial number, so it counts as another meter&apos;s.</source>
        <translation>La copia no indica número de serie, así que se considera de otro medidor.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so the backup counts as another meter&apos;s.</source>
        <translation>Este medidor no comunica su número de serie, así que la copia se considera de otro medidor.</translation>
    </message>
    <message>
        <source>The backup is of serial number %1, and this meter is %2.</source>
        <translation>La copia es del número de serie %1 y este medidor es el %2.</translation>
    </message>
    <message>
        <source>This model has no such parameter.</source>
        <translation>Este modelo no tiene ese parámetro.</translation>
    </message>
    <message>
        <source>The template changes the pipe diameter. Skip it unless the sensor really has that size.</source>
        <translation>La plantilla cambia el diámetro de la tubería. Omítalo salvo que el sensor tenga realmente ese tamaño.</translation>
    </message>
    <message>
        <source>Nothing was written. Mend or skip %1 in the backup</source>
        <translation>No se escribió nada. Corrija u omita %1 en la copia</translation>
    </message>
    <message>
        <source>This meter has none that can be read.</source>
        <translation>Este medidor no tiene ninguno que se pueda leer.</translation>
    </message>
    <message>
        <source>No settings to back up</source>
        <translation>No hay ajustes que copiar</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1: se requiere un número entero de %2 a %3, no &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1: se requiere uno de los valores %2, no &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>This kind of port carries %1, not %2.</source>
        <translation>Este tipo de puerto transporta %1, no %2.</translation>
    </message>
    <message>
        <source>A %1 does not speak &quot;%2&quot;. It speaks: %3.</source>
        <translation>Un %1 no admite &quot;%2&quot;. Admite: %3.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>La dirección</translation>
    </message>
    <message>
        <source>Address %1 is reserved: no meter can have it.</source>
        <translation>La dirección %1 está reservada: ningún medidor puede tenerla.</translation>
    </message>
    <message>
        <source>A %1 has no option &quot;%2&quot;.</source>
        <translation>Un %1 no tiene la opción &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Say which meter it is: %1.</source>
        <translation>Indique qué medidor es: %1.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;. Known: %2.</source>
        <translation>Medidor &quot;%1&quot; desconocido. Conocidos: %2.</translation>
    </message>
    <message>
        <source>The speed</source>
        <translation>La velocidad</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Paridad</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Bits de parada</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Reintentos</translation>
    </message>
    <message>
        <source>The timeout</source>
        <translation>El tiempo de espera</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>No se ha indicado ningún puerto.</translation>
    </message>
    <message>
        <source>%1 on %2 (%3)</source>
        <translation>%1 en %2 (%3)</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3 (%4)</source>
        <translation>%1 con dirección %2 en %3 (%4)</translation>
    </message>
    <message>
        <source>The meter does not list its options here. Give the option&apos;s number.</source>
        <translation>El medidor no enumera aquí sus opciones. Indique el número de la opción.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; no está entre: %2.</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>El valor</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; no es un número.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 no es un número entero.</translation>
    </message>
    <message>
        <source>%1 is not a set of flags.</source>
        <translation>%1 no es un conjunto de indicadores.</translation>
    </message>
    <message>
        <source>%1 is outside the range %2.</source>
        <translation>%1 está fuera del rango %2.</translation>
    </message>
    <message>
        <source>The value must be a text.</source>
        <translation>El valor debe ser un texto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2025-01-31.</source>
        <translation>&quot;%1&quot; no es una fecha como 2025-01-31.</translation>
    </message>
    <message>
        <source>The text holds a line break or another control character.</source>
        <translation>El texto contiene un salto de línea u otro carácter de control.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the meter holds %2.</source>
        <translation>El texto tiene %1 caracteres y el medidor admite %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>hasta %1 caracteres</translation>
    </message>
    <message>
        <source>Perhaps: %1.</source>
        <translation>Quizá: %1.</translation>
    </message>
    <message>
        <source>This meter has no parameter &quot;%1&quot;.</source>
        <translation>Este medidor no tiene el parámetro &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This meter has no action &quot;%1&quot;.</source>
        <translation>Este medidor no tiene la acción &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This meter has no archive &quot;%1&quot;.</source>
        <translation>Este medidor no tiene el histórico &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The date range ends before it begins.</source>
        <translation>El intervalo de fechas termina antes de empezar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2025-01-31 or 2025-01-31 12:30.</source>
        <translation>&quot;%1&quot; no es una fecha. Escriba 2025-01-31 o 2025-01-31 12:30.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the comma may mark decimals or thousands. Write %2 or %3.</source>
        <translation>&quot;%1&quot; es ambiguo: la coma puede separar decimales o miles. Escriba %2 o %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write digits with one decimal point or comma, without thousands separators or a unit.</source>
        <translation>&quot;%1&quot; no es un número. Escriba dígitos con un solo punto o coma decimal, sin separadores de miles ni unidad.</translation>
    </message>
    <message>
        <source>The meter is busy with another calibration.</source>
        <translation>El medidor está ocupado con otra calibración.</translation>
    </message>
    <message>
        <source>The meter calibrates its electronics…</source>
        <translation>El medidor está calibrando su electrónica…</translation>
    </message>
    <message>
        <source>The stored coefficient is off by %1. The new one changes every flow and total from now on.</source>
        <translation>El coeficiente guardado se desvía en %1. El nuevo cambia todos los caudales y totales a partir de ahora.</translation>
    </message>
    <message>
        <source>The converter calibrates itself, and uses the result at once.</source>
        <translation>El convertidor se calibra solo y usa el resultado de inmediato.</translation>
    </message>
    <message>
        <source>Watch the converter&apos;s display: it shows the result, and restarts.</source>
        <translation>Observe la pantalla del convertidor: muestra el resultado y se reinicia.</translation>
    </message>
    <message>
        <source>Measuring the electrode resistance…</source>
        <translation>Midiendo la resistencia de los electrodos…</translation>
    </message>
    <message>
        <source>Drain the pipe, until the electrodes are in air.</source>
        <translation>Vacíe la tubería hasta que los electrodos queden al aire.</translation>
    </message>
    <message>
        <source>The meter gives no number for %1.</source>
        <translation>El medidor no da ningún número para %1.</translation>
    </message>
    <message>
        <source>Between %1 when full and %2 when empty, the safest threshold is %3. Detection will be switched on.</source>
        <translation>Entre %1 con tubería llena y %2 con tubería vacía, el umbral más seguro es %3. Se activará la detección.</translation>
    </message>
    <message>
        <source>Fill the pipe again.</source>
        <translation>Vuelva a llenar la tubería.</translation>
    </message>
    <message>
        <source>Set the meter&apos;s full scale first.</source>
        <translation>Ajuste primero el fondo de escala del medidor.</translation>
    </message>
    <message>
        <source>The meter&apos;s range is %1 to %2. Comparing flows also proves the control room&apos;s scaling.</source>
        <translation>El rango del medidor va de %1 a %2. Comparar caudales verifica también el escalado de la sala de control.</translation>
    </message>
    <message>
        <source>Flow at %1 %</source>
        <translation>Caudal al %1 %</translation>
    </message>
    <message>
        <source>The control room should show %1. Wait until it has settled.</source>
        <translation>La sala de control debería indicar %1. Espere a que se estabilice.</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Leyendo los ajustes…</translation>
    </message>
    <message>
        <source>Loop at %1 mA</source>
        <translation>Lazo a %1 mA</translation>
    </message>
    <message>
        <source>Wait until the ammeter has settled, and type what it shows.</source>
        <translation>Espere a que el amperímetro se estabilice y escriba lo que indica.</translation>
    </message>
    <message>
        <source>The current loop is switched off in the meter&apos;s settings.</source>
        <translation>El lazo de corriente está desactivado en los ajustes del medidor.</translation>
    </message>
    <message>
        <source>The current output&apos;s range, &quot;%1&quot; to &quot;%2&quot;, is not understood.</source>
        <translation>No se reconoce el rango de la salida de corriente, de &quot;%1&quot; a &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Storing…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The trimmed loop gives %1 and %2. The meter&apos;s own measurement of the current will be calibrated at the same points.</source>
        <translation>El lazo ajustado da %1 y %2. La medición interna de la corriente se calibrará en los mismos puntos.</translation>
    </message>
    <message>
        <source>The meter&apos;s keypad is locked. Unlock it in menu M47.</source>
        <translation>El teclado del medidor está bloqueado. Desbloquéelo en el menú M47.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Superado</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Interrumpido</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Como se encontró</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Como se dejó</translation>
    </message>
    <message>
        <source>Tolerance: %1 (%2)</source>
        <translation>Tolerancia: %1 (%2)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificación</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Output at %1 Hz</source>
        <translation>Salida a %1 Hz</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Entrada binaria</translation>
    </message>
    <message>
        <source>Apply the signal to the input.</source>
        <translation>Aplique la señal a la entrada.</translation>
    </message>
    <message>
        <source>Take the signal off the input.</source>
        <translation>Retire la señal de la entrada.</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Prueba de salidas</translation>
    </message>
    <message>
        <source>Leave out what is not wired.</source>
        <translation>Omita lo que no esté cableado.</translation>
    </message>
    <message>
        <source>Nothing was chosen to be tested.</source>
        <translation>No se ha elegido nada que probar.</translation>
    </message>
    <message>
        <source>Reading the meter&apos;s menus…</source>
        <translation>Leyendo los menús del medidor…</translation>
    </message>
    <message>
        <source>Pipe and transducers</source>
        <translation>Tubería y transductores</translation>
    </message>
    <message>
        <source>These are typed into the meter as you go on, and put back unless you store them at the end.</source>
        <translation>Al continuar, estos datos se introducen en el medidor; si no los guarda al final, vuelven los anteriores.</translation>
    </message>
    <message>
        <source>Wall and liner leave no room inside the pipe.</source>
        <translation>La pared y el revestimiento no dejan espacio dentro de la tubería.</translation>
    </message>
    <message>
        <source>Typing, and checking the display…</source>
        <translation>Introduciendo datos y verificando la pantalla…</translation>
    </message>
    <message>
        <source>Mount the transducers</source>
        <translation>Monte los transductores</translation>
    </message>
    <message>
        <source>Check the names that the meter shows for your choices. Then mount the transducers %1 apart, with couplant, and move them for the best signal.</source>
        <translation>Compruebe los nombres que muestra el medidor para lo elegido. Después monte los transductores a %1 de distancia, con acoplante, y muévalos hasta obtener la mejor señal.</translation>
    </message>
    <message>
        <source>Store the set-up</source>
        <translation>Guardar la configuración</translation>
    </message>
    <message>
        <source>The signal is good. The meter may restart as it stores.</source>
        <translation>La señal es buena. El medidor puede reiniciarse al guardar.</translation>
    </message>
    <message>
        <source>Not every check has passed. The meter may restart as it stores.</source>
        <translation>No se han superado todas las verificaciones. El medidor puede reiniciarse al guardar.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>No se ha guardado nada.</translation>
    </message>
    <message>
        <source>This meter has no procedure &quot;%1&quot;. It has: %2.</source>
        <translation>Este medidor no tiene el procedimiento &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>This procedure has no tolerance.</source>
        <translation>Este procedimiento no tiene tolerancia.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>La tolerancia debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Modo de prueba</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one, which would falsify this procedure.</source>
        <translation>El medidor está, o se dejó, en modo de prueba, lo que falsearía este procedimiento.</translation>
    </message>
    <message>
        <source>The meter is still in a test mode.</source>
        <translation>El medidor sigue en modo de prueba.</translation>
    </message>
    <message>
        <source>Putting the meter back to normal…</source>
        <translation>Devolviendo el medidor al estado normal…</translation>
    </message>
    <message>
        <source>AN UNVERIFIED CHANGE MAY STILL BE IN THE METER. Put back the values as found</source>
        <translation>EN EL MEDIDOR PUEDE QUEDAR UN CAMBIO SIN VERIFICAR. Reponga los valores encontrados</translation>
    </message>
    <message>
        <source>The meter has not finished its calibration in time.</source>
        <translation>El medidor no ha terminado la calibración a tiempo.</translation>
    </message>
    <message>
        <source>Waiting for the meter to restart…</source>
        <translation>Esperando a que el medidor se reinicie…</translation>
    </message>
    <message>
        <source>Set the reference to zero. The meter&apos;s total is read as you go on: then let the liquid run.</source>
        <translation>Ponga a cero la referencia. Al continuar se lee el total del medidor: deje correr entonces el líquido.</translation>
    </message>
    <message>
        <source>Measuring for %1 s…</source>
        <translation>Midiendo durante %1 s…</translation>
    </message>
    <message>
        <source>Go on once the run has ended and the meter&apos;s total stands still.</source>
        <translation>Continúe cuando el ensayo haya terminado y el total del medidor no varíe.</translation>
    </message>
    <message>
        <source>The meter&apos;s forward total has not risen during the run.</source>
        <translation>El total directo del medidor no ha aumentado durante el ensayo.</translation>
    </message>
    <message>
        <source>The meter has counted %1.</source>
        <translation>El medidor ha contado %1.</translation>
    </message>
    <message>
        <source>With a time of 0 you end each run yourself.</source>
        <translation>Con un tiempo de 0, usted finaliza cada ensayo.</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Ensayo %1 de %2</translation>
    </message>
    <message>
        <source>The mean error is %1. A factor of %2 in place of %3 removes it. It stays only if a further run passes.</source>
        <translation>El error medio es %1. Un factor de %2 en lugar de %3 lo elimina. Solo se conserva si se supera otro ensayo.</translation>
    </message>
    <message>
        <source>Run with the new factor</source>
        <translation>Ensayo con el nuevo factor</translation>
    </message>
    <message>
        <source>The meter reports: %1.</source>
        <translation>El medidor indica: %1.</translation>
    </message>
    <message>
        <source>Waiting for a stable reading…</source>
        <translation>Esperando una lectura estable…</translation>
    </message>
    <message>
        <source>The reading does not settle. Check the valves, and look for air in the pipe.</source>
        <translation>La lectura no se estabiliza. Compruebe las válvulas y si hay aire en la tubería.</translation>
    </message>
    <message>
        <source>The liquid is moving: the meter reads %1, and a zero point may be %2 at most.</source>
        <translation>El líquido se mueve: el medidor lee %1, y el punto cero puede ser como máximo %2.</translation>
    </message>
    <message>
        <source>Checking the new zero point…</source>
        <translation>Verificando el nuevo punto cero…</translation>
    </message>
    <message>
        <source>At rest the meter reads %1. Storing this as the zero point changes every flow and total from now on.</source>
        <translation>En reposo el medidor lee %1. Guardarlo como punto cero cambia todos los caudales y totales a partir de ahora.</translation>
    </message>
    <message>
        <source>Calibrate the electronics first.</source>
        <translation>Calibre primero la electrónica.</translation>
    </message>
    <message>
        <source>The meter measures its zero point for %1 min. Keep the liquid still.</source>
        <translation>El medidor mide su punto cero durante %1 min. Mantenga el líquido en reposo.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Borrar el punto cero</translation>
    </message>
    <message>
        <source>This changes every flow and total from now on.</source>
        <translation>Esto cambia todos los caudales y totales a partir de ahora.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>The cut-off hides the reading at rest. It will be put back at the end.</source>
        <translation>El corte oculta la lectura en reposo. Se repondrá al final.</translation>
    </message>
    <message>
        <source>This converter cannot calibrate its zero point over the line.</source>
        <translation>Este convertidor no puede calibrar su punto cero a través de la línea.</translation>
    </message>
    <message>
        <source>The meter measures its zero point. Keep the liquid still.</source>
        <translation>El medidor mide su punto cero. Mantenga el líquido en reposo.</translation>
    </message>
    <message>
        <source>No meter of this site has &quot;%1&quot;.</source>
        <translation>Ningún medidor de esta planta tiene &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A template never carries tags, calibration or line settings.</source>
        <translation>Una plantilla nunca transfiere tags, calibración ni ajustes de línea.</translation>
    </message>
    <message>
        <source>The template is of a %1, and this site has none.</source>
        <translation>La plantilla es de un %1, y esta planta no tiene ninguno.</translation>
    </message>
    <message>
        <source>There is no folder %1 with the site&apos;s backups.</source>
        <translation>No existe la carpeta %1 con las copias de la planta.</translation>
    </message>
    <message>
        <source>The backup is of %1 %2, and this meter is %3 %4.</source>
        <translation>La copia es de %1 %2 y este medidor es %3 %4.</translation>
    </message>
    <message>
        <source>The backup is incomplete. Not readable: %1.</source>
        <translation>La copia está incompleta. No legibles: %1.</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>Diferencias: %1.</translation>
    </message>
    <message>
        <source>To write: %1.</source>
        <translation>Por escribir: %1.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Escritos: %1.</translation>
    </message>
    <message>
        <source>No archive was saved.</source>
        <translation>No se ha guardado ningún histórico.</translation>
    </message>
    <message>
        <source>The template is for another model.</source>
        <translation>La plantilla es para otro modelo.</translation>
    </message>
    <message>
        <source>Records in %1: %2.</source>
        <translation>Registros en %1: %2.</translation>
    </message>
    <message>
        <source>It has no tag.</source>
        <translation>No tiene tag.</translation>
    </message>
    <message>
        <source>The tag &quot;%1&quot; gives the same file name as line %2.</source>
        <translation>El tag &quot;%1&quot; da el mismo nombre de archivo que la línea %2.</translation>
    </message>
    <message>
        <source>It has the same port and address as line %1.</source>
        <translation>Tiene el mismo puerto y dirección que la línea %1.</translation>
    </message>
    <message>
        <source>The site list has no meters.</source>
        <translation>La lista de planta no tiene medidores.</translation>
    </message>
    <message>
        <source>The logbook %1 is read-only, so nothing is entered in it.</source>
        <translation>El diario %1 es de solo lectura, así que no se anota nada en él.</translation>
    </message>
    <message>
        <source>it is another program&apos;s database</source>
        <translation>es la base de datos de otro programa</translation>
    </message>
    <message>
        <source>The logbook %1 needs a newer Flowsmith.</source>
        <translation>El diario %1 requiere un Flowsmith más reciente.</translation>
    </message>
    <message>
        <source>The logbook %1 is damaged (%2), and is left as it is. Move it away to begin a new one.</source>
        <translation>El diario %1 está dañado (%2) y se deja como está. Muévalo a otro lugar para empezar uno nuevo.</translation>
    </message>
    <message>
        <source>Cannot use the logbook %1: %2.</source>
        <translation>No se puede usar el diario %1: %2.</translation>
    </message>
    <message>
        <source>The logbook has no backup number %1.</source>
        <translation>El diario no tiene la copia número %1.</translation>
    </message>
    <message>
        <source>The logbook has no archive &quot;%1&quot; of this meter.</source>
        <translation>El diario no tiene el histórico &quot;%1&quot; de este medidor.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>no se puede leer un registro</translation>
    </message>
    <message>
        <source>The converter does not offer BCP command %1, or has it switched off.</source>
        <translation>El convertidor no ofrece el comando BCP %1, o lo tiene desactivado.</translation>
    </message>
    <message>
        <source>By its length byte the block has %1 bytes, but %2 are given.</source>
        <translation>Según su byte de longitud el bloque tiene %1 bytes, pero se han dado %2.</translation>
    </message>
    <message>
        <source>The block ends in %1, but its checksum should be %2.</source>
        <translation>El bloque termina en %1, pero su checksum debería ser %2.</translation>
    </message>
    <message>
        <source>%1 never gives the same answer twice. Check the cable and the speed.</source>
        <translation>%1 nunca da dos veces la misma respuesta. Compruebe el cable y la velocidad.</translation>
    </message>
    <message>
        <source>This converter does not have it.</source>
        <translation>Este convertidor no lo tiene.</translation>
    </message>
    <message>
        <source>The answer of %1 does not fit the request.</source>
        <translation>La respuesta de %1 no corresponde a la petición.</translation>
    </message>
    <message>
        <source>This function is switched off, or its module is not fitted.</source>
        <translation>Esta función está desactivada, o su módulo no está instalado.</translation>
    </message>
    <message>
        <source>The converter does not accept this value.</source>
        <translation>El convertidor no acepta este valor.</translation>
    </message>
    <message>
        <source>The converter could not carry it out.</source>
        <translation>El convertidor no ha podido ejecutarlo.</translation>
    </message>
    <message>
        <source>Access denied: the access code is wrong, or this needs the maker&apos;s level.</source>
        <translation>Acceso denegado: el código de acceso es incorrecto, o se requiere el nivel del fabricante.</translation>
    </message>
    <message>
        <source>Access denied: give the converter&apos;s level 2 access code.</source>
        <translation>Acceso denegado: indique el código de acceso de nivel 2 del convertidor.</translation>
    </message>
    <message>
        <source>The request or its answer is too long for this protocol.</source>
        <translation>La petición o su respuesta es demasiado larga para este protocolo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ETP command. Write NAME?, NAME=? or NAME=value.</source>
        <translation>&quot;%1&quot; no es un comando ETP. Escriba NOMBRE?, NOMBRE=? o NOMBRE=valor.</translation>
    </message>
    <message>
        <source>Unknown meter &quot;%1&quot;.</source>
        <translation>Medidor &quot;%1&quot; desconocido.</translation>
    </message>
    <message>
        <source>The checksum of &quot;%1&quot; is wrong.</source>
        <translation>El checksum de &quot;%1&quot; es incorrecto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI command or reply.</source>
        <translation>&quot;%1&quot; no es un comando ni una respuesta FUJI.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no FUJI address. Give 0 to 65535, N0 to N255, or none.</source>
        <translation>&quot;%1&quot; no es una dirección FUJI. Indique de 0 a 65535, de N0 a N255, o none.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one FUJI command. Give commands such as DQH or DV&amp;DI+, without an address.</source>
        <translation>&quot;%1&quot; no es un único comando FUJI. Indique comandos como DQH o DV&amp;DI+, sin dirección.</translation>
    </message>
    <message>
        <source>A FUJI request holds at most %1 characters.</source>
        <translation>Una petición FUJI admite como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>The meter sent no answer to it.</source>
        <translation>El medidor no ha enviado respuesta.</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>paridad</translation>
    </message>
    <message>
        <source>overrun</source>
        <translation>desbordamiento</translation>
    </message>
    <message>
        <source>framing</source>
        <translation>trama</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>checksum</translation>
    </message>
    <message>
        <source>buffer overflow</source>
        <translation>desbordamiento del búfer</translation>
    </message>
    <message>
        <source>the request arrived damaged (%1)</source>
        <translation>la petición llegó dañada (%1)</translation>
    </message>
    <message>
        <source>dynamic variables were returned for device variables</source>
        <translation>se devolvieron variables dinámicas en lugar de variables del dispositivo</translation>
    </message>
    <message>
        <source>the date is invalid</source>
        <translation>la fecha no es válida</translation>
    </message>
    <message>
        <source>the configuration has changed again</source>
        <translation>la configuración ha vuelto a cambiar</translation>
    </message>
    <message>
        <source>the loop current is switched off (multidrop mode)</source>
        <translation>la corriente de lazo está desactivada (modo multipunto)</translation>
    </message>
    <message>
        <source>the lower range value is too high</source>
        <translation>el valor inferior del rango es demasiado alto</translation>
    </message>
    <message>
        <source>the lower range value is too low</source>
        <translation>el valor inferior del rango es demasiado bajo</translation>
    </message>
    <message>
        <source>the upper range value is too high</source>
        <translation>el valor superior del rango es demasiado alto</translation>
    </message>
    <message>
        <source>the upper range value is too low</source>
        <translation>el valor superior del rango es demasiado bajo</translation>
    </message>
    <message>
        <source>the span is too small</source>
        <translation>el span es demasiado pequeño</translation>
    </message>
    <message>
        <source>done, with a warning of this command&apos;s own</source>
        <translation>hecho, con un aviso propio de este comando</translation>
    </message>
    <message>
        <source>refused, for a reason of this command&apos;s own</source>
        <translation>rechazado, por un motivo propio de este comando</translation>
    </message>
    <message>
        <source>done</source>
        <translation>hecho</translation>
    </message>
    <message>
        <source>the meter does not accept this value</source>
        <translation>el medidor no acepta este valor</translation>
    </message>
    <message>
        <source>the value is too large</source>
        <translation>el valor es demasiado grande</translation>
    </message>
    <message>
        <source>the value is too small</source>
        <translation>el valor es demasiado pequeño</translation>
    </message>
    <message>
        <source>the request has too few data bytes</source>
        <translation>a la petición le faltan bytes de datos</translation>
    </message>
    <message>
        <source>the meter could not carry it out</source>
        <translation>el medidor no ha podido ejecutarlo</translation>
    </message>
    <message>
        <source>the meter is write-protected</source>
        <translation>el medidor está protegido contra escritura</translation>
    </message>
    <message>
        <source>done, but the value was rounded or not updated</source>
        <translation>hecho, pero el valor se redondeó o no se actualizó</translation>
    </message>
    <message>
        <source>access is restricted</source>
        <translation>el acceso está restringido</translation>
    </message>
    <message>
        <source>the meter has no such variable</source>
        <translation>el medidor no tiene esa variable</translation>
    </message>
    <message>
        <source>the meter has no such unit</source>
        <translation>el medidor no tiene esa unidad</translation>
    </message>
    <message>
        <source>the reply was cut short</source>
        <translation>la respuesta se ha truncado</translation>
    </message>
    <message>
        <source>the meter is busy</source>
        <translation>el medidor está ocupado</translation>
    </message>
    <message>
        <source>the meter is still working on it</source>
        <translation>el medidor aún lo está procesando</translation>
    </message>
    <message>
        <source>the meter did not answer the gateway</source>
        <translation>el medidor no respondió a la pasarela</translation>
    </message>
    <message>
        <source>the meter does not know this command</source>
        <translation>el medidor no conoce este comando</translation>
    </message>
    <message>
        <source>HART command %1, response code %2: %3.</source>
        <translation>Comando HART %1, código de respuesta %2: %3.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its checksum should be %2.</source>
        <translation>La trama termina en %1, pero su checksum debería ser %2.</translation>
    </message>
    <message>
        <source>This is not one whole HART frame: its delimiter or length is wrong.</source>
        <translation>No es una única trama HART completa: el delimitador o la longitud son incorrectos.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only A to Z, digits and common punctuation.</source>
        <translation>El medidor no admite aquí &quot;%1&quot;, solo de la A a la Z, dígitos y puntuación común.</translation>
    </message>
    <message>
        <source>The meter cannot hold &quot;%1&quot; here, only Latin-1 characters.</source>
        <translation>El medidor no admite aquí &quot;%1&quot;, solo caracteres Latin-1.</translation>
    </message>
    <message>
        <source>The meter holds dates from 1900 to 2155.</source>
        <translation>El medidor admite fechas de 1900 a 2155.</translation>
    </message>
    <message>
        <source>The meter cannot hold this number.</source>
        <translation>El medidor no admite este número.</translation>
    </message>
    <message>
        <source>No HART-IP gateway answers at %1. Check its address and port.</source>
        <translation>Ninguna pasarela HART-IP responde en %1. Compruebe su dirección y puerto.</translation>
    </message>
    <message>
        <source>The gateway at %1 has no free session. Close another program that uses it.</source>
        <translation>La pasarela en %1 no tiene sesiones libres. Cierre otro programa que la use.</translation>
    </message>
    <message>
        <source>The gateway at %1 refused the request with status %2.</source>
        <translation>La pasarela en %1 rechazó la petición con el estado %2.</translation>
    </message>
    <message>
        <source>The device&apos;s identity is not that of HART 5, 6 or 7.</source>
        <translation>La identidad del dispositivo no es la de HART 5, 6 o 7.</translation>
    </message>
    <message>
        <source>This is not one whole Huizhong frame of command 49, 4A, 4B, 4C, 4D or 50.</source>
        <translation>No es una única trama Huizhong completa del comando 49, 4A, 4B, 4C, 4D o 50.</translation>
    </message>
    <message>
        <source>The frame&apos;s checksum is %1, but should be %2.</source>
        <translation>El checksum de la trama es %1, pero debería ser %2.</translation>
    </message>
    <message>
        <source>Give Huizhong command 49, 4A, 4B, 4C or 50 and its data, without the address.</source>
        <translation>Indique el comando Huizhong 49, 4A, 4B, 4C o 50 y sus datos, sin la dirección.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not made of pairs of hex digits.</source>
        <translation>&quot;%1&quot; no se compone de pares de dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>Give the bytes in hex, such as 01 03 00 00.</source>
        <translation>Indique los bytes en hexadecimal, como 01 03 00 00.</translation>
    </message>
    <message>
        <source>Garbled reply from %1. Check speed and parity, the termination, and that no second meter has this address.</source>
        <translation>Respuesta corrupta de %1. Compruebe la velocidad, la paridad, la terminación y que ningún otro medidor tenga esta dirección.</translation>
    </message>
    <message>
        <source>No reply from %1. Check the power, the wiring (A and B swapped?), and the address, speed, parity and protocol set in the meter.</source>
        <translation>Sin respuesta de %1. Compruebe la alimentación, el cableado (¿A y B invertidos?) y la dirección, velocidad, paridad y protocolo ajustados en el medidor.</translation>
    </message>
    <message>
        <source>The meter may have carried the command out, so it was not sent again.</source>
        <translation>Puede que el medidor haya ejecutado el comando, así que no se ha reenviado.</translation>
    </message>
    <message>
        <source>The line to %1 never falls silent. Is another master polling, or a meter printing, on it?</source>
        <translation>La línea hacia %1 nunca queda en silencio. ¿Hay en ella otro maestro activo, o un medidor imprimiendo?</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and check the name in the list of ports.</source>
        <translation>No existe el puerto %1. Conecte el adaptador y compruebe el nombre en la lista de puertos.</translation>
    </message>
    <message>
        <source>No permission to use %1. Join the group &quot;%2&quot;, then log in again.</source>
        <translation>Sin permiso para usar %1. Únase al grupo &quot;%2&quot; y vuelva a iniciar sesión.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>No se puede abrir %1 como puerto serie: %2.</translation>
    </message>
    <message>
        <source>Lost the port %1. Was the adapter unplugged?</source>
        <translation>Se ha perdido el puerto %1. ¿Se desconectó el adaptador?</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2. Check the gateway&apos;s address and port, and the cable.</source>
        <translation>No se puede conectar a %1: %2. Compruebe la dirección y el puerto de la pasarela, y el cable.</translation>
    </message>
    <message>
        <source>Lost the connection to %1.</source>
        <translation>Se ha perdido la conexión con %1.</translation>
    </message>
    <message>
        <source>This is not one whole M-Bus frame: its start, length or stop byte is wrong.</source>
        <translation>No es una única trama M-Bus completa: el byte de inicio, de longitud o de parada es incorrecto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no M-Bus address. Give 0 to 250, 254 for the only meter on the line, or the eight digits of the identification number with F for any digit.</source>
        <translation>&quot;%1&quot; no es una dirección M-Bus. Indique de 0 a 250, 254 para el único medidor de la línea, o los ocho dígitos del número de identificación, con F para cualquier dígito.</translation>
    </message>
    <message>
        <source>An M-Bus frame holds at most %1 bytes.</source>
        <translation>Una trama M-Bus admite como máximo %1 bytes.</translation>
    </message>
    <message>
        <source>M-Bus record %1 is cut short.</source>
        <translation>El registro M-Bus %1 está truncado.</translation>
    </message>
    <message>
        <source>M-Bus record %1 has a reserved code, or more than ten extensions.</source>
        <translation>El registro M-Bus %1 tiene un código reservado o más de diez extensiones.</translation>
    </message>
    <message>
        <source>The M-Bus header is cut short.</source>
        <translation>El encabezado M-Bus está truncado.</translation>
    </message>
    <message>
        <source>The meter encrypts its records.</source>
        <translation>El medidor cifra sus registros.</translation>
    </message>
    <message>
        <source>The fixed M-Bus structure has 16 bytes, not %1.</source>
        <translation>La estructura fija M-Bus tiene 16 bytes, no %1.</translation>
    </message>
    <message>
        <source>The meter reports application error %1: %2.</source>
        <translation>El medidor indica el error de aplicación %1: %2.</translation>
    </message>
    <message>
        <source>CI %1 carries no M-Bus records.</source>
        <translation>El CI %1 no contiene registros M-Bus.</translation>
    </message>
    <message>
        <source>Give a HART request as the command&apos;s number in decimal, then any data in hex: 204 01.</source>
        <translation>Indique una petición HART como el número del comando en decimal y, si los hay, los datos en hexadecimal: 204 01.</translation>
    </message>
    <message>
        <source>HART master</source>
        <translation>Maestro HART</translation>
    </message>
    <message>
        <source>Any HART device</source>
        <translation>Dispositivo HART genérico</translation>
    </message>
    <message>
        <source>Clip the modem across the device or the load of the powered 4-20 mA loop, which needs at least 230 ohms.</source>
        <translation>Conecte el módem en paralelo con el dispositivo o con la carga del lazo de 4-20 mA alimentado, que necesita al menos 230 ohmios.</translation>
    </message>
    <message>
        <source>The reply to command %1 does not hold this value.</source>
        <translation>La respuesta al comando %1 no contiene este valor.</translation>
    </message>
    <message>
        <source>The meter answered for another output.</source>
        <translation>El medidor respondió por otra salida.</translation>
    </message>
    <message>
        <source>The meter did not name its rights.</source>
        <translation>El medidor no indicó los derechos.</translation>
    </message>
    <message>
        <source>An M1000&apos;s access code is a number up to 4294967295, or 0x and up to eight hex digits.</source>
        <translation>El código de acceso de un M1000 es un número hasta 4294967295, o 0x y hasta ocho dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>The access code did not raise the rights. They are: %1.</source>
        <translation>El código de acceso no elevó los derechos. Son: %1.</translation>
    </message>
    <message>
        <source>The meter keeps its %1 rights. Restart it to end them.</source>
        <translation>El medidor conserva los derechos de %1. Reinícielo para retirarlos.</translation>
    </message>
    <message>
        <source>The access code was not accepted.</source>
        <translation>No se aceptó el código de acceso.</translation>
    </message>
    <message>
        <source>Log in with an access code from Badger Meter.</source>
        <translation>Inicie sesión con un código de acceso de Badger Meter.</translation>
    </message>
    <message>
        <source>This needs %1 rights, and the meter grants %2.</source>
        <translation>Se requieren derechos de %1, y el medidor concede %2.</translation>
    </message>
    <message>
        <source>The device that answers is not an M1000 but a %1. Connect to it as meter &quot;hart&quot;.</source>
        <translation>El dispositivo que responde no es un M1000 sino un %1. Conéctese a él como medidor &quot;hart&quot;.</translation>
    </message>
    <message>
        <source>A pulse lasts 5 to 2000 ms; 0 gives a duty cycle of 50 %.</source>
        <translation>Un pulso dura de 5 a 2000 ms; 0 da un ciclo de trabajo del 50 %.</translation>
    </message>
    <message>
        <source>Log in with the action &quot;login&quot;, which keeps the code out of the logs.</source>
        <translation>Inicie sesión con la acción &quot;login&quot;, que evita que el código quede registrado.</translation>
    </message>
    <message>
        <source>Command 244 takes 00 08 or 00 17. All else is reserved for the maker.</source>
        <translation>El comando 244 admite 00 08 o 00 17. El resto está reservado al fabricante.</translation>
    </message>
    <message>
        <source>Each selection code needs a DIF that ends in 8, such as 08 14.</source>
        <translation>Cada código de selección necesita un DIF que termine en 8, como 08 14.</translation>
    </message>
    <message>
        <source>The meter&apos;s M-Bus records do not hold it.</source>
        <translation>Los registros M-Bus del medidor no lo contienen.</translation>
    </message>
    <message>
        <source>An identification number has eight digits.</source>
        <translation>Un número de identificación tiene ocho dígitos.</translation>
    </message>
    <message>
        <source>An M-Bus clock runs from 2000 to 2080.</source>
        <translation>Un reloj M-Bus va de 2000 a 2080.</translation>
    </message>
    <message>
        <source>The meter has no alarm.</source>
        <translation>El medidor no tiene alarmas.</translation>
    </message>
    <message>
        <source>The meter reports alarm %1.</source>
        <translation>El medidor indica la alarma %1.</translation>
    </message>
    <message>
        <source>Meters found: %1</source>
        <translation>Medidores encontrados: %1</translation>
    </message>
    <message>
        <source>Give 5B to read the meter, or a CI and its data without the frame around them.</source>
        <translation>Indique 5B para leer el medidor, o un CI y sus datos sin la trama que los rodea.</translation>
    </message>
    <message>
        <source>254, or the eight digits of the identification number</source>
        <translation>254, o los ocho dígitos del número de identificación</translation>
    </message>
    <message>
        <source>Any M-Bus meter</source>
        <translation>Medidor M-Bus genérico</translation>
    </message>
    <message>
        <source>Use an M-Bus level converter, not an RS-485 adapter. The two bus wires have no polarity.</source>
        <translation>Use un convertidor de nivel M-Bus, no un adaptador RS-485. Los dos hilos del bus no tienen polaridad.</translation>
    </message>
    <message>
        <source>A batch quantity has the totalizers&apos; %1 decimals, and can be up to %2.</source>
        <translation>La cantidad de un lote tiene los %1 decimales de los totalizadores y puede llegar a %2.</translation>
    </message>
    <message>
        <source>A batch name takes only the letters A to Z, digits and spaces.</source>
        <translation>El nombre de un lote solo admite letras de la A a la Z, dígitos y espacios.</translation>
    </message>
    <message>
        <source>The converter&apos;s clock runs from 1992 to 2091.</source>
        <translation>El reloj del convertidor va de 1992 a 2091.</translation>
    </message>
    <message>
        <source>The converter&apos;s answer &quot;%1&quot; is not understood.</source>
        <translation>No se reconoce la respuesta &quot;%1&quot; del convertidor.</translation>
    </message>
    <message>
        <source>The log was erased or switched off while it was being read.</source>
        <translation>El registrador se borró o se desactivó durante la lectura.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no Millennium or McCrometer converter.</source>
        <translation>&quot;%1&quot; no es un convertidor Millennium ni McCrometer.</translation>
    </message>
    <message>
        <source>Type ETP commands as text.</source>
        <translation>Escriba los comandos ETP como texto.</translation>
    </message>
    <message>
        <source>Give one of the BCP commands 00 to 03, 08, 0B, 0C and 0E, then its data. The others are reserved for the maker.</source>
        <translation>Indique uno de los comandos BCP 00 a 03, 08, 0B, 0C y 0E, y después sus datos. Los demás están reservados al fabricante.</translation>
    </message>
    <message>
        <source>A Millennium&apos;s access code is a number.</source>
        <translation>El código de acceso de un Millennium es un número.</translation>
    </message>
    <message>
        <source>Menu 7, Communication, shows the protocol, address and speed. HTP runs over the IF2 service cable or RS-232. A McCrometer has RS-485 on terminals 11 (data -), 12 (data +) and 13 (ground).</source>
        <translation>El menú 7, Comunicación, muestra el protocolo, la dirección y la velocidad. HTP va por el cable de servicio IF2 o por RS-232. Un McCrometer tiene RS-485 en los bornes 11 (datos -), 12 (datos +) y 13 (masa).</translation>
    </message>
    <message>
        <source>Pass through the converter on RS-232 to its RS-485 bus</source>
        <translation>Pasar por el convertidor en RS-232 a su bus RS-485</translation>
    </message>
    <message>
        <source>Speed of typing over HTP</source>
        <translation>Velocidad de tecleo por HTP</translation>
    </message>
    <message>
        <source>Over Modbus, the converter answers only at the addresses 1 to 247.</source>
        <translation>Por Modbus, el convertidor solo responde en las direcciones 1 a 247.</translation>
    </message>
    <message>
        <source>The converter no longer answers after this change</source>
        <translation>El convertidor ya no responde tras este cambio</translation>
    </message>
    <message>
        <source>The log changes faster than it can be read. Download it again.</source>
        <translation>El histórico cambia más rápido de lo que se puede leer. Descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The converter does not offer this over the present protocol.</source>
        <translation>El convertidor no ofrece esto con el protocolo actual.</translation>
    </message>
    <message>
        <source>Batching is switched off, or out of this protocol&apos;s reach.</source>
        <translation>La dosificación está desactivada, o no es accesible con este protocolo.</translation>
    </message>
    <message>
        <source>The converter cannot take the character &quot;%1&quot; in a text.</source>
        <translation>El convertidor no admite el carácter &quot;%1&quot; en un texto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>&quot;%1&quot; no es una dirección IP.</translation>
    </message>
    <message>
        <source>Run &quot;%1&quot; first, on the same connection.</source>
        <translation>Ejecute primero «%1», en la misma conexión.</translation>
    </message>
    <message>
        <source>This works only while &quot;%1&quot; (%2) is &quot;%3&quot;.</source>
        <translation>Solo funciona mientras &quot;%1&quot; (%2) sea &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and the meter saves no more than %3.</source>
        <translation>&quot;%1&quot; es %2, y el medidor no guarda más de %3.</translation>
    </message>
    <message>
        <source>The meter has not finished switching. Read the setting again later.</source>
        <translation>El medidor no ha terminado de conmutar. Vuelva a leer el ajuste más tarde.</translation>
    </message>
    <message>
        <source>The meter answers at address 5, 9600 8E1 until it restarts. Then these stored settings apply:</source>
        <translation>El medidor responde en la dirección 5, 9600 8E1 hasta que se reinicie. Después rigen estos ajustes guardados:</translation>
    </message>
    <message>
        <source>The meter&apos;s echo differs from what was sent.</source>
        <translation>El eco del medidor difiere de lo enviado.</translation>
    </message>
    <message>
        <source>The meter&apos;s echo is correct.</source>
        <translation>El eco del medidor es correcto.</translation>
    </message>
    <message>
        <source>A PIN has exactly four digits.</source>
        <translation>Un PIN tiene exactamente cuatro dígitos.</translation>
    </message>
    <message>
        <source>The meter takes only plain ASCII characters.</source>
        <translation>El medidor solo admite caracteres ASCII simples.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of %2.</source>
        <translation>%1 no es múltiplo de %2.</translation>
    </message>
    <message>
        <source>%1 is too close to zero: the meter takes magnitudes from %2.</source>
        <translation>%1 está demasiado cerca de cero: el medidor admite valores absolutos desde %2.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock holds no valid time.</source>
        <translation>El reloj del medidor no tiene una hora válida.</translation>
    </message>
    <message>
        <source>The device is a %1, not a PEM-1000.</source>
        <translation>El dispositivo es un %1, no un PEM-1000.</translation>
    </message>
    <message>
        <source>RS-485: terminal 9 is A (+), 10 is B (-), and 11 is the common wire, which must be connected. Switch Modbus on in the menu Configuration &gt; Modbus.</source>
        <translation>RS-485: el borne 9 es A (+), el 10 es B (-) y el 11 es el común, que debe conectarse. Active Modbus en el menú Configuration &gt; Modbus.</translation>
    </message>
    <message>
        <source>The meter no longer answers. It should now be %1. Set any gateway to match, or look up the settings in the meter&apos;s menu Configuration &gt; Modbus.</source>
        <translation>El medidor ya no responde. Ahora debería ser %1. Ajuste igual la pasarela, si la hay, o consulte los ajustes en el menú Configuration &gt; Modbus del medidor.</translation>
    </message>
    <message>
        <source>Another device already answers at address %1.</source>
        <translation>Ya responde otro dispositivo en la dirección %1.</translation>
    </message>
    <message>
        <source>The recovery changes the line&apos;s speed, which a gateway cannot follow. Connect an adapter to the bus.</source>
        <translation>La recuperación cambia la velocidad de la línea, y una pasarela no puede seguirla. Conecte un adaptador al bus.</translation>
    </message>
    <message>
        <source>The recovery needs firmware 3.0.1005 or later, with Modbus switched on.</source>
        <translation>La recuperación requiere el firmware 3.0.1005 o posterior, con Modbus activado.</translation>
    </message>
    <message>
        <source>Writing over Modbus is locked in the meter. Log in on its keypad as administrator, and allow writing in the menu Configuration &gt; Modbus.</source>
        <translation>La escritura por Modbus está bloqueada en el medidor. Inicie sesión como administrador en su teclado y permítala en el menú Configuration &gt; Modbus.</translation>
    </message>
    <message>
        <source>A Modbus device answers at address %1, but it is no PEM-1000.</source>
        <translation>Un dispositivo Modbus responde en la dirección %1, pero no es un PEM-1000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock takes the years %1 to %2.</source>
        <translation>El reloj del medidor admite los años %1 a %2.</translation>
    </message>
    <message>
        <source>That date does not exist. Set the whole clock at once.</source>
        <translation>Esa fecha no existe. Ajuste fecha y hora de una sola vez.</translation>
    </message>
    <message>
        <source>This meter&apos;s firmware is too old to have it.</source>
        <translation>El firmware de este medidor es demasiado antiguo para tenerlo.</translation>
    </message>
    <message>
        <source>That is for the maker&apos;s service only, and is never written.</source>
        <translation>Es solo para el servicio técnico del fabricante y nunca se escribe.</translation>
    </message>
    <message>
        <source>That coil switches Modbus off. Use the action switch_modbus_off.</source>
        <translation>Ese coil desactiva Modbus. Use la acción switch_modbus_off.</translation>
    </message>
    <message>
        <source>The records take their years from the meter&apos;s clock, which holds no valid time. Set it first.</source>
        <translation>Los registros toman el año del reloj del medidor, que no tiene una hora válida. Ajústelo primero.</translation>
    </message>
    <message>
        <source>The meter reports %1 records, more than it can hold.</source>
        <translation>El medidor indica %1 registros, más de los que puede contener.</translation>
    </message>
    <message>
        <source>The archive was erased during the download. Download it again.</source>
        <translation>El histórico se borró durante la descarga. Descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>Reading an archive needs a write to its index</source>
        <translation>Para leer un histórico hay que escribir su índice</translation>
    </message>
    <message>
        <source>Another master is reading this archive. Try again when it has finished.</source>
        <translation>Otro maestro está leyendo este histórico. Reinténtelo cuando termine.</translation>
    </message>
    <message>
        <source>Neither archive layout holds valid dates. Choose one with the option &quot;layout&quot;.</source>
        <translation>Ninguna de las dos estructuras de histórico contiene fechas válidas. Elija una con la opción &quot;layout&quot;.</translation>
    </message>
    <message>
        <source>The meter offers this only over %1.</source>
        <translation>El medidor solo ofrece esto por %1.</translation>
    </message>
    <message>
        <source>The device that answers is not a TDS-100 or TUF-2000.</source>
        <translation>El dispositivo que responde no es un TDS-100 ni un TUF-2000.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock runs from 2000 to 2099.</source>
        <translation>El reloj del medidor va de 2000 a 2099.</translation>
    </message>
    <message>
        <source>The last two digits are the hour, from 00 to 23.</source>
        <translation>Los dos últimos dígitos son la hora, de 00 a 23.</translation>
    </message>
    <message>
        <source>N0 to N255, or none</source>
        <translation>N0 a N255, o none</translation>
    </message>
    <message>
        <source>Connect A to 485+ and B to 485-. Menu M46 holds the address, M62 the line settings and M63 the protocol.</source>
        <translation>Conecte A a 485+ y B a 485-. El menú M46 contiene la dirección, M62 los ajustes de línea y M63 el protocolo.</translation>
    </message>
    <message>
        <source>Archive layout</source>
        <translation>Estructura del histórico</translation>
    </message>
    <message>
        <source>The meter&apos;s answer &quot;%1&quot; holds no value.</source>
        <translation>La respuesta &quot;%1&quot; del medidor no contiene ningún valor.</translation>
    </message>
    <message>
        <source>This firmware does not answer %1.</source>
        <translation>Este firmware no responde a %1.</translation>
    </message>
    <message>
        <source>The text may hold only ASCII characters, and neither &amp; nor *.</source>
        <translation>El texto solo puede contener caracteres ASCII, salvo &amp; y *.</translation>
    </message>
    <message>
        <source>The meter does not tell this output&apos;s present state, so a test could not put it back.</source>
        <translation>El medidor no indica el estado actual de esta salida, por lo que una prueba no podría restablecerlo.</translation>
    </message>
    <message>
        <source>The meter speaks another Huizhong variant. Set it to SCL-61D from 50 mm in M63.</source>
        <translation>El medidor usa otra variante de Huizhong. Seleccione SCL-61D desde 50 mm en M63.</translation>
    </message>
    <message>
        <source>The meter holds no valid value for it.</source>
        <translation>El medidor no tiene un valor válido para ello.</translation>
    </message>
    <message>
        <source>The time was sent. No meter confirms a broadcast.</source>
        <translation>Se ha enviado la hora. Ningún medidor confirma una difusión.</translation>
    </message>
    <message>
        <source>The keypad takes at most %1 characters.</source>
        <translation>El teclado admite como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>This is one of the factory&apos;s commands, which can erase the meter. It is never sent.</source>
        <translation>Es uno de los comandos de fábrica, que pueden borrar el medidor. Nunca se envía.</translation>
    </message>
    <message>
        <source>The meter did not open menu %1, so nothing was typed.</source>
        <translation>El medidor no abrió el menú %1, por lo que no se tecleó nada.</translation>
    </message>
    <message>
        <source>The meter points to record %1 of an archive that holds %2. Try the other archive layout.</source>
        <translation>El medidor apunta al registro %1 de un histórico que contiene %2. Pruebe la otra estructura de histórico.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its CRC should be %2.</source>
        <translation>La trama termina en %1, pero su CRC debería ser %2.</translation>
    </message>
    <message>
        <source>This is not one whole Modbus frame: its length or checksum is wrong.</source>
        <translation>No es una única trama Modbus completa: la longitud o el checksum son incorrectos.</translation>
    </message>
    <message>
        <source>the meter does not know this function</source>
        <translation>el medidor no conoce esta función</translation>
    </message>
    <message>
        <source>the meter has no such address</source>
        <translation>el medidor no tiene esa dirección</translation>
    </message>
    <message>
        <source>the gateway has no path to this address</source>
        <translation>la pasarela no tiene ruta a esta dirección</translation>
    </message>
    <message>
        <source>the meter gave no known reason</source>
        <translation>el medidor no dio un motivo conocido</translation>
    </message>
    <message>
        <source>Modbus exception %1: %2.</source>
        <translation>Excepción Modbus %1: %2.</translation>
    </message>
    <message>
        <source>Give a Modbus request as function code and data, without address and checksum: 03 00 00 00 02.</source>
        <translation>Indique una petición Modbus como código de función y datos, sin dirección ni checksum: 03 00 00 00 02.</translation>
    </message>
    <message>
        <source>A PEM-1000 cannot be set to %1.</source>
        <translation>Un PEM-1000 no se puede ajustar a %1.</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal: %1.</source>
        <translation>No se puede crear un pseudoterminal: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Use --listen 127.0.0.1:PORT.</source>
        <translation>Este sistema no tiene pseudoterminales. Use --listen 127.0.0.1:PORT.</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>El adaptador simulado está desconectado.</translation>
    </message>
    <message>
        <source>This simulator has no option &quot;%1&quot;. It has: %2.</source>
        <translation>Este simulador no tiene la opción &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>No se puede escuchar en %1:%2: %3.</translation>
    </message>
    <message>
        <source>Settings that could not be read: %1</source>
        <translation>Ajustes que no se pudieron leer: %1</translation>
    </message>
    <message>
        <source>Procedures and changes are missing: %1</source>
        <translation>Faltan procedimientos y cambios: %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>This computer has no fonts to write a report with.</source>
        <translation>Este equipo no tiene fuentes para escribir un informe.</translation>
    </message>
    <message>
        <source>This is a simulated meter.</source>
        <translation>Este es un medidor simulado.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Técnico</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Requiere mantenimiento</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Fuera de especificación</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Control de funcionamiento</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Fallo</translation>
    </message>
    <message>
        <source>The meter is in a test mode, or was left in one. Its readings may be false.</source>
        <translation>El medidor está en modo de prueba, o se dejó en él. Sus lecturas pueden ser falsas.</translation>
    </message>
    <message>
        <source>Calibrations and tests</source>
        <translation>Calibraciones y pruebas</translation>
    </message>
    <message>
        <source>Results and changes before %1 are left out.</source>
        <translation>Se omiten los resultados y cambios anteriores al %1.</translation>
    </message>
    <message>
        <source>Results and changes after %1 are left out.</source>
        <translation>Se omiten los resultados y cambios posteriores al %1.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so results and changes may be those of another of its model.</source>
        <translation>Este medidor no indica número de serie, por lo que los resultados y cambios pueden ser de otro del mismo modelo.</translation>
    </message>
    <message>
        <source>None is recorded.</source>
        <translation>No hay nada registrado.</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>Cambios realizados</translation>
    </message>
    <message>
        <source>Raw command</source>
        <translation>Comando directo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valor anterior</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>No se pudo leer</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Otros ajustes</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Technician: name, date and signature</source>
        <translation>Técnico: nombre, fecha y firma</translation>
    </message>
    <message>
        <source>Customer: name, date and signature</source>
        <translation>Cliente: nombre, fecha y firma</translation>
    </message>
    <message>
        <source>Number of records</source>
        <translation>Número de registros</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Increase</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Per day</source>
        <translation>Por día</translation>
    </message>
    <message>
        <source>Per month</source>
        <translation>Por mes</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>The latest %1 bars. Narrow the dates to see earlier ones.</source>
        <translation>Las últimas %1 barras. Acote las fechas para ver las anteriores.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>No records between these dates.</source>
        <translation>No hay registros entre estas fechas.</translation>
    </message>
    <message>
        <source>Records: %1 of %2</source>
        <translation>Registros: %1 de %2</translation>
    </message>
    <message>
        <source>Download the archive to see its records.</source>
        <translation>Descargue el histórico para ver sus registros.</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>Este histórico está vacío.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Descargando…</translation>
    </message>
    <message>
        <source>Records with a note in the quality column: %1</source>
        <translation>Registros con una nota en la columna Calidad: %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Exportar los registros</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Compare with a backup…</source>
        <translation>Comparar con una copia…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Edits change only the file. Restore it to bring them to a meter.</source>
        <translation>Los cambios solo afectan al archivo. Restáurelo para llevarlos a un medidor.</translation>
    </message>
    <message>
        <source>Choose the backup to compare with</source>
        <translation>Elija la copia con la que comparar</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Abrir una copia de seguridad</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Descartar cambios</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Guardar la copia de seguridad</translation>
    </message>
    <message>
        <source>Compare the meter with a backup to see what differs. Nothing is written until you restore.</source>
        <translation>Compare el medidor con una copia para ver las diferencias. No se escribe nada hasta que restaure.</translation>
    </message>
    <message>
        <source>In the meter</source>
        <translation>En el medidor</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>En la copia</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Hacer copia</translation>
    </message>
    <message>
        <source>Saves the meter&apos;s settings to a file.</source>
        <translation>Guarda los ajustes del medidor en un archivo.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Shows the differences first.</source>
        <translation>Muestra antes las diferencias.</translation>
    </message>
    <message>
        <source>%1 is being restored, and would be left half done.</source>
        <translation>%1 se está restaurando y quedaría a medias.</translation>
    </message>
    <message>
        <source>Reading the meter…</source>
        <translation>Leyendo el medidor…</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Sin diferencias.</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>¿Escribir en %1?</translation>
    </message>
    <message>
        <source>Parameters to write: %1. The present settings are saved first, so that you can undo it.</source>
        <translation>Parámetros por escribir: %1. Antes se guardan los ajustes actuales, para que pueda deshacerlo.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Escribiendo…</translation>
    </message>
    <message>
        <source>%1 of %2 written.</source>
        <translation>Escritos %1 de %2.</translation>
    </message>
    <message>
        <source>Restore the same backup again to finish, or undo it.</source>
        <translation>Restaure de nuevo la misma copia para terminar, o deshaga la restauración.</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Deshacer…</translation>
    </message>
    <message>
        <source>Save a backup…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Restore the ticked rows…</source>
        <translation>Restaurar filas marcadas…</translation>
    </message>
    <message>
        <source>Include access codes, as plain text</source>
        <translation>Incluir códigos de acceso, sin cifrar</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>Diferencias: %1</translation>
    </message>
    <message>
        <source>Choose the first backup</source>
        <translation>Elija la primera copia</translation>
    </message>
    <message>
        <source>Will be written</source>
        <translation>Se escribirá</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>No escrito</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Escrito</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Solo diferencias</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>The language changes when you next start Flowsmith.</source>
        <translation>El idioma cambiará la próxima vez que inicie Flowsmith.</translation>
    </message>
    <message>
        <source>The logbook has no such entries yet.</source>
        <translation>El diario aún no tiene entradas de este tipo.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Select two backups to compare them, or one to compare it with a file.</source>
        <translation>Seleccione dos copias para compararlas, o una para compararla con un archivo.</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Históricos</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procedimientos</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Medidor</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>Antes de restaurar</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Search by name, mnemonic, register or command</source>
        <translation>Buscar por nombre, mnemónico, registro o comando</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Type a request below. Address, access code and checksum are added for you.</source>
        <translation>Escriba abajo una petición. La dirección, el código de acceso y el checksum se añaden automáticamente.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Petición</translation>
    </message>
    <message>
        <source>This request may change the meter, and is sent unchecked.</source>
        <translation>Esta petición puede modificar el medidor y se envía sin verificar.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Not current. Last read at %1.</source>
        <translation>No actualizado. Última lectura: %1.</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sin contacto</translation>
    </message>
    <message>
        <source>The meter&apos;s status is not known.</source>
        <translation>Se desconoce el estado del medidor.</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Sin alarmas</translation>
    </message>
    <message>
        <source>The meter reports nothing wrong.</source>
        <translation>El medidor no indica anomalías.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendencia</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Últimos %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Other station</source>
        <translation>Otra estación</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Tras</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>Peticiones: %1</translation>
    </message>
    <message>
        <source>Replies: %1</source>
        <translation>Respuestas: %1</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>Reintentos: %1</translation>
    </message>
    <message>
        <source>Timeouts: %1</source>
        <translation>Sin respuesta: %1</translation>
    </message>
    <message>
        <source>Garbled: %1</source>
        <translation>Corruptas: %1</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Guardar el tráfico</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>What each level may write</source>
        <translation>Qué puede escribir cada nivel</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Suspended</source>
        <translation>Suspendido</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Memorias de lote</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tiempo límite</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Recuento</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Consigna</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Move the transducers until the quality is over 50 and the transit time ratio is 100 ± 3 %.</source>
        <translation>Mueva los transductores hasta que la calidad supere 50 y la relación de tiempos de tránsito sea 100 ± 3 %.</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>Send key presses to the meter</source>
        <translation>Enviar las pulsaciones al medidor</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Esto no se puede deshacer.</translation>
    </message>
    <message>
        <source>The outputs will not show the real flow until you end the test mode. Tell the control room first.</source>
        <translation>Las salidas no indicarán el caudal real hasta que finalice el modo de prueba. Avise antes a la sala de control.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Hecho.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Solo lectura</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>Access level: %1</source>
        <translation>Nivel de acceso: %1</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nada coincide con la búsqueda.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Rango: %1</translation>
    </message>
    <message>
        <source>Edited, was %1</source>
        <translation>Editado, era %1</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editado</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observación</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Releer</translation>
    </message>
    <message>
        <source>%1 has edits that are not applied.</source>
        <translation>%1 tiene cambios sin aplicar.</translation>
    </message>
    <message>
        <source>Read-only mode</source>
        <translation>Solo lectura</translation>
    </message>
    <message>
        <source>Edits not yet written: %1</source>
        <translation>Cambios aún sin escribir: %1</translation>
    </message>
    <message>
        <source>Written and read back: %1</source>
        <translation>Escritos y releídos: %1</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Aplicar…</translation>
    </message>
    <message>
        <source>Undo last apply…</source>
        <translation>Deshacer lo aplicado…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Before you start</source>
        <translation>Antes de empezar</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Flowsmith ends the test mode as soon as the meter answers again.</source>
        <translation>Flowsmith finaliza el modo de prueba en cuanto el medidor vuelva a responder.</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Iniciar…</translation>
    </message>
    <message>
        <source>The meter answers again, and its test mode has been ended.</source>
        <translation>El medidor vuelve a responder y se ha finalizado su modo de prueba.</translation>
    </message>
    <message>
        <source>End test mode</source>
        <translation>Finalizar modo de prueba</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Guardar como PDF…</translation>
    </message>
    <message>
        <source>All in the logbook</source>
        <translation>Todo el diario</translation>
    </message>
    <message>
        <source>Of the last 30 days</source>
        <translation>De los últimos 30 días</translation>
    </message>
    <message>
        <source>Of today</source>
        <translation>De hoy</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Results and changes</source>
        <translation>Resultados y cambios</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>Choose an answer.</source>
        <translation>Elija una respuesta.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Connect to a meter</source>
        <translation>Conectar a un medidor</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>Sin paridad</translation>
    </message>
    <message>
        <source>Even parity</source>
        <translation>Paridad par</translation>
    </message>
    <message>
        <source>Odd parity</source>
        <translation>Paridad impar</translation>
    </message>
    <message>
        <source>1 stop bit</source>
        <translation>1 bit de parada</translation>
    </message>
    <message>
        <source>2 stop bits</source>
        <translation>2 bits de parada</translation>
    </message>
    <message>
        <source>Left to the adapter</source>
        <translation>Lo gestiona el adaptador</translation>
    </message>
    <message>
        <source>High while sending</source>
        <translation>Alto al transmitir</translation>
    </message>
    <message>
        <source>Low while sending</source>
        <translation>Bajo al transmitir</translation>
    </message>
    <message>
        <source>Only if the meter is locked</source>
        <translation>Solo si el medidor está bloqueado</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Código de acceso</translation>
    </message>
    <message>
        <source>Timeout in ms</source>
        <translation>Espera en ms</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Cableado</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Ajustes de fábrica</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lotes</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regulador</translation>
    </message>
    <message>
        <source>Keypad and signal</source>
        <translation>Teclado y señal</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosificación</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>Connect to a meter…</source>
        <translation>Conectar medidor…</translation>
    </message>
    <message>
        <source>Over RS-485, a HART modem or the network.</source>
        <translation>Por RS-485, un módem HART o la red.</translation>
    </message>
    <message>
        <source>Find meters…</source>
        <translation>Buscar medidores…</translation>
    </message>
    <message>
        <source>When all you know is the port.</source>
        <translation>Cuando solo conoce el puerto.</translation>
    </message>
    <message>
        <source>Try the demo site</source>
        <translation>Probar la planta demo</translation>
    </message>
    <message>
        <source>Open a site list…</source>
        <translation>Abrir lista de planta…</translation>
    </message>
    <message>
        <source>Back up, compare or restore many meters at once.</source>
        <translation>Copie, compare o restaure muchos medidores a la vez.</translation>
    </message>
    <message>
        <source>Open a backup…</source>
        <translation>Abrir una copia…</translation>
    </message>
    <message>
        <source>Read and edit settings without the meter.</source>
        <translation>Lea y edite los ajustes sin el medidor.</translation>
    </message>
    <message>
        <source>Compare two backups…</source>
        <translation>Comparar dos copias…</translation>
    </message>
    <message>
        <source>See what has changed, side by side.</source>
        <translation>Vea qué ha cambiado, lado a lado.</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Abrir una grabación…</translation>
    </message>
    <message>
        <source>Look through recorded values as a trend.</source>
        <translation>Examine los valores grabados como tendencia.</translation>
    </message>
    <message>
        <source>Blocks every change to a meter.</source>
        <translation>Bloquea cualquier cambio en los medidores.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Next meter or page</source>
        <translation>Medidor o página siguiente</translation>
    </message>
    <message>
        <source>Previous meter or page</source>
        <translation>Medidor o página anterior</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Colores oscuros</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>About Flowsmith</source>
        <translation>Acerca de Flowsmith</translation>
    </message>
    <message>
        <source>Commission, back up and read out flow meters.</source>
        <translation>Puesta en marcha, copia de seguridad y lectura de medidores de caudal.</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty.</source>
        <translation>Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía alguna.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Acerca de Qt</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Close anyway?</source>
        <translation>¿Cerrar de todos modos?</translation>
    </message>
    <message>
        <source>Disconnecting…</source>
        <translation>Desconectando…</translation>
    </message>
    <message>
        <source>Pages of the meter</source>
        <translation>Páginas del medidor</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Flowsmith keeps trying.</source>
        <translation>Flowsmith sigue intentándolo.</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port</source>
        <translation>Conecte un adaptador o escriba un puerto</translation>
    </message>
    <message>
        <source>Meters and pages</source>
        <translation>Medidores y páginas</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Simulated meters</source>
        <translation>Medidores simulados</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Conexiones recientes</translation>
    </message>
    <message>
        <source>Meters that you connect to will be listed here.</source>
        <translation>Aquí aparecerán los medidores a los que se conecte.</translation>
    </message>
    <message>
        <source>%1 is in a test mode: its outputs do not show the real flow.</source>
        <translation>%1 está en modo de prueba: sus salidas no indican el caudal real.</translation>
    </message>
    <message>
        <source>%1 was left in a test mode, and its outputs may still be false.</source>
        <translation>%1 se dejó en modo de prueba y sus salidas pueden seguir siendo falsas.</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>Dispositivo Modbus desconocido</translation>
    </message>
    <message>
        <source>Garbled replies</source>
        <translation>Respuestas corruptas</translation>
    </message>
    <message>
        <source>Find meters</source>
        <translation>Buscar medidores</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>Any meter</source>
        <translation>Cualquier medidor</translation>
    </message>
    <message>
        <source>Any speed</source>
        <translation>Cualquier velocidad</translation>
    </message>
    <message>
        <source>Any address, or 1-32</source>
        <translation>Cualquiera, o 1-32</translation>
    </message>
    <message>
        <source>Choose the port and search. Only harmless reads are sent.</source>
        <translation>Elija el puerto y busque. Solo se envían lecturas inofensivas.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>If a meter is missing, name its address or try every combination.</source>
        <translation>Si falta un medidor, indique su dirección o pruebe todas las combinaciones.</translation>
    </message>
    <message>
        <source>Save as a site list…</source>
        <translation>Guardar como lista de planta…</translation>
    </message>
    <message>
        <source>Try every combination, which can take hours</source>
        <translation>Probar todas las combinaciones (puede tardar horas)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Each meter&apos;s own backup</source>
        <translation>La copia de cada medidor</translation>
    </message>
    <message>
        <source>One backup as a template…</source>
        <translation>Una copia como plantilla…</translation>
    </message>
    <message>
        <source>A job is running on the site&apos;s meters.</source>
        <translation>Hay una tarea en curso en los medidores de la planta.</translation>
    </message>
    <message>
        <source>Backups and archives are kept in %1</source>
        <translation>Las copias y los históricos se guardan en %1</translation>
    </message>
    <message>
        <source>%1 is another meter. Restore to it?</source>
        <translation>%1 es otro medidor. ¿Restaurar en él?</translation>
    </message>
    <message>
        <source>Meters to write to: %1. The present settings of each are saved first.</source>
        <translation>Medidores en los que escribir: %1. Antes se guardan los ajustes actuales de cada uno.</translation>
    </message>
    <message>
        <source>Reading the meters…</source>
        <translation>Leyendo los medidores…</translation>
    </message>
    <message>
        <source>Meters: %1.</source>
        <translation>Medidores: %1.</translation>
    </message>
    <message>
        <source>Left undone: %1.</source>
        <translation>Sin completar: %1.</translation>
    </message>
    <message>
        <source>With differences: %1.</source>
        <translation>Con diferencias: %1.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Download archives</source>
        <translation>Descargar históricos</translation>
    </message>
    <message>
        <source>Plan a restore</source>
        <translation>Planear restauración</translation>
    </message>
    <message>
        <source>Repeat for the failed meters</source>
        <translation>Repetir con los fallidos</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planeado</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Difiere</translation>
    </message>
    <message>
        <source>Another meter</source>
        <translation>Otro medidor</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Values to draw</source>
        <translation>Valores que trazar</translation>
    </message>
    <message>
        <source>Read every</source>
        <translation>Leer cada</translation>
    </message>
    <message>
        <source>A recording is running, and would end.</source>
        <translation>Hay una grabación en curso, que finalizaría.</translation>
    </message>
    <message>
        <source>%1, rows: %2</source>
        <translation>%1, filas: %2</translation>
    </message>
    <message>
        <source>Record to a file</source>
        <translation>Grabar en un archivo</translation>
    </message>
    <message>
        <source>The recording has stopped</source>
        <translation>La grabación se ha detenido</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Time in view</source>
        <translation>Tiempo visible</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Grabar…</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Detener grabación</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir una grabación</translation>
    </message>
    <message>
        <source>%1, with gaps</source>
        <translation>%1, con huecos</translation>
    </message>
    <message>
        <source>Drag the cursors, or move them with Shift or Ctrl and the arrow keys.</source>
        <translation>Arrastre los cursores, o muévalos con Mayús o Ctrl y las teclas de flecha.</translation>
    </message>
    <message>
        <source>Connect to a meter, and tick the values to draw.</source>
        <translation>Conéctese a un medidor y marque los valores que desea trazar.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Between the cursors: %1</source>
        <translation>Entre los cursores: %1</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>Parte visible</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Exportar la tendencia</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursores</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Backups and terminal captures</source>
        <translation>Copias y capturas de terminal</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV con punto y coma y coma decimal</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Guardado en %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Dirección %1</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Número de serie %1</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>%1 of %2, %3 left</source>
        <translation>%1 de %2, quedan %3</translation>
    </message>
    <message>
        <source>There is no simulator for &quot;%1&quot;.</source>
        <translation>No hay simulador para &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The line is in use: another master, such as a PLC, is sending on it. The scan takes longer, and can spoil some of that master&apos;s requests. Listening shows its meters without sending.</source>
        <translation>La línea está en uso: otro maestro, como un PLC, transmite por ella. La búsqueda tarda más y puede estropear algunas de sus peticiones. La escucha muestra sus medidores sin transmitir.</translation>
    </message>
    <message>
        <source>Listed, but not reached</source>
        <translation>En la lista, pero no alcanzado</translation>
    </message>
    <message>
        <source>Not all devices here could be listed</source>
        <translation>No se pudieron listar todos los dispositivos de aquí</translation>
    </message>
    <message>
        <source>No meter was found. Check the speed and parity set in the gateway or serial server, the meter&apos;s power, and the wiring (A and B swapped?).</source>
        <translation>No se encontró ningún medidor. Compruebe la velocidad y la paridad de la pasarela o del servidor serie, la alimentación del medidor y el cableado (¿A y B invertidos?).</translation>
    </message>
    <message>
        <source>No meter was found. Check the power, the wiring (A and B swapped? common wire?), that the adapter is on this port and suits the meter, and that the meter&apos;s interface is switched on.</source>
        <translation>No se encontró ningún medidor. Compruebe la alimentación, el cableado (¿A y B invertidos? ¿hilo común?), que el adaptador esté en este puerto y sirva para el medidor, y que la interfaz del medidor esté activada.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, dirección %2</translation>
    </message>
    <message>
        <source>This is not a Flowsmith backup.</source>
        <translation>Esto no es una copia de Flowsmith.</translation>
    </message>
    <message>
        <source>JSON allows no comments. Delete this one.</source>
        <translation>JSON no admite comentarios. Elimine este.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes around names and texts.</source>
        <translation>JSON necesita comillas dobles rectas en nombres y textos.</translation>
    </message>
    <message>
        <source>A comma is missing after this value.</source>
        <translation>Falta una coma tras este valor.</translation>
    </message>
    <message>
        <source>JSON allows no comma after the last entry. Delete it.</source>
        <translation>JSON no admite una coma tras la última entrada. Elimínela.</translation>
    </message>
    <message>
        <source>A number in JSON needs a decimal point, not a comma.</source>
        <translation>Un número en JSON lleva punto decimal, no coma.</translation>
    </message>
    <message>
        <source>A quote is missing.</source>
        <translation>Faltan unas comillas.</translation>
    </message>
    <message>
        <source>%1 is the logbook, and would be overwritten. Choose another name.</source>
        <translation>%1 es el diario y se sobrescribiría. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Writing %1 would overwrite %2, which this job needs. Choose another name.</source>
        <translation>Escribir %1 sobrescribiría %2, que esta tarea necesita. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The recording is in %1</source>
        <translation>La grabación está en %1</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding is unsure. Read as %1, line %2 has &quot;%3&quot;. If that is wrong, save the file as UTF-8.</source>
        <translation>El archivo no es UTF-8, así que su codificación es incierta. Leído como %1, la línea %2 dice «%3». Si no es correcto, guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>there is no room for a scratch file</source>
        <translation>no hay espacio para un archivo temporal</translation>
    </message>
    <message>
        <source>The capture does not list it.</source>
        <translation>La captura no lo incluye.</translation>
    </message>
    <message>
        <source>Only one side has read it.</source>
        <translation>Solo se leyó en uno de los lados.</translation>
    </message>
    <message>
        <source>The backup does not say which meter file made it.</source>
        <translation>La copia no indica con qué archivo de medidor se hizo.</translation>
    </message>
    <message>
        <source>Nothing was written: the backup was made with another description of %1. %2 Restore it with the meter file that made it, or skip %1.</source>
        <translation>No se ha escrito nada: la copia se hizo con otra descripción de %1. %2 Restáurela con el archivo de medidor que la creó u omita %1.</translation>
    </message>
    <message>
        <source>The backup was made with another description of the meter: %1 (%2), not %3 (%4).</source>
        <translation>La copia se hizo con otra descripción del medidor: %1 (%2), no %3 (%4).</translation>
    </message>
    <message>
        <source>Another meter answers now: %1, in place of %2. Nothing was written to it. Put the cable back, or connect anew.</source>
        <translation>Ahora responde otro medidor: %1, en lugar de %2. No se le ha escrito nada. Vuelva a colocar el cable o conecte de nuevo.</translation>
    </message>
    <message>
        <source>The line fell silent, and this %1 tells no serial number, so nothing proves that the same meter answers now. Nothing more was written. Check the cable, and try again.</source>
        <translation>La línea quedó en silencio y este %1 no da número de serie, así que nada prueba que ahora responda el mismo medidor. No se ha escrito nada más. Compruebe el cable e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Another kind of device answers now in place of %1, and nothing was written to it. %2</source>
        <translation>Ahora responde otro tipo de dispositivo en lugar de %1, y no se le ha escrito nada. %2</translation>
    </message>
    <message>
        <source>No reply from %1 settled the change in time, so it was given up.</source>
        <translation>Ninguna respuesta de %1 confirmó el cambio a tiempo, así que se abandonó.</translation>
    </message>
    <message>
        <source>Nothing was sent, since the change could not be journalled</source>
        <translation>No se ha enviado nada: no se pudo anotar el cambio en el diario</translation>
    </message>
    <message>
        <source>Nothing proves what the meter made of %1, so the job is not finished.</source>
        <translation>Nada prueba qué hizo el medidor con %1, así que la tarea no ha terminado.</translation>
    </message>
    <message>
        <source>This meter holds a tag of its own, &quot;%1&quot;. Change that setting instead.</source>
        <translation>Este medidor tiene su propio tag, «%1». Cambie ese ajuste.</translation>
    </message>
    <message>
        <source>A tag can have %1 characters at most.</source>
        <translation>Un tag puede tener %1 caracteres como máximo.</translation>
    </message>
    <message>
        <source>The logbook did not take the tag.</source>
        <translation>El diario no ha guardado el tag.</translation>
    </message>
    <message>
        <source>This meter tells no serial number, so its identity could not be proved.</source>
        <translation>Este medidor no da número de serie, así que no se pudo probar su identidad.</translation>
    </message>
    <message>
        <source>Cancelled before the meter had confirmed the change.</source>
        <translation>Cancelado antes de que el medidor confirmara el cambio.</translation>
    </message>
    <message>
        <source>The clock cannot be read back this way. Check it on the meter&apos;s display.</source>
        <translation>El reloj no se puede releer por esta vía. Compruébelo en la pantalla del medidor.</translation>
    </message>
    <message>
        <source>%1 cannot be read back, so only the meter&apos;s answer says that it was written.</source>
        <translation>%1 no se puede releer, así que solo la respuesta del medidor indica que se escribió.</translation>
    </message>
    <message>
        <source>The new settings are NOT STORED, and last only until the meter loses power</source>
        <translation>Los nuevos ajustes NO ESTÁN GUARDADOS y solo duran hasta que el medidor pierda la alimentación</translation>
    </message>
    <message>
        <source>It was changed in a meter without a serial number at %1, which may be another.</source>
        <translation>Se cambió en un medidor sin número de serie en %1, que puede ser otro.</translation>
    </message>
    <message>
        <source>It may have been carried out, and cannot be taken back. Check the meter.</source>
        <translation>Puede haberse ejecutado y no se puede deshacer. Compruebe el medidor.</translation>
    </message>
    <message>
        <source>It may have been written. Its old value is a secret or could not be read.</source>
        <translation>Puede haberse escrito. Su valor anterior es secreto o no se pudo leer.</translation>
    </message>
    <message>
        <source>Only the meter&apos;s own calibration can set it. Run that again, or keep it as it is.</source>
        <translation>Solo la calibración del propio medidor puede fijarlo. Repítala o déjelo como está.</translation>
    </message>
    <message>
        <source>It has changed since, but the interrupted job did not write it.</source>
        <translation>Ha cambiado desde entonces, pero la tarea interrumpida no lo escribió.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1, %2), and may have left this changed: %3.</source>
        <translation>Una tarea en este medidor se interrumpió (%1, %2) y puede haber dejado cambiado: %3.</translation>
    </message>
    <message>
        <source>A job was interrupted (%1, %2) on a meter like this one, without a serial number, at %3.</source>
        <translation>Una tarea se interrumpió (%1, %2) en un medidor como este, sin número de serie, en %3.</translation>
    </message>
    <message>
        <source>An earlier run left this meter in a test mode, so its outputs may be false.</source>
        <translation>Una ejecución anterior dejó este medidor en modo de prueba; sus salidas pueden ser falsas.</translation>
    </message>
    <message>
        <source>Kept as it is.</source>
        <translation>Se deja como está.</translation>
    </message>
    <message>
        <source>The test mode was not ended, so the meter&apos;s outputs may still be false.</source>
        <translation>El modo de prueba no se terminó; las salidas del medidor pueden seguir siendo falsas.</translation>
    </message>
    <message>
        <source>The backup lacks it</source>
        <translation>Falta en la copia</translation>
    </message>
    <message>
        <source>The backup is incomplete. It lacks: %1.</source>
        <translation>La copia está incompleta. Le falta: %1.</translation>
    </message>
    <message>
        <source>The file held the backup of another meter (%1). That is now %2.</source>
        <translation>El archivo contenía la copia de otro medidor (%1). Ahora es %2.</translation>
    </message>
    <message>
        <source>Without a serial number, the file&apos;s earlier backup may be another meter&apos;s. It is now %1.</source>
        <translation>Sin número de serie, la copia anterior del archivo puede ser de otro medidor. Ahora es %1.</translation>
    </message>
    <message>
        <source>Flowsmith cannot listen to &quot;%1&quot;.</source>
        <translation>Flowsmith no puede escuchar «%1».</translation>
    </message>
    <message>
        <source>Two meter files describe it: one as &quot;%1&quot;, the other as &quot;%2&quot;.</source>
        <translation>Dos archivos de medidor lo describen: uno como «%1» y otro como «%2».</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, número de serie %2</translation>
    </message>
    <message>
        <source>An instrument needs an ID of up to %1 characters.</source>
        <translation>Un instrumento necesita un ID de hasta %1 caracteres.</translation>
    </message>
    <message>
        <source>The name and the certificate number can have %1 characters at most.</source>
        <translation>El nombre y el número de certificado pueden tener %1 caracteres como máximo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no expiry date. Write it as year-month-day: 2027-03-31.</source>
        <translation>«%1» no es una fecha de caducidad. Escríbala como año-mes-día: 2027-03-31.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertidumbre</translation>
    </message>
    <message>
        <source>An uncertainty cannot be negative.</source>
        <translation>Una incertidumbre no puede ser negativa.</translation>
    </message>
    <message>
        <source>This meter takes one setting at a time.</source>
        <translation>Este medidor acepta un solo ajuste cada vez.</translation>
    </message>
    <message>
        <source>There is no role &quot;%1&quot;. There are: %2.</source>
        <translation>No existe el rol «%1». Existen: %2.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no live value.</source>
        <translation>El rol %1 nombra «%2», que no es un valor en vivo.</translation>
    </message>
    <message>
        <source>The role %1 names &quot;%2&quot;, which is no parameter.</source>
        <translation>El rol %1 nombra «%2», que no es un parámetro.</translation>
    </message>
    <message>
        <source>It needs the meter&apos;s totalizer. Give that the key total_forward.</source>
        <translation>Necesita el totalizador del medidor. Déle la clave total_forward.</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>No concluyente</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>certificado %1</translation>
    </message>
    <message>
        <source>valid until %1</source>
        <translation>válido hasta %1</translation>
    </message>
    <message>
        <source>expiry not known</source>
        <translation>caducidad desconocida</translation>
    </message>
    <message>
        <source>expanded uncertainty %1</source>
        <translation>incertidumbre expandida %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referencia: %1</translation>
    </message>
    <message>
        <source>Decision rule: guarded (ILAC-G8). Passed within the tolerance less the uncertainty, failed beyond their sum, inconclusive between.</source>
        <translation>Regla de decisión: con banda de guarda (ILAC-G8). Superado dentro de la tolerancia menos la incertidumbre, fallido más allá de su suma, no concluyente entre ambos.</translation>
    </message>
    <message>
        <source>Decision rule: simple. Passed within the tolerance; uncertainty is not considered.</source>
        <translation>Regla de decisión: simple. Superado dentro de la tolerancia; no se considera la incertidumbre.</translation>
    </message>
    <message>
        <source>Drift of the largest deviation since %1: %2</source>
        <translation>Deriva de la mayor desviación desde %1: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>En</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Ascendente</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Descendente</translation>
    </message>
    <message>
        <source>The guarded rule needs a reference instrument whose uncertainty is known.</source>
        <translation>La regla con banda de guarda necesita un instrumento de referencia de incertidumbre conocida.</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>Sin comparar: %1.</translation>
    </message>
    <message>
        <source>Use `recover` on this meter to put that right.</source>
        <translation>Use `recover` en este medidor para corregirlo.</translation>
    </message>
    <message>
        <source>The status of the meter is unknown.</source>
        <translation>Se desconoce el estado del medidor.</translation>
    </message>
    <message>
        <source>No checks were made</source>
        <translation>No se hicieron comprobaciones</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Not in order</source>
        <translation>Incorrecto</translation>
    </message>
    <message>
        <source>Does not apply</source>
        <translation>No procede</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2025-01-31.</source>
        <translation>«%1» no es una fecha. Escríbala como 2025-01-31.</translation>
    </message>
    <message>
        <source>This meter reports no status.</source>
        <translation>Este medidor no informa de su estado.</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted, and may have left it changed.</source>
        <translation>Una tarea en este medidor se interrumpió y puede haberlo dejado cambiado.</translation>
    </message>
    <message>
        <source>This visit could not be resumed after a crash.</source>
        <translation>Esta visita no se podría reanudar tras un fallo del programa.</translation>
    </message>
    <message>
        <source>This meter keeps no archives.</source>
        <translation>Este medidor no guarda históricos.</translation>
    </message>
    <message>
        <source>No setting had to be changed.</source>
        <translation>No hubo que cambiar ningún ajuste.</translation>
    </message>
    <message>
        <source>The writing was interrupted.</source>
        <translation>La escritura se interrumpió.</translation>
    </message>
    <message>
        <source>An archive&apos;s file is no longer in the folder.</source>
        <translation>El archivo de un histórico ya no está en la carpeta.</translation>
    </message>
    <message>
        <source>This visit has worked on the meter, so it can no longer be read as found.</source>
        <translation>Esta visita ya ha actuado sobre el medidor; no se puede leer como se encontró.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Not shown by the meter</source>
        <translation>No mostrado por el medidor</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>Error of the clock</source>
        <translation>Error del reloj</translation>
    </message>
    <message>
        <source>There is no earlier backup to compare the settings with.</source>
        <translation>No hay copia anterior con la que comparar los ajustes.</translation>
    </message>
    <message>
        <source>Settings changed since %1: %2.</source>
        <translation>Ajustes cambiados desde %1: %2.</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identificar</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Instalación</translation>
    </message>
    <message>
        <source>Quick set-up</source>
        <translation>Configuración rápida</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>No realizado</translation>
    </message>
    <message>
        <source>Points not checked: %1.</source>
        <translation>Puntos sin comprobar: %1.</translation>
    </message>
    <message>
        <source>Begun and not completed: %1.</source>
        <translation>Iniciado y sin completar: %1.</translation>
    </message>
    <message>
        <source>Choose a folder for the files of this visit.</source>
        <translation>Elija una carpeta para los archivos de esta visita.</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>No se puede crear la carpeta %1.</translation>
    </message>
    <message>
        <source>The converter answered %1 in place of a value.</source>
        <translation>El convertidor respondió %1 en lugar de un valor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a HART address. Give 0 to 63, tag:NAME, long-tag:NAME, the ten hex digits of a long address, or an address that a scan has listed.</source>
        <translation>«%1» no es una dirección HART. Indique de 0 a 63, tag:NOMBRE, long-tag:NOMBRE, los diez dígitos hexadecimales de una dirección larga o una dirección listada por una búsqueda.</translation>
    </message>
    <message>
        <source>the device could not update its values, so they may be old</source>
        <translation>el dispositivo no pudo actualizar sus valores; pueden ser antiguos</translation>
    </message>
    <message>
        <source>both range values are out of limits</source>
        <translation>ambos valores del rango están fuera de límites</translation>
    </message>
    <message>
        <source>the span is invalid</source>
        <translation>el span no es válido</translation>
    </message>
    <message>
        <source>The reply to HART command %1 is cut short.</source>
        <translation>La respuesta al comando HART %1 está truncada.</translation>
    </message>
    <message>
        <source>The device has begun the command, so it may still take effect.</source>
        <translation>El dispositivo ha iniciado el comando; aún puede surtir efecto.</translation>
    </message>
    <message>
        <source>The gateway did not reach the device on card %1, channel %2 (response code %3). Scan again to see its devices.</source>
        <translation>La pasarela no alcanzó el dispositivo de la tarjeta %1, canal %2 (código de respuesta %3). Busque de nuevo para ver sus dispositivos.</translation>
    </message>
    <message>
        <source>The gateway&apos;s reply does not hold the device&apos;s.</source>
        <translation>La respuesta de la pasarela no contiene la del dispositivo.</translation>
    </message>
    <message>
        <source>Check the address, and that the gateway has this device in its list. A scan shows it.</source>
        <translation>Compruebe la dirección y que la pasarela tenga este dispositivo en su lista. Una búsqueda la muestra.</translation>
    </message>
    <message>
        <source>Check that the loop is powered and has a load of at least 230 ohms, and that the polling address is right and no second device has it.</source>
        <translation>Compruebe que el lazo esté alimentado y tenga una carga de al menos 230 ohmios, y que la dirección de sondeo sea correcta y ningún otro dispositivo la tenga.</translation>
    </message>
    <message>
        <source>Another device answers now: device ID %1 in place of %2.</source>
        <translation>Ahora responde otro dispositivo: ID %1 en lugar de %2.</translation>
    </message>
    <message>
        <source>Garbled reply from %1.</source>
        <translation>Respuesta ilegible de %1.</translation>
    </message>
    <message>
        <source>No reply from %1.</source>
        <translation>Sin respuesta de %1.</translation>
    </message>
    <message>
        <source>Check the M-Bus level converter and its power, the address and the speed, and that no second meter has this address.</source>
        <translation>Compruebe el convertidor de nivel M-Bus y su alimentación, la dirección y la velocidad, y que ningún otro medidor tenga esta dirección.</translation>
    </message>
    <message>
        <source>The line broke in every try to read all telegrams.</source>
        <translation>La línea falló en cada intento de leer todos los telegramas.</translation>
    </message>
    <message>
        <source>A readout ends after %1 telegrams.</source>
        <translation>Una lectura termina tras %1 telegramas.</translation>
    </message>
    <message>
        <source>Telegram %1 and any after it were not read: %2</source>
        <translation>No se leyeron el telegrama %1 ni los siguientes: %2</translation>
    </message>
    <message>
        <source>This device is a gateway or multiplexer, not a meter. A scan lists the devices behind it.</source>
        <translation>Este dispositivo es una pasarela o un multiplexor, no un medidor. Una búsqueda lista los dispositivos que tiene detrás.</translation>
    </message>
    <message>
        <source>The device refused to keep its invalid date %1, so the date is now %2.</source>
        <translation>El dispositivo se negó a conservar su fecha no válida %1; ahora la fecha es %2.</translation>
    </message>
    <message>
        <source>The device took the command, but its loop current is not fixed.</source>
        <translation>El dispositivo aceptó el comando, pero su corriente de lazo no está fija.</translation>
    </message>
    <message>
        <source>The device is still working on a test command, which may take effect later.</source>
        <translation>El dispositivo sigue procesando un comando de prueba, que puede surtir efecto más tarde.</translation>
    </message>
    <message>
        <source>The device still reports a fixed loop current.</source>
        <translation>El dispositivo sigue indicando una corriente de lazo fija.</translation>
    </message>
    <message>
        <source>%1: the device holds %2, which is no date. It is shown as %3.</source>
        <translation>%1: el dispositivo contiene %2, que no es una fecha. Se muestra como %3.</translation>
    </message>
    <message>
        <source>The device reports a malfunction, so its values may be wrong.</source>
        <translation>El dispositivo indica una avería; sus valores pueden ser erróneos.</translation>
    </message>
    <message>
        <source>The device marks this value as bad.</source>
        <translation>El dispositivo marca este valor como malo.</translation>
    </message>
    <message>
        <source>The device marks this value as inaccurate.</source>
        <translation>El dispositivo marca este valor como impreciso.</translation>
    </message>
    <message>
        <source>The device holds or simulates this value.</source>
        <translation>El dispositivo retiene o simula este valor.</translation>
    </message>
    <message>
        <source>The device gives no value.</source>
        <translation>El dispositivo no da ningún valor.</translation>
    </message>
    <message>
        <source>Its quality is unknown</source>
        <translation>Se desconoce su calidad</translation>
    </message>
    <message>
        <source>The meter took the command, but does not simulate this flow.</source>
        <translation>El medidor aceptó el comando, pero no simula este caudal.</translation>
    </message>
    <message>
        <source>The meter still simulates a flow.</source>
        <translation>El medidor sigue simulando un caudal.</translation>
    </message>
    <message>
        <source>The meter answers as %1, and does not tell its primary address.</source>
        <translation>El medidor responde como %1 y no indica su dirección primaria.</translation>
    </message>
    <message>
        <source>The serial server sets the speed, and does not tell it.</source>
        <translation>El servidor serie fija la velocidad y no la indica.</translation>
    </message>
    <message>
        <source>The meter still answers at the serial server&apos;s speed, so its new speed is not proved.</source>
        <translation>El medidor sigue respondiendo a la velocidad del servidor serie; su nueva velocidad no está probada.</translation>
    </message>
    <message>
        <source>The meter marks this value as invalid (%1).</source>
        <translation>El medidor marca este valor como no válido (%1).</translation>
    </message>
    <message>
        <source>The meter took the command, but &quot;%1&quot; is %2.</source>
        <translation>El medidor aceptó el comando, pero «%1» es %2.</translation>
    </message>
    <message>
        <source>It ignored the command, or a gateway sent it twice.</source>
        <translation>Ignoró el comando o una pasarela lo envió dos veces.</translation>
    </message>
    <message>
        <source>Sent, but not confirmed</source>
        <translation>Enviado, pero sin confirmar</translation>
    </message>
    <message>
        <source>The meter gave no valid number.</source>
        <translation>El medidor no dio un número válido.</translation>
    </message>
    <message>
        <source>Over Modbus, log records carry no unit. Those that the logbook does not know get the converter&apos;s present units, which is wrong if these were changed.</source>
        <translation>Por Modbus, los registros no llevan unidad. Los que el diario no conoce reciben las unidades actuales del convertidor, lo cual es erróneo si se cambiaron.</translation>
    </message>
    <message>
        <source>The unit is unknown</source>
        <translation>Se desconoce la unidad</translation>
    </message>
    <message>
        <source>The decimal point is unknown: the converter does not tell VTDPP, and its printed totals do not show it. Give the access code.</source>
        <translation>Se desconoce la posición decimal: el convertidor no indica VTDPP y sus totales impresos no la muestran. Indique el código de acceso.</translation>
    </message>
    <message>
        <source>Heat or regulator settings</source>
        <translation>Ajustes de calor o del regulador</translation>
    </message>
    <message>
        <source>Only the converter&apos;s own lists name its heat or regulator settings, and neither came whole. Back up over DPP or HTP, with the access code.</source>
        <translation>Solo las listas del convertidor nombran sus ajustes de calor o del regulador, y ninguna llegó completa. Haga la copia por DPP o HTP, con el código de acceso.</translation>
    </message>
    <message>
        <source>The converter&apos;s list of commands is not whole.</source>
        <translation>La lista de comandos del convertidor no está completa.</translation>
    </message>
    <message>
        <source>The meter does not report the test current on its loop. Measure it.</source>
        <translation>El medidor no indica la corriente de prueba en su lazo. Mídala.</translation>
    </message>
    <message>
        <source>This firmware should have it, but the meter does not give it</source>
        <translation>Este firmware debería tenerlo, pero el medidor no lo da</translation>
    </message>
    <message>
        <source>The meter took the command to stop, but its readings still show: %1.</source>
        <translation>El medidor aceptó el comando de parada, pero sus lecturas aún muestran: %1.</translation>
    </message>
    <message>
        <source>The meter simulates its flow while its outer diameter (M11) is 0. Set outer_diameter to end that.</source>
        <translation>El medidor simula su caudal mientras su diámetro exterior (M11) es 0. Ajuste outer_diameter para terminarlo.</translation>
    </message>
    <message>
        <source>Store the settings in menu M26 at the meter, or the next power failure loses them.</source>
        <translation>Guarde los ajustes en el menú M26 del medidor o se perderán en el próximo corte de alimentación.</translation>
    </message>
    <message>
        <source>This protocol does not reach the meter&apos;s menus.</source>
        <translation>Este protocolo no alcanza los menús del medidor.</translation>
    </message>
    <message>
        <source>The command was sent. The meter does not confirm it.</source>
        <translation>El comando se envió. El medidor no lo confirma.</translation>
    </message>
    <message>
        <source>The meter did not name the unit.</source>
        <translation>El medidor no indicó la unidad.</translation>
    </message>
    <message>
        <source>The meter ignored the command: menu M47 has not changed.</source>
        <translation>El medidor ignoró el comando: el menú M47 no ha cambiado.</translation>
    </message>
    <message>
        <source>The meter does not show the output at the test level. Its menu must give the output to the serial port.</source>
        <translation>El medidor no muestra la salida al nivel de prueba. Su menú debe asignar la salida al puerto serie.</translation>
    </message>
    <message>
        <source>The meter still shows an output at its test level.</source>
        <translation>El medidor aún muestra una salida en su nivel de prueba.</translation>
    </message>
    <message>
        <source>The reply does not say its scale. This is right for the SCL-61D from 50 mm.</source>
        <translation>La respuesta no indica su escala. Esto es correcto para el SCL-61D desde 50 mm.</translation>
    </message>
    <message>
        <source>The display still shows &quot;%1&quot;.</source>
        <translation>La pantalla aún muestra «%1».</translation>
    </message>
    <message>
        <source>The meter took the key in menu %1, but its display shows no result.</source>
        <translation>El medidor aceptó la tecla en el menú %1, pero su pantalla no muestra resultado.</translation>
    </message>
    <message>
        <source>The keys were sent, but the meter&apos;s display reads as blank, so nothing confirms them.</source>
        <translation>Las teclas se enviaron, pero la pantalla del medidor se lee en blanco; nada las confirma.</translation>
    </message>
    <message>
        <source>After storing, %1 is %2 and no longer %3. The meter may have lost power before it stored. Write the settings again.</source>
        <translation>Tras guardar, %1 es %2 y ya no %3. El medidor pudo perder la alimentación antes de guardar. Escriba los ajustes de nuevo.</translation>
    </message>
    <message>
        <source>The record is coded as a float, but the manual&apos;s example reads it as a whole number. Compare it with the display.</source>
        <translation>El registro está codificado en coma flotante, pero el ejemplo del manual lo lee como entero. Compárelo con la pantalla.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 m3, but the manual&apos;s example counts 1 m3. It may be 10 times as much: compare it with the display.</source>
        <translation>Según la norma M-Bus cuenta 0,1 m3, pero el ejemplo del manual cuenta 1 m3. Puede ser 10 veces más: compárelo con la pantalla.</translation>
    </message>
    <message>
        <source>By the M-Bus standard this counts 0.1 MJ, but the manual&apos;s example counts 1 kWh. It may be 36 times as much: compare it with the display.</source>
        <translation>Según la norma M-Bus cuenta 0,1 MJ, pero el ejemplo del manual cuenta 1 kWh. Puede ser 36 veces más: compárelo con la pantalla.</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>Este firmware no lo tiene.</translation>
    </message>
    <message>
        <source>Not read: %1</source>
        <translation>No leído: %1</translation>
    </message>
    <message>
        <source>It depends on %1, which was not read.</source>
        <translation>Depende de %1, que no se leyó.</translation>
    </message>
    <message>
        <source>The meter does not use it with this choice of %1.</source>
        <translation>El medidor no lo usa con esta opción de %1.</translation>
    </message>
    <message>
        <source>The display shows &quot;%1&quot;, which is not understood.</source>
        <translation>La pantalla muestra «%1», que no se entiende.</translation>
    </message>
    <message>
        <source>The meter&apos;s display reads as blank.</source>
        <translation>La pantalla del medidor se lee en blanco.</translation>
    </message>
    <message>
        <source>The meter&apos;s display could not be put back to the menu that it showed.</source>
        <translation>No se pudo devolver la pantalla del medidor al menú que mostraba.</translation>
    </message>
    <message>
        <source>The line broke in every try to open menu %1.</source>
        <translation>La línea falló en cada intento de abrir el menú %1.</translation>
    </message>
    <message>
        <source>The display did not show menu %1, but &quot;%2&quot;.</source>
        <translation>La pantalla no mostró el menú %1, sino «%2».</translation>
    </message>
    <message>
        <source>The meter does not react to its keys, so its keypad is probably locked. Unlock it in menu M47.</source>
        <translation>El medidor no reacciona a sus teclas; su teclado probablemente está bloqueado. Desbloquéelo en el menú M47.</translation>
    </message>
    <message>
        <source>Menu %1 of this meter has no option &quot;%2&quot;.</source>
        <translation>El menú %1 de este medidor no tiene la opción «%2».</translation>
    </message>
    <message>
        <source>%1 was typed into menu %2, but the display shows &quot;%3&quot;.</source>
        <translation>Se tecleó %1 en el menú %2, pero la pantalla muestra «%3».</translation>
    </message>
    <message>
        <source>The keys for %1 did not arrive as they were sent, and menu %2 shows &quot;%3&quot;. A gateway may be repeating requests, or someone is at the keypad.</source>
        <translation>Las teclas de %1 no llegaron como se enviaron y el menú %2 muestra «%3». Puede que una pasarela repita peticiones o que alguien use el teclado.</translation>
    </message>
    <message>
        <source>The meter did not store its settings. Its display shows &quot;%1&quot;.</source>
        <translation>El medidor no guardó sus ajustes. Su pantalla muestra «%1».</translation>
    </message>
    <message>
        <source>The display does not react in menu M26.</source>
        <translation>La pantalla no reacciona en el menú M26.</translation>
    </message>
    <message>
        <source>End of certificate %1.</source>
        <translation>Fin del certificado %1.</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Certificado %1</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Fabricante</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Date of the visit</source>
        <translation>Fecha de la visita</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Emitido</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Próxima visita</translation>
    </message>
    <message>
        <source>Not agreed</source>
        <translation>No acordada</translation>
    </message>
    <message>
        <source>Steps that were skipped: %1.</source>
        <translation>Pasos omitidos: %1.</translation>
    </message>
    <message>
        <source>Made from the logbook, without the meter.</source>
        <translation>Elaborado a partir del diario, sin el medidor.</translation>
    </message>
    <message>
        <source>The status is that of %1.</source>
        <translation>El estado es el de %1.</translation>
    </message>
    <message>
        <source>Status of the meter</source>
        <translation>Estado del medidor</translation>
    </message>
    <message>
        <source>Flow meter certificate</source>
        <translation>Certificado de caudalímetro</translation>
    </message>
    <message>
        <source>The results relate only to this meter, at its place of use and on the dates given. This certificate claims no accreditation, and may be reproduced only in full.</source>
        <translation>Los resultados se refieren solo a este medidor, en su lugar de uso y en las fechas indicadas. Este certificado no declara acreditación alguna y solo puede reproducirse íntegramente.</translation>
    </message>
    <message>
        <source>What page 1 cuts short</source>
        <translation>Lo que la página 1 abrevia</translation>
    </message>
    <message>
        <source>Reasons for the verdict</source>
        <translation>Motivos del dictamen</translation>
    </message>
    <message>
        <source>The photo %1 is missing.</source>
        <translation>Falta la foto %1.</translation>
    </message>
    <message>
        <source>The meter reports</source>
        <translation>El medidor indica</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consejo</translation>
    </message>
    <message>
        <source>Steps of the visit</source>
        <translation>Pasos de la visita</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Status and readings</source>
        <translation>Estado y lecturas</translation>
    </message>
    <message>
        <source>As found, the meter reported: %1.</source>
        <translation>Como se encontró, el medidor indicaba: %1.</translation>
    </message>
    <message>
        <source>Changes since the last visit</source>
        <translation>Cambios desde la última visita</translation>
    </message>
    <message>
        <source>Appendix: configuration</source>
        <translation>Anexo: configuración</translation>
    </message>
    <message>
        <source>The meter has been changed since this was read.</source>
        <translation>El medidor se ha cambiado desde esta lectura.</translation>
    </message>
    <message>
        <source>Repeated later</source>
        <translation>Repetido después</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Otras ejecuciones</translation>
    </message>
    <message>
        <source>No reference instrument is recorded.</source>
        <translation>No consta ningún instrumento de referencia.</translation>
    </message>
    <message>
        <source>Method: Flowsmith&apos;s procedure &quot;%1&quot;.</source>
        <translation>Método: procedimiento «%1» de Flowsmith.</translation>
    </message>
    <message>
        <source>Methods, instruments and decision rule</source>
        <translation>Métodos, instrumentos y regla de decisión</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N.º %1</translation>
    </message>
    <message>
        <source>Overall verdict: %1</source>
        <translation>Dictamen global: %1</translation>
    </message>
    <message>
        <source>Cannot use the picture %1: %2.</source>
        <translation>No se puede usar la imagen %1: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>ese archivo no existe</translation>
    </message>
    <message>
        <source>it is no sound PNG or JPEG file, or too large</source>
        <translation>no es un archivo PNG o JPEG válido, o es demasiado grande</translation>
    </message>
    <message>
        <source>Overdue: %1.</source>
        <translation>Vencidos: %1.</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Vencido</translation>
    </message>
    <message>
        <source>Site report</source>
        <translation>Informe de planta</translation>
    </message>
    <message>
        <source>Meters, the most urgent first</source>
        <translation>Medidores, los más urgentes primero</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Última visita</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Each verdict is the worst of the meter&apos;s latest checks and its status. The results are in the meters&apos; certificates. This report claims no accreditation.</source>
        <translation>Cada dictamen es el peor entre las últimas comprobaciones del medidor y su estado. Los resultados están en los certificados de los medidores. Este informe no declara acreditación alguna.</translation>
    </message>
    <message>
        <source>Each meter</source>
        <translation>Cada medidor</translation>
    </message>
    <message>
        <source>End of report %1.</source>
        <translation>Fin del informe %1.</translation>
    </message>
    <message>
        <source>Only records since</source>
        <translation>Solo registros desde</translation>
    </message>
    <message>
        <source>First day to download</source>
        <translation>Primer día que descargar</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>Sin comparar: %1</translation>
    </message>
    <message>
        <source>Written, was %1</source>
        <translation>Escrito, era %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Manual: %1</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>This meter is locked. Its settings need the access code.</source>
        <translation>Este medidor está bloqueado. Sus ajustes requieren el código de acceso.</translation>
    </message>
    <message>
        <source>The meter has refused a request that needs higher rights.</source>
        <translation>El medidor rechazó una petición que requiere más permisos.</translation>
    </message>
    <message>
        <source>Change the tag…</source>
        <translation>Cambiar el tag…</translation>
    </message>
    <message>
        <source>Give a tag…</source>
        <translation>Asignar un tag…</translation>
    </message>
    <message>
        <source>Enter the access code…</source>
        <translation>Introducir el código…</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Recuperar…</translation>
    </message>
    <message>
        <source>Enter the access code</source>
        <translation>Introduzca el código de acceso</translation>
    </message>
    <message>
        <source>Flowsmith uses it until you disconnect, and stores it nowhere.</source>
        <translation>Flowsmith lo usa hasta que se desconecte y no lo guarda en ningún sitio.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Give this meter a tag</source>
        <translation>Asignar un tag a este medidor</translation>
    </message>
    <message>
        <source>The logbook keeps it, for the window and the command line. Nothing is written to the meter.</source>
        <translation>El diario lo guarda, para la ventana y la línea de comandos. No se escribe nada en el medidor.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Interrupted job</source>
        <translation>Tarea interrumpida</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Estado desconocido</translation>
    </message>
    <message>
        <source>A job on this meter was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Una tarea en este medidor se interrumpió (%1) y puede haber dejado cambiado: %2.</translation>
    </message>
    <message>
        <source>A job on this meter, or on one like it, was interrupted (%1), and may have left this changed: %2.</source>
        <translation>Una tarea en este medidor, o en uno igual, se interrumpió (%1) y puede haber dejado cambiado: %2.</translation>
    </message>
    <message>
        <source>Recover %1?</source>
        <translation>¿Recuperar %1?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Reponer</translation>
    </message>
    <message>
        <source>Before the job</source>
        <translation>Antes de la tarea</translation>
    </message>
    <message>
        <source>The meter stays as it is.</source>
        <translation>El medidor queda como está.</translation>
    </message>
    <message>
        <source>The meter is as the job found it.</source>
        <translation>El medidor está como lo encontró la tarea.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>Not everything could be put back.</source>
        <translation>No se pudo reponer todo.</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>Dejar como está</translation>
    </message>
    <message>
        <source>Unknown: %1</source>
        <translation>Desconocido: %1</translation>
    </message>
    <message>
        <source>In doubt: %1</source>
        <translation>Dudoso: %1</translation>
    </message>
    <message>
        <source>This meter reports no alarms to read.</source>
        <translation>Este medidor no ofrece alarmas que leer.</translation>
    </message>
    <message>
        <source>This changes the meter&apos;s calibration: %1. A wrong value falsifies its readings and totals, and its calibration certificate no longer applies.</source>
        <translation>Esto cambia la calibración del medidor: %1. Un valor erróneo falsea sus lecturas y totales, y su certificado de calibración deja de ser válido.</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Certificado…</translation>
    </message>
    <message>
        <source>Guided visit</source>
        <translation>Visita guiada</translation>
    </message>
    <message>
        <source>Earlier warnings, in the tool tip: %1</source>
        <translation>Avisos anteriores, en la ayuda emergente: %1</translation>
    </message>
    <message>
        <source>Tried:</source>
        <translation>Probado:</translation>
    </message>
    <message>
        <source>Try every combination</source>
        <translation>Probar todas las combinaciones</translation>
    </message>
    <message>
        <source>Records all values of the drawn meters, a file for each.</source>
        <translation>Graba todos los valores de los medidores dibujados, un archivo por medidor.</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>Su empresa</translation>
    </message>
    <message>
        <source>Postal address</source>
        <translation>Dirección postal</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>These head every certificate from now on.</source>
        <translation>Encabezarán todos los certificados a partir de ahora.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Sin definir</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Elegir un logotipo…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Only where the meter does not tell</source>
        <translation>Solo si el medidor no lo indica</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>In 6 months</source>
        <translation>En 6 meses</translation>
    </message>
    <message>
        <source>In a year</source>
        <translation>En un año</translation>
    </message>
    <message>
        <source>Name and logo…</source>
        <translation>Nombre y logotipo…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <translation>N/S %1</translation>
    </message>
    <message>
        <source>End the test mode first.</source>
        <translation>Termine primero el modo de prueba.</translation>
    </message>
    <message>
        <source>The meter does not take this code.</source>
        <translation>El medidor no acepta este código.</translation>
    </message>
    <message>
        <source>%1 stands twice in the file.</source>
        <translation>%1 aparece dos veces en el archivo.</translation>
    </message>
    <message>
        <source>The meter did not use it before the job.</source>
        <translation>El medidor no lo usaba antes de la tarea.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and some of its replies may have been taken for ours. Try again, or pause its polling.</source>
        <translation>Hay otro maestro activo en esta línea y algunas de sus respuestas pueden haberse tomado por nuestras. Inténtelo de nuevo o pause su sondeo.</translation>
    </message>
    <message>
        <source>Another master is active on this line. Flowsmith sends in its pauses and takes no reply that could be meant for it, so jobs take longer.</source>
        <translation>Hay otro maestro activo en esta línea. Flowsmith transmite en sus pausas y no acepta ninguna respuesta que pueda ser para él, así que las tareas tardan más.</translation>
    </message>
    <message>
        <source>Replies take %1 ms longer than the wire needs. A USB adapter can hold each one for 16 ms.</source>
        <translation>Las respuestas tardan %1 ms más de lo que requiere la línea. Un adaptador USB puede retener cada una 16 ms.</translation>
    </message>
    <message>
        <source>Another master is active on the line to %1, and leaves no room for a reply that is surely ours. Pause its polling, or slow it down.</source>
        <translation>Hay otro maestro activo en la línea a %1 y no deja hueco para una respuesta que sea nuestra con certeza. Pause su sondeo o hágalo más lento.</translation>
    </message>
    <message>
        <source>Another master is active on this line, and may be in the way.</source>
        <translation>Hay otro maestro activo en esta línea y puede estar estorbando.</translation>
    </message>
    <message>
        <source>It came from meter %1, and not from %2.</source>
        <translation>Vino del medidor %1, no del %2.</translation>
    </message>
    <message>
        <source>It kept changing between the reads of its two parts.</source>
        <translation>Cambiaba continuamente entre las lecturas de sus dos partes.</translation>
    </message>
    <message>
        <source>The meter file has no rule to recognise its meter by.</source>
        <translation>El archivo de medidor no tiene regla para reconocer su medidor.</translation>
    </message>
    <message>
        <source>%1 holds %2, not %3.</source>
        <translation>%1 contiene %2, no %3.</translation>
    </message>
    <message>
        <source>The device that answers is not a %1: %2</source>
        <translation>El dispositivo que responde no es un %1: %2</translation>
    </message>
    <message>
        <source>A device answers, but refuses every row of %1. Check the table (holding or input), and that addresses count from 0: a vendor&apos;s 40001 is holding register 0. The first refusal: %2</source>
        <translation>Un dispositivo responde, pero rechaza todas las filas de %1. Compruebe la tabla (holding o input) y que las direcciones cuenten desde 0: el 40001 del fabricante es el registro holding 0. Primer rechazo: %2</translation>
    </message>
    <message>
        <source>The meter file does not list code %1.</source>
        <translation>El archivo de medidor no incluye el código %1.</translation>
    </message>
    <message>
        <source>Unit unknown</source>
        <translation>Unidad desconocida</translation>
    </message>
    <message>
        <source>The meter holds no valid number here.</source>
        <translation>El medidor no contiene aquí un número válido.</translation>
    </message>
    <message>
        <source>The meter holds no valid date here.</source>
        <translation>El medidor no contiene aquí una fecha válida.</translation>
    </message>
    <message>
        <source>RS-485: A to A, B to B, and the common wire. Makers disagree on which is A, so swap the two if nothing answers.</source>
        <translation>RS-485: A con A, B con B y el hilo común. Los fabricantes no coinciden en cuál es A; inviértalos si nada responde.</translation>
    </message>
    <message>
        <source>%1 does not fit the meter&apos;s register (%2).</source>
        <translation>%1 no cabe en el registro del medidor (%2).</translation>
    </message>
    <message>
        <source>The meter&apos;s texts can hold only Western European letters.</source>
        <translation>Los textos del medidor solo admiten letras de Europa occidental.</translation>
    </message>
    <message>
        <source>The meter holds it in steps of %1, so %2 is not possible. The nearest is %3.</source>
        <translation>El medidor lo guarda en pasos de %1, así que %2 no es posible. El más cercano es %3.</translation>
    </message>
    <message>
        <source>It has no address.</source>
        <translation>No tiene dirección.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 4112 or 0x1010.</source>
        <translation>«%1» no es una dirección. Escríbala como 4112 o 0x1010.</translation>
    </message>
    <message>
        <source>The address %1 is out of range: 0 to 65535. It is the one on the wire, so a vendor&apos;s 400101 is holding register 100.</source>
        <translation>La dirección %1 está fuera del rango de 0 a 65535. Es la de la línea: el 400101 del fabricante es el registro holding 100.</translation>
    </message>
    <message>
        <source>A text has from 1 to %1 characters.</source>
        <translation>Un texto tiene de 1 a %1 caracteres.</translation>
    </message>
    <message>
        <source>It has no type. Known: %1.</source>
        <translation>No tiene tipo. Conocidos: %1.</translation>
    </message>
    <message>
        <source>Unknown type &quot;%1&quot;. Known: %2.</source>
        <translation>Tipo desconocido «%1». Conocidos: %2.</translation>
    </message>
    <message>
        <source>A coil or discrete input has the type bit, and no bit number.</source>
        <translation>Una bobina o entrada discreta tiene el tipo bit y ningún número de bit.</translation>
    </message>
    <message>
        <source>The type bit needs the table coil or discrete, or the number of a register&apos;s &quot;bit&quot;.</source>
        <translation>El tipo bit necesita la tabla coil o discrete, o el número &quot;bit&quot; de un registro.</translation>
    </message>
    <message>
        <source>This type has no bit %1. Bits count from 0.</source>
        <translation>Este tipo no tiene bit %1. Los bits cuentan desde 0.</translation>
    </message>
    <message>
        <source>The address is out of range: the value would end beyond 65535.</source>
        <translation>La dirección está fuera de rango: el valor terminaría más allá de 65535.</translation>
    </message>
    <message>
        <source>It takes more registers than one request may ask for.</source>
        <translation>Ocupa más registros de los que puede pedir una petición.</translation>
    </message>
    <message>
        <source>The scale must lie between 1e-18 and 1e18, and cannot be 0.</source>
        <translation>La escala debe estar entre 1e-18 y 1e18 y no puede ser 0.</translation>
    </message>
    <message>
        <source>Only a number can have a scale.</source>
        <translation>Solo un número puede tener escala.</translation>
    </message>
    <message>
        <source>This is not sound JSON: %1.</source>
        <translation>Esto no es JSON válido: %1.</translation>
    </message>
    <message>
        <source>This JSON file is not a meter file: it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Este archivo JSON no es un archivo de medidor: le falta &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The meter file needs a newer Flowsmith.</source>
        <translation>El archivo de medidor requiere un Flowsmith más reciente.</translation>
    </message>
    <message>
        <source>Options need an integer without a scale.</source>
        <translation>Las opciones necesitan un entero sin escala.</translation>
    </message>
    <message>
        <source>Option %1 does not fit the type, or has the name of another.</source>
        <translation>La opción %1 no cabe en el tipo o tiene el nombre de otra.</translation>
    </message>
    <message>
        <source>No value of this type lies between min and max.</source>
        <translation>Ningún valor de este tipo está entre min y max.</translation>
    </message>
    <message>
        <source>&quot;unitFrom&quot; stands in place of &quot;unit&quot;, and must name a choice or a text that depends on nothing.</source>
        <translation>&quot;unitFrom&quot; sustituye a &quot;unit&quot; y debe nombrar una opción o un texto que no dependa de nada.</translation>
    </message>
    <message>
        <source>The rule needs an &quot;equals&quot; other than 0, or it would claim devices of any kind.</source>
        <translation>La regla necesita un &quot;equals&quot; distinto de 0, o reclamaría dispositivos de cualquier tipo.</translation>
    </message>
    <message>
        <source>The unlock step needs a holding register or a coil of its own.</source>
        <translation>El paso de desbloqueo necesita un registro holding o una bobina propios.</translation>
    </message>
    <message>
        <source>The meter file has no rows.</source>
        <translation>El archivo de medidor no tiene filas.</translation>
    </message>
    <message>
        <source>A recording has a column &quot;%1&quot; of its own. Choose another key.</source>
        <translation>Una grabación ya tiene su propia columna «%1». Elija otra clave.</translation>
    </message>
    <message>
        <source>It has no key.</source>
        <translation>No tiene clave.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a key. Use up to 64 small letters, digits and _, as in total_1.</source>
        <translation>«%1» no puede ser una clave. Use hasta 64 minúsculas, dígitos y _, como en total_1.</translation>
    </message>
    <message>
        <source>Duplicate key &quot;%1&quot;: line %2 has it too.</source>
        <translation>Clave duplicada «%1»: la línea %2 también la tiene.</translation>
    </message>
    <message>
        <source>Only numbers can be added.</source>
        <translation>Solo se pueden sumar números.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be written. Make the row r, or its table holding or coil.</source>
        <translation>La tabla «%1» no se puede escribir. Ponga la fila en r, o su tabla en holding o coil.</translation>
    </message>
    <message>
        <source>A value of two parts cannot be written.</source>
        <translation>Un valor de dos partes no se puede escribir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; of line %3 at address %4, and both are writable.</source>
        <translation>«%1» se solapa con «%2» de la línea %3 en la dirección %4, y ambos son escribibles.</translation>
    </message>
    <message>
        <source>No parameter above this one has the key &quot;%1&quot;.</source>
        <translation>Ningún parámetro anterior tiene la clave «%1».</translation>
    </message>
    <message>
        <source>Dependencies may be %1 rows deep at most.</source>
        <translation>Las dependencias pueden tener %1 filas de profundidad como máximo.</translation>
    </message>
    <message>
        <source>A status flag needs a bit or an integer.</source>
        <translation>Un indicador de estado necesita un bit o un entero.</translation>
    </message>
    <message>
        <source>&quot;lists&quot; has no list &quot;%1&quot;.</source>
        <translation>&quot;lists&quot; no tiene la lista «%1».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of an option.</source>
        <translation>«%1» no es el número de una opción.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>un texto entre comillas</translation>
    </message>
    <message>
        <source>a number without quotes</source>
        <translation>un número sin comillas</translation>
    </message>
    <message>
        <source>a whole number without quotes</source>
        <translation>un entero sin comillas</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>una lista entre [ ]</translation>
    </message>
    <message>
        <source>fields in { }</source>
        <translation>campos entre { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>«%1» debe ser %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of range: it must be from %2 to %3, not %4.</source>
        <translation>«%1» está fuera de rango: debe ir de %2 a %3, no %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>«%1» está vacío.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more entries than the limit of %2.</source>
        <translation>«%1» tiene más entradas que el límite de %2.</translation>
    </message>
    <message>
        <source>Unknown field &quot;%1&quot;. Known here: %2.</source>
        <translation>Campo desconocido «%1». Conocidos aquí: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>Falta «%1».</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; would be ignored. A value is its register times &quot;scale&quot;.</source>
        <translation>La columna «%1» se ignoraría. Un valor es su registro por &quot;scale&quot;.</translation>
    </message>
    <message>
        <source>Unknown column &quot;%1&quot;. Is it &quot;%2&quot;?</source>
        <translation>Columna desconocida «%1». ¿Es «%2»?</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is ambiguous: the point may mark decimals or thousands. Write %3 or %4.</source>
        <translation>%1 «%2» es ambiguo: el punto puede marcar decimales o millares. Escriba %3 o %4.</translation>
    </message>
    <message>
        <source>The meter holds the new setting, but answers as before. It may change at its next start.</source>
        <translation>El medidor tiene el nuevo ajuste, pero responde como antes. Puede cambiar en su próximo arranque.</translation>
    </message>
    <message>
        <source>The access code does not fit the meter&apos;s register (%1).</source>
        <translation>El código de acceso no cabe en el registro del medidor (%1).</translation>
    </message>
    <message>
        <source>The meter file gives no way to lock the meter again, so it may stay unlocked.</source>
        <translation>El archivo de medidor no indica cómo volver a bloquearlo; puede quedar desbloqueado.</translation>
    </message>
    <message>
        <source>The meter may still be unlocked</source>
        <translation>El medidor puede seguir desbloqueado</translation>
    </message>
    <message>
        <source>The meter may need its access code.</source>
        <translation>El medidor puede necesitar su código de acceso.</translation>
    </message>
    <message>
        <source>The meter did not take the access code</source>
        <translation>El medidor no aceptó el código de acceso</translation>
    </message>
    <message>
        <source>Celsius or Fahrenheit is uncertain: the converter gives only the code %1.</source>
        <translation>No es seguro si es Celsius o Fahrenheit: el convertidor solo da el código %1.</translation>
    </message>
    <message>
        <source>The converter shows &quot;%1&quot;, and does not tell the order of day, month and year.</source>
        <translation>El convertidor muestra «%1» y no indica el orden de día, mes y año.</translation>
    </message>
    <message>
        <source>Not written: %1 is in another unit than the meter&apos;s %2.</source>
        <translation>No escrito: %1 está en otra unidad que el %2 del medidor.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock shows %1, and the records take their years from it. Check them.</source>
        <translation>El reloj del medidor marca %1 y los registros toman de él su año. Compruébelos.</translation>
    </message>
    <message>
        <source>The meter&apos;s display did not give these menus, so note them down at the meter: %1.</source>
        <translation>La pantalla del medidor no dio estos menús; anótelos en el medidor: %1.</translation>
    </message>
    <message>
        <source>The meter does not show it with this set-up.</source>
        <translation>El medidor no lo muestra con esta configuración.</translation>
    </message>
    <message>
        <source>The keypad may be locked: see menu M47.</source>
        <translation>El teclado puede estar bloqueado: vea el menú M47.</translation>
    </message>
    <message>
        <source>It offers: %1.</source>
        <translation>Ofrece: %1.</translation>
    </message>
    <message>
        <source>The display is too slow to search menu %1 for &quot;%2&quot;. Give the option&apos;s number.</source>
        <translation>La pantalla es demasiado lenta para buscar «%2» en el menú %1. Indique el número de la opción.</translation>
    </message>
    <message>
        <source>Check that the gateway is set to Modbus TCP, that it passes this address on, and that its serial side has the meter&apos;s speed and parity.</source>
        <translation>Compruebe que la pasarela esté en Modbus TCP, que reenvíe esta dirección y que su lado serie tenga la velocidad y la paridad del medidor.</translation>
    </message>
    <message>
        <source>The gateway at %1 does not hand Modbus transaction ids back. Flowsmith does without them.</source>
        <translation>La pasarela en %1 no devuelve los identificadores de transacción Modbus. Flowsmith prescinde de ellos.</translation>
    </message>
    <message>
        <source>The gateway at %1 answers with wrong transaction ids, so its replies may belong to other requests. Restart it, or use its transparent mode with tcp://.</source>
        <translation>La pasarela en %1 responde con identificadores de transacción erróneos; sus respuestas pueden ser de otras peticiones. Reiníciela o use su modo transparente con tcp://.</translation>
    </message>
    <message>
        <source>Its settings cannot be checked.</source>
        <translation>Sus ajustes no se pueden comprobar.</translation>
    </message>
    <message>
        <source>Two meter files have the name &quot;%1&quot;. Remove or rename one of: %2.</source>
        <translation>Dos archivos de medidor se llaman «%1». Elimine o renombre uno de: %2.</translation>
    </message>
    <message>
        <source>Loop at %1 mA, falling</source>
        <translation>Lazo a %1 mA, descendente</translation>
    </message>
    <message>
        <source>%1 mA, falling</source>
        <translation>%1 mA, descendente</translation>
    </message>
    <message>
        <source>%1 mA</source>
        <translation>%1 mA</translation>
    </message>
    <message>
        <source>%1 is far from the expected %2.</source>
        <translation>%1 está lejos del valor esperado %2.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>¿Quiso decir %1?</translation>
    </message>
    <message>
        <source>Choose either a tolerance of your own or a preset, not both.</source>
        <translation>Elija una tolerancia propia o una predefinida, no ambas.</translation>
    </message>
    <message>
        <source>Go back to correct an entry, or go on to finish.</source>
        <translation>Vuelva atrás para corregir una entrada o continúe para terminar.</translation>
    </message>
    <message>
        <source>The reading has moved to %1 meanwhile. Check the valves.</source>
        <translation>Entretanto la lectura ha pasado a %1. Compruebe las válvulas.</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Límites de ISO 4064</translation>
    </message>
    <message>
        <source>The upper zone begins at Q2. That is 1.6 times Q3 divided by the ratio R, which both stand on the meter&apos;s plate.</source>
        <translation>La zona superior empieza en Q2. Es 1,6 veces Q3 dividido por la relación R; ambos figuran en la placa del medidor.</translation>
    </message>
    <message>
        <source>Flow rate %1 of %2</source>
        <translation>Caudal %1 de %2</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, a %2</translation>
    </message>
    <message>
        <source>Set the flow for the next runs, and type it.</source>
        <translation>Ajuste el caudal para las próximas pasadas e introdúzcalo.</translation>
    </message>
    <message>
        <source>That proves nothing: it counts in steps of %1, so a run needs %2 at least.</source>
        <translation>Eso no prueba nada: cuenta en pasos de %1, así que una pasada necesita al menos %2.</translation>
    </message>
    <message>
        <source>The logbook has no instrument &quot;%1&quot;.</source>
        <translation>El diario no tiene el instrumento «%1».</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Tiene: %1.</translation>
    </message>
    <message>
        <source>New meter file</source>
        <translation>Nuevo archivo de medidor</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Filas del archivo</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>The meter&apos;s model</source>
        <translation>El modelo del medidor</translation>
    </message>
    <message>
        <source>No rows yet.</source>
        <translation>Aún no hay filas.</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Nombre del archivo</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>No cell is picked</source>
        <translation>Ninguna celda elegida</translation>
    </message>
    <message>
        <source>Give the row a key, such as flow or damping.</source>
        <translation>Dé a la fila una clave, como flow o damping.</translation>
    </message>
    <message>
        <source>Give the file a name, such as the meter&apos;s model.</source>
        <translation>Dé un nombre al archivo, como el modelo del medidor.</translation>
    </message>
    <message>
        <source>Replace the meter file?</source>
        <translation>¿Reemplazar el archivo de medidor?</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Discard the meter file?</source>
        <translation>¿Descartar el archivo de medidor?</translation>
    </message>
    <message>
        <source>Its rows are not saved.</source>
        <translation>Sus filas no están guardadas.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>A setting that may be written</source>
        <translation>Un ajuste que se puede escribir</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Añadir fila</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Quitar fila</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>Registros holding (03)</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>Registros de entrada (04)</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>Bobinas (01)</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>Entradas discretas (02)</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Dirección del registro</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>The display shows</source>
        <translation>La pantalla muestra</translation>
    </message>
    <message>
        <source>Addresses count from 0, so a vendor&apos;s 40101 is holding register 100.</source>
        <translation>Las direcciones cuentan desde 0: el 40101 del fabricante es el registro holding 100.</translation>
    </message>
    <message>
        <source>The meter refuses these addresses. Try the other table. A vendor&apos;s 40101 is holding register 100.</source>
        <translation>El medidor rechaza estas direcciones. Pruebe la otra tabla. El 40101 del fabricante es el registro holding 100.</translation>
    </message>
    <message>
        <source>Pick the cell that matches the meter&apos;s display, or type what the display shows.</source>
        <translation>Elija la celda que coincide con la pantalla del medidor o escriba lo que muestra.</translation>
    </message>
    <message>
        <source>Nothing matches. The register may hold it in another unit than the display.</source>
        <translation>Nada coincide. El registro puede tenerlo en otra unidad que la pantalla.</translation>
    </message>
    <message>
        <source>One cell matches.</source>
        <translation>Coincide una celda.</translation>
    </message>
    <message>
        <source>Several cells match. Pick the type that the vendor&apos;s table names.</source>
        <translation>Coinciden varias celdas. Elija el tipo que indica la tabla del fabricante.</translation>
    </message>
    <message>
        <source>Ways to read the address</source>
        <translation>Formas de leer la dirección</translation>
    </message>
    <message>
        <source>Type an address from the vendor&apos;s register table.</source>
        <translation>Escriba una dirección de la tabla de registros del fabricante.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>%1 (one down)</source>
        <translation>%1 (una menos)</translation>
    </message>
    <message>
        <source>%1 (one up)</source>
        <translation>%1 (una más)</translation>
    </message>
    <message>
        <source>Matches the display</source>
        <translation>Coincide con la pantalla</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Instrumento de referencia</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Válido hasta</translation>
    </message>
    <message>
        <source>Give the expanded uncertainty, in the unit of the procedure&apos;s tolerance: for a loop test, in percent of 16 mA.</source>
        <translation>Indique la incertidumbre expandida en la unidad de la tolerancia del procedimiento: en una prueba de lazo, en porcentaje de 16 mA.</translation>
    </message>
    <message>
        <source>There is an instrument %1 already.</source>
        <translation>Ya existe un instrumento %1.</translation>
    </message>
    <message>
        <source>Reference instruments</source>
        <translation>Instrumentos de referencia</translation>
    </message>
    <message>
        <source>Enter your ammeter, prover or master meter, and each result will name it.</source>
        <translation>Registre su amperímetro, probador o medidor patrón, y cada resultado lo nombrará.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Caducado</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>¿Quitar %1?</translation>
    </message>
    <message>
        <source>Earlier results keep its data.</source>
        <translation>Los resultados anteriores conservan sus datos.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Regla de decisión</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Guarded by the uncertainty (ILAC-G8)</source>
        <translation>Con banda de guarda (ILAC-G8)</translation>
    </message>
    <message>
        <source>Instruments…</source>
        <translation>Instrumentos…</translation>
    </message>
    <message>
        <source>The calibration of %1 expired on %2, so the result will be inconclusive.</source>
        <translation>La calibración de %1 caducó el %2; el resultado será no concluyente.</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Abort the procedure?</source>
        <translation>¿Interrumpir el procedimiento?</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Interrumpir</translation>
    </message>
    <message>
        <source>What was measured so far gives no verdict. Test modes are ended, and changes on trial are put back.</source>
        <translation>Lo medido hasta ahora no da dictamen. Se terminan los modos de prueba y se deshacen los cambios provisionales.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Every result goes into the logbook, and from there into the certificate.</source>
        <translation>Cada resultado va al diario y de ahí al certificado.</translation>
    </message>
    <message>
        <source>It changes the meter, which read-only mode forbids.</source>
        <translation>Cambia el medidor, y el modo de solo lectura lo prohíbe.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Mantener %1</translation>
    </message>
    <message>
        <source>Find its values…</source>
        <translation>Buscar sus valores…</translation>
    </message>
    <message>
        <source>Open a meter file…</source>
        <translation>Abrir archivo de medidor…</translation>
    </message>
    <message>
        <source>Open a meter file</source>
        <translation>Abrir un archivo de medidor</translation>
    </message>
    <message>
        <source>Meter files</source>
        <translation>Archivos de medidor</translation>
    </message>
    <message>
        <source>This meter is connected already. Disconnect it to use a changed meter file, or other options.</source>
        <translation>Este medidor ya está conectado. Desconéctelo para usar un archivo de medidor modificado u otras opciones.</translation>
    </message>
    <message>
        <source>Another Modbus meter</source>
        <translation>Otro medidor Modbus</translation>
    </message>
    <message>
        <source>Enter the meter&apos;s address and line settings. Next you look for its values, with the vendor&apos;s register table at hand.</source>
        <translation>Indique la dirección y los ajustes de línea del medidor. Después buscará sus valores, con la tabla de registros del fabricante a mano.</translation>
    </message>
    <message>
        <source>Only if the meter does not tell</source>
        <translation>Solo si el medidor no la indica</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as Excel. Close it there, or choose another name.</source>
        <translation>%1 está abierto en otro programa, como Excel. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>The settings were found as they were on %1.</source>
        <translation>Los ajustes se encontraron como estaban el %1.</translation>
    </message>
    <message>
        <source>The display shows no unit of length. Set the meter to metric units in menu M30.</source>
        <translation>La pantalla no muestra unidad de longitud. Ponga el medidor en unidades métricas en el menú M30.</translation>
    </message>
    <message>
        <source>Give the option&apos;s name or number.</source>
        <translation>Indique el nombre o el número de la opción.</translation>
    </message>
    <message>
        <source>A schedule or SDR needs the pipe&apos;s nominal size.</source>
        <translation>Un schedule o SDR necesita el tamaño nominal de la tubería.</translation>
    </message>
    <message>
        <source>The circumference gives a diameter of %1, but %2 has %3.</source>
        <translation>La circunferencia da un diámetro de %1, pero %2 tiene %3.</translation>
    </message>
    <message>
        <source>Pipe size</source>
        <translation>Tamaño de tubería</translation>
    </message>
    <message>
        <source>Name a standard pipe, or give the circumference. Leave these as they are to type the diameter and the wall yourself.</source>
        <translation>Indique una tubería normalizada o la circunferencia. Deje estos campos como están para escribir usted el diámetro y la pared.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Velocidad del sonido</translation>
    </message>
    <message>
        <source>The meter needs these for a material or fluid that it does not list.</source>
        <translation>El medidor los necesita para un material o fluido que no tiene en su lista.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pipe size like DN100, NPS 4 or OD 110.</source>
        <translation>«%1» no es un tamaño de tubería como DN100, NPS 4 u OD 110.</translation>
    </message>
    <message>
        <source>%1 is not among the standard steel pipes. Give its outer diameter and wall.</source>
        <translation>%1 no está entre las tuberías de acero normalizadas. Indique su diámetro exterior y su pared.</translation>
    </message>
    <message>
        <source>Plastic pipes called %1 differ in size. Give the outer diameter that is printed on the pipe, as in OD 225.</source>
        <translation>Las tuberías de plástico llamadas %1 difieren en tamaño. Indique el diámetro exterior impreso en la tubería, como OD 225.</translation>
    </message>
    <message>
        <source>%1 has no schedule &quot;%2&quot; here. Give one of %3, an SDR, or the wall itself.</source>
        <translation>%1 no tiene aquí el schedule «%2». Indique uno de %3, un SDR o la propia pared.</translation>
    </message>
    <message>
        <source>A schedule needs the pipe&apos;s nominal size.</source>
        <translation>Un schedule necesita el tamaño nominal de la tubería.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter, so the configuration is missing.</source>
        <translation>El diario no tiene copia de este medidor, así que falta la configuración.</translation>
    </message>
    <message>
        <source>Runs without a result: %1</source>
        <translation>Ejecuciones sin resultado: %1</translation>
    </message>
    <message>
        <source>With an unknown status: %1.</source>
        <translation>Con estado desconocido: %1.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Site list</source>
        <translation>Lista de planta</translation>
    </message>
    <message>
        <source>Add a meter</source>
        <translation>Añadir un medidor</translation>
    </message>
    <message>
        <source>Add the connected meters</source>
        <translation>Añadir los conectados</translation>
    </message>
    <message>
        <source>Tag, port and meter are required. An empty cell takes the factory setting.</source>
        <translation>Tag, puerto y medidor son obligatorios. Una celda vacía toma el ajuste de fábrica.</translation>
    </message>
    <message>
        <source>Your changes to the list are not saved.</source>
        <translation>Sus cambios en la lista no están guardados.</translation>
    </message>
    <message>
        <source>A site list is a CSV file with the columns tag, port, meter and address. Begin a new list here, make one in a spreadsheet, or save one from Find meters.</source>
        <translation>Una lista de planta es un archivo CSV con las columnas tag, port, meter y address. Empiece una aquí, hágala en una hoja de cálculo o guárdela desde Buscar medidores.</translation>
    </message>
    <message>
        <source>New list…</source>
        <translation>Nueva lista…</translation>
    </message>
    <message>
        <source>Edit the list…</source>
        <translation>Editar la lista…</translation>
    </message>
    <message>
        <source>Site report…</source>
        <translation>Informe de planta…</translation>
    </message>
    <message>
        <source>Read the status of each meter now</source>
        <translation>Leer ahora el estado de cada medidor</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Add a photo…</source>
        <translation>Añadir una foto…</translation>
    </message>
    <message>
        <source>What the photo shows</source>
        <translation>Qué muestra la foto</translation>
    </message>
    <message>
        <source>Apply &quot;%1&quot; first.</source>
        <translation>Aplique primero «%1».</translation>
    </message>
    <message>
        <source>This visit then gets no certificate. Its files stay.</source>
        <translation>Esta visita quedará sin certificado. Sus archivos se conservan.</translation>
    </message>
    <message>
        <source>A step of the visit to %1 is running.</source>
        <translation>Hay un paso de la visita a %1 en curso.</translation>
    </message>
    <message>
        <source>Keep the files under</source>
        <translation>Guardar los archivos en</translation>
    </message>
    <message>
        <source>This meter has none but the health check.</source>
        <translation>Este medidor solo tiene la verificación de estado.</translation>
    </message>
    <message>
        <source>The visit of %1 was not finished. It goes on from here.</source>
        <translation>La visita del %1 no se terminó. Continúa desde aquí.</translation>
    </message>
    <message>
        <source>Start the visit</source>
        <translation>Iniciar la visita</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Begin a new visit</source>
        <translation>Empezar otra visita</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Abrir la carpeta</translation>
    </message>
    <message>
        <source>Read the meter</source>
        <translation>Leer el medidor</translation>
    </message>
    <message>
        <source>Show the settings</source>
        <translation>Mostrar los ajustes</translation>
    </message>
    <message>
        <source>Write the certificate</source>
        <translation>Emitir el certificado</translation>
    </message>
    <message>
        <source>This heads the certificate, and is remembered for the next visit.</source>
        <translation>Esto encabeza el certificado y se recuerda para la próxima visita.</translation>
    </message>
    <message>
        <source>Saves a backup, notes the totals and the clock, checks the health, and shows what has changed since the last visit. Only reads.</source>
        <translation>Guarda una copia, anota los totales y el reloj, verifica el estado y muestra lo que cambió desde la última visita. Solo lee.</translation>
    </message>
    <message>
        <source>Saves each archive as CSV. Only what the logbook lacks is fetched.</source>
        <translation>Guarda cada histórico como CSV. Solo se descarga lo que falta en el diario.</translation>
    </message>
    <message>
        <source>What only you can see. A point that is not in order fails the certificate.</source>
        <translation>Lo que solo usted puede ver. Un punto incorrecto hace fallar el certificado.</translation>
    </message>
    <message>
        <source>The settings that matter on a new meter. All others are on the Parameters page.</source>
        <translation>Los ajustes que importan en un medidor nuevo. Los demás están en la página Parámetros.</translation>
    </message>
    <message>
        <source>Run those that this visit calls for.</source>
        <translation>Ejecute los que requiera esta visita.</translation>
    </message>
    <message>
        <source>Saves a second backup, notes the totals, and proves that no test mode is on. Without this step the certificate cannot say that the meter has passed.</source>
        <translation>Guarda una segunda copia, anota los totales y prueba que no hay ningún modo de prueba activo. Sin este paso el certificado no puede dar el medidor por superado.</translation>
    </message>
    <message>
        <source>Ends the visit. The certificate names the steps that were skipped.</source>
        <translation>Termina la visita. El certificado indica los pasos omitidos.</translation>
    </message>
    <message>
        <source>A gateway gives each client only its own replies, so there is nothing to hear on %1. Listen on the serial line behind it.</source>
        <translation>Una pasarela da a cada cliente solo sus respuestas, así que no hay nada que oír en %1. Escuche en la línea serie que hay detrás.</translation>
    </message>
    <message>
        <source>This port cannot be listened to.</source>
        <translation>En este puerto no se puede escuchar.</translation>
    </message>
    <message>
        <source>It never answers. Check its power, its address, and its speed and parity.</source>
        <translation>Nunca responde. Compruebe su alimentación, su dirección, su velocidad y su paridad.</translation>
    </message>
    <message>
        <source>Requests without a reply: %1. The master may be showing an old value.</source>
        <translation>Peticiones sin respuesta: %1. El maestro puede estar mostrando un valor antiguo.</translation>
    </message>
    <message>
        <source>Only its replies are heard, as on a serial server, so nothing tells what was asked.</source>
        <translation>Solo se oyen sus respuestas, como en un servidor serie; nada indica qué se pidió.</translation>
    </message>
    <message>
        <source>Refused requests: %1. The last: %2</source>
        <translation>Peticiones rechazadas: %1. La última: %2</translation>
    </message>
    <message>
        <source>Nothing was heard. Is a master polling? Check the wiring, and listen for longer.</source>
        <translation>No se oyó nada. ¿Sondea algún maestro? Compruebe el cableado y escuche más tiempo.</translation>
    </message>
    <message>
        <source>Most of what was heard is no sound frame. Check speed, parity and protocol, and whether A and B are swapped.</source>
        <translation>La mayor parte de lo oído no son tramas válidas. Compruebe velocidad, paridad y protocolo, y si A y B están invertidos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Give a serial device, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER or replay:FILE.</source>
        <translation>«%1» no es un puerto. Indique un dispositivo serie, tcp://HOST:PORT, rfc2217://HOST:PORT, modbus-tcp://HOST, hart-ip://HOST, hart-ip-udp://HOST, sim:METER o replay:FILE.</translation>
    </message>
    <message>
        <source>The master reads only a part of &quot;%1&quot;, which is registers %2 to %3. Is its address off by one?</source>
        <translation>El maestro lee solo una parte de «%1», que ocupa los registros %2 a %3. ¿Está su dirección desplazada en uno?</translation>
    </message>
    <message>
        <source>The server at %1 does not speak RFC 2217, or another program holds its port. If it is a raw serial server, use tcp://%1.</source>
        <translation>El servidor en %1 no habla RFC 2217, u otro programa ocupa su puerto. Si es un servidor serie transparente, use tcp://%1.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet without RFC 2217, so speed and parity stay as they are set in the server.</source>
        <translation>El servidor en %1 habla telnet sin RFC 2217; la velocidad y la paridad quedan como estén en el servidor.</translation>
    </message>
    <message>
        <source>The server at %1 did not confirm %2. If no reply comes, set the line in the server.</source>
        <translation>El servidor en %1 no confirmó %2. Si no llega respuesta, configure la línea en el servidor.</translation>
    </message>
    <message>
        <source>To lower that latency, open %1 in the Device Manager, and under Port Settings &gt; Advanced set the Latency Timer to 1 ms.</source>
        <translation>Para reducir esa latencia, abra %1 en el Administrador de dispositivos y, en Configuración de puerto &gt; Opciones avanzadas, ponga el temporizador de latencia en 1 ms.</translation>
    </message>
    <message>
        <source>Flowsmith could not lower that latency. For an FTDI adapter, write 1 to %1 as root.</source>
        <translation>Flowsmith no pudo reducir esa latencia. Con un adaptador FTDI, escriba 1 en %1 como root.</translation>
    </message>
    <message>
        <source>%1 is busy: it is in use by another program. Close the terminal or vendor program that holds it.</source>
        <translation>%1 está ocupado: lo usa otro programa. Cierre el terminal o el programa del fabricante que lo retiene.</translation>
    </message>
    <message>
        <source>The server at %1 speaks telnet, which would garble every frame. Use rfc2217://%1, or set the server to raw TCP.</source>
        <translation>El servidor en %1 habla telnet, lo que estropearía todas las tramas. Use rfc2217://%1 o ponga el servidor en TCP transparente.</translation>
    </message>
    <message>
        <source>Another master spoke in every try to read all telegrams. Pause its polling, or slow it down.</source>
        <translation>Otro maestro intervino en cada intento de leer todos los telegramas. Pause su sondeo o hágalo más lento.</translation>
    </message>
    <message>
        <source>Without its second part, which this request does not read.</source>
        <translation>Sin su segunda parte, que esta petición no lee.</translation>
    </message>
    <message>
        <source>As an ML210 has it. An ML211 or ML3F1 holds another counter here.</source>
        <translation>Como en un ML210. Un ML211 o ML3F1 tiene aquí otro contador.</translation>
    </message>
    <message>
        <source>These registers hold bare numbers. The master must apply the unit and the decimals that are set in the converter.</source>
        <translation>Estos registros contienen solo números. El maestro debe aplicar la unidad y los decimales ajustados en el convertidor.</translation>
    </message>
    <message>
        <source>The traffic has not proved the meter&apos;s byte order.</source>
        <translation>El tráfico no ha probado el orden de bytes del medidor.</translation>
    </message>
    <message>
        <source>The meter sends its bytes in the order %1, and not in the factory&apos;s ABCD. The master must be set alike.</source>
        <translation>El medidor envía sus bytes en el orden %1, no en el ABCD de fábrica. El maestro debe estar ajustado igual.</translation>
    </message>
    <message>
        <source>The master does not read unit and multiplier (registers 1438 to 1441), so they must be set in it as in the meter.</source>
        <translation>El maestro no lee la unidad ni el multiplicador (registros 1438 a 1441); deben estar ajustados en él como en el medidor.</translation>
    </message>
    <message>
        <source>Line %1 is not a line of a trace, which has a time, a word such as tx or rx, and bytes in hex.</source>
        <translation>La línea %1 no es de una traza, que tiene una hora, una palabra como tx o rx y bytes en hexadecimal.</translation>
    </message>
    <message>
        <source>The trace holds no frames.</source>
        <translation>La traza no contiene tramas.</translation>
    </message>
    <message>
        <source>This is a replayed trace, not a meter.</source>
        <translation>Esto es una traza reproducida, no un medidor.</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>Escuchar una línea</translation>
    </message>
    <message>
        <source>See what a control system asks and gets. Not one byte is sent.</source>
        <translation>Vea qué pide y qué recibe un sistema de control. No se envía ni un byte.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Peticiones</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Choose the port and its speed, and listen.</source>
        <translation>Elija el puerto y su velocidad, y escuche.</translation>
    </message>
    <message>
        <source>Choose the meter to see the values that its master gets.</source>
        <translation>Elija el medidor para ver los valores que recibe su maestro.</translation>
    </message>
    <message>
        <source>Recognise the protocol</source>
        <translation>Reconocer el protocolo</translation>
    </message>
    <message>
        <source>Listening. Meters that are connected on this port are not polled meanwhile.</source>
        <translation>Escuchando. Mientras tanto no se sondean los medidores conectados en este puerto.</translation>
    </message>
    <message>
        <source>No station has been heard.</source>
        <translation>No se ha oído ninguna estación.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Access denied</source>
        <translation>Acceso denegado</translation>
    </message>
    <message>
        <source>See what the control system gets, without sending.</source>
        <translation>Vea qué recibe el sistema de control, sin transmitir.</translation>
    </message>
    <message>
        <source>The trace withholds secrets, so a request for one gets no reply. If it was made with an access code, give any code.</source>
        <translation>La traza omite los secretos, así que una petición de uno no recibe respuesta. Si se hizo con un código de acceso, indique cualquier código.</translation>
    </message>
    <message>
        <source>Four simulated meters. No hardware needed.</source>
        <translation>Cuatro medidores simulados. No requiere hardware.</translation>
    </message>
    <message>
        <source>Bytes come in even while Flowsmith is silent. Is another master polling?</source>
        <translation>Llegan bytes incluso cuando Flowsmith calla. ¿Hay otro maestro sondeando?</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>It holds HART&apos;s common settings only, not the maker&apos;s own.</source>
        <translation>Solo contiene los ajustes comunes de HART, no los propios del fabricante.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>Not classified</source>
        <translation>Sin clasificar</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Volumetric flow</source>
        <translation>Caudal volumétrico</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Caudal másico</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Analytical</source>
        <translation>Analítica</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Up to 8 capitals, digits and punctuation marks; the meter can be found by it.</source>
        <translation>Hasta 8 mayúsculas, dígitos y signos de puntuación; permite buscar el medidor.</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Descriptor</translation>
    </message>
    <message>
        <source>Up to 16 capitals, digits and punctuation marks.</source>
        <translation>Hasta 16 mayúsculas, dígitos y signos de puntuación.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>A date of your choice, such as the last calibration; 1900-01-01 means none.</source>
        <translation>Una fecha a su elección, como la última calibración; 1900-01-01 significa ninguna.</translation>
    </message>
    <message>
        <source>Long tag</source>
        <translation>Tag largo</translation>
    </message>
    <message>
        <source>Up to 32 Latin-1 characters; the meter can be found by it.</source>
        <translation>Hasta 32 caracteres Latin-1; permite buscar el medidor.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Up to 32 capitals, digits and punctuation marks.</source>
        <translation>Hasta 32 mayúsculas, dígitos y signos de puntuación.</translation>
    </message>
    <message>
        <source>Final assembly number</source>
        <translation>Número de montaje final</translation>
    </message>
    <message>
        <source>The plant&apos;s own number for this device.</source>
        <translation>El número que la planta asigna a este dispositivo.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Upper range value</source>
        <translation>Valor superior del rango</translation>
    </message>
    <message>
        <source>The value at 20 mA.</source>
        <translation>El valor a 20 mA.</translation>
    </message>
    <message>
        <source>The control room&apos;s scaling must match the new range.</source>
        <translation>El escalado de la sala de control debe coincidir con el nuevo rango.</translation>
    </message>
    <message>
        <source>Lower range value</source>
        <translation>Valor inferior del rango</translation>
    </message>
    <message>
        <source>The value at 4 mA.</source>
        <translation>El valor a 4 mA.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguación</translation>
    </message>
    <message>
        <source>The time constant of the primary variable.</source>
        <translation>La constante de tiempo de la variable primaria.</translation>
    </message>
    <message>
        <source>Alarm current</source>
        <translation>Corriente de alarma</translation>
    </message>
    <message>
        <source>Where the loop current goes on a fault.</source>
        <translation>El nivel al que va la corriente de lazo en caso de fallo.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Bajo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <translation>Función de transferencia</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raíz cuadrada</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Protección contra escritura</translation>
    </message>
    <message>
        <source>Sensor serial number</source>
        <translation>Número de serie del sensor</translation>
    </message>
    <message>
        <source>Upper sensor limit</source>
        <translation>Límite superior del sensor</translation>
    </message>
    <message>
        <source>Lower sensor limit</source>
        <translation>Límite inferior del sensor</translation>
    </message>
    <message>
        <source>Minimum span</source>
        <translation>Span mínimo</translation>
    </message>
    <message>
        <source>Polling address</source>
        <translation>Dirección de sondeo</translation>
    </message>
    <message>
        <source>0 for a single device; each device on a multidrop loop needs its own.</source>
        <translation>0 para un único dispositivo; en un lazo multipunto cada uno necesita la suya.</translation>
    </message>
    <message>
        <source>A control system that polls the old address will lose the meter.</source>
        <translation>Un sistema de control que sondee la dirección anterior perderá el medidor.</translation>
    </message>
    <message>
        <source>Loop current</source>
        <translation>Corriente de lazo</translation>
    </message>
    <message>
        <source>Off parks the current, as a multidrop loop needs.</source>
        <translation>Desactivado deja fija la corriente, como requiere un lazo multipunto.</translation>
    </message>
    <message>
        <source>With the loop current off, the control room gets no analog signal.</source>
        <translation>Con la corriente de lazo desactivada, la sala de control no recibe señal analógica.</translation>
    </message>
    <message>
        <source>Preambles in replies</source>
        <translation>Preámbulos en las respuestas</translation>
    </message>
    <message>
        <source>More help a slow modem to catch the start of a reply.</source>
        <translation>Un número mayor ayuda a un módem lento a captar el inicio de la respuesta.</translation>
    </message>
    <message>
        <source>Configuration changes</source>
        <translation>Cambios de configuración</translation>
    </message>
    <message>
        <source>Counts every change by any master or at the keypad.</source>
        <translation>Cuenta cada cambio hecho por un maestro o desde el teclado.</translation>
    </message>
    <message>
        <source>Reset the changed flag</source>
        <translation>Borrar indicador de cambio</translation>
    </message>
    <message>
        <source>Clears the configuration-changed flag for this master.</source>
        <translation>Borra el indicador de configuración modificada para este maestro.</translation>
    </message>
    <message>
        <source>Find a device by its tag</source>
        <translation>Buscar dispositivo por tag</translation>
    </message>
    <message>
        <source>Shows the identity of the device on this loop that has the tag.</source>
        <translation>Muestra la identidad del dispositivo de este lazo que tiene el tag.</translation>
    </message>
    <message>
        <source>Find a device by its long tag</source>
        <translation>Buscar dispositivo por tag largo</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>Primary variable</source>
        <translation>Variable primaria</translation>
    </message>
    <message>
        <source>Secondary variable</source>
        <translation>Variable secundaria</translation>
    </message>
    <message>
        <source>Tertiary variable</source>
        <translation>Variable terciaria</translation>
    </message>
    <message>
        <source>Quaternary variable</source>
        <translation>Variable cuaternaria</translation>
    </message>
    <message>
        <source>Output current</source>
        <translation>Corriente de salida</translation>
    </message>
    <message>
        <source>Percent of range</source>
        <translation>Porcentaje del rango</translation>
    </message>
    <message>
        <source>Fix the loop current</source>
        <translation>Fijar la corriente de lazo</translation>
    </message>
    <message>
        <source>Drives the loop to a given current, to check it up to the control room.</source>
        <translation>Lleva el lazo a una corriente dada, para verificarlo hasta la sala de control.</translation>
    </message>
    <message>
        <source>The control room will see a false value.</source>
        <translation>La sala de control verá un valor falso.</translation>
    </message>
    <message>
        <source>Read the additional status</source>
        <translation>Leer el estado adicional</translation>
    </message>
    <message>
        <source>Shows the status bytes as the meter sends them.</source>
        <translation>Muestra los bytes de estado tal como los envía el medidor.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Settings stay; a simulation or fixed current ends.</source>
        <translation>Los ajustes se conservan; la simulación o la corriente fija finalizan.</translation>
    </message>
    <message>
        <source>The measurement stops while the meter restarts.</source>
        <translation>La medición se detiene mientras el medidor se reinicia.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>ID del dispositivo</translation>
    </message>
    <message>
        <source>The last three bytes of the long address.</source>
        <translation>Los tres últimos bytes de la dirección larga.</translation>
    </message>
    <message>
        <source>HART revision</source>
        <translation>Revisión HART</translation>
    </message>
    <message>
        <source>Device revision</source>
        <translation>Revisión del dispositivo</translation>
    </message>
    <message>
        <source>Software revision</source>
        <translation>Revisión de software</translation>
    </message>
    <message>
        <source>Kind of the primary variable</source>
        <translation>Tipo de variable primaria</translation>
    </message>
    <message>
        <source>Kind of the secondary variable</source>
        <translation>Tipo de variable secundaria</translation>
    </message>
    <message>
        <source>Kind of the tertiary variable</source>
        <translation>Tipo de variable terciaria</translation>
    </message>
    <message>
        <source>Kind of the quaternary variable</source>
        <translation>Tipo de variable cuaternaria</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>Additional status</source>
        <translation>Estado adicional</translation>
    </message>
    <message>
        <source>Manufacturer code</source>
        <translation>Código del fabricante</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Tipo de dispositivo</translation>
    </message>
    <message>
        <source>Long address</source>
        <translation>Dirección larga</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Revisión de hardware</translation>
    </message>
    <message>
        <source>Preambles in requests</source>
        <translation>Preámbulos en las peticiones</translation>
    </message>
    <message>
        <source>Device malfunction</source>
        <translation>Avería del dispositivo</translation>
    </message>
    <message>
        <source>Look the status up in the device&apos;s manual.</source>
        <translation>Consulte el estado en el manual del dispositivo.</translation>
    </message>
    <message>
        <source>Configuration changed</source>
        <translation>Configuración modificada</translation>
    </message>
    <message>
        <source>Restarted</source>
        <translation>Reiniciado</translation>
    </message>
    <message>
        <source>More status available</source>
        <translation>Estado adicional disponible</translation>
    </message>
    <message>
        <source>Loop current does not follow the process</source>
        <translation>La corriente de lazo no sigue al proceso</translation>
    </message>
    <message>
        <source>Loop current is fixed</source>
        <translation>Corriente de lazo fija</translation>
    </message>
    <message>
        <source>End the loop test.</source>
        <translation>Finalice la prueba de lazo.</translation>
    </message>
    <message>
        <source>Loop current is off (multidrop)</source>
        <translation>Corriente de lazo desactivada (multipunto)</translation>
    </message>
    <message>
        <source>Loop current is saturated</source>
        <translation>Corriente de lazo saturada</translation>
    </message>
    <message>
        <source>Check the range against the process.</source>
        <translation>Compruebe el rango frente al proceso.</translation>
    </message>
    <message>
        <source>Primary variable is out of limits</source>
        <translation>Variable primaria fuera de límites</translation>
    </message>
    <message>
        <source>Another variable is out of limits</source>
        <translation>Otra variable está fuera de límites</translation>
    </message>
    <message>
        <source>Further status bits</source>
        <translation>Otros bits de estado</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Requiere mantenimiento</translation>
    </message>
    <message>
        <source>A variable has an alert</source>
        <translation>Una variable tiene una alerta</translation>
    </message>
    <message>
        <source>Power is about to fail</source>
        <translation>La alimentación está a punto de fallar</translation>
    </message>
    <message>
        <source>Check the supply or the battery.</source>
        <translation>Compruebe la alimentación o la batería.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Fallo</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Fuera de especificación</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Control de funcionamiento</translation>
    </message>
    <message>
        <source>A variable is simulated</source>
        <translation>Hay una variable simulada</translation>
    </message>
    <message>
        <source>End the simulation with the maker&apos;s tool.</source>
        <translation>Finalice la simulación con la herramienta del fabricante.</translation>
    </message>
    <message>
        <source>Non-volatile memory defect</source>
        <translation>Defecto de la memoria no volátil</translation>
    </message>
    <message>
        <source>Memory defect</source>
        <translation>Defecto de memoria</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Reiniciado por su watchdog</translation>
    </message>
    <message>
        <source>Supply is out of range</source>
        <translation>Alimentación fuera de rango</translation>
    </message>
    <message>
        <source>Environment is out of range</source>
        <translation>Condiciones ambientales fuera de rango</translation>
    </message>
    <message>
        <source>Electronics defect</source>
        <translation>Defecto de la electrónica</translation>
    </message>
    <message>
        <source>Configuration is locked</source>
        <translation>Configuración bloqueada</translation>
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
        <translation>Comparador</translation>
    </message>
    <message>
        <source>Empty pipe</source>
        <translation>Tubería vacía</translation>
    </message>
    <message>
        <source>Error alarm</source>
        <translation>Alarma de error</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Directo</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preselección</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Loopback</translation>
    </message>
    <message>
        <source>Quadrature</source>
        <translation>Cuadratura</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Flow unit</source>
        <translation>Unidad de caudal</translation>
    </message>
    <message>
        <source>Of the flow, the full scale and the sensor limits.</source>
        <translation>Del caudal, el fondo de escala y los límites del sensor.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Volume unit</source>
        <translation>Unidad de volumen</translation>
    </message>
    <message>
        <source>Of totalizer T1 and the pulse value.</source>
        <translation>Del totalizador T1 y el valor del pulso.</translation>
    </message>
    <message>
        <source>Full scale flow</source>
        <translation>Caudal de fondo de escala</translation>
    </message>
    <message>
        <source>The flow at 20 mA, and the base of the cut-off and the alarms.</source>
        <translation>El caudal a 20 mA, y la base del corte y las alarmas.</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Fábrica</translation>
    </message>
    <message>
        <source>Full scale velocity</source>
        <translation>Velocidad de fondo de escala</translation>
    </message>
    <message>
        <source>The full scale flow, seen as a velocity: writing one moves the other.</source>
        <translation>El caudal de fondo de escala expresado como velocidad: al escribir uno cambia el otro.</translation>
    </message>
    <message>
        <source>Low flow cut-off</source>
        <translation>Corte por bajo caudal</translation>
    </message>
    <message>
        <source>Below this share of full scale the flow counts as zero.</source>
        <translation>Por debajo de este porcentaje del fondo de escala el caudal cuenta como cero.</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Admin</translation>
    </message>
    <message>
        <source>Flow direction</source>
        <translation>Sentido del flujo</translation>
    </message>
    <message>
        <source>A unidirectional meter ignores reverse flow.</source>
        <translation>Un medidor unidireccional ignora el flujo inverso.</translation>
    </message>
    <message>
        <source>Unidirectional</source>
        <translation>Unidireccional</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Bidireccional</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtro de mediana</translation>
    </message>
    <message>
        <source>The number of samples; more suppress spikes.</source>
        <translation>El número de muestras; con más se suprimen los picos.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>Moving average</source>
        <translation>Media móvil</translation>
    </message>
    <message>
        <source>The number of samples; more give a calmer and slower reading.</source>
        <translation>El número de muestras; con más la lectura es más estable y más lenta.</translation>
    </message>
    <message>
        <source>Clear totalizer T2</source>
        <translation>Poner a cero el totalizador T2</translation>
    </message>
    <message>
        <source>Sets T2 forward, reverse and net to zero; T1 stays.</source>
        <translation>Pone a cero T2 directo, inverso y neto; T1 se conserva.</translation>
    </message>
    <message>
        <source>Set the flow unit by the common command</source>
        <translation>Ajustar la unidad de caudal con el comando común</translation>
    </message>
    <message>
        <source>Sets the flow unit as any HART master would.</source>
        <translation>Ajusta la unidad de caudal como lo haría cualquier maestro HART.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Nominal diameter</source>
        <translation>Diámetro nominal</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Factor de escala</translation>
    </message>
    <message>
        <source>Multiplies the flow, to match a reference.</source>
        <translation>Multiplica el caudal, para igualarlo a una referencia.</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Frecuencia de red</translation>
    </message>
    <message>
        <source>The local mains frequency, whose hum the meter rejects.</source>
        <translation>La frecuencia de la red local, cuya interferencia rechaza el medidor.</translation>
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
        <translation>Frecuencia de excitación</translation>
    </message>
    <message>
        <source>Of the coils; each option has one value for 50 Hz mains and one for 60 Hz.</source>
        <translation>De las bobinas; cada opción tiene un valor para red de 50 Hz y otro para 60 Hz.</translation>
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
        <translation>Factor del sensor</translation>
    </message>
    <message>
        <source>Set by the maker during calibration.</source>
        <translation>Lo ajusta el fabricante durante la calibración.</translation>
    </message>
    <message>
        <source>Sensor offset</source>
        <translation>Offset del sensor</translation>
    </message>
    <message>
        <source>Amplifier factor</source>
        <translation>Factor del amplificador</translation>
    </message>
    <message>
        <source>Coil current</source>
        <translation>Corriente de bobinas</translation>
    </message>
    <message>
        <source>Empty pipe detection</source>
        <translation>Detección de tubería vacía</translation>
    </message>
    <message>
        <source>Empty pipe threshold</source>
        <translation>Umbral de tubería vacía</translation>
    </message>
    <message>
        <source>Above this electrode resistance the pipe counts as empty; 60000 is typical.</source>
        <translation>Por encima de esta resistencia de electrodos la tubería se considera vacía; lo típico es 60000.</translation>
    </message>
    <message>
        <source>Electrode resistance</source>
        <translation>Resistencia de electrodos</translation>
    </message>
    <message>
        <source>As measured now; set the threshold between its full and empty values.</source>
        <translation>Valor actual; ajuste el umbral entre los valores con tubería llena y vacía.</translation>
    </message>
    <message>
        <source>Analog output</source>
        <translation>Salida analógica</translation>
    </message>
    <message>
        <source>Always 0: use the moving average.</source>
        <translation>Siempre 0: use la media móvil.</translation>
    </message>
    <message>
        <source>Digital input and outputs</source>
        <translation>Entrada y salidas digitales</translation>
    </message>
    <message>
        <source>Pulses per unit</source>
        <translation>Pulsos por unidad</translation>
    </message>
    <message>
        <source>The number of pulses for each volume unit.</source>
        <translation>El número de pulsos por cada unidad de volumen.</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Ancho de pulso</translation>
    </message>
    <message>
        <source>5 to 2000 ms, or 0 for a duty cycle of 50 %.</source>
        <translation>De 5 a 2000 ms, o 0 para un ciclo de trabajo del 50 %.</translation>
    </message>
    <message>
        <source>Full scale frequency</source>
        <translation>Frecuencia de fondo de escala</translation>
    </message>
    <message>
        <source>The pulse rate at full scale; it moves with the pulses per unit.</source>
        <translation>La frecuencia de pulsos a fondo de escala; varía con los pulsos por unidad.</translation>
    </message>
    <message>
        <source>Output 1 function</source>
        <translation>Función de salida 1</translation>
    </message>
    <message>
        <source>What the digital output signals.</source>
        <translation>Lo que señaliza la salida digital.</translation>
    </message>
    <message>
        <source>Output 1 contact</source>
        <translation>Contacto de salida 1</translation>
    </message>
    <message>
        <source>The state of the contact at rest.</source>
        <translation>El estado del contacto en reposo.</translation>
    </message>
    <message>
        <source>Normally open</source>
        <translation>Normalmente abierto</translation>
    </message>
    <message>
        <source>Normally closed</source>
        <translation>Normalmente cerrado</translation>
    </message>
    <message>
        <source>Output 1 low flow alarm</source>
        <translation>Alarma de caudal bajo, salida 1</translation>
    </message>
    <message>
        <source>A comparator output is active below this share of full scale.</source>
        <translation>Una salida de comparador se activa por debajo de este porcentaje del fondo de escala.</translation>
    </message>
    <message>
        <source>Output 1 high flow alarm</source>
        <translation>Alarma de caudal alto, salida 1</translation>
    </message>
    <message>
        <source>A comparator output is active above this share of full scale.</source>
        <translation>Una salida de comparador se activa por encima de este porcentaje del fondo de escala.</translation>
    </message>
    <message>
        <source>Output 2 function</source>
        <translation>Función de salida 2</translation>
    </message>
    <message>
        <source>Output 2 contact</source>
        <translation>Contacto de salida 2</translation>
    </message>
    <message>
        <source>Output 2 low flow alarm</source>
        <translation>Alarma de caudal bajo, salida 2</translation>
    </message>
    <message>
        <source>Output 2 high flow alarm</source>
        <translation>Alarma de caudal alto, salida 2</translation>
    </message>
    <message>
        <source>Input function</source>
        <translation>Función de la entrada</translation>
    </message>
    <message>
        <source>What the digital input does while it is powered.</source>
        <translation>Lo que hace la entrada digital mientras recibe tensión.</translation>
    </message>
    <message>
        <source>Totalizer reset</source>
        <translation>Puesta a cero del totalizador</translation>
    </message>
    <message>
        <source>Zero flow</source>
        <translation>Caudal cero</translation>
    </message>
    <message>
        <source>Input state</source>
        <translation>Estado de la entrada</translation>
    </message>
    <message>
        <source>Not active</source>
        <translation>Inactiva</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Activa</translation>
    </message>
    <message>
        <source>Tags and display</source>
        <translation>Tags y pantalla</translation>
    </message>
    <message>
        <source>Menu language</source>
        <translation>Idioma del menú</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglés</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Alemán</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Checo</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Español</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Francés</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Ruso</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italiano</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Present rights</source>
        <translation>Derechos actuales</translation>
    </message>
    <message>
        <source>Each setting needs a level to be written.</source>
        <translation>Cada ajuste requiere un nivel para escribirse.</translation>
    </message>
    <message>
        <source>Read the login number</source>
        <translation>Leer el número de acceso</translation>
    </message>
    <message>
        <source>Badger Meter works out an access code from this random number.</source>
        <translation>Badger Meter calcula un código de acceso a partir de este número aleatorio.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Access code</source>
        <translation>Código de acceso</translation>
    </message>
    <message>
        <source>Flow simulation</source>
        <translation>Simulación de caudal</translation>
    </message>
    <message>
        <source>Makes the outputs show this share of full scale.</source>
        <translation>Hace que las salidas indiquen este porcentaje del fondo de escala.</translation>
    </message>
    <message>
        <source>Totalizer T2 forward</source>
        <translation>Totalizador T2 directo</translation>
    </message>
    <message>
        <source>Totalizer T2 reverse</source>
        <translation>Totalizador T2 inverso</translation>
    </message>
    <message>
        <source>Totalizer T2 net</source>
        <translation>Totalizador T2 neto</translation>
    </message>
    <message>
        <source>Polarization voltage</source>
        <translation>Tensión de polarización</translation>
    </message>
    <message>
        <source>Between the electrodes; for the maker&apos;s service.</source>
        <translation>Entre los electrodos; para el servicio técnico del fabricante.</translation>
    </message>
    <message>
        <source>Coil settling time</source>
        <translation>Tiempo de estabilización de bobinas</translation>
    </message>
    <message>
        <source>For the maker&apos;s service.</source>
        <translation>Para el servicio técnico del fabricante.</translation>
    </message>
    <message>
        <source>Simulate a flow</source>
        <translation>Simular un caudal</translation>
    </message>
    <message>
        <source>Makes the outputs show a share of full scale, in steps of 10 %.</source>
        <translation>Hace que las salidas indiquen un porcentaje del fondo de escala, en pasos del 10 %.</translation>
    </message>
    <message>
        <source>Share of full scale</source>
        <translation>Porcentaje del fondo de escala</translation>
    </message>
    <message>
        <source>Restart by the maker&apos;s command</source>
        <translation>Reiniciar con el comando del fabricante</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Week, year, board maker and running number of the electronics.</source>
        <translation>Semana, año, fabricante de la placa y número correlativo de la electrónica.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Código del producto</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Nombre del producto</translation>
    </message>
    <message>
        <source>Firmware name</source>
        <translation>Nombre del firmware</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Versión del firmware</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>Fecha del firmware</translation>
    </message>
    <message>
        <source>Boot checksum</source>
        <translation>Checksum de arranque</translation>
    </message>
    <message>
        <source>Firmware checksum</source>
        <translation>Checksum del firmware</translation>
    </message>
    <message>
        <source>Totalizer T1 forward</source>
        <translation>Totalizador T1 directo</translation>
    </message>
    <message>
        <source>Totalizer T1 reverse</source>
        <translation>Totalizador T1 inverso</translation>
    </message>
    <message>
        <source>Totalizer T1 net</source>
        <translation>Totalizador T1 neto</translation>
    </message>
    <message>
        <source>Login number</source>
        <translation>Número de acceso</translation>
    </message>
    <message>
        <source>Flow is outside 0 to 100 % of full scale</source>
        <translation>Caudal fuera del 0 al 100 % del fondo de escala</translation>
    </message>
    <message>
        <source>Flow is simulated</source>
        <translation>Caudal simulado</translation>
    </message>
    <message>
        <source>End the simulation.</source>
        <translation>Finalice la simulación.</translation>
    </message>
    <message>
        <source>The meter marks values as bad</source>
        <translation>El medidor marca valores como no válidos</translation>
    </message>
    <message>
        <source>They are left out until the fault is cleared.</source>
        <translation>Se omiten hasta que se elimine el fallo.</translation>
    </message>
    <message>
        <source>Low supply voltage</source>
        <translation>Tensión de alimentación baja</translation>
    </message>
    <message>
        <source>Check the power supply.</source>
        <translation>Compruebe la alimentación.</translation>
    </message>
    <message>
        <source>Measurement timed out</source>
        <translation>Tiempo de medición agotado</translation>
    </message>
    <message>
        <source>Restart the meter; if it stays, call Badger Meter&apos;s service.</source>
        <translation>Reinicie el medidor; si persiste, llame al servicio técnico de Badger Meter.</translation>
    </message>
    <message>
        <source>Fill the pipe; if it is full, check the empty pipe threshold.</source>
        <translation>Llene la tubería; si está llena, compruebe el umbral de tubería vacía.</translation>
    </message>
    <message>
        <source>Common mode voltage overload</source>
        <translation>Tensión de modo común excesiva</translation>
    </message>
    <message>
        <source>Check the grounding of the sensor and the liquid.</source>
        <translation>Compruebe la puesta a tierra del sensor y del líquido.</translation>
    </message>
    <message>
        <source>Input signal over range</source>
        <translation>Señal de entrada fuera de rango</translation>
    </message>
    <message>
        <source>Check the electrode cable and the grounding.</source>
        <translation>Compruebe el cable de electrodos y la puesta a tierra.</translation>
    </message>
    <message>
        <source>Coil current error</source>
        <translation>Error de corriente de bobinas</translation>
    </message>
    <message>
        <source>Check the coil cable between sensor and transmitter.</source>
        <translation>Compruebe el cable de bobinas entre el sensor y el transmisor.</translation>
    </message>
    <message>
        <source>Flow overload</source>
        <translation>Caudal excesivo</translation>
    </message>
    <message>
        <source>Reduce the flow, or raise the full scale.</source>
        <translation>Reduzca el caudal o aumente el fondo de escala.</translation>
    </message>
    <message>
        <source>EEPROM error</source>
        <translation>Error de EEPROM</translation>
    </message>
    <message>
        <source>Configuration error</source>
        <translation>Error de configuración</translation>
    </message>
    <message>
        <source>Check the settings, or restore a backup.</source>
        <translation>Compruebe los ajustes o restaure una copia.</translation>
    </message>
    <message>
        <source>Pulse output overload</source>
        <translation>Sobrecarga de la salida de pulsos</translation>
    </message>
    <message>
        <source>Lower the pulses per unit or the pulse width.</source>
        <translation>Reduzca los pulsos por unidad o el ancho de pulso.</translation>
    </message>
    <message>
        <source>Coil disconnected</source>
        <translation>Bobina desconectada</translation>
    </message>
    <message>
        <source>Coil shorted</source>
        <translation>Bobina en cortocircuito</translation>
    </message>
    <message>
        <source>Excitation frequency error</source>
        <translation>Error de frecuencia de excitación</translation>
    </message>
    <message>
        <source>Choose a lower excitation frequency.</source>
        <translation>Elija una frecuencia de excitación menor.</translation>
    </message>
    <message>
        <source>M-Bus has no standard way to read settings, so a backup holds only the addresses and the speed.</source>
        <translation>M-Bus no tiene una forma estándar de leer ajustes, así que una copia solo contiene las direcciones y la velocidad.</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Comunicación</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Other masters must then use the new address.</source>
        <translation>Los demás maestros deberán usar la nueva dirección.</translation>
    </message>
    <message>
        <source>The primary address.</source>
        <translation>La dirección primaria.</translation>
    </message>
    <message>
        <source>Identification number</source>
        <translation>Número de identificación</translation>
    </message>
    <message>
        <source>The eight digits of the secondary address.</source>
        <translation>Los ocho dígitos de la dirección secundaria.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Other masters must then use the new speed.</source>
        <translation>Los demás maestros deberán usar la nueva velocidad.</translation>
    </message>
    <message>
        <source>Find meters by secondary address</source>
        <translation>Buscar medidores por dirección secundaria</translation>
    </message>
    <message>
        <source>Choose what the meter sends</source>
        <translation>Elegir qué envía el medidor</translation>
    </message>
    <message>
        <source>Some meters also reset counters on this command.</source>
        <translation>Con este comando algunos medidores también ponen a cero contadores.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Datos de usuario</translation>
    </message>
    <message>
        <source>Simple billing</source>
        <translation>Facturación simple</translation>
    </message>
    <message>
        <source>Enhanced billing</source>
        <translation>Facturación ampliada</translation>
    </message>
    <message>
        <source>Multi-tariff billing</source>
        <translation>Facturación multitarifa</translation>
    </message>
    <message>
        <source>Instantaneous values</source>
        <translation>Valores instantáneos</translation>
    </message>
    <message>
        <source>Load management values</source>
        <translation>Valores de gestión de carga</translation>
    </message>
    <message>
        <source>Installation and start-up</source>
        <translation>Instalación y arranque</translation>
    </message>
    <message>
        <source>Choose the records that the meter sends</source>
        <translation>Elegir los registros que envía el medidor</translation>
    </message>
    <message>
        <source>Selection codes</source>
        <translation>Códigos de selección</translation>
    </message>
    <message>
        <source>DIF and VIF of each record in hex, such as 08 14 08 2D.</source>
        <translation>DIF y VIF de cada registro en hexadecimal, como 08 14 08 2D.</translation>
    </message>
    <message>
        <source>Reset the M-Bus link</source>
        <translation>Reiniciar el enlace M-Bus</translation>
    </message>
    <message>
        <source>Ask for an alarm</source>
        <translation>Consultar alarmas</translation>
    </message>
    <message>
        <source>The identification number in the header.</source>
        <translation>El número de identificación del encabezado.</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Fabricante</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Fecha y hora</translation>
    </message>
    <message>
        <source>M-Bus carries no seconds.</source>
        <translation>M-Bus no transmite los segundos.</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s time</source>
        <translation>Ajustar el reloj a la hora de este PC</translation>
    </message>
    <message>
        <source>Net total</source>
        <translation>Total neto</translation>
    </message>
    <message>
        <source>Forward total</source>
        <translation>Total directo</translation>
    </message>
    <message>
        <source>Reverse total</source>
        <translation>Total inverso</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>Forward energy</source>
        <translation>Energía directa</translation>
    </message>
    <message>
        <source>Reverse energy</source>
        <translation>Energía inversa</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Temperatura de ida</translation>
    </message>
    <message>
        <source>Return temperature</source>
        <translation>Temperatura de retorno</translation>
    </message>
    <message>
        <source>The meter is busy</source>
        <translation>El medidor está ocupado</translation>
    </message>
    <message>
        <source>Read it again in a moment.</source>
        <translation>Vuelva a leerlo en un momento.</translation>
    </message>
    <message>
        <source>Application error</source>
        <translation>Error de aplicación</translation>
    </message>
    <message>
        <source>Look up the error on the meter&apos;s display in its manual.</source>
        <translation>Busque en el manual el error que muestra la pantalla del medidor.</translation>
    </message>
    <message>
        <source>The meter reports an alarm</source>
        <translation>El medidor indica una alarma</translation>
    </message>
    <message>
        <source>Power is low</source>
        <translation>Alimentación baja</translation>
    </message>
    <message>
        <source>Replace the battery, or check the supply.</source>
        <translation>Cambie la batería o compruebe la alimentación.</translation>
    </message>
    <message>
        <source>Permanent error</source>
        <translation>Error permanente</translation>
    </message>
    <message>
        <source>Have the meter repaired.</source>
        <translation>Haga reparar el medidor.</translation>
    </message>
    <message>
        <source>Temporary error</source>
        <translation>Error temporal</translation>
    </message>
    <message>
        <source>Check that the pipe is full and the sensors are connected.</source>
        <translation>Compruebe que la tubería esté llena y los sensores conectados.</translation>
    </message>
    <message>
        <source>The maker&apos;s error flags are set</source>
        <translation>Indicadores de error del fabricante activos</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Volume, metric</source>
        <translation>Volumen, métrico</translation>
    </message>
    <message>
        <source>Mass, metric</source>
        <translation>Masa, métrica</translation>
    </message>
    <message>
        <source>Volume, US or imperial</source>
        <translation>Volumen, EE. UU. o imperial</translation>
    </message>
    <message>
        <source>Mass, US or imperial</source>
        <translation>Masa, EE. UU. o imperial</translation>
    </message>
    <message>
        <source>Pulses 1, +</source>
        <translation>Pulsos 1, +</translation>
    </message>
    <message>
        <source>Pulses 1, -</source>
        <translation>Pulsos 1, -</translation>
    </message>
    <message>
        <source>Pulses 1, +/-</source>
        <translation>Pulsos 1, +/-</translation>
    </message>
    <message>
        <source>Pulses 2, +</source>
        <translation>Pulsos 2, +</translation>
    </message>
    <message>
        <source>Pulses 2, -</source>
        <translation>Pulsos 2, -</translation>
    </message>
    <message>
        <source>Pulses 2, +/-</source>
        <translation>Pulsos 2, +/-</translation>
    </message>
    <message>
        <source>Frequency 1, +</source>
        <translation>Frecuencia 1, +</translation>
    </message>
    <message>
        <source>Frequency 1, -</source>
        <translation>Frecuencia 1, -</translation>
    </message>
    <message>
        <source>Frequency 1, +/-</source>
        <translation>Frecuencia 1, +/-</translation>
    </message>
    <message>
        <source>Frequency 2, +</source>
        <translation>Frecuencia 2, +</translation>
    </message>
    <message>
        <source>Frequency 2, -</source>
        <translation>Frecuencia 2, -</translation>
    </message>
    <message>
        <source>Frequency 2, +/-</source>
        <translation>Frecuencia 2, +/-</translation>
    </message>
    <message>
        <source>Second range</source>
        <translation>Segundo rango</translation>
    </message>
    <message>
        <source>High alarm, +</source>
        <translation>Alarma alta, +</translation>
    </message>
    <message>
        <source>High alarm, -</source>
        <translation>Alarma alta, -</translation>
    </message>
    <message>
        <source>High alarm, +/-</source>
        <translation>Alarma alta, +/-</translation>
    </message>
    <message>
        <source>Low alarm, +</source>
        <translation>Alarma baja, +</translation>
    </message>
    <message>
        <source>Low alarm, -</source>
        <translation>Alarma baja, -</translation>
    </message>
    <message>
        <source>Low alarm, +/-</source>
        <translation>Alarma baja, +/-</translation>
    </message>
    <message>
        <source>High or low alarm</source>
        <translation>Alarma alta o baja</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Fuera de rango</translation>
    </message>
    <message>
        <source>Any alarm</source>
        <translation>Cualquier alarma</translation>
    </message>
    <message>
        <source>1 Sensor</source>
        <translation>1 Sensor</translation>
    </message>
    <message>
        <source>With 0 the converter shows velocity instead of flow.</source>
        <translation>Con 0 el convertidor muestra la velocidad en lugar del caudal.</translation>
    </message>
    <message>
        <source>Coefficient KA</source>
        <translation>Coeficiente KA</translation>
    </message>
    <message>
        <source>The sensor&apos;s calibration factor, from its data plate.</source>
        <translation>El factor de calibración del sensor, según su placa de características.</translation>
    </message>
    <message>
        <source>Sensor model</source>
        <translation>Modelo del sensor</translation>
    </message>
    <message>
        <source>The model number on the sensor&apos;s data plate.</source>
        <translation>El número de modelo de la placa de características del sensor.</translation>
    </message>
    <message>
        <source>Insertion position</source>
        <translation>Posición de inserción</translation>
    </message>
    <message>
        <source>Where in the pipe an insertion sensor sits.</source>
        <translation>La posición en la tubería de un sensor de inserción.</translation>
    </message>
    <message>
        <source>Linearization coefficient for forward flow.</source>
        <translation>Coeficiente de linealización para flujo directo.</translation>
    </message>
    <message>
        <source>Linearization coefficient for reverse flow.</source>
        <translation>Coeficiente de linealización para flujo inverso.</translation>
    </message>
    <message>
        <source>Sampling frequency</source>
        <translation>Frecuencia de muestreo</translation>
    </message>
    <message>
        <source>Matched to the sensor&apos;s coils at the factory.</source>
        <translation>Adaptada en fábrica a las bobinas del sensor.</translation>
    </message>
    <message>
        <source>Coil regulator reference</source>
        <translation>Referencia del regulador de bobinas</translation>
    </message>
    <message>
        <source>Coil regulator margin</source>
        <translation>Margen del regulador de bobinas</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Longitud del cable</translation>
    </message>
    <message>
        <source>Between sensor and converter.</source>
        <translation>Entre el sensor y el convertidor.</translation>
    </message>
    <message>
        <source>Without it, an empty pipe can show a flow that is not there.</source>
        <translation>Sin ella, una tubería vacía puede indicar un caudal inexistente.</translation>
    </message>
    <message>
        <source>A higher value makes the detection less sensitive.</source>
        <translation>Un valor mayor hace la detección menos sensible.</translation>
    </message>
    <message>
        <source>Electrode cleaning level</source>
        <translation>Nivel de limpieza de electrodos</translation>
    </message>
    <message>
        <source>Zero calibration running</source>
        <translation>Calibración de cero en curso</translation>
    </message>
    <message>
        <source>Calibrate the zero point</source>
        <translation>Calibrar el punto cero</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest, or every later reading is off.</source>
        <translation>La tubería debe estar llena y el líquido en reposo; si no, todas las lecturas posteriores serán erróneas.</translation>
    </message>
    <message>
        <source>Clear the zero calibration</source>
        <translation>Borrar la calibración de cero</translation>
    </message>
    <message>
        <source>2 Scales</source>
        <translation>2 Escalas</translation>
    </message>
    <message>
        <source>Kind of flow unit</source>
        <translation>Tipo de unidad de caudal</translation>
    </message>
    <message>
        <source>Decides which flow units are on offer.</source>
        <translation>Determina las unidades de caudal disponibles.</translation>
    </message>
    <message>
        <source>Changing it converts the full scales.</source>
        <translation>Al cambiarlo se convierten los fondos de escala.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Fondo de escala</translation>
    </message>
    <message>
        <source>The flow that counts as 100 % for outputs, alarms and the cut-off.</source>
        <translation>El caudal que cuenta como 100 % para salidas, alarmas y corte.</translation>
    </message>
    <message>
        <source>Second full scale</source>
        <translation>Segundo fondo de escala</translation>
    </message>
    <message>
        <source>Only with automatic or external range change.</source>
        <translation>Solo con cambio de rango automático o externo.</translation>
    </message>
    <message>
        <source>Kind of totalizer unit</source>
        <translation>Tipo de unidad del totalizador</translation>
    </message>
    <message>
        <source>Decides which totalizer units are on offer.</source>
        <translation>Determina las unidades de totalizador disponibles.</translation>
    </message>
    <message>
        <source>Totalizer unit</source>
        <translation>Unidad del totalizador</translation>
    </message>
    <message>
        <source>Totalizer decimals</source>
        <translation>Decimales del totalizador</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 1</source>
        <translation>Volumen por pulso, canal 1</translation>
    </message>
    <message>
        <source>Only while an output gives pulses on this channel.</source>
        <translation>Solo mientras una salida emita pulsos en este canal.</translation>
    </message>
    <message>
        <source>Volume per pulse, channel 2</source>
        <translation>Volumen por pulso, canal 2</translation>
    </message>
    <message>
        <source>Pulse width, channel 1</source>
        <translation>Ancho de pulso, canal 1</translation>
    </message>
    <message>
        <source>Pulse width, channel 2</source>
        <translation>Ancho de pulso, canal 2</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 1</source>
        <translation>Frecuencia a fondo de escala, canal 1</translation>
    </message>
    <message>
        <source>Only while an output gives a frequency on this channel.</source>
        <translation>Solo mientras una salida emita una frecuencia en este canal.</translation>
    </message>
    <message>
        <source>Frequency at full scale, channel 2</source>
        <translation>Frecuencia a fondo de escala, canal 2</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Peso específico</translation>
    </message>
    <message>
        <source>Turns volume into mass. Only with a mass unit.</source>
        <translation>Convierte el volumen en masa. Solo con una unidad de masa.</translation>
    </message>
    <message>
        <source>Analog input 1 unit</source>
        <translation>Unidad de entrada analógica 1</translation>
    </message>
    <message>
        <source>Analog input 1 custom unit</source>
        <translation>Unidad personalizada de entrada analógica 1</translation>
    </message>
    <message>
        <source>Three characters.</source>
        <translation>Tres caracteres.</translation>
    </message>
    <message>
        <source>Analog input 1 start of scale</source>
        <translation>Inicio de escala de entrada analógica 1</translation>
    </message>
    <message>
        <source>Analog input 1 full scale</source>
        <translation>Fondo de escala de entrada analógica 1</translation>
    </message>
    <message>
        <source>3 Measure</source>
        <translation>3 Medida</translation>
    </message>
    <message>
        <source>A longer time gives a calmer reading that follows changes later.</source>
        <translation>Un tiempo mayor da una lectura más estable, que sigue los cambios con más retraso.</translation>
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
        <translation>Tiempo máximo de amortiguación</translation>
    </message>
    <message>
        <source>The manual only names it.</source>
        <translation>El manual solo lo nombra.</translation>
    </message>
    <message>
        <source>Low-flow cut-off</source>
        <translation>Corte por bajo caudal</translation>
    </message>
    <message>
        <source>Below this share of the full scale the flow counts as zero.</source>
        <translation>Por debajo de este porcentaje del fondo de escala el caudal cuenta como cero.</translation>
    </message>
    <message>
        <source>AC filter</source>
        <translation>Filtro de CA</translation>
    </message>
    <message>
        <source>Suppresses mains and liquid noise, at the cost of a slower response.</source>
        <translation>Suprime el ruido de la red y del líquido, a costa de una respuesta más lenta.</translation>
    </message>
    <message>
        <source>DC variation threshold</source>
        <translation>Umbral de variación de CC</translation>
    </message>
    <message>
        <source>Samples that jump by more are ignored; 0 switches this off. Too low a value freezes the reading.</source>
        <translation>Se ignoran las muestras con un salto mayor; 0 lo desactiva. Un valor demasiado bajo congela la lectura.</translation>
    </message>
    <message>
        <source>Automatic calibration</source>
        <translation>Calibración automática</translation>
    </message>
    <message>
        <source>Recalibrates the electronics now and then, for wide temperature ranges.</source>
        <translation>Recalibra la electrónica periódicamente, para rangos amplios de temperatura.</translation>
    </message>
    <message>
        <source>Automatic range change</source>
        <translation>Cambio automático de rango</translation>
    </message>
    <message>
        <source>Switches between the two full scales.</source>
        <translation>Conmuta entre los dos fondos de escala.</translation>
    </message>
    <message>
        <source>Reverse flow channel</source>
        <translation>Canal de flujo inverso</translation>
    </message>
    <message>
        <source>For forward/reverse sensors.</source>
        <translation>Para sensores bidireccionales.</translation>
    </message>
    <message>
        <source>Ground the idle electrodes</source>
        <translation>Electrodos inactivos a tierra</translation>
    </message>
    <message>
        <source>4 Alarms</source>
        <translation>4 Alarmas</translation>
    </message>
    <message>
        <source>High flow alarm, forward</source>
        <translation>Alarma de caudal alto, directo</translation>
    </message>
    <message>
        <source>As a share of the full scale; 0 switches the alarm off.</source>
        <translation>En porcentaje del fondo de escala; 0 desactiva la alarma.</translation>
    </message>
    <message>
        <source>High flow alarm, reverse</source>
        <translation>Alarma de caudal alto, inverso</translation>
    </message>
    <message>
        <source>Low flow alarm, forward</source>
        <translation>Alarma de caudal bajo, directo</translation>
    </message>
    <message>
        <source>Low flow alarm, reverse</source>
        <translation>Alarma de caudal bajo, inverso</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>Histéresis de alarma</translation>
    </message>
    <message>
        <source>Current output on a fault</source>
        <translation>Salida de corriente ante fallo</translation>
    </message>
    <message>
        <source>As a share of 20 mA. NAMUR NE 43 asks for under 18 % or over 105 %.</source>
        <translation>En porcentaje de 20 mA. NAMUR NE 43 pide menos del 18 % o más del 105 %.</translation>
    </message>
    <message>
        <source>Frequency output on a fault</source>
        <translation>Salida de frecuencia ante fallo</translation>
    </message>
    <message>
        <source>As a share of the frequency at full scale.</source>
        <translation>En porcentaje de la frecuencia a fondo de escala.</translation>
    </message>
    <message>
        <source>5 Inputs</source>
        <translation>5 Entradas</translation>
    </message>
    <message>
        <source>Input resets the forward total</source>
        <translation>La entrada pone a cero el total directo</translation>
    </message>
    <message>
        <source>Input resets the forward partial total</source>
        <translation>La entrada pone a cero el parcial directo</translation>
    </message>
    <message>
        <source>Input resets the reverse total</source>
        <translation>La entrada pone a cero el total inverso</translation>
    </message>
    <message>
        <source>Input resets the reverse partial total</source>
        <translation>La entrada pone a cero el parcial inverso</translation>
    </message>
    <message>
        <source>Input resets the pending pulses</source>
        <translation>La entrada borra los pulsos pendientes</translation>
    </message>
    <message>
        <source>Input holds the totalizers</source>
        <translation>La entrada bloquea los totalizadores</translation>
    </message>
    <message>
        <source>Input starts a calibration</source>
        <translation>La entrada inicia una calibración</translation>
    </message>
    <message>
        <source>A short pulse calibrates the electronics, one over a second the zero point.</source>
        <translation>Un pulso corto calibra la electrónica; uno de más de un segundo, el punto cero.</translation>
    </message>
    <message>
        <source>Input selects the second full scale</source>
        <translation>La entrada elige el segundo fondo de escala</translation>
    </message>
    <message>
        <source>Input ends stand-by</source>
        <translation>La entrada finaliza el modo de espera</translation>
    </message>
    <message>
        <source>6 Outputs</source>
        <translation>6 Salidas</translation>
    </message>
    <message>
        <source>Output 3 function</source>
        <translation>Función de salida 3</translation>
    </message>
    <message>
        <source>Output 4 function</source>
        <translation>Función de salida 4</translation>
    </message>
    <message>
        <source>Set the digital outputs directly</source>
        <translation>Accionar directamente las salidas digitales</translation>
    </message>
    <message>
        <source>This switches the outputs, and whatever is wired to them.</source>
        <translation>Esto conmuta las salidas y todo lo conectado a ellas.</translation>
    </message>
    <message>
        <source>Current output 1 at full scale</source>
        <translation>Salida de corriente 1 a fondo de escala</translation>
    </message>
    <message>
        <source>Current output 1 at zero</source>
        <translation>Salida de corriente 1 a cero</translation>
    </message>
    <message>
        <source>Current output 1 flow direction</source>
        <translation>Sentido de flujo, salida de corriente 1</translation>
    </message>
    <message>
        <source>With -0+ the middle of the range means no flow.</source>
        <translation>Con -0+ el centro del rango significa caudal nulo.</translation>
    </message>
    <message>
        <source>Current output 2 at full scale</source>
        <translation>Salida de corriente 2 a fondo de escala</translation>
    </message>
    <message>
        <source>Current output 2 at zero</source>
        <translation>Salida de corriente 2 a cero</translation>
    </message>
    <message>
        <source>Current output 2 flow direction</source>
        <translation>Sentido de flujo, salida de corriente 2</translation>
    </message>
    <message>
        <source>7 Communication</source>
        <translation>7 Comunicación</translation>
    </message>
    <message>
        <source>Device address</source>
        <translation>Dirección del dispositivo</translation>
    </message>
    <message>
        <source>232 is reserved for relaying.</source>
        <translation>La 232 está reservada para el reenvío.</translation>
    </message>
    <message>
        <source>Whatever else polls this converter must be set to match.</source>
        <translation>Cualquier otro sistema que sondee este convertidor debe ajustarse igual.</translation>
    </message>
    <message>
        <source>Answer delay</source>
        <translation>Retardo de respuesta</translation>
    </message>
    <message>
        <source>Gives a slow adapter time to stop sending.</source>
        <translation>Da tiempo a un adaptador lento para dejar de transmitir.</translation>
    </message>
    <message>
        <source>RS-485 speed</source>
        <translation>Velocidad RS-485</translation>
    </message>
    <message>
        <source>Modbus parity</source>
        <translation>Paridad Modbus</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Impar</translation>
    </message>
    <message>
        <source>RS-232 speed</source>
        <translation>Velocidad RS-232</translation>
    </message>
    <message>
        <source>RS-485 protocol</source>
        <translation>Protocolo RS-485</translation>
    </message>
    <message>
        <source>Modbus</source>
        <translation>Modbus</translation>
    </message>
    <message>
        <source>RS-232 protocol</source>
        <translation>Protocolo RS-232</translation>
    </message>
    <message>
        <source>Service port (IF2) protocol</source>
        <translation>Protocolo del puerto de servicio (IF2)</translation>
    </message>
    <message>
        <source>Send events by SMS</source>
        <translation>Enviar eventos por SMS</translation>
    </message>
    <message>
        <source>Send process data by SMS</source>
        <translation>Enviar datos de proceso por SMS</translation>
    </message>
    <message>
        <source>Roaming</source>
        <translation>Itinerancia</translation>
    </message>
    <message>
        <source>SCADA protocol</source>
        <translation>Protocolo SCADA</translation>
    </message>
    <message>
        <source>GSM inactivity timeout</source>
        <translation>Límite de inactividad GSM</translation>
    </message>
    <message>
        <source>Delay before sending data</source>
        <translation>Retardo antes de enviar datos</translation>
    </message>
    <message>
        <source>GSM number to call</source>
        <translation>Número GSM al que llamar</translation>
    </message>
    <message>
        <source>Send the process data by SMS now</source>
        <translation>Enviar ahora los datos de proceso por SMS</translation>
    </message>
    <message>
        <source>Read the Modbus line counters</source>
        <translation>Leer contadores de línea Modbus</translation>
    </message>
    <message>
        <source>Over Modbus only.</source>
        <translation>Solo por Modbus.</translation>
    </message>
    <message>
        <source>Clear the Modbus line counters</source>
        <translation>Borrar contadores de línea Modbus</translation>
    </message>
    <message>
        <source>8 Display</source>
        <translation>8 Pantalla</translation>
    </message>
    <message>
        <source>Display language</source>
        <translation>Idioma de la pantalla</translation>
    </message>
    <message>
        <source>Display refresh rate</source>
        <translation>Frecuencia de refresco de pantalla</translation>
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
        <translation>Contraste de la pantalla</translation>
    </message>
    <message>
        <source>Above 10 the display can be too dark to read.</source>
        <translation>Por encima de 10 la pantalla puede quedar demasiado oscura para leerla.</translation>
    </message>
    <message>
        <source>Show date and time</source>
        <translation>Mostrar fecha y hora</translation>
    </message>
    <message>
        <source>Display time when saving energy</source>
        <translation>Tiempo de pantalla en ahorro de energía</translation>
    </message>
    <message>
        <source>Also how long the converter waits for an SMS.</source>
        <translation>Es también el tiempo que el convertidor espera un SMS.</translation>
    </message>
    <message>
        <source>Quick start menu</source>
        <translation>Menú de inicio rápido</translation>
    </message>
    <message>
        <source>Show the net total</source>
        <translation>Mostrar el total neto</translation>
    </message>
    <message>
        <source>Show totals as money</source>
        <translation>Mostrar totales como importe</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Custom currency symbol</source>
        <translation>Símbolo de moneda personalizado</translation>
    </message>
    <message>
        <source>Currency decimals</source>
        <translation>Decimales de la moneda</translation>
    </message>
    <message>
        <source>Price of forward flow</source>
        <translation>Precio del flujo directo</translation>
    </message>
    <message>
        <source>Price of reverse flow</source>
        <translation>Precio del flujo inverso</translation>
    </message>
    <message>
        <source>Reset the forward total</source>
        <translation>Poner a cero el total directo</translation>
    </message>
    <message>
        <source>The count is lost for good. Note it first if anyone bills by it.</source>
        <translation>El recuento se pierde para siempre. Anótelo antes si se usa para facturar.</translation>
    </message>
    <message>
        <source>Reset the forward partial total</source>
        <translation>Poner a cero el parcial directo</translation>
    </message>
    <message>
        <source>Reset the reverse total</source>
        <translation>Poner a cero el total inverso</translation>
    </message>
    <message>
        <source>Reset the reverse partial total</source>
        <translation>Poner a cero el parcial inverso</translation>
    </message>
    <message>
        <source>Reset the enabled totalizers</source>
        <translation>Poner a cero los totalizadores habilitados</translation>
    </message>
    <message>
        <source>Those that the Inputs menu enables for reset. Over DPP and Modbus.</source>
        <translation>Los habilitados para puesta a cero en el menú Entradas. Por DPP y Modbus.</translation>
    </message>
    <message>
        <source>9 Data logger</source>
        <translation>9 Registrador de datos</translation>
    </message>
    <message>
        <source>Data logger</source>
        <translation>Registrador de datos</translation>
    </message>
    <message>
        <source>Events are logged even while this is off.</source>
        <translation>Los eventos se registran aunque esté desactivado.</translation>
    </message>
    <message>
        <source>Logging interval</source>
        <translation>Intervalo de registro</translation>
    </message>
    <message>
        <source>Records in the data logger</source>
        <translation>Registros en el registrador de datos</translation>
    </message>
    <message>
        <source>Records in the dynamic logger</source>
        <translation>Registros en el registrador dinámico</translation>
    </message>
    <message>
        <source>Records in the event logger</source>
        <translation>Registros en el registrador de eventos</translation>
    </message>
    <message>
        <source>Minimum and maximum</source>
        <translation>Mínimo y máximo</translation>
    </message>
    <message>
        <source>E-mail the data logger</source>
        <translation>Registrador de datos por correo</translation>
    </message>
    <message>
        <source>E-mail the dynamic logger</source>
        <translation>Registrador dinámico por correo</translation>
    </message>
    <message>
        <source>E-mail the event logger</source>
        <translation>Registrador de eventos por correo</translation>
    </message>
    <message>
        <source>Put units in the e-mails</source>
        <translation>Incluir unidades en los correos</translation>
    </message>
    <message>
        <source>Start of the step test</source>
        <translation>Inicio de la prueba escalonada</translation>
    </message>
    <message>
        <source>End of the step test</source>
        <translation>Fin de la prueba escalonada</translation>
    </message>
    <message>
        <source>Interval of the step test</source>
        <translation>Intervalo de la prueba escalonada</translation>
    </message>
    <message>
        <source>Step test running</source>
        <translation>Prueba escalonada en curso</translation>
    </message>
    <message>
        <source>Set the clock from this computer</source>
        <translation>Ajustar el reloj desde este PC</translation>
    </message>
    <message>
        <source>Erase the data logger</source>
        <translation>Borrar el registrador de datos</translation>
    </message>
    <message>
        <source>Records that have not been downloaded are lost.</source>
        <translation>Se pierden los registros no descargados.</translation>
    </message>
    <message>
        <source>Erase the dynamic logger</source>
        <translation>Borrar el registrador dinámico</translation>
    </message>
    <message>
        <source>Erase the event logger</source>
        <translation>Borrar el registrador de eventos</translation>
    </message>
    <message>
        <source>Reset minimum and maximum</source>
        <translation>Restablecer mínimo y máximo</translation>
    </message>
    <message>
        <source>Start the step test</source>
        <translation>Iniciar la prueba escalonada</translation>
    </message>
    <message>
        <source>Logs at the step interval between its start and end.</source>
        <translation>Registra con el intervalo de la prueba, entre su inicio y su fin.</translation>
    </message>
    <message>
        <source>Stop the step test</source>
        <translation>Detener la prueba escalonada</translation>
    </message>
    <message>
        <source>10 Diagnostics</source>
        <translation>10 Diagnóstico</translation>
    </message>
    <message>
        <source>Calibration running</source>
        <translation>Calibración en curso</translation>
    </message>
    <message>
        <source>The outputs will show a flow that is not there. Tell the control room first.</source>
        <translation>Las salidas indicarán un caudal inexistente. Avise antes a la sala de control.</translation>
    </message>
    <message>
        <source>Calibrate the electronics</source>
        <translation>Calibrar la electrónica</translation>
    </message>
    <message>
        <source>The measurement pauses for some seconds.</source>
        <translation>La medición se interrumpe unos segundos.</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Ejecutar el autotest</translation>
    </message>
    <message>
        <source>The converter shows the result on its display, and restarts.</source>
        <translation>El convertidor muestra el resultado en su pantalla y se reinicia.</translation>
    </message>
    <message>
        <source>Share of the full scale</source>
        <translation>Porcentaje del fondo de escala</translation>
    </message>
    <message>
        <source>Go to stand-by</source>
        <translation>Pasar a modo de espera</translation>
    </message>
    <message>
        <source>The measurement stops, and only the converter&apos;s keypad can wake it.</source>
        <translation>La medición se detiene, y el convertidor solo se reactiva desde su teclado.</translation>
    </message>
    <message>
        <source>11 Internal data</source>
        <translation>11 Datos internos</translation>
    </message>
    <message>
        <source>Level 2 access code</source>
        <translation>Código de acceso de nivel 2</translation>
    </message>
    <message>
        <source>0 unlocks the converter.</source>
        <translation>0 desbloquea el convertidor.</translation>
    </message>
    <message>
        <source>Without the new code, nobody can change this converter again.</source>
        <translation>Sin el nuevo código, nadie podrá volver a modificar este convertidor.</translation>
    </message>
    <message>
        <source>Access code of a command line</source>
        <translation>Código de acceso de una línea de comandos</translation>
    </message>
    <message>
        <source>Flowsmith puts the connection&apos;s access code on every line.</source>
        <translation>Flowsmith pone el código de acceso de la conexión en cada línea.</translation>
    </message>
    <message>
        <source>Model and software</source>
        <translation>Modelo y software</translation>
    </message>
    <message>
        <source>Operating time</source>
        <translation>Tiempo de funcionamiento</translation>
    </message>
    <message>
        <source>Coefficient KT</source>
        <translation>Coeficiente KT</translation>
    </message>
    <message>
        <source>The converter&apos;s own gain, set at the factory.</source>
        <translation>La ganancia propia del convertidor, ajustada en fábrica.</translation>
    </message>
    <message>
        <source>Coefficient KR</source>
        <translation>Coeficiente KR</translation>
    </message>
    <message>
        <source>Coefficient KS</source>
        <translation>Coeficiente KS</translation>
    </message>
    <message>
        <source>The field correction of the span.</source>
        <translation>La corrección en campo del span.</translation>
    </message>
    <message>
        <source>Coefficient KZ</source>
        <translation>Coeficiente KZ</translation>
    </message>
    <message>
        <source>The correction of the zero point.</source>
        <translation>La corrección del punto cero.</translation>
    </message>
    <message>
        <source>Ignore calibration errors at start-up</source>
        <translation>Ignorar errores de calibración al arrancar</translation>
    </message>
    <message>
        <source>Current output 1 trim at 4 mA</source>
        <translation>Ajuste fino de salida de corriente 1 a 4 mA</translation>
    </message>
    <message>
        <source>Current output 1 trim at 20 mA</source>
        <translation>Ajuste fino de salida de corriente 1 a 20 mA</translation>
    </message>
    <message>
        <source>Analog input 1 trim, low point</source>
        <translation>Ajuste fino de entrada analógica 1, punto bajo</translation>
    </message>
    <message>
        <source>Analog input 1 trim, high point</source>
        <translation>Ajuste fino de entrada analógica 1, punto alto</translation>
    </message>
    <message>
        <source>Overwrite the factory defaults</source>
        <translation>Sobrescribir los valores de fábrica</translation>
    </message>
    <message>
        <source>For the maker only. Flowsmith never sends it.</source>
        <translation>Solo para el fabricante. Flowsmith nunca lo envía.</translation>
    </message>
    <message>
        <source>Erase settings and calibration</source>
        <translation>Borrar ajustes y calibración</translation>
    </message>
    <message>
        <source>Save the settings as user data</source>
        <translation>Guardar ajustes como datos de usuario</translation>
    </message>
    <message>
        <source>Keeps a copy inside the converter, in place of the last one.</source>
        <translation>Conserva un duplicado en el convertidor, en lugar del anterior.</translation>
    </message>
    <message>
        <source>Load the user data</source>
        <translation>Cargar los datos de usuario</translation>
    </message>
    <message>
        <source>This overwrites the present settings. Make a backup first.</source>
        <translation>Esto sobrescribe los ajustes actuales. Haga antes una copia de seguridad.</translation>
    </message>
    <message>
        <source>Load the factory defaults</source>
        <translation>Cargar los valores de fábrica</translation>
    </message>
    <message>
        <source>List the commands that the converter knows</source>
        <translation>Listar los comandos que conoce el convertidor</translation>
    </message>
    <message>
        <source>Show the converter&apos;s own list of settings</source>
        <translation>Mostrar la lista de ajustes del convertidor</translation>
    </message>
    <message>
        <source>Process values</source>
        <translation>Valores de proceso</translation>
    </message>
    <message>
        <source>Full scale in use</source>
        <translation>Fondo de escala en uso</translation>
    </message>
    <message>
        <source>Flow in percent</source>
        <translation>Caudal en porcentaje</translation>
    </message>
    <message>
        <source>Can be set while the flow is simulated.</source>
        <translation>Se puede ajustar mientras se simula el caudal.</translation>
    </message>
    <message>
        <source>Flow in percent, without cut-off</source>
        <translation>Caudal en porcentaje, sin corte</translation>
    </message>
    <message>
        <source>Flow without cut-off</source>
        <translation>Caudal sin corte</translation>
    </message>
    <message>
        <source>Forward partial total</source>
        <translation>Parcial directo</translation>
    </message>
    <message>
        <source>Reverse partial total</source>
        <translation>Parcial inverso</translation>
    </message>
    <message>
        <source>Forward partial total as money</source>
        <translation>Parcial directo como importe</translation>
    </message>
    <message>
        <source>Reverse partial total as money</source>
        <translation>Parcial inverso como importe</translation>
    </message>
    <message>
        <source>Analog input 1</source>
        <translation>Entrada analógica 1</translation>
    </message>
    <message>
        <source>Battery charge</source>
        <translation>Carga de la batería</translation>
    </message>
    <message>
        <source>Active alarms</source>
        <translation>Alarmas activas</translation>
    </message>
    <message>
        <source>Digital input</source>
        <translation>Entrada digital</translation>
    </message>
    <message>
        <source>GPRS and SMS</source>
        <translation>GPRS y SMS</translation>
    </message>
    <message>
        <source>Access point name</source>
        <translation>Punto de acceso (APN)</translation>
    </message>
    <message>
        <source>From the mobile operator.</source>
        <translation>Lo facilita el operador móvil.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>The converter never shows it, so no backup holds it.</source>
        <translation>El convertidor nunca la muestra, así que ninguna copia la contiene.</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Autenticación</translation>
    </message>
    <message>
        <source>Send e-mails</source>
        <translation>Enviar correos</translation>
    </message>
    <message>
        <source>E-mail sender</source>
        <translation>Remitente del correo</translation>
    </message>
    <message>
        <source>Undeliverable mail comes back to this address.</source>
        <translation>El correo no entregado vuelve a esta dirección.</translation>
    </message>
    <message>
        <source>E-mail recipient</source>
        <translation>Destinatario del correo</translation>
    </message>
    <message>
        <source>E-mail interval</source>
        <translation>Intervalo de correo</translation>
    </message>
    <message>
        <source>SMTP server</source>
        <translation>Servidor SMTP</translation>
    </message>
    <message>
        <source>An IP address.</source>
        <translation>Una dirección IP.</translation>
    </message>
    <message>
        <source>SMTP port</source>
        <translation>Puerto SMTP</translation>
    </message>
    <message>
        <source>Set the clock over GPRS</source>
        <translation>Ajustar el reloj por GPRS</translation>
    </message>
    <message>
        <source>Time server</source>
        <translation>Servidor horario</translation>
    </message>
    <message>
        <source>Time server port</source>
        <translation>Puerto del servidor horario</translation>
    </message>
    <message>
        <source>Time server page</source>
        <translation>Página del servidor horario</translation>
    </message>
    <message>
        <source>Without http:// and without the first slash.</source>
        <translation>Sin http:// y sin la primera barra.</translation>
    </message>
    <message>
        <source>SMS functions</source>
        <translation>Funciones SMS</translation>
    </message>
    <message>
        <source>SMS check interval</source>
        <translation>Intervalo de consulta de SMS</translation>
    </message>
    <message>
        <source>Number that may send commands</source>
        <translation>Número que puede enviar comandos</translation>
    </message>
    <message>
        <source>Its first digits alone admit every number that begins with them.</source>
        <translation>Con solo los primeros dígitos se admite todo número que empiece por ellos.</translation>
    </message>
    <message>
        <source>SMS recipient</source>
        <translation>Destinatario de SMS</translation>
    </message>
    <message>
        <source>E-mail the loggers now</source>
        <translation>Enviar ahora los registradores por correo</translation>
    </message>
    <message>
        <source>E-mail the configuration now</source>
        <translation>Enviar ahora la configuración por correo</translation>
    </message>
    <message>
        <source>Batch memories</source>
        <translation>Memorias de lote</translation>
    </message>
    <message>
        <source>Batch 0 name</source>
        <translation>Nombre del lote 0</translation>
    </message>
    <message>
        <source>Batch 0 quantity</source>
        <translation>Cantidad del lote 0</translation>
    </message>
    <message>
        <source>Batch 0 time limit</source>
        <translation>Tiempo límite del lote 0</translation>
    </message>
    <message>
        <source>Batch 0 count</source>
        <translation>Recuento del lote 0</translation>
    </message>
    <message>
        <source>Batch 1 name</source>
        <translation>Nombre del lote 1</translation>
    </message>
    <message>
        <source>Batch 1 quantity</source>
        <translation>Cantidad del lote 1</translation>
    </message>
    <message>
        <source>Batch 1 time limit</source>
        <translation>Tiempo límite del lote 1</translation>
    </message>
    <message>
        <source>Batch 1 count</source>
        <translation>Recuento del lote 1</translation>
    </message>
    <message>
        <source>Batch 2 name</source>
        <translation>Nombre del lote 2</translation>
    </message>
    <message>
        <source>Batch 2 quantity</source>
        <translation>Cantidad del lote 2</translation>
    </message>
    <message>
        <source>Batch 2 time limit</source>
        <translation>Tiempo límite del lote 2</translation>
    </message>
    <message>
        <source>Batch 2 count</source>
        <translation>Recuento del lote 2</translation>
    </message>
    <message>
        <source>Batch 3 name</source>
        <translation>Nombre del lote 3</translation>
    </message>
    <message>
        <source>Batch 3 quantity</source>
        <translation>Cantidad del lote 3</translation>
    </message>
    <message>
        <source>Batch 3 time limit</source>
        <translation>Tiempo límite del lote 3</translation>
    </message>
    <message>
        <source>Batch 3 count</source>
        <translation>Recuento del lote 3</translation>
    </message>
    <message>
        <source>Batch 4 name</source>
        <translation>Nombre del lote 4</translation>
    </message>
    <message>
        <source>Batch 4 quantity</source>
        <translation>Cantidad del lote 4</translation>
    </message>
    <message>
        <source>Batch 4 time limit</source>
        <translation>Tiempo límite del lote 4</translation>
    </message>
    <message>
        <source>Batch 4 count</source>
        <translation>Recuento del lote 4</translation>
    </message>
    <message>
        <source>Batch 5 name</source>
        <translation>Nombre del lote 5</translation>
    </message>
    <message>
        <source>Batch 5 quantity</source>
        <translation>Cantidad del lote 5</translation>
    </message>
    <message>
        <source>Batch 5 time limit</source>
        <translation>Tiempo límite del lote 5</translation>
    </message>
    <message>
        <source>Batch 5 count</source>
        <translation>Recuento del lote 5</translation>
    </message>
    <message>
        <source>Batch 6 name</source>
        <translation>Nombre del lote 6</translation>
    </message>
    <message>
        <source>Batch 6 quantity</source>
        <translation>Cantidad del lote 6</translation>
    </message>
    <message>
        <source>Batch 6 time limit</source>
        <translation>Tiempo límite del lote 6</translation>
    </message>
    <message>
        <source>Batch 6 count</source>
        <translation>Recuento del lote 6</translation>
    </message>
    <message>
        <source>Batch 7 name</source>
        <translation>Nombre del lote 7</translation>
    </message>
    <message>
        <source>Batch 7 quantity</source>
        <translation>Cantidad del lote 7</translation>
    </message>
    <message>
        <source>Batch 7 time limit</source>
        <translation>Tiempo límite del lote 7</translation>
    </message>
    <message>
        <source>Batch 7 count</source>
        <translation>Recuento del lote 7</translation>
    </message>
    <message>
        <source>Batch 8 name</source>
        <translation>Nombre del lote 8</translation>
    </message>
    <message>
        <source>Batch 8 quantity</source>
        <translation>Cantidad del lote 8</translation>
    </message>
    <message>
        <source>Batch 8 time limit</source>
        <translation>Tiempo límite del lote 8</translation>
    </message>
    <message>
        <source>Batch 8 count</source>
        <translation>Recuento del lote 8</translation>
    </message>
    <message>
        <source>Batch 9 name</source>
        <translation>Nombre del lote 9</translation>
    </message>
    <message>
        <source>Batch 9 quantity</source>
        <translation>Cantidad del lote 9</translation>
    </message>
    <message>
        <source>Batch 9 time limit</source>
        <translation>Tiempo límite del lote 9</translation>
    </message>
    <message>
        <source>Batch 9 count</source>
        <translation>Recuento del lote 9</translation>
    </message>
    <message>
        <source>Batch 10 name</source>
        <translation>Nombre del lote 10</translation>
    </message>
    <message>
        <source>Batch 10 quantity</source>
        <translation>Cantidad del lote 10</translation>
    </message>
    <message>
        <source>Batch 10 time limit</source>
        <translation>Tiempo límite del lote 10</translation>
    </message>
    <message>
        <source>Batch 10 count</source>
        <translation>Recuento del lote 10</translation>
    </message>
    <message>
        <source>Batch 11 name</source>
        <translation>Nombre del lote 11</translation>
    </message>
    <message>
        <source>Batch 11 quantity</source>
        <translation>Cantidad del lote 11</translation>
    </message>
    <message>
        <source>Batch 11 time limit</source>
        <translation>Tiempo límite del lote 11</translation>
    </message>
    <message>
        <source>Batch 11 count</source>
        <translation>Recuento del lote 11</translation>
    </message>
    <message>
        <source>Batch 12 name</source>
        <translation>Nombre del lote 12</translation>
    </message>
    <message>
        <source>Batch 12 quantity</source>
        <translation>Cantidad del lote 12</translation>
    </message>
    <message>
        <source>Batch 12 time limit</source>
        <translation>Tiempo límite del lote 12</translation>
    </message>
    <message>
        <source>Batch 12 count</source>
        <translation>Recuento del lote 12</translation>
    </message>
    <message>
        <source>Batch 13 name</source>
        <translation>Nombre del lote 13</translation>
    </message>
    <message>
        <source>Batch 13 quantity</source>
        <translation>Cantidad del lote 13</translation>
    </message>
    <message>
        <source>Batch 13 time limit</source>
        <translation>Tiempo límite del lote 13</translation>
    </message>
    <message>
        <source>Batch 13 count</source>
        <translation>Recuento del lote 13</translation>
    </message>
    <message>
        <source>Batch 14 name</source>
        <translation>Nombre del lote 14</translation>
    </message>
    <message>
        <source>Batch 14 quantity</source>
        <translation>Cantidad del lote 14</translation>
    </message>
    <message>
        <source>Batch 14 time limit</source>
        <translation>Tiempo límite del lote 14</translation>
    </message>
    <message>
        <source>Batch 14 count</source>
        <translation>Recuento del lote 14</translation>
    </message>
    <message>
        <source>Batch 15 name</source>
        <translation>Nombre del lote 15</translation>
    </message>
    <message>
        <source>Batch 15 quantity</source>
        <translation>Cantidad del lote 15</translation>
    </message>
    <message>
        <source>Batch 15 time limit</source>
        <translation>Tiempo límite del lote 15</translation>
    </message>
    <message>
        <source>Batch 15 count</source>
        <translation>Recuento del lote 15</translation>
    </message>
    <message>
        <source>Read the state of the batch</source>
        <translation>Leer el estado del lote</translation>
    </message>
    <message>
        <source>Choose the batch memory in use</source>
        <translation>Elegir la memoria de lote en uso</translation>
    </message>
    <message>
        <source>Batch memory</source>
        <translation>Memoria de lote</translation>
    </message>
    <message>
        <source>Start or resume the batch</source>
        <translation>Iniciar o reanudar el lote</translation>
    </message>
    <message>
        <source>The valve opens.</source>
        <translation>La válvula se abre.</translation>
    </message>
    <message>
        <source>Suspend the batch</source>
        <translation>Suspender el lote</translation>
    </message>
    <message>
        <source>Reset the batch</source>
        <translation>Poner a cero el lote</translation>
    </message>
    <message>
        <source>Clears the dosed quantity and the safety timer.</source>
        <translation>Pone a cero la cantidad dosificada y el temporizador de seguridad.</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regulador</translation>
    </message>
    <message>
        <source>Set the local set-point</source>
        <translation>Ajustar la consigna local</translation>
    </message>
    <message>
        <source>It stays until it is changed. Over DPP only.</source>
        <translation>Se mantiene hasta que se cambie. Solo por DPP.</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Consigna</translation>
    </message>
    <message>
        <source>The regulator moves its actuator.</source>
        <translation>El regulador mueve su actuador.</translation>
    </message>
    <message>
        <source>Hold a remote set-point</source>
        <translation>Mantener una consigna remota</translation>
    </message>
    <message>
        <source>Flowsmith refreshes it every second. Over DPP only.</source>
        <translation>Flowsmith la renueva cada segundo. Solo por DPP.</translation>
    </message>
    <message>
        <source>The regulator moves its actuator, and raises its deviation alarm once the refreshing stops.</source>
        <translation>El regulador mueve su actuador y da la alarma de desviación cuando cesa la renovación.</translation>
    </message>
    <message>
        <source>Stop refreshing the remote set-point</source>
        <translation>Dejar de renovar la consigna remota</translation>
    </message>
    <message>
        <source>Totalizer 1</source>
        <translation>Totalizador 1</translation>
    </message>
    <message>
        <source>Totalizer 2</source>
        <translation>Totalizador 2</translation>
    </message>
    <message>
        <source>Batch quantity</source>
        <translation>Cantidad del lote</translation>
    </message>
    <message>
        <source>Dosed so far</source>
        <translation>Ya dosificado</translation>
    </message>
    <message>
        <source>State of the batch</source>
        <translation>Estado del lote</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Tasa de muestreo</translation>
    </message>
    <message>
        <source>Dynamic variation</source>
        <translation>Variación dinámica</translation>
    </message>
    <message>
        <source>Analog input 2</source>
        <translation>Entrada analógica 2</translation>
    </message>
    <message>
        <source>Energy, positive</source>
        <translation>Energía, positiva</translation>
    </message>
    <message>
        <source>Energy, negative</source>
        <translation>Energía, negativa</translation>
    </message>
    <message>
        <source>Thermal power</source>
        <translation>Potencia térmica</translation>
    </message>
    <message>
        <source>Thermal power in percent</source>
        <translation>Potencia térmica en porcentaje</translation>
    </message>
    <message>
        <source>Thermal full scale</source>
        <translation>Fondo de escala térmico</translation>
    </message>
    <message>
        <source>Temperature difference</source>
        <translation>Diferencia de temperatura</translation>
    </message>
    <message>
        <source>Supply temperature T1</source>
        <translation>Temperatura de ida T1</translation>
    </message>
    <message>
        <source>Return temperature T2</source>
        <translation>Temperatura de retorno T2</translation>
    </message>
    <message>
        <source>Actuator closing pulses</source>
        <translation>Pulsos de cierre del actuador</translation>
    </message>
    <message>
        <source>Actuator opening pulses</source>
        <translation>Pulsos de apertura del actuador</translation>
    </message>
    <message>
        <source>Regulator output</source>
        <translation>Salida del regulador</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Event code</source>
        <translation>Código de evento</translation>
    </message>
    <message>
        <source>Record as sent</source>
        <translation>Registro tal como se envió</translation>
    </message>
    <message>
        <source>Highest flow</source>
        <translation>Caudal máximo</translation>
    </message>
    <message>
        <source>Lowest flow</source>
        <translation>Caudal mínimo</translation>
    </message>
    <message>
        <source>Highest thermal power</source>
        <translation>Potencia térmica máxima</translation>
    </message>
    <message>
        <source>Lowest thermal power</source>
        <translation>Potencia térmica mínima</translation>
    </message>
    <message>
        <source>Highest temperature difference</source>
        <translation>Diferencia de temperatura máxima</translation>
    </message>
    <message>
        <source>Lowest temperature difference</source>
        <translation>Diferencia de temperatura mínima</translation>
    </message>
    <message>
        <source>Highest supply temperature</source>
        <translation>Temperatura de ida máxima</translation>
    </message>
    <message>
        <source>Lowest supply temperature</source>
        <translation>Temperatura de ida mínima</translation>
    </message>
    <message>
        <source>Highest return temperature</source>
        <translation>Temperatura de retorno máxima</translation>
    </message>
    <message>
        <source>Lowest return temperature</source>
        <translation>Temperatura de retorno mínima</translation>
    </message>
    <message>
        <source>Frames on the bus</source>
        <translation>Tramas en el bus</translation>
    </message>
    <message>
        <source>Frames with a bad checksum</source>
        <translation>Tramas con checksum erróneo</translation>
    </message>
    <message>
        <source>Exceptions sent</source>
        <translation>Excepciones enviadas</translation>
    </message>
    <message>
        <source>Frames for this meter</source>
        <translation>Tramas para este medidor</translation>
    </message>
    <message>
        <source>Frames not answered</source>
        <translation>Tramas sin respuesta</translation>
    </message>
    <message>
        <source>Negative acknowledgements</source>
        <translation>Confirmaciones negativas</translation>
    </message>
    <message>
        <source>Busy replies</source>
        <translation>Respuestas de ocupado</translation>
    </message>
    <message>
        <source>Character overruns</source>
        <translation>Desbordamientos de caracteres</translation>
    </message>
    <message>
        <source>Excitation too fast for the sensor</source>
        <translation>Excitación demasiado rápida para el sensor</translation>
    </message>
    <message>
        <source>Check the sensor model and the sampling frequency.</source>
        <translation>Compruebe el modelo del sensor y la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Temperature sensor broken or disconnected</source>
        <translation>Sensor de temperatura averiado o desconectado</translation>
    </message>
    <message>
        <source>Check both temperature probes and their cables.</source>
        <translation>Compruebe las dos sondas de temperatura y sus cables.</translation>
    </message>
    <message>
        <source>Batch alarm</source>
        <translation>Alarma de lote</translation>
    </message>
    <message>
        <source>Check the valve and the time limit of the batch.</source>
        <translation>Compruebe la válvula y el tiempo límite del lote.</translation>
    </message>
    <message>
        <source>High flow alarm</source>
        <translation>Alarma de caudal alto</translation>
    </message>
    <message>
        <source>Check the process, or the alarm threshold.</source>
        <translation>Compruebe el proceso o el umbral de alarma.</translation>
    </message>
    <message>
        <source>Low flow alarm</source>
        <translation>Alarma de caudal bajo</translation>
    </message>
    <message>
        <source>Above the full scale</source>
        <translation>Por encima del fondo de escala</translation>
    </message>
    <message>
        <source>Raise the full scale, or reduce the flow.</source>
        <translation>Aumente el fondo de escala o reduzca el caudal.</translation>
    </message>
    <message>
        <source>Pulse output cannot keep up</source>
        <translation>Salida de pulsos saturada</translation>
    </message>
    <message>
        <source>Raise the volume per pulse, or shorten the pulse.</source>
        <translation>Aumente el volumen por pulso o acorte el pulso.</translation>
    </message>
    <message>
        <source>Signal disturbed or sensor disconnected</source>
        <translation>Señal perturbada o sensor desconectado</translation>
    </message>
    <message>
        <source>Check the electrode cable and the earthing.</source>
        <translation>Compruebe el cable de electrodos y la puesta a tierra.</translation>
    </message>
    <message>
        <source>Pipe is empty</source>
        <translation>La tubería está vacía</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty pipe threshold.</source>
        <translation>Llene la tubería. Si está llena, compruebe el umbral de tubería vacía.</translation>
    </message>
    <message>
        <source>Coils not working or sensor disconnected</source>
        <translation>Bobinas inoperativas o sensor desconectado</translation>
    </message>
    <message>
        <source>Check the coil cable and the coil resistance.</source>
        <translation>Compruebe el cable y la resistencia de las bobinas.</translation>
    </message>
    <message>
        <source>Second full scale in use</source>
        <translation>Segundo fondo de escala en uso</translation>
    </message>
    <message>
        <source>Below the cut-off</source>
        <translation>Por debajo del corte</translation>
    </message>
    <message>
        <source>Reverse flow</source>
        <translation>Flujo inverso</translation>
    </message>
    <message>
        <source>New value for the display</source>
        <translation>Nuevo valor para la pantalla</translation>
    </message>
    <message>
        <source>Totalizers held by the input</source>
        <translation>Totalizadores bloqueados por la entrada</translation>
    </message>
    <message>
        <source>Nothing is counted until the input is released.</source>
        <translation>No se cuenta nada hasta que se libere la entrada.</translation>
    </message>
    <message>
        <source>Batch running</source>
        <translation>Lote en curso</translation>
    </message>
    <message>
        <source>Wait until it ends.</source>
        <translation>Espere a que termine.</translation>
    </message>
    <message>
        <source>End the simulation before you leave.</source>
        <translation>Finalice la simulación antes de irse.</translation>
    </message>
    <message>
        <source>High thermal power alarm</source>
        <translation>Alarma de potencia térmica alta</translation>
    </message>
    <message>
        <source>Low thermal power alarm</source>
        <translation>Alarma de potencia térmica baja</translation>
    </message>
    <message>
        <source>High temperature difference alarm</source>
        <translation>Alarma de diferencia de temperatura alta</translation>
    </message>
    <message>
        <source>Low temperature difference alarm</source>
        <translation>Alarma de diferencia de temperatura baja</translation>
    </message>
    <message>
        <source>High supply temperature alarm</source>
        <translation>Alarma de temperatura de ida alta</translation>
    </message>
    <message>
        <source>Low supply temperature alarm</source>
        <translation>Alarma de temperatura de ida baja</translation>
    </message>
    <message>
        <source>High return temperature alarm</source>
        <translation>Alarma de temperatura de retorno alta</translation>
    </message>
    <message>
        <source>Low return temperature alarm</source>
        <translation>Alarma de temperatura de retorno baja</translation>
    </message>
    <message>
        <source>Current loop open</source>
        <translation>Lazo de corriente abierto</translation>
    </message>
    <message>
        <source>Check the wiring of the current output.</source>
        <translation>Compruebe el cableado de la salida de corriente.</translation>
    </message>
    <message>
        <source>Power supply fault</source>
        <translation>Fallo de alimentación</translation>
    </message>
    <message>
        <source>Check the supply voltage.</source>
        <translation>Compruebe la tensión de alimentación.</translation>
    </message>
    <message>
        <source>The converter did not tell its alarms</source>
        <translation>El convertidor no indicó sus alarmas</translation>
    </message>
    <message>
        <source>Give the access code, or connect over DPP or Modbus.</source>
        <translation>Indique el código de acceso, o conéctese por DPP o Modbus.</translation>
    </message>
    <message>
        <source>Actuator does not follow</source>
        <translation>El actuador no obedece</translation>
    </message>
    <message>
        <source>Check the actuator and its wiring.</source>
        <translation>Compruebe el actuador y su cableado.</translation>
    </message>
    <message>
        <source>Deviation alarm</source>
        <translation>Alarma de desviación</translation>
    </message>
    <message>
        <source>The flow does not reach the set-point, or a remote set-point has lapsed.</source>
        <translation>El caudal no alcanza la consigna, o ha caducado una consigna remota.</translation>
    </message>
    <message>
        <source>Analog input 1 out of range</source>
        <translation>Entrada analógica 1 fuera de rango</translation>
    </message>
    <message>
        <source>Check the transmitter on this input.</source>
        <translation>Compruebe el transmisor de esta entrada.</translation>
    </message>
    <message>
        <source>Analog input 2 out of range</source>
        <translation>Entrada analógica 2 fuera de rango</translation>
    </message>
    <message>
        <source>Regulator in manual mode</source>
        <translation>Regulador en modo manual</translation>
    </message>
    <message>
        <source>Regulator output inverted</source>
        <translation>Salida del regulador invertida</translation>
    </message>
    <message>
        <source>Regulator output in its safety state</source>
        <translation>Salida del regulador en estado de seguridad</translation>
    </message>
    <message>
        <source>Clear the alarm that caused it.</source>
        <translation>Elimine la alarma que lo causó.</translation>
    </message>
    <message>
        <source>Flow and totals at the logging interval.</source>
        <translation>Caudal y totales en cada intervalo de registro.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Alarms and restarts.</source>
        <translation>Alarmas y reinicios.</translation>
    </message>
    <message>
        <source>Dynamic logger</source>
        <translation>Registrador dinámico</translation>
    </message>
    <message>
        <source>Records of the step test and of fast changes.</source>
        <translation>Registros de la prueba escalonada y de cambios rápidos.</translation>
    </message>
    <message>
        <source>The extremes since their last reset.</source>
        <translation>Los valores extremos desde que se restablecieron.</translation>
    </message>
    <message>
        <source>The totalizers, the write lock, and the calibration of the electronics and the loop cannot be restored over Modbus.</source>
        <translation>Los totalizadores, el bloqueo de escritura y la calibración de la electrónica y del lazo no se pueden restaurar por Modbus.</translation>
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
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>Coma flotante</translation>
    </message>
    <message>
        <source>Scientific</source>
        <translation>Científica</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulso</translation>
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
        <translation>usuario</translation>
    </message>
    <message>
        <source>Low flow</source>
        <translation>Bajo caudal</translation>
    </message>
    <message>
        <source>Partly filled pipe</source>
        <translation>Tubería parcialmente llena</translation>
    </message>
    <message>
        <source>Any error</source>
        <translation>Cualquier error</translation>
    </message>
    <message>
        <source>Coil error</source>
        <translation>Error de bobinas</translation>
    </message>
    <message>
        <source>Loop saturated</source>
        <translation>Lazo saturado</translation>
    </message>
    <message>
        <source>Flow above threshold</source>
        <translation>Caudal sobre el umbral</translation>
    </message>
    <message>
        <source>Flow below threshold</source>
        <translation>Caudal bajo el umbral</translation>
    </message>
    <message>
        <source>Forward user total above threshold</source>
        <translation>Total de usuario directo sobre el umbral</translation>
    </message>
    <message>
        <source>Reverse user total above threshold</source>
        <translation>Total de usuario inverso sobre el umbral</translation>
    </message>
    <message>
        <source>Dosing</source>
        <translation>Dosificación</translation>
    </message>
    <message>
        <source>Pulse direction</source>
        <translation>Sentido de los pulsos</translation>
    </message>
    <message>
        <source>Give it by name, as in DN50: a bare number is a position in the list.</source>
        <translation>Indíquelo por su nombre, como DN50: un número solo es una posición en la lista.</translation>
    </message>
    <message>
        <source>Sensor type</source>
        <translation>Tipo de sensor</translation>
    </message>
    <message>
        <source>Two electrodes</source>
        <translation>Dos electrodos</translation>
    </message>
    <message>
        <source>Three electrodes</source>
        <translation>Tres electrodos</translation>
    </message>
    <message>
        <source>Cut-off threshold</source>
        <translation>Umbral de corte</translation>
    </message>
    <message>
        <source>A smaller flow counts as zero.</source>
        <translation>Un caudal menor cuenta como cero.</translation>
    </message>
    <message>
        <source>Low-flow detection</source>
        <translation>Detección de bajo caudal</translation>
    </message>
    <message>
        <source>Low-flow threshold</source>
        <translation>Umbral de bajo caudal</translation>
    </message>
    <message>
        <source>A smaller flow is signalled, but still counted.</source>
        <translation>Un caudal menor se señaliza, pero se sigue contando.</translation>
    </message>
    <message>
        <source>Empty-pipe detection</source>
        <translation>Detección de tubería vacía</translation>
    </message>
    <message>
        <source>Empty-pipe threshold</source>
        <translation>Umbral de tubería vacía</translation>
    </message>
    <message>
        <source>Above this resistance between the electrodes the pipe counts as empty.</source>
        <translation>Por encima de esta resistencia entre los electrodos la tubería se considera vacía.</translation>
    </message>
    <message>
        <source>Fast empty-pipe detection</source>
        <translation>Detección rápida de tubería vacía</translation>
    </message>
    <message>
        <source>Switching takes up to 30 seconds.</source>
        <translation>La conmutación tarda hasta 30 segundos.</translation>
    </message>
    <message>
        <source>Fast detection threshold</source>
        <translation>Umbral de detección rápida</translation>
    </message>
    <message>
        <source>In steps of 0.01.</source>
        <translation>En pasos de 0,01.</translation>
    </message>
    <message>
        <source>Fast detection counter</source>
        <translation>Contador de detección rápida</translation>
    </message>
    <message>
        <source>Fast detection is switching</source>
        <translation>Detección rápida conmutando</translation>
    </message>
    <message>
        <source>Measurement method</source>
        <translation>Método de medición</translation>
    </message>
    <message>
        <source>Method 0</source>
        <translation>Método 0</translation>
    </message>
    <message>
        <source>Method 1</source>
        <translation>Método 1</translation>
    </message>
    <message>
        <source>This changes how the meter measures.</source>
        <translation>Esto cambia la forma de medir del medidor.</translation>
    </message>
    <message>
        <source>Change it only on the maker&apos;s advice.</source>
        <translation>Cámbielo solo por indicación del fabricante.</translation>
    </message>
    <message>
        <source>Measurement method is switching</source>
        <translation>Método de medición conmutando</translation>
    </message>
    <message>
        <source>Toggle fast empty-pipe detection</source>
        <translation>Conmutar detección rápida de tubería vacía</translation>
    </message>
    <message>
        <source>Toggle the measurement method</source>
        <translation>Conmutar el método de medición</translation>
    </message>
    <message>
        <source>Display and units</source>
        <translation>Pantalla y unidades</translation>
    </message>
    <message>
        <source>It changes the display only.</source>
        <translation>Solo cambia la visualización.</translation>
    </message>
    <message>
        <source>Velocity unit</source>
        <translation>Unidad de velocidad</translation>
    </message>
    <message>
        <source>Name of the user unit</source>
        <translation>Nombre de la unidad de usuario</translation>
    </message>
    <message>
        <source>Size of the user unit</source>
        <translation>Valor de la unidad de usuario</translation>
    </message>
    <message>
        <source>Totalizer notation</source>
        <translation>Notación del totalizador</translation>
    </message>
    <message>
        <source>Flow notation</source>
        <translation>Notación del caudal</translation>
    </message>
    <message>
        <source>Velocity notation</source>
        <translation>Notación de la velocidad</translation>
    </message>
    <message>
        <source>Significant digits of the flow</source>
        <translation>Cifras significativas del caudal</translation>
    </message>
    <message>
        <source>Main screen</source>
        <translation>Pantalla principal</translation>
    </message>
    <message>
        <source>Totalizers</source>
        <translation>Totalizadores</translation>
    </message>
    <message>
        <source>User totalizers</source>
        <translation>Totalizadores de usuario</translation>
    </message>
    <message>
        <source>Screen change time</source>
        <translation>Tiempo de cambio de pantalla</translation>
    </message>
    <message>
        <source>0 keeps the main screen.</source>
        <translation>0 mantiene la pantalla principal.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polaco</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Read the display</source>
        <translation>Leer la pantalla</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Filtro de pantalla</translation>
    </message>
    <message>
        <source>Display time constant</source>
        <translation>Constante de tiempo de pantalla</translation>
    </message>
    <message>
        <source>0 switches the filter off.</source>
        <translation>0 desactiva el filtro.</translation>
    </message>
    <message>
        <source>Current loop filter</source>
        <translation>Filtro del lazo de corriente</translation>
    </message>
    <message>
        <source>Current loop time constant</source>
        <translation>Constante de tiempo del lazo de corriente</translation>
    </message>
    <message>
        <source>Frequency output filter</source>
        <translation>Filtro de salida de frecuencia</translation>
    </message>
    <message>
        <source>Frequency output time constant</source>
        <translation>Constante de tiempo de salida de frecuencia</translation>
    </message>
    <message>
        <source>Modbus filter</source>
        <translation>Filtro Modbus</translation>
    </message>
    <message>
        <source>Modbus time constant</source>
        <translation>Constante de tiempo Modbus</translation>
    </message>
    <message>
        <source>Prefilter strategy</source>
        <translation>Estrategia del prefiltro</translation>
    </message>
    <message>
        <source>The maker does not publish what the numbers mean.</source>
        <translation>El fabricante no publica el significado de los números.</translation>
    </message>
    <message>
        <source>Prefilter range</source>
        <translation>Rango del prefiltro</translation>
    </message>
    <message>
        <source>Prefilter level</source>
        <translation>Nivel del prefiltro</translation>
    </message>
    <message>
        <source>It has no effect from firmware 3.0.1005 on.</source>
        <translation>No tiene efecto a partir del firmware 3.0.1005.</translation>
    </message>
    <message>
        <source>Current loop</source>
        <translation>Lazo de corriente</translation>
    </message>
    <message>
        <source>Loop mode</source>
        <translation>Modo del lazo</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absoluto</translation>
    </message>
    <message>
        <source>Whether the current follows the flow, its negative or its absolute value.</source>
        <translation>Si la corriente sigue al caudal, a su opuesto o a su valor absoluto.</translation>
    </message>
    <message>
        <source>Flow at 4 mA</source>
        <translation>Caudal a 4 mA</translation>
    </message>
    <message>
        <source>Flow at 20 mA</source>
        <translation>Caudal a 20 mA</translation>
    </message>
    <message>
        <source>An active alarm drives the loop to the alarm current.</source>
        <translation>Una alarma activa lleva el lazo a la corriente de alarma.</translation>
    </message>
    <message>
        <source>Alarm current level</source>
        <translation>Nivel de corriente de alarma</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Low is 3.75 mA, and high is 21.6 mA.</source>
        <translation>Bajo es 3,75 mA y alto es 21,6 mA.</translation>
    </message>
    <message>
        <source>Custom alarm current</source>
        <translation>Corriente de alarma personalizada</translation>
    </message>
    <message>
        <source>Pulse and frequency output</source>
        <translation>Salida de pulsos y frecuencia</translation>
    </message>
    <message>
        <source>Pulse output</source>
        <translation>Salida de pulsos</translation>
    </message>
    <message>
        <source>Pulse output mode</source>
        <translation>Modo de la salida de pulsos</translation>
    </message>
    <message>
        <source>Volume per pulse</source>
        <translation>Volumen por pulso</translation>
    </message>
    <message>
        <source>Pulse polarity</source>
        <translation>Polaridad de pulsos</translation>
    </message>
    <message>
        <source>Flow that gives pulses</source>
        <translation>Flujo que genera pulsos</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Flow at 1 Hz</source>
        <translation>Caudal a 1 Hz</translation>
    </message>
    <message>
        <source>Flow at 2000 Hz</source>
        <translation>Caudal a 2000 Hz</translation>
    </message>
    <message>
        <source>Frequency polarity</source>
        <translation>Polaridad de frecuencia</translation>
    </message>
    <message>
        <source>Output frequency</source>
        <translation>Frecuencia de salida</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Ciclo de trabajo</translation>
    </message>
    <message>
        <source>It is fixed, and has no effect.</source>
        <translation>Es fijo y no tiene efecto.</translation>
    </message>
    <message>
        <source>Status outputs and input</source>
        <translation>Salidas de estado y entrada</translation>
    </message>
    <message>
        <source>Status output 1</source>
        <translation>Salida de estado 1</translation>
    </message>
    <message>
        <source>Output 1 threshold</source>
        <translation>Umbral de salida 1</translation>
    </message>
    <message>
        <source>In m3/h for a flow, and in m3 for a total.</source>
        <translation>En m3/h para un caudal y en m3 para un total.</translation>
    </message>
    <message>
        <source>Output 1 delay</source>
        <translation>Retardo de salida 1</translation>
    </message>
    <message>
        <source>Output 1 polarity</source>
        <translation>Polaridad de salida 1</translation>
    </message>
    <message>
        <source>Status output 2</source>
        <translation>Salida de estado 2</translation>
    </message>
    <message>
        <source>Output 2 threshold</source>
        <translation>Umbral de salida 2</translation>
    </message>
    <message>
        <source>Output 2 delay</source>
        <translation>Retardo de salida 2</translation>
    </message>
    <message>
        <source>Output 2 polarity</source>
        <translation>Polaridad de salida 2</translation>
    </message>
    <message>
        <source>Binary input</source>
        <translation>Entrada binaria</translation>
    </message>
    <message>
        <source>Clear user counters</source>
        <translation>Borrar contadores de usuario</translation>
    </message>
    <message>
        <source>Input delay</source>
        <translation>Retardo de la entrada</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>Enabled alarms</source>
        <translation>Alarmas habilitadas</translation>
    </message>
    <message>
        <source>Measuring board error</source>
        <translation>Error de la placa de medición</translation>
    </message>
    <message>
        <source>Sensor error</source>
        <translation>Error del sensor</translation>
    </message>
    <message>
        <source>Memory error</source>
        <translation>Error de memoria</translation>
    </message>
    <message>
        <source>Flow high</source>
        <translation>Caudal alto</translation>
    </message>
    <message>
        <source>Flow low</source>
        <translation>Caudal bajo</translation>
    </message>
    <message>
        <source>Velocity high</source>
        <translation>Velocidad alta</translation>
    </message>
    <message>
        <source>Velocity low</source>
        <translation>Velocidad baja</translation>
    </message>
    <message>
        <source>Forward user total</source>
        <translation>Total de usuario directo</translation>
    </message>
    <message>
        <source>Reverse user total</source>
        <translation>Total de usuario inverso</translation>
    </message>
    <message>
        <source>High velocity alarm</source>
        <translation>Alarma de velocidad alta</translation>
    </message>
    <message>
        <source>Low velocity alarm</source>
        <translation>Alarma de velocidad baja</translation>
    </message>
    <message>
        <source>Forward user total alarm</source>
        <translation>Alarma de total de usuario directo</translation>
    </message>
    <message>
        <source>Reverse user total alarm</source>
        <translation>Alarma de total de usuario inverso</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
    </message>
    <message>
        <source>Dosing mode</source>
        <translation>Modo de dosificación</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Independiente</translation>
    </message>
    <message>
        <source>Dependent</source>
        <translation>Dependiente</translation>
    </message>
    <message>
        <source>Dependent channels fill one batch together, first fast and then slowly.</source>
        <translation>Los canales dependientes llenan juntos un mismo lote, primero rápido y luego despacio.</translation>
    </message>
    <message>
        <source>Dosing control</source>
        <translation>Control de dosificación</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>Volume V1</source>
        <translation>Volumen V1</translation>
    </message>
    <message>
        <source>The batch of channel 1.</source>
        <translation>El lote del canal 1.</translation>
    </message>
    <message>
        <source>Volume V2</source>
        <translation>Volumen V2</translation>
    </message>
    <message>
        <source>The batch of channel 2.</source>
        <translation>El lote del canal 2.</translation>
    </message>
    <message>
        <source>Volume V3</source>
        <translation>Volumen V3</translation>
    </message>
    <message>
        <source>In dependent mode, the volume after which dosing slows down.</source>
        <translation>En modo dependiente, el volumen a partir del cual se dosifica más despacio.</translation>
    </message>
    <message>
        <source>Advance DP1</source>
        <translation>Anticipo DP1</translation>
    </message>
    <message>
        <source>The output switches off this much before the end of the batch.</source>
        <translation>La salida se desactiva con este anticipo respecto al final del lote.</translation>
    </message>
    <message>
        <source>Advance DP2</source>
        <translation>Anticipo DP2</translation>
    </message>
    <message>
        <source>Left to dose on channel 1</source>
        <translation>Por dosificar en el canal 1</translation>
    </message>
    <message>
        <source>Left to dose on channel 2</source>
        <translation>Por dosificar en el canal 2</translation>
    </message>
    <message>
        <source>Dosing status</source>
        <translation>Estado de dosificación</translation>
    </message>
    <message>
        <source>Channel 1 ready</source>
        <translation>Canal 1 listo</translation>
    </message>
    <message>
        <source>Channel 1 running</source>
        <translation>Canal 1 en marcha</translation>
    </message>
    <message>
        <source>Channel 1 stopped</source>
        <translation>Canal 1 detenido</translation>
    </message>
    <message>
        <source>Output 1 on</source>
        <translation>Salida 1 activada</translation>
    </message>
    <message>
        <source>Channel 2 ready</source>
        <translation>Canal 2 listo</translation>
    </message>
    <message>
        <source>Channel 2 running</source>
        <translation>Canal 2 en marcha</translation>
    </message>
    <message>
        <source>Channel 2 stopped</source>
        <translation>Canal 2 detenido</translation>
    </message>
    <message>
        <source>Output 2 on</source>
        <translation>Salida 2 activada</translation>
    </message>
    <message>
        <source>Read the dosing counters</source>
        <translation>Leer contadores de dosificación</translation>
    </message>
    <message>
        <source>Load the dosing volumes</source>
        <translation>Cargar volúmenes de dosificación</translation>
    </message>
    <message>
        <source>Start dosing</source>
        <translation>Iniciar dosificación</translation>
    </message>
    <message>
        <source>This switches the dosing outputs, which may open valves or start pumps.</source>
        <translation>Esto conmuta las salidas de dosificación, que pueden abrir válvulas o arrancar bombas.</translation>
    </message>
    <message>
        <source>Stop dosing</source>
        <translation>Detener dosificación</translation>
    </message>
    <message>
        <source>Archives</source>
        <translation>Históricos</translation>
    </message>
    <message>
        <source>Log measurements</source>
        <translation>Registrar mediciones</translation>
    </message>
    <message>
        <source>In steps of 10 minutes.</source>
        <translation>En pasos de 10 minutos.</translation>
    </message>
    <message>
        <source>Overwrite old measurements</source>
        <translation>Sobrescribir mediciones antiguas</translation>
    </message>
    <message>
        <source>A full archive overwrites its oldest records, instead of stopping.</source>
        <translation>Un histórico lleno sobrescribe sus registros más antiguos, en lugar de detenerse.</translation>
    </message>
    <message>
        <source>Log events</source>
        <translation>Registrar eventos</translation>
    </message>
    <message>
        <source>Events to log</source>
        <translation>Eventos que registrar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Status OK</source>
        <translation>Estado OK</translation>
    </message>
    <message>
        <source>Counters cleared</source>
        <translation>Contadores borrados</translation>
    </message>
    <message>
        <source>Default settings loaded</source>
        <translation>Ajustes predeterminados cargados</translation>
    </message>
    <message>
        <source>Factory settings loaded</source>
        <translation>Ajustes de fábrica cargados</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Calibración guardada</translation>
    </message>
    <message>
        <source>Overwrite old events</source>
        <translation>Sobrescribir eventos antiguos</translation>
    </message>
    <message>
        <source>Measurements written</source>
        <translation>Mediciones escritas</translation>
    </message>
    <message>
        <source>The low 16 bits are the newest slot, and the high 16 bits count the laps of the ring.</source>
        <translation>Los 16 bits bajos son la posición más reciente, y los 16 bits altos cuentan las vueltas del búfer circular.</translation>
    </message>
    <message>
        <source>Events written</source>
        <translation>Eventos escritos</translation>
    </message>
    <message>
        <source>Measurement read index</source>
        <translation>Índice de lectura de mediciones</translation>
    </message>
    <message>
        <source>A download sets it by itself.</source>
        <translation>La descarga lo ajusta por sí sola.</translation>
    </message>
    <message>
        <source>Measurements at the index</source>
        <translation>Mediciones en el índice</translation>
    </message>
    <message>
        <source>Event read index</source>
        <translation>Índice de lectura de eventos</translation>
    </message>
    <message>
        <source>Events at the index</source>
        <translation>Eventos en el índice</translation>
    </message>
    <message>
        <source>Erase the measurement archive</source>
        <translation>Borrar el histórico de mediciones</translation>
    </message>
    <message>
        <source>The records cannot be brought back. Download them first.</source>
        <translation>Los registros no se pueden recuperar. Descárguelos antes.</translation>
    </message>
    <message>
        <source>Erase the event archive</source>
        <translation>Borrar el histórico de eventos</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Reloj</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>Other masters on the bus, and any gateway, must be changed to match.</source>
        <translation>Los demás maestros del bus, y la pasarela si la hay, deben ajustarse igual.</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Paridad</translation>
    </message>
    <message>
        <source>Without parity there are two stop bits.</source>
        <translation>Sin paridad hay dos bits de parada.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Orden de bytes</translation>
    </message>
    <message>
        <source>Other masters will read wrong numbers until they are changed to match.</source>
        <translation>Los demás maestros leerán números erróneos hasta que se ajusten igual.</translation>
    </message>
    <message>
        <source>DD is the most significant byte, so DDCCBBAA is big-endian.</source>
        <translation>DD es el byte más significativo, así que DDCCBBAA es big-endian.</translation>
    </message>
    <message>
        <source>Modbus interface</source>
        <translation>Interfaz Modbus</translation>
    </message>
    <message>
        <source>Only the action of its own switches it off.</source>
        <translation>Solo se desactiva con su acción específica.</translation>
    </message>
    <message>
        <source>Interface version</source>
        <translation>Versión de la interfaz</translation>
    </message>
    <message>
        <source>Byte order mark</source>
        <translation>Marca de orden de bytes</translation>
    </message>
    <message>
        <source>Read the bus counters</source>
        <translation>Leer contadores del bus</translation>
    </message>
    <message>
        <source>What the meter has seen on the line since the counters were cleared.</source>
        <translation>Lo que el medidor ha visto en la línea desde que se borraron los contadores.</translation>
    </message>
    <message>
        <source>Test the line with an echo</source>
        <translation>Probar la línea con un eco</translation>
    </message>
    <message>
        <source>Clear the bus counters</source>
        <translation>Borrar contadores del bus</translation>
    </message>
    <message>
        <source>Restart the Modbus interface</source>
        <translation>Reiniciar la interfaz Modbus</translation>
    </message>
    <message>
        <source>Recover forgotten line settings</source>
        <translation>Recuperar ajustes de línea olvidados</translation>
    </message>
    <message>
        <source>EVERY PEM-1000 on this bus goes to address 5, 9600 8E1 until it restarts, and other masters lose them. Leave only one meter connected.</source>
        <translation>TODOS los PEM-1000 de este bus pasan a la dirección 5, 9600 8E1 hasta que se reinicien, y los demás maestros los pierden. Deje conectado un solo medidor.</translation>
    </message>
    <message>
        <source>Reaches a meter whose address, speed or parity is unknown, and shows what it has stored.</source>
        <translation>Accede a un medidor cuya dirección, velocidad o paridad se desconoce, y muestra lo que tiene guardado.</translation>
    </message>
    <message>
        <source>Switch Modbus off</source>
        <translation>Desactivar Modbus</translation>
    </message>
    <message>
        <source>The meter will no longer answer this or any other master. Only its keypad can switch Modbus on again.</source>
        <translation>El medidor dejará de responder a este y a cualquier otro maestro. Modbus solo podrá reactivarse desde su teclado.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>User factor A</source>
        <translation>Factor de usuario A</translation>
    </message>
    <message>
        <source>This changes every flow and total that the meter reports from now on.</source>
        <translation>Esto cambia todos los caudales y totales que indique el medidor a partir de ahora.</translation>
    </message>
    <message>
        <source>The velocity becomes A times the measured one, plus B.</source>
        <translation>La velocidad pasa a ser A por la medida, más B.</translation>
    </message>
    <message>
        <source>User offset B</source>
        <translation>Offset de usuario B</translation>
    </message>
    <message>
        <source>Sensor coefficient A</source>
        <translation>Coeficiente A del sensor</translation>
    </message>
    <message>
        <source>From the maker&apos;s calibration rig.</source>
        <translation>Del banco de calibración del fabricante.</translation>
    </message>
    <message>
        <source>Sensor coefficient B</source>
        <translation>Coeficiente B del sensor</translation>
    </message>
    <message>
        <source>The zero point, as a zero calibration saves it.</source>
        <translation>El punto cero, tal como lo guarda una calibración de cero.</translation>
    </message>
    <message>
        <source>Sensor coefficient V</source>
        <translation>Coeficiente V del sensor</translation>
    </message>
    <message>
        <source>The velocity at which the characteristic is bent.</source>
        <translation>La velocidad a la que la característica cambia de pendiente.</translation>
    </message>
    <message>
        <source>Deflection at V</source>
        <translation>Deflexión en V</translation>
    </message>
    <message>
        <source>Duration of a zero calibration</source>
        <translation>Duración de la calibración de cero</translation>
    </message>
    <message>
        <source>Measured zero point</source>
        <translation>Punto cero medido</translation>
    </message>
    <message>
        <source>The result of the last zero calibration, before it is saved.</source>
        <translation>El resultado de la última calibración de cero, antes de guardarlo.</translation>
    </message>
    <message>
        <source>Calibration is running</source>
        <translation>Calibración en curso</translation>
    </message>
    <message>
        <source>Electronics are calibrated</source>
        <translation>Electrónica calibrada</translation>
    </message>
    <message>
        <source>Electronics coefficient</source>
        <translation>Coeficiente de la electrónica</translation>
    </message>
    <message>
        <source>Electronics coefficient, spare copy</source>
        <translation>Coeficiente de la electrónica, duplicado</translation>
    </message>
    <message>
        <source>Measured electronics coefficient</source>
        <translation>Coeficiente de la electrónica medido</translation>
    </message>
    <message>
        <source>The result of the last electronics calibration, before it is saved.</source>
        <translation>El resultado de la última calibración de la electrónica, antes de guardarlo.</translation>
    </message>
    <message>
        <source>Loop drive while trimming</source>
        <translation>Mando del lazo en el ajuste fino</translation>
    </message>
    <message>
        <source>Loop drive for 4 mA</source>
        <translation>Mando del lazo para 4 mA</translation>
    </message>
    <message>
        <source>Loop drive for 20 mA</source>
        <translation>Mando del lazo para 20 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 4 mA</source>
        <translation>Medición interna a 4 mA</translation>
    </message>
    <message>
        <source>Internal measurement at 20 mA</source>
        <translation>Medición interna a 20 mA</translation>
    </message>
    <message>
        <source>Start a zero calibration</source>
        <translation>Iniciar calibración de cero</translation>
    </message>
    <message>
        <source>The pipe must be full, and the liquid still.</source>
        <translation>La tubería debe estar llena y el líquido en reposo.</translation>
    </message>
    <message>
        <source>Save the zero point</source>
        <translation>Guardar el punto cero</translation>
    </message>
    <message>
        <source>Possible up to 0.3 m/s.</source>
        <translation>Posible hasta 0,3 m/s.</translation>
    </message>
    <message>
        <source>End the zero calibration</source>
        <translation>Finalizar calibración de cero</translation>
    </message>
    <message>
        <source>Start an electronics calibration</source>
        <translation>Iniciar calibración de la electrónica</translation>
    </message>
    <message>
        <source>The maker&apos;s artificial sensor must be connected.</source>
        <translation>Debe estar conectado el simulador de sensor del fabricante.</translation>
    </message>
    <message>
        <source>Save the electronics coefficient</source>
        <translation>Guardar coeficiente de la electrónica</translation>
    </message>
    <message>
        <source>End the electronics calibration</source>
        <translation>Finalizar calibración de la electrónica</translation>
    </message>
    <message>
        <source>Erase the electronics calibration</source>
        <translation>Borrar calibración de la electrónica</translation>
    </message>
    <message>
        <source>The meter is then uncalibrated, and no backup can mend that.</source>
        <translation>El medidor quedará sin calibrar, y ninguna copia podrá remediarlo.</translation>
    </message>
    <message>
        <source>Start trimming 4 mA</source>
        <translation>Iniciar ajuste fino de 4 mA</translation>
    </message>
    <message>
        <source>Adjust loop_trim_counts until a reference meter shows this current, then save.</source>
        <translation>Ajuste loop_trim_counts hasta que un instrumento de referencia indique esta corriente, y guarde.</translation>
    </message>
    <message>
        <source>Save the 4 mA trim</source>
        <translation>Guardar ajuste fino de 4 mA</translation>
    </message>
    <message>
        <source>This changes the loop current from now on, and no backup can undo it.</source>
        <translation>Esto cambia la corriente del lazo de ahora en adelante, y ninguna copia puede deshacerlo.</translation>
    </message>
    <message>
        <source>Start trimming 20 mA</source>
        <translation>Iniciar ajuste fino de 20 mA</translation>
    </message>
    <message>
        <source>Save the 20 mA trim</source>
        <translation>Guardar ajuste fino de 20 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 4 mA</source>
        <translation>Iniciar calibración de la medición interna a 4 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 4 mA</source>
        <translation>Guardar la medición interna a 4 mA</translation>
    </message>
    <message>
        <source>Start calibrating the internal measurement at 20 mA</source>
        <translation>Iniciar calibración de la medición interna a 20 mA</translation>
    </message>
    <message>
        <source>Save the internal measurement at 20 mA</source>
        <translation>Guardar la medición interna a 20 mA</translation>
    </message>
    <message>
        <source>End the loop trim</source>
        <translation>Finalizar ajuste fino del lazo</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Test current</source>
        <translation>Corriente de prueba</translation>
    </message>
    <message>
        <source>It acts only while its test runs.</source>
        <translation>Solo actúa durante su prueba.</translation>
    </message>
    <message>
        <source>Test mode of the pulse output</source>
        <translation>Modo de prueba de la salida de pulsos</translation>
    </message>
    <message>
        <source>Test pulse width</source>
        <translation>Ancho del pulso de prueba</translation>
    </message>
    <message>
        <source>Test pulse polarity</source>
        <translation>Polaridad del pulso de prueba</translation>
    </message>
    <message>
        <source>Test frequency</source>
        <translation>Frecuencia de prueba</translation>
    </message>
    <message>
        <source>Test duty cycle</source>
        <translation>Ciclo de trabajo de prueba</translation>
    </message>
    <message>
        <source>Test frequency polarity</source>
        <translation>Polaridad de la frecuencia de prueba</translation>
    </message>
    <message>
        <source>Test state of output 1</source>
        <translation>Estado de prueba de salida 1</translation>
    </message>
    <message>
        <source>Test state of output 2</source>
        <translation>Estado de prueba de salida 2</translation>
    </message>
    <message>
        <source>Input state under test</source>
        <translation>Estado de la entrada en prueba</translation>
    </message>
    <message>
        <source>Simulated flow</source>
        <translation>Caudal simulado</translation>
    </message>
    <message>
        <source>Release the loop current</source>
        <translation>Liberar la corriente de lazo</translation>
    </message>
    <message>
        <source>The outputs show a false flow, and the meter restarts when the simulation ends.</source>
        <translation>Las salidas indican un caudal falso, y el medidor se reinicia al finalizar la simulación.</translation>
    </message>
    <message>
        <source>In percent of the current loop&apos;s range.</source>
        <translation>En porcentaje del rango del lazo de corriente.</translation>
    </message>
    <message>
        <source>End the flow simulation</source>
        <translation>Finalizar simulación de caudal</translation>
    </message>
    <message>
        <source>The meter restarts.</source>
        <translation>El medidor se reinicia.</translation>
    </message>
    <message>
        <source>Send test pulses</source>
        <translation>Enviar pulsos de prueba</translation>
    </message>
    <message>
        <source>Two pulses a second.</source>
        <translation>Dos pulsos por segundo.</translation>
    </message>
    <message>
        <source>Fix the output frequency</source>
        <translation>Fijar la frecuencia de salida</translation>
    </message>
    <message>
        <source>End the pulse output test</source>
        <translation>Finalizar prueba de salida de pulsos</translation>
    </message>
    <message>
        <source>Fix the status outputs</source>
        <translation>Fijar las salidas de estado</translation>
    </message>
    <message>
        <source>Release the status outputs</source>
        <translation>Liberar las salidas de estado</translation>
    </message>
    <message>
        <source>Test the binary input</source>
        <translation>Probar la entrada binaria</translation>
    </message>
    <message>
        <source>End the input test</source>
        <translation>Finalizar prueba de entrada</translation>
    </message>
    <message>
        <source>Test the display</source>
        <translation>Probar la pantalla</translation>
    </message>
    <message>
        <source>End the display test</source>
        <translation>Finalizar prueba de pantalla</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Mediciones</translation>
    </message>
    <message>
        <source>Net user total</source>
        <translation>Total de usuario neto</translation>
    </message>
    <message>
        <source>Flow in litres</source>
        <translation>Caudal en litros</translation>
    </message>
    <message>
        <source>User operating time</source>
        <translation>Tiempo de funcionamiento de usuario</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Status outputs</source>
        <translation>Salidas de estado</translation>
    </message>
    <message>
        <source>Clear the user totalizers</source>
        <translation>Poner a cero totalizadores de usuario</translation>
    </message>
    <message>
        <source>Clear the user operating time</source>
        <translation>Borrar tiempo de funcionamiento de usuario</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Versión de hardware</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Revisión del firmware</translation>
    </message>
    <message>
        <source>Measuring board hardware</source>
        <translation>Hardware de la placa de medición</translation>
    </message>
    <message>
        <source>Measuring board firmware</source>
        <translation>Firmware de la placa de medición</translation>
    </message>
    <message>
        <source>Checksum of the metrological firmware</source>
        <translation>Checksum del firmware metrológico</translation>
    </message>
    <message>
        <source>User PIN</source>
        <translation>PIN de usuario</translation>
    </message>
    <message>
        <source>Four digits that open the menu on the keypad.</source>
        <translation>Cuatro dígitos que abren el menú desde el teclado.</translation>
    </message>
    <message>
        <source>Administrator PIN</source>
        <translation>PIN de administrador</translation>
    </message>
    <message>
        <source>Start gate, low word</source>
        <translation>Puerta de inicio, palabra baja</translation>
    </message>
    <message>
        <source>For the maker&apos;s service; never written.</source>
        <translation>Para el servicio técnico del fabricante; nunca se escribe.</translation>
    </message>
    <message>
        <source>Start gate, high word</source>
        <translation>Puerta de inicio, palabra alta</translation>
    </message>
    <message>
        <source>Service register 1</source>
        <translation>Registro de servicio 1</translation>
    </message>
    <message>
        <source>Service register 2</source>
        <translation>Registro de servicio 2</translation>
    </message>
    <message>
        <source>Reserved register 1</source>
        <translation>Registro reservado 1</translation>
    </message>
    <message>
        <source>Reserved register 2</source>
        <translation>Registro reservado 2</translation>
    </message>
    <message>
        <source>Reserved bit 7</source>
        <translation>Bit reservado 7</translation>
    </message>
    <message>
        <source>Reserved bit 8</source>
        <translation>Bit reservado 8</translation>
    </message>
    <message>
        <source>Reserved bit 9</source>
        <translation>Bit reservado 9</translation>
    </message>
    <message>
        <source>Load the default settings</source>
        <translation>Cargar ajustes predeterminados</translation>
    </message>
    <message>
        <source>All settings are lost, perhaps the line settings too, and the meter restarts. Take a backup first.</source>
        <translation>Se pierden todos los ajustes, quizá también los de línea, y el medidor se reinicia. Haga antes una copia de seguridad.</translation>
    </message>
    <message>
        <source>The calibration from production stays.</source>
        <translation>La calibración de producción se conserva.</translation>
    </message>
    <message>
        <source>Load the factory settings and erase the calibration</source>
        <translation>Cargar ajustes de fábrica y borrar la calibración</translation>
    </message>
    <message>
        <source>The meter is then UNCALIBRATED, and no backup can mend that. All settings are lost, and the meter restarts.</source>
        <translation>El medidor quedará SIN CALIBRAR, y ninguna copia podrá remediarlo. Se pierden todos los ajustes y el medidor se reinicia.</translation>
    </message>
    <message>
        <source>Event type</source>
        <translation>Tipo de evento</translation>
    </message>
    <message>
        <source>Event parameter</source>
        <translation>Parámetro del evento</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>Tramas dañadas</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Peticiones rechazadas</translation>
    </message>
    <message>
        <source>Unanswered frames</source>
        <translation>Tramas sin respuesta</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the error stays, send it for repair.</source>
        <translation>Apague y encienda el medidor. Si el error persiste, envíelo a reparar.</translation>
    </message>
    <message>
        <source>Check the sensor cable, the electrodes and the earthing.</source>
        <translation>Compruebe el cable del sensor, los electrodos y la puesta a tierra.</translation>
    </message>
    <message>
        <source>Check the coil wires for a break or a short circuit.</source>
        <translation>Compruebe si los hilos de las bobinas están cortados o en cortocircuito.</translation>
    </message>
    <message>
        <source>Compare the settings with a backup and clear the errors. If it returns, send the meter for repair.</source>
        <translation>Compare los ajustes con una copia y borre los errores. Si reaparece, envíe el medidor a reparar.</translation>
    </message>
    <message>
        <source>Fill the pipe. If it is full, check the empty-pipe threshold and the earthing.</source>
        <translation>Llene la tubería. Si está llena, compruebe el umbral de tubería vacía y la puesta a tierra.</translation>
    </message>
    <message>
        <source>Pipe is partly filled</source>
        <translation>La tubería está parcialmente llena</translation>
    </message>
    <message>
        <source>Vent the pipe, or mount the sensor where it stays full.</source>
        <translation>Purgue la tubería, o monte el sensor donde permanezca llena.</translation>
    </message>
    <message>
        <source>End the test before you leave the meter.</source>
        <translation>Finalice la prueba antes de dejar el medidor.</translation>
    </message>
    <message>
        <source>Pulse output is under test</source>
        <translation>Salida de pulsos en prueba</translation>
    </message>
    <message>
        <source>Status outputs are fixed</source>
        <translation>Salidas de estado fijas</translation>
    </message>
    <message>
        <source>Input is under test</source>
        <translation>Entrada en prueba</translation>
    </message>
    <message>
        <source>Display is under test</source>
        <translation>Pantalla en prueba</translation>
    </message>
    <message>
        <source>Zero calibration is open</source>
        <translation>Calibración de cero sin finalizar</translation>
    </message>
    <message>
        <source>Electronics calibration is open</source>
        <translation>Calibración de la electrónica sin finalizar</translation>
    </message>
    <message>
        <source>Loop is being trimmed</source>
        <translation>Ajuste fino del lazo en curso</translation>
    </message>
    <message>
        <source>The mean flow of each logging interval, up to 8128 records.</source>
        <translation>El caudal medio de cada intervalo de registro, hasta 8128 registros.</translation>
    </message>
    <message>
        <source>Starts, logins, errors and calibrations, up to 8128 records.</source>
        <translation>Arranques, accesos, errores y calibraciones, hasta 8128 registros.</translation>
    </message>
    <message>
        <source>Units and totalizers</source>
        <translation>Unidades y totalizadores</translation>
    </message>
    <message>
        <source>The unit on the display (M31). Modbus always reports m3/h.</source>
        <translation>La unidad en la pantalla (M31). Modbus siempre indica m3/h.</translation>
    </message>
    <message>
        <source>Check the totals afterwards: the meter may not convert what it has counted.</source>
        <translation>Compruebe después los totales: puede que el medidor no convierta lo ya contado.</translation>
    </message>
    <message>
        <source>The unit of all volume totalizers (M32).</source>
        <translation>La unidad de todos los totalizadores de volumen (M32).</translation>
    </message>
    <message>
        <source>Totalizer multiplier</source>
        <translation>Multiplicador del totalizador</translation>
    </message>
    <message>
        <source>The volume of one step of a totalizer (M33).</source>
        <translation>El volumen de un paso del totalizador (M33).</translation>
    </message>
    <message>
        <source>Heat unit</source>
        <translation>Unidad de calor</translation>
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
        <translation>La unidad de todos los totalizadores de calor (M84).</translation>
    </message>
    <message>
        <source>Heat multiplier</source>
        <translation>Multiplicador de calor</translation>
    </message>
    <message>
        <source>The heat of one step of a totalizer.</source>
        <translation>El calor de un paso del totalizador.</translation>
    </message>
    <message>
        <source>Pipe and calibration</source>
        <translation>Tubería y calibración</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Diámetro interior</translation>
    </message>
    <message>
        <source>Multiplies the measured flow (M45).</source>
        <translation>Multiplica el caudal medido (M45).</translation>
    </message>
    <message>
        <source>Factory scale factor</source>
        <translation>Factor de escala de fábrica</translation>
    </message>
    <message>
        <source>Set the zero point</source>
        <translation>Ajustar el punto cero</translation>
    </message>
    <message>
        <source>The pipe must be full and the liquid at rest.</source>
        <translation>La tubería debe estar llena y el líquido en reposo.</translation>
    </message>
    <message>
        <source>Starts the zero measurement, whose progress the display shows.</source>
        <translation>Inicia la medición del cero, cuyo progreso muestra la pantalla.</translation>
    </message>
    <message>
        <source>Clear the zero point</source>
        <translation>Borrar el punto cero</translation>
    </message>
    <message>
        <source>Store the settings</source>
        <translation>Guardar los ajustes</translation>
    </message>
    <message>
        <source>The meter may restart.</source>
        <translation>El medidor puede reiniciarse.</translation>
    </message>
    <message>
        <source>Until they are stored, changed settings are lost when the power fails.</source>
        <translation>Mientras no se guarden, los ajustes modificados se pierden si falla la alimentación.</translation>
    </message>
    <message>
        <source>Clock and scheduled storing</source>
        <translation>Reloj y guardado programado</translation>
    </message>
    <message>
        <source>Storing day and hour</source>
        <translation>Día y hora de guardado</translation>
    </message>
    <message>
        <source>312 stores the readings on the 3rd of each month at 12:00, and 12 every day at 12:00.</source>
        <translation>312 guarda las lecturas el día 3 de cada mes a las 12:00, y 12 todos los días a las 12:00.</translation>
    </message>
    <message>
        <source>Stored working time</source>
        <translation>Tiempo de trabajo guardado</translation>
    </message>
    <message>
        <source>Stored forward total</source>
        <translation>Total directo guardado</translation>
    </message>
    <message>
        <source>Stored flow</source>
        <translation>Caudal guardado</translation>
    </message>
    <message>
        <source>Set all clocks to this computer&apos;s time</source>
        <translation>Ajustar todos los relojes a la hora de este PC</translation>
    </message>
    <message>
        <source>This reaches every meter on the line.</source>
        <translation>Esto llega a todos los medidores de la línea.</translation>
    </message>
    <message>
        <source>Set the storing day and hour</source>
        <translation>Ajustar día y hora de guardado</translation>
    </message>
    <message>
        <source>0 stores every day.</source>
        <translation>0 guarda todos los días.</translation>
    </message>
    <message>
        <source>Read the stored values</source>
        <translation>Leer los valores guardados</translation>
    </message>
    <message>
        <source>Keypad and display</source>
        <translation>Teclado y pantalla</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chino</translation>
    </message>
    <message>
        <source>Backlight time</source>
        <translation>Tiempo de retroiluminación</translation>
    </message>
    <message>
        <source>System password</source>
        <translation>Contraseña del sistema</translation>
    </message>
    <message>
        <source>0 removes the password.</source>
        <translation>0 elimina la contraseña.</translation>
    </message>
    <message>
        <source>Without this password the keypad cannot change settings.</source>
        <translation>Sin esta contraseña no se pueden cambiar ajustes desde el teclado.</translation>
    </message>
    <message>
        <source>Hardware password</source>
        <translation>Contraseña de hardware</translation>
    </message>
    <message>
        <source>42330 (A55A in hex) opens the lock.</source>
        <translation>42330 (A55A en hexadecimal) quita el bloqueo.</translation>
    </message>
    <message>
        <source>Any other value than 42330 may lock the settings.</source>
        <translation>Cualquier valor distinto de 42330 puede bloquear los ajustes.</translation>
    </message>
    <message>
        <source>Menu on the display</source>
        <translation>Menú en pantalla</translation>
    </message>
    <message>
        <source>Display buffer pointer</source>
        <translation>Puntero del búfer de pantalla</translation>
    </message>
    <message>
        <source>Press a key</source>
        <translation>Pulsar una tecla</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Open a menu</source>
        <translation>Abrir un menú</translation>
    </message>
    <message>
        <source>Type a number into a menu</source>
        <translation>Introducir un número en un menú</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Choose an option in a menu</source>
        <translation>Elegir una opción en un menú</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opción</translation>
    </message>
    <message>
        <source>Lock the keypad</source>
        <translation>Bloquear el teclado</translation>
    </message>
    <message>
        <source>Unlock the keypad</source>
        <translation>Desbloquear el teclado</translation>
    </message>
    <message>
        <source>Works without the password.</source>
        <translation>Funciona sin la contraseña.</translation>
    </message>
    <message>
        <source>Set the display language</source>
        <translation>Ajustar el idioma de la pantalla</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>Set the user text</source>
        <translation>Definir el texto de usuario</translation>
    </message>
    <message>
        <source>The meter shows it after the keys Menu, 0 and the point.</source>
        <translation>El medidor lo muestra tras las teclas Menú, 0 y punto.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Press a key of a battery meter</source>
        <translation>Pulsar una tecla de un medidor a batería</translation>
    </message>
    <message>
        <source>Display, long</source>
        <translation>Pantalla, larga</translation>
    </message>
    <message>
        <source>Modify</source>
        <translation>Modificar</translation>
    </message>
    <message>
        <source>Modify, long</source>
        <translation>Modificar, larga</translation>
    </message>
    <message>
        <source>The address for all protocols (M46).</source>
        <translation>La dirección para todos los protocolos (M46).</translation>
    </message>
    <message>
        <source>FUJI also sets no parity and one stop bit. Over M-Bus it lasts until the power fails.</source>
        <translation>FUJI ajusta además sin paridad y un bit de parada. Por M-Bus dura hasta que falle la alimentación.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Rápida</translation>
    </message>
    <message>
        <source>Event memory</source>
        <translation>Memoria de eventos</translation>
    </message>
    <message>
        <source>Serial number and closing date</source>
        <translation>Número de serie y fecha de cierre</translation>
    </message>
    <message>
        <source>Switch to the quick format</source>
        <translation>Cambiar al formato rápido</translation>
    </message>
    <message>
        <source>Switch to the full format</source>
        <translation>Cambiar al formato completo</translation>
    </message>
    <message>
        <source>The meter returns to its full format and its default speed.</source>
        <translation>El medidor vuelve a su formato completo y a su velocidad predeterminada.</translation>
    </message>
    <message>
        <source>Set the event pointer</source>
        <translation>Ajustar el puntero de eventos</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Puntero</translation>
    </message>
    <message>
        <source>Erase this month&apos;s maxima</source>
        <translation>Borrar los máximos del mes</translation>
    </message>
    <message>
        <source>Erase the event memory</source>
        <translation>Borrar la memoria de eventos</translation>
    </message>
    <message>
        <source>Total today</source>
        <translation>Total de hoy</translation>
    </message>
    <message>
        <source>Total this month</source>
        <translation>Total del mes</translation>
    </message>
    <message>
        <source>Total this year</source>
        <translation>Total del año</translation>
    </message>
    <message>
        <source>Manual totalizer</source>
        <translation>Totalizador manual</translation>
    </message>
    <message>
        <source>Batch totalizer</source>
        <translation>Totalizador de lote</translation>
    </message>
    <message>
        <source>Highest flow today</source>
        <translation>Caudal máximo de hoy</translation>
    </message>
    <message>
        <source>Highest flow this month</source>
        <translation>Caudal máximo del mes</translation>
    </message>
    <message>
        <source>Volume made up for the power failure</source>
        <translation>Volumen compensado por fallo de alimentación</translation>
    </message>
    <message>
        <source>Flow per day</source>
        <translation>Caudal por día</translation>
    </message>
    <message>
        <source>Flow per minute</source>
        <translation>Caudal por minuto</translation>
    </message>
    <message>
        <source>Flow per second</source>
        <translation>Caudal por segundo</translation>
    </message>
    <message>
        <source>Heat and inputs</source>
        <translation>Calor y entradas</translation>
    </message>
    <message>
        <source>Heat flow</source>
        <translation>Flujo de calor</translation>
    </message>
    <message>
        <source>Positive heat total</source>
        <translation>Total de calor positivo</translation>
    </message>
    <message>
        <source>Negative heat total</source>
        <translation>Total de calor negativo</translation>
    </message>
    <message>
        <source>Net heat total</source>
        <translation>Total de calor neto</translation>
    </message>
    <message>
        <source>Supply sensor resistance</source>
        <translation>Resistencia del sensor de ida</translation>
    </message>
    <message>
        <source>Return sensor resistance</source>
        <translation>Resistencia del sensor de retorno</translation>
    </message>
    <message>
        <source>Analog input AI3</source>
        <translation>Entrada analógica AI3</translation>
    </message>
    <message>
        <source>Analog input AI4</source>
        <translation>Entrada analógica AI4</translation>
    </message>
    <message>
        <source>Analog input AI5</source>
        <translation>Entrada analógica AI5</translation>
    </message>
    <message>
        <source>Current at AI3</source>
        <translation>Corriente en AI3</translation>
    </message>
    <message>
        <source>Current at AI4</source>
        <translation>Corriente en AI4</translation>
    </message>
    <message>
        <source>Current at AI5</source>
        <translation>Corriente en AI5</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Calidad de la señal</translation>
    </message>
    <message>
        <source>From 0 to 99. A good installation has more than 50.</source>
        <translation>De 0 a 99. Una buena instalación supera 50.</translation>
    </message>
    <message>
        <source>Upstream signal strength</source>
        <translation>Intensidad de señal aguas arriba</translation>
    </message>
    <message>
        <source>From 0 to 4095 over Modbus, in percent over FUJI.</source>
        <translation>De 0 a 4095 por Modbus, en porcentaje por FUJI.</translation>
    </message>
    <message>
        <source>Downstream signal strength</source>
        <translation>Intensidad de señal aguas abajo</translation>
    </message>
    <message>
        <source>Transit time ratio</source>
        <translation>Relación de tiempos de tránsito</translation>
    </message>
    <message>
        <source>Measured against expected transit time. A good installation has 97 to 103 %.</source>
        <translation>Tiempo de tránsito medido frente al esperado. Una buena instalación da del 97 al 103 %.</translation>
    </message>
    <message>
        <source>Speed of sound</source>
        <translation>Velocidad del sonido</translation>
    </message>
    <message>
        <source>Gain adjustment step</source>
        <translation>Paso de ajuste de ganancia</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Tiempo de tránsito</translation>
    </message>
    <message>
        <source>Transit time difference</source>
        <translation>Diferencia de tiempos de tránsito</translation>
    </message>
    <message>
        <source>Upstream transit time</source>
        <translation>Tiempo de tránsito aguas arriba</translation>
    </message>
    <message>
        <source>Downstream transit time</source>
        <translation>Tiempo de tránsito aguas abajo</translation>
    </message>
    <message>
        <source>Expected transit time</source>
        <translation>Tiempo de tránsito esperado</translation>
    </message>
    <message>
        <source>Upstream delay</source>
        <translation>Retardo aguas arriba</translation>
    </message>
    <message>
        <source>Downstream delay</source>
        <translation>Retardo aguas abajo</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Número de Reynolds</translation>
    </message>
    <message>
        <source>Reynolds correction factor</source>
        <translation>Factor de corrección de Reynolds</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>Loop current set-point</source>
        <translation>Consigna de corriente de lazo</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Salida de corriente</translation>
    </message>
    <message>
        <source>Frequency coefficient</source>
        <translation>Coeficiente de frecuencia</translation>
    </message>
    <message>
        <source>Should be below 0.1.</source>
        <translation>Debería ser inferior a 0,1.</translation>
    </message>
    <message>
        <source>OCT output</source>
        <translation>Salida OCT</translation>
    </message>
    <message>
        <source>ON, OFF, or UD where it is not used.</source>
        <translation>ON, OFF, o UD si no se usa.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relé</translation>
    </message>
    <message>
        <source>Beeps left</source>
        <translation>Pitidos restantes</translation>
    </message>
    <message>
        <source>Write a number to sound the buzzer so often.</source>
        <translation>Escriba un número para que el zumbador suene esas veces.</translation>
    </message>
    <message>
        <source>OCT pulses left</source>
        <translation>Pulsos OCT restantes</translation>
    </message>
    <message>
        <source>A counter on the OCT output counts these pulses.</source>
        <translation>Un contador en la salida OCT cuenta estos pulsos.</translation>
    </message>
    <message>
        <source>Works only where the meter&apos;s menu gives this output to the serial port.</source>
        <translation>Solo funciona si el menú del medidor asigna esta salida al puerto serie.</translation>
    </message>
    <message>
        <source>Switch the OCT output</source>
        <translation>Conmutar la salida OCT</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Switch the relay</source>
        <translation>Conmutar el relé</translation>
    </message>
    <message>
        <source>Totals to seven digits</source>
        <translation>Totales de siete dígitos</translation>
    </message>
    <message>
        <source>Instrument type</source>
        <translation>Tipo de instrumento</translation>
    </message>
    <message>
        <source>Heat meter</source>
        <translation>Medidor de calor</translation>
    </message>
    <message>
        <source>In the supply pipe</source>
        <translation>En la tubería de ida</translation>
    </message>
    <message>
        <source>Error bits</source>
        <translation>Bits de error</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Sin señal</translation>
    </message>
    <message>
        <source>Signal is weak</source>
        <translation>Señal débil</translation>
    </message>
    <message>
        <source>Signal is poor</source>
        <translation>Señal de mala calidad</translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation>Fallo de hardware</translation>
    </message>
    <message>
        <source>Adjusting the gain</source>
        <translation>Ajustando la ganancia</translation>
    </message>
    <message>
        <source>Frequency output is over range</source>
        <translation>Salida de frecuencia fuera de rango</translation>
    </message>
    <message>
        <source>Current output is over range</source>
        <translation>Salida de corriente fuera de rango</translation>
    </message>
    <message>
        <source>Data memory fault</source>
        <translation>Fallo de la memoria de datos</translation>
    </message>
    <message>
        <source>Clock frequency fault</source>
        <translation>Fallo de la frecuencia de reloj</translation>
    </message>
    <message>
        <source>Settings are damaged</source>
        <translation>Ajustes dañados</translation>
    </message>
    <message>
        <source>Program memory fault</source>
        <translation>Fallo de la memoria de programa</translation>
    </message>
    <message>
        <source>Temperature circuit fault</source>
        <translation>Fallo del circuito de temperatura</translation>
    </message>
    <message>
        <source>Internal timer overflow</source>
        <translation>Desbordamiento del temporizador interno</translation>
    </message>
    <message>
        <source>Analog input fault</source>
        <translation>Fallo de entrada analógica</translation>
    </message>
    <message>
        <source>On a plain flow meter the temperature and analog input bits mean nothing.</source>
        <translation>En un medidor solo de caudal, los bits de temperatura y de entrada analógica no significan nada.</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Código de error</translation>
    </message>
    <message>
        <source>R means that all is well.</source>
        <translation>R significa que todo está bien.</translation>
    </message>
    <message>
        <source>Working timer</source>
        <translation>Temporizador de trabajo</translation>
    </message>
    <message>
        <source>Working time</source>
        <translation>Tiempo de trabajo</translation>
    </message>
    <message>
        <source>Working time today</source>
        <translation>Tiempo de trabajo de hoy</translation>
    </message>
    <message>
        <source>Working time this month</source>
        <translation>Tiempo de trabajo del mes</translation>
    </message>
    <message>
        <source>Time with a fault</source>
        <translation>Tiempo con fallo</translation>
    </message>
    <message>
        <source>Hours run</source>
        <translation>Horas de funcionamiento</translation>
    </message>
    <message>
        <source>Times switched on</source>
        <translation>Número de encendidos</translation>
    </message>
    <message>
        <source>Day archive pointer</source>
        <translation>Puntero del histórico diario</translation>
    </message>
    <message>
        <source>Month archive pointer</source>
        <translation>Puntero del histórico mensual</translation>
    </message>
    <message>
        <source>Power archive pointer</source>
        <translation>Puntero del histórico de alimentación</translation>
    </message>
    <message>
        <source>Net volume</source>
        <translation>Volumen neto</translation>
    </message>
    <message>
        <source>Net heat</source>
        <translation>Calor neto</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Meses</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Encendido</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>Apagado</translation>
    </message>
    <message>
        <source>Errors at power-on</source>
        <translation>Errores al encender</translation>
    </message>
    <message>
        <source>Errors at power-off</source>
        <translation>Errores al apagar</translation>
    </message>
    <message>
        <source>Status word at power-on</source>
        <translation>Palabra de estado al encender</translation>
    </message>
    <message>
        <source>Time without power</source>
        <translation>Tiempo sin alimentación</translation>
    </message>
    <message>
        <source>Flow at power-on</source>
        <translation>Caudal al encender</translation>
    </message>
    <message>
        <source>Flow at power-off</source>
        <translation>Caudal al apagar</translation>
    </message>
    <message>
        <source>Check that the pipe is full, the transducer cables, and the pipe set-up in M11 to M25.</source>
        <translation>Compruebe que la tubería esté llena, los cables de los transductores y la configuración de la tubería en M11 a M25.</translation>
    </message>
    <message>
        <source>Clean the pipe, renew the couplant, and check the spacing in M25.</source>
        <translation>Limpie la tubería, renueve el acoplante y compruebe la distancia en M25.</translation>
    </message>
    <message>
        <source>Fill the pipe, or move the transducers to where it is always full.</source>
        <translation>Llene la tubería, o lleve los transductores a donde siempre esté llena.</translation>
    </message>
    <message>
        <source>Switch the meter off and on. If the fault stays, have it repaired.</source>
        <translation>Apague y encienda el medidor. Si el fallo persiste, hágalo reparar.</translation>
    </message>
    <message>
        <source>Wait a minute. If it goes on, check the transducers.</source>
        <translation>Espere un minuto. Si continúa, compruebe los transductores.</translation>
    </message>
    <message>
        <source>Widen the range of the frequency output.</source>
        <translation>Amplíe el rango de la salida de frecuencia.</translation>
    </message>
    <message>
        <source>Raise the flow that stands for 20 mA.</source>
        <translation>Aumente el caudal que corresponde a 20 mA.</translation>
    </message>
    <message>
        <source>Enter the settings again and store them in M26.</source>
        <translation>Vuelva a introducir los ajustes y guárdelos en M26.</translation>
    </message>
    <message>
        <source>Check the temperature sensors and their cables.</source>
        <translation>Compruebe los sensores de temperatura y sus cables.</translation>
    </message>
    <message>
        <source>Check the signals at the analog inputs.</source>
        <translation>Compruebe las señales de las entradas analógicas.</translation>
    </message>
    <message>
        <source>Memory or clock fault</source>
        <translation>Fallo de memoria o de reloj</translation>
    </message>
    <message>
        <source>Unknown error code</source>
        <translation>Código de error desconocido</translation>
    </message>
    <message>
        <source>Read the error on the meter&apos;s display in M08.</source>
        <translation>Lea el error en la pantalla del medidor, en M08.</translation>
    </message>
    <message>
        <source>The meter simulates its flow</source>
        <translation>El medidor simula su caudal</translation>
    </message>
    <message>
        <source>Enter the real outer diameter in M11: 0 there starts the simulation.</source>
        <translation>Introduzca el diámetro exterior real en M11: un 0 ahí inicia la simulación.</translation>
    </message>
    <message>
        <source>An output is fixed</source>
        <translation>Hay una salida fija</translation>
    </message>
    <message>
        <source>End the test to put the output back.</source>
        <translation>Finalice la prueba para liberar la salida.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>The last 512 days; 64 on a TUF-2000M.</source>
        <translation>Los últimos 512 días; 64 en un TUF-2000M.</translation>
    </message>
    <message>
        <source>The last 128 months; 32 on a TUF-2000M.</source>
        <translation>Los últimos 128 meses; 32 en un TUF-2000M.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Años</translation>
    </message>
    <message>
        <source>Summed from the months.</source>
        <translation>Suma de los meses.</translation>
    </message>
    <message>
        <source>Power failures</source>
        <translation>Fallos de alimentación</translation>
    </message>
    <message>
        <source>The last 32; 16 on a TUF-2000M.</source>
        <translation>Los últimos 32; 16 en un TUF-2000M.</translation>
    </message>
    <message>
        <source>Tell the control room, and put its controllers in manual: the outputs will not show the real flow.</source>
        <translation>Avise a la sala de control y ponga sus reguladores en manual: las salidas no indicarán el caudal real.</translation>
    </message>
    <message>
        <source>Connect over the FUJI protocol, and give the outputs to the serial port in the meter&apos;s menu.</source>
        <translation>Conéctese con el protocolo FUJI y asigne las salidas al puerto serie en el menú del medidor.</translation>
    </message>
    <message>
        <source>of the span</source>
        <translation>del span</translation>
    </message>
    <message>
        <source>Connect the real sensor again, and calibrate the zero point.</source>
        <translation>Vuelva a conectar el sensor real y calibre el punto cero.</translation>
    </message>
    <message>
        <source>Stored coefficient</source>
        <translation>Coeficiente guardado</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Check that the artificial sensor is connected.</source>
        <translation>Compruebe que el simulador de sensor esté conectado.</translation>
    </message>
    <message>
        <source>The meter reports no fault</source>
        <translation>El medidor no indica fallos</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Autotest</translation>
    </message>
    <message>
        <source>Electronics calibration</source>
        <translation>Calibración de la electrónica</translation>
    </message>
    <message>
        <source>Measures the amplifier&apos;s coefficient on the maker&apos;s artificial sensor.</source>
        <translation>Mide el coeficiente del amplificador con el simulador de sensor del fabricante.</translation>
    </message>
    <message>
        <source>Connect the maker&apos;s artificial sensor in place of the real one.</source>
        <translation>Conecte el simulador de sensor del fabricante en lugar del sensor real.</translation>
    </message>
    <message>
        <source>of the coefficient</source>
        <translation>del coeficiente</translation>
    </message>
    <message>
        <source>Runs the converter&apos;s calibration cycle and its self-test.</source>
        <translation>Ejecuta el ciclo de calibración y el autotest del convertidor.</translation>
    </message>
    <message>
        <source>Did the self-test end without an error?</source>
        <translation>¿Terminó el autotest sin errores?</translation>
    </message>
    <message>
        <source>The meter reports the empty pipe</source>
        <translation>El medidor indica tubería vacía</translation>
    </message>
    <message>
        <source>The meter reports the full pipe</source>
        <translation>El medidor indica tubería llena</translation>
    </message>
    <message>
        <source>Full pipe</source>
        <translation>Tubería llena</translation>
    </message>
    <message>
        <source>Detection is on</source>
        <translation>La detección está activada</translation>
    </message>
    <message>
        <source>Full against empty</source>
        <translation>Relación llena/vacía</translation>
    </message>
    <message>
        <source>The readings are too close. Let the electrodes dry, or clean them.</source>
        <translation>Las lecturas están demasiado próximas. Deje secar los electrodos o límpielos.</translation>
    </message>
    <message>
        <source>Finds the threshold from the electrode resistance of the full and the empty pipe.</source>
        <translation>Obtiene el umbral a partir de la resistencia de electrodos con tubería llena y vacía.</translation>
    </message>
    <message>
        <source>Fill the pipe with the liquid that it normally carries.</source>
        <translation>Llene la tubería con el líquido que transporta normalmente.</translation>
    </message>
    <message>
        <source>Be ready to drain the pipe, and to fill it again.</source>
        <translation>Prepárese para vaciar la tubería y volver a llenarla.</translation>
    </message>
    <message>
        <source>resistance when full, against empty</source>
        <translation>resistencia con tubería llena frente a vacía</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Sala de control</translation>
    </message>
    <message>
        <source>Steps through the range, to prove the signal up to the control room.</source>
        <translation>Recorre el rango por pasos, para verificar la señal hasta la sala de control.</translation>
    </message>
    <message>
        <source>Totalizers and pulse counters may count the simulated flow: note them first.</source>
        <translation>Los totalizadores y contadores de pulsos pueden contar el caudal simulado: anote antes sus valores.</translation>
    </message>
    <message>
        <source>What does the control room show?</source>
        <translation>¿Qué indica la sala de control?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>The meter restarts at the end.</source>
        <translation>El medidor se reinicia al final.</translation>
    </message>
    <message>
        <source>Value in the control room</source>
        <translation>Valor en la sala de control</translation>
    </message>
    <message>
        <source>No simulation or fixed output</source>
        <translation>Sin simulación ni salida fija</translation>
    </message>
    <message>
        <source>The outputs may be false. End the test mode.</source>
        <translation>Las salidas pueden ser falsas. Finalice el modo de prueba.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock could not be read.</source>
        <translation>No se pudo leer el reloj del medidor.</translation>
    </message>
    <message>
        <source>Archive records get the wrong time. Set the clock.</source>
        <translation>Los registros del histórico reciben una hora errónea. Ajuste el reloj.</translation>
    </message>
    <message>
        <source>The logbook has no backup of this meter to compare with.</source>
        <translation>El diario no tiene ninguna copia de este medidor con la que comparar.</translation>
    </message>
    <message>
        <source>The logbook could not be read, so nothing was compared with a backup.</source>
        <translation>No se pudo leer el diario, así que no se comparó nada con una copia.</translation>
    </message>
    <message>
        <source>Settings as in the last backup</source>
        <translation>Ajustes como en la última copia</translation>
    </message>
    <message>
        <source>Restore the backup, or take a new one if the changes are meant.</source>
        <translation>Restaure la copia, o haga una nueva si los cambios son intencionados.</translation>
    </message>
    <message>
        <source>Not all settings could be read, and those were not checked.</source>
        <translation>Algunos ajustes no se pudieron leer y no se verificaron.</translation>
    </message>
    <message>
        <source>Health check</source>
        <translation>Verificación de estado</translation>
    </message>
    <message>
        <source>Looks at status, clock and settings, and at what has changed since the last backup. Only reads.</source>
        <translation>Examina el estado, el reloj, los ajustes y lo que ha cambiado desde la última copia. Solo lee.</translation>
    </message>
    <message>
        <source>Make sure that this computer&apos;s clock is right.</source>
        <translation>Asegúrese de que el reloj de este PC esté en hora.</translation>
    </message>
    <message>
        <source>error of the clock</source>
        <translation>error del reloj</translation>
    </message>
    <message>
        <source>Put a reference ammeter in series with the current loop.</source>
        <translation>Ponga un amperímetro de referencia en serie con el lazo de corriente.</translation>
    </message>
    <message>
        <source>Ammeter reading</source>
        <translation>Lectura del amperímetro</translation>
    </message>
    <message>
        <source>The currents come from a simulated flow, on current output 1.</source>
        <translation>Las corrientes proceden de un caudal simulado, en la salida de corriente 1.</translation>
    </message>
    <message>
        <source>Trimmed current</source>
        <translation>Corriente ajustada</translation>
    </message>
    <message>
        <source>The current does not follow the trim, so nothing was stored.</source>
        <translation>La corriente no sigue al ajuste fino, así que no se ha guardado nada.</translation>
    </message>
    <message>
        <source>That is too much for a trim. Check the wiring and the loop&apos;s load.</source>
        <translation>Es demasiado para un ajuste fino. Compruebe el cableado y la carga del lazo.</translation>
    </message>
    <message>
        <source>Loop test</source>
        <translation>Prueba de lazo</translation>
    </message>
    <message>
        <source>Loop trim</source>
        <translation>Ajuste fino del lazo</translation>
    </message>
    <message>
        <source>Adjusts 4 and 20 mA, and the meter&apos;s own measurement of them, to an ammeter.</source>
        <translation>Ajusta 4 y 20 mA, y su medición interna, según un amperímetro.</translation>
    </message>
    <message>
        <source>The meter did not confirm that it stored its settings. Check them after switching it off and on.</source>
        <translation>El medidor no confirmó haber guardado sus ajustes. Compruébelos tras apagarlo y encenderlo.</translation>
    </message>
    <message>
        <source>Check the coupling, the transducers&apos; alignment, and that the pipe is full.</source>
        <translation>Compruebe el acoplamiento, la alineación de los transductores y que la tubería esté llena.</translation>
    </message>
    <message>
        <source>Check the pipe&apos;s dimensions, the fluid and the spacing.</source>
        <translation>Compruebe las dimensiones de la tubería, el fluido y la distancia.</translation>
    </message>
    <message>
        <source>Store it in the meter?</source>
        <translation>¿Guardar en el medidor?</translation>
    </message>
    <message>
        <source>Do two pulses a second arrive?</source>
        <translation>¿Llegan dos pulsos por segundo?</translation>
    </message>
    <message>
        <source>Is status output 1 on, and 2 off?</source>
        <translation>¿Está activada la salida de estado 1 y desactivada la 2?</translation>
    </message>
    <message>
        <source>Is status output 2 on, and 1 off?</source>
        <translation>¿Está activada la salida de estado 2 y desactivada la 1?</translation>
    </message>
    <message>
        <source>OCT</source>
        <translation>OCT</translation>
    </message>
    <message>
        <source>Is the OCT output on?</source>
        <translation>¿Está activada la salida OCT?</translation>
    </message>
    <message>
        <source>Is the OCT output off?</source>
        <translation>¿Está desactivada la salida OCT?</translation>
    </message>
    <message>
        <source>Is the relay on?</source>
        <translation>¿Está activado el relé?</translation>
    </message>
    <message>
        <source>Is the relay off?</source>
        <translation>¿Está desactivado el relé?</translation>
    </message>
    <message>
        <source>Does every dot of the display work?</source>
        <translation>¿Funcionan todos los puntos de la pantalla?</translation>
    </message>
    <message>
        <source>Measured frequency</source>
        <translation>Frecuencia medida</translation>
    </message>
    <message>
        <source>What to test</source>
        <translation>Qué probar</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>Prueba de salidas</translation>
    </message>
    <message>
        <source>Drives each digital output in turn, to prove it and its wiring.</source>
        <translation>Acciona por turno cada salida digital, para verificarla junto con su cableado.</translation>
    </message>
    <message>
        <source>Make safe whatever the outputs switch: valves, pumps and counters.</source>
        <translation>Deje en estado seguro todo lo que accionan las salidas: válvulas, bombas y contadores.</translation>
    </message>
    <message>
        <source>Have a frequency counter and a multimeter at hand.</source>
        <translation>Tenga a mano un frecuencímetro y un multímetro.</translation>
    </message>
    <message>
        <source>of the frequency</source>
        <translation>de la frecuencia</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diámetro exterior</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Espesor de pared</translation>
    </message>
    <message>
        <source>Pipe material</source>
        <translation>Material de la tubería</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Acero al carbono</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Acero inoxidable</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Hierro fundido</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Fundición dúctil</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cobre</translation>
    </message>
    <message>
        <source>PVC</source>
        <translation>PVC</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminio</translation>
    </message>
    <message>
        <source>Asbestos</source>
        <translation>Amianto</translation>
    </message>
    <message>
        <source>Fibreglass</source>
        <translation>Fibra de vidrio</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Liner thickness</source>
        <translation>Espesor del revestimiento</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Montaje</translation>
    </message>
    <message>
        <source>The new values were not confirmed, so the old ones were put back.</source>
        <translation>Los nuevos valores no se confirmaron, así que se repusieron los anteriores.</translation>
    </message>
    <message>
        <source>Transducer spacing</source>
        <translation>Distancia entre transductores</translation>
    </message>
    <message>
        <source>The set-up is still there after storing</source>
        <translation>La configuración se conserva tras guardar</translation>
    </message>
    <message>
        <source>Pipe set-up</source>
        <translation>Configuración de tubería</translation>
    </message>
    <message>
        <source>Types the pipe&apos;s data into the meter, gives the transducer spacing, and checks the signal.</source>
        <translation>Introduce los datos de la tubería en el medidor, da la distancia entre transductores y verifica la señal.</translation>
    </message>
    <message>
        <source>of the transit time</source>
        <translation>del tiempo de tránsito</translation>
    </message>
    <message>
        <source>Velocity at full scale</source>
        <translation>Velocidad a fondo de escala</translation>
    </message>
    <message>
        <source>The range is beyond the pipe. Check the diameter and the full scale.</source>
        <translation>El rango es excesivo para la tubería. Compruebe el diámetro y el fondo de escala.</translation>
    </message>
    <message>
        <source>The output&apos;s range has no span</source>
        <translation>El rango de la salida tiene span nulo</translation>
    </message>
    <message>
        <source>Set the full scale.</source>
        <translation>Ajuste el fondo de escala.</translation>
    </message>
    <message>
        <source>Cut-off against the lowest alarm</source>
        <translation>Corte frente a la alarma más baja</translation>
    </message>
    <message>
        <source>The alarm switches at the cut-off, not at its own level.</source>
        <translation>La alarma conmuta en el corte, no en su propio umbral.</translation>
    </message>
    <message>
        <source>Pulse rate at full scale</source>
        <translation>Frecuencia de pulsos a fondo de escala</translation>
    </message>
    <message>
        <source>Pulses will be lost. Make them shorter, or their volume larger.</source>
        <translation>Se perderán pulsos. Acórtelos o aumente su volumen.</translation>
    </message>
    <message>
        <source>End the test mode?</source>
        <translation>¿Finalizar el modo de prueba?</translation>
    </message>
    <message>
        <source>An earlier test mode was ended first.</source>
        <translation>Primero se finalizó un modo de prueba anterior.</translation>
    </message>
    <message>
        <source>The manual calls KS a gain without saying how it acts. It is taken to multiply the flow, and a further run must confirm that.</source>
        <translation>El manual llama ganancia a KS sin decir cómo actúa. Se supone que multiplica el caudal, y otro ensayo debe confirmarlo.</translation>
    </message>
    <message>
        <source>A run was too small for the resolution of the meter&apos;s total. Use a larger volume.</source>
        <translation>Un ensayo fue demasiado pequeño para la resolución del total del medidor. Use un volumen mayor.</translation>
    </message>
    <message>
        <source>The error or the present factor is too large for a correction. Check the pipe&apos;s diameter and the reference&apos;s unit.</source>
        <translation>El error o el factor actual es demasiado grande para una corrección. Compruebe el diámetro de la tubería y la unidad de la referencia.</translation>
    </message>
    <message>
        <source>Proposed factor</source>
        <translation>Factor propuesto</translation>
    </message>
    <message>
        <source>The proposed factor is outside what the meter accepts.</source>
        <translation>El factor propuesto está fuera de lo que acepta el medidor.</translation>
    </message>
    <message>
        <source>This firmware or protocol does not offer the factor, so the span is only checked.</source>
        <translation>Este firmware o protocolo no ofrece el factor, así que el span solo se verifica.</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Error medio</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Repetibilidad</translation>
    </message>
    <message>
        <source>The runs disagree, so no factor is proposed.</source>
        <translation>Los ensayos no concuerdan, así que no se propone ningún factor.</translation>
    </message>
    <message>
        <source>Reference volume</source>
        <translation>Volumen de referencia</translation>
    </message>
    <message>
        <source>Span check</source>
        <translation>Verificación del span</translation>
    </message>
    <message>
        <source>Calibrate the zero point first.</source>
        <translation>Calibre primero el punto cero.</translation>
    </message>
    <message>
        <source>Have a prover, a weighed tank or a master meter in line, with the pipe full and the flow forward.</source>
        <translation>Disponga en línea un probador, un depósito con báscula o un medidor patrón, con la tubería llena y flujo directo.</translation>
    </message>
    <message>
        <source>of the reference volume</source>
        <translation>del volumen de referencia</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Número de ensayos</translation>
    </message>
    <message>
        <source>Time of a run</source>
        <translation>Duración de un ensayo</translation>
    </message>
    <message>
        <source>A reading below the meter&apos;s cut-off may show as 0.</source>
        <translation>Una lectura inferior al corte del medidor puede aparecer como 0.</translation>
    </message>
    <message>
        <source>Reading at rest</source>
        <translation>Lectura en reposo</translation>
    </message>
    <message>
        <source>Zero point</source>
        <translation>Punto cero</translation>
    </message>
    <message>
        <source>The liquid moved, so nothing was stored.</source>
        <translation>El líquido se movió, así que no se ha guardado nada.</translation>
    </message>
    <message>
        <source>The meter goes on with its calibration by itself. Keep the liquid still, then check the zero point.</source>
        <translation>El medidor continúa la calibración por sí solo. Mantenga el líquido en reposo y verifique después el punto cero.</translation>
    </message>
    <message>
        <source>The new zero point was not stored. Switch the meter off and on to get the old one back.</source>
        <translation>El nuevo punto cero no se guardó. Apague y encienda el medidor para recuperar el anterior.</translation>
    </message>
    <message>
        <source>Zero calibration</source>
        <translation>Calibración de cero</translation>
    </message>
    <message>
        <source>Measures what the meter reads at rest, and makes that its zero point.</source>
        <translation>Mide lo que lee el medidor en reposo y lo toma como su punto cero.</translation>
    </message>
    <message>
        <source>Fill the pipe completely, and let out any air.</source>
        <translation>Llene la tubería por completo y purgue el aire.</translation>
    </message>
    <message>
        <source>Close the valves on both sides, and let the liquid come to rest.</source>
        <translation>Cierre las válvulas de ambos lados y deje que el líquido quede en reposo.</translation>
    </message>
    <message>
        <source>reading at rest</source>
        <translation>lectura en reposo</translation>
    </message>
    <message>
        <source>Set a new zero point, or clear it?</source>
        <translation>¿Ajustar un nuevo punto cero, o borrarlo?</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Set the cut-off to 0 meanwhile?</source>
        <translation>¿Poner el corte a 0 mientras tanto?</translation>
    </message>
    <message>
        <source>Flow per hour</source>
        <translation>Caudal por hora</translation>
    </message>
    <message>
        <source>Today&apos;s total</source>
        <translation>Total de hoy</translation>
    </message>
    <message>
        <source>This month&apos;s total</source>
        <translation>Total de este mes</translation>
    </message>
    <message>
        <source>This year&apos;s total</source>
        <translation>Total de este año</translation>
    </message>
    <message>
        <source>Unit of the primary variable</source>
        <translation>Unidad de la variable primaria</translation>
    </message>
    <message>
        <source>By symbol, such as m3/h, or by HART&apos;s unit code. A device takes only some of them.</source>
        <translation>Por símbolo, como m3/h, o por código de unidad HART. Un dispositivo solo acepta algunas.</translation>
    </message>
    <message>
        <source>A control system that reads the digital value must expect the new unit.</source>
        <translation>Un sistema de control que lea el valor digital debe esperar la nueva unidad.</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>Mantener el último valor</translation>
    </message>
    <message>
        <source>The meter holds or simulates values</source>
        <translation>El medidor retiene o simula valores</translation>
    </message>
    <message>
        <source>The meter marks values as doubtful</source>
        <translation>El medidor marca valores como dudosos</translation>
    </message>
    <message>
        <source>The meter could not update its values</source>
        <translation>El medidor no pudo actualizar sus valores</translation>
    </message>
    <message>
        <source>Part of the status could not be read</source>
        <translation>No se pudo leer parte del estado</translation>
    </message>
    <message>
        <source>A test command has yet to take effect</source>
        <translation>Un comando de prueba aún no ha surtido efecto</translation>
    </message>
    <message>
        <source>Raises the rights. The meter has no logout: they last until it restarts.</source>
        <translation>Eleva los permisos. El medidor no tiene cierre de sesión: duran hasta que se reinicie.</translation>
    </message>
    <message>
        <source>Later telegrams were not read</source>
        <translation>No se leyeron los telegramas posteriores</translation>
    </message>
    <message>
        <source>The maker&apos;s own status bits</source>
        <translation>Bits de estado propios del fabricante</translation>
    </message>
    <message>
        <source>The Millennium manual lists no set command for this. The converter may keep it for the maker&apos;s level.</source>
        <translation>El manual del Millennium no indica un comando para ajustarlo. El convertidor puede reservarlo al nivel del fabricante.</translation>
    </message>
    <message>
        <source>The converter did not tell whether it simulates</source>
        <translation>El convertidor no indicó si simula</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>Modo de prueba</translation>
    </message>
    <message>
        <source>Nothing could be checked.</source>
        <translation>No se pudo comprobar nada.</translation>
    </message>
    <message>
        <source>The reference instrument&apos;s calibration has expired.</source>
        <translation>La calibración del instrumento de referencia ha caducado.</translation>
    </message>
    <message>
        <source>The deviation could not be worked out.</source>
        <translation>No se pudo calcular la desviación.</translation>
    </message>
    <message>
        <source>The deviation is nearer to the limit than the reference&apos;s uncertainty.</source>
        <translation>La desviación está más cerca del límite que la incertidumbre de la referencia.</translation>
    </message>
    <message>
        <source>Installation checklist</source>
        <translation>Lista de comprobación de la instalación</translation>
    </message>
    <message>
        <source>The nameplate and the tag match this meter</source>
        <translation>La placa y el tag corresponden a este medidor</translation>
    </message>
    <message>
        <source>The sensor is mounted in the direction of flow</source>
        <translation>El sensor está montado en el sentido del flujo</translation>
    </message>
    <message>
        <source>The straight pipe before and after is long enough</source>
        <translation>Los tramos rectos antes y después son suficientes</translation>
    </message>
    <message>
        <source>The pipe stays full at the sensor</source>
        <translation>La tubería permanece llena en el sensor</translation>
    </message>
    <message>
        <source>The sensor is firm, and nothing leaks</source>
        <translation>El sensor está firme y no hay fugas</translation>
    </message>
    <message>
        <source>Grounding and cable shields are connected</source>
        <translation>La tierra y las pantallas de los cables están conectadas</translation>
    </message>
    <message>
        <source>Housing and cable glands are tight and dry</source>
        <translation>La carcasa y los prensaestopas están estancos y secos</translation>
    </message>
    <message>
        <source>The seals are unbroken</source>
        <translation>Los precintos están intactos</translation>
    </message>
    <message>
        <source>The control system shows what the meter shows</source>
        <translation>El sistema de control muestra lo mismo que el medidor</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Técnico</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Terminal list</source>
        <translation>Listado de terminal</translation>
    </message>
    <message>
        <source>The meter sends no status</source>
        <translation>El medidor no envía su estado</translation>
    </message>
    <message>
        <source>Look for errors on its display.</source>
        <translation>Busque errores en su pantalla.</translation>
    </message>
    <message>
        <source>A status bit is set that the manual does not explain</source>
        <translation>Hay activo un bit de estado que el manual no explica</translation>
    </message>
    <message>
        <source>Look at the meter&apos;s display for an alarm.</source>
        <translation>Busque una alarma en la pantalla del medidor.</translation>
    </message>
    <message>
        <source>The meter does not show the zero point that M42 measured, the data of a user-type transducer, or the set-ups stored in M27. A backup does not hold them.</source>
        <translation>El medidor no muestra el cero medido en M42, los datos de un transductor de usuario ni las configuraciones guardadas en M27. Una copia no los contiene.</translation>
    </message>
    <message>
        <source>Unit system</source>
        <translation>Sistema de unidades</translation>
    </message>
    <message>
        <source>Metric shows lengths in mm, English in inches.</source>
        <translation>Metric muestra las longitudes en mm; English, en pulgadas.</translation>
    </message>
    <message>
        <source>Net totalizer</source>
        <translation>Totalizador neto</translation>
    </message>
    <message>
        <source>Forward totalizer</source>
        <translation>Totalizador directo</translation>
    </message>
    <message>
        <source>Reverse totalizer</source>
        <translation>Totalizador inverso</translation>
    </message>
    <message>
        <source>0 starts the meter&apos;s own simulation.</source>
        <translation>0 inicia la simulación propia del medidor.</translation>
    </message>
    <message>
        <source>Follows from the outer diameter, wall and liner.</source>
        <translation>Resulta del diámetro exterior, la pared y el revestimiento.</translation>
    </message>
    <message>
        <source>Speed of sound in the pipe</source>
        <translation>Velocidad del sonido en la tubería</translation>
    </message>
    <message>
        <source>Only for the material &quot;Other&quot;.</source>
        <translation>Solo para el material «Other».</translation>
    </message>
    <message>
        <source>Liner</source>
        <translation>Revestimiento</translation>
    </message>
    <message>
        <source>Speed of sound in the liner</source>
        <translation>Velocidad del sonido en el revestimiento</translation>
    </message>
    <message>
        <source>Only for the liner &quot;Other&quot;.</source>
        <translation>Solo para el revestimiento «Other».</translation>
    </message>
    <message>
        <source>Only with a liner.</source>
        <translation>Solo con revestimiento.</translation>
    </message>
    <message>
        <source>Roughness of the inner wall</source>
        <translation>Rugosidad de la pared interior</translation>
    </message>
    <message>
        <source>Zero offset</source>
        <translation>Desplazamiento del cero</translation>
    </message>
    <message>
        <source>A flow that the meter takes off its measurement.</source>
        <translation>Un caudal que el medidor resta de su medida.</translation>
    </message>
    <message>
        <source>Fluid and transducers</source>
        <translation>Fluido y transductores</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Speed of sound in the fluid</source>
        <translation>Velocidad del sonido en el fluido</translation>
    </message>
    <message>
        <source>Only for the fluid &quot;Other&quot;.</source>
        <translation>Solo para el fluido «Other».</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viscosidad</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Transductor</translation>
    </message>
    <message>
        <source>The numbers vary with the firmware, so check the name.</source>
        <translation>Los números varían con el firmware; compruebe el nombre.</translation>
    </message>
    <message>
        <source>Follows from the pipe, the fluid and the transducers.</source>
        <translation>Resulta de la tubería, el fluido y los transductores.</translation>
    </message>
    <message>
        <source>Damping and signal loss</source>
        <translation>Amortiguación y pérdida de señal</translation>
    </message>
    <message>
        <source>Below this velocity the meter shows and counts no flow.</source>
        <translation>Por debajo de esta velocidad el medidor no muestra ni cuenta caudal.</translation>
    </message>
    <message>
        <source>Hold the last value on signal loss</source>
        <translation>Mantener el último valor sin señal</translation>
    </message>
    <message>
        <source>With a weaker signal the pipe counts as empty.</source>
        <translation>Con una señal más débil la tubería se considera vacía.</translation>
    </message>
    <message>
        <source>Make up for power failures</source>
        <translation>Compensar cortes de alimentación</translation>
    </message>
    <message>
        <source>Adds an estimate of what flowed while the meter was off.</source>
        <translation>Suma una estimación de lo que fluyó con el medidor apagado.</translation>
    </message>
    <message>
        <source>Current and frequency outputs</source>
        <translation>Salidas de corriente y frecuencia</translation>
    </message>
    <message>
        <source>Current output mode</source>
        <translation>Modo de la salida de corriente</translation>
    </message>
    <message>
        <source>Value at 4 mA</source>
        <translation>Valor a 4 mA</translation>
    </message>
    <message>
        <source>Value at 20 mA</source>
        <translation>Valor a 20 mA</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Frecuencia mínima</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frecuencia máxima</translation>
    </message>
    <message>
        <source>Flow at the lowest frequency</source>
        <translation>Caudal a la frecuencia mínima</translation>
    </message>
    <message>
        <source>Flow at the highest frequency</source>
        <translation>Caudal a la frecuencia máxima</translation>
    </message>
    <message>
        <source>Alarms and contacts</source>
        <translation>Alarmas y contactos</translation>
    </message>
    <message>
        <source>Alarm 1, lower limit</source>
        <translation>Alarma 1, límite inferior</translation>
    </message>
    <message>
        <source>Alarm 1, upper limit</source>
        <translation>Alarma 1, límite superior</translation>
    </message>
    <message>
        <source>Alarm 2, lower limit</source>
        <translation>Alarma 2, límite inferior</translation>
    </message>
    <message>
        <source>Alarm 2, upper limit</source>
        <translation>Alarma 2, límite superior</translation>
    </message>
    <message>
        <source>The buzzer signals</source>
        <translation>El zumbador señala</translation>
    </message>
    <message>
        <source>The OCT output signals</source>
        <translation>La salida OCT señala</translation>
    </message>
    <message>
        <source>OCT pulse width</source>
        <translation>Ancho de pulso OCT</translation>
    </message>
    <message>
        <source>The relay signals</source>
        <translation>El relé señala</translation>
    </message>
    <message>
        <source>Heat measurement</source>
        <translation>Medida de calor</translation>
    </message>
    <message>
        <source>Temperature inputs</source>
        <translation>Entradas de temperatura</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Calor específico</translation>
    </message>
    <message>
        <source>An option or a number, as the firmware has it.</source>
        <translation>Una opción o un número, según el firmware.</translation>
    </message>
    <message>
        <source>Show the flow on the display</source>
        <translation>Mostrar el caudal en la pantalla</translation>
    </message>
    <message>
        <source>RS-485. Look up address and speed in the converter&apos;s menu. On a C type converter, compare the unit of the totals with the display. This file does not fit the heat meter.</source>
        <translation>RS-485. Consulte dirección y velocidad en el menú del convertidor. En el tipo C, compare la unidad de los totales con la pantalla. Este archivo no sirve para el contador de calor.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Total unit</source>
        <translation>Unidad del total</translation>
    </message>
    <message>
        <source>These are the codes of the B and 511 types. A C type converter has others.</source>
        <translation>Estos son los códigos de los tipos B y 511. El tipo C tiene otros.</translation>
    </message>
    <message>
        <source>Conductivity ratio</source>
        <translation>Relación de conductividad</translation>
    </message>
    <message>
        <source>Flow above its limit</source>
        <translation>Caudal sobre su límite</translation>
    </message>
    <message>
        <source>Check the installation.</source>
        <translation>Compruebe la instalación.</translation>
    </message>
    <message>
        <source>Flow below its limit</source>
        <translation>Caudal bajo su límite</translation>
    </message>
    <message>
        <source>Fill the pipe.</source>
        <translation>Llene la tubería.</translation>
    </message>
    <message>
        <source>System alarm</source>
        <translation>Alarma del sistema</translation>
    </message>
    <message>
        <source>Have the meter checked.</source>
        <translation>Haga revisar el medidor.</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. The units of flow and totals cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485, por el módulo Modbus RTU. Las unidades de caudal y totales no se pueden leer: compare con la pantalla e indíquelas al conectar.</translation>
    </message>
    <message>
        <source>The meter has further settings, which the backup does not hold.</source>
        <translation>El medidor tiene más ajustes, que la copia no contiene.</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Neto</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identidad</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware of the Modbus module</source>
        <translation>Firmware del módulo Modbus</translation>
    </message>
    <message>
        <source>Full scale at night</source>
        <translation>Fondo de escala nocturno</translation>
    </message>
    <message>
        <source>Error level</source>
        <translation>Nivel de error</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Permanent</source>
        <translation>Permanente</translation>
    </message>
    <message>
        <source>Fatal</source>
        <translation>Fatal</translation>
    </message>
    <message>
        <source>Direction of totalizer 1</source>
        <translation>Sentido del totalizador 1</translation>
    </message>
    <message>
        <source>Direction of totalizer 2</source>
        <translation>Sentido del totalizador 2</translation>
    </message>
    <message>
        <source>Direction of the current output</source>
        <translation>Sentido de la salida de corriente</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Un sentido</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Ambos sentidos</translation>
    </message>
    <message>
        <source>Current range</source>
        <translation>Rango de corriente</translation>
    </message>
    <message>
        <source>4-20 mA with alarm</source>
        <translation>4-20 mA con alarma</translation>
    </message>
    <message>
        <source>Digital output</source>
        <translation>Salida digital</translation>
    </message>
    <message>
        <source>Error number</source>
        <translation>Número de error</translation>
    </message>
    <message>
        <source>Direction or limit</source>
        <translation>Sentido o límite</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Calibration factor</source>
        <translation>Factor de calibración</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Factor de corrección</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Dirección Modbus</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato de carácter</translation>
    </message>
    <message>
        <source>Pending errors</source>
        <translation>Errores pendientes</translation>
    </message>
    <message>
        <source>Error 1</source>
        <translation>Error 1</translation>
    </message>
    <message>
        <source>The oldest. 65535 is none.</source>
        <translation>El más antiguo. 65535 es ninguno.</translation>
    </message>
    <message>
        <source>Error 2</source>
        <translation>Error 2</translation>
    </message>
    <message>
        <source>Error 3</source>
        <translation>Error 3</translation>
    </message>
    <message>
        <source>Error 4</source>
        <translation>Error 4</translation>
    </message>
    <message>
        <source>Error 5</source>
        <translation>Error 5</translation>
    </message>
    <message>
        <source>Error 6</source>
        <translation>Error 6</translation>
    </message>
    <message>
        <source>Error 7</source>
        <translation>Error 7</translation>
    </message>
    <message>
        <source>Error 8</source>
        <translation>Error 8</translation>
    </message>
    <message>
        <source>Error 9</source>
        <translation>Error 9</translation>
    </message>
    <message>
        <source>The manuals disagree on its unit. Compare it with the display, and name the unit when you connect.</source>
        <translation>Los manuales discrepan sobre su unidad. Compare con la pantalla e indique la unidad al conectar.</translation>
    </message>
    <message>
        <source>The meter is not running</source>
        <translation>El medidor no está en marcha</translation>
    </message>
    <message>
        <source>Wait until it has started.</source>
        <translation>Espere a que arranque.</translation>
    </message>
    <message>
        <source>An error is pending</source>
        <translation>Hay un error pendiente</translation>
    </message>
    <message>
        <source>Look at the pending errors, or at the meter&apos;s display.</source>
        <translation>Vea los errores pendientes o la pantalla del medidor.</translation>
    </message>
    <message>
        <source>A batch is running</source>
        <translation>Hay un lote en curso</translation>
    </message>
    <message>
        <source>The batch is paused</source>
        <translation>El lote está en pausa</translation>
    </message>
    <message>
        <source>The zero point is being adjusted</source>
        <translation>Se está ajustando el cero</translation>
    </message>
    <message>
        <source>Wait until it has ended.</source>
        <translation>Espere a que termine.</translation>
    </message>
    <message>
        <source>Totalizer 1 is held</source>
        <translation>El totalizador 1 está retenido</translation>
    </message>
    <message>
        <source>Release it at the meter.</source>
        <translation>Libérelo en el medidor.</translation>
    </message>
    <message>
        <source>Totalizer 2 is held</source>
        <translation>El totalizador 2 está retenido</translation>
    </message>
    <message>
        <source>RS-485, through the Modbus RTU module. Polling drains the battery: disconnect when you are done.</source>
        <translation>RS-485, por el módulo Modbus RTU. El sondeo gasta la batería: desconecte al terminar.</translation>
    </message>
    <message>
        <source>Only the battery alarm limit can be restored. The meter has further settings, which the backup does not hold.</source>
        <translation>Solo se puede restaurar el límite de alarma de batería. El medidor tiene más ajustes, que la copia no contiene.</translation>
    </message>
    <message>
        <source>Nominal flow</source>
        <translation>Caudal nominal</translation>
    </message>
    <message>
        <source>Flow unit factor</source>
        <translation>Factor de la unidad de caudal</translation>
    </message>
    <message>
        <source>The flow divided by this is in m3/s.</source>
        <translation>El caudal dividido por este valor da m3/s.</translation>
    </message>
    <message>
        <source>Total unit factor</source>
        <translation>Factor de la unidad del total</translation>
    </message>
    <message>
        <source>A total divided by this is in m3.</source>
        <translation>Un total dividido por este valor da m3.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentación</translation>
    </message>
    <message>
        <source>Battery alarm limit</source>
        <translation>Límite de alarma de batería</translation>
    </message>
    <message>
        <source>Power source</source>
        <translation>Fuente de alimentación</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Batería restante</translation>
    </message>
    <message>
        <source>Transmitter temperature</source>
        <translation>Temperatura del transmisor</translation>
    </message>
    <message>
        <source>Insulation fault</source>
        <translation>Fallo de aislamiento</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for moisture.</source>
        <translation>Compruebe si hay humedad en el sensor y su cable.</translation>
    </message>
    <message>
        <source>Coil current fault</source>
        <translation>Fallo de corriente de bobina</translation>
    </message>
    <message>
        <source>Check the sensor cable.</source>
        <translation>Compruebe el cable del sensor.</translation>
    </message>
    <message>
        <source>Preamplifier overload</source>
        <translation>Sobrecarga del preamplificador</translation>
    </message>
    <message>
        <source>Check the earthing and the sensor cable.</source>
        <translation>Compruebe la tierra y el cable del sensor.</translation>
    </message>
    <message>
        <source>Database checksum error</source>
        <translation>Error de suma de control de la base de datos</translation>
    </message>
    <message>
        <source>Low power</source>
        <translation>Alimentación baja</translation>
    </message>
    <message>
        <source>Replace the battery.</source>
        <translation>Cambie la batería.</translation>
    </message>
    <message>
        <source>Reduce the flow, or fit a larger meter.</source>
        <translation>Reduzca el caudal o monte un medidor mayor.</translation>
    </message>
    <message>
        <source>Pulse output A overload</source>
        <translation>Sobrecarga de la salida de pulsos A</translation>
    </message>
    <message>
        <source>Raise the volume per pulse.</source>
        <translation>Aumente el volumen por pulso.</translation>
    </message>
    <message>
        <source>Pulse output B overload</source>
        <translation>Sobrecarga de la salida de pulsos B</translation>
    </message>
    <message>
        <source>Consumption above its limit</source>
        <translation>Consumo sobre su límite</translation>
    </message>
    <message>
        <source>Leakage suspected</source>
        <translation>Sospecha de fuga</translation>
    </message>
    <message>
        <source>Low electrode impedance</source>
        <translation>Impedancia de electrodos baja</translation>
    </message>
    <message>
        <source>Check the liquid and the electrodes.</source>
        <translation>Compruebe el líquido y los electrodos.</translation>
    </message>
    <message>
        <source>Battery alarm</source>
        <translation>Alarma de batería</translation>
    </message>
    <message>
        <source>Power too low to measure</source>
        <translation>Alimentación insuficiente para medir</translation>
    </message>
    <message>
        <source>External power lost</source>
        <translation>Alimentación externa perdida</translation>
    </message>
    <message>
        <source>RS-485. The units of flow and total cannot be read: compare with the display, and name them when you connect.</source>
        <translation>RS-485. Las unidades de caudal y total no se pueden leer: compare con la pantalla e indíquelas al conectar.</translation>
    </message>
    <message>
        <source>The status could not be read</source>
        <translation>No se pudo leer el estado</translation>
    </message>
    <message>
        <source>The meter may have a fault. Check the status rows of the meter file.</source>
        <translation>El medidor puede tener un fallo. Compruebe las filas de estado del archivo de medidor.</translation>
    </message>
    <message>
        <source>The meter file lists no setting, so this backup can restore nothing.</source>
        <translation>El archivo de medidor no incluye ningún ajuste; esta copia no puede restaurar nada.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>This meter has no status to read, so a fault of its own would go unseen.</source>
        <translation>Este medidor no tiene un estado que leer; un fallo propio pasaría inadvertido.</translation>
    </message>
    <message>
        <source>The meter gives no value for it.</source>
        <translation>El medidor no da ningún valor para ello.</translation>
    </message>
    <message>
        <source>Every live value can be read</source>
        <translation>Todos los valores en vivo se pueden leer</translation>
    </message>
    <message>
        <source>Some settings could not be read, now or for that backup.</source>
        <translation>Algunos ajustes no se pudieron leer, ahora o en aquella copia.</translation>
    </message>
    <message>
        <source>This meter, or this protocol, has no settings to check.</source>
        <translation>Este medidor, o este protocolo, no tiene ajustes que comprobar.</translation>
    </message>
    <message>
        <source>ISO 4064 class 1, upper zone</source>
        <translation>ISO 4064 clase 1, zona superior</translation>
    </message>
    <message>
        <source>ISO 4064 class 2, upper zone</source>
        <translation>ISO 4064 clase 2, zona superior</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Puntos de prueba</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Histéresis</translation>
    </message>
    <message>
        <source>The current depends on the side that it comes from. Let it settle longer, and check any isolator in the loop.</source>
        <translation>La corriente depende del lado del que viene. Déjela estabilizarse más tiempo y revise los aisladores del lazo.</translation>
    </message>
    <message>
        <source>Compares the current output with an ammeter, at three points or at five up and down.</source>
        <translation>Compara la salida de corriente con un amperímetro, en tres puntos o en cinco de subida y bajada.</translation>
    </message>
    <message>
        <source>Three points</source>
        <translation>Tres puntos</translation>
    </message>
    <message>
        <source>Five points, up and down</source>
        <translation>Cinco puntos, subida y bajada</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Only the outputs that are listed were tested.</source>
        <translation>Solo se probaron las salidas que se enumeran.</translation>
    </message>
    <message>
        <source>The reading at rest could not be taken.</source>
        <translation>No se pudo tomar la lectura en reposo.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ensayos</translation>
    </message>
    <message>
        <source>New factor</source>
        <translation>Nuevo factor</translation>
    </message>
    <message>
        <source>The error changes too much with the flow for one factor to mend it. Check the zero point.</source>
        <translation>El error cambia demasiado con el caudal para corregirlo con un solo factor. Compruebe el cero.</translation>
    </message>
    <message>
        <source>Number of flow rates</source>
        <translation>Número de caudales</translation>
    </message>
    <message>
        <source>Limits of ISO 4064</source>
        <translation>Límites de ISO 4064</translation>
    </message>
    <message>
        <source>Class 1</source>
        <translation>Clase 1</translation>
    </message>
    <message>
        <source>Class 2</source>
        <translation>Clase 2</translation>
    </message>
    <message>
        <source>Flow rate</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>Transitional flow rate Q2</source>
        <translation>Caudal de transición Q2</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Temperatura del agua</translation>
    </message>
    <message>
        <source>Compares the meter&apos;s total with a reference volume at one or more flow rates, and proposes a factor.</source>
        <translation>Compara el total del medidor con un volumen de referencia a uno o varios caudales y propone un factor.</translation>
    </message>
    <message>
        <source>The meter&apos;s total is not certain.</source>
        <translation>El total del medidor no es seguro.</translation>
    </message>
    <message>
        <source>The reading is far above the tolerance, and may be a real flow. Check that the valves are tight.</source>
        <translation>La lectura supera con mucho la tolerancia y puede ser un caudal real. Compruebe que las válvulas cierren bien.</translation>
    </message>
    <message>
        <source>Nothing was stored. A doubtful zero point is stored only on an explicit yes (store=yes).</source>
        <translation>No se guardó nada. Un cero dudoso solo se guarda con un sí explícito (store=yes).</translation>
    </message>
    <message>
        <source>New zero point</source>
        <translation>Nuevo punto cero</translation>
    </message>
    <message>
        <source>Check as left</source>
        <translation>Comprobación final</translation>
    </message>
    <message>
        <source>New threshold</source>
        <translation>Nuevo umbral</translation>
    </message>
    <message>
        <source>Calibration cycle</source>
        <translation>Ciclo de calibración</translation>
    </message>
    <message>
        <source>The calibration cycle was left out.</source>
        <translation>Se omitió el ciclo de calibración.</translation>
    </message>
    <message>
        <source>New coefficient</source>
        <translation>Nuevo coeficiente</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Como se encontró</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>New trim</source>
        <translation>Nuevo ajuste fino</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Como se dejó</translation>
    </message>
    <message>
        <source>The meter has its own names for some choices. Check them in the results.</source>
        <translation>El medidor tiene sus propios nombres para algunas opciones. Compruébelos en los resultados.</translation>
    </message>
    <message>
        <source>Nominal size</source>
        <translation>Tamaño nominal</translation>
    </message>
    <message>
        <source>Schedule or SDR</source>
        <translation>Schedule o SDR</translation>
    </message>
    <message>
        <source>Circumference</source>
        <translation>Circunferencia</translation>
    </message>
    <message>
        <source>A standard gives the nominal wall. Measure it where the pipe is old or the flow is billed.</source>
        <translation>Una norma da la pared nominal. Mídala si la tubería es vieja o el caudal se factura.</translation>
    </message>
    <message>
        <source>On a straight run that is full, measure the pipe&apos;s outer diameter or circumference and its wall, or read its size off it.</source>
        <translation>En un tramo recto y lleno, mida el diámetro exterior o la circunferencia y la pared de la tubería, o lea su tamaño en ella.</translation>
    </message>
    <message>
        <source>The settings are stored</source>
        <translation>Los ajustes están guardados</translation>
    </message>
    <message>
        <source>The meter does not tell it over this protocol.</source>
        <translation>El medidor no lo indica por este protocolo.</translation>
    </message>
    <message>
        <source>The transit time ratio was not checked, since only Modbus tells it.</source>
        <translation>No se comprobó la relación de tiempos de tránsito, pues solo Modbus la indica.</translation>
    </message>
    <message>
        <source>The flow rate was entered as below Q2, but the run was faster.</source>
        <translation>El caudal se indicó como inferior a Q2, pero la pasada fue más rápida.</translation>
    </message>
</context>
</TS>
