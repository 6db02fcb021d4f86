const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Last words of a field that holds an identifier as data. */
export const IDENTIFIER_WORDS = setOf(`
  id uuid guid uid oid pk fk key code number no nr num sku isbn slug iata iban vin
`);

/** Last words of a field that counts, measures, labels or classifies. */
export const VALUE_WORDS = setOf(`
  age aisle altitude amount area at attempt available average balance bonus budget byte calorie cap capacity
  cent chance charge cm col color colour column confidence copy cost count counter credit currency damage date
  day degree delay density depth description difficulty digit discount distance dose duration edition effort
  elevation email energy error estimate expiry factor fee flag floor force frequency gain gender generation
  goal grade gram health height hit hour idx importance increment index intensity interval kg kind km lap lat
  latency latitude length level lifetime like limit lng load locale lon longitude magnitude margin mass max
  method mile millis min minute mm mode month ms multiplier n name note offset opacity ordinal pack page
  percent percentage period phase piece point port portion pos position power precision pressure price
  priority probability progress qty quality quantity quarter quota radius range rank ranking rate rating ratio
  remaining reputation result retry rev revision rotation round row salary scale score seat sec second seen
  semester seq sequence serving severity shift size sort span speed stage star state status step stock
  strength sum tax temperature term text threshold tier time timeout timestamp title total ttl type unit
  urgency url usage used val value version view visibility voltage volume vote week weight width x y year z
  zip zoom
`);

/** Last words of a field that names a role, which says nothing of the target's class. */
export const RELATION_WORDS = setOf(`
  ancestor away back backup best boss buddy by capital captain child circular current cycle default dependency
  deputy descendant destination fallback father favorite favourite featured first follower following friend
  from head last latest lead leader left link loop main manager master me mentor mother myself neighbor
  neighbour next origin other owner pal parent partner peer pinned predecessor prequel prerequisite prev
  previous primary ref referrer related replica right root selected self sequel sibling source spouse standby
  subordinate successor supervisor tail target to top twin up
`);

/** Last words of a field that usually holds an object with an identity. */
export const ENTITY_WORDS = setOf(`
  abteilung academy account actor address admin advertiser advisor agency agent aircraft airline airport album
  animal apiary app applicant application appointment approver aquarium archive arena article artist asset
  assignee assignment association athlete attendee auction auftrag author autor aviary bakery band bank basket
  batch benutzer bestellung bill blog board book booking bookstore borrower branch brand brewery building
  bundle business buyer cabinet cafe calendar camp campaign campus candidate canteen car card caregiver
  carnival carpool carrier cart case castle catalog catalogue categoria category cellar channel chapter
  character charity chat checklist checkout chef choir cinema citizen city claim clan class classroom client
  cliente clinic club cluster coach cohort collection college colony commande comment commenter committee
  community company competition conductor conference congregation consultant contact container contest
  continent contract contractor conversation convoy cookbook corporation council country county courier course
  crate creator crew curator curriculum customer dashboard dealer dealership deck delivery departamento
  department depot dept developer device diagram director directory dish district division dock doctor
  document donor dormitory driver editor employee employer empresa enrollment enrolment ensemble enterprise
  entity entry episode equipo estate event exam exhibition expedition expo facility factory factura faculty
  fair family farm federation feed festival file film firm fleet flight folder forest form forum foundation
  franchise fund gallery game garage garden genre graph greenhouse group guardian guest guild gym hangar
  harbor harbour herd hive holder hospital host hostel hotel house household hub inbox incident inn
  institution instructor inventory invoice island issue item itinerary job journal kennel kingdom kitchen
  kunde lab laboratory landlord league lease lecturer ledger lender lesson library list listing loan location
  lodge machine magazine mailbox mall manufacturer manuscript marina market match meal meeting member menu
  merchant message mine mission module movie municipality museum nation neighborhood network newsletter node
  notebook nurse nursery observatory office operator orchard orchestra order organisation organization
  organizer outlet paddock pantry parcel parish park participant passenger passport patient payment pedido
  person pessoa pet pharmacy photographer pilot pipeline plan planet plant platform player playlist plot
  podcast policy poll portfolio post practice presenter producer product producto produto professor profile
  program programme project projeto property provider proyecto publisher purchase question queue quiz quote
  race ranch receiver rechnung recipe recipient region rental repair reply repo report reporter repository
  reservation resort resource restaurant retailer review reviewer role room roster route sale salon sanctuary
  scene schedule school season section seller sender series server service session shelf shelter ship shipment
  shipyard shop show site society song space speaker sponsor sprint squad stable stadium stall station store
  story student studio subject subscriber subscription subsidiary supplier survey syllabus system tag task
  tavern teacher team tenant terminal theater theatre thread ticket topic tour tournament town track trail
  train trainee trainer transaction treasury tree trip troupe tutor university user usuario utilisateur vault
  vehicle vendor venue vessel vet video village vineyard volunteer voyage wallet ward wardrobe warehouse
  website winery wishlist worker workflow workout workshop workspace writer yard zone zoo
`);
