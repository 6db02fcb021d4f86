const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Last words of a field that holds an identifier as data. */
export const IDENTIFIER_WORDS = setOf(`
  id uuid guid uid oid pk fk key code number no nr num sku isbn slug iata iban vin
`);

/** Last words of a field that counts, measures, labels or classifies. */
export const VALUE_WORDS = setOf(`
  age altitude amount at attempt average balance bonus budget byte capacity cent charge cm col color colour
  column cost count counter credit currency date day degree delay depth description difficulty digit discount
  distance duration edition email factor fee flag floor frequency gender generation goal grade gram height hit
  hour idx index interval kg kind km lat latitude length level like limit lng locale lon longitude margin max
  method mile millis min minute mm mode month ms multiplier n name note offset ordinal page percent percentage
  point port portion pos position precision price priority progress qty quantity quarter quota radius rank
  ranking rate rating ratio remaining retry rev revision round row salary scale score sec second semester seq
  sequence serving severity size sort speed star status step stock sum tax temperature text threshold tier time
  timeout timestamp title total type url val value version view volume vote week weight width x y year z zip
`);

/** Last words of a field that names a role, which says nothing of the target's class. */
export const RELATION_WORDS = setOf(`
  ancestor back backup best boss buddy by child circular current cycle default dependency descendant
  destination fallback father favorite favourite featured first follower following friend from head last latest
  lead leader left link loop main manager master me mentor mother myself neighbor neighbour next origin other
  owner pal parent partner peer pinned predecessor prerequisite prev previous primary ref related replica right
  root selected self sibling source spouse standby successor supervisor tail target to top twin up
`);

/** Last words of a field that usually holds an object with an identity. */
export const ENTITY_WORDS = setOf(`
  account actor address admin advisor agency agent aircraft airline airport album animal app applicant
  application appointment approver article artist asset assignee assignment auction author bank basket batch
  bill blog board book booking borrower branch brand building business buyer calendar campaign campus candidate
  captain car card carrier cart case catalog catalogue category channel chapter chat chef cinema city claim
  class classroom client clinic club cluster coach collection college comment community company competition
  conference contact container continent contract conversation country course creator crew customer dashboard
  deck delivery department dept developer device director directory district division doctor document donor
  driver editor employee employer enrollment enrolment entity entry episode event exam factory faculty family
  farm feed festival file film firm fleet flight folder form forum franchise fund gallery game garage garden
  genre graph group guardian guest guild gym holder hospital host hotel house household institution instructor
  inventory invoice issue item job journal lab landlord league lecturer ledger lesson library list listing loan
  location machine magazine manufacturer market match meeting member menu merchant message module movie museum
  network node nurse office order organisation organization organizer park participant passenger patient
  payment person pet pilot pipeline plan planet plant platform player playlist policy poll portfolio post
  producer product professor profile program project property provider publisher purchase question queue quiz
  receiver recipe recipient region repo report reporter repository reservation resource restaurant review
  reviewer role room route sale schedule school season section seller sender series server service session
  shelf ship shipment shop show site song space sprint squad station store story student studio subject
  subscriber subscription supplier survey system tag task teacher team tenant theater theatre thread ticket
  topic tour tournament track train trainer transaction tree trip tutor university user vehicle vendor venue
  vessel vet video wallet ward warehouse worker workflow workout workshop workspace writer zone zoo
`);
