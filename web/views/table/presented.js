// The table for a projector.
import { message } from '../../messages/message.js';
import { tableListing } from '../../pictures/listings/table.js';
import { listingState, litLine } from '../../pictures/table/listing-state.js';
import { presentView } from '../shared/present/present-stage.js';
import { tableOf } from './model/index.js';

/** @param {import('../../state/state.js').State} state */
export function presented(state) {
  const worked = tableOf(state);
  const { code: language, form } = state.settings;
  return presentView(
    state,
    ({ position, prediction }) =>
      worked && {
        lines: tableListing(worked.convention, { language, form }),
        litTag: litLine(worked, position, form, Boolean(prediction)),
        variables: listingState(worked, position, form).variables,
      },
    [message('ui.table.empty')],
  );
}
