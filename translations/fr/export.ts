<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>export</name>
    <message>
      <source>This computer has no font with which to write. Install one, such as Liberation Sans.</source>
      <translation>Cet ordinateur n’a aucune police de caractères. Installez-en une, par exemple Liberation Sans.</translation>
    </message>
    <message>
      <source>This picture would have more than {limit} million pixels. Choose a smaller size or resolution, or SVG or PDF, which stay sharp at any size.</source>
      <translation>Cette image aurait plus de {limit} millions de pixels. Choisissez une taille ou une résolution plus petite, ou bien SVG ou PDF, qui restent nets à toute taille.</translation>
    </message>
    <message>
      <source>The folder “{folder}” cannot be made. Choose another one.</source>
      <translation>Impossible de créer le dossier « {folder} ». Choisissez-en un autre.</translation>
    </message>
    <message>
      <source>“{name}” names no kind of report. End the name in .pdf or .docx.</source>
      <translation>« {name} » n’indique aucun type de rapport. Terminez le nom par .pdf ou .docx.</translation>
    </message>
    <message>
      <source>A target applies to one colony, and this file holds several. Name one with --colony.</source>
      <translation>Une cible vaut pour une seule colonie, et ce fichier en contient plusieurs. Indiquez-en une avec --colony.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>de {low} à {high}</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label} : {value}</translation>
    </message>
    <message>
      <source>The chart is on the clipboard.</source>
      <translation>Le graphique est dans le presse-papiers.</translation>
    </message>
    <message>
      <source>The table is on the clipboard.</source>
      <translation>Le tableau est dans le presse-papiers.</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>Saved as {file}</source>
      <translation>Enregistré sous {file}</translation>
    </message>
    <message numerus="yes">
      <source>{n} figures saved in {folder}</source>
      <translation>
        <numerusform>{n} figure enregistrée dans {folder}</numerusform>
        <numerusform>{n} figures enregistrées dans {folder}</numerusform>
      </translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Figures</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Enregistrement…</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Enregistrer…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Langue</translation>
    </message>
    <message>
      <source>Save table</source>
      <translation>Enregistrer le tableau</translation>
    </message>
    <message>
      <source>Excel workbook (XLSX)</source>
      <translation>Classeur Excel (XLSX)</translation>
    </message>
    <message>
      <source>Text table (CSV)</source>
      <translation>Tableau en texte (CSV)</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>Save all figures</source>
      <translation>Enregistrer toutes les figures</translation>
    </message>
    <message>
      <source>All colonies</source>
      <translation>Toutes les colonies</translation>
    </message>
    <message>
      <source>The figures go into a new folder, inside the one that you choose next.</source>
      <translation>Les figures iront dans un nouveau dossier, à l’intérieur de celui que vous choisirez ensuite.</translation>
    </message>
    <message>
      <source>Save chart</source>
      <translation>Enregistrer le graphique</translation>
    </message>
    <message>
      <source>Picture (PNG)</source>
      <translation>Image (PNG)</translation>
    </message>
    <message>
      <source>Drawing (SVG)</source>
      <translation>Dessin (SVG)</translation>
    </message>
    <message>
      <source>Width (cm)</source>
      <translation>Largeur (cm)</translation>
    </message>
    <message>
      <source>Height (cm)</source>
      <translation>Hauteur (cm)</translation>
    </message>
    <message>
      <source>Resolution (dpi)</source>
      <translation>Résolution (ppp)</translation>
    </message>
    <message>
      <source>Greyscale</source>
      <translation>Niveaux de gris</translation>
    </message>
    <message>
      <source>With the title</source>
      <translation>Avec le titre</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Aperçu</translation>
    </message>
  </context>
</TS>
