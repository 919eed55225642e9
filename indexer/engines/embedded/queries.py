"""The query plan as Tantivy queries."""

from collections.abc import Container

from tantivy import FieldType, Occur, Query, Schema

from indexer.engines import plan


class Translator:
    def __init__(self, schema: Schema, fields: Container[str]) -> None:
        self._schema = schema
        self._fields = fields

    def matching(self, clause: plan.Clause) -> Query:
        """The query without its scoring, which is quicker to count and to sort by a field."""
        return self._translate(clause, scoring=False)

    def scoring(self, clause: plan.Clause) -> Query:
        """Scores one point more than the plan does, because a nudge cannot multiply nothing."""
        scored = self._translate(clause, scoring=True)
        floor = Query.const_score_query(Query.all_query(), 1)
        return Query.boolean_query([(Occur.Must, scored), (Occur.Should, floor)])

    def _translate(self, clause: plan.Clause, scoring: bool) -> Query:
        match clause:
            case plan.Scored(inner, points):
                query = self._translate(inner, scoring=False)
                return Query.const_score_query(query, points) if scoring else query
            case plan.AllOf(must, must_not, bonus):
                parts = [(Occur.Must, self._translate(part, scoring)) for part in must or (plan.EVERYTHING,)]
                parts += [(Occur.MustNot, self._translate(part, scoring=False)) for part in must_not]
                if scoring:
                    parts += [(Occur.Should, self._translate(part, scoring)) for part in bonus]
                return Query.boolean_query(parts)
            case plan.BestOf(clauses) if scoring and clauses:
                return Query.disjunction_max_query([self._translate(part, scoring) for part in clauses])
            case plan.BestOf(clauses):
                return _either([self._translate(part, scoring) for part in clauses])
            case plan.AnyOf(clauses, minimum):
                return _either([self._translate(part, scoring) for part in clauses], minimum)
            case plan.Everything():
                query = Query.all_query()
            case _:
                query = self._leaf(clause)
        return Query.const_score_query(query, 0) if scoring else query

    def _leaf(self, clause: plan.Terms | plan.Phrase | plan.Prefix | plan.Between) -> Query:
        schema, field = self._schema, clause.field
        if field not in self._fields:
            return Query.empty_query()
        match clause:
            case plan.Phrase(_, terms) if len(terms) > 1:
                return Query.phrase_query(schema, field, list(terms))
            case plan.Terms(_, terms) | plan.Phrase(_, terms):
                return _either([Query.term_query(schema, field, term, "basic") for term in terms])
            case plan.Prefix(_, prefix):
                literal = "".join(f"\\x{{{ord(character):x}}}" for character in prefix)
                return Query.regex_query(schema, field, f"{literal}.*")
            case plan.Between(_, low, high):
                return Query.range_query(
                    schema, field, FieldType.Integer, -(2**62) if low is None else low, high
                )


def _either(queries: list[Query], minimum: int = 1) -> Query:
    if len(queries) < max(minimum, 1):
        return Query.empty_query()
    if len(queries) == 1:
        return queries[0]
    return Query.boolean_query([(Occur.Should, query) for query in queries], max(minimum, 1))
