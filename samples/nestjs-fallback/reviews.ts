// The first feature with verdict-dto's rules.
import { Body, Controller, Param, Post } from '@nestjs/common';
import { Email, Integer, Message, Range, Result, WriteOnly } from 'verdict-dto';

class Review {
  @Integer() @Range(1, 5) stars!: number;
  @WriteOnly() @Email() email!: string;
}

@Controller('articles')
export class ReviewsController {
  @Post(':sku/reviews')
  add(@Param('sku') sku: string, @Body() review: Review) {
    return sku === 'TEA' ? Result.ok(review) : Result.fail(Message.notFound('No such article.'));
  }
}
