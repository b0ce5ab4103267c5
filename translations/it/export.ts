<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>export</name>
    <message>
      <source>This computer has no font with which to write. Install one, such as Liberation Sans.</source>
      <translation>Su questo computer non è presente alcun carattere tipografico. Installarne uno, per esempio Liberation Sans.</translation>
    </message>
    <message>
      <source>This picture would have more than {limit} million pixels. Choose a smaller size or resolution, or SVG or PDF, which stay sharp at any size.</source>
      <translation>L’immagine avrebbe più di {limit} milioni di pixel. Scegliere una dimensione o una risoluzione minore, oppure SVG o PDF, che restano nitidi a ogni dimensione.</translation>
    </message>
    <message>
      <source>The folder “{folder}” cannot be made. Choose another one.</source>
      <translation>Impossibile creare la cartella «{folder}». Sceglierne un’altra.</translation>
    </message>
    <message>
      <source>“{name}” names no kind of report. End the name in .pdf or .docx.</source>
      <translation>«{name}» non indica un tipo di rapporto. Far terminare il nome con .pdf o .docx.</translation>
    </message>
    <message>
      <source>A target applies to one colony, and this file holds several. Name one with --colony.</source>
      <translation>Un obiettivo vale per una sola colonia e questo file ne contiene più di una. Indicarne una con --colony.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>da {low} a {high}</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
    <message>
      <source>The chart is on the clipboard.</source>
      <translation>Il grafico è negli appunti.</translation>
    </message>
    <message>
      <source>The table is on the clipboard.</source>
      <translation>La tabella è negli appunti.</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Calcolo in corso…</translation>
    </message>
    <message>
      <source>Saved as {file}</source>
      <translation>Salvato come {file}</translation>
    </message>
    <message numerus="yes">
      <source>{n} figures saved in {folder}</source>
      <translation>
        <numerusform>{n} figura salvata in {folder}</numerusform>
        <numerusform>{n} figure salvate in {folder}</numerusform>
      </translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Figure</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Salvataggio…</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Salva…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Lingua</translation>
    </message>
    <message>
      <source>Save table</source>
      <translation>Salva la tabella</translation>
    </message>
    <message>
      <source>Excel workbook (XLSX)</source>
      <translation>Cartella di lavoro Excel (XLSX)</translation>
    </message>
    <message>
      <source>Text table (CSV)</source>
      <translation>Tabella di testo (CSV)</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <source>Save all figures</source>
      <translation>Salva tutte le figure</translation>
    </message>
    <message>
      <source>All colonies</source>
      <translation>Tutte le colonie</translation>
    </message>
    <message>
      <source>The figures go into a new folder, inside the one that you choose next.</source>
      <translation>Le figure andranno in una nuova cartella, all’interno di quella scelta al passo successivo.</translation>
    </message>
    <message>
      <source>Save chart</source>
      <translation>Salva il grafico</translation>
    </message>
    <message>
      <source>Picture (PNG)</source>
      <translation>Immagine (PNG)</translation>
    </message>
    <message>
      <source>Drawing (SVG)</source>
      <translation>Disegno (SVG)</translation>
    </message>
    <message>
      <source>Width (cm)</source>
      <translation>Larghezza (cm)</translation>
    </message>
    <message>
      <source>Height (cm)</source>
      <translation>Altezza (cm)</translation>
    </message>
    <message>
      <source>Resolution (dpi)</source>
      <translation>Risoluzione (dpi)</translation>
    </message>
    <message>
      <source>Greyscale</source>
      <translation>Scala di grigi</translation>
    </message>
    <message>
      <source>With the title</source>
      <translation>Con il titolo</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Anteprima</translation>
    </message>
  </context>
</TS>
