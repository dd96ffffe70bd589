import { lazy } from 'react';
import { OnDemand } from '../ui/OnDemand';
import { useRefusal } from './refusals';

const RefusalDialog = lazy(() => import('./RefusalDialog'));

const close = () => useRefusal.setState({ refusal: undefined });

export function Refused() {
  const { refusal } = useRefusal();
  if (!refusal) return null;
  return (
    <OnDemand onFailure={close}>
      <RefusalDialog refusal={refusal} onClose={close} />
    </OnDemand>
  );
}
