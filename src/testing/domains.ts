// Cyclic object graphs of several kinds, for diagrams.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));

export function shop(orderCount = 3) {
  const products = ['Kettle', 'Teapot'].map((title, index) => ({
    id: index + 1,
    title,
    price: 12.5 + index,
  }));
  const billingAddress = { street: '4 Mill Lane', city: 'Highfen' };
  const customer = { id: 7, name: 'Wren', email: 'wren@example.com', billingAddress, orders: [] };
  customer.orders = times(orderCount, (id) => {
    const order = {
      id,
      placedAt: '2026-03-14T16:20:00Z',
      total: 25.5,
      note: id > 1 ? null : 'Gift',
      customer,
      lines: [],
    };
    order.lines = products.map((product) => ({ id: id * 10 + product.id, quantity: 1, order, product }));
    return order;
  });
  return customer;
}

export function campus() {
  const courses = ['Algebra', 'Botany', 'Compilers'].map((title, index) => ({
    id: 201 + index,
    title,
    students: [],
  }));
  return ['Ilka', 'Tovin', 'Ruka'].map((name, index) => {
    const student = {
      id: 101 + index,
      name,
      year: 1,
      courses: courses.filter((_, other) => other !== index),
    };
    for (const course of student.courses) course.students.push(student);
    return student;
  });
}

export function categoryTree() {
  const categories = ['All', 'Garden', 'Kitchen', 'Tools', 'Seeds', 'Pans'].map((name, index) => {
    return { id: index + 1, name, parent: null, children: [], seeAlso: null };
  });
  categories.slice(1).forEach((category, index) => {
    category.parent = categories[index >> 1];
    category.parent.children.push(category);
  });
  categories[3].seeAlso = categories[5];
  return categories[0];
}

/** `Owner.field Target inverse`, where a name that ends in s is a list. */
const COMPANY_RELATIONS = `
  Company.customers Customer company; Company.departments Department company; Company.warehouses Warehouse;
  Company.suppliers Supplier; Customer.orders Order customer; Customer.billingAddress Address;
  Customer.shippingAddress Address; Customer.reviews Review customer; Customer.cart Cart; Customer.tickets Ticket;
  Order.lines Line order; Order.invoice Invoice order; Order.shipments Shipment; Order.coupon Coupon;
  Invoice.payments Payment invoice; Payment.refunds Refund; Shipment.carrier Carrier; Shipment.parcels Parcel;
  Line.product Product; Review.product Product; Cart.products Product; Product.category Category;
  Product.brand Brand; Product.tags Tag; Category.parent Category; Address.country Country;
  Department.employees Employee department; Employee.manager Employee; Employee.roles Role;
  Role.permissions Permission; Ticket.assignee Employee; Ticket.comments Comment ticket; Warehouse.bins Bin;
  Supplier.contracts Contract supplier; Contract.clauses Clause
`;

/** Thirty types, with self-references and parallel relations. */
export function company() {
  const objects = new Map();
  const objectOf = (type) => {
    const own = `${type.toLowerCase()}Note`;
    if (!objects.has(type))
      objects.set(type, { id: objects.size + 1, name: type, [own]: 'x', createdAt: '2026-01-05' });
    return objects.get(type);
  };
  for (const relation of COMPANY_RELATIONS.split(';')) {
    const [owner, field, target, inverse] = relation.trim().split(/[. ]/);
    objectOf(owner)[field] = /[^s]s$/.test(field) ? [objectOf(target)] : objectOf(target);
    if (inverse) objectOf(target)[inverse] = objectOf(owner);
  }
  return objects.get('Company');
}
