<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>census</name>
    <message>
      <source>From {first_year} to {year} the two counts disagree: {trend} a year ({season}) against {other_trend} ({other}). Analyse the season that you trust more.</source>
      <translation>Dal {first_year} al {year} i due conteggi divergono: {trend} all’anno ({season}) contro {other_trend} ({other}). Analizzare la stagione più affidabile.</translation>
    </message>
    <message>
      <source>The count rises from {count:count} in {year} to {later_count:count} in {later_year}, more than births can explain ({limit:percent} a year, after culls and releases). The count of {year} was probably short: check both, and exclude the one you doubt.</source>
      <translation>Il conteggio sale da {count:count} nel {year} a {later_count:count} nel {later_year}, più di quanto spieghino le nascite ({limit:percent} all’anno, dopo abbattimenti e rilasci). Quello del {year} era probabilmente incompleto: verificarli entrambi ed escludere quello dubbio.</translation>
    </message>
    <message>
      <source>The count of {year} dips to {count:count}, between {before:count} and {after:count}. If animals were missed that year, exclude it; if they died, keep it.</source>
      <translation>Il conteggio del {year} scende a {count:count}, tra {before:count} e {after:count}. Se quell’anno sono sfuggiti degli animali, escluderlo; se sono morti, tenerlo.</translation>
    </message>
    <message>
      <source>In {year} the classes add up to {classes}, but the total is {total}. Correct one of them, or enter the rest as undetermined.</source>
      <translation>Nel {year} la somma delle classi è {classes}, ma il totale è {total}. Correggere uno dei due o inserire il resto come indeterminati.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank, so only the total of that year is used. If there were none, enter 0.</source>
      <translation>Nel {year} la cella «{column}» è vuota: di quell’anno si usa solo il totale. Se non ce n’erano, inserire 0.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank and there is no total, so that year is left out. Enter the total, or 0 if there were none.</source>
      <translation>Nel {year} la cella «{column}» è vuota e manca il totale: quell’anno viene tralasciato. Inserire il totale, oppure 0 se non ce n’erano.</translation>
    </message>
    <message>
      <source>In {year} the culls by class add up to {classes}, more than the {total} given for the whole cull. The classes are used. Correct one of them.</source>
      <translation>Nel {year} la somma degli abbattimenti per classe è {classes}, più dei {total} indicati in tutto. Si usano le classi. Correggere uno dei due valori.</translation>
    </message>
    <message>
      <source>In {year} more animals were culled ({culled:count}) than counted ({count:count}). Correct the cull or the count.</source>
      <translation>Nel {year} gli animali abbattuti ({culled:count}) sono più di quelli contati ({count:count}). Correggere l’abbattimento o il conteggio.</translation>
    </message>
    <message>
      <source>The cull of {year} is blank and is taken as none. Enter it, or 0 to confirm.</source>
      <translation>L’abbattimento del {year} è vuoto e vale zero. Inserirlo, oppure 0 per confermare.</translation>
    </message>
    <message>
      <source>The culls of {year} to {last_year} are blank and are taken as none. Enter them, or 0 to confirm.</source>
      <translation>Gli abbattimenti dal {year} al {last_year} sono vuoti e valgono zero. Inserirli, oppure 0 per confermare.</translation>
    </message>
    <message>
      <source>In {year} “{column}” is blank and is taken as none. Enter it, or 0 to confirm.</source>
      <translation>Nel {year} la cella «{column}» è vuota e vale zero. Inserire il valore, oppure 0 per confermare.</translation>
    </message>
    <message>
      <source>There is no count for {year}. Enter it if you have it, and any cull of that year.</source>
      <translation>Manca il conteggio del {year}. Inserirlo se disponibile, insieme agli eventuali abbattimenti di quell’anno.</translation>
    </message>
    <message>
      <source>There are no counts from {year} to {last_year}. Enter those you have, and any culls of those years.</source>
      <translation>Mancano i conteggi dal {year} al {last_year}. Inserire quelli disponibili, insieme agli eventuali abbattimenti di quegli anni.</translation>
    </message>
    <message>
      <source>The last year comes before the first. Swap them.</source>
      <translation>L’ultimo anno precede il primo. Invertirli.</translation>
    </message>
    <message>
      <source>A colony needs a name.</source>
      <translation>Una colonia deve avere un nome.</translation>
    </message>
    <message>
      <source>There is already a colony “{name}”. Choose another name.</source>
      <translation>Esiste già una colonia «{name}». Scegliere un altro nome.</translation>
    </message>
    <message>
      <source>A colony holds at most {limit} years.</source>
      <translation>Una colonia contiene al massimo {limit} anni.</translation>
    </message>
    <message>
      <source>Each row needs a year in four digits, from {low} to {high}.</source>
      <translation>Ogni riga deve avere un anno di quattro cifre, da {low} a {high}.</translation>
    </message>
    <message>
      <source>There is already a row for {year}. For a second count in one year, add the Season column and give each count its season.</source>
      <translation>Esiste già una riga per il {year}. Per un secondo conteggio nello stesso anno, aggiungere la colonna Stagione e indicare la stagione di ciascuno.</translation>
    </message>
    <message>
      <source>In {year} “{column}” must be from 0 to {limit:count}.</source>
      <translation>Nel {year} il valore di «{column}» deve essere compreso tra 0 e {limit:count}.</translation>
    </message>
    <message>
      <source>Colony</source>
      <translation>Colonia</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Anno</translation>
    </message>
    <message>
      <source>Season</source>
      <translation>Stagione</translation>
    </message>
    <message>
      <source>Culled</source>
      <translation>Abbattimenti</translation>
    </message>
    <message>
      <source>Released</source>
      <translation>Rilasci</translation>
    </message>
    <message>
      <source>Snow (cm)</source>
      <translation>Neve (cm)</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>The year of the count.</source>
      <translation>L’anno del conteggio.</translation>
    </message>
    <message>
      <source>Tells two counts of one year apart, such as spring and autumn.</source>
      <translation>Distingue due conteggi dello stesso anno, ad esempio in primavera e in autunno.</translation>
    </message>
    <message>
      <source>All the animals counted. It may stay blank when every class is filled in.</source>
      <translation>Tutti gli animali contati. Può restare vuoto se tutte le classi sono compilate.</translation>
    </message>
    <message>
      <source>Animals seen but not classified. They are part of the total.</source>
      <translation>Animali visti ma non classificati. Fanno parte del totale.</translation>
    </message>
    <message>
      <source>Animals shot or captured after the count of that year.</source>
      <translation>Animali abbattuti o catturati dopo il conteggio dell’anno.</translation>
    </message>
    <message>
      <source>Animals released after the count of that year.</source>
      <translation>Animali rilasciati dopo il conteggio dell’anno.</translation>
    </message>
    <message>
      <source>Mean snow depth of the winter after that year’s count, November to May.</source>
      <translation>Altezza media della neve nell’inverno che segue il conteggio dell’anno, da novembre a maggio.</translation>
    </message>
    <message>
      <source>Any remark, such as fog on the day of the count.</source>
      <translation>Qualsiasi osservazione, ad esempio nebbia il giorno del conteggio.</translation>
    </message>
    <message>
      <source>Spring</source>
      <translation>Primavera</translation>
    </message>
    <message>
      <source>Summer</source>
      <translation>Estate</translation>
    </message>
    <message>
      <source>Autumn</source>
      <translation>Autunno</translation>
    </message>
    <message>
      <source>Winter</source>
      <translation>Inverno</translation>
    </message>
    <message>
      <source>Totals only</source>
      <translation>Solo totali</translation>
    </message>
    <message>
      <source>Four classes (kids, yearlings, females, males)</source>
      <translation>Quattro classi (capretti, yearling, femmine, maschi)</translation>
    </message>
    <message>
      <source>Six classes (Swiss: males by age)</source>
      <translation>Sei classi (svizzere: maschi per età)</translation>
    </message>
    <message>
      <source>Culled: {name}</source>
      <translation>Abbattimenti: {name}</translation>
    </message>
    <message>
      <source>Released: {name}</source>
      <translation>Rilasci: {name}</translation>
    </message>
    <message>
      <source>Animals counted in this class. Leave it blank if unknown; 0 is none.</source>
      <translation>Animali contati in questa classe. Lasciare vuoto se il numero è ignoto; 0 significa nessuno.</translation>
    </message>
    <message>
      <source>No season</source>
      <translation>Senza stagione</translation>
    </message>
  </context>
</TS>
