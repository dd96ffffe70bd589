import { expose } from 'comlink';
import { sheetsService } from './sheets-service';

expose(sheetsService);
