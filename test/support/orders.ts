/** `befehl('8', { crossings: ['33,5'], … })` */
export const befehl = (number, fields = {}) => ({ number, fields });

export const past = (kind, name, place = undefined) => befehl('1', { signal: { kind, name, place } });

export const toTrain = (train, more = {}) => ({ train, location: 'Gleis 1', method: 'dictated', ...more });

/** The order routes as one dispatcher. `give` and `handOn` return the transmission once it is valid. */
export function dispatching(bebu, login = 'dispatcher') {
  const post = (path, body = undefined) => bebu.as(login).post(path, body);
  const desk = {
    post,
    issue: (workplace, instructions, more = {}) => post('/orders', { workplace, instructions, ...more }),
    prepare: (workplace, train, instructions, more = {}) =>
      desk.issue(workplace, instructions, { transmission: toTrain(train, { workplace }), ...more }),
    standing: async (workplace, ...instructions) =>
      (await desk.issue(workplace, instructions, { standing: true }).expect(201)).body,
    transmit: (order, workplace, train, more = {}) =>
      post(`/orders/${order.id}/transmissions`, toTrain(train, { workplace, ...more })),
    confirm: async ({ id }) =>
      (await post(`/transmissions/${id}/confirmation`, { driver: 'Tf Regionalbahn', readBack: true }).expect(200)).body,
    give: async (workplace, train, ...instructions) =>
      desk.confirm((await desk.prepare(workplace, train, instructions).expect(201)).body.transmissions[0]),
    handOn: async (order, workplace, train) =>
      desk.confirm((await desk.transmit(order, workplace, train).expect(201)).body),
    withdraw: ({ id }) => post(`/transmissions/${id}/withdrawal`, { location: 'Gleis 1', method: 'dictated' }),
    read: async ({ id }) => (await bebu.as(login).get(`/transmissions/${id}`).expect(200)).body,
    pdf: async ({ id }) => (await bebu.as(login).get(`/transmissions/${id}/pdf`).expect(200)).body,
  };
  return desk;
}
