<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>regression</name>
    <message>
      <source>Colony growth</source>
      <translation>Crescita della colonia</translation>
    </message>
    <message>
      <source>Kid survival</source>
      <translation>Sopravvivenza dei capretti</translation>
    </message>
    <message>
      <source>Female survival</source>
      <translation>Sopravvivenza delle femmine</translation>
    </message>
    <message>
      <source>Male survival</source>
      <translation>Sopravvivenza dei maschi</translation>
    </message>
    <message>
      <source>Weaning success</source>
      <translation>Successo di svezzamento</translation>
    </message>
    <message>
      <source>Next count ÷ animals wintering</source>
      <translation>Conteggio seguente ÷ svernanti</translation>
    </message>
    <message>
      <source>Yearlings per kid</source>
      <translation>Yearling per capretto</translation>
    </message>
    <message>
      <source>Share counted again</source>
      <translation>Quota ricontata</translation>
    </message>
    <message>
      <source>Kids per female</source>
      <translation>Capretti per femmina</translation>
    </message>
    <message>
      <source>Continuous</source>
      <translation>Continuo</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Soglia</translation>
    </message>
    <message>
      <source>Jacobson</source>
      <translation>Jacobson</translation>
    </message>
    <message>
      <source>No snow depths</source>
      <translation>Nessuna altezza della neve</translation>
    </message>
    <message>
      <source>Too few years</source>
      <translation>Troppo pochi anni</translation>
    </message>
    <message>
      <source>Too few winters on one side</source>
      <translation>Troppo pochi inverni da un lato</translation>
    </message>
    <message>
      <source>Terms cannot be told apart</source>
      <translation>Termini non distinguibili</translation>
    </message>
    <message>
      <source>Mean snow depth (cm)</source>
      <translation>Altezza media della neve (cm)</translation>
    </message>
    <message>
      <source>constant</source>
      <translation>costante</translation>
    </message>
    <message>
      <source>{form}: {terms}</source>
      <translation>{form}: {terms}</translation>
    </message>
    <message>
      <source>D is the number of animals entering the winter, G the number in the class’s own group (males, or females with kids), and S the snow depth in metres.</source>
      <translation>D è il numero di animali all’inizio dell’inverno, G quello del gruppo in cui vive la classe (maschi, oppure femmine con capretti) e S l’altezza della neve in metri.</translation>
    </message>
    <message>
      <source>“{rate}” needs {needed} pairs of successive years with animals in its classes, and the census has {pairs}. Add class counts, or use a model of the total.</source>
      <translation>«{rate}» richiede {needed} coppie di anni successivi con animali nelle sue classi; il censimento ne ha {pairs}. Aggiungere conteggi per classe o usare un modello del totale.</translation>
    </message>
    <message>
      <source>The equation chosen for “{rate}” cannot be fitted on these years ({reason}). Choose another, or change the threshold or the years.</source>
      <translation>L’equazione scelta per «{rate}» non può essere stimata su questi anni ({reason}). Sceglierne un’altra, oppure cambiare la soglia o gli anni.</translation>
    </message>
    <message>
      <source>No equation is within all three selection limits ({rates}), so the one with the lowest AICc is used.</source>
      <translation>Nessuna equazione rispetta tutti e tre i limiti di selezione ({rates}): si usa quella con l’AICc più basso.</translation>
    </message>
    <message>
      <source>This needs counts of kids, yearlings, females and males. Add them on the Census page, or use another model.</source>
      <translation>Servono i conteggi di capretti, yearling, femmine e maschi. Aggiungerli nella pagina Censimento o usare un altro modello.</translation>
    </message>
    <message>
      <source>The density-and-snow models need {needed} pairs of counts in successive years, and there are {pairs}. Use the recommended model, which needs fewer.</source>
      <translation>I modelli di densità e neve richiedono {needed} coppie di conteggi in anni successivi; ce ne sono {pairs}. Usare il modello consigliato, che ne richiede meno.</translation>
    </message>
    <message>
      <source>The fitting period needs {needed} pairs of counts in successive years, and has {pairs}. Widen it on the Model page.</source>
      <translation>Il periodo di stima richiede {needed} coppie di conteggi in anni successivi; ne ha {pairs}. Ampliarlo nella pagina Modello.</translation>
    </message>
    <message>
      <source>The chosen equations rest on so few years that their uncertainty cannot be measured. Choose simpler ones.</source>
      <translation>Le equazioni scelte si basano su così pochi anni che non se ne può misurare l’incertezza. Sceglierne di più semplici.</translation>
    </message>
    <message>
      <source>An equation fits the counts exactly, which real counts never allow. Check the census: the bands are too narrow.</source>
      <translation>Un’equazione riproduce esattamente i conteggi, cosa che con conteggi reali non accade mai. Controllare il censimento: le bande sono troppo strette.</translation>
    </message>
    <message>
      <source>The equation was chosen on only {pairs} years, perhaps by chance. Prefer the recommended model.</source>
      <translation>L’equazione è stata scelta su soli {pairs} anni, forse per caso. Preferire il modello consigliato.</translation>
    </message>
    <message>
      <source>This model has no crowding, so nothing limits the colony: trust it for a few years only.</source>
      <translation>Questo modello non ha effetto della densità, quindi nulla limita la colonia: è affidabile solo per pochi anni.</translation>
    </message>
    <message>
      <source>Snow is left out, because fewer than {needed} of the fitted years have a depth. Add snow on the Winters page.</source>
      <translation>La neve è ignorata, perché meno di {needed} degli anni usati hanno un’altezza. Aggiungere la neve nella pagina Inverni.</translation>
    </message>
    <message>
      <source>The count of {last} has no classes, so it is divided as in {year}.</source>
      <translation>Il conteggio del {last} non ha classi: è ripartito come nel {year}.</translation>
    </message>
    <message>
      <source>This colony is counted before the births, but this model takes culls from the classes as counted. The age-and-sex model allows for that.</source>
      <translation>Questa colonia è contata prima delle nascite, ma questo modello toglie gli abbattimenti dalle classi così come sono contate. Il modello per età e sesso ne tiene conto.</translation>
    </message>
    <message>
      <source>This model was fitted on {low:count} to {high:count} animals and does not apply to a colony of {count:count}. Use a model fitted on your own counts.</source>
      <translation>Questo modello è stato stimato su {low:count}–{high:count} animali e non vale per una colonia di {count:count}. Usare un modello stimato sui propri conteggi.</translation>
    </message>
    <message>
      <source>The census has no snow, so winters like Gran Paradiso’s are simulated ({mean:count} cm on average).</source>
      <translation>Il censimento non ha dati di neve: si simulano inverni simili a quelli del Gran Paradiso ({mean:count} cm in media).</translation>
    </message>
    <message>
      <source>The published coefficients are taken as certain, so the bands are too narrow.</source>
      <translation>I coefficienti pubblicati sono considerati certi, quindi le bande sono troppo strette.</translation>
    </message>
  </context>
</TS>
