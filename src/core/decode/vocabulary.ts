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
  ancestor away back backup best boss buddy by capital captain child circular current cycle default dependency descendant
  destination fallback father favorite favourite featured first follower following friend from head last latest
  lead leader left link loop main manager master me mentor mother myself neighbor neighbour next origin other
  owner pal parent partner peer pinned predecessor prerequisite prev previous primary ref related replica right
  root selected self sibling source spouse standby successor supervisor tail target to top twin up
`);

/** Last words of a field that usually holds an object with an identity. */
export const ENTITY_WORDS = setOf(`
  academy account actor address admin advertiser advisor agency agent aircraft airline airport album animal
  app applicant application appointment approver aquarium archive arena article artist asset assignee
  assignment association athlete attendee auction author bakery band bank basket batch bill blog board book
  booking bookstore borrower branch brand building business buyer cafe calendar camp campaign campus candidate
  car card caregiver carpool carrier cart case catalog catalogue category channel chapter character charity
  chat chef choir cinema citizen city claim clan class classroom client clinic club cluster coach cohort
  collection college colony comment committee community company competition conductor conference congregation
  consultant contact container contest continent contract contractor conversation cookbook corporation council
  country county courier course creator crew curator curriculum customer dashboard dealer dealership deck
  delivery department depot dept developer device diagram director directory dish district division doctor
  document donor dormitory driver editor employee employer enrollment enrolment ensemble enterprise entity
  entry episode estate event exam exhibition expedition facility factory faculty family farm federation feed
  festival file film firm fleet flight folder form forum foundation franchise fund gallery game garage garden
  genre graph group guardian guest guild gym harbor harbour holder hospital host hotel house household hub
  incident institution instructor inventory invoice island issue item itinerary job journal kennel kingdom
  kitchen lab laboratory landlord league lease lecturer ledger lender lesson library list listing loan
  location machine magazine manufacturer manuscript marina market match meeting member menu merchant message
  mission module movie municipality museum nation neighborhood network newsletter node notebook nurse office
  operator order organisation organization organizer outlet park participant passenger patient payment person
  pet pharmacy photographer pilot pipeline plan planet plant platform player playlist podcast policy poll
  portfolio post practice presenter producer product professor profile program programme project property
  provider publisher purchase question queue quiz quote race receiver recipe recipient region rental repair
  repo report reporter repository reservation resource restaurant retailer review reviewer role room roster
  route sale scene schedule school season section seller sender series server service session shelf shelter
  ship shipment shop show site society song space speaker sponsor sprint squad stadium station store story
  student studio subject subscriber subscription subsidiary supplier survey syllabus system tag task teacher
  team tenant terminal theater theatre thread ticket topic tour tournament town track train trainee trainer
  transaction tree trip troupe tutor university user vehicle vendor venue vessel vet video village volunteer
  voyage wallet ward warehouse website wishlist worker workflow workout workshop workspace writer zone zoo
`);
