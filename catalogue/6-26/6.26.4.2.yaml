format: 1
label: "6.26.4.2"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-3,-1,0,0,0], [-2,2,2,-3,-2,-1], [-2,3,-1,2,2,-2], [-1,0,4,2,1,2], [-1,2,-2,0,-1,4], [0,0,0,-3,4,1]]
primitive: true
components: ["6.26.4.2"]
transpose: "6.26.4.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,-5,4,-1], columns: [-5,4,-6,-2,1,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
