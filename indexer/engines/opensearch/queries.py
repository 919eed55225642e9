"""The query plan in OpenSearch's query language. Users' text only ever stands in a term's value."""

from collections.abc import Mapping
from typing import Any

from indexer.engines import plan
from indexer.engines.counting import terms_of
from indexer.engines.interface import FieldKind

Json = dict[str, Any]


def translate(clause: plan.Clause, kinds: Mapping[str, FieldKind], scoring: bool) -> Json:
    match clause:
        case plan.Scored(inner, points):
            query = translate(inner, kinds, scoring=False)
            return {"constant_score": {"filter": query, "boost": points}} if scoring else query
        case plan.AllOf(must, must_not, bonus):
            return {
                "bool": {
                    "must": [translate(part, kinds, scoring) for part in must or (plan.EVERYTHING,)],
                    "must_not": [translate(part, kinds, scoring=False) for part in must_not],
                    "should": [translate(part, kinds, scoring) for part in bonus if scoring],
                }
            }
        case plan.AnyOf(()) | plan.BestOf(()) | plan.Terms(_, ()) | plan.Phrase(_, ()):
            return {"match_none": {}}
        case plan.BestOf(clauses):
            return {"dis_max": {"queries": [translate(part, kinds, scoring) for part in clauses]}}
        case plan.AnyOf(clauses, minimum):
            if minimum > len(clauses):
                return {"match_none": {}}
            should = [translate(part, kinds, scoring) for part in clauses]
            return {"bool": {"should": should, "minimum_should_match": max(minimum, 1)}}
        case plan.Everything():
            query = {"match_all": {}}
        case plan.Terms(field, values):
            terms = terms_of(values, kinds.get(field))
            query = {"terms": {field: terms}} if len(terms) > 1 else {"term": {field: terms[0]}}
        case plan.Phrase(field, terms):
            query = {"match_phrase": {field: " ".join(terms)}}
        case plan.Prefix(field, prefix):
            query = {"prefix": {field: prefix}}
        case plan.Between(field, low, high):
            query = {"range": {field: {"gte": low, "lte": high}}}
    return {"bool": {"filter": query}} if scoring else query
