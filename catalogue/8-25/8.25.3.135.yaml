format: 1
label: "8.25.3.135"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-2,1,2,-1,1,1,3], [-2,2,2,-1,1,-3,1,1], [-2,3,-2,2,-1,1,1,-1], [-1,-1,1,-1,2,2,3,-2], [-1,-1,1,3,2,-1,-2,-2], [-1,1,-1,-1,3,2,-2,2], [-1,1,3,-1,-2,2,-2,-1]]
primitive: true
components: ["8.25.3.135"]
transpose: "8.25.3.134"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-8,-6,-7,-1,3,4,2], columns: [-7,-5,8,-6,2,4,1,-3]}, {rows: [4,3,-2,-1,7,8,-5,-6], columns: [-2,1,-4,3,-7,8,5,-6]}]
transpose_witness: {rows: [1,3,4,2,5,8,6,7], columns: [1,4,2,3,7,5,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
