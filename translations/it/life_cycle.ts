<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>life_cycle</name>
    <message>
      <source>The age-and-sex model needs {needed} counts, and this colony has {counts}. Add counts on the Census page.</source>
      <translation>Il modello per età e sesso richiede {needed} conteggi e questa colonia ne ha {counts}. Aggiungere conteggi nella pagina Censimento.</translation>
    </message>
    <message>
      <source>No count above zero is followed by another count, so growth cannot be measured. Add counts on the Census page.</source>
      <translation>Nessun conteggio maggiore di zero è seguito da un altro, quindi la crescita non è misurabile. Aggiungere conteggi nella pagina Censimento.</translation>
    </message>
    <message>
      <source>The colony has grown by {production:percent} a year, no less than the {r:percent} assumed for an empty range. If you know how many animals the range can hold, enter that number.</source>
      <translation>La colonia è cresciuta al ritmo annuo di {production:percent}, non meno di quello ipotizzato per un territorio vuoto ({r:percent}). Se si sa quanti animali il territorio può sostenere, inserire quel numero.</translation>
    </message>
    <message>
      <source>A carrying capacity of {capacity:about} is not credible: the colony stands at {count:count} and still grows. Do not base a cull on it.</source>
      <translation>Una capacità portante di {capacity:about} non è credibile: la colonia conta {count:count} animali e cresce ancora. Non usarla per decidere abbattimenti.</translation>
    </message>
    <message>
      <source>The paper’s method has only {counts} counts to go on here. Its estimate is rougher than its range suggests.</source>
      <translation>Qui il metodo dell’articolo dispone solo di {counts} conteggi. La stima è più approssimativa di quanto suggerisca il suo intervallo.</translation>
    </message>
    <message>
      <source>With r fixed at {r}, the counts show no limit yet. Enter a carrying capacity, or switch off the paper’s fixed r.</source>
      <translation>Con r fissato a {r}, i conteggi non mostrano ancora un limite. Inserire una capacità portante o disattivare l’r fisso dell’articolo.</translation>
    </message>
    <message>
      <source>With r fixed at {r}, growth and carrying capacity are taken as certain, so the bands are too narrow. Switch off the paper’s fixed r before you rely on them.</source>
      <translation>Con r fissato a {r}, crescita e capacità portante sono date per certe e le bande risultano troppo strette. Disattivare l’r fisso dell’articolo prima di farvi affidamento.</translation>
    </message>
    <message>
      <source>With the highest rates that you allow, no colony could grow. Raise or clear them under Births and survival.</source>
      <translation>Con i tassi massimi consentiti nessuna colonia potrebbe crescere. Aumentarli o cancellarli in Nascite e sopravvivenza.</translation>
    </message>
    <message>
      <source>No births and survival fit both this colony and your assumptions. Change or clear the assumptions under Births and survival.</source>
      <translation>Nessun tasso di natalità e sopravvivenza si adatta sia a questa colonia sia alle ipotesi inserite. Modificare o cancellare le ipotesi in Nascite e sopravvivenza.</translation>
    </message>
    <message>
      <source>Some birth or survival rates were set by hand, so the model no longer follows the counts. Clear them under Births and survival to return to the fit.</source>
      <translation>Alcuni tassi di natalità o sopravvivenza sono impostati a mano, quindi il modello non segue più i conteggi. Cancellarli in Nascite e sopravvivenza per tornare alla stima.</translation>
    </message>
    <message>
      <source>There is no recent count by class, so a natural mix of sexes and ages is assumed. Count the classes before you rely on numbers by class.</source>
      <translation>Manca un conteggio recente per classe, quindi si ipotizza una struttura naturale per sesso ed età. Contare le classi prima di fare affidamento sui numeri per classe.</translation>
    </message>
    <message>
      <source>The last count has no classes, so the mix of sexes and ages is that of {year}.</source>
      <translation>L’ultimo conteggio è senza classi, quindi la struttura per sesso ed età è quella del {year}.</translation>
    </message>
  </context>
</TS>
