format: 1
label: "10.17.2.4"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-2,-1,0,0,0,0,0], [-2,-1,0,2,2,-1,-1,-1,-1,0], [-2,0,1,1,0,1,1,2,2,-1], [-1,0,1,1,-2,1,1,-2,0,2], [-1,1,1,-2,2,0,2,0,-1,1], [-1,1,1,0,-2,-2,0,1,-2,-1], [-1,2,-1,0,0,2,-2,1,-1,1], [-1,2,0,-1,0,-1,-1,-2,2,-1], [0,-1,2,-1,0,-1,-2,1,1,2], [0,-1,2,-1,0,2,-1,-1,-1,-2]]
primitive: true
components: ["10.17.2.4"]
transpose: "10.17.2.7"
cardinality: "6903923705118720000"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10]}]
transpose_witness: {rows: [5,-4,7,2,-9,-1,3,10,8,-6], columns: [-5,4,6,-2,1,-8,3,-10,-9,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
