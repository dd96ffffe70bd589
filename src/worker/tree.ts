import { expose } from 'comlink';
import { treeService } from './tree-service';

expose(treeService);
