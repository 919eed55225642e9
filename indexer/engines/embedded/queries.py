"""The query plan as Tantivy queries.

A plan tries many spellings that the index does not have. They are dropped here, with one look-up
each, and None stands for a clause that is left with nothing to match.
"""

from collections.abc import Iterable, Mapping

from tantivy import FieldType, Occur, Query, Schema, Searcher

from indexer.engines import plan
from indexer.engines.counting import terms_of
from indexer.engines.interface import FieldKind

_TERMS_KEPT = 20_000


class Translator:
    def __init__(self, schema: Schema, searcher: Searcher, kinds: Mapping[str, FieldKind]) -> None:
        self._schema = schema
        self._searcher = searcher
        self._kinds = kinds
        self._terms: dict[tuple[str, str], Query | None] = {}

    def matching(self, clause: plan.Clause) -> Query:
        """The query without its scoring, which is quicker to count and to sort by a field."""
        return self._translate(clause, scoring=False) or Query.empty_query()

    def scoring(self, clause: plan.Clause) -> Query:
        """Scores one point more than the plan does, because a nudge cannot multiply nothing."""
        scored = self._translate(clause, scoring=True) or Query.empty_query()
        floor = Query.const_score_query(Query.all_query(), 1)
        return Query.boolean_query([(Occur.Must, scored), (Occur.Should, floor)])

    def _translate(self, clause: plan.Clause, scoring: bool) -> Query | None:
        match clause:
            case plan.Scored(inner, points):
                query = self._translate(inner, scoring=False)
                return Query.const_score_query(query, points) if query and scoring else query
            case plan.AllOf():
                return self._all(clause, scoring)
            case plan.BestOf(clauses):
                queries = self._each(clauses, scoring)
                return (
                    Query.disjunction_max_query(queries) if scoring and len(queries) > 1 else _either(queries)
                )
            case plan.AnyOf(clauses, minimum):
                return _either(self._each(clauses, scoring), minimum)
            case plan.Everything():
                query = Query.all_query()
            case _:
                query = self._leaf(clause) if clause.field in self._kinds else None
        return Query.const_score_query(query, 0) if query and scoring else query

    def _each(self, clauses: Iterable[plan.Clause], scoring: bool) -> list[Query]:
        return [query for clause in clauses if (query := self._translate(clause, scoring))]

    def _all(self, clause: plan.AllOf, scoring: bool) -> Query | None:
        parts = []
        for part in clause.must or (plan.EVERYTHING,):
            if (query := self._translate(part, scoring)) is None:
                return None
            parts.append((Occur.Must, query))
        parts += [(Occur.MustNot, query) for query in self._each(clause.must_not, scoring=False)]
        if scoring:
            parts += [(Occur.Should, query) for query in self._each(clause.bonus, scoring)]
        return Query.boolean_query(parts) if len(parts) > 1 else parts[0][1]

    def _leaf(self, clause: plan.Terms | plan.Phrase | plan.Prefix | plan.Between) -> Query | None:
        schema, field = self._schema, clause.field
        match clause:
            case plan.Phrase(_, terms) if len(terms) > 1:
                present = all(self._term(field, term) for term in terms)
                return Query.phrase_query(schema, field, list(terms)) if present else None
            case plan.Terms(_, values) | plan.Phrase(_, values):
                terms = terms_of(values, self._kinds[field])
                return _either([query for term in terms if (query := self._term(field, term))])
            case plan.Prefix(_, prefix):
                # Far quicker to build than a regular expression.
                return Query.fuzzy_term_query(schema, field, prefix, distance=0, prefix=True)
            case plan.Between(_, low, high):
                return Query.range_query(
                    schema, field, FieldType.Integer, -(2**62) if low is None else low, high
                )

    def _term(self, field: str, term: str) -> Query | None:
        try:
            return self._terms[field, term]
        except KeyError:
            if len(self._terms) >= _TERMS_KEPT:
                self._terms.clear()
            present = self._searcher.doc_freq(field, term)
            query = self._terms[field, term] = (
                Query.term_query(self._schema, field, term, "basic") if present else None
            )
            return query


def _either(queries: list[Query], minimum: int = 1) -> Query | None:
    if len(queries) < max(minimum, 1):
        return None
    if len(queries) == 1:
        return queries[0]
    return Query.boolean_query([(Occur.Should, query) for query in queries], max(minimum, 1))
