const typeText = (model, type) => {
  if (type.kind === 'scalar') return type.scalar;
  if (type.kind === 'object') return model.types[type.type].name;
  if (type.kind === 'list') return `${typeText(model, type.element)}[]`;
  return type.kind === 'map' ? `Map<${typeText(model, type.value)}>` : 'unknown';
};

/** One line a type, such as `Order(#id: integer, note?: string|null, customer: Customer)`. */
export function printTypes(model) {
  return model.types.map((type) => {
    const fields = type.fields.map((field) => {
      const name = `${field.name === type.idField ? '#' : ''}${field.name}${field.optional ? '?' : ''}`;
      return `${name}: ${typeText(model, field.type)}${field.nullable ? '|null' : ''}`;
    });
    return `${type.role === 'envelope' ? 'envelope ' : ''}${type.name}(${fields.join(', ')})`;
  });
}

/** One line a relation, such as `Order.customer many-to-one Customer.orders`. */
export function printRelations(model) {
  return model.types.flatMap((type) =>
    type.fields
      .filter((field) => field.relation)
      .map(({ name, relation: { cardinality, target, inverse } }) => {
        return `${type.name}.${name} ${cardinality} ${model.types[target].name}${inverse ? `.${inverse}` : ''}`;
      }),
  );
}
