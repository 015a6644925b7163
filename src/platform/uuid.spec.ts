import fc from 'fast-check';
import { isUuid } from './database';
import { uuidAt } from './uuid';

it('makes distinct UUIDs that sort by their time', () => {
  const instant = fc.date({ min: new Date(0), max: new Date('2200-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(instant, fc.integer({ min: 1, max: 1e9 }), (at, later) => {
      const id = uuidAt(at);
      expect(isUuid(id) && id[14]).toBe('7');
      expect(uuidAt(at)).not.toBe(id);
      expect(id < uuidAt(new Date(at.getTime() + later))).toBe(true);
    }),
  );
});
