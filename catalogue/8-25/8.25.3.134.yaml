format: 1
label: "8.25.3.134"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-2,1,2,-1,1,1,3], [-2,2,2,-1,-1,-1,3,-1], [-2,3,-2,2,1,-1,-1,1], [-1,-1,-1,1,3,2,2,-2], [-1,-1,3,1,2,-2,-2,-1], [-1,1,1,-3,2,2,-1,2], [-1,1,1,1,-2,3,-2,-2]]
primitive: true
components: ["8.25.3.134"]
transpose: "8.25.3.135"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,7,6,-8,-1,-3,-2,4], columns: [-5,-6,-7,8,1,2,3,-4]}, {rows: [4,3,-2,-1,8,7,-6,-5], columns: [-2,1,-4,3,6,-5,-8,7]}]
transpose_witness: {rows: [1,3,4,2,6,7,5,8], columns: [1,4,2,3,5,7,8,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
