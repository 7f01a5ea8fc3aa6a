format: 1
label: "8.20.2.16"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-1,1,2,-2,-1,1,2], [-2,-1,2,1,1,2,-1,-2], [-2,2,-1,1,2,-2,1,-1], [-1,-1,-1,-1,2,2,2,2], [-1,1,2,-2,1,-1,-2,2], [-1,2,-2,1,-1,2,-2,1], [-1,2,1,-2,-2,1,2,-1]]
primitive: true
components: ["8.20.2.16"]
transpose: "8.20.2.14"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.30"
  structure: "A4 : C4"
  generators: [{rows: [2,-1,-8,-6,7,4,-5,3], columns: [-4,-8,5,1,-3,-7,6,2]}, {rows: [1,-4,-7,-8,5,3,-6,2], columns: [2,4,3,1,5,7,8,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
