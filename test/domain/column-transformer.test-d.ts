import type { DataSource } from 'typeorm';
import { allowConditions } from 'verdict-dto/domain';

export const open = async (source: DataSource): Promise<DataSource> => allowConditions(await source.initialize());
