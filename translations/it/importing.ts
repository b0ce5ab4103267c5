<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>importing</name>
    <message>
      <source>Nothing in these counts looks wrong.</source>
      <translation>Nulla sembra anomalo in questi conteggi.</translation>
    </message>
    <message>
      <source>after that row’s count</source>
      <translation>dopo il conteggio della riga</translation>
    </message>
    <message>
      <source>before that row’s count</source>
      <translation>prima del conteggio della riga</translation>
    </message>
    <message>
      <source>The headers name</source>
      <translation>Le intestazioni indicano</translation>
    </message>
    <message>
      <source>columns of one colony</source>
      <translation>le colonne di una colonia</translation>
    </message>
    <message>
      <source>different colonies</source>
      <translation>colonie diverse</translation>
    </message>
    <message>
      <source>3.412 or 3,412 is</source>
      <translation>3.412 o 3,412 vale</translation>
    </message>
    <message>
      <source>over three thousand</source>
      <translation>più di tremila</translation>
    </message>
    <message>
      <source>a decimal number</source>
      <translation>un numero decimale</translation>
    </message>
    <message>
      <source>Culls and releases come</source>
      <translation>Abbattimenti e rilasci avvengono</translation>
    </message>
    <message>
      <source>The snow fell</source>
      <translation>La neve è caduta</translation>
    </message>
    <message>
      <source>The snow is in</source>
      <translation>La neve è espressa in</translation>
    </message>
    <message>
      <source>Season to analyse</source>
      <translation>Stagione da analizzare</translation>
    </message>
    <message>
      <source>The count is made</source>
      <translation>Il conteggio avviene</translation>
    </message>
    <message>
      <source>after the births</source>
      <translation>dopo le nascite</translation>
    </message>
    <message>
      <source>before the births</source>
      <translation>prima delle nascite</translation>
    </message>
    <message>
      <source>{year}, {header}: no cell of the file holds it.</source>
      <translation>{year}, {header}: nessuna cella del file dà questo valore.</translation>
    </message>
    <message numerus="yes">
      <source>{year}, {header}: {value}, from cells {places}.</source>
      <translation>
        <numerusform>{year}, {header}: {value}, dalla cella {places}.</numerusform>
        <numerusform>{year}, {header}: {value}, dalle celle {places}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Risultato</translation>
    </message>
    <message>
      <source>Winter</source>
      <translation>Inverno</translation>
    </message>
    <message>
      <source>{colony}, {year}, column “{header}” (cell {place}): {fault}</source>
      <translation>{colony}, {year}, colonna «{header}» (cella {place}): {fault}</translation>
    </message>
    <message>
      <source>Column “{header}” (cell {place}): {fault}</source>
      <translation>Colonna «{header}» (cella {place}): {fault}</translation>
    </message>
    <message>
      <source>{file}: {fault}</source>
      <translation>{file}: {fault}</translation>
    </message>
    <message numerus="yes">
      <source>The columns {headers} hold numbers but were left out. If one is a count, a cull or snow, say so in the import window, or rename it.</source>
      <translation>
        <numerusform>La colonna {headers} contiene numeri ma è stata ignorata. Se riporta un conteggio, abbattimenti o neve, indicarlo nella finestra di importazione o rinominarla.</numerusform>
        <numerusform>Le colonne {headers} contengono numeri ma sono state ignorate. Se una riporta un conteggio, abbattimenti o neve, indicarlo nella finestra di importazione o rinominarla.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The columns {headers} may repeat other columns, or add to them. Choose what each is in the import window, or give answers such as {option}.</source>
      <translation>
        <numerusform>La colonna {headers} può ripetere un’altra colonna, o sommarsi a essa. Scegliere che cos’è nella finestra di importazione, o dare una risposta come {option}.</numerusform>
        <numerusform>Le colonne {headers} possono ripetere altre colonne, o sommarsi a esse. Scegliere che cos’è ciascuna nella finestra di importazione, o dare risposte come {option}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The column “{header}” was read as “{role}”. If that is wrong, correct it in the import window, or rename it.</source>
      <translation>La colonna «{header}» è stata letta come «{role}». Se non è così, correggere la scelta nella finestra di importazione o rinominare la colonna.</translation>
    </message>
    <message>
      <source>The column “{header}” gives no unit: the snow was read in {unit}. If that is wrong, write cm, m or mm in its header.</source>
      <translation>La colonna «{header}» non indica l’unità: la neve è stata letta in {unit}. Se è sbagliato, scrivere cm, m o mm nell’intestazione.</translation>
    </message>
    <message>
      <source>{colony} has counts from several seasons. “{season}” is analysed; the others are kept as a cross-check. You can choose another on the Census page.</source>
      <translation>{colony}: ci sono conteggi di più stagioni. Si analizza la stagione «{season}»; le altre servono da riscontro. È possibile sceglierne un’altra nella pagina Censimento.</translation>
    </message>
    <message>
      <source>There is no file “{name}”. Check its name and its folder.</source>
      <translation>Il file «{name}» non esiste. Controllarne il nome e la cartella.</translation>
    </message>
    <message>
      <source>“{name}” is a folder. Choose a file inside it.</source>
      <translation>«{name}» è una cartella. Scegliere un file al suo interno.</translation>
    </message>
    <message>
      <source>“{name}” could not be read ({cause}). Close it in other programs, or copy it to a folder of your own.</source>
      <translation>Impossibile leggere «{name}» ({cause}). Chiuderlo negli altri programmi o copiarlo in una cartella personale.</translation>
    </message>
    <message>
      <source>The file is empty. Save or export it again.</source>
      <translation>Il file è vuoto. Salvarlo o esportarlo di nuovo.</translation>
    </message>
    <message>
      <source>This file is not a table that the program can read. Save it from your spreadsheet as XLSX or CSV.</source>
      <translation>Questo file non è una tabella leggibile dal programma. Salvarlo dal foglio di calcolo come XLSX o CSV.</translation>
    </message>
    <message>
      <source>The file is over the limit of {limit} MB. Split it into smaller files.</source>
      <translation>Il file supera il limite di {limit} MB. Dividerlo in file più piccoli.</translation>
    </message>
    <message>
      <source>Unpacked, the workbook is over the limit of {limit} MB. Copy the table into a new one.</source>
      <translation>Una volta decompressa, la cartella di lavoro supera il limite di {limit} MB. Copiare la tabella in un nuovo file.</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without one.</source>
      <translation>La cartella di lavoro è protetta da password. Salvarne una copia senza password.</translation>
    </message>
    <message>
      <source>The packed file is damaged or cut short. Download or copy it again.</source>
      <translation>Il file compresso è danneggiato o incompleto. Scaricarlo o copiarlo di nuovo.</translation>
    </message>
    <message>
      <source>The workbook is damaged, or is no workbook. Open it in your spreadsheet and save it again as XLSX.</source>
      <translation>La cartella di lavoro è danneggiata, o non è una cartella di lavoro. Aprirla nel foglio di calcolo e salvarla di nuovo come XLSX.</translation>
    </message>
    <message>
      <source>The table is over the limit of {rows:count} rows, {columns:count} columns or {cells:count} cells. Delete any stray cell far from the data, or split the file.</source>
      <translation>La tabella supera il limite di {rows:count} righe, {columns:count} colonne o {cells:count} celle. Eliminare eventuali celle isolate lontane dai dati, o dividere il file.</translation>
    </message>
    <message>
      <source>The file is over the limit of {limit:count} colonies. Split it into smaller files.</source>
      <translation>Il file supera il limite di {limit:count} colonie. Dividerlo in file più piccoli.</translation>
    </message>
    <message>
      <source>A colony is over the limit of {limit:count} years. Check the column of years.</source>
      <translation>Una colonia supera il limite di {limit:count} anni. Controllare la colonna degli anni.</translation>
    </message>
    <message>
      <source>In line {row}, a quotation mark is opened and not closed. Remove it, or close it.</source>
      <translation>Alla riga {row} le virgolette sono aperte e non chiuse. Toglierle o chiuderle.</translation>
    </message>
    <message>
      <source>Line {row} has {cells} cells under {headers} headers. A comma or a space may have split a number, or a cell may be missing. Save the file as XLSX, or with semicolons.</source>
      <translation>Alla riga {row} il numero di celle ({cells}) non è quello delle intestazioni ({headers}). Una virgola o uno spazio può aver spezzato un numero, oppure manca una cella. Salvare il file come XLSX o con il punto e virgola come separatore.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Write a number alone, or leave the cell blank if unknown.</source>
      <translation>«{text}» non è un numero. Scrivere solo un numero, o lasciare la cella vuota se non è noto.</translation>
    </message>
    <message>
      <source>“{text}” is negative. Write 0 or more, or leave the cell blank if unknown.</source>
      <translation>«{text}» è negativo. Scrivere 0 o più, o lasciare la cella vuota se il numero non è noto.</translation>
    </message>
    <message>
      <source>“{text}” is over the limit of {limit:count} animals. Check the number.</source>
      <translation>«{text}» supera il limite di {limit:count} animali. Controllare il numero.</translation>
    </message>
    <message>
      <source>“{text}” is over the limit of {limit:count} cm of snow. Check the number and its unit.</source>
      <translation>«{text}» supera il limite di {limit:count} cm di neve. Controllare il numero e la sua unità.</translation>
    </message>
    <message>
      <source>“{text}” is not a year. Write four digits, such as 2024.</source>
      <translation>«{text}» non è un anno. Scrivere quattro cifre, per esempio 2024.</translation>
    </message>
    <message>
      <source>“{text}” is neither yes nor no. Write 1 or 0.</source>
      <translation>«{text}» non è né sì né no. Scrivere 1 o 0.</translation>
    </message>
    <message>
      <source>“{text}” is not a share from 0.1 to 1. Correct it.</source>
      <translation>«{text}» non è un valore tra 0,1 e 1. Correggerlo.</translation>
    </message>
    <message>
      <source>“{text}” has a footnote mark. The number was kept; check what the footnote says.</source>
      <translation>«{text}» ha un richiamo di nota. Il numero è stato mantenuto; controllare che cosa dice la nota.</translation>
    </message>
    <message>
      <source>“{text}” was read as a decimal number, but may be thousands that a spreadsheet misread. If so, say so in the import window, or correct the column.</source>
      <translation>«{text}» è stato letto come numero decimale, ma potrebbe essere un numero con le migliaia letto male da un foglio di calcolo. In tal caso indicarlo nella finestra di importazione o correggere la colonna.</translation>
    </message>
    <message>
      <source>“{text}” could be thousands or a decimal number. Choose in the import window, or write the numbers without a thousands mark.</source>
      <translation>«{text}» può indicare migliaia o un numero decimale. Scegliere nella finestra di importazione, o scrivere i numeri senza separatore delle migliaia.</translation>
    </message>
    <message>
      <source>“{text}” is not an answer. Write it like culls_before=yes.</source>
      <translation>«{text}» non è una risposta. Scriverla come culls_before=yes.</translation>
    </message>
    <message>
      <source>“{value}” is no answer to “{key}”. The answers are {options}.</source>
      <translation>«{value}» non risponde a «{key}». Le risposte sono {options}.</translation>
    </message>
    <message>
      <source>These answers fit nothing in the file, and were not used: {keys}.</source>
      <translation>Queste risposte non corrispondono a nulla nel file, e non sono state usate: {keys}.</translation>
    </message>
    <message>
      <source>No column of years was found. Head one “Year”, and write each year in four digits.</source>
      <translation>Non è stata trovata una colonna di anni. Intestarne una «Anno» e scrivere ogni anno con quattro cifre.</translation>
    </message>
    <message>
      <source>No column of counts was found among {headers}. Head one “Total”, or choose it in the import window.</source>
      <translation>Non è stata trovata una colonna di conteggi tra {headers}. Intestarne una «Totale», o sceglierla nella finestra di importazione.</translation>
    </message>
    <message>
      <source>The file holds no count. It needs a row of headers, such as “Year” and “Total”, and then a row for each year.</source>
      <translation>Il file non contiene conteggi. Servono una riga di intestazioni, come «Anno» e «Totale», e poi una riga per ogni anno.</translation>
    </message>
    <message>
      <source>No sheet is imported. Tick one in the import window, or unhide one.</source>
      <translation>Nessun foglio viene importato. Spuntarne uno nella finestra di importazione, o rendere visibile un foglio nascosto.</translation>
    </message>
    <message>
      <source>This looks like a weather station’s file, not a census. Open a census first, then import this file on the Winters page, or with --snow.</source>
      <translation>Sembra il file di una stazione meteo, non un censimento. Aprire prima un censimento, poi importare questo file nella pagina Inverni o con --snow.</translation>
    </message>
    <message>
      <source>Cell {place} holds “{text}” where a year is needed. Write the year in four digits, or delete the row.</source>
      <translation>La cella {place} contiene «{text}» al posto di un anno. Scrivere l’anno con quattro cifre o eliminare la riga.</translation>
    </message>
    <message>
      <source>Cell {place} has no year, but there are numbers beside it. Write the year, or delete them.</source>
      <translation>Nella cella {place} manca l’anno, ma accanto ci sono dei numeri. Scrivere l’anno o eliminare i numeri.</translation>
    </message>
    <message>
      <source>Cells {first} and {second} give different years for one row. Keep one column of years, or put each table on a sheet of its own.</source>
      <translation>Le celle {first} e {second} danno anni diversi per la stessa riga. Tenere una sola colonna di anni, o mettere ogni tabella in un foglio a sé.</translation>
    </message>
    <message>
      <source>{colony}: the year {year} appears twice, in cells {first} and {second}. Correct or delete one, or tell them apart with a column “Season” or “Colony”.</source>
      <translation>{colony}: l’anno {year} compare due volte, nelle celle {first} e {second}. Correggerne o eliminarne una, o distinguerle con una colonna «Stagione» o «Colonia».</translation>
    </message>
    <message>
      <source>{colony}, {year}: the classes add up to more than the limit of {limit:count} animals. Check the numbers.</source>
      <translation>{colony}, {year}: la somma delle classi supera il limite di {limit:count} animali. Controllare i numeri.</translation>
    </message>
    <message>
      <source>{colony}, {year}: {culled:count} animals are culled, but only {count:count} were counted. Correct the cull or the count, or say in the import window that culls come before the count.</source>
      <translation>{colony}, {year}: gli animali abbattuti sono {culled:count}, ma quelli contati solo {count:count}. Correggere gli abbattimenti o il conteggio, o indicare nella finestra di importazione che gli abbattimenti precedono il conteggio.</translation>
    </message>
    <message>
      <source>The culls of “{header}” are made in winter, which may be before or after the count in their row. Choose in the import window, or add “before” or “after” to the header.</source>
      <translation>Gli abbattimenti di «{header}» avvengono in inverno: possono precedere o seguire il conteggio della loro riga. Scegliere nella finestra di importazione, o aggiungere «prima» o «dopo» all’intestazione.</translation>
    </message>
    <message>
      <source>Headers such as {names} were taken for the names of colonies. If they are not, correct it in the import window.</source>
      <translation>Intestazioni come {names} sono state lette come nomi di colonie. Se non lo sono, correggere la scelta nella finestra di importazione.</translation>
    </message>
    <message>
      <source>By its header, “{header}” comes before the count in its row. Its numbers now follow the count of the year before.</source>
      <translation>Secondo l’intestazione, «{header}» precede il conteggio della sua riga. I suoi numeri seguono ora il conteggio dell’anno precedente.</translation>
    </message>
    <message>
      <source>The title “{title}” speaks of culls, but the numbers were read as counts of living animals. Check that they are.</source>
      <translation>Il titolo «{title}» parla di abbattimenti, ma i numeri sono stati letti come conteggi di animali vivi. Controllare che lo siano.</translation>
    </message>
    <message>
      <source>The numbers beside cell {place} have no year and were left out. If they are a count, write its year.</source>
      <translation>I numeri accanto alla cella {place} non hanno un anno e sono stati ignorati. Se sono un conteggio, scriverne l’anno.</translation>
    </message>
    <message>
      <source>Taken for sums of other colonies, and left out: {names}.</source>
      <translation>Righe considerate somme di altre colonie, e ignorate: {names}.</translation>
    </message>
    <message>
      <source>The column “{header}” has blanks. Each was taken for the colony named above it; fill in those that are not.</source>
      <translation>La colonna «{header}» ha celle vuote. Ognuna è stata attribuita alla colonia indicata sopra; compilare quelle per cui non è così.</translation>
    </message>
    <message>
      <source>{names} differ only by capitals or spaces, and were taken as one colony. If they are not one, give them different names.</source>
      <translation>I nomi {names} differiscono solo per maiuscole o spazi e sono stati attribuiti a un’unica colonia. Se le colonie sono diverse, dare loro nomi diversi.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” holds numbers but no years, and was left out. If it is a census, give it a column “Year”.</source>
      <translation>Il foglio «{sheet}» contiene numeri ma non anni ed è stato ignorato. Se è un censimento, aggiungere una colonna «Anno».</translation>
    </message>
    <message>
      <source>“{sheet}” is hidden, or is not named like a census, and was left out. To read it, tick it in the import window.</source>
      <translation>Il foglio «{sheet}» è nascosto, o il suo nome non fa pensare a un censimento, ed è stato ignorato. Per leggerlo, spuntarlo nella finestra di importazione.</translation>
    </message>
    <message>
      <source>The culls or snow of “{sheet}” belong to no colony that has counts, and were left out. Give them a column “Colony”.</source>
      <translation>Gli abbattimenti o la neve di «{sheet}» non appartengono a nessuna colonia contata e sono stati ignorati. Aggiungere una colonna «Colonia».</translation>
    </message>
    <message>
      <source>{colony}, {year} to {last_year}: only the total is used; where none is written, it is the sum of the classes. They are not kids and adults; nor kids, females and males, with or without yearlings; nor the six Swiss classes. If a column was misunderstood, correct it in the import window, or rename it.</source>
      <translation>{colony}, dal {year} al {last_year}: si usa solo il totale; dove manca, è la somma delle classi. Queste non sono capretti e adulti; né capretti, femmine e maschi, con o senza yearling; né le sei classi svizzere. Se una colonna è stata fraintesa, correggerla nella finestra di importazione, o rinominarla.</translation>
    </message>
    <message>
      <source>{colony}, {year}: a class is blank and there is no total, so the year has no count. Write 0 if none were seen.</source>
      <translation>{colony}, {year}: una classe è vuota e manca il totale, quindi l’anno non ha un conteggio. Scrivere 0 se non è stato visto nessun animale.</translation>
    </message>
    <message>
      <source>{colony}, {year}: the total is 0 and every class is blank, so the year was taken as not counted. If no animal was seen, write 0 in each class.</source>
      <translation>{colony}, {year}: il totale è 0 e tutte le classi sono vuote, quindi l’anno è stato considerato senza conteggio. Se non è stato visto nessun animale, scrivere 0 in ogni classe.</translation>
    </message>
    <message>
      <source>{colony} is counted in spring, and was taken as counted after the births. If the count comes before them, say so in the import window or on the Census page.</source>
      <translation>{colony}: il conteggio è primaverile ed è stato considerato successivo alle nascite. Se invece le precede, indicarlo nella finestra di importazione o nella pagina Censimento.</translation>
    </message>
    <message numerus="yes">
      <source>The winters that begin in {years} have a depth for under {share:percent} of their days, so they are unknown.</source>
      <translation>
        <numerusform>L’inverno che inizia nel {years} ha troppo pochi giorni con una misura (minimo: {share:percent}), quindi resta sconosciuto.</numerusform>
        <numerusform>Gli inverni che iniziano negli anni {years} hanno troppo pochi giorni con una misura (minimo: {share:percent}), quindi restano sconosciuti.</numerusform>
      </translation>
    </message>
    <message>
      <source>No dates with depths were found. A snow file needs a column of days or months and a column of depths.</source>
      <translation>Non sono state trovate date con altezze. Un file della neve deve avere una colonna di giorni o di mesi e una colonna di altezze.</translation>
    </message>
    <message>
      <source>Cell {place} holds “{text}” where a date is needed. Write it like 2024-01-31.</source>
      <translation>La cella {place} contiene «{text}» dove serve una data. Scriverla come 2024-01-31.</translation>
    </message>
    <message>
      <source>The date “{text}” comes again in cell {place} with another depth, so the file may hold two stations. Name them in a column headed “Station”.</source>
      <translation>La data «{text}» ricompare nella cella {place} con un’altra altezza: il file potrebbe contenere due stazioni. Indicarle in una colonna intitolata «Stazione».</translation>
    </message>
    <message>
      <source>No column is clearly the snow depth among {headers}. If one is, choose it in the import window, or with --answer depth_column=HEADER.</source>
      <translation>Nessuna colonna è chiaramente l’altezza della neve tra {headers}. Se una lo è, sceglierla nella finestra di importazione, o con --answer depth_column=INTESTAZIONE.</translation>
    </message>
    <message>
      <source>There is no column of depths “{name}”. The choice is among {headers}.</source>
      <translation>Non esiste una colonna di altezze «{name}». La scelta è tra {headers}.</translation>
    </message>
    <message>
      <source>The column of snow depths, “{header}”, is empty: this station gives none for these dates. Take another station or another period.</source>
      <translation>La colonna delle altezze della neve, «{header}», è vuota: questa stazione non ne fornisce per queste date. Prendere un’altra stazione o un altro periodo.</translation>
    </message>
    <message>
      <source>There are several stations, such as {names}. Choose one in the import window, or with an option such as --station {example}.</source>
      <translation>Ci sono più stazioni, tra cui {names}. Sceglierne una nella finestra di importazione, o con un’opzione come --station {example}.</translation>
    </message>
    <message>
      <source>There is no station “{name}”. The files hold stations such as {names}.</source>
      <translation>Non esiste una stazione «{name}». I file contengono per esempio {names}.</translation>
    </message>
    <message>
      <source>The answer “{key}” takes values such as {known}.</source>
      <translation>La risposta «{key}» accetta valori come {known}.</translation>
    </message>
    <message>
      <source>“{key}” is about a snow file. Give that file with --snow.</source>
      <translation>«{key}» riguarda un file di neve. Indicare quel file con --snow.</translation>
    </message>
    <message>
      <source>“{file}” gives other depths for dates that were already read, and nothing shows that they are from one station. Open the files of one station only, or name each in a column headed “Station”.</source>
      <translation>«{file}» dà altre altezze per date già lette, e nulla indica che vengano dalla stessa stazione. Aprire solo i file di una stazione, o indicare ciascuna in una colonna intitolata «Stazione».</translation>
    </message>
    <message>
      <source>Several tables were joined, and not all name their station. Check that it is the same.</source>
      <translation>Sono state unite più tabelle, e non tutte indicano la stazione. Verificare che sia la stessa.</translation>
    </message>
    <message>
      <source>Some dates have several depths, such as in cell {place}. They were averaged as readings of one day. If they are from different stations, name those in a column headed “Station”.</source>
      <translation>Alcune date hanno più altezze, per esempio nella cella {place}. Ne è stata fatta la media, come per le misure di uno stesso giorno. Se vengono da stazioni diverse, indicarle in una colonna intitolata «Stazione».</translation>
    </message>
    <message>
      <source>The files differ on some dates ({dates:count}). “{file}” reaches further, so its depths were taken.</source>
      <translation>I file differiscono in alcune date ({dates:count}). «{file}» arriva più avanti, quindi sono state prese le sue altezze.</translation>
    </message>
    <message>
      <source>No winter has a depth in “{header}” for {share:percent} of its days. Open all of the station’s files together (repeat --snow), or choose fewer months (such as --answer winter_months=12-4).</source>
      <translation>Nessun inverno ha un’altezza in «{header}» per il {share:percent} dei suoi giorni. Aprire insieme tutti i file della stazione (ripetere --snow), o scegliere meno mesi (per esempio --answer winter_months=12-4).</translation>
    </message>
    <message>
      <source>Each winter is named by one year, which could be its first or its last. Choose in the import window, or with --answer winter_year=start or winter_year=end.</source>
      <translation>Ogni inverno è indicato da un solo anno, che può essere il primo o l’ultimo. Scegliere nella finestra di importazione, o con --answer winter_year=start o winter_year=end.</translation>
    </message>
    <message>
      <source>The last month comes before the first. Choose a later one.</source>
      <translation>L’ultimo mese precede il primo. Sceglierne uno successivo.</translation>
    </message>
    <message>
      <source>The file has one depth a year. Each was taken as the mean of the winter that begins in that year.</source>
      <translation>Il file ha un’altezza all’anno. Ognuna è stata presa come media dell’inverno che inizia in quell’anno.</translation>
    </message>
    <message>
      <source>{name} has no count.</source>
      <translation>{name} non ha conteggi.</translation>
    </message>
    <message>
      <source>{colonies:count} colonies, with {counts:count} counts from {first} to {last}.</source>
      <translation>{colonies:count} colonie, con {counts:count} conteggi dal {first} al {last}.</translation>
    </message>
    <message numerus="yes">
      <source>{name}: {n} counts from {first} to {last}, the last of {animals:count}. {scheme}.</source>
      <translation>
        <numerusform>{name}: {n} conteggio, nel {last} (totale: {animals:count}). {scheme}.</numerusform>
        <numerusform>{name}: {n} conteggi dal {first} al {last} (ultimo totale: {animals:count}). {scheme}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Station {name}: {n} winters, which begin from {first} to {last}.</source>
      <translation>
        <numerusform>Stazione {name}: {n} inverno, con inizio nel {first}.</numerusform>
        <numerusform>Stazione {name}: {n} inverni, con inizio dal {first} al {last}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The snow comes from the census.</source>
      <translation>La neve proviene dal censimento.</translation>
    </message>
    <message>
      <source>None of them follows a count of this colony.</source>
      <translation>Nessuno di questi inverni segue un conteggio di questa colonia.</translation>
    </message>
    <message>
      <source>Incomplete, so unknown: {years}.</source>
      <translation>Inverni incompleti, quindi sconosciuti: {years}.</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Ignora</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Scegli…</translation>
    </message>
    <message>
      <source>Another class</source>
      <translation>Altra classe</translation>
    </message>
    <message>
      <source>Culled: another class</source>
      <translation>Abbattimenti: altra classe</translation>
    </message>
    <message>
      <source>Released: another class</source>
      <translation>Rilasci: altra classe</translation>
    </message>
    <message>
      <source>Snow depth</source>
      <translation>Altezza della neve</translation>
    </message>
    <message>
      <source>Date or month</source>
      <translation>Data o mese</translation>
    </message>
    <message>
      <source>Excluded (yes or no)</source>
      <translation>Escluso (sì o no)</translation>
    </message>
    <message>
      <source>Season analysed (yes or no)</source>
      <translation>Stagione analizzata (sì o no)</translation>
    </message>
    <message>
      <source>Before the births (yes or no)</source>
      <translation>Prima delle nascite (sì o no)</translation>
    </message>
    <message>
      <source>Simulated (yes or no)</source>
      <translation>Simulato (sì o no)</translation>
    </message>
    <message>
      <source>Share of animals seen</source>
      <translation>Proporzione di animali visti</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>centimetri</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>metri</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>millimetri</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>pollici</translation>
    </message>
    <message>
      <source>January</source>
      <translation>Gennaio</translation>
    </message>
    <message>
      <source>February</source>
      <translation>Febbraio</translation>
    </message>
    <message>
      <source>March</source>
      <translation>Marzo</translation>
    </message>
    <message>
      <source>April</source>
      <translation>Aprile</translation>
    </message>
    <message>
      <source>May</source>
      <translation>Maggio</translation>
    </message>
    <message>
      <source>June</source>
      <translation>Giugno</translation>
    </message>
    <message>
      <source>July</source>
      <translation>Luglio</translation>
    </message>
    <message>
      <source>August</source>
      <translation>Agosto</translation>
    </message>
    <message>
      <source>September</source>
      <translation>Settembre</translation>
    </message>
    <message>
      <source>October</source>
      <translation>Ottobre</translation>
    </message>
    <message>
      <source>November</source>
      <translation>Novembre</translation>
    </message>
    <message>
      <source>December</source>
      <translation>Dicembre</translation>
    </message>
    <message>
      <source>“{text}”</source>
      <translation>«{text}»</translation>
    </message>
    <message>
      <source>The file</source>
      <translation>Il file</translation>
    </message>
    <message>
      <source>Column “{header}”</source>
      <translation>Colonna «{header}»</translation>
    </message>
    <message>
      <source>Pasted census</source>
      <translation>Censimento incollato</translation>
    </message>
    <message>
      <source>Reading the census…</source>
      <translation>Lettura del censimento…</translation>
    </message>
    <message>
      <source>Import a census</source>
      <translation>Importa un censimento</translation>
    </message>
    <message>
      <source>Import this sheet</source>
      <translation>Importa questo foglio</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Foglio</translation>
    </message>
    <message>
      <source>Check what each column is. Columns that are given the same name are added up.</source>
      <translation>Controllare che cosa contiene ogni colonna. Le colonne a cui si assegna lo stesso nome vengono sommate.</translation>
    </message>
    <message>
      <source>Click a count or a cull to see the cell that it comes from.</source>
      <translation>Fare clic su un conteggio o un prelievo per vedere la cella da cui proviene.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importa</translation>
    </message>
    <message>
      <source>The file cannot be imported yet.</source>
      <translation>Il file non può ancora essere importato.</translation>
    </message>
    <message numerus="yes">
      <source>And {n} others.</source>
      <translation>
        <numerusform>E {n} altro messaggio.</numerusform>
        <numerusform>E altri {n} messaggi.</numerusform>
      </translation>
    </message>
    <message>
      <source>The answers that you gave for “{file}” were used again.</source>
      <translation>Sono state riprese le risposte date per «{file}».</translation>
    </message>
    <message>
      <source>Answer afresh</source>
      <translation>Rispondi da capo</translation>
    </message>
    <message>
      <source>Colony</source>
      <translation>Colonia</translation>
    </message>
    <message>
      <source>Daily or monthly depths, such as a MeteoSwiss download, become winter means.</source>
      <translation>Le altezze giornaliere o mensili, per esempio di MeteoSvizzera, diventano medie invernali.</translation>
    </message>
    <message>
      <source>Import snow…</source>
      <translation>Importa la neve…</translation>
    </message>
    <message>
      <source>Remove the station</source>
      <translation>Rimuovi la stazione</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tutti i file</translation>
    </message>
    <message>
      <source>Import a snow station: one file, or several</source>
      <translation>Importa una stazione nivometrica: un file, o più file</translation>
    </message>
    <message>
      <source>Reading the snow…</source>
      <translation>Lettura della neve…</translation>
    </message>
    <message>
      <source>Import a snow station</source>
      <translation>Importa una stazione nivometrica</translation>
    </message>
    <message>
      <source>the year in which it begins</source>
      <translation>l’anno in cui inizia</translation>
    </message>
    <message>
      <source>the year in which it ends</source>
      <translation>l’anno in cui finisce</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Stazione</translation>
    </message>
    <message>
      <source>Column of depths</source>
      <translation>Colonna delle altezze</translation>
    </message>
    <message>
      <source>First month of winter</source>
      <translation>Primo mese dell’inverno</translation>
    </message>
    <message>
      <source>Last month of winter</source>
      <translation>Ultimo mese dell’inverno</translation>
    </message>
    <message>
      <source>The file names a winter by</source>
      <translation>Il file indica un inverno con</translation>
    </message>
    <message>
      <source>Use it for all colonies</source>
      <translation>Per tutte le colonie</translation>
    </message>
    <message>
      <source>Keep the study’s other winters from this station</source>
      <translation>Mantieni gli altri inverni di questa stazione nello studio</translation>
    </message>
    <message>
      <source>While a colony has a station, the snow written in its census is set aside.</source>
      <translation>Finché una colonia ha una stazione, la neve scritta nel suo censimento non viene usata.</translation>
    </message>
  </context>
</TS>
