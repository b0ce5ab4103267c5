<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>saving</name>
    <message>
      <source>“{file}” was not saved: the disk is full. Free some space, or save on another disk.</source>
      <translation>«{file}» non è stato salvato: il disco è pieno. Liberare spazio o salvare su un altro disco.</translation>
    </message>
    <message>
      <source>“{file}” was not saved: the file or its folder is read-only, or another program has it open. Close it there, or save in another folder.</source>
      <translation>«{file}» non è stato salvato: il file o la sua cartella è di sola lettura, oppure è aperto in un altro programma. Chiuderlo in quel programma o salvare in un’altra cartella.</translation>
    </message>
    <message>
      <source>“{file}” was not saved: the folder {folder} does not exist. Choose another folder.</source>
      <translation>«{file}» non è stato salvato: la cartella {folder} non esiste. Scegliere un’altra cartella.</translation>
    </message>
    <message>
      <source>{file} is a folder or a device. Give the name of a file.</source>
      <translation>{file} è una cartella o un dispositivo. Indicare il nome di un file.</translation>
    </message>
    <message>
      <source>“{file}” was not saved ({reason}). Try another name or folder.</source>
      <translation>«{file}» non è stato salvato ({reason}). Provare un altro nome o un’altra cartella.</translation>
    </message>
    <message>
      <source>There is no study at {file}. It may have been moved or renamed.</source>
      <translation>Lo studio {file} non è stato trovato. Potrebbe essere stato spostato o rinominato.</translation>
    </message>
    <message>
      <source>“{file}” cannot be read ({reason}). Check that you may open it, and try again.</source>
      <translation>Impossibile leggere «{file}» ({reason}). Verificare di avere il permesso di aprirlo e riprovare.</translation>
    </message>
    <message>
      <source>“{file}” is damaged or is not a study. It was left as it is. Open a backup copy, or start again from the census.</source>
      <translation>«{file}» è danneggiato o non è uno studio. Non è stato modificato. Aprire una copia di sicurezza o ripartire dal censimento.</translation>
    </message>
    <message>
      <source>“{file}” is damaged at “{place}”. It was left as it is. Open a backup copy, or start again from the census.</source>
      <translation>«{file}» è danneggiato nel punto «{place}». Non è stato modificato. Aprire una copia di sicurezza o ripartire dal censimento.</translation>
    </message>
    <message>
      <source>“{file}” was saved by a newer Ibex Planner than this one ({version}). It was left as it is. Install the newer version to open it.</source>
      <translation>«{file}» è stato salvato con una versione di Ibex Planner più recente di questa ({version}). Non è stato modificato. Installare la nuova versione per aprirlo.</translation>
    </message>
    <message>
      <source>“{file}” is larger than {limit} MB, the limit for a study.</source>
      <translation>«{file}» supera {limit} MB, il limite per uno studio.</translation>
    </message>
    <message>
      <source>The study was not saved: it would be larger than the limit of {limit} MB. Export the census, and share its colonies among several studies.</source>
      <translation>Lo studio non è stato salvato: supererebbe il limite di {limit} MB. Esportare il censimento e ripartire le colonie fra più studi.</translation>
    </message>
    <message>
      <source>A study holds at most {limit:count} colonies. Share them among several studies.</source>
      <translation>Uno studio contiene al massimo {limit:count} colonie. Ripartirle fra più studi.</translation>
    </message>
    <message>
      <source>The study was not saved: the value of “{place}” could not be read back. Undo the last change to it, and save again.</source>
      <translation>Lo studio non è stato salvato: il valore di «{place}» non potrebbe essere riletto. Annullarne l’ultima modifica e salvare di nuovo.</translation>
    </message>
  </context>
</TS>
