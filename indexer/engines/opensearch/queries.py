"""The query plan in OpenSearch's query language. Users' text only ever stands in a term's value."""

from typing import Any

from indexer.engines import plan

Json = dict[str, Any]


def translate(clause: plan.Clause, scoring: bool) -> Json:
    match clause:
        case plan.Scored(inner, points):
            query = translate(inner, scoring=False)
            return {"constant_score": {"filter": query, "boost": points}} if scoring else query
        case plan.AllOf(must, must_not, bonus):
            return {
                "bool": {
                    "must": [translate(part, scoring) for part in must or (plan.EVERYTHING,)],
                    "must_not": [translate(part, scoring=False) for part in must_not],
                    "should": [translate(part, scoring) for part in bonus if scoring],
                }
            }
        case plan.AnyOf(()) | plan.BestOf(()) | plan.Terms(_, ()) | plan.Phrase(_, ()):
            return {"match_none": {}}
        case plan.BestOf(clauses):
            return {"dis_max": {"queries": [translate(part, scoring) for part in clauses]}}
        case plan.AnyOf(clauses, minimum):
            if minimum > len(clauses):
                return {"match_none": {}}
            should = [translate(part, scoring) for part in clauses]
            return {"bool": {"should": should, "minimum_should_match": max(minimum, 1)}}
        case plan.Everything():
            query = {"match_all": {}}
        case plan.Terms(field, (term,)) | plan.Phrase(field, (term,)):
            query = {"term": {field: term}}
        case plan.Terms(field, terms):
            query = {"terms": {field: terms}}
        case plan.Phrase(field, terms):
            query = {"match_phrase": {field: " ".join(terms)}}
        case plan.Prefix(field, prefix):
            query = {"prefix": {field: prefix}}
        case plan.Between(field, low, high):
            query = {"range": {field: {"gte": low, "lte": high}}}
    return {"bool": {"filter": query}} if scoring else query
