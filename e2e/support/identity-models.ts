/**
 * Invented models, one a string. `Class: a b` lists its text fields, with `#` before a small count.
 * `A.bs <> B.a` is one-to-many with both sides, `A.bs >< B.as` many-to-many, `A.b > B` and
 * `A.bs >> B` have one side. The first class is the root.
 */
export const MODELS = [
  'Clinic: name #floors; Doctor: name #experience; Patient: name #age; Clinic.doctors <> Doctor.clinic; Doctor.patients <> Patient.physician',
  'Apiary: label #hectares; Hive: tag #frames #supers; Inspection: remark #mites; Apiary.hives <> Hive.apiary; Hive.inspections <> Inspection.hive',
  'Team: name #wins; Player: name #shirt #goals; Team.players <> Player.team; Team.captain > Player',
  'Department: name #floor; Employee: name #grade; Department.staff <> Employee.department; Employee.mentor > Employee',
  'Recipe: title #servings; Step: text #position #minutes; Ingredient: name #calories; Recipe.steps <> Step.recipe; Step.ingredients >> Ingredient',
  'Actor: name #awards; Movie: title #rating; Studio: name; Actor.movies >< Movie.cast; Movie.studio > Studio',
  'Folder: name #depth; File: name #version; Folder.subfolders <> Folder.parent; Folder.files <> File.folder',
  'Hotel: name #stars; Room: label #beds #floor; Booking: reference #nights #guests; Guest: name; Hotel.rooms <> Room.hotel; Room.bookings <> Booking.room; Booking.guest > Guest',
  'Vineyard: name #acres; Parcel: grape #slope; Harvest: note #crates; Vineyard.parcels <> Parcel.vineyard; Parcel.harvests <> Harvest.parcel',
  'Post: title #likes; Comment: body #score; User: handle #karma; Post.comments <> Comment.post; Post.author > User; Comment.author > User',
  'Survey: title #revision; Question: prompt #order; Choice: label #points; Survey.questions <> Question.survey; Question.choices <> Choice.question',
  'Owner: name #visits; Pet: name #legs; Vet: name; Owner.pets <> Pet.owner; Pet.vet > Vet',
  'Orchestra: name; Musician: name #chair; Instrument: name #strings; Orchestra.musicians <> Musician.orchestra; Musician.instrument > Instrument',
  'Warehouse: city #docks; Bin: label #aisle #shelf; Article: title #units; Warehouse.bins <> Bin.warehouse; Bin.articles >< Article.bins',
  'Cart: token #coupons; CartItem: note #quantity; Product: name #stock; Category: name; Cart.items <> CartItem.cart; CartItem.product > Product; Product.category > Category',
  'Project: name #priority; Task: title #estimate; Member: name #seniority; Project.tasks <> Task.project; Task.assignee > Member; Task.reviewer > Member',
  'Country: name #provinces; City: name #districts; Country.cities <> City.country; Country.capital > City',
  'Line: name #gauge; Station: name #platforms #zone; Line.stations >< Station.lines',
  'Kunde: name #stufe; Bestellung: nummer #anzahl; Posten: text #menge; Kunde.bestellungen <> Bestellung.kunde; Bestellung.posten <> Posten.bestellung',
  'User: login #attempts; Role: name #level; Permission: action; User.roles >< Role.users; Role.permissions >> Permission',
  'Album: title #discs; Song: title #track #disc; Artist: name; Album.songs <> Song.album; Album.artist > Artist; Song.composer > Artist',
  'Gateway: serial #channel; Sensor: model #pin; Reading: unit #value; Gateway.sensors <> Sensor.gateway; Sensor.readings <> Reading.sensor',
  'Fleet: name; Truck: plate #axles; Trip: route #stops; Driver: name #points; Fleet.trucks <> Truck.fleet; Truck.trips <> Trip.truck; Trip.driver > Driver',
  'Person: name #siblingCount; Address: street #apartment; Person.addresses <> Address.resident; Person.spouse > Person',
  'Library: name #branches; Book: title #pages #copies; Author: name #born; Library.books <> Book.library; Book.authors >< Author.books',
  'Brewery: name #tanks; Beer: style #ibu; Keg: batch #litres; Brewery.beers <> Beer.brewery; Beer.kegs <> Keg.beer',
  'School: name #pupils; Classroom: label #desks; Teacher: name #tenure; School.classrooms <> Classroom.school; Classroom.teacher > Teacher',
  'Festival: name #days; Stage: name #lights; Gig: band #slot #encores; Festival.stages <> Stage.festival; Stage.gigs <> Gig.venue',
  'Board: title #archived; Card: text #lane #effort; Label: text #hue; Board.cards <> Card.board; Card.labels >> Label',
  'Parent: name #income; Child: name #teeth; Toy: name #wheels; Parent.children <> Child.parent; Child.toys <> Toy.child',
  'Marina: name; Berth: label #draft; Boat: name #masts #knots; Marina.berths <> Berth.marina; Berth.boat > Boat',
  'Company: name #founded; Office: city #desks; Worker: name #band; Company.offices <> Office.company; Office.workers <> Worker.office; Worker.employer > Company',
  'Tournament: name #edition; Match: note #court #sets; Club: name #seed; Tournament.matches <> Match.tournament; Match.home > Club; Match.away > Club',
  'Course: title #ects; Lesson: title #chapter; Quiz: title #tries; Course.lessons <> Lesson.course; Lesson.quizzes <> Quiz.lesson',
];

export function parseModel(text) {
  const classes = new Map();
  const relations = [];
  for (const part of text.split('; ')) {
    const [left, arrow, right] = part.split(' ');
    if (left.endsWith(':')) {
      classes.set(left.slice(0, -1), { values: part.split(' ').slice(1), relations: [] });
      continue;
    }
    const [from, field] = left.split('.');
    const [to, back] = right.split('.');
    relations.push({ from, field, arrow, to, back });
    classes.get(from).relations.push({ field, to, isList: arrow !== '>' });
    if (back) classes.get(to).relations.push({ field: back, to: from, isList: arrow === '><' });
  }
  return { classes, relations };
}

/** Objects of a model by class. Ids start where `firstId` says, and the counts are small enough to equal them. */
export function populate({ classes, relations }, random, firstId) {
  const objects = new Map();
  [...classes].forEach(([name, type], rank) => {
    const count = rank === 0 ? 1 + random(3) : 2 + random(2 + 2 * rank);
    const made = Array.from({ length: count }, (_, at) => ({ id: firstId(rank) + at }));
    for (const value of type.values) {
      const spread = 1 + random(4);
      for (const object of made) {
        object[value.replace('#', '')] = value.startsWith('#')
          ? 1 + random(spread)
          : `${value} ${random(1000)}`;
      }
    }
    for (const object of made)
      for (const { field, isList } of type.relations) object[field] = isList ? [] : null;
    objects.set(name, made);
  });
  for (const { from, field, arrow, to, back } of relations) {
    const [owners, targets] = [objects.get(from), objects.get(to)];
    if (arrow === '>') {
      for (const owner of owners) owner[field] = targets[random(targets.length)];
      continue;
    }
    targets.forEach((target, at) => {
      const parents = from === to ? owners.slice(0, at) : owners;
      const chosen = arrow === '<>' ? [parents[random(parents.length)]] : parents.filter(() => random(3) > 0);
      for (const owner of parents.length > 0 ? chosen : []) {
        owner[field].push(target);
        if (arrow === '<>') target[back] = owner;
        else if (back) target[back].push(owner);
      }
    });
  }
  return objects;
}
