import { ForwardMigration } from '../src/platform/forward-migration';

export class ForeseenNumbers1797847200000 extends ForwardMigration {
  protected readonly sql = `
    -- Orders of several desks are stored together, so the transaction soon gives up on a row that one of them needs.
    CREATE FUNCTION take_foreseen_numbers(foreseen jsonb) RETURNS void LANGUAGE plpgsql AS $$
    DECLARE
      one record;
    BEGIN
      IF foreseen = '[]' THEN RETURN; END IF;
      PERFORM set_config('lock_timeout', '100ms', true);
      FOR one IN SELECT * FROM jsonb_to_recordset(foreseen) AS (workplace text, channel text, highest integer, number integer)
      LOOP
        IF next_order_number(one.workplace, one.channel, one.highest) IS DISTINCT FROM one.number THEN
          RAISE serialization_failure USING MESSAGE = 'A foreseen order number is taken. Bebu takes the next by itself.';
        END IF;
      END LOOP;
    END $$;
  `;
}
