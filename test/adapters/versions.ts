// The newest version of each framework, and the oldest that its peer range allows.
import express5 from 'express';
import expressOldest from 'express-oldest';
import express4 from 'express4';
import Fastify from 'fastify';
import FastifyOldest from 'fastify-oldest';
import { Hono } from 'hono';
import { Hono as HonoOldest } from 'hono-oldest';

export const expresses = [
  ['Express 5', express5],
  ['Express 4', express4],
  ['Express 4.18.0', expressOldest],
];

export const fastifies = [
  ['Fastify 5', Fastify],
  ['Fastify 5.0.0', FastifyOldest],
];

export const honos = [
  ['Hono 4', Hono],
  ['Hono 4.0.0', HonoOldest],
];
